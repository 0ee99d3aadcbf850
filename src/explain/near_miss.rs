//! Words for what a less strict search would have found.

use super::Voice;
use crate::engine::{NearMiss, Obstacle, Search};

/// Empty if a less strict search would find no more.
pub fn remark(voice: Voice, search: &Search) -> String {
    let lang = voice.lang;
    let Some(NearMiss { obstacles, found, possible }) = search.near_miss() else {
        return String::new();
    };
    let condition = |obstacle: &Obstacle| match obstacle {
        Obstacle::Width => tr!(lang, "full-width characters counted as ASCII", "不分全角半角"),
        Obstacle::Case => tr!(lang, "case were ignored", "忽略大小写"),
        Obstacle::Quotes => tr!(lang, "curly quotes counted as straight", "不分弯引号和直引号"),
        Obstacle::LineEnds => tr!(lang, "a line end counted as a space", "把换行当作空格"),
        Obstacle::OddSpaces => {
            tr!(lang, "tabs and special spaces counted as spaces", "把制表符等空白当作空格")
        }
        Obstacle::OuterSpaces => tr!(lang, "it had no spaces around it", "去掉模式串两端的空白"),
    };
    let conditions = lang.list(&obstacles.iter().map(condition).collect::<Vec<_>>());
    if *found == 0 {
        return tr!(lang, "It would match if {conditions}.", "如果{conditions}，就能匹配。");
    }
    let matches = voice.matches(*possible);
    tr!(lang, "There would be {matches} if {conditions}.", "如果{conditions}，则共有 {matches}。")
}
