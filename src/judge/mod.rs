//! Tests a student's own program: finds its form, a tiny input on which it fails, and its mistake.
//!
//! Only `process` starts anything. The rest sees a [`Program`], and so can be tested without one.

mod astray;
mod cases;
mod examination;
mod form;
mod json;
mod known;
mod numbers;
mod picture;
mod probe;
mod process;
mod program;
mod report;
mod shrink;
mod timing;
mod verdict;
pub mod words;

pub use examination::{Settings, examine};
pub use form::{Order, Prints, TableChoice, Wishes};
pub use process::Process;
pub use program::Halt;
pub use report::LISTING_MARGIN;

#[cfg(test)]
mod tests;
