//! Pseudocode for the window searches. `s` is how far the pattern has slid, and `c` is `T[s+j]`.

use crate::engine::{Ending, Event, Find, JumpCause, Scan, Search, SearchMoment, Window};
use crate::explain::Notation;
use crate::explain::code::Listing;

/// What a search does at one step.
#[derive(Clone, Copy, PartialEq)]
enum Activity {
    Loop,
    Hash,
    Match,
    Mismatch,
    Report,
    SearchOn,
    Slide,
}

use Activity::{Hash, Loop, Match, Mismatch, Report, SearchOn, Slide};

impl Activity {
    fn at(search: &Search, moment: &SearchMoment) -> Self {
        match (moment.event, moment.jump()) {
            (_, Some(jump)) if jump.cause == JumpCause::Found => SearchOn,
            (_, Some(_)) => Slide,
            (Some(Event::Hash { .. }), _) => Hash,
            (Some(Event::Match { .. }), _) => Match,
            (Some(Event::Mismatch { .. }), _) => Mismatch,
            (Some(Event::Found { .. }), _) => Report,
            _ if search.ending(&moment.state) == Some(Ending::FirstMatch) => Report,
            _ => Loop,
        }
    }
}

type Line = (String, &'static [Activity]);

pub fn listing(
    notation: Notation,
    window: Window,
    search: &Search,
    moment: &SearchMoment,
) -> Listing {
    let find = search.rules.find;
    // Where matches may not overlap, the line that reports one also slides past it.
    let any_jump: &'static [_] = if find == Find::Disjoint { &[Slide] } else { &[Slide, SearchOn] };
    let report = |search_on: &str| report(notation, search, search_on);
    let line = |text: &str, activities: &'static [Activity]| (text.to_owned(), activities);
    let mut body = comparisons(notation, search.scan());
    match window {
        Window::BoyerMoore => {
            body.push(report(&format!("; s += good[{}]", notation.base())));
            body.push(line("else: s += max(j - last[c], good[j])", &[Slide]));
        }
        Window::BadCharacter => {
            body.push(report("; s += 1"));
            body.push(line("else: s += max(j - last[c], 1)", &[Slide]));
        }
        Window::Horspool => {
            body.push(report(""));
            body.push((format!("s += shift[T[s+{}]]", notation.last_index()), any_jump));
        }
        Window::Sunday => {
            let is_at_end = moment.before.reached == search.input.n();
            let [at_end, inside] = if is_at_end { [any_jump, &[]] } else { [&[], any_jump] };
            body.push(report(""));
            body.push(line("if s + m == n: s += 1", at_end));
            body.push((format!("else: s += shift[T[s+{}]]", notation.past_last_index()), inside));
        }
        Window::RabinKarp => {
            body.push(report(""));
            body = indented(line("if hash[s] == hashP:", &[Hash]), body);
            body.push(line("s += 1", any_jump));
        }
    }
    let now = Activity::at(search, moment);
    let lines = indented(line("while s + m <= n:", &[Loop]), body);
    Listing::of(lines.into_iter().map(|(text, activities)| (text, activities.contains(&now))))
}

fn indented(head: Line, body: Vec<Line>) -> Vec<Line> {
    let body = body.into_iter().map(|(text, activities)| (format!("  {text}"), activities));
    [head].into_iter().chain(body).collect()
}

fn comparisons(notation: Notation, scan: Scan) -> Vec<Line> {
    let base = notation.base().to_string();
    let (first, is_inside, step) = match scan {
        Scan::FromLeft => (base, notation.by_base("j < m", "j <= m"), "+="),
        Scan::FromRight { .. } => {
            (notation.last_index().to_owned(), notation.by_base("j >= 0", "j >= 1"), "-=")
        }
    };
    vec![
        (format!("j = {first}"), &[]),
        (format!("while {is_inside} and T[s+j] == P[j]:"), &[Match, Mismatch]),
        (format!("  j {step} 1"), &[Match]),
    ]
}

/// `search_on` is the slide after a match. It is empty if the lines below make that.
fn report(notation: Notation, search: &Search, search_on: &str) -> Line {
    let is_whole = match search.scan() {
        Scan::FromLeft => notation.by_base("j == m", "j > m"),
        Scan::FromRight { .. } => notation.by_base("j < 0", "j < 1"),
    };
    let at = notation.by_base("s", "s+1");
    let (action, activities): (_, &[_]) = match search.rules.find {
        Find::First => (format!("return {at}"), &[Report]),
        Find::All if search_on.is_empty() => (format!("report({at})"), &[Report]),
        Find::All => (format!("report({at}){search_on}"), &[Report, SearchOn]),
        Find::Disjoint if search_on.is_empty() => {
            (format!("report({at}); s += m; continue"), &[Report, SearchOn])
        }
        Find::Disjoint => (format!("report({at}); s += m"), &[Report, SearchOn]),
    };
    (format!("if {is_whole}: {action}"), activities)
}
