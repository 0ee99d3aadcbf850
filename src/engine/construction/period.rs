//! The period of the pattern, from its longest border.

use super::Tally;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    Border,
    /// The pattern slides onto that border.
    Slide,
    /// It is cut into blocks of that length.
    Done,
}

impl Event {
    pub(super) fn next(self) -> Option<Self> {
        match self {
            Self::Start => Some(Self::Border),
            Self::Border => Some(Self::Slide),
            Self::Slide => Some(Self::Done),
            Self::Done => None,
        }
    }

    pub(super) fn tally(self) -> Tally {
        if matches!(self, Self::Border | Self::Slide) { Tally::Finishes } else { Tally::Neither }
    }
}
