//! The window searches: a second machine, with the state and the events of the first.
//!
//! The pattern lies at `s`, under a window of the text. It is compared until a mismatch or a match,
//! and then slides. Nothing is kept from one window to the next, and `i` is always `s + j`.

mod hash;
mod shifts;

use std::ops::Range;

pub use hash::{Hasher, Hashing};
pub use shifts::{ShiftTable, Shifts, SymbolTable};

use super::search::Phase as Outer;
use super::{Event, Find, Jump, JumpCause, Search, SearchMoment, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Window {
    BoyerMoore,
    BadCharacter,
    Horspool,
    Sunday,
    RabinKarp,
}

impl Window {
    pub(super) fn is_from_left(self) -> bool {
        match self {
            Self::BoyerMoore | Self::BadCharacter | Self::Horspool => false,
            Self::Sunday | Self::RabinKarp => true,
        }
    }

    pub fn tables(self) -> &'static [ShiftTable] {
        use ShiftTable::{BySymbol, GoodSuffix};
        match self {
            Self::BoyerMoore => &[BySymbol(SymbolTable::Last), GoodSuffix],
            Self::BadCharacter => &[BySymbol(SymbolTable::Last)],
            Self::Horspool => &[BySymbol(SymbolTable::Horspool)],
            Self::Sunday => &[BySymbol(SymbolTable::Sunday)],
            Self::RabinKarp => &[],
        }
    }
}

/// The order in which the symbols of the pattern are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scan {
    FromLeft,
    FromRight { m: usize },
}

impl Scan {
    pub fn first(self) -> usize {
        match self {
            Self::FromLeft => 0,
            Self::FromRight { m } => m - 1,
        }
    }

    /// The positions that have matched when it has come to `j`. After a whole match, `j` is `m`.
    pub fn before(self, j: usize) -> Range<usize> {
        match self {
            Self::FromRight { m } if j < m => j + 1..m,
            Self::FromLeft | Self::FromRight { .. } => 0..j,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    /// Nothing has been done in this window yet.
    Open,
    Compare,
    Report,
    Jump(JumpCause),
}

/// A text symbol that is looked up, and the slide that its entry proposes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lookup {
    pub table: SymbolTable,
    pub column: usize,
    /// The pattern symbol that would come to lie under it. `None` if the pattern would pass it.
    pub index: Option<usize>,
    /// It may lead backwards.
    pub shift: i64,
}

/// What the rules of an algorithm propose for one jump. The longest slide wins, and it is at least 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Proposals {
    pub by_symbol: Option<Lookup>,
    /// The good-suffix shift, or after a match the period.
    pub by_suffix: Option<usize>,
}

impl Proposals {
    fn shift(self) -> usize {
        let by_symbol = self.by_symbol.map_or(0, |lookup| lookup.shift.max(0) as usize);
        by_symbol.max(self.by_suffix.unwrap_or(1))
    }
}

impl Search {
    pub(crate) fn scan(&self) -> Scan {
        let is_from_left = self.algorithm.window().is_none_or(Window::is_from_left);
        if is_from_left { Scan::FromLeft } else { Scan::FromRight { m: self.input.m() } }
    }

    /// For the window at `s`, once `P[j]` has failed there. After a match, `j` is `m`.
    pub(crate) fn proposals(&self, s: usize, j: usize) -> Proposals {
        let m = self.input.m();
        let tables = self.input.pattern().tables();
        let look_up = |table, position: usize| {
            let column = s + position;
            let index = tables.shifts.index(table, self.input.symbol_row(column));
            let shift = position as i64 - index.map_or(-1, |index| index as i64);
            Some(Lookup { table, column, index, shift })
        };
        let (by_symbol, by_suffix) = match self.algorithm.window() {
            _ if j == m && self.rules.find == Find::Disjoint => (None, None),
            Some(Window::BoyerMoore) if j == m => (None, Some(tables.period())),
            Some(Window::BoyerMoore) => {
                (look_up(SymbolTable::Last, j), Some(tables.shifts.good_suffix[j]))
            }
            Some(Window::BadCharacter) if j < m => (look_up(SymbolTable::Last, j), None),
            Some(Window::Horspool) => (look_up(SymbolTable::Horspool, m - 1), None),
            Some(Window::Sunday) if s + m < self.input.n() => {
                (look_up(SymbolTable::Sunday, m), None)
            }
            Some(Window::BadCharacter | Window::Sunday | Window::RabinKarp) | None => (None, None),
        };
        Proposals { by_symbol, by_suffix }
    }

    /// The lookup that has proposed just the slide of `jump`, if one has.
    pub(crate) fn decider(&self, jump: Jump) -> Option<Lookup> {
        let lookup = self.proposals(jump.old_offset(), jump.from_j).by_symbol;
        lookup.filter(|lookup| lookup.shift == jump.shift as i64)
    }

    /// Where a jump from `(i, j)` leads: to the first comparison of another window.
    fn window_landing(&self, i: usize, j: usize) -> (usize, usize) {
        let m = self.input.m();
        let s = i - j;
        let clears_match = j == m && self.rules.find == Find::Disjoint;
        let shift = if clears_match { m } else { self.proposals(s, j).shift() };
        let first = self.scan().first();
        (s + shift + first, first)
    }

    /// The text symbols that a step looks at for a comparison, a hash or a lookup.
    pub(crate) fn reads(&self, moment: &SearchMoment) -> Range<usize> {
        let m = self.input.m();
        let before = moment.before;
        match moment.event {
            Some(Event::Match { i, .. } | Event::Mismatch { i, .. }) => i..i + 1,
            Some(Event::Hash { at, .. }) => before.reached.max(at)..at + m,
            Some(Event::Jump { .. }) => {
                let lookup = self.proposals(before.offset(), before.j).by_symbol;
                lookup.map_or(0..0, |lookup| lookup.column..lookup.column + 1)
            }
            Some(Event::Found { .. } | Event::Done) | None => 0..0,
        }
    }

    /// Whether the hash of the window at `s` follows from that of the last, after `before`.
    pub(crate) fn rolls(&self, before: &State, s: usize) -> bool {
        before.hashes > 0 && before.reached + 1 == s + self.input.m()
    }

    pub(super) fn window_step(&self, phase: Phase, state: &mut State) -> Event {
        match phase {
            Phase::Open => self.open(state),
            Phase::Compare => self.compare_in_window(state),
            Phase::Report => {
                state.matches += 1;
                state.phase = match self.rules.find {
                    Find::All | Find::Disjoint => Outer::Window(Phase::Jump(JumpCause::Found)),
                    Find::First => Outer::Finish,
                };
                Event::Found { at: state.offset() }
            }
            Phase::Jump(_) => self.next_window(state),
        }
    }

    fn open(&self, state: &mut State) -> Event {
        let s = state.offset();
        let end = s + self.input.m();
        if end > self.input.n() {
            (state.i, state.j) = (s, 0);
            state.phase = Outer::Over;
            return Event::Done;
        }
        let rolls = self.rolls(state, s);
        state.reached = end;
        if self.algorithm.window() != Some(Window::RabinKarp) {
            return self.compare_in_window(state);
        }
        let Self { input, hasher, .. } = self;
        let hash = if rolls {
            hasher.rolled(state.hash.into(), input.text_value(s - 1), input.text_value(end - 1))
        } else {
            hasher.of_window(input, s)
        };
        let equal = hash == hasher.of_pattern;
        state.hash = hash as u32;
        state.hashes += 1;
        state.phase =
            Outer::Window(if equal { Phase::Compare } else { Phase::Jump(JumpCause::Hash) });
        Event::Hash { at: s, hash, equal }
    }

    fn compare_in_window(&self, state: &mut State) -> Event {
        let (i, j) = (state.i, state.j);
        let m = self.input.m();
        state.comparisons += 1;
        if !self.input.equal(i, j) {
            state.spurious += u32::from(state.hashes > 0);
            state.phase = Outer::Window(Phase::Jump(JumpCause::Mismatch));
            return Event::Mismatch { i, j };
        }
        let next = match self.scan() {
            Scan::FromLeft => j + 1,
            Scan::FromRight { .. } => j.checked_sub(1).unwrap_or(m),
        };
        (state.i, state.j) = (i - j + next, next);
        state.phase = Outer::Window(if next == m { Phase::Report } else { Phase::Compare });
        Event::Match { i, j }
    }

    fn next_window(&self, state: &mut State) -> Event {
        let (i, j) = self.window_landing(state.i, state.j);
        let shift = (i - j) - state.offset();
        state.jumps += 1;
        state.retreats += u64::from(i < state.i);
        (state.i, state.j) = (i, j);
        state.phase = Outer::Window(Phase::Open);
        Event::Jump { i, j, shift }
    }
}
