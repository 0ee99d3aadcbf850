//! The ways to build a table, each a state machine with a file of its own.
//!
//! Their events carry all their variables, so each method is one function from an event to the
//! next. Where one needs an entry that it has already announced, it reads that from the pattern's
//! finished tables instead of keeping a copy, and so the state stays small.

pub mod automaton;
pub mod definition;
pub mod good_suffix;
pub mod optimized;
pub mod period;
pub mod self_match;
pub mod symbol_table;
pub mod z;

use super::{Algorithm, Machine, Moment, Named, Pattern, ShiftTable, SymbolTable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    SelfMatch,
    Definition,
    Optimized,
    Dfa,
    Z,
    Period,
    Shifts(ShiftTable),
}

impl Method {
    /// How the table of `algorithm` is built. Naive and Rabin-Karp have none, and get KMP's.
    pub fn of(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Naive | Algorithm::Kmp | Algorithm::Slide | Algorithm::RabinKarp => {
                Self::SelfMatch
            }
            Algorithm::Optimized => Self::Optimized,
            Algorithm::Dfa => Self::Dfa,
            Algorithm::Z => Self::Z,
            Algorithm::BoyerMoore => Self::Shifts(ShiftTable::GoodSuffix),
            Algorithm::BadCharacter => Self::Shifts(ShiftTable::BySymbol(SymbolTable::Last)),
            Algorithm::Horspool => Self::Shifts(ShiftTable::BySymbol(SymbolTable::Horspool)),
            Algorithm::Sunday => Self::Shifts(ShiftTable::BySymbol(SymbolTable::Sunday)),
        }
    }
}

impl Named for Method {
    const ALL: &'static [Self] = &[
        Self::SelfMatch,
        Self::Definition,
        Self::Optimized,
        Self::Dfa,
        Self::Z,
        Self::Period,
        Self::Shifts(ShiftTable::ALL[0]),
        Self::Shifts(ShiftTable::ALL[1]),
        Self::Shifts(ShiftTable::ALL[2]),
        Self::Shifts(ShiftTable::ALL[3]),
    ];

    fn name(self) -> &'static str {
        match self {
            Self::SelfMatch => "self-match",
            Self::Definition => "definition",
            Self::Optimized => "optimized",
            Self::Dfa => "dfa",
            Self::Z => "z",
            Self::Period => "period",
            Self::Shifts(table) => table.name(),
        }
    }

    fn alias(self) -> Option<&'static str> {
        match self {
            Self::SelfMatch => Some("self"),
            Self::Optimized => Some("nextval"),
            _ => None,
        }
    }
}

/// An event of any of the methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuildEvent {
    SelfMatch(self_match::Event),
    Definition(definition::Event),
    Optimized(optimized::Event),
    Dfa(automaton::Event),
    Z(z::Event),
    Period(period::Event),
    BySymbol(SymbolTable, symbol_table::Event),
    GoodSuffix(good_suffix::Event),
}

/// What an event adds to the counters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tally {
    Compares,
    /// Finishes an entry, or a column of the DFA.
    Finishes,
    Neither,
}

impl BuildEvent {
    pub fn tally(self) -> Tally {
        match self {
            Self::SelfMatch(event) => event.tally(),
            Self::Definition(event) => event.tally(),
            Self::Optimized(event) => event.tally(),
            Self::Dfa(event) => event.tally(),
            Self::Z(event) => event.tally(),
            Self::Period(event) => event.tally(),
            Self::BySymbol(_, event) => event.tally(),
            Self::GoodSuffix(event) => event.tally(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// Each method's own `Start` at step 0.
    pub last: BuildEvent,
    pub comparisons: u64,
    pub finished: u64,
}

/// One step of a construction.
pub type BuildMoment = Moment<Progress, BuildEvent>;

#[derive(Clone, Debug)]
pub struct Construction {
    pub pattern: Pattern,
    pub method: Method,
}

impl Construction {
    /// The comparisons of symbols that it takes to build the table of `algorithm`.
    pub fn cost(pattern: &Pattern, algorithm: Algorithm) -> u64 {
        let methods: &[Method] = match algorithm {
            Algorithm::BoyerMoore => return pattern.tables().shifts.comparisons,
            Algorithm::Naive | Algorithm::Dfa | Algorithm::RabinKarp => &[],
            Algorithm::BadCharacter | Algorithm::Horspool | Algorithm::Sunday => &[],
            Algorithm::Kmp | Algorithm::Slide => &[Method::SelfMatch],
            Algorithm::Optimized => &[Method::SelfMatch, Method::Optimized],
            Algorithm::Z => &[Method::Z],
        };
        let end = |&method| Self { pattern: pattern.clone(), method }.moments().last();
        methods.iter().filter_map(end).map(|end| end.state.comparisons).sum()
    }
}

impl Machine for Construction {
    type State = Progress;
    type Event = BuildEvent;
    type Record = ();

    fn start(&self) -> Progress {
        let last = match self.method {
            Method::SelfMatch => BuildEvent::SelfMatch(self_match::Event::Start),
            Method::Definition => BuildEvent::Definition(definition::Event::Start),
            Method::Optimized => BuildEvent::Optimized(optimized::Event::Start),
            Method::Dfa => BuildEvent::Dfa(automaton::Event::Start),
            Method::Z => BuildEvent::Z(z::Event::Start),
            Method::Period => BuildEvent::Period(period::Event::Start),
            Method::Shifts(ShiftTable::BySymbol(table)) => {
                BuildEvent::BySymbol(table, symbol_table::Event::Start)
            }
            Method::Shifts(ShiftTable::GoodSuffix) => {
                BuildEvent::GoodSuffix(good_suffix::Event::Start)
            }
        };
        Progress { last, comparisons: 0, finished: 0 }
    }

    fn step(&self, progress: &mut Progress) -> Option<BuildEvent> {
        let p = &self.pattern;
        progress.last = match progress.last {
            BuildEvent::SelfMatch(event) => BuildEvent::SelfMatch(event.next(p)?),
            BuildEvent::Definition(event) => BuildEvent::Definition(event.next(p)?),
            BuildEvent::Optimized(event) => BuildEvent::Optimized(event.next(p)?),
            BuildEvent::Dfa(event) => BuildEvent::Dfa(event.next(p)?),
            BuildEvent::Z(event) => BuildEvent::Z(event.next(p)?),
            BuildEvent::Period(event) => BuildEvent::Period(event.next()?),
            BuildEvent::BySymbol(table, event) => {
                BuildEvent::BySymbol(table, event.next(table, p.len())?)
            }
            BuildEvent::GoodSuffix(event) => BuildEvent::GoodSuffix(event.next(p)?),
        };
        match progress.last.tally() {
            Tally::Compares => progress.comparisons += 1,
            Tally::Finishes => progress.finished += 1,
            Tally::Neither => {}
        }
        Some(progress.last)
    }
}
