//! Asks for a step, or a position in the text, to go to.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Position, Rect, Size};

use super::field::Field;
use super::{Outcome, dialog, words};
use crate::engine::Step;
use crate::explain::visible;
use crate::figure::Role;
use crate::player::action::{Action, Move};
use crate::player::input::InputEvent;
use crate::player::widgets::{Chip, Hint, Screen};
use crate::player::words::keys::hint;

const SIZE: Size = Size::new(46, 5);
const FIELD_WIDTH: u16 = 24;

/// Where one can go.
pub struct Destinations {
    /// Once it is known.
    pub last_step: Option<Step>,
    /// As the reader counts.
    pub first_position: usize,
    /// 0 in a view without a text.
    pub positions: usize,
}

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

pub fn hints(destinations: &Destinations) -> Vec<Hint> {
    let mut hints = vec![Hint::new(Action::Accept, hint::GO)];
    if destinations.positions > 0 {
        hints.push(Hint::new(Action::OtherField, hint::SWITCH));
    }
    hints.push(Hint::new(Action::Close, hint::CANCEL));
    hints
}

impl GoTo {
    pub fn apply(&mut self, destinations: &Destinations, action: Action) -> Outcome {
        match action {
            Action::OtherField if destinations.positions > 0 => {
                self.unit = if self.unit == Unit::Step { Unit::Position } else { Unit::Step };
            }
            Action::Clear => self.field = Field::default(),
            Action::Accept if self.field.value().is_empty() => return Outcome::Close,
            Action::Accept => {
                return self.movement(destinations).map_or(Outcome::Stay, Outcome::Go);
            }
            _ => {}
        }
        Outcome::Stay
    }

    pub fn type_in(&mut self, event: &InputEvent) {
        self.field.type_in(event);
    }

    /// The first and, once it is known, the last number that may be typed.
    fn limits(&self, destinations: &Destinations) -> (u64, Option<u64>) {
        let first = destinations.first_position as u64;
        match self.unit {
            Unit::Step => (0, destinations.last_step),
            Unit::Position => (first, Some(first + destinations.positions as u64 - 1)),
        }
    }

    fn movement(&self, destinations: &Destinations) -> Option<Move> {
        let typed = self.field.value().chars().map(visible::narrow);
        let digits: String = typed.filter(|c| !", _".contains(*c)).collect();
        let number: u64 = digits.parse().ok()?;
        let (first, last) = self.limits(destinations);
        if number < first || last.is_some_and(|last| number > last) {
            return None;
        }
        Some(match self.unit {
            Unit::Step => Move::To(number),
            Unit::Position => Move::Position((number - first) as usize),
        })
    }

    pub fn draw(&self, screen: &mut Screen, destinations: &Destinations) {
        let look = screen.look;
        let inside = dialog::open(screen, look.say(words::GO_TO), SIZE, &hints(destinations));
        let [units, field, advice] =
            Layout::vertical([Length(1), Length(1), Fill(1)]).spacing(1).areas(inside);
        let tab = |unit: Unit, name| {
            let tab = Chip::tab(look, "", look.say(name), unit == self.unit);
            if unit == self.unit { tab } else { tab.clicking(Action::OtherField) }
        };
        let mut tabs = vec![tab(Unit::Step, words::STEP_UNIT)];
        if destinations.positions > 0 {
            tabs.push(tab(Unit::Position, words::POSITION_UNIT));
        }
        screen.chips(Position::new(units.x + 1, units.y), &tabs, 1);
        let field = Rect { x: field.x + 1, width: FIELD_WIDTH, ..field };
        screen.cursor = Some(self.field.draw(screen, field, Role::Upcoming));

        let (first, last) = self.limits(destinations);
        let is_fine = self.field.value().is_empty() || self.movement(destinations).is_some();
        let role = if is_fine { Role::Faint } else { Role::MismatchedInk };
        screen.prose(advice, &words::number_wanted(look.lang(), first, last), role);
    }
}
