//! Samples of what is said of several algorithms side by side.

use super::Samples;
use super::search::{At, border_of_two, describe};
use crate::engine::Algorithm::{self, Dfa, Kmp, Naive, Optimized, Slide, Z};
use crate::engine::Clock::{self, Race, SamePlace};
use crate::engine::{Lane, Rules, Step};
use crate::explain::race;
use crate::explain::tests::{ALL_MATCHES, Case, DISJOINT, FIRST_MATCH, NO_ROOM, lanes_at};

const END: Step = 99;

pub fn sentences() -> Samples {
    let mut samples = Samples::default();
    let mut add = |kind, case: &Case, algorithms: &[Algorithm], clock: Clock, tick| {
        let runs: Vec<_> = algorithms.iter().map(|&algorithm| case.run(algorithm)).collect();
        let lanes = lanes_at(&runs, clock, tick);
        let heading = format!("{kind}: {algorithms:?}, {}, {clock:?} {tick}", describe(case));
        samples.add_sentence(&heading, |voice| race::narrate(voice, clock, &lanes));
    };
    let borders = Case::new("abcabcabcabdx", "abcabd");
    let late_start = borders.under(Rules { from: 3, ..ALL_MATCHES });
    let retries = Case::new("aaacaaaab", "aaaab");
    add("start", &borders, &[Naive, Kmp], Race, 0);
    add("level", &late_start, &[Naive, Kmp], Race, 4);
    add(
        "level after a slide",
        &borders.under(Rules { from: 1, ..ALL_MATCHES }),
        &[Naive, Kmp],
        Race,
        2,
    );
    add("one has slid further", &Case::new("abacabac", "abab"), &[Kmp, Optimized], Race, 5);
    add("level after a match", &Case::new("aab", "a"), &[Naive, Kmp], Race, 2);
    add("apart after a match", &Case::new("abcc", "ab"), &[Naive, Kmp], Race, 3);
    add("one has gone back", &borders, &[Naive, Kmp], Race, 10);
    add("one never rereads", &borders, &[Naive, Dfa], Race, 10);
    add("one leads", &borders, &[Kmp, Dfa], Race, 9);
    add("one has slid far", &borders, &[Naive, Kmp], Race, 9);
    add(
        "a late retry",
        &Case::new(&format!("{}abac", "x".repeat(200)), "abab"),
        &[Kmp, Optimized],
        Race,
        999,
    );
    add("one still works", &borders, &[Naive, Kmp], Race, 18);
    add("several still work", &retries, &[Naive, Kmp, Optimized, Z, Slide], Race, 10);
    add("start", &borders, &[Naive, Kmp], SamePlace, 0);
    add("level", &late_start, &[Naive, Kmp], SamePlace, 4);
    add("one has paid more", &borders, &[Naive, Kmp], SamePlace, 8);
    add("i moves back", &borders, &[Naive, Kmp], SamePlace, 9);
    add("i moves back further", &borders, &[Naive, Slide], SamePlace, 9);
    add("after a match", &borders, &[Naive, Kmp], SamePlace, 12);
    add("past a match", &borders.under(DISJOINT), &[Naive, Kmp], SamePlace, 12);
    add("matches so far", &Case::new("ababab", "ab"), &[Naive, Kmp], SamePlace, 5);
    add("a retry", &borders, &[Kmp, Dfa], SamePlace, 9);
    add("needless retries", &retries, &[Kmp, Optimized], SamePlace, 4);
    add("all slide alike", &borders, &[Naive, Kmp], SamePlace, 13);
    add("a slide of one", &Case::new("bba", "a"), &[Naive, Kmp], SamePlace, 1);
    add("a second match", &Case::new("ababab", "ab"), &[Naive, Kmp], SamePlace, 4);
    add("no room", &Case::new("ab", "aa").under(NO_ROOM), &[Naive, Kmp], SamePlace, 2);
    add("reading once", &borders, &[Kmp, Dfa], SamePlace, 8);
    add("skipping positions", &borders, &[Naive, Slide], SamePlace, 8);
    add("a single lane", &borders, &[Naive], Race, END);
    add("first match", &border_of_two().under(FIRST_MATCH), &[Naive, Kmp], Race, END);
    add("a tie", &borders, &[Kmp, Z], Race, END);
    add("a winner", &retries, &[Naive, Kmp, Optimized], Race, END);
    add("optimized gains nothing", &borders, &[Naive, Kmp, Optimized], Race, END);
    samples
}

pub fn statuses() -> Samples {
    let case = border_of_two();
    let run = case.run(Kmp);
    let mut samples = Samples::default();
    let comparisons = [At::Comparison(4, 2), At::Comparison(7, 5)];
    let others = [At::Start, At::JumpFrom(7, 5), At::Found(5), At::End];
    for at in comparisons.into_iter().chain(others) {
        let lane = Lane { run: &run, moment: at.of(&run) };
        let (tone, _) = race::status(Default::default(), Race, &lane, &[lane]);
        let heading = format!("kmp, {}, {at:?} ({tone:?})", describe(&case));
        samples.add(&heading, |voice| race::status(voice, Race, &lane, &[lane]).1);
    }
    samples.add("a race with hashes", |voice| {
        race::clock_of(voice.lang, Race, &[Algorithm::RabinKarp]).to_owned()
    });
    let short = [Case::new("b", "a").run(Kmp)];
    samples.add("kmp, at the last symbol", |voice| {
        let lanes = lanes_at(&short, SamePlace, 1);
        race::status(voice, SamePlace, &lanes[0], &lanes).1
    });
    let cramped = [Case::new("abc", "abd").under(NO_ROOM).run(Kmp)];
    samples.add("kmp, out of room", |voice| {
        let lanes = lanes_at(&cramped, SamePlace, 3);
        race::status(voice, SamePlace, &lanes[0], &lanes).1
    });
    let twice = [Case::new("aa", "a").run(Naive)];
    samples.add("naive, after a match", |voice| {
        let lanes = lanes_at(&twice, Race, 2);
        race::status(voice, Race, &lanes[0], &lanes).1
    });
    let naive = [case.run(Naive)];
    for (clock, tick) in [(Race, 2), (SamePlace, 1), (SamePlace, 8), (SamePlace, 9)] {
        let lane = lanes_at(&naive, clock, tick)[0];
        let heading = format!("naive, {}, {clock:?} {tick}", describe(&case));
        samples.add(&heading, |voice| race::status(voice, clock, &lane, &[lane]).1);
    }
    samples
}
