//! Slips on the command line, and options that have no effect.

use super::*;

const FORMATS: [&str; 8] = ["text", "json", "markdown", "svg", "html", "beamer", "latex", "dot"];

#[test]
fn help_alone_is_the_help_and_with_a_second_word_a_search() {
    assert_eq!(output("help"), output("--help"));
    assert_eq!(output("help --lang zh"), output("--help --lang zh"));
    for line in ["help me", "-f - help"] {
        assert!(run(line).err.starts_with("kmpviz: The player needs a terminal"), "{line}");
    }
}

#[test]
fn a_misspelt_command_is_named_only_where_the_line_is_no_search() {
    for (line, command) in [
        ("tarce abab ab", "trace"),
        ("--lang en Trace abab ab", "trace"),
        ("tarce -f t.txt ab", "trace"),
        ("tarce --example classic", "trace"),
        ("tabel abab --format json", "table"),
        ("chekc ab -1 0", "check"),
        ("exmaple", "examples"),
    ] {
        let ran = run(line);
        assert_eq!(ran.status, 2);
        assert!(ran.err.contains(&format!("Did you mean {command}?")), "{line}: {}", ran.err);
    }
    for line in
        ["cable able", "can of worms", "play tarce ab ab", "cable able -a x", "cable able --zzz"]
    {
        assert!(!run(line).err.contains("Did you mean"), "{line}");
    }
}

#[test]
fn a_word_that_starts_as_a_negative_number_arrives_unchanged() {
    for line in ["check -1-1 '0 0 1 2'", "check -1-1 -1 --as next 0 0 1", "check -1-1 -1 -- 0 0 1"]
    {
        assert_eq!(run(line).status, 0, "{line}");
    }
    assert_eq!(output("trace ab a --range -2"), output("trace ab a --range 0-2"));
    for line in ["check ab -1 0 -o -1.txt", "table ab --output -1.txt"] {
        let folder = tempfile::tempdir().unwrap();
        assert_eq!(ran(command_line(line).current_dir(&folder)).status, 0);
        assert!(folder.path().join("-1.txt").is_file(), "{line}");
    }
    assert!(run("check ab 0 0 --as").err.contains("needs a value"));
}

#[test]
fn the_help_of_a_command_lists_just_the_formats_that_it_writes() {
    for line in ["trace ab a", "table ab", "compare ab a", "check ab 0 0", "worksheet", "examples"]
    {
        let writes = |format: &&str| run(&format!("{line} --format {format}")).status == 0;
        let list = FORMATS.into_iter().filter(writes).collect::<Vec<_>>().join(", ");
        let help = output(&format!("{line} --help"));
        let help = help.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(help.contains(&format!("[{list}]")), "{line}");
    }
}

#[test]
fn an_option_gets_a_remark_just_if_it_changes_nothing() {
    let steps = ["--step 2", "--range 2-3", "--key-moments"];
    let looks = ["--notation next1", "--theme contrast", "--encoding gbk", "-o - --force"];
    let cases: [(&str, &[&str]); 8] = [
        ("trace aabab ab", &steps),
        ("trace aabab ab", &looks),
        ("trace aabab ab --from 1", &["--notation next1", "-a naive"]),
        ("compare aabab ab", &["-a naive", "--find first", "--notation next1"]),
        ("table aba", &steps),
        ("table aba", &["--all", "-a dfa", "--method z", "--notation next1"]),
        ("table aba --method z", &["-a dfa", "--step 2"]),
        ("examples", &looks),
    ];
    for (line, options) in cases {
        for format in FORMATS {
            let without = run(&format!("{line} --format {format}"));
            for option in options.iter().filter(|_| without.status == 0) {
                let line = format!("{line} --format {format} {option}");
                let with = run(&line);
                assert_eq!(with.status, 0, "{line}");
                let name = option.rsplit(' ').find(|word| word.len() > 1 && word.starts_with('-'));
                let is_remarked = with.err.contains(name.unwrap());
                assert_eq!(is_remarked, with.out == without.out, "{line}: {}", with.err);
            }
        }
    }
}
