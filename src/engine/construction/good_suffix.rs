//! The good-suffix table as it is made on paper: the pattern slides under its own suffix.

use super::Tally;
use crate::engine::Pattern;

/// `P[j+1..]` has matched, and `P[j]` has failed. The copy has slid by `d`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// Under `P[at]`, which has matched, the copy has another symbol.
    Clash {
        j: usize,
        d: usize,
        at: usize,
    },
    /// The copy fits the suffix, but brings the symbol that has failed.
    Repeat {
        j: usize,
        d: usize,
    },
    /// `good_suffix[j] = d`
    Fill {
        j: usize,
        d: usize,
    },
    Done,
}

impl Event {
    pub(super) fn next(self, p: &Pattern) -> Option<Self> {
        let (j, d) = match self {
            Self::Start => (p.len() - 1, 1),
            Self::Clash { j, d, .. } | Self::Repeat { j, d } => (j, d + 1),
            Self::Fill { j: 0, .. } => return Some(Self::Done),
            Self::Fill { j, .. } => (j - 1, 1),
            Self::Done => return None,
        };
        Some(match p.tables().shifts.clash(d) {
            Some(at) if at > j => Self::Clash { j, d, at },
            _ if d <= j && p[j - d] == p[j] => Self::Repeat { j, d },
            _ => Self::Fill { j, d },
        })
    }

    pub(super) fn tally(self) -> Tally {
        if matches!(self, Self::Fill { .. }) { Tally::Finishes } else { Tally::Neither }
    }
}
