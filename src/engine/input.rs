//! A text and a pattern that are within the limits and ready to be compared.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::{Symbol, Symbols, Tables};

/// The most symbols a text may have.
pub const MAX_TEXT: usize = 5_000_000;
/// The most symbols a pattern may have.
pub const MAX_PATTERN: usize = 1_000;

/// Why a text and a pattern cannot be searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputError {
    /// The pattern has no symbols.
    EmptyPattern,
    /// The pattern has more than 1,000 symbols.
    PatternTooLong,
    /// The text has more than 5,000,000 symbols.
    TextTooLong,
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyPattern => write!(f, "the pattern is empty"),
            Self::PatternTooLong => write!(f, "the pattern has over {MAX_PATTERN} symbols"),
            Self::TextTooLong => write!(f, "the text has over {MAX_TEXT} symbols"),
        }
    }
}

impl std::error::Error for InputError {}

/// The string that is searched. Clones share their symbols.
#[derive(Clone, Debug, Default)]
pub struct Text(Arc<Symbols>);

impl Text {
    pub fn new(source: impl Into<String>) -> Result<Self, InputError> {
        let symbols = Symbols::split(source.into(), MAX_TEXT).ok_or(InputError::TextTooLong)?;
        Ok(Self(Arc::new(symbols)))
    }
}

impl Deref for Text {
    type Target = Symbols;

    fn deref(&self) -> &Symbols {
        &self.0
    }
}

/// The string that is searched for, with its tables. Never empty. Clones share both.
#[derive(Clone, Debug)]
pub struct Pattern {
    symbols: Arc<Symbols>,
    tables: Arc<Tables>,
}

impl Pattern {
    pub fn new(source: impl Into<String>) -> Result<Self, InputError> {
        let symbols =
            Symbols::split(source.into(), MAX_PATTERN).ok_or(InputError::PatternTooLong)?;
        if symbols.is_empty() {
            return Err(InputError::EmptyPattern);
        }
        Ok(Self { tables: Arc::new(Tables::new(&symbols)), symbols: Arc::new(symbols) })
    }

    pub fn tables(&self) -> &Tables {
        &self.tables
    }
}

impl Deref for Pattern {
    type Target = Symbols;

    fn deref(&self) -> &Symbols {
        &self.symbols
    }
}

/// A text with a pattern.
#[derive(Clone, Debug)]
pub struct Input {
    text: Text,
    pattern: Pattern,
    /// Both strings under one numbering, and one pointer away: the search does little but read them.
    t: Arc<[Symbol]>,
    p: Arc<[Symbol]>,
}

impl Input {
    pub fn new(text: Text, pattern: Pattern) -> Self {
        Self { t: text.shared(), p: pattern.numbered_like(&text).into(), text, pattern }
    }

    pub fn parse(text: &str, pattern: &str) -> Result<Self, InputError> {
        let pattern = Pattern::new(pattern)?;
        Ok(Self::new(Text::new(text)?, pattern))
    }

    pub fn text(&self) -> &Text {
        &self.text
    }

    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }

    /// Whether both strings are spelt as those of `other`.
    pub fn is_same(&self, other: &Self) -> bool {
        self.pattern.source() == other.pattern.source() && self.text.source() == other.text.source()
    }

    pub fn n(&self) -> usize {
        self.t.len()
    }

    pub fn m(&self) -> usize {
        self.p.len()
    }

    /// Whether `T[i]` equals `P[j]`.
    #[inline]
    pub fn equal(&self, i: usize, j: usize) -> bool {
        self.t[i] == self.p[j]
    }

    /// The row of the DFA that belongs to `T[i]`; `None` if the pattern lacks that symbol.
    pub fn dfa_row(&self, i: usize) -> Option<usize> {
        self.pattern.tables().dfa.row_symbols().iter().position(|&j| self.equal(i, j))
    }
}
