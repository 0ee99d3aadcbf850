//! A printable set of questions, and its answer key.

use super::question::fallbacks;
use super::{Ask, Attempt, Exercise, Generator, Level, Question};
use crate::engine::{Algorithm, Named};
use crate::explain::{Sentence, Tone, Voice, labels, tr};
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
    /// Each question has an input of its own, and the kinds take turns. The easy level has no
    /// nextval.
    pub fn new(seed: u64, count: usize, level: Level) -> Self {
        let mut generator = Generator::new(seed);
        let question = |index: usize| {
            let input = generator.input(level);
            let mut all = [Exercise::Table, Exercise::Exam]
                .map(|exercise| exercise.questions(&input, Algorithm::Kmp))
                .concat();
            if level == Level::Easy {
                all.retain(|question| question.search.algorithm == Algorithm::Kmp);
                let search = all[0].search.clone();
                all.extend(fallbacks(&search).last().map(|(step, jump)| Question {
                    search: search.clone(),
                    ask: Ask::Shift(step, jump),
                }));
            }
            all.swap_remove(index % all.len())
        };
        Self { seed, level, questions: (0..count).map(question).collect() }
    }

    pub fn pages(&self, voice: Voice, parts: &[Part], width: usize) -> Vec<Page> {
        let (lang, seed, level, room) =
            (voice.lang, self.seed, self.level.name(), Room::new(width, usize::MAX));
        let facts = voice.dotted(&[
            tr!(lang, "seed {seed}", "种子 {seed}"),
            tr!(lang, "level {level}", "难度 {level}"),
            labels::notation(voice),
        ]);
        let mut pages = Vec::new();
        for &part in parts {
            let title =
                lang.pick(["KMP worksheet", "Answer key"], ["KMP 练习", "参考答案"])[part as usize];
            pages.push(Page::cover(title, vec![Element::Text(facts.clone())]));
            for (number, question) in (1..).zip(&self.questions) {
                let elements = match (part, question.ask) {
                    (Part::Key, _) => {
                        let answer = question.written_answer(voice);
                        let answer = Sentence::new(
                            lang,
                            Tone::Good,
                            ["Answer", "答案"],
                            tr!(lang, "{answer}.", "{answer}。"),
                        );
                        vec![Element::Sentence(answer.and(lang, &question.working(voice)))]
                    }
                    (Part::Questions, ask) => {
                        let figure =
                            Element::Figure(question.figure(voice, &Attempt::default(), room));
                        let space = (ask != Ask::Table)
                            .then(|| Element::AnswerSpace(tr!(lang, "Answer:", "答：")));
                        [Element::Text(question.prompt(voice)), figure]
                            .into_iter()
                            .chain(space)
                            .collect()
                    }
                };
                pages.push(Page::new(tr!(lang, "Question {number}", "第 {number} 题"), elements));
            }
        }
        pages
    }
}
