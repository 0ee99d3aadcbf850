//! Strings as rows of symbols, where a symbol is a grapheme cluster in its NFC form.

use std::borrow::Cow;
use std::ops::Deref;
use std::sync::Arc;

use indexmap::IndexSet;
use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_segmentation::UnicodeSegmentation;

/// One symbol, as a number that is cheap to compare.
///
/// A symbol of one code point is that code point. Longer clusters are numbered from
/// [`FIRST_CLUSTER`] by the [`Symbols`] that holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

const FIRST_CLUSTER: u32 = char::MAX as u32 + 1;

/// A string split into symbols.
#[derive(Debug, Default)]
pub struct Symbols {
    source: Arc<String>,
    symbols: Arc<[Symbol]>,
    clusters: IndexSet<Box<str>>,
}

impl Symbols {
    /// Splits `source`, or gives `None` as soon as it proves longer than `limit` symbols.
    pub fn split(source: String, limit: usize) -> Option<Self> {
        let mut clusters = IndexSet::new();
        // CR LF is the only cluster of several ASCII characters.
        let symbols: Arc<[Symbol]> = if source.is_ascii() && !source.contains('\r') {
            source.bytes().take(limit + 1).map(|byte| Symbol(byte.into())).collect()
        } else {
            let graphemes = source.graphemes(true).take(limit + 1);
            graphemes.map(|grapheme| intern(grapheme, &mut clusters)).collect()
        };
        (symbols.len() <= limit).then_some(Self { source: Arc::new(source), symbols, clusters })
    }

    /// The same string, with each symbol replaced by the one that `change` makes of it.
    pub(super) fn respelt(&self, change: impl Fn(&str) -> String) -> Self {
        let mut clusters = IndexSet::new();
        // A long text has few distinct symbols, so each is changed only once.
        let mut changed = vec![None; self.numbers_in_use()];
        let respell = |(index, &Symbol(number)): (usize, &Symbol)| {
            *changed[number as usize]
                .get_or_insert_with(|| intern(&change(&self.spelling(index)), &mut clusters))
        };
        let symbols = self.iter().enumerate().map(respell).collect();
        Self { source: Arc::clone(&self.source), symbols, clusters }
    }

    /// The spelling of each distinct symbol.
    pub(super) fn alphabet(&self) -> impl Iterator<Item = Cow<'_, str>> {
        let mut seen = vec![false; self.numbers_in_use()];
        let is_new = move |&index: &usize| {
            let Symbol(number) = self.symbols[index];
            !std::mem::replace(&mut seen[number as usize], true)
        };
        (0..self.len()).filter(is_new).map(|index| self.spelling(index))
    }

    /// One more than the greatest number of a symbol.
    fn numbers_in_use(&self) -> usize {
        self.iter().max().map_or(0, |&Symbol(number)| number as usize + 1)
    }

    pub fn shared(&self) -> Arc<[Symbol]> {
        Arc::clone(&self.symbols)
    }

    /// The string as it was given.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The characters of the symbol at `index`.
    pub fn spelling(&self, index: usize) -> Cow<'_, str> {
        let Symbol(number) = self.symbols[index];
        match char::from_u32(number) {
            Some(character) => Cow::Owned(character.to_string()),
            None => Cow::Borrowed(&self.clusters[(number - FIRST_CLUSTER) as usize]),
        }
    }

    /// These symbols under the numbering of `other`, so that the two can be compared.
    pub fn numbered_like(&self, other: &Self) -> Vec<Symbol> {
        let renumber = |&Symbol(number): &Symbol| match number.checked_sub(FIRST_CLUSTER) {
            None => Symbol(number),
            Some(own) => {
                let unused = other.clusters.len() + own as usize;
                let shared = other.clusters.get_index_of(&self.clusters[own as usize]);
                Symbol(FIRST_CLUSTER + shared.unwrap_or(unused) as u32)
            }
        };
        self.symbols.iter().map(renumber).collect()
    }
}

/// What number each symbol of a text and a pattern stands for.
#[derive(Clone, Debug)]
pub(super) enum Values {
    Digits,
    /// A symbol's first code point. Those of the clusters are listed, in the order of their numbers.
    CodePoints(Arc<[u32]>),
}

impl Values {
    /// For `text`, and for `pattern` [numbered like](Symbols::numbered_like) it.
    pub(super) fn of(text: &Symbols, pattern: &Symbols) -> Self {
        let digits = Symbol('0'.into())..=Symbol('9'.into());
        if pattern.iter().chain(text.iter()).all(|symbol| digits.contains(symbol)) {
            return Self::Digits;
        }
        let clusters = text.clusters.iter().chain(&pattern.clusters);
        Self::CodePoints(clusters.flat_map(|it| it.chars().next()).map(u32::from).collect())
    }

    pub(super) fn value(&self, Symbol(number): Symbol) -> u64 {
        u64::from(match (self, number.checked_sub(FIRST_CLUSTER)) {
            (Self::Digits, _) => number - u32::from('0'),
            (Self::CodePoints(_), None) => number,
            (Self::CodePoints(firsts), Some(cluster)) => firsts[cluster as usize],
        })
    }
}

impl Deref for Symbols {
    type Target = [Symbol];

    fn deref(&self) -> &[Symbol] {
        &self.symbols
    }
}

fn intern(grapheme: &str, clusters: &mut IndexSet<Box<str>>) -> Symbol {
    let composed = if is_nfc(grapheme) {
        Cow::Borrowed(grapheme)
    } else {
        Cow::Owned(grapheme.nfc().collect())
    };
    let mut characters = composed.chars();
    if let (Some(only), None) = (characters.next(), characters.next()) {
        return Symbol(only.into());
    }
    let index = match clusters.get_index_of(&*composed) {
        Some(index) => index,
        None => clusters.insert_full(composed.into()).0,
    };
    Symbol(FIRST_CLUSTER + index as u32)
}
