//! `kmpviz trace`.

use super::args::{StepArgs, TraceArgs};
use super::output::{Output, too_large};
use super::{Failure, html};
use crate::engine::{Machine, Step, Timeline};
use crate::explain::{Lang, Problem, grouped, tr, visible};
use crate::export::{self, Format, json};
use crate::lesson::View;
use crate::scenes::passes;
use crate::scenes::steps::{self, Moments, Selection};

const FORMATS: &[Format] = &[
    Format::Text,
    Format::Json,
    Format::Markdown,
    Format::Svg,
    Format::Html,
    Format::Beamer,
    Format::Latex,
];

pub fn run(lang: Lang, args: &TraceArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.source.file, &args.source.lesson.lesson])?;
    let (example, voice) = args.source.example(lang, &args.search, &args.look)?;
    let (output, search) =
        (Output::new(&args.output, &args.look, voice, FORMATS)?, example.search());
    let (selection, cover) = (
        args.steps.selection(lang, search.clone())?,
        export::cover(voice, &example, Some(search.algorithm)),
    );
    if matches!(output.format, Format::Svg | Format::Latex) && !args.steps.is_given() {
        let most = passes::MOST;
        let cause = tr!(
            lang,
            "One figure of a whole run holds at most {most} symbols.",
            "整个过程画成一幅图时，最多容纳 {most} 个字符。"
        );
        return output
            .pages([cover, passes::page(voice, search).ok_or_else(|| too_large(lang, cause))?]);
    }
    output.admit(selection.of(search.moments()))?;
    match output.format {
        Format::Json => output.write(|out| json::trace(out, &search, &selection)),
        Format::Html => {
            let opening = example.setup.step.filter(|_| example.setup.view() == Some(View::Search));
            html::search(
                &output,
                &export::cover(voice, &example, None),
                &search,
                &selection,
                opening.unwrap_or(0),
            )
        }
        _ => output.pages([cover].into_iter().chain(steps::search(
            voice,
            search,
            selection,
            output.detail(),
            output.paper.width,
        ))),
    }
}

impl StepArgs {
    pub fn is_given(&self) -> bool {
        self.step.is_some() || self.range.is_some() || self.key_moments
    }

    /// The steps that are asked for, of which the run of `machine` must have the first.
    pub fn selection(&self, lang: Lang, machine: impl Machine) -> Result<Selection, Problem> {
        let moments = if self.key_moments { Moments::Key } else { Moments::All };
        let selection = match (self.step, &self.range) {
            (Some(step), _) => Selection::one(step),
            (_, Some(range)) => Selection { steps: steps(lang, range)?, moments },
            _ => Selection { steps: 0..=Step::MAX, moments },
        };
        let first = *selection.steps.start();
        let reached = Timeline::new(machine).settle(|run| run.at(first)).step;
        if reached < first {
            let (first, last) = (grouped(first), grouped(reached));
            return Err(Problem::new(
                tr!(
                    lang,
                    "There is no step {first}: the run ends at step {last}.",
                    "没有第 {first} 步：整个过程到第 {last} 步就结束了。"
                ),
                tr!(lang, "Give a step from 0 to {last}.", "请给出 0 到 {last} 之间的步数。"),
            ));
        }
        Ok(selection)
    }
}

fn steps(lang: Lang, range: &str) -> Result<std::ops::RangeInclusive<Step>, Problem> {
    let bound = |digits: &str, open| {
        if digits.trim().is_empty() { Some(open) } else { digits.trim().parse().ok() }
    };
    let (first, last) = range.split_once("..").or(range.split_once('-')).unwrap_or((range, range));
    let steps = bound(first, 0).zip(bound(last, Step::MAX)).map(|(first, last)| first..=last);
    steps.filter(|steps| !steps.is_empty()).ok_or_else(|| {
        let range = visible::brief(range);
        Problem::new(
            tr!(lang, "\"{range}\" is not a range of steps.", "\"{range}\" 不是有效的步数范围。"),
            tr!(
                lang,
                "Write the first and the last step, as in --range 10-20.",
                "请写出第一步和最后一步，例如 --range 10-20。"
            ),
        )
    })
}
