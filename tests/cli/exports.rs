//! Lessons, and exports as far as they can be checked without the programs that read them.

use serde_json::json;

use super::bad_input::assert_refused;
use super::*;

#[test]
fn the_extension_chooses_the_format() {
    let folder = tempfile::tempdir().unwrap();
    let starts = [
        ("a.md", "# "),
        ("a.SVG", "<svg "),
        ("a.html", "<!DOCTYPE"),
        ("a.tex", "% !TEX"),
        ("a.dot", "digraph"),
        ("a.json", "{"),
    ];
    for (name, start) in starts {
        let path = file(&folder, name, "old");
        assert_eq!(output(&format!("table abab -o {path}")), "");
        let written = std::fs::read_to_string(folder.path().join(name)).unwrap();
        assert!(written.starts_with(start), "{name}");
    }
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), starts.len());
}

#[test]
fn steps_can_be_narrowed() {
    let titles = |flags| {
        output(&format!("trace aab ab --format md {flags}"))
            .lines()
            .filter_map(|line| line.strip_prefix("## Step "))
            .collect::<String>()
    };
    assert_eq!(titles(""), "012345678");
    assert_eq!(titles("--step 3"), "3");
    assert_eq!(titles("--range 2-4"), "234");
    assert_eq!(titles("--range 7-"), "78");
    assert_eq!(titles("--key-moments"), "023678");
    assert_eq!(titles("--range 6-7,1,2-3,3-4"), "123467");
    assert_refused("trace aab ab --range 1,", "is not a range", "15-20,27-28");
    assert_refused("trace aab ab --range 1,20-", "20", "8");
}

#[test]
fn highlights_fold_the_failures_at_the_first_symbol_into_one_step() {
    for algorithm in ["naive", "kmp", "optimized", "dfa", "z", "slide"] {
        let line = format!("trace xyzabxxab abc --highlights --format md -a {algorithm}");
        let out = output(&line).replace('\\', "");
        assert!(out.contains("no symbol from T[0] to T[2] is that. So 3 passes"), "{out}");
        assert!(
            out.starts_with("# ") && !out.contains("## Step 1\n") && out.contains("## Step 6\n")
        );
        assert!(out.contains("**Mismatch:** T[5]") && out.contains("**Done:**"), "{out}");
    }
    let chinese = output("trace xyzab ab --highlights --format md --lang zh --notation next1");
    assert!(chinese.replace('\\', "").contains("T[1] 到 T[3] 都不是它。所以这 3 趟"));
}

#[test]
fn hostile_text_stays_text() {
    for format in ["text", "markdown", "svg", "html", "beamer", "latex"] {
        let out = output(&format!(
            "trace --lesson tests/data/hostile.toml --range 5-6 --format {format}"
        ));
        let danger = match format {
            "svg" | "html" => "<b>&",
            "latex" | "beamer" => r"\input",
            "markdown" => "# </script>",
            _ => "\u{1b}",
        };
        assert!(out.contains("script"), "{format}");
        assert!(!out.contains(danger), "{format}");
        assert!(!out.contains('\u{1b}'), "{format}");
    }
}

#[test]
fn an_export_that_cannot_be_made_is_refused_and_spares_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let old = file(&folder, "old.html", "old");
    let long = "a".repeat(3000);
    assert_refused(&format!("trace {long} aab -o {old}"), "500 steps", "--range");
    assert_refused(&format!("trace {long} aab --format svg"), "120 symbols", "--step");
    assert_refused(&format!("table {} --format latex", &long[..61]), "60 symbols", "json");
    assert_refused(&format!("trace -f {old} a -o {old}"), "is the input", "another name");
    assert_refused(
        "trace ab a --format dot",
        "does not suit",
        "text, json, markdown, svg, html, beamer, latex",
    );
    assert_refused("trace ab a -o a.png", "names no format", "--format");
    assert_refused("trace ab a -o no/such/a.md", "folder does not exist", "another name");
    assert_eq!(std::fs::read_to_string(folder.path().join("old.html")).unwrap(), "old");
}

#[test]
fn a_lesson_is_listed_checked_and_traced() {
    let lesson = "--lesson tests/data/lesson-v1.toml";
    assert!(output(&format!("examples {lesson} --lang zh")).contains("一道考研题"));
    let done = json(&format!("trace {lesson} --example exam"));
    assert_eq!(done["matches"], json!([3]));
    assert_eq!(done["comparisons"], 6);
    let folder = tempfile::tempdir().unwrap();
    let faulty = file(&folder, "l.toml", "version = 1\n[[example]]\ntext = 'a'\npatern = 'a'");
    assert_refused(
        &format!("examples --lesson {faulty}"),
        "l.toml, line 4",
        "Did you mean pattern?",
    );
}

#[test]
fn a_finished_table_is_a_markdown_table() {
    let markdown = output("table abab --format markdown");
    assert!(markdown.contains("| next | -1 | 0 | 0 | 1 |"), "{markdown}");
    assert!(markdown.contains("| period | 2 |  | 2 |  |"), "{markdown}");
}
