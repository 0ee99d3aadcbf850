//! The search, as a state machine that yields one event per call.

use std::sync::OnceLock;

use roaring::RoaringBitmap;

use super::{Algorithm, Find, Input, InputError, Machine, NearMiss, Rules, Step, Stop};

/// One thing that happens in a search. Positions count symbols, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A comparison found two symbols equal.
    #[non_exhaustive]
    Match {
        /// The position in the text.
        i: usize,
        /// The position in the pattern.
        j: usize,
    },
    /// A comparison found two symbols different.
    #[non_exhaustive]
    Mismatch {
        /// The position in the text.
        i: usize,
        /// The position in the pattern.
        j: usize,
    },
    /// The whole pattern matches.
    #[non_exhaustive]
    Found {
        /// Where in the text the match starts.
        at: usize,
    },
    /// The pattern slides to the right, after a mismatch or a found match.
    #[non_exhaustive]
    Jump {
        /// The position in the text that the jump leads to.
        i: usize,
        /// The position in the pattern that the jump leads to.
        j: usize,
        /// How far the pattern slides.
        shift: usize,
    },
    /// The search is over. This is always the last event.
    Done,
}

/// Why a search is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    FirstMatch,
    TextEnd,
    NoRoom,
}

/// What the machine does at its next call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Compare,
    Report,
    Jump,
    Finish,
    Over,
}

/// All that changes while a search runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    pub i: usize,
    pub j: usize,
    pub(super) phase: Phase,
    /// How many symbols the last jump kept as matched without comparing them.
    pub kept: usize,
    /// One past the furthest text symbol that has been compared.
    pub reached: usize,
    pub comparisons: u64,
    pub jumps: u64,
    /// How many jumps moved `i` back.
    pub retreats: u64,
    pub matches: usize,
}

impl State {
    /// At how many alignments something has been compared.
    pub fn passes(&self) -> u64 {
        let has_compared_here = self.j > self.kept || self.phase == Phase::Jump;
        self.jumps + u64::from(has_compared_here)
    }

    /// Where in the text the pattern's first symbol lies.
    pub fn offset(&self) -> usize {
        self.i - self.j
    }
}

/// A search for one pattern in one text.
///
/// A symbol is a grapheme cluster, and two symbols are equal when their NFC forms are. The
/// [crate's front page](crate) has an example.
#[derive(Clone, Debug)]
pub struct Search {
    pub(crate) input: Input,
    pub(crate) algorithm: Algorithm,
    pub(crate) rules: Rules,
    /// It takes a pass over the text, and the last step asks for it whenever it is drawn.
    near_miss: OnceLock<Option<NearMiss>>,
}

impl Search {
    /// A KMP search for all matches, to the end of the text.
    ///
    /// # Errors
    ///
    /// If the pattern is empty or has over 1,000 symbols, or the text has over 5,000,000.
    pub fn new(text: &str, pattern: &str) -> Result<Self, InputError> {
        Ok(Self::of(Input::parse(text, pattern)?, Algorithm::default(), Rules::default()))
    }

    pub(crate) fn of(input: Input, algorithm: Algorithm, rules: Rules) -> Self {
        let rules = Rules { from: rules.from.min(input.n()), ..rules };
        Self { input, algorithm, rules, near_miss: OnceLock::new() }
    }

    /// The same search by another algorithm.
    #[must_use]
    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// The same search, for other matches.
    #[must_use]
    pub fn with_find(mut self, find: Find) -> Self {
        self.rules.find = find;
        self.near_miss.take();
        self
    }

    /// The same search under another stop rule.
    #[must_use]
    pub fn with_stop(mut self, stop: Stop) -> Self {
        self.rules.stop = stop;
        self
    }

    /// Runs the search from its start, one event at a time.
    pub fn events(&self) -> impl Iterator<Item = Event> {
        let mut state = self.start();
        std::iter::from_fn(
            #[inline(always)]
            move || self.step(&mut state),
        )
    }

    /// What stands in the way of a match, or of more matches, if it is very little.
    pub(crate) fn near_miss(&self) -> Option<&NearMiss> {
        self.near_miss.get_or_init(|| self.input.find_near_miss(self.rules)).as_ref()
    }

    /// Why the search ends in `state`, if it does.
    #[inline(always)]
    pub(crate) fn ending(&self, state: &State) -> Option<Ending> {
        let (n, m) = (self.input.n(), self.input.m());
        if matches!(state.phase, Phase::Finish | Phase::Over) && state.j == m {
            Some(Ending::FirstMatch)
        } else if state.i >= n {
            Some(Ending::TextEnd)
        } else if self.rules.stop == Stop::NoRoom && state.offset() + m > n {
            Some(Ending::NoRoom)
        } else {
            None
        }
    }

    #[inline(always)]
    fn compare(&self, state: &mut State) -> Event {
        let (i, j) = (state.i, state.j);
        state.comparisons += 1;
        state.reached = state.reached.max(i + 1);
        if !self.input.equal(i, j) {
            state.phase = Phase::Jump;
            return Event::Mismatch { i, j };
        }
        (state.i, state.j) = (i + 1, j + 1);
        if state.j == self.input.m() {
            state.phase = Phase::Report;
        }
        Event::Match { i, j }
    }

    #[inline(always)]
    fn report(&self, state: &mut State) -> Event {
        state.matches += 1;
        state.phase = match self.rules.find {
            Find::All | Find::Disjoint => Phase::Jump,
            Find::First => Phase::Finish,
        };
        Event::Found { at: state.offset() }
    }

    #[inline(always)]
    fn jump(&self, state: &mut State) -> Event {
        let (i, j) = self.landing(state.i, state.j);
        let shift = (i - j) - state.offset();
        state.jumps += 1;
        state.retreats += u64::from(i < state.i);
        (state.i, state.j) = (i, j);
        state.kept = j;
        state.phase = Phase::Compare;
        Event::Jump { i, j, shift }
    }

    /// Where a jump from `(i, j)` leads: the one place in which the algorithms differ.
    /// After a found match, `j` is `m`.
    #[inline(always)]
    pub(crate) fn landing(&self, i: usize, j: usize) -> (usize, usize) {
        let tables = self.input.pattern().tables();
        let move_on = (i + 1, 0);
        match self.algorithm {
            _ if j == self.input.m() && self.rules.find == Find::Disjoint => (i, 0),
            Algorithm::Naive => (i - j + 1, 0),
            Algorithm::Kmp => tables.next[j].map_or(move_on, |k| (i, k)),
            Algorithm::Optimized => tables.nextval[j].map_or(move_on, |k| (i, k)),
            Algorithm::Dfa if j == self.input.m() => (i, tables.after_match()),
            Algorithm::Dfa => (i + 1, tables.dfa.target(self.input.dfa_row(i), j)),
            Algorithm::Z if j == 0 => move_on,
            Algorithm::Z => (i, tables.sp[j - 1]),
            Algorithm::Slide => tables.next[j].map_or(move_on, |k| (i - k, 0)),
        }
    }
}

impl Machine for Search {
    type State = State;
    type Event = Event;
    /// Where the matches start. A bitmap stays small even if every position is one.
    type Record = RoaringBitmap;

    fn start(&self) -> State {
        State {
            i: self.rules.from,
            j: 0,
            phase: Phase::Compare,
            kept: 0,
            reached: self.rules.from,
            comparisons: 0,
            jumps: 0,
            retreats: 0,
            matches: 0,
        }
    }

    #[inline(always)]
    fn step(&self, state: &mut State) -> Option<Event> {
        Some(match state.phase {
            Phase::Compare if self.ending(state).is_none() => self.compare(state),
            Phase::Report => self.report(state),
            Phase::Jump => self.jump(state),
            Phase::Compare | Phase::Finish => {
                state.phase = Phase::Over;
                Event::Done
            }
            Phase::Over => return None,
        })
    }

    /// The same transitions as `step`. A comparison is followed at once by what it causes, which
    /// saves looking the phase up for every event. Out of line, it is slower on the worst case.
    #[inline]
    fn run(&self, state: &mut State, matches: &mut RoaringBitmap, most: Step) -> Step {
        let mut now = *state;
        let mut left = most;
        while left > 0 {
            // A round makes up to three steps, and one must be left for the call below.
            while left > 3 && now.phase == Phase::Compare && self.ending(&now).is_none() {
                self.compare(&mut now);
                left -= 1;
                if now.phase == Phase::Report {
                    Self::record(matches, self.report(&mut now));
                    left -= 1;
                }
                if now.phase == Phase::Jump {
                    self.jump(&mut now);
                    left -= 1;
                }
            }
            let Some(event) = self.step(&mut now) else { break };
            Self::record(matches, event);
            left -= 1;
        }
        *state = now;
        most - left
    }

    #[inline(always)]
    fn record(matches: &mut RoaringBitmap, event: Event) {
        if let Event::Found { at } = event {
            matches.insert(at as u32);
        }
    }
}
