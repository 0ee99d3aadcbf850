//! What the commands print.

use std::io::Read;
use std::process::Stdio;

use serde_json::json;

use super::*;

#[test]
fn trace_streams_one_json_line_for_each_event() {
    let expected = r#"{"event":"match","i":0,"j":0}
{"event":"mismatch","i":1,"j":1}
{"event":"jump","i":1,"j":0,"shift":1}
{"event":"match","i":1,"j":0}
{"event":"match","i":2,"j":1}
{"event":"found","at":1}
{"event":"jump","i":3,"j":0,"shift":2}
{"event":"done","matches":[1],"comparisons":4}
"#;
    assert_eq!(output("trace aab ab --format json"), expected);
    assert_eq!(output("--notation NEXT1 --format JSON trace aab ab"), expected);
}

#[test]
fn trace_draws_a_step_as_the_screen_does() {
    insta::assert_snapshot!(output("trace --example classic --step 16"));
}

#[test]
fn the_starting_position_follows_the_notation() {
    assert_eq!(json("trace abab ab --from 1")["matches"], json!([2]));
    assert_eq!(json("trace abab ab --from 1 --notation next1")["matches"], json!([0, 2]));
}

#[test]
fn table_has_a_key_for_each_table() {
    let expected = json!({
        "next": [-1, 0, 0, 1], "nextval": [-1, 0, -1, 0], "after_match": 2,
        "next1": [0, 1, 1, 2], "nextval1": [0, 1, 0, 1], "pi": [0, 0, 1, 2], "pi_minus_1": [-1, -1, 0, 1],
        "z": [0, 0, 2, 0], "sp": [0, 0, 0, 2], "dfa": { "a": [1, 1, 3, 1, 3], "b": [0, 2, 0, 4, 0] },
        "period": 2, "last": { "a": 2, "b": 3 }, "horspool": { "a": 1, "b": 2 },
        "sunday": { "a": 2, "b": 1 }, "good_suffix": [2, 2, 4, 1],
    });
    assert_eq!(json("table abab"), expected);
    insta::assert_snapshot!(output("table abab"));
}

#[test]
fn every_listed_example_can_be_traced() {
    let listed = json("examples");
    assert!(listed["examples"].as_array().unwrap().len() >= 15);
    for example in listed["examples"].as_array().unwrap() {
        assert_eq!(json(&format!("trace --example {}", example["name"]))["event"], "done");
    }
}

#[test]
fn a_file_may_stand_for_the_text_even_if_the_pattern_is_a_command() {
    let folder = tempfile::tempdir().unwrap();
    let path = file(&folder, "t.txt", "a table\r\n");
    assert_eq!(json(&format!("trace -f {path} table"))["matches"], json!([2]));
    assert!(run(&format!("-f {path} table")).err.contains("needs a terminal"));
}

#[test]
fn flags_win_over_the_environment() {
    let step = |flags: &[&str]| {
        let mut command = command(&[&["trace", "ab", "b", "--step", "1"], flags].concat());
        ran(command.env("KMPVIZ_LANG", "zh_CN").env("KMPVIZ_NOTATION", "next1")).out
    };
    assert!(step(&[]).contains("失配：T[1]"));
    assert!(step(&["--lang=EN", "--notation", "lps"]).contains("Mismatch: T[0]"));
}

#[test]
fn no_escape_sequence_reaches_a_pipe() {
    for format in ["text", "json"] {
        let out = ran(&mut command(&["table", "a\x1b[2J\u{9b}\u{202e}", "--format", format])).out;
        assert!(out.contains("nextval"), "{out}");
        assert!(!out.contains(['\x1b', '\u{9b}', '\u{202e}']), "{out}");
    }
}

#[test]
fn a_closed_pipe_is_success() {
    let text = "a".repeat(20_000);
    let mut child = command(&["trace", &text, "aab"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!(ended.status.code(), Some(0));
    assert_eq!(ended.stderr, b"");
}

#[test]
fn help_has_examples_in_both_languages() {
    assert!(output("--help").contains("Examples:\n  kmpviz learn\n"));
    assert!(output("trace --lang zh --help").contains("从文件读取主串"));
    assert_eq!(output("--version"), format!("kmpviz {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn table_prints_a_construction_step_by_step() {
    let steps = output("table abab --steps");
    assert!(steps.contains("Step 0"));
    assert!(steps.contains("next[3] = 1."));
    let optimized = output("table abab --steps --method NEXTVAL");
    assert!(optimized.contains("nextval[2] = nextval[0] = -1"));

    let key_moments = output("table abab --key-moments");
    assert!(key_moments.contains("next[3] = 1."));
    assert!(steps.contains("Mismatch"));
    assert!(!key_moments.contains("Mismatch"));
}

#[test]
fn compare_counts_all_six_algorithms() {
    let line = format!("compare {}b aaaaab", "a".repeat(29));
    let totals = json(&line);
    let counts =
        [("naive", 165), ("slide", 150), ("kmp", 54), ("optimized", 54), ("z", 54), ("dfa", 30)];
    for (algorithm, comparisons) in counts {
        assert_eq!(totals[algorithm]["comparisons"], comparisons, "{algorithm}");
        assert_eq!(totals[algorithm]["matches"], json!([24]), "{algorithm}");
    }
    insta::assert_snapshot!(output(&line));
}

#[test]
fn compare_counts_to_the_first_match_as_exams_do() {
    let totals = json("compare aabaaaba aaab");
    let counts = |algorithm: &str| {
        ["comparisons", "comparisons_to_first_match", "passes", "passes_to_first_match"]
            .map(|field| totals[algorithm][field].as_u64().unwrap())
    };
    assert_eq!(counts("kmp"), [10, 9, 5, 4]);
    assert_eq!(counts("optimized"), [8, 7, 3, 2]);
    assert!(json("compare aa b")["kmp"]["comparisons_to_first_match"].is_null());

    let positions: Vec<_> = (0..20).map(|at| at.to_string()).collect();
    assert!(output(&format!("compare {} a", "a".repeat(20))).contains(&positions.join(", ")));
}

#[test]
fn completions_and_the_manual_know_every_command() {
    for line in ["completions bash", "completions ZSH", "completions fish", "man"] {
        let out = output(line);
        for word in ["trace", "worksheet", "notation"] {
            assert!(out.contains(word), "{line}: {word}");
        }
        assert!(!out.contains('\x1b'), "{line}");
    }
    assert!(output("man --lang zh").contains("退出状态"));
}

#[test]
fn a_search_that_nearly_matches_says_so() {
    let ending = |strings| {
        output(&format!("trace {strings}")).split("Done:").last().unwrap().replace("\n ", " ")
    };
    assert!(ending("'a Cat' cat").contains("if case were ignored"));
    assert!(ending("'a cat' 'cat '").contains("no spaces around it"));
    assert!(ending("'a Cat' 'cat '").contains("case were ignored and it had no spaces"));
    assert!(ending("'a Cat' cat").contains("would"));
    assert!(!ending("'a Cat' dog").contains("would"));
    assert!(!ending("'a Cat' cat --from 3").contains("would"));
}

#[test]
fn every_spelling_of_a_file_gives_the_same_matches() {
    let folder = tempfile::tempdir().unwrap();
    let text = "你好\r\n你好你好\r\n";
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    let gbk = encoding_rs::GBK.encode(text).0.into_owned();
    for bytes in [
        text.into(),
        format!("\u{feff}{text}").into(),
        text.replace('\n', "").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        gbk.clone(),
    ] {
        let path = file(&folder, "t.txt", bytes);
        assert_eq!(json(&format!("trace -f {path} 你好"))["matches"], json!([0, 3, 5]));
    }
    let path = file(&folder, "t.txt", gbk);
    assert!(run(&format!("compare -f {path} 你")).err.contains("GB18030, a guess; --encoding"));
}

#[test]
fn a_fasta_file_is_searched_one_record_at_a_time() {
    let folder = tempfile::tempdir().unwrap();
    let fasta = file(&folder, "g.txt", ">one\nAC\nGT\n>two\nAACG\n");
    assert_eq!(json(&format!("trace -f {fasta} CG"))["matches"], json!([1]));
    assert_eq!(json(&format!("trace -f {fasta} CG --record two"))["matches"], json!([2]));
}

/// The numbers in the first row of `page` that has `label`.
fn row(page: &str, label: &str) -> Vec<i64> {
    let rest = page.lines().find_map(|line| line.trim().strip_prefix(label)).expect(page);
    rest.split_whitespace().map(|number| number.parse().expect(page)).collect()
}

#[test]
fn table_leads_with_the_readers_own_table_and_fits_a_screen() {
    for (options, label, entries) in [
        ("", "next ", [-1, 0, 0, 1, 1, 2, 0, 1]),
        ("--notation next1", "next ", [0, 1, 1, 2, 2, 3, 1, 2]),
        ("--notation next1 -a nextval", "nextval ", [0, 1, 0, 2, 1, 3, 0, 2]),
        ("--notation pi", "pi ", [0, 0, 1, 1, 2, 0, 1, 0]),
        ("-a dfa", "a ", [1, 1, 3, 4, 1, 3, 7, 1]),
    ] {
        for lang in ["en", "zh"] {
            let line = format!("table abaabcac {options} --lang {lang}");
            let page = output(&line);
            assert_eq!(row(page.lines().nth(3).unwrap(), label)[..8], entries, "{page}");
            assert!(page.lines().count() < 24, "{page}");
        }
    }
    assert!(!output("table abab").contains("pi_minus_1"));
    assert_eq!(row(&output("table abab --all"), "pi_minus_1"), [-1, -1, 0, 1]);
}

#[test]
fn the_slides_in_table_are_those_of_the_search() {
    let pattern = "abaabaac";
    for algorithm in ["kmp", "optimized", "z"] {
        let first_slide = |j| {
            let text = format!("{}xxxxxxxxx", &pattern[..j]);
            let trace = output(&format!("trace {text} {pattern} -a {algorithm} --format json"));
            let jump = trace.lines().find(|line| line.contains("jump")).unwrap();
            serde_json::from_str::<serde_json::Value>(jump).unwrap()["shift"].as_i64().unwrap()
        };
        let slides: Vec<_> = (0..pattern.len()).map(first_slide).collect();
        assert_eq!(row(&output(&format!("table {pattern} -a {algorithm}")), "slide "), slides);
    }
}
