use super::search;
use crate::engine::{Algorithm, Input, InputError, MAX_PATTERN, MAX_TEXT, Rules, Run, Text};

fn matches(text: &str, pattern: &str) -> Vec<u32> {
    let find = |algorithm| Run::complete(search(text, pattern, algorithm, Rules::default()));
    let found: Vec<_> = find(Algorithm::Kmp).record().matches.iter().collect();
    assert_eq!(find(Algorithm::Dfa).record().matches.iter().collect::<Vec<_>>(), found);
    found
}

#[test]
fn a_grapheme_cluster_is_one_symbol() {
    assert_eq!(Text::new("中👊🏿e\u{301}👨‍👩‍👧\r\n").unwrap().len(), 5);
    assert_eq!(matches("👊👊🏿👊🏻👊🏿", "👊🏿"), [1, 3]);
    assert_eq!(matches("👊🏻👊🏽", "👊🏿"), [0; 0]);
}

#[test]
fn composed_and_decomposed_accents_are_equal_but_case_counts() {
    assert_eq!(matches("cafe\u{301} CAFÉ cafe café", "café"), [0, 15]);
    assert_eq!(matches("é", "e\u{301}"), [0]);
}

#[test]
fn the_limits_are_exact() {
    let error = |text: &str, pattern: &str| Input::parse(text, pattern).err();
    assert_eq!(error("a", ""), Some(InputError::EmptyPattern));
    assert_eq!(error("", &"中".repeat(MAX_PATTERN)), None);
    assert_eq!(error("", &"中".repeat(MAX_PATTERN + 1)), Some(InputError::PatternTooLong));
    assert_eq!(error(&"a".repeat(MAX_TEXT), "a"), None);
    assert_eq!(error(&"a".repeat(MAX_TEXT + 1), "a"), Some(InputError::TextTooLong));
}
