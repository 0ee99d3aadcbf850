//! Tables, matches and comparison counts as printed in tutorials, course notes and exam answers.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::search;
use crate::engine::{Algorithm, Find, Machine, Named, Pattern, Rules, Run, Stop, TableName};

#[derive(Debug, Deserialize)]
#[serde(untagged)]
enum Case {
    Table {
        pattern: String,
        table: String,
        expected: Vec<i64>,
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
        stop: String,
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
    assert_eq!(lines.len(), 66);
    for line in lines {
        match serde_json::from_str(line).unwrap() {
            Case::Table { pattern, table, expected } => {
                let name = TableName::named(&table).unwrap();
                let pattern = Pattern::new(pattern).unwrap();
                assert_eq!(pattern.tables().values(name), expected, "{line}");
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
                    assert_eq!(run.record().iter().collect::<Vec<_>>(), matches, "{line}");
                }
            }
            Case::Count { text, pattern, algorithm, find, stop, comparisons } => {
                let find = Find::named(&find).unwrap();
                let stop = Stop::named(&stop).unwrap();
                let algorithm = Algorithm::named(&algorithm).unwrap();
                let search = search(&text, &pattern, algorithm, Rules { find, stop, from: 0 });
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
