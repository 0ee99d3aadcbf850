//! The help: the keys of the current view, and the legend of cell looks.

use super::words;
use crate::explain::visible;
use crate::figure::Role;
use crate::player::keymap::{self, Context};
use crate::player::panels::legend;
use crate::player::widgets::Look;
use crate::render::Canvas;

const COLUMN: usize = 38;
const WIDEST_ONE_COLUMN: usize = 60;
const WIDEST_TWO_COLUMNS: usize = 80;
/// Between the keys and what they do.
const GAP: usize = 2;

/// The help for the keys of `context`, in at most `widest` columns.
pub fn canvas(look: Look, context: Context, widest: usize) -> Canvas {
    let columns = (widest / COLUMN).clamp(1, 2);
    let width = widest.min(if columns == 1 { WIDEST_ONE_COLUMN } else { WIDEST_TWO_COLUMNS });
    let parts = [
        keys(look, context, width, columns),
        Canvas::new(width, 1),
        legend::canvas(look, width),
        Canvas::new(width, 1),
        look.renderer().prose(look.say(words::MOUSE), Role::Faint, width),
    ];
    Canvas::stacked(width, &parts)
}

fn keys(look: Look, context: Context, width: usize, columns: usize) -> Canvas {
    let bindings = keymap::help(look.voice, context);
    let lines = bindings.len().div_ceil(columns);
    let mut canvas = Canvas::new(width, lines);
    for (column, bindings) in bindings.chunks(lines).enumerate() {
        let x = 1 + column * width / columns;
        let widest_key = bindings.iter().map(|(key, _)| visible::width(key)).max().unwrap_or(0);
        for (y, (key, words)) in bindings.iter().enumerate() {
            canvas.put(x, y, key, Role::Accent);
            canvas.put(x + widest_key + GAP, y, words, Role::Plain);
        }
    }
    canvas
}
