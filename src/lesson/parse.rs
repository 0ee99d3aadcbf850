//! Reads the TOML form of a lesson. Every error names its line.

use std::ops::Range;

use toml_edit::{Document, Item, TableLike};

use super::{Example, Lesson, Setup};
use crate::engine::{Algorithm, Input, InputError, Lineup, Named};
use crate::explain::{Lang, Localized, Notation, Problem, tr, visible};

/// The newest format, which is also the one that is written.
pub const VERSION: i64 = 1;

const LESSON_KEYS: &[&str] = &["version", "title", "example"];
const EXAMPLE_KEYS: &[&str] = &[
    "name",
    "title",
    "note",
    "text",
    "pattern",
    "algorithm",
    "notation",
    "find",
    "stop",
    "from",
    "view",
    "method",
    "clock",
    "lanes",
    "step",
];

type Span = Option<Range<usize>>;

pub fn parse(lang: Lang, file: &str, source: &str) -> Result<Lesson, Problem> {
    let reader = Reader { lang, file, source };
    let document = Document::parse(source).map_err(|error| reader.syntax(&error))?;
    reader.lesson(document.as_table())
}

struct Reader<'a> {
    lang: Lang,
    file: &'a str,
    source: &'a str,
}

impl Reader<'_> {
    fn at(&self, span: Span, cause: String, remedy: String) -> Problem {
        let before =
            &self.source.as_bytes()[..span.map_or(0, |span| span.start.min(self.source.len()))];
        let (file, line) = (self.file, 1 + before.iter().filter(|&&byte| byte == b'\n').count());
        Problem::new(
            tr!(self.lang, "{file}, line {line}: {cause}", "{file} 第 {line} 行：{cause}"),
            remedy,
        )
    }

    fn syntax(&self, error: &toml_edit::TomlError) -> Problem {
        let (lang, message) = (self.lang, visible::brief(error.message()));
        let remedy = tr!(
            lang,
            "Write each key once, as key = \"value\" with straight quotation marks. For a backslash, use 'single quotes'.",
            "每个键只写一次，格式为 key = \"value\"，引号和等号要用半角。内容含反斜杠时请用 '单引号'。"
        );
        self.at(
            error.span(),
            tr!(lang, "This is not valid TOML ({message}).", "不是有效的 TOML（{message}）。"),
            remedy,
        )
    }

    fn lesson(&self, table: &dyn TableLike) -> Result<Lesson, Problem> {
        let lang = self.lang;
        // A newer file may well have keys that are unknown here, so its version is told first.
        let version = self.number(table, "version")?;
        let span = table.get("version").and_then(Item::span);
        if let Some(newer) = version.filter(|&version| version > VERSION as u64) {
            let cause = tr!(
                lang,
                "The lesson has format version {newer}, and this kmpviz reads up to version {VERSION}.",
                "该课程文件的格式版本是 {newer}，而这个 kmpviz 最高支持版本 {VERSION}。"
            );
            return Err(self.at(
                span,
                cause,
                tr!(lang, "Install a newer kmpviz.", "请安装更新的 kmpviz。"),
            ));
        }
        self.check_keys(table, LESSON_KEYS)?;
        if version.is_none_or(|version| version == 0) {
            let cause =
                tr!(lang, "The lesson has no valid version.", "课程文件缺少有效的 version。");
            return Err(self.at(
                span,
                cause,
                tr!(
                    lang,
                    "Start the file with: version = {VERSION}",
                    "请在文件开头写上：version = {VERSION}"
                ),
            ));
        }

        let list = table.get("example");
        let tables: Option<Vec<(&dyn TableLike, Span)>> = match list {
            Some(Item::ArrayOfTables(list)) => {
                Some(list.iter().map(|table| (table as _, table.span())).collect())
            }
            _ => list.and_then(Item::as_array).and_then(|list| {
                list.iter()
                    .map(|value| Some((value.as_inline_table()? as _, value.span())))
                    .collect()
            }),
        };
        let Some(tables) = tables.filter(|tables| !tables.is_empty()) else {
            let remedy = tr!(
                lang,
                "Start each with a line [[example]], in double brackets, and give it a text and a pattern.",
                "每个示例以一行 [[example]]（两层方括号）开头，并写上 text 和 pattern。"
            );
            return Err(self.at(
                list.and_then(Item::span),
                tr!(lang, "The lesson has no list of examples.", "课程文件中没有示例列表。"),
                remedy,
            ));
        };
        let mut examples: Vec<Example> = Vec::new();
        let mut names = std::collections::HashSet::new();
        for (table, span) in tables {
            let example = self.example(table, span)?;
            if !example.name.is_empty() && !names.insert(example.name.to_lowercase()) {
                let name = visible::brief(&example.name);
                let cause = tr!(
                    lang,
                    "An earlier example is also called \"{name}\".",
                    "前面已有名为 \"{name}\" 的示例。"
                );
                return Err(self.at(
                    table.get("name").and_then(Item::span),
                    cause,
                    tr!(lang, "Rename one of them.", "请给其中一个改名。"),
                ));
            }
            examples.push(example);
        }
        Ok(Lesson { title: self.localized(table, "title")?, examples })
    }

    fn example(&self, table: &dyn TableLike, span: Span) -> Result<Example, Problem> {
        let lang = self.lang;
        self.check_keys(table, EXAMPLE_KEYS)?;
        let required = |key| {
            self.string(table, key)?.ok_or_else(|| {
                let remedy = tr!(
                    lang,
                    "Add a line such as: {key} = \"abab\"",
                    "请加上一行，例如：{key} = \"abab\""
                );
                self.at(
                    span.clone(),
                    tr!(lang, "This example has no {key}.", "这个示例缺少 {key}。"),
                    remedy,
                )
            })
        };
        let at_key = |key, Problem { cause, remedy }| {
            self.at(table.get(key).and_then(Item::span), cause, remedy)
        };
        let input = Input::parse(required("text")?, required("pattern")?).map_err(|error| {
            at_key(
                if error == InputError::TextTooLong { "text" } else { "pattern" },
                Problem::input(lang, error),
            )
        })?;
        let notation = self.choice::<Notation>(table, "notation")?;
        let start = |from: u64| notation.unwrap_or_default().start(lang, from as usize, input.n());
        let setup = Setup {
            algorithm: self.choice(table, "algorithm")?,
            notation,
            find: self.choice(table, "find")?,
            stop: self.choice(table, "stop")?,
            from: self
                .number(table, "from")?
                .map(start)
                .transpose()
                .map_err(|problem| at_key("from", problem))?,
            view: self.choice(table, "view")?,
            method: self.choice(table, "method")?,
            clock: self.choice(table, "clock")?,
            lanes: self.lanes(table)?,
            step: self.number(table, "step")?,
        };
        let name = self.string(table, "name")?.unwrap_or_default().to_owned();
        Ok(Example {
            name,
            title: self.localized(table, "title")?,
            note: self.localized(table, "note")?,
            input,
            file_flags: Vec::new(),
            setup,
        })
    }

    fn check_keys(&self, table: &dyn TableLike, known: &[&str]) -> Result<(), Problem> {
        let Some((key, _)) = table.iter().find(|(key, _)| !known.contains(key)) else {
            return Ok(());
        };
        let (lang, name) = (self.lang, visible::brief(key));
        let remedy = if known == LESSON_KEYS && EXAMPLE_KEYS.contains(&key) {
            tr!(
                lang,
                "It belongs to an example: put it under a line [[example]].",
                "它属于示例，请把它写在 [[example]] 这一行的下面。"
            )
        } else {
            Problem::choose_from(lang, key, known)
        };
        let cause = tr!(lang, "The key \"{name}\" is unknown here.", "这里不能使用键 \"{name}\"。");
        Err(self.at(table.key(key).and_then(|key| key.span()), cause, remedy))
    }

    /// The value of `key`, if it is there. `kind` and `sample` describe what `read` accepts.
    fn value<'t, T>(
        &self,
        table: &'t dyn TableLike,
        key: &str,
        read: impl Fn(&'t Item) -> Option<T>,
        (kind, sample): (&str, &str),
    ) -> Result<Option<T>, Problem> {
        let lang = self.lang;
        let wrong = || {
            let remedy =
                tr!(lang, "Write it like this: {key} = {sample}", "请这样写：{key} = {sample}");
            self.at(
                table.key(key).and_then(|key| key.span()),
                tr!(lang, "{key} must be {kind}.", "{key} 必须是{kind}。"),
                remedy,
            )
        };
        table.get(key).map(|item| read(item).ok_or_else(wrong)).transpose()
    }

    fn string<'t>(&self, table: &'t dyn TableLike, key: &str) -> Result<Option<&'t str>, Problem> {
        self.value(
            table,
            key,
            Item::as_str,
            (self.lang.pick("in quotation marks", "带引号的字符串"), "\"...\""),
        )
    }

    fn number(&self, table: &dyn TableLike, key: &str) -> Result<Option<u64>, Problem> {
        let kind = self
            .lang
            .pick("a whole number, not negative and without quotation marks", "不带引号的非负整数");
        self.value(table, key, |item| item.as_integer()?.try_into().ok(), (kind, "1"))
    }

    fn choice<T: Named>(&self, table: &dyn TableLike, key: &str) -> Result<Option<T>, Problem> {
        let lang = self.lang;
        let unknown = |given: &str| {
            let name = visible::brief(given);
            let cause = tr!(lang, "{key} cannot be \"{name}\".", "{key} 不能是 \"{name}\"。");
            self.at(table.get(key).and_then(Item::span), cause, Problem::choose::<T>(lang, given))
        };
        self.string(table, key)?
            .map(|given| T::named(given.trim()).ok_or_else(|| unknown(given)))
            .transpose()
    }

    fn lanes(&self, table: &dyn TableLike) -> Result<Option<Lineup>, Problem> {
        let read = |item: &Item| {
            let names = item.as_array().filter(|names| !names.is_empty())?;
            names.iter().map(|name| Algorithm::named(name.as_str()?)).collect()
        };
        let kind = self.lang.pick("a list of algorithms", "算法名的列表");
        self.value(
            table,
            "lanes",
            read,
            (kind, r#"["naive", "kmp", "optimized", "dfa", "z", "slide"]"#),
        )
    }

    /// One string for both languages, or a table with one for each. One stands in for the other.
    fn localized(&self, table: &dyn TableLike, key: &str) -> Result<Localized, Problem> {
        let (en, zh) = match table.get(key).and_then(Item::as_table_like) {
            Some(versions) => {
                self.check_keys(versions, &["en", "zh"])?;
                (self.string(versions, "en")?, self.string(versions, "zh")?)
            }
            None => (self.string(table, key)?, None),
        };
        Ok(Localized::from_fn(|lang| {
            lang.pick(en.or(zh), zh.or(en)).unwrap_or_default().to_owned()
        }))
    }
}
