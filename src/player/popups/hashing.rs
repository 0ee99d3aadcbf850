//! Asks for the base and the modulus of Rabin-Karp's hash.

use ratatui::layout::{Position, Rect, Size};

use super::field::Field;
use super::{Outcome, dialog, words};
use crate::engine::{Hashing, Search};
use crate::explain::visible;
use crate::figure::Role;
use crate::player::action::Action;
use crate::player::input::InputEvent;
use crate::player::widgets::{Hint, Screen, split_top};
use crate::player::words::keys::hint;

const SIZE: Size = Size::new(46, 7);
const LABEL_WIDTH: u16 = 10;
const FIELD_WIDTH: u16 = 14;
/// A field, and the empty line under it.
const FIELD_LINES: u16 = 2;

pub struct HashingDialog {
    /// The base and the modulus.
    fields: [Field; 2],
    focus: usize,
    /// Whether the next character replaces the number that has the focus.
    is_fresh: bool,
    /// What was chosen before, and the numbers that it stands for.
    chosen: [Option<u32>; 2],
    numbers: [u64; 2],
}

pub fn hints() -> Vec<Hint> {
    vec![
        Hint::new(Action::Accept, hint::APPLY),
        Hint::new(Action::OtherField, hint::OTHER_FIELD),
        Hint::new(Action::Close, hint::CANCEL),
    ]
}

impl HashingDialog {
    /// It opens on the modulus, which decides how many hits are spurious.
    pub fn new(search: &Search) -> Self {
        let Hashing { base, modulus } = search.rules.hashing;
        let numbers = [search.hasher.base, search.hasher.modulus];
        let fields = numbers.map(|number| Field::new(&number.to_string()));
        Self { fields, focus: 1, is_fresh: true, chosen: [base, modulus], numbers }
    }

    pub fn apply(&mut self, action: Action) -> Outcome {
        match action {
            Action::OtherField => self.focus = 1 - self.focus,
            Action::Choose(index) => self.focus = index,
            Action::Clear => self.fields[self.focus] = Field::default(),
            Action::Accept => return self.hashing().map_or(Outcome::Stay, Outcome::Hash),
            _ => {}
        }
        self.is_fresh = true;
        Outcome::Stay
    }

    pub fn type_in(&mut self, event: &InputEvent) {
        if std::mem::take(&mut self.is_fresh) && !matches!(event, InputEvent::Key(_)) {
            self.fields[self.focus] = Field::default();
        }
        self.fields[self.focus].type_in(event);
    }

    /// A number that is left as it was stays a default, if it was one.
    fn hashing(&self) -> Option<Hashing> {
        let choice = |index: usize| {
            let digits: String = self.fields[index].value().chars().map(visible::narrow).collect();
            match digits.trim().parse() {
                _ if digits.trim().is_empty() => Some(None),
                Ok(number) if number == self.numbers[index] => Some(self.chosen[index]),
                Ok(number) => Hashing::number(number).map(Some),
                Err(_) => None,
            }
        };
        Some(Hashing { base: choice(0)?, modulus: choice(1)? })
    }

    pub fn draw(&self, screen: &mut Screen) {
        let look = screen.look;
        let mut rest = dialog::open(screen, look.say(words::HASHING), SIZE, &hints());
        for (index, label) in [words::BASE, words::MODULUS].into_iter().enumerate() {
            let [line, below] = split_top(rest, FIELD_LINES);
            screen.text(Position::new(line.x + 1, line.y), look.say(label), Role::Strong);
            let place = Rect::new(line.x + LABEL_WIDTH, line.y, FIELD_WIDTH, 1);
            let has_focus = index == self.focus;
            let role = if has_focus { Role::Upcoming } else { Role::Pattern };
            let cursor = self.fields[index].draw(screen, place, role);
            screen.cursor = has_focus.then_some(cursor).or(screen.cursor);
            screen.targets.add(line, Action::Choose(index));
            rest = below;
        }
        if self.hashing().is_some() {
            screen.prose(rest, look.say(words::ABOUT_HASHING), Role::Faint);
        } else {
            let (least, most) = Hashing::RANGE.into_inner();
            let wanted = words::number_wanted(look.lang(), least.into(), Some(most.into()));
            screen.prose(rest, &wanted, Role::MismatchedInk);
        }
    }
}
