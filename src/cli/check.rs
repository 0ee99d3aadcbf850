//! `kmpviz check`.

use std::process::ExitCode;

use clap::Args;

use super::args::{LookArgs, OutputArgs, named};
use super::output::Output;
use super::{FAULT_FOUND, Failure, source, words};
use crate::engine::TableName;
use crate::explain::Lang;
use crate::export::{Format, json};
use crate::practice::{Diagnosis, values};

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown];

#[derive(Args)]
pub struct CheckArgs {
    pub pattern: String,
    #[arg(required = true)]
    pub values: Vec<String>,
    #[arg(long = "as", value_name = "NAME", value_parser = named::<TableName>())]
    pub convention: Option<TableName>,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
}

pub fn run(lang: Lang, args: &CheckArgs) -> Result<ExitCode, Failure> {
    let input = source::typed(lang, "", &args.pattern)?;
    let voice = args.look.voice(lang)?;
    let output = Output::new(&args.output, &args.look, voice, FORMATS)?;
    let values = values::table(lang, &args.values.join(" "), input.m())?;
    if let Some(table) = args.convention
        && values.len() > input.m()
        && !table.has_after_match()
    {
        return Err(words::input::one_value_too_many(lang, table, input.m()).into());
    }
    let preferred = [voice.notation.table(), voice.notation.optimized_table()];
    let diagnosis = Diagnosis::new(input.pattern(), values, args.convention, &preferred);
    let written = match output.format {
        Format::Json => output.json(&json::diagnosis(lang, &diagnosis)),
        _ => output.pages([diagnosis.page(voice, output.paper.width)]),
    };
    // The verdict stands even if nobody reads the report.
    if let Err(failure) = written
        && !failure.is_closed_pipe()
    {
        return Err(failure);
    }
    Ok(if diagnosis.is_correct() { ExitCode::SUCCESS } else { ExitCode::from(FAULT_FOUND) })
}
