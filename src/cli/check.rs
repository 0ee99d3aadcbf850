//! `kmpviz check`.

use std::process::ExitCode;

use clap::Args;

use super::args::{LookArgs, OutputArgs, named};
use super::formats;
use super::output::Output;
use super::{Failure, source, verdict_status, words};
use crate::engine::Case;
use crate::explain::{Lang, Problem};
use crate::export::{Format, json};
use crate::files::{Decoded, Origin};
use crate::practice::values::Written;
use crate::practice::{Convention, Diagnosis, Expectation};

#[derive(Args)]
pub struct CheckArgs {
    pub pattern: String,
    #[arg(required = true)]
    pub values: Vec<String>,
    #[arg(long = "as", value_name = "NAME", value_parser = named::<Convention>())]
    pub convention: Option<Convention>,
    #[arg(short, long)]
    pub ignore_case: bool,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
}

impl CheckArgs {
    fn typed_values(&self, lang: Lang) -> Result<String, Problem> {
        if self.values == ["-"] {
            return Ok(Decoded::read(lang, &Origin::Stdin, None)?.text);
        }
        Ok(self.values.join(" "))
    }
}

pub fn run(lang: Lang, args: &CheckArgs) -> Result<ExitCode, Failure> {
    let mut input = source::typed(lang, "", &args.pattern)?;
    if args.ignore_case {
        input = input.with_case(Case::Ignored);
    }
    let voice = args.look.voice(lang)?;
    let output = Output::new(&args.output, &args.look, voice, formats::CHECK)?;
    let expectation = Expectation { prescribed: args.convention, notation: voice.notation };
    let values = Written::new(&args.typed_values(lang)?);
    let readings = values.readings(lang, input.pattern())?;
    let Some(diagnosis) = Diagnosis::recognize(input.pattern(), &values, &readings, expectation)
    else {
        let table = args.convention.map_or(voice.notation.table(), Convention::table);
        return Err(words::input::one_value_too_many(lang, table, input.m()).into());
    };
    let written = match output.format {
        Format::Json => output.json(&json::diagnosis(lang, &diagnosis)),
        _ => output.pages([diagnosis.page(voice, output.paper.width)]),
    };
    verdict_status(written, diagnosis.is_correct())
}
