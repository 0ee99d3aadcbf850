//! Words for several algorithms side by side.

use std::cmp::Ordering;

use super::{Lang, Sentence, Tone, Voice, grouped, labels};
use crate::engine::{Algorithm, Clock, Event, JumpCause, Lane};

pub fn clock(lang: Lang, clock: Clock) -> &'static str {
    match clock {
        Clock::Race => lang.pick("race", "赛跑"),
        Clock::SamePlace => lang.pick("same place", "同一位置"),
    }
}

/// The last event of a lane, in a few words.
pub fn status(voice: Voice, lane: &Lane) -> (Tone, String) {
    let (lang, glyphs, moment) = (voice.lang, voice.glyphs(), lane.moment);
    if let Some(jump) = moment.jump() {
        let (shift, i, j) = (jump.shift, voice.pos(jump.i), voice.pos(jump.j));
        return (
            Tone::Jump,
            tr!(lang, "slides {shift}, to i={i} j={j}", "右移 {shift} 位，i={i} j={j}"),
        );
    }
    match moment.event {
        Some(Event::Match { i, j }) => {
            (Tone::Good, format!("{} {} = {}", glyphs.matched, voice.t(i), voice.p(j)))
        }
        Some(Event::Mismatch { i, j }) => {
            (Tone::Bad, format!("{} {} != {}", glyphs.mismatched, voice.t(i), voice.p(j)))
        }
        Some(Event::Found { at }) => {
            let at = voice.pos(at);
            (Tone::Found, tr!(lang, "found at {at}", "在 {at} 处匹配成功"))
        }
        Some(_) => (Tone::Neutral, tr!(lang, "done", "已结束")),
        None => (Tone::Neutral, tr!(lang, "ready", "就绪")),
    }
}

/// `lanes` must not be empty.
pub fn narrate(voice: Voice, clock: Clock, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    if lanes.iter().all(Lane::is_done) {
        return Sentence::new(lang, Tone::Neutral, ["Done", "结束"], outcome(voice, lanes));
    }
    let rule = match clock {
        Clock::Race => {
            lang.pick("each lane makes one comparison per step.", "每走一步，每个算法各比较一次。")
        }
        Clock::SamePlace => lang.pick(
            "at each step all lanes read the next text symbol, whatever it costs.",
            "每走一步，各算法都读到主串的下一个字符，不论要比较几次。",
        ),
    };
    let heat = lang.pick(
        "The digits count how often each symbol was compared.",
        "数字表示每个字符被比较了几次。",
    );
    let sentence = match clock {
        _ if lanes[0].moment.step == 0 => {
            Sentence::new(lang, Tone::Neutral, ["Start", "开始"], lang.join(&[rule, heat]))
        }
        Clock::Race => race(voice, lanes),
        Clock::SamePlace => same_place(voice, lanes),
    };
    Sentence { body: tidy(sentence.body), ..sentence }
}

fn names<'a>(lang: Lang, lanes: impl Iterator<Item = &'a Lane<'a>>) -> (String, usize) {
    let names: Vec<_> =
        lanes.map(|lane| labels::subject(lang, lane.algorithm()).to_owned()).collect();
    (lang.list(&names), names.len())
}

/// The lanes with the least and the most of `measure`.
fn extremes<'a>(lanes: &'a [Lane<'a>], measure: impl Fn(&Lane) -> u64) -> [&'a Lane<'a>; 2] {
    let least = lanes.iter().min_by_key(|lane| measure(lane));
    [least, lanes.iter().rev().max_by_key(|lane| measure(lane))]
        .map(|lane| lane.unwrap_or(&lanes[0]))
}

fn race(voice: Voice, lanes: &[Lane]) -> Sentence {
    let (lang, from) = (voice.lang, lanes[0].run.machine().rules.from);
    let read = |lane: &Lane| (lane.moment.state.reached - from) as u64;
    let ([behind, ahead], [first, last]) =
        (extremes(lanes, read), extremes(lanes, |lane| lane.comparisons()));
    let (made, name) = (voice.comparisons(last.comparisons()), |lane: &Lane| {
        labels::subject(lang, lane.algorithm())
    });
    let (most, fewest) = (voice.symbols(read(ahead) as usize), grouped(read(behind)));
    let (working, count) = names(lang, lanes.iter().filter(|lane| !lane.is_done()));
    let body = if count < lanes.len() {
        let (winner, cost, are) =
            (name(first), grouped(first.comparisons()), if count == 1 { "is" } else { "are" });
        tr!(
            lang,
            "{winner} was done after {cost}. After {made}, {working} {are} still at work.",
            "{winner} 比较 {cost} 次就结束了。经过 {made}，{working} 还在查找。"
        )
    } else if read(ahead) == read(behind) {
        tr!(
            lang,
            "after {made}, every lane has read {most} of the text.",
            "各经过 {made}，都读了主串的 {most}。"
        )
    } else {
        let (leader, trailer) = (name(ahead), name(behind));
        tr!(
            lang,
            "after {made} each, {leader} has read {most} of the text, and {trailer} only {fewest}.",
            "各经过 {made}，{leader} 已读了主串的 {most}，{trailer} 只读了 {fewest} 个。"
        )
    };
    Sentence::new(lang, Tone::Neutral, ["Race", "赛跑"], body)
}

fn same_place(voice: Voice, lanes: &[Lane]) -> Sentence {
    let (lang, name) = (voice.lang, |lane: &Lane| labels::subject(voice.lang, lane.algorithm()));
    let t = voice.t(lanes.iter().map(|lane| lane.moment.state.reached).max().unwrap_or(1) - 1);
    let detour = |lane: &Lane| lane.detour().unwrap_or(0);
    let [cheap, dear] = extremes(lanes, detour);
    if let Some(jump) = dear.moment.jump().filter(|_| detour(dear) > detour(cheap)) {
        let cause = match jump.cause {
            JumpCause::Mismatch => tr!(lang, "{t} fails.", "{t} 失配。"),
            JumpCause::Found => tr!(lang, "a match ends at {t}.", "在 {t} 处匹配成功。"),
        };
        let (i, p) = (voice.pos(jump.i), voice.p(jump.j));
        let (deed, reason) = match (jump.i.cmp(&jump.from_i), cheap.algorithm()) {
            (Ordering::Less, Algorithm::Slide) => (
                tr!(lang, "moves i back to {i}", "把 i 回溯到 {i}"),
                ["it skips alignments that must fail", "它跳过了必然失败的位置"],
            ),
            (Ordering::Less, _) => (
                tr!(lang, "moves i back to {i}", "把 i 回溯到 {i}"),
                ["it does not read again what matched", "它不重读已匹配的字符"],
            ),
            (_, Algorithm::Dfa) => (
                tr!(lang, "retries with {p}", "改用 {p} 再试"),
                ["its table knows where each symbol leads", "查表就知道每种字符的去向"],
            ),
            _ => (
                tr!(lang, "retries with {p}", "改用 {p} 再试"),
                ["it skips retries that must fail", "它跳过了必然失败的重试"],
            ),
        };
        let (slow, fast, reason) = (name(dear), name(cheap), lang.pick(reason[0], reason[1]));
        let (more, fewer) = (voice.comparisons(detour(dear)), grouped(detour(cheap)));
        let costs = tr!(
            lang,
            "{slow} {deed}, and needs {more} more to get further. {fast} needs {fewer}: {reason}.",
            "{slow} {deed}，还需 {more}才能往下读；{fast} 还需 {fewer} 次，因为{reason}。"
        );
        return Sentence::new(
            lang,
            Tone::Jump,
            ["They differ", "出现分歧"],
            lang.join(&[&cause, &costs]),
        );
    }
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let (slow, fast, most, fewest) = (
        name(dear),
        name(cheap),
        voice.comparisons(dear.comparisons()),
        grouped(cheap.comparisons()),
    );
    let body = if lanes.iter().any(Lane::is_done) {
        let ended = names(lang, lanes.iter().filter(|lane| lane.is_done())).0;
        tr!(
            lang,
            "{ended} ended without reading {t}. {slow} has paid {most} to get there.",
            "{ended} 没读 {t} 就结束了。{slow} 读到这里用了 {most}。"
        )
    } else if cheap.comparisons() == dear.comparisons() {
        tr!(
            lang,
            "every lane has paid {most} to read as far as {t}.",
            "读到 {t}，各算法都用了 {most}。"
        )
    } else {
        tr!(
            lang,
            "to read as far as {t}, {slow} has paid {most}, and {fast} only {fewest}.",
            "读到 {t}，{slow} 用了 {most}，{fast} 只用了 {fewest} 次。"
        )
    };
    Sentence::new(lang, Tone::Neutral, ["Same place", "同一位置"], body)
}

/// What finished lanes come to.
pub fn outcome(voice: Voice, lanes: &[Lane]) -> String {
    let (lang, [cheap, dear]) = (voice.lang, extremes(lanes, |lane| lane.comparisons()));
    let [fast, slow] = [cheap, dear].map(|lane| labels::subject(lang, lane.algorithm()));
    let (fewest, most, saved) = (
        voice.comparisons(cheap.comparisons()),
        grouped(dear.comparisons()),
        grouped(dear.comparisons() - cheap.comparisons()),
    );
    let matches = voice.matches(cheap.moment.state.matches);
    if lanes.len() == 1 {
        return tidy(tr!(
            lang,
            "{fast} took {fewest} for {matches}.",
            "{fast} 用 {fewest}找到 {matches}。"
        ));
    }
    if cheap.comparisons() == dear.comparisons() {
        return tr!(
            lang,
            "on this input none gains anything: each makes the very same {fewest}, and finds {matches}.",
            "对这组输入，谁也不比谁省：都做了同样的 {fewest}，找到 {matches}。"
        );
    }
    let cost = |algorithm| {
        lanes.iter().find(|lane| lane.algorithm() == algorithm).map(|lane| lane.comparisons())
    };
    let is_idle =
        cost(Algorithm::Kmp).is_some() && cost(Algorithm::Kmp) == cost(Algorithm::Optimized);
    let idle = if is_idle {
        lang.pick("Optimized next gains nothing over KMP here.", "这里 nextval 没有减少比较次数。")
    } else {
        ""
    };
    let result = tr!(
        lang,
        "each finds {matches}. {fast} takes {fewest}, {saved} fewer than the {most} of {slow}.",
        "各算法都找到 {matches}。{fast} 用了 {fewest}，比 {slow} 的 {most} 次少 {saved} 次。"
    );
    tidy(lang.join(&[&result, idle]))
}

/// A message with the spaces taken out that names have left between Chinese characters.
fn tidy(text: String) -> String {
    let symbols: Vec<_> = text.chars().collect();
    let is_wide =
        |at: Option<usize>| at.and_then(|at| symbols.get(at)).is_some_and(|&c| c >= '\u{3000}');
    let is_needless =
        |at: usize| symbols[at] == ' ' && is_wide(at.checked_sub(1)) && is_wide(Some(at + 1));
    (0..symbols.len()).filter(|&at| !is_needless(at)).map(|at| symbols[at]).collect()
}
