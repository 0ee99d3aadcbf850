//! Questions, the marking of answers, and what a wrong table would do.

mod counterexample;
mod diagnosis;
mod feedback;
mod generate;
mod mistake;
mod predict;
mod question;
mod report;
mod trial;
pub mod values;
mod words;
pub mod worksheet;

pub use counterexample::Fault;
pub use diagnosis::{Consequence, Diagnosis};
pub use feedback::Attempt;
pub use generate::{Generator, Level};
pub use question::{Ask, Exercise, Question};
pub use trial::Trial;

#[cfg(test)]
mod tests;
