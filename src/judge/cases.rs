//! The inputs that a program is tried on, besides those that are chosen against known mistakes.
//!
//! All are of small letters. All but the long borders fit an array of 100 characters.

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

use crate::engine::{Find, Pattern};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TestCase {
    pub text: String,
    pub pattern: String,
}

impl TestCase {
    /// Neither may be empty, and both must be ASCII.
    pub fn new(text: impl Into<String>, pattern: impl Into<String>) -> Self {
        Self { text: text.into(), pattern: pattern.into() }
    }

    pub fn parsed_pattern(&self) -> Pattern {
        Pattern::new(&*self.pattern).expect("a test has a short pattern that is not empty")
    }

    pub fn size(&self) -> usize {
        self.text.len() + self.pattern.len()
    }

    /// By the definition, and not by the engine that the student is to learn from.
    pub fn matches(&self, find: Find) -> Vec<i64> {
        let starts = (0..self.text.len()).filter(|&at| self.text[at..].starts_with(&self.pattern));
        let starts: Vec<_> = match find {
            Find::All => starts.collect(),
            Find::First => starts.take(1).collect(),
            Find::Disjoint => self.text.match_indices(&self.pattern).map(|(at, _)| at).collect(),
        };
        starts.into_iter().map(|at| at as i64).collect()
    }
}

const EDGES: [(&str, &str); 22] = [
    ("a", "a"),
    ("b", "a"),
    ("a", "ab"),
    ("ab", "a"),
    ("ab", "b"),
    ("ab", "ab"),
    ("ab", "aa"),
    ("ab", "ba"),
    ("aa", "aaa"),
    ("aaa", "a"),
    ("aab", "ab"),
    ("abc", "abcd"),
    ("abc", "abc"),
    ("abcx", "abc"),
    ("xabc", "abc"),
    ("xbc", "abc"),
    ("xxab", "abc"),
    ("aaaaa", "aa"),
    ("abcabc", "abc"),
    ("abababa", "aba"),
    ("zyzzyzyz", "zyz"),
    ("aaaaaaaaaaaaaaaaaaaaaaaa", "aaa"),
];

/// A match at either end, m = 1, m = n, m > n, and no match.
pub fn edges() -> impl Iterator<Item = TestCase> {
    EDGES.into_iter().map(|(text, pattern)| TestCase::new(text, pattern))
}

/// Just too long for an entry of 7 bits, and for one of 8.
const LONG_BORDERS: [usize; 2] = [128, 256];

/// Pairs of cases of the same lengths. The first needs no border, and the second a long one.
pub fn long_borders() -> [[TestCase; 2]; 2] {
    LONG_BORDERS.map(|border| {
        let run = "a".repeat(border + 1);
        [
            TestCase::new(format!("cb{run}"), format!("b{run}")),
            TestCase::new(format!("a{run}b"), format!("{run}b")),
        ]
    })
}

const SEED: u64 = 1977;
const LONGEST_TEXT: usize = 96;
const LONGEST_PATTERN: usize = 24;
/// Mostly two letters, so that borders are common.
const LETTERS: &[u8] = b"aaabbc";
/// No pattern has it, so that a search starts afresh after it.
const SEPARATOR: u8 = b'x';

/// Makes patterns with long chains of borders, and texts that nearly match them. It always makes
/// the same ones, so that a verdict can be repeated.
pub struct Generator(ChaCha8Rng);

impl Generator {
    pub fn new() -> Self {
        Self(ChaCha8Rng::seed_from_u64(SEED))
    }

    fn below(&mut self, end: usize) -> usize {
        self.0.next_u32() as usize % end
    }

    fn letter(&mut self) -> u8 {
        LETTERS[self.below(LETTERS.len())]
    }

    /// It grows by a letter, or by a prefix of itself, which is a new border.
    fn pattern(&mut self, m: usize) -> Vec<u8> {
        let mut pattern = vec![b'a'];
        while pattern.len() < m {
            if self.below(2) == 0 {
                pattern.push(self.letter());
            } else {
                pattern.extend_from_within(..=self.below(pattern.len()));
            }
        }
        pattern.truncate(m);
        pattern
    }

    /// A start of the pattern, perhaps a letter, and an end of it. That end completes a match if
    /// the search has kept just the rest, so this asks what it has kept after the first two.
    fn question(&mut self, pattern: &[u8]) -> Vec<u8> {
        let m = pattern.len();
        let matched = m - self.below(m).min(self.below(m));
        let mut text = pattern[..matched].to_vec();
        if matched < m || self.below(2) == 0 {
            text.push(self.letter());
        }
        let kept: Vec<_> = (0..m).filter(|&k| text.ends_with(&pattern[..k])).collect();
        let supposed = match self.below(3) {
            0 => kept[kept.len() - 1],
            1 => kept[self.below(kept.len())],
            _ => self.below(matched + 1).min(m - 1),
        };
        [&text, &pattern[supposed..]].concat()
    }

    /// A case with one question, and a pattern of at most 9 symbols.
    pub fn short(&mut self) -> TestCase {
        let m = 2 + self.below(8);
        let pattern = self.pattern(m);
        case(self.question(&pattern), pattern)
    }

    /// As many questions as fit. Where only the first match counts, it comes last.
    pub fn dense(&mut self, find: Find) -> TestCase {
        let m = 3 + self.below(LONGEST_PATTERN - 2).min(self.below(LONGEST_PATTERN - 2));
        let pattern = self.pattern(m);
        let mut questions = Vec::new();
        let mut length = 0;
        loop {
            let question = self.question(&pattern);
            length += question.len() + 1;
            if length > LONGEST_TEXT {
                break;
            }
            questions.push(question);
        }
        if find == Find::First {
            questions.sort_by_key(|question| question.windows(m).any(|part| part == pattern));
        }
        let text = if self.below(2) == 0 { questions.join(&SEPARATOR) } else { questions.concat() };
        case(text, pattern)
    }

    /// A text and a pattern that repeat one short block, each with a flaw.
    pub fn periodic(&mut self) -> TestCase {
        let period = 1 + self.below(5);
        let block = self.pattern(period);
        let m = 2 + self.below(LONGEST_PATTERN / 2);
        let n = m + self.below(LONGEST_TEXT / 2);
        let [text, pattern] = [n, m].map(|length| {
            let mut string: Vec<_> = block.iter().copied().cycle().take(length).collect();
            string[self.below(length)] = self.letter();
            string
        });
        case(text, pattern)
    }
}

fn case(text: Vec<u8>, pattern: Vec<u8>) -> TestCase {
    let spell = |letters: Vec<u8>| String::from_iter(letters.into_iter().map(char::from));
    TestCase::new(spell(text), spell(pattern))
}
