use super::search;
use crate::engine::{Algorithm, Case, Find, Input, NearMiss, Obstacle, Rules, Search};

fn near_miss(text: &str, pattern: &str, rules: Rules) -> Option<NearMiss> {
    search(text, pattern, Algorithm::Kmp, rules).near_miss().cloned()
}

#[test]
fn a_near_miss_names_the_least_that_must_be_ignored() {
    use Obstacle::*;
    let cases: &[(&str, &str, &[Obstacle])] = &[
        ("AaAb", "aab", &[Case]),
        ("aab", "aAb", &[Case]),
        ("a cat", "cat ", &[OuterSpaces]),
        ("a Cat", "cat ", &[Case, OuterSpaces]),
        ("Cat cat", "cat ", &[Case]),
        ("She didn’t, Did she", "didn't", &[Quotes]),
        ("say \"a\"", "“a”", &[Quotes]),
        ("the white\nrabbit", "white rabbit", &[LineEnds]),
        ("White\r\nrabbit’s", "white rabbit's", &[Case, Quotes, LineEnds]),
        ("10\u{a0}km\n", "10 km", &[OddSpaces]),
        ("你好，Ａ", "好,a", &[Width, Case]),
        ("a cot, A", "cat", &[]),
        ("cat", " ", &[]),
        ("cat scatter", "cat ", &[]),
    ];
    for &(text, pattern, expected) in cases {
        let found = near_miss(text, pattern, Rules::default());
        let obstacles = found.map(|near_miss| near_miss.obstacles).unwrap_or_default();
        assert_eq!(obstacles, expected, "{pattern:?} in {text:?}");
    }
}

#[test]
fn further_matches_are_counted_under_the_rules_of_the_search() {
    let counts = |rules| {
        let near_miss = near_miss("Cat cat CAT", "cat", rules)?;
        Some((near_miss.found, near_miss.possible))
    };
    assert_eq!(counts(Rules::default()), Some((1, 3)));
    assert_eq!(counts(Rules { from: 1, ..Rules::default() }), Some((1, 2)));
    assert_eq!(counts(Rules { from: 9, ..Rules::default() }), None);
    assert_eq!(counts(Rules { find: Find::First, ..Rules::default() }), None);
}

#[test]
fn case_is_no_obstacle_once_it_is_ignored() {
    let input = Input::parse("DIDN’T", "didn't").unwrap().with_case(Case::Ignored);
    let search = Search::of(input, Algorithm::Kmp, Rules::default());
    assert_eq!(search.near_miss().unwrap().obstacles, [Obstacle::Quotes]);
}
