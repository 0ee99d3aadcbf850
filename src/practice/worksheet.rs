//! A printable set of questions, and its answer key.

use super::words::worksheet as words;
use super::{Attempt, Generator, Kind, Level, Question};
use crate::engine::Pattern;
use crate::explain::Voice;
use crate::figure::{Element, Page, Room};

pub struct Worksheet {
    pub seed: u64,
    pub level: Level,
    pub choice: Choice,
    pub questions: Vec<Question>,
}

/// What a teacher has chosen. Where a list is empty, the level decides.
#[derive(Clone, Default)]
pub struct Choice {
    pub kinds: Vec<Kind>,
    pub patterns: Vec<Pattern>,
}

/// So many inputs are tried for one question.
const MOST_TRIES: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Questions,
    Key,
}

impl Worksheet {
    /// Each question has an input of its own, and the kinds take turns. So do the chosen patterns,
    /// after each round of the kinds. The error is a kind that cannot be asked of its pattern.
    pub fn new(
        seed: u64,
        count: usize,
        level: Level,
        choice: Choice,
    ) -> Result<Self, (Kind, Pattern)> {
        let mut generator = Generator::new(seed);
        let mut questions = Vec::new();
        let kinds = if choice.kinds.is_empty() { Kind::usual(level) } else { &choice.kinds };
        for index in 0..count {
            let kind = kinds[index % kinds.len()];
            let turn = if count >= kinds.len() * choice.patterns.len() {
                index / kinds.len()
            } else {
                index
            };
            let own = choice.patterns.get(turn % choice.patterns.len().max(1));
            let mut input = || match own {
                Some(pattern) => generator.input_for(pattern),
                None if kind == Kind::Hash => generator.digits(),
                None => generator.input(level),
            };
            let mut tries = (0..MOST_TRIES).map(|_| kind.question(&input(), level));
            let question = tries.find_map(|question| question);
            questions.push(question.ok_or_else(|| (kind, input().pattern().clone()))?);
        }
        Ok(Self { seed, level, choice, questions })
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

fn posed(voice: Voice, question: &Question, width: usize) -> Vec<Element> {
    let figure = question.figure(voice, &Attempt::default(), Room::new(width, usize::MAX));
    let mut elements = vec![Element::Text(question.prompt(voice)), Element::Figure(figure)];
    // A table is answered in its own cells.
    if !question.ask.is_table() {
        elements.push(Element::AnswerSpace(words::answer_label(voice.lang)));
    }
    elements
}
