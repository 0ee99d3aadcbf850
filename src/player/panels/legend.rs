//! What each look of a cell means.

use crate::figure::{Figure, Role, RowKind};
use crate::player::widgets::Look;
use crate::render::Canvas;

const ENTRY_WIDTH: usize = 26;
const SAMPLE_WIDTH: usize = 3;
/// Where the words start, after the sample and its mark.
const WORDS_INDENT: usize = 5;

/// As many columns of entries as fit `width`.
pub fn canvas(look: Look, width: usize) -> Canvas {
    let columns = (width / ENTRY_WIDTH).max(1);
    let lines = Role::LEGEND.len().div_ceil(columns);
    let mut canvas = Canvas::new(width, lines);
    for (index, role) in Role::LEGEND.into_iter().enumerate() {
        let x = 1 + index / lines * width / columns;
        let y = index % lines;
        canvas.paste(x, y, &look.renderer().draw(&sample(role), SAMPLE_WIDTH));
        canvas.put(x + SAMPLE_WIDTH, y, role.mark(look.glyphs()).unwrap_or(""), role.ink());
        canvas.put(x + WORDS_INDENT, y, role.meaning(look.lang()), Role::Plain);
    }
    canvas
}

fn sample(role: Role) -> Figure {
    let text = if matches!(role, Role::Consulted | Role::Written) { "2" } else { "A" };
    let mut sample = Figure { columns: 0..1, slot: SAMPLE_WIDTH, ..Figure::default() };
    sample.add_cells("", RowKind::Cells, 0..1, |_| Some((text.to_owned(), role)));
    sample
}
