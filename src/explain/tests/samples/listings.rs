//! Every listing. Beside each line are the events at which it is the current one.

use indexmap::{IndexMap, IndexSet};

use super::Samples;
use crate::engine::{
    Algorithm, BuildEvent, BuildMoment, Event, JumpCause, Machine, Method, Named, Pattern, Rules,
    SearchMoment, Stop,
};
use crate::explain::code::{self, Listing};
use crate::explain::tests::{ALL_MATCHES, Case, FIRST_MATCH, construct};
use crate::explain::{Voice, construction, visible};

const CODE_COLUMNS: usize = 42;

/// The lines of a listing, from its state at each step of a run and the name of that step's event.
fn annotated(steps: impl Iterator<Item = (String, Listing)>) -> Vec<String> {
    let mut lines: IndexMap<(usize, String), IndexSet<String>> = IndexMap::new();
    for (event, listing) in steps {
        for (number, line) in listing.lines.into_iter().enumerate() {
            let events = lines.entry((number, line.text)).or_default();
            if line.current {
                events.insert(event.clone());
            }
        }
    }
    let annotate = |((_, text), events): ((usize, String), IndexSet<String>)| {
        let gap = " ".repeat(CODE_COLUMNS.saturating_sub(visible::width(&text)));
        format!("{text}{gap} {}", Vec::from_iter(events).join(", ")).trim_end().to_owned()
    };
    lines.into_iter().map(annotate).collect()
}

fn search_event(moment: &SearchMoment) -> &'static str {
    match (moment.event, moment.jump()) {
        (_, Some(jump)) if jump.cause == JumpCause::Found => "search on",
        (_, Some(jump)) if jump.i > jump.from_i => "move on",
        (_, Some(_)) => "fall back",
        (Some(Event::Match { .. }), _) => "match",
        (Some(Event::Mismatch { .. }), _) => "mismatch",
        (Some(Event::Found { .. }), _) => "found",
        (Some(Event::Hash { .. }), _) => "hash",
        (Some(_), _) => "done",
        (None, _) => "start",
    }
}

fn search_lines(voice: Voice, algorithm: Algorithm, rules: Rules) -> Vec<String> {
    let run = Case::new("xabacababx", "abab").under(rules).run(algorithm);
    let search = run.machine();
    annotated(search.moments().map(|moment| {
        (search_event(&moment).to_owned(), code::search(voice.notation, search, &moment))
    }))
}

pub fn searches() -> Samples {
    let other_rules = Rules { stop: Stop::NoRoom, ..FIRST_MATCH };
    let mut samples = Samples::default();
    for &algorithm in Algorithm::ALL {
        let name = algorithm.name();
        samples.add(name, |voice| search_lines(voice, algorithm, ALL_MATCHES).join("\n"));
        samples.add(&format!("{name}: the lines that first and no-room change"), |voice| {
            let usual = search_lines(voice, algorithm, ALL_MATCHES);
            let mut changed = search_lines(voice, algorithm, other_rules);
            changed.retain(|line| !usual.contains(line));
            changed.join("\n")
        });
    }
    samples
}

/// The name of the event, with the step: "Fill 3".
fn build_event(moment: &BuildMoment) -> String {
    let debug = format!("{:?}", moment.state.last);
    let is_by_symbol = matches!(moment.state.last, BuildEvent::BySymbol(..));
    let mut words = debug.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let name = words.nth(if is_by_symbol { 2 } else { 1 }).unwrap();
    format!("{name} {}", moment.step)
}

pub fn constructions() -> Samples {
    let mut samples = Samples::default();
    let pattern = Pattern::new("aabaab").unwrap();
    for &method in Method::ALL {
        let moments = construct(&pattern, method);
        samples.add(&format!("{}, with the steps for \"aabaab\"", method.name()), |voice| {
            let step = |moment| (build_event(moment), construction::code(voice, &pattern, moment));
            annotated(moments.iter().map(step)).join("\n")
        });
    }
    samples
}
