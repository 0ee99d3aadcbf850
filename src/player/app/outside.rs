//! What a host needs that has more than a screen of cells: buttons, links, files and a voice.

use super::App;
use crate::explain::{Localized, Voice};
use crate::lesson::{Example, View};
use crate::player::action::{Action, Direction, PopupKind, Task};
use crate::player::host::{Address, Deed, Offer, Typing};
use crate::player::lecture::welcome;
use crate::player::motion::{Animation, Change, Motion};
use crate::player::popups::Popup;
use crate::player::widgets::Hint;
use crate::player::words::keys::hint;
use crate::player::workspace::{Occasion, Opening, current};

impl App {
    pub fn address(&self) -> (Occasion, Address) {
        (self.workspace.occasion, current::address(&self.workspace))
    }

    pub fn voice(&self) -> Voice {
        self.workspace.voice
    }

    /// The pattern of the open example.
    pub fn pattern(&self) -> &str {
        self.workspace.runs.input().pattern().source()
    }

    /// The words of the latest frame that say what has happened.
    pub fn said(&self) -> String {
        let said = self.targets.said.iter().chain(&self.notice).map(String::as_str);
        self.lang().join(&said.collect::<Vec<_>>())
    }

    /// Whether the latest frame has more than it shows, so that the wheel scrolls.
    pub fn scrolls(&self) -> bool {
        self.popup.is_some() || self.targets.scroll_limit > 0 || self.workspace.shows_page()
    }

    pub fn typing(&self) -> Typing {
        match &self.popup {
            Some(Popup::GoTo(_) | Popup::Hashing(_)) => Typing::Numbers,
            Some(Popup::Editor(_) | Popup::Invention(_)) => Typing::Text,
            Some(Popup::Save(dialog)) if dialog.has_field() => Typing::Text,
            None if self.workspace.view == View::Practice
                && self.workspace.practice.is_answering() =>
            {
                Typing::Numbers
            }
            _ => Typing::Nothing,
        }
    }

    /// What the footer names, whether or not that fits it, and what else a finger cannot reach.
    pub fn offers(&self) -> Vec<Offer> {
        let mut hints = self.hints(&self.targets);
        let is_plain_view = self.popup.is_none() && self.workspace.shown_cue().is_none();
        if is_plain_view && !self.workspace.offers_course() {
            hints.push(Hint::new(Action::Open(PopupKind::Save), hint::SAVE));
        }
        if self.popup.is_none() && self.workspace.offers_course() {
            hints.splice(..0, welcome::hints());
        } else if self.popup.is_none() && self.workspace.shows_page() {
            hints.push(Hint::new(Action::Notation, hint::NOTATION));
            hints.push(Hint::new(Action::TurnView(Direction::Forward), hint::VIEW));
        }
        let is_answering = self.popup.is_none() && self.typing() == Typing::Numbers;
        if is_answering {
            let nudges = [-1, 1].map(Task::Nudge).map(Action::Practice);
            hints.insert(1.min(hints.len()), Hint::several(nudges, hint::STEP));
        }
        let mut offers: Vec<_> = hints.iter().flat_map(|hint| hint.offers(self.look())).collect();
        if is_answering {
            offers.insert(
                1.min(offers.len()),
                Offer { label: "-".to_owned(), deed: Deed::Type('-') },
            );
        }
        offers
    }

    pub fn animate(&mut self, animation: Animation) {
        self.motion = Motion::new(animation);
    }

    /// Shows `remarks` until the next key.
    pub fn remark(&mut self, remarks: Localized) {
        self.popup = None;
        self.notice = None;
        self.remarks = remarks;
        self.motion.note(Change::Other);
        self.workspace.catch_up();
    }

    /// Turns to another lesson. `file` is the one that it came from.
    pub fn reopen(&mut self, voice: Voice, opening: Opening, file: Option<String>) {
        self.workspace.voice = voice;
        self.workspace.choose_notation(voice.notation);
        self.workspace.change_lesson(opening);
        self.lesson_file = file;
        self.remark(Localized::default());
    }

    /// Opens an example of the user's own.
    pub fn add(&mut self, example: Example) {
        self.workspace.add(example);
        self.remark(Localized::default());
    }
}
