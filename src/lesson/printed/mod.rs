//! Input as questions print it, such as `S = “a b a b”`, and the string that is meant.
//!
//! Any of these forms may also be meant as it stands. So the clean form is only ever offered.

mod words;

use unicode_segmentation::UnicodeSegmentation;

use crate::engine::narrow;
use crate::files::pasted_fasta;
use words::LABELS;

const QUOTES: &str = "\"'`´′″“”„‟‘’‚‛«»‹›「」『』〝〞＂＇";
/// Unlike the others, these are no apostrophes or primes, so even one alone is a quotation mark.
const CURLY_DOUBLE_QUOTES: [char; 2] = ['“', '”'];
/// What follows a quotation in a sentence or in code.
const PUNCTUATION: &str = ".,;。，；、";
const COMMAS: [char; 3] = [',', '，', '、'];

/// The letters by which books call the text and the pattern.
const LABEL_LETTERS: &str = "stpw";
/// Enough for `const char pattern[] `.
const LONGEST_LABEL: usize = 24;
/// "a b" may well be two words.
const FEWEST_SPACED_LETTERS: usize = 3;

/// What a string has that is no part of what is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extra {
    Fasta,
    Label,
    Quotes,
    FullWidth,
    Spaces,
    Commas,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cleaned {
    /// Never empty.
    pub extras: Vec<Extra>,
    pub clean: String,
}

/// The clean forms of those of the two strings that have extras.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Suggestion {
    pub text: Option<Cleaned>,
    pub pattern: Option<Cleaned>,
}

impl Suggestion {
    pub fn new(text: &str, pattern: &str) -> Self {
        let clean_text = Cleaned::of(text, FEWEST_SPACED_LETTERS);
        let is_spaced = clean_text.as_ref().is_some_and(Cleaned::was_spaced);
        let clean_pattern = Cleaned::of(pattern, if is_spaced { 2 } else { FEWEST_SPACED_LETTERS });
        let is_meant = match (&clean_text, &clean_pattern) {
            // The text has the very same extras.
            (None, Some(_)) => text.contains(pattern),
            // It is the extras that are searched for.
            (Some(cleaned), None) => text.contains(pattern) && !cleaned.clean.contains(pattern),
            (None, None) | (Some(_), Some(_)) => false,
        };
        if is_meant { Self::default() } else { Self { text: clean_text, pattern: clean_pattern } }
    }

    /// For a text from a file, which is not copied from a question and may be very long.
    pub fn for_pattern(text: &str, pattern: &str) -> Self {
        let cleaned = Cleaned::of(pattern, FEWEST_SPACED_LETTERS);
        Self { text: None, pattern: cleaned.filter(|_| !text.contains(pattern)) }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_none() && self.pattern.is_none()
    }
}

impl Cleaned {
    fn of(given: &str, fewest_spaced: usize) -> Option<Self> {
        use Extra::{Commas, Fasta, FullWidth, Label, Quotes, Spaces};
        let mut extras = Vec::new();
        let mut clean = None;
        // From the outside in. A label may stand inside the quotation marks, too.
        for extra in [Fasta, Label, Quotes, Label, FullWidth, Spaces, Commas] {
            let so_far = clean.as_deref().unwrap_or(given).trim();
            let rest = match extra {
                _ if extras.contains(&extra) => None,
                Fasta => pasted_fasta(so_far),
                Label => after_label(so_far).map(str::to_owned),
                Quotes => inside_quotes(so_far).map(str::to_owned),
                FullWidth => narrowed(so_far),
                Spaces => run_together(so_far.split_whitespace(), fewest_spaced),
                Commas => run_together(so_far.split(COMMAS).map(str::trim), fewest_spaced),
            };
            if let Some(rest) = rest.filter(|rest| !rest.trim().is_empty()) {
                extras.push(extra);
                clean = Some(rest);
            }
        }
        Some(Self { extras, clean: clean? })
    }

    fn was_spaced(&self) -> bool {
        self.extras.iter().any(|extra| matches!(extra, Extra::Spaces | Extra::Commas))
    }
}

/// What follows `S =`, `pattern:` and the like. Before a quotation, `=` makes any name a label.
fn after_label(string: &str) -> Option<&str> {
    let mut start = string.char_indices().take(LONGEST_LABEL);
    let (at, sign) = start.find(|&(_, c)| matches!(narrow(c), '=' | ':'))?;
    let name = string[..at].trim().chars().map(narrow).collect::<String>().to_lowercase();
    let rest = string[at + sign.len_utf8()..].trim();

    let is_assignment = narrow(sign) == '=';
    let is_letter = |name: &str| {
        let letter = name.trim().trim_end_matches(|c: char| c.is_ascii_digit());
        letter.len() == 1 && LABEL_LETTERS.contains(letter)
    };
    let is_word = |word: &&str| {
        name.strip_prefix(word).is_some_and(|letter| letter.is_empty() || is_letter(letter))
    };
    let is_any_name = name.starts_with(char::is_alphabetic) && !name.contains(is_quote);
    let is_label = LABELS.iter().any(is_word)
        || (is_letter(&name) && (is_assignment || inside_quotes(rest).is_some()))
        || (is_any_name && is_assignment && inside_quotes(rest).is_some());
    (is_label && !rest.starts_with('=')).then_some(rest)
}

fn is_quote(character: char) -> bool {
    QUOTES.contains(character)
}

/// The marks need not be a pair: input methods and LaTeX mix them freely.
fn inside_quotes(string: &str) -> Option<&str> {
    let quotation = string.trim_end_matches(|c| PUNCTUATION.contains(c));
    let inside = quotation.trim_matches(is_quote);
    let is_enclosed = quotation.starts_with(is_quote) && quotation.ends_with(is_quote);
    // As in: "a" or "b"
    let are_several = inside.contains(|c| is_quote(c) && !matches!(c, '\'' | '’'));
    let has_lost_one_mark = (quotation.starts_with(CURLY_DOUBLE_QUOTES)
        || quotation.ends_with(CURLY_DOUBLE_QUOTES))
        && inside.chars().all(|c| c.is_ascii_alphanumeric());
    ((is_enclosed && !are_several) || has_lost_one_mark).then_some(inside)
}

/// In Chinese or Japanese prose, full-width forms are at home.
fn narrowed(string: &str) -> Option<String> {
    let is_wide_letter = |c: char| !c.is_ascii() && narrow(c).is_ascii_alphanumeric();
    let is_latin = |c: char| narrow(c).is_ascii() || c.is_whitespace();
    let applies = string.chars().all(is_latin) && string.contains(is_wide_letter);
    applies.then(|| string.chars().map(narrow).collect())
}

/// `pieces` as one string, if each is a single symbol and they are at least `fewest`.
fn run_together<'a>(pieces: impl Iterator<Item = &'a str>, fewest: usize) -> Option<String> {
    let single = |piece: &'a str| (piece.graphemes(true).take(2).count() == 1).then_some(piece);
    let letters: Vec<_> = pieces.map(single).collect::<Option<_>>()?;
    // As in: a + b
    let is_formula = letters.iter().any(|letter| "+-*/=<>".contains(letter));
    let has_commas = letters.iter().any(|letter| letter.contains(COMMAS));
    (letters.len() >= fewest && !is_formula && !has_commas).then(|| letters.concat())
}

#[cfg(test)]
mod tests;
