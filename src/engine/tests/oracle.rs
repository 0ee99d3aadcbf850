//! The definitions, written out as plainly as possible and sharing no code with the engine.

use crate::engine::{Algorithm, Event, Find, Rules, Stop, TableName};

pub fn chars(string: &str) -> Vec<char> {
    string.chars().collect()
}

/// The lengths of all borders, longest first.
pub fn borders(s: &[char]) -> Vec<usize> {
    (0..s.len()).rev().filter(|&k| s[..k] == s[s.len() - k..]).collect()
}

pub fn next(p: &[char], j: usize) -> i64 {
    borders(&p[..j]).first().map_or(-1, |&k| k as i64)
}

pub fn nextval(p: &[char], j: usize) -> i64 {
    borders(&p[..j]).into_iter().find(|&k| p.get(j) != Some(&p[k])).map_or(-1, |k| k as i64)
}

pub fn z(p: &[char], j: usize) -> i64 {
    let common = p.iter().zip(&p[j..]).take_while(|(a, b)| a == b).count();
    if j == 0 { 0 } else { common as i64 }
}

pub fn dfa(p: &[char], symbol: char, state: usize) -> usize {
    let read = [&p[..state], &[symbol]].concat();
    (0..=p.len()).rev().find(|&k| read.ends_with(&p[..k])).unwrap()
}

pub fn table(p: &[char], name: TableName) -> Vec<i64> {
    let entry = |j| match name {
        TableName::Next => next(p, j),
        TableName::Nextval => nextval(p, j),
        TableName::Next1 => next(p, j) + 1,
        TableName::Nextval1 => nextval(p, j) + 1,
        TableName::Pi => next(p, j + 1),
        TableName::PiMinus1 => next(p, j + 1) - 1,
        TableName::Z => z(p, j),
        TableName::Sp => nextval(p, j + 1).max(0),
    };
    (0..p.len()).map(entry).collect()
}

pub fn matches(t: &[char], p: &[char], rules: Rules) -> Vec<usize> {
    let mut found: Vec<usize> = Vec::new();
    for at in (rules.from..t.len()).filter(|&at| t[at..].starts_with(p)) {
        let counts = found.last().is_none_or(|last| match rules.find {
            Find::All => true,
            Find::First => false,
            Find::Disjoint => last + p.len() <= at,
        });
        found.extend(counts.then_some(at));
    }
    found
}

/// A whole run as one plain loop.
pub fn events(t: &[char], p: &[char], algorithm: Algorithm, rules: Rules) -> Vec<Event> {
    let (n, m) = (t.len(), p.len());
    let (mut i, mut j) = (rules.from, 0);
    let mut events = Vec::new();
    while i < n && (rules.stop == Stop::TextEnd || i - j + m <= n) {
        if t[i] == p[j] {
            events.push(Event::Match { i, j });
            (i, j) = (i + 1, j + 1);
            if j < m {
                continue;
            }
            events.push(Event::Found { at: i - m });
            if rules.find == Find::First {
                break;
            }
        } else {
            events.push(Event::Mismatch { i, j });
        }
        let follow = |k: i64| if k < 0 { (i + 1, 0) } else { (i, k as usize) };
        let (to_i, to_j) = match algorithm {
            _ if j == m && rules.find == Find::Disjoint => (i, 0),
            Algorithm::Naive => (i - j + 1, 0),
            Algorithm::Kmp => follow(next(p, j)),
            Algorithm::Optimized => follow(nextval(p, j)),
            Algorithm::Dfa if j == m => follow(next(p, m)),
            Algorithm::Dfa => (i + 1, dfa(p, t[i], j)),
            Algorithm::Z if j == 0 => (i + 1, 0),
            Algorithm::Z => follow(nextval(p, j).max(0)),
            Algorithm::Slide => ((i as i64 - next(p, j)) as usize, 0),
        };
        events.push(Event::Jump { i: to_i, j: to_j, shift: (to_i - to_j) - (i - j) });
        (i, j) = (to_i, to_j);
    }
    events.push(Event::Done);
    events
}

pub fn comparisons(events: &[Event]) -> u64 {
    let compares = |event: &&Event| matches!(event, Event::Match { .. } | Event::Mismatch { .. });
    events.iter().filter(compares).count() as u64
}
