//! The parts of the screen that the views share. Each panel takes what it draws.

pub mod aside;
pub mod footer;
pub mod header;
pub mod layout;
pub mod legend;
pub mod narration;
pub mod overview;
pub mod scene;
pub mod setting;
pub mod timeline;
pub mod too_small;
pub mod words;
