//! What passes between the script and the player. `assets/web/messages.js` has the same types.

use serde::{Deserialize, Serialize};

use super::cells::Line;
use crate::player::{Direction, Key};

#[derive(Deserialize)]
pub struct Start {
    /// The browser's, such as `zh-CN`.
    pub locale: String,
    pub fragment: String,
    pub seed: u32,
    pub reduces_motion: bool,
    /// The lesson that is inside the page, or that it had open before it was loaded again.
    pub lesson: Option<LessonFile>,
    pub columns: u16,
    pub lines: u16,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct LessonFile {
    pub name: String,
    pub source: String,
}

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Message {
    Key {
        key: KeyName,
    },
    Text {
        text: String,
    },
    Paste {
        text: String,
    },
    Click {
        x: u16,
        y: u16,
    },
    Drag {
        x: u16,
        y: u16,
    },
    Wheel {
        direction: Turn,
    },
    Offer {
        index: usize,
    },
    Time {
        milliseconds: u32,
    },
    Size {
        columns: u16,
        lines: u16,
    },
    Fragment {
        fragment: String,
    },
    Motion {
        is_reduced: bool,
    },
    NextTheme,
    HandOut,
    /// The answer to [`Order::Copy`].
    Copied {
        has_worked: bool,
    },
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Turn {
    Down,
    Up,
}

impl From<Turn> for Direction {
    fn from(turn: Turn) -> Self {
        match turn {
            Turn::Down => Self::Forward,
            Turn::Up => Self::Back,
        }
    }
}

/// As browsers call them, but for Shift-Tab.
#[derive(Clone, Copy, Deserialize)]
pub enum KeyName {
    ArrowLeft,
    ArrowRight,
    ArrowUp,
    ArrowDown,
    Home,
    End,
    PageUp,
    PageDown,
    Tab,
    BackTab,
    Enter,
    Escape,
    Backspace,
    Delete,
    F2,
}

impl From<KeyName> for Key {
    fn from(name: KeyName) -> Self {
        match name {
            KeyName::ArrowLeft => Self::Left,
            KeyName::ArrowRight => Self::Right,
            KeyName::ArrowUp => Self::Up,
            KeyName::ArrowDown => Self::Down,
            KeyName::Home => Self::Home,
            KeyName::End => Self::End,
            KeyName::PageUp => Self::PageUp,
            KeyName::PageDown => Self::PageDown,
            KeyName::Tab => Self::Tab,
            KeyName::BackTab => Self::BackTab,
            KeyName::Enter => Self::Enter,
            KeyName::Escape => Self::Esc,
            KeyName::Backspace => Self::Backspace,
            KeyName::Delete => Self::Delete,
            KeyName::F2 => Self::F2,
        }
    }
}

#[derive(Serialize)]
pub struct Frame {
    pub columns: u16,
    pub lines: u16,
    /// Those that differ from the frame before.
    pub changed: Vec<Line>,
    pub cursor: Option<[u16; 2]>,
    pub said: String,
    pub fragment: String,
    pub offers: Vec<String>,
    /// The index of the one that leads on.
    pub main_offer: Option<usize>,
    pub keyboard: Keyboard,
    pub scrolls: bool,
    /// The milliseconds until the player wants to be told the time.
    pub wait: Option<u32>,
    pub is_busy: bool,
    pub labels: Labels,
    pub orders: Vec<Order>,
}

/// The values of `inputmode`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Keyboard {
    None,
    Text,
    Numeric,
}

/// The words of the page around the player.
#[derive(Serialize)]
pub struct Labels {
    pub lang: &'static str,
    pub player: &'static str,
    pub leave: &'static str,
    pub open: &'static str,
    pub save: &'static str,
    pub theme: &'static str,
    pub full_screen: &'static str,
    /// Only while there is a lesson to hand out.
    pub hand_out: Option<&'static str>,
}

/// What only the script can do.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Order {
    Download {
        name: String,
        content: String,
    },
    /// Downloads a copy of the page with the lesson inside.
    HandOut {
        name: String,
        lesson: LessonFile,
    },
    /// Holds the lesson for as long as the tab is open, so that F5 on a clicker does no harm.
    Keep {
        lesson: LessonFile,
    },
    Copy {
        fragment: String,
    },
}
