//! Several runs on one input, kept in step by a clock.

use std::ops::Range;

use super::{
    Algorithm, Construction, Event, Jump, JumpCause, Machine, Named, Place, Run, Scan,
    SearchMoment, State, Step,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Clock {
    /// At tick t, each run has made its t-th comparison. A hash takes a tick too.
    #[default]
    Race,
    /// At tick t, each run has read its t-th text symbol, and has made the jump that this causes.
    /// A window search has dealt with every window that ends by then.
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
            Self::Race => state.work(),
            Self::SamePlace => (state.reached - from) as Step,
        }
    }
}

/// The comparison of `T[i]` with `P[j]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comparison {
    pub i: usize,
    pub j: usize,
    /// Why the pattern must leave its place after this, if it must.
    pub ends_pass: Option<JumpCause>,
}

impl Comparison {
    pub fn offset(self) -> usize {
        self.i - self.j
    }

    /// Every search from left to right compares in this order, so it tells which one is ahead.
    pub fn progress(self) -> (usize, usize) {
        (self.offset(), self.j)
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

    /// How many symbols were known to match when the pass of the last comparison began.
    pub fn kept(&self) -> usize {
        if self.moment.jump().is_some() { self.moment.before.kept } else { self.moment.state.kept }
    }

    /// Whether nothing more will be compared or hashed.
    pub fn is_ending(&self) -> bool {
        self.run.machine().ending(&self.moment.state).is_some()
    }

    /// Whether it reads from left to right, and has no symbol left to read.
    pub fn has_read_all(&self) -> bool {
        !self.is_window() && self.moment.state.i >= self.run.machine().input.n()
    }

    pub fn comparisons(&self) -> u64 {
        self.moment.state.comparisons
    }

    pub fn work(&self) -> u64 {
        self.moment.state.work()
    }

    pub fn is_window(&self) -> bool {
        self.algorithm().window().is_some()
    }

    /// Whether it reads from left to right and never goes back.
    pub fn is_steady(&self) -> bool {
        !self.is_window() && !self.algorithm().moves_back()
    }

    /// By how many its comparisons exceed the text symbols that it has come to and not skipped.
    pub fn rereads(&self) -> u64 {
        let reached = self.moment.state.reached - self.run.machine().rules.from;
        let read = reached.saturating_sub(self.run.never_read(&self.moment));
        self.comparisons().saturating_sub(read as u64)
    }

    pub fn uses_hashes(&self) -> bool {
        self.algorithm() == Algorithm::RabinKarp
    }

    /// Under [`Clock::SamePlace`]: whether another of `lanes` has come further, while this waits.
    pub fn has_rested(&self, lanes: &[Lane]) -> bool {
        lanes.iter().any(|other| other.moment.state.reached > self.moment.state.reached)
    }

    pub fn table_comparisons(&self) -> u64 {
        Construction::cost(self.run.machine().input.pattern(), self.algorithm())
    }

    /// How many of its comparisons have failed.
    pub fn mismatches(&self) -> u64 {
        let state = self.moment.state;
        if state.hashes > 0 {
            return state.spurious.into();
        }
        // Every pass that is over has ended in a mismatch or in a found match.
        let has_ended_here = match self.moment.event {
            Some(Event::Mismatch { .. } | Event::Found { .. }) => true,
            Some(Event::Done) => state.j == self.run.machine().input.m(),
            _ => false,
        };
        state.jumps + u64::from(has_ended_here) - state.matches as u64
    }

    /// The counters as they stood when it found its first match, if it has found one.
    pub fn at_first_match(&self) -> Option<State> {
        if self.moment.state.matches == 0 {
            return None;
        }
        Some(self.run.find(|_, state| state.matches > 0)?.state)
    }

    /// The comparison that this step makes or follows from. The first and last step have none, nor
    /// has a hash.
    pub fn comparison(&self) -> Option<Comparison> {
        let before = self.moment.before;
        let ends_pass = match self.moment.event? {
            Event::Match { .. } => None,
            Event::Mismatch { .. } => Some(JumpCause::Mismatch),
            Event::Found { .. } => Some(JumpCause::Found),
            Event::Jump { .. } => {
                Some(self.moment.jump()?.cause).filter(|&cause| cause != JumpCause::Hash)?.into()
            }
            Event::Hash { .. } | Event::Done => return None,
        };
        // The comparison that completed a match has moved i and j on.
        let j = match (ends_pass, self.run.machine().scan()) {
            (Some(JumpCause::Found), Scan::FromLeft) => before.j - 1,
            (Some(JumpCause::Found), Scan::FromRight { .. }) => 0,
            _ => before.j,
        };
        Some(Comparison { i: before.offset() + j, j, ends_pass })
    }

    /// The jump straight before this step's comparison, which a race has no tick for.
    pub fn jump_before(&self) -> Option<Jump> {
        let steps_back = match self.moment.event? {
            Event::Match { .. } | Event::Mismatch { .. } | Event::Hash { .. } => 1,
            Event::Found { .. } => 2,
            Event::Jump { .. } | Event::Done => return None,
        };
        self.run.at(self.moment.step - steps_back)?.jump()
    }

    /// The jump that has begun the present pass, while that is news: it was the last thing before
    /// this comparison, or it has skipped a position or kept a symbol.
    pub fn arrival(&self) -> Option<Jump> {
        if self.is_done() {
            return None;
        }
        let jumps = self.moment.state.jumps;
        let last = || self.run.find(|_, state| state.jumps >= jumps)?.jump();
        let is_telling = |jump: &Jump| jump.shift > 1 || (!self.is_window() && jump.j > 0);
        self.jump_before().or_else(|| last().filter(is_telling))
    }

    /// The slide that has taken its pattern from `offset` or before to beyond it, if one has.
    pub fn jump_across(&self, offset: usize) -> Option<Jump> {
        let is_beyond = |state: &State| state.offset() > offset;
        is_beyond(&self.moment.state).then(|| self.run.find(|_, it| is_beyond(it)))??.jump()
    }

    /// Its first slide of more than 1, if it has made one.
    pub fn first_long_jump(&self) -> Option<Jump> {
        let from = self.run.machine().rules.from;
        let has_skipped = |state: &State| (state.offset() - from) as u64 > state.jumps;
        has_skipped(&self.moment.state).then(|| self.run.find(|_, it| has_skipped(it)))??.jump()
    }

    /// How often `i` has moved back and a comparison has followed.
    pub fn retreats(&self) -> u64 {
        let last =
            if self.is_done() { self.run.at(self.moment.step - 1) } else { Some(self.moment) };
        let is_pending = last.and_then(|it| it.jump()).is_some_and(|jump| jump.i < jump.from_i);
        self.moment.state.retreats - u64::from(is_pending)
    }

    /// The last of those jumps.
    pub fn last_retreat(&self) -> Option<Jump> {
        let count = self.retreats();
        self.run.find(|_, state| state.retreats >= count)?.jump()
    }

    /// The text that it read again between its first reads of the last two text symbols.
    pub fn last_detour(&self) -> Option<Range<usize>> {
        let newest = self.moment.state.reached.checked_sub(1)?;
        let before = newest.checked_sub(1).filter(|&i| i >= self.run.machine().rules.from)?;
        let first_read = self.run.cost_before(before)? + 1;
        let (i, _) = self.run.find(|_, state| state.work() > first_read)?.compared()?;
        (i < newest).then_some(i..newest)
    }

    /// How many more comparisons it makes before it reads a new text symbol, or ends. `None` if
    /// that is not explored yet.
    pub fn detour(&self) -> Option<u64> {
        Some(self.run.cost_before(self.moment.state.reached)? - self.work())
    }
}

/// The comparison that all of `lanes` have just made, if it is one and the same. A window search
/// shares none.
pub fn shared_comparison(lanes: &[Lane]) -> Option<Comparison> {
    let first = lanes.first()?.comparison()?;
    lanes.iter().all(|lane| !lane.is_window() && lane.comparison() == Some(first)).then_some(first)
}

impl Run {
    /// Where this run stands at `tick`; its last step if it has ended. `None` if not explored yet.
    pub fn at_tick(&self, clock: Clock, tick: Step) -> Option<SearchMoment> {
        let from = self.machine().rules.from;
        if clock == Clock::SamePlace && self.machine().algorithm.window().is_some() {
            return self.after_windows(tick);
        }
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

    /// The last step of the windows that end within the first `count` symbols.
    fn after_windows(&self, count: Step) -> Option<SearchMoment> {
        let from = self.machine().rules.from;
        let reading = |state: &State| Clock::SamePlace.reading(state, from);
        let beyond = self.find(|_, state| reading(state) > count)?;
        let is_over = beyond.event == Some(Event::Done) && count > reading(&beyond.state);
        self.at(if is_over { beyond.step } else { beyond.step - 1 })
    }

    /// The tick at which this run shows that it is over, once that is known.
    pub fn last_tick(&self, clock: Clock) -> Option<Step> {
        self.is_complete().then(|| clock.reading(self.frontier(), self.machine().rules.from) + 1)
    }

    /// The comparisons and hashes made before `T[i]` is reached; all of them if it never is.
    pub fn cost_before(&self, i: usize) -> Option<u64> {
        Some(self.locate(Place::Comparison(i))?.before.work())
    }
}

/// Some of the algorithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lineup([bool; Algorithm::ALL.len()]);

impl Lineup {
    pub const ALL_NAME: &str = "all";

    /// One algorithm, or all of them.
    pub fn named(name: &str) -> Option<Self> {
        if name.eq_ignore_ascii_case(Self::ALL_NAME) {
            return Some(Self([true; _]));
        }
        Algorithm::named(name).map(|algorithm| Self::from_iter([algorithm]))
    }

    /// In the order of their keys.
    pub fn iter(self) -> impl Iterator<Item = Algorithm> {
        Algorithm::ALL.iter().copied().filter(move |algorithm| self.0[algorithm.index()])
    }
}

impl Default for Lineup {
    fn default() -> Self {
        Algorithm::MAIN.into_iter().collect()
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
