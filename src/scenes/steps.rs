//! A run as a series of pages, one for each chosen step.

use super::construction::BuildStep;
use super::search::{Aid, SearchStep};
use super::selection::{Moments, Selection};
use super::{Rooms, Scene, words};
use crate::engine::{Algorithm, Construction, Machine, Run, Search, SearchMoment, Step, Timeline};
use crate::explain::{self, Voice, labels};
use crate::figure::{Element, Page, Room};

/// Indices, two strings and their pointers, and where the pattern was.
const PICTURE_HEIGHT: usize = 6;
/// Indices, pattern and entries, a blank line, and a border.
const TABLE_HEIGHT: usize = 7;

/// How much of a scene goes onto its page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// For reading one page after another: the table only where it is used.
    Brief,
    /// For a page that is seen alone.
    Full,
}

impl Detail {
    /// A single step is seen alone, whatever was asked for.
    fn of(self, selection: &Selection) -> Self {
        if selection.first() == selection.last() { Self::Full } else { self }
    }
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
        ..Rooms::default()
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
    let detail = detail.of(&selection);
    let mut naive = Run::new(search.clone().with_algorithm(Algorithm::Naive));
    let mut run = Run::new(search);
    let mut steps = selection.ranges().to_vec().into_iter().flatten();
    let mut last: Option<SearchMoment> = None;
    std::iter::from_fn(move || {
        // The passes that failed at their first symbol, and have had no page.
        let mut folded = 0;
        loop {
            let step = steps.next()?;
            let moment = match last.filter(|last| last.step + 1 == step) {
                Some(last) => run.machine().replay(last).next()?,
                None => {
                    folded = 0;
                    Some(run.settle(|run| run.at(step))).filter(|moment| moment.step == step)?
                }
            };
            last = Some(moment);
            if !selection.has(run.machine(), &moment) {
                folded += usize::from(
                    selection.moments == Moments::Highlights
                        && moment.jump().is_some()
                        && run.machine().algorithm.window().is_none(),
                );
                continue;
            }
            run.settle(|run| run.at(step));
            let naive_count = match detail {
                Detail::Brief => None,
                Detail::Full => Some(
                    naive
                        .settle(|naive| naive.comparisons_beside(run.machine().algorithm, &moment)),
                ),
            };
            let step = SearchStep { voice, run: &run, moment: &moment };
            let mut scene = step.scene(rooms(width), naive_count);
            if let Some(jump) = moment.jump().filter(|_| folded > 0) {
                scene.sentence = explain::search::failures(
                    voice,
                    run.machine(),
                    jump.from_i - folded..=jump.from_i,
                );
            }
            return Some(scene.page(voice, moment.step, detail, uses_table(step)));
        }
    })
}

fn uses_table(SearchStep { voice, run, moment }: SearchStep) -> bool {
    Aid::of(run.machine().algorithm, voice.notation).is_used_at(moment)
}

/// The pages of a construction.
pub fn construction(
    voice: Voice,
    construction: Construction,
    selection: Selection,
    detail: Detail,
    width: usize,
) -> impl Iterator<Item = Page> {
    let detail = detail.of(&selection);
    let timeline = Timeline::complete(construction);
    let last = timeline.last_step().unwrap_or(0);
    let steps =
        selection.ranges().to_vec().into_iter().flatten().take_while(move |&step| step <= last);
    steps.filter_map(move |step| {
        let moment =
            timeline.at(step).filter(|moment| selection.has(timeline.machine(), moment))?;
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
