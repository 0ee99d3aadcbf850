//! `kmpviz table`.

use super::args::{SearchArgs, TableArgs};
use super::output::Output;
use super::{Failure, source};
use crate::explain::{Lang, Problem, Voice, tr};
use crate::export::{Format, json};
use crate::figure::conventions;
use crate::input::Example;

pub fn run(lang: Lang, args: &TableArgs) -> Result<(), Failure> {
    let (example, voice) = example(lang, args)?;
    let (output, pattern) =
        (Output::new(&args.output, &args.look, voice)?, example.input.pattern());
    match output.format {
        Format::Json => output.json(&json::tables(pattern)),
        Format::Text => output.pages(conventions::pages(voice, pattern, output.paper.width)),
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
