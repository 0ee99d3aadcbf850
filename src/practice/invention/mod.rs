//! Tasks in which the student makes up an input, and the engine checks it.

mod picture;
#[cfg(test)]
mod tests;

use super::{Generator, Level};
use crate::engine::{Algorithm, Input, Machine, Pattern, Rules, Search, Stop, Symbols};
use crate::explain::Notation;

/// The most symbols of an answer. So many fit the smallest screen.
pub const LONGEST: usize = 12;
/// How many fallbacks in a row are asked for.
pub const CHAIN: usize = 3;
/// No pattern of the generator has it.
const FOREIGN: char = 'x';

/// Each is made from a solution, so it has one. Any other counts as well.
#[derive(Clone, Debug)]
pub struct Challenge {
    pub goal: Goal,
    /// The pattern that is given, or else one that solves it.
    pub pattern: Pattern,
    pub solution: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// A pattern with the same table.
    Table,
    /// A pattern whose next and nextval differ in just so many entries.
    Differences(usize),
    /// A text on which naive makes at least so many comparisons.
    NaiveCost(usize),
    /// A text with a symbol at which KMP falls back [`CHAIN`] times.
    Fallbacks,
}

/// How near an answer is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Standing {
    Empty,
    TooLong,
    Measured {
        /// For each symbol: 1 if its entry is right or differs, its comparisons, or its fallbacks.
        counts: Vec<usize>,
        reached: usize,
        is_solved: bool,
    },
}

impl Goal {
    pub fn wants_a_text(self) -> bool {
        matches!(self, Self::NaiveCost(_) | Self::Fallbacks)
    }
}

impl Standing {
    pub fn is_solved(&self) -> bool {
        matches!(self, Self::Measured { is_solved: true, .. })
    }
}

impl Challenge {
    /// One of each kind.
    pub fn round(generator: &mut Generator) -> Vec<Self> {
        let mut patterns =
            std::iter::repeat_with(|| generator.input(Level::Easy).pattern().clone());
        let kinds = [Self::table, Self::differences, Self::naive_cost, Self::fallbacks];
        kinds.into_iter().filter_map(|kind| patterns.find_map(kind)).collect()
    }

    fn table(pattern: Pattern) -> Option<Self> {
        Some(Self { goal: Goal::Table, solution: pattern.source().to_owned(), pattern })
    }

    fn differences(pattern: Pattern) -> Option<Self> {
        let count = differences(&pattern).into_iter().sum();
        Some(Self { goal: Goal::Differences(count), ..Self::table(pattern)? })
    }

    /// The dearest of the texts that repeat a start of the pattern.
    fn naive_cost(pattern: Pattern) -> Option<Self> {
        let repeated =
            |len| pattern.source()[..len].chars().cycle().take(LONGEST).collect::<String>();
        let priced = |text: String| {
            let input = Input::parse(&text, pattern.source()).ok()?;
            Some((comparisons(&input).into_iter().sum(), text))
        };
        let (cost, solution) = (1..=pattern.len()).map(repeated).filter_map(priced).max()?;
        Some(Self { goal: Goal::NaiveCost(cost), pattern, solution })
    }

    /// `None` unless some start of the pattern has that many borders, the empty one among them.
    fn fallbacks(pattern: Pattern) -> Option<Self> {
        let len = (1..pattern.len()).find(|&len| pattern.tables().borders(len).count() >= CHAIN)?;
        let solution = format!("{}{FOREIGN}", &pattern.source()[..len]);
        Some(Self { goal: Goal::Fallbacks, pattern, solution })
    }

    /// `None` for an answer that is empty or too long. A pattern is its own text.
    pub fn input(&self, typed: &str) -> Option<Input> {
        Symbols::split(typed.to_owned(), LONGEST).filter(|symbols| !symbols.is_empty())?;
        let pattern = if self.goal.wants_a_text() { self.pattern.source() } else { typed };
        Input::parse(typed, pattern).ok()
    }

    /// The search that the task is about, or whose table it is about.
    pub fn search(&self, typed: &str) -> Option<Search> {
        let algorithm = match self.goal {
            Goal::Table | Goal::Fallbacks => Algorithm::Kmp,
            Goal::Differences(_) => Algorithm::Optimized,
            Goal::NaiveCost(_) => Algorithm::Naive,
        };
        Some(search(self.input(typed)?, algorithm))
    }

    pub fn standing(&self, typed: &str, notation: Notation) -> Standing {
        let Some(input) = self.input(typed) else {
            return if typed.is_empty() { Standing::Empty } else { Standing::TooLong };
        };
        let counts = match self.goal {
            Goal::Table => {
                let [own, wanted] =
                    [input.pattern(), &self.pattern].map(|it| it.tables().values(notation.table()));
                own.iter().zip(&wanted).map(|(own, wanted)| usize::from(own == wanted)).collect()
            }
            Goal::Differences(_) => differences(input.pattern()),
            Goal::NaiveCost(_) => comparisons(&input),
            Goal::Fallbacks => fallbacks(&input),
        };
        let sum = counts.iter().sum();
        let most = counts.iter().copied().max().unwrap_or(0);
        let (reached, is_solved) = match self.goal {
            Goal::Table => (sum, sum == self.pattern.len() && sum == input.m()),
            Goal::Differences(count) => (sum, sum == count),
            Goal::NaiveCost(cost) => (sum, sum >= cost),
            Goal::Fallbacks => (most, most >= CHAIN),
        };
        Standing::Measured { counts, reached, is_solved }
    }
}

/// Naive stops as in the textbooks, so that a count made by hand agrees.
fn search(input: Input, algorithm: Algorithm) -> Search {
    let stop = if algorithm == Algorithm::Naive { Stop::NoRoom } else { Stop::TextEnd };
    Search::of(input, algorithm, Rules { stop, ..Rules::default() })
}

fn differences(pattern: &Pattern) -> Vec<usize> {
    let tables = pattern.tables();
    (0..pattern.len()).map(|j| usize::from(tables.next[j] != tables.nextval[j])).collect()
}

fn comparisons(input: &Input) -> Vec<usize> {
    let search = search(input.clone(), Algorithm::Naive);
    tally(input.n(), search.moments().filter_map(|moment| Some(moment.compared()?.0)))
}

/// A fallback follows a mismatch, and leaves i where it is.
fn fallbacks(input: &Input) -> Vec<usize> {
    let search = search(input.clone(), Algorithm::Kmp);
    let jumps = search.moments().filter_map(|moment| moment.jump());
    tally(input.n(), jumps.filter(|jump| (1..input.m()).contains(&jump.from_j)).map(|jump| jump.i))
}

fn tally(n: usize, places: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut counts = vec![0; n];
    places.for_each(|i| counts[i] += 1);
    counts
}
