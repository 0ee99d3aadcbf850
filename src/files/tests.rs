//! Files as people save them.

use std::{fs, io};

use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GB18030, GBK, ISO_2022_JP, ISO_8859_2, SHIFT_JIS, WINDOWS_1250,
    WINDOWS_1251, WINDOWS_1252,
};

use super::decode::Evidence;
use super::*;
use crate::explain::Lang;

fn decoded(bytes: &[u8]) -> Result<Decoded, String> {
    Decoded::of(Lang::En, "f", bytes.to_vec(), None, super::Flags::Usable)
        .map_err(|problem| problem.text(Lang::En))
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
fn a_sentence_is_enough_to_tell_other_languages_from_chinese_and_western_ones() {
    let japanese = "文字列の中からパターンを探します。\n";
    let polish = "Szukamy wzorca w tekście, aż się skończy, i nie cofamy wskaźnika.\n";
    let cases = [
        (japanese, SHIFT_JIS),
        (japanese, EUC_JP),
        (japanese, ISO_2022_JP),
        ("문자열에서 패턴을 찾는 방법을 배웁니다.\n", EUC_KR),
        (polish, WINDOWS_1250),
        (polish, ISO_8859_2),
        ("Ищем образец в строке.\n", WINDOWS_1251),
        ("主串的指针从不回溯。\n", GB18030),
        ("Perché il testo è più lungo, però non si può tornare.\n", WINDOWS_1252),
        ("« Où est le motif ? » Il a déjà été trouvé.\n", WINDOWS_1252),
    ];
    for (sentence, encoding) in cases {
        assert_guessed(sentence, encoding);
        assert_guessed(&sentence.repeat(20), encoding);
    }
    assert_guessed("すもももももももものうち。", SHIFT_JIS);
    assert_guessed("こんにちは", SHIFT_JIS);
    assert_guessed("こんにちは", EUC_JP);
}

#[test]
fn encodings_have_the_names_that_windows_and_python_give_them() {
    let names = [
        ("cp932", SHIFT_JIS),
        ("Shift_JIS", SHIFT_JIS),
        ("CP936", GBK),
        ("cp949", EUC_KR),
        ("ks_c_5601-1987", EUC_KR),
        ("cp950", BIG5),
        ("ms950", BIG5),
        ("euc_jp", EUC_JP),
        ("cp1250", WINDOWS_1250),
    ];
    for (name, encoding) in names {
        assert_eq!(encoding_named(name), Some(encoding), "{name}");
    }
    assert_eq!(encoding_named("cp999"), None);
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
fn only_the_sequence_of_untidy_fasta_is_searched() {
    let untidy = [
        "My reads\n>s1\nGATT\nACA\n",
        "# made today\n>s1\nGATT\n#note\n;note\nACA\n",
        ">s1\n  1 GATT AC\n  7 A\n",
        ">s1\nGATTACA\n >s2\nCC\n",
        ">s1\nGATTACA\n\u{feff}>s2\nCC\n",
        "GATTACA\n>s2\nCC\n",
    ];
    for content in untidy {
        let name = if content.starts_with("GATTACA") { "t.fa" } else { "t.txt" };
        for name in ["t.fa", name] {
            assert_eq!(loaded(name, content, Reading::Detect).unwrap().0, "GATTACA", "{content}");
        }
    }
}

#[test]
fn a_quotation_is_not_fasta_and_a_short_protein_is() {
    let prose =
        ["> Who is there\nNobody", ">Who is there\nNobody", "> Agreed?\nyes", "Hi\n> Pet?\ncat"];
    for text in prose {
        assert_eq!(pasted_fasta(text), None, "{text}");
    }
    for sequence in ["MKVLA", "mkvla", "MKVLAgastvMKVLAgastv", "GATtaca"] {
        assert_eq!(pasted_fasta(&format!(">p\r{sequence}\r>q\rAC")).as_deref(), Some(sequence));
    }
    let asked_for = loaded("t.txt", "> p\nMkvla", Reading::Record("p".to_owned()));
    assert_eq!(asked_for.unwrap().0, "Mkvla");
}

#[cfg(unix)]
#[test]
fn a_write_in_progress_has_no_file_that_an_interrupt_could_leave() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.txt");
    let written = write::atomically(Lang::En, &path, |out| {
        out.write_all(&[0; 99_999])?;
        assert_eq!(fs::read_dir(&folder)?.count(), 0);
        Ok(())
    });
    written.unwrap();
    assert_eq!(fs::read(&path).unwrap().len(), 99_999);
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
