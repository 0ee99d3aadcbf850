//! Marking, against plain loops and brute force.

mod recognition;
mod slides;
mod window;
mod words;

use std::collections::HashSet;

use proptest::prelude::*;

use super::mistake::Mistake;
use super::values::Written;
use super::worksheet::Worksheet;
use super::*;
use crate::engine::tests::oracle::{self, chars};
use crate::engine::tests::{any_named, seeded, strings};
use crate::engine::{Algorithm, Event, Find, Jump, Machine, Named, Pattern, Rules, TableName};
use crate::explain::{Lang, Notation, Problem, Voice};
use crate::figure::{Element, Room};

fn recognized(pattern: &str, typed: &str, expectation: Expectation) -> Diagnosis {
    let pattern = Pattern::new(pattern).unwrap();
    let written = Written::new(typed);
    let readings = written.readings(Lang::En, &pattern).unwrap();
    Diagnosis::recognize(&pattern, &written, &readings, expectation).unwrap()
}

fn judged(pattern: &str, typed: &str, table: Option<TableName>) -> Diagnosis {
    let prescribed = table.map(Convention::Plain);
    recognized(pattern, typed, Expectation { prescribed, ..Expectation::default() })
}

/// The most literal reading of `typed`, for a pattern of `m` different symbols.
fn read(lang: Lang, typed: &str, m: usize) -> Result<Vec<i64>, Problem> {
    let pattern = Pattern::new(('a'..).take(m).collect::<String>()).unwrap();
    Ok(Written::new(typed).readings(lang, &pattern)?.swap_remove(0).values)
}

#[test]
fn values_are_read_as_people_write_them() {
    for typed in [
        "-1 0 0 1",
        "[-1, 0, 0, 1]",
        "−1，0，0，1",
        "next = {-1,0,0,1};",
        "-1001",
        "array([-1.,  0.,  0.,  1.])",
        "array([-1, 0, 0, 1], dtype=int32)",
        "[np.int64(-1), np.int64(0), np.int64(0), np.int64(1)]",
        "-1.0 0.0 0.0 1.00",
        "int[] next = new int[]{-1, 0, 0, 1};",
        "let next: Vec<i32> = vec![-1, 0, 0, 1];",
        "$1 = {-1, 0, 0, 1, 0, 0, 0, 0}",
        "next -1 0 0 1",
        "next:\n-1\n0\n0\n1\n",
        "（－１、０、０、１）",
    ] {
        assert_eq!(read(Lang::En, typed, 4), Ok(vec![-1, 0, 0, 1]), "{typed}");
    }
    assert!(judged("ababaaababaa", "011234223456", None).is_correct());
    for (typed, m) in [
        ("0 1", 4),
        ("0 1 x 2", 4),
        ("", 1),
        ("012345678910", 11),
        ("0 99999999999", 2),
        ("0 1.5", 2),
        ("O 0 0", 2),
        ("0 0 0 0 1 0", 2),
    ] {
        assert!(read(Lang::En, typed, m).is_err(), "{typed}");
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
        ("aaab", "0 1 2 1", None, Some(Mistake::IfForWhile)),
        ("ABABBA", "0 0 1 2 2 3", None, Some(Mistake::FallsBackByOne)),
        ("ACTGACTA", "-1 0 0 0 0 0 2 3", None, None),
        ("ababab", "-1 0 -1 0 2 3", Some(Nextval), Some(Mistake::MixedUp)),
    ];
    for (pattern, typed, table, mistake) in cases {
        assert_eq!(judged(pattern, typed, table).mistake, mistake, "{pattern}");
    }
}

#[test]
fn a_table_that_would_loop_or_leave_the_pattern_is_never_run() {
    use TableName::{Next, Pi, Z};
    let consequence = |typed, table| judged("abab", typed, table).consequence;
    assert!(matches!(consequence("0 0 0 1", Some(Next)), Consequence::Loops(0)));
    assert!(matches!(consequence("0 2 1 2", Some(Pi)), Consequence::Loops(1)));
    assert!(matches!(consequence("-1 0 4 1", None), Consequence::OutOfRange(2)));
    assert!(matches!(consequence("0 0 3 0", Some(Z)), Consequence::OutOfRange(2)));
}

/// Where KMP with `next`, of m + 1 entries, reports the ends of matches.
fn reported(t: &[char], p: &[char], next: &[i64]) -> Vec<usize> {
    let (mut i, mut j) = (0, 0);
    let mut ends = Vec::new();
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

/// The sentences of the report, as one text.
fn report(diagnosis: &Diagnosis) -> String {
    let mut said = String::new();
    for element in diagnosis.page(Voice::default(), 50).elements {
        if let Element::Sentence(sentence) = element {
            said += &sentence.text();
        }
    }
    said
}

/// Checks all that is said of `next`, of m + 1 entries within the pattern, against running it.
fn check_diagnosis(pattern: &str, next: &[i64]) {
    let p = chars(pattern);
    let m = p.len();
    let fails = |text: &String| {
        let t = chars(text);
        let starts = oracle::matches(&t, &p, Rules::default());
        let ends: Vec<_> = starts.iter().map(|at| at + m).collect();
        reported(&t, &p, next) != ends
    };
    let diagnosis = judged(pattern, &format!("{next:?}"), Some(TableName::Next));
    let report = report(&diagnosis);
    let says = |words: &str| assert!(report.contains(words), "{words:?} is not in {report:?}");

    let wrong: Vec<_> = (0..=m).filter(|&j| next[j] != oracle::next(&p, j)).collect();
    let Some(&first) = wrong.first() else {
        return assert_eq!(report, format!("Correct: for \"{pattern}\", this is next."));
    };
    says(&format!("{} of the {} entries", wrong.len(), m + 1));
    says(&format!("it should be next[{first}] = {}:", oracle::next(&p, first)));
    match &diagnosis.consequence {
        Consequence::Fails(case) => {
            let text = case.spellings().concat();
            assert!(fails(&text));
            assert!(!strings("abx", 0..=text.len() - 1).iter().any(fails));
            let fault = if text.ends_with(pattern) { "misses the" } else { "reports a" };
            let start = text.len() as i64 - m as i64;
            says(&format!("{fault} match at position {start} of \"{text}\""));
            check_trial(&diagnosis.trial().unwrap(), reported(&chars(&text), &p, next).len());
        }
        Consequence::FindsEveryMatch => {
            assert!(!strings("abx", 0..=7).iter().any(fails));
            says("still finds every match");
        }
        &Consequence::Loops(j) => {
            let fall_back = |&k: &usize| usize::try_from(next[k]).ok();
            let visited = std::iter::successors(fall_back(&j), fall_back);
            assert!(visited.take(m).any(|k| k == j));
            says(&format!("from next[{j}] = {} the jumps come back", next[j]));
        }
        Consequence::OutOfRange(j) => panic!("next[{j}] lies within the pattern"),
    }
}

/// The trial reports as many matches as the plain loop, and can be drawn at every step.
fn check_trial(trial: &Trial, matches: usize) {
    let voice = Voice::default();
    let mut reports = 0;
    for moment in trial.moments() {
        if trial.narrate(voice, &moment).body.contains("is reported") {
            reports += 1;
        }
        assert_eq!(trial.figure(voice, &moment, Room::new(50, 3)).height(), 3);
    }
    assert_eq!(reports, matches);
}

fn brute_force_events(question: &Question, algorithm: Algorithm) -> Vec<Event> {
    let t = chars(question.search.input.text().source());
    let p = chars(question.search.input.pattern().source());
    oracle::events(&t, &p, algorithm, Rules { find: Find::First, ..Rules::default() })
}

fn brute_force_cost(question: &Question, algorithm: Algorithm) -> i64 {
    oracle::comparisons(&brute_force_events(question, algorithm)) as i64
}

fn brute_force_saving(question: &Question) -> i64 {
    brute_force_cost(question, Algorithm::Kmp) - brute_force_cost(question, Algorithm::Optimized)
}

/// The `(i, j)` of the comparison after the mismatch that causes `jump`.
fn brute_force_landing(question: &Question, jump: Jump) -> (i64, i64) {
    let events = brute_force_events(question, question.search.algorithm);
    let mismatch = Event::Mismatch { i: jump.from_i, j: jump.from_j };
    let at = events.iter().position(|&event| event == mismatch).unwrap();
    let (Event::Match { i, j } | Event::Mismatch { i, j }) = events[at + 2] else {
        panic!("no comparison follows")
    };
    (i as i64, j as i64)
}

fn brute_force_answer(question: &Question, notation: Notation) -> Vec<i64> {
    let base = notation.base() as i64;
    match question.ask {
        Ask::Table => {
            let p = chars(question.search.input.pattern().source());
            oracle::table(&p, question.table(notation))
        }
        Ask::Comparisons => vec![brute_force_cost(question, Algorithm::Kmp)],
        Ask::Saving => vec![brute_force_saving(question)],
        Ask::Pointers(_, jump) => {
            let (i, j) = brute_force_landing(question, jump);
            vec![i + base, j + base]
        }
        Ask::Shift(_, jump) => {
            let (i, j) = brute_force_landing(question, jump);
            vec![i - j - jump.old_offset() as i64]
        }
        Ask::Window(ask) => window::brute_force_answer(question, ask, base),
        Ask::Predict(..) => panic!("a worksheet asks for no prediction"),
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_right_table_passes_in_every_convention(
        pattern in "[abc]{1,12}",
        table in any_named::<TableName>(),
    ) {
        let typed = format!("{:?}", oracle::table(&chars(&pattern), table));
        prop_assert!(judged(&pattern, &typed, None).is_correct());
        prop_assert!(judged(&pattern, &typed, Some(table)).is_correct());
    }

    #[test]
    fn a_report_tells_what_the_table_does_on_a_shortest_text(
        pattern in "[ab]{1,4}",
        changes in proptest::collection::vec((0..5usize, -1..4i64), 1..3),
    ) {
        let p = chars(&pattern);
        let m = p.len();
        let mut next: Vec<_> = (0..=m).map(|j| oracle::next(&p, j)).collect();
        for (j, value) in changes {
            next[j % (m + 1)] = value.min(m as i64 - 1);
        }
        check_diagnosis(&pattern, &next);
    }

    #[test]
    fn every_answer_key_agrees_with_brute_force(
        seed: u64,
        level in any_named::<Level>(),
        notation in any_named::<Notation>(),
    ) {
        for question in Worksheet::new(seed, 6, level, Default::default()).unwrap().questions {
            prop_assert_eq!(question.answer(notation), brute_force_answer(&question, notation));
            if level != Level::Easy {
                prop_assert!(brute_force_saving(&question) > 0);
            }
        }
    }
}

#[test]
fn the_longest_worksheet_repeats_no_pattern() {
    for &level in Level::ALL {
        let questions =
            Worksheet::new(1, Generator::MOST, level, Default::default()).unwrap().questions;
        let patterns: HashSet<_> =
            questions.iter().map(|question| question.search.input.pattern().source()).collect();
        assert_eq!(patterns.len(), Generator::MOST);
    }
}
