//! A printable set of questions, and its answer key.

use super::question::fallbacks;
use super::words::worksheet as words;
use super::{Ask, Attempt, Exercise, Generator, Level, Question};
use crate::engine::{Algorithm, Input};
use crate::explain::Voice;
use crate::figure::{Element, Page, Room};

pub struct Worksheet {
    pub seed: u64,
    pub level: Level,
    pub questions: Vec<Question>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Questions,
    Key,
}

impl Worksheet {
    /// Each question has an input of its own, and the kinds take turns.
    pub fn new(seed: u64, count: usize, level: Level) -> Self {
        let mut generator = Generator::new(seed);
        let mut questions = Vec::new();
        for index in 0..count {
            let mut candidates = candidates(&generator.input(level), level);
            questions.push(candidates.swap_remove(index % candidates.len()));
        }
        Self { seed, level, questions }
    }

    pub fn pages(&self, voice: Voice, parts: &[Part], width: usize) -> Vec<Page> {
        let lang = voice.lang;
        let mut pages = Vec::new();
        for &part in parts {
            let mut head = vec![Element::Text(words::facts(voice, self, part))];
            if part == Part::Questions {
                head.push(Element::AnswerSpace(words::name_label(lang)));
            }
            pages.push(Page::cover(words::title(lang, part), head));
            for (number, question) in (1..).zip(&self.questions) {
                let elements = match part {
                    Part::Questions => posed(voice, question, width),
                    Part::Key => vec![Element::Sentence(words::solution(voice, question))],
                };
                pages.push(Page::new(words::heading(lang, number), elements));
            }
        }
        pages
    }
}

/// One question of each kind. The easy level has no nextval, so it asks for a shift by next.
fn candidates(input: &Input, level: Level) -> Vec<Question> {
    let mut questions = Exercise::Table.questions(input, Algorithm::Kmp);
    questions.extend(Exercise::Exam.questions(input, Algorithm::Kmp));
    if level == Level::Easy {
        questions.retain(|question| question.search.algorithm == Algorithm::Kmp);
        let search = questions[0].search.clone();
        if let Some((step, jump)) = fallbacks(&search).last() {
            questions.push(Question::new(&search, Ask::Shift(step, jump)));
        }
    }
    questions
}

fn posed(voice: Voice, question: &Question, width: usize) -> Vec<Element> {
    let figure = question.figure(voice, &Attempt::default(), Room::new(width, usize::MAX));
    let mut elements = vec![Element::Text(question.prompt(voice)), Element::Figure(figure)];
    // A table is answered in its own cells.
    if question.ask != Ask::Table {
        elements.push(Element::AnswerSpace(words::answer_label(voice.lang)));
    }
    elements
}
