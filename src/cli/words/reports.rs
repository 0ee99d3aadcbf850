//! The words that `compare` and `examples` put around their results.

use crate::engine::{Algorithm, Lane, Step};
use crate::explain::{Lang, Sentence, Voice, grouped, labels, race, tr};
use crate::figure::Content;

pub fn progress(lang: Lang, algorithm: Algorithm, percent: usize) -> String {
    let name = labels::algorithm(lang, algorithm);
    tr!(
        lang,
        "{name}: {percent}% of the text. Ctrl-C cancels.",
        "{name}：已读主串的 {percent}%。按 Ctrl-C 取消。"
    )
}

pub fn seeking(lang: Lang, step: Step, percent: u64) -> String {
    let step = grouped(step);
    tr!(
        lang,
        "Seeking step {step}: {percent}%. Ctrl-C cancels.",
        "查找第 {step} 步：{percent}%。按 Ctrl-C 取消。"
    )
}

pub fn preparing(lang: Lang, step: Step, seconds: u64) -> String {
    let step = grouped(step);
    tr!(
        lang,
        "Preparing step {step}: {seconds} s. Ctrl-C cancels.",
        "生成第 {step} 步：{seconds} 秒。按 Ctrl-C 取消。"
    )
}

/// The positions of the matches take about `width` columns at most.
pub fn result(voice: Voice, lanes: &[Lane], width: usize) -> Sentence {
    race::outcome(voice, ["Result", "结果"], lanes, width)
}

pub fn how_work_is_counted(lang: Lang) -> String {
    tr!(
        lang,
        "A pass is one position at which the pattern is tried. The comparisons that build a table are counted apart. Exams mostly count up to the first match.",
        "模式串在一个位置上所做的比较合称一趟。建表所用的比较单独计数。考题通常只数到首次匹配成功为止。"
    )
}

pub fn bars_hold_hashes(lang: Lang) -> String {
    tr!(
        lang,
        "A bar is the comparisons and the hashes together.",
        "条形的长度是比较次数与哈希次数之和。"
    )
}

pub fn books_stop_sooner(lang: Lang) -> String {
    tr!(
        lang,
        "Naive runs to the end of the text. Many books stop it once the pattern no longer fits.",
        "朴素算法一直比较到主串末尾。很多教材则在模式串放不下时就停止。"
    )
}

pub fn how_to_stop_sooner(lang: Lang) -> &'static str {
    lang.pick("--stop no-room counts that way.", "用 --stop no-room 可按那种方式计数。")
}

pub fn shown_by(lang: Lang, command: &str) -> String {
    tr!(
        lang,
        "This example is about its table, not its search. That is shown by: {command}",
        "这个示例讲的是建表，不是查找。建表过程请用：{command}"
    )
}

pub fn example_columns(lang: Lang) -> [(&'static str, Content); 4] {
    [
        (lang.pick("name", "名称"), Content::Code),
        (lang.pick("pattern", "模式串"), Content::Code),
        (lang.pick("title", "标题"), Content::Words),
        (lang.pick("what to watch for", "看点"), Content::Words),
    ]
}

pub fn how_to_open_an_example(lang: Lang) -> String {
    tr!(lang, "Open one with --example NAME.", "用 --example <名称> 打开其中一个。")
}
