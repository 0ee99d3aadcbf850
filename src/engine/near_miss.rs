//! What a search would find if it were a little less strict.

use std::collections::HashSet;

use super::case::fold;
use super::{Algorithm, Case, Find, Input, Pattern, Rules, Run, Search};

const SINGLE_QUOTES: &str = "‘’‚‛ʼ";
const DOUBLE_QUOTES: &str = "“”„‟";
const LINE_ENDS: [&str; 3] = ["\n", "\r\n", "\r"];

/// How far the full-width forms lie from the ASCII characters that they stand for.
const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;

/// A difference that counts for the search, and that a reader easily overlooks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// Full-width against ASCII characters.
    Width,
    Case,
    /// Curly against straight.
    Quotes,
    /// A line end against a space.
    LineEnds,
    /// A tab, a no-break space or the like against a space.
    OddSpaces,
    /// Spaces at the ends of the pattern.
    OuterSpaces,
}

impl Obstacle {
    const BETWEEN_SYMBOLS: [Self; 5] =
        [Self::Width, Self::Case, Self::Quotes, Self::LineEnds, Self::OddSpaces];

    /// The spelling that `symbol` shares with those that differ from it only in this.
    fn level(self, symbol: String) -> String {
        let is_line_end = LINE_ENDS.contains(&symbol.as_str());
        match self {
            Self::Width => symbol.chars().map(narrow).collect(),
            Self::Case => fold(&symbol),
            Self::Quotes if SINGLE_QUOTES.contains(&symbol) => "'".to_owned(),
            Self::Quotes if DOUBLE_QUOTES.contains(&symbol) => "\"".to_owned(),
            Self::LineEnds if is_line_end => " ".to_owned(),
            Self::OddSpaces if !is_line_end && symbol.trim().is_empty() => " ".to_owned(),
            Self::Quotes | Self::LineEnds | Self::OddSpaces | Self::OuterSpaces => symbol,
        }
    }
}

/// The ASCII character that a full-width form stands for. Any other character stays.
pub fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from((u32::from(character) - FULL_WIDTH_OFFSET) as u8),
        other => other,
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NearMiss {
    /// Never empty, and none of them is needless.
    pub obstacles: Vec<Obstacle>,
    /// How many matches there are.
    pub found: usize,
    /// How many there would be without the obstacles.
    pub possible: usize,
}

impl Input {
    /// What keeps a search under `rules` from finding anything, or from finding more.
    pub(super) fn find_near_miss(&self, rules: Rules) -> Option<NearMiss> {
        let mut obstacles = self.suspects();
        if obstacles.is_empty() {
            return None;
        }
        let found = count_matches(self.clone(), rules);
        if found > 0 {
            if rules.find == Find::First {
                return None;
            }
            // Where they match, the spaces around a word are meant.
            obstacles.retain(|&obstacle| obstacle != Obstacle::OuterSpaces);
        }
        let mut possible = self.count_despite(&obstacles, rules);
        if possible == found {
            return None;
        }
        let wanted = if found == 0 { 1 } else { possible };
        for suspect in obstacles.clone().into_iter().rev() {
            let others = without(&obstacles, suspect);
            let count = if others.is_empty() { found } else { self.count_despite(&others, rules) };
            if count >= wanted {
                obstacles = others;
                possible = count;
            }
        }
        Some(NearMiss { obstacles, found, possible })
    }

    /// The obstacles that these strings have at all. Most have none, and need no further search.
    fn suspects(&self) -> Vec<Obstacle> {
        let all = Obstacle::BETWEEN_SYMBOLS;
        let pattern = self.pattern();
        let wanted: HashSet<_> = pattern.alphabet().map(|p| self.levelled(&p, &all)).collect();
        let lookalikes: Vec<_> = (self.text().alphabet().chain(pattern.alphabet()))
            .filter(|symbol| wanted.contains(&self.levelled(symbol, &all)))
            .collect();
        let tells_some_apart = |&obstacle: &Obstacle| {
            let others = without(&all, obstacle);
            let kinds = lookalikes.iter().map(|symbol| self.levelled(symbol, &others));
            kinds.collect::<HashSet<_>>().len() > wanted.len()
        };
        let mut suspects: Vec<_> = all.into_iter().filter(tells_some_apart).collect();
        if self.trimmed_pattern().is_some() {
            suspects.push(Obstacle::OuterSpaces);
        }
        suspects
    }

    /// `None` if the pattern has no spaces around it, or nothing else.
    fn trimmed_pattern(&self) -> Option<Pattern> {
        let source = self.pattern().source();
        let trimmed = Some(source.trim()).filter(|&trimmed| trimmed != source)?;
        Pattern::new(trimmed).ok()
    }

    fn levelled(&self, symbol: &str, obstacles: &[Obstacle]) -> String {
        let compared = match self.case() {
            Case::Counts => symbol.to_owned(),
            Case::Ignored => fold(symbol),
        };
        obstacles.iter().fold(compared, |symbol, obstacle| obstacle.level(symbol))
    }

    fn count_despite(&self, obstacles: &[Obstacle], rules: Rules) -> usize {
        let trimmed = self.trimmed_pattern().filter(|_| obstacles.contains(&Obstacle::OuterSpaces));
        let pattern = trimmed.as_ref().unwrap_or(self.pattern());
        let level = |symbol: &str| self.levelled(symbol, obstacles);
        count_matches(Self::respelt(self.text(), pattern, level), rules)
    }
}

fn without(obstacles: &[Obstacle], left_out: Obstacle) -> Vec<Obstacle> {
    obstacles.iter().copied().filter(|&obstacle| obstacle != left_out).collect()
}

fn count_matches(input: Input, rules: Rules) -> usize {
    Run::complete(Search::of(input, Algorithm::Kmp, rules)).frontier().matches
}
