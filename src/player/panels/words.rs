//! What the shared panels say.

use ratatui::layout::Size;

use crate::explain::{Lang, tr};
use crate::player::words::Phrase;

pub const CODE: Phrase = Phrase("Code", "代码");
pub const LEGEND: Phrase = Phrase("Legend", "图例");
pub const NOTE_IS_CUT: Phrase = Phrase("(x shows all)", "（按 x 看全文）");

/// An example's title, and its note after that. Either may be empty.
pub fn titled(lang: Lang, title: &str, note: &str) -> String {
    if title.is_empty() || note.is_empty() || title.ends_with(['.', '?', '!', '。', '？', '！'])
    {
        return lang.join(&[title, note]);
    }
    tr!(lang, "{title}. {note}", "{title}。{note}")
}

pub fn step_of(lang: Lang, now: &str, total: &str) -> String {
    tr!(lang, "step {now}/{total}", "第 {now}/{total} 步")
}

pub fn working(lang: Lang, percent: usize) -> String {
    tr!(lang, "Working: {percent}% of the text", "正在计算：已读主串的 {percent}%")
}

pub fn too_small(lang: Lang, least: Size, actual: Size) -> String {
    tr!(
        lang,
        "kmpviz needs {least}, and this window is {actual}. Enlarge it, or choose a smaller font. q quits.",
        "kmpviz 至少需要 {least}，当前窗口是 {actual}。请放大窗口或调小字号。按 q 退出。"
    )
}

/// Before the line that stands for all of a long text.
pub const WHOLE_TEXT: Phrase = Phrase("all of T", "整个主串");
