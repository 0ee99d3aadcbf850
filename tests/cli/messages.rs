//! One sample of every message, in both languages, for a proofreader to read.

use std::fmt::Write;
use std::fs;

use tempfile::TempDir;

use super::*;

const LANGUAGES: [&str; 2] = ["en", "zh"];

/// What `lines` say on standard error when they are run in `folder`.
fn transcript(folder: &TempDir, lines: &[&str]) -> String {
    let mut transcript = String::new();
    for line in lines {
        writeln!(transcript, "$ {line}").unwrap();
        for lang in LANGUAGES {
            let ran = ran(command_line(line).env("KMPVIZ_LANG", lang).current_dir(folder));
            transcript += &ran.err;
        }
        transcript.push('\n');
    }
    transcript
}

#[test]
fn about_arguments() {
    let lines = [
        "trace ab a -a kpm",
        "trace ab a --step",
        "trace ab a --step x",
        "trace ab a --formt json",
        "trace -x a",
        "trace two words a",
        "trace ab a --step 1 --range 1-2",
        "check ab",
        "trace ab a --ascii=yes",
        "trace",
        "trace ab",
        "trace -f t.txt ab a",
        "trace -f t.txt a --encoding gkb",
        "trace ab a --step 1000",
        "trace ab a --range 5-2",
        "table",
        "check abab 0 0 1 0 2 --as pi",
        "worksheet --count 0",
        "ab a",
        "tarce abab ab",
        "tabel abab",
        "help trace",
        "trace ab a --step -1",
        "trace ab a -o -x.txt",
    ];
    insta::assert_snapshot!(transcript(&tempfile::tempdir().unwrap(), &lines));
}

#[test]
fn about_the_files_that_are_read() {
    let folder = tempfile::tempdir().unwrap();
    file(&folder, "t.txt", "abab");
    file(&folder, "a.png", b"\x89PNG\r\n\x1a\n\0\0\0\r");
    file(&folder, "gbk.txt", encoding_rs::GBK.encode("你好你好").0);
    file(&folder, "one.fa", ">one\nAC\n");
    file(&folder, "three.fa", ">one\nAC\n>two\nGT\n>three\nCA\n");
    let huge = fs::File::create(folder.path().join("huge.txt")).unwrap();
    huge.set_len(49 << 20).unwrap();
    let lines = [
        "trace -f none.txt a",
        "trace -f . a",
        "trace -f huge.txt a",
        "trace -f a.png a",
        "trace -f gbk.txt a",
        "trace -f gbk.txt a --encoding utf-8",
        "trace -f one.fa A",
        "trace -f three.fa A --record two",
        "trace -f three.fa A --record four",
        "trace -f t.txt a --record 1",
        "trace -f - a --record 1",
    ];
    insta::assert_snapshot!(transcript(&folder, &lines));
}

#[test]
fn about_the_output() {
    let folder = tempfile::tempdir().unwrap();
    file(&folder, "t.txt", "a".repeat(1000));
    let locked = fs::File::create(folder.path().join("locked.md")).unwrap();
    let mut permissions = locked.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    locked.set_permissions(permissions).unwrap();
    let long_table = format!("table {} --format latex", "a".repeat(61));
    let lines = [
        "check ab 0 0 -o a.png",
        "table ab -o a.png",
        "table ab -o a.pdf",
        "check ab 0 0 --format svg",
        "trace -f t.txt aab --format markdown",
        "trace -f t.txt aab --format svg",
        &long_table,
        "trace -f t.txt a -o t.txt",
        "table ab -o no/such.md",
        "table ab -o locked.md",
    ];
    let input = folder.path().join("t.txt").canonicalize().unwrap();
    let said = transcript(&folder, &lines).replace(input.to_str().unwrap(), "FOLDER/t.txt");
    insta::assert_snapshot!(said);
}

#[test]
fn about_options_without_effect() {
    let folder = tempfile::tempdir().unwrap();
    file(&folder, "l.toml", "version = 1\n[[example]]\ntext = 'ab'\npattern = 'a'");
    let lines = [
        "table abab --step 999 -a z --format json --ascii",
        "trace ab a --passes --format json",
        "table abab --all --steps --encoding gbk",
        "table abab --method conventions --steps",
        "table abab --method conventions -a z --format html",
        "compare ab a -a naive --lesson l.toml",
        "examples --notation pi --theme mono -o - --force",
    ];
    insta::assert_snapshot!(transcript(&folder, &lines));
}

#[test]
fn about_lessons() {
    let example = "[[example]]\nname = 'one'\ntext = 'ab'\npattern = 'a'\n";
    let sound = format!("version = 1\n{example}");
    let lessons = [
        ("syntax", "version = 1\nversion = 1".to_owned()),
        ("newer", "version = 99".to_owned()),
        ("no-version", example.to_owned()),
        ("no-examples", "version = 1".to_owned()),
        ("same-name", format!("{sound}{example}")),
        ("no-pattern", "version = 1\n[[example]]\ntext = 'ab'".to_owned()),
        ("misspelt-key", format!("{sound}stpe = 1")),
        ("misplaced-key", "version = 1\ntext = 'ab'".to_owned()),
        ("no-string", format!("{sound}title = 3")),
        ("no-number", format!("{sound}step = '3'")),
        ("no-list", format!("{sound}lanes = 'kmp'")),
        ("no-choice", format!("{sound}find = 'last'")),
    ];
    let folder = tempfile::tempdir().unwrap();
    let mut lines = Vec::new();
    for (name, source) in lessons {
        file(&folder, name, source);
        lines.push(format!("examples --lesson {name}"));
    }
    file(&folder, "two", format!("{sound}[[example]]\ntext = 'ba'\npattern = 'b'"));
    lines.push("trace --lesson two".to_owned());
    lines.push("trace --lesson two --example three".to_owned());
    let lines: Vec<_> = lines.iter().map(String::as_str).collect();
    insta::assert_snapshot!(transcript(&folder, &lines));
}

/// These end in the system's own words, or need more than a command line.
#[cfg(target_os = "linux")]
#[test]
fn about_the_system() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let folder = tempfile::tempdir().unwrap();
    file(&folder, "t.txt", "ab");
    let mut said = transcript(&folder, &["trace -f t.txt/a a", "table ab -o ."]);
    for lang in LANGUAGES {
        let mut full_disk = command_line("table ab");
        full_disk.stdout(fs::File::options().write(true).open("/dev/full").unwrap());
        let mut not_utf8 = command_line("table");
        not_utf8.arg(OsStr::from_bytes(b"\xff"));
        let mut bad_variable = command_line("table ab");
        bad_variable.env("KMPVIZ_NOTATION", "prefix");
        for command in [&mut full_disk, &mut not_utf8, &mut bad_variable] {
            said += &ran(command.env("KMPVIZ_LANG", lang)).err;
        }
    }
    insta::assert_snapshot!(said);
}

#[test]
fn on_standard_output() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = file(&folder, "l.toml", "version = 1\n[[example]]\ntext = 'ab'\npattern = 'a'");
    let mut said = String::new();
    for lang in LANGUAGES {
        said += &output(&format!("check --help --lang {lang}"));
        said += &output(&format!("examples --lesson {lesson} --lang {lang}"));
        let manual = output(&format!("man --lang {lang}"));
        let exit_status = manual.rfind(".SH").unwrap();
        said += &manual[exit_status..];
    }
    let compared = output("compare aaab ab --lang zh");
    let closing_words = compared.find("结果").unwrap();
    said += &compared[closing_words..];
    insta::assert_snapshot!(said);
}
