//! The listings, run exactly as they are shown, on tables that are made from the definitions.

mod interpreter;
pub mod memory;
pub mod syntax;

use self::interpreter::{Interpreter, Operation};
use self::memory::Memory;
use super::{Case, cases, construct, voice};
use crate::engine::tests::oracle::chars;
use crate::engine::tests::{search, strings};
use crate::engine::{
    Algorithm, Event, Find, Machine, Method, Named, Pattern, Rules, Search, SearchMoment,
    ShiftTable, Stop, SymbolTable,
};
use crate::explain::{Lang, Notation, code, construction};

fn operation(event: Event) -> Option<Operation> {
    match event {
        Event::Match { i, j } | Event::Mismatch { i, j } => {
            Some(Operation::Compares { i: i as i64, j: j as i64 })
        }
        Event::Found { at } => Some(Operation::Reports { at: at as i64 }),
        Event::Jump { .. } | Event::Hash { .. } | Event::Done => None,
    }
}

/// Runs the listing of every algorithm, notation and rule on each of `cases`, whose own rules give
/// only the start.
fn run_searches(cases: &[Case], check: impl Fn(Notation, &Search, &Interpreter, &str)) {
    for &notation in Notation::ALL {
        let memory = |case: &Case| {
            let mut memory =
                Memory::with_tables(notation, &chars(&case.text), &chars(&case.pattern));
            memory.set_position("i", case.rules.from);
            memory.set_position("j", 0);
            memory.set("s", &[], case.rules.from as i64);
            memory.add_hashes(&chars(&case.text), &chars(&case.pattern), case.rules.hashing);
            memory
        };
        let memories: Vec<_> = cases.iter().map(memory).collect();
        for (algorithm, find, stop) in variants() {
            for (case, memory) in cases.iter().zip(&memories) {
                let rules = Rules { find, stop, ..case.rules };
                let search = search(&case.text, &case.pattern, algorithm, rules);
                let program = syntax::parse(&code::search(notation, &search, &search.opening()));
                let context = format!("{algorithm:?}, {notation:?}, {:?}", case.under(rules));
                let mut memory = memory.clone();
                if algorithm.window().is_some() {
                    memory.add_shifts(algorithm, &chars(&case.pattern));
                }
                check(notation, &search, &Interpreter::run(&program, memory), &context);
            }
        }
    }
}

fn variants() -> Vec<(Algorithm, Find, Stop)> {
    let mut variants = Vec::new();
    for &algorithm in Algorithm::ALL {
        for &find in Find::ALL {
            let stops = if algorithm.window().is_some() { &[Stop::TextEnd] } else { Stop::ALL };
            variants.extend(stops.iter().map(|&stop| (algorithm, find, stop)));
        }
    }
    variants
}

#[test]
fn a_search_listing_compares_and_reports_what_the_engine_does() {
    run_searches(&cases(16), |_, search, interpreter, context| {
        let shown: Vec<_> =
            interpreter.observations.iter().map(|observation| observation.operation).collect();
        let events: Vec<_> = search.events().filter_map(operation).collect();
        assert_eq!(shown, events, "{context}");
    });
}

#[test]
fn the_current_line_is_one_that_does_the_step() {
    let cases = [Case::new("xabacaabababx", "abab")];
    run_searches(&cases, |notation, search, interpreter, context| {
        let current = |moment: &SearchMoment| -> Vec<usize> {
            let lines = code::search(notation, search, moment).lines;
            (0..lines.len()).filter(|&number| lines[number].current).collect()
        };
        let mut observations = interpreter.observations.iter();
        let mut latest = None;
        for moment in search.moments() {
            let current = current(&moment);
            let context = format!("{context}, step {}, lines {current:?}", moment.step);
            if moment.event.and_then(operation).is_some() {
                latest = observations.next();
                assert!(current.contains(&latest.unwrap().line), "{context}");
            } else if moment.jump().is_some() && search.ending(&moment.state).is_none() {
                // The last jump is left out: a listing may end with j still before the pattern.
                // Rabin-Karp may slide before it has compared anything.
                let Some(latest) = latest else { continue };
                let assigning = &latest.then_assigns_on;
                assert!(current.iter().any(|line| assigning.contains(line)), "{context}");
            }
        }
    });
}

/// The tables that a method's listing starts with, and those that it makes. None for a method
/// whose listing is prose.
fn tables_of(method: Method, notation: Notation) -> Option<[&'static [&'static str]; 2]> {
    match (method, notation) {
        (Method::Definition | Method::Shifts(ShiftTable::GoodSuffix), _) => None,
        (Method::Period, _) => Some([&["next", "pi"], &["period", "blocks"]]),
        (Method::Shifts(ShiftTable::BySymbol(SymbolTable::Last)), _) => Some([&[], &["last"]]),
        (Method::Shifts(ShiftTable::BySymbol(_)), _) => Some([&[], &["shift"]]),
        (Method::SelfMatch, Notation::Next | Notation::Next1) => Some([&[], &["next"]]),
        (Method::SelfMatch, Notation::Pi | Notation::Pi1) => Some([&[], &["pi"]]),
        (Method::Optimized, _) => Some([&["next"], &["nextval"]]),
        (Method::Dfa, _) => Some([&[], &["dfa", "restart"]]),
        (Method::Z, _) => Some([&[], &["z", "sp"]]),
    }
}

#[test]
fn a_construction_listing_makes_the_table_of_the_definition() {
    let mut patterns = strings("ab", 1..=4);
    patterns.extend(["aabaaab", "abacabab", "aabaabaaa", "abcabd"].map(String::from));
    let any_pattern = Pattern::new("ab").unwrap();
    for &notation in Notation::ALL {
        for &method in Method::ALL {
            let Some([given, made]) = tables_of(method, notation) else { continue };
            let start = construct(&any_pattern, method)[0];
            let listing = construction::code(voice(Lang::En, notation), &any_pattern, &start);
            let program = syntax::parse(&listing);
            for pattern in &patterns {
                let p = chars(pattern);
                let mut truth = Memory::with_tables(notation, &['?'], &p);
                let is_sundays = method == Method::of(Algorithm::Sunday);
                truth.add_shifts(
                    if is_sundays { Algorithm::Sunday } else { Algorithm::Horspool },
                    &p,
                );
                let repeats = |&times: &usize| p[..p.len() / times].repeat(times) == p;
                truth.set("blocks", &[], (1..=p.len()).rfind(repeats).unwrap() as i64);
                let mut memory = Memory::of_strings(notation, &['?'], &p);
                for &name in given {
                    memory.tables.insert(name.to_owned(), truth.tables[name].clone());
                }
                let result = Interpreter::run(&program, memory).memory;
                for &name in made {
                    let context = format!("{name} of {pattern}, {notation:?}");
                    assert_eq!(result.tables[name], truth.tables[name], "{context}");
                }
            }
        }
    }
}
