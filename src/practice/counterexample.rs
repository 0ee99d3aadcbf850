//! A shortest text on which KMP goes wrong with a wrong table.
//!
//! All that matters of the text so far is the pair of the table's state and the true state. So a
//! breadth-first search over those pairs, at most (m + 1)² of them, finds a shortest text.

use std::collections::VecDeque;

use crate::engine::Pattern;

#[derive(Clone, Debug)]
pub struct Counterexample {
    pub pattern: Pattern,
    /// For `j` in `0..=m`, where the wrong table sends `j`.
    pub fallbacks: Vec<Option<usize>>,
    /// Each symbol as a row of the pattern's DFA; `None` is a symbol that the pattern lacks. It
    /// goes wrong at the last.
    pub text: Vec<Option<usize>>,
    pub fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    MissedMatch,
    FalseMatch,
}

impl Counterexample {
    /// The characters of each symbol of the text.
    pub fn spellings(&self) -> Vec<String> {
        let row_symbols = self.pattern.tables().dfa.row_symbols();
        let foreign = foreign_symbol(self.pattern.source());
        let spell = |row: &Option<usize>| match *row {
            Some(row) => self.pattern.spelling(row_symbols[row]).into_owned(),
            None => foreign.to_string(),
        };
        self.text.iter().map(spell).collect()
    }
}

/// A character that `pattern` lacks: if possible a letter, in the case of its first.
fn foreign_symbol(pattern: &str) -> char {
    let letters = if pattern.starts_with(char::is_uppercase) { 'X'..='Z' } else { 'x'..='z' };
    let mut candidates = letters.chain('#'..='&').chain('一'..);
    // Case may be ignored.
    candidates.find(|c| !pattern.chars().any(|own| own.eq_ignore_ascii_case(c))).unwrap_or('?')
}

/// How many symbols are matched after some text: by the wrong table, and in truth.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Matched {
    claimed: usize,
    truly: usize,
}

/// How a pair of states was first reached. It is small, since there may be a million.
#[derive(Clone, Copy)]
struct Arrival {
    /// The number of the pair before.
    from: u32,
    /// The index of the symbol that was read there.
    symbol: u16,
}

/// `fallbacks` must stay in the pattern and have no loop.
pub fn shortest(pattern: &Pattern, fallbacks: Vec<Option<usize>>) -> Option<Counterexample> {
    let m = pattern.len();
    let dfa = &pattern.tables().dfa;
    let symbols: Vec<_> = (0..dfa.rows()).map(Some).chain([None]).collect();
    let claims = transitions(pattern, &fallbacks);
    let number = |pair: Matched| pair.claimed * (m + 1) + pair.truly;

    let start = Matched::default();
    let mut arrivals = vec![None; (m + 1) * (m + 1)];
    let mut queue = VecDeque::from([start]);
    while let Some(pair) = queue.pop_front() {
        for (index, &symbol) in symbols.iter().enumerate() {
            let claimed = claims[pair.claimed][index];
            let truly = dfa.target(symbol, pair.truly);
            let next = Matched { claimed, truly };
            if next == start || arrivals[number(next)].is_some() {
                continue;
            }
            arrivals[number(next)] =
                Some(Arrival { from: number(pair) as u32, symbol: index as u16 });
            if (claimed == m) != (truly == m) {
                let text = text_to(number(next), &arrivals, &symbols);
                let fault = if truly == m { Fault::MissedMatch } else { Fault::FalseMatch };
                return Some(Counterexample { pattern: pattern.clone(), fallbacks, text, fault });
            }
            queue.push_back(next);
        }
    }
    None
}

/// The symbols that lead from the start to the pair numbered `end`.
fn text_to(
    end: usize,
    arrivals: &[Option<Arrival>],
    symbols: &[Option<usize>],
) -> Vec<Option<usize>> {
    let mut text = Vec::new();
    let mut pair = end;
    while let Some(arrival) = arrivals[pair] {
        text.push(symbols[usize::from(arrival.symbol)]);
        pair = arrival.from as usize;
    }
    text.reverse();
    text
}

/// For each state, the state that each symbol leads to. The foreign symbol comes last.
fn transitions(pattern: &Pattern, fallbacks: &[Option<usize>]) -> Vec<Vec<usize>> {
    let m = pattern.len();
    let dfa = &pattern.tables().dfa;
    let row = |state: usize| {
        let mut targets = vec![0; dfa.rows() + 1];
        let tried = std::iter::successors(Some(state), |&j| fallbacks[j]).filter(|&j| j < m);
        for j in tried {
            if targets[dfa.row_of(j)] == 0 {
                targets[dfa.row_of(j)] = j + 1;
            }
        }
        targets
    };
    (0..=m).map(row).collect()
}
