//! `kmpviz table`.

use super::args::{SearchArgs, TableArgs};
use super::output::Output;
use super::{Failure, html, source};
use crate::engine::{Construction, Machine, Method, Named};
use crate::explain::{Lang, Problem, Voice, tr};
use crate::export::{Format, dot, json};
use crate::lesson::{Example, TableTopic};
use crate::scenes::conventions;
use crate::scenes::steps::{self, Selection};

pub fn run(lang: Lang, args: &TableArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.lesson.lesson])?;
    let (example, voice) = example(lang, args)?;
    let (output, pattern) =
        (Output::new(&args.output, &args.look, voice, Format::ALL)?, example.input.pattern());
    let topic = args
        .method
        .or(args.algorithm.map(|algorithm| TableTopic::Build(Method::of(algorithm))))
        .or(example.setup.method);
    let method = match topic {
        Some(TableTopic::Build(method)) => method,
        _ => Method::of(example.setup.algorithm.unwrap_or_default()),
    };
    let named = args.method.or(example.setup.method);
    let is_asked = args.method != Some(TableTopic::Conventions)
        && (args.all_steps || args.steps.is_given() || matches!(named, Some(TableTopic::Build(_))));
    match output.format {
        Format::Json => output.json(&json::tables(pattern)),
        Format::Html | Format::Beamer => {
            steps(args, &output, Construction { pattern: pattern.clone(), method })
        }
        format if is_asked && format != Format::Dot => {
            steps(args, &output, Construction { pattern: pattern.clone(), method })
        }
        format if pattern.len() > format.longest_pattern() => {
            let (name, most) = (format.name(), format.longest_pattern());
            let cause = tr!(
                lang,
                "The format {name} holds the tables of at most {most} symbols.",
                "{name} 格式最多容纳 {most} 个字符的表。"
            );
            Err(Problem::new(
                cause,
                tr!(
                    lang,
                    "Use --format text or json, or --step N for one step.",
                    "请改用 --format text 或 json，或用 --step N 只导出一步。"
                ),
            )
            .into())
        }
        Format::Dot => output.write(|out| dot::write(out, voice, pattern, method)),
        _ => output.pages(conventions::pages(voice, pattern, output.paper.width)),
    }
}

fn steps(args: &TableArgs, output: &Output, construction: Construction) -> Result<(), Failure> {
    let voice = output.paper.voice;
    let (mut selection, cover) = (
        args.steps.selection(voice.lang, construction.clone())?,
        steps::construction_cover(voice, &construction),
    );
    output.admit(selection.of(construction.moments()))?;
    if selection.of(construction.moments()).next().is_none() {
        selection = Selection::one(*selection.steps.start());
    }
    if output.format == Format::Html {
        return html::construction(output, &cover, &construction, &selection);
    }
    output.pages([cover].into_iter().chain(steps::construction(
        voice,
        construction,
        selection,
        output.detail(),
        output.paper.width,
    )))
}

fn example(lang: Lang, args: &TableArgs) -> Result<(Example, Voice), Problem> {
    if let Some(pattern) = &args.pattern {
        return Ok((Example::bare(source::typed(lang, "", pattern)?), args.look.voice(lang)?));
    }
    if args.example.is_none() && args.lesson.lesson.is_none() {
        return Err(Problem::new(
            tr!(lang, "The pattern is missing.", "缺少模式串。"),
            tr!(
                lang,
                "Give one, as in: kmpviz table ABCDABD",
                "请给出模式串，例如：kmpviz table ABCDABD"
            ),
        ));
    }
    args.lesson.load(lang, args.example.as_deref())?.into_example(
        lang,
        &SearchArgs::default(),
        &args.look,
    )
}
