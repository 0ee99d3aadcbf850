//! Lanes among which is a window search. They share no comparisons, so they are measured by how far
//! the pattern has come, and by their work: comparisons and hashes.

use std::cmp::Reverse;

use super::deed::{self, Deed};
use super::{extremes, name, overhang, slide};
use crate::engine::{Algorithm, Clock, Lane, Scan};
use crate::explain::{Sentence, Tone, Voice, grouped};

/// Rereading is the reason if it makes up one comparison in this many.
const TELLING_SHARE: u64 = 3;
/// A lead of fewer positions than these comes and goes with each slide.
const TELLING_LEAD: usize = 3;

/// Some of `lanes` are at work. A window search and one other are told of.
pub fn narrate(voice: Voice, clock: Clock, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let mut told: Vec<_> = lanes.iter().filter(|lane| !lane.is_done()).collect();
    told.sort_by_key(|lane| !lane.is_window());
    let others = &told[1..];
    let other = others.iter().find(|lane| lane.is_window() != told[0].is_window());
    let other = other.or(others.first());
    let deed = |lane: &&Lane| deed::of(voice, clock, lane, lanes);
    let first = deed(&told[0]);
    let second = other.map_or(Deed::default(), deed);
    let (standing, lead) = match clock {
        Clock::Race => (race(voice, lanes), ["This step", "本步"].map(str::to_owned)),
        Clock::SamePlace => (same_place(voice, lanes), arriving(voice, lanes)),
    };
    let parts = [
        (0, first.act),
        (2, first.slide),
        (1, second.act),
        (3, second.slide),
        (5, other.map_or(overhang(lang, told[0]), |lane| overhang(lang, lane))),
        (4, standing),
    ];
    Sentence::ranked(lang, Tone::Neutral, [&lead[0], &lead[1]], &parts)
}

/// The text symbol that this tick brings, in both languages.
fn arriving(voice: Voice, lanes: &[Lane]) -> [String; 2] {
    let reached = lanes.iter().map(|lane| lane.moment.state.reached).max().unwrap_or(0);
    let t = voice.t(reached.saturating_sub(1));
    [format!("{t} arrives"), format!("主串送来 {t}")]
}

/// Who leads, and why.
fn race(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let standing = |lane: &Lane| match lane.is_done() {
        true => (Some(Reverse(lane.work())), 0),
        false => (None, lane.moment.state.offset()),
    };
    let [behind, ahead] = extremes(lanes, standing);
    let gap = ahead.moment.state.offset().saturating_sub(behind.moment.state.offset());
    if standing(&behind) == standing(&ahead) || (!ahead.is_done() && gap < TELLING_LEAD) {
        return String::new();
    }
    let fast = name(lang, &ahead);
    let reason = advantage(voice, &ahead, &behind);
    if ahead.is_done() {
        return tr!(lang, "{fast}has finished first: {reason}", "{fast}已率先结束：{reason}");
    }
    tr!(lang, "So far {fast}has slid further: {reason}", "到目前为止，{fast}移得更远：{reason}")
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

/// What the dearest and the cheapest of `lanes` have paid, why that differs, and an example.
pub fn costs(voice: Voice, lanes: &[Lane]) -> [String; 3] {
    let alone = |costs| [costs, String::new(), String::new()];
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.work());
    let slow = name(lang, &dear);
    let most = work(voice, &dear);
    if lanes.len() == 1 {
        return alone(tr!(lang, "{slow}took {most}.", "{slow}用了 {most}。"));
    }
    if cheap.work() == dear.work() {
        let steps = voice.counted(dear.work(), ["step", "steps"], "步");
        return alone(tr!(lang, "Each algorithm took {steps}.", "各算法都用了 {steps}。"));
    }
    let fast = name(lang, &cheap);
    let fewest = match (cheap.moment.state.hashes, dear.moment.state.hashes) {
        (0, 0) => grouped(cheap.comparisons()) + lang.pick("", " 次"),
        _ => work(voice, &cheap),
    };
    let costs =
        tr!(lang, "{slow}took {most}, {fast}{fewest}.", "{slow}用了 {most}，{fast}用了 {fewest}。");
    let reason = advantage(voice, &cheap, &dear);
    let example = |jump| {
        let how = slide::reason(voice, cheap.run.machine(), jump);
        tr!(lang, "Once it slid {how}.", "例如它有一次右移了 {how}。")
    };
    let skips = cheap.run.never_read(&cheap.moment) > dear.run.never_read(&dear.moment);
    let example = cheap.first_long_jump().filter(|_| skips).map_or(String::new(), example);
    [costs, tr!(lang, "{fast}wins: {reason}", "{fast}更省：{reason}"), example]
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
        let symbols = voice.symbols(unread(fast));
        tr!(lang, "it left {symbols} of the text unread.", "有 {symbols}它没读就越过了。")
    } else if fast.algorithm() == Algorithm::RabinKarp {
        tr!(
            lang,
            "one number made from the text, a hash, can rule out a position. Each counts as one step here.",
            "它把一段主串算成一个数（哈希值），就可能排除一个位置。这里把算一次记作一步。"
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
        let own = voice.comparisons(fast.comparisons());
        let other = grouped(slow_lane.comparisons());
        let tried = voice.counted(passes(fast), ["position", "positions"], "个位置");
        let many = grouped(passes(slow_lane));
        tr!(
            lang,
            "it spent {own} on {tried}; {slow}spent {other} on {many}.",
            "它用 {own}试了 {tried}，{slow}用 {other} 次试了 {many} 个。"
        )
    }
}
