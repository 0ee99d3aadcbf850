//! The titles of views and examples, and what is said about a faulty lesson.

use encoding_rs::Encoding;

use super::format::{FIRST, Key, NEWEST, Version};
use super::limits::{MAX_EXAMPLES, MAX_PATTERN_SYMBOLS};
use super::{Example, TableTopic, View};
use crate::engine::Named;
use crate::explain::{Charset, Lang, Problem, Voice, construction, grouped, tr, visible};

impl View {
    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Search => lang.pick("Search", "查找"),
            Self::Table => lang.pick("Table", "建表"),
            Self::Compare => lang.pick("Compare", "对比"),
            Self::Practice => lang.pick("Practice", "练习"),
        }
    }
}

impl TableTopic {
    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Build(method) => construction::title(lang, method),
            Self::Conventions => lang.pick("Conventions", "各种写法"),
        }
    }
}

impl Example {
    /// The title, or for want of one the strings themselves.
    pub fn heading(&self, voice: Voice) -> String {
        let title = voice.prose(self.title.get(voice.lang));
        if !title.is_empty() {
            return title;
        }
        let pattern = voice.quote(self.input.pattern().as_given(), 0..self.input.m());
        if self.input.text().is_empty() {
            return pattern;
        }
        let text = voice.quote(self.input.text(), 0..self.input.n());
        tr!(voice.lang, "{pattern} in {text}", "在 {text} 中找 {pattern}")
    }
}

pub fn no_such_example(lang: Lang, wanted: &str, examples: &[Example]) -> Problem {
    let shown = |name: &str| visible::prose(name, Charset::Ascii.glyphs());
    let name_or_number = |(index, example): (usize, &Example)| match example.name.as_str() {
        "" => (index + 1).to_string(),
        name => shown(name),
    };
    let names: Vec<_> = examples.iter().enumerate().map(name_or_number).collect();
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    let wanted = shown(wanted);
    Problem::new(
        tr!(lang, "There is no example \"{wanted}\".", "没有名为 \"{wanted}\" 的示例。"),
        Problem::choose_from(lang, &wanted, &names),
    )
}

pub fn encoding_too_small(lang: Lang, file: &str, encoding: &'static Encoding) -> Problem {
    let label = encoding.name();
    let subject = lang.before_word(file);
    Problem::new(
        tr!(
            lang,
            "{file} is in {label}, which cannot hold this example.",
            "{subject}采用 {label} 编码，无法表示这个示例中的某些字符。"
        ),
        tr!(
            lang,
            "Save that file as UTF-8, or give another name.",
            "请先把该文件另存为 UTF-8，或换一个文件名。"
        ),
    )
}

pub fn too_large(lang: Lang, file: &str) -> Problem {
    let subject = lang.before_word(file);
    let examples = grouped(MAX_EXAMPLES as u64);
    let symbols = grouped(MAX_PATTERN_SYMBOLS as u64);
    Problem::new(
        tr!(
            lang,
            "{file} is too large: a lesson holds at most {examples} examples, and {symbols} symbols in all their patterns.",
            "{subject}过大：一个课程文件最多有 {examples} 个示例，模式串合计不超过 {symbols} 个字符。"
        ),
        tr!(lang, "Spread the examples over several files.", "请把示例分到几个文件中。"),
    )
}

/// `problem`, with its place before its cause.
pub fn on_line(lang: Lang, file: &str, line: usize, problem: Problem) -> Problem {
    let Problem { cause, remedy } = problem;
    let place = lang.before_word(file);
    Problem::new(tr!(lang, "{file}, line {line}: {cause}", "{place}第 {line} 行：{cause}"), remedy)
}

/// `message` is the TOML parser's own.
pub fn not_toml(lang: Lang, message: &str) -> Problem {
    let message = visible::brief(message);
    Problem::new(
        tr!(lang, "This is not valid TOML ({message}).", "不符合 TOML 语法（{message}）。"),
        tr!(
            lang,
            "Write each key once, as key = \"value\" with straight quotation marks. For a backslash, use 'single quotes'.",
            "每个键只写一次，格式为 key = \"value\"，引号和等号要用半角。内容含反斜杠时请用 '单引号'。"
        ),
    )
}

pub fn newer_version(lang: Lang, version: Version) -> Problem {
    Problem::new(
        tr!(
            lang,
            "The lesson has format version {version}, and this kmpviz reads up to version {NEWEST}.",
            "该课程文件的格式版本是 {version}，而当前的 kmpviz 最高只支持版本 {NEWEST}。"
        ),
        tr!(lang, "Install a newer kmpviz.", "请升级 kmpviz。"),
    )
}

pub fn no_version(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "The lesson has no valid version.", "课程文件缺少有效的 version。"),
        tr!(lang, "Start the file with: version = {FIRST}", "请在文件开头写上：version = {FIRST}"),
    )
}

pub fn no_examples(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "The lesson has no list of examples.", "课程文件中没有示例列表。"),
        tr!(
            lang,
            "Start each with a line [[example]], in double brackets, and give it a text and a pattern.",
            "每个示例以一行 [[example]]（两层方括号）开头，并写上 text 和 pattern。"
        ),
    )
}

pub fn repeated_name(lang: Lang, name: &str) -> Problem {
    let name = visible::brief(name);
    Problem::new(
        tr!(
            lang,
            "An earlier example is also called \"{name}\".",
            "前面已有名为 \"{name}\" 的示例。"
        ),
        tr!(lang, "Rename one of them.", "请给其中一个改名。"),
    )
}

pub fn missing_key(lang: Lang, key: &str) -> Problem {
    Problem::new(
        tr!(lang, "This example has no {key}.", "这个示例缺少 {key}。"),
        tr!(lang, "Add a line such as: {key} = \"abab\"", "请加上一行，例如：{key} = \"abab\""),
    )
}

pub fn unknown_key(lang: Lang, key: &str, known: &[Key]) -> Problem {
    let names: Vec<_> = known.iter().map(|key| key.name).collect();
    Problem::new(unknown_here(lang, key), Problem::choose_from(lang, key, &names))
}

pub fn key_of_later_version(lang: Lang, key: &str, since: Version, version: Version) -> Problem {
    Problem::new(
        tr!(
            lang,
            "{key} needs format version {since}, and this lesson has version {version}.",
            "{key} 需要格式版本 {since}，而该课程文件的版本是 {version}。"
        ),
        tr!(
            lang,
            "At the top of the file, write: version = {since}",
            "请把文件开头改为：version = {since}"
        ),
    )
}

pub fn key_outside_example(lang: Lang, key: &str) -> Problem {
    if key == "cue" {
        let remedy =
            tr!(lang, "Start a cue with [[example.cue]].", "讲解点请以 [[example.cue]] 开头。");
        return Problem::new(unknown_here(lang, key), remedy);
    }
    Problem::new(
        unknown_here(lang, key),
        tr!(
            lang,
            "It belongs to an example: put it under a line [[example]].",
            "这个键属于示例，请写在 [[example]] 一行之后。"
        ),
    )
}

fn unknown_here(lang: Lang, key: &str) -> String {
    let key = visible::brief(key);
    tr!(lang, "The key \"{key}\" is unknown here.", "这里不能使用键 \"{key}\"。")
}

/// What the value of a key must be.
#[derive(Clone, Copy)]
pub enum Expected {
    String,
    Number,
    Boolean,
    Algorithms,
    Panels,
    Rows,
    Moment,
    Border,
    /// A list of tables, with the header that starts one.
    Tables(&'static str),
}

pub fn wrong_type(lang: Lang, key: &str, expected: Expected) -> Problem {
    let kind = match expected {
        Expected::String => lang.pick("in quotation marks", "带引号的字符串"),
        Expected::Number => lang
            .pick("a whole number, not negative and without quotation marks", "不带引号的非负整数"),
        Expected::Boolean => {
            lang.pick("true or false, without quotation marks", "不带引号的 true 或 false")
        }
        Expected::Rows => lang.pick("a list of rows", "由行名组成的列表"),
        Expected::Panels => lang.pick("a list of panels", "由面板名组成的列表"),
        Expected::Moment => lang.pick(
            "a step, start, end, or a mismatch, jump, match, comparison, entry or difference",
            "步数、start、end，或某个 mismatch、jump、match、comparison、entry、difference",
        ),
        Expected::Border => lang.pick(
            "\"longest\", or a length from 1 that is shorter than the figure",
            "\"longest\"，或不小于 1 且小于 figure 长度的整数",
        ),
        Expected::Tables(header) => return not_a_list(lang, key, header),
        Expected::Algorithms => lang.pick("a list of algorithms", "由算法名组成的列表"),
    };
    let sample = match expected {
        Expected::String => r#""...""#,
        Expected::Number => "1",
        Expected::Boolean => "true",
        Expected::Panels => r#"["table", "code", "counters", "sentence"]"#,
        Expected::Rows => r#"["kept", "table", "k", "nextval"]"#,
        Expected::Moment => r#""mismatch 2""#,
        Expected::Border => "2",
        Expected::Tables(_) => "[]",
        Expected::Algorithms => r#"["naive", "kmp", "optimized", "dfa", "z", "slide"]"#,
    };
    Problem::new(
        tr!(lang, "{key} must be {kind}.", "{key} 必须是{kind}。"),
        tr!(lang, "Write it like this: {key} = {sample}", "请这样写：{key} = {sample}"),
    )
}

fn not_a_list(lang: Lang, key: &str, header: &str) -> Problem {
    Problem::new(
        tr!(lang, "{key} must be a list of tables.", "{key} 必须是表的列表。"),
        tr!(
            lang,
            "Start each with a line [[{header}]], in double brackets.",
            "每一项以一行 [[{header}]]（两层方括号）开头。"
        ),
    )
}

/// `given` names no value of `T`.
pub fn not_a_choice<T: Named>(lang: Lang, key: &str, given: &str) -> Problem {
    let name = visible::brief(given);
    Problem::new(
        tr!(lang, "{key} cannot be \"{name}\".", "{key} 不能是 \"{name}\"。"),
        Problem::choose::<T>(lang, given),
    )
}
