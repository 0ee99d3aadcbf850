//! The window searches, alone and beside others, against the plain list of their events.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::oracle::{self, chars};
use super::{WINDOWS, any_case, any_named, any_window, search, seeded, strings};
use crate::engine::safety::Skipped;
use crate::engine::*;

fn check(text: &str, pattern: &str, rules: Rules) {
    let t = chars(text);
    let p = chars(pattern);
    for &algorithm in WINDOWS {
        let case = format!("{text} / {pattern}, {algorithm:?}, {rules:?}");
        let run = Run::complete(search(text, pattern, algorithm, rules));
        let events: Vec<_> = run.machine().events().collect();
        assert_eq!(events, oracle::events(&t, &p, algorithm, rules), "{case}");

        let found: Vec<_> = run.record().matches.iter().map(|at| at as usize).collect();
        assert_eq!(found, oracle::matches(&t, &p, rules), "{case}");
        let hits = events.iter().filter(|event| matches!(event, Event::Hash { equal: true, .. }));
        let end = run.frontier();
        assert_eq!(end.spurious as usize, hits.count().saturating_sub(found.len()), "{case}");
        assert_eq!(end.comparisons, oracle::comparisons(&events), "{case}");
    }
}

/// The text symbols that `event` needs. Before it, the pattern lies at `s`.
fn needed(event: Event, search: &Search, s: usize, has_matched: bool) -> Vec<usize> {
    let m = search.input.m();
    let is_disjoint = has_matched && search.rules.find == Find::Disjoint;
    match event {
        Event::Match { i, .. } | Event::Mismatch { i, .. } => vec![i],
        Event::Hash { at, .. } => (at..at + m).collect(),
        Event::Jump { .. } if search.algorithm == Algorithm::Sunday && !is_disjoint => vec![s + m],
        _ => Vec::new(),
    }
}

/// For each comparison and hash, the text position by which its tick has come.
fn due(text: &str, pattern: &str, algorithm: Algorithm, rules: Rules) -> Vec<usize> {
    let m = chars(pattern).len();
    let mut due = Vec::new();
    let mut reached = 0;
    for event in oracle::events(&chars(text), &chars(pattern), algorithm, rules) {
        match event {
            Event::Hash { at, .. } => due.push(at + m - 1),
            Event::Match { i, j } | Event::Mismatch { i, j } if algorithm.window().is_some() => {
                due.push(i - j + m - 1);
            }
            Event::Match { i, .. } | Event::Mismatch { i, .. } => {
                due.push(reached.max(i));
                reached = reached.max(i + 1);
            }
            _ => {}
        }
    }
    due
}

#[test]
fn every_short_search_runs_as_defined() {
    let hashing = Hashing { base: None, modulus: Some(3) };
    for text in strings("ab", 0..=6) {
        for pattern in strings("ab", 1..=4) {
            for &find in Find::ALL {
                check(&text, &pattern, Rules { find, hashing, ..Rules::default() });
            }
        }
    }
}

#[test]
fn a_cluster_is_hashed_by_its_first_code_point() {
    let hashes = |text, pattern| {
        let search = search(text, pattern, Algorithm::RabinKarp, Rules::default());
        let hash = |event| if let Event::Hash { hash, .. } = event { Some(hash) } else { None };
        (search.hasher.of_pattern, search.events().filter_map(hash).collect::<Vec<_>>())
    };
    assert_eq!(hashes("a👍🏽b", "🇨🇳"), (0x1F1E8 % 101, vec![97, 0x1F44D % 101, 98]));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn longer_searches_run_as_defined((text, pattern, rules) in any_case()) {
        check(&text, &pattern, rules);
    }

    #[test]
    fn a_symbol_that_was_read_rules_out_each_skipped_alignment(
        (text, pattern, rules) in any_case(),
        algorithm in any_window(),
    ) {
        let t = chars(&text);
        let p = chars(&pattern);
        let run = Run::complete(search(&text, &pattern, algorithm, rules));
        let search = run.machine();
        for moment in search.moments() {
            let Some(jump) = moment.jump().filter(|&jump| !search.clears_match(jump)) else {
                continue;
            };
            let read = run.read(&moment, 0..t.len());
            let skipped = search.skipped(jump);
            prop_assert!(skipped.iter().map(|skipped| skipped.shift).eq(1..jump.shift));
            for Skipped { shift, fails_at, witness } in skipped {
                let column = jump.old_offset() + shift + fails_at;
                prop_assert!(read[column]);
                prop_assert_ne!(t[column], p[fails_at]);
                match witness {
                    Witness::Matched => prop_assert_eq!(t[column], p[fails_at + shift]),
                    Witness::Mismatched => prop_assert_eq!(p[fails_at], p[jump.from_j]),
                    Witness::LookedUp => {}
                }
            }
        }
    }

    #[test]
    fn what_was_read_and_counted_is_what_the_events_need(
        (text, pattern, rules) in any_case(),
        algorithm in any_window(),
    ) {
        let n = chars(&text).len();
        let run = Run::complete(search(&text, &pattern, algorithm, rules));
        let mut read = BTreeSet::new();
        let mut passes = BTreeSet::new();
        let mut heat = vec![0; n];
        let mut mismatches = 0;
        let mut s = rules.from;
        let mut has_matched = false;
        for moment in run.machine().moments().skip(1) {
            let event = moment.event.unwrap();
            read.extend(needed(event, run.machine(), s, has_matched));
            match event {
                Event::Jump { shift, .. } => s += shift,
                Event::Done => {}
                _ => drop(passes.insert(s)),
            }
            if let Some((i, _)) = moment.compared() {
                heat[i] += 1;
            }
            mismatches += u64::from(matches!(event, Event::Mismatch { .. }));
            let behind = if event == Event::Done && !has_matched { n } else { s.min(n) };
            has_matched = matches!(event, Event::Found { .. });

            let unread = (rules.from..behind).filter(|i| !read.contains(i)).count();
            prop_assert_eq!(run.never_read(&moment), unread);
            for start in [0, n / 2] {
                let expected: Vec<_> = (start..n).map(|i| read.contains(&i)).collect();
                prop_assert_eq!(run.read(&moment, start..n), expected);
                prop_assert_eq!(run.heat(&moment, start..n), &heat[start..]);
            }
            prop_assert_eq!(moment.state.passes(), passes.len() as u64);
            prop_assert_eq!(Lane { run: &run, moment }.mismatches(), mismatches);
        }
    }

    #[test]
    fn naive_is_counted_over_the_positions_that_were_tried_or_passed(
        (text, pattern, rules) in any_case(),
        algorithm in any_window(),
    ) {
        let naive = Run::complete(search(&text, &pattern, Algorithm::Naive, rules));
        let pairs: Vec<_> = naive.machine().moments().filter_map(|it| it.compared()).collect();
        for moment in search(&text, &pattern, algorithm, rules).moments() {
            let end = match moment.event {
                Some(Event::Match { i, j } | Event::Mismatch { i, j }) => i - j + 1,
                Some(Event::Found { at } | Event::Hash { at, .. }) => at + 1,
                Some(Event::Jump { i, j, .. }) => i - j,
                Some(Event::Done) => usize::MAX,
                None => 0,
            };
            let fits = |s: usize| s + chars(&pattern).len() <= chars(&text).len();
            let count = pairs.iter().filter(|&(i, j)| i - j < end && fits(i - j)).count() as u64;
            prop_assert_eq!(naive.comparisons_beside(algorithm, &moment), Some(count));
        }
    }

    #[test]
    fn a_switch_keeps_the_alignment_or_takes_the_nearest_before_it(
        (text, pattern, rules) in any_case(),
        window in any_window(),
        other in any_named::<Algorithm>(),
    ) {
        let run = |algorithm| Run::complete(search(&text, &pattern, algorithm, rules));
        for (from, to) in [(run(window), run(other)), (run(other), run(window))] {
            let offsets: BTreeSet<_> = to.machine().moments().map(|it| it.state.offset()).collect();
            for moment in from.machine().moments() {
                let landed = to.locate(from.place_of(&moment, to.machine().algorithm)).unwrap();
                if matches!(moment.event, None | Some(Event::Done)) {
                    prop_assert_eq!(landed.event, moment.event);
                } else {
                    let nearest = offsets.range(..=moment.state.offset()).next_back();
                    prop_assert_eq!(Some(&landed.state.offset()), nearest);
                }
            }
        }
    }

    #[test]
    fn a_lane_has_done_what_is_due_by_each_tick(
        (text, pattern, rules) in any_case(),
        algorithm in any_window(),
        clock in any_named::<Clock>(),
    ) {
        let run = Run::complete(search(&text, &pattern, algorithm, rules));
        let due = due(&text, &pattern, algorithm, rules);
        let last = run.last_tick(clock).unwrap();
        for tick in 0..=last + 1 {
            let moment = run.at_tick(clock, tick).unwrap();
            let count = match clock {
                Clock::Race => due.len().min(tick as usize),
                Clock::SamePlace => due.iter().filter(|&&i| i < rules.from + tick as usize).count(),
            };
            prop_assert_eq!(moment.state.work(), count as u64);
            prop_assert_eq!(moment.event == Some(Event::Done), tick >= last);
        }
    }

    #[test]
    fn the_next_difference_is_the_next_tick_that_costs_the_lanes_differently(
        (text, pattern, rules) in any_case(),
        window in any_window(),
        other in any_named::<Algorithm>(),
    ) {
        let pair = [window, other];
        let runs = pair.map(|algorithm| Run::complete(search(&text, &pattern, algorithm, rules)));
        let [first, second] = pair.map(|algorithm| due(&text, &pattern, algorithm, rules));
        let cost = |due: &[usize], i| due.iter().filter(|&&own| own == i).count();
        let n = chars(&text).len();
        for start in rules.from..=n {
            let parting = (start..n).find(|&i| cost(&first, i) != cost(&second, i));
            let expected = parting.map_or(Difference::Never, Difference::At);
            prop_assert_eq!(next_difference(&runs.each_ref(), start), expected);
        }
    }
}
