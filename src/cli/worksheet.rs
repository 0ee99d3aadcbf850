//! `kmpviz worksheet`.

use super::Failure;
use super::args::WorksheetArgs;
use super::output::Output;
use crate::explain::{Lang, Problem, tr};
use crate::export::{Format, json};
use crate::practice::Generator;
use crate::practice::worksheet::{Part, Worksheet};

const USUAL_COUNT: usize = 6;

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown, Format::Latex];

pub fn run(lang: Lang, args: &WorksheetArgs) -> Result<(), Failure> {
    let (voice, count, most) =
        (args.look.voice(lang)?, args.count.unwrap_or(USUAL_COUNT), Generator::MOST);
    let output = Output::new(&args.output, &args.look, voice, FORMATS)?;
    if !(1..=most).contains(&count) {
        let cause =
            tr!(lang, "A sheet cannot have {count} questions.", "一份练习不能有 {count} 道题。");
        return Err(Problem::new(
            cause,
            tr!(lang, "Give a --count from 1 to {most}.", "--count 请取 1 到 {most}。"),
        )
        .into());
    }
    let sheet = Worksheet::new(
        args.seed.unwrap_or_else(Generator::fresh_seed),
        count,
        args.level.unwrap_or_default(),
    );
    let parts: &[Part] = match (args.questions_only, args.key_only) {
        (true, _) => &[Part::Questions],
        (_, true) => &[Part::Key],
        _ => &[Part::Questions, Part::Key],
    };
    match output.format {
        Format::Json => output.json(&json::worksheet(voice, &sheet, parts)),
        _ => output.pages(sheet.pages(voice, parts, output.paper.width)),
    }
}
