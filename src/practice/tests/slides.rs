//! What is said about a slide, against the strings themselves.

use crate::engine::tests::oracle::chars;
use crate::engine::tests::strings;
use crate::engine::{Algorithm, Input};
use crate::explain::Voice;
use crate::figure::{Element, Room};
use crate::practice::{Attempt, Exercise, Question};

/// The verdict on `j`, and the reason.
fn feedback(question: &Question, j: i64) -> String {
    let voice = Voice::default();
    let marking = Some(question.mark(voice, vec![j]));
    let attempt = Attempt { fields: vec![j.to_string()], marking, ..Attempt::default() };
    let card = question.card(voice, &attempt, Room::new(80, 12), 80);
    let [Element::Sentence(reason)] = &card.details[..] else { panic!("no reason") };
    format!("{} {}", card.sentence.text(), reason.text())
}

fn check(question: &Question, t: &[char], p: &[char]) {
    let jump = question.ask.jump().unwrap();
    let (i, matched) = (jump.from_i, jump.from_j);
    let is_optimized = question.search.algorithm == Algorithm::Optimized;
    // The rule as the question states it.
    let fits = |&j: &usize| p[..j] == t[i - j..i] && !(is_optimized && p[j] == p[matched]);
    let right = (0..matched).rev().find(fits);
    let right_j = right.map_or(-1, |j| j as i64);

    for j in -1..matched as i64 {
        let said = feedback(question, j);
        let says = |phrase: &str| said.contains(phrase);
        assert!(!says("table") && !says("next"), "{said}");
        assert_eq!(said.starts_with("Right"), j == right_j, "{said}");
        assert_eq!(said.starts_with("Too short"), j > right_j, "{said}");
        let Some(kept) = right else {
            assert!(says(&format!("slides past T[{i}]")), "{said}");
            continue;
        };
        assert!(says(&format!("P[{kept}] is under T[{i}]")), "{said}");
        let border: String = p[..kept].iter().collect();
        let is_longest = (kept + 1..matched).all(|len| p[..len] != t[i - len..i]);
        let calls_it_longest = says(&format!("starts and ends with \"{border}\", and nothing"));
        assert_eq!(calls_it_longest, is_longest && kept > 0, "{said}");
        if j < right_j {
            let start = i - kept;
            assert!(says(&format!("try the pattern at T[{start}]")), "{said}");
            assert_eq!(says(&format!("ends with \"{border}\", as")), kept > 0, "{said}");
            assert_eq!(says("A whole match"), t[start..].starts_with(p), "{said}");
            assert_eq!(says(&format!("P[{kept}] will fail at T[{i}]")), t[i] != p[kept], "{said}");
            assert_eq!(says("plain KMP"), p[kept] == p[matched], "{said}");
        }
    }
}

#[test]
fn feedback_on_every_slide_is_true_and_needs_no_table() {
    let text = "aabaabaaabababbabacaabbaab";
    for pattern in strings("ab", 2..=5) {
        let input = Input::parse(text, &pattern).unwrap();
        for algorithm in [Algorithm::Kmp, Algorithm::Optimized] {
            for question in Exercise::Predict.questions(&input, algorithm, Default::default()) {
                check(&question, &chars(text), &chars(&pattern));
            }
        }
    }
}
