//! Finds the options that can have no effect, whatever the input.
//!
//! They get a remark rather than an error, since scripts may give them.

use super::args::{
    Command, LessonArgs, LookArgs, OutputArgs, PlayArgs, SearchArgs, SourceArgs, TableArgs,
};
use super::words::unused::{Reason, no_effect};
use super::{environment, tell};
use crate::engine::{Algorithm, Lineup};
use crate::explain::{Lang, Localized};
use crate::export::Format;
use crate::lesson::{TableTopic, View};
use crate::render::Theme;

/// Options without effect, grouped by the reason.
#[derive(Default)]
pub struct Unused(Vec<(Reason, Vec<&'static str>)>);

impl Unused {
    /// All but what [`Self::of_construction`] finds.
    pub fn of(command: &Command) -> Self {
        let mut unused = Self::default();
        match command {
            Command::Play(args) => unused.in_player(args),
            Command::Trace(args) => {
                if let Some(format @ (Format::Json | Format::Html)) = args.output.format() {
                    unused.note("--passes", args.passes, Reason::NoPasses(format));
                }
                let SearchArgs { algorithm, stop, .. } = args.search;
                let is_window = algorithm.is_some_and(|it| it.window().is_some());
                let is_page = args.output.format() == Some(Format::Html);
                unused.note("--stop", stop.is_some() && is_window && !is_page, Reason::OwnStop);
                unused.in_hash(&args.source, &args.search, algorithm.into_iter().collect());
                unused.in_search(&args.source, &args.search, &args.output, &args.look);
            }
            Command::Compare(args) => {
                unused.in_hash(&args.source, &args.search, args.lanes.lineup().unwrap_or_default());
                unused.note("--algorithm", args.search.algorithm.is_some(), Reason::AllAlgorithms);
                unused.in_search(&args.source, &args.search, &args.output, &args.look);
            }
            Command::Table(args) => {
                let has_own_input = args.pattern.is_some();
                unused.in_lesson(&args.lesson, has_own_input);
                let reads_a_file = args.lesson.lesson.is_some() && !has_own_input;
                unused.in_encoding(&args.lesson, reads_a_file);
                unused.in_output(&args.output, &args.look);
                unused.in_json("--ascii", args.look.ascii, &args.output);
                unused.in_json("--notation", args.look.notation.is_some(), &args.output);
            }
            Command::Check(args) => {
                unused.in_output(&args.output, &args.look);
                unused.in_json("--ascii", args.look.ascii, &args.output);
            }
            Command::Judge(args) => {
                unused.in_output(&args.output, &args.look);
                unused.in_json("--ascii", args.look.ascii, &args.output);
            }
            Command::Worksheet(args) => unused.in_output(&args.output, &args.look),
            Command::Export(args) => {
                unused.in_encoding(&args.lesson, args.lesson.lesson.is_some());
                unused.in_output(&args.output, &args.look);
            }
            Command::Examples(args) => {
                unused.in_encoding(&args.lesson, args.lesson.lesson.is_some());
                unused.in_output(&args.output, &args.look);
                unused.in_json("--ascii", args.look.ascii, &args.output);
                unused.note("--notation", args.look.notation.is_some(), Reason::NoPositions);
            }
            Command::Learn(_) | Command::Completions { .. } | Command::Man(_) => {}
        }
        unused
    }

    /// The options of `table` that choose a construction and its steps. Whether it `shows_steps`
    /// depends on the example too.
    pub fn of_construction(args: &TableArgs, format: Format, shows_steps: bool) -> Self {
        let mut unused = Self::default();
        let is_conventions = args.method == Some(TableTopic::Conventions);
        if !shows_steps {
            let reason = match format {
                Format::Json | Format::Dot => Reason::NoSteps(format),
                _ => Reason::Conventions,
            };
            unused.note("--steps", args.all_steps, reason);
            unused.note("--step", args.steps.step.is_some(), reason);
            unused.note("--range", args.steps.range.is_some(), reason);
            unused.note("--key-moments", args.steps.key_moments, reason);
            unused.note("--highlights", args.steps.highlights, reason);
        }
        let has_algorithm = args.algorithm.is_some();
        if format == Format::Json {
            unused.note("--method", args.method.is_some(), Reason::NoSteps(format));
            unused.note("--algorithm", has_algorithm, Reason::NoSteps(format));
        } else if shows_steps || format == Format::Dot {
            unused.note("--method conventions", is_conventions, Reason::OneMethod(format));
            unused.note("--algorithm", has_algorithm && args.method.is_some(), Reason::MethodWins);
        } else {
            unused.note("--algorithm", has_algorithm && is_conventions, Reason::Conventions);
        }
        let is_whole = is_conventions || matches!(format, Format::Json | Format::Dot);
        unused.note("--all", args.all_tables && (shows_steps || is_whole), Reason::NothingLeftOut);
        unused
    }

    pub fn remarks(&self) -> Vec<Localized> {
        let remark = |(reason, options): &(Reason, Vec<_>)| {
            Localized::from_fn(|lang| no_effect(lang, options, *reason))
        };
        self.0.iter().map(remark).collect()
    }

    pub fn tell(&self, lang: Lang) {
        for remark in self.remarks() {
            tell(remark.get(lang));
        }
    }

    fn note(&mut self, option: &'static str, applies: bool, reason: Reason) {
        if !applies {
            return;
        }
        match self.0.iter_mut().find(|(known, _)| *known == reason) {
            Some((_, options)) => options.push(option),
            None => self.0.push((reason, vec![option])),
        }
    }

    /// Most options that the first view ignores hold for another, and so have an effect.
    fn in_player(&mut self, args: &PlayArgs) {
        let SourceArgs { file, lesson, .. } = &args.source;
        self.in_encoding(lesson, file.is_some() || lesson.lesson.is_some());
        let opens_conventions = args.method == Some(TableTopic::Conventions)
            && args.view.is_none_or(|view| view == View::Table);
        self.note("--step", args.step.is_some() && opens_conventions, Reason::Conventions);
    }

    fn in_search(
        &mut self,
        source: &SourceArgs,
        search: &SearchArgs,
        output: &OutputArgs,
        look: &LookArgs,
    ) {
        self.in_lesson(&source.lesson, source.text.is_some());
        self.in_encoding(&source.lesson, source.file.is_some() || source.lesson.lesson.is_some());
        self.in_output(output, look);
        self.in_json("--ascii", look.ascii, output);
        // `--from` is read in the notation.
        self.in_json("--notation", look.notation.is_some() && search.from.is_none(), output);
    }

    /// An example may choose Rabin-Karp for itself.
    fn in_hash(&mut self, source: &SourceArgs, search: &SearchArgs, chosen: Lineup) {
        let has_none = source.text.is_some() && chosen.iter().all(|it| it != Algorithm::RabinKarp);
        self.note("--base", search.base.is_some() && has_none, Reason::NoHash);
        self.note("--modulus", search.modulus.is_some() && has_none, Reason::NoHash);
    }

    fn in_lesson(&mut self, args: &LessonArgs, has_own_input: bool) {
        self.note("--lesson", args.lesson.is_some() && has_own_input, Reason::OwnInput);
    }

    fn in_encoding(&mut self, args: &LessonArgs, reads_a_file: bool) {
        self.note("--encoding", args.encoding.is_some() && !reads_a_file, Reason::NoFileRead);
    }

    fn in_output(&mut self, output: &OutputArgs, look: &LookArgs) {
        self.note("--force", output.force && output.file().is_none(), Reason::NoFileWritten);
        let is_coloured = output.is_printed_text() && environment::output_takes_colour();
        let is_greyed =
            look.theme == Some(Theme::Mono) && output.format().is_some_and(Format::is_vector);
        self.note("--theme", look.theme.is_some() && !is_coloured && !is_greyed, Reason::NoColour);
    }

    fn in_json(&mut self, option: &'static str, is_given: bool, output: &OutputArgs) {
        self.note(option, is_given && output.format() == Some(Format::Json), Reason::Json);
    }
}
