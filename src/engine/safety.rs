//! Why no match is lost by a jump: each alignment that it passes over is already known to fail.

use super::{Jump, Pattern, Search};

/// An alignment that a jump passes over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skipped {
    /// How far it lies from where the pattern was.
    pub shift: usize,
    /// A pattern position that cannot match there. From left to right, it is the first.
    pub fails_at: usize,
    pub witness: Witness,
}

/// Which text symbol rules an alignment out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Witness {
    /// One of those that matched.
    Matched,
    /// The one that has just mismatched. Up to it, the alignment is a border.
    Mismatched,
    /// The one that a window search has looked up.
    LookedUp,
}

impl Pattern {
    /// The alignment `shift` further on, if the `matched` symbols alone rule it out. They are a
    /// prefix of the pattern, so this is a question about the pattern: z answers it.
    fn ruled_out(&self, matched: usize, shift: usize) -> Option<usize> {
        self.tables().z.get(shift).copied().filter(|&agree| shift + agree < matched)
    }
}

impl Jump {
    /// For a jump that keeps a border, or passes over some.
    pub fn skipped(self, pattern: &Pattern) -> impl Iterator<Item = Skipped> {
        (1..self.shift).map(move |shift| match pattern.ruled_out(self.from_j, shift) {
            Some(fails_at) => Skipped { shift, fails_at, witness: Witness::Matched },
            None => Skipped { shift, fails_at: self.from_j - shift, witness: Witness::Mismatched },
        })
    }
}

impl Search {
    /// The alignments that `jump` passes over because they must fail.
    pub(crate) fn skipped(&self, jump: Jump) -> Vec<Skipped> {
        if self.clears_match(jump) {
            return Vec::new();
        }
        match self.algorithm.window() {
            None => jump.skipped(self.input.pattern()).collect(),
            Some(_) => (1..jump.shift).map(|shift| self.skipped_window(jump, shift)).collect(),
        }
    }

    /// The rule that has decided the jump gives the reason.
    fn skipped_window(&self, jump: Jump, shift: usize) -> Skipped {
        let s = jump.old_offset();
        let lookup = self.proposals(s, jump.from_j).by_symbol;
        let clash = self.input.pattern().tables().shifts.clash(shift);
        let matched = self.scan().before(jump.from_j);
        let (position, witness) = match (lookup, clash) {
            (Some(lookup), _) if lookup.shift == jump.shift as i64 => {
                (lookup.column - s, Witness::LookedUp)
            }
            (_, Some(clash)) if matched.contains(&clash) => (clash, Witness::Matched),
            _ => (jump.from_j, Witness::Mismatched),
        };
        Skipped { shift, fails_at: position - shift, witness }
    }
}
