//! Input as questions print it, ignoring case, and near misses.

use serde_json::json;

use super::*;

#[test]
fn every_command_keeps_what_was_given_and_says_what_may_be_meant() {
    let folder = tempfile::tempdir().unwrap();
    let from_file = format!("trace -f {} “abab”", file(&folder, "t.txt", "ababab"));
    let lines = [
        "table “abab”",
        "check “abab” 0 0 1 2",
        "trace ab “abab”",
        "compare ab “abab”",
        &from_file,
    ];
    let remark = "The pattern is taken as given, with quotation marks. Did you mean abab?";
    for line in lines {
        assert_eq!(run(line).err.matches(remark).count(), 1, "{line}");
        assert!(run(&format!("{line} --lang zh")).err.contains("是不是想输入 abab？"), "{line}");
    }
    assert_eq!(json("table 'A B A'")["pi"], json!([0, 0, 0, 0, 1]));
    assert!(run("trace S=abab ab").err.contains("The text is taken as given, with a name"));
    assert_eq!(run("trace 'a cat' cat").err, "");
}

#[test]
fn soft_masked_bases_match_when_case_is_ignored() {
    let folder = tempfile::tempdir().unwrap();
    let genome = file(&folder, "masked.fa", ">chr\nGATTACAgatt\nacaGATtaca\n");
    let more = "There would be 3 matches if case were ignored.";
    for command in ["trace", "compare"] {
        let line = format!("{command} -f {genome} GATTACA");
        assert!(output(&line).split_whitespace().collect::<Vec<_>>().join(" ").contains(more));
        let Ran { err, .. } = run(&format!("{line} --format json"));
        assert!(err.contains(more) && err.contains("--ignore-case"), "{err}");
        assert!(output(&format!("{line} --ignore-case")).contains("case ignored"));
        assert!(!run(&format!("{line} --ignore-case")).err.contains("would"));
    }
    assert_eq!(json(&format!("trace -f {genome} GATTACA"))["matches"], json!([0]));
    assert_eq!(json(&format!("trace -i -f {genome} GATTACA"))["matches"], json!([0, 7, 14]));
}

#[test]
fn typography_that_hides_a_match_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let book = file(&folder, "book.txt", "It wasn’t a dark\r\nnight.\r\n");
    let said = |pattern| run(&format!("compare -f {book} \"{pattern}\" --format json")).err;
    assert!(said("wasn't").contains("if curly quotes counted as straight."));
    assert!(said("dark night").contains("if a line end counted as a space."));
}

#[test]
fn an_example_that_ignores_case_has_the_tables_of_its_folded_pattern() {
    let folder = tempfile::tempdir().unwrap();
    let source = "version = 2\n[[example]]\ntext = ''\npattern = 'AbaB'\nignore_case = true\n";
    let lesson = file(&folder, "l.toml", source);
    assert_eq!(json(&format!("table --lesson {lesson}")), json("table abab"));
}

#[test]
fn brute_force_is_naive() {
    for name in ["bf", "BF", "brute-force"] {
        assert_eq!(output(&format!("trace aab ab -a {name}")), output("trace aab ab -a naive"));
    }
}

#[test]
fn a_table_can_ignore_case() {
    assert_eq!(json("table abAB")["pi"], serde_json::json!([0, 0, 0, 0]));
    assert_eq!(json("table abAB --ignore-case")["pi"], serde_json::json!([0, 0, 1, 2]));
    assert_eq!(
        [run("check abAB 0 0 1 2 --as pi").status, run("check abAB 0 0 1 2 --as pi -i").status],
        [1, 0]
    );
}
