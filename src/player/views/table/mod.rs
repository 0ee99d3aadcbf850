//! The Table view: one step of a construction, or one row of the sheet of conventions.

pub mod draw;
mod words;

use crate::engine::{
    Algorithm, BuildMoment, Construction, Machine, Pattern, Step, Tally, Timeline,
};
use crate::explain::{Voice, conventions};
use crate::figure::Page;
use crate::lesson::TableTopic;
use crate::player::action::{Direction, Move};
use crate::player::runs::Runs;
use crate::player::stepper::Stepper;
use crate::scenes;
use crate::scenes::construction::BuildStep;
use crate::scenes::steps::{self, Detail};

pub enum TableView {
    Build {
        timeline: Box<Timeline<Construction>>,
        moment: BuildMoment,
    },
    /// Step k is about the k-th convention. `column` is kept in view.
    Conventions {
        step: Step,
        column: usize,
    },
}

/// How many columns of the sheet one key scrolls.
const STRIDE: usize = 8;

impl TableView {
    pub fn new(pattern: &Pattern, topic: TableTopic) -> Self {
        match topic {
            TableTopic::Build(method) => {
                let construction = Construction { pattern: pattern.clone(), method };
                Self::Build {
                    moment: construction.opening(),
                    timeline: Box::new(Timeline::complete(construction)),
                }
            }
            TableTopic::Conventions => Self::Conventions { step: 0, column: 0 },
        }
    }

    /// Turns to `topic`, unless that is open already.
    pub fn show(&mut self, runs: &Runs, topic: TableTopic) {
        if topic != self.topic() {
            *self = Self::new(runs.input().pattern(), topic);
        }
    }

    /// Turns to `pattern`, which differs only in whether case counts. If that changes the
    /// construction, as many entries stay finished.
    pub fn resume(&mut self, pattern: &Pattern) {
        let Self::Build { timeline, moment } = self else { return };
        let old = timeline.machine();
        let new = Timeline::complete(Construction { pattern: pattern.clone(), method: old.method });
        let there = if old.pattern[..] == pattern[..] {
            new.at(moment.step)
        } else if timeline.last_step() == Some(moment.step) {
            new.at(Step::MAX)
        } else {
            new.find(|_, progress| progress.finished >= moment.state.finished)
        };
        *moment = there.unwrap_or(new.machine().opening());
        **timeline = new;
    }

    /// This step, as pages to export.
    pub fn pages(&self, voice: Voice, runs: &Runs, width: usize) -> Vec<Page> {
        let Self::Build { timeline, moment } = self else {
            return vec![scenes::conventions::sheet(voice, runs.input().pattern(), width)];
        };
        let scene = BuildStep { voice, timeline, moment }.scene(steps::rooms(width));
        let cover = steps::construction_cover(voice, timeline.machine());
        vec![cover, scene.page(voice, moment.step, Detail::Full, true)]
    }

    pub fn topic(&self) -> TableTopic {
        match self {
            Self::Build { timeline, .. } => TableTopic::Build(timeline.machine().method),
            Self::Conventions { .. } => TableTopic::Conventions,
        }
    }
}

impl Stepper for TableView {
    fn step(&self) -> Step {
        match self {
            Self::Build { moment, .. } => moment.step,
            Self::Conventions { step, .. } => *step,
        }
    }

    fn last_step(&self, _: &Runs) -> Option<Step> {
        match self {
            Self::Build { timeline, .. } => timeline.last_step(),
            Self::Conventions { .. } => Some(conventions::COUNT as Step),
        }
    }

    fn request(&mut self, runs: &Runs, movement: Move) {
        let here = self.step();
        let m = runs.input().m();
        let goal = match (movement, &mut *self) {
            (Move::By(steps), _) => here.saturating_add_signed(steps),
            (Move::To(step), _) => step,
            (Move::End, _) => Step::MAX,
            (Move::Jump(direction), Self::Build { timeline, moment }) => {
                let is_here = moment.event.is_some_and(|event| event.tally() == Tally::Finishes);
                let number = direction.landmark(moment.state.finished, is_here);
                timeline
                    .find(|_, progress| progress.finished >= number)
                    .map_or(here, |there| there.step)
            }
            (Move::Jump(direction), Self::Conventions { column, .. }) if m > STRIDE => {
                *column = if direction == Direction::Forward {
                    (*column + STRIDE).min(m)
                } else {
                    column.saturating_sub(STRIDE)
                };
                here
            }
            (Move::Jump(direction), _) => direction.landmark(here, here > 0),
            (Move::Match(_) | Move::Position(_), _) => here,
        };
        match self {
            Self::Build { timeline, moment } => *moment = timeline.at(goal).unwrap_or(*moment),
            Self::Conventions { step, .. } => *step = goal.min(conventions::COUNT as Step),
        }
    }

    /// A construction has a few thousand steps at most, and is explored as it is opened.
    fn settle(&mut self, _: &Runs) -> Option<Algorithm> {
        None
    }

    fn is_waiting(&self) -> bool {
        false
    }

    fn cancel(&mut self) {}
}
