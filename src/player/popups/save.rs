//! Saves the current step: into a lesson, as a figure, or as a shell command.

use std::path::PathBuf;

use crossterm::event::{Event, KeyCode, KeyEvent};
use unicode_segmentation::UnicodeSegmentation;

use super::field::Field;
use super::{Outcome, popup};
use crate::explain::{Problem, tr, visible};
use crate::export::{self, Format, Paper};
use crate::figure::Role;
use crate::files::{file_name, write};
use crate::player::action::Action;
use crate::player::app::App;
use crate::player::panels::header::tab;
use crate::player::screen::{Area, Screen};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Lesson,
    Figure,
    Command,
}

const FORMS: [Form; 3] = [Form::Lesson, Form::Figure, Form::Command];
const FIGURE_FORMATS: [Format; 4] = [Format::Svg, Format::Latex, Format::Markdown, Format::Text];

enum Status {
    Typing,
    Failed(Problem),
    /// The file exists, and the user is asked whether to replace it.
    Asking,
}

pub struct Save {
    form: Form,
    lesson: Field,
    figure: Field,
    status: Status,
}

impl Save {
    pub fn new(app: &App) -> Self {
        let lesson =
            app.lesson_file.as_ref().map_or("lesson.toml".into(), |path| path.to_string_lossy());
        let figure = Field::new(&format!("step-{}.svg", app.track().step()));
        Self { form: Form::Lesson, lesson: Field::new(&lesson), figure, status: Status::Typing }
    }

    fn field(&mut self) -> &mut Field {
        if self.form == Form::Lesson { &mut self.lesson } else { &mut self.figure }
    }

    pub fn apply(&mut self, app: &App, action: Action) -> Outcome {
        match action {
            Action::OtherField => self.form = FORMS[(self.form as usize + 1) % FORMS.len()],
            Action::Choose(index) => self.form = FORMS[index % FORMS.len()],
            Action::Clear if self.form != Form::Command => *self.field() = Field::default(),
            Action::Accept if self.form == Form::Command => {
                return export::shell::command(&app.current_example())
                    .map_or(Outcome::Close, Outcome::Remember);
            }
            Action::Accept if self.form == Form::Figure && self.path().is_file() => {
                self.status = Status::Asking;
                return Outcome::Stay;
            }
            Action::Accept => return self.save(app),
            _ => return Outcome::Stay,
        }
        self.status = Status::Typing;
        Outcome::Stay
    }

    pub fn type_in(&mut self, app: &App, event: &Event) -> Outcome {
        match (std::mem::replace(&mut self.status, Status::Typing), event) {
            (Status::Asking, Event::Key(KeyEvent { code: KeyCode::Char('y' | 'Y'), .. })) => {
                return self.save(app);
            }
            (Status::Asking, _) => {}
            _ if self.form != Form::Command => _ = self.field().type_in(event),
            _ => {}
        }
        Outcome::Stay
    }

    fn path(&mut self) -> PathBuf {
        let typed = self.field().value().trim();
        let in_home =
            typed.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        in_home.unwrap_or_else(|| typed.into())
    }

    fn save(&mut self, app: &App) -> Outcome {
        let (lang, path) = (app.voice.lang, self.path());
        let name = file_name(&path);
        let format = Format::of_file(&path).filter(|format| FIGURE_FORMATS.contains(format));
        let saved = match (self.form, format) {
            _ if name.is_empty() => Err(Problem::new(
                tr!(lang, "The name is empty.", "文件名是空的。"),
                tr!(lang, "Type one.", "请输入文件名。"),
            )),
            (Form::Lesson, _) => {
                let encoding =
                    app.lesson_encoding.filter(|_| app.lesson_file.as_ref() == Some(&path));
                let number = app.current_example().append_to(lang, &path, encoding);
                number.map(|number| {
                    tr!(
                        lang,
                        "Saved as example {number} of {name}",
                        "已存为 {name} 的第 {number} 个示例"
                    )
                })
            }
            (_, Some(format)) => {
                let paper = Paper { voice: app.voice, width: format.width(), theme: None };
                let written = write::atomically(lang, &path, |out| {
                    export::write(out, format, paper, app.pages(paper.width).into_iter())
                });
                written.map(|()| tr!(lang, "Exported to {name}", "已导出到 {name}"))
            }
            (_, None) => Err(Problem::new(
                tr!(lang, "One figure cannot have that format.", "单幅图不能存成这种格式。"),
                tr!(
                    lang,
                    "End the name with .svg, .tex, .md or .txt.",
                    "文件名请以 .svg、.tex、.md 或 .txt 结尾。"
                ),
            )),
        };
        match saved {
            Ok(notice) => {
                Outcome::Saved { notice, lesson: (self.form == Form::Lesson).then_some(path) }
            }
            Err(problem) => {
                self.status = Status::Failed(problem);
                Outcome::Stay
            }
        }
    }

    pub fn draw(&self, app: &App, screen: &mut Screen) {
        let lang = app.voice.lang;
        let mut inside = popup(app, screen, lang.pick("Save this step", "保存这一步"), (76, 11));
        let names = lang.pick(
            ["in a lesson", "as a figure", "as a command"],
            ["存入课程", "导出图片", "复现命令"],
        );
        let tabs: Vec<_> = (0..FORMS.len())
            .map(|at| tab(app, "", names[at], FORMS[at] == self.form).clicking(Action::Choose(at)))
            .collect();
        screen.chips(inside.x + 1, inside.cut_top(2).y, &tabs, 1);
        let (field, about) = match self.form {
            Form::Command => return command(app, screen, inside),
            Form::Lesson => (&self.lesson, lang.pick(
                "The input and this step are added at the end of that file, which is made if it is new. Open it with --lesson FILE.",
                "当前的输入和这一步会添加到该文件末尾；文件不存在就新建。以后用 --lesson 文件名 打开。",
            )),
            Form::Figure => (&self.figure, lang.pick("The extension chooses the format: .svg, .tex, .md or .txt.", "格式由扩展名决定：.svg、.tex、.md 或 .txt。")),
        };
        let line = inside.cut_top(2);
        screen.cursor = Some(field.draw(
            screen,
            Area { x: line.x + 1, width: line.width - 2, ..line },
            Role::Upcoming,
        ));
        let ask = lang.pick(
            "That file exists. Press y to replace it, or n to keep it.",
            "该文件已存在。按 y 替换，按 n 保留。",
        );
        match &self.status {
            Status::Typing => screen.prose(inside, about, Role::Plain),
            Status::Asking => screen.prose(inside, ask, Role::MismatchedInk),
            Status::Failed(problem) => {
                screen.prose(inside, &problem.text(lang), Role::MismatchedInk)
            }
        };
    }
}

fn command(app: &App, screen: &mut Screen, mut area: Area) {
    let lang = app.voice.lang;
    let Some(command) = export::shell::command(&app.current_example()) else {
        let advice = lang.pick(
            "This text cannot stand on a command line. Save it in a lesson instead.",
            "这个主串无法写在命令行里，请把它存入课程。",
        );
        screen.prose(area, advice, Role::Plain);
        return;
    };
    let how = lang.pick(
        "Press Enter to have it printed, ready to copy, when you quit.",
        "按 Enter，退出时会把它完整输出，方便复制。",
    );
    screen.prose(area.cut_bottom(2), how, Role::Faint);
    // It is broken at the edge and not between words, so that no space is lost.
    let room = (area.width - 3) * area.height;
    let (mut x, mut y) = (area.x + 1, area.y);
    for symbol in visible::truncated(&command, room, screen.glyphs()).graphemes(true) {
        if x + visible::width(symbol) >= area.right() {
            (x, y) = (area.x + 1, y + 1);
        }
        x = screen.canvas.put(x, y, symbol, Role::Strong);
    }
}
