//! Pseudocode for the algorithm that is running, under the current notation and rules.

use super::jump::JumpRule;
use super::{Notation, labels, visible, window};
use crate::engine::{Ending, Event, Find, JumpCause, Search, SearchMoment, Stop, TableName};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Listing {
    pub lines: Vec<CodeLine>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeLine {
    pub text: String,
    pub current: bool,
}

impl Listing {
    /// Each line comes with whether it is a current one.
    pub fn of(lines: impl IntoIterator<Item = (String, bool)>) -> Self {
        Self {
            lines: lines.into_iter().map(|(text, current)| CodeLine { text, current }).collect(),
        }
    }

    pub fn width(&self) -> usize {
        self.lines.iter().map(|line| visible::width(&line.text)).max().unwrap_or(0)
    }
}

/// What a search does at one step.
#[derive(Clone, Copy, PartialEq)]
enum Activity {
    Loop,
    Match,
    Mismatch,
    Report,
    SearchOn,
    FallBack,
    MoveOn,
}

use Activity::{FallBack, Loop, Match, Mismatch, MoveOn, Report, SearchOn};

impl Activity {
    fn at(search: &Search, moment: &SearchMoment) -> Self {
        if let Some(jump) = moment.jump() {
            return match jump.cause {
                JumpCause::Found => SearchOn,
                _ if jump.i > jump.from_i => MoveOn,
                _ => FallBack,
            };
        }
        match moment.event {
            Some(Event::Match { .. }) => Match,
            Some(Event::Mismatch { .. }) => Mismatch,
            Some(Event::Found { .. }) => Report,
            _ if search.ending(&moment.state) == Some(Ending::FirstMatch) => Report,
            _ => Loop,
        }
    }
}

/// A listing in the making, for a step at which the search does `now`.
struct SearchListing {
    notation: Notation,
    find: Find,
    now: Activity,
    lines: Vec<CodeLine>,
}

pub fn search(notation: Notation, search: &Search, moment: &SearchMoment) -> Listing {
    let rule = JumpRule::of(search.algorithm, notation);
    let now = Activity::at(search, moment);
    let mut listing = SearchListing { notation, find: search.rules.find, now, lines: Vec::new() };
    listing.add_loop(search.rules.stop);
    listing.add_comparison(rule);
    match rule {
        JumpRule::Window(kind) => return window::code::listing(notation, kind, search, moment),
        JumpRule::StartOver => listing.add_start_over(),
        JumpRule::Automaton => listing.add_automaton(),
        JumpRule::FallBack(table) if table.has_after_match() => listing.add_next(table),
        JumpRule::FallBack(table) => listing.add_lengths(table),
        JumpRule::Slide(_) => listing.add_slide(),
    }
    Listing { lines: listing.lines }
}

impl SearchListing {
    /// A line that is a current one during `activities`.
    fn add(&mut self, text: impl Into<String>, activities: &[Activity]) {
        self.lines.push(CodeLine { text: text.into(), current: activities.contains(&self.now) });
    }

    fn add_loop(&mut self, stop: Stop) {
        let condition = match stop {
            Stop::TextEnd => self.notation.by_base("i < n", "i <= n"),
            Stop::NoRoom => "i - j + m <= n",
        };
        self.add(format!("while {condition}:"), &[Loop]);
    }

    fn add_comparison(&mut self, rule: JumpRule) {
        // The next family can set j to one before the pattern, which the test then lets through.
        let has_sentinel = matches!(rule, JumpRule::FallBack(table) if table.has_after_match());
        if has_sentinel {
            let sentinel = self.notation.sentinel();
            self.add(format!("  if j == {sentinel} or T[i] == P[j]:"), &[Match, Mismatch]);
        } else {
            self.add("  if T[i] == P[j]:", &[Match, Mismatch]);
        }
        self.add("    i += 1; j += 1", &[Match]);
    }

    /// The test for a whole match. `search_on` is the jump that follows one.
    fn add_report(&mut self, search_on: &str) {
        self.add(self.notation.by_base("    if j == m:", "    if j > m:"), &[]);
        let report = match self.find {
            Find::All => format!("      report(i - m); {search_on}"),
            Find::Disjoint => format!("      report(i - m); j = {}", self.notation.base()),
            Find::First => "      return i - m".to_owned(),
        };
        self.add(report, &[Report, SearchOn]);
    }

    /// The jump that follows any mismatch.
    fn add_else(&mut self, jump: &str) {
        self.add("  else:", &[]);
        self.add(format!("    {jump}"), &[FallBack, MoveOn]);
    }

    fn add_start_over(&mut self) {
        let base = self.notation.base();
        self.add_report(&format!("i -= m-1; j = {base}"));
        self.add_else(&format!("i = i - j + {}; j = {base}", base + 1));
    }

    fn add_automaton(&mut self) {
        self.add_report("j = restart");
        self.add_else("j = dfa[T[i]][j]; i += 1");
    }

    /// For a table of the next family, whose entry j is the new j.
    fn add_next(&mut self, table: TableName) {
        let name = labels::table(table);
        self.add_report(&format!("j = {name}[{}]", self.notation.past_last_index()));
        self.add_else(&format!("j = {name}[j]  # {}: i += 1", self.notation.sentinel()));
    }

    /// For a table whose entry j - 1 is the length of a border.
    fn add_lengths(&mut self, table: TableName) {
        let name = labels::table(table);
        let base = self.notation.base();
        let plus = self.notation.by_base("", " + 1");
        self.add_report(&format!("j = {name}[{}]{plus}", self.notation.last_index()));
        self.add(format!("  elif j > {base}: j = {name}[j-1]{plus}"), &[FallBack]);
        self.add("  else: i += 1", &[MoveOn]);
    }

    /// One jump serves after both a mismatch and a match.
    fn add_slide(&mut self) {
        let search_on = if self.find == Find::Disjoint { FallBack } else { SearchOn };
        let any_jump = &[search_on, FallBack, MoveOn];
        let base = self.notation.base();
        let unfinished = self.notation.by_base("j < m", "j <= m");
        self.add(format!("    if {unfinished}: continue"), &[]);
        match self.find {
            Find::All => self.add("    report(i - m)", &[Report]),
            Find::Disjoint => {
                self.add(format!("    report(i - m); j = {base}; continue"), &[Report, SearchOn]);
            }
            Find::First => self.add("    return i - m", &[Report]),
        }
        match self.notation {
            Notation::Next => self.add("  i = i - next[j]; j = 0", any_jump),
            Notation::Next1 => self.add("  i = i - next[j] + 1; j = 1", any_jump),
            Notation::Pi => {
                self.add("  if j > 0: i -= pi[j-1]; j = 0", &[search_on, FallBack]);
                self.add("  else: i += 1", &[MoveOn]);
            }
            Notation::Pi1 => {
                self.add("  if j > 1: i -= pi[j-1]; j = 1", &[search_on, FallBack]);
                self.add("  else: i += 1", &[MoveOn]);
            }
        }
    }
}
