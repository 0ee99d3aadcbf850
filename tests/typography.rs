//! How the pinned Chinese messages are spaced.

use std::path::{Path, PathBuf};

const PUNCTUATION: [char; 6] = ['。', '，', '：', '；', '？', '、'];

fn snapshots(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(snapshots(&path));
        } else if path.extension().is_some_and(|extension| extension == "snap") {
            files.push(path);
        }
    }
    files
}

fn is_chinese(character: char) -> bool {
    ('一'..='鿿').contains(&character) || PUNCTUATION.contains(&character)
}

/// Two or more spaces part columns, and so does one in a row of cells, which has no punctuation.
fn has_stray_space(line: &str) -> bool {
    line.split("  ").filter(|column| column.contains(PUNCTUATION)).any(|message| {
        let characters: Vec<_> = message.chars().collect();
        characters.array_windows().any(|&[a, b, c]| is_chinese(a) && b == ' ' && is_chinese(c))
    })
}

#[test]
fn no_message_has_a_space_between_chinese_characters() {
    assert!(has_stray_space("标准输入 不是 FASTA 文件。"));
    let mut messages = 0;
    let mut faults = Vec::new();
    for path in ["src", "tests"].into_iter().flat_map(|folder| snapshots(Path::new(folder))) {
        for line in std::fs::read_to_string(&path).unwrap().lines() {
            messages += usize::from(line.contains(PUNCTUATION));
            if has_stray_space(line) {
                faults.push(format!("{}: {line}", path.display()));
            }
        }
    }
    assert!(messages > 0);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
