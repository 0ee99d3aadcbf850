//! Lanes, against the plain list of events.

use proptest::prelude::*;

use super::oracle::{self, chars};
use super::{any_case, any_named, search, seeded};
use crate::engine::*;

/// The text position of each comparison.
fn reads(events: &[Event]) -> Vec<usize> {
    let position = |event: &Event| match *event {
        Event::Match { i, .. } | Event::Mismatch { i, .. } => Some(i),
        _ => None,
    };
    events.iter().filter_map(position).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_lane_counts_and_heats_as_its_trace_does((text, pattern, rules) in any_case(), algorithm in any_named::<Algorithm>(), clock in any_named::<Clock>()) {
        let run = Run::complete(search(&text, &pattern, algorithm, rules));
        let reads = reads(&oracle::events(&chars(&text), &chars(&pattern), algorithm, rules));
        let (n, last) = (chars(&text).len(), run.last_tick(clock).unwrap());
        for tick in 0..=last + 1 {
            let moment = run.at_tick(clock, tick).unwrap();
            let count = match clock {
                Clock::SamePlace if tick > 0 => reads.iter().position(|&i| i == rules.from + tick as usize - 1).map_or(reads.len(), |at| at + 1),
                _ => reads.len().min(tick as usize),
            };
            prop_assert_eq!((moment.state.comparisons, moment.event == Some(Event::Done)), (count as u64, tick >= last));
            let heat: Vec<_> = (0..n).map(|i| reads[..count].iter().filter(|&&read| read == i).count() as u32).collect();
            prop_assert_eq!(run.heat(&moment, 0..n), heat);
        }
    }

    #[test]
    fn the_next_difference_is_where_the_comparisons_part((text, pattern, rules) in any_case(), pair in [any_named::<Algorithm>(), any_named::<Algorithm>()]) {
        let runs = pair.map(|algorithm| Run::complete(search(&text, &pattern, algorithm, rules)));
        let all = pair.map(|algorithm| reads(&oracle::events(&chars(&text), &chars(&pattern), algorithm, rules)));
        let stretch = |reads: &[usize], i| reads.iter().skip_while(|&&read| read != i).take_while(|&&read| read <= i).count();
        let n = chars(&text).len();
        for start in rules.from..=n {
            let expected = (start..n).find(|&i| stretch(&all[0], i) != stretch(&all[1], i));
            prop_assert_eq!(next_difference(&[&runs[0], &runs[1]], start), expected.map_or(Difference::Never, Difference::At));
        }
    }
}
