//! The exercise in which the student invents an input: a round of challenges, and their answers.

pub mod draw;

use super::{PracticeView, Request, RoundSource, words};
use crate::engine::Search;
use crate::explain::Voice;
use crate::player::action::Task;
use crate::practice::{Challenge, Exercise, Outcome};

#[derive(Default)]
pub struct Inventing {
    round: Vec<Challenge>,
    /// What has come of the first answer to each challenge so far.
    results: Vec<Outcome>,
    /// Past the last challenge once the round is over.
    index: usize,
    /// It is kept, so that it can be improved.
    typed: String,
    /// `None` while the challenge is open.
    outcome: Option<Outcome>,
    wants_hint: bool,
    pub(super) missed: Vec<Challenge>,
}

impl Inventing {
    pub fn challenge(&self) -> Option<&Challenge> {
        self.round.get(self.index)
    }

    pub fn typed(&self) -> &str {
        &self.typed
    }

    pub(super) fn is_open(&self) -> bool {
        self.challenge().is_some() && self.outcome.is_none()
    }

    pub(super) fn has_begun(&self) -> bool {
        !self.round.is_empty()
    }

    pub(super) fn begin(&mut self, round: Vec<Challenge>) {
        *self = Self { round, missed: std::mem::take(&mut self.missed), ..Self::default() };
    }

    /// Opens the challenge at `index`, without an answer.
    fn turn_to(&mut self, index: usize) {
        self.index = index;
        self.typed.clear();
        self.reopen();
    }

    pub(super) fn reopen(&mut self) {
        self.outcome = None;
        self.wants_hint = false;
    }

    /// Says whether this is the first that has come of the challenge.
    fn close(&mut self, outcome: Outcome) -> bool {
        self.outcome = Some(outcome);
        let is_first = self.results.len() == self.index;
        if is_first {
            self.results.push(outcome);
        }
        is_first
    }

    /// The page key: shows an answer, or else goes on. Says whether there was more.
    pub(super) fn page_on(&mut self) -> bool {
        let Some(challenge) = self.challenge() else { return false };
        if self.is_open() {
            self.typed = challenge.solution.clone();
            self.close(Outcome::Revealed);
        } else {
            self.turn_to(self.index + 1);
        }
        true
    }

    /// Hides the answer again, or goes to the challenge before. Says whether there was one.
    pub(super) fn page_back(&mut self) -> bool {
        let index = self.index.checked_sub(self.outcome.is_none().into());
        index.map(|index| self.turn_to(index)).is_some()
    }

    pub(super) fn offers(&self, task: Task) -> bool {
        match task {
            Task::Hint => self.is_open(),
            Task::Retry => !self.missed.is_empty(),
            Task::Show => self.search().is_some(),
            _ => true,
        }
    }

    fn search(&self) -> Option<Search> {
        self.challenge().filter(|_| !self.is_open())?.search(&self.typed)
    }

    /// `task` is one that it offers, and no change of exercise.
    pub(super) fn apply(&mut self, voice: Voice, task: Task) -> Option<Request> {
        match task {
            Task::Accept if self.is_open() => return Some(Request::Editor),
            Task::Accept if self.challenge().is_some() => self.turn_to(self.index + 1),
            Task::Accept | Task::Fresh => return Some(Request::Challenges),
            Task::Hint => self.wants_hint = !self.wants_hint,
            Task::Retry => self.begin(self.missed.clone()),
            Task::Show if self.challenge()?.goal.wants_a_text() => {
                return Some(Request::Proof(self.search()?, 0));
            }
            Task::Show => return Some(Request::Construction(self.search()?)),
            Task::Nudge(_) | Task::Scroll(_) if self.is_open() => {
                return Some(Request::Notice(words::ENTER_TO_TYPE.of(voice.lang).to_owned()));
            }
            Task::Nudge(_) | Task::Scroll(_) | Task::Exercise(_) | Task::NextExercise => {}
        }
        None
    }
}

impl PracticeView {
    /// `None` while another exercise, or the question of a cue, is shown.
    pub fn inventing(&self) -> Option<&Inventing> {
        (self.exercise == Exercise::Invent && self.source != RoundSource::Cue)
            .then_some(&self.invent)
    }

    pub fn set_challenges(&mut self, round: Vec<Challenge>) {
        self.invent.begin(round);
    }

    /// Marks what has been typed in the editor.
    pub fn hand_in(&mut self, voice: Voice, typed: String) {
        let Some(challenge) = self.invent.challenge().cloned() else { return };
        let is_solved = challenge.standing(&typed, voice.notation).is_solved();
        let invent = &mut self.invent;
        invent.typed = typed;
        if !invent.close(if is_solved { Outcome::Right } else { Outcome::Wrong }) {
            return;
        }
        self.score.asked += 1;
        self.score.right += usize::from(is_solved);
        invent.missed.retain(|missed| {
            (missed.goal, &missed.solution) != (challenge.goal, &challenge.solution)
        });
        if !is_solved {
            invent.missed.push(challenge);
        }
    }
}
