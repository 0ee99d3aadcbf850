//! The command line. Each command has a file.

mod args;
mod check;
mod compare;
mod examples;
mod help;
mod html;
mod manuals;
mod output;
mod play;
mod source;
mod table;
mod trace;
mod usage;
mod worksheet;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use args::{Cli, Command};

use crate::explain::{Lang, Problem, tr};

/// Why a command did not finish.
enum Failure {
    Input(Problem),
    Output(io::Error),
}

impl Failure {
    /// The reader has seen enough, as after `| head`.
    fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Input(problem)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Runs the `kmpviz` program with the arguments of this process, and gives its exit status.
pub fn run() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    let lang = usage::language(&arguments);
    let problem = match usage::parse(lang, arguments)
        .and_then(|cli| cli.map_or(Ok(ExitCode::SUCCESS), |cli| dispatch(lang, cli)))
    {
        Ok(status) => return status,
        Err(failure) if failure.is_closed_pipe() => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => Problem::new(
            tr!(lang, "Cannot write the output: {error}.", "无法写出结果：{error}。"),
            tr!(
                lang,
                "Check where it goes, and that there is space.",
                "请检查输出的去向，以及磁盘空间是否足够。"
            ),
        ),
        Err(Failure::Input(problem)) => problem,
    };
    tell(&format!("{}\n{}", problem.cause, problem.remedy));
    ExitCode::from(2)
}

fn dispatch(lang: Lang, cli: Cli) -> Result<ExitCode, Failure> {
    match cli.command.unwrap_or(Command::Play(cli.play)) {
        Command::Play(args) => play::run(lang, &args)?,
        Command::Trace(args) => trace::run(lang, &args)?,
        Command::Table(args) => table::run(lang, &args)?,
        Command::Compare(args) => compare::run(lang, &args)?,
        Command::Check(args) => return check::run(lang, &args),
        Command::Worksheet(args) => worksheet::run(lang, &args)?,
        Command::Completions { shell, .. } => manuals::completions(lang, shell)?,
        Command::Man(_) => manuals::man(lang)?,
        Command::Examples(args) => examples::run(lang, &args)?,
    }
    Ok(ExitCode::SUCCESS)
}

/// Says something on standard error. If even that is closed, nothing more can be done.
fn tell(message: &str) {
    writeln!(io::stderr(), "kmpviz: {message}").ok();
}
