//! The Z algorithm, in at most 2m comparisons, and then sp from z.

use super::Tally;
use crate::engine::Pattern;

/// The work on `z[k]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scan {
    pub k: usize,
    /// How many symbols from `P[k]` on are known to repeat the start of the pattern.
    pub len: usize,
    /// How many of those were taken from the box without comparing.
    pub reused: usize,
    /// The Z-box `P[left..right)`: the copy of a prefix that reaches furthest. It may be empty.
    pub left: usize,
    pub right: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    /// `k` lies in the box, so `z[k - left]` holds as far as the box reaches.
    Reuse(Scan),
    /// `P[len]` against `P[k + len]`.
    Match(Scan),
    Mismatch(Scan),
    /// `z[k] = len`. The box has moved if it is going to.
    Fill(Scan),
    /// sp is filled with 0.
    Clear,
    /// `sp[k + z[k] - 1] = z[k]`
    Place {
        k: usize,
    },
    Done,
}

impl Scan {
    /// Whether the copy ends before the box does, so that comparing could not make it longer.
    pub fn ends_in_box(self) -> bool {
        self.k + self.len < self.right
    }

    fn extend(self, p: &Pattern) -> Event {
        match p.get(self.k + self.len) {
            None => self.finish(),
            Some(&symbol) if symbol == p[self.len] => Event::Match(self),
            Some(_) => Event::Mismatch(self),
        }
    }

    fn finish(self) -> Event {
        Event::Fill(Self { left: self.k, right: self.k + self.len, ..self })
    }
}

impl Event {
    pub(super) fn next(self, p: &Pattern) -> Option<Self> {
        let z = &p.tables().z;
        let place_before =
            |end| (1..end).rfind(|&k| z[k] > 0).map_or(Self::Done, |k| Self::Place { k });
        Some(match self {
            Self::Start => Self::Fill(Scan::default()),
            Self::Fill(done) if done.k + 1 == p.len() => Self::Clear,
            Self::Fill(Scan { k, left, right, .. }) if k + 1 < right => {
                let len = z[k + 1 - left].min(right - (k + 1));
                Self::Reuse(Scan { k: k + 1, len, reused: len, left, right })
            }
            Self::Fill(done) => Scan { k: done.k + 1, len: 0, reused: 0, ..done }.extend(p),
            Self::Reuse(scan) if scan.ends_in_box() => Self::Fill(scan),
            Self::Reuse(scan) => scan.extend(p),
            Self::Match(scan) => Scan { len: scan.len + 1, ..scan }.extend(p),
            Self::Mismatch(scan) => scan.finish(),
            Self::Clear => place_before(p.len()),
            Self::Place { k } => place_before(k),
            Self::Done => return None,
        })
    }

    pub(super) fn tally(self) -> Tally {
        match self {
            Self::Match(_) | Self::Mismatch(_) => Tally::Compares,
            Self::Fill(_) | Self::Place { .. } => Tally::Finishes,
            _ => Tally::Neither,
        }
    }
}
