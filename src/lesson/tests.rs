//! Lessons as people write and mistype them.

use std::fs;

use encoding_rs::{GB18030, WINDOWS_1252};

use super::append::Appended;
use super::*;
use crate::engine::{Algorithm, Case, Input, Run};
use crate::explain::Lang;

#[test]
fn a_faulty_lesson_is_refused_with_its_line_and_a_remedy() {
    let example = "version = 1\n[[example]]\ntext = 'ab'\n";
    let cases = [
        (
            format!("{example}patern = 'a'"),
            "line 4: The key \"patern\" is unknown here. Did you mean pattern?",
        ),
        (format!("{example}pattern = ''"), "line 4: The pattern is empty."),
        (format!("{example}pattern = 101"), "line 4: pattern must be in quotation marks."),
        (format!("{example}pattern = “a”"), "line 4: This is not valid TOML"),
        (
            format!("{example}pattern = 'a'\nalgorithm = 'kpm'"),
            "line 5: algorithm cannot be \"kpm\".",
        ),
        (
            format!("{example}pattern = 'a'\nfrom = 9"),
            "line 5: The search cannot start at position 9",
        ),
        (format!("{example}pattern = 'a'\nstep = -1"), "line 5: step must be a whole number"),
        (
            format!("{example}pattern = 'a'\nnote.cn = 'x'"),
            "line 5: The key \"cn\" is unknown here.",
        ),
        (example.to_owned(), "line 2: This example has no pattern."),
        ("\nversion = 3\ncolour = 1".to_owned(), "line 2: The lesson has format version 3"),
        (
            format!("{example}pattern = 'a'\nignore_case = true"),
            "line 5: ignore_case needs format version 2, and this lesson has version 1. \
             At the top of the file, write: version = 2",
        ),
        (
            format!("{example}pattern = 'a'\nignore_case = 'yes'").replace('1', "2"),
            "line 5: ignore_case must be true or false",
        ),
        ("title = 'x'".to_owned(), "line 1: The lesson has no valid version."),
        (
            "version = 1\n[example]\ntext = 'a'".to_owned(),
            "line 2: The lesson has no list of examples.",
        ),
        (
            "version = 1\ntext = 'a'".to_owned(),
            "line 2: The key \"text\" is unknown here. It belongs to an example",
        ),
    ];
    for (source, expected) in cases {
        let message = parse::parse(Lang::En, "l.toml", &source).unwrap_err().text(Lang::En);
        assert!(message.starts_with(&format!("l.toml, {expected}")), "{message}");
    }
}

#[test]
fn bundled_examples_are_described_in_both_languages_and_cost_what_is_published() {
    let lesson = Lesson::bundled();
    for example in &lesson.examples {
        assert!(!example.name.is_empty());
        assert_ne!(example.title.en, example.title.zh);
        assert_ne!(example.note.en, example.note.zh);
    }
    let cost = |name, algorithm| {
        let search = lesson.examples[lesson.find(Lang::En, name).unwrap()].search();
        Run::complete(search.with_algorithm(algorithm)).frontier().comparisons
    };
    let tour: Vec<_> = Algorithm::PREFIX.iter().map(|&algorithm| cost("tour", algorithm)).collect();
    assert_eq!(tour, [41, 22, 19, 17, 20, 28]);
    assert_eq!(cost("exam", Algorithm::Kmp), 10);
    // At their worst, they pay at each of the n - m + 1 positions.
    assert_eq!(cost("boyer-moore-worst", Algorithm::BoyerMoore), 9 * 4);
    assert_eq!(cost("horspool-worst", Algorithm::Horspool), 9 * 4);
    assert_eq!(cost("horspool-worst", Algorithm::BadCharacter), 9 * 4);
    assert_eq!(cost("sunday-worst", Algorithm::Sunday), 8 * 4);
    assert!(cost("rabin-karp-worst", Algorithm::RabinKarp) > 10);
}

#[test]
fn a_lesson_past_a_limit_is_refused() {
    let read = |pattern: &str, count| {
        let example = format!("[[example]]\ntext = ''\npattern = '{pattern}'\n");
        let source = format!("version = 1\n{}", example.repeat(count));
        let lesson = parse::parse(Lang::En, "l.toml", &source);
        lesson.map(|lesson| lesson.examples.len()).map_err(|problem| problem.cause)
    };
    let long = "a".repeat(1000);
    assert_eq!(read("a", 5_000), Ok(5_000));
    assert_eq!(read(&long, 200), Ok(200));
    // The last is not even TOML, which only a parser would notice.
    for refused in [read("a", 5_001), read(&long, 201), read("'", 200_000)] {
        assert!(refused.unwrap_err().contains("at most 5000 examples, and 200,000 symbols"));
    }
}

fn lesson_v1() -> Lesson {
    parse::parse(Lang::En, "v1", include_str!("../../tests/data/lesson-v1.toml")).unwrap()
}

#[test]
fn a_lesson_of_format_1_opens_whole() {
    let lesson = lesson_v1();
    let commands: Vec<_> = lesson
        .examples
        .iter()
        .map(|example| crate::export::shell::Shell::Posix.command(example).unwrap())
        .collect();
    let expected = [
        "kmpviz play abacababc abab",
        "kmpviz play --algorithm optimized --notation next1 --find first --stop no-room --from 4 --view search --step 3 abaabaabcabaabc abaabc",
        r#"kmpviz play --view table --method definition $'主串\012' "a\\b""#,
        "kmpviz play --view compare --clock same-place --lanes naive,dfa aaaaab aab",
    ];
    assert_eq!(commands, expected);
    assert_eq!(lesson.title.zh, "第三周");
    let exam = &lesson.examples[1];
    assert_eq!(exam.name, "exam");
    assert_eq!(exam.title.en, "An exam question");
    assert_eq!(exam.note.zh, "Count before you step.");
}

fn appended(source: &str) -> Appended {
    let example = Example::bare(Input::parse("aab", "ab").unwrap());
    example.appended(Lang::En, "l.toml", source, "week 3").unwrap()
}

#[test]
fn the_first_example_starts_a_lesson() {
    let Appended { source, number } = appended(" \n");
    let expected = r#"version = 1
title = "week 3"

[[example]]
text = "aab"
pattern = "ab"
"#;
    assert_eq!(source, expected);
    assert_eq!(number, 1);
}

#[test]
fn the_version_is_raised_only_for_a_key_that_needs_it() {
    let old = "version = 1  # mine\n\n[[example]]\ntext = 'a'\npattern = 'a'\n";
    assert!(appended(old).source.starts_with(old));

    let example = Example::bare(Input::parse("aab", "Aa").unwrap().with_case(Case::Ignored));
    let raised = example.appended(Lang::En, "l.toml", old, "").unwrap().source;
    let added = "\n[[example]]\ntext = \"aab\"\npattern = \"Aa\"\nignore_case = true\n";
    assert_eq!(raised, old.replace('1', "2") + added);

    let lesson = parse::parse(Lang::En, "l.toml", &appended(&raised).source).unwrap();
    let cases: Vec<_> = lesson.examples.iter().map(|example| example.input.case()).collect();
    assert_eq!(cases, [Case::Counts, Case::Ignored, Case::Counts]);
}

#[test]
fn an_inline_list_of_examples_stays_inline() {
    let Appended { source, number } =
        appended("version = 1\nexample = [{ text = 'a', pattern = 'a' }]\n");
    let expected = r#"version = 1
example = [{ text = 'a', pattern = 'a' }, { text = "aab", pattern = "ab" }]
"#;
    assert_eq!(source, expected);
    assert_eq!(number, 2);
}

#[test]
fn an_appended_example_reads_back_and_the_old_bytes_stay() {
    let old = "version = 1  # 第一版\r\n\r\n[[example]]\r\n  text    = 'ab'\r\n  pattern = 'a'\r\n# the end\r\n";
    let utf16 = format!("\u{feff}{old}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [Vec::new(), old.into(), GB18030.encode(old).0.into(), utf16] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("l.toml");
        fs::write(&path, &bytes).unwrap();
        for example in lesson_v1().examples {
            let number = example.append_to(Lang::En, &path, None).unwrap();
            let (lesson, _) = Lesson::load(Lang::En, &path.clone().into(), None).unwrap();
            let read = &lesson.examples[number - 1];
            assert!(read.input.is_same(&example.input));
            assert_eq!(read.setup, example.setup);
            assert_eq!(read.title, example.title);
            assert_eq!(read.note, example.note);
        }
        assert!(fs::read(&path).unwrap().starts_with(&bytes));
    }
}

#[test]
fn an_example_that_the_encoding_cannot_hold_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("l.toml");
    let chinese = &lesson_v1().examples[2];
    let refusal = |lang| {
        let problem = chinese.append_to(lang, &path, Some(WINDOWS_1252)).unwrap_err();
        problem.text(lang).replace(path.to_str().unwrap(), "l.toml")
    };
    assert_eq!(
        refusal(Lang::En),
        "l.toml is in windows-1252, which cannot hold this example. \
         Save that file as UTF-8, or give another name."
    );
    assert_eq!(
        refusal(Lang::Zh),
        "l.toml 采用 windows-1252 编码，无法表示这个示例中的某些字符。\
         请先把该文件另存为 UTF-8，或换一个文件名。"
    );
    assert!(!path.exists());
}

#[test]
fn a_file_that_is_no_lesson_is_left_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.toml");
    fs::write(&path, "no lesson").unwrap();
    let problem = lesson_v1().examples[0].append_to(Lang::En, &path, None).unwrap_err();
    assert!(problem.cause.contains("not valid TOML"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "no lesson");
}
