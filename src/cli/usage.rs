//! Reads the arguments and the environment, and says what is wrong with them.

use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Command, FromArgMatches};

use super::args::{Cli, LookArgs};
use super::{Failure, help};
use crate::engine::Named;
use crate::explain::{Charset, Lang, Problem, Voice, tr, visible};
use crate::render::Theme;

/// The language: from `--lang`, else from KMPVIZ_LANG, else the system's.
pub fn language(arguments: &[OsString]) -> Lang {
    let words: Vec<_> = arguments
        .iter()
        .map(|word| word.to_string_lossy())
        .take_while(|word| word != "--")
        .collect();
    let flagged = words.iter().enumerate().rev().find_map(|(at, word)| {
        match word.strip_prefix("--lang")? {
            "" => Lang::named(words.get(at + 1)?),
            rest => Lang::named(rest.strip_prefix('=')?),
        }
    });
    let locale = std::env::var("KMPVIZ_LANG")
        .ok()
        .filter(|value| !value.is_empty())
        .or_else(sys_locale::get_locale);
    flagged.or(locale.as_deref().map(Lang::of_locale)).unwrap_or_default()
}

/// `None` if all that was asked for was the help or the version, which is then printed.
pub fn parse(lang: Lang, mut arguments: Vec<OsString>) -> Result<Option<Cli>, Failure> {
    let mut command = help::command(lang);
    hoist_command(&command, &mut arguments);
    shield_values(&mut arguments);
    match command
        .try_get_matches_from_mut(&arguments)
        .and_then(|matches| Cli::from_arg_matches(&matches))
    {
        Ok(cli) => Ok(Some(cli)),
        Err(error) if error.use_stderr() => Err(explain(lang, &error, &command, &arguments).into()),
        Err(wanted) => Ok(wanted.print().map(|()| None)?),
    }
}

/// Moves a command in front of the options that were written before it, where clap looks for it.
fn hoist_command(root: &Command, arguments: &mut [OsString]) {
    let takes_value = |word: &str| {
        let mut options = root
            .get_subcommands()
            .flat_map(Command::get_arguments)
            .filter(|arg| arg.get_action().takes_values());
        options.any(|arg| {
            arg.get_long().is_some_and(|long| word == format!("--{long}"))
                || arg.get_short().is_some_and(|short| word == format!("-{short}"))
        })
    };
    let words: Vec<_> = arguments
        .iter()
        .map(|word| word.to_string_lossy().into_owned())
        .take_while(|word| word != "--")
        .collect();
    let is_positional = |&at: &usize| !words[at].starts_with('-') && !takes_value(&words[at - 1]);
    let positionals: Vec<_> = (1..words.len()).filter(is_positional).collect();
    // In `-f FILE table`, the last word is the pattern.
    let has_file = words.iter().any(|word| word.starts_with("-f") || word.starts_with("--file"));
    let is_pattern = has_file && positionals.len() == 1;
    if let Some(&at) =
        positionals.first().filter(|&&at| !is_pattern && root.find_subcommand(&words[at]).is_some())
    {
        arguments[1..=at].rotate_right(1);
    }
}

/// Keeps values of `check` such as `-1,0,0` from being taken for flags, by a space in front.
fn shield_values(arguments: &mut [OsString]) {
    let [_, command, rest @ ..] = arguments else { return };
    let is_negative = |word: &OsString| {
        word.as_encoded_bytes()
            .strip_prefix(b"-")
            .and_then(<[u8]>::first)
            .is_some_and(u8::is_ascii_digit)
    };
    for word in rest
        .iter_mut()
        .take_while(|word| command == "check" && *word != "--")
        .filter(|word| is_negative(word))
    {
        *word = [std::ffi::OsStr::new(" "), word.as_os_str()].into_iter().collect::<OsString>();
    }
}

fn explain(lang: Lang, error: &clap::Error, root: &Command, arguments: &[OsString]) -> Problem {
    let context =
        |kind| error.get(kind).map_or(String::new(), |value| visible::brief(&value.to_string()));
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let first = arguments.get(1).map(|word| word.to_string_lossy()).unwrap_or_default();
    let command = root
        .find_subcommand(&*first)
        .map_or(String::new(), |command| format!("{} ", command.get_name()));
    let see_help = tr!(lang, "See kmpviz {command}--help.", "请查看 kmpviz {command}--help。");
    let (cause, remedy) = match (error.kind(), error.get(ContextKind::ValidValue)) {
        (ErrorKind::InvalidValue, Some(ContextValue::Strings(valid))) if !value.is_empty() => (
            tr!(lang, "{argument} cannot be \"{value}\".", "{argument} 不能是 \"{value}\"。"),
            Problem::choose_from(
                lang,
                &value,
                &valid.iter().map(String::as_str).collect::<Vec<_>>(),
            ),
        ),
        (ErrorKind::InvalidValue, _) => {
            (tr!(lang, "{argument} needs a value.", "{argument} 缺少取值。"), see_help)
        }
        (ErrorKind::ValueValidation, _) => (
            tr!(lang, "{argument} cannot be \"{value}\".", "{argument} 不能是 \"{value}\"。"),
            tr!(
                lang,
                "Give a whole number that is not negative and not huge.",
                "请给出一个不太大的非负整数。"
            ),
        ),
        (ErrorKind::UnknownArgument, _) if argument.starts_with('-') => {
            let remedy = match context(ContextKind::SuggestedArg) {
                likely if !likely.is_empty() => {
                    tr!(lang, "Did you mean {likely}?", "是不是想写 {likely}？")
                }
                _ => tr!(
                    lang,
                    "If it is your text or pattern, write -- before it.",
                    "如果它是主串或模式串，请在前面写上 --。"
                ),
            };
            (
                tr!(lang, "There is no option {argument} here.", "这里没有 {argument} 这个选项。"),
                lang.join(&[&remedy, &see_help]),
            )
        }
        (ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand, _) => {
            let extra = format!("{argument}{}", context(ContextKind::InvalidSubcommand));
            let quote = tr!(
                lang,
                "Put quotation marks around a text or pattern that has spaces.",
                "含空格的主串或模式串请加上引号。"
            );
            (
                tr!(lang, "\"{extra}\" is one argument too many.", "多了一个参数 \"{extra}\"。"),
                lang.join(&[&quote, &see_help]),
            )
        }
        (ErrorKind::ArgumentConflict, _) => {
            let (argument, other) = (
                format!("{argument}{}", context(ContextKind::InvalidSubcommand)),
                context(ContextKind::PriorArg),
            );
            (
                tr!(
                    lang,
                    "{argument} does not go with {other}.",
                    "{argument} 不能与 {other} 同时使用。"
                ),
                lang.join(&[lang.pick("Leave one out.", "请去掉其中一个。"), &see_help]),
            )
        }
        (ErrorKind::MissingRequiredArgument, _) => {
            (tr!(lang, "{argument} is missing.", "缺少 {argument}。"), see_help)
        }
        (ErrorKind::InvalidUtf8, _) => (
            tr!(lang, "An argument is not valid UTF-8.", "有参数不是有效的 UTF-8。"),
            tr!(
                lang,
                "Set the terminal to UTF-8, or give the text as a file with -f.",
                "请把终端设为 UTF-8，或用 -f 从文件读取主串。"
            ),
        ),
        _ => (
            tr!(lang, "Cannot understand the arguments {argument}.", "无法理解参数 {argument}。"),
            see_help,
        ),
    };
    Problem::new(cause, remedy)
}

impl LookArgs {
    pub fn voice(&self, lang: Lang) -> Result<Voice, Problem> {
        let notation = self
            .notation
            .map_or_else(|| variable(lang, "KMPVIZ_NOTATION"), |flag| Ok(Some(flag)))?;
        let charset = if self.ascii { Charset::Ascii } else { Charset::Unicode };
        Ok(Voice { lang, notation: notation.unwrap_or_default(), charset })
    }

    /// A theme that is asked for by name wins over NO_COLOR.
    pub fn theme(&self, lang: Lang) -> Result<Theme, Problem> {
        let named =
            self.theme.map_or_else(|| variable(lang, "KMPVIZ_THEME"), |flag| Ok(Some(flag)))?;
        let no_colour = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        Ok(named.unwrap_or(if no_colour { Theme::Mono } else { Theme::Default }))
    }
}

fn variable<T: Named>(lang: Lang, name: &str) -> Result<Option<T>, Problem> {
    let Some(value) = std::env::var_os(name).filter(|value| !value.is_empty()) else {
        return Ok(None);
    };
    let value = visible::brief(&value.to_string_lossy());
    let unknown = || {
        Problem::new(
            tr!(lang, "{name} cannot be \"{value}\".", "{name} 不能是 \"{value}\"。"),
            Problem::choose::<T>(lang, &value),
        )
    };
    T::named(&value).map(Some).ok_or_else(unknown)
}
