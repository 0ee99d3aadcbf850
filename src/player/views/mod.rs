//! The four views. Each has a folder: its state and actions in `mod.rs`, then `draw` and `words`.

pub mod compare;
pub mod practice;
pub mod search;
pub mod table;

pub use compare::CompareView;
pub use practice::PracticeView;
pub use search::SearchView;
pub use table::TableView;

use super::runs::Runs;

/// The example that a view shows.
pub struct Subject<'a> {
    pub runs: &'a Runs,
    pub heading: String,
    /// Empty but at the step that it is about.
    pub note: String,
}
