//! The player.
//!
//! The keymap turns a key into an [`action::Action`], the [`App`] applies it, and the panels draw
//! the app onto a [`screen::Screen`]. Only `terminal`, `signals` and `event_loop` touch the real
//! terminal or the clock.

mod action;
mod app;
mod event_loop;
mod events;
mod keymap;
mod overlays;
mod panels;
mod playback;
mod practise;
mod runs;
mod screen;
#[cfg(unix)]
mod signals;
mod snapshot;
mod terminal;
mod update;
mod views;

pub use app::{App, Launch};
pub use event_loop::play;

#[cfg(test)]
mod tests;
