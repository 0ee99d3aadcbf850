//! Listings and grids as drawings.

use super::{Drawing, Face, LETTER, LINE, Point, Shape, TextAnchor, pixels};
use crate::explain::code::Listing;
use crate::export::paint::{self, Colour, Paint};
use crate::figure::{Content, Grid};

/// Around a listing, for the outline of the band behind its current line.
const BORDER: i32 = 1;
/// Left of the code, for the mark of the current line.
const CODE_INDENT: i32 = 2 * LETTER;
/// From the left of the listing and the top of the line.
const CURRENT_MARK: [Point; 3] = [(5, 6), (13, 11), (5, 16)];

const GRID_ROW: i32 = LINE + 2;
const COLUMN_GAP: i32 = 2 * LETTER;
/// Letters of varying width are narrower, on average, than those of code.
const NARROW_LETTER: i32 = LETTER - 1;
const BAR_HEIGHT: i32 = 14;

fn band(corner: Point, size: Point, fill: Colour) -> Shape {
    Shape::Box { corner, size, paint: Paint::solid(fill) }
}

pub fn code(listing: &Listing) -> Drawing {
    let width = CODE_INDENT + (listing.width() as i32 + 1) * LETTER;
    let mut shapes = Vec::new();
    let mut top = BORDER;
    for line in &listing.lines {
        if line.current {
            let size = (width - 2 * BORDER, LINE - BORDER);
            shapes.push(band((BORDER, top), size, paint::PALE_BLUE));
            let points = CURRENT_MARK.map(|(x, y)| (x, top + y)).to_vec();
            shapes.push(Shape::Tip { points, colour: paint::BLUE });
        }
        let text = line.text.trim_start();
        let indent = pixels(&line.text) - pixels(text);
        shapes.push(Shape::Text {
            at: (CODE_INDENT + indent, top + LINE / 2),
            text: text.to_owned(),
            colour: paint::INK,
            anchor: TextAnchor::Start,
            face: Face::Code,
        });
        top += LINE;
    }
    Drawing { width, height: top + BORDER, shapes }
}

pub fn grid(grid: &Grid) -> Drawing {
    let mut shapes = Vec::new();
    let mut left = 0;
    for (at, column) in grid.columns.iter().enumerate() {
        let is_code = column.content == Content::Code;
        let letter = if is_code { LETTER } else { NARROW_LETTER };
        let face = if is_code { Face::Code } else { Face::Label };
        let width = grid.column_width(at) as i32 * letter;
        let placed = PlacedColumn { content: column.content, left, width };

        let mut y = LINE / 2;
        placed.add_entry(&mut shapes, y, &column.title, paint::GREY, Face::Label);
        for row in &grid.rows {
            y += GRID_ROW;
            placed.add_entry(&mut shapes, y, &row[at].text, paint::ink(row[at].role), face);
        }
        left += width + COLUMN_GAP;
    }
    let under_titles = vec![(0, LINE), (left - COLUMN_GAP, LINE)];
    shapes.push(Shape::Line { points: under_titles, colour: paint::RULE });
    Drawing { width: left, height: (grid.rows.len() as i32 + 1) * GRID_ROW, shapes }
}

struct PlacedColumn {
    content: Content,
    left: i32,
    width: i32,
}

impl PlacedColumn {
    /// `y` is the middle of the entry's row.
    fn add_entry(&self, shapes: &mut Vec<Shape>, y: i32, text: &str, colour: Colour, face: Face) {
        if text.is_empty() {
            return;
        }
        let written =
            |x, anchor| Shape::Text { at: (x, y), text: text.to_owned(), colour, anchor, face };
        shapes.push(match self.content {
            Content::Code | Content::Words => written(self.left, TextAnchor::Start),
            Content::Numbers => written(self.left + self.width, TextAnchor::End),
            Content::Bar { .. } => {
                let length = text.chars().count() as i32 * NARROW_LETTER;
                band((self.left, y - BAR_HEIGHT / 2), (length, BAR_HEIGHT), colour)
            }
        });
    }
}
