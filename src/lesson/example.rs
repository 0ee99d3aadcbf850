//! A lesson: examples in the order in which they are taught.

use encoding_rs::Encoding;

use super::{TableTopic, View, parse};
use crate::engine::{Algorithm, Clock, Find, Input, Lineup, Rules, Search, Step, Stop};
use crate::explain::{Charset, Lang, Localized, Notation, Problem, Voice, tr, visible};
use crate::files::{Decoded, Origin};

#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: Localized,
    /// Never empty.
    pub examples: Vec<Example>,
}

#[derive(Clone, Debug)]
pub struct Example {
    /// What `--example` calls it. Like the title and the note, it may be empty.
    pub name: String,
    pub title: Localized,
    pub note: Localized,
    pub input: Input,
    /// If the text came from a file: the flags that read it again.
    pub file_flags: Vec<String>,
    pub setup: Setup,
}

/// How an example is opened. What is `None` is left to the reader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Setup {
    pub algorithm: Option<Algorithm>,
    pub notation: Option<Notation>,
    pub find: Option<Find>,
    pub stop: Option<Stop>,
    /// Counted from 0, whatever the notation.
    pub from: Option<usize>,
    pub view: Option<View>,
    pub method: Option<TableTopic>,
    pub clock: Option<Clock>,
    pub lanes: Option<Lineup>,
    pub step: Option<Step>,
}

impl Lesson {
    pub fn bundled() -> Self {
        let source = include_str!("../../assets/examples.toml");
        parse::parse(Lang::En, "examples.toml", source).expect("the bundled lesson is valid")
    }

    pub fn load(
        lang: Lang,
        origin: &Origin,
        encoding: Option<&'static Encoding>,
    ) -> Result<(Self, Option<Localized>), Problem> {
        let decoded = Decoded::read(lang, origin, encoding)?;
        Ok((parse::parse(lang, &origin.name(lang), &decoded.text)?, decoded.remark()))
    }

    /// The index of the example with this name, or else with this number from 1.
    pub fn find(&self, lang: Lang, wanted: &str) -> Result<usize, Problem> {
        let is_named = |example: &Example| {
            !wanted.is_empty() && example.name.to_lowercase() == wanted.to_lowercase()
        };
        let count = self.examples.len();
        let numbered =
            || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < count);
        self.examples.iter().position(is_named).or_else(numbered).ok_or_else(|| {
            let show = |name: &str| visible::prose(name, Charset::Ascii.glyphs());
            let name = |(index, example): (usize, &Example)| match example.name.as_str() {
                "" => (index + 1).to_string(),
                name => show(name),
            };
            let names: Vec<_> = self.examples.iter().enumerate().map(name).collect();
            let wanted = show(wanted);
            Problem::new(
                tr!(lang, "There is no example \"{wanted}\".", "没有名为 \"{wanted}\" 的示例。"),
                Problem::choose_from(
                    lang,
                    &wanted,
                    &names.iter().map(String::as_str).collect::<Vec<_>>(),
                ),
            )
        })
    }
}

impl Example {
    /// An input that the user gave.
    pub fn bare(input: Input) -> Self {
        Self {
            name: String::new(),
            title: Localized::default(),
            note: Localized::default(),
            input,
            file_flags: Vec::new(),
            setup: Setup::default(),
        }
    }

    /// The title, or for want of one the strings themselves.
    pub fn heading(&self, voice: Voice) -> String {
        let (text, pattern) = (self.input.text(), self.input.pattern());
        match voice.prose(self.title.get(voice.lang)) {
            title if !title.is_empty() => title,
            _ if text.is_empty() => voice.quote(pattern, 0..pattern.len()),
            _ => {
                let (text, pattern) =
                    (voice.quote(text, 0..text.len()), voice.quote(pattern, 0..pattern.len()));
                tr!(voice.lang, "{pattern} in {text}", "在 {text} 中找 {pattern}")
            }
        }
    }

    pub fn search(&self) -> Search {
        Search::of(self.input.clone(), self.setup.algorithm.unwrap_or_default(), self.setup.rules())
    }
}

impl Setup {
    /// This, with `other` filling what it leaves open.
    pub fn or(self, other: Self) -> Self {
        Self {
            algorithm: self.algorithm.or(other.algorithm),
            notation: self.notation.or(other.notation),
            find: self.find.or(other.find),
            stop: self.stop.or(other.stop),
            from: self.from.or(other.from),
            view: self.view.or(other.view),
            method: self.method.or(other.method),
            clock: self.clock.or(other.clock),
            lanes: self.lanes.or(other.lanes),
            step: self.step.or(other.step),
        }
    }

    /// The view that is named, or that the other settings are meant for.
    pub fn view(self) -> Option<View> {
        let compares = (self.clock.is_some() || self.lanes.is_some()).then_some(View::Compare);
        self.view
            .or(self.method.map(|_| View::Table))
            .or(compares)
            .or(self.step.map(|_| View::Search))
    }

    pub fn rules(self) -> Rules {
        Rules {
            find: self.find.unwrap_or_default(),
            stop: self.stop.unwrap_or_default(),
            from: self.from.unwrap_or(0),
        }
    }
}
