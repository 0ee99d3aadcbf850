//! Everything that is shown about one step.

use crate::explain::Sentence;
use crate::explain::code::Listing;
use crate::figure::{Figure, Room};

/// The space for the figures of a scene.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rooms {
    pub picture: Room,
    pub table: Room,
    /// Only a large screen has this.
    pub history: Option<Room>,
    pub counts: Counts,
}

/// Whether the words under a figure may say how many comparisons there were.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Counts {
    #[default]
    Shown,
    Hidden,
}

#[derive(Clone, Debug)]
pub struct Scene {
    /// Where the action is.
    pub picture: Figure,
    pub sentence: Sentence,
    pub table_title: String,
    /// The table, and under it the reason for its entry. They are drawn one above the other.
    pub table: Vec<Figure>,
    /// The passes so far, one under the other as a textbook draws them.
    pub history: Option<Figure>,
    pub code: Listing,
    /// Most important first.
    pub counters: Vec<String>,
}
