//! Finds the input of a command: in its arguments, in a file, or among the examples.

use std::path::Path;

use encoding_rs::Encoding;

use super::args::{LessonArgs, LookArgs, SearchArgs, SourceArgs};
use super::{tell, words};
use crate::engine::{Hashing, Input};
use crate::explain::{Charset, Lang, Localized, Problem, Voice};
use crate::files::{Reading, TextFile, encoding_named, with_line_feeds};
use crate::lesson::printed::Suggestion;
use crate::lesson::{Example, Lesson, Setup};

/// A lesson, and the example in it that was asked for. The user's own input is added to it.
pub struct Source {
    pub lesson: Lesson,
    pub index: usize,
    is_bundled: bool,
    /// What the user must be told about how the input was taken.
    pub remarks: Vec<Localized>,
}

impl LessonArgs {
    pub fn encoding(&self, lang: Lang) -> Result<Option<&'static Encoding>, Problem> {
        let Some(label) = &self.encoding else { return Ok(None) };
        match encoding_named(label) {
            Some(encoding) => Ok(Some(encoding)),
            None => Err(words::input::unknown_encoding(lang, label)),
        }
    }

    /// The lesson, at `example` or else at its first.
    pub fn load(&self, lang: Lang, example: Option<&str>) -> Result<Source, Problem> {
        let encoding = self.encoding(lang)?;
        let (lesson, remark) = match &self.lesson {
            Some(path) => Lesson::load(lang, &path.clone().into(), encoding)?,
            None => (Lesson::bundled(), None),
        };
        let index = match example {
            Some(name) => lesson.find(lang, name)?,
            None => 0,
        };
        Ok(Source {
            lesson,
            index,
            is_bundled: self.lesson.is_none(),
            remarks: remark.into_iter().collect(),
        })
    }
}

/// The input as it was given. If something else seems to be meant, that is said at once.
pub fn typed(lang: Lang, text: &str, pattern: &str) -> Result<Input, Problem> {
    for remark in Suggestion::new(text, pattern).remarks(lang, Charset::Ascii.glyphs()) {
        tell(&remark);
    }
    parsed(lang, text, pattern)
}

/// What `suggestion` has to say, in both languages.
fn remarks_on(suggestion: &Suggestion) -> Vec<Localized> {
    let said = |lang| suggestion.remarks(lang, Charset::Ascii.glyphs()).into_iter();
    said(Lang::En).zip(said(Lang::Zh)).map(|(en, zh)| Localized { en, zh }).collect()
}

fn parsed(lang: Lang, text: &str, pattern: &str) -> Result<Input, Problem> {
    let text = with_line_feeds(text.to_owned());
    let pattern = with_line_feeds(pattern.to_owned());
    Input::parse(&text, &pattern).map_err(|error| Problem::input(lang, error))
}

impl SourceArgs {
    pub fn load(&self, lang: Lang) -> Result<Source, Problem> {
        let mut source = self.lesson.load(lang, self.example.as_deref())?;
        let own = match (&self.file, &self.text, &self.pattern) {
            (None, None, _) => return Ok(source),
            (None, Some(text), Some(pattern)) => {
                source.remarks.extend(remarks_on(&Suggestion::new(text, pattern)));
                Example::bare(parsed(lang, text, pattern)?)
            }
            // With a file, the first word is the pattern.
            (Some(path), Some(pattern), None) => {
                let file = self.text_file(lang, path)?;
                let (input, remarks) = file.load(lang, pattern)?;
                source.remarks.extend(remarks);
                let suggestion = Suggestion::for_pattern(input.text().source(), pattern);
                source.remarks.extend(remarks_on(&suggestion));
                Example {
                    title: Localized::from_fn(|lang| file.origin.name(lang)),
                    file_flags: file.flags(),
                    ..Example::bare(input)
                }
            }
            (Some(_), Some(_), Some(_)) => return Err(words::input::both_file_and_text(lang)),
            _ => return Err(words::input::no_pattern_to_search_for(lang)),
        };
        source.lesson.examples.insert(0, own);
        Ok(source)
    }

    fn text_file(&self, lang: Lang, path: &Path) -> Result<TextFile, Problem> {
        let reading = match &self.record {
            Some(name) => Reading::Record(name.clone()),
            None if self.plain => Reading::Plain,
            None => Reading::Detect,
        };
        let encoding = self.lesson.encoding(lang)?;
        Ok(TextFile { origin: path.to_owned().into(), encoding, reading })
    }

    /// The one example that a printing command works on, set up as the flags say.
    pub fn example(
        &self,
        lang: Lang,
        search: &SearchArgs,
        look: &LookArgs,
    ) -> Result<(Example, Voice), Problem> {
        let is_chosen = self.text.is_some() || self.example.is_some();
        if !is_chosen && self.file.is_none() && self.lesson.lesson.is_none() {
            return Err(words::input::nothing_to_search(lang));
        }
        let source = self.load(lang)?;
        let count = source.lesson.examples.len();
        if !is_chosen && count > 1 {
            tell(&words::input::first_example_of(lang, count));
        }
        let (example, voice) = source.into_example(lang, search, look)?;
        // JSON, and a choice of steps, lack the last sentence, which says this too.
        if let Some(remark) = words::input::near_miss(voice, &example.search()) {
            tell(&remark);
        }
        Ok((example, voice))
    }
}

impl Source {
    /// Lets the flags override how the example is set up, and gives the voice that it is told in.
    pub fn set_up(
        &mut self,
        lang: Lang,
        search: &SearchArgs,
        look: &LookArgs,
    ) -> Result<Voice, Problem> {
        let voice = look.voice(lang)?;
        let example = &mut self.lesson.examples[self.index];
        let notation = look.notation.or(example.setup.notation).unwrap_or(voice.notation);
        let from = match search.from {
            Some(position) => Some(notation.start(lang, position, example.input.n())?),
            None => None,
        };
        let SearchArgs { algorithm, find, stop, .. } = *search;
        let number = |flag, given: Option<u64>| {
            given
                .map(|it| Hashing::number(it).ok_or_else(|| Problem::hash_number(lang, flag)))
                .transpose()
        };
        let hashing = Hashing {
            base: number("--base", search.base)?,
            modulus: number("--modulus", search.modulus)?,
        };
        example.setup =
            Setup { algorithm, find, stop, from, hashing, ..Setup::default() }.or(example.setup);
        if search.ignore_case {
            example.ignore_case();
        }
        if look.notation.is_some() {
            // The flag holds for the whole lesson.
            self.lesson.leave_notation_to_reader();
        }
        Ok(Voice { notation, ..voice })
    }

    pub fn into_example(
        mut self,
        lang: Lang,
        search: &SearchArgs,
        look: &LookArgs,
    ) -> Result<(Example, Voice), Problem> {
        let voice = self.set_up(lang, search, look)?;
        self.tell_remarks(lang);
        let mut example = self.lesson.examples.swap_remove(self.index);
        if !example.describes(example.setup.algorithm.unwrap_or_default(), example.setup.rules()) {
            example.title = Localized::default();
            example.note = Localized::default();
        }
        if self.is_bundled {
            // These notes speak of the player's keys, which mean nothing on paper.
            example.note = Localized::default();
        }
        Ok((example, voice))
    }

    pub fn tell_remarks(&self, lang: Lang) {
        for remark in &self.remarks {
            tell(remark.get(lang));
        }
    }
}
