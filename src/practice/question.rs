//! What can be asked about an input, and the answers.

use std::cmp::Reverse;

use super::WindowAsk;
use crate::engine::{
    Algorithm, Event, Find, Hashing, Input, Jump, Machine, Named, Rules, Search, SearchMoment,
    Step, TableName,
};
use crate::explain::{Notation, labels};
use crate::scenes::rows::TableRow;
use crate::scenes::shifts;

#[derive(Clone, Debug)]
pub struct Question {
    /// By KMP, by optimized KMP or by a window search.
    pub search: Search,
    pub ask: Ask,
    /// The rows of the table that are shown with it.
    pub given: Vec<TableRow>,
}

/// Some questions are about a jump, and hold its step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ask {
    Table,
    /// Where j goes.
    Predict(Step, Jump),
    /// i and j at the next comparison.
    Pointers(Step, Jump),
    Shift(Step, Jump),
    Comparisons,
    /// How many comparisons nextval saves.
    Saving,
    Window(WindowAsk),
}

impl Ask {
    pub fn jump(self) -> Option<Jump> {
        match self {
            Self::Predict(_, jump) | Self::Pointers(_, jump) | Self::Shift(_, jump) => Some(jump),
            Self::Table | Self::Comparisons | Self::Saving | Self::Window(_) => None,
        }
    }

    /// Whether it is answered in the cells of a table.
    pub fn is_table(self) -> bool {
        matches!(self, Self::Table | Self::Window(WindowAsk::Table(_)))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Exercise {
    #[default]
    Predict,
    Table,
    Exam,
    /// It has challenges in place of questions.
    Invent,
}

impl Named for Exercise {
    const ALL: &'static [Self] = &[Self::Predict, Self::Table, Self::Exam, Self::Invent];

    fn name(self) -> &'static str {
        match self {
            Self::Predict => "predict",
            Self::Table => "table",
            Self::Exam => "exam",
            Self::Invent => "invent",
        }
    }
}

/// Questions are about the start of a run, and nobody counts comparisons in a longer text by hand.
pub(super) const MOST_STEPS: usize = 20_000;
pub(super) const MOST_PREDICTIONS: usize = 12;
pub(super) const LONGEST_COUNTED: usize = 60;

impl Exercise {
    /// The questions on `input`. They follow `algorithm` if that is optimized or a window search, and else KMP.
    pub fn questions(self, input: &Input, algorithm: Algorithm, hashing: Hashing) -> Vec<Question> {
        let search = |algorithm, find| {
            Search::of(input.clone(), algorithm, Rules { find, hashing, ..Rules::default() })
        };
        if let Some(window) = algorithm.window() {
            let find = if self == Self::Exam { Find::First } else { Find::All };
            return self.window_questions(window, &search(algorithm, find));
        }
        let kmp = search(Algorithm::Kmp, Find::First);
        let optimized = search(Algorithm::Optimized, Find::First);
        match self {
            Self::Table => {
                vec![Question::new(&kmp, Ask::Table), Question::new(&optimized, Ask::Table)]
            }
            Self::Predict => predictions(&search(practised(algorithm), Find::All)),
            Self::Exam => exam(&kmp, &optimized),
            Self::Invent => Vec::new(),
        }
    }
}

/// The algorithm whose jumps are predicted while `algorithm` is chosen.
fn practised(algorithm: Algorithm) -> Algorithm {
    if algorithm == Algorithm::Optimized { algorithm } else { Algorithm::Kmp }
}

fn predictions(search: &Search) -> Vec<Question> {
    let jumps = fallbacks(search).take(MOST_PREDICTIONS);
    jumps.map(|(step, jump)| Question::new(search, Ask::Predict(step, jump))).collect()
}

fn exam(kmp: &Search, optimized: &Search) -> Vec<Question> {
    let mut questions = Vec::new();
    // The first of the jumps that keep the most.
    let keeping = fallbacks(kmp).min_by_key(|(_, jump)| Reverse(jump.j));
    if let Some((step, jump)) = keeping {
        questions.push(Question::new(kmp, Ask::Pointers(step, jump)));
    }
    // If possible, the second question is about another entry of the table.
    let asked_j = keeping.map(|(_, jump)| jump.from_j);
    let other = fallbacks(optimized).find(|(_, jump)| Some(jump.from_j) != asked_j);
    if let Some((step, jump)) = other.or_else(|| fallbacks(optimized).next()) {
        questions.push(Question::new(optimized, Ask::Shift(step, jump)));
    }
    if (1..=LONGEST_COUNTED).contains(&kmp.input.n()) {
        questions.push(Question::new(kmp, Ask::Comparisons));
        questions.push(Question::new(optimized, Ask::Saving));
    }
    questions
}

/// The jumps after a mismatch at which something had matched, and after which the search goes on.
pub fn fallbacks(search: &Search) -> impl Iterator<Item = (Step, Jump)> {
    let jumps =
        search.moments().take(MOST_STEPS).filter_map(|moment| Some((moment.step, moment.jump()?)));
    jumps.filter(|(_, jump)| {
        (1..search.input.m()).contains(&jump.from_j) && jump.i < search.input.n()
    })
}

impl Question {
    pub(super) fn new(search: &Search, ask: Ask) -> Self {
        Self { search: search.clone(), ask, given: Vec::new() }
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.ask == other.ask
            && self.search.algorithm == other.search.algorithm
            && self.search.input.is_same(&other.search.input)
    }

    pub fn table(&self, notation: Notation) -> TableName {
        labels::table_of(self.search.algorithm, notation).unwrap_or(notation.table())
    }

    /// Whether the search ends at a match rather than at the end of the text.
    pub(super) fn has_match(&self) -> bool {
        self.end(self.search.algorithm).state.matches > 0
    }

    /// The comparison that ends the search by `algorithm`, or the step after it.
    fn end(&self, algorithm: Algorithm) -> SearchMoment {
        let search = self.search.clone().with_algorithm(algorithm);
        let is_end =
            |moment: &SearchMoment| matches!(moment.event, Some(Event::Found { .. } | Event::Done));
        search.moments().find(is_end).unwrap_or(search.opening())
    }

    /// The step of the search that shows the answer.
    pub fn proof(&self) -> Option<Step> {
        match self.ask {
            Ask::Table | Ask::Window(WindowAsk::Table(_)) => None,
            Ask::Window(WindowAsk::Slide(step, _) | WindowAsk::Hash(step)) => Some(step),
            Ask::Predict(step, _) | Ask::Pointers(step, _) | Ask::Shift(step, _) => Some(step),
            Ask::Comparisons | Ask::Saving | Ask::Window(WindowAsk::Comparisons) => {
                Some(self.end(self.search.algorithm).step)
            }
        }
    }

    pub fn answer(&self, notation: Notation) -> Vec<i64> {
        let base = notation.base() as i64;
        let cost = |algorithm| self.end(algorithm).state.comparisons as i64;
        match self.ask {
            Ask::Table => self.search.input.pattern().tables().values(self.table(notation)),
            Ask::Predict(_, jump) => vec![jump.from_j as i64 - jump.shift as i64 + base],
            Ask::Pointers(_, jump) => vec![jump.i as i64 + base, jump.j as i64 + base],
            Ask::Shift(_, jump) => vec![jump.shift as i64],
            Ask::Window(WindowAsk::Slide(_, jump)) => vec![jump.shift as i64],
            Ask::Window(WindowAsk::Table(table)) => {
                shifts::values(notation, self.search.input.pattern(), table)
            }
            Ask::Window(WindowAsk::Hash(step)) => vec![self.hashed(step).hash as i64],
            Ask::Comparisons | Ask::Window(WindowAsk::Comparisons) => {
                vec![cost(self.search.algorithm)]
            }
            Ask::Saving => vec![cost(Algorithm::Kmp) - cost(Algorithm::Optimized)],
        }
    }

    /// For a table: the prefix whose entry makes the best example. That is the one with the longest
    /// border, among those where the table departs from next if there are any.
    pub(super) fn telling_prefix(&self, notation: Notation) -> usize {
        let pattern = self.search.input.pattern();
        let tables = pattern.tables();
        let is_nextval = matches!(self.table(notation), TableName::Nextval | TableName::Nextval1);
        let departs = |len: usize| is_nextval && tables.next[len] != tables.nextval[len];
        (1..pattern.len()).max_by_key(|&len| (departs(len), tables.border(len))).unwrap_or(0)
    }

    /// The comparisons that `algorithm` makes in each pass.
    pub(super) fn passes(&self, algorithm: Algorithm) -> Vec<u64> {
        let search = self.search.clone().with_algorithm(algorithm);
        let jumps = search.moments().filter(|moment| moment.jump().is_some());
        let mut running_totals = vec![0];
        running_totals.extend(jumps.map(|moment| moment.state.comparisons));
        running_totals.push(self.end(algorithm).state.comparisons);
        running_totals.dedup();
        running_totals.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }
}
