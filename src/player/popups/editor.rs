//! Edits the text and the pattern, with the matches and the table following each key.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Position, Rect};

use super::field::Field;
use super::{Outcome, words};
use crate::engine::{Algorithm, Case, Input, InputError, Pattern, Rules, Run, Search, Text};
use crate::explain::{Problem, visible};
use crate::figure::Role;
use crate::lesson::printed::Suggestion;
use crate::player::action::Action;
use crate::player::input::InputEvent;
use crate::player::keymap;
use crate::player::panels::footer::{self, Footer};
use crate::player::panels::layout::{FRAME, ScreenSize, room};
use crate::player::widgets::{Chip, Hint, Screen, cells, split_top};
use crate::player::words::keys::hint;
use crate::scenes::preview;

/// The lines of the header, which stays in sight where there is room.
pub(super) const HEADER: u16 = 2;
const LABEL_WIDTH: u16 = 10;
const SUMMARY_LINES: u16 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Entry {
    Text,
    Pattern,
}

const ENTRIES: [Entry; 2] = [Entry::Text, Entry::Pattern];

pub struct Editor {
    text: Field,
    pattern: Field,
    active: Entry,
    case: Case,
    /// The text field's symbols, kept while only the pattern changes.
    symbols: Option<Text>,
    /// `None` from a change until the next frame, so that it is made once for a burst of keys.
    preview: Option<Result<Run, InputError>>,
    /// Made with the preview.
    suggestion: Suggestion,
}

impl Editor {
    pub fn new(input: &Input) -> Self {
        Self {
            text: Field::selected(input.text().source()),
            pattern: Field::selected(input.pattern().source()),
            active: Entry::Text,
            case: input.case(),
            symbols: Some(input.text().clone()),
            preview: None,
            suggestion: Suggestion::default(),
        }
    }

    pub fn hints(&self) -> Vec<Hint> {
        let accept = match self.active {
            Entry::Text => hint::TO_PATTERN,
            Entry::Pattern => hint::APPLY,
        };
        vec![
            Hint::new(Action::Accept, accept),
            Hint::new(Action::OtherField, hint::OTHER_FIELD),
            Hint::new(Action::Clear, hint::CLEAR),
            Hint::new(Action::Close, hint::CANCEL),
        ]
    }

    pub fn apply(&mut self, action: Action) -> Outcome {
        match action {
            Action::OtherField | Action::Accept if self.active == Entry::Text => {
                self.active = Entry::Pattern
            }
            Action::OtherField => self.active = Entry::Text,
            Action::Choose(index) => self.click(ENTRIES[index % ENTRIES.len()]),
            Action::Clear => {
                *self.field() = Field::default();
                self.note_change();
            }
            Action::CleanUp => self.clean_up(),
            Action::Accept => match self.input() {
                Ok(input) => return Outcome::Search(input),
                Err(InputError::TextTooLong) => self.active = Entry::Text,
                Err(_) => self.active = Entry::Pattern,
            },
            _ => {}
        }
        Outcome::Stay
    }

    pub fn type_in(&mut self, event: &InputEvent) {
        if self.field().type_in(event) {
            self.note_change();
        }
    }

    /// A click in the active field keeps its text, as an arrow key does.
    fn click(&mut self, entry: Entry) {
        if entry == self.active {
            self.field().deselect();
        }
        self.active = entry;
    }

    fn field(&mut self) -> &mut Field {
        match self.active {
            Entry::Text => &mut self.text,
            Entry::Pattern => &mut self.pattern,
        }
    }

    fn suggest(&self) -> Suggestion {
        Suggestion::new(self.text.value(), self.pattern.value())
    }

    fn clean_up(&mut self) {
        let Suggestion { text, pattern } = self.suggest();
        if let Some(text) = text {
            self.text = Field::new(&text.clean);
            self.symbols = None;
        }
        if let Some(pattern) = pattern {
            self.pattern = Field::new(&pattern.clean);
        }
        self.preview = None;
    }

    fn note_change(&mut self) {
        self.preview = None;
        if self.active == Entry::Text {
            self.symbols = None;
        }
    }

    fn input(&mut self) -> Result<Input, InputError> {
        let pattern = Pattern::new(self.pattern.value())?;
        let text = match &self.symbols {
            Some(text) => text.clone(),
            None => Text::new(self.text.value())?,
        };
        self.symbols = Some(text.clone());
        Ok(Input::new(text, pattern).with_case(self.case))
    }

    pub fn draw(&mut self, screen: &mut Screen, footer: &Footer) {
        if self.preview.is_none() {
            let search = |input| Run::complete(Search::of(input, Algorithm::Kmp, Rules::default()));
            self.preview = Some(self.input().map(search));
            self.suggestion = self.suggest();
        }
        let size = ScreenSize::of(screen.area());
        let gap = size.gap();
        let [_, area] = split_top(screen.area(), gap * HEADER);
        screen.clear(area);
        let fields_height = FRAME + cells(ENTRIES.len()) + gap;
        let [fields, _, preview, last_line] =
            Layout::vertical([Length(fields_height), Length(gap), Fill(1), Length(1)]).areas(area);
        footer::draw(screen, last_line, footer);
        self.draw_fields(screen, fields, gap);
        let preview = self.draw_offer(screen, preview, gap);
        match &self.preview {
            Some(Ok(run)) => draw_preview(screen, preview, run, size),
            Some(Err(error)) => {
                let lang = screen.look.lang();
                screen.prose(
                    preview,
                    &Problem::input(lang, *error).text(lang),
                    Role::MismatchedInk,
                );
            }
            None => {}
        }
    }

    /// Gives what is left of `area`.
    fn draw_offer(&self, screen: &mut Screen, area: Rect, gap: u16) -> Rect {
        if self.suggestion.is_empty() {
            return area;
        }
        let look = screen.look;
        let key = keymap::label(look, &[Action::CleanUp]).unwrap_or_default();
        let rest = screen.prose(area, &self.suggestion.offer(look.lang(), &key), Role::Accent);
        screen.targets.add(Rect { height: area.height - rest.height, ..area }, Action::CleanUp);
        let [_, rest] = split_top(rest, gap);
        rest
    }

    fn draw_fields(&self, screen: &mut Screen, area: Rect, gap: u16) {
        let look = screen.look;
        let inside = screen.frame(area, look.say(words::EDITOR), Role::Accent);
        let lines = split_top(inside, 1 + gap);
        for (index, (entry, line)) in ENTRIES.into_iter().zip(lines).enumerate() {
            let (field, label) = match entry {
                Entry::Text => (&self.text, look.say(words::TEXT_LABEL)),
                Entry::Pattern => (&self.pattern, look.say(words::PATTERN_LABEL)),
            };
            let is_active = entry == self.active;
            let label_x = line.x + LABEL_WIDTH - cells(visible::width(label));
            let label_role = if is_active { Role::Accent } else { Role::Faint };
            screen.text(Position::new(label_x, line.y), label, label_role);
            let [_, place, _] =
                Layout::horizontal([Length(LABEL_WIDTH + 1), Fill(1), Length(1)]).areas(line);
            if is_active {
                screen.cursor = Some(field.draw(screen, place, Role::Upcoming));
                if field.is_selected() {
                    screen.caption(area, &[Chip::new(look.say(words::SELECTED), Role::Plain)]);
                }
            } else {
                field.draw(screen, place, Role::Pattern);
            }
            screen.targets.add(line, Action::Choose(index));
        }
    }
}

fn draw_preview(screen: &mut Screen, area: Rect, run: &Run, size: ScreenSize) {
    let voice = screen.look.voice;
    let rest = screen.figure(area, &preview::matches(voice, run, room(area, size.cells())));
    let [_, rest] = split_top(rest, size.gap());
    let [summary, rest] = split_top(rest, SUMMARY_LINES + size.gap());
    screen.prose(summary, &preview::summary(voice, run), Role::Plain);
    let pattern = run.machine().input.pattern();
    screen.figure(rest, &preview::tables(voice, pattern, room(rest, size.cells())));
}
