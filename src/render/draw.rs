//! Draws a figure in characters.

use std::ops::Range;

use super::{Canvas, Ink, Theme};
use crate::explain::visible::width;
use crate::explain::{BoxGlyphs, Glyphs};
use crate::figure::{CellSize, Figure, Item, Role, Row, RowKind, Side, TEXT_MARGIN};

/// What a line needs beside a label that stands in it: on each side, a space and an end.
const LABEL_SURROUND: usize = 4;

/// What figures are drawn with.
#[derive(Clone, Copy)]
pub struct Renderer {
    pub glyphs: &'static Glyphs,
    pub theme: Theme,
}

impl Renderer {
    /// Draws `figure` on a canvas of its height and of `width` columns.
    pub fn draw(self, figure: &Figure, width: usize) -> Canvas {
        let canvas = Canvas::new(width, figure.height());
        let mut target = FigureCanvas { renderer: self, figure, canvas, y: 0 };
        for row in &figure.rows {
            let height = figure.row_height(row);
            target.y += height / 2;
            target.row(row);
            target.y += height - height / 2;
        }
        target.canvas
    }
}

impl Canvas {
    /// Draws the outline of the rectangle that covers `columns` and `lines`.
    pub fn outline(
        &mut self,
        columns: Range<usize>,
        lines: Range<usize>,
        glyphs: &BoxGlyphs,
        ink: Ink,
    ) {
        if columns.len() < 2 || lines.len() < 2 {
            return;
        }
        let left = columns.start;
        let right = columns.end - 1;
        let top = lines.start;
        let bottom = lines.end - 1;
        for (y, [first, middle, last]) in [(top, glyphs.top), (bottom, glyphs.bottom)] {
            self.repeat(left, y, 1, first, ink);
            self.repeat(left + 1, y, columns.len() - 2, middle, ink);
            self.repeat(right, y, 1, last, ink);
        }
        let [left_side, right_side] = glyphs.sides;
        for y in top + 1..bottom {
            self.repeat(left, y, 1, left_side, ink);
            self.repeat(right, y, 1, right_side, ink);
        }
    }
}

struct FigureCanvas<'a> {
    renderer: Renderer,
    figure: &'a Figure,
    canvas: Canvas,
    /// The middle line of the row being drawn.
    y: usize,
}

impl FigureCanvas<'_> {
    /// The left edge of a column, or the nearer edge of the view if the column is outside it.
    fn left(&self, column: usize) -> usize {
        let Figure { columns, slot, gutter, .. } = self.figure;
        gutter + (column.clamp(columns.start, columns.end) - columns.start) * slot
    }

    /// Where `text` starts if it is centred on a column. Of two digits, the first hangs left.
    fn centred(&self, column: usize, text: &str) -> usize {
        (2 * self.left(column) + self.figure.slot).saturating_sub(width(text)) / 2
    }

    fn put(&mut self, x: usize, text: &str, role: Role) -> usize {
        self.canvas.put(x, self.y, text, role)
    }

    fn row(&mut self, row: &Row) {
        let glyphs = self.renderer.glyphs;
        let Figure { columns, gutter, overhang, .. } = self.figure;
        let label_x = gutter.saturating_sub(width(&row.label) + 1 + overhang);
        self.put(label_x, &row.label, row.label_role.unwrap_or(Role::Faint));
        if !row.extent.is_empty() && row.extent.start < columns.start {
            self.put(gutter.saturating_sub(1 + overhang), glyphs.more_left, Role::Accent);
        }
        if row.extent.end > columns.end {
            self.put(self.left(columns.end), glyphs.more_right, Role::Accent);
        }
        let (late, early): (Vec<_>, Vec<_>) = row.items.iter().partition(|item| overhangs(item));
        for item in early.into_iter().chain(late) {
            self.item(row.kind, item);
        }
    }

    fn item(&mut self, kind: RowKind, item: &Item) {
        match item {
            Item::Cell { column, text, role } => self.cell(kind, *column, text, *role),
            Item::Tag { column, text, role } => {
                self.put(self.centred(*column, text), text, *role);
            }
            Item::Note { column, text, role } => {
                self.put(self.left(*column) + TEXT_MARGIN, text, *role);
            }
            Item::Caption { text, role } => {
                self.put(TEXT_MARGIN, text, *role);
            }
            Item::Pointer { column, side, label, role, came_from } => {
                self.pointer(*column, *side, label, *role, *came_from);
            }
            Item::Words(spans) => {
                self.canvas.put_spans(self.figure.gutter, self.y, spans);
            }
            Item::Brace { columns, label, role } => self.brace(columns, label, *role),
            Item::BackEdge { from, to, label, role, is_last } => {
                self.back_edge(*from, *to, label, *role, *is_last);
            }
            Item::Arrow { columns, label, role } => self.arrow(columns, label, *role),
        }
    }

    fn cell(&mut self, kind: RowKind, column: usize, text: &str, role: Role) {
        let inside = self.inside(column);
        let is_filled = self.renderer.theme.fills(role);
        // These may be underlined, and without a fill the line should stop at the text.
        let marks_text_only = matches!(role, Role::Reread | Role::Failed);
        if is_filled || !marks_text_only {
            self.canvas.repeat(inside.start, self.y, inside.len(), " ", role);
        }
        let is_boxed = self.figure.cells.is_tall() && kind == RowKind::Strip;
        if is_boxed {
            self.cell_box(column, role);
        }
        let x = self.centred(column, text);
        let end = self.put(x, text, role);
        let brackets_fit = !is_boxed || width(text) + 2 <= inside.len();
        if role.is_focus() && brackets_fit {
            self.put(x.saturating_sub(1), "[", role);
            self.put(end, "]", role);
        } else if role == Role::Failed {
            self.put(end, self.renderer.glyphs.mismatched, role);
        }
    }

    /// The terminal columns that the colour of a cell fills.
    fn inside(&self, column: usize) -> Range<usize> {
        let left = self.left(column);
        let right = left + self.figure.slot;
        match self.figure.cells {
            CellSize::Small | CellSize::Narrow => left..right,
            CellSize::Medium => left..right - 1,
            CellSize::Large => left + 1..right - 1,
        }
    }

    /// The box around a tall cell.
    fn cell_box(&mut self, column: usize, role: Role) {
        let glyphs = self.renderer.glyphs;
        let inside = self.inside(column);
        let lines = self.y - 1..self.y + 2;
        let has_rim = self.figure.cells == CellSize::Large;
        let columns = if has_rim { inside.start - 1..inside.end + 1 } else { inside };
        if !self.renderer.theme.fills(role) {
            self.canvas.outline(columns, lines, &glyphs.frame, Role::Faint.into());
        } else if has_rim {
            self.canvas.outline(columns, lines, &glyphs.tile, Ink::Rim(role));
        } else {
            for (y, [_, edge, _]) in
                [(self.y - 1, glyphs.tile.top), (self.y + 1, glyphs.tile.bottom)]
            {
                self.canvas.repeat(columns.start, y, columns.len(), edge, Ink::Rim(role));
            }
        }
    }

    fn pointer(&mut self, column: usize, side: Side, label: &str, role: Role, from: Option<usize>) {
        let glyphs = self.renderer.glyphs;
        if !self.figure.columns.contains(&column) {
            return;
        }
        let tip = match side {
            Side::Above => glyphs.down,
            Side::Below => glyphs.up,
        };
        let tip = role.mark(glyphs).unwrap_or(tip);
        let role = role.ink();
        let x = self.centred(column, tip);
        let mut end = self.put(x, tip, role);
        if let Some(from) = from {
            let origin = self.centred(from.min(self.figure.columns.end - 1), tip);
            let [.., corner] = glyphs.frame.top;
            self.canvas.repeat(end, self.y, origin.saturating_sub(end), glyphs.line, role);
            self.put(end, glyphs.left, role);
            end = self.put(origin.max(end + 1), corner, role);
        }
        if end + 1 + width(label) <= self.canvas.width() {
            self.put(end + 1, label, role);
        } else {
            self.put(x.saturating_sub(spaced_width(label)), &spaced(label), role);
        }
    }

    /// A line between two ends, with `label` in it if that fits, and else beside it.
    fn rule(&mut self, span: Range<usize>, [first, last]: [&str; 2], label: &str, role: Role) {
        self.canvas.repeat(span.start, self.y, span.len(), self.renderer.glyphs.line, role);
        self.put(span.start, first, role);
        self.put(span.end.saturating_sub(1), last, role);
        let x = match span.len().checked_sub(width(label) + LABEL_SURROUND) {
            Some(spare) => span.start + 1 + spare / 2,
            None if span.end + width(label) < self.canvas.width() => span.end,
            None => span.start.saturating_sub(spaced_width(label)),
        };
        self.put(x, &spaced(label), role);
    }

    fn brace(&mut self, columns: &Range<usize>, label: &str, role: Role) {
        let [first, _, last] = self.renderer.glyphs.frame.bottom;
        if !self.figure.visible(columns.clone()).is_empty() {
            self.rule(self.left(columns.start)..self.left(columns.end), [first, last], label, role);
        }
    }

    fn back_edge(&mut self, from: usize, to: usize, label: &str, role: Role, is_last: bool) {
        let glyphs = self.renderer.glyphs;
        let [left_corner, _, right_corner] = glyphs.frame.bottom;
        let stem = self.centred(from, glyphs.up);
        if to < from {
            let tip = self.centred(to, glyphs.up);
            let head = if self.figure.columns.contains(&to) { glyphs.up } else { glyphs.left };
            let joint = if is_last { right_corner } else { glyphs.right_tee };
            self.rule(tip..stem + 1, [head, joint], label, role);
        } else {
            let joint = if is_last { left_corner } else { glyphs.left_tee };
            self.rule(stem..stem + 2, [joint, glyphs.up], label, role);
        }
    }

    fn arrow(&mut self, columns: &Range<usize>, label: &str, role: Role) {
        let left = self.left(columns.start);
        let right = self.left(columns.end);
        let Some(shaft) = (right - left).checked_sub(1) else { return };
        self.canvas.repeat(left, self.y, shaft, self.renderer.glyphs.line, role);
        self.put(left + shaft, self.renderer.glyphs.right, role);
        let is_roomy = shaft >= width(label) + LABEL_SURROUND;
        let label = if is_roomy { spaced(label) } else { label.to_owned() };
        if let Some(spare) = shaft.checked_sub(width(&label)) {
            // A single stroke before a plus would read as a minus.
            let blank = if spare.div_ceil(2) == 1 && label.starts_with('+') { " " } else { "" };
            self.put(left + spare.div_ceil(2) - blank.len(), &format!("{blank}{label}"), role);
        }
    }
}

/// Whether `item` has a bracket or a cross. Those may reach into the margin of the next cell, so
/// they must be drawn after it.
fn overhangs(item: &Item) -> bool {
    matches!(item, Item::Cell { role, .. } if role.is_focus() || *role == Role::Failed)
}

fn spaced(label: &str) -> String {
    format!(" {label} ")
}

fn spaced_width(label: &str) -> usize {
    width(label) + 2
}
