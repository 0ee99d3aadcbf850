//! What has come of a program's test.

use std::time::Duration;

use super::cases::TestCase;
use super::form::{Form, Prints};
use super::known::Bug;
use super::program::{Ending, Reply};
use super::timing::Timing;
use crate::practice::{Diagnosis, Mistake};

pub struct Verdict {
    /// If none was found, the plainest that the options allow.
    pub form: Form,
    pub basis: Basis,
    /// How many inputs it was judged on.
    pub cases: usize,
    pub limit: Duration,
    pub outcome: Outcome,
}

/// How the form was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Exact,
    /// The probes do not fit it, but options have fixed what it prints.
    Given,
    Nearest,
    /// No form is near, or no probe has ended well.
    Unknown,
}

pub enum Outcome {
    Passes(Timing),
    Fails(Box<Failure>),
}

pub struct Failure {
    pub fault: Fault,
    pub case: TestCase,
    pub reply: Reply,
    /// The known programs that give the same answers on every case.
    pub bugs: Vec<Bug>,
    /// Of a wrong table.
    pub diagnosis: Option<Diagnosis>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    WrongAnswer,
    WrongTable,
    Crash,
    /// It crashes on every input that was tried, down to single symbols.
    NeverRuns,
    Hang,
    Flood,
    /// Its output is like no form.
    NoForm,
    /// Its numbers do not depend on the input.
    IgnoresInput,
}

impl Fault {
    /// What is wrong with `reply` from a program of `form`, if anything.
    pub fn of(form: &Form, case: &TestCase, reply: &Reply) -> Option<Self> {
        let Some(numbers) = reply.numbers() else { return Some(Self::of_ending(reply.ending)) };
        let parts = form.part(&numbers, case.pattern.len());
        // A search that sees that the pattern has no room need not make a table.
        let needs_table =
            form.prints == Prints::TableAlone || case.pattern.len() <= case.text.len();
        let is_answered = form.says(parts.answer, &form.matches(case));
        let fault = match (form.table, parts.table) {
            (Some(table), Some(values)) if values != table.values(case) => Self::WrongTable,
            (Some(_), None) if needs_table => Self::WrongAnswer,
            _ if is_answered => return None,
            _ => Self::WrongAnswer,
        };
        Some(if reply.ending == Ending::Status(0) { fault } else { Self::Crash })
    }

    /// For a run that has not ended well.
    pub fn of_ending(ending: Ending) -> Self {
        match ending {
            Ending::Status(_) | Ending::Signal(_) => Self::Crash,
            Ending::TooSlow => Self::Hang,
            Ending::TooMuchOutput => Self::Flood,
        }
    }
}

impl Failure {
    pub fn unexplained(fault: Fault, case: TestCase, reply: Reply) -> Self {
        Self { fault, case, reply, bugs: Vec::new(), diagnosis: None }
    }

    /// Names the mistake, if one fits all that the program has `replied`.
    pub fn explain(&mut self, form: &Form, replied: &[(&TestCase, &Reply)]) {
        let numbers = replied.iter().map(|&(case, reply)| Some((case, reply.numbers()?)));
        // No known program crashes or hangs.
        let all: Option<Vec<_>> = numbers.collect();
        match self.fault {
            Fault::WrongTable => {
                let diagnose =
                    |(case, numbers): &(&TestCase, Vec<i64>)| diagnosis(form, case, numbers);
                let tables = all.map(|all| Vec::from_iter(all.iter().filter_map(diagnose)));
                let mistake = tables.and_then(|tables| Mistake::common(&tables));
                let own = diagnosis(form, &self.case, &self.reply.numbers().unwrap_or_default());
                self.diagnosis = own.map(|own| Diagnosis { mistake, ..own.tried_out() });
                self.bugs = Vec::from_iter(mistake.map(Bug::InTable));
            }
            Fault::WrongAnswer => {
                let Some(all) = all else { return };
                let fits =
                    |bug: &Bug| all.iter().all(|(case, numbers)| bug.gives(form, case, numbers));
                // A table that is printed has been found right.
                let is_open = |bug: &Bug| form.table.is_none() || !matches!(bug, Bug::InTable(_));
                // A missing table is a wrong answer that no search explains.
                let right = form.matches(&self.case);
                let is_shown = |bug: &Bug| !form.says(&bug.answer(form, &self.case), &right);
                self.bugs = Bug::all().filter(is_open).filter(is_shown).filter(fits).collect();
            }
            _ => {}
        }
    }

    /// What it has printed of its matches, if it has ended well.
    pub fn answer(&self, form: &Form) -> Option<Vec<i64>> {
        Some(form.part(&self.reply.numbers()?, self.case.pattern.len()).answer.to_vec())
    }
}

fn diagnosis(form: &Form, case: &TestCase, numbers: &[i64]) -> Option<Diagnosis> {
    let values = form.part(numbers, case.pattern.len()).table?;
    Some(Diagnosis::untried(&case.parsed_pattern(), values.to_vec(), form.table?.convention))
}

impl Verdict {
    pub fn failure(&self) -> Option<&Failure> {
        match &self.outcome {
            Outcome::Passes(_) => None,
            Outcome::Fails(failure) => Some(failure),
        }
    }
}
