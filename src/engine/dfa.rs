//! The matching automaton of a pattern. State `j` means that `j` symbols match.

use indexmap::IndexMap;

use super::Symbol;

/// One row per distinct symbol of the pattern, in order of first appearance, and one column per
/// state `0..=m`. Any other symbol leads to state 0.
#[derive(Clone, Debug)]
pub struct Dfa {
    row_symbols: Vec<usize>,
    row_of: Vec<usize>,
    /// Column after column. States fit, since a pattern has at most 1,000 symbols.
    targets: Vec<u16>,
}

impl Dfa {
    /// A mismatch in state `j` acts as it would in the *restart* state, the one that `P[1..j)`
    /// leads to. So column `j` is a copy of that column, except for the symbol that matches.
    pub(super) fn new(p: &[Symbol]) -> Self {
        let mut first_seen = IndexMap::new();
        let row_of: Vec<usize> = (p.iter().enumerate())
            .map(|(j, symbol)| {
                let entry = first_seen.entry(symbol);
                let row = entry.index();
                entry.or_insert(j);
                row
            })
            .collect();
        let rows = first_seen.len();

        let mut targets = vec![0; rows];
        targets[row_of[0]] = 1;
        let mut restart = 0;
        for j in 1..=p.len() {
            targets.extend_from_within(restart * rows..(restart + 1) * rows);
            if let Some(&row) = row_of.get(j) {
                targets[j * rows + row] = j as u16 + 1;
                restart = targets[restart * rows + row].into();
            }
        }
        Self { row_symbols: first_seen.into_values().collect(), row_of, targets }
    }

    /// For each row, the first position in the pattern that holds its symbol.
    pub fn row_symbols(&self) -> &[usize] {
        &self.row_symbols
    }

    pub fn rows(&self) -> usize {
        self.row_symbols.len()
    }

    /// The row of the symbol `P[j]`.
    pub fn row_of(&self, j: usize) -> usize {
        self.row_of[j]
    }

    /// Where the symbol of `row` leads from `state`. `None` stands for any other symbol.
    pub fn target(&self, row: Option<usize>, state: usize) -> usize {
        row.map_or(0, |row| self.targets[state * self.rows() + row].into())
    }
}
