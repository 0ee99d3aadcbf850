//! Tables that are made from nothing but the events of a construction.

use proptest::prelude::*;

use super::oracle::{self, chars};
use super::{any_case, any_prefix, search, seeded, strings};
use crate::engine::construction::{automaton, definition, good_suffix, optimized, self_match, z};
use crate::engine::safety::Skipped;
use crate::engine::*;

fn events(pattern: &str, method: Method) -> Vec<BuildEvent> {
    let construction = Construction { pattern: Pattern::new(pattern).unwrap(), method };
    construction.moments().filter_map(|moment| moment.event).collect()
}

fn check_tables(pattern: &str) {
    let p = chars(pattern);
    let m = p.len();
    let signed = |k: Option<usize>| k.map_or(-1, |k| k as i64);
    let mut next = Vec::new();
    let mut pi = Vec::new();
    let mut nextval = Vec::new();
    let mut z = Vec::new();
    let mut sp = Vec::new();
    let mut columns: Vec<Vec<usize>> = Vec::new();
    let mut good = vec![0; m];
    let symbols = [&p[..], &['?']].concat();
    for event in Method::ALL.iter().flat_map(|&method| events(pattern, method)) {
        match event {
            BuildEvent::SelfMatch(self_match::Event::FallBack { from, to, .. }) => {
                assert_eq!(signed(to), next[from])
            }
            BuildEvent::SelfMatch(self_match::Event::Fill { k, .. }) => next.push(signed(k)),
            BuildEvent::Definition(definition::Event::Fill { longest, .. }) => {
                pi.push(longest as i64)
            }
            BuildEvent::Optimized(optimized::Event::Keep { j }) => nextval.push(next[j]),
            BuildEvent::Optimized(optimized::Event::TakeOver { k, .. }) => nextval.push(nextval[k]),
            BuildEvent::Dfa(automaton::Event::Clear) => columns.push(vec![0; symbols.len()]),
            BuildEvent::Dfa(automaton::Event::Copy { restart, .. }) => {
                columns.push(columns[restart].clone())
            }
            BuildEvent::Dfa(automaton::Event::Set { j, .. }) => {
                for row in (0..m).filter(|&row| p[row] == p[j]) {
                    columns[j][row] = j + 1;
                }
            }
            BuildEvent::Z(z::Event::Fill(scan)) => z.push(scan.len as i64),
            BuildEvent::Z(z::Event::Clear) => sp = vec![0; m],
            BuildEvent::Z(z::Event::Place { k }) => sp[k + z[k] as usize - 1] = z[k],
            BuildEvent::GoodSuffix(good_suffix::Event::Fill { j, d }) => good[j] = d,
            BuildEvent::GoodSuffix(good_suffix::Event::Clash { j, d, at }) => {
                assert!(at > j && p[at - d] != p[at]);
            }
            BuildEvent::GoodSuffix(good_suffix::Event::Repeat { j, d }) => {
                assert_eq!(p[j..], p[j - d..m - d]);
            }
            _ => {}
        }
    }
    assert_eq!(good, (0..m).map(|j| oracle::good_suffix(&p, j)).collect::<Vec<_>>());
    assert_eq!(next, (0..=m).map(|j| oracle::next(&p, j)).collect::<Vec<_>>());
    assert_eq!(nextval, (0..=m).map(|j| oracle::nextval(&p, j)).collect::<Vec<_>>());
    assert_eq!(pi, oracle::table(&p, TableName::Pi));
    assert_eq!(z, oracle::table(&p, TableName::Z));
    assert_eq!(sp, oracle::table(&p, TableName::Sp));
    let column =
        |state| symbols.iter().map(|&symbol| oracle::dfa(&p, symbol, state)).collect::<Vec<_>>();
    assert_eq!(columns, (0..=m).map(column).collect::<Vec<_>>());
    for algorithm in [Algorithm::Kmp, Algorithm::Z, Algorithm::BoyerMoore] {
        assert!(Construction::cost(&Pattern::new(pattern).unwrap(), algorithm) <= 2 * m as u64);
    }
}

#[test]
fn every_method_builds_the_right_table_for_every_short_pattern() {
    for pattern in strings("abc", 1..=6) {
        check_tables(&pattern);
    }
}

#[test]
fn the_candidates_are_borders_of_borders() {
    let tried = |event| match event {
        BuildEvent::SelfMatch(
            self_match::Event::Match { j: 5, k } | self_match::Event::Mismatch { j: 5, k },
        ) => Some(k),
        _ => None,
    };
    assert_eq!(
        events("ababaaab", Method::SelfMatch).into_iter().filter_map(tried).collect::<Vec<_>>(),
        [3, 1, 0]
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_method_builds_the_right_table(pattern in "[ab]{1,24}|[ab中]{1,16}") {
        check_tables(&pattern);
    }

    #[test]
    fn what_was_read_so_far_rules_out_each_skipped_alignment(
        (text, pattern, rules) in any_case(),
        algorithm in any_prefix(),
    ) {
        let (t, p) = (chars(&text), chars(&pattern));
        let search = search(&text, &pattern, algorithm, rules);
        for moment in search.moments() {
            let Some(jump) = moment.jump() else { continue };
            if rules.find == Find::Disjoint && jump.from_j == p.len() {
                continue;
            }
            let skipped = search.skipped(jump);
            prop_assert!(skipped.iter().map(|skipped| skipped.shift).eq(1..jump.shift));
            for Skipped { shift, fails_at, witness } in skipped {
                let offset = jump.old_offset() + shift;
                let column = offset + fails_at;
                prop_assert!(column < moment.state.reached);
                prop_assert_eq!(&t[offset..column], &p[..fails_at]);
                prop_assert_ne!(t[column], p[fails_at]);
                prop_assert_eq!(witness == Witness::Mismatched, column == jump.from_i);
                // Only the DFA looks at the mismatched symbol. The others know just what it is not.
                if witness == Witness::Mismatched && algorithm != Algorithm::Dfa {
                    prop_assert_eq!(p[fails_at], p[jump.from_j]);
                }
            }
        }
    }
}
