//! Lays out `--help`, and gives each command and argument its words.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, Command, CommandFactory};

use super::args::Cli;
use super::{formats, words};
use crate::engine::Named;
use crate::explain::Lang;
use crate::export::Format;

/// Under a heading of their own, positional arguments would be sorted by name.
const POSITIONAL_ORDER: [&str; 3] = ["text", "pattern", "values"];

/// The whole command line, described in `lang`.
pub fn command(lang: Lang) -> Command {
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    let root = Cli::command().disable_version_flag(true).disable_help_subcommand(true).arg(version);
    describe(lang, root).mut_subcommands(|command| describe(lang, command))
}

fn describe(lang: Lang, command: Command) -> Command {
    let headings = words::help::headings(lang);
    let text = words::help::command(lang, command.get_name());
    let formats = formats::of(command.get_name());
    let mut examples = heading(headings.examples);
    for example in text.examples {
        examples += &format!("\n  {}\n      {}", example.line, example.purpose);
    }
    let usage = heading(headings.usage);
    let template = format!("{{about}}\n\n{usage}\n  {{usage}}\n\n{{all-args}}{{after-help}}");
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help);
    command
        .about(text.about)
        .override_usage(text.usage)
        .help_template(template)
        .after_help(examples)
        .subcommand_help_heading(headings.commands)
        .disable_help_flag(true)
        .args_override_self(true)
        .arg(help)
        .mut_args(|arg| if arg.get_id() == "format" { offering(formats, arg) } else { arg })
        .mut_args(|arg| describe_argument(lang, arg))
}

/// `--format`, with only the `suitable` ones listed. The others are refused later, with a reason.
fn offering(suitable: &[Format], arg: Arg) -> Arg {
    let values = Format::ALL.iter().map(|format| {
        PossibleValue::new(format.name()).aliases(format.alias()).hide(!suitable.contains(format))
    });
    let parser = PossibleValuesParser::new(values);
    arg.value_parser(parser.try_map(|name| Format::named(&name).ok_or(std::fmt::Error)))
}

/// `title` in the style of clap's own headings.
fn heading(title: &str) -> String {
    let style = anstyle::Style::new().bold().underline();
    format!("{style}{title}{style:#}")
}

fn describe_argument(lang: Lang, mut arg: Arg) -> Arg {
    let headings = words::help::headings(lang);
    let heading = if arg.is_positional() { headings.arguments } else { headings.options };
    arg = arg.help_heading(heading);
    if let Some(place) = POSITIONAL_ORDER.iter().position(|id| arg.get_id() == id) {
        arg = arg.display_order(place);
    }
    let purpose = words::help::argument(lang, arg.get_id().as_str());
    let choices = choices(&arg);
    if choices.is_empty() {
        return arg.help(purpose);
    }
    // clap's own list of them has an English label.
    let choices = choices.join(", ");
    arg.help(format!("{purpose} [{choices}]")).hide_possible_values(true).ignore_case(true)
}

/// The values that `arg` takes, if they are a closed set.
fn choices(arg: &Arg) -> Vec<String> {
    match arg.get_value_parser().possible_values() {
        Some(values) if arg.get_action().takes_values() => {
            let listed = values.filter(|value| !value.is_hide_set());
            listed.map(|value| value.get_name().to_owned()).collect()
        }
        _ => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_and_argument_is_described_in_both_languages() {
        let root = command(Lang::En);
        root.clone().debug_assert();
        for command in root.get_subcommands() {
            let name = command.get_name();
            let usage = words::help::command(Lang::En, name).usage;
            assert!(usage.starts_with(&format!("kmpviz {name}")), "{name}");
            for arg in command.get_arguments() {
                let id = arg.get_id().as_str();
                assert!(!words::help::argument(Lang::En, id).is_empty(), "{id}");
                assert!(!words::help::argument(Lang::Zh, id).is_ascii(), "{id}");
            }
        }
    }
}
