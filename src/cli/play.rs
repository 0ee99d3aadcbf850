//! `kmpviz` and `kmpviz play`.

use std::io::{self, IsTerminal};

use super::args::PlayArgs;
use super::{environment, words};
use crate::explain::{Charset, Lang, Localized, Problem};
use crate::lesson::{Example, Setup};
use crate::player::{Animation, App, Launch};
use crate::practice::Generator;
use crate::terminal::{self, Saver};

/// `remarks` are about the command line.
pub fn run(lang: Lang, args: &PlayArgs, remarks: Vec<Localized>) -> Result<(), Problem> {
    let mut source = args.source.load(lang)?;
    source.set_up(lang, &args.search, &args.look)?;
    let mut voice = args.look.voice(lang)?;
    if environment::has_other_charset() {
        voice.charset = Charset::Ascii;
    }
    let theme = args.look.theme(lang)?;
    source.remarks.extend(remarks);
    source.tell_remarks(lang);
    if !io::stdout().is_terminal() {
        return Err(words::output::not_a_terminal(lang));
    }
    if environment::is_dumb_terminal() {
        return Err(words::output::dumb_terminal(lang));
    }

    let example = &mut source.lesson.examples[source.index];
    open_as_flagged(example, args);
    let lesson_file = args.source.lesson.lesson.clone().filter(|path| path.is_file());
    let app = App::new(Launch {
        voice,
        theme,
        animation: if args.no_animation { Animation::Off } else { Animation::On },
        lesson: source.lesson,
        example: source.index,
        lesson_file: lesson_file.as_ref().map(|path| path.display().to_string()),
        // The player hides standard error, so it repeats them.
        remarks: joined(&source.remarks),
        seed: Generator::fresh_seed(),
    });
    let saver = Saver { lesson_file, lesson_encoding: args.source.lesson.encoding(lang)? };
    terminal::play(app, saver).map_err(|error| words::output::unusable_terminal(lang, &error))
}

/// Lets the flags choose the view and the step that `example` opens at.
fn open_as_flagged(example: &mut Example, args: &PlayArgs) {
    let PlayArgs { view, method, clock, step, .. } = *args;
    let lanes = (!args.lanes.is_empty()).then(|| args.lanes.iter().copied().collect());
    let flags = Setup { view, method, clock, lanes, ..Setup::default() };
    // The example's own step belongs to its own view.
    let own_view = example.setup.view().unwrap_or_default();
    if flags.view().is_some_and(|view| view != own_view) {
        example.setup.step = None;
    }
    example.setup = Setup { view: flags.view(), step, ..flags }.or(example.setup);
}

fn joined(remarks: &[Localized]) -> Localized {
    Localized::from_fn(|lang| {
        lang.join(&remarks.iter().map(|remark| remark.get(lang)).collect::<Vec<_>>())
    })
}
