//! What the player knows of its host, and what it tells one that has more than cells to show.

use super::action::{Action, STEP_ON, Task};
use crate::lesson::{Example, Setup};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Host {
    #[default]
    Terminal,
    /// There is nothing to quit, keys with Ctrl are the browser's, and a moment has a link.
    Browser,
}

/// What the keyboard is needed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typing {
    Nothing,
    Text,
    Numbers,
}

/// Something to do just now, for a host that has buttons.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub label: String,
    pub(super) deed: Deed,
}

impl Offer {
    pub fn leads_on(&self) -> bool {
        matches!(
            self.deed,
            Deed::Do(Action::Proceed | STEP_ON | Action::Accept | Action::Practice(Task::Accept))
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Deed {
    Do(Action),
    /// A keyboard for numbers may lack this.
    Type(char),
}

/// Where the player stands, in terms that open it there again.
pub enum Address {
    FirstScreen,
    /// An example of the bundled ones, of the course or of the lesson that is open.
    Written {
        example: Box<Example>,
        /// From 1.
        number: usize,
        cue: usize,
        /// Only the notation is set if all else is as the example or its cue has it.
        setup: Setup,
    },
    /// An input of the user's, with its setup.
    Own(Box<Example>),
}
