//! The four views. Each has a folder: its state and actions in `mod.rs`, then `draw` and `words`.

pub mod compare;
pub mod practice;
pub mod search;
pub mod table;

pub use compare::CompareView;
pub use practice::PracticeView;
pub use search::SearchView;
pub use table::TableView;
