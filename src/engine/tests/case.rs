//! Ignoring case, against the brute force on strings in small letters.

use proptest::prelude::*;

use super::oracle::{self, chars};
use super::{any_named, seeded};
use crate::engine::*;

fn ignoring_case(text: &str, pattern: &str, algorithm: Algorithm) -> Search {
    let input = Input::parse(text, pattern).unwrap().with_case(Case::Ignored);
    Search::of(input, algorithm, Rules::default())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_events_are_those_of_the_strings_in_small_letters(
        text in "[aAéÉ]{0,30}",
        pattern in "[aAéÉ]{1,6}",
        algorithm in any_named::<Algorithm>(),
    ) {
        let [t, p] = [&text, &pattern].map(|string| chars(&string.to_lowercase()));
        let events: Vec<_> = ignoring_case(&text, &pattern, algorithm).events().collect();
        prop_assert_eq!(events, oracle::events(&t, &p, algorithm, Rules::default()));
    }
}

#[test]
fn folding_keeps_one_symbol_one() {
    let matches = |text, pattern| {
        let run = Run::complete(ignoring_case(text, pattern, Algorithm::Kmp));
        run.record().matches.iter().collect::<Vec<_>>()
    };
    assert_eq!(matches("Σσς", "σ"), [0, 1, 2]);
    assert_eq!(matches("ss ß ẞ SS", "ß"), [3, 5]);
    assert_eq!(matches("İıIi", "i"), [2, 3]);
    assert_eq!(matches("👊🏿Q\u{301}q\u{301}q", "q\u{301}"), [1, 2]);
    assert_eq!(matches("J\u{30c}", "ǰ"), [0]);
}

#[test]
fn a_pattern_is_respelt_only_if_it_has_a_letter_in_two_cases() {
    let shown =
        |pattern: &Pattern| (0..pattern.len()).map(|j| pattern.spelling(j)).collect::<String>();
    let folded = |source| Pattern::new(source).unwrap().with_case(Case::Ignored);
    assert_eq!(shown(&folded("GATTACA")), "GATTACA");
    assert_eq!(shown(&folded("Anna")), "anna");
    assert_eq!(folded("Anna").source(), "Anna");
    assert_eq!(shown(&folded("Anna").with_case(Case::Counts)), "Anna");
}
