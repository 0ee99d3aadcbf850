//! A run as a series of pages, one for each chosen step.

use std::ops::RangeInclusive;

use super::construction::BuildStep;
use super::search::SearchStep;
use super::{Rooms, Scene};
use crate::engine::{
    Algorithm, BuildEvent, Construction, Event, Moment, Run, Search, Step, Tally, Timeline,
};
use crate::explain::{self, Voice, grouped, labels, tr};
use crate::figure::{Element, Page, Room};

/// Which steps of a run are wanted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection {
    pub steps: RangeInclusive<Step>,
    pub moments: Moments,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moments {
    All,
    /// All but the equal comparisons of a search; the finished entries of a construction.
    Key,
}

/// An event that may be a key moment.
pub trait Notable: Copy {
    fn is_key(self) -> bool;
}

impl Notable for Event {
    fn is_key(self) -> bool {
        !matches!(self, Self::Match { .. })
    }
}

impl Notable for BuildEvent {
    fn is_key(self) -> bool {
        self.tally() == Tally::Finishes
    }
}

impl Selection {
    pub fn one(step: Step) -> Self {
        Self { steps: step..=step, moments: Moments::All }
    }

    /// Whether `moment` is wanted, given that it lies among the steps.
    pub fn keeps<S, E: Notable>(&self, moment: &Moment<S, E>) -> bool {
        self.moments == Moments::All || moment.event.is_none_or(E::is_key)
    }

    /// The wanted ones among the `moments` of a whole run.
    pub fn of<S, E: Notable>(
        &self,
        moments: impl Iterator<Item = Moment<S, E>>,
    ) -> impl Iterator<Item = Moment<S, E>> {
        let within = moments.take_while(|moment| moment.step <= *self.steps.end());
        within.filter(|moment| self.steps.contains(&moment.step) && self.keeps(moment))
    }

    fn is_one(&self) -> bool {
        self.steps.start() == self.steps.end()
    }
}

/// How much of a scene goes onto its page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// For reading one page after another: the table only where it is used.
    Brief,
    /// For a page that is seen alone.
    Full,
}

impl Scene {
    /// The page for `step`. `uses_table` says whether this step reads or writes the table.
    pub fn page(self, voice: Voice, step: Step, detail: Detail, uses_table: bool) -> Page {
        let step = grouped(step);
        let mut elements = vec![Element::Figure(self.picture), Element::Sentence(self.sentence)];
        if uses_table || detail == Detail::Full {
            elements.extend(self.table.into_iter().map(Element::Figure));
        }
        if detail == Detail::Full {
            elements.push(Element::Code(self.code));
            elements.extend(
                (!self.counters.is_empty()).then(|| Element::Text(voice.dotted(&self.counters))),
            );
        }
        Page::new(tr!(voice.lang, "Step {step}", "第 {step} 步"), elements)
    }
}

/// The room that the figures of a page get.
pub fn rooms(width: usize) -> Rooms {
    Rooms { picture: Room::new(width, 6), table: Room::new(width, 7), history: None }
}

/// The pages of a search. The run is explored only as far as they are asked for.
pub fn search(
    voice: Voice,
    search: Search,
    selection: Selection,
    detail: Detail,
    width: usize,
) -> impl Iterator<Item = Page> {
    let detail = if selection.is_one() { Detail::Full } else { detail };
    let mut naive = Run::new(search.clone().with_algorithm(Algorithm::Naive));
    let mut run = Run::new(search);
    let mut steps = selection.steps.clone();
    std::iter::from_fn(move || {
        let at = |step| Some(run.settle(|run| run.at(step))).filter(|moment| moment.step == step);
        let moment = steps.by_ref().map_while(at).find(|moment| selection.keeps(moment))?;
        let beside = (detail == Detail::Full)
            .then(|| naive.settle(|naive| naive.comparisons_beside(&moment)));
        // On a page that is seen alone, where the pattern was only helps at a jump.
        let picture = Room::new(width, 5 + usize::from(moment.jump().is_some()));
        let scene = SearchStep { voice, run: &run, moment: &moment }
            .scene(Rooms { picture, ..rooms(width) }, beside);
        let has_table = run.machine().algorithm != Algorithm::Naive;
        let uses_table = moment.step == 0 || moment.jump().is_some_and(|jump| jump.from_j > 0);
        Some(scene.page(voice, moment.step, detail, has_table && uses_table))
    })
}

/// The pages of a construction.
pub fn construction(
    voice: Voice,
    construction: Construction,
    selection: Selection,
    detail: Detail,
    width: usize,
) -> impl Iterator<Item = Page> {
    let detail = if selection.is_one() { Detail::Full } else { detail };
    let timeline = Timeline::complete(construction);
    let last = timeline.last_step().unwrap_or(0);
    selection.steps.clone().take_while(move |&step| step <= last).filter_map(move |step| {
        let moment = timeline.at(step)?;
        let page = || {
            BuildStep { voice, timeline: &timeline, moment: &moment }
                .scene(rooms(width))
                .page(voice, step, detail, true)
        };
        selection.keeps(&moment).then(page)
    })
}

pub fn construction_cover(voice: Voice, Construction { pattern, method }: &Construction) -> Page {
    let title = [
        explain::construction::title(voice.lang, *method),
        &voice.quote(pattern, 0..pattern.len()),
    ];
    Page::cover(voice.dotted(&title), vec![Element::Text(labels::notation(voice))])
}
