//! Steps through KMP with the student's own table.

use super::{Outcome, popup};
use crate::engine::{Step, Timeline};
use crate::explain::tr;
use crate::figure::Room;
use crate::player::action::{Action, Move};
use crate::player::app::App;
use crate::player::panels::Size;
use crate::player::screen::Screen;
use crate::practice::Trial;

pub struct Replay {
    timeline: Timeline<Trial>,
    step: Step,
}

impl Replay {
    pub fn new(trial: Trial) -> Self {
        Self { timeline: Timeline::complete(trial), step: 0 }
    }

    pub fn apply(&mut self, action: Action) -> Outcome {
        let goal = match action {
            Action::Move(Move::By(steps)) => self.step.saturating_add_signed(steps),
            Action::Scroll(steps) => self.step.saturating_add_signed(steps as i64),
            Action::Move(Move::To(step)) => step,
            Action::Move(Move::End) => Step::MAX,
            _ => self.step,
        };
        self.step = goal.min(self.timeline.last_step().unwrap_or(0));
        Outcome::Stay
    }

    pub fn draw(&self, app: &App, screen: &mut Screen) {
        let (trial, step, last) =
            (self.timeline.machine(), self.step, self.timeline.last_step().unwrap_or(0));
        let (Some(moment), cells) = (self.timeline.at(step), Size::of(screen.area()).cells())
        else {
            return;
        };
        let title = tr!(
            app.voice.lang,
            "KMP with YOUR table, step {step}/{last}",
            "用你的表运行 KMP，第 {step}/{last} 步"
        );
        let inside = popup(app, screen, &title, (100, 6 + 2 * cells.height()));
        let mut rest = screen.figure(
            inside,
            &trial.figure(
                app.voice,
                &moment,
                Room { width: inside.width, height: inside.height, cells },
            ),
        );
        rest.cut_top(1);
        screen
            .place(rest, &screen.renderer.sentence(&trial.narrate(app.voice, &moment), rest.width));
    }
}
