//! What an action on a popup leads to.

use crate::engine::Input;
use crate::player::action::Move;
use crate::player::effect::Save;

/// All but the first two close the popup.
pub enum Outcome {
    Stay,
    Save(Save),
    Close,
    Go(Move),
    /// Open this example of the lesson.
    Open(usize),
    Search(Input),
    /// Print this command on quitting.
    Remember(String),
}
