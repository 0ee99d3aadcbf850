//! `kmpviz table`.

use std::iter;

use super::args::{SearchArgs, TableArgs};
use super::output::Output;
use super::unused::Unused;
use super::{Failure, formats, html, source, words};
use crate::engine::{Algorithm, Case, Construction, Method};
use crate::explain::{Lang, Problem, Voice};
use crate::export::{Format, Paper, dot, json};
use crate::figure::{Element, Page};
use crate::lesson::{Example, Setup, TableTopic};
use crate::scenes::selection::Selection;
use crate::scenes::sheets;
use crate::scenes::steps;

pub fn run(lang: Lang, args: &TableArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.lesson.lesson])?;
    let (example, voice) = example(lang, args)?;
    let output = Output::new(&args.output, &args.look, voice, formats::TABLE)?;
    let pattern = example.input.pattern();
    let method = method(args, example.setup);
    let shows_steps = match output.format {
        Format::Html | Format::Beamer => true,
        Format::Json | Format::Dot | Format::Toml => false,
        Format::Text | Format::Markdown | Format::Svg | Format::Latex => {
            asks_for_steps(args, example.setup)
        }
    };
    Unused::of_construction(args, output.format, shows_steps).tell(lang);
    if shows_steps {
        return write_steps(args, &output, Construction { pattern: pattern.clone(), method });
    }
    if pattern.len() > output.format.longest_pattern() {
        return Err(words::output::pattern_too_long(lang, output.format).into());
    }
    match output.format {
        Format::Json => output.json(&json::tables(pattern)),
        Format::Dot if matches!(method, Method::Shifts(_)) => {
            Err(words::output::no_graph(lang).into())
        }
        Format::Dot => output.write(|out| dot::write(out, voice, pattern, method)),
        _ => output.pages(finished_tables(args, &output, &example)),
    }
}

fn finished_tables(args: &TableArgs, output: &Output, example: &Example) -> Vec<Page> {
    let Paper { voice, width, .. } = output.paper;
    let pattern = example.input.pattern();
    let method = method(args, example.setup);
    let topic = args.method.or(example.setup.method.filter(|_| args.algorithm.is_none()));
    if topic == Some(TableTopic::Conventions) {
        return sheets::pages(voice, pattern, width);
    }
    if args.all_tables {
        return sheets::own_page_and_rest(voice, pattern, method, width);
    }
    let mut page = sheets::own_page(voice, pattern, method, width);
    if args.algorithm.or(example.setup.algorithm) == Some(Algorithm::RabinKarp) && topic.is_none() {
        page.elements.insert(0, Element::Text(words::table::none_for_hashing(voice.lang)));
    }
    if output.format == Format::Text {
        page.elements.push(Element::Text(words::table::more(voice.lang)));
    }
    vec![page]
}

fn example(lang: Lang, args: &TableArgs) -> Result<(Example, Voice), Problem> {
    if let Some(pattern) = &args.pattern {
        let mut input = source::typed(lang, "", pattern)?;
        if args.ignore_case {
            input = input.with_case(Case::Ignored);
        }
        return Ok((Example::bare(input), args.look.voice(lang)?));
    }
    if args.example.is_none() && args.lesson.lesson.is_none() {
        return Err(words::input::no_pattern_for_table(lang));
    }
    let source = args.lesson.load(lang, args.example.as_deref())?;
    let search = SearchArgs { ignore_case: args.ignore_case, ..SearchArgs::default() };
    source.into_example(lang, &search, &args.look)
}

/// The flags win over the example, and in each a method wins over an algorithm.
fn method(args: &TableArgs, setup: Setup) -> Method {
    let of_algorithm = args.algorithm.map(|algorithm| TableTopic::Build(Method::of(algorithm)));
    match args.method.or(of_algorithm).or(setup.method) {
        Some(TableTopic::Build(method)) => method,
        Some(TableTopic::Conventions) | None => Method::of(setup.algorithm.unwrap_or_default()),
    }
}

/// Whether the construction is wanted, rather than the finished tables.
fn asks_for_steps(args: &TableArgs, setup: Setup) -> bool {
    match args.method {
        Some(TableTopic::Build(_)) => true,
        Some(TableTopic::Conventions) => false,
        None => {
            let example_builds = matches!(setup.method, Some(TableTopic::Build(_)));
            args.all_steps || args.steps.is_given() || example_builds
        }
    }
}

fn write_steps(
    args: &TableArgs,
    output: &Output,
    construction: Construction,
) -> Result<(), Failure> {
    let Paper { voice, width, .. } = output.paper;
    let mut selection = args.steps.selection(voice.lang, construction.clone())?;
    output.admit(selection.of(&construction))?;
    if selection.of(&construction).next().is_none() {
        selection = Selection::one(selection.first());
    }
    let cover = steps::construction_cover(voice, &construction);
    if output.format == Format::Html {
        return html::construction(output, &cover, &construction, &selection);
    }
    let pages = steps::construction(voice, construction, selection, output.detail(), width);
    output.pages(iter::once(cover).chain(pages))
}
