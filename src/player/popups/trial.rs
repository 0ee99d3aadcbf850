//! Steps through KMP with the student's own table.

use ratatui::layout::Size;

use super::{Outcome, dialog, words};
use crate::engine::{Step, Timeline};
use crate::player::action::{Action, Move, STEP_BACK, STEP_ON};
use crate::player::panels::layout::{ScreenSize, room};
use crate::player::widgets::{Hint, Screen, cells, split_top};
use crate::player::words::keys::hint;
use crate::practice::Trial;

const WIDTH: u16 = 100;
/// Beside the two rows of cells: the indices, a gap, and the sentence.
const OTHER_LINES: usize = 6;

pub struct TrialDialog {
    timeline: Timeline<Trial>,
    step: Step,
}

pub fn hints() -> Vec<Hint> {
    vec![Hint::several([STEP_BACK, STEP_ON], hint::STEP), Hint::new(Action::Close, hint::CLOSE)]
}

impl TrialDialog {
    pub fn new(trial: Trial) -> Self {
        Self { timeline: Timeline::complete(trial), step: 0 }
    }

    fn last_step(&self) -> Step {
        self.timeline.last_step().unwrap_or(0)
    }

    pub fn apply(&mut self, action: Action) -> Outcome {
        let goal = match action {
            Action::Move(Move::By(steps)) => self.step.saturating_add_signed(steps),
            Action::Scroll(steps) => self.step.saturating_add_signed(steps as i64),
            Action::Move(Move::To(step)) => step,
            Action::Move(Move::End) => Step::MAX,
            _ => self.step,
        };
        self.step = goal.min(self.last_step());
        Outcome::Stay
    }

    pub fn draw(&self, screen: &mut Screen) {
        let Some(moment) = self.timeline.at(self.step) else { return };
        let look = screen.look;
        let trial = self.timeline.machine();
        let cell_size = ScreenSize::of(screen.area()).cells();
        let title = words::trial_title(look.lang(), self.step, self.last_step());
        let size = Size::new(WIDTH, cells(OTHER_LINES + 2 * cell_size.height()));
        let inside = dialog::open(screen, &title, size, &hints());
        let rest =
            screen.figure(inside, &trial.figure(look.voice, &moment, room(inside, cell_size)));
        let [_, rest] = split_top(rest, 1);
        let sentence = trial.narrate(look.voice, &moment);
        screen.place(rest, &look.renderer().sentence(&sentence, rest.width.into()));
    }
}
