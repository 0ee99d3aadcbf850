use std::collections::BTreeMap;

use proptest::prelude::*;

use super::{any_case, oracle, search, seeded, strings};
use crate::engine::Algorithm::{self, Dfa, Kmp, Naive, Optimized, Slide, Z};
use crate::engine::{Event, Find, Machine, Named, Rules, Run, Stop};

fn check(text: &str, pattern: &str, rules: Rules) {
    let (t, p) = (oracle::chars(text), oracle::chars(pattern));
    let mut counts = Vec::new();
    let mut first_comparisons = Vec::new();
    for algorithm in [Naive, Slide, Kmp, Z, Optimized, Dfa] {
        let case = format!("{text} / {pattern}, {algorithm:?}, {rules:?}");
        let run = Run::complete(search(text, pattern, algorithm, rules));
        let events: Vec<_> = run.machine().events().collect();
        assert_eq!(events, oracle::events(&t, &p, algorithm, rules), "{case}");

        let found: Vec<_> = run.record().matches.iter().map(|at| at as usize).collect();
        assert_eq!(found, oracle::matches(&t, &p, rules), "{case}");
        assert_eq!(run.frontier().matches, found.len());
        assert_eq!(run.frontier().comparisons, oracle::comparisons(&events));
        assert!(matches!(algorithm, Naive | Slide) || run.frontier().retreats == 0);
        counts.push(run.frontier().comparisons);

        let mut firsts = BTreeMap::new();
        for (i, j) in run.machine().moments().filter_map(|moment| moment.compared()) {
            firsts.entry(i).or_insert(j);
        }
        first_comparisons.push(firsts);
    }
    assert!(counts.is_sorted_by(|a, b| a >= b), "{text} / {pattern}: {counts:?}");
    assert!(counts[2] <= 2 * t.len() as u64);
    assert!(first_comparisons.iter().all(|firsts| *firsts == first_comparisons[0]));
}

#[test]
fn every_short_search_runs_as_defined() {
    for text in strings("ab", 0..=6) {
        for pattern in strings("ab", 1..=4) {
            for &find in Find::ALL {
                for &stop in Stop::ALL {
                    check(&text, &pattern, Rules { find, stop, ..Rules::default() });
                }
            }
        }
    }
}

#[test]
fn all_six_differ_on_the_opening_example() {
    let count = |&algorithm: &Algorithm| {
        let search = search("ABACABABCABABABAC", "ABABAC", algorithm, Rules::default());
        Run::complete(search).frontier().comparisons
    };
    assert_eq!(Algorithm::PREFIX.iter().map(count).collect::<Vec<_>>(), [41, 22, 19, 17, 20, 28]);
}

#[test]
fn an_empty_text_is_done_at_once() {
    assert_eq!(search("", "a", Kmp, Rules::default()).events().collect::<Vec<_>>(), [Event::Done]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn longer_searches_run_as_defined((text, pattern, rules) in any_case()) {
        check(&text, &pattern, rules);
    }
}
