//! English and Chinese carry the same numbers and quoted strings, in the same order.

use proptest::prelude::*;

use super::statement::{Statement, quote_algorithms};
use super::{Case, construct, lanes_at, last_tick, voice};
use crate::engine::tests::{any_case, any_named, seeded};
use crate::engine::{Algorithm, Clock, InputError, Machine, Method, Named, Pattern, TableName};
use crate::explain::{
    Lang, Notation, Problem, Voice, construction, conventions, labels, race, safety, search,
};

/// Phrases of the sentences whose Chinese puts its values in another order, or repeats one.
/// `facts` checks that each of those values is in its right place.
const REORDERED: &[&str] = &["symbols from P[", "the longest border of"];

/// Values that only one language gives as such: the other says "one symbol", or "the empty one".
const IN_ONE_LANGUAGE: &[&str] = &["长度为 1 的", "长度为 0", "全部置 0"];

#[track_caller]
fn assert_same_values(notation: Notation, say: impl Fn(Voice) -> String) {
    let english = say(voice(Lang::En, notation));
    let chinese = say(voice(Lang::Zh, notation));
    let values = |sentence: &str| {
        let mut sentence = sentence.to_owned();
        for phrase in IN_ONE_LANGUAGE {
            sentence = sentence.replace(phrase, "");
        }
        let mut values = Statement::of(&sentence).labelled_values();
        if REORDERED.iter().any(|phrase| english.contains(phrase)) {
            values.sort();
            values.dedup();
        }
        values
    };
    assert_eq!(values(&english), values(&chinese), "\n{english}\n{chinese}");
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn in_a_search(
        (text, pattern, rules) in any_case(),
        algorithm in any_named::<Algorithm>(),
        notation in any_named::<Notation>(),
    ) {
        let run = Case { text, pattern, rules }.run(algorithm);
        assert_same_values(notation, |voice| labels::rules(voice, rules, None).join(" "));
        for moment in run.machine().moments() {
            assert_same_values(notation, |voice| search::narrate(voice, &run, &moment).text());
            let Some(jump) = moment.jump() else { continue };
            assert_same_values(notation, |voice| {
                let reasons = safety::reasons(voice, run.machine(), jump);
                let counters = labels::counters(voice, &run, &moment, Some(99));
                format!("{} {}", reasons.join(" "), counters.join(" "))
            });
        }
    }

    #[test]
    fn in_a_construction(
        pattern in "[ab]{1,8}|a{1,7}b|[ab中]{1,6}",
        method in any_named::<Method>(),
        notation in any_named::<Notation>(),
    ) {
        let pattern = Pattern::new(pattern).unwrap();
        for moment in construct(&pattern, method) {
            assert_same_values(notation, |voice| {
                let sentence = construction::narrate(voice, &pattern, &moment);
                let counters = construction::counters(voice, &pattern, &moment);
                format!("{} {}", sentence.text(), counters.join(" "))
            });
        }
    }

    #[test]
    fn in_a_race(
        (text, pattern, rules) in any_case(),
        algorithms in proptest::sample::subsequence(Algorithm::ALL, 1..=3),
        clock in any_named::<Clock>(),
        notation in any_named::<Notation>(),
    ) {
        let case = Case { text, pattern, rules };
        let runs: Vec<_> = algorithms.iter().map(|&algorithm| case.run(algorithm)).collect();
        for tick in 0..=last_tick(&runs, clock) {
            let lanes = lanes_at(&runs, clock, tick);
            assert_same_values(notation, |voice| race::status(voice, clock, &lanes[0], &lanes).1);
            assert_same_values(notation, |voice| {
                quote_algorithms(voice.lang, &race::narrate(voice, clock, &lanes).text())
            });
        }
    }
}

#[test]
fn in_what_is_said_of_tables_and_of_bad_input() {
    for &notation in Notation::ALL {
        assert_same_values(notation, labels::notation_users);
        assert_same_values(notation, |Voice { lang, .. }| {
            notation.start(lang, 9, 5).unwrap_err().text(lang)
        });
    }
    let notation = Notation::default();
    for row in 0..conventions::COUNT {
        assert_same_values(notation, |voice| conventions::narrate(voice, Some(row)).text());
    }
    for &table in TableName::ALL {
        assert_same_values(notation, |voice| labels::meaning(voice.lang, table).to_owned());
    }
    for error in [InputError::PatternTooLong, InputError::TextTooLong] {
        assert_same_values(notation, |Voice { lang, .. }| Problem::input(lang, error).text(lang));
    }
}
