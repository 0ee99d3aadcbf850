//! The Practice view: a round of questions, the answer being typed, and the score.

pub mod draw;

use crossterm::event::{Event, KeyCode, KeyEvent};

use crate::engine::{Algorithm, Input};
use crate::explain::{Voice, tr, visible};
use crate::practice::{Ask, Attempt, Exercise, Question, values};

#[derive(Default)]
pub struct PracticeView {
    pub exercise: Exercise,
    pub round: Vec<Question>,
    /// Whether each question of the round was answered rightly at the first try.
    pub results: Vec<bool>,
    /// Past the last question once the round is over.
    pub index: usize,
    pub attempt: Attempt,
    pub scroll: usize,
    /// These outlast rounds and inputs.
    pub right: usize,
    pub asked: usize,
    pub missed: Vec<Question>,
    /// Whether the round is made of missed questions, which stay missed until they are answered.
    is_retry: bool,
}

impl PracticeView {
    pub fn question(&self) -> Option<&Question> {
        self.round.get(self.index)
    }

    pub fn start(&mut self, input: &Input, algorithm: Algorithm) {
        self.begin(self.exercise.questions(input, algorithm), false);
    }

    pub fn retry(&mut self) {
        self.begin(self.missed.clone(), true);
    }

    fn begin(&mut self, round: Vec<Question>, is_retry: bool) {
        (self.round, self.results, self.index, self.is_retry) = (round, Vec::new(), 0, is_retry);
        self.clear();
    }

    /// Empties the answer.
    pub fn clear(&mut self) {
        let count = match self.question().map(|question| (question.ask, question.search.input.m()))
        {
            Some((Ask::Table, m)) => m,
            Some((Ask::Pointers(..), _)) => 2,
            _ => 1,
        };
        (self.attempt, self.scroll) =
            (Attempt { fields: vec![String::new(); count], ..Attempt::default() }, 0);
    }

    pub fn is_answering(&self) -> bool {
        self.question().is_some() && self.attempt.marking.is_none()
    }

    /// Enter: marks the answer, or goes on. Gives what to say if the answer cannot be marked yet.
    pub fn accept(&mut self, voice: Voice) -> Option<String> {
        let (lang, question) = (voice.lang, self.question()?.clone());
        if self.attempt.marking.is_some() {
            self.index += 1;
            self.clear();
            return None;
        }
        let Some(values) = self.attempt.values() else {
            self.attempt.cursor =
                self.attempt.fields.iter().position(|field| field.parse::<i64>().is_err())?;
            return Some(tr!(lang, "Type a number here first.", "请先在这里填一个数。"));
        };
        if let Some([least, most]) =
            question.bounds(voice).filter(|&[least, most]| !(least..=most).contains(&values[0]))
        {
            return Some(tr!(
                lang,
                "j must go back: to one of {least} to {most}.",
                "j 只能回退，取值范围是 {least} 到 {most}。"
            ));
        }
        let is_right = self.attempt.marking.insert(question.mark(voice, values)).is_right;
        if self.results.len() == self.index {
            self.count(question, is_right);
        }
        None
    }

    fn count(&mut self, question: Question, is_right: bool) {
        self.results.push(is_right);
        (self.right, self.asked) = (self.right + usize::from(is_right), self.asked + 1);
        self.missed.retain(|missed| !missed.is_same(&question));
        self.missed.extend((!is_right).then_some(question));
    }

    pub fn is_retry(&self) -> bool {
        self.is_retry
    }

    /// Left and right: slides the pattern, moves among the fields, or scrolls the text.
    pub fn nudge(&mut self, voice: Voice, by: isize) {
        let (is_answering, attempt) = (self.is_answering(), &mut self.attempt);
        let Some(question) = self.round.get(self.index) else { return };
        match question.bounds(voice) {
            Some([least, most]) if is_answering => {
                let guess = attempt.fields[0].parse().unwrap_or(most + 1) - by as i64;
                attempt.fields[0] =
                    if guess > most { String::new() } else { guess.max(least).to_string() };
            }
            _ => {
                attempt.cursor =
                    attempt.cursor.saturating_add_signed(by).min(attempt.fields.len() - 1);
                attempt.column =
                    attempt.column.saturating_add_signed(4 * by).min(question.search.input.n());
            }
        }
    }

    pub fn type_in(&mut self, voice: Voice, event: &Event) {
        let Some(question) = self.question().filter(|_| self.is_answering()) else { return };
        // Where no entry can have two digits, one digit finishes a cell.
        let is_short = question.ask == Ask::Table && question.search.input.m() < 10;
        let Attempt { fields, cursor, .. } = &mut self.attempt;
        let (last, field) = (fields.len() - 1, &mut fields[*cursor]);
        match event {
            Event::Paste(pasted) => {
                let numbers = values::table(voice.lang, pasted, last + 1)
                    .ok()
                    .filter(|_| last > 1)
                    .or_else(|| values::numbers(pasted));
                let first = if numbers.as_ref().is_some_and(|numbers| numbers.len() > last) {
                    0
                } else {
                    *cursor
                };
                fields[first..]
                    .iter_mut()
                    .zip(numbers.unwrap_or_default())
                    .for_each(|(field, number)| *field = number.to_string());
            }
            Event::Key(KeyEvent { code: KeyCode::Backspace, .. }) if field.is_empty() => {
                *cursor = cursor.saturating_sub(1);
                fields[*cursor].pop();
            }
            Event::Key(KeyEvent { code: KeyCode::Backspace, .. }) => _ = field.pop(),
            Event::Key(KeyEvent { code: KeyCode::Delete, .. }) => field.clear(),
            Event::Key(KeyEvent { code: KeyCode::Char(typed), .. }) => {
                match visible::narrow(*typed) {
                    '-' | '−' => *field = "-".to_owned(),
                    ' ' | ',' | '、' if !field.is_empty() => *cursor = last.min(*cursor + 1),
                    digit @ '0'..='9' if is_short => {
                        *field = format!("{}{digit}", if field == "-" { "-" } else { "" });
                        *cursor = last.min(*cursor + 1);
                    }
                    digit @ '0'..='9' if field.len() < 8 => field.push(digit),
                    _ => {}
                }
            }
            _ => {}
        }
    }
}
