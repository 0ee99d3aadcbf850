//! Files as people save them.

use std::{fs, io};

use encoding_rs::{BIG5, Encoding, GB18030, WINDOWS_1252};

use super::decode::Evidence;
use super::*;
use crate::explain::Lang;

fn decoded(bytes: &[u8]) -> Result<Decoded, String> {
    Decoded::of(Lang::En, "f", bytes.to_vec(), None).map_err(|problem| problem.text(Lang::En))
}

fn assert_guessed(text: &str, encoding: &'static Encoding) {
    let read = decoded(&encoding.encode(text).0).unwrap();
    assert_eq!(read.text, text);
    assert_eq!(read.evidence, Evidence::Guess);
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

/// The text that a file gives, and the number of remarks on it.
fn loaded(name: &str, content: &str, reading: Reading) -> Result<(String, usize), String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, content).unwrap();
    let file = TextFile { origin: path.into(), encoding: None, reading };
    let (input, remarks) = file.load(Lang::En, "a").map_err(|problem| problem.text(Lang::En))?;
    Ok((input.text().source().to_owned(), remarks.len()))
}

#[test]
fn every_line_end_is_one_symbol_and_the_last_is_dropped() {
    for content in ["a\nb\n\n", "a\r\nb\r\n\r\n", "\u{feff}a\rb\r\r"] {
        assert_eq!(loaded("t.txt", content, Reading::Detect), Ok(("a\nb\n".to_owned(), 0)));
    }
}

#[test]
fn fasta_gives_one_record_without_its_header_and_line_breaks() {
    let fasta = ">one first\r\nACG\r\nT\r\n\r\n>two\r\nGG\r\nCC\r\n";
    let record = |name: &str| loaded("t.txt", fasta, Reading::Record(name.to_owned()));
    assert_eq!(loaded("t.txt", fasta, Reading::Detect), Ok(("ACGT".to_owned(), 1)));
    assert_eq!(record("two"), Ok(("GGCC".to_owned(), 1)));
    assert_eq!(record("2"), Ok(("GGCC".to_owned(), 1)));
    assert!(record("3").unwrap_err().contains("from 1 to 2"));
    assert_eq!(loaded("t.FA", "AC GT\nAA\n", Reading::Detect), Ok(("ACGTAA".to_owned(), 1)));
    assert_eq!(loaded("t.fa", ">x\nAC\n", Reading::Plain), Ok((">x\nAC".to_owned(), 0)));
    let quotation = "> quoted\nnot a sequence.";
    assert_eq!(loaded("t.txt", quotation, Reading::Detect), Ok((quotation.to_owned(), 0)));
}

#[test]
fn a_failed_write_leaves_the_old_file_whole_and_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.txt");
    fs::write(&path, "old").unwrap();
    let written = write::atomically(Lang::En, &path, |out| {
        // More than a buffer holds, so that some of it reaches the disk.
        out.write_all(&[0; 99_999])?;
        Err(io::ErrorKind::StorageFull.into())
    });
    assert!(written.unwrap_err().cause.starts_with("Cannot write"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}
