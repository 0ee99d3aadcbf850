//! Lanes, against the plain list of events.

use proptest::prelude::*;

use super::oracle::{self, chars};
use super::{any_case, any_named, search, seeded};
use crate::engine::*;

/// The text position of each comparison, by brute force.
fn reads(text: &str, pattern: &str, algorithm: Algorithm, rules: Rules) -> Vec<usize> {
    let position = |event| match event {
        Event::Match { i, .. } | Event::Mismatch { i, .. } => Some(i),
        _ => None,
    };
    let events = oracle::events(&chars(text), &chars(pattern), algorithm, rules);
    events.into_iter().filter_map(position).collect()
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
        algorithm in any_named::<Algorithm>(),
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
    fn the_next_difference_is_where_the_comparisons_part(
        (text, pattern, rules) in any_case(),
        pair in [any_named::<Algorithm>(), any_named::<Algorithm>()],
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
