//! The labels of several searches side by side.

use std::ops::Range;

use crate::engine::{JumpCause, Lane, Pattern};
use crate::explain::{Lang, Voice, grouped, labels, tr};
use crate::figure::Role;
use crate::scenes::lanes::Measure;

/// The columns for the positions of the matches, in the row of a search that has finished.
const POSITIONS_WIDTH: usize = 12;
/// Beside a pattern, more matches than these are only counted.
const LISTED_MATCHES: usize = 2;

pub fn ways_to_find(voice: Voice, count: usize, pattern: &Pattern) -> String {
    let ways = voice.counted(count as u64, ["way", "ways"], "种算法");
    let pattern = voice.quote(pattern, 0..pattern.len());
    tr!(voice.lang, "{ways} to find {pattern} in text T", "用 {ways}在主串 T 中找 {pattern}")
}

pub fn pattern_is(voice: Voice, pattern: &Pattern) -> String {
    let pattern = voice.quote(pattern, 0..pattern.len());
    tr!(voice.lang, " pattern P is {pattern}", " 模式串 P 是 {pattern}")
}

pub fn position(lang: Lang) -> &'static str {
    lang.pick("position", "位置")
}

pub fn compared(lang: Lang) -> &'static str {
    lang.pick("compared", "本步比较")
}

pub fn pattern_was(lang: Lang) -> &'static str {
    lang.pick("pattern was", "右移前")
}

pub fn times_read(lang: Lang) -> &'static str {
    lang.pick("times read", "已读次数")
}

/// A window search also reads symbols that it does not compare.
pub fn heat(lang: Lang, lanes: &[Lane]) -> &'static str {
    if lanes.iter().any(Lane::is_window) {
        lang.pick("comparisons", "比较次数")
    } else {
        times_read(lang)
    }
}

pub fn readings_heading(lang: Lang, lanes: &[Lane]) -> &'static str {
    if lanes.iter().any(Lane::is_window) {
        return lang
            .pick("How often each one compared each symbol:", "各算法把每个字符比较了几次：");
    }
    lang.pick("How often each algorithm read each symbol:", "各算法把每个字符读了几次：")
}

/// A count of comparisons, with any hashes after it.
pub fn work(lang: Lang, lane: &Lane) -> String {
    let comparisons = grouped(lane.comparisons());
    let hashes = grouped(lane.moment.state.hashes.into());
    match lane.moment.state.hashes {
        0 => comparisons,
        1 => {
            tr!(lang, "{comparisons} (and {hashes} hash)", "{comparisons}（另算哈希 {hashes} 次）")
        }
        _ => tr!(
            lang,
            "{comparisons} (and {hashes} hashes)",
            "{comparisons}（另算哈希 {hashes} 次）"
        ),
    }
}

/// The sum of the two, with its parts if there are hashes.
pub fn work_in_all(lane: &Lane) -> String {
    let [all, comparisons] = [lane.work(), lane.comparisons()].map(grouped);
    match lane.moment.state.hashes {
        0 => all,
        hashes => {
            let hashes = grouped(hashes.into());
            format!("{comparisons} + {hashes} = {all}")
        }
    }
}

pub fn finished(voice: Voice, lane: &Lane) -> String {
    let matches = lane.moment.state.matches;
    if matches == 0 {
        return tr!(voice.lang, "finished, with no match", "已结束，没有找到匹配");
    }
    let matches = voice.matches(matches);
    let at = labels::positions_within(voice, lane.run, &lane.moment, POSITIONS_WIDTH);
    tr!(voice.lang, "finished: {matches}, at {at}", "已结束：{matches}，位置 {at}")
}

/// In place of a pattern that lies right of the view: what has happened there.
pub fn further_on(voice: Voice, status: &str) -> String {
    let arrow = voice.glyphs().right;
    tr!(voice.lang, "ahead: {status} {arrow}", "在右边：{status} {arrow}")
}

/// Before such a pattern, where it is drawn all the same.
pub fn far_right(voice: Voice, offset: usize) -> String {
    let at = voice.pos(offset);
    tr!(voice.lang, " ahead, at {at}: ", " 已到位置 {at}：")
}

/// Before the part of the text that such a pattern lies under.
pub fn far_stretch(voice: Voice, places: Range<usize>) -> String {
    let there = voice.stretch(places);
    tr!(voice.lang, " at {there}: ", " 已到 {there}：")
}

/// Beside a pattern that a hash has ruled out.
pub fn other_hash(voice: Voice, window: Range<usize>, hash: u64, wanted: u64) -> String {
    let mark = voice.glyphs().mismatched;
    let there = voice.stretch(window);
    tr!(
        voice.lang,
        "{mark} {there}: hash {hash}, not {wanted}",
        "{mark} {there} 哈希值 {hash}，不是 {wanted}"
    )
}

/// Beside a pattern that is about to leave.
pub fn will_slide(voice: Voice, shift: usize) -> String {
    tr!(voice.lang, "will slide {shift}", "将右移 {shift} 位")
}

/// Beside the pattern of a lane, whose text cannot always show its matches.
pub fn found_so_far(voice: Voice, lane: &Lane) -> String {
    let matches = lane.moment.state.matches;
    if matches > LISTED_MATCHES {
        let count = grouped(matches as u64);
        return tr!(voice.lang, "{count} found so far", "已找到 {count} 处");
    }
    let at = labels::positions_within(voice, lane.run, &lane.moment, usize::MAX);
    if lane.comparison().is_some_and(|pair| pair.ends_pass == Some(JumpCause::Found)) {
        return tr!(voice.lang, "found at {at}", "匹配在位置 {at}");
    }
    tr!(voice.lang, "found earlier at {at}", "此前找到位置 {at}")
}

pub fn not_shown(lang: Lang, lanes: &str) -> String {
    tr!(lang, "Not shown: {lanes}", "未显示：{lanes}")
}

/// The looks of cells, most important first, each with a long and a short name.
pub fn looks(lang: Lang) -> [(Role, [&'static str; 2]); 9] {
    [
        (Role::Unequal, lang.pick(["mismatch", "mismatch"], ["失配", "失配"])),
        (Role::Equal, lang.pick(["equal", "equal"], ["相等", "相等"])),
        (Role::Found, lang.pick([" found match ", "found"], [" 找到的匹配 ", "已找到"])),
        (
            Role::Known,
            lang.pick(
                [" kept: known to match ", "known equal"],
                [" 已知相等，不必再比 ", "已知相等"],
            ),
        ),
        (
            Role::Consulted,
            lang.pick(["decided the slide", "decides slide"], ["决定了位移", "决定位移"]),
        ),
        (Role::Upcoming, lang.pick(["compared next", "next pair"], ["即将比较", "即将比较"])),
        (Role::Matched, lang.pick([" matched ", "matched"], [" 已匹配 ", "已匹配"])),
        (Role::Pattern, lang.pick([" pattern P ", "pattern P"], [" 模式串 P ", "模式串 P"])),
        (
            Role::Faint,
            lang.pick(
                ["dim text: not compared", "dim: uncompared"],
                ["暗色字符：没比较过", "暗：未比"],
            ),
        ),
    ]
}

pub fn comparisons_lead(lang: Lang) -> &'static str {
    lang.pick("Comparisons: ", "比较次数：")
}

/// A long and a short title.
pub fn measure(lang: Lang, measure: Measure) -> [&'static str; 2] {
    match measure {
        Measure::Comparisons => lang.pick(["comparisons", "comparisons"], ["比较次数", "比较"]),
        Measure::ComparisonsToFirstMatch => {
            lang.pick(["to first match", "to 1st match"], ["到首次匹配", "到首次匹配"])
        }
        Measure::Passes => lang.pick(["passes", "passes"], ["趟数", "趟数"]),
        Measure::PassOfFirstMatch => {
            lang.pick(["first match in pass", "1st in pass"], ["第几趟首次匹配", "首次匹配趟"])
        }
        Measure::TableComparisons => lang.pick(["for table", "for table"], ["建表比较", "建表"]),
        Measure::Hashes => lang.pick(["hashes", "hashes"], ["哈希次数", "哈希"]),
        Measure::NeverRead => lang.pick(["never read", "unread"], ["从未读过", "未读"]),
        Measure::Retreats => lang.pick(["i moved back", "i back"], ["i 回溯", "回溯"]),
    }
}
