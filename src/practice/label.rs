//! The name that stands in front of a pasted table, as evidence of its convention.

use super::Convention;
use super::words::values::LABELS;
use crate::engine::TableName;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Nextval,
    Next,
    Sp,
    Pi,
    Z,
}

impl Label {
    /// The label in a name such as `int lpsArray[8]` or `Prefix function`.
    pub(super) fn find(name: &str) -> Option<Self> {
        let words = spaced(name);
        let is_there = |spelling: &&str| words.contains(&spaced(spelling));
        let (label, _) = LABELS.iter().find(|(_, spellings)| spellings.iter().any(is_there))?;
        Some(*label)
    }

    /// Whether a table of `count` entries that bears this label may be in `convention`.
    pub(super) fn may_mean(self, convention: Convention, count: usize, m: usize) -> bool {
        let table = convention.table();
        let is_nextval = matches!(table, TableName::Nextval | TableName::Nextval1);
        match self {
            Self::Nextval => is_nextval,
            Self::Next => !is_nextval,
            Self::Sp => table == TableName::Sp,
            // pi in an array that counts from 1 has a spare cell in front, which makes it next.
            Self::Pi if count > m => table == TableName::Next,
            Self::Pi => matches!(table, TableName::Pi | TableName::PiMinus1),
            Self::Z => table == TableName::Z,
        }
    }

    /// Whether a table that is right only as something else is wrong. The other names are used too
    /// loosely for that: the 1977 paper's next is nextval1, and any variable may be called z.
    pub(super) fn is_binding(self) -> bool {
        matches!(self, Self::Nextval | Self::Pi)
    }
}

/// The words of `name` in small letters, each between spaces. A Chinese character is a word.
fn spaced(name: &str) -> String {
    let mut words = String::new();
    let mut previous = ' ';
    for c in name.chars() {
        let goes_on = previous.is_ascii_uppercase() && c.is_ascii_alphabetic()
            || previous.is_ascii_lowercase() && c.is_ascii_lowercase();
        if c.is_alphabetic() {
            if !goes_on {
                words.push(' ');
            }
            words.push(c.to_ascii_lowercase());
        }
        previous = c;
    }
    words + " "
}
