//! Lanes among which is a window search. They share no comparisons, so they are measured by how far
//! the pattern has come, and by their work: comparisons and hashes.

use std::cmp::Reverse;

use super::deed::{self, Deed};
use super::{extremes, name};
use crate::engine::{Algorithm, Clock, Lane, Scan};
use crate::explain::{Sentence, Tone, Voice, grouped};

/// Rereading is the reason if it makes up one comparison in this many.
const TELLING_SHARE: u64 = 3;

/// Some of `lanes` are at work. A window search and one other are told of.
pub fn narrate(voice: Voice, clock: Clock, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let mut told: Vec<_> = lanes.iter().filter(|lane| !lane.is_done()).collect();
    let waits = |lane: &Lane| clock == Clock::SamePlace && lane.has_rested(lanes);
    told.sort_by_key(|lane| (waits(lane), !lane.is_window()));
    let others = &told[1..];
    let other = others.iter().find(|lane| lane.is_window() != told[0].is_window());
    let deed = |lane: &&Lane| deed::of(voice, clock, lane, lanes);
    let first = deed(&told[0]);
    let second = other.or(others.first()).map_or(Deed::default(), deed);
    let standing = match clock {
        Clock::Race => race(voice, lanes),
        Clock::SamePlace => same_place(voice, lanes),
    };
    let remarks = [second.act, second.slide, standing];
    let sentence = Sentence::new(lang, Tone::Neutral, ["This step", "本步"], first.act);
    let sentence = sentence.and(lang, &first.slide);
    remarks.iter().fold(sentence, |sentence, remark| sentence.remarking(lang, remark))
}

/// Who leads, and why.
fn race(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let standing = |lane: &Lane| match lane.is_done() {
        true => (Some(Reverse(lane.work())), 0),
        false => (None, lane.moment.state.offset()),
    };
    let [behind, ahead] = extremes(lanes, standing);
    if standing(&behind) == standing(&ahead) {
        return String::new();
    }
    let fast = name(lang, &ahead);
    let reason = advantage(voice, &ahead, &behind);
    if ahead.is_done() {
        return tr!(lang, "{fast}has finished first: {reason}", "{fast}已率先结束：{reason}");
    }
    tr!(lang, "So far {fast}has come further: {reason}", "到目前为止，{fast}走得更远：{reason}")
}

/// Who has worked least to come here, and why.
fn same_place(voice: Voice, lanes: &[Lane]) -> String {
    let [cheap, dear] = extremes(lanes, |lane| lane.work());
    if cheap.work() == dear.work() || cheap.work() == 0 {
        return String::new();
    }
    let fast = name(voice.lang, &cheap);
    let reason = advantage(voice, &cheap, &dear);
    tr!(voice.lang, "So far {fast}has needed less: {reason}", "到目前为止，{fast}更省：{reason}")
}

/// "3 comparisons and 15 hashes"
fn work(voice: Voice, lane: &Lane) -> String {
    let comparisons = voice.comparisons(lane.comparisons());
    if lane.moment.state.hashes == 0 {
        return comparisons;
    }
    let hashes = voice.hashes(lane.moment.state.hashes);
    tr!(voice.lang, "{comparisons} and {hashes}", "{comparisons}和 {hashes}")
}

/// What the dearest and the cheapest of `lanes` have paid, and why that differs.
pub fn costs(voice: Voice, lanes: &[Lane]) -> [String; 2] {
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.work());
    let slow = name(lang, &dear);
    let most = work(voice, &dear);
    if lanes.len() == 1 {
        return [tr!(lang, "{slow}took {most}.", "{slow}用了 {most}。"), String::new()];
    }
    if cheap.work() == dear.work() {
        let steps = voice.counted(dear.work(), ["step", "steps"], "步");
        return [
            tr!(lang, "Each algorithm took {steps}.", "各算法都用了 {steps}。"),
            String::new(),
        ];
    }
    let fast = name(lang, &cheap);
    let fewest = match (cheap.moment.state.hashes, dear.moment.state.hashes) {
        (0, 0) => grouped(cheap.comparisons()) + lang.pick("", " 次"),
        _ => work(voice, &cheap),
    };
    let costs =
        tr!(lang, "{slow}took {most}, {fast}{fewest}.", "{slow}用了 {most}，{fast}用了 {fewest}。");
    let reason = advantage(voice, &cheap, &dear);
    [costs, tr!(lang, "{fast}wins: {reason}", "{fast}更省：{reason}")]
}

/// Why `fast` has come further than `slow`, or as far with less work. It follows the name of `fast`.
fn advantage(voice: Voice, fast: &Lane, slow_lane: &Lane) -> String {
    let lang = voice.lang;
    let slow = name(lang, slow_lane);
    let unread = |lane: &Lane| lane.run.never_read(&lane.moment);
    let passes = |lane: &Lane| lane.moment.state.passes();
    let state = slow_lane.moment.state;
    let most_read = state.reached - slow_lane.run.machine().rules.from;
    let compared = most_read.saturating_sub(unread(slow_lane)) as u64;
    let rereads = state.comparisons.saturating_sub(compared);
    // A few repeats do not explain a lead.
    let has_reread = rereads > 0 && rereads * TELLING_SHARE >= state.comparisons;
    if fast.work() == 0 {
        tr!(lang, "it stops at once if P has no room.", "主串放不下 P 时，它直接结束。")
    } else if unread(fast) > unread(slow_lane) {
        tr!(
            lang,
            "one text symbol can rule out several positions, so it skips part of the text.",
            "它看一个主串字符就可能排除好几个位置，所以有些字符不必比较。"
        )
    } else if fast.algorithm() == Algorithm::RabinKarp {
        tr!(
            lang,
            "it can rule out a position by one number made from the text there, a hash. That counts as one step, though it costs more than a comparison.",
            "它把一段主串算成一个数（哈希值），就可能排除一个位置。这里把算一次记作一步，其实比一次比较更费事。"
        )
    } else if slow_lane.algorithm() == Algorithm::RabinKarp {
        tr!(
            lang,
            "at each position {slow}spends a step on turning the text into a number, a hash. If that is P's number too, it must still compare.",
            "{slow}在每个位置都要花一步把那段主串算成一个数（哈希值）；若与 P 的相同，还得逐个比较字符。"
        )
    } else if has_reread && slow_lane.run.machine().scan() != Scan::FromLeft {
        tr!(
            lang,
            "{slow}starts from P's right end at each position, and so compares again what had matched.",
            "{slow}在每个位置都从 P 的右端比起，对上过的字符也要再比一遍。"
        )
    } else if has_reread && slow_lane.algorithm().moves_back() {
        tr!(
            lang,
            "{slow}forgets what matched as it slides, and compares it again.",
            "{slow}右移后不保留已知的结果，重复比较了主串字符。"
        )
    } else if passes(fast) < passes(slow_lane) {
        let few = voice.counted(passes(fast), ["position", "positions"], "个位置");
        let many = grouped(passes(slow_lane));
        tr!(lang, "it has tried {few}, {slow}{many}.", "它只试了 {few}，{slow}试了 {many} 个。")
    } else {
        tr!(
            lang,
            "{slow}takes more comparisons to get past a position.",
            "{slow}要比较更多次才能移过一个位置。"
        )
    }
}
