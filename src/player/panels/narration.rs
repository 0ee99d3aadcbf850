//! The sentence of a step.

use ratatui::layout::Rect;

use crate::explain::Sentence;
use crate::player::widgets::{Screen, cells};

/// Draws `sentence` with as many of its remarks as fit, and gives the lines that it leaves free.
/// It is never cut off: what is too long even so covers the top of the next panel.
pub fn draw(screen: &mut Screen, area: Rect, sentence: &Sentence) -> Rect {
    if area.is_empty() {
        return area;
    }
    let renderer = screen.look.renderer();
    let mut sentence = sentence.clone();
    let mut canvas = renderer.sentence(&sentence, area.width.into());
    while cells(canvas.height()) > area.height
        && let Some(shorter) = sentence.shorter()
    {
        canvas = renderer.sentence(&shorter, area.width.into());
        sentence = shorter;
    }
    let downwards = Rect { height: screen.area().bottom().saturating_sub(area.y), ..area };
    screen.place(downwards, &canvas).intersection(area)
}
