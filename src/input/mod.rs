//! Files: the text to search, and lessons.

mod decode;
mod fasta;
mod lesson;
mod lesson_file;
mod read;
mod text_file;

pub use decode::{encoding_named, with_line_feeds};
pub use lesson::{Example, Lesson, Setup};
pub use read::{Origin, file_name};
pub use text_file::{Layout, TextFile};

#[cfg(test)]
mod tests;
