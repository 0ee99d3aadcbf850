//! What the Search view says beside the sentence of the step.

use crate::engine::{Algorithm, Window};
use crate::explain::{Lang, tr};
use crate::player::words::Phrase;

pub const HISTORY: Phrase = Phrase("Pass by pass", "各趟匹配");
pub const HISTORY_PROMISE: Phrase = Phrase(
    "Each time the pattern slides, the pass that it leaves stays here, as in a textbook figure.",
    "模式串每右移一次，刚结束的那一趟就留在这里，像教材里的插图一样。",
);
pub const WHY_AT_JUMP: Phrase = Phrase("Press w to see why that is safe.", "按 w 看为什么不会漏。");
pub const WHY_BEFORE_JUMP: Phrase =
    Phrase("Press w to see which positions P can skip.", "按 w 看哪些位置可以跳过。");
pub const IGNORE_CASE: Phrase = Phrase("Press i to ignore case.", "按 i 可忽略大小写。");

/// What the letters of the code stand for.
pub fn code_key(lang: Lang, algorithm: Algorithm, n: usize, m: usize) -> String {
    match algorithm.window() {
        None => tr!(lang, "lengths: T has n={n}, P has m={m}", "主串长 n={n}，模式串长 m={m}"),
        Some(Window::BoyerMoore | Window::BadCharacter) => {
            tr!(lang, "s: total slide; c=T[s+j]; n={n}, m={m}", "s：总位移；c=T[s+j]；n={n}，m={m}")
        }
        Some(Window::Horspool | Window::Sunday | Window::RabinKarp) => {
            tr!(lang, "s: total slide; lengths n={n}, m={m}", "s：总位移；长度 n={n}，m={m}")
        }
    }
}
