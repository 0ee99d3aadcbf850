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
use crate::export::shell::Shell;
use crate::export::{self, Format, Inks, Paper};
use crate::figure::Role;
use crate::lesson::{Example, Shows};
use crate::player::action::{Action, Direction};
use crate::player::effect::{IfExists, Save};
use crate::player::host::Host;
use crate::player::input::InputEvent;
use crate::player::widgets::{Chip, Hint, Screen, split_bottom, split_top};
use crate::player::words::Phrase;
use crate::player::words::keys::hint;
use crate::player::workspace::{Occasion, Workspace, current};

const SIZE: Size = Size::new(76, 12);
/// A line, and the empty one under it.
const SPACED_LINE: u16 = 2;
const FIGURE_FORMATS: [Format; 4] = [Format::Svg, Format::Latex, Format::Markdown, Format::Text];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Lesson,
    Figure,
    Command,
    Link,
}

impl Form {
    /// A page or a question of a lesson is no step, and only a link leads back to it.
    fn offered(host: Host, workspace: &Workspace) -> &'static [Self] {
        let is_step = workspace.shown_cue().is_none_or(|cue| matches!(cue.shows, Shows::View));
        match (host, is_step) {
            (Host::Terminal, true) => &[Self::Lesson, Self::Figure, Self::Command],
            (Host::Terminal, false) => &[],
            (Host::Browser, true) => &[Self::Link, Self::Lesson, Self::Figure],
            (Host::Browser, false) => &[Self::Link],
        }
    }
}

enum Status {
    Typing,
    Failed(Problem),
    /// The file exists, and the user is asked whether to replace it.
    Asking,
    Copied,
}

pub struct SaveDialog {
    forms: &'static [Form],
    form: Form,
    lesson: LessonForm,
    figure: Field,
    status: Status,
    link_warning: Option<Phrase>,
}

impl SaveDialog {
    /// `None` if there is nothing to save.
    pub fn new(host: Host, lesson_file: Option<&str>, workspace: &Workspace) -> Option<Self> {
        let forms = Form::offered(host, workspace);
        let is_in_lesson =
            workspace.occasion == Occasion::Lesson && workspace.example().is_written();
        let file = lesson_file.unwrap_or("lesson.toml");
        Some(Self {
            forms,
            form: *forms.first()?,
            lesson: LessonForm::new(file, &current::example(workspace), workspace.voice.lang),
            figure: Field::new(&format!("step-{}.svg", workspace.stepper().step())),
            status: Status::Typing,
            link_warning: is_in_lesson.then_some(words::LINK_NEEDS_LESSON),
        })
    }

    /// What is saved without a further key.
    pub fn at_once(&self) -> Option<Save> {
        (self.form == Form::Link).then_some(Save::Link)
    }

    pub fn note_link_copied(&mut self) {
        self.status = Status::Copied;
    }

    pub fn hints(&self) -> Vec<Hint> {
        let is_done = matches!(self.status, Status::Copied);
        let mut hints =
            Vec::from_iter((!is_done).then(|| Hint::new(Action::Accept, hint::CONFIRM)));
        if self.forms.len() > 1 {
            hints.push(Hint::new(Action::OtherField, hint::OTHER_FORM));
        }
        if self.form == Form::Lesson {
            hints.push(Hint::several([-1, 1].map(Action::Scroll), hint::FIELD));
        }
        hints.push(Hint::new(Action::Close, if is_done { hint::CLOSE } else { hint::CANCEL }));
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

    pub fn has_field(&self) -> bool {
        matches!(self.form, Form::Lesson | Form::Figure)
    }

    fn field(&mut self) -> Option<&mut Field> {
        match self.form {
            Form::Lesson => Some(self.lesson.field()),
            Form::Figure => Some(&mut self.figure),
            Form::Command | Form::Link => None,
        }
    }

    pub fn apply(&mut self, workspace: &Workspace, action: Action) -> Outcome {
        match action {
            Action::Scroll(by) if self.form == Form::Lesson => {
                self.lesson.turn_focus(if by < 0 { Direction::Back } else { Direction::Forward });
            }
            Action::OtherField | Action::Scroll(_) => {
                let at = self.forms.iter().position(|&form| form == self.form).unwrap_or(0);
                self.form = self.forms[(at + 1) % self.forms.len()];
            }
            Action::Choose(index) if index < self.forms.len() => self.form = self.forms[index],
            Action::Choose(index) => self.lesson.focus_on(index - self.forms.len()),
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
            Form::Link if matches!(self.status, Status::Copied) => return Outcome::Close,
            Form::Link => return Outcome::Save(Save::Link),
            Form::Command => {
                return Shell::NATIVE.command(&example).map_or(Outcome::Close, Outcome::Remember);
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
                Form::Link => words::AS_LINK,
            };
            Chip::tab(look, "", look.say(name), form == self.form).clicking(Action::Choose(index))
        };
        let tabs: Vec<_> = self.forms.iter().copied().enumerate().map(tab).collect();
        screen.chips(Position::new(forms.x + 1, forms.y), &tabs, 1);

        let below = |lines: u16| split_top(rest, lines + 1)[1];
        let fields = rest.inner(Margin::new(1, 0));
        let (rest, about) = match self.form {
            Form::Command => return draw_command(screen, rest, example),
            Form::Link => (rest, words::ABOUT_LINK),
            Form::Lesson => {
                self.lesson.draw(screen, fields, self.forms.len());
                (below(lesson_form::LINES), words::about_lesson(look.host))
            }
            Form::Figure => {
                screen.cursor = Some(self.figure.draw(screen, fields, Role::Upcoming));
                (below(1), words::ABOUT_FIGURE)
            }
        };
        match &self.status {
            Status::Typing => screen.prose(rest, look.say(about), Role::Plain),
            Status::Copied => {
                let warning = self.link_warning.map_or("", |words| look.say(words));
                let said = look.lang().join(&[look.say(words::LINK_COPIED), warning]);
                screen.say(&said);
                screen.prose(rest, &said, Role::Plain)
            }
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
    let Some(command) = Shell::NATIVE.command(example) else {
        screen.prose(area, look.say(words::NO_COMMAND), Role::Plain);
        return;
    };
    let [area, advice] = split_bottom(area, SPACED_LINE);
    screen.prose(advice, look.say(words::about_command(Shell::NATIVE)), Role::Faint);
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
