//! nextval from next, in m - 1 comparisons.

use super::Tally;
use crate::engine::Pattern;

/// `k` is `next[j]`: where KMP would retry after `P[j]` has failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// `P[j]` equals `P[k]`, so the retry would fail too.
    Same {
        j: usize,
        k: usize,
    },
    Different {
        j: usize,
        k: usize,
    },
    /// `nextval[j] = nextval[k]`
    TakeOver {
        j: usize,
        k: usize,
    },
    /// `nextval[j] = next[j]`
    Keep {
        j: usize,
    },
    Done,
}

impl Event {
    pub(super) fn next(self, p: &Pattern) -> Option<Self> {
        Some(match self {
            Self::Start => Self::Keep { j: 0 },
            Self::Same { j, k } => Self::TakeOver { j, k },
            Self::Different { j, .. } => Self::Keep { j },
            Self::Keep { j } if j == p.len() => Self::Done,
            Self::Keep { j } | Self::TakeOver { j, .. } => {
                let j = j + 1;
                let k = p.tables().border(j);
                match p.get(j) {
                    None => Self::Keep { j },
                    Some(&symbol) if symbol == p[k] => Self::Same { j, k },
                    Some(_) => Self::Different { j, k },
                }
            }
            Self::Done => return None,
        })
    }

    pub(super) fn tally(self) -> Tally {
        match self {
            Self::Same { .. } | Self::Different { .. } => Tally::Compares,
            Self::TakeOver { .. } | Self::Keep { .. } => Tally::Finishes,
            Self::Start | Self::Done => Tally::Neither,
        }
    }
}
