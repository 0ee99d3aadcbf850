//! Pseudocode for the algorithm that is running, under the current notation and rules.

use super::{Notation, labels};
use crate::engine::{
    Algorithm, Ending, Event, Find, JumpCause, Search, SearchMoment, Stop, TableName,
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Listing {
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub text: String,
    pub current: bool,
}

impl Listing {
    /// Each line comes with whether it is a current one.
    pub fn of(lines: impl IntoIterator<Item = (String, bool)>) -> Self {
        Self { lines: lines.into_iter().map(|(text, current)| Line { text, current }).collect() }
    }

    pub fn width(&self) -> usize {
        self.lines.iter().map(|line| super::visible::width(&line.text)).max().unwrap_or(0)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum At {
    Loop,
    Match,
    Mismatch,
    Report,
    SearchOn,
    FallBack,
    MoveOn,
}

type Lines = Vec<(String, &'static [At])>;

pub fn search(notation: Notation, search: &Search, moment: &SearchMoment) -> Listing {
    let now = match (moment.event, moment.jump()) {
        (_, Some(jump)) if jump.cause == JumpCause::Found => At::SearchOn,
        (_, Some(jump)) if jump.i > jump.from_i => At::MoveOn,
        (_, Some(_)) => At::FallBack,
        (Some(Event::Match { .. }), _) => At::Match,
        (Some(Event::Mismatch { .. }), _) => At::Mismatch,
        (Some(Event::Found { .. }), _) => At::Report,
        _ if search.ending(&moment.state) == Some(Ending::FirstMatch) => At::Report,
        _ => At::Loop,
    };
    Listing::of(lines(notation, search).into_iter().map(|(text, at)| (text, at.contains(&now))))
}

fn lines(notation: Notation, search: &Search) -> Lines {
    let base = notation.base();
    let table = labels::table_of(search.algorithm, notation);
    // The next family can set j to one before the pattern, which the test then lets through.
    let has_sentinel =
        search.algorithm != Algorithm::Slide && table.is_some_and(TableName::has_after_match);
    let (below, at_end) = if base == 1 { ("<=", ">") } else { ("<", "==") };
    let condition = match search.rules.stop {
        Stop::TextEnd => format!("i {below} n"),
        Stop::NoRoom => "i - j + m <= n".to_owned(),
    };
    let sentinel =
        if has_sentinel { format!("j == {} or ", base as i64 - 1) } else { String::new() };
    let advance: &[At] = if has_sentinel { &[At::Match, At::MoveOn] } else { &[At::Match] };
    let mut lines: Lines = vec![
        (format!("while {condition}:"), &[At::Loop]),
        (format!("  if {sentinel}T[i] == P[j]:"), &[At::Match, At::Mismatch]),
        ("    i += 1; j += 1".to_owned(), advance),
    ];
    if search.algorithm == Algorithm::Slide {
        let report = if search.rules.find == Find::All { "report(i - m)" } else { "return i - m" };
        lines.push((format!("    if j {below} m: continue"), &[]));
        lines.push((format!("    {report}"), &[At::Report]));
        lines.extend(slide(notation));
    } else {
        let report = match search.rules.find {
            Find::All => format!("report(i - m); {}", search_on(notation, search.algorithm)),
            Find::First => "return i - m".to_owned(),
        };
        lines.push((format!("    if j {at_end} m:"), &[]));
        lines.push((format!("      {report}"), &[At::Report, At::SearchOn]));
        lines.extend(otherwise(notation, search.algorithm));
    }
    lines
}

fn search_on(notation: Notation, algorithm: Algorithm) -> String {
    let base = notation.base();
    match (algorithm, labels::table_of(algorithm, notation)) {
        (Algorithm::Dfa, _) => "j = restart".to_owned(),
        (_, None) => format!("i -= m-1; j = {base}"),
        (_, Some(TableName::Sp)) if base == 1 => "j = sp[m] + 1".to_owned(),
        (_, Some(table)) => {
            let last = if table.has_after_match() { ["m", "m+1"][base] } else { "m-1" };
            format!("j = {}[{last}]", labels::table(table))
        }
    }
}

/// What follows a mismatch.
fn otherwise(notation: Notation, algorithm: Algorithm) -> Lines {
    let base = notation.base();
    let jump = match (algorithm, labels::table_of(algorithm, notation)) {
        (Algorithm::Dfa, _) => "j = dfa[T[i]][j]; i += 1".to_owned(),
        (_, None) => format!("i = i - j + {}; j = {base}", base + 1),
        (_, Some(table)) if table.has_after_match() => format!("j = {}[j]", labels::table(table)),
        (_, Some(table)) => {
            let (name, plus) = (labels::table(table), ["", " + 1"][base]);
            return vec![
                (format!("  elif j > {base}: j = {name}[j-1]{plus}"), &[At::FallBack]),
                ("  else: i += 1".to_owned(), &[At::MoveOn]),
            ];
        }
    };
    vec![("  else:".to_owned(), &[]), (format!("    {jump}"), &[At::FallBack, At::MoveOn])]
}

fn slide(notation: Notation) -> Lines {
    const ANY_JUMP: &[At] = &[At::SearchOn, At::FallBack, At::MoveOn];
    match notation {
        Notation::Next => vec![("  i = i - next[j]; j = 0".to_owned(), ANY_JUMP)],
        Notation::Next1 => vec![("  i = i - next[j] + 1; j = 1".to_owned(), ANY_JUMP)],
        Notation::Pi => vec![
            ("  if j > 0: i -= pi[j-1]; j = 0".to_owned(), &[At::SearchOn, At::FallBack]),
            ("  else: i += 1".to_owned(), &[At::MoveOn]),
        ],
    }
}
