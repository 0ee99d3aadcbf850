//! Draws a figure whose rows of cells are still on their way to their columns.

use std::collections::BTreeMap;

use super::{Canvas, Renderer};
use crate::figure::{Figure, Item, Row};

/// A row on its way.
pub struct Glide<'a> {
    /// An index into the rows of the figure.
    pub row: usize,
    /// How many terminal columns it still lies to the right of its place, or if negative the left.
    pub lag: isize,
    /// The row as it was before it set out.
    pub origin: &'a Row,
}

impl Renderer {
    /// Only cells glide. Labels, marks and arrows are in their places from the start.
    pub fn draw_gliding(self, figure: &Figure, width: usize, glides: &[Glide]) -> Canvas {
        if glides.is_empty() {
            return self.draw(figure, width);
        }
        let mut still = figure.clone();
        for glide in glides {
            still.rows[glide.row].items.retain(|item| !matches!(item, Item::Cell { .. }));
        }
        let mut canvas = self.draw(&still, width);
        for glide in glides {
            self.draw_glide(&mut canvas, figure, glide);
        }
        canvas
    }

    fn draw_glide(self, canvas: &mut Canvas, figure: &Figure, glide: &Glide) {
        let Figure { slot, gutter, ref columns, ref rows, .. } = *figure;
        let row = &rows[glide.row];
        let strip = strip(figure, row, glide.origin);
        let drawn = self.draw(&strip, strip.columns.len() * slot);

        let first_column =
            (row.extent.start + strip.columns.start) as isize - columns.start as isize;
        let left = gutter as isize + first_column * slot as isize + glide.lag;
        let top: usize = rows[..glide.row].iter().map(|row| figure.row_height(row)).sum();
        let view = gutter..gutter + columns.len() * slot;
        for line in 0..drawn.height() {
            for (column, symbol, width, ink) in drawn.symbols(line) {
                let is_in_view = |x: &usize| view.start <= *x && x + width <= view.end;
                if let Some(x) = column.checked_add_signed(left).filter(is_in_view) {
                    canvas.put(x, top + line, symbol, ink);
                }
            }
        }
    }
}

/// The cells of `row` alone, numbered from its start. A row has only the cells that are in view, so
/// those that leave the view on the way come from its `origin`.
fn strip(figure: &Figure, row: &Row, origin: &Row) -> Figure {
    let mut cells = BTreeMap::new();
    for row in [origin, row] {
        for item in &row.items {
            if let Item::Cell { column, text, role } = item
                && let Some(column) = column.checked_sub(row.extent.start)
            {
                cells.insert(column, Item::Cell { column, text: text.clone(), role: *role });
            }
        }
    }
    let start = cells.keys().next().map_or(0, |&first| first);
    let end = cells.keys().next_back().map_or(0, |&last| last + 1);
    let mut strip = Figure::new(start..end, figure.slot, 0, figure.cells);
    strip.add(Row { kind: row.kind, items: cells.into_values().collect(), ..Row::default() });
    strip
}
