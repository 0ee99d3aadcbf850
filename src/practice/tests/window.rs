//! Questions about the window searches, and worksheets of chosen kinds, against brute force.

use proptest::prelude::*;

use crate::engine::tests::oracle::{self, chars};
use crate::engine::tests::{any_case, any_named, any_window, seeded};
use crate::engine::{Event, Input, Named, Pattern, ShiftTable, SymbolTable};
use crate::explain::{Notation, Voice};
use crate::figure::Room;
use crate::practice::worksheet::{Choice, Worksheet};
use crate::practice::{Attempt, Exercise, Kind, Level, Outcome, Question, WindowAsk};

pub fn brute_force_answer(question: &Question, ask: WindowAsk, base: i64) -> Vec<i64> {
    let search = &question.search;
    let t = chars(search.input.text().source());
    let p = chars(search.input.pattern().source());
    let events = oracle::events(&t, &p, search.algorithm, search.rules);
    let symbols = (0..p.len()).filter(|&j| !p[..j].contains(&p[j])).map(|j| p[j]).chain(['?']);
    match ask {
        WindowAsk::Table(ShiftTable::GoodSuffix) => {
            (0..p.len()).map(|j| oracle::good_suffix(&p, j) as i64).collect()
        }
        WindowAsk::Table(ShiftTable::BySymbol(table)) => {
            let entry = |symbol| match table {
                SymbolTable::Last => oracle::last(&p, symbol) + base,
                SymbolTable::Horspool => oracle::horspool(&p, symbol),
                SymbolTable::Sunday => oracle::sunday(&p, symbol),
            };
            symbols.map(entry).collect()
        }
        WindowAsk::Comparisons => vec![oracle::comparisons(&events) as i64],
        WindowAsk::Hash(0) => vec![oracle::hash(&t, &p, &p, search.rules.hashing) as i64],
        WindowAsk::Slide(step, _) | WindowAsk::Hash(step) => match events[step as usize - 1] {
            Event::Jump { shift, .. } => vec![shift as i64],
            Event::Hash { hash, .. } => vec![hash as i64],
            other => panic!("nothing can be asked of {other:?}"),
        },
    }
}

#[test]
fn a_kind_that_the_pattern_gives_no_occasion_for_is_refused() {
    let choice = Choice { kinds: vec![Kind::Pointers], patterns: vec![Pattern::new("a").unwrap()] };
    assert!(matches!(Worksheet::new(1, 1, Level::Medium, choice), Err((Kind::Pointers, _))));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn only_the_answer_of_brute_force_is_right(
        (text, pattern, rules) in any_case(),
        algorithm in any_window(),
        exercise in any_named::<Exercise>(),
        notation in any_named::<Notation>(),
    ) {
        let voice = Voice { notation, ..Voice::default() };
        let input = Input::parse(&text, &pattern).unwrap();
        for question in exercise.questions(&input, algorithm, rules.hashing) {
            let right = super::brute_force_answer(&question, notation);
            for error in -1..=1 {
                let given: Vec<_> = right.iter().map(|value| value + error).collect();
                let marking = question.mark(voice, given.clone());
                prop_assert_eq!(marking.outcome == Outcome::Wrong, error != 0);
                let fields = given.iter().map(i64::to_string).collect();
                let attempt = Attempt { fields, marking: Some(marking), ..Attempt::default() };
                let card = question.card(voice, &attempt, Room::new(48, 8), 48);
                prop_assert!(card.figure.height() <= 8);
            }
        }
    }

    #[test]
    fn a_worksheet_asks_every_chosen_kind_of_every_chosen_pattern(
        seed: u64,
        level in any_named::<Level>(),
        kinds in proptest::sample::subsequence(Kind::ALL, 1..=3),
        sources in proptest::sample::subsequence(&["abab", "ababaa"], 0..=2),
    ) {
        let patterns = sources.iter().map(|&source| Pattern::new(source).unwrap()).collect();
        let count = kinds.len() * sources.len().max(1);
        let choice = Choice { kinds: kinds.clone(), patterns };
        let questions = Worksheet::new(seed, count, level, choice).unwrap().questions;
        for (number, question) in questions.iter().enumerate() {
            let notation = Notation::Next1;
            prop_assert_eq!(question.answer(notation), super::brute_force_answer(question, notation));
            if let Some(&source) = sources.get(number / kinds.len()) {
                prop_assert_eq!(question.search.input.pattern().source(), source);
            }
        }
    }
}
