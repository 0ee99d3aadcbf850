//! Asks for a step, or a position in the text, to go to.

use crossterm::event::Event;

use super::field::Field;
use super::{Outcome, popup};
use crate::explain::{grouped, tr, visible};
use crate::figure::Role;
use crate::lesson::View;
use crate::player::action::{Action, Move};
use crate::player::app::App;
use crate::player::panels::header::tab;
use crate::player::screen::{Area, Screen};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Unit {
    #[default]
    Step,
    Position,
}

#[derive(Default)]
pub struct GoTo {
    unit: Unit,
    field: Field,
}

impl GoTo {
    pub fn apply(&mut self, app: &App, action: Action) -> Outcome {
        match action {
            Action::OtherField if Self::has_positions(app) => {
                self.unit = if self.unit == Unit::Step { Unit::Position } else { Unit::Step };
            }
            Action::Clear => self.field = Field::default(),
            Action::Accept if self.field.value().is_empty() => return Outcome::Close,
            Action::Accept => return self.movement(app).map_or(Outcome::Stay, Outcome::Go),
            _ => {}
        }
        Outcome::Stay
    }

    pub fn has_positions(app: &App) -> bool {
        app.view != View::Table && app.runs.input().n() > 0
    }

    pub fn type_in(&mut self, event: &Event) {
        self.field.type_in(event);
    }

    /// The first and, once it is known, the last number that may be typed.
    fn limits(&self, app: &App) -> (u64, Option<u64>) {
        let pos = |index| app.voice.pos(index) as u64;
        match self.unit {
            Unit::Step => (0, app.track().last_step(&app.runs)),
            Unit::Position => (pos(0), Some(pos(app.runs.input().n() - 1))),
        }
    }

    fn movement(&self, app: &App) -> Option<Move> {
        let digits: String = self
            .field
            .value()
            .chars()
            .map(visible::narrow)
            .filter(|c| !", _".contains(*c))
            .collect();
        let (first, last) = self.limits(app);
        let number = digits
            .parse()
            .ok()
            .filter(|&number| number >= first && last.is_none_or(|last| number <= last))?;
        Some(match self.unit {
            Unit::Step => Move::To(number),
            Unit::Position => Move::Position((number - first) as usize),
        })
    }

    pub fn draw(&self, app: &App, screen: &mut Screen) {
        let lang = app.voice.lang;
        let mut inside = popup(app, screen, lang.pick("Go to", "转到"), (46, 5));
        let units = [
            (Unit::Step, lang.pick("step", "第几步")),
            (Unit::Position, lang.pick("position in the text", "主串中的位置")),
        ];
        let tabs = units.map(|(unit, name)| match unit == self.unit {
            true => tab(app, "", name, true),
            false => tab(app, "", name, false).clicking(Action::OtherField),
        });
        screen.chips(
            inside.x + 1,
            inside.cut_top(2).y,
            &tabs[..1 + usize::from(Self::has_positions(app))],
            1,
        );
        let line = inside.cut_top(2);
        screen.cursor = Some(self.field.draw(
            screen,
            Area { x: line.x + 1, width: 24, ..line },
            Role::Upcoming,
        ));

        let (first, last) = self.limits(app);
        let range = match last.map(grouped) {
            Some(last) => tr!(
                lang,
                "Type a number from {first} to {last}.",
                "请输入 {first} 到 {last} 之间的整数。"
            ),
            None => tr!(lang, "Type a number from {first} on.", "请输入不小于 {first} 的整数。"),
        };
        let is_fine = self.field.value().is_empty() || self.movement(app).is_some();
        screen.prose(inside, &range, if is_fine { Role::Faint } else { Role::MismatchedInk });
    }
}
