//! What stands under a question where there is room: first a worked example, then its own working.

use std::mem::discriminant;

use super::convention::matched_by;
use super::words::companion as words;
use super::{Ask, Attempt, Exercise, Outcome, Question, WindowAsk};
use crate::engine::{Algorithm, Hashing, Input};
use crate::explain::{Voice, jump, labels};
use crate::figure::{CellSize, Element, Figure, Role, Room};
use crate::scenes::table::TableFigure;
use crate::scenes::{border, passes, safety};

/// The text and the pattern of the worked examples. In the second, nextval saves a comparison.
const FOR_NEXT: [&str; 2] = ["cococoa", "cocoa"];
const FOR_NEXTVAL: [&str; 2] = ["cocacoco", "coco"];
const FOR_WINDOWS: [&str; 2] = ["accoacocoa", "cocoa"];
const FOR_HASHES: [&str; 2] = ["3141", "141"];

pub struct Companion {
    pub title: &'static str,
    pub figures: Vec<Figure>,
    pub text: String,
}

impl Question {
    /// `None` if the feedback needs the room itself, or the input is too long to be drawn in it.
    pub fn companion(&self, voice: Voice, attempt: &Attempt, room: Room) -> Option<Companion> {
        let Some(marked) = &attempt.marking else {
            return self.example()?.worked(voice, room);
        };
        let lang = voice.lang;
        match self.ask {
            Ask::Window(WindowAsk::Table(_) | WindowAsk::Hash(_)) => None,
            Ask::Predict(_, jump)
            | Ask::Pointers(_, jump)
            | Ask::Shift(_, jump)
            | Ask::Window(WindowAsk::Slide(_, jump)) => {
                (jump.shift < room.height).then(|| Companion {
                    title: words::each_slide(lang),
                    figures: safety::figures(voice, &self.search, jump, room),
                    text: words::safety(voice, &self.search, jump),
                })
            }
            Ask::Table => (marked.outcome != Outcome::Wrong).then(|| Companion {
                title: words::one_entry(lang),
                figures: vec![self.telling_entry(voice, room)],
                text: self.telling_reason(voice),
            }),
            Ask::Comparisons | Ask::Saving | Ask::Window(WindowAsk::Comparisons) => {
                Some(Companion {
                    title: words::each_pass(lang, self.ask),
                    figures: self.plain_passes(voice, room)?,
                    text: words::passes(voice, self.ask),
                })
            }
        }
    }

    /// The same question, about a small input of its own.
    fn example(&self) -> Option<Self> {
        let algorithm = self.search.algorithm;
        let is_about_a_search = self.ask != Ask::Table;
        let [text, pattern] = match algorithm {
            Algorithm::RabinKarp => FOR_HASHES,
            _ if algorithm.window().is_some() => FOR_WINDOWS,
            Algorithm::Optimized if is_about_a_search => FOR_NEXTVAL,
            _ => FOR_NEXT,
        };
        let input = Input::parse(text, pattern).ok()?;
        let exercise = match self.ask {
            Ask::Predict(..) | Ask::Window(WindowAsk::Slide(..)) => Exercise::Predict,
            Ask::Window(WindowAsk::Hash(step)) if self.hashed(step).at > Some(0) => {
                Exercise::Predict
            }
            Ask::Table | Ask::Window(WindowAsk::Table(_) | WindowAsk::Hash(_)) => Exercise::Table,
            Ask::Pointers(..)
            | Ask::Shift(..)
            | Ask::Comparisons
            | Ask::Saving
            | Ask::Window(WindowAsk::Comparisons) => Exercise::Exam,
        };
        let is_alike = |example: &Self| match (example.ask, self.ask) {
            (Ask::Window(WindowAsk::Table(one)), Ask::Window(WindowAsk::Table(other))) => {
                one == other
            }
            (Ask::Window(one), Ask::Window(other)) => discriminant(&one) == discriminant(&other),
            (one, other) => discriminant(&one) == discriminant(&other),
        };
        let mut examples = exercise.questions(&input, algorithm, Hashing::default()).into_iter();
        examples.find(|example| is_alike(example) && example.search.algorithm == algorithm)
    }

    fn worked(&self, voice: Voice, room: Room) -> Option<Companion> {
        let (figures, working) = match self.prediction(voice) {
            Some(prediction) => (vec![prediction.solved(room)], prediction.reason()),
            None if self.ask == Ask::Table => {
                (vec![self.telling_entry(voice, room)], self.telling_reason(voice))
            }
            None if matches!(self.ask, Ask::Window(ask) if ask != WindowAsk::Comparisons) => {
                let room = Room { cells: CellSize::Small, ..room };
                (vec![self.figure(voice, &self.revealed(voice), room)], self.working(voice))
            }
            None => (self.plain_passes(voice, room)?, self.working(voice)),
        };
        let text = words::solution(voice, self, &working);
        Some(Companion { title: words::example(voice.lang), figures, text })
    }

    /// For a question that counts: each pass of its search, where there is no companion to show it.
    pub fn counted_passes(&self, voice: Voice, width: usize) -> Vec<Element> {
        let counts = matches!(
            self.ask,
            Ask::Comparisons | Ask::Saving | Ask::Window(WindowAsk::Comparisons)
        );
        let figures = counts.then(|| passes::figures(voice, self.search.clone(), width)).flatten();
        figures.into_iter().flatten().map(Element::Figure).collect()
    }

    fn plain_passes(&self, voice: Voice, room: Room) -> Option<Vec<Figure>> {
        let algorithm =
            if self.ask == Ask::Saving { Algorithm::Kmp } else { self.search.algorithm };
        passes::figures(voice, self.search.clone().with_algorithm(algorithm), room.width)
    }

    /// The finished table, and the border behind the entry that makes the best example.
    fn telling_entry(&self, voice: Voice, room: Room) -> Figure {
        let pattern = self.search.input.pattern();
        let table = self.table(voice.notation);
        let entry = jump::consulted(table, self.telling_prefix(voice.notation)).unwrap_or(0);
        let name = labels::table(table);
        let [matched, ..] = border::labels(voice);
        let m = pattern.len();
        let mut picture = TableFigure::new(voice, pattern, &[name, matched], room, (m, entry));
        picture.make_room_for(&self.answer(voice.notation));
        picture.add_pattern(|_| Role::Strong);
        let role = |j| Some(if j == entry { Role::Consulted } else { Role::Plain });
        picture.add_table(name, (table, m), role);
        let len = matched_by(table, entry);
        if len > 0 {
            let longest = pattern.tables().border(len);
            border::add(&mut picture.figure, voice, pattern, matched, len, longest);
        }
        picture.figure
    }
}
