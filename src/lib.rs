//! The search machine behind the `kmpviz` terminal program.
//!
//! A [`Search`] yields one [`Event`] for each comparison and each jump:
//!
//! ```
//! use kmpviz::{Algorithm, Event, Search};
//!
//! let search = Search::new("abacababc", "abab")?.with_algorithm(Algorithm::Optimized);
//! let (mut comparisons, mut matches) = (0, Vec::new());
//! for event in search.events() {
//!     match event {
//!         Event::Match { .. } | Event::Mismatch { .. } => comparisons += 1,
//!         Event::Found { at, .. } => matches.push(at),
//!         _ => {}
//!     }
//! }
//! assert_eq!((comparisons, matches), (10, vec![4]));
//! # Ok::<(), kmpviz::InputError>(())
//! ```

// A browser has no use for what only the commands need.
#![cfg_attr(target_arch = "wasm32", allow(dead_code, unused_imports))]

#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod engine;
mod explain;
mod export;
mod figure;
mod files;
#[cfg(not(target_arch = "wasm32"))]
mod judge;
mod lesson;
mod player;
mod practice;
mod render;
mod scenes;
#[cfg(not(target_arch = "wasm32"))]
mod terminal;
// It is built everywhere, so that `cargo test` covers it.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
mod web;

#[cfg(not(target_arch = "wasm32"))]
pub use cli::run;
pub use engine::{Algorithm, Event, Find, InputError, Search, Stop};
