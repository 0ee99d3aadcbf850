//! Figures, listings and grids as boxes, lines and words, for the vector formats. Lengths are in
//! CSS pixels, and y grows downwards.

mod elements;
mod figure;

pub use elements::{code, grid};

use super::paint::{Colour, Paint};
use crate::explain::visible::width;

/// The width of one terminal column of words.
pub const LETTER: i32 = 9;
/// The height of one line of words.
pub const LINE: i32 = 23;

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

impl Face {
    /// How far the baseline lies below the middle of the letters.
    pub fn baseline_drop(self) -> i32 {
        match self {
            Self::Symbol => 6,
            Self::Code | Self::Label => 5,
        }
    }
}

pub struct Drawing {
    pub width: i32,
    pub height: i32,
    pub shapes: Vec<Shape>,
}

pub fn pixels(text: &str) -> i32 {
    width(text) as i32 * LETTER
}
