//! The editor for a challenge: one field, and how near it is with each key.

use ratatui::layout::{Margin, Size};

use super::editor::HEADER;
use super::field::Field;
use super::{Outcome, words};
use crate::figure::Role;
use crate::player::action::Action;
use crate::player::input::InputEvent;
use crate::player::panels::footer::{self, Footer};
use crate::player::panels::layout::{FRAME, ScreenSize, room};
use crate::player::widgets::{Hint, Screen, centred, split_bottom, split_top};
use crate::player::words::keys::hint;
use crate::practice::Challenge;

/// On a larger screen it stands in the middle.
const LARGEST: Size = Size::new(100, 22);

pub struct InventionEditor {
    challenge: Challenge,
    field: Field,
}

pub fn hints() -> Vec<Hint> {
    vec![
        Hint::new(Action::Accept, hint::CHECK),
        Hint::new(Action::Clear, hint::CLEAR),
        Hint::new(Action::Close, hint::CANCEL),
    ]
}

impl InventionEditor {
    pub fn new(challenge: &Challenge, typed: &str) -> Self {
        Self { challenge: challenge.clone(), field: Field::new(typed) }
    }

    pub fn apply(&mut self, action: Action) -> Outcome {
        match action {
            Action::Accept if self.challenge.input(self.field.value()).is_some() => {
                return Outcome::HandIn(self.field.value().to_owned());
            }
            Action::Clear => self.field.clear(),
            _ => {}
        }
        Outcome::Stay
    }

    pub fn type_in(&mut self, event: &InputEvent) {
        self.field.type_in(event);
    }

    pub fn draw(&self, screen: &mut Screen, footer: &Footer) {
        let look = screen.look;
        let size = ScreenSize::of(screen.area());
        let gap = |area| split_top(area, size.gap())[1];
        let [_, area] = split_top(screen.area(), size.gap() * HEADER);
        screen.clear(area);
        let [area, last_line] = split_bottom(area, 1);
        footer::draw(screen, last_line, footer);

        let area = centred(area, LARGEST.width, LARGEST.height);
        let width = area.width.into();
        let rest = screen
            .place(gap(area), &look.renderer().sentence(&self.challenge.task(look.voice), width));
        let [frame, rest] = split_top(gap(rest), 1 + FRAME);
        let title =
            if self.challenge.goal.wants_a_text() { words::YOUR_TEXT } else { words::YOUR_PATTERN };
        let line = screen.frame(frame, look.say(title), Role::Accent).inner(Margin::new(1, 0));
        screen.cursor = Some(self.field.draw(screen, line, Role::Upcoming));

        let typed = self.field.value();
        let rest = gap(rest);
        let rest = screen
            .figure(rest, &self.challenge.figure(look.voice, typed, room(rest, size.cells())));
        let nearness = self.challenge.nearness(look.voice, typed);
        screen.say(nearness.text());
        screen.place(gap(rest), &look.renderer().sentence(&nearness, width));
    }
}
