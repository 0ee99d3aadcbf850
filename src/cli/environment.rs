//! The language, notation and theme: from a flag, else from the environment.

use std::env;
use std::ffi::OsString;

use super::args::LookArgs;
use super::{usage, words};
use crate::engine::Named;
use crate::explain::{Charset, Lang, Problem, Voice, visible};
use crate::render::Theme;

/// The language: from `--lang`, else from KMPVIZ_LANG, else the system's.
pub fn language(arguments: &[OsString]) -> Lang {
    if let Some(lang) = language_flag(arguments) {
        return lang;
    }
    let chosen = env::var("KMPVIZ_LANG").ok().filter(|value| !value.is_empty());
    let locale = chosen.or_else(sys_locale::get_locale);
    locale.as_deref().map(Lang::of_locale).unwrap_or_default()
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

    /// A theme that is asked for by name wins over NO_COLOR.
    pub fn theme(&self, lang: Lang) -> Result<Theme, Problem> {
        let named = flag_or_variable(lang, self.theme, "KMPVIZ_THEME")?;
        let usual = if variable("NO_COLOR").is_some() { Theme::Mono } else { Theme::Default };
        Ok(named.unwrap_or(usual))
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
    let value = visible::brief(&value.to_string_lossy());
    match T::named(&value) {
        Some(choice) => Ok(Some(choice)),
        None => Err(words::usage::bad_variable::<T>(lang, name, &value)),
    }
}

/// An empty variable counts as not set.
fn variable(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}
