//! What a host tells the player.

use std::time::Duration;

use ratatui::layout::Position;

use super::action::Direction;
use super::effect::Saved;
use crate::explain::Problem;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InputEvent {
    Key(Key),
    /// A character that was typed, on a keyboard or through an input method.
    Text(char),
    Paste(String),
    Click(Position),
    /// The pointer has moved with its button down.
    Drag(Position),
    Wheel(Direction),
    /// The one with this index among [`super::App::offers`].
    Offer(usize),
    /// This much time has passed while the player was waiting for it.
    Time(Duration),
    /// The screen has another size. The next frame says which.
    Size,
    /// What came of the last [`super::Effect::Save`].
    Saved(Result<Saved, Problem>),
}

/// A key that types no character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    Tab,
    BackTab,
    Enter,
    Esc,
    Backspace,
    Delete,
    F2,
    Ctrl(char),
    // These four act on a word at a time.
    CtrlLeft,
    CtrlRight,
    CtrlDelete,
    AltBackspace,
    /// Any other. It only dismisses a notice.
    Other,
}
