//! Tables, matches and comparison counts as printed in tutorials, course notes and exam answers.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::search;
use crate::engine::*;

#[derive(Debug, Deserialize)]
#[serde(untagged)]
enum Case {
    Table {
        pattern: String,
        table: String,
        expected: Vec<i64>,
    },
    BySymbol {
        pattern: String,
        table: String,
        expected: BTreeMap<char, i64>,
    },
    Spurious {
        text: String,
        pattern: String,
        modulus: u32,
        spurious: u32,
    },
    Dfa {
        pattern: String,
        expected: BTreeMap<String, Vec<usize>>,
    },
    Matches {
        text: String,
        pattern: String,
        find: String,
        matches: Vec<u32>,
    },
    Count {
        text: String,
        pattern: String,
        algorithm: String,
        find: String,
        stop: Option<String>,
        comparisons: u64,
    },
    Passes {
        text: String,
        pattern: String,
        algorithm: String,
        find: String,
        passes_at: Vec<usize>,
    },
}

#[test]
fn published_values_are_reproduced() {
    let lines: Vec<_> = include_str!("../../../tests/data/published.jsonl").lines().collect();
    assert_eq!(lines.len(), 74);
    for line in lines {
        match serde_json::from_str(line).unwrap() {
            Case::Table { pattern, table, expected } => {
                let name = TableName::named(&table).unwrap();
                let pattern = Pattern::new(pattern).unwrap();
                assert_eq!(pattern.tables().values(name), expected, "{line}");
            }
            Case::BySymbol { pattern, table, expected } => {
                let Some(ShiftTable::BySymbol(table)) = ShiftTable::named(&table) else {
                    panic!("{line}");
                };
                let parsed = Pattern::new(&pattern).unwrap();
                let tables = parsed.tables();
                let entry = |j| tables.shifts.entry(table, Some(tables.dfa.row_of(j)));
                let entries = pattern.chars().enumerate().map(|(j, symbol)| (symbol, entry(j)));
                assert_eq!(entries.collect::<BTreeMap<_, _>>(), expected, "{line}");
            }
            Case::Spurious { text, pattern, modulus, spurious } => {
                let hashing = Hashing { base: None, modulus: Some(modulus) };
                let rules = Rules { hashing, ..Rules::default() };
                let run = Run::complete(search(&text, &pattern, Algorithm::RabinKarp, rules));
                assert_eq!(run.frontier().spurious, spurious, "{line}");
            }
            Case::Dfa { pattern, expected } => {
                let pattern = Pattern::new(pattern).unwrap();
                let dfa = &pattern.tables().dfa;
                assert_eq!(dfa.rows(), expected.len());
                for (row, &j) in dfa.row_symbols().iter().enumerate() {
                    let states = expected[&*pattern.spelling(j)].iter().enumerate();
                    for (state, &target) in states {
                        assert_eq!(dfa.target(Some(row), state), target, "{line}");
                    }
                }
            }
            Case::Matches { text, pattern, find, matches } => {
                let rules = Rules { find: Find::named(&find).unwrap(), ..Rules::default() };
                for &algorithm in Algorithm::ALL {
                    let run = Run::complete(search(&text, &pattern, algorithm, rules));
                    assert_eq!(run.record().matches.iter().collect::<Vec<_>>(), matches, "{line}");
                }
            }
            Case::Count { text, pattern, algorithm, find, stop, comparisons } => {
                let find = Find::named(&find).unwrap();
                let stop = stop.map_or(Stop::default(), |stop| Stop::named(&stop).unwrap());
                let algorithm = Algorithm::named(&algorithm).unwrap();
                let search =
                    search(&text, &pattern, algorithm, Rules { find, stop, ..Rules::default() });
                assert_eq!(Run::complete(search).frontier().comparisons, comparisons, "{line}");
            }
            Case::Passes { text, pattern, algorithm, find, passes_at } => {
                let rules = Rules { find: Find::named(&find).unwrap(), ..Rules::default() };
                let algorithm = Algorithm::named(&algorithm).unwrap();
                let run = Run::complete(search(&text, &pattern, algorithm, rules));
                let compared = run.machine().moments().filter_map(|moment| moment.compared());
                let mut offsets: Vec<_> = compared.map(|(i, j)| i - j).collect();
                offsets.dedup();
                assert_eq!(offsets, passes_at, "{line}");
                assert_eq!(run.frontier().passes(), passes_at.len() as u64, "{line}");
            }
        }
    }
}
