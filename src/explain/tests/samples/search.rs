//! Samples of the steps of a search, its jumps, and why those are safe.

use super::Samples;
use crate::engine::Algorithm::{self, Dfa, Kmp, Naive, Optimized, Slide, Z};
use crate::engine::{self, Event, Input, Machine, Named, Rules, Run, Search, SearchMoment};
use crate::explain::tests::{ALL_MATCHES, Case, DISJOINT, FIRST_MATCH, NO_ROOM};
use crate::explain::{naive_bound, safety, search};

/// One step of a search. The pairs are `(i, j)`.
#[derive(Clone, Copy, Debug)]
pub enum At {
    Start,
    Comparison(usize, usize),
    Found(usize),
    Hash(usize),
    JumpFrom(usize, usize),
    End,
}

use At::{Comparison, End, Found, JumpFrom, Start};

impl At {
    pub fn of(self, run: &Run) -> SearchMoment {
        let is_it = |moment: &SearchMoment| match self {
            Start => true,
            Comparison(i, j) => moment.compared() == Some((i, j)),
            Found(at) => moment.event == Some(Event::Found { at }),
            At::Hash(s) => matches!(moment.event, Some(Event::Hash { at, .. }) if at == s),
            JumpFrom(i, j) => {
                moment.jump().is_some_and(|jump| (jump.from_i, jump.from_j) == (i, j))
            }
            End => moment.event == Some(Event::Done),
        };
        run.machine().moments().find(is_it).unwrap_or_else(|| panic!("the run has no {self:?}"))
    }
}

pub fn describe(case: &Case) -> String {
    let Rules { find, stop, from, .. } = case.rules;
    let strings = format!("{:?} in {:?}", case.pattern, case.text);
    if case.rules == ALL_MATCHES {
        strings
    } else {
        format!("{strings}, {}, {}, from {from}", find.name(), stop.name())
    }
}

fn heading(kind: &str, algorithm: Algorithm, case: &Case, at: At) -> String {
    format!("{kind}: {}, {}, {at:?}", algorithm.name(), describe(case))
}

/// `T[7]` fails against `P[5]`, with a border of 2 before it.
pub fn border_of_two() -> Case {
    Case::new("xxabcabcabd", "abcabd")
}

/// `T[5]` fails against `P[3]`, and KMP's retry with `P[1]` is bound to fail.
fn needless_retry() -> Case {
    Case::new("xxabacabab", "abab")
}

/// Matches at 2, 5 and 8, each with an overlap of 2.
pub fn overlapping() -> Case {
    Case::new("xxabcabcabcabx", "abcab")
}

/// With "a" `count` times matched, `T[count + 2]` fails against one more.
fn run_of(count: usize) -> Case {
    let run = "a".repeat(count);
    Case::new(&format!("xx{run}c"), &format!("{run}ab"))
}

pub fn narrated(kinds: &[(&str, Algorithm, Case, At)]) -> Samples {
    let mut samples = Samples::default();
    for (kind, algorithm, case, at) in kinds {
        let run = case.run(*algorithm);
        let moment = at.of(&run);
        let heading = heading(kind, *algorithm, case, *at);
        samples.add_sentence(&heading, |voice| search::narrate(voice, &run, &moment));
    }
    samples
}

pub fn steps() -> Samples {
    let mut samples = narrated(&[
        ("start", Kmp, border_of_two().under(Rules { from: 3, ..ALL_MATCHES }), Start),
        ("nothing to read", Kmp, Case::new("", "ab"), Start),
        ("match", Kmp, border_of_two(), Comparison(4, 2)),
        ("match after a jump", Kmp, border_of_two(), Comparison(8, 3)),
        ("match in the DFA", Dfa, border_of_two(), Comparison(4, 2)),
        ("match read before", Slide, border_of_two(), Comparison(6, 1)),
        ("match of the last symbol", Kmp, border_of_two(), Comparison(10, 5)),
        ("mismatch before i moves back", Naive, border_of_two(), Comparison(7, 5)),
        ("mismatch", Kmp, border_of_two(), Comparison(7, 5)),
        ("mismatch at once, read before", Naive, border_of_two(), Comparison(3, 0)),
        ("mismatch that keeps nothing", Kmp, Case::new("abxc", "abc"), Comparison(2, 2)),
        ("mismatch bound to happen", Kmp, needless_retry(), Comparison(5, 1)),
        ("mismatch that might have matched", Kmp, needless_retry(), Comparison(5, 0)),
        ("found", Kmp, overlapping(), Found(5)),
        ("first match", Kmp, overlapping().under(FIRST_MATCH), End),
        ("no room", Kmp, Case::new("xxabab", "abac").under(NO_ROOM), End),
        ("as many matches as are listed", Kmp, overlapping(), End),
        ("more matches than are listed", Kmp, Case::new(&"a".repeat(20), "aa"), End),
        ("a match at the text's end", Kmp, Case::new("a", "ab"), Comparison(0, 0)),
        ("near miss by case", Kmp, Case::new("A", "a"), End),
        ("a foreign symbol", Dfa, Case::new("abx", "abc"), Comparison(2, 2)),
        ("no start fits", Dfa, Case::new("abb", "abc"), Comparison(2, 2)),
        ("a retry would be futile", Optimized, Case::new("abx", "aba"), Comparison(2, 2)),
        ("every retry would be futile", Optimized, Case::new("aax", "aaab"), Comparison(2, 2)),
        ("found, with a restart", Dfa, border_of_two(), Found(5)),
        ("near miss by spaces", Kmp, Case::new("xa", "a "), End),
        ("no room", Kmp, Case::new("b", "aa"), Comparison(0, 0)),
        ("near miss by both", Kmp, Case::new("xA", "a "), End),
        ("near miss in a book", Kmp, Case::new("’\n", "' "), End),
        ("near miss by odd forms", Kmp, Case::new("ａ\t", "a "), End),
        ("more matches but for case", Kmp, Case::new("aAA", "a"), End),
    ]);
    for case in
        [border_of_two(), border_of_two().under(FIRST_MATCH), Case::new("abb", "ab").under(NO_ROOM)]
    {
        let run = case.run(Naive);
        samples.add(&heading("total", Naive, &case, End), |voice| {
            naive_bound::naive_total(voice, run.machine(), run.frontier().comparisons)
        });
    }
    samples
}

pub fn jumps() -> Samples {
    let mut samples = narrated(&[
        ("i moves back", Naive, border_of_two(), JumpFrom(7, 5)),
        ("i stays", Naive, Case::new("xxac", "ab"), JumpFrom(3, 1)),
        ("i moves on", Naive, border_of_two(), JumpFrom(3, 0)),
        ("after a match", Naive, overlapping(), JumpFrom(7, 5)),
        ("a border", Kmp, border_of_two(), JumpFrom(7, 5)),
        ("a border of one", Kmp, needless_retry(), JumpFrom(5, 3)),
        ("one symbol", Kmp, needless_retry(), JumpFrom(5, 1)),
        ("no border", Kmp, Case::new("xxabcx", "abcd"), JumpFrom(5, 3)),
        ("the first symbol failed", Kmp, needless_retry(), JumpFrom(5, 0)),
        ("after a match, with a border", Kmp, overlapping(), JumpFrom(7, 5)),
        ("after a match, without", Kmp, border_of_two(), JumpFrom(11, 6)),
        ("past a match", Kmp, overlapping().under(DISJOINT), JumpFrom(7, 5)),
        ("nothing spared", Optimized, border_of_two(), JumpFrom(7, 5)),
        ("one retry spared", Optimized, needless_retry(), JumpFrom(5, 3)),
        ("as many spared as are listed", Optimized, run_of(2), JumpFrom(4, 2)),
        ("more spared than are listed", Optimized, run_of(4), JumpFrom(6, 4)),
        ("a shorter border is kept", Optimized, Case::new("aabaax", "aabaab"), JumpFrom(5, 5)),
        ("a later symbol at the start", Dfa, Case::new("bab", "ab"), JumpFrom(0, 0)),
        ("no end starts the pattern", Dfa, Case::new("abb", "abc"), JumpFrom(2, 2)),
        ("a border is kept", Z, border_of_two(), JumpFrom(7, 5)),
        ("the others disagree", Optimized, Case::new("abx", "aba"), JumpFrom(2, 2)),
        ("the first symbol failed", Optimized, needless_retry(), JumpFrom(5, 0)),
        ("a border", Z, border_of_two(), JumpFrom(7, 5)),
        ("all spared but the last", Z, run_of(3), JumpFrom(5, 3)),
        ("the first symbol failed", Z, needless_retry(), JumpFrom(5, 0)),
        ("a border", Slide, border_of_two(), JumpFrom(7, 5)),
        ("no border", Slide, Case::new("xxabcx", "abcd"), JumpFrom(5, 3)),
        ("the first symbol failed", Slide, needless_retry(), JumpFrom(5, 0)),
        ("a prefix", Dfa, Case::new("xxababab", "ababac"), JumpFrom(7, 5)),
        ("no prefix", Dfa, Case::new("xxabcb", "abcd"), JumpFrom(5, 3)),
        ("a foreign symbol", Dfa, needless_retry(), JumpFrom(5, 3)),
        ("after a match", Dfa, overlapping(), JumpFrom(7, 5)),
    ]);
    let run = Case::new("xyzab", "ab").run(Kmp);
    samples.add_sentence("three failures of \"ab\" in \"xyzab\"", |voice| {
        search::failures(voice, run.machine(), 0..=2)
    });
    samples
}

pub fn ignoring_case() -> Samples {
    let kinds = [
        ("match in one case", Kmp, Comparison(0, 0)),
        ("match in two cases", Kmp, Comparison(1, 1)),
        ("a border", Kmp, JumpFrom(3, 3)),
        ("a prefix", Dfa, JumpFrom(3, 3)),
        ("found", Kmp, Found(2)),
    ];
    let case = Case::new("aBABAc", "Abac");
    let input = Input::parse(&case.text, &case.pattern).unwrap().with_case(engine::Case::Ignored);
    let mut samples = Samples::default();
    for (kind, algorithm, at) in kinds {
        let run = Run::complete(Search::of(input.clone(), algorithm, case.rules));
        let heading = heading(kind, algorithm, &case, at);
        samples.add_sentence(&heading, |voice| search::narrate(voice, &run, &at.of(&run)));
    }
    samples
}

pub fn safety() -> Samples {
    reasons(vec![
        ("naive", Naive, border_of_two(), JumpFrom(7, 5)),
        ("nothing passed over", Kmp, run_of(3), JumpFrom(5, 3)),
        ("ruled out by what matched", Kmp, border_of_two(), JumpFrom(7, 5)),
        ("past a match", Kmp, overlapping().under(DISJOINT), JumpFrom(7, 5)),
        ("one passed over", Kmp, needless_retry(), JumpFrom(5, 3)),
        ("one ruled out by the mismatch", Optimized, needless_retry(), JumpFrom(5, 3)),
        ("several ruled out by it", Optimized, run_of(5), JumpFrom(7, 5)),
        ("ruled out by the text symbol", Dfa, needless_retry(), JumpFrom(5, 3)),
    ])
}

pub fn reasons(kinds: Vec<(&str, Algorithm, Case, At)>) -> Samples {
    let mut samples = Samples::default();
    for (kind, algorithm, case, at) in kinds {
        let run = case.run(algorithm);
        let jump = at.of(&run).jump().unwrap();
        samples.add(&heading(kind, algorithm, &case, at), |voice| {
            safety::reasons(voice, run.machine(), jump).join("\n")
        });
    }
    samples
}
