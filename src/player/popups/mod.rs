//! What can be open on top of a view. Each file has the state, the keys and the look of one.

mod editor;
mod field;
mod go_to;
mod help;
mod pager;
mod picker;
mod save;
mod trial;

use crossterm::event::Event;
pub use editor::Editor;
pub use go_to::GoTo;
pub use pager::{Reading, Topic};
pub use picker::Picker;
pub use save::Save;
pub use trial::Replay;

use super::action::{Action, Move};
use super::app::App;
use super::keymap::Context;
use super::panels::footer;
use super::screen::{Area, Screen};
use crate::engine::Input;
use crate::figure::Role;

pub enum Overlay {
    Reading(Reading),
    Picker(Picker),
    GoTo(GoTo),
    Save(Save),
    Replay(Box<Replay>),
    Editor(Box<Editor>),
}

/// What an action on an overlay leads to. All but the first close it.
pub enum Outcome {
    Stay,
    Close,
    Go(Move),
    /// Open this example of the lesson.
    Open(usize),
    Search(Input),
    Saved {
        notice: String,
        lesson: Option<std::path::PathBuf>,
    },
    /// Print this command on quitting.
    Remember(String),
}

impl Overlay {
    pub fn context(&self) -> Context {
        match self {
            Self::Reading(_) => Context::Reading,
            Self::Picker(_) => Context::List,
            Self::Replay(_) => Context::Replay,
            Self::Save(_) => Context::Save,
            Self::GoTo(_) => Context::Prompt,
            Self::Editor(_) => Context::Editor,
        }
    }

    pub fn apply(&mut self, app: &App, action: Action) -> Outcome {
        match self {
            _ if action == Action::Close => Outcome::Close,
            Self::Reading(reading) => reading.apply(app, action),
            Self::Picker(picker) => picker.apply(app, action),
            Self::GoTo(go_to) => go_to.apply(app, action),
            Self::Replay(replay) => replay.apply(action),
            Self::Save(save) => save.apply(app, action),
            Self::Editor(editor) => editor.apply(action),
        }
    }

    /// Takes a paste, or a key that the keymap does not know.
    pub fn type_in(&mut self, app: &App, event: &Event) -> Outcome {
        match self {
            Self::Reading(_) | Self::Picker(_) | Self::Replay(_) => {}
            Self::GoTo(go_to) => go_to.type_in(event),
            Self::Editor(editor) => editor.type_in(event),
            Self::Save(save) => return save.type_in(app, event),
        }
        Outcome::Stay
    }

    pub fn draw(&self, app: &App, screen: &mut Screen) {
        match self {
            Self::Reading(reading) => reading.draw(app, screen),
            Self::Picker(picker) => picker.draw(app, screen),
            Self::GoTo(go_to) => go_to.draw(app, screen),
            Self::Replay(replay) => replay.draw(app, screen),
            Self::Save(save) => save.draw(app, screen),
            Self::Editor(editor) => editor.draw(app, screen),
        }
    }
}

/// Opens a box in the middle of the screen, with its keys in its bottom edge, and gives its inside.
/// A click outside closes it.
fn popup(app: &App, screen: &mut Screen, title: &str, (width, height): (usize, usize)) -> Area {
    let whole = screen.area();
    let area = whole.centred(width + 2, height + 2);
    screen.canvas.fade();
    screen.targets.add(whole, Action::Close);
    screen.targets.add(area, Action::Scroll(0));
    let inside = screen.frame(area, title, Role::Accent);
    screen.caption(area, &footer::hints(app, screen, area.width.saturating_sub(4), 3));
    inside
}
