//! Pictures as plain data: rows of cells, each with a role, and the pointers and arrows among them.
//!
//! The screen and every export draw these same figures, so they cannot disagree. A figure covers
//! only the columns that are in view, so its cost does not depend on the length of the text.

mod model;
mod page;
mod role;
pub mod window;
mod words;
mod wrap;

pub use model::{CellSize, Figure, Item, Room, Row, RowKind, Side, Span, TEXT_MARGIN, gutter};
pub use page::{Content, Element, Grid, Page, Rank};
pub use role::{Hue, Role};
pub use wrap::wrap;
