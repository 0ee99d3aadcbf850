//! The marking of inventions, against the definitions.

use super::*;
use crate::engine::tests::{oracle, strings};
use crate::engine::{Named, TableName};

#[test]
fn every_task_is_solved_by_its_solution_and_not_by_a_single_letter() {
    let mut generator = Generator::new(16);
    for _ in 0..30 {
        let round = Challenge::round(&mut generator);
        assert_eq!(round.len(), 4);
        for (challenge, &notation) in
            round.iter().flat_map(|it| Notation::ALL.iter().map(move |notation| (it, notation)))
        {
            assert!(challenge.standing(&challenge.solution, notation).is_solved(), "{challenge:?}");
            assert!(!challenge.standing("a", notation).is_solved(), "{challenge:?}");
        }
    }
}

fn is_solved(goal: Goal, pattern: &str, typed: &str) -> bool {
    let challenge =
        Challenge { goal, pattern: Pattern::new(pattern).unwrap(), solution: String::new() };
    challenge.standing(typed, Notation::Next).is_solved()
}

#[test]
fn just_the_right_answers_count() {
    let p = oracle::chars("aaab");
    for typed in &strings("abc", 1..=5) {
        let t = oracle::chars(typed);
        let [next, nextval] =
            [TableName::Next, TableName::Nextval].map(|table| oracle::table(&t, table));
        assert_eq!(is_solved(Goal::Table, "abab", typed), next == [-1, 0, 0, 1], "{typed}");

        let differing = next.iter().zip(&nextval).filter(|(a, b)| a != b).count();
        assert_eq!(is_solved(Goal::Differences(2), "a", typed), differing == 2, "{typed}");

        let cost = |window: &[char]| {
            let equal = window.iter().zip(&p).take_while(|(a, b)| a == b).count();
            (equal + 1).min(p.len())
        };
        let total: usize = t.windows(p.len()).map(cost).sum();
        assert_eq!(is_solved(Goal::NaiveCost(6), "aaab", typed), total >= 6, "{typed}");

        assert_eq!(is_solved(Goal::Fallbacks, "aaab", typed), typed.contains("aaac"), "{typed}");
    }
    assert!(is_solved(Goal::Table, "abab", "主串主👊🏿"));
    assert!(!is_solved(Goal::NaiveCost(9), "aaab", &"a".repeat(LONGEST + 1)));
}
