//! Where a lesson stands, and how the screen gets to a cue.

use super::Workspace;
use crate::engine::Method;
use crate::lesson::{Cue, Example, Lesson, Setup, Shows, TableTopic, View};
use crate::player::lecture::{Nearness, Thread};
use crate::practice::Question;

/// What the examples are to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    /// Each stands alone.
    Examples,
    /// The same, and the one with this index opens on an offer of the course.
    Welcome(usize),
    /// One leads to the next.
    Lesson,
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

    /// What the user has typed stays, after the course's own examples.
    pub(super) fn start_course(&mut self) {
        let old = std::mem::replace(&mut self.lesson, Lesson::course());
        let is_own = |example: &Example| !example.is_written();
        self.lesson.examples.extend(old.examples.into_iter().filter(is_own));
        self.occasion = Occasion::Lesson;
        self.open(0);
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
