//! `trace --passes`.

use serde_json::Value;

use super::bad_input::assert_refused;
use super::*;

#[test]
fn each_pass_has_its_marks_its_comparisons_and_its_outcome() {
    let said = ["--lang en", "--lang zh --notation next1 --format markdown"]
        .map(|flags| output(&format!("trace aabaaabaa aaab --passes {flags}")));
    insta::assert_snapshot!(said.join("\n"));
}

/// The comparisons between one jump and the next, wherever there are any.
fn passes_of_events(line: &str) -> Vec<usize> {
    let mut passes = vec![0];
    for event in output(&format!("{line} --format json")).lines() {
        match serde_json::from_str::<Value>(event).unwrap()["event"].as_str() {
            Some("match" | "mismatch") => *passes.last_mut().unwrap() += 1,
            Some("jump") => passes.push(0),
            _ => {}
        }
    }
    passes.retain(|&comparisons| comparisons > 0);
    passes
}

#[test]
fn marks_and_counts_are_those_of_the_events() {
    let wider_than_a_line = format!("{} abaabb", "abaababaabb".repeat(8));
    for input in ["aabaaabaa aaab", "aaaa aa", "'' a", "a abc", &wider_than_a_line] {
        for flags in ["-a naive", "-a kmp --find first", "-a optimized", "-a dfa", "-a slide"] {
            let line = format!("trace {input} {flags}");
            let drawn = output(&format!("{line} --passes"));
            let mut counts = Vec::new();
            for rows in drawn.lines().collect::<Vec<_>>().windows(2) {
                if rows[0].trim_start().starts_with("pass ") && rows[1].contains(['✓', '✗']) {
                    let marks = rows[1].matches(['✓', '✗']).count();
                    assert!(rows[1].contains(&format!(" {marks} comparison")), "{line}\n{drawn}");
                    counts.push(marks);
                }
            }
            assert_eq!(counts, passes_of_events(&line), "{line}\n{drawn}");
        }
    }
}

#[test]
fn a_drawing_has_a_key_to_its_shades() {
    for format in ["svg", "latex", "beamer"] {
        let drawn = output(&format!("trace aab ab --passes --format {format}"));
        assert!(drawn.contains("shaded") && drawn.contains("found at 1"), "{format}");
    }
}

#[test]
fn passes_are_those_of_a_whole_and_short_run() {
    assert_refused("trace aab ab --passes --step 1", "does not go with", "Leave one out");
    assert_refused(&format!("trace {} ab --passes", "a".repeat(1001)), "1000 symbols", "shorter");
}
