//! What the Table view says beside the sentence of the step.

use crate::engine::{Method, ShiftTable};
use crate::explain::{Lang, tr};
use crate::player::words::Phrase;

pub const HISTORY: Phrase = Phrase("Working", "演算过程");
pub const HISTORY_PROMISE: Phrase = Phrase(
    "Each finished entry is noted here, with its reason.",
    "每填好一项，它和它的理由就记在这里。",
);
pub const CONVENTIONS: Phrase = Phrase("One table, six ways to write it", "同一张表的六种写法");

/// What the letters of a method's code stand for.
pub fn code_key(lang: Lang, method: Method, m: usize) -> String {
    match method {
        Method::Shifts(ShiftTable::BySymbol(_)) => {
            tr!(lang, "*: every symbol; length of P: m={m}", "*：所有字符；P 长 m={m}")
        }
        Method::SelfMatch | Method::Optimized | Method::Period | Method::Shifts(_) => {
            tr!(lang, "length of the pattern P: m={m}", "模式串 P 长 m={m}")
        }
        Method::Definition => {
            tr!(lang, "prefix: a start; suffix: an end", "前缀即开头，后缀即结尾")
        }
        Method::Dfa => {
            tr!(lang, "*: each symbol but P[j]; m={m}", "*：P[j] 以外的字符；P 长 m={m}")
        }
        Method::Z => tr!(lang, "[L, R): known repeat; m={m}", "[L, R)：已知的重复段；m={m}"),
    }
}
