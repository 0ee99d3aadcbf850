//! `kmpviz trace`.

use std::iter;

use super::args::{SourceArgs, TraceArgs};
use super::output::Output;
use super::progress::Stopwatch;
use super::{Failure, formats, html, tell, words};
use crate::engine::Step;
use crate::explain::Lang;
use crate::export::shell::Shell;
use crate::export::{self, Format, json};
use crate::figure::Rank;
use crate::lesson::{Setup, View};
use crate::scenes::passes::{self, Medium};
use crate::scenes::steps;

pub fn run(lang: Lang, args: &TraceArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.source.file, &args.source.lesson.lesson])?;
    let (example, voice) = args.source.example(lang, &args.search, &args.look)?;
    let mut output = Output::new(&args.output, &args.look, voice, formats::TRACE)?;
    if example.setup.view() == Some(View::Table) {
        tell(&words::reports::shown_by(lang, &table_command(&args.source)));
    }
    let search = example.search();
    let selection = args.steps.selection(lang, search.clone())?;
    if args.steps.is_given() {
        let first = selection.first();
        output.stopwatch =
            Stopwatch::start(move |time| words::reports::preparing(lang, first, time));
    }
    let cover = export::cover(voice, &example, Some(search.algorithm));

    if let Some(medium) = passes_medium(args, &output) {
        let Some(mut page) = passes::page(voice, search, medium) else {
            return Err(words::output::too_long_for_one_figure(lang, medium.most_symbols()).into());
        };
        if output.format == Format::Beamer {
            // An ordinary slide is laid out for one step.
            page.rank = Rank::Cover;
        }
        return output.pages([cover, page]);
    }
    output.admit(selection.of(&search))?;
    match output.format {
        Format::Json => output.write(|out| json::trace(out, &search, &selection)),
        Format::Html => {
            // The reader chooses among several algorithms, so the cover names none.
            let cover = export::cover(voice, &example, None);
            html::search(&output, &cover, &search, &selection, opening_step(example.setup))
        }
        _ => {
            let pages =
                steps::search(voice, search, selection, output.detail(), output.paper.width);
            output.pages(iter::once(cover).chain(pages))
        }
    }
}

/// The command that shows how the table of the same example is built.
fn table_command(source: &SourceArgs) -> String {
    let quoted = |word: &str| Shell::NATIVE.quoted(word).unwrap_or_else(|| "…".to_owned());
    let mut command = "kmpviz table".to_owned();
    if let Some(path) = &source.lesson.lesson {
        command += &format!(" --lesson {}", quoted(&path.to_string_lossy()));
    }
    if let Some(name) = &source.example {
        command += &format!(" --example {}", quoted(name));
    }
    command
}

/// What the passes are drawn in, if they take the place of the steps.
fn passes_medium(args: &TraceArgs, output: &Output) -> Option<Medium> {
    let characters = Medium::Characters { width: output.paper.width };
    match output.format {
        Format::Svg | Format::Latex => (!args.steps.is_given()).then_some(Medium::Drawing),
        Format::Beamer => args.passes.then_some(Medium::Drawing),
        Format::Text | Format::Markdown => args.passes.then_some(characters),
        Format::Json | Format::Html | Format::Dot | Format::Toml => None,
    }
}

/// An example's step is one of the search only if the example opens in that view.
fn opening_step(setup: Setup) -> Step {
    if setup.view() == Some(View::Search) { setup.step.unwrap_or(0) } else { 0 }
}
