//! Saves the current step: into a lesson, as a figure, or as a shell command.

use std::path::Path;

use ratatui::layout::{Margin, Position, Rect, Size};
use ratatui::text::Line;
use ratatui::widgets::Paragraph;
use unicode_segmentation::UnicodeSegmentation;

use super::field::Field;
use super::lesson_form::{self, LessonForm};
use super::{Outcome, dialog, words};
use crate::explain::{Problem, visible};
use crate::export::{self, Format, Inks, Paper, shell};
use crate::figure::Role;
use crate::lesson::Example;
use crate::player::action::{Action, Direction};
use crate::player::effect::{IfExists, Save};
use crate::player::input::InputEvent;
use crate::player::widgets::{Chip, Hint, Screen, split_bottom, split_top};
use crate::player::words::keys::hint;
use crate::player::workspace::{Workspace, current};

const SIZE: Size = Size::new(76, 12);
/// A line, and the empty one under it.
const SPACED_LINE: u16 = 2;
const FIGURE_FORMATS: [Format; 4] = [Format::Svg, Format::Latex, Format::Markdown, Format::Text];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Lesson,
    Figure,
    Command,
}

const FORMS: [Form; 3] = [Form::Lesson, Form::Figure, Form::Command];

enum Status {
    Typing,
    Failed(Problem),
    /// The file exists, and the user is asked whether to replace it.
    Asking,
}

pub struct SaveDialog {
    form: Form,
    lesson: LessonForm,
    figure: Field,
    status: Status,
}

impl SaveDialog {
    pub fn new(lesson_file: Option<&str>, workspace: &Workspace) -> Self {
        let file = lesson_file.unwrap_or("lesson.toml");
        Self {
            form: Form::Lesson,
            lesson: LessonForm::new(file, &current::example(workspace), workspace.voice.lang),
            figure: Field::new(&format!("step-{}.svg", workspace.stepper().step())),
            status: Status::Typing,
        }
    }

    pub fn hints(&self) -> Vec<Hint> {
        let mut hints = vec![
            Hint::new(Action::Accept, hint::CONFIRM),
            Hint::new(Action::OtherField, hint::OTHER_FORM),
        ];
        if self.form == Form::Lesson {
            hints.push(Hint::several([-1, 1].map(Action::Scroll), hint::FIELD));
        }
        hints.push(Hint::new(Action::Close, hint::CANCEL));
        hints
    }

    /// `example`, as it is saved in a lesson.
    pub fn described(&self, example: Example) -> Example {
        self.lesson.described(example)
    }

    pub fn fail(&mut self, problem: Problem) {
        self.status = Status::Failed(problem);
    }

    pub fn ask_to_replace(&mut self) {
        self.status = Status::Asking;
    }

    fn field(&mut self) -> Option<&mut Field> {
        match self.form {
            Form::Lesson => Some(self.lesson.field()),
            Form::Figure => Some(&mut self.figure),
            Form::Command => None,
        }
    }

    pub fn apply(&mut self, workspace: &Workspace, action: Action) -> Outcome {
        match action {
            Action::Scroll(by) if self.form == Form::Lesson => {
                self.lesson.turn_focus(if by < 0 { Direction::Back } else { Direction::Forward });
            }
            Action::OtherField | Action::Scroll(_) => {
                self.form = FORMS[(self.form as usize + 1) % FORMS.len()]
            }
            Action::Choose(index) if index < FORMS.len() => self.form = FORMS[index],
            Action::Choose(index) => self.lesson.focus_on(index - FORMS.len()),
            Action::Clear if let Some(field) = self.field() => field.clear(),
            Action::Accept => return self.save(workspace, IfExists::Keep),
            _ => return Outcome::Stay,
        }
        self.status = Status::Typing;
        Outcome::Stay
    }

    pub fn type_in(&mut self, workspace: &Workspace, event: &InputEvent) -> Outcome {
        match (std::mem::replace(&mut self.status, Status::Typing), event) {
            (Status::Asking, InputEvent::Text('y' | 'Y')) => {
                return self.save(workspace, IfExists::Replace);
            }
            (Status::Asking, _) => {}
            _ if let Some(field) = self.field() => _ = field.type_in(event),
            _ => {}
        }
        Outcome::Stay
    }

    fn save(&mut self, workspace: &Workspace, if_exists: IfExists) -> Outcome {
        let example = current::example(workspace);
        let name = match self.form {
            Form::Lesson => self.lesson.file(),
            Form::Figure => self.figure.value(),
            Form::Command => {
                return shell::command(&example).map_or(Outcome::Close, Outcome::Remember);
            }
        };
        let name = name.trim().to_owned();
        let save = match self.form {
            _ if name.is_empty() => Err(words::no_name(workspace.voice.lang)),
            Form::Lesson => {
                Ok(Save::InLesson { name, example: Box::new(self.lesson.described(example)) })
            }
            _ => figure(workspace, &name).map(|bytes| Save::File { name, bytes, if_exists }),
        };
        match save {
            Ok(save) => Outcome::Save(save),
            Err(problem) => {
                self.fail(problem);
                Outcome::Stay
            }
        }
    }

    pub fn draw(&self, screen: &mut Screen, example: &Example) {
        let look = screen.look;
        let inside = dialog::open(screen, look.say(words::SAVE), SIZE, &self.hints());
        let [forms, rest] = split_top(inside, SPACED_LINE);
        let tab = |(index, form): (usize, Form)| {
            let name = match form {
                Form::Lesson => words::IN_LESSON,
                Form::Figure => words::AS_FIGURE,
                Form::Command => words::AS_COMMAND,
            };
            Chip::tab(look, "", look.say(name), form == self.form).clicking(Action::Choose(index))
        };
        let tabs: Vec<_> = FORMS.into_iter().enumerate().map(tab).collect();
        screen.chips(Position::new(forms.x + 1, forms.y), &tabs, 1);

        let (lines, about) = match self.form {
            Form::Command => return draw_command(screen, rest, example),
            Form::Lesson => (lesson_form::LINES, words::ABOUT_LESSON),
            Form::Figure => (1, words::ABOUT_FIGURE),
        };
        let [fields, rest] = split_top(rest, lines + 1);
        let fields = fields.inner(Margin::new(1, 0));
        if self.form == Form::Lesson {
            self.lesson.draw(screen, fields, FORMS.len());
        } else {
            screen.cursor = Some(self.figure.draw(screen, fields, Role::Upcoming));
        }
        match &self.status {
            Status::Typing => screen.prose(rest, look.say(about), Role::Plain),
            Status::Asking => screen.prose(rest, look.say(words::REPLACE), Role::MismatchedInk),
            Status::Failed(problem) => {
                screen.prose(rest, &problem.text(look.lang()), Role::MismatchedInk)
            }
        };
    }
}

/// The current step, in the format that `name` stands for.
fn figure(workspace: &Workspace, name: &str) -> Result<Vec<u8>, Problem> {
    let refusal = || words::no_figure_format(workspace.voice.lang);
    let format = Format::of_file(Path::new(name)).filter(|format| FIGURE_FORMATS.contains(format));
    let format = format.ok_or_else(refusal)?;
    let paper =
        Paper { voice: workspace.voice, width: format.width(), theme: None, inks: Inks::default() };
    let pages = current::pages(workspace, paper.width);
    let mut bytes = Vec::new();
    export::write(&mut bytes, format, paper, pages.into_iter()).map_err(|_| refusal())?;
    Ok(bytes)
}

fn draw_command(screen: &mut Screen, area: Rect, example: &Example) {
    let look = screen.look;
    let Some(command) = shell::command(example) else {
        screen.prose(area, look.say(words::NO_COMMAND), Role::Plain);
        return;
    };
    let [area, advice] = split_bottom(area, SPACED_LINE);
    screen.prose(advice, look.say(words::ABOUT_COMMAND), Role::Faint);
    let area = area.inner(Margin::new(1, 0));
    // A wide character may leave the last column of a line empty.
    let room = usize::from(area.width - 1) * usize::from(area.height);
    let command = visible::truncated(&command, room, look.glyphs());
    let lines = broken(&command, area.width.into());
    let lines = lines.into_iter().map(|line| Line::from(screen.span(line, Role::Strong)));
    screen.render(Paragraph::new(lines.collect::<Vec<_>>()), area);
}

/// `text` broken at the edge and not between words, so that no space is lost.
fn broken(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for symbol in text.graphemes(true) {
        match lines.last_mut() {
            Some(line) if visible::width(line) + visible::width(symbol) <= width => {
                line.push_str(symbol);
            }
            _ => lines.push(symbol.to_owned()),
        }
    }
    lines
}
