//! Which rows a picture of lanes has, and how high that makes it.

use crate::engine::{Clock, Lane};
use crate::figure::CellSize;

/// The row of the indices.
const INDEX_ROWS: usize = 1;
/// The row for what was compared, beside a text that all lanes share.
const COMPARED_ROWS: usize = 1;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Texts {
    /// All patterns lie under one text.
    Shared,
    /// Each lies under a copy of its own, which shows what that lane has compared.
    Own,
}

/// What is shown of each lane.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Pattern,
    /// Also how often it has read each symbol.
    Readings,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub texts: Texts,
    pub detail: Detail,
}

impl Shape {
    pub const LEAST: Self = Self { texts: Texts::Shared, detail: Detail::Pattern };

    /// The shapes that suit `lanes`, the best and highest first. Lanes that always compare the same
    /// symbol share their text.
    pub fn choices(clock: Clock, lanes: &[Lane]) -> Vec<Self> {
        let go_own_ways = clock == Clock::Race || lanes.iter().any(Lane::is_window);
        let texts: &[_] = if go_own_ways { &[Texts::Own, Texts::Shared] } else { &[Texts::Shared] };
        let with = |detail| texts.iter().map(move |&texts| Self { texts, detail });
        with(Detail::Readings).chain(with(Detail::Pattern)).collect()
    }

    /// The blank lines that part `count` lanes, where there is room.
    pub fn gaps(self, count: usize) -> usize {
        if self.texts == Texts::Own { count.saturating_sub(1) } else { 0 }
    }

    /// The lines that they take without those.
    pub fn height(self, count: usize, cells: CellSize) -> usize {
        let lane = cells.height() + usize::from(self.detail == Detail::Readings);
        match self.texts {
            Texts::Shared => INDEX_ROWS + COMPARED_ROWS + cells.height() + count * lane,
            Texts::Own => INDEX_ROWS + count * (cells.height() + lane),
        }
    }
}
