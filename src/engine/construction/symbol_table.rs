//! A table that goes by symbol, in one pass from left to right: a later place overwrites an earlier.

use super::Tally;
use crate::engine::SymbolTable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// Every symbol has the entry of one that the pattern lacks.
    Start,
    /// The entry of the symbol `P[j]` is written.
    Write {
        j: usize,
    },
    /// Horspool does not look at the last symbol.
    LeaveOut,
    Done,
}

impl Event {
    pub(super) fn next(self, table: SymbolTable, m: usize) -> Option<Self> {
        let j = match self {
            Self::Start => 0,
            Self::Write { j } => j + 1,
            Self::LeaveOut => m,
            Self::Done => return None,
        };
        Some(match j {
            _ if j < table.reach(m) => Self::Write { j },
            _ if j < m => Self::LeaveOut,
            _ => Self::Done,
        })
    }

    pub(super) fn tally(self) -> Tally {
        if matches!(self, Self::Write { .. }) { Tally::Finishes } else { Tally::Neither }
    }
}
