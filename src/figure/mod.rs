//! Pictures as plain data: rows of cells, each with a role, and the pointers and arrows among them.
//!
//! The screen and every export draw these same figures, so they cannot disagree. A figure covers
//! only the columns that are in view, so its cost does not depend on the length of the text.

pub mod alignment;
mod automaton;
pub mod border;
mod canvas;
mod chart;
pub mod construction;
pub mod conventions;
mod draw;
pub mod lanes;
pub mod lists;
mod model;
mod page;
pub mod passes;
pub mod preview;
pub mod reel;
mod role;
pub mod safety;
mod scene;
pub mod search;
pub mod table;
mod theme;
mod typeset;
mod view;
pub mod window;
mod wrap;

pub use canvas::{Canvas, Ink, Span};
pub use draw::Pen;
pub use model::{CellSize, Figure, Item, Room, Row, RowKind, Side, gutter};
pub use page::{Block, Content, Grid, Page, Rank};
pub use role::Role;
pub use scene::{Rooms, Scene};
pub use theme::Theme;
pub use view::{Chapter, View};
pub use wrap::wrap;
