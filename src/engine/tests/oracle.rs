//! The definitions, written out as plainly as possible and sharing no code with the engine.

use crate::engine::{Algorithm, Event, Find, Hashing, Rules, Stop, TableName};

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
    if algorithm.window().is_some() {
        return window_events(t, p, algorithm, rules);
    }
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
            _ => unreachable!(),
        };
        events.push(Event::Jump { i: to_i, j: to_j, shift: (to_i - to_j) - (i - j) });
        (i, j) = (to_i, to_j);
    }
    events.push(Event::Done);
    events
}

pub fn period(p: &[char]) -> usize {
    (1..=p.len()).find(|&d| p[d..] == p[..p.len() - d]).unwrap()
}

pub fn last(p: &[char], symbol: char) -> i64 {
    p.iter().rposition(|&own| own == symbol).map_or(-1, |j| j as i64)
}

pub fn horspool(p: &[char], symbol: char) -> i64 {
    p.len() as i64 - 1 - last(&p[..p.len() - 1], symbol)
}

pub fn sunday(p: &[char], symbol: char) -> i64 {
    p.len() as i64 - last(p, symbol)
}

pub fn good_suffix(p: &[char], j: usize) -> usize {
    let fits = |d: usize| (j + 1..p.len()).all(|k| k < d || p[k - d] == p[k]);
    (1..).find(|&d| fits(d) && (j < d || p[j - d] != p[j])).unwrap()
}

/// The hash of `window`, in a search for `p` in `t`.
pub fn hash(t: &[char], p: &[char], window: &[char], hashing: Hashing) -> u64 {
    let is_decimal = t.iter().chain(p).all(char::is_ascii_digit);
    let base = u128::from(hashing.base.unwrap_or(if is_decimal { 10 } else { 256 }));
    let modulus = u128::from(hashing.modulus.unwrap_or(101));
    let value = |symbol: char| symbol as u128 - if is_decimal { '0' as u128 } else { 0 };
    let power = |k: usize| (0..k).fold(1, |power, _| power * base % modulus);
    let terms = window.iter().rev().enumerate().map(|(k, &symbol)| value(symbol) * power(k));
    (terms.sum::<u128>() % modulus) as u64
}

/// The slide from the window at `s`. `failed` is the position of its mismatch, if it had one.
fn window_shift(
    t: &[char],
    p: &[char],
    algorithm: Algorithm,
    s: usize,
    failed: Option<usize>,
) -> usize {
    let m = p.len();
    let bad_character = |j: usize| j as i64 - last(p, t[s + j]);
    let shift = match (algorithm, failed) {
        (Algorithm::BoyerMoore, Some(j)) => bad_character(j).max(good_suffix(p, j) as i64),
        (Algorithm::BoyerMoore, None) => period(p) as i64,
        (Algorithm::BadCharacter, Some(j)) => bad_character(j).max(1),
        (Algorithm::Horspool, _) => horspool(p, t[s + m - 1]),
        (Algorithm::Sunday, _) => t.get(s + m).map_or(1, |&after| sunday(p, after)),
        _ => 1,
    };
    shift as usize
}

fn window_events(t: &[char], p: &[char], algorithm: Algorithm, rules: Rules) -> Vec<Event> {
    let m = p.len();
    let mut order: Vec<usize> = (0..m).collect();
    if !matches!(algorithm, Algorithm::Sunday | Algorithm::RabinKarp) {
        order.reverse();
    }
    let mut events = Vec::new();
    let mut s = rules.from;
    while let Some(window) = t.get(s..s + m) {
        let mut is_compared = true;
        if algorithm == Algorithm::RabinKarp {
            let own = hash(t, p, window, rules.hashing);
            is_compared = own == hash(t, p, p, rules.hashing);
            events.push(Event::Hash { at: s, hash: own, equal: is_compared });
        }
        let failed = order.iter().copied().find(|&j| window[j] != p[j]);
        if is_compared {
            let equal = order.iter().take_while(|&&j| Some(j) != failed);
            events.extend(equal.map(|&j| Event::Match { i: s + j, j }));
            events.push(failed.map_or(Event::Found { at: s }, |j| Event::Mismatch { i: s + j, j }));
        }
        let shift = match (failed, rules.find) {
            (None, Find::First) => break,
            (None, Find::Disjoint) => m,
            _ => window_shift(t, p, algorithm, s, failed),
        };
        s += shift;
        events.push(Event::Jump { i: s + order[0], j: order[0], shift });
    }
    events.push(Event::Done);
    events
}

pub fn comparisons(events: &[Event]) -> u64 {
    let compares = |event: &&Event| matches!(event, Event::Match { .. } | Event::Mismatch { .. });
    events.iter().filter(compares).count() as u64
}
