//! What is said about bad input.

use super::{Lang, grouped};
use crate::engine::{InputError, MAX_PATTERN, MAX_TEXT, Named};

/// How alike two names must be, from 0 to 1, for one to be taken as a slip for the other.
const LIKELY: f64 = 0.85;

/// Something the user must put right: what is wrong, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub cause: String,
    pub remedy: String,
}

impl Problem {
    /// `name` is that of the base or the modulus, as the user has written it.
    pub fn hash_number(lang: Lang, name: &str) -> Self {
        let (least, most) = crate::engine::Hashing::RANGE.into_inner();
        Self::new(
            tr!(lang, "The value of {name} is out of range.", "{name} 的值超出了范围。"),
            tr!(
                lang,
                "Give a whole number from {least} to {most}.",
                "请给出 {least} 到 {most} 之间的整数。"
            ),
        )
    }

    pub fn new(cause: String, remedy: String) -> Self {
        Self { cause, remedy }
    }

    pub fn text(&self, lang: Lang) -> String {
        lang.join(&[&self.cause, &self.remedy])
    }

    pub fn input(lang: Lang, error: InputError) -> Self {
        let most_text = grouped(MAX_TEXT as u64);
        let most_pattern = MAX_PATTERN;
        match error {
            InputError::EmptyPattern => Self::new(
                tr!(lang, "The pattern is empty.", "模式串是空的。"),
                tr!(
                    lang,
                    "Give at least one symbol to search for.",
                    "请至少输入一个要查找的字符。"
                ),
            ),
            InputError::PatternTooLong => Self::new(
                tr!(
                    lang,
                    "The pattern has more than {most_pattern} symbols.",
                    "模式串超过了 {most_pattern} 个字符。"
                ),
                tr!(lang, "Search for a shorter part of it.", "请改用其中较短的一段。"),
            ),
            InputError::TextTooLong => Self::new(
                tr!(
                    lang,
                    "The text has more than {most_text} symbols.",
                    "主串超过了 {most_text} 个字符。"
                ),
                tr!(lang, "Split it, and search one part at a time.", "请把它分成几段，逐段查找。"),
            ),
        }
    }

    /// A starting position, as the user wrote it, that is outside a text of `n` symbols.
    pub fn start_outside(lang: Lang, from: usize, base: usize, n: usize) -> Self {
        let last = n.saturating_sub(1) + base;
        Self::new(
            tr!(
                lang,
                "The search cannot start at position {from}: the text has length {n}, and positions count from {base}.",
                "无法从位置 {from} 开始查找：主串长度为 {n}，位置从 {base} 起算。"
            ),
            tr!(
                lang,
                "Give a position from {base} to {last}.",
                "请给出 {base} 到 {last} 之间的位置。"
            ),
        )
    }

    /// The remedy for a name that is not among `known`: the likely one, or else the whole list.
    pub fn choose_from(lang: Lang, given: &str, known: &[&str]) -> String {
        let likeness = |name: &str| strsim::jaro_winkler(&given.to_lowercase(), name);
        let nearest = known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let all = known.join(lang.pick(", ", "、"));
        match nearest.filter(|name| likeness(name) > LIKELY) {
            Some(name) => tr!(
                lang,
                "Did you mean {name}? The choices are: {all}.",
                "是不是想写 {name}？可选的有：{all}。"
            ),
            None => tr!(lang, "The choices are: {all}.", "可选的有：{all}。"),
        }
    }

    /// [`Self::choose_from`] the values of `T`.
    pub fn choose<T: Named>(lang: Lang, given: &str) -> String {
        let names: Vec<_> = T::ALL.iter().map(|value| value.name()).collect();
        Self::choose_from(lang, given, &names)
    }
}
