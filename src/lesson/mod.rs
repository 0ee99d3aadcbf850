//! What a lesson is, and its TOML form.

mod append;
mod collection;
mod course;
mod cue;
mod example;
mod file;
mod format;
mod limits;
mod parse;
pub mod printed;
mod setup;
mod view;
mod words;

pub use collection::Lesson;
pub use course::Course;
pub use cue::{Cue, Hidden, Panel, QuestionKind, Shows, Speech};
pub use example::Example;
pub use setup::Setup;
pub use view::{TableTopic, View};

#[cfg(test)]
mod tests;
