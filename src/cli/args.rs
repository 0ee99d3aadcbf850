//! The shape of the command line. Its words, in both languages, are in `words::help`.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

use super::check::CheckArgs;
use super::judge::JudgeArgs;
use crate::engine::{Algorithm, Clock, Find, Lineup, Named, Step, Stop};
use crate::explain::{Lang, Notation};
use crate::export::Format;
use crate::lesson::{Course, TableTopic, View};
use crate::practice::{Kind, Level};
use crate::render::Theme;

#[derive(Parser)]
#[command(
    name = "kmpviz",
    version,
    args_conflicts_with_subcommands = true,
    args_override_self = true
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub play: PlayArgs,
}

#[derive(Subcommand)]
pub enum Command {
    Learn(LearnArgs),
    Play(PlayArgs),
    Trace(TraceArgs),
    Table(TableArgs),
    Compare(CompareArgs),
    Check(CheckArgs),
    Judge(JudgeArgs),
    Worksheet(WorksheetArgs),
    Export(WholeLessonArgs),
    Examples(WholeLessonArgs),
    Completions {
        shell: clap_complete::Shell,
        #[command(flatten)]
        _language: LangArg,
    },
    Man(LangArg),
}

#[derive(Args)]
pub struct CourseArg {
    #[arg(long)]
    beyond: bool,
}

impl CourseArg {
    pub fn course(&self) -> Course {
        if self.beyond { Course::Beyond } else { Course::Kmp }
    }
}

#[derive(Args)]
pub struct LearnArgs {
    #[command(flatten)]
    pub course: CourseArg,
    #[arg(long, value_name = "NAME")]
    pub example: Option<String>,
    #[arg(long)]
    pub no_animation: bool,
    #[command(flatten)]
    pub look: LookArgs,
}

#[derive(Args)]
pub struct PlayArgs {
    #[command(flatten)]
    pub source: SourceArgs,
    #[command(flatten)]
    pub search: SearchArgs,
    #[arg(long, value_name = "N")]
    pub step: Option<Step>,
    #[arg(long, value_parser = named::<View>())]
    pub view: Option<View>,
    #[arg(long, value_parser = named::<TableTopic>())]
    pub method: Option<TableTopic>,
    #[arg(long, value_parser = named::<Clock>())]
    pub clock: Option<Clock>,
    #[command(flatten)]
    pub lanes: LaneArgs,
    #[arg(long)]
    pub no_animation: bool,
    #[command(flatten)]
    pub look: LookArgs,
}

#[derive(Args)]
pub struct TraceArgs {
    #[command(flatten)]
    pub source: SourceArgs,
    #[command(flatten)]
    pub search: SearchArgs,
    #[arg(long, conflicts_with_all = ["step", "range", "key_moments", "highlights"])]
    pub passes: bool,
    #[command(flatten)]
    pub steps: StepArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
}

#[derive(Args)]
pub struct TableArgs {
    pub pattern: Option<String>,
    #[arg(long, value_name = "NAME", conflicts_with = "pattern")]
    pub example: Option<String>,
    #[arg(short, long)]
    pub ignore_case: bool,
    #[arg(long = "all")]
    pub all_tables: bool,
    #[arg(long = "steps")]
    pub all_steps: bool,
    #[arg(long, value_parser = named::<TableTopic>())]
    pub method: Option<TableTopic>,
    #[arg(short, long, value_parser = named::<Algorithm>())]
    pub algorithm: Option<Algorithm>,
    #[command(flatten)]
    pub steps: StepArgs,
    #[command(flatten)]
    pub lesson: LessonArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
}

#[derive(Args)]
#[command(mut_arg("algorithm", |arg| arg.hide(true)))]
pub struct CompareArgs {
    #[command(flatten)]
    pub source: SourceArgs,
    #[command(flatten)]
    pub lanes: LaneArgs,
    #[command(flatten)]
    pub search: SearchArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
}

#[derive(Args)]
pub struct WorksheetArgs {
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    #[arg(long, value_name = "N")]
    pub count: Option<usize>,
    #[arg(long, value_parser = named::<Level>())]
    pub level: Option<Level>,
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = named::<Kind>())]
    pub kinds: Vec<Kind>,
    #[arg(long = "pattern", value_name = "PATTERN")]
    pub own_patterns: Vec<String>,
    #[arg(long, conflicts_with = "key_only")]
    pub questions_only: bool,
    #[arg(long)]
    pub key_only: bool,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
}

#[derive(Args)]
#[command(group(clap::ArgGroup::new("which").args(["beyond", "lesson"])))]
pub struct WholeLessonArgs {
    #[command(flatten)]
    pub course: CourseArg,
    #[command(flatten)]
    pub lesson: LessonArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub look: LookArgs,
}

#[derive(Args)]
pub struct SourceArgs {
    pub text: Option<String>,
    pub pattern: Option<String>,
    #[arg(short, long, conflicts_with = "example")]
    pub file: Option<PathBuf>,
    #[arg(long, requires = "file")]
    pub plain: bool,
    #[arg(long, value_name = "NAME", requires = "file", conflicts_with = "plain")]
    pub record: Option<String>,
    #[arg(long, value_name = "NAME", conflicts_with = "text")]
    pub example: Option<String>,
    #[command(flatten)]
    pub lesson: LessonArgs,
}

#[derive(Args)]
pub struct LessonArgs {
    #[arg(long, value_name = "FILE")]
    pub lesson: Option<PathBuf>,
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
}

#[derive(Args, Default, PartialEq, Eq)]
pub struct SearchArgs {
    #[arg(short, long, value_parser = named::<Algorithm>())]
    pub algorithm: Option<Algorithm>,
    #[arg(long, value_parser = named::<Find>())]
    pub find: Option<Find>,
    #[arg(long, value_parser = named::<Stop>())]
    pub stop: Option<Stop>,
    #[arg(long, value_name = "POSITION")]
    pub from: Option<usize>,
    #[arg(long, value_name = "N")]
    pub base: Option<u64>,
    #[arg(long, value_name = "N")]
    pub modulus: Option<u64>,
    #[arg(short, long)]
    pub ignore_case: bool,
}

#[derive(Args)]
pub struct LaneArgs {
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = lanes())]
    lanes: Vec<Lineup>,
}

impl LaneArgs {
    pub fn lineup(&self) -> Option<Lineup> {
        (!self.lanes.is_empty()).then(|| self.lanes.iter().flat_map(|lanes| lanes.iter()).collect())
    }
}

fn lanes() -> impl TypedValueParser<Value = Lineup> {
    let values = possible::<Algorithm>().chain([PossibleValue::new(Lineup::ALL_NAME)]);
    PossibleValuesParser::new(values).try_map(|name| Lineup::named(&name).ok_or(std::fmt::Error))
}

#[derive(Args)]
pub struct StepArgs {
    #[arg(long, value_name = "N")]
    pub step: Option<Step>,
    #[arg(long, value_name = "A-B", conflicts_with = "step")]
    pub range: Option<String>,
    #[arg(long, conflicts_with = "step")]
    pub key_moments: bool,
    #[arg(long, conflicts_with_all = ["step", "key_moments"])]
    pub highlights: bool,
}

#[derive(Args)]
pub struct OutputArgs {
    #[arg(long, value_parser = named::<Format>())]
    pub format: Option<Format>,
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[arg(long, requires = "output")]
    pub force: bool,
}

#[derive(Args)]
pub struct LookArgs {
    #[arg(long, value_parser = named::<Notation>())]
    pub notation: Option<Notation>,
    #[command(flatten)]
    _language: LangArg,
    #[arg(long, value_parser = named::<Theme>())]
    pub theme: Option<Theme>,
    #[arg(long)]
    pub ascii: bool,
}

// `environment::language` reads this before the rest, since errors in the rest are said in it.
#[derive(Args)]
pub struct LangArg {
    #[arg(long = "lang", value_name = "LANG", value_parser = named::<Lang>())]
    _lang: Option<Lang>,
}

pub fn possible<T: Named>() -> impl Iterator<Item = PossibleValue> {
    T::ALL.iter().map(|value| PossibleValue::new(value.name()).aliases(value.aliases()))
}

pub fn named<T: Named>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(possible::<T>())
        .try_map(|name| T::named(&name).ok_or(std::fmt::Error))
}
