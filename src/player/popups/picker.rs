//! The list of examples.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Rect, Size};
use ratatui::widgets::{Borders, HighlightSpacing, Row, Table, TableState};

use super::{Outcome, dialog, words};
use crate::explain::visible;
use crate::figure::{Role, window, wrap};
use crate::lesson::{Example, Lesson};
use crate::player::action::Action;
use crate::player::panels::layout::FRAME;
use crate::player::widgets::{Hint, Screen, cells, split_bottom, split_top};
use crate::player::words::keys::hint;

const WIDTH: u16 = 76;
const LEAST_NOTE_LINES: usize = 3;
const GAP: u16 = 2;
const HEADING_WIDTH: u16 = 30;
const PATTERN_WIDTH: u16 = 10;
/// From this width on the text is shown too, in what the other columns leave.
const TEXT_FROM_WIDTH: u16 = 72;
const BEFORE_TEXT: u16 = 50;

pub struct Picker {
    chosen: usize,
}

pub fn hints() -> Vec<Hint> {
    vec![
        Hint::several([Action::Scroll(-1), Action::Scroll(1)], hint::CHOOSE),
        Hint::new(Action::Accept, hint::OPEN),
        Hint::new(Action::Close, hint::CLOSE),
    ]
}

impl Picker {
    pub fn new(chosen: usize) -> Self {
        Self { chosen }
    }

    pub fn apply(&mut self, lesson: &Lesson, action: Action) -> Outcome {
        let last = lesson.examples.len() - 1;
        match action {
            Action::Scroll(by) => self.chosen = self.chosen.saturating_add_signed(by).min(last),
            Action::Choose(index) => return Outcome::Open(index.min(last)),
            Action::Accept => return Outcome::Open(self.chosen),
            _ => {}
        }
        Outcome::Stay
    }

    pub fn draw(&self, screen: &mut Screen, lesson: &Lesson) {
        let voice = screen.look.voice;
        let title = voice.prose(lesson.title.get(voice.lang));
        let title = if title.is_empty() { screen.look.say(words::LESSON) } else { &title };
        let note = lesson.examples[self.chosen].summary(voice);
        let width = WIDTH.min(screen.area().width - FRAME);
        let note_lines = wrap(&note, usize::from(width) - 2).len().max(LEAST_NOTE_LINES);
        let size = Size::new(width, cells(lesson.examples.len() + 1 + note_lines));
        let inside = dialog::open(screen, title, size, &hints());

        let [list, details] = split_bottom(inside, cells(1 + note_lines).min(inside.height - 1));
        screen.render(screen.block(Role::Faint).borders(Borders::TOP), details);
        screen.prose(split_top(details, 1)[1], &note, Role::Plain);
        self.draw_list(screen, list, &lesson.examples);
    }

    /// Only the rows in view are made, since a lesson may be long.
    fn draw_list(&self, screen: &mut Screen, area: Rect, examples: &[Example]) {
        let shown = window::around(area.height.into(), examples.len(), self.chosen);
        let digits = examples.len().to_string().len();
        let rows = shown.clone().map(|index| {
            let number = format!("{:digits$}", index + 1);
            row(screen, area.width, number, &examples[index])
        });
        let widths = [Length(cells(digits)), Length(HEADING_WIDTH), Length(PATTERN_WIDTH)];
        let text_width = (area.width >= TEXT_FROM_WIDTH).then_some(Fill(1));
        let table = Table::new(rows.collect::<Vec<_>>(), widths.into_iter().chain(text_width))
            .column_spacing(GAP)
            .row_highlight_style(screen.style(Role::Selected))
            .highlight_symbol(screen.look.glyphs().right)
            .highlight_spacing(HighlightSpacing::Always);
        let state = TableState::new().with_selected(self.chosen.checked_sub(shown.start));
        screen.render_stateful(table, area, state);
        for (index, line) in shown.clone().zip(area.rows()) {
            screen.targets.add(line, Action::Choose(index));
        }
        screen.scrollbar(area, shown.start, examples.len() - shown.len());
    }
}

fn row(screen: &Screen, width: u16, number: String, example: &Example) -> Row<'static> {
    let voice = screen.look.voice;
    let step = example.setup.step.filter(|&step| step > 0);
    let step = step.map_or(String::new(), |step| words::at_step(voice.lang, step));
    let room = usize::from(HEADING_WIDTH).saturating_sub(visible::width(&step));
    let heading = visible::truncated(&example.heading(voice), room, voice.glyphs());
    let input = &example.input;
    let pattern = voice.excerpt(input.pattern(), 0..input.m(), PATTERN_WIDTH.into());
    let text = voice.excerpt(input.text(), 0..input.n(), width.saturating_sub(BEFORE_TEXT).into());
    Row::new([
        screen.span(number, Role::Faint),
        screen.span(heading + &step, Role::Plain),
        screen.span(pattern, Role::Faint),
        screen.span(text, Role::Faint),
    ])
}
