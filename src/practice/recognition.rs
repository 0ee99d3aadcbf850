//! Decides which convention typed values are judged in.

use super::convention::Convention;
use super::diagnosis::{Basis, Diagnosis};
use super::values::{Reading, Written};
use crate::engine::{Named, Pattern};
use crate::explain::Notation;

/// What is known of a table besides its values.
#[derive(Clone, Copy, Debug, Default)]
pub struct Expectation {
    /// This overrides a label.
    pub prescribed: Option<Convention>,
    pub notation: Notation,
}

impl Diagnosis {
    /// Judges `readings` of `written` in the convention that they most likely are in. `None` if
    /// they have one value more than the prescribed convention has entries.
    pub fn recognize(
        pattern: &Pattern,
        written: &Written,
        readings: &[Reading],
        expectation: Expectation,
    ) -> Option<Self> {
        let m = pattern.len();
        let notation = expectation.notation;
        let preferred = [notation.table(), notation.optimized_table()].map(Convention::Plain);
        let others = || Convention::known().filter(|known| !preferred.contains(known));
        let mut candidates = Vec::new();
        for reading in readings {
            let conventions = preferred.into_iter().chain(others());
            let allowed = conventions.filter(|&convention| written.allows(reading, convention, m));
            candidates
                .extend(allowed.map(|convention| Self::compare(pattern, reading, convention)));
        }
        let basis = narrow(&mut candidates, written, expectation);

        // Of equals, the first is taken.
        let likeliest = candidates.iter().min_by_key(|candidate| {
            let is_right_or_twin = candidate.is_correct() || candidate.is_its_twin();
            (!is_right_or_twin, candidate.wrong.len(), candidate.mistake.is_none())
        })?;
        let as_near = likeliest.rivals(&candidates);
        Some(Self { basis, as_near, ..likeliest.clone() }.tried_out())
    }

    /// The conventions of other names that are just as near, unless none is near at all.
    fn rivals(&self, candidates: &[Self]) -> Vec<Convention> {
        if self.is_correct() || 2 * self.wrong.len() > self.values.len() {
            return Vec::new();
        }
        let mut rivals: Vec<Convention> = Vec::new();
        for other in candidates.iter().filter(|other| other.wrong.len() == self.wrong.len()) {
            let is_named_so = |known: &Convention| known.name() == other.convention.name();
            if !is_named_so(&self.convention) && !rivals.iter().any(is_named_so) {
                rivals.push(other.convention);
            }
        }
        rivals
    }
}

/// Keeps the candidates that may be meant, and says what decided that.
fn narrow(candidates: &mut Vec<Diagnosis>, written: &Written, expectation: Expectation) -> Basis {
    if let Some(prescribed) = expectation.prescribed {
        candidates.retain(|other| prescribed.may_mean(other.convention, expectation.notation));
        return Basis::Prescribed;
    }
    let Some(label) = written.label else { return Basis::Values };
    let is_meant = |candidate: &Diagnosis| {
        label.may_mean(candidate.convention, candidate.values.len(), candidate.pattern.len())
    };
    let mut right = candidates.iter().filter(|candidate| candidate.is_correct()).peekable();
    if !label.is_binding() && right.peek().is_some() {
        return if right.any(is_meant) { Basis::Values } else { Basis::DespiteLabel };
    }
    if !candidates.iter().any(is_meant) {
        return Basis::Values;
    }
    candidates.retain(is_meant);
    Basis::Label
}
