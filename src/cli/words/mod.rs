//! Everything that the command line says in its own words, with a file for each subject.

pub mod help;
pub mod input;
pub mod output;
pub mod practice;
pub mod reports;
pub mod table;
pub mod unused;
pub mod usage;
