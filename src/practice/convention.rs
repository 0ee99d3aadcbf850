//! The ways of writing a table that `check` knows.

use crate::engine::{Named, Pattern, TableName};
use crate::explain::Notation;

/// A table of the engine, or one that programs write with another first entry. No search consults
/// that entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    Plain(TableName),
    /// next, with 0 as its first entry.
    Next0,
    /// z, with m as its first entry. It has no name of its own.
    ZWithLength,
}

impl Named for Convention {
    const ALL: &'static [Self] = &[
        Self::Plain(TableName::Next),
        Self::Plain(TableName::Nextval),
        Self::Plain(TableName::Next1),
        Self::Plain(TableName::Nextval1),
        Self::Plain(TableName::Pi),
        Self::Plain(TableName::PiMinus1),
        Self::Plain(TableName::Z),
        Self::Plain(TableName::Sp),
        Self::Next0,
    ];

    fn name(self) -> &'static str {
        if self == Self::Next0 { "next0" } else { self.table().name() }
    }

    fn alias(self) -> Option<&'static str> {
        self.table().alias()
    }
}

impl Convention {
    /// Every convention. A table that is right in several is named by the first, and scripts
    /// depend on that name, so a new one goes last.
    pub fn known() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().chain([Self::ZWithLength])
    }

    /// The table that it agrees with after the first entry.
    pub fn table(self) -> TableName {
        match self {
            Self::Plain(table) => table,
            Self::Next0 => TableName::Next,
            Self::ZWithLength => TableName::Z,
        }
    }

    pub(super) fn value(self, pattern: &Pattern, j: usize) -> i64 {
        match (self, j) {
            (Self::Next0, 0) => 0,
            (Self::ZWithLength, 0) => pattern.len() as i64,
            _ => pattern.tables().value(self.table(), j),
        }
    }

    /// The right table with `count` entries: `m`, or in the next family one more for after a match.
    pub fn values(self, pattern: &Pattern, count: usize) -> Vec<i64> {
        (0..count).map(|j| self.value(pattern, j)).collect()
    }

    /// Whether it has a table of `count` entries for a pattern of `m` symbols.
    pub fn has_length(self, count: usize, m: usize) -> bool {
        count == m || count == m + 1 && self.table().has_after_match()
    }

    /// Whether the code that goes with it finds "move on" in the table, rather than by testing j.
    pub(super) fn has_sentinel(self) -> bool {
        self.table().has_after_match() && self != Self::Next0
    }

    /// next for nextval, and nextval for next.
    pub(super) fn twin(self) -> Option<Self> {
        self.partner([
            (TableName::Next, TableName::Nextval),
            (TableName::Next1, TableName::Nextval1),
        ])
    }

    /// The same table, with positions counted from the other start.
    pub(super) fn renumbered(self) -> Option<Self> {
        self.partner([
            (TableName::Next, TableName::Next1),
            (TableName::Nextval, TableName::Nextval1),
        ])
    }

    fn partner(self, pairs: [(TableName, TableName); 2]) -> Option<Self> {
        let mut both_ways = pairs.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]);
        let (_, other) = both_ways.find(|&(one, _)| self == Self::Plain(one))?;
        Some(Self::Plain(other))
    }

    /// Whether one who asks for this convention by name may mean `other`.
    pub(super) fn may_mean(self, other: Self, notation: Notation) -> bool {
        // Where positions count from 1, the screen itself calls next1 "next".
        let is_screen_name = notation.base() == 1 && offset(other.table()) == 1;
        self.name() == other.name() || is_screen_name && self.renumbered() == Some(other)
    }
}

/// What a table adds to the length of a border.
pub fn offset(table: TableName) -> i64 {
    match table {
        TableName::Next1 | TableName::Nextval1 => 1,
        TableName::PiMinus1 => -1,
        _ => 0,
    }
}

/// How many matched symbols entry `j` is about.
pub fn matched_by(table: TableName, j: usize) -> usize {
    if table.has_after_match() { j } else { j + 1 }
}

/// The most that entry `j` of a table of borders can be, whatever the pattern.
pub fn largest_entry(table: TableName, j: usize) -> i64 {
    matched_by(table, j) as i64 - 1 + offset(table)
}
