//! What the Compare view says beside the sentence of the step.

use crate::engine::Lane;
use crate::explain::{Lang, Sentence, Tone, Voice, tr};
use crate::player::words::Phrase;

pub const LAST_LANE: Phrase = Phrase("At least one algorithm stays.", "至少要保留一个算法。");
pub const SCORES: Phrase = Phrase("Comparisons so far, and this step", "累计比较次数与本步操作");
pub const WORK_SCORES: Phrase =
    Phrase("Comparisons + hashes so far, and this step", "比较次数 + 哈希次数，与本步操作");
pub const CHART: Phrase = Phrase("Extra work: rereads so far", "额外的工作：累计重读次数");
pub const WORK_CHART: Phrase = Phrase("Comparisons and hashes so far", "累计的比较和哈希次数");
pub const COMPARISON_CHART: Phrase = Phrase("Comparisons so far", "累计比较次数");
pub const SLID: Phrase = Phrase("where P starts", "P 的起点");
pub const OVERLAP: Phrase = Phrase("equal or close", "相等或接近");
pub const SYMBOLS_READ: Phrase = Phrase("text read", "读到第几个");
pub const KEYS: Phrase = Phrase(
    "Press d for the next difference, t for another kind of step.",
    "按 d 跳到下一处不同，按 t 切换步进方式。",
);

/// The key to a line of the chart, which the lanes with `names` share.
pub fn series(lang: Lang, names: &[String], count: &str) -> String {
    match names {
        [name] => format!("{name} {count}"),
        _ => {
            let names = names.join(lang.pick(", ", "、"));
            let subject = lang.before_word(&names);
            tr!(lang, "{subject}{count} each", "{subject}各 {count}")
        }
    }
}

/// The runs of `lanes` must be complete.
pub fn no_difference(voice: Voice, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let total = |lane: &Lane| lane.run.frontier().comparisons;
    let body = if lanes.len() == 1 {
        tr!(
            lang,
            "there is only one algorithm. Keys 1 to 6 add others.",
            "现在只有一个算法，按 1 到 6 可以添加。"
        )
    } else if lanes.iter().any(Lane::is_window) {
        tr!(
            lang,
            "from here to the end, all algorithms spend the same on each text symbol.",
            "从这里到结束，各算法在每个主串字符上的开销都相同。"
        )
    } else if lanes.iter().all(|lane| total(lane) == total(&lanes[0])) {
        let cost = voice.comparisons(total(&lanes[0]));
        tr!(
            lang,
            "on this input the algorithms never differ in what they compare. Each makes the very same {cost}.",
            "对这组输入，各算法做的是完全相同的 {cost}。"
        )
    } else {
        tr!(
            lang,
            "from here to the end, all algorithms make the same comparisons.",
            "从这里到结束，各算法做的比较完全相同。"
        )
    };
    Sentence::new(lang, Tone::Neutral, ["No difference", "没有差别"], body)
}
