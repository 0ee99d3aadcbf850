//! What can be open on top of a view. Each file has the state, the keys and the look of one.

mod algorithms;
mod dialog;
mod editor;
mod field;
mod go_to;
mod hashing;
mod help;
mod invention;
mod lesson_form;
mod outcome;
mod pager;
mod picker;
mod save;
mod trial;
mod words;

use algorithms::{AlgorithmList, Purpose};
use editor::Editor;
use go_to::GoTo;
use hashing::HashingDialog;
use invention::InventionEditor;
pub use outcome::Outcome;
use pager::Pager;
use picker::Picker;
use save::SaveDialog;
use trial::TrialDialog;

use super::action::{Action, PopupKind};
use super::host::Host;
use super::input::InputEvent;
use super::keymap::Context;
use super::panels::footer::Footer;
use super::panels::layout::FRAME;
use super::widgets::{Hint, Screen, Targets};
use super::workspace::{Workspace, current, draw};
use crate::engine::{Algorithm, Jump};
use crate::lesson::View;
use crate::practice::Trial;
use crate::scenes::{bound, safety};

/// Wider than this, the reason for a jump is hard to read.
const WIDEST_WHY: usize = 100;

pub enum Popup {
    Help(Pager),
    Why(Jump, Pager),
    /// Why the work of a lane of Compare is at most 2n.
    Bound(Pager),
    Algorithms(AlgorithmList),
    Picker(Picker),
    GoTo(GoTo),
    Hashing(Box<HashingDialog>),
    Save(Box<SaveDialog>),
    Trial(Box<TrialDialog>),
    Editor(Box<Editor>),
    Invention(Box<InventionEditor>),
}

impl Popup {
    /// `lesson_file` is the one to offer for saving. The error says why there is nothing to open.
    pub fn open(
        kind: PopupKind,
        host: Host,
        workspace: &Workspace,
        lesson_file: Option<&str>,
    ) -> Result<Self, String> {
        Ok(match kind {
            PopupKind::Help => Self::Help(Pager::default()),
            PopupKind::Why => match workspace.search.jump(&workspace.runs) {
                Some(jump) => Self::Why(jump, Pager::default()),
                None => return Err(words::NO_JUMP.of(workspace.voice.lang).to_owned()),
            },
            PopupKind::Bound => match workspace.compare.bounded_lane(&workspace.runs) {
                Some(_) => Self::Bound(Pager::default()),
                None => return Err(words::NO_BOUND.of(workspace.voice.lang).to_owned()),
            },
            PopupKind::Algorithms => {
                let purpose =
                    if workspace.view == View::Compare { Purpose::Toggle } else { Purpose::Switch };
                Self::Algorithms(AlgorithmList::new(purpose, workspace.search.algorithm))
            }
            PopupKind::Examples => Self::Picker(Picker::new(workspace.current)),
            PopupKind::GoTo => Self::GoTo(GoTo::default()),
            PopupKind::Hashing if workspace.algorithms().contains(&Algorithm::RabinKarp) => {
                Self::Hashing(Box::new(HashingDialog::new(
                    workspace.runs[Algorithm::RabinKarp].machine(),
                )))
            }
            PopupKind::Hashing => return Err(words::NO_HASH.of(workspace.voice.lang).to_owned()),
            PopupKind::Editor => match workspace.challenge() {
                Some((challenge, typed)) => {
                    Self::Invention(Box::new(InventionEditor::new(challenge, typed)))
                }
                None => Self::Editor(Box::new(Editor::new(workspace.runs.input()))),
            },
            PopupKind::Save => match SaveDialog::new(host, lesson_file, workspace) {
                Some(dialog) => Self::Save(Box::new(dialog)),
                None => return Err(words::NO_STEP.of(workspace.voice.lang).to_owned()),
            },
        })
    }

    pub fn trial(trial: Trial) -> Self {
        Self::Trial(Box::new(TrialDialog::new(trial)))
    }

    /// Whether it is a box over the view. An editor takes the place of the view.
    pub fn is_dialog(&self) -> bool {
        !matches!(self, Self::Editor(_) | Self::Invention(_))
    }

    pub fn context(&self) -> Context {
        match self {
            Self::Help(_) | Self::Why(..) | Self::Bound(_) => Context::Reading,
            Self::Algorithms(_) => Context::Algorithms,
            Self::Picker(_) => Context::List,
            Self::Trial(_) => Context::Trial,
            Self::Save(_) => Context::Save,
            Self::GoTo(_) | Self::Hashing(_) => Context::Prompt,
            Self::Editor(_) | Self::Invention(_) => Context::Editor,
        }
    }

    pub fn hints(&self, workspace: &Workspace, scrolls: bool) -> Vec<Hint> {
        match self {
            Self::Help(_) | Self::Why(..) | Self::Bound(_) => pager::hints(scrolls),
            Self::Algorithms(list) => list.hints(),
            Self::Picker(_) => picker::hints(),
            Self::Trial(_) => trial::hints(),
            Self::Save(save) => save.hints(),
            Self::GoTo(_) => go_to::hints(&destinations(workspace)),
            Self::Hashing(_) => hashing::hints(),
            Self::Editor(editor) => editor.hints(),
            Self::Invention(_) => invention::hints(),
        }
    }

    pub fn apply(&mut self, workspace: &Workspace, targets: &Targets, action: Action) -> Outcome {
        match self {
            _ if action == Action::Close => Outcome::Close,
            Self::Help(pager) => help::apply(pager, targets, action),
            Self::Why(_, pager) | Self::Bound(pager) => pager.apply(targets, action),
            Self::Algorithms(list) => list.apply(action),
            Self::Picker(picker) => picker.apply(&workspace.lesson, action),
            Self::GoTo(go_to) => go_to.apply(&destinations(workspace), action),
            Self::Hashing(dialog) => dialog.apply(action),
            Self::Trial(trial) => trial.apply(action),
            Self::Save(save) => save.apply(workspace, action),
            Self::Editor(editor) => editor.apply(action),
            Self::Invention(editor) => editor.apply(action),
        }
    }

    /// Takes a paste, or a key that the keymap does not know.
    pub fn type_in(&mut self, workspace: &Workspace, event: &InputEvent) -> Outcome {
        match self {
            Self::Help(_) | Self::Why(..) | Self::Bound(_) | Self::Trial(_) => {}
            Self::Algorithms(_) | Self::Picker(_) => {}
            Self::GoTo(go_to) => go_to.type_in(event),
            Self::Hashing(dialog) => dialog.type_in(event),
            Self::Editor(editor) => editor.type_in(event),
            Self::Invention(editor) => editor.type_in(event),
            Self::Save(save) => return save.type_in(workspace, event),
        }
        Outcome::Stay
    }

    pub fn draw(&mut self, screen: &mut Screen, workspace: &Workspace, footer: &Footer) {
        let look = screen.look;
        let widest = usize::from(screen.area().width - FRAME);
        match self {
            Self::Help(pager) => {
                help::draw(screen, pager, workspace.view.into(), &draw::settings(look, workspace));
            }
            Self::Why(jump, pager) => {
                let width = widest.min(WIDEST_WHY);
                let search = workspace.runs[workspace.search.algorithm].machine();
                let page = safety::page(look.voice, search, *jump, width);
                pager.draw(screen, words::WHY, &look.renderer().page(&page, width));
            }
            Self::Bound(pager) => {
                if let Some(lane) = workspace.compare.bounded_lane(&workspace.runs) {
                    let width = widest.min(WIDEST_WHY);
                    let page = bound::page(look.voice, &lane, width);
                    pager.draw(screen, words::BOUND, &look.renderer().page(&page, width));
                }
            }
            Self::Algorithms(list) => list.draw(screen, &workspace.algorithms(), footer.notice()),
            Self::Picker(picker) => picker.draw(screen, &workspace.lesson),
            Self::GoTo(go_to) => go_to.draw(screen, &destinations(workspace)),
            Self::Hashing(dialog) => dialog.draw(screen),
            Self::Trial(trial) => trial.draw(screen),
            Self::Save(save) => save.draw(screen, &current::example(workspace)),
            Self::Editor(editor) => editor.draw(screen, footer),
            Self::Invention(editor) => editor.draw(screen, footer),
        }
    }
}

fn destinations(workspace: &Workspace) -> go_to::Destinations {
    go_to::Destinations {
        last_step: workspace.last_step(),
        first_position: workspace.voice.pos(0),
        positions: if workspace.view == View::Table { 0 } else { workspace.runs.input().n() },
    }
}
