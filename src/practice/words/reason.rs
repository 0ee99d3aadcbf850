//! Why an entry of a table has its value.

use crate::engine::{Pattern, TableName};
use crate::explain::{Voice, labels, tr};
use crate::practice::convention::{Convention, matched_by, offset};

/// Entry `j` with its right value, and the reason for it.
pub fn reason(voice: Voice, pattern: &Pattern, convention: Convention, j: usize) -> String {
    let lang = voice.lang;
    let table = convention.table();
    let entry = labels::entry(voice, table, j, convention.value(pattern, j));
    let len = matched_by(table, j);
    let why = match table {
        _ if len == 0 => by_convention(voice),
        TableName::Z if j == 0 => by_convention(voice),
        TableName::Z => by_common_prefix(voice, pattern, j),
        TableName::Nextval if j < pattern.len() => by_retry(voice, pattern, TableName::Next, j),
        TableName::Nextval1 if j < pattern.len() => by_retry(voice, pattern, TableName::Next1, j),
        TableName::Sp if len < pattern.len() => by_following_symbol(voice, pattern, len),
        _ => by_longest_border(voice, pattern, len),
    };
    // An entry of nextval is explained by one of next, in which the 1 is added already.
    let quotes_next = table == TableName::Nextval1 && j < pattern.len();
    let adjusted = match offset(table) {
        1 if len > 0 && !quotes_next => {
            lang.pick(" Counting from 1 adds 1.", "下标从 1 起，所以再加 1。")
        }
        -1 => lang.pick(" This convention takes 1 off.", "这种写法要再减 1。"),
        _ => "",
    };
    tr!(lang, "{entry}: {why}.{adjusted}", "{entry}：{why}。{adjusted}")
}

fn by_convention(voice: Voice) -> String {
    tr!(voice.lang, "that is the convention for the first entry", "首项的值是约定的")
}

fn by_common_prefix(voice: Voice, pattern: &Pattern, j: usize) -> String {
    let rest = voice.quote(pattern, j..pattern.len());
    let shared = voice.symbols(pattern.tables().z[j]);
    tr!(
        voice.lang,
        "{rest} and the pattern have {shared} in common at their start",
        "{rest} 与模式串的开头有 {shared}相同"
    )
}

/// For nextval: whether the retry that `next_table` names is bound to fail.
fn by_retry(voice: Voice, pattern: &Pattern, next_table: TableName, j: usize) -> String {
    let tables = pattern.tables();
    let longest = tables.border(j);
    let next = labels::entry(voice, next_table, j, tables.value(next_table, j));
    let here = voice.p(j);
    let retry = voice.p(longest);
    if pattern[j] == pattern[longest] {
        let k = voice.pos(longest);
        tr!(
            voice.lang,
            "{next}, and {here} equals {retry}, so a retry there would fail too, and it takes over nextval[{k}]",
            "{next}，而 {here} 与 {retry} 相同，再比也必然失配，所以沿用 nextval[{k}]"
        )
    } else {
        tr!(
            voice.lang,
            "{next}, and {here} differs from {retry}, so that value stays",
            "{next}，而 {here} 与 {retry} 不同，所以与 next 一致"
        )
    }
}

/// For sp, which passes over the borders of `P[0..len)` that are followed by `P[len]`.
fn by_following_symbol(voice: Voice, pattern: &Pattern, len: usize) -> String {
    let tables = pattern.tables();
    let whole = voice.quote(pattern, 0..len);
    let p = voice.p(len);
    let symbol = voice.symbol(pattern, len);
    match tables.nextval[len] {
        Some(k) if k == tables.border(len) => by_longest_border(voice, pattern, len),
        Some(k) => {
            let retry = voice.p(k);
            tr!(
                voice.lang,
                "the borders of {whole} longer than {k} are followed by {symbol} like {p}, and {retry} is the first to differ",
                "{whole} 的相等前后缀中，长度大于 {k} 的后面都是 {symbol}，与 {p} 相同，直到 {retry} 才不同"
            )
        }
        None => tr!(
            voice.lang,
            "every border of {whole}, even the empty one, is followed by {symbol} like {p}",
            "{whole} 的每个相等前后缀（包括空串）后面都是 {symbol}，与 {p} 相同"
        ),
    }
}

fn by_longest_border(voice: Voice, pattern: &Pattern, len: usize) -> String {
    let lang = voice.lang;
    let whole = voice.quote(pattern, 0..len);
    let longest = pattern.tables().border(len);
    if longest == 0 {
        return tr!(
            lang,
            "no shorter start of {whole} is also its end",
            "{whole} 没有相等的前后缀"
        );
    }
    let border = voice.quote(pattern, 0..longest);
    tr!(
        lang,
        "{whole} starts and ends with {border} and nothing longer but itself, so its longest border has length {longest}",
        "{whole} 的最长相等前后缀是 {border}，长度为 {longest}"
    )
}
