//! Files: bounded reads, decoding, FASTA, and atomic writes.

mod decode;
mod fasta;
mod foreign;
mod guess;
mod read;
mod text_file;
mod words;
pub mod write;

pub use decode::{Decoded, encoding_named, with_line_feeds};
pub use fasta::pasted_fasta;
pub use read::{Flags, Origin, file_name};
pub use text_file::{Reading, TextFile};

#[cfg(test)]
mod tests;
