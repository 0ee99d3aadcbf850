//! The choices that decide how a search runs.

use super::{Hashing, Window};

/// A closed set of values that people choose by name, in flags and in files.
pub trait Named: Copy + PartialEq + Send + Sync + 'static {
    /// Every value, in the order in which they are offered.
    const ALL: &'static [Self];

    fn name(self) -> &'static str;

    /// A second name that is accepted but never printed.
    fn alias(self) -> Option<&'static str> {
        None
    }

    /// Every such name, for a value that has several.
    fn aliases(self) -> Vec<&'static str> {
        self.alias().into_iter().collect()
    }

    /// The value called `name`, ignoring case.
    fn named(name: &str) -> Option<Self> {
        let is_it = |known: &str| known.eq_ignore_ascii_case(name);
        Self::ALL.iter().copied().find(|v| is_it(v.name()) || v.aliases().into_iter().any(is_it))
    }

    fn index(self) -> usize {
        Self::ALL.iter().take_while(|&&value| value != self).count()
    }

    /// The value after this one, wrapping around.
    fn cycled(self) -> Self {
        Self::ALL[(self.index() + 1) % Self::ALL.len()]
    }
}

/// The searches. The first six go from left to right, and differ only in where a jump from `(i, j)`
/// leads. The others try one window of the text after another, and keep nothing between them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// To `(i - j + 1, 0)`: the pattern slides by one, and `i` moves back.
    Naive,
    /// To `(i, next[j])`: `i` never moves back.
    #[default]
    Kmp,
    /// To `(i, nextval[j])`: skips comparisons that are bound to fail.
    Optimized,
    /// To `(i + 1, dfa[T[i]][j])`: each text symbol is read once.
    Dfa,
    /// To `(i, sp[j - 1])`, with a table made by the Z algorithm.
    Z,
    /// To `(i - next[j], 0)`: KMP's shift, but the border is compared again.
    Slide,
    /// From the right; slides by the longer of the bad-character and the good-suffix shift.
    BoyerMoore,
    /// From the right; brings the failed text symbol over its last place in the pattern.
    BadCharacter,
    /// From the right; the last symbol of the window gives the shift.
    Horspool,
    /// From the left; the symbol after the window gives the shift.
    Sunday,
    /// Compares only the windows that have the pattern's hash.
    RabinKarp,
}

impl Algorithm {
    /// Those that read the text from left to right, and compare every symbol.
    pub(crate) const PREFIX: &[Self] = Self::ALL.split_at(6).0;

    /// Those that are offered without being asked for.
    pub(crate) const MAIN: [Self; 3] = [Self::Naive, Self::Kmp, Self::Optimized];

    /// `None` for one of [`Self::PREFIX`].
    #[inline]
    pub(crate) fn window(self) -> Option<Window> {
        match self {
            Self::Naive | Self::Kmp | Self::Optimized | Self::Dfa | Self::Z | Self::Slide => None,
            Self::BoyerMoore => Some(Window::BoyerMoore),
            Self::BadCharacter => Some(Window::BadCharacter),
            Self::Horspool => Some(Window::Horspool),
            Self::Sunday => Some(Window::Sunday),
            Self::RabinKarp => Some(Window::RabinKarp),
        }
    }

    /// Whether i can return to text that it has left.
    pub(crate) fn moves_back(self) -> bool {
        match self {
            Self::Kmp | Self::Optimized | Self::Dfa | Self::Z => false,
            Self::Naive | Self::Slide | Self::BoyerMoore | Self::BadCharacter => true,
            Self::Horspool | Self::Sunday | Self::RabinKarp => true,
        }
    }
}

impl Named for Algorithm {
    const ALL: &'static [Self] = &[
        Self::Naive,
        Self::Kmp,
        Self::Optimized,
        Self::Dfa,
        Self::Z,
        Self::Slide,
        Self::BoyerMoore,
        Self::BadCharacter,
        Self::Horspool,
        Self::Sunday,
        Self::RabinKarp,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Naive => "naive",
            Self::Kmp => "kmp",
            Self::Optimized => "optimized",
            Self::Dfa => "dfa",
            Self::Z => "z",
            Self::Slide => "slide",
            Self::BoyerMoore => "boyer-moore",
            Self::BadCharacter => "bad-character",
            Self::Horspool => "horspool",
            Self::Sunday => "sunday",
            Self::RabinKarp => "rabin-karp",
        }
    }

    fn aliases(self) -> Vec<&'static str> {
        match self {
            Self::Naive => vec!["bf", "brute-force"],
            Self::Optimized => vec!["nextval"],
            Self::BoyerMoore => vec!["bm"],
            Self::RabinKarp => vec!["rk"],
            _ => Vec::new(),
        }
    }
}

/// How many matches a search looks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Find {
    /// Every match, overlapping ones included.
    #[default]
    All,
    /// Only the first.
    First,
    /// Matches that do not overlap: after each, the pattern slides by its whole length.
    Disjoint,
}

impl Named for Find {
    const ALL: &'static [Self] = &[Self::All, Self::First, Self::Disjoint];

    fn name(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::First => "first",
            Self::Disjoint => "disjoint",
        }
    }
}

/// When a search gives up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stop {
    /// When `i` reaches the end of the text.
    #[default]
    TextEnd,
    /// Also as soon as the pattern sticks out past the end of the text.
    NoRoom,
}

impl Named for Stop {
    const ALL: &'static [Self] = &[Self::TextEnd, Self::NoRoom];

    fn name(self) -> &'static str {
        match self {
            Self::TextEnd => "text-end",
            Self::NoRoom => "no-room",
        }
    }
}

/// The settings on which courses differ, and with them the comparison counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    pub find: Find,
    pub stop: Stop,
    /// Where in the text the search starts; at most `n`.
    pub from: usize,
    pub hashing: Hashing,
}

impl Rules {
    /// Whether a search makes the same steps under both, until it ends under one.
    pub fn lead_the_same_way(self, other: Self) -> bool {
        (self.find == Find::Disjoint) == (other.find == Find::Disjoint)
            && self.from == other.from
            && self.hashing == other.hashing
    }
}
