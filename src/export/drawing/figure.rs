//! A figure as a drawing, one row under the other.

use std::ops::Range;

use super::{Drawing, Face, LETTER, Point, Shape, TextAnchor, pixels};
use crate::explain::Glyphs;
use crate::export::paint::{self, Colour, Paint};
use crate::figure::{Figure, Item, Role, Row, RowKind, Side, Span};
use crate::render::Theme;

// The heights of rows.
const EMPTY_ROW: i32 = 10;
const MARGIN_ROW: i32 = 20;
const TALL_MARGIN_ROW: i32 = 24;
const CELLS_ROW: i32 = 28;
const STRIP_ROW: i32 = 36;

/// Above and below a figure.
const PADDING: i32 = 2;
const RIGHT_PADDING: i32 = 4;

const NARROWEST_SLOT: i32 = 34;
/// What each terminal column of a slot adds to its width.
const SLOT_LETTER: i32 = 8;
/// How far a cell stays from the sides of its slot, and from the top and bottom of its row.
const CELL_INSET: Point = (1, 2);
const PLATE_HEIGHT: i32 = 16;
/// The box behind words that are filled.
const HIGHLIGHT_HEIGHT: i32 = 20;
const HIGHLIGHT_INSET: i32 = 2;

// The gaps between a thing and what it belongs to.
const ROW_LABEL_GAP: i32 = 12;
const CHEVRON_GAP: i32 = 3;
const NOTE_GAP: i32 = 4;
const POINTER_LABEL_GAP: i32 = 9;
const LINE_LABEL_GAP: i32 = 8;

/// Inside the right edge of a cell that is known to fail.
const CORNER_CROSS: &[&[Point]] = &[&[(-9, -9), (-3, -3)], &[(-9, -3), (-3, -9)]];

const ARROW_INSET: i32 = 1;
/// How far the label of an arrow lies left of its middle, and above it.
const ARROW_LABEL_SHIFT: Point = (2, 10);
/// A line ends this far before the point of its tip, and no tip reaches further to the right.
const TIP_CLEARANCE: i32 = 6;
const BRACE_INSET: i32 = 2;
const BRACE_HEIGHT: i32 = 7;
/// The width of an edge that leads back to its own state.
const LOOP_WIDTH: i32 = 12;
/// How far below the middle of its row an edge runs.
const EDGE_DROP: i32 = 3;
/// An edge must be this much longer than its label to carry it.
const PLATE_CLEARANCE: i32 = 12;

// Small shapes, around the point at which they are placed.
const LEFT_CHEVRON: &[Point] = &[(0, -5), (-5, 0), (0, 5)];
const RIGHT_CHEVRON: &[Point] = &[(0, -5), (5, 0), (0, 5)];
const DOWN_TIP: [Point; 3] = [(-5, -3), (5, -3), (0, 7)];
const UP_TIP: [Point; 3] = [(-5, 3), (5, 3), (0, -7)];
const RIGHT_TIP: [Point; 3] = [(0, 0), (-8, -4), (-8, 4)];
/// Beside a pointer that has moved back.
const RETURN_TIP: [Point; 3] = [(7, -1), (15, -5), (15, 3)];
const TICK: &[&[Point]] = &[&[(-5, 0), (-2, 4), (5, -5)]];
const CROSS: &[&[Point]] = &[&[(-4, -4), (4, 4)], &[(-4, 4), (4, -4)]];
const EQUALS: &[&[Point]] = &[&[(-5, -2), (5, -2)], &[(-5, 2), (5, 2)]];
const STAR: &[&[Point]] = &[&[(0, -6), (0, 6)], &[(-5, -3), (5, 3)], &[(-5, 3), (5, -3)]];

impl Drawing {
    pub fn of(figure: &Figure, glyphs: &Glyphs) -> Self {
        let drawing = Self { width: 0, height: PADDING, shapes: Vec::new() };
        let slot = NARROWEST_SLOT.max(figure.slot as i32 * SLOT_LETTER);
        let mut drawer = FigureDrawer { figure, glyphs, drawing, slot, y: 0, height: 0 };
        for row in &figure.rows {
            drawer.height = row_height(row);
            drawer.y = drawer.drawing.height + drawer.height / 2;
            drawer.row(row);
            drawer.drawing.height += drawer.height;
        }
        drawer.drawing.height += PADDING;
        drawer.drawing
    }
}

fn row_height(row: &Row) -> i32 {
    match (row.kind, &row.items[..]) {
        (RowKind::Margin, []) if row.label.is_empty() => EMPTY_ROW,
        (RowKind::Margin, [Item::Words(_) | Item::BackEdge { .. }]) => TALL_MARGIN_ROW,
        (RowKind::Margin, _) => MARGIN_ROW,
        (RowKind::Cells, _) => CELLS_ROW,
        (RowKind::Strip, _) => STRIP_ROW,
    }
}

struct FigureDrawer<'a> {
    figure: &'a Figure,
    glyphs: &'a Glyphs,
    drawing: Drawing,
    slot: i32,
    /// The middle and the height of the row being drawn.
    y: i32,
    height: i32,
}

impl FigureDrawer<'_> {
    fn left(&self, column: usize) -> i32 {
        let columns = &self.figure.columns;
        let slots = column.clamp(columns.start, columns.end) - columns.start;
        self.figure.gutter as i32 * LETTER + slots as i32 * self.slot
    }

    fn middle(&self, column: usize) -> i32 {
        self.left(column) + self.slot / 2
    }

    /// Adds a shape that reaches as far as `right`.
    fn add(&mut self, right: i32, shape: Shape) {
        self.drawing.width = self.drawing.width.max(right + RIGHT_PADDING);
        self.drawing.shapes.push(shape);
    }

    fn text(&mut self, x: i32, text: &str, colour: Colour, anchor: TextAnchor, face: Face) {
        if text.trim().is_empty() {
            return;
        }
        let right = match anchor {
            TextAnchor::Start => x + pixels(text),
            TextAnchor::Middle => x + pixels(text) / 2,
            TextAnchor::End => x,
        };
        let text = text.to_owned();
        self.add(right, Shape::Text { at: (x, self.y), text, colour, anchor, face });
    }

    fn label(&mut self, x: i32, text: &str, role: Role, anchor: TextAnchor) {
        self.text(x, text, paint::ink(role), anchor, Face::Label);
    }

    /// `points` lie around `x` and the middle of the row.
    fn around(&self, x: i32, points: &[Point]) -> Vec<Point> {
        points.iter().map(|(dx, dy)| (x + dx, self.y + dy)).collect()
    }

    fn line(&mut self, x: i32, points: &[Point], role: Role) {
        let points = self.around(x, points);
        let right = points.iter().map(|&(x, _)| x).max().unwrap_or(x);
        self.add(right, Shape::Line { points, colour: paint::ink(role) });
    }

    fn tip(&mut self, x: i32, points: [Point; 3], role: Role) {
        let points = self.around(x, &points);
        self.add(x + TIP_CLEARANCE, Shape::Tip { points, colour: paint::ink(role) });
    }

    /// A label on a line, which it hides.
    fn plate(&mut self, x: i32, label: &str, role: Role) {
        let half = pixels(label) / 2 + 1;
        let corner = (x - half, self.y - PLATE_HEIGHT / 2);
        let size = (2 * half, PLATE_HEIGHT);
        self.add(x + half, Shape::Box { corner, size, paint: Paint::solid(paint::WHITE) });
        self.label(x, label, role, TextAnchor::Middle);
    }

    fn row(&mut self, row: &Row) {
        let Range { start, end } = self.figure.columns;
        let label_role = row.label_role.unwrap_or(Role::Faint);
        self.label(self.left(start) - ROW_LABEL_GAP, &row.label, label_role, TextAnchor::End);
        if !row.extent.is_empty() && row.extent.start < start {
            self.line(self.left(start) - CHEVRON_GAP, LEFT_CHEVRON, Role::Accent);
        }
        if row.extent.end > end {
            self.line(self.left(end) + CHEVRON_GAP, RIGHT_CHEVRON, Role::Accent);
        }
        for item in &row.items {
            self.item(item);
        }
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Cell { column, text, role } => self.cell(*column, text, *role),
            Item::Tag { column, text, role } => self.tag(self.middle(*column), text, *role),
            Item::Note { column, text, role } => {
                self.label(self.left(*column) + NOTE_GAP, text, *role, TextAnchor::Start)
            }
            Item::Caption { text, role } => self.label(LETTER, text, *role, TextAnchor::Start),
            Item::Words(spans) => self.words(spans),
            Item::Pointer { column, side, label, role, came_from } => {
                self.pointer(*column, *side, *came_from, label, *role)
            }
            Item::Arrow { columns, label, role } => self.arrow(columns, label, *role),
            Item::Brace { columns, label, role } => self.brace(columns, label, *role),
            Item::BackEdge { from, to, label, role, is_last } => {
                self.back_edge(*to..*from, label, *role, *is_last)
            }
        }
    }

    fn cell(&mut self, column: usize, text: &str, role: Role) {
        let paint = paint::cell(role);
        let (inset_x, inset_y) = CELL_INSET;
        let left = self.left(column) + inset_x;
        let top = self.y - self.height / 2 + inset_y;
        let size = (self.slot - 2 * inset_x, self.height - 2 * inset_y);
        self.add(left + self.slot, Shape::Box { corner: (left, top), size, paint });
        if role != Role::Blank {
            self.text(self.middle(column), text, paint.text, TextAnchor::Middle, Face::Symbol);
        }
        if role == Role::Failed {
            for points in CORNER_CROSS {
                self.line(left + size.0, points, role);
            }
        }
    }

    /// Marks are drawn as lines, since not every font has them.
    fn tag(&mut self, x: i32, text: &str, role: Role) {
        let glyphs = self.glyphs;
        let lines = match text {
            _ if role == Role::MatchedInk && text == glyphs.matched => TICK,
            _ if text == glyphs.mismatched => CROSS,
            _ if text == glyphs.known => EQUALS,
            _ if text == glyphs.found => STAR,
            _ if text == glyphs.up => return self.tip(x, UP_TIP, role),
            _ => return self.label(x, text, role, TextAnchor::Middle),
        };
        for points in lines {
            self.line(x, points, role);
        }
    }

    fn words(&mut self, spans: &[Span]) {
        let mut x = self.left(0);
        for &Span { ref text, role } in spans {
            let length = pixels(text);
            let mut colour = paint::ink(role);
            if Theme::Default.fills(role) {
                let paint = paint::cell(role);
                let corner = (x + HIGHLIGHT_INSET, self.y - HIGHLIGHT_HEIGHT / 2);
                let size = (length - 2 * HIGHLIGHT_INSET, HIGHLIGHT_HEIGHT);
                self.add(x + length, Shape::Box { corner, size, paint });
                colour = paint.text;
            }
            let indent = length - pixels(text.trim_start());
            self.text(x + indent, text.trim(), colour, TextAnchor::Start, Face::Code);
            x += length;
        }
    }

    fn pointer(
        &mut self,
        column: usize,
        side: Side,
        came_from: Option<usize>,
        label: &str,
        role: Role,
    ) {
        if !self.figure.columns.contains(&column) {
            return;
        }
        let x = self.middle(column);
        let tip = match side {
            Side::Above => DOWN_TIP,
            Side::Below => UP_TIP,
        };
        match role.mark(self.glyphs) {
            Some(mark) => self.tag(x, mark, role.ink()),
            None => self.tip(x, tip, role),
        }
        let back = came_from.map_or(0, |from| self.middle(from) - x);
        if back > 0 {
            let way_back = [(back, 8), (back, -1), (12, -1)];
            self.line(x, &way_back, role);
            self.tip(x, RETURN_TIP, role);
        }
        self.label(x + back + POINTER_LABEL_GAP, label, role, TextAnchor::Start);
    }

    fn arrow(&mut self, columns: &Range<usize>, label: &str, role: Role) {
        let left = self.left(columns.start) + ARROW_INSET;
        let right = self.left(columns.end) - ARROW_INSET;
        if right <= left {
            return;
        }
        self.line(left, &[(0, 0), (right - left - TIP_CLEARANCE, 0)], role);
        self.tip(right, RIGHT_TIP, role);
        let (leftwards, upwards) = ARROW_LABEL_SHIFT;
        self.y -= upwards;
        self.label((left + right) / 2 - leftwards, label, role, TextAnchor::Middle);
        self.y += upwards;
    }

    fn brace(&mut self, columns: &Range<usize>, label: &str, role: Role) {
        let left = self.left(columns.start) + BRACE_INSET;
        let right = self.left(columns.end) - BRACE_INSET;
        let length = right - left;
        self.line(left, &[(0, -BRACE_HEIGHT), (0, 0), (length, 0), (length, -BRACE_HEIGHT)], role);
        self.label(right + LINE_LABEL_GAP, label, role, TextAnchor::Start);
    }

    /// An edge from the end of `states` to their start. The edges of a state branch off one stem.
    fn back_edge(&mut self, states: Range<usize>, label: &str, role: Role, is_last: bool) {
        let stem = self.middle(states.end);
        let half = self.height / 2;
        let stem_end = if is_last { EDGE_DROP } else { half };
        self.line(stem, &[(0, -half), (0, stem_end)], Role::Faint);

        let reach = if states.is_empty() { LOOP_WIDTH } else { self.middle(states.start) - stem };
        let edge = [(0, EDGE_DROP), (reach, EDGE_DROP), (reach, -5)];
        let tip = [(-4, -3), (4, -3), (0, -half)];
        self.line(stem, &edge, role);
        self.tip(stem + reach, tip, role);
        if -reach > pixels(label) + PLATE_CLEARANCE {
            self.plate(stem + reach / 2, label, role);
        } else {
            self.label(stem + reach.max(0) + LINE_LABEL_GAP, label, role, TextAnchor::Start);
        }
    }
}
