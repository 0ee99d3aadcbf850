//! What people call their tables, and why typed values are no table for a pattern of `m` symbols.

use crate::explain::{Lang, Problem, tr, visible};
use crate::practice::label::Label;

/// The first that fits counts, so "optimized next" stands before "next", and "suffix prefix" before
/// "prefix".
pub const LABELS: [(Label, &[&str]); 5] = [
    (
        Label::Nextval,
        &["nextval", "next val", "optimized next", "优化的 next", "改进的 next", "next 修正值"],
    ),
    (Label::Next, &["next", "nxt"]),
    (Label::Sp, &["sp", "suffix prefix"]),
    (Label::Pi, &["lps", "pi", "π", "prefix", "failure", "pmt", "前缀函数", "前缀表", "部分匹配"]),
    (Label::Z, &["z"]),
];

pub fn unclear_digits(lang: Lang, count: usize, m: usize) -> Problem {
    let cause = tr!(
        lang,
        "These {count} digits do not split into the table in one clear way.",
        "这 {count} 个数字连写在一起，无法确定如何分成各项。"
    );
    Problem::new(cause, remedy(lang, m))
}

pub fn not_a_number(lang: Lang, item: &str, m: usize) -> Problem {
    let shown = visible::brief(item);
    let cause = tr!(
        lang,
        "\"{shown}\" is not a whole number of a sensible size.",
        "\"{shown}\" 不是整数，或者数值过大。"
    );
    Problem::new(cause, remedy(lang, m))
}

pub fn wrong_count(lang: Lang, count: usize, m: usize) -> Problem {
    let cause = tr!(
        lang,
        "The pattern has length {m}, but the number of values is {count}.",
        "模式串长度为 {m}，给出的却是 {count} 个值。"
    );
    Problem::new(cause, remedy(lang, m))
}

fn remedy(lang: Lang, m: usize) -> String {
    let more = m + 1;
    tr!(
        lang,
        "Give {m} whole numbers, one for each symbol of the pattern, or {more} with the entry for after a match. Put spaces or commas between them.",
        "请给出 {m} 个整数，模式串的每个字符对应一个；若加上匹配成功后使用的一项，则为 {more} 个。数与数之间用空格或逗号隔开。"
    )
}
