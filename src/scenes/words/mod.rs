//! The labels, titles and captions of the scenes. What narrates a step is in `explain`.

pub mod bound;
mod lanes;
pub mod passes;
mod tables;

pub use lanes::*;
pub use tables::*;

use crate::engine::Step;
use crate::explain::{Lang, Voice, grouped, tr};

// A pattern under a text.

pub fn text(lang: Lang) -> &'static str {
    lang.pick("text T", "主串 T")
}

pub fn pattern(lang: Lang) -> &'static str {
    lang.pick("pattern P", "模式串 P")
}

pub fn pass(lang: Lang, number: u64) -> String {
    tr!(lang, "pass {number}", "第 {number} 趟")
}

pub fn current_pass(lang: Lang) -> &'static str {
    lang.pick("now", "本趟")
}

pub fn previous_pass(lang: Lang) -> &'static str {
    lang.pick("was", "上趟")
}

/// Where the pattern lay, beside the alignments that a jump passes over.
pub fn before_jump(lang: Lang) -> &'static str {
    lang.pick("was", "原位")
}

/// The row of the pattern after a slide of `shift`.
pub fn slide(lang: Lang, shift: usize) -> String {
    tr!(lang, "slide {shift}", "右移 {shift} 位")
}

pub fn step_title(lang: Lang, step: Step) -> String {
    let step = grouped(step);
    tr!(lang, "Step {step}", "第 {step} 步")
}

// The table of a search, or what takes its place.

/// The column of the entry for after a match.
pub fn pattern_end(lang: Lang) -> &'static str {
    lang.pick("end", "末尾")
}

/// The DFA's row, or edge, for symbols that are not in the pattern.
pub fn other_symbols(lang: Lang) -> &'static str {
    lang.pick("other", "其他")
}

// Borders.

pub fn matched(lang: Lang) -> &'static str {
    lang.pick("matched", "已匹配")
}

pub fn substring(lang: Lang) -> &'static str {
    lang.pick("string", "子串")
}

pub fn prefix(lang: Lang) -> &'static str {
    lang.pick("prefix", "前缀")
}

pub fn suffix(lang: Lang) -> &'static str {
    lang.pick("suffix", "后缀")
}

/// Beside a prefix and a suffix.
pub fn start_and_end(lang: Lang) -> [&'static str; 2] {
    lang.pick(["start", "end"], ["开头", "结尾"])
}

pub fn no_shorter_part(lang: Lang) -> &'static str {
    lang.pick("(any slide leaves it behind)", "（一右移就越过了它）")
}

/// Before the starts and the ends of a string without a border, and after them.
pub fn unlike_parts(lang: Lang) -> [&'static str; 3] {
    lang.pick(["starts", "ends", "all differ"], ["开头", "结尾", "都不同"])
}

pub fn no_border(lang: Lang) -> &'static str {
    lang.pick("(no shorter start is its end)", "（首尾没有相同的一段）")
}

// The editor's preview.

pub fn matches(lang: Lang) -> &'static str {
    lang.pick("matches", "匹配位置")
}

pub fn preview_without_match(lang: Lang, n: usize, m: usize) -> String {
    tr!(lang, "n = {n}, m = {m}: no match", "n = {n}，m = {m}：没有匹配")
}

pub fn preview_with_matches(voice: Voice, n: usize, m: usize, count: usize, at: &str) -> String {
    let matches = voice.matches(count);
    tr!(
        voice.lang,
        "n = {n}, m = {m}: {matches}, at {at}",
        "n = {n}，m = {m}：{matches}，位置是 {at}"
    )
}

/// The label of a pointer that has moved back. It stands where the pointer was.
pub fn moved_back(lang: Lang, name: &str, from: usize, to: usize) -> String {
    tr!(lang, "{name}: {from} to {to}", "{name}：{from} 退到 {to}")
}

/// After the label of a pointer.
pub fn compared_next(lang: Lang) -> &'static str {
    lang.pick(", compared next", "，即将比较")
}

pub fn string(lang: Lang) -> &'static str {
    lang.pick("string", "字符串")
}

pub fn kept_row(lang: Lang) -> &'static str {
    lang.pick("kept", "保留")
}

// The tables of the window searches, and the period.

pub fn symbol(lang: Lang) -> &'static str {
    lang.pick("symbol", "字符")
}

/// Beside the text symbol that a table is looked up with.
pub fn decides(lang: Lang) -> &'static str {
    lang.pick("decides", "由它决定")
}

pub fn not_in_pattern(lang: Lang) -> &'static str {
    lang.pick("one that P lacks", "P 中没有的字符")
}

pub fn shifts_page_title(lang: Lang) -> String {
    tr!(lang, "Boyer-Moore, Horspool and Sunday", "Boyer-Moore、Horspool 和 Sunday")
}

pub fn period_row(lang: Lang) -> &'static str {
    lang.pick("period", "周期")
}

pub fn period_key(lang: Lang, summary: &str) -> String {
    tr!(lang, "Repetition: {summary}", "循环节：{summary}")
}
