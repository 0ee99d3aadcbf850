//! The search, as a state machine that yields one event per call.

use std::sync::OnceLock;

use fixedbitset::FixedBitSet;
use roaring::RoaringBitmap;

use super::{
    Algorithm, Find, Hasher, Input, InputError, Machine, Moment, NearMiss, Rules, Step, Stop,
    window,
};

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
    /// Rabin-Karp has hashed a window of the text. This is no comparison.
    #[non_exhaustive]
    Hash {
        /// Where in the text the window starts.
        at: usize,
        /// The window's hash.
        hash: u64,
        /// Whether the pattern has the same.
        equal: bool,
    },
}

/// Why a search is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    FirstMatch,
    TextEnd,
    NoRoom,
}

/// What the machine does at its next call.
// A plain tag is quicker to tell apart than one that is packed with the window's phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Phase {
    Compare,
    Report,
    Jump,
    Finish,
    Over,
    Window(window::Phase),
}

/// All that changes while a search runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    pub i: usize,
    pub j: usize,
    pub(super) phase: Phase,
    /// How many symbols the last jump kept as matched without comparing them.
    pub kept: usize,
    /// One past the furthest text symbol that has been compared, or else lain in a window.
    pub reached: usize,
    pub comparisons: u64,
    pub jumps: u64,
    /// How many jumps moved `i` back.
    pub retreats: u64,
    pub matches: usize,
    /// Rabin-Karp's latest hash, how many it has made, and how many were equal without a match.
    pub hash: u32,
    pub hashes: u32,
    pub spurious: u32,
}

/// What is kept of a whole run. Bitmaps stay small even if every position is in them.
#[derive(Default)]
pub struct Record {
    /// Where the matches start.
    pub matches: RoaringBitmap,
    /// The text symbols that a window search has looked at.
    pub(super) read: FixedBitSet,
}

impl State {
    /// At how many alignments something has been compared or hashed.
    pub fn passes(&self) -> u64 {
        let has_begun_here = match self.phase {
            Phase::Window(phase) => phase != window::Phase::Open,
            _ => self.j > self.kept || self.phase == Phase::Jump,
        };
        self.jumps + u64::from(has_begun_here)
    }

    /// The comparisons and the hashes.
    pub fn work(&self) -> u64 {
        self.comparisons + u64::from(self.hashes)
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
    pub(crate) hasher: Hasher,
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
        let hasher = Hasher::new(&input, rules.hashing);
        Self { input, algorithm, rules, hasher, near_miss: OnceLock::new() }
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
        let from_the_left = std::iter::from_fn(
            #[inline(always)]
            move || self.prefix_step(&mut state),
        );
        // One of the two is empty. Apart, the first keeps its state in registers.
        let by_windows = self.algorithm.window().into_iter().flat_map(|_| self.moments());
        from_the_left.chain(by_windows.filter_map(|moment| moment.event))
    }

    /// What stands in the way of a match, or of more matches, if it is very little.
    pub(crate) fn near_miss(&self) -> Option<&NearMiss> {
        self.near_miss.get_or_init(|| self.input.find_near_miss(self.rules)).as_ref()
    }

    /// Why the search ends in `state`, if it does.
    pub(crate) fn ending(&self, state: &State) -> Option<Ending> {
        let ending = self.prefix_ending(state);
        if self.algorithm.window().is_none() || ending == Some(Ending::FirstMatch) {
            return ending;
        }
        (state.offset() + self.input.m() > self.input.n()).then_some(Ending::NoRoom)
    }

    #[inline(always)]
    fn prefix_ending(&self, state: &State) -> Option<Ending> {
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

    /// `None` at the end, and in a window search.
    #[inline(always)]
    fn prefix_step(&self, state: &mut State) -> Option<Event> {
        Some(match state.phase {
            Phase::Compare if self.prefix_ending(state).is_none() => self.compare(state),
            Phase::Report => self.report(state),
            Phase::Jump => self.jump(state),
            Phase::Compare | Phase::Finish => {
                state.phase = Phase::Over;
                Event::Done
            }
            Phase::Over | Phase::Window(_) => return None,
        })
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

    /// Where a jump from `(i, j)` leads: the one place in which the searches from left to right
    /// differ. After a found match, `j` is `m`.
    #[inline(always)]
    fn landing(&self, i: usize, j: usize) -> (usize, usize) {
        let tables = self.input.pattern().tables();
        let move_on = (i + 1, 0);
        match self.algorithm {
            _ if j == self.input.m() && self.rules.find == Find::Disjoint => (i, 0),
            Algorithm::Naive => (i - j + 1, 0),
            Algorithm::Kmp => tables.next[j].map_or(move_on, |k| (i, k)),
            Algorithm::Optimized => tables.nextval[j].map_or(move_on, |k| (i, k)),
            Algorithm::Dfa if j == self.input.m() => (i, tables.after_match()),
            Algorithm::Dfa => (i + 1, tables.dfa.target(self.input.symbol_row(i), j)),
            Algorithm::Z if j == 0 => move_on,
            Algorithm::Z => (i, tables.sp[j - 1]),
            Algorithm::Slide => tables.next[j].map_or(move_on, |k| (i - k, 0)),
            Algorithm::BoyerMoore
            | Algorithm::BadCharacter
            | Algorithm::Horspool
            | Algorithm::Sunday
            | Algorithm::RabinKarp => unreachable!("a window search has its own jumps"),
        }
    }
}

impl Search {
    #[inline(never)]
    fn run_windows(&self, state: &mut State, record: &mut Record, most: Step) -> Step {
        record.read.grow(self.input.n());
        for step in 0..most {
            let before = *state;
            let Some(event) = self.step(state) else { return step };
            Self::record(record, event);
            record.read.extend(self.reads(&Moment {
                step,
                before,
                event: Some(event),
                state: *state,
            }));
        }
        most
    }
}

impl Machine for Search {
    type State = State;
    type Event = Event;
    type Record = Record;

    fn start(&self) -> State {
        let first = self.scan().first();
        State {
            i: self.rules.from + first,
            j: first,
            phase: self
                .algorithm
                .window()
                .map_or(Phase::Compare, |_| Phase::Window(window::Phase::Open)),
            kept: 0,
            reached: self.rules.from,
            comparisons: 0,
            jumps: 0,
            retreats: 0,
            matches: 0,
            hash: 0,
            hashes: 0,
            spurious: 0,
        }
    }

    #[inline(always)]
    fn step(&self, state: &mut State) -> Option<Event> {
        match state.phase {
            Phase::Window(phase) => Some(self.window_step(phase, state)),
            _ => self.prefix_step(state),
        }
    }

    /// The same transitions as `step`. A comparison is followed at once by what it causes, which
    /// saves looking the phase up for every event. Out of line, it is slower on the worst case.
    #[inline]
    fn run(&self, state: &mut State, record: &mut Record, most: Step) -> Step {
        if self.algorithm.window().is_some() {
            return self.run_windows(state, record, most);
        }
        let mut now = *state;
        let mut left = most;
        while left > 0 {
            // A round makes up to three steps, and one must be left for the call below.
            while left > 3 && now.phase == Phase::Compare && self.prefix_ending(&now).is_none() {
                self.compare(&mut now);
                left -= 1;
                if now.phase == Phase::Report {
                    Self::record(record, self.report(&mut now));
                    left -= 1;
                }
                if now.phase == Phase::Jump {
                    self.jump(&mut now);
                    left -= 1;
                }
            }
            let Some(event) = self.prefix_step(&mut now) else { break };
            Self::record(record, event);
            left -= 1;
        }
        *state = now;
        most - left
    }

    #[inline(always)]
    fn record(record: &mut Record, event: Event) {
        if let Event::Found { at } = event {
            record.matches.insert(at as u32);
        }
    }
}
