//! Makes inputs that are worth solving.
//!
//! A seed must give the same inputs on every platform and in every release. ChaCha's stream is
//! fixed, and every draw from it is made here. Changing the order of the draws changes every
//! worksheet.

use std::collections::HashSet;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

use crate::engine::{Algorithm, Event, Find, Input, Machine, Named, Pattern, Rules, Search, Text};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// A jump keeps a border.
    Easy,
    /// Also, j falls back twice in a row, and nextval saves comparisons.
    #[default]
    Medium,
    /// Also, the pattern is longer, and building its table falls back twice in a row.
    Hard,
}

impl Named for Level {
    const ALL: &'static [Self] = &[Self::Easy, Self::Medium, Self::Hard];

    fn name(self) -> &'static str {
        match self {
            Self::Easy => "1",
            Self::Medium => "2",
            Self::Hard => "3",
        }
    }

    fn alias(self) -> Option<&'static str> {
        Some(match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
        })
    }
}

impl Level {
    fn shortest_pattern(self) -> usize {
        match self {
            Self::Easy => 5,
            Self::Medium => 6,
            Self::Hard => 8,
        }
    }
}

/// How many lengths the patterns of one level have.
const PATTERN_LENGTHS: usize = 3;
/// Mostly two letters, so that borders are common.
const LETTERS: [char; 5] = ['a', 'a', 'b', 'b', 'c'];
/// How many proper prefixes of the pattern stand in a text before the pattern itself.
const FALSE_STARTS: usize = 2;
const SHORTEST_FALSE_START: usize = 2;
/// So long a text still fits the smallest screen.
const LONGEST_TEXT: usize = 22;
const DIGITS: usize = 6;
const PATTERN_DIGITS: usize = 3;

pub struct Generator {
    stream: ChaCha8Rng,
    used: HashSet<String>,
}

impl Generator {
    /// Every level has at least this many patterns.
    pub const MOST: usize = 100;

    pub fn new(seed: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Self { stream: ChaCha8Rng::from_seed(key), used: HashSet::new() }
    }

    /// A seed that is short enough to copy by hand.
    pub fn fresh_seed() -> u64 {
        std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), ()) % 1_000_000
    }

    fn below(&mut self, count: usize) -> usize {
        (self.stream.next_u32() % count as u32) as usize
    }

    fn letter(&mut self) -> char {
        LETTERS[self.below(LETTERS.len())]
    }

    fn pattern(&mut self, level: Level) -> String {
        let m = level.shortest_pattern() + self.below(PATTERN_LENGTHS);
        (0..m).map(|_| self.letter()).collect()
    }

    fn text(&mut self, pattern: &str) -> String {
        let mut text = String::new();
        for _ in 0..FALSE_STARTS {
            let len = SHORTEST_FALSE_START + self.below(pattern.len() - SHORTEST_FALSE_START);
            text.push_str(&pattern[..len]);
            // Two times in three, a stray letter follows.
            if self.below(3) > 0 {
                text.push(self.letter());
            }
        }
        text.push_str(pattern);
        text.push(self.letter());
        text
    }

    /// A text of false starts, stray symbols of `pattern`, and the pattern itself.
    pub fn input_for(&mut self, pattern: &Pattern) -> Input {
        let m = pattern.len();
        let mut indices = Vec::new();
        for _ in 0..FALSE_STARTS {
            indices.extend(0..self.below(m));
            indices.push(self.below(m));
        }
        indices.extend(0..m);
        indices.push(self.below(m));
        let text: String = indices.into_iter().map(|j| pattern.spelling(j)).collect();
        Input::new(Text::new(text).expect("it is a few patterns long"), pattern.clone())
    }

    /// Digits, whose hashes can be worked out by hand.
    pub fn digits(&mut self) -> Input {
        let text: String = (0..DIGITS).map(|_| (1 + self.below(9)).to_string()).collect();
        Input::parse(&text, &text[DIGITS - PATTERN_DIGITS..]).expect("both are short")
    }

    /// An input whose pattern is none of the last [`Self::MOST`].
    pub fn input(&mut self, level: Level) -> Input {
        if self.used.len() == Self::MOST {
            self.used.clear();
        }
        loop {
            let pattern = self.pattern(level);
            let text = self.text(&pattern);
            if let Ok(input) = Input::parse(&text, &pattern)
                && is_worth_solving(&input, level)
                && !self.used.contains(&pattern)
            {
                self.used.insert(pattern);
                return input;
            }
        }
    }
}

fn is_worth_solving(input: &Input, level: Level) -> bool {
    let p = input.pattern();
    let tables = p.tables();
    let m = input.m();
    let search = |algorithm| {
        Search::of(input.clone(), algorithm, Rules { find: Find::First, ..Rules::default() })
    };
    let jumps: Vec<_> =
        search(Algorithm::Kmp).moments().filter_map(|moment| moment.jump()).collect();
    let mismatches = |algorithm| {
        search(algorithm).events().filter(|event| matches!(event, Event::Mismatch { .. })).count()
    };

    let has_border = (1..m).any(|len| tables.border(len) >= 2) && tables.dfa.rows() > 1;
    let keeps_one = jumps.iter().any(|jump| jump.j > 0) && jumps.len() >= 2;
    let has_chain =
        jumps.windows(2).any(|pair| pair[0].from_i == pair[1].from_i && pair[1].from_j > 0);
    let saves = mismatches(Algorithm::Optimized) < mismatches(Algorithm::Kmp);
    let table_has_chain =
        (1..m - 1).any(|j| tables.borders(j).take_while(|&k| k > 0 && p[k] != p[j]).count() >= 2);
    let suits_level = match level {
        Level::Easy => true,
        Level::Medium => has_chain && saves,
        Level::Hard => has_chain && saves && table_has_chain,
    };
    input.n() <= LONGEST_TEXT && has_border && keeps_one && suits_level
}
