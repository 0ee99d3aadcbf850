//! A long text in one line, with the part in view and the matches found so far.

use super::layout::Chrome;
use crate::engine::Lane;
use crate::explain::{Voice, grouped};
use crate::figure::{Figure, Role};
use crate::player::action::{Action, Move};
use crate::player::screen::{Area, Screen};

/// In the top edge of the picture's frame; without frames, on the line that the narration needs last.
pub fn place(chrome: &Chrome, mut picture: Area, mut narration: Area) -> Area {
    if !chrome.has_frames() {
        return narration.cut_bottom(1);
    }
    picture.cut_right(1);
    picture.cut_top(1).cut_right(picture.width - 34)
}

pub fn draw(screen: &mut Screen, area: Area, voice: Voice, lane: &Lane, figure: &Figure) {
    let (glyphs, n, window) = (screen.glyphs(), lane.run.machine().input.n(), &figure.columns);
    let (first, last) = (format!(" {} ", voice.t(0)), format!(" n={} ", grouped(n as u64)));
    let width = area.width.saturating_sub(first.len() + last.len());
    if n < 3 * window.len() || width == 0 {
        return;
    }
    let left = screen.canvas.put(area.x, area.y, &first, Role::Faint);
    for column in 0..width {
        let start = column * n / width;
        let part = start..((column + 1) * n / width).max(start + 1);
        let in_view = part.start < window.end && window.start < part.end;
        let has_match = lane.run.matches_in(&lane.moment, part).next().is_some();
        let (glyph, role) = match (in_view, has_match) {
            (true, true) => (glyphs.found, Role::Selected),
            (true, false) => (glyphs.block, Role::Accent),
            (false, true) => (glyphs.found, Role::FoundInk),
            (false, false) => (glyphs.dot, Role::Faint),
        };
        screen.canvas.put(left + column, area.y, glyph, role);
        screen
            .targets
            .add(Area { x: left + column, width: 1, ..area }, Action::Move(Move::Position(start)));
    }
    screen.canvas.put(left + width, area.y, &last, Role::Faint);
}
