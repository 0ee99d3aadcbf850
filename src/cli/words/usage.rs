//! What is said about arguments and environment variables that cannot be understood.
//!
//! Their names and values arrive here fit to be shown. `command` is the one whose help is
//! recommended, if one was given.

use std::ops::RangeInclusive;

use crate::engine::Named;
use crate::explain::{Lang, Problem, tr};

pub fn not_a_choice(lang: Lang, argument: &str, value: &str, choices: &[String]) -> Problem {
    let choices: Vec<_> = choices.iter().map(String::as_str).collect();
    Problem::new(cannot_be(lang, argument, value), Problem::choose_from(lang, value, &choices))
}

/// The environment variable `name` names no value of `T`.
pub fn bad_variable<T: Named>(lang: Lang, name: &str, value: &str) -> Problem {
    Problem::new(cannot_be(lang, name, value), Problem::choose::<T>(lang, value))
}

pub fn not_a_number(lang: Lang, argument: &str, value: &str) -> Problem {
    Problem::new(
        cannot_be(lang, argument, value),
        tr!(
            lang,
            "Give a whole number that is not negative and not huge.",
            "请给出非负整数，且数值不要过大。"
        ),
    )
}

fn cannot_be(lang: Lang, name: &str, value: &str) -> String {
    tr!(lang, "{name} cannot be \"{value}\".", "{name} 不能是 \"{value}\"。")
}

pub fn needs_a_value(lang: Lang, command: Option<&str>, argument: &str) -> Problem {
    Problem::new(
        tr!(lang, "{argument} needs a value.", "{argument} 缺少取值。"),
        see_help(lang, command),
    )
}

/// `likely` is the option that may have been meant, or else empty.
pub fn unknown_option(lang: Lang, command: Option<&str>, option: &str, likely: &str) -> Problem {
    let advice = if likely.is_empty() {
        tr!(
            lang,
            "If it is your text or pattern, write -- before it.",
            "若这是主串或模式串，请在前面加上 --。"
        )
    } else {
        tr!(lang, "Did you mean {likely}?", "是不是想写 {likely}？")
    };
    Problem::new(
        tr!(lang, "There is no option {option} here.", "此命令没有 {option} 选项。"),
        lang.join(&[&advice, &see_help(lang, command)]),
    )
}

pub fn dashed_value(lang: Lang, option: &str) -> Problem {
    Problem::new(
        tr!(
            lang,
            "{option} needs a value, and the word after it starts with -.",
            "{option} 缺少取值：紧随其后的参数以 - 开头，被当成了选项。"
        ),
        tr!(
            lang,
            "If that is the value, join them: {option}=VALUE.",
            "若该参数就是取值，请连写成 {option}=<取值>。"
        ),
    )
}

pub fn no_such_command(lang: Lang, word: &str, likely: &str) -> Problem {
    Problem::new(
        tr!(lang, "There is no command \"{word}\".", "没有 \"{word}\" 这个命令。"),
        tr!(
            lang,
            "Did you mean {likely}? To search that word, write: kmpviz play {word} PATTERN",
            "是不是想写 {likely}？若要以这个词为主串，请写：kmpviz play {word} <模式串>"
        ),
    )
}

/// `line` is the command that may have been meant.
pub fn taken_as_text(lang: Lang, text: &str, line: &str) -> String {
    tr!(
        lang,
        "\"{text}\" is taken as the text to search. Did you mean {line}?",
        "\"{text}\" 被当作了主串。是不是想写 {line}？"
    )
}

pub fn one_too_many(lang: Lang, command: Option<&str>, extra: &str) -> Problem {
    let advice = lang.pick(
        "Put quotation marks around a text or pattern that has spaces.",
        "含空格的主串或模式串请加上引号。",
    );
    Problem::new(
        tr!(lang, "\"{extra}\" is one argument too many.", "多了一个参数 \"{extra}\"。"),
        lang.join(&[advice, &see_help(lang, command)]),
    )
}

pub fn conflict(lang: Lang, command: Option<&str>, argument: &str, other: &str) -> Problem {
    let advice = lang.pick("Leave one out.", "请去掉其中一个。");
    Problem::new(
        tr!(lang, "{argument} does not go with {other}.", "{argument} 不能与 {other} 同时使用。"),
        lang.join(&[advice, &see_help(lang, command)]),
    )
}

pub fn missing(lang: Lang, command: Option<&str>, argument: &str) -> Problem {
    Problem::new(tr!(lang, "{argument} is missing.", "缺少 {argument}。"), see_help(lang, command))
}

pub fn not_utf8(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "An argument is not valid UTF-8.", "参数中含有不符合 UTF-8 编码的内容。"),
        tr!(
            lang,
            "Set the terminal to UTF-8, or give the text as a file with -f.",
            "请把终端设为 UTF-8，或用 -f 从文件读取主串。"
        ),
    )
}

pub fn not_understood(lang: Lang, command: Option<&str>, argument: &str) -> Problem {
    Problem::new(
        tr!(lang, "Cannot understand the arguments {argument}.", "无法解析参数 {argument}。"),
        see_help(lang, command),
    )
}

fn see_help(lang: Lang, command: Option<&str>) -> String {
    let line = match command {
        Some(command) => format!("kmpviz {command} --help"),
        None => "kmpviz --help".to_owned(),
    };
    tr!(lang, "See {line}.", "用法详见 {line}。")
}

pub fn no_program(lang: Lang) -> Problem {
    Problem::new(
        tr!(
            lang,
            "judge needs the command to test, after --.",
            "judge 需要在 -- 后面写出要测试的命令。"
        ),
        tr!(
            lang,
            "For example: kmpviz judge -- python3 kmp.py",
            "例如：kmpviz judge -- python3 kmp.py"
        ),
    )
}

pub fn no_form_left(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "No program can print what these options ask.", "这几个选项互相矛盾。"),
        tr!(
            lang,
            "--prints table needs a table, and --find first goes only with --prints first.",
            "--prints table 不能与 --table none 同用；--find first 只能与 --prints first 同用。"
        ),
    )
}

pub fn bad_time_limit(lang: Lang, given: &str, allowed: RangeInclusive<f64>) -> Problem {
    let (least, most) = allowed.into_inner();
    Problem::new(
        tr!(lang, "--time-limit cannot be \"{given}\".", "--time-limit 不能是 \"{given}\"。"),
        tr!(
            lang,
            "Give a number of seconds from {least} to {most}.",
            "请给出 {least} 到 {most} 之间的秒数。"
        ),
    )
}
