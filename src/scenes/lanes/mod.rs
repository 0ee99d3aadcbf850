//! Several algorithms on one text, and the sum of their work.

mod key;
mod own;
mod picture;
mod pose;
mod rows;
mod shape;
mod totals;
mod view;

pub use key::key;
pub use picture::figure;
pub use shape::{Detail, Shape, Texts};
pub use totals::{Measure, counts, scores, summary};

use super::words;
use crate::engine::{Algorithm, Clock, Lane};
use crate::explain::{Voice, labels, race};
use crate::figure::{CellSize, Element, Figure, Hue, Item, Role, Room, Span, TEXT_MARGIN};

/// The look that stands for an algorithm in labels, bars and charts.
pub fn colour(algorithm: Algorithm) -> Role {
    Role::Series(match algorithm {
        Algorithm::Naive => Hue::Pink,
        Algorithm::Kmp => Hue::Green,
        Algorithm::Optimized => Hue::Indigo,
        Algorithm::Dfa => Hue::Brown,
        Algorithm::Z => Hue::Slate,
        Algorithm::Slide => Hue::Red,
        Algorithm::BoyerMoore => Hue::Sky,
        Algorithm::BadCharacter => Hue::Gold,
        Algorithm::Horspool => Hue::Violet,
        Algorithm::Sunday => Hue::Mint,
        Algorithm::RabinKarp => Hue::Coral,
    })
}

/// The name of a lane, in its colour.
pub fn name(voice: Voice, lane: &Lane) -> Span {
    Span::new(labels::algorithm(voice.lang, lane.algorithm()), colour(lane.algorithm()))
}

pub fn title(voice: Voice, lanes: &[Lane]) -> String {
    words::ways_to_find(voice, lanes.len(), lanes[0].run.machine().input.pattern())
}

/// A figure of one line of words.
pub fn line(spans: Vec<Span>) -> Figure {
    let mut figure = Figure::new(0..0, 1, TEXT_MARGIN, CellSize::Small);
    figure.add_margin("", vec![Item::Words(spans)]);
    figure
}

/// The picture of one tick and the key to it, for a page to export.
pub fn figures(voice: Voice, clock: Clock, lanes: &[Lane], width: usize) -> Vec<Element> {
    let picture = figure(voice, clock, lanes, Room::new(width, usize::MAX));
    let key = line(key(voice, &picture, lanes[0].run.machine().input.pattern(), width));
    vec![Element::Figure(picture), Element::Figure(key)]
}

/// The same with its sentence and its totals.
pub fn elements(voice: Voice, clock: Clock, lanes: &[Lane], width: usize) -> Vec<Element> {
    let mut elements = figures(voice, clock, lanes, width);
    elements.push(Element::Sentence(race::narrate(voice, clock, lanes)));
    elements.push(Element::Grid(summary(voice, lanes, width)));
    elements
}
