//! Why an entry of a table has its value.

use super::diagnosis::{matched_by, offset};
use crate::engine::{Pattern, TableName};
use crate::explain::{Voice, labels, tr};

pub fn reason(voice: Voice, pattern: &Pattern, table: TableName, j: usize) -> String {
    let (lang, m, tables) = (voice.lang, pattern.len(), pattern.tables());
    let (len, entry) =
        (matched_by(table, j), labels::entry(voice, table, j, tables.value(table, j)));
    let (whole, longest) = (voice.quote(pattern, 0..len), tables.border(len));
    let border = voice.quote(pattern, 0..longest);
    if matches!(table, TableName::Nextval | TableName::Nextval1) && (1..m).contains(&j) {
        let next = if table == TableName::Nextval1 { TableName::Next1 } else { TableName::Next };
        let (next, here, retry, k) = (
            labels::entry(voice, next, j, tables.value(next, j)),
            voice.p(j),
            voice.p(longest),
            voice.pos(longest),
        );
        return match pattern[j] == pattern[longest] {
            true => tr!(
                lang,
                "{entry}: {next}, and {here} equals {retry}, so it takes over nextval[{k}].",
                "{entry}：{next}，而 {here} 与 {retry} 相同，所以沿用 nextval[{k}]。"
            ),
            false => tr!(
                lang,
                "{entry}: {next}, and {here} differs from {retry}, so that value stays.",
                "{entry}：{next}，而 {here} 与 {retry} 不同，所以与 next 一致。"
            ),
        };
    }
    let is_choosy = table == TableName::Sp && len < m;
    let why = match tables.nextval[len] {
        _ if table == TableName::Z && j == 0 || len == 0 => {
            tr!(lang, "that is the convention for the first entry", "第一项按约定如此")
        }
        _ if table == TableName::Z => {
            let (rest, shared) = (voice.quote(pattern, j..m), voice.symbols(tables.z[j]));
            tr!(
                lang,
                "{rest} and the pattern have {shared} in common at their start",
                "{rest} 与模式串的开头有 {shared}相同"
            )
        }
        kept if is_choosy && kept != Some(longest) => {
            let (p, symbol) = (voice.p(len), voice.symbol(pattern, len));
            match kept.map(|k| (k, voice.p(k))) {
                None => tr!(
                    lang,
                    "every border of {whole}, even the empty one, is followed by {symbol} like {p}",
                    "{whole} 的每个相等前后缀（包括空串）后面都是 {symbol}，与 {p} 相同"
                ),
                Some((k, retry)) => tr!(
                    lang,
                    "the borders of {whole} longer than {k} are followed by {symbol} like {p}, and {retry} is the first to differ",
                    "{whole} 的相等前后缀中，长度大于 {k} 的后面都是 {symbol}，与 {p} 相同，直到 {retry} 才不同"
                ),
            }
        }
        _ if longest == 0 => {
            tr!(lang, "no proper prefix of {whole} is also its suffix", "{whole} 没有相等的前后缀")
        }
        _ => tr!(
            lang,
            "the longest border of {whole} is {border}, of length {longest}",
            "{whole} 的最长相等前后缀是 {border}，长度为 {longest}"
        ),
    };
    let adjusted = match offset(table) {
        1 if len > 0 => lang.pick(" Counting from 1 adds 1.", "下标从 1 起，所以再加 1。"),
        -1 => lang.pick(" This convention takes 1 off.", "这种写法要再减 1。"),
        _ => "",
    };
    tr!(lang, "{entry}: {why}.{adjusted}", "{entry}：{why}。{adjusted}")
}
