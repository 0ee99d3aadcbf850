//! A text and a pattern that are within the limits and ready to be compared.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::case::fold;
use super::symbols::Values;
use super::{Case, Symbol, Symbols, Tables};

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
    given: Arc<Symbols>,
    case: Case,
    /// Two of these are equal just if the search takes them for equal. So whatever is shown or
    /// said of the pattern and its tables holds letter for letter, also when case is ignored.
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
        Ok(Self::of(Arc::new(symbols)))
    }

    fn of(symbols: Arc<Symbols>) -> Self {
        let tables = Arc::new(Tables::new(&symbols));
        Self { given: Arc::clone(&symbols), case: Case::Counts, symbols, tables }
    }

    /// Ignoring case, a pattern that has a letter in two cases is folded: "Anna" becomes "anna".
    /// Any other, such as "GATTACA", already has the tables of its folded form.
    pub fn with_case(&self, case: Case) -> Self {
        let given = Arc::clone(&self.given);
        let folded = given.respelt(fold);
        let mixes_cases = folded.alphabet().count() < given.alphabet().count();
        let symbols = match case {
            Case::Ignored if mixes_cases => Arc::new(folded),
            Case::Ignored | Case::Counts => Arc::clone(&given),
        };
        Self { given, case, ..Self::of(symbols) }
    }

    /// The symbols before any folding.
    pub fn as_given(&self) -> &Symbols {
        &self.given
    }

    pub fn case(&self) -> Case {
        self.case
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
    /// Both strings as they are compared, under one numbering, and one pointer away: the search
    /// does little but read them.
    t: Arc<[Symbol]>,
    p: Arc<[Symbol]>,
    /// Each distinct symbol of `p` with its row in the tables, sorted by symbol.
    rows: Arc<[(Symbol, usize)]>,
    values: Values,
}

impl Input {
    pub fn new(text: Text, pattern: Pattern) -> Self {
        let compared = |t: &Symbols, p: &Symbols| {
            (t.shared(), Arc::<[Symbol]>::from(p.numbered_like(t)), Values::of(t, p))
        };
        let (t, p, values) = match pattern.case {
            Case::Counts => compared(&text, &pattern),
            Case::Ignored => compared(&text.respelt(fold), &pattern.respelt(fold)),
        };
        let symbols = pattern.tables.dfa.row_symbols().iter().map(|&j| p[j]);
        let mut rows: Vec<_> = symbols.zip(0..).collect();
        rows.sort_unstable();
        Self { text, pattern, t, p, rows: rows.into(), values }
    }

    pub fn with_case(self, case: Case) -> Self {
        if case == self.case() {
            return self;
        }
        Self::new(self.text, self.pattern.with_case(case))
    }

    pub fn case(&self) -> Case {
        self.pattern.case
    }

    /// `text` and `pattern`, with each symbol replaced by the one that `change` makes of it.
    pub(super) fn respelt(text: &Text, pattern: &Pattern, change: impl Fn(&str) -> String) -> Self {
        let text = Text(Arc::new(text.respelt(&change)));
        Self::new(text, Pattern::of(Arc::new(pattern.respelt(&change))))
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

    /// The row of `T[i]` in the tables that go by symbol; `None` if the pattern lacks it.
    #[inline]
    pub fn symbol_row(&self, i: usize) -> Option<usize> {
        let at = self.rows.binary_search_by_key(&self.t[i], |&(symbol, _)| symbol).ok()?;
        Some(self.rows[at].1)
    }

    /// Whether both strings hold only the digits 0 to 9.
    pub fn is_decimal(&self) -> bool {
        matches!(self.values, Values::Digits)
    }

    /// `T[i]` as a number, for a hash.
    pub fn text_value(&self, i: usize) -> u64 {
        self.values.value(self.t[i])
    }

    pub fn pattern_value(&self, j: usize) -> u64 {
        self.values.value(self.p[j])
    }
}
