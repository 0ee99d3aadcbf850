//! The partial match table as it is made on paper, and then next from it.

use super::Tally;
use crate::engine::Pattern;

/// `len` is the length of the prefix that is being worked on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// Its proper prefixes and suffixes are written down.
    List {
        len: usize,
    },
    /// Those in both lists are marked.
    Mark {
        len: usize,
    },
    /// `pi[len - 1] = longest`
    Fill {
        len: usize,
        longest: usize,
    },
    /// The table moves right, with -1 in front.
    Shift,
    Done,
}

/// The lengths, other than 0, at which a proper prefix of `P[0..len)` is also its suffix. Longest
/// first.
pub fn common(p: &Pattern, len: usize) -> impl Iterator<Item = usize> {
    (1..len).rev().filter(move |&k| p[..k] == p[len - k..len])
}

impl Event {
    pub(super) fn next(self, p: &Pattern) -> Option<Self> {
        Some(match self {
            Self::Start => Self::List { len: 1 },
            Self::List { len } => Self::Mark { len },
            Self::Mark { len } => Self::Fill { len, longest: common(p, len).next().unwrap_or(0) },
            Self::Fill { len, .. } if len < p.len() => Self::List { len: len + 1 },
            Self::Fill { .. } => Self::Shift,
            Self::Shift => Self::Done,
            Self::Done => return None,
        })
    }

    pub(super) fn tally(self) -> Tally {
        if matches!(self, Self::Fill { .. } | Self::Shift) {
            Tally::Finishes
        } else {
            Tally::Neither
        }
    }
}
