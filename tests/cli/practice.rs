//! `check` and `worksheet`.

use serde_json::json;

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
fn check_shows_what_a_wrong_table_would_do() {
    let line = "check ABABAC '-1 0 0 1 2 1' --as next";
    let Ran { status, out, .. } = run(&format!("{line} --format json"));
    let report: serde_json::Value = serde_json::from_str(&out).unwrap();
    let fields = ["correct", "table", "first_wrong", "counterexample"].map(|key| &report[key]);
    assert_eq!((status, json!(fields)), (1, json!([false, "next", 5, "ABABABAC"])));
    insta::assert_snapshot!(run(line).out);
    let harmless = run("check abab -1 0 0 1 --as nextval").out;
    assert!(
        harmless.contains("It would be right as next.")
            && harmless.contains("still finds every match")
    );
}

/// This sheet is promised to stay the same in every release.
#[test]
fn a_seed_always_gives_the_same_sheet() {
    insta::assert_snapshot!(output("worksheet --seed 1977"));
}

#[test]
fn a_sheet_without_a_seed_prints_the_one_that_makes_it_again() {
    let sheet = json("worksheet --count 3 --level 3");
    assert_eq!(json(&format!("worksheet --count 3 --level HARD --seed {}", sheet["seed"])), sheet);
    assert!(
        !output("worksheet --questions-only").contains("Answer key")
            && !output("worksheet --key-only").contains("Fill in")
    );
    assert_refused("worksheet --count 0", "0 questions", "from 1 to 100");
}
