//! Samples of the steps of each construction, and of the conventions.

use super::Samples;
use crate::engine::ShiftTable::{BySymbol, GoodSuffix};
use crate::engine::{Method, Named, Pattern, SymbolTable};
use crate::explain::tests::construct;
use crate::explain::{construction, conventions};

/// For each method: a pattern, and the steps of `kmpviz table PATTERN --steps` to show.
const STEPS: &[(Method, &str, &[usize])] = &[
    (Method::SelfMatch, "ababac", &[0, 1, 2, 3, 4, 5, 10, 11, 12, 13, 15, 17, 18, 19]),
    // The longest chain of candidates that is listed, and one longer.
    (Method::SelfMatch, "aaaaab", &[16, 18]),
    (Method::SelfMatch, "aba", &[8]),
    (Method::SelfMatch, "abc", &[6]),
    (Method::SelfMatch, "aab", &[7]),
    (Method::SelfMatch, "ab", &[6]),
    (Method::Definition, "ababa", &[0, 1, 2, 4, 5, 6, 13, 14, 15, 16, 17]),
    // As many common strings as are listed, and one more.
    (Method::Definition, "aaaaaa", &[14, 17]),
    (Method::Definition, "ab", &[7]),
    (Method::Optimized, "ababaa", &[0, 1, 8, 9, 10, 11, 12, 13]),
    (Method::Optimized, "aa", &[5]),
    (Method::Optimized, "aaa", &[5]),
    (Method::Optimized, "aaaa", &[7]),
    (Method::Optimized, "ab", &[5]),
    (Method::Dfa, "ababac", &[0, 1, 2, 3, 5, 12, 14, 15, 16, 18, 19]),
    (Method::Z, "aabaaab", &[0, 1, 3, 5, 6, 9, 11, 13, 14, 15, 16, 19, 21, 24]),
    (Method::Z, "aaaa", &[6, 11, 12]),
    (Method::Z, "abcabc", &[10]),
    (Method::Z, "abc", &[6, 7]),
    (Method::Z, "aaab", &[14]),
    (Method::Period, "abcabcab", &[0, 1, 2, 3]),
    (Method::Period, "ababab", &[3]),
    (Method::Period, "abc", &[1, 2, 3]),
    (Method::Shifts(BySymbol(SymbolTable::Last)), "abcab", &[0, 2, 4, 6]),
    (Method::Shifts(BySymbol(SymbolTable::Horspool)), "abcab", &[0, 2, 4, 5, 6]),
    (Method::Shifts(BySymbol(SymbolTable::Sunday)), "abcab", &[0, 2, 4, 6]),
    (Method::Shifts(GoodSuffix), "abab", &[0, 1, 2, 3, 5, 7, 10]),
    (Method::Shifts(GoodSuffix), "bbaa", &[3]),
    (Method::Shifts(GoodSuffix), "aa", &[2]),
    (Method::Shifts(GoodSuffix), "abc", &[4]),
];

pub fn constructions() -> Samples {
    let mut samples = Samples::default();
    for &(method, source, steps) in STEPS {
        let pattern = Pattern::new(source).unwrap();
        let moments = construct(&pattern, method);
        for &step in steps {
            let moment = &moments[step];
            let heading = format!("{source:?}, step {step}, {:?}", moment.state.last);
            samples.add_sentence(&heading, |voice| construction::narrate(voice, &pattern, moment));
        }
    }
    let pattern = Pattern::new("ababac").unwrap();
    for &method in Method::ALL {
        let end = construct(&pattern, method).pop().unwrap();
        samples.add(&format!("\"ababac\", title, goal and last counters of {method:?}"), |voice| {
            let mut phrases = vec![construction::title(voice.lang, method).to_owned()];
            phrases.push(construction::goal(voice, &pattern, method));
            phrases.push(construction::present_goal(voice, &pattern, method, &end));
            phrases.extend(construction::counters(voice, &pattern, &end));
            voice.dotted(&phrases)
        });
    }
    let pattern = Pattern::new("aba").unwrap();
    let end = construct(&pattern, Method::SelfMatch).pop().unwrap();
    samples.add("\"aba\", last goal", |voice| {
        construction::present_goal(voice, &pattern, Method::SelfMatch, &end)
    });
    samples
}

pub fn conventions() -> Samples {
    let mut samples = Samples::default();
    samples.add_sentence("the whole", |voice| conventions::narrate(voice, None));
    for row in 0..conventions::COUNT {
        samples.add_sentence(&format!("row {row}"), |voice| conventions::narrate(voice, Some(row)));
        samples.add("its derivation", |voice| conventions::all(voice.lang)[row].derivation.into());
    }
    samples
}
