//! The rules of docs/architecture.md that the compiler does not enforce.

use std::path::{Path, PathBuf};

const FOLDERS: [&str; 14] = [
    "engine", "explain", "figure", "scenes", "render", "files", "lesson", "practice", "export",
    "judge", "player", "terminal", "web", "cli",
];

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(rust_files(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    files
}

fn has_part(path: &Path, name: &str) -> bool {
    path.with_extension("").iter().any(|part| part == name)
}

/// The lines of a folder's code that are `faulty`, apart from tests and comments.
fn faults(folder: &str, faulty: impl Fn(&Path, &str) -> bool) -> Vec<String> {
    let mut faults = Vec::new();
    for path in rust_files(&Path::new("src").join(folder)) {
        let source = std::fs::read_to_string(&path).unwrap();
        let code = source.lines().take_while(|&line| line != "mod tests {");
        for line in code.filter(|line| !line.trim_start().starts_with("//")) {
            if !has_part(&path, "tests") && faulty(&path, line) {
                faults.push(format!("{}: {}", path.display(), line.trim()));
            }
        }
    }
    faults
}

const NONE: [&str; 0] = [];

#[test]
fn each_folder_uses_only_those_before_it() {
    for (index, folder) in FOLDERS.iter().enumerate() {
        let later = &FOLDERS[index + 1..];
        let looks_ahead = |_: &Path, line: &str| {
            later.iter().any(|other| line.contains(&format!("crate::{other}")))
        };
        assert_eq!(faults(folder, looks_ahead), NONE);
    }
}

#[test]
fn the_player_knows_no_terminal_file_or_clock() {
    let forbidden = [
        "crossterm",
        "std::fs",
        "std::env",
        "std::io",
        "Instant",
        "SystemTime",
        "files::write",
        ".is_file(",
    ];
    assert_eq!(faults("player", |_, line| forbidden.iter().any(|name| line.contains(name))), NONE);
}

#[test]
fn sentences_stand_in_explain_or_under_the_name_words() {
    let is_message = |line: &str| {
        [" tr!(", "(tr!(", ".pick(", "Phrase(\""].iter().any(|sign| line.contains(sign))
    };
    for folder in FOLDERS.into_iter().filter(|&folder| folder != "explain") {
        assert_eq!(faults(folder, |path, line| is_message(line) && !has_part(path, "words")), NONE);
    }
}
