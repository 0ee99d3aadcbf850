//! `kmpviz judge`.

use std::ffi::OsString;
use std::process::ExitCode;
use std::sync::Mutex;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::args::{LookArgs, OutputArgs, named, possible};
use super::output::Output;
use super::progress::Progress;
use super::{Failure, formats, verdict_status, words};
use crate::engine::{Find, Named};
use crate::explain::{Lang, Problem, visible};
use crate::export::Format;
use crate::judge::{self, Halt, Order, Prints, Process, Settings, TableChoice, Wishes};
use crate::practice::Convention;

const NO_TABLE: &str = "none";
const USUAL_SECONDS: f64 = 2.0;
const SECONDS: std::ops::RangeInclusive<f64> = 0.01..=600.0;

#[derive(Args)]
pub struct JudgeArgs {
    #[arg(long, value_parser = named::<Order>())]
    order: Option<Order>,
    #[arg(long, value_parser = named::<Prints>())]
    prints: Option<Prints>,
    #[arg(long, value_name = "N", value_parser = base())]
    count_from: Option<usize>,
    #[arg(long = "table", value_name = "NAME", value_parser = table())]
    printed_table: Option<TableChoice>,
    #[arg(long, value_parser = named::<Find>())]
    find: Option<Find>,
    #[arg(long, value_name = "SECONDS")]
    time_limit: Option<String>,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

fn base() -> impl TypedValueParser<Value = usize> {
    PossibleValuesParser::new(["0", "1"]).try_map(|digit| digit.parse())
}

fn table() -> impl TypedValueParser<Value = TableChoice> {
    let values = possible::<Convention>().chain([PossibleValue::new(NO_TABLE)]);
    PossibleValuesParser::new(values).map(|name| TableChoice(Convention::named(&name)))
}

impl JudgeArgs {
    fn settings(&self, lang: Lang) -> Result<Settings, Problem> {
        let wishes = Wishes {
            order: self.order,
            prints: self.prints,
            base: self.count_from,
            table: self.printed_table,
            find: self.find.unwrap_or_default(),
        };
        if Order::ALL.iter().all(|&order| wishes.forms(order).is_empty()) {
            return Err(words::usage::no_form_left(lang));
        }
        let seconds = match &self.time_limit {
            None => USUAL_SECONDS,
            Some(given) => (given.parse().ok().filter(|seconds| SECONDS.contains(seconds)))
                .ok_or_else(|| {
                    words::usage::bad_time_limit(lang, &visible::brief(given), SECONDS)
                })?,
        };
        Ok(Settings { wishes, limit: Duration::from_secs_f64(seconds) })
    }
}

pub fn run(lang: Lang, args: &JudgeArgs) -> Result<ExitCode, Failure> {
    let Some((program, arguments)) = args.command.split_first() else {
        return Err(words::usage::no_program(lang).into());
    };
    let settings = args.settings(lang)?;
    let voice = args.look.voice(lang)?;
    let files: Vec<_> = args.command.iter().map(|word| Some(word.into())).collect();
    args.output.spare(lang, &files)?;
    let mut output = Output::new(&args.output, &args.look, voice, formats::JUDGE)?;

    let process = Process::new(program.clone(), arguments.to_vec());
    let progress = Mutex::new(Progress::new());
    let tell = |stage| {
        if let Ok(mut progress) = progress.lock() {
            progress.report(|| judge::words::stage(lang, stage));
        }
    };
    let verdict = judge::examine(&process, settings, &tell);
    drop(progress);
    process.finish();
    let verdict = verdict.map_err(|halt| match halt {
        Halt::CannotStart(error) => {
            judge::words::cannot_start(lang, &program.to_string_lossy(), &error)
        }
        Halt::NoScratchFile(error) => judge::words::no_scratch_file(lang, &error),
        Halt::Interrupted => unreachable!("the signal has ended kmpviz"),
    })?;

    let written = if output.format == Format::Json {
        output.json(&verdict.json(voice))
    } else {
        let page = verdict.page(voice, output.paper.width);
        // A command that is cut off cannot be pasted.
        let command = verdict.command(voice).map_or(0, |command| command.len());
        output.paper.width = output.paper.width.max(command + judge::LISTING_MARGIN);
        output.pages([page])
    };
    verdict_status(written, verdict.failure().is_none())
}
