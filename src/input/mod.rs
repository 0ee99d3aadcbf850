//! Files: the text to search, lessons, and safe writing.

mod decode;
mod fasta;
mod lesson;
mod lesson_file;
mod read;
mod save;
mod text_file;
pub mod write;

pub use decode::{encoding_named, with_line_feeds};
pub use lesson::{Example, Lesson, Setup};
pub use read::{Origin, file_name};
pub use text_file::{Layout, TextFile};

#[cfg(test)]
mod tests;
