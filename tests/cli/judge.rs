//! `judge` with the only program that is sure to be there: kmpviz. `.ci/judge` has real ones.

use super::*;

#[test]
fn a_program_that_ignores_its_input_fails_with_status_1() {
    let ran = ran(&mut command(&["judge", "--format", "json", "--", BINARY, "--version"]));
    let verdict: serde_json::Value = serde_json::from_str(&ran.out).unwrap();
    assert_eq!((ran.status, &verdict["correct"]), (1, &false.into()));
    assert_eq!(verdict["fault"], "ignores_input");
    assert_eq!(verdict["expected"], serde_json::json!([4, 10, 15]));
}

#[test]
fn a_crash_shows_the_error_output() {
    let ran = ran(&mut command(&["judge", "--", BINARY, "table"]));
    assert_eq!(ran.status, 1);
    assert!(ran.out.contains("exit status 2") && ran.out.contains("kmpviz: "), "{}", ran.out);
}

#[test]
fn what_cannot_be_judged_is_status_2() {
    for (line, said) in [
        ("judge -- ./no-such-program", "cannot be started"),
        ("judge", "after --"),
        ("judge python3 kmp.py", "after --"),
        ("judge --time-limit 0 -- x", "from 0.01 to 600"),
        ("judge --prints table --table none -- x", "needs a table"),
    ] {
        let ran = run(line);
        assert!(ran.status == 2 && ran.err.contains(said), "{line}: {}", ran.err);
    }
}

#[test]
fn a_bare_word_after_judge_is_still_a_pattern() {
    assert_eq!(run("judge dg").err, run("play judge dg").err);
    assert!(run("judge --print all -- x").err.contains("--prints"));
}

#[test]
fn the_report_is_not_written_over_the_program() {
    let folder = tempfile::tempdir().unwrap();
    let program = file(&folder, "kmp.txt", "mine");
    assert_eq!(run(&format!("judge -o {program} -- python3 {program}")).status, 2);
    assert_eq!(std::fs::read_to_string(folder.path().join("kmp.txt")).unwrap(), "mine");
}
