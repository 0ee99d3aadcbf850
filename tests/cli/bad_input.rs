//! Bad input gets status 2, and a message with its cause and its remedy.

use super::*;

#[track_caller]
pub fn assert_refused(line: &str, cause: &str, remedy: &str) {
    let Ran { status, out, err } = run(line);
    assert_eq!(status, 2, "{err}");
    assert_eq!(out, "");
    assert!(err.contains(cause), "{err}");
    assert!(err.contains(remedy), "{err}");

    let chinese = run(&format!("--lang zh {line}"));
    assert_eq!(chinese.status, 2, "{}", chinese.err);
    assert!(chinese.err.lines().all(|said| !said.is_ascii()), "{}", chinese.err);
}

#[test]
fn bad_arguments_are_refused() {
    assert_refused("trace ab ''", "pattern is empty", "at least one symbol");
    assert_refused(&format!("table {}", "a".repeat(1001)), "more than 1000", "shorter");
    assert_refused("trace ab a --from 3", "position 3", "from 0 to 1");
    assert_refused("trace ab a --from 0 --notation next1", "position 0", "from 1 to 2");
    assert_refused("trace ab a --step 99", "no step 99", "from 0 to 6");
    assert_refused("trace ab a --range 5-2", "not a range", "10-20");
    assert_refused("trace --example clasic", "no example", "Did you mean classic?");
    assert_refused("trace ab a -a fast", "cannot be \"fast\"", "naive, kmp");
    assert_refused("trace ab a --step x", "cannot be \"x\"", "whole number");
    assert_refused("trace ab a --formt json", "no option --formt", "--format");
    assert_refused("trace two words a", "too many", "quotation marks");
    assert_refused("trace ab", "pattern is missing", "TEXT PATTERN");
    assert_refused("trace", "nothing to search", "--example");
    assert_refused("ab a", "needs a terminal", "kmpviz trace");
}

#[test]
fn bad_files_are_refused() {
    let folder = tempfile::tempdir().unwrap();
    let refused =
        |path: &str, cause, remedy| assert_refused(&format!("trace -f {path} a"), cause, remedy);
    refused("no-such-file", "no file no-such-file", "spelling");
    refused(".", "is a folder", "Name a file");
    refused(&file(&folder, "a.png", b"\x89PNG\r\n\x1a\n\0\0\0\r"), "binary", "plain text");
    refused(&file(&folder, "long.txt", "a".repeat(5_000_001)), "more than 5,000,000", "Split");
    if cfg!(unix) {
        refused("/dev/zero", "never ends", "a part of it");
    }
}
