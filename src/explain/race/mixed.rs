//! Lanes among which is a window search. They share no comparisons, so they are measured by how far
//! the pattern has come, and by their work: comparisons and hashes.

use std::cmp::Reverse;

use super::{Subject, extremes, name};
use crate::engine::{Algorithm, Clock, Event, JumpCause, Lane, Scan};
use crate::explain::{Sentence, Tone, Voice, grouped};

/// What a window search has just done, where that is no comparison.
pub fn status(voice: Voice, lane: &Lane, prelude: &str) -> Option<(Tone, String)> {
    let lang = voice.lang;
    let glyphs = voice.glyphs();
    lane.algorithm().window()?;
    if let Some(jump) = lane.moment.jump() {
        let at = voice.pos(jump.old_offset());
        let shift = jump.shift;
        let words = tr!(
            lang,
            "last tried at {at}, then slid {shift}",
            "上次试的是位置 {at}，之后右移 {shift} 位"
        );
        return Some((Tone::Neutral, words));
    }
    let Some(Event::Hash { hash, equal, .. }) = lane.moment.event else { return None };
    let wanted = lane.run.machine().hasher.of_pattern;
    let (tone, mark, words) = if equal {
        (Tone::Good, glyphs.matched, tr!(lang, "hash {hash}, as P has", "哈希值 {hash}，与 P 相同"))
    } else {
        (
            Tone::Bad,
            glyphs.mismatched,
            tr!(lang, "hash {hash}, not {wanted}", "哈希值 {hash}，不是 {wanted}"),
        )
    };
    Some((tone, format!("{prelude}{mark} {words}")))
}

/// Some of `lanes` are at work.
pub fn narrate(voice: Voice, clock: Clock, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let (lead, [standing, reason]) = match clock {
        Clock::Race => (["Race", "竞速"], race(voice, lanes)),
        Clock::SamePlace => (["So far", "到目前为止"], same_place(voice, lanes)),
    };
    let has_hashes = lanes.iter().any(|lane| lane.algorithm() == Algorithm::RabinKarp);
    let fairness = if has_hashes && clock == Clock::Race {
        lang.pick("A hash takes a step, as a comparison does.", "算一次哈希值也算一步。")
    } else {
        ""
    };
    // What has just happened comes before what holds of the whole search.
    let mut parts = news(voice, clock, lanes);
    let resting = lanes.iter().find(|lane| lane.is_window() && !has_acted(clock, lane, lanes));
    let earlier = resting.and_then(|lane| last_slide(voice, lane));
    let earlier = earlier.map(|slide| tr!(lang, "Earlier, {slide}", "此前，{slide}"));
    parts.splice(parts.len().min(1)..parts.len().min(1), earlier.into_iter().chain([reason]));
    parts.push(fairness.to_owned());
    let sentence = Sentence::new(lang, Tone::Neutral, lead, standing);
    parts.iter().fold(sentence, |sentence, part| sentence.remarking(lang, part))
}

fn has_acted(clock: Clock, lane: &Lane, lanes: &[Lane]) -> bool {
    !lane.is_done() && (clock == Clock::Race || !lane.has_rested(lanes))
}

/// What the first window search, and the first other one, have done in this tick.
fn news(voice: Voice, clock: Clock, lanes: &[Lane]) -> Vec<String> {
    let acting = || lanes.iter().filter(|lane| has_acted(clock, lane, lanes));
    let mut news = Vec::new();
    for is_window in [true, false] {
        let Some(lane) = acting().find(|it| it.is_window() == is_window) else {
            continue;
        };
        let has_jumped = lane.moment.jump().is_some();
        let hash = ruled_out(voice, lane);
        let is_told = hash.is_some() || has_jumped;
        let slide = last_slide(voice, lane).filter(|_| is_window || has_jumped);
        news.extend(hash.or(slide));
        if !is_told {
            news.push(latest(voice, clock, lane));
        }
    }
    news
}

fn latest(voice: Voice, clock: Clock, lane: &Lane) -> String {
    let who = name(voice.lang, lane);
    let status = super::brief_status(voice, clock, lane);
    match lane.run.machine().scan() {
        Scan::FromLeft => tr!(voice.lang, "{who}now: {status}.", "{who}这一步：{status}。"),
        Scan::FromRight { .. } => {
            tr!(
                voice.lang,
                "{who}now, from the right: {status}.",
                "{who}这一步从右往左比：{status}。"
            )
        }
    }
}

/// The position that Rabin-Karp has just ruled out by its hash, if it has.
fn ruled_out(voice: Voice, lane: &Lane) -> Option<String> {
    let state = lane.moment.state;
    let hash = u64::from(state.hash);
    let wanted = lane.run.machine().hasher.of_pattern;
    let who = name(voice.lang, lane);
    (state.hashes > 0 && hash != wanted).then(|| {
        let at = voice.pos(state.reached - lane.run.machine().input.m());
        tr!(
            voice.lang,
            "{who}ruled out {at}: that text gave the number {hash}, its hash, and P {wanted}.",
            "{who}排除了位置 {at}：由那段主串算出的数（哈希值）是 {hash}，而 P 的是 {wanted}。"
        )
    })
}

/// Why `lane` has just slid, if a text symbol is the reason.
fn last_slide(voice: Voice, lane: &Lane) -> Option<String> {
    let search = lane.run.machine();
    let jump = lane.moment.jump().or_else(|| lane.jump_before())?;
    let who = name(voice.lang, lane);
    let shift = jump.shift;
    let lookup = search.proposals(jump.old_offset(), jump.from_j).by_symbol;
    let decider = lookup.filter(|lookup| shift > 1 && lookup.shift == shift as i64);
    let i = decider.map_or(jump.from_i, |lookup| lookup.column);
    if decider.is_none() && jump.cause != JumpCause::Mismatch {
        return None;
    }
    let t = voice.t(i);
    let symbol = voice.symbol(search.input.text(), i);
    if let Some(lookup) = decider {
        return Some(match lookup.index {
            Some(_) => tr!(
                voice.lang,
                "{who}slid {shift}: it saw that {t} is {symbol}, and brought P's next one under it.",
                "{who}右移了 {shift} 位：它看到 {t} 是 {symbol}，就让 P 中最近的这个字符对准它。"
            ),
            None => tr!(
                voice.lang,
                "{who}slid {shift}: it saw that {t} is {symbol}, and P has none to bring under it.",
                "{who}右移了 {shift} 位：它看到 {t} 是 {symbol}，而 P 中没有这个字符可以移过来。"
            ),
        });
    }
    let wanted = voice.symbol(search.input.pattern(), jump.from_j);
    Some(tr!(
        voice.lang,
        "{who}slid {shift} after {t}, {symbol}, failed against {wanted}.",
        "{who}右移了 {shift} 位，因为 {t} 的 {symbol} 与 {wanted} 失配。"
    ))
}

fn race(voice: Voice, lanes: &[Lane]) -> [String; 2] {
    let lang = voice.lang;
    let standing = |lane: &Lane| match lane.is_done() {
        true => (Some(Reverse(lane.work())), 0),
        false => (None, lane.moment.state.offset()),
    };
    let [behind, ahead] = extremes(lanes, standing);
    let steps = voice.counted(behind.work(), ["step", "steps"], "步");
    let near = voice.pos(behind.moment.state.offset());
    if standing(&behind) == standing(&ahead) {
        let who = Subject::all(lang, lanes).names;
        let level = tr!(
            lang,
            "{steps} made. {who}has slid the pattern to position {near}.",
            "已走 {steps}。{who}把模式串的开头移到了位置 {near}。"
        );
        return [level, String::new()];
    }
    let fast = name(lang, &ahead);
    let slow = name(lang, &behind);
    let far = voice.pos(ahead.moment.state.offset());
    let lead = if ahead.is_done() {
        let took = voice.counted(ahead.work(), ["step", "steps"], "步");
        tr!(
            lang,
            "{fast}finished in {took}. After {steps}, {slow}has slid the pattern only to position {near}.",
            "{fast}用 {took}就结束了。{steps}之后，{slow}才把模式串的开头移到位置 {near}。"
        )
    } else {
        tr!(
            lang,
            "after {steps} each, {fast}has slid the pattern to position {far}, {slow}only to {near}.",
            "各走 {steps}后，{fast}已把模式串移到位置 {far}，{slow}才移到位置 {near}。"
        )
    };
    [lead, advantage(voice, &ahead, &behind)]
}

fn same_place(voice: Voice, lanes: &[Lane]) -> [String; 2] {
    let reached = lanes.iter().map(|lane| lane.moment.state.reached).max().unwrap_or(0);
    let t = voice.t(reached.saturating_sub(1));
    let [costs, reason] = costs(voice, lanes);
    let scope = tr!(voice.lang, "searched up to {t}.", "主串已查到 {t}。");
    [voice.lang.join(&[&scope, &costs]), reason]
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
    [costs, advantage(voice, &cheap, &dear)]
}

/// Why `fast` has come further than `slow`, or as far with less work.
fn advantage(voice: Voice, fast_lane: &Lane, slow_lane: &Lane) -> String {
    let lang = voice.lang;
    let fast = name(lang, fast_lane);
    let slow = name(lang, slow_lane);
    let unread = |lane: &Lane| lane.run.never_read(&lane.moment);
    let passes = |lane: &Lane| lane.moment.state.passes();
    let state = slow_lane.moment.state;
    let most_read = state.reached - slow_lane.run.machine().rules.from;
    let has_reread = state.comparisons > most_read.saturating_sub(unread(slow_lane)) as u64;
    if fast_lane.work() == 0 {
        let needed = voice.symbols(fast_lane.run.machine().input.m());
        tr!(
            lang,
            "{fast}waits: the text comes a symbol a step, and it needs {needed}.",
            "{fast}还在等：主串每步只给一个字符，它要凑够 {needed}才能开始。"
        )
    } else if unread(fast_lane) > unread(slow_lane) {
        let symbols = voice.symbols(unread(fast_lane));
        tr!(
            lang,
            "In all, {fast}has passed {symbols} unread.",
            "{fast}至今共跳过 {symbols}没有读。"
        )
    } else if fast_lane.algorithm() == Algorithm::RabinKarp {
        tr!(
            lang,
            "{fast}can rule out a position with one hash.",
            "{fast}算一次哈希值就能排除一个位置。"
        )
    } else if slow_lane.algorithm() == Algorithm::RabinKarp {
        tr!(
            lang,
            "{slow}hashes at every position, and also compares if that fits.",
            "{slow}在每个位置都要算哈希值，相同时还要比较字符。"
        )
    } else if has_reread && slow_lane.algorithm().moves_back() {
        tr!(
            lang,
            "{slow}keeps nothing as it slides, and has compared text again.",
            "{slow}右移后不保留已知的结果，重复比较了主串字符。"
        )
    } else if passes(fast_lane) < passes(slow_lane) {
        let few = voice.counted(passes(fast_lane), ["position", "positions"], "个位置");
        let many = grouped(passes(slow_lane));
        tr!(
            lang,
            "{fast}has tried {few}, {slow}{many}.",
            "{fast}只试了 {few}，{slow}试了 {many} 个。"
        )
    } else {
        tr!(
            lang,
            "{slow}has spent more comparisons at a position before sliding on.",
            "{slow}在一个位置上比较了更多次才右移。"
        )
    }
}
