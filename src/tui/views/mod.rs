//! Where each view stands, and how it moves.

mod compare;
mod practice;
mod search;
mod table;

pub use compare::CompareView;
pub use practice::PracticeView;
pub use search::SearchView;
pub use table::TableView;

use super::action::Move;
use super::runs::Runs;
use crate::engine::{Algorithm, Step};

/// A view that is a row of steps.
///
/// A move may lead to a part of a run that is not explored yet. The view then stays where it is
/// and waits, so that keys stay live however long the run.
pub trait Track {
    fn step(&self) -> Step;

    /// The number of the last step, once it is known.
    fn last_step(&self, runs: &Runs) -> Option<Step>;

    fn request(&mut self, runs: &Runs, movement: Move);

    /// Completes the requested move if it can. Gives the run that should be explored further, for
    /// the move or else for the totals on screen.
    fn settle(&mut self, runs: &Runs) -> Option<Algorithm>;

    fn is_waiting(&self) -> bool;

    fn cancel(&mut self);
}
