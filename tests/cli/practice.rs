//! `check` and `worksheet`.

use serde_json::{Value, json};

use super::bad_input::assert_refused;
use super::*;

#[test]
fn check_takes_values_as_one_argument_or_several() {
    for values in
        ["-1 0 0 1", "'-1 0 0 1'", "-1,0,0,1", "-1001", "-1, 0, 0, 1, 2", "'[−1，0，0，1]'"]
    {
        assert_eq!(json(&format!("check abab {values} --lang en"))["table"], "next");
    }
    assert_eq!(json("check --as NEXTVAL abab -1 0 -1 0")["correct"], true);
    assert_refused("check abab 0 0 1 0 2 --as pi", "one value too many", "Give 4 values");
    assert_eq!(run("check abab 0 0 1 2 2").status, 1);
    assert_refused("check abab 0 1", "number of values is 2", "Give 4 whole numbers");
    assert_refused("check abab 0 1 x 2", "\"x\" is not a whole number", "Give 4");
}

#[test]
fn check_reads_standard_input() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("values");
    std::fs::write(&path, "\u{feff}lps = [0, 1,\r\n 2, 1]\r\n").unwrap();
    let values = std::fs::File::open(path).unwrap();
    let Ran { status, out, .. } = ran(command_line("check aaab - --format json").stdin(values));
    let report: Value = serde_json::from_str(&out).unwrap();
    assert_eq!((status, &report["expected"]), (1, &json!([0, 1, 2, 0])));
    assert_refused("check aaab -", "number of values is 0", "Give 4");
}

#[test]
fn check_knows_tables_by_the_names_that_students_see() {
    assert_eq!(json("check ababaaab 01123422 --as next --notation next1")["table"], "next1");
    assert_eq!(json("check aacaaaa 0 0 1 0 1 2 2 --as next0")["table"], "next0");
    assert_eq!(json("check aabaaab 7 1 0 2 3 1 0 --as z")["table"], "z");
    assert_eq!(json("check aaaaaaaaaaab 01234567891011")["table"], "next1");
}

#[test]
fn a_huge_value_keeps_to_its_cell() {
    let report = run("check abab -858993460 12345 0 1").out;
    let row = report.lines().find(|line| line.contains("yours")).unwrap().replace(['[', ']'], " ");
    assert!(row.split_whitespace().eq(["yours", "-858993460", "12345", "0", "1"]), "{row}");
}

#[test]
fn check_shows_what_a_wrong_table_would_do() {
    let line = "check ABABAC '-1 0 0 1 2 1' --as next";
    let Ran { status, out, .. } = run(&format!("{line} --format json"));
    let report: Value = serde_json::from_str(&out).unwrap();
    let fields = ["correct", "table", "first_wrong", "counterexample"].map(|key| &report[key]);
    assert_eq!(status, 1);
    assert_eq!(json!(fields), json!([false, "next", 5, "ABABABAC"]));
    insta::assert_snapshot!(run(line).out);
    let harmless = run("check abab -1 0 0 1 --as nextval").out;
    assert!(harmless.contains("It would be right as next."));
    assert!(harmless.contains("still finds every match"));
}

/// The data is the JSON of release 0.1.0, less its sentences, which may improve. What a seed asks
/// is promised for every release, so the file is never made anew.
#[test]
fn every_level_asks_what_the_first_release_asked() {
    let released: Vec<Value> =
        serde_json::from_str(include_str!("../data/worksheets.json")).unwrap();
    assert_eq!(released.len(), 12);
    for pinned in released {
        let questions = pinned["questions"].as_array().unwrap();
        let line = format!(
            "worksheet --seed {} --level {} --notation {} --count {}",
            pinned["seed"],
            pinned["level"],
            pinned["notation"],
            questions.len()
        );
        let worksheet = json(&line);
        assert_eq!(worksheet["questions"].as_array().unwrap().len(), questions.len(), "{line}");
        for (index, question) in questions.iter().enumerate() {
            for (field, value) in question.as_object().unwrap() {
                let now = worksheet["questions"][index].get(field);
                assert_eq!(now, Some(value), "{line}: {field} of question {}", index + 1);
            }
        }
    }
}

#[test]
fn a_seed_always_gives_the_same_sheet() {
    insta::assert_snapshot!(output("worksheet --seed 1977"));
}

#[test]
fn a_sheet_without_a_seed_prints_the_one_that_makes_it_again() {
    let sheet = json("worksheet --count 3 --level 3");
    assert_eq!(json(&format!("worksheet --count 3 --level HARD --seed {}", sheet["seed"])), sheet);
}

#[test]
fn questions_and_key_can_be_printed_apart() {
    let questions = output("worksheet --seed 1 --questions-only");
    assert!(questions.contains("Fill in"));
    assert!(!questions.contains("Answer key"));
    let key = output("worksheet --seed 1 --key-only");
    assert!(key.contains("Answer key"));
    assert!(!key.contains("Fill in"));
}

#[test]
fn only_the_teacher_learns_the_seed() {
    let line = "worksheet --seed 98765 --count 2 --level 3 --notation pi";
    for format in ["text", "markdown", "latex"] {
        let Ran { out, err, .. } = run(&format!("{line} --questions-only --format {format}"));
        assert!(out.contains("Name:") && !out.contains("98765"), "{out}");
        let key = output(err.lines().last().unwrap().strip_prefix("kmpviz ").unwrap());
        assert_eq!(key, output(&format!("{line} --key-only")));
        assert!(key.contains("seed 98765") && !key.contains("Name:"));
    }
    assert_eq!(json(&format!("{line} --questions-only"))["seed"], 98765);
}

#[test]
fn a_worksheet_needs_a_question() {
    assert_refused("worksheet --count 0", "0 questions", "from 1 to 100");
}
