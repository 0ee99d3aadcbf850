//! Questions, the marking of answers, and what a wrong table would do.

mod companion;
mod convention;
mod counterexample;
mod cued;
mod diagnosis;
mod feedback;
mod generate;
mod invention;
mod kind;
mod label;
mod mistake;
mod predict;
mod question;
mod recognition;
mod report;
mod trial;
pub mod values;
mod window;
mod words;
pub mod worksheet;

pub use companion::Companion;
pub use convention::{Convention, largest_entry, matched_by};
pub use counterexample::Fault;
pub use diagnosis::{Consequence, Diagnosis};
pub use feedback::{Attempt, Outcome, Typing};
pub use generate::{Generator, Level};
pub use invention::Challenge;
pub use kind::Kind;
pub use mistake::Mistake;
pub use question::{Ask, Exercise, Question};
pub use recognition::Expectation;
pub use trial::Trial;
pub use window::WindowAsk;

#[cfg(test)]
mod tests;
