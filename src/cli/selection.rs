//! Reads `--step`, `--range`, `--key-moments` and `--highlights`.

use std::ops::RangeInclusive;

use super::args::StepArgs;
use super::progress::{Progress, SLICE};
use super::words;
use crate::engine::{Machine, Step};
use crate::explain::{Lang, Problem};
use crate::scenes::selection::{Moments, Selection};

impl StepArgs {
    pub fn is_given(&self) -> bool {
        self.step.is_some() || self.range.is_some() || self.key_moments || self.highlights
    }

    /// The steps that are asked for, of which the run of `machine` must have the first of each
    /// range.
    pub fn selection(&self, lang: Lang, machine: impl Machine) -> Result<Selection, Problem> {
        let moments = match self {
            Self { key_moments: true, .. } => Moments::Key,
            Self { highlights: true, .. } => Moments::Highlights,
            _ => Moments::All,
        };
        let selection = if let Some(step) = self.step {
            Selection::one(step)
        } else if let Some(range) = &self.range {
            let ranges =
                parse_ranges(range).ok_or_else(|| words::input::not_a_range(lang, range))?;
            Selection::new(ranges, moments)
        } else {
            Selection::whole(moments)
        };
        let first = selection.ranges().iter().map(|range| *range.start()).max().unwrap_or(0);
        let reached = run_towards(lang, machine, first);
        if reached < first {
            return Err(words::input::no_such_step(lang, first, reached));
        }
        Ok(selection)
    }
}

/// Gives `goal`, or the last step of a shorter run.
fn run_towards<M: Machine>(lang: Lang, machine: M, goal: Step) -> Step {
    let mut state = machine.start();
    let mut record = M::Record::default();
    let mut progress = Progress::new();
    let mut reached = 0;
    loop {
        let made = machine.run(&mut state, &mut record, SLICE.min(goal - reached));
        reached += made;
        if made < SLICE {
            return reached;
        }
        progress.report(|| words::reports::seeking(lang, goal, reached * 100 / goal));
    }
}

/// One or more, with commas between them.
fn parse_ranges(list: &str) -> Option<Vec<RangeInclusive<Step>>> {
    let ranges: Vec<_> = list.split([',', '，']).collect();
    // Only a range that stands alone may be empty, and so mean all.
    let is_sound = ranges.len() == 1 || ranges.iter().all(|range| !range.trim().is_empty());
    ranges.into_iter().map(parse_range).collect::<Option<_>>().filter(|_| is_sound)
}

/// `A-B`, `A..B` or just `A`. An end that is left out is open.
fn parse_range(range: &str) -> Option<RangeInclusive<Step>> {
    let bound = |digits: &str, open: Step| match digits.trim() {
        "" => Some(open),
        digits => digits.parse().ok(),
    };
    let (first, last) = range.split_once("..").or(range.split_once('-')).unwrap_or((range, range));
    let first = bound(first, 0)?;
    let last = bound(last, Step::MAX)?;
    (first <= last).then_some(first..=last)
}
