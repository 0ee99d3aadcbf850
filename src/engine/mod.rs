//! Symbols, tables, the state machines and the timeline that replays them.
//!
//! Nothing here does I/O or knows a human language. Throughout, T is the text, `n` symbols long,
//! P is the pattern, `m` symbols long, `i` indexes T and `j` indexes P, both from 0.

mod case;
pub mod construction;
mod dfa;
mod difference;
mod input;
mod near_miss;
mod options;
mod place;
mod race;
mod safety;
mod search;
mod symbols;
mod tables;
mod timeline;
mod window;

pub use case::Case;
pub use construction::{BuildEvent, BuildMoment, Construction, Method, Tally};
pub use dfa::Dfa;
pub use difference::{Difference, next_difference};
pub use input::{Input, InputError, MAX_PATTERN, MAX_TEXT, Pattern, Text};
pub use near_miss::{NearMiss, Obstacle, narrow};
pub use options::{Algorithm, Find, Named, Rules, Stop};
pub use place::{Alignment, Jump, JumpCause, Place, Run, SearchMoment};
pub use race::{Clock, Comparison, Lane, Lineup, shared_comparison};
pub use safety::Witness;
pub use search::{Ending, Event, Record, Search, State};
pub use symbols::{Symbol, Symbols};
pub use tables::{TableName, Tables};
pub use timeline::{Machine, Moment, Step, Timeline};
pub use window::{
    Hasher, Hashing, Lookup, Proposals, Scan, ShiftTable, Shifts, SymbolTable, Window,
};

#[cfg(test)]
pub mod tests;
