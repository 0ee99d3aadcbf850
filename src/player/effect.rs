//! What the player asks of its host.

use crate::lesson::Example;

/// The player's answer to an input event.
#[derive(Debug)]
pub enum Response {
    /// Nothing has changed, so no frame is due.
    Ignored,
    Redraw,
    Effect(Effect),
}

#[derive(Debug)]
pub enum Effect {
    /// The host answers with [`super::InputEvent::Saved`].
    Save(Save),
    /// Something else may have written on the screen, so all of it is to be sent again.
    Repaint,
    Suspend,
    /// `commands` are to be printed once the screen is given back.
    Quit {
        commands: Vec<String>,
    },
}

/// Each `name` is a file's, as the user typed it.
#[derive(Debug)]
pub enum Save {
    File {
        name: String,
        bytes: Vec<u8>,
        if_exists: IfExists,
    },
    /// The lesson is made if it is new.
    InLesson {
        name: String,
        example: Box<Example>,
    },
    /// Copies the link to this moment. Only a browser is asked for it.
    Link,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IfExists {
    Keep,
    Replace,
}

/// Each `name` is the file's, as the host knows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Saved {
    File {
        name: String,
    },
    /// The example has this number in the lesson, from 1.
    InLesson {
        name: String,
        number: usize,
    },
    /// The file exists, and was kept.
    Exists,
    Link,
}
