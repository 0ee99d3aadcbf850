//! Why a search that never goes back makes at most 2n comparisons.

use crate::engine::Algorithm;
use crate::explain::{Lang, grouped, labels, tr};

pub fn title(lang: Lang, algorithm: Algorithm) -> String {
    let name = lang.before_word(labels::subject(lang, algorithm));
    tr!(lang, "Why {name}needs at most 2n comparisons", "{name}为什么最多比较 2n 次")
}

/// The bar of the equal pairs, that of the unequal ones, and the one that neither outgrows.
pub fn bars(lang: Lang) -> [&'static str; 3] {
    lang.pick(
        [
            "equal: on to T's next symbol",
            "mismatches: each slides P",
            "limit of each row: length n",
        ],
        ["相等：每次往后读一位", "失配：每次都右移 P", "两项各自不超过主串长度 n"],
    )
}

pub fn in_brief(lang: Lang, n: u64) -> String {
    let (n, twice) = (grouped(n), grouped(2 * n));
    tr!(
        lang,
        "An equal pair moves on in the text, a mismatch slides the pattern. Neither goes back: at most {n} + {n} = {twice}.",
        "相等就往后读，失配就右移模式串，两者都不回退，所以总共最多 {n} + {n} = {twice} 次。"
    )
}

pub fn argument(lang: Lang, n: u64) -> String {
    let n = grouped(n);
    tr!(
        lang,
        "An equal pair moves i, the place in the text, on by one. A mismatch slides the pattern by at least one. Neither ever moves back, so each can happen at most n = {n} times.",
        "字符相等，主串指针 i 就前进一位；失配，模式串就至少右移一位。两者都从不回退，所以各自最多发生 n = {n} 次。"
    )
}

pub fn sum(lang: Lang, equal: u64, unequal: u64, n: u64) -> String {
    let [equal, unequal, made, twice] = [equal, unequal, equal + unequal, 2 * n].map(grouped);
    tr!(
        lang,
        "So far {equal} + {unequal} = {made}; never more than 2n = {twice}.",
        "目前共比较 {equal} + {unequal} = {made} 次，不会超过 2n = {twice} 次。"
    )
}
