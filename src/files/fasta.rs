//! FASTA: records of a `>` header line over lines of sequence.

use std::path::Path;

use super::with_line_feeds;

const EXTENSIONS: [&str; 9] = ["fa", "fasta", "fas", "fna", "faa", "ffn", "frn", "fsa", "mfa"];

/// The marks that one program or another takes for the start of a comment line.
const COMMENT_MARKS: [char; 3] = [';', '#', '!'];

/// So many letters without a space are no word of prose.
const LONGER_THAN_A_WORD: usize = 20;

/// Under a title, fewer nucleotides than this could be a word such as "cat".
const FEWEST_UNDER_A_TITLE: usize = 6;

#[derive(Default)]
pub struct Record<'a> {
    /// The first word of the header.
    pub name: &'a str,
    lines: &'a str,
}

impl<'a> Record<'a> {
    /// `text` starts with the header line.
    fn with_header(text: &'a str) -> Self {
        let (header, lines) = text.split_once('\n').unwrap_or((text, ""));
        let description = trimmed(header).trim_start_matches('>');
        Self { name: description.split_whitespace().next().unwrap_or(""), lines }
    }

    pub fn sequence(&self) -> String {
        blocks(self.lines).collect()
    }
}

pub fn has_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known))
}

pub fn has_header(text: &str) -> bool {
    text.lines().any(is_header)
}

/// Whether `text` has nothing but sequence under its headers. Mail and Markdown start a quotation
/// with `>` too, so what could be a word is not taken for sequence.
pub fn looks_like(text: &str) -> bool {
    let (preamble, body) = at_first_header(text);
    if blocks(body).next().is_none() {
        return false;
    }
    let has_title = sequence_lines(preamble).next().is_some();
    if are_nucleotides(body) {
        return !has_title || blocks(body).map(str::len).sum::<usize>() >= FEWEST_UNDER_A_TITLE;
    }
    if has_title || !sequence_lines(body).all(|line| line.chars().all(is_residue)) {
        return false;
    }
    let is_quoted = trimmed(body).starts_with("> ");
    let is_word = |block: &str| is_capitalized(block) || (is_quoted && is_lower_case(block));
    blocks(body).any(|block| block.len() >= LONGER_THAN_A_WORD) || !blocks(body).any(is_word)
}

/// The sequence of the first record, if `text` looks like FASTA.
pub fn pasted_fasta(text: &str) -> Option<String> {
    let text = with_line_feeds(text.to_owned());
    let first = records(&text).next().filter(|_| looks_like(&text))?;
    Some(first.sequence())
}

/// Sequence that stands before any header is a record without a name.
pub fn records(text: &str) -> impl Iterator<Item = Record<'_>> {
    let (preamble, mut rest) = at_first_header(text);
    let is_sequence = blocks(preamble).next().is_some() && !has_title(text);
    let unnamed = is_sequence.then_some(Record { name: "", lines: preamble });
    let named = std::iter::from_fn(move || {
        let header = rest.split_inclusive('\n').next()?;
        let (lines, later) = at_first_header(&rest[header.len()..]);
        let record = Record::with_header(&rest[..header.len() + lines.len()]);
        rest = later;
        Some(record)
    });
    unnamed.into_iter().chain(named)
}

/// Whether something other than sequence and comments stands before the first header.
pub fn has_title(text: &str) -> bool {
    let (preamble, body) = at_first_header(text);
    !body.is_empty() && !are_nucleotides(preamble)
}

/// A letter of a protein or a nucleic acid, a stop or a gap.
pub fn is_residue(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, '*' | '-')
}

fn are_nucleotides(text: &str) -> bool {
    blocks(text).flat_map(str::bytes).all(|byte| b"ACGTUN-".contains(&byte.to_ascii_uppercase()))
}

fn is_capitalized(word: &str) -> bool {
    word.strip_prefix(char::is_uppercase).is_some_and(is_lower_case)
}

fn is_lower_case(word: &str) -> bool {
    word.contains(char::is_lowercase) && !word.contains(char::is_uppercase)
}

/// What stands before the first header line, and all the rest.
fn at_first_header(text: &str) -> (&str, &str) {
    let before = text.split_inclusive('\n').take_while(|line| !is_header(line));
    text.split_at(before.map(str::len).sum())
}

fn is_header(line: &str) -> bool {
    trimmed(line).starts_with('>')
}

/// Files that were joined end to end have a byte-order mark at each seam.
fn trimmed(line: &str) -> &str {
    line.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}')
}

fn sequence_lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().map(trimmed);
    lines.filter(|line| !line.is_empty() && !is_header(line) && !line.starts_with(COMMENT_MARKS))
}

/// The runs of sequence in `text`, without the positions that are printed beside them.
fn blocks(text: &str) -> impl Iterator<Item = &str> {
    sequence_lines(text).flat_map(|line| {
        let has_letters = line.contains(char::is_alphabetic);
        let is_position = move |word: &str| has_letters && word.bytes().all(|b| b.is_ascii_digit());
        line.split_whitespace().filter(move |word| !is_position(word))
    })
}
