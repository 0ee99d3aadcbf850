//! `kmpviz` and `kmpviz play`.

use std::io::{self, IsTerminal};

use super::args::PlayArgs;
use crate::explain::{Lang, Localized, Problem, tr};
use crate::lesson::Setup;
use crate::player::{App, Launch};
use crate::practice::Generator;

pub fn run(lang: Lang, args: &PlayArgs) -> Result<(), Problem> {
    let mut source = args.source.load(lang)?;
    source.set_up(lang, &args.search, &args.look)?;
    let (voice, theme) = (args.look.voice(lang)?, args.look.theme(lang)?);
    let use_trace = tr!(
        lang,
        "To print the steps instead, use: kmpviz trace TEXT PATTERN",
        "如果想输出每一步，请使用：kmpviz trace 主串 模式串"
    );
    if !io::stdout().is_terminal() {
        let cause = tr!(
            lang,
            "The player needs a terminal, and the output is not one.",
            "演示界面需要终端，而当前的输出不是终端。"
        );
        return Err(Problem::new(cause, use_trace));
    }

    source.tell_remarks(lang);
    let example = &mut source.lesson.examples[source.index];
    let PlayArgs { view, method, clock, step, .. } = *args;
    let lanes = (!args.lanes.is_empty()).then(|| args.lanes.iter().copied().collect());
    let flags = Setup { view, method, clock, lanes, ..Setup::default() };
    // The example's own step and note belong to its own view.
    if flags.view().is_some_and(|view| view != example.setup.view().unwrap_or_default()) {
        (example.setup.step, example.note) = (None, Localized::default());
    }
    example.setup = Setup { view: flags.view(), step, ..flags }.or(example.setup);
    example.note = Localized::from_fn(|lang| {
        let notes = source.remarks.iter().chain([&example.note]).map(|note| note.get(lang));
        lang.join(&notes.collect::<Vec<_>>())
    });
    let app = App::new(Launch {
        voice,
        theme,
        lesson: source.lesson,
        example: source.index,
        lesson_file: args.source.lesson.lesson.clone().filter(|path| path.is_file()),
        lesson_encoding: args.source.lesson.encoding(lang)?,
        seed: Generator::fresh_seed(),
    });
    crate::terminal::play(app).map_err(|error| {
        Problem::new(
            tr!(lang, "Cannot use this terminal: {error}.", "无法使用这个终端：{error}。"),
            use_trace,
        )
    })
}
