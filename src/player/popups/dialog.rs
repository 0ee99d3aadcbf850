//! A box in the middle of the screen.

use ratatui::layout::{Rect, Size};

use crate::figure::Role;
use crate::player::action::Action;
use crate::player::panels::layout::FRAME;
use crate::player::widgets::{Hint, Screen, centred};

/// Opens a box whose inside has at most `size`, with its keys in its bottom edge, and gives that
/// inside. A click outside closes it.
pub fn open(screen: &mut Screen, title: &str, size: Size, hints: &[Hint]) -> Rect {
    let whole = screen.area();
    let area = centred(whole, size.width + FRAME, size.height.saturating_add(FRAME));
    screen.targets.add(whole, Action::Close);
    screen.targets.add(area, Action::Scroll(0));
    let inside = screen.frame(area, title, Role::Accent);
    let (room, gap) = Screen::caption_room(area);
    screen.caption(area, &Hint::fitting(hints, screen.look, room, gap));
    inside
}
