//! A figure as boxes, lines and words, for the vector formats. Lengths are in CSS pixels, and y
//! grows downwards.

mod elements;

pub use elements::{code, grid};

use super::paint::{self, Colour, Outline, Paint};
use crate::explain::Glyphs;
use crate::explain::visible::width;
use crate::figure::{Figure, Item, Role, Row, RowKind, Side, Span};
use crate::render::Theme;

/// The width of one terminal column of words.
pub const LETTER: i32 = 9;
/// The height of one line of words.
pub const LINE: i32 = 23;
const MARGIN_HEIGHT: i32 = 20;

pub type Point = (i32, i32);

pub enum Shape {
    Box {
        corner: Point,
        size: Point,
        paint: Paint,
    },
    /// `at` is halfway up the letters.
    Text {
        at: Point,
        text: String,
        colour: Colour,
        anchor: TextAnchor,
        face: Face,
    },
    Line {
        points: Vec<Point>,
        colour: Colour,
    },
    /// A filled polygon.
    Tip {
        points: Vec<Point>,
        colour: Colour,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextAnchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Face {
    /// Large, and of fixed width.
    Symbol,
    Code,
    Label,
}

pub struct Drawing {
    pub size: Point,
    pub shapes: Vec<Shape>,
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

pub fn pixels(text: &str) -> i32 {
    width(text) as i32 * LETTER
}

impl Drawing {
    pub fn of(figure: &Figure, glyphs: &Glyphs) -> Self {
        let drawing = Self { size: (0, 2), shapes: Vec::new() };
        let mut drawer = FigureDrawer {
            figure,
            glyphs,
            drawing,
            slot: 34.max(figure.slot as i32 * 8),
            y: 0,
            height: 0,
        };
        for row in &figure.rows {
            drawer.height = match row.kind {
                RowKind::Margin if row.items.is_empty() && row.label.is_empty() => {
                    MARGIN_HEIGHT / 2
                }
                RowKind::Margin
                    if matches!(row.items[..], [Item::Words(_) | Item::BackEdge { .. }]) =>
                {
                    MARGIN_HEIGHT + 4
                }
                RowKind::Margin => MARGIN_HEIGHT,
                RowKind::Cells => 28,
                RowKind::Strip => 36,
            };
            drawer.y = drawer.drawing.size.1 + drawer.height / 2;
            drawer.row(row);
            drawer.drawing.size.1 += drawer.height;
        }
        drawer.drawing.size.1 += 2;
        drawer.drawing
    }
}

impl FigureDrawer<'_> {
    fn left(&self, column: usize) -> i32 {
        let columns = &self.figure.columns;
        self.figure.gutter as i32 * LETTER
            + (column.clamp(columns.start, columns.end) - columns.start) as i32 * self.slot
    }

    fn middle(&self, column: usize) -> i32 {
        self.left(column) + self.slot / 2
    }

    fn add(&mut self, right: i32, shape: Shape) {
        self.drawing.size.0 = self.drawing.size.0.max(right + 4);
        self.drawing.shapes.push(shape);
    }

    fn text(&mut self, x: i32, text: &str, colour: Colour, anchor: TextAnchor, face: Face) {
        let right = x + pixels(text) * (2 - anchor as i32) / 2;
        if !text.trim().is_empty() {
            self.add(
                right,
                Shape::Text { at: (x, self.y), text: text.to_owned(), colour, anchor, face },
            );
        }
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
        self.add(
            points.iter().map(|point| point.0).max().unwrap_or(x),
            Shape::Line { points, colour: paint::ink(role) },
        );
    }

    fn tip(&mut self, x: i32, points: [Point; 3], role: Role) {
        self.add(x + 6, Shape::Tip { points: self.around(x, &points), colour: paint::ink(role) });
    }

    /// A label on a line, which it hides.
    fn plate(&mut self, x: i32, label: &str, role: Role) {
        let (half, white) = (pixels(label) / 2 + 1, paint::WHITE);
        let paint = Paint { fill: white, edge: white, outline: Outline::Thin, text: white };
        self.add(
            x + half,
            Shape::Box { corner: (x - half, self.y - 8), size: (2 * half, 16), paint },
        );
        self.label(x, label, role, TextAnchor::Middle);
    }

    fn row(&mut self, row: &Row) {
        let (first, end) = (self.figure.columns.start, self.figure.columns.end);
        self.label(
            self.left(first) - 12,
            &row.label,
            row.label_role.unwrap_or(Role::Faint),
            TextAnchor::End,
        );
        if !row.extent.is_empty() && row.extent.start < first {
            self.line(self.left(first) - 3, &[(0, -5), (-5, 0), (0, 5)], Role::Accent);
        }
        if row.extent.end > end {
            self.line(self.left(end) + 3, &[(0, -5), (5, 0), (0, 5)], Role::Accent);
        }
        row.items.iter().for_each(|item| self.item(item));
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Cell { column, text, role } => self.cell(*column, text, *role),
            Item::Tag { column, text, role } => self.tag(self.middle(*column), text, *role),
            Item::Note { column, text, role } => {
                self.label(self.left(*column) + 4, text, *role, TextAnchor::Start)
            }
            Item::Caption { text, role } => self.label(LETTER, text, *role, TextAnchor::Start),
            Item::Words(spans) => self.words(spans),
            Item::Pointer { column, side, label, role, came_from }
                if self.figure.columns.contains(column) =>
            {
                let (x, to) = (self.middle(*column), if *side == Side::Above { 7 } else { -7 });
                let back = came_from.map_or(0, |from| self.middle(from) - x);
                self.tip(x, [(-5, -to / 2), (5, -to / 2), (0, to)], *role);
                if back > 0 {
                    self.line(x, &[(back, 8), (back, -1), (12, -1)], *role);
                    self.tip(x + 7, [(0, -1), (8, -5), (8, 3)], *role);
                }
                self.label(x + back + 9, label, *role, TextAnchor::Start);
            }
            Item::Pointer { .. } => {}
            Item::Arrow { columns, label, role } => {
                let (left, right) = (self.left(columns.start) + 1, self.left(columns.end) - 1);
                if right > left {
                    self.line(left, &[(0, 0), (right - left - 6, 0)], *role);
                    self.tip(right, [(0, 0), (-8, -4), (-8, 4)], *role);
                    self.y -= 10;
                    self.label((left + right) / 2 - 2, label, *role, TextAnchor::Middle);
                    self.y += 10;
                }
            }
            Item::Brace { columns, label, role } => {
                let (left, length) = (
                    self.left(columns.start) + 2,
                    self.left(columns.end) - self.left(columns.start) - 4,
                );
                self.line(left, &[(0, -7), (0, 0), (length, 0), (length, -7)], *role);
                self.label(left + length + 8, label, *role, TextAnchor::Start);
            }
            Item::BackEdge { from, to, label, role, is_last } => {
                self.back_edge(*to..*from, label, *role, *is_last)
            }
        }
    }

    fn cell(&mut self, column: usize, text: &str, role: Role) {
        let (paint, corner) =
            (paint::cell(role), (self.left(column) + 1, self.y - self.height / 2 + 2));
        self.add(
            corner.0 + self.slot,
            Shape::Box { corner, size: (self.slot - 2, self.height - 4), paint },
        );
        if role != Role::Blank {
            self.text(self.middle(column), text, paint.text, TextAnchor::Middle, Face::Symbol);
        }
    }

    /// Marks are drawn as lines, since not every font has them.
    fn tag(&mut self, x: i32, text: &str, role: Role) {
        let glyphs = self.glyphs;
        let strokes: &[&[Point]] = match text {
            _ if role == Role::MatchedInk && text == glyphs.matched => {
                &[&[(-5, 0), (-2, 4), (5, -5)]]
            }
            _ if text == glyphs.mismatched => &[&[(-4, -4), (4, 4)], &[(-4, 4), (4, -4)]],
            _ if text == glyphs.known => &[&[(-5, -2), (5, -2)], &[(-5, 2), (5, 2)]],
            _ if text == glyphs.found => {
                &[&[(0, -6), (0, 6)], &[(-5, -3), (5, 3)], &[(-5, 3), (5, -3)]]
            }
            _ if text == glyphs.up => return self.tip(x, [(-5, 3), (5, 3), (0, -7)], role),
            _ => return self.label(x, text, role, TextAnchor::Middle),
        };
        strokes.iter().for_each(|points| self.line(x, points, role));
    }

    fn words(&mut self, spans: &[Span]) {
        let mut x = self.left(0);
        for &Span { ref text, role } in spans {
            let length = pixels(text);
            let is_filled = Theme::Default.fills(role);
            if is_filled {
                self.add(
                    x + length,
                    Shape::Box {
                        corner: (x + 2, self.y - 10),
                        size: (length - 4, 20),
                        paint: paint::cell(role),
                    },
                );
            }
            let colour = if is_filled { paint::cell(role).text } else { paint::ink(role) };
            self.text(
                x + length - pixels(text.trim_start()),
                text.trim(),
                colour,
                TextAnchor::Start,
                Face::Code,
            );
            x += length;
        }
    }

    fn back_edge(
        &mut self,
        states: std::ops::Range<usize>,
        label: &str,
        role: Role,
        is_last: bool,
    ) {
        let (stem, half) = (self.middle(states.end), self.height / 2);
        let reach = if states.is_empty() { 12 } else { self.middle(states.start) - stem };
        self.line(stem, &[(0, -half), (0, if is_last { 3 } else { half })], Role::Faint);
        self.line(stem, &[(0, 3), (reach, 3), (reach, -5)], role);
        self.tip(stem + reach, [(-4, -3), (4, -3), (0, -half)], role);
        if -reach > pixels(label) + 12 {
            self.plate(stem + reach / 2, label, role);
        } else {
            self.label(stem + reach.max(0) + 8, label, role, TextAnchor::Start);
        }
    }
}
