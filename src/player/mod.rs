//! The player: a ratatui app that does not know its terminal.
//!
//! A host hands the [`App`] each [`InputEvent`], carries out the [`Effect`]s that come back, and
//! has it draw into a ratatui frame. Nothing here touches a terminal, a file or a clock.

mod action;
mod app;
mod effect;
mod host;
mod input;
mod keymap;
mod lecture;
mod motion;
mod panels;
mod playback;
mod popups;
mod runs;
mod stepper;
mod views;
mod widgets;
mod words;
mod workspace;

pub use action::Direction;
pub use app::{App, Launch};
pub use effect::{Effect, IfExists, Response, Save, Saved};
pub use host::{Address, Host, Offer, Typing};
pub use input::{InputEvent, Key};
pub use motion::Animation;
pub use workspace::{Occasion, Opening};

#[cfg(test)]
mod tests;
