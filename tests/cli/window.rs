//! The window searches on the command line.

use serde_json::{Value, json};

use super::*;
use crate::bad_input::assert_refused;

#[test]
fn a_trace_of_rabin_karp_has_its_hashes() {
    let trace = output("trace 1526 26 -a rk --modulus 11 --format json");
    let events: Vec<Value> = trace.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(events[0], json!({ "event": "hash", "at": 0, "hash": 15 % 11, "equal": true }));
    assert_eq!(events[3], json!({ "event": "hash", "at": 1, "hash": 52 % 11, "equal": false }));
    let done = json!({ "event": "done", "matches": [2], "comparisons": 3, "spurious": 1 });
    assert_eq!(events.last(), Some(&done));
    assert_refused("trace 1526 26 -a rk --modulus 0", "out of range", "from 1 to");
}

#[test]
fn its_passes_name_their_hashes() {
    let passes = output("trace --example rabin-karp --passes");
    assert!(passes.contains(&format!("hash {}, not {}", 271 % 11, 182 % 11)));
    assert_eq!(passes.matches("a spurious hit").count(), 1);
    assert!(output("table ab -a rk").contains("needs no table"));
}

#[test]
fn compare_counts_hashes_apart() {
    insta::assert_snapshot!(output("compare --example boyer-moore --lanes all"));
}

#[test]
fn every_figure_of_a_window_search_is_exported() {
    for name in ["good-suffix", "horspool", "sunday", "rabin-karp"] {
        for format in ["text", "markdown", "svg", "html", "latex", "beamer"] {
            let figure = output(&format!("trace --example {name} --step 4 --format {format}"));
            assert!(figure.contains("text"), "{name} {format}");
        }
    }
    assert!(output("export --beyond --format markdown").contains("spurious hit"));
}

#[test]
fn a_worksheet_takes_kinds_and_patterns() {
    let line = "worksheet --seed 3 --count 4 --kinds horspool,good-suffix,sunday-shift,hash";
    insta::assert_snapshot!(output(line));
    let key = output("worksheet --count 1 --kinds good-suffix --pattern abab --key-only");
    assert!(key.split_whitespace().collect::<String>().contains("2241"), "{key}");
    assert_refused("worksheet --kinds pointers --pattern a", "pointers", "--kinds");
}
