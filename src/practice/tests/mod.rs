//! Marking, against plain loops and brute force.

mod words;

use proptest::prelude::*;

use super::mistake::Mistake;
use super::worksheet::Worksheet;
use super::*;
use crate::engine::tests::oracle::{self, chars};
use crate::engine::tests::{any_named, seeded, strings};
use crate::engine::{Algorithm, Event, Find, Machine, Named, Pattern, Rules, TableName};
use crate::explain::{Lang, Notation, Voice};

fn judged(pattern: &str, typed: &str, table: Option<TableName>) -> Diagnosis {
    let pattern = Pattern::new(pattern).unwrap();
    Diagnosis::new(&pattern, values::table(Lang::En, typed, pattern.len()).unwrap(), table, &[])
}

#[test]
fn values_are_read_as_people_write_them() {
    for typed in [
        "-1 0 0 1",
        "[-1, 0, 0, 1]",
        "−1，0，0，1",
        "next = {-1,0,0,1};",
        "-1001",
        "（－１、０、０、１）",
    ] {
        assert_eq!(values::table(Lang::En, typed, 4), Ok(vec![-1, 0, 0, 1]), "{typed}");
    }
    assert!(judged("ababaaababaa", "011234223456", None).is_correct());
    for (typed, m) in [
        ("0 1", 4),
        ("0 1 x 2", 4),
        ("", 1),
        ("012345678910", 11),
        ("0 99999999999", 2),
        ("0 1.5", 2),
    ] {
        assert!(values::table(Lang::En, typed, m).is_err(), "{typed}");
    }
}

#[test]
fn a_mistake_is_named_only_where_it_fits_exactly() {
    use TableName::{Next, Nextval, Pi};
    let cases = [
        ("aabaaac", "0 1 0 1 2 1 0", None, Some(Mistake::RestartsFromZero)),
        ("abaab", "0 0 1 0 0", Some(Pi), Some(Mistake::GivesUpAtOnce)),
        ("abaabaaa", "0 0 1 1 2 3 4 0", Some(Pi), Some(Mistake::FallsBackOnce)),
        ("ABABAC", "-1 0 0 1 2 1", Some(Next), Some(Mistake::NotLongest)),
        ("abab", "0 0 0 1", Some(Pi), Some(Mistake::ShiftedRight)),
        ("abab", "0 1 1 2", Some(Next), Some(Mistake::TooLarge)),
        ("aab", "1 2 0", Some(Pi), Some(Mistake::WholeString)),
        ("abab", "-1 0 0 1", Some(Nextval), Some(Mistake::MixedUp)),
        ("aaab", "-1 -1 0 2", Some(Nextval), Some(Mistake::TakesOverOnce)),
        ("abcde", "-1 0 0 2 0", None, None),
    ];
    for (pattern, typed, table, mistake) in cases {
        assert_eq!(judged(pattern, typed, table).mistake, mistake, "{pattern}");
    }
}

#[test]
fn a_table_that_would_loop_or_leave_the_pattern_is_never_run() {
    assert!(matches!(
        judged("abab", "0 0 0 1", Some(TableName::Next)).consequence,
        Consequence::Loops(0)
    ));
    assert!(matches!(
        judged("abab", "0 2 1 2", Some(TableName::Pi)).consequence,
        Consequence::Loops(1)
    ));
    assert!(matches!(judged("abab", "-1 0 4 1", None).consequence, Consequence::OutOfRange(2)));
    assert!(matches!(
        judged("abab", "0 0 3 0", Some(TableName::Z)).consequence,
        Consequence::OutOfRange(2)
    ));
}

/// Where KMP with `next`, of m + 1 entries, reports the ends of matches.
fn reported(t: &[char], p: &[char], next: &[i64]) -> Vec<usize> {
    let (mut i, mut j, mut ends) = (0, 0, Vec::new());
    while i < t.len() {
        if j == -1 || t[i] == p[j as usize] {
            (i, j) = (i + 1, j + 1);
            if j as usize == p.len() {
                ends.push(i);
                j = next[p.len()];
            }
        } else {
            j = next[j as usize];
        }
    }
    ends
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_right_table_passes_in_every_convention(pattern in "[abc]{1,12}", table in any_named::<TableName>()) {
        let typed = format!("{:?}", oracle::table(&chars(&pattern), table));
        prop_assert!(judged(&pattern, &typed, None).is_correct() && judged(&pattern, &typed, Some(table)).is_correct());
    }

    #[test]
    fn a_counterexample_fails_and_no_shorter_text_does(pattern in "[ab]{1,4}", changes in proptest::collection::vec((0..5usize, -1..4i64), 1..3)) {
        let (p, m) = (chars(&pattern), pattern.len());
        let mut next: Vec<_> = (0..=m).map(|j| oracle::next(&p, j)).collect();
        changes.iter().for_each(|&(j, value)| next[j % (m + 1)] = value.min(m as i64 - 1));
        let truth = |t: &[char]| oracle::matches(t, &p, Rules::default()).iter().map(|at| at + m).collect::<Vec<_>>();
        let fails = |text: &String| reported(&chars(text), &p, &next) != truth(&chars(text));
        let diagnosis = judged(&pattern, &format!("{next:?}"), Some(TableName::Next));
        prop_assert!(!diagnosis.page(Voice::default(), 50).elements.is_empty());
        match (&diagnosis.consequence, diagnosis.trial()) {
            (Consequence::Fails(case), Some(trial)) => {
                let text = case.spellings().concat();
                prop_assert!(fails(&text) && !strings("abx", 0..=text.len() - 1).iter().any(fails));
                prop_assert_eq!(case.fault == Fault::MissedMatch, text.ends_with(&pattern));
                let said: Vec<_> = trial.moments().map(|moment| trial.narrate(Voice::default(), &moment).body).collect();
                prop_assert_eq!(said.iter().filter(|body| body.contains("is reported")).count(), reported(&chars(&text), &p, &next).len());
                prop_assert!(trial.moments().all(|moment| trial.figure(Voice::default(), &moment, crate::figure::Room::new(50, 3)).height() == 3));
            }
            (Consequence::FindsEveryMatch, _) => prop_assert!(!strings("abx", 0..=7).iter().any(fails)),
            _ => prop_assert!((0..m).any(|j| next[j] >= j as i64)),
        }
    }

    #[test]
    fn every_answer_key_agrees_with_brute_force(seed: u64, level in any_named::<Level>(), notation in any_named::<Notation>()) {
        for question in Worksheet::new(seed, 6, level).questions {
            let (t, p) = (chars(question.search.input.text().source()), chars(question.search.input.pattern().source()));
            let events = |algorithm| oracle::events(&t, &p, algorithm, Rules { find: Find::First, ..Rules::default() });
            let (cost, own, base) = (|algorithm| oracle::comparisons(&events(algorithm)) as i64, events(question.search.algorithm), notation.base());
            let expected = match question.ask {
                Ask::Table => oracle::table(&p, question.table(notation)),
                Ask::Comparisons => vec![cost(Algorithm::Kmp)],
                Ask::Saving => vec![cost(Algorithm::Kmp) - cost(Algorithm::Optimized)],
                Ask::Pointers(_, jump) | Ask::Shift(_, jump) | Ask::Predict(_, jump) => {
                    let at = own.iter().position(|&event| event == Event::Mismatch { i: jump.from_i, j: jump.from_j }).unwrap();
                    let (Event::Match { i, j } | Event::Mismatch { i, j }) = own[at + 2] else { panic!("no comparison follows") };
                    let answer = if matches!(question.ask, Ask::Shift(..)) { vec![i - j - jump.old_offset()] } else { vec![i + base, j + base] };
                    answer.into_iter().map(|value| value as i64).collect()
                }
            };
            prop_assert_eq!(question.answer(notation), expected);
            prop_assert!(level == Level::Easy || cost(Algorithm::Kmp) > cost(Algorithm::Optimized));
        }
    }
}

#[test]
fn the_longest_sheet_repeats_no_pattern() {
    for &level in Level::ALL {
        let sheet = Worksheet::new(1, Generator::MOST, level);
        let patterns: std::collections::HashSet<_> = sheet
            .questions
            .iter()
            .map(|question| question.search.input.pattern().source())
            .collect();
        assert_eq!(patterns.len(), Generator::MOST);
    }
}
