//! What an action on a popup leads to.

use crate::engine::Input;
use crate::player::action::{Action, Move};
use crate::player::effect::Save;

/// All but the first three close the popup.
pub enum Outcome {
    Stay,
    Save(Save),
    /// Let the view under the popup take this action.
    StayAndDo(Action),
    Close,
    Hash(crate::engine::Hashing),
    Do(Action),
    Go(Move),
    /// Open this example of the lesson.
    Open(usize),
    Search(Input),
    /// The answer to a challenge.
    HandIn(String),
    /// Print this command on quitting.
    Remember(String),
}
