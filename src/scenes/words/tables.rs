//! The labels of constructions, and of the sheet of conventions.

use crate::explain::{Lang, Voice, tr};

pub fn transitions_title(lang: Lang) -> &'static str {
    lang.pick("Transitions", "状态转移表")
}

// The lists of prefixes and suffixes.

pub fn length(lang: Lang) -> &'static str {
    lang.pick("length", "长度")
}

pub fn proper_prefixes(lang: Lang) -> &'static str {
    lang.pick("prefixes", "真前缀")
}

pub fn proper_suffixes(lang: Lang) -> &'static str {
    lang.pick("suffixes", "真后缀")
}

/// A full-width bracket brings its own margin, so only the English starts with a space.
pub fn empty_list(lang: Lang) -> &'static str {
    lang.pick(" (none)", "（没有）")
}

// Constructions.

pub fn pattern_copy(lang: Lang) -> &'static str {
    lang.pick("copy", "副本")
}

pub fn candidates(lang: Lang) -> &'static str {
    lang.pick("try k", "候选 k")
}

pub fn partial_match_title(lang: Lang) -> &'static str {
    lang.pick("Partial match table", "部分匹配表")
}

/// The row with pi moved one place to the right.
pub fn shifted(lang: Lang) -> &'static str {
    lang.pick("shifted", "右移")
}

/// The row that points out where nextval is not next.
pub fn changed(lang: Lang) -> &'static str {
    lang.pick("changed", "改变")
}

/// The row that points out where sp is not pi.
pub fn differ(lang: Lang) -> &'static str {
    lang.pick("differ", "不同")
}

/// The variable of the DFA's pseudocode, so the same in both languages.
pub const RESTART: &str = "restart";

/// The Z-box `P[left..right)`. The term is the same in both languages.
pub fn z_box(voice: Voice, left: usize, right: usize) -> String {
    format!("Z-box [L,R) = [{},{})", voice.pos(left), voice.pos(right))
}

// The table in every convention.

/// `pattern` is in quotation marks already.
pub fn conventions_title(lang: Lang, pattern: &str) -> String {
    tr!(lang, "The table of {pattern}, in six conventions", "{pattern} 的 next 表的六种写法")
}

pub fn j_from(lang: Lang, base: usize) -> String {
    tr!(lang, "j from {base}", "j 从 {base} 起")
}

pub fn after_match(lang: Lang, border: usize) -> String {
    let from_one = border + 1;
    tr!(
        lang,
        "After a whole match, j goes to {border} (counting from 1: to {from_one}). The code for pi counts from 0; from 1 it is j = pi[j-1] + 1.",
        "完整匹配一次之后，j 回到 {border}（从 1 起算则是 {from_one}）。pi 的代码按下标从 0 起写；从 1 起则是 j = pi[j-1] + 1。"
    )
}

pub fn table(lang: Lang) -> &'static str {
    lang.pick("table", "表")
}

pub fn used_by(lang: Lang) -> &'static str {
    lang.pick("used by", "谁在用")
}

pub fn derivation(lang: Lang) -> &'static str {
    lang.pick("from the row above", "怎样由上一行得到")
}

pub fn fallback(lang: Lang) -> &'static str {
    lang.pick("fallback", "失配时")
}

pub fn z_page_title(lang: Lang) -> &'static str {
    lang.pick("Tables of the Z algorithm", "Z 算法的表")
}

pub fn dfa_page_title(lang: Lang) -> &'static str {
    lang.pick("Transitions of the DFA", "DFA 的状态转移表")
}
