//! FASTA: records of a `>` header line over lines of sequence.

use std::path::Path;

use super::with_line_feeds;

const EXTENSIONS: [&str; 7] = ["fa", "fasta", "fas", "fna", "faa", "ffn", "frn"];

#[derive(Default)]
pub struct Record<'a> {
    /// The first word of the header.
    pub name: &'a str,
    lines: &'a str,
}

impl<'a> Record<'a> {
    /// `text` starts just after the `>`.
    fn with_header(text: &'a str) -> Self {
        let (header, lines) = text.split_once('\n').unwrap_or((text, ""));
        let name = header.split_whitespace().next().unwrap_or("");
        Self { name, lines }
    }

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

/// The sequence of the first record, if `text` looks like FASTA.
#[allow(dead_code)]
pub fn pasted_fasta(text: &str) -> Option<String> {
    let text = with_line_feeds(text.to_owned());
    let first = records(&text).next().filter(|_| looks_like(&text))?;
    Some(first.sequence())
}

/// Sequence that stands before any header is a record without a name.
pub fn records(text: &str) -> impl Iterator<Item = Record<'_>> {
    let text = text.trim_start();
    text.split("\n>").enumerate().filter_map(|(index, part)| {
        // The split has taken the `>` from every header but the first.
        if index > 0 {
            return Some(Record::with_header(part));
        }
        match part.strip_prefix('>') {
            Some(part) => Some(Record::with_header(part)),
            None if sequence_lines(part).next().is_some() => Some(Record { name: "", lines: part }),
            None => None,
        }
    })
}

fn sequence_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['>', ';']))
}
