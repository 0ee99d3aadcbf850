//! What a lesson is, and its TOML form.

mod example;
mod parse;
mod save;
mod view;

pub use example::{Example, Lesson, Setup};
pub use view::{TableTopic, View};

#[cfg(test)]
mod tests;
