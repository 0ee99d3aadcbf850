//! Runs the player on a real terminal: gives it keys and time, shows its frames, and carries out
//! its effects.

mod burst;
#[cfg(windows)]
mod console;
mod event_loop;
mod input;
mod keyboard;
mod saving;
#[cfg(unix)]
mod signals;
mod tty;

pub use event_loop::play;
pub use saving::Saver;
