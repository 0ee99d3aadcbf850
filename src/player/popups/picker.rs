//! The list of examples.

use super::{Outcome, popup};
use crate::explain::{tr, visible};
use crate::figure::{Role, window, wrap};
use crate::player::action::Action;
use crate::player::app::App;
use crate::player::screen::{Area, Screen};

pub struct Picker {
    chosen: usize,
}

impl Picker {
    pub fn new(chosen: usize) -> Self {
        Self { chosen }
    }

    pub fn apply(&mut self, app: &App, action: Action) -> Outcome {
        match action {
            Action::Scroll(by) => {
                self.chosen =
                    self.chosen.saturating_add_signed(by).min(app.lesson.examples.len() - 1)
            }
            Action::Choose(index) => {
                return Outcome::Open(index.min(app.lesson.examples.len() - 1));
            }
            Action::Accept => return Outcome::Open(self.chosen),
            _ => {}
        }
        Outcome::Stay
    }

    pub fn draw(&self, app: &App, screen: &mut Screen) {
        let (voice, glyphs, examples) = (app.voice, screen.glyphs(), &app.lesson.examples);
        let title = match voice.prose(app.lesson.title.get(voice.lang)) {
            title if title.is_empty() => tr!(voice.lang, "Lesson", "课程"),
            title => title,
        };
        let note = voice.prose(examples[self.chosen].note.get(voice.lang));
        let lines = 1 + wrap(&note, screen.area().width.min(78) - 4).len().max(3);
        let mut inside = popup(app, screen, &title, (76, examples.len() + lines));
        let mut details = inside.cut_bottom(lines.min(inside.height - 1));
        let rule = details.cut_top(1);
        screen.canvas.repeat(rule.x, rule.y, rule.width, glyphs.line, Role::Faint);
        screen.prose(details, &note, Role::Plain);

        let shown = window::around(inside.height, examples.len(), self.chosen);
        let digits = examples.len().to_string().len();
        for (index, y) in shown.clone().zip(inside.y..) {
            let (example, is_chosen) = (&examples[index], index == self.chosen);
            let [plain, faint] =
                if is_chosen { [Role::Selected; 2] } else { [Role::Plain, Role::Faint] };
            let (text, pattern) = (example.input.text(), example.input.pattern());
            screen.canvas.repeat(inside.x, y, inside.width, " ", plain);
            screen.canvas.put(inside.x, y, if is_chosen { glyphs.right } else { "" }, plain);
            let x = screen.canvas.put(inside.x + 1, y, &format!("{:digits$}  ", index + 1), faint);
            let step =
                example.setup.step.filter(|&step| step > 0).map_or(String::new(), |step| {
                    tr!(voice.lang, ", step {step}", "，第 {step} 步")
                });
            let heading = visible::truncated(
                &example.heading(voice),
                30_usize.saturating_sub(visible::width(&step)),
                glyphs,
            );
            screen.canvas.put(x, y, &(heading + &step), plain);
            let mut strings = voice.excerpt(pattern, 0..pattern.len(), 10);
            if inside.width >= 72 {
                let gap = " ".repeat(12_usize.saturating_sub(visible::width(&strings)));
                strings = format!(
                    "{strings}{gap}{}",
                    voice.excerpt(text, 0..text.len(), inside.width - 50)
                );
            }
            screen.canvas.put(x + 32, y, &strings, faint);
            screen.targets.add(Area { y, height: 1, ..inside }, Action::Choose(index));
        }
        screen.scroll_marks(inside, shown.start, examples.len() - shown.len());
    }
}
