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
        let (pattern, rows) = (&self.pattern, self.pattern.tables().dfa.row_symbols());
        let letters =
            if pattern.source().starts_with(char::is_uppercase) { 'X'..='Z' } else { 'x'..='z' };
        let foreign = letters
            .chain('#'..='&')
            .chain('一'..)
            .find(|&c| !pattern.source().contains(c))
            .unwrap_or('?');
        self.text
            .iter()
            .map(|row| {
                row.map_or(foreign.to_string(), |row| pattern.spelling(rows[row]).into_owned())
            })
            .collect()
    }
}

/// `fallbacks` must stay in the pattern and have no loop.
pub fn shortest(pattern: &Pattern, fallbacks: Vec<Option<usize>>) -> Option<Counterexample> {
    let (m, dfa) = (pattern.len(), &pattern.tables().dfa);
    let symbols: Vec<_> = (0..dfa.rows()).map(Some).chain([None]).collect();
    let theirs = transitions(pattern, &fallbacks);
    let number = |(their_state, state): (usize, usize)| their_state * (m + 1) + state;

    let mut came_from = vec![None; (m + 1) * (m + 1)];
    let mut queue = VecDeque::from([(0, 0)]);
    while let Some(pair) = queue.pop_front() {
        for (column, &symbol) in symbols.iter().enumerate() {
            let next = (theirs[pair.0][column], dfa.target(symbol, pair.1));
            if next == (0, 0) || came_from[number(next)].is_some() {
                continue;
            }
            came_from[number(next)] = Some((number(pair) as u32, column as u16));
            if (next.0 == m) != (next.1 == m) {
                let way = std::iter::successors(came_from[number(next)], |&(pair, _)| {
                    came_from[pair as usize]
                });
                let mut text: Vec<_> =
                    way.map(|(_, column)| symbols[usize::from(column)]).collect();
                text.reverse();
                let fault = if next.1 == m { Fault::MissedMatch } else { Fault::FalseMatch };
                return Some(Counterexample { pattern: pattern.clone(), fallbacks, text, fault });
            }
            queue.push_back(next);
        }
    }
    None
}

/// For each state, the state that each symbol leads to. The foreign symbol comes last.
fn transitions(pattern: &Pattern, fallbacks: &[Option<usize>]) -> Vec<Vec<usize>> {
    let (m, dfa) = (pattern.len(), &pattern.tables().dfa);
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
