//! Listings and grids as drawings.

use super::{Drawing, Face, LETTER, LINE, Point, Shape, TextAnchor, pixels};
use crate::explain::code::Listing;
use crate::export::paint::{self, Colour, Outline};
use crate::figure::{Content, Grid};

fn band(corner: Point, size: Point, fill: Colour) -> Shape {
    Shape::Box {
        corner,
        size,
        paint: paint::Paint { fill, edge: fill, outline: Outline::Thin, text: fill },
    }
}

pub fn code(listing: &Listing) -> Drawing {
    let (width, mut shapes) = ((listing.width() as i32 + 3) * LETTER, Vec::new());
    for (line, y) in listing.lines.iter().zip((1..).step_by(LINE as usize)) {
        if line.current {
            shapes.push(band((1, y), (width - 2, LINE - 1), paint::PALE_BLUE));
            shapes.push(Shape::Tip {
                points: vec![(5, y + 6), (13, y + 11), (5, y + 16)],
                colour: paint::BLUE,
            });
        }
        let (text, indent) = (
            line.text.trim_start().to_owned(),
            pixels(&line.text) - pixels(line.text.trim_start()),
        );
        shapes.push(Shape::Text {
            at: (2 * LETTER + indent, y + LINE / 2),
            text,
            colour: paint::INK,
            anchor: TextAnchor::Start,
            face: Face::Code,
        });
    }
    Drawing { size: (width, listing.lines.len() as i32 * LINE + 2), shapes }
}

pub fn grid(grid: &Grid) -> Drawing {
    let (mut shapes, mut left) = (Vec::new(), 0);
    for (at, column) in grid.columns.iter().enumerate() {
        let width = grid.column_width(at) as i32
            * if column.content == Content::Code { LETTER } else { LETTER - 1 };
        let (x, anchor) = if column.content == Content::Numbers {
            (left + width, TextAnchor::End)
        } else {
            (left, TextAnchor::Start)
        };
        let title = (&column.title, paint::GREY, Face::Label);
        let face = if column.content == Content::Code { Face::Code } else { Face::Label };
        let entries = grid.rows.iter().map(|row| (&row[at].text, paint::ink(row[at].role), face));
        for ((text, colour, face), y) in
            [title].into_iter().chain(entries).zip((LINE / 2..).step_by(LINE as usize + 2))
        {
            match column.content {
                _ if text.is_empty() => {}
                Content::Bar { .. } => shapes.push(band(
                    (x, y - 7),
                    (text.chars().count() as i32 * (LETTER - 1), 14),
                    colour,
                )),
                _ => shapes.push(Shape::Text {
                    at: (x, y),
                    text: text.clone(),
                    colour,
                    anchor,
                    face,
                }),
            }
        }
        left += width + 2 * LETTER;
    }
    shapes.push(Shape::Line {
        points: vec![(0, LINE), (left - 2 * LETTER, LINE)],
        colour: paint::RULE,
    });
    Drawing { size: (left, (grid.rows.len() as i32 + 1) * (LINE + 2)), shapes }
}
