//! Giving a lesson: where the thread of its cues stands, and what is said there.

pub mod draw;
mod speech;
pub mod welcome;
pub mod words;

use crate::lesson::Cue;
use crate::practice::Outcome;

/// Where the lesson has come to. It stays there while the user's own input is open.
#[derive(Clone, Copy, Debug, Default)]
pub struct Thread {
    pub example: usize,
    pub cue: usize,
    /// The choice whose reply is shown.
    pub chosen: Option<Chosen>,
    /// Whether the right choice has been shown.
    pub is_revealed: bool,
    /// Whether Enter has been pressed once, with no answer given.
    pub is_nudged: bool,
    /// The first line in view, of words that do not fit.
    pub scroll: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chosen {
    pub index: usize,
    pub outcome: Outcome,
}

/// How near to its cue the screen is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nearness {
    At,
    /// At another step of the same view. What the cue says would not be true there.
    Beside,
    Away,
}

impl Thread {
    pub fn at(example: usize, cue: usize) -> Self {
        Self { example, cue, ..Self::default() }
    }

    pub fn choose(&mut self, cue: &Cue, index: usize) {
        if let Some(choice) = cue.choices.get(index) {
            let outcome = if choice.is_right { Outcome::Right } else { Outcome::Wrong };
            self.chosen = Some(Chosen { index, outcome });
            self.is_revealed |= choice.is_right;
        }
    }

    pub fn reveal(&mut self, cue: &Cue) {
        self.chosen = cue.right_choice().map(|index| Chosen { index, outcome: Outcome::Revealed });
        self.is_revealed = true;
    }

    /// Whether the cue has choices, and has yet to show the right one.
    pub fn is_asking(&self, cue: &Cue) -> bool {
        !cue.choices.is_empty() && !self.is_revealed
    }
}
