//! Why one lane leads another, where one of them at least is a window search.

use super::slide::Time;
use super::{name, slide};
use crate::engine::{Find, JumpCause, Lane, Scan};
use crate::explain::{Voice, grouped};

/// Rereading is the reason if it makes up one comparison in this many.
const TELLING_SHARE: u64 = 3;

/// Why `fast` has come further than `slow`, or as far with less work. It follows the name of `fast`.
pub fn advantage(voice: Voice, fast: &Lane, slow_lane: &Lane) -> String {
    let lang = voice.lang;
    let slow = name(lang, slow_lane);
    let unread = |lane: &Lane| lane.run.never_read(&lane.moment);
    let passes = |lane: &Lane| lane.moment.state.passes();
    let state = slow_lane.moment.state;
    let rereads = slow_lane.rereads();
    // A few repeats do not explain a lead.
    let has_reread = rereads > 0 && rereads * TELLING_SHARE >= state.comparisons;
    let skips = unread(fast) > unread(slow_lane);
    let has_gained = fast.is_done()
        || fast.moment.state.offset() > state.offset()
        || passes(fast) < passes(slow_lane);
    let slides_far = fast.first_long_jump().is_some() && has_gained;
    if fast.work() == 0 {
        tr!(lang, "it stops at once if P has no room.", "主串放不下 P 时，它直接结束。")
    } else if skips && !slides_far && fast.run.machine().scan() != Scan::FromLeft {
        tr!(
            lang,
            "from P's right end it fails sooner, and passes symbols without comparing them.",
            "它从 P 的右端比起，失配得早，有些字符不必比较。"
        )
    } else if skips && slides_far {
        far_slides(voice, fast)
    } else if has_reread && has_remembered(fast) {
        tr!(
            lang,
            "it remembers what matched as P slides; {slow}compares that again.",
            "它右移后仍记得哪些字符已匹配，{slow}却要重比。"
        )
    } else if has_reread && slow_lane.run.machine().scan() != Scan::FromLeft {
        let spent = voice.comparisons(slow_lane.comparisons());
        let places = voice.counted(passes(slow_lane), ["try", "tries"], "趟");
        tr!(
            lang,
            "{slow}compares several symbols a try, from P's end, and rereads them after it slides: {spent} in {places}.",
            "{slow}每趟都从 P 的右端比好几个字符，右移后又要重比，已用 {spent}、{places}。"
        )
    } else if has_reread && !slow_lane.is_steady() {
        tr!(
            lang,
            "{slow}forgets what matched as it slides, and compares it again.",
            "{slow}右移后不保留已知的结果，重复比较了主串字符。"
        )
    } else if passes(fast) < passes(slow_lane) {
        fewer_positions(voice, fast, slow_lane)
    } else {
        let own = voice.comparisons(fast.comparisons());
        let other = grouped(slow_lane.comparisons());
        let tried = voice.counted(passes(fast), ["place for P", "places for P"], "个起点");
        let many = grouped(passes(slow_lane));
        tr!(
            lang,
            "it spent {own} on {tried}; {slow}spent {other} on {many}.",
            "它用 {own}试了 {tried}，{slow}用 {other} 次试了 {many} 个。"
        )
    }
}

/// What lets the window search `fast` skip text.
fn far_slides(voice: Voice, fast: &Lane) -> String {
    match fast.run.machine().scan() {
        Scan::FromLeft => tr!(
            voice.lang,
            "the text symbol after P tells it how far to slide.",
            "它看紧跟在 P 后面的主串字符决定位移，能一次移得很远。"
        ),
        Scan::FromRight { .. } => tr!(
            voice.lang,
            "it compares from P's end, and can slide far.",
            "它先比 P 的末尾，能一次移得很远。"
        ),
    }
}

fn fewer_positions(voice: Voice, fast: &Lane, slow: &Lane) -> String {
    let few = voice.counted(fast.moment.state.passes(), ["place", "places"], "趟");
    let many = grouped(slow.moment.state.passes());
    let slow = name(voice.lang, slow);
    tr!(
        voice.lang,
        "it passes over places that cannot match. It put P in {few}; {slow}tried {many}.",
        "它跳过了不可能匹配的位置，只试了 {few}，{slow}试了 {many} 趟。"
    )
}

/// Whether `lane` visibly profits from what it has matched: it keeps some now, or did after a match.
fn has_remembered(lane: &Lane) -> bool {
    let search = lane.run.machine();
    let keeps_after_match = search.rules.find == Find::All
        && lane.moment.state.matches > 1
        && search.input.pattern().tables().after_match() > 0;
    lane.is_steady() && (lane.moment.state.kept > 0 || keeps_after_match)
}

/// A long slide of `fast`, if it has read less of the text than `slow`. The picture follows `slow`,
/// so that is the one across its place, or else the first.
pub fn example(voice: Voice, fast: &Lane, slow: &Lane) -> String {
    let skips = fast.run.never_read(&fast.moment) > slow.run.never_read(&slow.moment);
    let near = fast
        .jump_across(slow.moment.state.offset())
        .filter(|jump| jump.shift > 1 && jump.cause != JumpCause::Found);
    let Some(jump) = near.or_else(|| fast.first_long_jump()).filter(|_| skips) else {
        return String::new();
    };
    let at = voice.pos(jump.old_offset());
    let who = name(voice.lang, fast);
    let how = slide::reason(voice, fast.run.machine(), jump, Time::Coming);
    tr!(
        voice.lang,
        "Earlier, with P at {at}, {who}slid {how}.",
        "例如此前 P 在位置 {at} 时，{who}右移了 {how}。"
    )
}
