//! A step becomes its figures: of a search, of a construction, and of several searches at once.

pub mod alignment;
mod automaton;
pub mod border;
pub mod bound;
pub mod construction;
pub mod conventions;
pub mod lanes;
pub mod lists;
pub mod passes;
pub mod preview;
pub mod rows;
pub mod safety;
mod scene;
pub mod search;
pub mod selection;
pub mod sheets;
pub mod shifts;
pub mod specimen;
pub mod steps;
pub mod table;
mod words;

pub use scene::{Counts, Rooms, Scene};
pub use words::{pattern as pattern_label, text as text_label};

#[cfg(test)]
mod tests;
