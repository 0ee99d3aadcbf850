//! What the Table view says beside the sentence of the step.

use crate::explain::{Lang, tr};
use crate::player::words::Phrase;

pub const HISTORY: Phrase = Phrase("Working", "演算过程");
pub const HISTORY_PROMISE: Phrase = Phrase(
    "Each finished entry is noted here, with its reason.",
    "每填好一项，它和它的理由就记在这里。",
);
pub const CONVENTIONS: Phrase = Phrase("One table, six ways to write it", "同一张表的六种写法");

pub fn length(lang: Lang, m: usize) -> String {
    tr!(lang, "length of the pattern P: m={m}", "模式串 P 长 m={m}")
}
