//! What each look of a cell means.

use crate::figure::{Figure, Role, RowKind};
use crate::player::app::App;
use crate::render::Canvas;

const ENTRY_WIDTH: usize = 26;

/// As many columns of entries as fit `width`.
pub fn draw(app: &App, width: usize) -> Canvas {
    let (renderer, columns) = (app.renderer(), (width / ENTRY_WIDTH).max(1));
    let lines = Role::LEGEND.len().div_ceil(columns);
    let mut canvas = Canvas::new(width, lines);
    for (index, role) in Role::LEGEND.into_iter().enumerate() {
        let (x, y) = (1 + index / lines * width / columns, index % lines);
        let mut sample = Figure { columns: 0..1, slot: 3, ..Figure::default() };
        sample.add_cells("", RowKind::Cells, 0..1, |_| {
            Some((
                if matches!(role, Role::Consulted | Role::Written) { "2" } else { "A" }.to_owned(),
                role,
            ))
        });
        canvas.paste(x, y, &renderer.draw(&sample, 3));
        canvas.put(x + 3, y, role.mark(renderer.glyphs).unwrap_or(""), role.ink());
        canvas.put(x + 5, y, role.meaning(app.voice.lang), Role::Plain);
    }
    canvas
}
