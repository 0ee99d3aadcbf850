//! What each action does in the Practice view.

use super::action::{Move, Task};
use super::app::App;
use super::popups::{Overlay, Replay};
use crate::engine::Named;
use crate::lesson::View;
use crate::practice::{Exercise, Level};

impl App {
    pub(super) fn practise(&mut self, task: Task) {
        match task {
            Task::Accept if self.practice.question().is_none() => self.practise(Task::Fresh),
            Task::Accept => self.notice = self.practice.accept(self.voice),
            Task::Nudge(by) => self.practice.nudge(self.voice, by),
            Task::Scroll(by) => {
                self.practice.scroll = self.targets.scrolled(self.practice.scroll, by)
            }
            Task::Exercise(exercise) => self.start_exercise(exercise),
            Task::NextExercise => self.start_exercise(self.practice.exercise.cycled()),
            Task::Fresh => {
                let input = self.generator.input(Level::default());
                self.search_in(input);
            }
            _ if !self.offers(task) => self.notice = Some(self.why_not(task).to_owned()),
            Task::Hint => self.practice.attempt.wants_hint = !self.practice.attempt.wants_hint,
            Task::Retry => self.practice.retry(),
            Task::Show => self.show_evidence(),
        }
    }

    /// Whether a task has anything to do just now.
    pub(super) fn offers(&self, task: Task) -> bool {
        let marking = self.practice.attempt.marking.as_ref();
        match task {
            Task::Hint => self.practice.is_answering(),
            Task::Retry => !self.practice.missed.is_empty(),
            Task::Show => marking.is_some_and(|marked| {
                marked.diagnosis.as_ref().is_none_or(|diagnosis| diagnosis.trial().is_some())
            }),
            _ => true,
        }
    }

    fn why_not(&self, task: Task) -> &'static str {
        let lang = self.voice.lang;
        match task {
            Task::Retry => lang.pick("No question has been missed.", "目前没有错题。"),
            Task::Hint => lang.pick("A hint is for an open question.", "作答时才有提示。"),
            _ if self.practice.is_answering() => lang.pick("Answer first.", "请先作答。"),
            _ => lang.pick("There is nothing to replay.", "没有可回放的内容。"),
        }
    }

    fn start_exercise(&mut self, exercise: Exercise) {
        self.practice.exercise = exercise;
        self.practice.start(self.runs.input(), self.search.algorithm);
    }

    /// Replays the student's table, or opens the Search view at the step that proves the answer.
    fn show_evidence(&mut self) {
        let diagnosis =
            self.practice.attempt.marking.as_ref().and_then(|marked| marked.diagnosis.as_ref());
        if let Some(trial) = diagnosis.and_then(|diagnosis| diagnosis.trial()) {
            self.overlay = Some(Overlay::Replay(Box::new(Replay::new(trial))));
        } else if let Some((search, step)) = self
            .practice
            .question()
            .and_then(|question| Some((question.search.clone(), question.proof()?)))
        {
            // A missed question may be about an earlier input. The round goes on all the same.
            let practice = std::mem::take(&mut self.practice);
            self.search_in(search.input.clone());
            self.load(&search);
            (self.practice, self.view) = (practice, View::Search);
            self.request(Move::To(step));
            self.notice = Some(
                self.voice
                    .lang
                    .pick("Shift-Tab goes back to the question.", "按 Shift-Tab 回到题目。")
                    .to_owned(),
            );
        }
    }
}
