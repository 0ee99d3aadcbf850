//! The command line. Each command has a file.

mod args;
mod check;
mod compare;
mod environment;
mod examples;
mod export;
mod formats;
mod help;
mod html;
mod judge;
mod manuals;
mod output;
mod play;
mod progress;
mod selection;
mod slips;
mod source;
mod table;
mod trace;
mod unused;
mod usage;
mod words;
mod worksheet;

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use args::Command;
use unused::Unused;

use crate::explain::{Lang, Problem};

/// The exit status when `check` or `judge` finds a fault.
const FAULT_FOUND: u8 = 1;

/// The exit status when a command cannot do its work.
const BAD_INPUT: u8 = 2;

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
    let lang = environment::language(&arguments);
    if let Some(problem) = environment::bad_language(&arguments) {
        tell(&problem.text(lang));
    }
    let may_be_dropped = cfg!(windows) && usage::lone_file(&arguments).is_some();
    let problem = match dispatch(lang, arguments) {
        Ok(status) => return status,
        Err(failure) if failure.is_closed_pipe() => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => words::output::unwritable(lang, &error),
        Err(Failure::Input(problem)) => problem,
    };
    tell(&format!("{}\n{}", problem.cause, problem.remedy));
    if may_be_dropped && io::stdin().is_terminal() {
        // The window that Windows has opened for the program closes with it.
        tell(&words::output::enter_to_close(lang));
        io::stdin().read_line(&mut String::new()).ok();
    }
    ExitCode::from(BAD_INPUT)
}

fn dispatch(lang: Lang, arguments: Vec<OsString>) -> Result<ExitCode, Failure> {
    let player_lang = environment::player_language(&arguments);
    let Some(cli) = usage::parse(lang, arguments)? else { return Ok(ExitCode::SUCCESS) };
    let slip = slips::remark(&cli.play.source);
    let command = cli.command.unwrap_or(Command::Play(cli.play));
    let unused = Unused::of(&command);
    let mut status = ExitCode::SUCCESS;
    match command {
        Command::Play(args) => {
            play::run(player_lang, &args, slip.into_iter().chain(unused.remarks()).collect())?;
            return Ok(status);
        }
        Command::Learn(args) => play::learn(player_lang, &args)?,
        Command::Trace(args) => trace::run(lang, &args)?,
        Command::Table(args) => table::run(lang, &args)?,
        Command::Compare(args) => compare::run(lang, &args)?,
        Command::Check(args) => status = check::run(lang, &args)?,
        Command::Judge(args) => status = judge::run(lang, &args)?,
        Command::Worksheet(args) => worksheet::run(lang, &args)?,
        Command::Completions { shell, .. } => manuals::completions(lang, shell)?,
        Command::Man(_) => manuals::man(lang)?,
        Command::Export(args) => export::run(lang, &args)?,
        Command::Examples(args) => examples::run(lang, &args)?,
    }
    unused.tell(lang);
    Ok(status)
}

/// The status for a verdict whose report has been `written`. It stands even if nobody reads that.
fn verdict_status(written: Result<(), Failure>, is_correct: bool) -> Result<ExitCode, Failure> {
    match written {
        Err(failure) if !failure.is_closed_pipe() => Err(failure),
        _ if is_correct => Ok(ExitCode::SUCCESS),
        _ => Ok(ExitCode::from(FAULT_FOUND)),
    }
}

/// Says something on standard error. If even that is closed, nothing more can be done.
fn tell(message: &str) {
    writeln!(io::stderr(), "kmpviz: {message}").ok();
}
