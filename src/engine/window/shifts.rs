//! The tables of the window searches, each in time proportional to the pattern.

use crate::engine::tables::counted_z;
use crate::engine::{Dfa, Named, Symbol};

/// The tables by symbol have an entry for each row of the DFA: for each distinct symbol.
#[derive(Clone, Debug)]
pub struct Shifts {
    /// The last index of each symbol.
    last: Vec<usize>,
    /// The same in `P[0..m-1)`.
    last_before_end: Vec<Option<usize>>,
    /// For `d < m`: on how many symbols, from its right end, P agrees with itself slid by `d`.
    agreement: Vec<usize>,
    /// The strong rule: the least slide that fits `P[j+1..]` and brings no second `P[j]`.
    pub good_suffix: Vec<usize>,
    /// Those that `good_suffix` has cost.
    pub comparisons: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShiftTable {
    BySymbol(SymbolTable),
    GoodSuffix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolTable {
    Last,
    Horspool,
    Sunday,
}

impl Named for ShiftTable {
    const ALL: &'static [Self] = &[
        Self::BySymbol(SymbolTable::Last),
        Self::GoodSuffix,
        Self::BySymbol(SymbolTable::Horspool),
        Self::BySymbol(SymbolTable::Sunday),
    ];

    fn name(self) -> &'static str {
        match self {
            Self::BySymbol(SymbolTable::Last) => "last",
            Self::BySymbol(SymbolTable::Horspool) => "horspool",
            Self::BySymbol(SymbolTable::Sunday) => "sunday",
            Self::GoodSuffix => "good-suffix",
        }
    }
}

impl SymbolTable {
    /// How many symbols of a pattern of `m` the table looks at.
    pub fn reach(self, m: usize) -> usize {
        match self {
            Self::Last | Self::Sunday => m,
            Self::Horspool => m - 1,
        }
    }

    /// The entry of a symbol whose last index within that reach is `index`.
    pub fn entry(self, m: usize, index: Option<usize>) -> i64 {
        let index = index.map_or(-1, |index| index as i64);
        match self {
            Self::Last => index,
            Self::Horspool | Self::Sunday => self.reach(m) as i64 - index,
        }
    }
}

impl Shifts {
    pub(in crate::engine) fn new(p: &[Symbol], dfa: &Dfa) -> Self {
        let m = p.len();
        let mut last = vec![0; dfa.rows()];
        let mut last_before_end = vec![None; dfa.rows()];
        for j in 0..m {
            last[dfa.row_of(j)] = j;
            if j + 1 < m {
                last_before_end[dfa.row_of(j)] = Some(j);
            }
        }
        let reversed: Vec<_> = p.iter().rev().copied().collect();
        let (agreement, comparisons) = counted_z(&reversed);
        Self { last, last_before_end, good_suffix: good_suffix(&agreement), agreement, comparisons }
    }

    /// The last index that `table` knows of the symbol in `row`. `None` is any other symbol.
    pub fn index(&self, table: SymbolTable, row: Option<usize>) -> Option<usize> {
        match table {
            SymbolTable::Last | SymbolTable::Sunday => Some(self.last[row?]),
            SymbolTable::Horspool => self.last_before_end[row?],
        }
    }

    pub fn entry(&self, table: SymbolTable, row: Option<usize>) -> i64 {
        table.entry(self.good_suffix.len(), self.index(table, row))
    }

    /// The last index of P over which a copy that has slid by `d` has another symbol.
    pub fn clash(&self, d: usize) -> Option<usize> {
        let m = self.agreement.len();
        let agreeing = *self.agreement.get(d)?;
        (d + agreeing < m).then(|| m - 1 - agreeing)
    }

    /// Whether a slide of `d` puts a wrong symbol under what has matched after `P[j]`.
    pub(crate) fn breaks_suffix(&self, j: usize, d: usize) -> bool {
        self.clash(d).is_some_and(|at| at > j)
    }
}

/// A slide `d` suits the `j` at which it first clashes. If it never clashes, it suits every `j` that
/// it leaves behind.
fn good_suffix(agreement: &[usize]) -> Vec<usize> {
    let m = agreement.len();
    let mut shifts = vec![m; m];
    let mut left_behind = 0;
    for (d, &agreeing) in agreement.iter().enumerate().skip(1) {
        let suited = if d + agreeing == m {
            std::mem::replace(&mut left_behind, d)..d
        } else {
            m - 1 - agreeing..m - agreeing
        };
        for shift in &mut shifts[suited] {
            *shift = d.min(*shift);
        }
    }
    shifts
}
