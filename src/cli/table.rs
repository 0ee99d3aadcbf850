//! `kmpviz table`.

use super::args::{SearchArgs, TableArgs};
use super::output::Output;
use super::{Failure, source};
use crate::engine::{Construction, Method};
use crate::explain::{Lang, Problem, Voice, construction, labels, tr};
use crate::export::{Format, json};
use crate::figure::reel::{self, Detail};
use crate::figure::{Block, Chapter, Page, conventions};
use crate::input::Example;

pub fn run(lang: Lang, args: &TableArgs) -> Result<(), Failure> {
    let (example, voice) = example(lang, args)?;
    let (output, pattern) =
        (Output::new(&args.output, &args.look, voice)?, example.input.pattern());
    let width = output.paper.width;
    match (output.format, method(args, &example)) {
        (Format::Json, _) => output.json(&json::tables(pattern)),
        (_, None) => output.pages(conventions::pages(voice, pattern, width)),
        (_, Some(method)) => {
            let construction = Construction { pattern: pattern.clone(), method };
            let selection = args.steps.selection(lang, construction.clone())?;
            let title = voice.dotted(&[
                construction::title(lang, method),
                &voice.quote(pattern, 0..pattern.len()),
            ]);
            let cover = Page::cover(title, vec![Block::Text(labels::notation(voice))]);
            output.pages([cover].into_iter().chain(reel::construction(
                voice,
                construction,
                selection,
                Detail::Brief,
                width,
            )))
        }
    }
}

/// The construction to print, if steps or a method are asked for.
fn method(args: &TableArgs, example: &Example) -> Option<Method> {
    let wants_steps = args.all_steps
        || args.steps.step.is_some()
        || args.steps.range.is_some()
        || args.steps.key_moments;
    match args.method.or(example.setup.method.filter(|_| wants_steps && args.algorithm.is_none())) {
        Some(Chapter::Build(method)) => Some(method),
        Some(Chapter::Conventions) => None,
        None => wants_steps
            .then(|| Method::of(args.algorithm.or(example.setup.algorithm).unwrap_or_default())),
    }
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
