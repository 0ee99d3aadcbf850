//! The language, notation, charset and colours: from a flag, else from the environment.

use std::env;
use std::ffi::OsString;
use std::io::{self, IsTerminal};

use super::args::LookArgs;
use super::{usage, words};
use crate::engine::Named;
use crate::explain::{Charset, Lang, Problem, Voice, visible};
use crate::render::Theme;

const LANGUAGE_VARIABLE: &str = "KMPVIZ_LANG";

/// The language: from `--lang`, else from KMPVIZ_LANG, else the system's.
pub fn language(arguments: &[OsString]) -> Lang {
    chosen_language(arguments).unwrap_or_else(system_language)
}

/// Chinese in UTF-8 would be illegible on a terminal with another charset, so there the player
/// speaks it only if asked.
pub fn player_language(arguments: &[OsString]) -> Lang {
    let usual = || if has_other_charset() { Lang::En } else { system_language() };
    chosen_language(arguments).unwrap_or_else(usual)
}

/// A KMPVIZ_LANG that names no language of the program, and so gives English.
pub fn bad_language(arguments: &[OsString]) -> Option<Problem> {
    let value = variable(LANGUAGE_VARIABLE)?;
    let is_bad = language_flag(arguments).is_none() && spoken(&value).is_none();
    let value = visible::brief(&value);
    is_bad.then(|| words::usage::bad_variable::<Lang>(Lang::En, LANGUAGE_VARIABLE, &value))
}

fn chosen_language(arguments: &[OsString]) -> Option<Lang> {
    language_flag(arguments).or_else(|| Some(Lang::of_locale(&variable(LANGUAGE_VARIABLE)?)))
}

/// LANGUAGE is a list of preferences. Of the other variables, only the first that is set counts.
fn system_language() -> Lang {
    let preferred = variable("LANGUAGE").and_then(|list| list.split(':').find_map(spoken));
    preferred.or_else(|| spoken(&sys_locale::get_locale()?)).unwrap_or_default()
}

/// The language of `locale`, if the program speaks it.
fn spoken(locale: &str) -> Option<Lang> {
    let lang = Lang::of_locale(locale);
    locale.to_ascii_lowercase().starts_with(lang.name()).then_some(lang)
}

/// Whether the locale names a charset other than UTF-8, as `zh_CN.GBK` does and `C` does not.
pub fn has_other_charset() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable).unwrap_or_default();
    let Some((_, charset)) = locale.split_once('.') else { return false };
    !charset.to_ascii_lowercase().replace('-', "").starts_with("utf8")
}

/// Whether the terminal knows no escape sequences.
pub fn is_dumb_terminal() -> bool {
    variable("TERM").is_some_and(|name| name == "dumb")
}

/// Whether escape sequences may go to standard output. anstream's own choice would not do: it
/// takes CLICOLOR_FORCE=0 for a yes, and has no place for a theme that wins over NO_COLOR.
pub fn output_takes_colour() -> bool {
    is_colour_forced() || (io::stdout().is_terminal() && !is_dumb_terminal())
}

fn is_colour_forced() -> bool {
    variable("CLICOLOR_FORCE").is_some_and(|value| value != "0")
}

fn is_colour_declined() -> bool {
    variable("CLICOLOR").is_some_and(|value| value == "0") && !is_colour_forced()
}

/// The last valid `--lang LANG` or `--lang=LANG`.
fn language_flag(arguments: &[OsString]) -> Option<Lang> {
    let arguments = usage::before_separator(arguments);
    arguments.iter().enumerate().rev().find_map(|(at, argument)| {
        if argument == "--lang" {
            Lang::named(arguments.get(at + 1)?)
        } else {
            Lang::named(argument.strip_prefix("--lang=")?)
        }
    })
}

impl LookArgs {
    pub fn voice(&self, lang: Lang) -> Result<Voice, Problem> {
        let notation = flag_or_variable(lang, self.notation, "KMPVIZ_NOTATION")?;
        let charset = if self.ascii { Charset::Ascii } else { Charset::Unicode };
        Ok(Voice { lang, notation: notation.unwrap_or_default(), charset })
    }

    /// The player's theme. One that is asked for by name wins over NO_COLOR and CLICOLOR.
    pub fn theme(&self, lang: Lang) -> Result<Theme, Problem> {
        let is_colourless = variable("NO_COLOR").is_some() || is_colour_declined();
        let usual = if is_colourless { Theme::Mono } else { Theme::Default };
        Ok(self.named_theme(lang)?.unwrap_or(usual))
    }

    /// The theme of text on standard output. `None` for no escape sequences at all.
    pub fn printing_theme(&self, lang: Lang) -> Result<Option<Theme>, Problem> {
        // NO_COLOR leaves bold and reverse to a terminal, but lets nothing be forced.
        let is_plain =
            is_colour_declined() || (variable("NO_COLOR").is_some() && !io::stdout().is_terminal());
        let is_wanted = self.named_theme(lang)?.is_some() || !is_plain;
        Ok((is_wanted && output_takes_colour()).then_some(self.theme(lang)?))
    }

    fn named_theme(&self, lang: Lang) -> Result<Option<Theme>, Problem> {
        flag_or_variable(lang, self.theme, "KMPVIZ_THEME")
    }
}

fn flag_or_variable<T: Named>(
    lang: Lang,
    flag: Option<T>,
    name: &str,
) -> Result<Option<T>, Problem> {
    if flag.is_some() {
        return Ok(flag);
    }
    let Some(value) = variable(name) else { return Ok(None) };
    let value = visible::brief(&value);
    match T::named(&value) {
        Some(choice) => Ok(Some(choice)),
        None => Err(words::usage::bad_variable::<T>(lang, name, &value)),
    }
}

/// An empty variable counts as not set.
fn variable(name: &str) -> Option<String> {
    let value = env::var_os(name).filter(|value| !value.is_empty())?;
    Some(value.to_string_lossy().into_owned())
}
