//! The Practice view: a round of questions, the answer being typed, and the score.

mod card;
mod companion;
pub mod draw;
mod invent;
mod paging;
mod typing;
mod words;

use invent::Inventing;

use crate::engine::{Algorithm, Named, Search, Step};
use crate::explain::{Notation, Voice};
use crate::figure::{Element, Page, Room};
use crate::player::action::Task;
use crate::player::input::InputEvent;
use crate::player::runs::Runs;
use crate::player::widgets::Targets;
use crate::practice::{Ask, Attempt, Exercise, Outcome, Question, Trial};

#[derive(Default)]
pub struct PracticeView {
    exercise: Exercise,
    round: Vec<Question>,
    source: RoundSource,
    /// The first answer to each question of the round so far.
    results: Vec<Reply>,
    /// Past the last question once the round is over.
    index: usize,
    attempt: Attempt,
    scroll: usize,
    invent: Inventing,
    /// These outlast rounds and inputs.
    score: Score,
    missed: Vec<Question>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum RoundSource {
    #[default]
    Input,
    /// They stay missed until they are answered.
    Missed,
    /// The one question of a lesson's cue.
    Cue,
}

struct Reply {
    written: String,
    /// That in which it was asked.
    notation: Notation,
    outcome: Outcome,
}

#[derive(Clone, Copy, Default)]
struct Score {
    right: usize,
    asked: usize,
}

/// What a task needs from outside this view.
pub enum Request {
    Notice(String),
    /// A round of the current exercise, on the current input.
    NewRound,
    FreshInput,
    /// A new round of inputs to invent.
    Challenges,
    Editor,
    /// Show how the table of this search is made.
    Construction(Search),
    /// Replay the student's table.
    Trial(Trial),
    /// Show the step that proves the answer.
    Proof(Search, Step),
}

impl PracticeView {
    pub fn start(&mut self, runs: &Runs, algorithm: Algorithm) {
        let questions = self.exercise.questions(runs.input(), algorithm, runs.rules().hashing);
        self.begin(questions, RoundSource::Input);
    }

    /// Empties the answer.
    fn clear(&mut self) {
        let count =
            self.question().map_or(1, |question| question.answer(Notation::default()).len());
        self.attempt = Attempt { fields: vec![String::new(); count], ..Attempt::default() };
        self.scroll = 0;
    }

    /// An answer means something else in another notation.
    pub fn follow_notation(&mut self) {
        self.clear();
        self.invent.reopen();
    }

    /// Whether starting the round again would lose nothing.
    pub fn is_untouched(&self) -> bool {
        self.results.is_empty()
            && self.source == RoundSource::Input
            && self.attempt.fields.iter().all(String::is_empty)
    }

    pub fn apply(&mut self, voice: Voice, task: Task, targets: &Targets) -> Option<Request> {
        if !self.offers(task) {
            let is_open = self.is_answering() || self.inventing().is_some_and(Inventing::is_open);
            let refusal = words::refusal(task, is_open);
            return Some(Request::Notice(refusal.of(voice.lang).to_owned()));
        }
        match task {
            Task::Exercise(exercise) => return self.choose(exercise),
            Task::NextExercise => return self.choose(self.exercise.cycled()),
            _ if self.inventing().is_some() => return self.invent.apply(voice, task),
            Task::Accept if self.question().is_none() => return Some(Request::FreshInput),
            Task::Accept => return self.accept(voice).err().map(Request::Notice),
            Task::Nudge(by) => self.nudge(voice, by),
            Task::Scroll(by) => self.scroll = targets.scrolled(self.scroll, by),
            Task::Fresh => return Some(Request::FreshInput),
            Task::Hint => self.attempt.wants_hint = !self.attempt.wants_hint,
            Task::Retry => self.begin(self.missed.clone(), RoundSource::Missed),
            Task::Show => return self.evidence(),
        }
        None
    }

    pub fn type_in(&mut self, voice: Voice, event: &InputEvent) {
        let is_answering = self.is_answering();
        if let Some(question) = self.round.get(self.index).filter(|_| is_answering) {
            typing::type_in(&mut self.attempt, voice, question, event);
        }
    }

    /// The open question, or else the last, as a page to export.
    pub fn page(&self, voice: Voice, width: usize) -> Page {
        let mut elements = Vec::new();
        if let Some(invent) = self.inventing() {
            elements = invent::draw::elements(voice, invent, width);
        } else if let Some(question) = self.question().or(self.round.last()) {
            let card = question.card(voice, &self.attempt, Room::new(width, usize::MAX), width);
            elements.extend([Element::Figure(card.figure), Element::Sentence(card.sentence)]);
            elements.extend(card.details);
        }
        Page::cover(self.exercise.title(voice.lang), elements)
    }

    fn question(&self) -> Option<&Question> {
        self.round.get(self.index)
    }

    pub fn is_answering(&self) -> bool {
        self.question().is_some() && self.attempt.marking.is_none()
    }

    /// Whether a task has anything to do just now.
    fn offers(&self, task: Task) -> bool {
        if let Some(invent) = self.inventing() {
            return invent.offers(task);
        }
        match task {
            Task::Hint => self.is_answering(),
            Task::Retry => !self.missed.is_empty(),
            Task::Show => self.evidence().is_some(),
            _ => true,
        }
    }

    fn begin(&mut self, round: Vec<Question>, source: RoundSource) {
        self.round = round;
        self.source = source;
        self.results.clear();
        self.index = 0;
        self.clear();
    }

    fn choose(&mut self, exercise: Exercise) -> Option<Request> {
        self.exercise = exercise;
        let needs_challenges = exercise == Exercise::Invent && !self.invent.has_begun();
        Some(if needs_challenges { Request::Challenges } else { Request::NewRound })
    }

    /// Enter: marks the answer, or goes on. The error says why it cannot be marked yet.
    fn accept(&mut self, voice: Voice) -> Result<(), String> {
        let Some(question) = self.question().filter(|_| self.is_answering()).cloned() else {
            self.index += 1;
            self.clear();
            return Ok(());
        };
        let Some(values) = self.attempt.values() else {
            let is_no_number = |field: &String| field.parse::<i64>().is_err();
            let unfilled = self.attempt.fields.iter().position(is_no_number).unwrap_or(0);
            typing::place_cursor(&mut self.attempt, unfilled);
            return Err(words::NUMBER_FIRST.of(voice.lang).to_owned());
        };
        if let Some([least, most]) = question.bounds(voice)
            && !(least..=most).contains(&values[0])
        {
            return Err(match question.other_numbering(voice, &values) {
                Some(_) => words::misnumbered(voice, least, most),
                None => words::out_of_bounds(voice.lang, least, most),
            });
        }
        let written = question.written(&values);
        let outcome = self.attempt.marking.insert(question.mark(voice, values)).outcome;
        if self.results.len() == self.index {
            self.results.push(Reply { written, notation: voice.notation, outcome });
            self.count(question, outcome == Outcome::Right);
        }
        Ok(())
    }

    fn count(&mut self, question: Question, is_right: bool) {
        if self.source == RoundSource::Cue {
            return;
        }
        self.score.asked += 1;
        self.missed.retain(|missed| !missed.is_same(&question));
        if is_right {
            self.score.right += 1;
        } else {
            self.missed.push(question);
        }
    }

    /// Left and right: slides the pattern, moves among the fields, or scrolls the text.
    fn nudge(&mut self, voice: Voice, by: isize) {
        let Some(question) = self.round.get(self.index) else { return };
        match question.bounds(voice) {
            Some(bounds) if self.is_answering() => typing::slide(&mut self.attempt, bounds, by),
            _ => typing::move_cursor(&mut self.attempt, question, by),
        }
    }

    /// What there is to see of a marked answer.
    fn evidence(&self) -> Option<Request> {
        if let Some(diagnosis) = &self.attempt.marking.as_ref()?.diagnosis {
            return diagnosis.trial().map(Request::Trial);
        }
        let question = self.question()?;
        // One who is still learning to count has to see the whole search.
        let is_counted_along = self.is_cued() && question.ask.jump().is_none();
        let step = if is_counted_along { 0 } else { question.proof()? };
        (question.ask != Ask::Table).then(|| Request::Proof(question.search.clone(), step))
    }
}
