//! Reads the arguments, and finds what is wrong with them.

use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command, FromArgMatches};

use super::args::Cli;
use super::{Failure, help, words};
use crate::explain::{Lang, Problem, visible};

/// `None` if all that was asked for was the help or the version, which is then printed.
pub fn parse(lang: Lang, mut arguments: Vec<OsString>) -> Result<Option<Cli>, Failure> {
    let mut root = help::command(lang);
    hoist_command(&root, &mut arguments);
    shield_values(&mut arguments);
    let matches = root.try_get_matches_from_mut(&arguments);
    match matches.and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => Ok(Some(cli)),
        Err(error) if error.use_stderr() => {
            let command = arguments.get(1).and_then(|first| root.find_subcommand(first));
            Err(explain(lang, &error, command.map(Command::get_name)).into())
        }
        Err(help_or_version) => {
            help_or_version.print()?;
            Ok(None)
        }
    }
}

/// The arguments before `--`. Only they can be options or a command.
pub fn before_separator(arguments: &[OsString]) -> Vec<String> {
    let arguments = arguments.iter().map(|argument| argument.to_string_lossy().into_owned());
    arguments.take_while(|argument| argument != "--").collect()
}

/// Moves a command in front of the options that were written before it, where clap looks for it.
fn hoist_command(root: &Command, arguments: &mut [OsString]) {
    let given = before_separator(arguments);
    let is_positional =
        |&at: &usize| !given[at].starts_with('-') && !takes_value(root, &given[at - 1]);
    let positionals: Vec<_> = (1..given.len()).filter(is_positional).collect();
    let Some(&first) = positionals.first() else { return };
    // In `-f FILE table`, the last word is the pattern.
    let has_file = given.iter().any(|word| word.starts_with("-f") || word.starts_with("--file"));
    let is_pattern = has_file && positionals.len() == 1;
    if !is_pattern && root.find_subcommand(&given[first]).is_some() {
        arguments[1..=first].rotate_right(1);
    }
}

/// Whether `word` is an option of some command, and is followed by its value.
fn takes_value(root: &Command, word: &str) -> bool {
    let is_spelt_so = |arg: &Arg| {
        arg.get_long().is_some_and(|long| word == format!("--{long}"))
            || arg.get_short().is_some_and(|short| word == format!("-{short}"))
    };
    let mut options = root.get_subcommands().flat_map(Command::get_arguments);
    options.any(|arg| arg.get_action().takes_values() && is_spelt_so(arg))
}

/// Keeps values of `check` such as `-1,0,0` from being taken for flags, by a space in front.
fn shield_values(arguments: &mut [OsString]) {
    let [_program, command, rest @ ..] = arguments else { return };
    if command != "check" {
        return;
    }
    for argument in rest {
        if argument == "--" {
            break;
        }
        if matches!(argument.as_encoded_bytes(), [b'-', b'0'..=b'9', ..]) {
            let mut shielded = OsString::from(" ");
            shielded.push(&argument);
            *argument = shielded;
        }
    }
}

/// Says in `lang` what clap would say in English.
fn explain(lang: Lang, error: &clap::Error, command: Option<&str>) -> Problem {
    let context = |kind| match error.get(kind) {
        Some(value) => visible::brief(&value.to_string()),
        None => String::new(),
    };
    let argument = context(ContextKind::InvalidArg);
    let value = context(ContextKind::InvalidValue);
    // clap reports a stray word as either of these, and leaves the other out.
    let stray = format!("{argument}{}", context(ContextKind::InvalidSubcommand));
    match error.kind() {
        ErrorKind::InvalidValue => match error.get(ContextKind::ValidValue) {
            Some(ContextValue::Strings(choices)) if !value.is_empty() => {
                words::usage::not_a_choice(lang, &argument, &value, choices)
            }
            _ => words::usage::needs_a_value(lang, command, &argument),
        },
        ErrorKind::ValueValidation => words::usage::not_a_number(lang, &argument, &value),
        ErrorKind::UnknownArgument if argument.starts_with('-') => {
            let likely = context(ContextKind::SuggestedArg);
            words::usage::unknown_option(lang, command, &argument, &likely)
        }
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => {
            words::usage::one_too_many(lang, command, &stray)
        }
        ErrorKind::ArgumentConflict => {
            words::usage::conflict(lang, command, &stray, &context(ContextKind::PriorArg))
        }
        ErrorKind::MissingRequiredArgument => words::usage::missing(lang, command, &argument),
        ErrorKind::InvalidUtf8 => words::usage::not_utf8(lang),
        _ => words::usage::not_understood(lang, command, &argument),
    }
}
