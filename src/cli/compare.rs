//! `kmpviz compare`.

use std::io::{self, IsTerminal, Write};

use super::Failure;
use super::args::CompareArgs;
use super::output::Output;
use crate::engine::{Algorithm, Lane, Named, Place, Run, Search, Stop};
use crate::explain::{Lang, Sentence, Tone, labels, race, tr};
use crate::export::{self, Format, json};
use crate::figure::Element;
use crate::scenes::lanes;

/// Steps between two reports of progress: about a tenth of a second.
const SLICE: u64 = 1 << 25;

const FORMATS: &[Format] =
    &[Format::Text, Format::Json, Format::Markdown, Format::Svg, Format::Latex];

pub fn run(lang: Lang, args: &CompareArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.source.file, &args.source.lesson.lesson])?;
    let (example, voice) = args.source.example(lang, &args.search, &args.look)?;
    let output = Output::new(&args.output, &args.look, voice, FORMATS)?;
    let search = example.search();
    let complete =
        |&algorithm: &Algorithm| complete(lang, search.clone().with_algorithm(algorithm));
    let runs: Vec<_> = Algorithm::ALL.iter().map(complete).collect();
    let lanes: Vec<_> =
        runs.iter().filter_map(|run| Some(Lane { run, moment: run.locate(Place::End)? })).collect();
    if output.format == Format::Json {
        return output.json(&json::Comparison(&lanes));
    }
    let mut page = export::cover(voice, &example, None);
    page.elements.push(Element::Grid(lanes::summary(voice, &lanes, output.paper.width)));
    page.elements.push(Element::Sentence(Sentence::new(
        lang,
        Tone::Neutral,
        ["Result", "结果"],
        race::outcome(voice, &lanes),
    )));
    if lanes.iter().any(|lane| lane.moment.state.offset() + search.input.m() > search.input.n())
        && search.rules.stop == Stop::TextEnd
    {
        page.elements.push(Element::Text(tr!(
            lang,
            "Each runs to the end of the text. Many books stop naive once the pattern no longer fits: --stop no-room counts that way.",
            "各算法都比较到主串末尾。很多教材的朴素算法在模式串放不下时就停止，用 --stop no-room 可按那种方式计数。"
        )));
    }
    output.pages([page])
}

/// Runs a search to its end. If that takes a while, a terminal is shown how far it has come.
fn complete(lang: Lang, search: Search) -> Run {
    let (name, n) = (labels::algorithm(lang, search.algorithm), search.input.n().max(1));
    let (mut run, mut err) = (Run::new(search), io::stderr());
    run.explore(SLICE);
    let reports = !run.is_complete() && err.is_terminal();
    while !run.is_complete() {
        let percent = run.frontier().reached * 100 / n;
        if reports {
            write!(
                err,
                "\r{}",
                tr!(
                    lang,
                    "{name}: {percent}% of the text. Ctrl-C cancels.",
                    "{name}：已读主串的 {percent}%。按 Ctrl-C 取消。"
                )
            )
            .ok();
        }
        run.explore(SLICE);
    }
    if reports {
        write!(err, "\r{:49}\r", "").ok();
    }
    run
}
