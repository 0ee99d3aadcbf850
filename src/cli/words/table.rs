//! What `table` says beside its tables.

use crate::explain::{Lang, tr};

pub fn more(lang: Lang) -> String {
    tr!(
        lang,
        "Other numbers in your book? Try --notation, or --all for every table.",
        "与教材上的数不同？可用 --notation 换写法，或用 --all 查看所有的表。"
    )
}

pub fn none_for_hashing(lang: Lang) -> String {
    tr!(lang, "Rabin-Karp needs no table. This is KMP's.", "Rabin-Karp 不用表。下面是 KMP 的表。")
}
