//! `kmpviz check`.

use std::process::ExitCode;

use super::args::CheckArgs;
use super::output::Output;
use super::{Failure, source};
use crate::engine::Named;
use crate::explain::{Lang, Problem, tr};
use crate::export::{Format, json};
use crate::practice::{Diagnosis, values};

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown];

pub fn run(lang: Lang, args: &CheckArgs) -> Result<ExitCode, Failure> {
    let (input, voice) = (source::typed(lang, "", &args.pattern)?, args.look.voice(lang)?);
    let output = Output::new(&args.output, &args.look, voice, FORMATS)?;
    let values = values::table(lang, &args.values.join(" "), input.m())?;
    if let Some(table) =
        args.convention.filter(|table| values.len() > input.m() && !table.has_after_match())
    {
        let (name, m) = (table.name(), input.m());
        return Err(Problem::new(
            tr!(
                lang,
                "There is one value too many: {name} has no extra entry for after a match.",
                "多了一个值：{name} 表没有单独为匹配成功后设项。"
            ),
            tr!(lang, "Give {m} values, or leave out --as.", "请给出 {m} 个值，或去掉 --as。"),
        )
        .into());
    }
    let preferred = [voice.notation.table(), voice.notation.optimized_table()];
    let diagnosis = Diagnosis::new(input.pattern(), values, args.convention, &preferred);
    let written = match output.format {
        Format::Json => output.json(&json::diagnosis(lang, &diagnosis)),
        _ => output.pages([diagnosis.page(voice, output.paper.width)]),
    };
    match written {
        // The verdict stands even if nobody reads the report.
        Err(failure) if !failure.is_closed_pipe() => Err(failure),
        _ => Ok(ExitCode::from(u8::from(!diagnosis.is_correct()))),
    }
}
