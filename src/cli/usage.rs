//! Reads the arguments, and finds what is wrong with them.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command, FromArgMatches};

use super::args::{Cli, SourceArgs};
use super::{Failure, help, slips, words};
use crate::explain::{Lang, Problem, visible};
use crate::lesson::Lesson;

/// The first release took these words for a text or a pattern. They take no bare words themselves.
const LATER_COMMANDS: [&str; 3] = ["learn", "export", JUDGE];
/// What follows its `--` is a command line, and no pattern.
pub const JUDGE: &str = "judge";

/// `None` if all that was asked for was the help or the version, which is then printed.
pub fn parse(lang: Lang, mut arguments: Vec<OsString>) -> Result<Option<Cli>, Failure> {
    let mut root = help::command(lang);
    if lone_file(&arguments).is_some_and(Lesson::is_file_name) {
        arguments.insert(1, "--lesson".into());
    }
    attach_values(&root, &mut arguments);
    if searches_a_later_command(&root, &arguments) {
        separate_positionals(&root, &mut arguments, 1);
    }
    hoist_command(&root, &mut arguments);
    if arguments.get(1).is_some_and(|command| command == "check") {
        separate_positionals(&root, &mut arguments, 2);
    }
    let matches = root.try_get_matches_from_mut(&arguments);
    let problem = match matches.and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) if asks_for_help(&cli.play.source) => {
            root.print_help()?;
            return Ok(None);
        }
        Ok(cli) if is_search(&cli.play.source) => return Ok(Some(cli)),
        Ok(cli) => match misspelt_command(lang, &root, &arguments) {
            Some(problem) => problem,
            None => return Ok(Some(cli)),
        },
        Err(error) if error.use_stderr() => misspelt_command(lang, &root, &arguments)
            .filter(|_| may_suit_a_command(error.kind()))
            .unwrap_or_else(|| explain(lang, &error, &root, &arguments)),
        Err(help_or_version) => {
            help_or_version.print()?;
            return Ok(None);
        }
    };
    Err(problem.into())
}

/// A file that is dropped on the program arrives as its only argument.
pub fn lone_file(arguments: &[OsString]) -> Option<&Path> {
    let [_, word] = arguments else { return None };
    Some(Path::new(word)).filter(|path| path.is_file())
}

/// `help` is no command, since `kmpviz help me` is a search.
fn asks_for_help(source: &SourceArgs) -> bool {
    source.text.as_deref() == Some(slips::HELP) && source.pattern.is_none() && source.file.is_none()
}

/// Whether there are just as many words as a search takes.
fn is_search(source: &SourceArgs) -> bool {
    source.text.is_none() || source.file.is_some() != source.pattern.is_some()
}

/// Whether arguments that the player refuses in this way could be right for a command.
fn may_suit_a_command(kind: ErrorKind) -> bool {
    use ErrorKind::{ArgumentConflict, InvalidSubcommand, UnknownArgument};
    matches!(kind, ArgumentConflict | InvalidSubcommand | UnknownArgument)
}

/// For arguments that make no search, if their first word is nearly a command that has
/// their options.
fn misspelt_command(lang: Lang, root: &Command, arguments: &[OsString]) -> Option<Problem> {
    let given = before_separator(arguments);
    let word = &given[*positionals(root, &given).first()?];
    let name = slips::likely_command(root, word).filter(|name| name != word)?;
    let command = root.find_subcommand(name).unwrap_or(root);
    let is_known =
        |long: &str| command.get_arguments().any(|arg| arg.get_long() == long.split('=').next());
    let suits = given.iter().filter_map(|word| word.strip_prefix("--")).all(is_known);
    suits.then(|| words::usage::no_such_command(lang, &visible::brief(word), name))
}

/// The arguments before `--`. Only they can be options or a command.
pub fn before_separator(arguments: &[OsString]) -> Vec<String> {
    let arguments = arguments.iter().map(|argument| argument.to_string_lossy().into_owned());
    arguments.take_while(|argument| argument != "--").collect()
}

fn names_a_file(given: &[String]) -> bool {
    given.iter().any(|word| word.starts_with("-f") || word.starts_with("--file"))
}

/// Whether the arguments make a search, as `learn ear` does, that begins with such a word.
fn searches_a_later_command(root: &Command, arguments: &[OsString]) -> bool {
    let given = before_separator(arguments);
    let positionals = positionals(root, &given);
    let Some(first) = positionals.first().map(|&at| &*given[at]) else { return false };
    let separated = (arguments.len() - given.len()).saturating_sub(1);
    if first == JUDGE && separated > 0 {
        return false;
    }
    let words = positionals.len() + separated;
    let is_search = words == if names_a_file(&given) { 1 } else { 2 };
    is_search && LATER_COMMANDS.contains(&first)
}

/// Moves a command in front of the options that were written before it, where clap looks for it.
fn hoist_command(root: &Command, arguments: &mut [OsString]) {
    let given = before_separator(arguments);
    let mut positionals = positionals(root, &given);
    positionals.retain(|&at| !given[at].starts_with('-'));
    let Some(&first) = positionals.first() else { return };
    // In `-f FILE table`, the last word is the pattern.
    let is_pattern = names_a_file(&given) && positionals.len() == 1;
    if !is_pattern && root.find_subcommand(&given[first]).is_some() {
        arguments[1..=first].rotate_right(1);
    }
}

/// The indices of the words that are neither options nor their values.
fn positionals(root: &Command, given: &[String]) -> Vec<usize> {
    let is_option = |word: &str| word.starts_with('-') && word != "-" && !is_negative(word);
    let is_positional = |&at: &usize| !is_option(&given[at]) && !takes_value(root, &given[at - 1]);
    (1..given.len()).filter(is_positional).collect()
}

/// Whether `word` starts as a negative number does, and no option.
fn is_negative(word: &str) -> bool {
    matches!(word.as_bytes(), [b'-', b'0'..=b'9', ..])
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

/// Makes one word of `--step -1` or `-o -1.txt`, so that the value is not taken for an option.
fn attach_values(root: &Command, arguments: &mut Vec<OsString>) {
    let given = before_separator(arguments);
    for at in (2..given.len()).rev() {
        if is_negative(&given[at]) && takes_value(root, &given[at - 1]) {
            let value = arguments.remove(at);
            arguments[at - 1].push("=");
            arguments[at - 1].push(value);
        }
    }
}

/// Moves the positional arguments from index `first` on behind `--`, where `-1,0,0` is not taken
/// for an option, nor a word for a command.
fn separate_positionals(root: &Command, arguments: &mut Vec<OsString>, first: usize) {
    let given = before_separator(arguments);
    let positionals = positionals(root, &given);
    let separated = arguments.split_off(given.len());
    let mut moved = Vec::new();
    for (at, argument) in std::mem::take(arguments).into_iter().enumerate() {
        if at >= first && positionals.binary_search(&at).is_ok() {
            moved.push(argument);
        } else {
            arguments.push(argument);
        }
    }
    arguments.push("--".into());
    arguments.extend(moved);
    arguments.extend(separated.into_iter().skip(1));
}

/// The option whose value was left out, or else is the word that starts with `unknown`.
fn option_before(root: &Command, arguments: &[OsString], unknown: &str) -> Option<String> {
    let given = before_separator(arguments);
    let at = given.iter().position(|word| word.starts_with(unknown))?;
    given.get(at.checked_sub(1)?).filter(|option| takes_value(root, option)).cloned()
}

/// Says in `lang` what clap would say in English.
fn explain(lang: Lang, error: &clap::Error, root: &Command, arguments: &[OsString]) -> Problem {
    let command = arguments.get(1).and_then(|first| root.find_subcommand(first));
    let command = command.map(Command::get_name);
    let context = |kind| match error.get(kind) {
        Some(value) => visible::brief(&value.to_string()),
        None => String::new(),
    };
    let argument = context(ContextKind::InvalidArg);
    let value = context(ContextKind::InvalidValue);
    // clap reports a stray word as either of these, and leaves the other out.
    let stray = format!("{argument}{}", context(ContextKind::InvalidSubcommand));
    match error.kind() {
        ErrorKind::UnknownArgument if command == Some(JUDGE) && !argument.starts_with('-') => {
            words::usage::no_program(lang)
        }
        ErrorKind::InvalidValue => match error.get(ContextKind::ValidValue) {
            Some(ContextValue::Strings(choices)) if !value.is_empty() => {
                words::usage::not_a_choice(lang, &argument, &value, choices)
            }
            _ => words::usage::needs_a_value(lang, command, &argument),
        },
        ErrorKind::ValueValidation => words::usage::not_a_number(lang, &argument, &value),
        ErrorKind::UnknownArgument if argument.starts_with('-') => {
            let likely = context(ContextKind::SuggestedArg);
            match option_before(root, arguments, &argument) {
                Some(option) if likely.is_empty() => words::usage::dashed_value(lang, &option),
                _ => words::usage::unknown_option(lang, command, &argument, &likely),
            }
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
