//! Several runs on one input, kept in step by a clock.

use super::{
    Algorithm, Construction, Event, Machine, Named, Place, Run, SearchMoment, State, Step,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Clock {
    /// At tick t, each run has made its t-th comparison.
    #[default]
    Race,
    /// At tick t, each run has read its t-th text symbol, and has made the jump that this causes.
    SamePlace,
}

impl Named for Clock {
    const ALL: &'static [Self] = &[Self::Race, Self::SamePlace];

    fn name(self) -> &'static str {
        match self {
            Self::Race => "race",
            Self::SamePlace => "same-place",
        }
    }
}

impl Clock {
    /// The tick that `state` has come to, in a search that starts at `from`.
    pub fn reading(self, state: &State, from: usize) -> Step {
        match self {
            Self::Race => state.comparisons,
            Self::SamePlace => (state.reached - from) as Step,
        }
    }
}

/// One run at one step.
#[derive(Clone, Copy)]
pub struct Lane<'a> {
    pub run: &'a Run,
    pub moment: SearchMoment,
}

impl Lane<'_> {
    pub fn algorithm(&self) -> Algorithm {
        self.run.machine().algorithm
    }

    pub fn is_done(&self) -> bool {
        self.moment.event == Some(Event::Done)
    }

    pub fn comparisons(&self) -> u64 {
        self.moment.state.comparisons
    }

    pub fn table_comparisons(&self) -> u64 {
        Construction::cost(self.run.machine().input.pattern(), self.algorithm())
    }

    /// How many more comparisons it makes before it reads a new text symbol, or ends. `None` if
    /// that is not explored yet.
    pub fn detour(&self) -> Option<u64> {
        Some(self.run.cost_before(self.moment.state.reached)? - self.comparisons())
    }
}

impl Run {
    /// Where this run stands at `tick`; its last step if it has ended. `None` if not explored yet.
    pub fn at_tick(&self, clock: Clock, tick: Step) -> Option<SearchMoment> {
        let from = self.machine().rules.from;
        let comparison = self.find(|_, state| clock.reading(state, from) >= tick)?;
        let follows = |moment: &SearchMoment| match moment.event {
            Some(Event::Found { .. }) => true,
            Some(Event::Jump { .. }) => clock == Clock::SamePlace,
            _ => false,
        };
        let consequences = self.machine().replay(comparison).take_while(follows);
        let last = consequences.last().unwrap_or(comparison);
        self.at(last.step)
    }

    /// The tick at which this run shows that it is over, once that is known.
    pub fn last_tick(&self, clock: Clock) -> Option<Step> {
        self.is_complete().then(|| clock.reading(self.frontier(), self.machine().rules.from) + 1)
    }

    /// The comparisons made before `T[i]` is first read; all of them if it never is.
    pub fn cost_before(&self, i: usize) -> Option<u64> {
        Some(self.locate(Place::Comparison(i))?.before.comparisons)
    }
}

/// The answer to a search for a difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Difference {
    /// The runs pay differently between reading `T[i]` and reading the next symbol.
    At(usize),
    Never,
    /// This run must be explored further first.
    Unknown(Algorithm),
}

/// The first difference at `T[start]` or later.
///
/// A cheaper algorithm makes a subset of the comparisons of a dearer one. So the gap between the
/// dearest and the cheapest run never shrinks, and bisection finds where it next grows.
pub fn next_difference(runs: &[&Run], start: usize) -> Difference {
    let gap = |i| {
        let costs = || runs.iter().filter_map(|run| run.cost_before(i));
        costs().max().unwrap_or(0) - costs().min().unwrap_or(0)
    };
    let slowest =
        runs.iter().filter(|run| !run.is_complete()).min_by_key(|run| run.frontier().reached);
    let n = runs.first().map_or(0, |run| run.machine().input.n());
    let mut low = start;
    let mut high = slowest.map_or(n, |run| run.frontier().reached.saturating_sub(1));
    let before = gap(start);
    if high <= low || gap(high) == before {
        return match slowest {
            Some(run) => Difference::Unknown(run.machine().algorithm),
            None => Difference::Never,
        };
    }
    while high - low > 1 {
        let middle = (low + high) / 2;
        if gap(middle) == before {
            low = middle;
        } else {
            high = middle;
        }
    }
    Difference::At(low)
}

/// Some of the algorithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lineup([bool; Algorithm::ALL.len()]);

impl Lineup {
    /// In the order of their keys.
    pub fn iter(self) -> impl Iterator<Item = Algorithm> {
        Algorithm::ALL.iter().copied().filter(move |algorithm| self.0[algorithm.index()])
    }
}

impl FromIterator<Algorithm> for Lineup {
    fn from_iter<I: IntoIterator<Item = Algorithm>>(algorithms: I) -> Self {
        let mut lineup = Self([false; _]);
        for algorithm in algorithms {
            lineup.0[algorithm.index()] = true;
        }
        lineup
    }
}
