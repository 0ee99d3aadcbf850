//! Samples of names, counters and what is said about bad input.

use super::Samples;
use super::search::{At, describe, overlapping};
use crate::engine::{Algorithm, Clock, InputError, Named, Rules, ShiftTable, Stop, TableName};
use crate::explain::tests::{ALL_MATCHES, Case, DISJOINT, FIRST_MATCH};
use crate::explain::{Problem, Voice, labels, race};

/// What `name` calls each value of `T`.
fn each<T: Named>(voice: Voice, name: impl Fn(T) -> &'static str) -> String {
    let pairs: Vec<_> =
        T::ALL.iter().map(|&value| format!("{}: {}", value.name(), name(value))).collect();
    voice.dotted(&pairs)
}

pub fn labels() -> Samples {
    let mut samples = Samples::default();
    samples.add("algorithms", |voice| each(voice, |of| labels::algorithm(voice.lang, of)));
    samples.add("in a sentence", |voice| each(voice, |of| labels::subject(voice.lang, of)));
    samples.add("their tables", |voice| {
        each(voice, |of| labels::table_of(of, voice.notation).map_or("none", TableName::name))
    });
    samples.add("tables", |voice| each(voice, labels::table));
    samples.add("clocks", |voice| each::<Clock>(voice, |of| race::clock(voice.lang, of)));
    samples.add("notation", labels::notation_users);
    for rules in [ALL_MATCHES, DISJOINT, Rules { stop: Stop::NoRoom, from: 1, ..FIRST_MATCH }] {
        let heading = format!("{:?}, {:?}, from {}", rules.find, rules.stop, rules.from);
        samples.add(&heading, |voice| voice.dotted(&labels::rules(voice, rules, None)));
    }
    for &table in TableName::ALL {
        samples.add(table.name(), |voice| labels::meaning(voice.lang, table).to_owned());
    }
    for &table in ShiftTable::ALL {
        samples.add(table.name(), |voice| labels::shift_meaning(voice, table));
    }
    let hasher = overlapping().run(Algorithm::RabinKarp).machine().hasher;
    samples.add("hashing", |voice| labels::hashing(voice.lang, hasher));
    add_counters(&mut samples);
    samples
}

fn add_counters(samples: &mut Samples) {
    let kinds = [
        (Algorithm::Kmp, overlapping(), At::Start, None),
        (Algorithm::Slide, overlapping(), At::Found(5), Some(12_345)),
        (Algorithm::Naive, overlapping(), At::End, None),
        (Algorithm::Kmp, Case::new("xxababababa", "aba"), At::End, Some(20)),
        (Algorithm::Kmp, Case::new("abab", "ab"), At::Comparison(3, 1), Some(5)),
        (Algorithm::Sunday, overlapping(), At::End, None),
        (Algorithm::RabinKarp, overlapping(), At::End, None),
    ];
    for (algorithm, case, at, naive) in kinds {
        let run = case.run(algorithm);
        let moment = at.of(&run);
        let heading = format!("{}, {}, {at:?}, naive {naive:?}", algorithm.name(), describe(&case));
        samples.add(&heading, |voice| voice.dotted(&labels::counters(voice, &run, &moment, naive)));
    }
}

pub fn problems() -> Samples {
    let mut samples = Samples::default();
    for error in [InputError::EmptyPattern, InputError::PatternTooLong, InputError::TextTooLong] {
        samples.add(&format!("{error:?}"), |Voice { lang, .. }| {
            Problem::input(lang, error).text(lang)
        });
    }
    samples.add("position 9 of 5 symbols", |Voice { lang, notation, .. }| {
        notation.start(lang, 9, 5).unwrap_err().text(lang)
    });
    samples.add("a modulus of 0", |Voice { lang, .. }| {
        Problem::hash_number(lang, "--modulus").text(lang)
    });
    for given in ["Optimised", "fast"] {
        samples.add(&format!("the algorithm {given:?}"), |voice| {
            Problem::choose::<Algorithm>(voice.lang, given)
        });
    }
    samples
}
