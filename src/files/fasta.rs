//! FASTA: records of a `>` header line over lines of sequence.

use std::path::Path;

const EXTENSIONS: [&str; 7] = ["fa", "fasta", "fas", "fna", "faa", "ffn", "frn"];

pub struct Record<'a> {
    /// The first word of the header.
    pub name: &'a str,
    lines: &'a str,
}

impl Record<'_> {
    pub fn sequence(&self) -> String {
        sequence_lines(self.lines).flat_map(str::split_whitespace).collect()
    }
}

pub fn has_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Whether `text` starts with a header, and has nothing but sequence under its headers.
pub fn looks_like(text: &str) -> bool {
    let is_residue = |c: char| c.is_ascii_alphabetic() || matches!(c, '*' | '-');
    let mut lines = sequence_lines(text).peekable();
    text.trim_start().starts_with('>')
        && lines.peek().is_some()
        && lines.all(|line| line.chars().all(is_residue))
}

/// Sequence that stands before any header is a record without a name.
pub fn records(text: &str) -> impl Iterator<Item = Record<'_>> {
    let text = text.trim_start();
    text.split("\n>").enumerate().filter_map(|(index, part)| {
        let Some(part) = (if index == 0 { part.strip_prefix('>') } else { Some(part) }) else {
            return sequence_lines(part).next().map(|_| Record { name: "", lines: part });
        };
        let (header, lines) = part.split_once('\n').unwrap_or((part, ""));
        Some(Record { name: header.split_whitespace().next().unwrap_or(""), lines })
    })
}

fn sequence_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['>', ';']))
}
