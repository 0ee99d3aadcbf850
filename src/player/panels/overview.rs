//! The text as something to click on: its cells in view, and all of a long one in one line.

use ratatui::layout::{Position, Rect};

use super::layout::Chrome;
use super::words;
use crate::engine::Lane;
use crate::explain::grouped;
use crate::figure::{Figure, Role};
use crate::player::action::{Action, Move};
use crate::player::widgets::{Chip, Screen, cells, split_bottom};

/// The columns of the picture's top edge that are left to its corner and its title.
const TITLE_WIDTH: u16 = 50;
/// A text has an overview once it is this many times as long as the view.
const LONG: usize = 3;

/// In the top edge of the picture's frame; without frames, on the last line of the narration.
pub fn place(chrome: &Chrome, picture: Rect, narration: Rect) -> Rect {
    if chrome.has_frames() {
        Rect::new(picture.x + TITLE_WIDTH, picture.y, picture.width - TITLE_WIDTH - 1, 1)
    } else {
        split_bottom(narration, 1)[1]
    }
}

/// A long text in one line, with the part that `figure` shows and the matches found so far.
pub fn draw(screen: &mut Screen, area: Rect, lane: &Lane, figure: &Figure) {
    let glyphs = screen.look.glyphs();
    let n = lane.run.machine().input.n();
    let window = &figure.columns;
    let first = Chip::new(format!(" {} ", screen.look.say(words::WHOLE_TEXT)), Role::Faint);
    let last = Chip::new(format!(" n={} ", grouped(n as u64)), Role::Faint);
    let width = usize::from(area.width.saturating_sub(first.width() + last.width()));
    if n < LONG * window.len() || width == 0 || area.is_empty() {
        return;
    }
    let mut chips = vec![first];
    for column in 0..width {
        let start = column * n / width;
        let part = start..((column + 1) * n / width).max(start + 1);
        let in_view = part.start < window.end && window.start < part.end;
        let has_match = lane.run.matches_in(&lane.moment, part).next().is_some();
        let mark = match (in_view, has_match) {
            (true, true) => Chip::new(glyphs.found, Role::Selected),
            (true, false) => Chip::new(glyphs.block, Role::Accent),
            (false, true) => Chip::new(glyphs.found, Role::FoundInk),
            (false, false) => Chip::new(glyphs.dot, Role::Faint),
        };
        chips.push(mark.clicking(Action::Move(Move::Position(start))));
    }
    chips.push(last);
    screen.chips(Position::new(area.x, area.y), &chips, 0);
}

/// A click on a text cell, or on what stands above it in `area`, goes to its first comparison.
pub fn add_text_targets(screen: &mut Screen, area: Rect, figure: &Figure, n: usize) {
    for (slot, i) in figure.visible(0..n).enumerate() {
        let x = area.x + cells(figure.gutter + slot * figure.slot);
        let cell = Rect { x, width: cells(figure.slot), ..area };
        screen.targets.add(cell, Action::Move(Move::Position(i)));
    }
}
