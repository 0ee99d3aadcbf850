//! The labels of constructions, and of the sheet of conventions.

use crate::engine::{Pattern, SymbolTable, TableName};
use crate::explain::{Lang, Voice, labels, tr};

pub fn transitions_title(lang: Lang) -> &'static str {
    lang.pick("dfa: the new state", "dfa：状态转移表")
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
pub fn empty_list(voice: Voice, pattern: &Pattern) -> String {
    let first = voice.symbol(pattern, 0);
    tr!(voice.lang, " ({first} has no shorter one)", "（{first} 没有更短的）")
}

// Constructions.

pub fn index(lang: Lang) -> &'static str {
    lang.pick("index", "下标")
}

pub fn pattern_copy(lang: Lang) -> &'static str {
    lang.pick("copy of P", "P 的副本")
}

/// After the pointer into the copy.
pub fn copy_index(lang: Lang) -> &'static str {
    lang.pick("(index in the copy)", "（副本中的下标）")
}

/// Under the symbol of the copy that rules its slide out.
pub fn rules_out(voice: Voice) -> String {
    let mark = voice.glyphs().mismatched;
    tr!(voice.lang, " {mark} must fail", " {mark} 必失配")
}

/// After a supposed text in which one symbol is unknown.
pub fn unknown_is_not(lang: Lang, unknown: &str, wanted: &str) -> String {
    tr!(lang, "({unknown} is not {wanted})", "（{unknown} 不是 {wanted}）")
}

/// How to read a table that goes by symbol while it is being filled, at length and in brief.
pub fn unfinished_keys(lang: Lang, table: SymbolTable) -> [&'static str; 2] {
    let long = match table {
        SymbolTable::Last => lang.pick(
            "last: each symbol's last place in the part of P seen so far. A dim entry: not seen yet.",
            "last：在 P 已看过的部分中，各字符最后出现的位置。暗色的表项：还没见到。",
        ),
        SymbolTable::Horspool | SymbolTable::Sunday => lang.pick(
            "shift: the slide for each text symbol, by the part of P seen so far. A dim entry is the starting value.",
            "shift：按 P 已看过的部分，各主串字符对应的位移。暗色的表项仍是初始值。",
        ),
    };
    [long, lang.pick("A dim entry is still the starting value.", "暗色的表项仍是初始值。")]
}

/// Under a symbol that is in place already.
pub fn no_slide(lang: Lang) -> &'static str {
    lang.pick("lined up already: a slide of 0", "已经对齐：位移是 0")
}

/// Where the copy lay before it slid.
pub fn copy_before(lang: Lang) -> &'static str {
    lang.pick("copy was", "副本原位")
}

/// What the mark of a known symbol means, at length and in brief.
pub fn known_equal(voice: Voice) -> [String; 2] {
    let mark = voice.glyphs().known;
    let versions = voice
        .lang
        .pick(["known to equal the start of P", "known"], ["已知与 P 的开头相同", "已知相同"]);
    versions.map(|words| format!("({mark} {words})"))
}

pub fn partial_match_title(lang: Lang) -> &'static str {
    lang.pick("pi: the partial match table", "pi：部分匹配表")
}

/// Under the prefix whose starts and ends are listed.
pub fn supposed_match(lang: Lang) -> &'static str {
    lang.pick("say this has matched", "假设这一段已匹配")
}

/// The row that points out where nextval is not next.
pub fn changed(lang: Lang) -> &'static str {
    lang.pick("changed", "有改变")
}

/// How to read next and nextval.
pub fn retry_key(voice: Voice) -> String {
    let none = voice.notation.sentinel();
    tr!(
        voice.lang,
        "Entry j: where in P to retry if P[j] fails. {none}: move on in the text.",
        "第 j 项：P[j] 失配后改比 P 的哪一位。{none}：改看主串的下一个字符。"
    )
}

// A table at work on a supposed text.

pub fn supposed_text(lang: Lang) -> &'static str {
    lang.pick("some text", "假设主串")
}

/// What is known of the text symbol at which the pattern `wanted` another, or else had ended.
pub fn unknown_symbol(lang: Lang, wanted: Option<&str>) -> String {
    match wanted {
        Some(wanted) => tr!(lang, "not {wanted}", "不是 {wanted}"),
        None => tr!(lang, "unread", "尚未读到"),
    }
}

pub fn slid(lang: Lang) -> &'static str {
    lang.pick("P slid", "右移后")
}

/// The row of a slide of `shift` that is not made.
pub fn skipped(lang: Lang, shift: usize) -> String {
    tr!(lang, "if slid {shift}", "若移 {shift}")
}

/// What comes of going on at `P[to]`, or else in the text.
pub fn outlook(voice: Voice, to: Option<usize>, must_fail: bool) -> String {
    let lang = voice.lang;
    match to.map(|to| voice.p(to)) {
        Some(symbol) if must_fail => tr!(lang, "{symbol} must fail", "{symbol} 必然失配"),
        Some(symbol) => tr!(lang, "try {symbol}", "接着比 {symbol}"),
        None => tr!(lang, "move on", "从这里接着比"),
    }
}

// The DFA.

pub fn state(lang: Lang) -> &'static str {
    lang.pick("state", "状态")
}

pub fn state_j(lang: Lang) -> &'static str {
    lang.pick("state j", "状态 j")
}

pub fn state_meaning(voice: Voice, pattern: &Pattern, state: usize) -> String {
    let matched = voice.quote(pattern, 0..state);
    match state {
        _ if state == pattern.len() => {
            tr!(voice.lang, "means: all of P has matched", "表示整个模式串已匹配")
        }
        0 => tr!(voice.lang, "means: nothing has matched", "表示还没有匹配任何字符"),
        _ => tr!(voice.lang, "means: {matched} has matched", "表示已匹配 {matched}"),
    }
}

/// After the meaning of the restart state.
pub fn restart(lang: Lang) -> &'static str {
    lang.pick(" (restart: the column to copy)", "（重启状态 restart：要复制的列）")
}

/// The label of the row for `symbol`.
pub fn reading(lang: Lang, symbol: &str) -> String {
    if symbol == super::other_symbols(lang) {
        // "Other" would seem to mean other than the pattern's symbol in that column.
        return tr!(lang, "not in P", "不在 P 中");
    }
    tr!(lang, "read {symbol}", "读入 {symbol}")
}

/// Every symbol that has no edge of its own. The edge of `exception` is yet to be drawn.
pub fn remaining_symbols(lang: Lang, exception: Option<String>) -> String {
    match exception {
        Some(symbol) => tr!(lang, "others, not {symbol}", "其余（{symbol} 除外）"),
        None => tr!(lang, "others", "其余"),
    }
}

/// The label of an edge that does not lead forward. Its tip may be out of view.
pub fn edge(voice: Voice, symbols: &str, from: usize, to: usize) -> String {
    let state = voice.pos(to);
    if from == to {
        tr!(voice.lang, "{symbols}: stay in {state}", "{symbols}：留在 {state}")
    } else {
        tr!(voice.lang, "{symbols}: to {state}", "{symbols}：到 {state}")
    }
}

pub fn dfa_key(lang: Lang) -> &'static str {
    lang.pick(
        "Each entry: the state after reading that text symbol in state j.",
        "每一项：状态 j 读入该字符后的新状态。",
    )
}

pub fn short_dfa_key(lang: Lang) -> &'static str {
    lang.pick(
        "The table: the new state for each symbol read.",
        "下表：各状态读入一个字符后的新状态。",
    )
}

// The Z algorithm.

pub fn z_key(lang: Lang) -> &'static str {
    lang.pick(
        "z[k]: the length of the repeat of P's start that begins at P[k]. The first is 0 by convention.",
        "z[k]：从 P[k] 起有多少个字符与 P 的开头相同；约定首项为 0。",
    )
}

pub fn z_to_sp_key(lang: Lang) -> &'static str {
    lang.pick(
        "Lengths of repeats of P's start: z by where they begin, sp by their end.",
        "两行都是重复段的长度：z 记在起点，sp 记在终点。",
    )
}

pub fn sp_key(lang: Lang) -> &'static str {
    lang.pick(
        "sp[k]: length of the longest later repeat of P's start that ends at P[k] and goes no further.",
        "sp[k]：止于 P[k]、与开头相同的一段有多长。整段和还能往后延长的不算。",
    )
}

pub fn repeat(lang: Lang) -> &'static str {
    lang.pick("repeats the start", "与开头相同")
}

pub fn known_repeat(lang: Lang) -> &'static str {
    lang.pick("known repeat", "已知的重复段")
}

pub fn start_itself(lang: Lang) -> &'static str {
    lang.pick("(the start itself is no repeat)", "（开头本身不算重复）")
}

pub fn never_repeats(lang: Lang) -> &'static str {
    lang.pick("(this pattern's start never repeats)", "（这个模式串的开头没有再出现）")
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
    lang.pick("used by", "见于")
}

pub fn derivation(lang: Lang) -> &'static str {
    lang.pick("how to get it", "求法")
}

pub fn fallback(lang: Lang) -> &'static str {
    lang.pick("at a mismatch", "失配时")
}

pub fn z_page_title(lang: Lang) -> &'static str {
    lang.pick("Tables of the Z algorithm", "Z 算法的表")
}

pub fn dfa_page_title(lang: Lang) -> &'static str {
    lang.pick("Transitions of the DFA", "DFA 的状态转移表")
}

// The reader's own tables.

/// `pattern` is in quotation marks already.
pub fn tables_title(voice: Voice, pattern: &str) -> String {
    let base = voice.notation.base();
    tr!(
        voice.lang,
        "Tables of the pattern P, {pattern}, counting from {base}",
        "模式串 P 为 {pattern}，下标从 {base} 起"
    )
}

pub fn slide_row(lang: Lang) -> &'static str {
    lang.pick("slide", "右移位数")
}

/// What the entries of `table` are, and how a search uses them.
pub fn table_key(voice: Voice, table: TableName) -> String {
    let lang = voice.lang;
    let name = labels::table(table);
    let none = voice.notation.sentinel();
    let usage = match table {
        TableName::Next | TableName::Next1 => tr!(
            lang,
            "If P[j] fails, j = {name}[j]; {none} means move on in the text.",
            "P[j] 失配时 j = {name}[j]；{none} 表示改看主串的下一个字符。"
        ),
        TableName::Pi => {
            let plus = if voice.notation.base() == 1 { " + 1" } else { "" };
            tr!(
                lang,
                "If P[j] fails, j = pi[j-1]{plus}. Also called LPS, prefix or failure function, or partial match table.",
                "P[j] 失配时 j = pi[j-1]{plus}。又称部分匹配表、前缀函数、失效函数或 LPS。"
            )
        }
        _ => String::new(),
    };
    lang.join(&[labels::meaning(lang, table), &usage])
}

pub fn slide_key(voice: Voice, m: usize, border: usize) -> String {
    let shift = m - border;
    let j = voice.pos(border);
    tr!(
        voice.lang,
        "slide: how far the pattern moves if P[j] fails, by the table above it. After a whole match it moves {shift}, and j = {j}.",
        "右移位数：按上一行的表，P[j] 失配时模式串右移几位。完整匹配之后右移 {shift} 位，j = {j}。"
    )
}

pub fn dfa_sheet_key(lang: Lang) -> String {
    tr!(
        lang,
        "In state j, all before P[j] has matched. Each entry is the new state after reading that text symbol; the pattern slides by j + 1 minus the entry.",
        "状态 j 表示 P[j] 之前的字符都已匹配。每一项是读入该主串字符后的新状态；模式串右移的位数是 j + 1 减去该项。"
    )
}
