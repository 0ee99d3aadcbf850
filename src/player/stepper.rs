//! What the views that are a row of steps have in common.

use super::action::Move;
use super::runs::Runs;
use crate::engine::{Algorithm, Place, Run, SearchMoment, Step};

/// A view that is a row of steps.
///
/// A move may lead to a part of a run that is not explored yet. The view then stays where it is
/// and waits, so that keys stay live however long the run.
pub trait Stepper {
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

/// A step of a run that a move can lead to.
#[derive(Clone, Copy)]
pub enum Landmark {
    Step(Step),
    Place(Place),
    /// The jump with this number from 1.
    Jump(u64),
    Match(u64),
}

impl Landmark {
    /// `None` if `run` is not explored that far yet.
    pub fn find(self, run: &Run) -> Option<SearchMoment> {
        match self {
            Self::Step(step) => run.at(step),
            Self::Place(place) => run.locate(place),
            Self::Jump(number) => run.find(|_, state| state.jumps >= number),
            Self::Match(number) => run.find(|_, state| state.matches as u64 >= number),
        }
    }
}
