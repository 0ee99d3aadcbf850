//! The sentence of a step.

use std::iter::successors;

use ratatui::layout::Rect;

use crate::explain::Sentence;
use crate::player::widgets::{Look, Screen, cells};

/// Draws `sentence` with as many of its remarks as fit, and gives the lines that it leaves free.
/// It is never cut off: what is too long even so covers the top of the next panel.
pub fn draw(screen: &mut Screen, area: Rect, sentence: &Sentence) -> Rect {
    if area.is_empty() {
        return area;
    }
    screen.say(sentence.text());
    let canvas =
        screen.look.renderer().sentence(&fitted(screen.look, area, sentence), area.width.into());
    let downwards = Rect { height: screen.area().bottom().saturating_sub(area.y), ..area };
    screen.place(downwards, &canvas).intersection(area)
}

/// `sentence` without the remarks that `area` has no room for. Its line breaks go before they do.
pub fn fitted(look: Look, area: Rect, sentence: &Sentence) -> Sentence {
    let fits = |version: &Sentence| {
        cells(look.renderer().sentence(version, area.width.into()).height()) <= area.height
    };
    let lengths = successors(Some(sentence.clone()), |longer| longer.clone().shorter());
    let versions = lengths.flat_map(|it| successors(Some(it), |airy| airy.clone().denser()));
    let mut last = sentence.clone();
    for version in versions {
        last = version;
        if fits(&last) {
            break;
        }
    }
    last
}
