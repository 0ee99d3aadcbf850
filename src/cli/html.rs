//! Gathers the steps that a web page shows.

use super::Failure;
use super::output::Output;
use crate::engine::{Algorithm, Construction, Named, Run, Search, Step};
use crate::explain::Problem;
use crate::export::html::{self, Series, StepPage};
use crate::figure::Page;
use crate::scenes::selection::Selection;
use crate::scenes::steps::{self, Detail};

/// To tell the place of a step, its run must be explored past a `found` and a `jump` after it.
const LOOKAHEAD: Step = 2;

/// The runs of the algorithms on one page.
struct Runs(Vec<Run>);

impl Runs {
    /// The step of run `to` that is at the same place as `step` of run `from`.
    fn twin(&mut self, from: usize, step: Step, to: usize) -> Step {
        let other = self.0[to].machine().algorithm;
        let origin = &mut self.0[from];
        let moment = origin.settle(|run| run.at(step));
        if from == to {
            return moment.step;
        }
        origin.settle(|run| run.at(step.saturating_add(LOOKAHEAD)));
        let place = origin.place_of(&moment, other);
        self.0[to].settle(|run| run.locate(place)).step
    }
}

/// The part of one algorithm's run that is on the page.
struct Excerpt {
    search: Search,
    selection: Selection,
    /// The steps that are selected, in order. Never empty.
    steps: Vec<Step>,
}

impl Excerpt {
    fn new(output: &Output, search: Search, mut selection: Selection) -> Result<Self, Problem> {
        output.admit(selection.of(&search))?;
        if selection.of(&search).next().is_none() {
            selection = Selection::one(selection.first());
        }
        let steps = selection.of(&search).map(|moment| moment.step).collect();
        Ok(Self { search, selection, steps })
    }

    /// The index of the last page that is not after `step`, or else of the first.
    fn page_at(&self, step: Step) -> usize {
        self.steps.partition_point(|&shown| shown <= step).saturating_sub(1)
    }

    fn pages(&self, output: &Output) -> Vec<StepPage> {
        let voice = output.paper.voice;
        in_both_widths(output, |width| {
            steps::search(voice, self.search.clone(), self.selection.clone(), Detail::Full, width)
        })
    }
}

/// The usual algorithms and that of `search`, each over the same stretch of the text. The page
/// opens at step `opening`, or as near to it as the selection allows.
pub fn search(
    output: &Output,
    cover: &Page,
    search: &Search,
    selection: &Selection,
    opening: Step,
) -> Result<(), Failure> {
    let mut searches = Vec::new();
    let mut asked = 0;
    for &algorithm in Algorithm::ALL {
        if algorithm == search.algorithm {
            asked = searches.len();
        } else if !Algorithm::MAIN.contains(&algorithm) {
            continue;
        }
        searches.push(search.clone().with_algorithm(algorithm));
    }
    let mut runs = Runs(searches.iter().cloned().map(Run::new).collect());

    let mut excerpts = Vec::new();
    for (index, search) in searches.into_iter().enumerate() {
        let mut twin = |step: &Step| runs.twin(asked, *step, index);
        let ranges = selection.ranges().iter().map(|range| twin(range.start())..=twin(range.end()));
        let selection = Selection::new(ranges, selection.moments);
        excerpts.push(Excerpt::new(output, search, selection)?);
    }

    let series = linked_series(output, &excerpts, &mut runs);
    let first_page = excerpts[asked].page_at(opening);
    output.write(|out| html::write(out, output.paper, cover, &series, [asked, first_page]))
}

/// A series for each excerpt, in which every page knows its twin in each of them.
fn linked_series(output: &Output, excerpts: &[Excerpt], runs: &mut Runs) -> Vec<Series> {
    let mut series = Vec::new();
    for (from, excerpt) in excerpts.iter().enumerate() {
        let mut pages = excerpt.pages(output);
        for (page, &step) in pages.iter_mut().zip(&excerpt.steps) {
            for (to, other) in excerpts.iter().enumerate() {
                page.twins.push(other.page_at(runs.twin(from, step, to)));
            }
        }
        series.push(Series { algorithm: Some(excerpt.search.algorithm), frames: pages });
    }
    series
}

pub fn construction(
    output: &Output,
    cover: &Page,
    construction: &Construction,
    selection: &Selection,
) -> Result<(), Failure> {
    let voice = output.paper.voice;
    let pages = in_both_widths(output, |width| {
        steps::construction(voice, construction.clone(), selection.clone(), Detail::Full, width)
    });
    let series = [Series { algorithm: None, frames: pages }];
    output.write(|out| html::write(out, output.paper, cover, &series, [0, 0]))
}

/// Each of the `pages` of a width, for a wide screen and for a phone. They have no twins yet.
pub fn in_both_widths<P: Iterator<Item = Page>>(
    output: &Output,
    pages: impl Fn(usize) -> P,
) -> Vec<StepPage> {
    let pairs = pages(output.paper.width).zip(pages(html::NARROW));
    pairs.map(|(wide, narrow)| StepPage { wide, narrow, twins: Vec::new() }).collect()
}
