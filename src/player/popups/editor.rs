//! Edits the text and the pattern, with the matches and the table following each key.

use crossterm::event::Event;

use super::Outcome;
use super::field::Field;
use crate::engine::{Algorithm, Input, InputError, Pattern, Rules, Run, Search, Text};
use crate::explain::{Problem, visible};
use crate::figure::{Role, Room};
use crate::player::action::Action;
use crate::player::app::App;
use crate::player::panels::{Size, footer};
use crate::player::screen::{Area, Screen};
use crate::scenes::preview;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Text,
    Pattern,
}

const PARTS: [Part; 2] = [Part::Text, Part::Pattern];

pub struct Editor {
    text: Field,
    pattern: Field,
    active: Part,
    /// The text field's symbols, kept while only the pattern changes.
    symbols: Option<Text>,
    /// `None` from a change until the next frame.
    preview: Option<Result<Run, InputError>>,
}

impl Editor {
    pub fn new(input: &Input) -> Self {
        let (text, pattern) =
            (Field::new(input.text().source()), Field::new(input.pattern().source()));
        Self {
            text,
            pattern,
            active: Part::Text,
            symbols: Some(input.text().clone()),
            preview: None,
        }
    }

    pub fn apply(&mut self, action: Action) -> Outcome {
        match action {
            Action::OtherField => {
                self.active = if self.active == Part::Text { Part::Pattern } else { Part::Text }
            }
            Action::Choose(index) => self.active = PARTS[index % PARTS.len()],
            Action::Clear => self.edit(|field| !std::mem::take(field).value().is_empty()),
            Action::Accept => match self.input() {
                Ok(input) => return Outcome::Search(input),
                Err(InputError::TextTooLong) => self.active = Part::Text,
                Err(_) => self.active = Part::Pattern,
            },
            _ => {}
        }
        Outcome::Stay
    }

    pub fn type_in(&mut self, event: &Event) {
        self.edit(|field| field.type_in(event));
    }

    /// `change` says whether it has changed the field's value.
    fn edit(&mut self, change: impl FnOnce(&mut Field) -> bool) {
        if change(if self.active == Part::Text { &mut self.text } else { &mut self.pattern }) {
            self.preview = None;
            self.symbols.take_if(|_| self.active == Part::Text);
        }
    }

    fn input(&mut self) -> Result<Input, InputError> {
        let pattern = Pattern::new(self.pattern.value())?;
        let text = self.symbols.take().map_or_else(|| Text::new(self.text.value()), Ok)?;
        Ok(Input::new(self.symbols.insert(text).clone(), pattern))
    }

    pub fn refresh(&mut self) {
        if self.preview.is_none() {
            let search = |input| Run::complete(Search::of(input, Algorithm::Kmp, Rules::default()));
            self.preview = Some(self.input().map(search));
        }
    }

    pub fn draw(&self, app: &App, screen: &mut Screen) {
        let (voice, lang, size) = (app.voice, app.voice.lang, Size::of(screen.area()));
        let mut area = screen.area();
        area.cut_top(if size == Size::Compact { 0 } else { 2 });
        screen.clear(area);
        footer::draw(app, screen, area.cut_bottom(1));

        let gap = usize::from(size != Size::Compact);
        let fields = area.cut_top(4 + gap);
        let mut inside =
            screen.frame(fields, lang.pick("Your own input", "输入主串和模式串"), Role::Accent);
        let labels = lang.pick(["text T", "pattern P"], ["主串 T", "模式串 P"]);
        for (index, (field, label)) in
            [&self.text, &self.pattern].into_iter().zip(labels).enumerate()
        {
            let (line, is_active) = (inside.cut_top(1 + gap), PARTS[index] == self.active);
            let [label_role, role] = if is_active {
                [Role::Accent, Role::Upcoming]
            } else {
                [Role::Faint, Role::Pattern]
            };
            screen.canvas.put(line.x + 10 - visible::width(label), line.y, label, label_role);
            let cursor =
                field.draw(screen, Area { x: line.x + 11, width: line.width - 12, ..line }, role);
            screen.cursor = screen.cursor.or(is_active.then_some(cursor));
            screen.targets.add(line, Action::Choose(index));
        }
        area.cut_top(gap);
        match &self.preview {
            Some(Ok(run)) => {
                let room = Room { width: area.width, height: area.height, cells: size.cells() };
                area = screen.figure(area, &preview::matches(voice, run, room));
                area.cut_top(gap);
                let told = area.cut_top(2 + gap);
                screen.prose(told, &preview::summary(voice, run), Role::Plain);
                let room = Room { height: area.height, ..room };
                screen.figure(area, &preview::tables(voice, run.machine().input.pattern(), room));
            }
            Some(Err(error)) => {
                _ = screen.prose(
                    area,
                    &Problem::input(lang, *error).text(lang),
                    Role::MismatchedInk,
                )
            }
            None => {}
        }
    }
}
