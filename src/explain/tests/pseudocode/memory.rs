//! The variables and tables that a listing or a sentence refers to, as its reader numbers them.

use std::collections::BTreeMap;

use super::syntax::Expression;
use crate::engine::tests::oracle;
use crate::engine::{Algorithm, Hashing, TableName};
use crate::explain::Notation;

/// Entries by their indices. A variable has one entry, with no index. A symbol is its code point.
pub type Table = BTreeMap<Vec<i64>, i64>;

#[derive(Clone, Debug, Default)]
pub struct Memory {
    pub tables: BTreeMap<String, Table>,
    /// The index of the first symbol.
    pub base: i64,
    pub alphabet: Vec<char>,
}

impl Memory {
    /// The two strings and their lengths.
    pub fn of_strings(notation: Notation, t: &[char], p: &[char]) -> Self {
        let base = match notation {
            Notation::Next | Notation::Pi => 0,
            Notation::Next1 | Notation::Pi1 => 1,
        };
        let mut alphabet = [t, p].concat();
        alphabet.sort_unstable();
        alphabet.dedup();
        let mut memory = Self { tables: BTreeMap::new(), base, alphabet };
        memory.set_row("T", t.iter().map(|&symbol| symbol as i64));
        memory.set_row("P", p.iter().map(|&symbol| symbol as i64));
        memory.set("n", &[], t.len() as i64);
        memory.set("m", &[], p.len() as i64);
        memory
    }

    /// The strings, and every table of the pattern by its definition.
    pub fn with_tables(notation: Notation, t: &[char], p: &[char]) -> Self {
        let mut memory = Self::of_strings(notation, t, p);
        let base = memory.base;
        let states = 0..=p.len();
        memory.set_row("next", states.clone().map(|j| oracle::next(p, j) + base));
        memory.set_row("nextval", states.clone().map(|j| oracle::nextval(p, j) + base));
        memory.set_row("pi", oracle::table(p, TableName::Pi));
        memory.set_row("z", oracle::table(p, TableName::Z));
        memory.set_row("sp", oracle::table(p, TableName::Sp));
        for symbol in memory.alphabet.clone() {
            for state in states.clone() {
                let target = oracle::dfa(p, symbol, state) as i64;
                memory.set("dfa", &[symbol as i64, state as i64 + base], target + base);
            }
        }
        memory.set("restart", &[], oracle::next(p, p.len()) + base);
        memory
    }

    /// Adds what the window search `algorithm` looks up.
    pub fn add_shifts(&mut self, algorithm: Algorithm, p: &[char]) {
        let shift = if algorithm == Algorithm::Sunday { oracle::sunday } else { oracle::horspool };
        for symbol in self.alphabet.clone() {
            self.set("last", &[symbol as i64], oracle::last(p, symbol) + self.base);
            self.set("shift", &[symbol as i64], shift(p, symbol));
        }
        self.set_row("good", (0..p.len()).map(|j| oracle::good_suffix(p, j) as i64));
        self.set("period", &[], oracle::period(p) as i64);
    }

    /// Adds the hash of the pattern, and of each window by how far the pattern has slid.
    pub fn add_hashes(&mut self, t: &[char], p: &[char], hashing: Hashing) {
        self.set("hashP", &[], oracle::hash(t, p, p, hashing) as i64);
        for (s, window) in (0..).zip(t.windows(p.len())) {
            self.set("hash", &[s], oracle::hash(t, p, window, hashing) as i64);
        }
    }

    pub fn set(&mut self, name: &str, indices: &[i64], value: i64) {
        self.tables.entry(name.to_owned()).or_default().insert(indices.to_vec(), value);
    }

    /// Sets a variable to a position that is given from 0.
    pub fn set_position(&mut self, name: &str, index: usize) {
        self.set(name, &[], index as i64 + self.base);
    }

    pub fn set_row(&mut self, name: &str, values: impl IntoIterator<Item = i64>) {
        let row = (self.base..).map(|index| vec![index]).zip(values).collect();
        self.tables.insert(name.to_owned(), row);
    }

    pub fn get(&self, name: &str, indices: &[i64]) -> i64 {
        let entry = self.tables.get(name).and_then(|table| table.get(indices));
        *entry.unwrap_or_else(|| panic!("there is no {name}{indices:?}"))
    }

    /// True is 1. The index, from 0, of each symbol of T or P that is read is added to `reads`.
    pub fn evaluate(&self, expression: &Expression, reads: &mut Vec<i64>) -> i64 {
        match expression {
            Expression::Number(number) => *number,
            Expression::EverySymbol => self.get("*", &[]),
            // The frame of the listing says what c stands for.
            Expression::Place(name, _) if name == "c" => {
                self.get("T", &[self.get("s", &[]) + self.get("j", &[])])
            }
            Expression::Place(name, indices) => {
                let indices = self.evaluate_all(indices, reads);
                if name == "T" || name == "P" {
                    reads.push(indices[0] - self.base);
                }
                self.get(name, &indices)
            }
            Expression::Binary(left, operator, right) => {
                let left = self.evaluate(left, reads);
                match (*operator, left) {
                    ("or", 1) | ("and", 0) => left,
                    _ => apply(left, operator, self.evaluate(right, reads)),
                }
            }
        }
    }

    pub fn evaluate_all(&self, expressions: &[Expression], reads: &mut Vec<i64>) -> Vec<i64> {
        expressions.iter().map(|expression| self.evaluate(expression, reads)).collect()
    }
}

fn apply(left: i64, operator: &str, right: i64) -> i64 {
    match operator {
        "+" => left + right,
        "-" => left - right,
        "min" => left.min(right),
        "max" => left.max(right),
        "×" => left * right,
        "/" => left / right,
        "mod" => left.rem_euclid(right),
        "or" | "and" => right,
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "<" => (left < right).into(),
        "<=" => (left <= right).into(),
        ">" => (left > right).into(),
        ">=" => (left >= right).into(),
        _ => panic!("unknown operator {operator}"),
    }
}
