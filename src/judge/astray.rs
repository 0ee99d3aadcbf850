//! The step of the player at which a right program does what a wrong one does not.

use super::form::Form;
use super::known::Bug;
use super::verdict::{Failure, Fault};
use crate::engine::{
    Algorithm, Construction, Event, Find, Input, Machine, Method, Rules, Search, SearchMoment,
    Step, TableName,
};
use crate::explain::{Notation, Voice};
use crate::lesson::{Example, Setup, TableTopic};
use crate::practice::{Diagnosis, matched_by};

/// What is to be seen at that step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    /// The search does something that the known wrong program does not.
    Departure,
    MissedMatch,
    /// The search moves past a position that was reported.
    FalseMatch,
    /// The first wrong entry is written.
    Entry,
    /// Nothing is known of where it goes wrong.
    Start,
}

/// How the matches that were printed differ from the true ones. Both count from 0.
pub struct Difference {
    pub missed: Vec<i64>,
    pub invented: Vec<i64>,
}

impl Failure {
    /// Empty unless it has printed wrong positions.
    pub fn difference(&self, form: &Form) -> Difference {
        let is_telling = self.fault == Fault::WrongAnswer && form.prints.has_positions();
        let Some(answer) = self.answer(form).filter(|_| is_telling) else {
            return Difference { missed: Vec::new(), invented: Vec::new() };
        };
        let printed = form.positions(&answer);
        let mut missed = form.matches(&self.case);
        missed.retain(|at| !printed.contains(at));
        let occurrences = self.case.matches(Find::All);
        let invented = printed.into_iter().filter(|at| !occurrences.contains(at)).collect();
        Difference { missed, invented }
    }

    /// The example that the player is to open. `None` if nothing was judged.
    pub fn astray(&self, form: &Form, notation: Notation) -> Option<(Example, Sight)> {
        if matches!(self.fault, Fault::NoForm | Fault::IgnoresInput | Fault::NeverRuns) {
            return None;
        }
        // With a wrong table, the text to have at hand is one on which that does harm.
        let trial = self.diagnosis.as_ref().and_then(Diagnosis::trial);
        let text = trial.map_or(self.case.text.clone(), |trial| trial.case.spellings().concat());
        let input = Input::parse(&text, &self.case.pattern).ok()?;
        let (setup, sight) = match &self.diagnosis {
            Some(diagnosis) => (wrong_entry(diagnosis, notation), Sight::Entry),
            None => {
                let rules = Rules { find: form.rule(), ..Rules::default() };
                let search = Search::of(input.clone(), Algorithm::Kmp, rules);
                let found = self.step(form, &Vec::from_iter(search.moments()));
                let setup = Setup {
                    find: Some(rules.find).filter(|&find| find != Find::All),
                    notation: Some(notation).filter(|&notation| notation != Notation::default()),
                    step: found.map(|(step, _)| step),
                    ..Setup::default()
                };
                (setup, found.map_or(Sight::Start, |(_, sight)| sight))
            }
        };
        Some((Example { setup, ..Example::bare(input) }, sight))
    }

    fn step(&self, form: &Form, moments: &[SearchMoment]) -> Option<(Step, Sight)> {
        if let Some(step) = self.bugs.first().and_then(|&bug| self.departure(bug, form, moments)) {
            return Some((step, Sight::Departure));
        }
        let Difference { missed, invented } = self.difference(form);
        let sight = |moment: &SearchMoment| {
            let passed = moment.jump().map_or(0..0, |jump| jump.old_offset()..jump.i - jump.j);
            match moment.event {
                // A border that is kept is the likeliest thing to have been lost.
                Some(Event::Jump { i, j: j @ 1.., .. }) if missed.contains(&((i - j) as i64)) => {
                    Some(Sight::MissedMatch)
                }
                Some(Event::Found { at }) if missed.contains(&(at as i64)) => {
                    Some(Sight::MissedMatch)
                }
                _ if passed.into_iter().any(|at| invented.contains(&(at as i64))) => {
                    Some(Sight::FalseMatch)
                }
                _ => None,
            }
        };
        moments.iter().find_map(|moment| Some((moment.step, sight(moment)?)))
    }

    /// The first comparison that `bug` does not make, or the jump that leads there if it is the jump
    /// that `bug` gets wrong. A search that has ended makes no comparison.
    fn departure(&self, bug: Bug, form: &Form, moments: &[SearchMoment]) -> Option<Step> {
        let mut own = bug.run(&self.case, form.find).comparisons.into_iter();
        let differs = |moment: &SearchMoment| match moment.compared() {
            Some(pair) => own.next() != Some(pair),
            None => false,
        };
        let at = moments.iter().position(differs)?;
        let gets_jumps_right = matches!(bug, Bug::NoRetry | Bug::LosesLast | Bug::LosesFirst);
        let jump =
            moments[..at].last().filter(|before| before.jump().is_some() && !gets_jumps_right);
        Some(jump.unwrap_or(&moments[at]).step)
    }
}

/// The Table view, at the step that writes the first wrong entry. It counts as the report does.
fn wrong_entry(diagnosis: &Diagnosis, notation: Notation) -> Setup {
    let table = diagnosis.convention.table();
    let j = diagnosis.wrong.first().copied().unwrap_or(0);
    let (method, finished) = match table {
        TableName::Nextval | TableName::Nextval1 => (Method::Optimized, Some(j + 1)),
        TableName::Z => (Method::Z, Some(j + 1)),
        // Its entries are overwritten, so only the last step has them all.
        TableName::Sp => (Method::Z, None),
        _ => (Method::SelfMatch, Some(matched_by(table, j) + 1)),
    };
    let notation = match table {
        TableName::Pi | TableName::PiMinus1 if notation.base() == 1 => Notation::Pi1,
        TableName::Pi | TableName::PiMinus1 => Notation::Pi,
        _ => diagnosis.voice(Voice { notation, ..Voice::default() }).notation,
    };
    let notation = Some(notation).filter(|&notation| notation != Notation::default());
    let construction = Construction { pattern: diagnosis.pattern.clone(), method };
    let moments: Vec<_> = construction.moments().collect();
    let writing = moments.iter().find(|moment| Some(moment.state.finished as usize) == finished);
    let step = writing.or(moments.last()).map(|moment| moment.step);
    Setup { method: Some(TableTopic::Build(method)), notation, step, ..Setup::default() }
}
