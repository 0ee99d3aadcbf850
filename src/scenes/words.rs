//! The labels, titles and captions of the scenes. What narrates a step is in `explain`.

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

/// How to read the cells of a figure with all the passes.
pub fn passes_key(lang: Lang) -> String {
    tr!(
        lang,
        "A dark cell is a mismatch, and a shaded one was compared and equal. A dashed cell was known without comparing.",
        "深色格是失配；浅色格是比较后相等；虚线格是不必比较就已知相等。"
    )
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

pub fn transitions_title(lang: Lang) -> &'static str {
    lang.pick("Transitions", "状态转移表")
}

/// The DFA's row, or edge, for symbols that are not in the pattern.
pub fn other_symbols(lang: Lang) -> &'static str {
    lang.pick("other", "其他")
}

/// The row that says how often each text symbol was read.
pub fn reads(lang: Lang) -> &'static str {
    lang.pick("reads", "次数")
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

pub fn no_border(lang: Lang) -> &'static str {
    lang.pick("(no start is also an end)", "（没有相等的前后缀）")
}

pub fn empty_border(lang: Lang) -> &'static str {
    lang.pick("(empty)", "（空）")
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

// Lanes.

pub fn total(lang: Lang, comparisons: u64) -> String {
    let comparisons = grouped(comparisons);
    tr!(lang, "total {comparisons}", "共 {comparisons}")
}

pub fn not_shown(lang: Lang, lanes: &str) -> String {
    tr!(lang, "Not shown: {lanes}", "未显示：{lanes}")
}

pub fn summary_titles(lang: Lang) -> [&'static str; 5] {
    lang.pick(
        ["comparisons", "for table", "jumps", "i moved back", "matches"],
        ["查找比较", "建表比较", "跳转", "i 回溯", "匹配"],
    )
}

pub fn short_summary_titles(lang: Lang) -> [&'static str; 5] {
    lang.pick(
        ["search", "table", "jumps", "i back", "found"],
        ["比较", "建表", "跳转", "回溯", "匹配"],
    )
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
