//! What `table` says beside its tables.

use crate::explain::{Lang, tr};

pub fn more(lang: Lang) -> String {
    tr!(
        lang,
        "Other numbers in your book? Try --notation, or --all for every table.",
        "与教材上的数不同？可用 --notation 换写法，或用 --all 查看所有的表。"
    )
}
