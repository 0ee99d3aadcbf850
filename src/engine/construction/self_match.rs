//! next, by searching the pattern in itself. At most 2m comparisons.

use super::Tally;
use crate::engine::Pattern;

/// `k` is the length of a border of `P[0..j)`: the candidate that `P[j]` may extend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    Match {
        j: usize,
        k: usize,
    },
    Mismatch {
        j: usize,
        k: usize,
    },
    /// `k = next[k]`
    FallBack {
        j: usize,
        from: usize,
        to: Option<usize>,
    },
    /// `next[j] = k`
    Fill {
        j: usize,
        k: Option<usize>,
    },
    Done,
}

impl Event {
    pub(super) fn next(self, p: &Pattern) -> Option<Self> {
        Some(match self {
            Self::Start => Self::Fill { j: 0, k: None },
            Self::Fill { j, .. } if j == p.len() => Self::Done,
            Self::Fill { j, k } | Self::FallBack { j, to: k, .. } => match k {
                None => Self::Fill { j: j + 1, k: Some(0) },
                Some(k) if p[j] == p[k] => Self::Match { j, k },
                Some(k) => Self::Mismatch { j, k },
            },
            Self::Match { j, k } => Self::Fill { j: j + 1, k: Some(k + 1) },
            Self::Mismatch { j, k } => Self::FallBack { j, from: k, to: p.tables().next[k] },
            Self::Done => return None,
        })
    }

    pub(super) fn tally(self) -> Tally {
        match self {
            Self::Match { .. } | Self::Mismatch { .. } => Tally::Compares,
            Self::Fill { .. } => Tally::Finishes,
            _ => Tally::Neither,
        }
    }
}
