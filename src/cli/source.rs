//! Finds the input of a command: in its arguments, in a file, or among the examples.

use encoding_rs::Encoding;

use super::args::{LessonArgs, LookArgs, SearchArgs, SourceArgs};
use super::tell;
use crate::engine::Input;
use crate::explain::{Lang, Localized, Problem, Voice, tr, visible};
use crate::files::{Reading, TextFile, encoding_named, with_line_feeds};
use crate::lesson::{Example, Lesson, Setup};

/// A lesson, and the example in it that was asked for. The user's own input is added to it.
pub struct Source {
    pub lesson: Lesson,
    pub index: usize,
    is_bundled: bool,
    /// What the user must be told about how the files were read.
    pub remarks: Vec<Localized>,
}

impl LessonArgs {
    pub fn encoding(&self, lang: Lang) -> Result<Option<&'static Encoding>, Problem> {
        let unknown = |label: &str| {
            let label = visible::brief(label);
            let common =
                ["utf-8", "utf-16le", "utf-16be", "gbk", "gb18030", "big5", "windows-1252"];
            Problem::new(
                tr!(lang, "The encoding \"{label}\" is unknown.", "不认识编码 \"{label}\"。"),
                Problem::choose_from(lang, &label, &common),
            )
        };
        self.encoding
            .as_deref()
            .map(|label| encoding_named(label).ok_or_else(|| unknown(label)))
            .transpose()
    }

    /// The lesson, at `example` or else at its first.
    pub fn load(&self, lang: Lang, example: Option<&str>) -> Result<Source, Problem> {
        let encoding = self.encoding(lang)?;
        let (lesson, remark) = match &self.lesson {
            Some(path) => Lesson::load(lang, &path.clone().into(), encoding)?,
            None => (Lesson::bundled(), None),
        };
        let index = example.map_or(Ok(0), |name| lesson.find(lang, name))?;
        Ok(Source {
            lesson,
            index,
            is_bundled: self.lesson.is_none(),
            remarks: remark.into_iter().collect(),
        })
    }
}

pub fn typed(lang: Lang, text: &str, pattern: &str) -> Result<Input, Problem> {
    let [text, pattern] = [text, pattern].map(|typed| with_line_feeds(typed.to_owned()));
    Input::parse(&text, &pattern).map_err(|error| Problem::input(lang, error))
}

pub fn missing(lang: Lang, cause: String) -> Problem {
    let remedy = tr!(
        lang,
        "Give TEXT PATTERN, as in: abacababc abab. Or give -f FILE PATTERN, --example NAME or --lesson FILE.",
        "请给出主串和模式串，例如：abacababc abab。也可以用 -f 文件 模式串、--example 名称 或 --lesson 课程文件。"
    );
    Problem::new(cause, remedy)
}

impl SourceArgs {
    pub fn load(&self, lang: Lang) -> Result<Source, Problem> {
        let mut source = self.lesson.load(lang, self.example.as_deref())?;
        let own = match (&self.file, &self.text, &self.pattern) {
            (None, None, _) => return Ok(source),
            (None, Some(text), Some(pattern)) => Example::bare(typed(lang, text, pattern)?),
            (Some(path), Some(pattern), None) => {
                let detect = if self.plain { Reading::Plain } else { Reading::Detect };
                let reading = self.record.clone().map_or(detect, Reading::Record);
                let file = TextFile {
                    origin: path.clone().into(),
                    encoding: self.lesson.encoding(lang)?,
                    reading,
                };
                let (input, remarks) = file.load(lang, pattern)?;
                source.remarks.extend(remarks);
                Example {
                    title: Localized::from_fn(|lang| file.origin.name(lang)),
                    file_flags: file.flags(),
                    ..Example::bare(input)
                }
            }
            (Some(_), Some(_), Some(_)) => {
                return Err(missing(
                    lang,
                    tr!(lang, "There is both a file and a text.", "同时给出了文件和主串。"),
                ));
            }
            _ => return Err(missing(lang, tr!(lang, "The pattern is missing.", "缺少模式串。"))),
        };
        source.lesson.examples.insert(0, own);
        Ok(source)
    }

    /// The one example that a printing command works on, set up as the flags say.
    pub fn example(
        &self,
        lang: Lang,
        search: &SearchArgs,
        look: &LookArgs,
    ) -> Result<(Example, Voice), Problem> {
        if self.text.is_none()
            && self.file.is_none()
            && self.example.is_none()
            && self.lesson.lesson.is_none()
        {
            return Err(missing(
                lang,
                tr!(lang, "There is nothing to search.", "没有给出要查找的内容。"),
            ));
        }
        let source = self.load(lang)?;
        let count = source.lesson.examples.len();
        if self.text.is_none() && self.example.is_none() && count > 1 {
            tell(&tr!(
                lang,
                "This is example 1 of {count}; --example picks another.",
                "这是 {count} 个示例中的第 1 个；可用 --example 另选。"
            ));
        }
        source.into_example(lang, search, look)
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
        let (example, voice) = (&mut self.lesson.examples[self.index], look.voice(lang)?);
        let notation = look.notation.or(example.setup.notation).unwrap_or(voice.notation);
        let from =
            search.from.map(|from| notation.start(lang, from, example.input.n())).transpose()?;
        let SearchArgs { algorithm, find, stop, .. } = *search;
        example.setup = Setup { algorithm, find, stop, from, ..Setup::default() }.or(example.setup);
        if look.notation.is_some() {
            self.lesson.examples.iter_mut().for_each(|example| example.setup.notation = None);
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
        if self.is_bundled {
            // These notes speak of the player's keys, which mean nothing on paper.
            example.note = Localized::default();
        }
        Ok((example, voice))
    }

    pub fn tell_remarks(&self, lang: Lang) {
        self.remarks.iter().for_each(|remark| tell(remark.get(lang)));
    }
}
