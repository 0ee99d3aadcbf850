//! The kinds of question that a worksheet can have.

use super::question::fallbacks;
use super::{Ask, Exercise, Level, Question, WindowAsk};
use crate::engine::{Algorithm, Hashing, Input, Named};

/// Small enough for arithmetic in the head.
const PAPER_MODULUS: u32 = 11;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Next,
    Nextval,
    Pointers,
    Shift,
    Comparisons,
    Saving,
    Last,
    GoodSuffix,
    Horspool,
    Sunday,
    BoyerMooreShift,
    HorspoolShift,
    SundayShift,
    Hash,
}

use Kind::*;

impl Named for Kind {
    const ALL: &'static [Self] = &[
        Next,
        Nextval,
        Pointers,
        Shift,
        Comparisons,
        Saving,
        Last,
        GoodSuffix,
        Horspool,
        Sunday,
        BoyerMooreShift,
        HorspoolShift,
        SundayShift,
        Hash,
    ];

    fn name(self) -> &'static str {
        match self {
            Next => "next",
            Nextval => "nextval",
            Pointers => "pointers",
            Shift => "shift",
            Comparisons => "comparisons",
            Saving => "saving",
            Last => "last",
            GoodSuffix => "good-suffix",
            Horspool => "horspool",
            Sunday => "sunday",
            BoyerMooreShift => "boyer-moore-shift",
            HorspoolShift => "horspool-shift",
            SundayShift => "sunday-shift",
            Hash => "hash",
        }
    }
}

impl Kind {
    /// Changing these would change the questions of every seed. The easy level has no nextval.
    pub(super) fn usual(level: Level) -> &'static [Self] {
        match level {
            Level::Easy => &[Next, Pointers, Comparisons, Shift],
            Level::Medium | Level::Hard => &[Next, Nextval, Pointers, Shift, Comparisons, Saving],
        }
    }

    /// `None` if `input` gives no occasion for it.
    pub(super) fn question(self, input: &Input, level: Level) -> Option<Question> {
        let hashing = Hashing { base: None, modulus: Some(PAPER_MODULUS) };
        let all = |exercise: Exercise, algorithm| {
            exercise.questions(input, algorithm, hashing).into_iter()
        };
        let exam = |is_wanted: fn(Ask) -> bool| {
            all(Exercise::Exam, Algorithm::Kmp).find(|it| is_wanted(it.ask))
        };
        let slide = |algorithm| {
            all(Exercise::Exam, algorithm)
                .find(|it| matches!(it.ask, Ask::Window(WindowAsk::Slide(..))))
        };
        match self {
            Next => all(Exercise::Table, Algorithm::Kmp).next(),
            Nextval => all(Exercise::Table, Algorithm::Kmp).next_back(),
            Pointers => exam(|ask| matches!(ask, Ask::Pointers(..))),
            Shift if level == Level::Easy => {
                let search = Next.question(input, level)?.search;
                let (step, jump) = fallbacks(&search).last()?;
                Some(Question::new(&search, Ask::Shift(step, jump)))
            }
            Shift => exam(|ask| matches!(ask, Ask::Shift(..))),
            Comparisons => exam(|ask| ask == Ask::Comparisons),
            Saving => exam(|ask| ask == Ask::Saving),
            Last => all(Exercise::Table, Algorithm::BoyerMoore).next(),
            GoodSuffix => all(Exercise::Table, Algorithm::BoyerMoore).next_back(),
            Horspool => all(Exercise::Table, Algorithm::Horspool).next(),
            Sunday => all(Exercise::Table, Algorithm::Sunday).next(),
            BoyerMooreShift => slide(Algorithm::BoyerMoore),
            HorspoolShift => slide(Algorithm::Horspool),
            SundayShift => slide(Algorithm::Sunday),
            Hash => all(Exercise::Exam, Algorithm::RabinKarp).next(),
        }
    }
}
