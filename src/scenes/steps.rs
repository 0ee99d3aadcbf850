//! A run as a series of pages, one for each chosen step.

use std::ops::RangeInclusive;

use super::construction::BuildStep;
use super::search::{Aid, SearchStep};
use super::{Rooms, Scene, words};
use crate::engine::{
    Algorithm, BuildEvent, Construction, Event, Moment, Run, Search, Step, Tally, Timeline,
};
use crate::explain::{self, Voice, labels};
use crate::figure::{Element, Page, Room};

/// Indices, two strings and their pointers, and where the pattern was.
const PICTURE_HEIGHT: usize = 6;
/// Indices, pattern and entries, a blank line, and a border.
const TABLE_HEIGHT: usize = 7;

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

    /// A single step is seen alone, whatever detail was `asked` for.
    fn detail(&self, asked: Detail) -> Detail {
        if self.steps.start() == self.steps.end() { Detail::Full } else { asked }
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
        let mut elements = vec![Element::Figure(self.picture), Element::Sentence(self.sentence)];
        if uses_table || detail == Detail::Full {
            elements.extend(self.table.into_iter().map(Element::Figure));
        }
        if detail == Detail::Full {
            elements.push(Element::Code(self.code));
            if !self.counters.is_empty() {
                elements.push(Element::Text(voice.dotted(&self.counters)));
            }
        }
        Page::new(words::step_title(voice.lang, step), elements)
    }
}

/// The room that the figures of a page get.
pub fn rooms(width: usize) -> Rooms {
    Rooms {
        picture: Room::new(width, PICTURE_HEIGHT),
        table: Room::new(width, TABLE_HEIGHT),
        history: None,
    }
}

/// The pages of a search. The run is explored only as far as they are asked for.
pub fn search(
    voice: Voice,
    search: Search,
    selection: Selection,
    detail: Detail,
    width: usize,
) -> impl Iterator<Item = Page> {
    let detail = selection.detail(detail);
    let mut naive = Run::new(search.clone().with_algorithm(Algorithm::Naive));
    let mut run = Run::new(search);
    let mut steps = selection.steps.clone();
    std::iter::from_fn(move || {
        for step in steps.by_ref() {
            let moment = run.settle(|run| run.at(step));
            let is_past_end = moment.step != step;
            if is_past_end {
                break;
            }
            if !selection.keeps(&moment) {
                continue;
            }
            let naive_count = match detail {
                Detail::Brief => None,
                Detail::Full => Some(naive.settle(|naive| naive.comparisons_beside(&moment))),
            };
            let step = SearchStep { voice, run: &run, moment: &moment };
            return Some(search_page(step, naive_count, detail, width));
        }
        None
    })
}

fn search_page(step: SearchStep, naive_count: Option<u64>, detail: Detail, width: usize) -> Page {
    let SearchStep { voice, run, moment } = step;
    let has_table = Aid::of(run.machine().algorithm, voice.notation).is_consulted();
    let falls_back = moment.jump().is_some_and(|jump| jump.from_j > 0);
    let uses_table = has_table && (moment.step == 0 || falls_back);
    step.scene(rooms(width), naive_count).page(voice, moment.step, detail, uses_table)
}

/// The pages of a construction.
pub fn construction(
    voice: Voice,
    construction: Construction,
    selection: Selection,
    detail: Detail,
    width: usize,
) -> impl Iterator<Item = Page> {
    let detail = selection.detail(detail);
    let timeline = Timeline::complete(construction);
    let last = timeline.last_step().unwrap_or(0);
    let steps = selection.steps.clone().take_while(move |&step| step <= last);
    steps.filter_map(move |step| {
        let moment = timeline.at(step).filter(|moment| selection.keeps(moment))?;
        let scene = BuildStep { voice, timeline: &timeline, moment: &moment }.scene(rooms(width));
        Some(scene.page(voice, step, detail, true))
    })
}

pub fn construction_cover(voice: Voice, Construction { pattern, method }: &Construction) -> Page {
    let goal = explain::construction::goal(voice, pattern, *method);
    let method = explain::construction::title(voice.lang, *method);
    let mut facts = Vec::from_iter(labels::case(voice.lang, pattern.case()));
    facts.push(labels::notation(voice));
    let pattern = voice.quote(pattern, 0..pattern.len());
    let title = voice.dotted(&[method, &pattern]);
    Page::cover(title, vec![Element::Text(goal), Element::Text(voice.dotted(&facts))])
}
