//! Files as people save them, and lessons as people mistype them.

use encoding_rs::{BIG5, Encoding, GB18030, WINDOWS_1252};

use super::decode::{Decoded, Evidence};
use super::*;
use crate::engine::{Algorithm, Named, Run};
use crate::explain::Lang;

fn decoded(bytes: &[u8]) -> Result<Decoded, String> {
    Decoded::of(Lang::En, "f", bytes.to_vec(), None).map_err(|problem| problem.text(Lang::En))
}

fn assert_guessed(text: &str, encoding: &'static Encoding) {
    let read = decoded(&encoding.encode(text).0).unwrap();
    assert_eq!((read.text.as_str(), read.evidence), (text, Evidence::Guess));
}

#[test]
fn legacy_encodings_are_guessed_even_from_a_few_bytes() {
    for text in [
        "你好你好",
        "你好",
        "中",
        "KMP算法",
        "主串 abab 模式串",
        "四是四，十是十。\n",
        "𠮷野家的🎻",
    ] {
        assert_guessed(text, GB18030);
    }
    for text in [
        "café",
        "naïve résumé",
        "Größe",
        "ação e coração",
        "déjà vu à Paris",
        "it’s “fine” – €5",
        "señor",
        "Ångström",
    ] {
        assert_guessed(text, WINDOWS_1252);
    }
    assert_guessed("字串比對是電腦科學中最基本的問題之一，我們在這裡學習。", BIG5);
}

#[test]
fn utf16_is_read_in_both_orders_with_and_without_a_mark() {
    for text in ["abab", "主串 abab 🎻\n", "字符串匹配是计算机科学的基本问题"] {
        for mark in ["\u{feff}", ""] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<_> =
                    format!("{mark}{text}").encode_utf16().flat_map(order).collect();
                assert_eq!(decoded(&bytes).unwrap().text, text);
            }
        }
    }
}

#[test]
fn binary_files_and_damaged_utf8_are_refused() {
    for bytes in [&b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"[..], &[0; 64], b"\x7fELF\x02\x01\x01\0\0\0"] {
        assert!(decoded(bytes).err().unwrap().contains("binary"));
    }
    let text = "主串和模式串".as_bytes();
    assert!(decoded(&text[..text.len() - 1]).err().unwrap().contains("not valid UTF-8"));
}

fn loaded(name: &str, content: &str, layout: Layout) -> Result<(String, usize), String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, content).unwrap();
    let file = TextFile { origin: path.into(), encoding: None, layout };
    let (input, remarks) = file.load(Lang::En, "a").map_err(|problem| problem.text(Lang::En))?;
    Ok((input.text().source().to_owned(), remarks.len()))
}

#[test]
fn every_line_end_is_one_symbol_and_the_last_is_dropped() {
    for content in ["a\nb\n\n", "a\r\nb\r\n\r\n", "\u{feff}a\rb\r\r"] {
        assert_eq!(loaded("t.txt", content, Layout::Detect), Ok(("a\nb\n".to_owned(), 0)));
    }
}

#[test]
fn fasta_gives_one_record_without_its_header_and_line_breaks() {
    let fasta = ">one first\r\nACG\r\nT\r\n\r\n>two\r\nGG\r\nCC\r\n";
    let record = |name: &str| loaded("t.txt", fasta, Layout::Record(name.to_owned()));
    assert_eq!(loaded("t.txt", fasta, Layout::Detect), Ok(("ACGT".to_owned(), 1)));
    assert_eq!(
        (record("two"), record("2")),
        (Ok(("GGCC".to_owned(), 1)), Ok(("GGCC".to_owned(), 1)))
    );
    assert!(record("3").unwrap_err().contains("from 1 to 2"));
    assert_eq!(loaded("t.FA", "AC GT\nAA\n", Layout::Detect), Ok(("ACGTAA".to_owned(), 1)));
    assert_eq!(loaded("t.fa", ">x\nAC\n", Layout::Plain), Ok((">x\nAC".to_owned(), 0)));
    assert_eq!(loaded("t.txt", "> quoted\nnot a sequence.", Layout::Detect).unwrap().1, 0);
}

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
        ("\nversion = 2\ncolour = 1".to_owned(), "line 2: The lesson has format version 2"),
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
        let message = lesson_file::parse(Lang::En, "l.toml", &source).unwrap_err().text(Lang::En);
        assert!(message.starts_with(&format!("l.toml, {expected}")), "{message}");
    }
}

#[test]
fn bundled_examples_are_described_in_both_languages_and_cost_what_is_published() {
    let lesson = Lesson::bundled();
    for example in &lesson.examples {
        assert!(
            !example.name.is_empty()
                && example.title.en != example.title.zh
                && example.note.en != example.note.zh
        );
    }
    let cost = |name, algorithm| {
        let search = lesson.examples[lesson.find(Lang::En, name).unwrap()].search();
        Run::complete(search.with_algorithm(algorithm)).frontier().comparisons
    };
    assert_eq!(
        Algorithm::ALL.iter().map(|&a| cost("tour", a)).collect::<Vec<_>>(),
        [41, 22, 19, 17, 20, 28]
    );
    assert_eq!(cost("exam", Algorithm::Kmp), 10);
}

fn lesson_v1() -> Lesson {
    lesson_file::parse(Lang::En, "v1", include_str!("../../tests/data/lesson-v1.toml")).unwrap()
}

#[test]
fn a_lesson_of_format_1_opens_whole() {
    let lesson = lesson_v1();
    let commands: Vec<_> =
        lesson.examples.iter().map(|example| example.command().unwrap()).collect();
    let expected = [
        "kmpviz play abacababc abab",
        "kmpviz play --algorithm optimized --notation next1 --find first --stop no-room --from 4 --view search --step 3 abaabaabcabaabc abaabc",
        r#"kmpviz play --view table --method definition $'主串\012' "a\\b""#,
        "kmpviz play --view compare --clock same-place --lanes naive,dfa aaaaab aab",
    ];
    assert_eq!(commands, expected);
    let exam = &lesson.examples[1];
    assert_eq!(
        [&lesson.title.zh, &exam.name, &exam.title.en, &exam.note.zh],
        ["第三周", "exam", "An exam question", "Count before you step."]
    );
}

#[test]
fn an_appended_example_reads_back_and_the_old_bytes_stay() {
    let old = "version = 1  # 第一版\r\n\r\n[[example]]\r\n  text    = 'ab'\r\n  pattern = 'a'\r\n# the end\r\n";
    let utf16 = format!("\u{feff}{old}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [Vec::new(), old.into(), GB18030.encode(old).0.into(), utf16] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("l.toml");
        std::fs::write(&path, &bytes).unwrap();
        for example in lesson_v1().examples {
            let number = example.append_to(Lang::En, &path, None).unwrap();
            let read = Lesson::load(Lang::En, &path.clone().into(), None)
                .unwrap()
                .0
                .examples
                .remove(number - 1);
            assert!(read.input.is_same(&example.input));
            assert_eq!(
                (read.setup, read.title, read.note),
                (example.setup, example.title, example.note)
            );
        }
        assert!(std::fs::read(&path).unwrap().starts_with(&bytes));
    }
}

#[test]
fn a_failed_write_leaves_the_old_file_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.toml");
    std::fs::write(&path, "no lesson").unwrap();
    assert!(lesson_v1().examples[0].append_to(Lang::En, &path, None).is_err());
    assert!(
        write::atomically(Lang::En, &path, |out| out
            .write_all(&[0; 99_999])
            .and(Err(std::io::ErrorKind::StorageFull.into())))
        .is_err()
    );
    assert_eq!(
        (std::fs::read(&path).unwrap(), std::fs::read_dir(&folder).unwrap().count()),
        (b"no lesson".to_vec(), 1)
    );
}

#[cfg(unix)]
#[test]
fn a_shell_reads_the_command_back_exactly() {
    for text in ["", "-x", "a b", "it's \"$HOME\" `id` \\ *", "!\x1b[2J'\\\t\u{202e}主\n", "~;#"] {
        let command =
            Example::bare(crate::engine::Input::parse(text, "$p").unwrap()).command().unwrap();
        let script = format!("kmpviz() {{ printf '%s|' \"${{@: -2}}\"; }}; {command}");
        let printed =
            std::process::Command::new("bash").args(["-c", &script]).output().unwrap().stdout;
        assert_eq!(String::from_utf8(printed).unwrap(), format!("{text}|$p|"));
        assert!(!command.contains(crate::explain::visible::steers));
    }
}
