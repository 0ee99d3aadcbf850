//! A verdict for scripts.

use serde_json::{Value, json};

use super::form::{Form, Prints};
use super::timing::Timing;
use super::verdict::{Basis, Fault, Outcome, Verdict};
use super::words;
use crate::engine::Named;
use crate::explain::Voice;

impl Verdict {
    pub fn json(&self, voice: Voice) -> Value {
        let form = &self.form;
        let failure = self.failure();
        let expected = failure.map(|failure| match form.table {
            Some(table) if form.prints == Prints::TableAlone => table.values(&failure.case),
            _ => form.matches(&failure.case),
        });
        let timing = match self.outcome {
            Outcome::Passes(Timing::Linear(_)) => Some("linear"),
            Outcome::Passes(Timing::Quadratic(_) | Timing::TooSlow(_)) => Some("quadratic"),
            Outcome::Passes(Timing::Crashed(_) | Timing::Wrong(_)) => Some("failed"),
            Outcome::Fails(_) => None,
        };
        json!({
            "correct": failure.is_none(),
            "form": (self.basis != Basis::Unknown).then(|| form_json(form, self.basis)),
            "cases": self.cases,
            "fault": failure.map(|failure| fault_name(failure.fault)),
            "text": failure.map(|failure| &failure.case.text),
            "pattern": failure.map(|failure| &failure.case.pattern),
            "expected": expected,
            "expected_output": failure.map(|failure| form.expected(&failure.case)),
            "output": failure.map(|failure| &failure.reply.output),
            "error_output": failure.map(|failure| &failure.reply.errors),
            "mistake": failure.and_then(|failure| words::bugs(voice.lang, &failure.bugs)),
            "command": self.command(voice),
            "timing": timing,
        })
    }
}

fn form_json(form: &Form, basis: Basis) -> Value {
    json!({
        "order": form.order.name(),
        "prints": form.prints.name(),
        "count_from": form.prints.has_positions().then_some(form.base),
        "table": form.table.map(|table| table.convention.name()),
        "exact": basis == Basis::Exact,
    })
}

fn fault_name(fault: Fault) -> &'static str {
    match fault {
        Fault::WrongAnswer => "wrong_answer",
        Fault::WrongTable => "wrong_table",
        Fault::Crash | Fault::NeverRuns => "crash",
        Fault::Hang => "hang",
        Fault::Flood => "flood",
        Fault::NoForm => "no_form",
        Fault::IgnoresInput => "ignores_input",
    }
}
