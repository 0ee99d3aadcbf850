//! Everything that a key or a click can ask for.

use crate::engine::{Algorithm, Step};
use crate::lesson::{TableTopic, View};
use crate::practice::Exercise;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Move(Move),
    /// Through a lesson. Where there is no cue, one step.
    Page(Direction),
    /// The same forwards, but it asks twice before it gives an answer away.
    Proceed,
    PlayPause,
    Faster,
    Slower,
    Algorithm(Algorithm),
    View(View),
    TurnView(Direction),
    Topic(TableTopic),
    NextTopic,
    Clock,
    Difference,
    Practice(Task),
    Example(Direction),
    Notation,
    Find,
    Stop,
    Case,
    Language,
    Focus,
    Open(PopupKind),
    Repaint,
    Suspend,
    Quit,

    // For whatever is open.
    Close,
    Accept,
    OtherField,
    Clear,
    /// Replaces input as a question prints it by what is meant.
    CleanUp,
    Scroll(isize),
    /// An entry, a field, or an answer.
    Choose(usize),
}

pub const STEP_ON: Action = Action::Move(Move::By(1));
pub const STEP_BACK: Action = Action::Move(Move::By(-1));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Back,
}

/// A move through the steps of a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    By(i64),
    To(Step),
    End,
    Jump(Direction),
    Match(Direction),
    /// To the first comparison of this text symbol.
    Position(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PopupKind {
    Help,
    Algorithms,
    Examples,
    GoTo,
    Hashing,
    Editor,
    Why,
    Bound,
    Save,
}

/// An action of the Practice view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Accept,
    Nudge(isize),
    Scroll(isize),
    Exercise(Exercise),
    NextExercise,
    Fresh,
    Hint,
    Retry,
    Show,
}

impl Direction {
    pub fn sign(self) -> isize {
        match self {
            Self::Forward => 1,
            Self::Back => -1,
        }
    }

    /// The neighbour of `index` in a ring of `count`.
    pub fn turn(self, index: usize, count: usize) -> usize {
        match self {
            Self::Forward => (index + 1) % count,
            Self::Back => (index + count - 1) % count,
        }
    }

    /// The number of the next or the previous landmark, when `passed` have been reached and the
    /// last of them `is_here`. Number 0 is the start.
    pub fn landmark(self, passed: u64, is_here: bool) -> u64 {
        match self {
            Self::Forward => passed + 1,
            Self::Back => passed - u64::from(is_here),
        }
    }
}
