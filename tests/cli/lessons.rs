//! One file from a lesson, and what the other commands make of a lesson's examples.

use super::bad_input::assert_refused;
use super::*;

const WEEK_3: &str = "--lesson tests/data/lesson-v2.toml";

fn markdown(flags: &str) -> String {
    output(&format!("export {flags} --format md")).replace('\\', "")
}

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    let mut rest = text;
    for part in parts {
        rest = rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in\n{rest}")).1;
    }
}

#[test]
fn a_lesson_is_told_cue_by_cue_and_each_question_before_its_answer() {
    let parts = [
        "# Week 3: KMP",
        "## Naive wastes work",
        "Count with me",
        "## The jump",
        "(2) by 4\n",
        "**Answer:** (2) by 4. AB comes to lie under AB.",
        "slide 4",
        "## Building the table",
        "The same search",
        "## At most 2n comparisons",
        "mismatches: each",
        "Hands up!",
        "**Answer:** j = 2.",
        "the set {1, 2} of exercises.\n",
    ];
    let text = markdown(WEEK_3);
    assert_in_order(&text, &parts);
    let question = text.split("## The jump").nth(1).unwrap().split("**Answer").next().unwrap();
    assert!(!question.contains("next") && !question.contains("will slide"), "{question}");
}

#[test]
fn an_example_without_cues_is_told_by_its_highlights_in_its_own_view() {
    let folder = tempfile::tempdir().unwrap();
    let example = "[[example]]\ntext = 'xyzabcabdabcabc'\npattern = 'abcabc'\n";
    let views = ["search", "table", "compare", "practice"];
    let examples = views.map(|view| format!("{example}title = '{view}'\nview = '{view}'\n"));
    let path = file(&folder, "l.toml", format!("version = 1\n{}", examples.concat()));
    let parts = [
        "## search",
        "So 3 passes fail",
        "**Mismatch:**",
        "slide 3",
        "**Found:**",
        "## table",
        "**Fill:**",
        "## compare",
        "Optimized",
        "mismatches: each",
        "## practice",
        "**Answer:** j = 2.",
    ];
    assert_in_order(&markdown(&format!("--lesson {path}")), &parts);
}

#[test]
fn the_course_is_exported_without_its_keys_and_its_source_is_a_lesson() {
    for lang in ["en", "zh"] {
        let text = markdown(&format!("--lang {lang}"));
        for words in ["Enter", "arrow key", "方向键", "Tab ", " --s"] {
            assert!(!text.contains(words), "{words}");
        }
    }
    let folder = tempfile::tempdir().unwrap();
    let path = file(&folder, "course.toml", "");
    output(&format!("export -o {path}"));
    assert_eq!(markdown(&format!("--lesson {path}")), markdown(""));
    assert_refused(&format!("export {WEEK_3} --format toml"), "toml does not suit", "beamer");
}

#[test]
fn a_lesson_that_is_too_long_to_export_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let export = |length| {
        let text = "a".repeat(length);
        let lesson = format!("version = 1\n[[example]]\ntext = '{text}'\npattern = 'ab'");
        format!("export --format beamer --lesson {}", file(&folder, "l.toml", &lesson))
    };
    assert_refused(&export(400), "more than the 300 pages", "cues");
    assert_refused(&export(10_001), "example 1 has more than 10,000", "cues");
}

#[test]
fn trace_names_the_command_for_a_table_and_compare_shows_the_lanes() {
    let said = run(&format!("trace {WEEK_3} --example build")).err;
    let command = said.lines().find_map(|line| line.split_once("shown by: kmpviz ")).unwrap().1;
    assert!(output(command).contains("copy of P"), "{command}");

    let compare = format!("compare {WEEK_3} --example proof");
    assert!(output(&compare).contains("Naive") && !output(&compare).contains("DFA"));
    assert!(output(&format!("{compare} --format json")).contains("\"dfa\""));
    assert!(!output(&format!("{compare} --format svg")).contains("--"));
}

#[test]
fn mono_leaves_only_greys_in_a_drawn_figure() {
    for (format, sign) in [("svg", "#"), ("latex", "{HTML}{"), ("beamer", "{HTML}{")] {
        let are_grey = |theme| {
            let out = output(&format!("trace abacababc abab --step 5 --format {format} {theme}"));
            let mut colours = out.split(sign).skip(1).filter(|rest| !rest.starts_with(' '));
            colours.all(|rest| rest[..2] == rest[2..4] && rest[..2] == rest[4..6])
        };
        assert!(are_grey("--theme mono") && !are_grey(""), "{format}");
    }
}

#[test]
fn a_lesson_that_is_dropped_on_the_program_is_opened() {
    let folder = tempfile::tempdir().unwrap();
    let ran =
        crate::run(&crate::file(&folder, "Week 3.TOML", "version = 2\n[[example]]\ntext = 3"));
    assert_eq!(ran.status, 2);
    assert!(ran.err.contains("line 3"), "{}", ran.err);
}
