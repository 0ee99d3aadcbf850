//! Why no match is lost by a jump: each alignment that it passes over is already known to fail.

use super::{Jump, Pattern, Search};

/// An alignment that a jump passes over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skipped {
    /// How far it lies from where the pattern was.
    pub shift: usize,
    /// The first pattern position that cannot match there.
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
        jump.skipped(self.input.pattern()).collect()
    }
}
