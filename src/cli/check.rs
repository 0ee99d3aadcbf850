//! `kmpviz check`.

use std::process::ExitCode;

use super::args::CheckArgs;
use super::output::Output;
use super::{Failure, source};
use crate::explain::Lang;
use crate::export::{Format, json};
use crate::practice::{Diagnosis, values};

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown];

pub fn run(lang: Lang, args: &CheckArgs) -> Result<ExitCode, Failure> {
    let (input, voice) = (source::typed(lang, "", &args.pattern)?, args.look.voice(lang)?);
    let output = Output::new(&args.output, &args.look, voice, FORMATS)?;
    let values = values::table(lang, &args.values.join(" "), input.m())?;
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
