//! The fields for adding an example to a lesson: the file, a title and a note.

use ratatui::layout::{Position, Rect};

use super::field::Field;
use super::words;
use crate::explain::{Lang, Localized, visible};
use crate::figure::Role;
use crate::lesson::Example;
use crate::player::action::{Action, Direction};
use crate::player::widgets::{Screen, cells, split_right};
use crate::player::words::Phrase;

const LABELS: [Phrase; 3] = [words::FILE_FIELD, words::TITLE_FIELD, words::NOTE_FIELD];
pub const LINES: u16 = LABELS.len() as u16;

pub struct LessonForm {
    fields: [Field; LABELS.len()],
    focus: usize,
    /// That in which the title and the note were offered.
    lang: Lang,
}

impl LessonForm {
    pub fn new(file: &str, example: &Example, lang: Lang) -> Self {
        let title = Field::of_words(example.title.get(lang));
        let note = Field::of_words(example.note.get(lang));
        Self { fields: [Field::new(file), title, note], focus: 0, lang }
    }

    pub fn field(&mut self) -> &mut Field {
        &mut self.fields[self.focus]
    }

    pub fn file(&self) -> &str {
        self.fields[0].value()
    }

    pub fn turn_focus(&mut self, direction: Direction) {
        self.focus = direction.turn(self.focus, self.fields.len());
    }

    pub fn focus_on(&mut self, index: usize) {
        self.focus = index % self.fields.len();
    }

    /// `example`, with the title and the note as they have been typed.
    pub fn described(&self, example: Example) -> Example {
        let [_, title, note] = &self.fields;
        Example {
            title: self.reworded(&example.title, title),
            note: self.reworded(&example.note, note),
            ..example
        }
    }

    /// A translation of words that were changed would no longer be one.
    fn reworded(&self, old: &Localized, field: &Field) -> Localized {
        if field.value() == old.get(self.lang) {
            return old.clone();
        }
        Localized::from_fn(|_| field.value().trim().to_owned())
    }

    /// A click on a field is the choice with its index after `first_choice`.
    pub fn draw(&self, screen: &mut Screen, area: Rect, first_choice: usize) {
        let labels = LABELS.map(|label| screen.look.say(label));
        let label_width = labels.iter().map(|label| visible::width(label)).max().unwrap_or(0);
        for (index, line) in area.rows().enumerate().take(LABELS.len()) {
            let [_, place] = split_right(line, line.width.saturating_sub(cells(label_width) + 1));
            let has_focus = index == self.focus;
            screen.text(Position::new(line.x, line.y), labels[index], Role::Strong);
            let role = if has_focus { Role::Upcoming } else { Role::Pattern };
            let cursor = self.fields[index].draw(screen, place, role);
            screen.cursor = has_focus.then_some(cursor).or(screen.cursor);
            screen.targets.add(line, Action::Choose(first_choice + index));
        }
    }
}
