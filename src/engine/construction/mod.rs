//! Five ways to build a table, each a state machine with a file of its own.
//!
//! Their events carry all their variables, so each method is one function from an event to the
//! next. Where one needs an entry that it has already announced, it reads that from the pattern's
//! finished tables instead of keeping a copy, and so the state stays small.

pub mod automaton;
pub mod definition;
pub mod optimized;
pub mod self_match;
pub mod z;

use super::{Algorithm, Machine, Moment, Named, Pattern};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    SelfMatch,
    Definition,
    Optimized,
    Dfa,
    Z,
}

impl Method {
    /// How the table of `algorithm` is built. Naive has none, and gets KMP's.
    pub fn of(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Naive | Algorithm::Kmp | Algorithm::Slide => Self::SelfMatch,
            Algorithm::Optimized => Self::Optimized,
            Algorithm::Dfa => Self::Dfa,
            Algorithm::Z => Self::Z,
        }
    }
}

impl Named for Method {
    const ALL: &'static [Self] =
        &[Self::SelfMatch, Self::Definition, Self::Optimized, Self::Dfa, Self::Z];

    fn name(self) -> &'static str {
        match self {
            Self::SelfMatch => "self-match",
            Self::Definition => "definition",
            Self::Optimized => "optimized",
            Self::Dfa => "dfa",
            Self::Z => "z",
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
pub enum Stroke {
    SelfMatch(self_match::Event),
    Definition(definition::Event),
    Optimized(optimized::Event),
    Dfa(automaton::Event),
    Z(z::Event),
}

/// What an event adds to the counters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Compares,
    /// Finishes an entry, or a column of the DFA.
    Finishes,
    Neither,
}

impl Stroke {
    pub fn effect(self) -> Effect {
        match self {
            Self::SelfMatch(event) => event.effect(),
            Self::Definition(event) => event.effect(),
            Self::Optimized(event) => event.effect(),
            Self::Dfa(event) => event.effect(),
            Self::Z(event) => event.effect(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// Each method's own `Start` at step 0.
    pub last: Stroke,
    pub comparisons: u64,
    pub finished: u64,
}

/// One step of a construction.
pub type BuildMoment = Moment<Progress, Stroke>;

#[derive(Clone, Debug)]
pub struct Construction {
    pub pattern: Pattern,
    pub method: Method,
}

impl Construction {
    /// The comparisons of symbols that it takes to build the table of `algorithm`.
    pub fn cost(pattern: &Pattern, algorithm: Algorithm) -> u64 {
        let methods: &[Method] = match algorithm {
            Algorithm::Naive | Algorithm::Dfa => &[],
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
    type Event = Stroke;
    type Record = ();

    fn start(&self) -> Progress {
        let last = match self.method {
            Method::SelfMatch => Stroke::SelfMatch(self_match::Event::Start),
            Method::Definition => Stroke::Definition(definition::Event::Start),
            Method::Optimized => Stroke::Optimized(optimized::Event::Start),
            Method::Dfa => Stroke::Dfa(automaton::Event::Start),
            Method::Z => Stroke::Z(z::Event::Start),
        };
        Progress { last, comparisons: 0, finished: 0 }
    }

    fn step(&self, progress: &mut Progress) -> Option<Stroke> {
        let p = &self.pattern;
        progress.last = match progress.last {
            Stroke::SelfMatch(event) => Stroke::SelfMatch(event.next(p)?),
            Stroke::Definition(event) => Stroke::Definition(event.next(p)?),
            Stroke::Optimized(event) => Stroke::Optimized(event.next(p)?),
            Stroke::Dfa(event) => Stroke::Dfa(event.next(p)?),
            Stroke::Z(event) => Stroke::Z(event.next(p)?),
        };
        match progress.last.effect() {
            Effect::Compares => progress.comparisons += 1,
            Effect::Finishes => progress.finished += 1,
            Effect::Neither => {}
        }
        Some(progress.last)
    }
}
