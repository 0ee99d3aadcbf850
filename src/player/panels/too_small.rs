//! What is shown in place of the player where it does not fit.

use ratatui::layout::{Rect, Size};

use super::words;
use crate::figure::Role;
use crate::player::widgets::{Screen, cells, centred};

const LEAST: Size = Size::new(50, 14);

pub fn applies(area: Rect) -> bool {
    area.width < LEAST.width || area.height < LEAST.height
}

pub fn draw(screen: &mut Screen) {
    let area = screen.area();
    let advice = words::too_small(screen.look.lang(), LEAST, area.as_size());
    let advice = screen.look.renderer().prose(&advice, Role::Plain, area.width.into());
    screen.place(centred(area, area.width, cells(advice.height())), &advice);
}
