//! The tables of a pattern, each in time proportional to its size.
//!
//! A *border* of a string is a proper prefix that is also a suffix. Textbooks write -1 for "no
//! border is left to try"; here that is `None`.

use super::{Dfa, Named, Shifts, Symbol};

#[derive(Clone, Debug)]
pub struct Tables {
    /// For `j` in `0..=m`: the length of the longest border of `P[0..j)`.
    pub next: Vec<Option<usize>>,
    /// For `j < m`: the longest such border `k` with `P[k] != P[j]`. For `m`: `next[m]`.
    pub nextval: Vec<Option<usize>>,
    /// For `j < m`: the length of the common prefix of `P` and `P[j..]`, but 0 for `j = 0`.
    pub z: Vec<usize>,
    /// For `j < m`: Gusfield's sp', which equals `max(0, nextval[j + 1])`.
    pub sp: Vec<usize>,
    pub dfa: Dfa,
    pub shifts: Shifts,
}

impl Tables {
    /// `p` must not be empty.
    pub fn new(p: &[Symbol]) -> Self {
        let next = next(p);
        let (z, _) = counted_z(p);
        let dfa = Dfa::new(p);
        let shifts = Shifts::new(p, &dfa);
        Self { nextval: nextval(p, &next), sp: sp(&z, 1), dfa, shifts, next, z }
    }

    /// The least slide after which the pattern agrees with itself.
    pub fn period(&self) -> usize {
        self.z.len() - self.after_match()
    }

    /// The longest border of the whole pattern: where `j` goes after a match.
    pub fn after_match(&self) -> usize {
        self.border(self.z.len())
    }

    /// The length of the longest border of `P[0..len)`; 0 for the empty prefix.
    pub fn border(&self, len: usize) -> usize {
        self.next[len].unwrap_or(0)
    }

    /// The lengths of all borders of `P[0..len)`, longest first and down to 0.
    pub fn borders(&self, len: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.next[len], |&k| self.next[k])
    }

    /// sp as it stands once its right-to-left pass has come down to `k`.
    pub fn sp_down_to(&self, k: usize) -> Vec<usize> {
        sp(&self.z, k)
    }

    /// One entry as textbooks print it. The four tables of the next family also have entry `m`.
    pub fn value(&self, table: TableName, j: usize) -> i64 {
        let signed = |entry: Option<usize>| entry.map_or(-1, |k| k as i64);
        match table {
            TableName::Next => signed(self.next[j]),
            TableName::Nextval => signed(self.nextval[j]),
            TableName::Next1 => signed(self.next[j]) + 1,
            TableName::Nextval1 => signed(self.nextval[j]) + 1,
            TableName::Pi => signed(self.next[j + 1]),
            TableName::PiMinus1 => signed(self.next[j + 1]) - 1,
            TableName::Z => self.z[j] as i64,
            TableName::Sp => self.sp[j] as i64,
        }
    }

    /// The `m` entries of a table.
    pub fn values(&self, table: TableName) -> Vec<i64> {
        (0..self.z.len()).map(|j| self.value(table, j)).collect()
    }
}

/// The one-row tables, in every convention.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableName {
    Next,
    Nextval,
    Next1,
    Nextval1,
    Pi,
    PiMinus1,
    Z,
    Sp,
}

impl TableName {
    /// Whether the table goes on to an entry `m`, which is consulted after a match.
    pub fn has_after_match(self) -> bool {
        matches!(self, Self::Next | Self::Nextval | Self::Next1 | Self::Nextval1)
    }
}

impl Named for TableName {
    const ALL: &'static [Self] = &[
        Self::Next,
        Self::Nextval,
        Self::Next1,
        Self::Nextval1,
        Self::Pi,
        Self::PiMinus1,
        Self::Z,
        Self::Sp,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Next => "next",
            Self::Nextval => "nextval",
            Self::Next1 => "next1",
            Self::Nextval1 => "nextval1",
            Self::Pi => "pi",
            Self::PiMinus1 => "pi_minus_1",
            Self::Z => "z",
            Self::Sp => "sp",
        }
    }

    fn alias(self) -> Option<&'static str> {
        (self == Self::Pi).then_some("lps")
    }
}

/// A border of `P[0..=j]` is a border of `P[0..j)` that `P[j]` extends. Those are tried longest
/// first, and the one after `k` is `next[k]`, because a shorter border is a border of a border.
fn next(p: &[Symbol]) -> Vec<Option<usize>> {
    let mut next = vec![None; p.len() + 1];
    for j in 0..p.len() {
        let mut candidate = next[j];
        while let Some(k) = candidate
            && p[k] != p[j]
        {
            candidate = next[k];
        }
        next[j + 1] = Some(candidate.map_or(0, |k| k + 1));
    }
    next
}

/// A retry at `k` must fail if `P[k]` equals the `P[j]` that just failed, so go where `k` would.
fn nextval(p: &[Symbol], next: &[Option<usize>]) -> Vec<Option<usize>> {
    let mut nextval = next.to_vec();
    for j in 0..p.len() {
        if let Some(k) = next[j]
            && p[k] == p[j]
        {
            nextval[j] = nextval[k];
        }
    }
    nextval
}

/// `P[left..right)` is the copy of a prefix that reaches furthest. Inside it, earlier values hold.
/// The comparisons are counted.
pub(super) fn counted_z(p: &[Symbol]) -> (Vec<usize>, u64) {
    let mut z = vec![0; p.len()];
    let mut comparisons = 0;
    let (mut left, mut right) = (0, 0);
    for k in 1..p.len() {
        let mut len = if k < right { z[k - left].min(right - k) } else { 0 };
        let may_grow = k + len >= right;
        while may_grow && k + len < p.len() {
            comparisons += 1;
            if p[len] != p[k + len] {
                break;
            }
            len += 1;
        }
        z[k] = len;
        if k + len > right {
            (left, right) = (k, k + len);
        }
    }
    (z, comparisons)
}

/// The sp table once the right-to-left pass has come down to `last`. Going leftwards lets a longer
/// copy overwrite a shorter one that ends at the same place.
fn sp(z: &[usize], last: usize) -> Vec<usize> {
    let mut sp = vec![0; z.len()];
    for k in (last..z.len()).rev().filter(|&k| z[k] > 0) {
        sp[k + z[k] - 1] = z[k];
    }
    sp
}
