//! Files that are not what they seem, and output that must not destroy anything.

use serde_json::json;

use super::*;

const GENBANK: &str = "LOCUS       X 14 bp DNA\nORIGIN\n        1 ccccccgatt acac\n//\n";
const EMBL: &str = "ID   X; 14 BP.\nSQ   Sequence 14 BP;\n     ccccccgatt acac   14\n//\n";
const FASTQ: &str = "@read1\nGATTACA\n+\nIIII>II\n";

#[test]
fn other_formats_are_named_with_what_to_do() {
    let folder = tempfile::tempdir().unwrap();
    let cases: [(&str, &[u8], &str, &str); 8] = [
        ("a.gb", GENBANK.as_bytes(), "GenBank", "as FASTA"),
        ("misnamed.fa", GENBANK.as_bytes(), "GenBank", "as FASTA"),
        ("a.embl", EMBL.as_bytes(), "EMBL", "as FASTA"),
        ("a.fq", FASTQ.as_bytes(), "FASTQ", "seqtk"),
        ("a.fa.gz", b"\x1f\x8b\x08\0\0\0\0\0", "compressed with gzip", "gzip -dc"),
        ("a.docx", b"PK\x03\x04\x14\0\x06\0", "ZIP", "plain text"),
        ("a.pdf", b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n", "PDF", "plain text"),
        ("a.txt", b"\xff\xfe\0\0a\0\0\0", "UTF-32", "UTF-8"),
    ];
    let mut said = String::new();
    for (name, content, cause, remedy) in cases {
        let Ran { status, err, .. } = run(&format!("trace -f {} A", file(&folder, name, content)));
        // What is text can still be searched.
        assert_eq!(
            status,
            if content.is_ascii() && !content.contains(&0) { 0 } else { 2 },
            "{name}"
        );
        assert!(err.contains(cause) && err.contains(remedy), "{err}");
        for lang in ["en", "zh"] {
            said +=
                &ran(command(&["trace", "-f", name, "A", "--lang", lang]).current_dir(&folder)).err;
        }
    }
    insta::assert_snapshot!(said);
}

#[test]
fn plain_searches_another_format_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let path = file(&folder, "a.fq", FASTQ);
    assert_eq!(json(&format!("trace -f {path} --plain GATTACA"))["matches"], json!([7]));
}

#[test]
fn a_title_above_fasta_is_left_out_with_a_word() {
    let folder = tempfile::tempdir().unwrap();
    let line = format!("trace -f {} GATTACA", file(&folder, "a.fa", "Week 3\n>s\nGATT\nACA\n"));
    assert_eq!(json(&line)["matches"], json!([0]));
    assert!(run(&line).err.contains("before the first > line"));
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn a_file_that_the_shell_has_opened_is_added_to() {
        let table = output("table ab");
        let scripts = [
            r#"echo keep > log; "$0" table ab -o /dev/stdout >> log; echo end >> log"#,
            r#"{ echo keep; "$0" table ab -o /dev/stdout; echo end; } > log"#,
            r#"{ echo keep >&2; "$0" table ab -o /dev/stderr; echo end >&2; } 2> log"#,
            r#"echo keep > log; "$0" table ab -o /dev/fd/3 3>> log; echo end >> log"#,
            r#"ln -s /dev/stdout out; { echo keep; "$0" table ab -o out; echo end; } > log"#,
        ];
        for script in scripts {
            let folder = tempfile::tempdir().unwrap();
            let mut shell = Command::new("sh");
            shell.args(["-c", script, BINARY]).env_clear().env("KMPVIZ_LANG", "en");
            ran(shell.current_dir(&folder));
            let log = fs::read_to_string(folder.path().join("log")).unwrap();
            assert_eq!(log, format!("keep\n{table}end\n"), "{script}");
        }
    }

    #[test]
    fn links_stay_links_even_if_their_target_is_new() {
        let folder = tempfile::tempdir().unwrap();
        let path = |name| folder.path().join(name);
        fs::create_dir(path("inner")).unwrap();
        symlink("inner/second.txt", path("first.txt")).unwrap();
        symlink("target.txt", path("inner/second.txt")).unwrap();
        symlink("loop.txt", path("loop.txt")).unwrap();
        let status = |line| ran(command_line(line).current_dir(&folder)).status;

        assert_eq!(status("table ab -o first.txt"), 0);
        assert_eq!(fs::read_to_string(path("inner/target.txt")).unwrap(), output("table ab"));
        assert_eq!(status("table ab -o loop.txt"), 2);
        for link in ["first.txt", "inner/second.txt", "loop.txt"] {
            assert!(path(link).is_symlink(), "{link}");
        }
    }

    #[test]
    fn a_new_file_has_the_usual_permissions_and_an_old_one_its_own() {
        let folder = tempfile::tempdir().unwrap();
        let mode = |name| fs::metadata(folder.path().join(name)).unwrap().permissions().mode();
        file(&folder, "usual.txt", "");
        file(&folder, "old.txt", "");
        fs::set_permissions(folder.path().join("old.txt"), Permissions::from_mode(0o640)).unwrap();
        for line in ["table ab -o new.txt", "table ab -o old.txt"] {
            assert_eq!(ran(command_line(line).current_dir(&folder)).status, 0);
        }
        assert_eq!(mode("new.txt"), mode("usual.txt"));
        assert_eq!(mode("old.txt") & 0o777, 0o640);
    }
}
