//! Figures and pages become characters with looks, for the screen and for text exports.

mod canvas;
mod draw;
mod glide;
mod theme;
mod typeset;

pub use canvas::{Canvas, Ink};
pub use draw::Renderer;
pub use glide::Glide;
pub use theme::Theme;
