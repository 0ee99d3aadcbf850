//! The DFA, a column at a time. It compares no symbols.

use super::Tally;
use crate::engine::Pattern;

/// `restart` is the state that `P[1..j)` leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// Column 0 is filled with 0.
    Clear,
    /// Column `j` becomes a copy of column `restart`.
    Copy {
        j: usize,
        restart: usize,
    },
    /// `dfa[P[j]][j] = j + 1`
    Set {
        j: usize,
        restart: usize,
    },
    /// `restart = dfa[P[j]][restart]`
    Advance {
        j: usize,
        from: usize,
        restart: usize,
    },
    Done,
}

impl Event {
    pub(super) fn next(self, p: &Pattern) -> Option<Self> {
        let dfa = &p.tables().dfa;
        Some(match self {
            Self::Start => Self::Clear,
            Self::Clear => Self::Set { j: 0, restart: 0 },
            Self::Set { j: 0, .. } => Self::Copy { j: 1, restart: 0 },
            Self::Copy { j, .. } if j == p.len() => Self::Done,
            Self::Copy { j, restart } => Self::Set { j, restart },
            Self::Set { j, restart: from } => {
                Self::Advance { j, from, restart: dfa.target(Some(dfa.row_of(j)), from) }
            }
            Self::Advance { j, restart, .. } => Self::Copy { j: j + 1, restart },
            Self::Done => return None,
        })
    }

    pub(super) fn tally(self) -> Tally {
        if matches!(self, Self::Set { .. }) { Tally::Finishes } else { Tally::Neither }
    }
}
