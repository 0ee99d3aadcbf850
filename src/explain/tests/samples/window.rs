//! Samples of what is said of the window searches.

use super::Samples;
use super::search::At::{Comparison, End, Found, Hash, JumpFrom, Start};
use super::search::{describe, narrated, reasons};
use crate::engine::Algorithm::{self, *};
use crate::engine::Clock::{self, Race, SamePlace};
use crate::engine::Step;
use crate::explain::race;
use crate::explain::tests::{Case, FIRST_MATCH, SMALL_MODULUS, lanes_at};

fn prose() -> Case {
    Case::new("a stone on a canton", "canton")
}

/// The windows at 3, 4 and 5 are spurious hits.
fn digits() -> Case {
    Case::new("31415926", "26").under(SMALL_MODULUS)
}

fn overlapping() -> Case {
    Case::new("abcabcabx", "abcab")
}

pub fn steps() -> Samples {
    narrated(&[
        ("start", BoyerMoore, prose(), Start),
        ("start", Sunday, prose(), Start),
        ("start", RabinKarp, digits(), Start),
        ("no room at all", Sunday, Case::new("a", "ab"), Start),
        ("another hash", RabinKarp, digits(), Hash(0)),
        ("an equal hash", RabinKarp, digits(), Hash(3)),
        ("spurious hit", RabinKarp, digits(), Comparison(3, 0)),
        ("match", RabinKarp, digits(), Comparison(6, 0)),
        ("match", Horspool, overlapping(), Comparison(3, 3)),
        ("match of the last symbol", Horspool, overlapping(), Comparison(0, 0)),
        ("found", Horspool, overlapping(), Found(3)),
        ("mismatch", BoyerMoore, Case::new("xxabx", "bab"), Comparison(2, 2)),
        ("mismatch", BadCharacter, Case::new("xxabx", "bab"), Comparison(2, 2)),
        ("mismatch", Horspool, Case::new("xxabx", "abab"), Comparison(1, 1)),
        ("mismatch", Sunday, prose(), Comparison(0, 0)),
        ("mismatch at the end", Sunday, Case::new("ac", "ab"), Comparison(1, 1)),
        ("end", BoyerMoore, prose(), End),
        ("end, with text left", Horspool, Case::new("xxabcx", "abc"), End),
        ("end at the first match", BoyerMoore, prose().under(FIRST_MATCH), End),
        ("end", RabinKarp, digits(), End),
    ])
}

pub fn jumps() -> Samples {
    narrated(&[
        ("a foreign symbol", BoyerMoore, Case::new("xxxxxx", "abc"), JumpFrom(2, 2)),
        ("a twin before the end", BoyerMoore, Case::new("xxaxxx", "abb"), JumpFrom(2, 2)),
        ("the suffix fits at once", BoyerMoore, Case::new("xxxaxx", "bbaa"), JumpFrom(2, 2)),
        ("the suffix wins", BoyerMoore, Case::new("xxxbabxx", "cabdab"), JumpFrom(3, 3)),
        ("after a spurious hit", RabinKarp, digits(), JumpFrom(3, 0)),
        ("the strong rule", BoyerMoore, Case::new("xxxbxxx", "abab"), JumpFrom(2, 2)),
        ("after a match", BoyerMoore, overlapping(), JumpFrom(5, 5)),
        ("after a match, no border", BoyerMoore, Case::new("abcx", "abc"), JumpFrom(3, 3)),
        ("a foreign symbol", BadCharacter, Case::new("xxxxxx", "abc"), JumpFrom(2, 2)),
        ("further right", BadCharacter, Case::new("xxxbabxx", "cabdab"), JumpFrom(3, 3)),
        ("after a match", BadCharacter, overlapping(), JumpFrom(5, 5)),
        ("a foreign symbol", Horspool, Case::new("xxcxxx", "abc"), JumpFrom(1, 1)),
        ("after a match", Horspool, overlapping(), JumpFrom(5, 5)),
        ("a known symbol", Sunday, Case::new("xxxaxx", "abc"), JumpFrom(0, 0)),
        ("at the end", Sunday, Case::new("ac", "ab"), JumpFrom(1, 1)),
        ("another hash", RabinKarp, digits(), JumpFrom(2, 0)),
        ("at the end", RabinKarp, digits(), JumpFrom(8, 2)),
    ])
}

pub fn safety() -> Samples {
    reasons(vec![
        ("by a symbol", Sunday, Case::new("xxxaxx", "abc"), JumpFrom(0, 0)),
        ("by the suffix", BoyerMoore, Case::new("xxxbabxx", "cabdab"), JumpFrom(3, 3)),
        ("nothing passed over", RabinKarp, digits(), JumpFrom(2, 0)),
    ])
}

pub fn sentences() -> Samples {
    const END: Step = 99;
    let mut samples = Samples::default();
    let mut add = |kind, case: Case, algorithms: &[Algorithm], clock: Clock, tick| {
        let runs: Vec<_> = algorithms.iter().map(|&algorithm| case.run(algorithm)).collect();
        let lanes = lanes_at(&runs, clock, tick);
        let heading = format!("{kind}: {algorithms:?}, {}, {clock:?} {tick}", describe(&case));
        samples.add(&heading, |voice| {
            let (_, status) = race::status(voice, clock, lanes.last().unwrap(), &lanes);
            format!("{}\n{status}", race::narrate(voice, clock, &lanes).text())
        });
    };
    add("level", digits(), &[Kmp, RabinKarp], Race, 1);
    add("after a hash", digits(), &[Kmp, RabinKarp], Race, 4);
    add("after another hash", digits(), &[Kmp, RabinKarp], SamePlace, 3);
    add("hashes cost too", digits(), &[Kmp, RabinKarp], Race, END);
    add("one hash for a position", Case::new("aaaaaaa", "aaab"), &[Naive, RabinKarp], Race, END);
    add("one leads", prose(), &[Kmp, BoyerMoore], Race, 3);
    add("one is done", prose(), &[Kmp, BoyerMoore], Race, 18);
    add("no window yet", prose(), &[Kmp, BoyerMoore], SamePlace, 3);
    add("some unread", prose(), &[Kmp, BoyerMoore], SamePlace, 12);
    add("a slide of one", Case::new("abab", "bb"), &[Kmp, Horspool], SamePlace, 2);
    add("a foreign symbol", Case::new("xxxxxx", "abc"), &[Kmp, Horspool], SamePlace, 3);
    add("at rest", Case::new("xxxxxx", "abc"), &[Kmp, Horspool], SamePlace, 4);
    add("rereading", Case::new("aaaaaaa", "aaa"), &[Kmp, BoyerMoore], Race, END);
    add("fewer positions", Case::new("ababbb", "bb"), &[Kmp, Horspool], SamePlace, 4);
    add("longer at a position", Case::new("aaaaaaa", "baa"), &[Kmp, Horspool], Race, 3);
    add("no room", Case::new("a", "ab"), &[Kmp, Sunday], Race, END);
    add("no window yet", prose(), &[Kmp, Sunday], SamePlace, 3);
    add("a match", overlapping(), &[Kmp, Horspool], SamePlace, 5);
    add("an equal hash", digits(), &[Kmp, RabinKarp], Race, 5);
    add("further right", Case::new("aaaaaa", "baa"), &[Kmp, BadCharacter], SamePlace, 3);
    add("past the end", prose(), &[Kmp, Sunday], Race, 2);
    add("rereading from the left", Case::new("aaaaaaa", "aaa"), &[Kmp, Sunday], Race, END);
    add("skipping", prose(), &[Kmp, BoyerMoore], Race, END);
    add("dearer positions", Case::new("aaaaaaaaaaa", "baaa"), &[Kmp, Horspool], Race, 6);
    add("by the suffix", Case::new("xxxbabxx", "cabdab"), &[Kmp, BoyerMoore], SamePlace, 6);
    add("the strong rule", Case::new("xxxbxxxxx", "abab"), &[Kmp, BoyerMoore], SamePlace, 4);
    add("both reread", Case::new("aaaaaaaa", "baaa"), &[Naive, Horspool], Race, END);
    add("after a spurious hit", digits(), &[Kmp, RabinKarp], Race, 6);
    add("failing sooner", Case::new("aaaaaaaa", "aaab"), &[Kmp, BadCharacter], Race, END);
    add("only at the end", Case::new("xxcxxx", "abc"), &[Kmp, Horspool], SamePlace, 3);
    add("fewer tries", Case::new("caacaaa", "aaa"), &[Kmp, Horspool], Race, END);
    add("a hash of letters", prose(), &[Kmp, RabinKarp], Race, 1);
    add("looking ahead", prose(), &[Kmp, Sunday], SamePlace, 6);
    add("keeping", Case::new("aaaaaaa", "aaa"), &[Kmp, Horspool], Race, 4);
    add("checking letters", Case::new("abab", "ab"), &[Kmp, RabinKarp], Race, 2);
    add("forgetting", Case::new("aabaab", "aab"), &[Naive, Horspool], Race, END);
    add("forgetting a border", overlapping(), &[Kmp, BoyerMoore], SamePlace, 5);
    add("several retries", Case::new("abacabab", "ababac"), &[Kmp, Horspool], SamePlace, 5);
    add("no hash yet", prose(), &[Kmp, RabinKarp], SamePlace, 3);
    add("a tie", Case::new("ab", "ab"), &[Kmp, Horspool], Race, END);
    add("a single lane", prose(), &[Sunday], Race, END);
    samples
}
