//! Gathers the frames of a web page.

use super::Failure;
use super::output::Output;
use crate::engine::{Algorithm, Construction, Machine, Named, Run, Search, SearchMoment, Step};
use crate::export::html::{self, Series, StepPage};
use crate::figure::Page;
use crate::scenes::steps::{self, Detail, Selection};

/// Naive, KMP, optimized and the algorithm of `search`, each over the same stretch of the text.
/// The page opens at step `opening`, or as near to it as the selection allows.
pub fn search(
    output: &Output,
    cover: &Page,
    search: &Search,
    selection: &Selection,
    opening: Step,
) -> Result<(), Failure> {
    let is_offered =
        |algorithm: &Algorithm| algorithm.index() < 3 || *algorithm == search.algorithm;
    let algorithms: Vec<_> = Algorithm::ALL.iter().copied().filter(is_offered).collect();
    let first = algorithms.iter().position(|&algorithm| algorithm == search.algorithm).unwrap_or(0);
    let mut runs: Vec<_> = algorithms
        .iter()
        .map(|&algorithm| Run::new(search.clone().with_algorithm(algorithm)))
        .collect();
    let mut twin = |from: usize, step: Step, to: usize| {
        let moment = runs[from].settle(|run| run.at(step));
        runs[from].settle(|run| run.at(step.saturating_add(2)));
        let place = runs[from].place_of(&moment);
        if from == to { moment } else { runs[to].settle(|run| run.locate(place)) }
    };

    let mut reels: Vec<(Search, Selection, Vec<SearchMoment>)> = Vec::new();
    for (index, &algorithm) in algorithms.iter().enumerate() {
        let [start, end] = [selection.steps.start(), selection.steps.end()]
            .map(|&step| twin(first, step, index).step);
        let (search, mut own) = (
            search.clone().with_algorithm(algorithm),
            Selection { steps: start..=end, ..*selection },
        );
        output.admit(own.of(search.moments()))?;
        if own.of(search.moments()).next().is_none() {
            own = Selection::one(start);
        }
        let moments = own.of(search.moments()).collect();
        reels.push((search, own, moments));
    }

    let mut gathered = Vec::new();
    for (index, (search, own, moments)) in reels.iter().enumerate() {
        let pages = |width| {
            steps::search(output.paper.voice, search.clone(), own.clone(), Detail::Full, width)
        };
        let frame = |((wide, narrow), moment): ((Page, Page), &SearchMoment)| {
            let nearest =
                |(other, (.., moments)): (usize, &(Search, Selection, Vec<SearchMoment>))| {
                    let step = twin(index, moment.step, other).step;
                    moments.partition_point(|moment| moment.step <= step).saturating_sub(1)
                };
            StepPage { wide, narrow, twins: reels.iter().enumerate().map(nearest).collect() }
        };
        let frames =
            pages(output.paper.width).zip(pages(html::NARROW)).zip(moments).map(frame).collect();
        gathered.push(Series { algorithm: Some(search.algorithm), frames });
    }
    let frame = reels[first].2.partition_point(|moment| moment.step <= opening).saturating_sub(1);
    output.write(|out| html::write(out, output.paper, cover, &gathered, [first, frame]))
}

pub fn construction(
    output: &Output,
    cover: &Page,
    construction: &Construction,
    selection: &Selection,
) -> Result<(), Failure> {
    let pages = |width| {
        steps::construction(
            output.paper.voice,
            construction.clone(),
            selection.clone(),
            Detail::Full,
            width,
        )
    };
    let frames = pages(output.paper.width)
        .zip(pages(html::NARROW))
        .map(|(wide, narrow)| StepPage { wide, narrow, twins: Vec::new() });
    output.write(|out| {
        html::write(
            out,
            output.paper,
            cover,
            &[Series { algorithm: None, frames: frames.collect() }],
            [0, 0],
        )
    })
}
