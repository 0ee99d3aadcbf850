//! Notices a text that was probably meant as a command.

use clap::Command;

use super::args::SourceArgs;
use super::usage::JUDGE;
use super::{help, words};
use crate::explain::{Lang, Localized, visible};

pub const HELP: &str = "help";

/// One edit away from a name this short lie too many other words.
const SHORT_NAME: usize = 3;
/// A name this long may have two slips in it.
const LONG_NAME: usize = 7;

/// The command that `word` is a slip for.
pub fn likely_command<'a>(root: &'a Command, word: &str) -> Option<&'a str> {
    let word = word.to_lowercase();
    let is_near = |name: &&str| {
        let most_edits = match name.len() {
            ..=SHORT_NAME => 0,
            LONG_NAME.. => 2,
            _ => 1,
        };
        word.len().abs_diff(name.len()) <= most_edits
            && strsim::osa_distance(&word, name) <= most_edits
    };
    root.get_subcommands().map(Command::get_name).chain([HELP]).find(is_near)
}

/// Two words are a search, whatever they are. If it finds nothing, a command may have been meant.
pub fn remark(source: &SourceArgs) -> Option<Localized> {
    let text = source.text.as_deref()?;
    let pattern = source.pattern.as_deref()?;
    let root = help::command(Lang::En);
    let name = likely_command(&root, text).filter(|_| !text.contains(pattern))?;
    let line = if name == HELP {
        format!("kmpviz {} --help", root.find_subcommand(pattern)?.get_name())
    } else if name == JUDGE {
        format!("kmpviz {name} -- {}", visible::brief(pattern))
    } else {
        format!("kmpviz {name}")
    };
    let text = visible::brief(text);
    Some(Localized::from_fn(|lang| words::usage::taken_as_text(lang, &text, &line)))
}
