//! Lanes, against the plain list of events.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::oracle::{self, chars};
use super::{any_case, any_named, any_prefix, search, seeded};
use crate::engine::*;

/// The `(i, j)` of each comparison.
fn pairs(events: &[Event]) -> impl Iterator<Item = (usize, usize)> {
    events.iter().filter_map(|event| match *event {
        Event::Match { i, j } | Event::Mismatch { i, j } => Some((i, j)),
        _ => None,
    })
}

/// At how many alignments something is compared.
fn passes(events: &[Event]) -> u64 {
    pairs(events).map(|(i, j)| i - j).collect::<BTreeSet<_>>().len() as u64
}

/// The text position of each comparison, by brute force.
fn reads(text: &str, pattern: &str, algorithm: Algorithm, rules: Rules) -> Vec<usize> {
    let events = oracle::events(&chars(text), &chars(pattern), algorithm, rules);
    pairs(&events).map(|(i, _)| i).collect()
}

/// How many of `reads` have been made at `tick`, in a search that starts at `from`.
fn made_by(reads: &[usize], clock: Clock, tick: usize, from: usize) -> usize {
    match clock {
        Clock::Race => reads.len().min(tick),
        Clock::SamePlace if tick == 0 => 0,
        Clock::SamePlace => {
            let first_read = reads.iter().position(|&i| i == from + tick - 1);
            first_read.map_or(reads.len(), |at| at + 1)
        }
    }
}

/// How many comparisons are made from the first read of `T[i]` until a new symbol is read.
fn spent_at(reads: &[usize], i: usize) -> usize {
    reads.iter().skip_while(|&&read| read != i).take_while(|&&read| read <= i).count()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_lane_counts_and_heats_as_its_trace_does(
        (text, pattern, rules) in any_case(),
        algorithm in any_prefix(),
        clock in any_named::<Clock>(),
    ) {
        let run = Run::complete(search(&text, &pattern, algorithm, rules));
        let reads = reads(&text, &pattern, algorithm, rules);
        let n = chars(&text).len();
        let last = run.last_tick(clock).unwrap();
        for tick in 0..=last + 1 {
            let moment = run.at_tick(clock, tick).unwrap();
            let count = made_by(&reads, clock, tick as usize, rules.from);
            prop_assert_eq!(moment.state.comparisons, count as u64);
            prop_assert_eq!(moment.event == Some(Event::Done), tick >= last);
            let mut heat = vec![0; n];
            for &i in &reads[..count] {
                heat[i] += 1;
            }
            prop_assert_eq!(run.heat(&moment, 0..n), heat);
        }
    }

    #[test]
    fn passes_and_mismatches_are_those_of_the_trace_at_every_step(
        (text, pattern, rules) in any_case(),
        algorithm in any_prefix(),
    ) {
        let run = Run::complete(search(&text, &pattern, algorithm, rules));
        let events = oracle::events(&chars(&text), &chars(&pattern), algorithm, rules);
        let first_match = events.iter().position(|event| matches!(event, Event::Found { .. }));
        for moment in run.machine().moments() {
            let lane = Lane { run: &run, moment };
            let past = &events[..moment.step as usize];
            let failed = past.iter().filter(|event| matches!(event, Event::Mismatch { .. }));
            prop_assert_eq!(moment.state.passes(), passes(past));
            prop_assert_eq!(lane.mismatches(), failed.count() as u64);

            let to_first = first_match.filter(|&at| at < past.len()).map(|at| &events[..at]);
            prop_assert_eq!(
                lane.at_first_match().map(|state| (state.comparisons, state.passes())),
                to_first.map(|events| (oracle::comparisons(events), passes(events)))
            );
            if let Some(comparison) = lane.comparison() {
                prop_assert_eq!(Some((comparison.i, comparison.j)), pairs(past).last());
            }
        }
    }

    #[test]
    fn the_next_difference_is_where_the_comparisons_part(
        (text, pattern, rules) in any_case(),
        pair in [any_prefix(), any_prefix()],
    ) {
        let runs = pair.map(|algorithm| Run::complete(search(&text, &pattern, algorithm, rules)));
        let [first, second] = pair.map(|algorithm| reads(&text, &pattern, algorithm, rules));
        let n = chars(&text).len();
        for start in rules.from..=n {
            let parting = (start..n).find(|&i| spent_at(&first, i) != spent_at(&second, i));
            let expected = parting.map_or(Difference::Never, Difference::At);
            prop_assert_eq!(next_difference(&runs.each_ref(), start), expected);
        }
    }
}
