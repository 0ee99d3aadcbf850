//! The engine against independent truth: the definitions, worked by brute force.

mod case;
mod construction;
mod near_miss;
pub mod oracle;
mod published;
mod race;
mod search;
mod symbols;
mod tables;
mod timeline;
mod window;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Algorithm, Find, Hashing, Input, Named, Rules, Search, Stop};

/// Property tests always draw the same cases.
pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1977);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Every string over `alphabet` with a length in `lengths`.
pub fn strings(alphabet: &str, lengths: std::ops::RangeInclusive<usize>) -> Vec<String> {
    let mut all = Vec::new();
    let mut level = vec![String::new()];
    for length in 0..=*lengths.end() {
        if lengths.contains(&length) {
            all.extend(level.iter().cloned());
        }
        let longer = |s: &String| alphabet.chars().map(|c| format!("{s}{c}")).collect::<Vec<_>>();
        level = level.iter().flat_map(longer).collect();
    }
    all
}

pub fn search(text: &str, pattern: &str, algorithm: Algorithm, rules: Rules) -> Search {
    Search::of(Input::parse(text, pattern).unwrap(), algorithm, rules)
}

pub fn any_named<T: Named + std::fmt::Debug>() -> impl Strategy<Value = T> {
    proptest::sample::select(T::ALL)
}

/// One of the algorithms that go from left to right.
pub fn any_prefix() -> impl Strategy<Value = Algorithm> {
    proptest::sample::select(Algorithm::PREFIX)
}

/// The window searches.
pub const WINDOWS: &[Algorithm] = Algorithm::ALL.split_at(Algorithm::PREFIX.len()).1;

pub fn any_window() -> impl Strategy<Value = Algorithm> {
    proptest::sample::select(WINDOWS)
}

/// A small modulus gives many spurious hits, and a large one tries the arithmetic.
fn any_hashing() -> impl Strategy<Value = Hashing> {
    let number = || proptest::option::of(prop_oneof![3 => 1..8u32, 1 => Hashing::RANGE]);
    (number(), number()).prop_map(|(base, modulus)| Hashing { base, modulus })
}

/// A text, a pattern and rules. Small alphabets give many borders and matches.
pub fn any_case() -> impl Strategy<Value = (String, String, Rules)> {
    let strings = prop_oneof![
        3 => ("[ab]{0,40}", "[ab]{1,7}"),
        3 => ("[abc中]{0,40}", "[ab中]{1,5}"),
        1 => ("[019]{0,40}", "[09]{1,4}"),
    ];
    (strings, any_named::<Find>(), any_named::<Stop>(), 0..6usize, any_hashing()).prop_map(
        |((text, pattern), find, stop, from, hashing)| {
            let from = from.saturating_sub(2).min(text.chars().count());
            (text, pattern, Rules { find, stop, from, hashing })
        },
    )
}
