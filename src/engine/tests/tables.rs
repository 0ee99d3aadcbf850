use proptest::prelude::*;

use super::{oracle, seeded, strings};
use crate::engine::{Named, Pattern, SymbolTable, TableName};

fn check(source: &str) {
    let pattern = Pattern::new(source).unwrap();
    let p = oracle::chars(source);
    let tables = pattern.tables();
    for &name in TableName::ALL {
        assert_eq!(tables.values(name), oracle::table(&p, name), "{name:?} of {source}");
    }
    assert_eq!(tables.after_match() as i64, oracle::next(&p, p.len()));
    assert_eq!(tables.period(), oracle::period(&p));
    let good_suffix: Vec<_> = (0..p.len()).map(|j| oracle::good_suffix(&p, j)).collect();
    assert_eq!(tables.shifts.good_suffix, good_suffix, "{source}");
    let rows = p.iter().enumerate().map(|(j, &symbol)| (Some(tables.dfa.row_of(j)), symbol));
    for (row, symbol) in rows.chain([(None, '?')]) {
        let entry = |table| tables.shifts.entry(table, row);
        assert_eq!(entry(SymbolTable::Last), oracle::last(&p, symbol));
        assert_eq!(entry(SymbolTable::Horspool), oracle::horspool(&p, symbol));
        assert_eq!(entry(SymbolTable::Sunday), oracle::sunday(&p, symbol));
    }
    for state in 0..=p.len() {
        assert_eq!(tables.borders(state).collect::<Vec<_>>(), oracle::borders(&p[..state]));
        assert_eq!(tables.dfa.target(None, state), oracle::dfa(&p, '?', state));
        for (j, &symbol) in p.iter().enumerate() {
            let row = Some(tables.dfa.row_of(j));
            assert_eq!(tables.dfa.target(row, state), oracle::dfa(&p, symbol, state), "{source}");
        }
    }
}

#[test]
fn every_short_pattern_has_the_tables_of_the_definitions() {
    for pattern in strings("ab", 1..=10).iter().chain(&strings("abc", 1..=6)) {
        check(pattern);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn longer_patterns_have_them_too(pattern in "(a|ab|aab|中){1,16}") {
        check(&pattern);
    }
}
