//! Students believe these words, so they are tested in four ways.
//!
//! - `samples` pins one of every kind of sentence and listing, for a person to read.
//! - `languages` checks that English and Chinese carry the same numbers and strings.
//! - `facts` checks those numbers and strings against the definitions.
//! - `pseudocode` runs the listings as they are shown.
//!
//! After rewording, run `INSTA_UPDATE=always cargo test --lib explain` and read the diff of
//! `snapshots/`. A test that relies on a phrase fails, and names it, once the phrase is gone.

mod facts;
mod languages;
mod pseudocode;
mod samples;
mod statement;

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::{Lang, Notation, Voice};
use crate::engine::tests::{any_case, search, seeded};
use crate::engine::{
    Algorithm, BuildMoment, Clock, Construction, Find, Hashing, Lane, Machine, Method, Pattern,
    Rules, Run, Step, Stop,
};

const ALL_MATCHES: Rules =
    Rules { find: Find::All, stop: Stop::TextEnd, from: 0, hashing: USUAL_HASHING };
const USUAL_HASHING: Hashing = Hashing { base: None, modulus: None };
const SMALL_MODULUS: Rules =
    Rules { hashing: Hashing { base: None, modulus: Some(11) }, ..ALL_MATCHES };
const FIRST_MATCH: Rules = Rules { find: Find::First, ..ALL_MATCHES };
const DISJOINT: Rules = Rules { find: Find::Disjoint, ..ALL_MATCHES };
const NO_ROOM: Rules = Rules { stop: Stop::NoRoom, ..ALL_MATCHES };

/// A search, but for its algorithm. Every symbol in it is one `char`.
#[derive(Clone, Debug)]
struct Case {
    text: String,
    pattern: String,
    rules: Rules,
}

impl Case {
    fn new(text: &str, pattern: &str) -> Self {
        Self { text: text.to_owned(), pattern: pattern.to_owned(), rules: ALL_MATCHES }
    }

    fn under(&self, rules: Rules) -> Self {
        Self { rules, ..self.clone() }
    }

    fn run(&self, algorithm: Algorithm) -> Run {
        Run::complete(search(&self.text, &self.pattern, algorithm, self.rules))
    }
}

/// The edge cases, some with long chains of borders, and `random` seeded ones.
fn cases(random: usize) -> Vec<Case> {
    let mut cases = vec![
        Case::new("", "a"),
        Case::new("a", "a"),
        Case::new("aba", "a"),
        Case::new("aba", "a").under(Rules { from: 2, ..ALL_MATCHES }),
        Case::new("aba", "a").under(Rules { from: 3, ..ALL_MATCHES }),
        Case::new("ab", "abc"),
        Case::new("aab", "ab").under(NO_ROOM),
        Case::new("xabcabcabdabb", "abcabd").under(NO_ROOM),
        Case::new("xabacababab", "abab").under(FIRST_MATCH),
        Case::new("aaaaaa", "aa").under(DISJOINT),
        Case::new("aaaaacaaaaaab", "aaaaaab"),
        Case::new("aabaabaaabaaab", "aabaaab"),
        Case::new("aabaax", "aabaab"),
        Case::new("3141592653", "26").under(SMALL_MODULUS),
    ];
    let strategy = any_case();
    let mut runner = TestRunner::new(seeded(1));
    for _ in 0..random {
        let (text, pattern, rules) = strategy.new_tree(&mut runner).unwrap().current();
        cases.push(Case { text, pattern, rules });
    }
    cases
}

fn voice(lang: Lang, notation: Notation) -> Voice {
    Voice { lang, notation, ..Voice::default() }
}

/// Every step of a construction.
fn construct(pattern: &Pattern, method: Method) -> Vec<BuildMoment> {
    Construction { pattern: pattern.clone(), method }.moments().collect()
}

fn lanes_at(runs: &[Run], clock: Clock, tick: Step) -> Vec<Lane<'_>> {
    runs.iter().map(|run| Lane { run, moment: run.at_tick(clock, tick).unwrap() }).collect()
}

/// The tick at which the slowest of `runs` is done.
fn last_tick(runs: &[Run], clock: Clock) -> Step {
    runs.iter().filter_map(|run| run.last_tick(clock)).max().unwrap()
}
