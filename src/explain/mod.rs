//! Words: an event becomes a sentence and a line of pseudocode, in English or Chinese and in the
//! reader's notation.

/// Formats one message in a language. Both versions are required, so none can go missing.
macro_rules! tr {
    ($lang:expr, $en:literal, $zh:literal $(,)?) => {
        match $lang {
            $crate::explain::Lang::En => format!($en),
            $crate::explain::Lang::Zh => format!($zh),
        }
    };
}
pub(crate) use tr;

pub mod code;
pub mod construction;
pub mod conventions;
mod glyphs;
pub mod jump;
pub mod labels;
pub mod naive_bound;
pub mod near_miss;
mod problem;
pub mod race;
pub mod safety;
pub mod search;
mod sentence;
pub mod visible;
mod voice;
pub mod window;

pub use glyphs::{BoxGlyphs, Charset, Glyphs};
pub use problem::Problem;
pub use sentence::{Ranked, Sentence, Tone};
pub use voice::{Lang, Localized, Notation, Voice, grouped};

#[cfg(test)]
mod tests;
