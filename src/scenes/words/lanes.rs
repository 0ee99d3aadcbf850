//! The labels of several searches side by side.

use crate::explain::{Lang, grouped, tr};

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
