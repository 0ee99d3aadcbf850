//! The sentence of a step.

use std::iter::successors;

use ratatui::layout::Rect;

use crate::explain::Sentence;
use crate::player::widgets::{Look, Screen, cells};

/// A sentence keeps its paragraphs if it then still says this much of what would fit without them.
const LEAST_PERCENT: usize = 75;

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

/// `sentence` without the remarks that `area` has no room for. Its paragraphs run together if they
/// would cost it much.
pub fn fitted(look: Look, area: Rect, sentence: &Sentence) -> Sentence {
    let fits = |version: &Sentence| {
        cells(look.renderer().sentence(version, area.width.into()).height()) <= area.height
    };
    let lengths = || successors(Some(sentence.clone()), |longer| longer.clone().shorter());
    let densities = |version| successors(Some(version), |airy: &Sentence| airy.clone().denser());
    let Some(fullest) = lengths().flat_map(densities).find(fits) else {
        return lengths().flat_map(densities).last().unwrap_or_else(|| sentence.clone());
    };
    if sentence.paragraphs().len() == 1 {
        return fullest;
    }
    let says_enough = |airy: &Sentence| 100 * airy.body.len() >= LEAST_PERCENT * fullest.body.len();
    lengths().find(fits).filter(says_enough).unwrap_or(fullest)
}
