//! Reads the TOML form of a lesson. Every error names its line.

use std::collections::HashSet;
use std::ops::Range;

use toml_edit::{Document, Item, Key, TableLike};

use super::cue::Budget;
use super::format::{self, EXAMPLE_KEYS, LANGUAGE_KEYS, LESSON_KEYS, Version};
use super::limits::{self, MAX_EXAMPLES, MAX_PATTERN_SYMBOLS};
use super::words::{self, Expected};
use super::{Example, Lesson, Setup};
use crate::engine::{Algorithm, Case, Hashing, Input, InputError, Lineup, Named};
use crate::explain::{Lang, Localized, Notation, Problem};

/// Where something stands in the source, in bytes.
pub type Location = Option<Range<usize>>;

/// `file` is what errors call the `source`.
pub fn parse(lang: Lang, file: &str, source: &str) -> Result<Lesson, Problem> {
    if !limits::is_parsable(source) {
        return Err(words::too_large(lang, file));
    }
    let reader = Reader { lang, file, source, version: format::NEWEST };
    let document = Document::parse(source)
        .map_err(|error| reader.at(error.span(), words::not_toml(lang, error.message())))?;
    let table = document.as_table();
    Reader { version: reader.version(table)?, ..reader }.lesson(table)
}

/// The keys of one table in a list, and where they start.
pub struct Listed<'t> {
    pub table: &'t dyn TableLike,
    pub location: Location,
}

/// The tables of a list, whether it is written with `[[example]]` or inline. `None` if `list` is
/// anything else.
pub fn listed(list: &Item) -> Option<Vec<Listed<'_>>> {
    let mut tables = Vec::new();
    if let Some(list) = list.as_array_of_tables() {
        for table in list {
            tables.push(Listed { table, location: table.span() });
        }
    } else {
        for value in list.as_array()? {
            tables.push(Listed { table: value.as_inline_table()?, location: value.span() });
        }
    }
    Some(tables)
}

pub struct Reader<'a> {
    pub lang: Lang,
    file: &'a str,
    source: &'a str,
    /// The file's own, once that is read.
    version: Version,
}

impl Reader<'_> {
    /// `problem`, with the line of `location`, or else with the first.
    pub fn at(&self, location: Location, problem: Problem) -> Problem {
        let start = location.map_or(0, |location| location.start);
        let line_ends = self.source.bytes().take(start).filter(|&byte| byte == b'\n').count();
        words::on_line(self.lang, self.file, line_ends + 1, problem)
    }

    pub fn at_key(&self, table: &dyn TableLike, key: &str, problem: Problem) -> Problem {
        self.at(table.key(key).and_then(Key::span), problem)
    }

    fn at_value(&self, table: &dyn TableLike, key: &str, problem: Problem) -> Problem {
        self.at(table.get(key).and_then(Item::span), problem)
    }

    /// A newer file may well have keys that are unknown here, so its version is told first.
    fn version(&self, table: &dyn TableLike) -> Result<Version, Problem> {
        let problem = match self.number(table, "version")?.unwrap_or(0) {
            version @ format::FIRST..=format::NEWEST => return Ok(version),
            0 => {
                // The key may be there, but misspelt.
                self.check_keys(table, LESSON_KEYS)?;
                words::no_version(self.lang)
            }
            version => words::newer_version(self.lang, version),
        };
        Err(self.at_value(table, "version", problem))
    }

    fn lesson(&self, table: &dyn TableLike) -> Result<Lesson, Problem> {
        self.check_keys(table, LESSON_KEYS)?;
        let examples = self.examples(table)?;
        let title = self.localized(table, "title")?;
        Ok(Lesson { title, examples })
    }

    fn examples(&self, lesson: &dyn TableLike) -> Result<Vec<Example>, Problem> {
        let tables = lesson.get("example").and_then(listed).unwrap_or_default();
        if tables.is_empty() {
            return Err(self.at_value(lesson, "example", words::no_examples(self.lang)));
        }
        if tables.len() > MAX_EXAMPLES {
            return Err(words::too_large(self.lang, self.file));
        }
        let mut examples = Vec::new();
        let mut pattern_symbols = 0;
        let mut budget = Budget::default();
        let mut names = HashSet::new();
        for Listed { table, location } in tables {
            let example = self.example(table, &location, &mut budget)?;
            pattern_symbols += example.input.m();
            if pattern_symbols > MAX_PATTERN_SYMBOLS {
                return Err(words::too_large(self.lang, self.file));
            }
            let is_new = names.insert(example.name.to_lowercase());
            if !is_new && !example.name.is_empty() {
                let problem = words::repeated_name(self.lang, &example.name);
                return Err(self.at_value(table, "name", problem));
            }
            examples.push(example);
        }
        Ok(examples)
    }

    fn example(
        &self,
        table: &dyn TableLike,
        location: &Location,
        budget: &mut Budget,
    ) -> Result<Example, Problem> {
        self.check_keys(table, EXAMPLE_KEYS)?;
        let input = self.input(table, location)?.with_case(self.case(table)?);
        let setup = self.setup(table, input.n())?;
        Ok(Example {
            cues: self.cues(table, &input, setup, budget)?,
            name: self.string(table, "name")?.unwrap_or_default().to_owned(),
            title: self.localized(table, "title")?,
            note: self.localized(table, "note")?,
            input,
            file_flags: Vec::new(),
            written: Some(setup),
            setup,
        })
    }

    fn input(&self, table: &dyn TableLike, location: &Location) -> Result<Input, Problem> {
        let missing = |key| self.at(location.clone(), words::missing_key(self.lang, key));
        let text = self.string(table, "text")?.ok_or_else(|| missing("text"))?;
        let pattern = self.string(table, "pattern")?.ok_or_else(|| missing("pattern"))?;
        Input::parse(text, pattern).map_err(|error| {
            let key = match error {
                InputError::TextTooLong => "text",
                InputError::EmptyPattern | InputError::PatternTooLong => "pattern",
            };
            self.at_value(table, key, Problem::input(self.lang, error))
        })
    }

    fn case(&self, table: &dyn TableLike) -> Result<Case, Problem> {
        let is_ignored = self.value(table, "ignore_case", Expected::Boolean, Item::as_bool)?;
        Ok(if is_ignored == Some(true) { Case::Ignored } else { Case::Counts })
    }

    /// The settings of an example whose text has `n` symbols.
    pub fn setup(&self, table: &dyn TableLike, n: usize) -> Result<Setup, Problem> {
        let notation = self.choice(table, "notation")?;
        Ok(Setup {
            algorithm: self.choice(table, "algorithm")?,
            notation,
            find: self.choice(table, "find")?,
            stop: self.choice(table, "stop")?,
            from: self.start(table, notation.unwrap_or_default(), n)?,
            hashing: Hashing {
                base: self.hash_number(table, "base")?,
                modulus: self.hash_number(table, "modulus")?,
            },
            view: self.choice(table, "view")?,
            method: self.choice(table, "method")?,
            clock: self.choice(table, "clock")?,
            lanes: self.lanes(table)?,
            step: self.number(table, "step")?,
        })
    }

    /// The value of `from`, which is written in `notation`, counted from 0.
    fn start(
        &self,
        table: &dyn TableLike,
        notation: Notation,
        n: usize,
    ) -> Result<Option<usize>, Problem> {
        let Some(position) = self.number(table, "from")? else { return Ok(None) };
        match notation.start(self.lang, position as usize, n) {
            Ok(start) => Ok(Some(start)),
            Err(problem) => Err(self.at_value(table, "from", problem)),
        }
    }

    pub fn check_keys(&self, table: &dyn TableLike, known: &[format::Key]) -> Result<(), Problem> {
        for (key, _) in table.iter() {
            let problem = match format::since(known, key) {
                Some(since) if since <= self.version => continue,
                Some(since) => words::key_of_later_version(self.lang, key, since, self.version),
                None if known == LESSON_KEYS && format::since(EXAMPLE_KEYS, key).is_some() => {
                    words::key_outside_example(self.lang, key)
                }
                None => words::unknown_key(self.lang, key, known),
            };
            return Err(self.at_key(table, key, problem));
        }
        Ok(())
    }

    /// The value of `key`, if it is there. `read` accepts what is `expected`, and nothing else.
    pub fn value<'t, T>(
        &self,
        table: &'t dyn TableLike,
        key: &str,
        expected: Expected,
        read: impl Fn(&'t Item) -> Option<T>,
    ) -> Result<Option<T>, Problem> {
        let Some(item) = table.get(key) else { return Ok(None) };
        match read(item) {
            Some(value) => Ok(Some(value)),
            None => Err(self.at_key(table, key, words::wrong_type(self.lang, key, expected))),
        }
    }

    pub fn string<'t>(
        &self,
        table: &'t dyn TableLike,
        key: &str,
    ) -> Result<Option<&'t str>, Problem> {
        self.value(table, key, Expected::String, Item::as_str)
    }

    fn number(&self, table: &dyn TableLike, key: &str) -> Result<Option<u64>, Problem> {
        self.value(table, key, Expected::Number, |item| item.as_integer()?.try_into().ok())
    }

    fn hash_number(&self, table: &dyn TableLike, key: &str) -> Result<Option<u32>, Problem> {
        let Some(number) = self.number(table, key)? else { return Ok(None) };
        let refusal = || self.at_value(table, key, Problem::hash_number(self.lang, key));
        Hashing::number(number).map(Some).ok_or_else(refusal)
    }

    pub fn choice<T: Named>(&self, table: &dyn TableLike, key: &str) -> Result<Option<T>, Problem> {
        let Some(given) = self.string(table, key)? else { return Ok(None) };
        match T::named(given.trim()) {
            Some(choice) => Ok(Some(choice)),
            None => Err(self.at_value(table, key, words::not_a_choice::<T>(self.lang, key, given))),
        }
    }

    fn lanes(&self, table: &dyn TableLike) -> Result<Option<Lineup>, Problem> {
        self.value(table, "lanes", Expected::Algorithms, |item| {
            let names = item.as_array().filter(|names| !names.is_empty())?;
            names.iter().map(|name| Algorithm::named(name.as_str()?)).collect()
        })
    }

    /// One string for both languages, or a table with one for each. One stands in for the other.
    pub fn localized(&self, table: &dyn TableLike, key: &str) -> Result<Localized, Problem> {
        let Some(versions) = table.get(key).and_then(Item::as_table_like) else {
            let both = self.string(table, key)?.unwrap_or_default();
            return Ok(Localized::from_fn(|_| both.to_owned()));
        };
        self.check_keys(versions, LANGUAGE_KEYS)?;
        let en = self.string(versions, "en")?;
        let zh = self.string(versions, "zh")?;
        Ok(Localized {
            en: en.or(zh).unwrap_or_default().to_owned(),
            zh: zh.or(en).unwrap_or_default().to_owned(),
        })
    }
}
