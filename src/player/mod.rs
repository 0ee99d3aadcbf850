//! The player.
//!
//! The keymap turns a key into an [`action::Action`], the [`App`] applies it, and the panels draw
//! the app onto a [`screen::Screen`]. Only `terminal`, `signals` and `event_loop` touch the real
//! terminal or the clock.

pub mod action;
pub mod app;
mod events;
pub mod keymap;
mod panels;
pub mod playback;
pub mod popups;
mod practise;
pub mod runs;
pub mod screen;
mod snapshot;
mod update;
pub mod views;

pub use app::{App, Launch};

#[cfg(test)]
mod tests;
