//! What the Compare view says beside the sentence of the step.

use crate::engine::Lane;
use crate::explain::{Sentence, Tone, Voice, tr};
use crate::player::words::Phrase;

pub const LAST_LANE: Phrase = Phrase("At least one lane stays.", "至少要保留一个算法。");
pub const TOTALS: Phrase = Phrase("So far", "累计");
pub const TOTALS_NOTE: Phrase = Phrase(
    "The comparisons that build a table are made once, before the search, and are counted apart. KMP never needs more than 2n for the search.",
    "建表的比较只在查找前做一次，单独计数。KMP 查找时的比较次数不会超过 2n。",
);
pub const CHART: Phrase = Phrase("Comparisons along the text", "比较次数随主串位置的变化");
pub const CHART_AXIS: Phrase = Phrase("text read", "已读的主串");
pub const KEYS: Phrase = Phrase(
    "d finds the next difference; t changes the clock.",
    "按 d 找下一处分歧，按 t 换一种步调。",
);

/// The runs of `lanes` must be complete.
pub fn no_difference(voice: Voice, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let total = |lane: &Lane| lane.run.frontier().comparisons;
    let body = if lanes.len() == 1 {
        tr!(
            lang,
            "there is only one lane. Keys 1 to 6 add others.",
            "现在只有一个算法，按 1 到 6 可以添加。"
        )
    } else if lanes.iter().all(|lane| total(lane) == total(&lanes[0])) {
        let cost = voice.comparisons(total(&lanes[0]));
        tr!(
            lang,
            "on this input the lanes never differ in what they compare. Each makes the very same {cost}, so none gains anything.",
            "对这组输入，各算法做的是完全相同的 {cost}，谁也不比谁省。"
        )
    } else {
        tr!(
            lang,
            "from here to the end, all lanes make the same comparisons.",
            "从这里到结束，各算法做的比较完全相同。"
        )
    };
    Sentence::new(lang, Tone::Neutral, ["No difference", "没有分歧"], body)
}
