//! `kmpviz`, `kmpviz play` and `kmpviz learn`.

use std::io::{self, IsTerminal};

use super::args::{LearnArgs, LookArgs, PlayArgs, SearchArgs, SourceArgs};
use super::{environment, words};
use crate::explain::{Charset, Lang, Localized, Problem};
use crate::lesson::{Example, Setup};
use crate::player::{Animation, App, Host, Launch, Occasion, Opening};
use crate::practice::Generator;
use crate::terminal::{self, Saver};

/// `remarks` are about the command line.
pub fn run(lang: Lang, args: &PlayArgs, remarks: Vec<Localized>) -> Result<(), Problem> {
    let mut source = args.source.load(lang)?;
    let mut occasion = Occasion::Examples;
    if args.source.lesson.lesson.is_some() {
        occasion = Occasion::Lesson;
    } else if asks_for_nothing(args) {
        source.index = Opening::welcome_example(&source.lesson);
        occasion = Occasion::Welcome(source.index);
    }
    source.set_up(lang, &args.search, &args.look)?;
    source.remarks.extend(remarks);
    source.tell_remarks(lang);
    open_as_flagged(&mut source.lesson.examples[source.index], args);

    let lesson_file = args.source.lesson.lesson.clone().filter(|path| path.is_file());
    let launch = Launch {
        lesson_file: lesson_file.as_ref().map(|path| path.display().to_string()),
        // The player hides standard error, so it repeats them.
        remarks: Localized::joined(&source.remarks),
        ..launch(
            lang,
            Opening::of(source.lesson, occasion, source.index),
            &args.look,
            args.no_animation,
        )?
    };
    play(launch, Saver { lesson_file, lesson_encoding: args.source.lesson.encoding(lang)? })
}

pub fn learn(lang: Lang, args: &LearnArgs) -> Result<(), Problem> {
    let course = args.course.course();
    let lesson = course.lesson();
    let example = args.example.as_ref().map_or(Ok(0), |name| lesson.find(lang, name))?;
    let launch = launch(
        lang,
        Opening::of(lesson, Occasion::Course(course), example),
        &args.look,
        args.no_animation,
    )?;
    play(launch, Saver { lesson_file: None, lesson_encoding: None })
}

fn launch(
    lang: Lang,
    opening: Opening,
    look: &LookArgs,
    no_animation: bool,
) -> Result<Launch, Problem> {
    let mut voice = look.voice(lang)?;
    if environment::has_other_charset() {
        voice.charset = Charset::Ascii;
    }
    Ok(Launch {
        voice,
        theme: look.theme(lang)?,
        animation: if no_animation { Animation::Off } else { Animation::On },
        host: Host::Terminal,
        opening,
        lesson_file: None,
        remarks: Localized::default(),
        seed: Generator::fresh_seed(),
    })
}

fn play(launch: Launch, saver: Saver) -> Result<(), Problem> {
    let lang = launch.voice.lang;
    if !io::stdout().is_terminal() {
        return Err(words::output::not_a_terminal(lang));
    }
    if environment::is_dumb_terminal() {
        return Err(words::output::dumb_terminal(lang));
    }
    terminal::play(App::new(launch), saver)
        .map_err(|error| words::output::unusable_terminal(lang, &error))
}

/// Whether no flag names an input, a search, a view or a step. Those speak of the first example.
fn asks_for_nothing(args: &PlayArgs) -> bool {
    let PlayArgs {
        source, search, step: None, view: None, method: None, clock: None, lanes, ..
    } = args
    else {
        return false;
    };
    matches!(source, SourceArgs { text: None, file: None, example: None, .. })
        && *search == SearchArgs::default()
        && lanes.lineup().is_none()
}

/// Lets the flags choose the view and the step that `example` opens at.
fn open_as_flagged(example: &mut Example, args: &PlayArgs) {
    let PlayArgs { view, method, clock, step, .. } = *args;
    let lanes = args.lanes.lineup();
    example.reopen_at(Setup { view, method, clock, lanes, step, ..Setup::default() });
}
