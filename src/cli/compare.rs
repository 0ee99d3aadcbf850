//! `kmpviz compare`.

use super::args::CompareArgs;
use super::output::Output;
use super::progress::{Progress, SLICE};
use super::{Failure, formats, words};
use crate::engine::{Algorithm, Lane, Lineup, Place, Run, Search, Stop};
use crate::explain::Lang;
use crate::export::{self, Format, json};
use crate::figure::Element;
use crate::scenes::lanes;

/// About how many lines the positions of the matches may fill. JSON has them all.
const POSITION_LINES: usize = 3;

pub fn run(lang: Lang, args: &CompareArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.source.file, &args.source.lesson.lesson])?;
    let (mut example, voice) = args.source.example(lang, &args.search, &args.look)?;
    let output = Output::new(&args.output, &args.look, voice, formats::COMPARE)?;
    let search = example.search();
    let mut runs = Vec::new();
    example.setup.lanes = args.lanes.lineup().or(example.setup.lanes);
    let mut algorithms = Vec::from_iter(example.setup.lanes.into_iter().flat_map(Lineup::iter));
    // JSON always has the first six.
    if algorithms.is_empty() || output.format == Format::Json {
        algorithms.extend(Algorithm::PREFIX);
    }
    for algorithm in Lineup::from_iter(algorithms).iter() {
        runs.push(complete(lang, search.clone().with_algorithm(algorithm)));
    }
    let lanes: Vec<_> = runs.iter().map(at_its_end).collect();
    if output.format == Format::Json {
        return output.json(&json::Comparison(&lanes));
    }

    let mut page = export::cover(voice, &example, None);
    page.elements.push(Element::Grid(lanes::summary(voice, &lanes, output.paper.width)));
    let result = words::reports::result(voice, &lanes, POSITION_LINES * output.paper.width);
    page.elements.push(Element::Sentence(result));
    page.elements.push(Element::Text(words::reports::how_work_is_counted(lang)));
    if lanes.iter().any(Lane::uses_hashes) {
        page.elements.push(Element::Text(words::reports::bars_hold_hashes(lang)));
    }
    let sticks_out = |lane: &Lane| {
        lane.algorithm() == Algorithm::Naive
            && lane.moment.state.offset() + search.input.m() > search.input.n()
    };
    if search.rules.stop == Stop::TextEnd && lanes.iter().any(sticks_out) {
        let mut remark = words::reports::books_stop_sooner(lang);
        if args.output.is_printed_text() {
            remark = lang.join(&[&remark, words::reports::how_to_stop_sooner(lang)]);
        }
        page.elements.push(Element::Text(remark));
    }
    output.pages([page])
}

/// Runs a search to its end. If that takes a while, a terminal is shown how far it has come.
fn complete(lang: Lang, search: Search) -> Run {
    let algorithm = search.algorithm;
    let n = search.input.n().max(1);
    let mut run = Run::new(search);
    let mut progress = Progress::new();
    while !run.is_complete() {
        let percent = run.frontier().reached * 100 / n;
        progress.report(|| words::reports::progress(lang, algorithm, percent));
        run.explore(SLICE);
    }
    run
}

fn at_its_end(run: &Run) -> Lane<'_> {
    let moment = run.locate(Place::End).expect("a complete run has an end");
    Lane { run, moment }
}
