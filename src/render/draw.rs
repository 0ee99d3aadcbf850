//! Draws a figure in characters.

use std::ops::Range;

use super::{Canvas, Ink, Theme};
use crate::explain::visible::width;
use crate::explain::{BoxGlyphs, Glyphs};
use crate::figure::{CellSize, Figure, Item, Role, Row, RowKind, Side};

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
        frame: &BoxGlyphs,
        ink: Ink,
    ) {
        if columns.len() < 2 || lines.len() < 2 {
            return;
        }
        let (left, right) = (columns.start, columns.end - 1);
        for (y, [first, middle, last]) in [(lines.start, frame.top), (lines.end - 1, frame.bottom)]
        {
            self.repeat(left, y, 1, first, ink);
            self.repeat(left + 1, y, columns.len() - 2, middle, ink);
            self.repeat(right, y, 1, last, ink);
        }
        for y in lines.start + 1..lines.end - 1 {
            self.repeat(left, y, 1, frame.sides[0], ink);
            self.repeat(right, y, 1, frame.sides[1], ink);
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
        let (glyphs, columns) = (self.renderer.glyphs, &self.figure.columns);
        self.put(
            self.figure.gutter.saturating_sub(width(&row.label) + 1),
            &row.label,
            row.label_role.unwrap_or(Role::Faint),
        );
        if !row.extent.is_empty() && row.extent.start < columns.start {
            self.put(self.figure.gutter.saturating_sub(1), glyphs.more_left, Role::Accent);
        }
        if row.extent.end > columns.end {
            self.put(self.left(columns.end), glyphs.more_right, Role::Accent);
        }
        // A bracket or a cross may reach into the margin of the next cell, so those come last.
        let is_late = |item: &&Item| matches!(item, Item::Cell { role, .. } if role.is_focus() || *role == Role::Failed);
        let (late, early): (Vec<_>, Vec<_>) = row.items.iter().partition(is_late);
        for item in early.into_iter().chain(late) {
            self.item(row.kind, item);
        }
    }

    fn item(&mut self, kind: RowKind, item: &Item) {
        match item {
            Item::Cell { column, text, role } => self.cell(kind, *column, text, *role),
            Item::Tag { column, text, role } => {
                _ = self.put(self.centred(*column, text), text, *role)
            }
            Item::Note { column, text, role } => _ = self.put(self.left(*column) + 1, text, *role),
            Item::Caption { text, role } => _ = self.put(1, text, *role),
            Item::Pointer { column, side, label, role, came_from } => {
                self.pointer(*column, *side, label, *role, *came_from);
            }
            Item::Words(spans) => _ = self.canvas.put_spans(self.figure.gutter, self.y, spans),
            Item::Brace { columns, label, role } => self.brace(columns, label, *role),
            Item::BackEdge { from, to, label, role, is_last } => {
                self.back_edge(*to..*from, label, *role, *is_last)
            }
            Item::Arrow { columns, label, role } => self.arrow(columns, label, *role),
        }
    }

    fn cell(&mut self, kind: RowKind, column: usize, text: &str, role: Role) {
        let (glyphs, slot) = (self.renderer.glyphs, self.figure.slot);
        let (left, x, y) = (self.left(column), self.centred(column, text), self.y);
        let filled = self.renderer.theme.fills(role);
        let is_large = self.figure.cells == CellSize::Large;
        let inset = usize::from(is_large);
        if filled || !matches!(role, Role::Reread | Role::Failed) {
            self.canvas.repeat(left + inset, y, slot - 2 * inset, " ", role);
        }
        if is_large && kind == RowKind::Strip {
            let (frame, ink) = match filled {
                true => (&glyphs.tile, Ink::Rim(role)),
                false => (&glyphs.frame, Role::Faint.into()),
            };
            self.canvas.outline(left..left + slot, y - 1..y + 2, frame, ink);
        }
        let end = self.put(x, text, role);
        if role.is_focus() && width(text) < slot - 2 * inset {
            self.put(x.saturating_sub(1), "[", role);
            self.put(end, "]", role);
        } else if role == Role::Failed {
            self.put(end, glyphs.mismatched, role);
        }
    }

    fn pointer(&mut self, column: usize, side: Side, label: &str, role: Role, from: Option<usize>) {
        let glyphs = self.renderer.glyphs;
        if !self.figure.columns.contains(&column) {
            return;
        }
        let tip = if side == Side::Above { glyphs.down } else { glyphs.up };
        let x = self.centred(column, tip);
        let mut end = self.put(x, tip, role);
        if let Some(from) = from {
            let start = self.centred(from.min(self.figure.columns.end - 1), tip);
            self.canvas.repeat(end, self.y, start.saturating_sub(end), glyphs.line, role);
            self.put(end, glyphs.left, role);
            end = self.put(start.max(end + 1), glyphs.frame.top[2], role);
        }
        if end + 1 + width(label) <= self.canvas.width() {
            self.put(end + 1, label, role);
        } else {
            self.put(x.saturating_sub(width(label) + 2), &format!(" {label} "), role);
        }
    }

    /// A line between two ends, with `label` in it if that fits, and else after it.
    fn rule(&mut self, span: Range<usize>, [first, last]: [&str; 2], label: &str, role: Role) {
        self.canvas.repeat(span.start, self.y, span.len(), self.renderer.glyphs.line, role);
        self.put(span.start, first, role);
        self.put(span.end.saturating_sub(1), last, role);
        let x = match span.len().checked_sub(width(label) + 4) {
            Some(spare) => span.start + 1 + spare / 2,
            None if span.end + width(label) < self.canvas.width() => span.end,
            None => span.start.saturating_sub(width(label) + 2),
        };
        self.put(x, &format!(" {label} "), role);
    }

    fn brace(&mut self, columns: &Range<usize>, label: &str, role: Role) {
        let [first, _, last] = self.renderer.glyphs.frame.bottom;
        if !self.figure.visible(columns.clone()).is_empty() {
            self.rule(self.left(columns.start)..self.left(columns.end), [first, last], label, role);
        }
    }

    fn back_edge(&mut self, states: Range<usize>, label: &str, role: Role, is_last: bool) {
        let glyphs = self.renderer.glyphs;
        let (stem, tip) =
            (self.centred(states.end, glyphs.up), self.centred(states.start, glyphs.up));
        let [left_corner, _, right_corner] = glyphs.frame.bottom;
        if states.is_empty() {
            let corner = if is_last { left_corner } else { glyphs.left_tee };
            self.rule(stem..stem + 2, [corner, glyphs.up], label, role);
        } else {
            let head =
                if self.figure.columns.contains(&states.start) { glyphs.up } else { glyphs.left };
            self.rule(
                tip..stem + 1,
                [head, if is_last { right_corner } else { glyphs.right_tee }],
                label,
                role,
            );
        }
    }

    fn arrow(&mut self, columns: &Range<usize>, label: &str, role: Role) {
        let (left, right) = (self.left(columns.start), self.left(columns.end));
        let Some(shaft) = (right - left).checked_sub(1) else { return };
        self.canvas.repeat(left, self.y, shaft, self.renderer.glyphs.line, role);
        self.put(left + shaft, self.renderer.glyphs.right, role);
        let label = if shaft >= width(label) + 4 { format!(" {label} ") } else { label.to_owned() };
        if let Some(spare) = shaft.checked_sub(width(&label)) {
            self.put(left + spare.div_ceil(2), &label, role);
        }
    }
}
