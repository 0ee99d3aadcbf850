//! Runs the player on a real terminal.

mod event_loop;
#[cfg(unix)]
mod signals;
pub mod tty;

pub use event_loop::play;
