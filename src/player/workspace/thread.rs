//! Where a lesson stands, and how the screen gets to a cue.

use super::Workspace;
use crate::engine::Method;
use crate::explain::Lang;
use crate::lesson::{Course, Cue, Example, Lesson, Setup, Shows, TableTopic, View};
use crate::player::lecture::{Nearness, Thread};
use crate::practice::Question;

const WELCOME_EXAMPLE: &str = "onions";

/// What the examples are to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    /// Each stands alone.
    Examples,
    /// The same, and the one with this index opens on an offer of the course.
    Welcome(usize),
    /// One leads to the next.
    Lesson,
    /// The same, and the lesson is the program's own.
    Course(Course),
}

impl Occasion {
    pub fn is_lesson(self) -> bool {
        match self {
            Self::Examples | Self::Welcome(_) => false,
            Self::Lesson | Self::Course(_) => true,
        }
    }
}

/// A lesson, and where in it to begin.
pub struct Opening {
    pub lesson: Lesson,
    pub occasion: Occasion,
    /// Both from 0.
    pub example: usize,
    pub cue: usize,
}

impl Opening {
    /// The first screen.
    pub fn welcome() -> Self {
        let lesson = Lesson::bundled();
        let example = Self::welcome_example(&lesson);
        Self::of(lesson, Occasion::Welcome(example), example)
    }

    /// The index of the first screen's example.
    pub fn welcome_example(bundled: &Lesson) -> usize {
        bundled.find(Lang::En, WELCOME_EXAMPLE).expect("it is bundled")
    }

    pub fn of(lesson: Lesson, occasion: Occasion, example: usize) -> Self {
        Self { lesson, occasion, example, cue: 0 }
    }
}

impl Workspace {
    /// The cue that the lesson has come to, if its example has any.
    pub fn cue(&self) -> Option<&Cue> {
        self.lesson.examples[self.thread.example].cues.get(self.thread.cue)
    }

    pub fn nearness(&self) -> Nearness {
        let Some(cue) = self.cue().filter(|_| self.current == self.thread.example) else {
            return Nearness::Away;
        };
        if let Shows::Question(_) = cue.shows {
            let is_asked = self.view == View::Practice && self.practice.is_cued();
            if is_asked { Nearness::At } else { Nearness::Away }
        } else if !self.is_set_up_as(cue.setup) {
            Nearness::Away
        } else if cue.step() == self.stepper().step() {
            Nearness::At
        } else {
            Nearness::Beside
        }
    }

    /// Whether the open view is that of `setup`, at whatever step.
    fn is_set_up_as(&self, setup: Setup) -> bool {
        let algorithm = setup.algorithm.unwrap_or_default();
        let is_alike = match self.view {
            View::Search => self.search.algorithm == algorithm,
            View::Table => {
                let topic = setup.method.unwrap_or(TableTopic::Build(Method::of(algorithm)));
                self.table.topic() == topic
            }
            View::Compare => {
                self.compare.clock == setup.clock.unwrap_or_default()
                    && setup.lanes.unwrap_or_default().iter().eq(self.compare.algorithms())
            }
            View::Practice => true,
        };
        is_alike
            && setup.view == Some(self.view)
            && setup.rules() == self.runs.rules()
            && self.runs.input().case() == self.example().input.case()
    }

    /// The cue, if the screen shows it.
    pub fn shown_cue(&self) -> Option<&Cue> {
        self.cue().filter(|_| self.nearness() == Nearness::At)
    }

    pub fn shows_page(&self) -> bool {
        self.shown_cue().is_some_and(Cue::is_page)
    }

    pub fn shows_choices(&self) -> bool {
        self.shown_cue().is_some_and(|cue| !cue.choices.is_empty())
    }

    pub fn offers_course(&self) -> bool {
        self.occasion == Occasion::Welcome(self.current) && self.is_as_described()
    }

    pub(super) fn start_course(&mut self, course: Course) {
        self.change_lesson(Opening::of(course.lesson(), Occasion::Course(course), 0));
    }

    /// What the user has typed stays, after the lesson's own examples.
    pub fn change_lesson(&mut self, Opening { lesson, occasion, example, cue }: Opening) {
        let old = std::mem::replace(&mut self.lesson, lesson);
        let is_own = |example: &Example| !example.is_written();
        self.lesson.examples.extend(old.examples.into_iter().filter(is_own));
        self.occasion = occasion;
        self.start_at(example, cue);
    }

    pub(super) fn start_at(&mut self, example: usize, cue: usize) {
        self.thread = Thread::at(example, 0);
        self.open(example);
        if cue >= self.example().cues.len() {
            return;
        }
        if self.example().is_overridden() {
            self.thread.cue = cue;
        } else if cue > 0 {
            self.show_cue(cue);
        }
    }

    /// Shows a cue of the thread's example, with any question unanswered.
    pub(super) fn show_cue(&mut self, index: usize) {
        self.current = self.thread.example;
        self.thread = Thread::at(self.current, index);
        let example = self.example();
        let cue = &example.cues[index];
        let question = Question::of_cue(&example.input, cue);
        let mut setup = cue.setup;
        setup.lanes.get_or_insert_default();
        setup.clock.get_or_insert_default();
        self.set_up(setup);
        if let Some(question) = question {
            self.practice.ask(question);
            self.view = View::Practice;
        }
    }

    /// Shows the cue that was left, with the answer that it had.
    pub(super) fn return_to_cue(&mut self) {
        let thread = self.thread;
        let practice = std::mem::take(&mut self.practice);
        self.show_cue(thread.cue);
        self.thread = thread;
        if practice.is_cued() {
            self.practice = practice;
        } else {
            self.practice.keep_score_of(practice);
        }
    }
}
