//! What the player draws with, beside ratatui's own widgets.

mod canvas;
mod chips;
mod look;
mod screen;

pub use chips::{Chip, Hint, row_width};
pub use look::Look;
#[cfg(test)]
pub use look::{Layer, Palette};
pub use screen::{Screen, Targets};

use ratatui::layout::{Constraint, Layout, Rect};

/// A count of columns or lines, as ratatui takes it.
pub fn cells(count: usize) -> u16 {
    count.try_into().unwrap_or(u16::MAX)
}

/// The first `lines` of `area`, and the rest.
pub fn split_top(area: Rect, lines: u16) -> [Rect; 2] {
    Layout::vertical([Constraint::Length(lines), Constraint::Fill(1)]).areas(area)
}

/// All but the last `lines` of `area`, and those.
pub fn split_bottom(area: Rect, lines: u16) -> [Rect; 2] {
    Layout::vertical([Constraint::Fill(1), Constraint::Length(lines)]).areas(area)
}

/// All but the last `columns` of `area`, and those.
pub fn split_right(area: Rect, columns: u16) -> [Rect; 2] {
    Layout::horizontal([Constraint::Fill(1), Constraint::Length(columns)]).areas(area)
}

/// The middle of `area`, at most `width` by `height`. Unlike with [`Rect::centered`], an odd line
/// to spare goes below, where it is noticed less.
pub fn centred(area: Rect, width: u16, height: u16) -> Rect {
    let width = width.min(area.width);
    let height = height.min(area.height);
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}
