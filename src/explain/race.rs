//! Words for several algorithms side by side.

use super::{Lang, Sentence, Tone, Voice, grouped, labels, near_miss};
use crate::engine::{Algorithm, Clock, Event, Jump, JumpCause, Lane};

pub fn clock(lang: Lang, clock: Clock) -> &'static str {
    match clock {
        Clock::Race => lang.pick("race", "赛跑"),
        Clock::SamePlace => lang.pick("same place", "同一位置"),
    }
}

/// The last event of a lane, in a few words.
pub fn status(voice: Voice, lane: &Lane) -> (Tone, String) {
    let lang = voice.lang;
    let glyphs = voice.glyphs();
    let moment = lane.moment;
    if let Some(jump) = moment.jump() {
        let shift = jump.shift;
        let i = voice.pos(jump.i);
        let j = voice.pos(jump.j);
        let words = tr!(lang, "slides {shift}, to i={i} j={j}", "右移 {shift} 位，i={i} j={j}");
        return (Tone::Jump, words);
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
    let sentence = match clock {
        _ if lanes[0].moment.step == 0 => start(lang, clock),
        Clock::Race => Sentence::new(lang, Tone::Neutral, ["Race", "赛跑"], race(voice, lanes)),
        Clock::SamePlace => same_place(voice, lanes),
    };
    let mut sentence = sentence;
    sentence.body = tidy(&sentence.body);
    sentence
}

fn start(lang: Lang, clock: Clock) -> Sentence {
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
    Sentence::new(lang, Tone::Neutral, ["Start", "开始"], lang.join(&[rule, heat]))
}

fn name(lang: Lang, lane: &Lane) -> &'static str {
    labels::subject(lang, lane.algorithm())
}

/// The names of the lanes that are `chosen`.
fn names(lang: Lang, lanes: &[Lane], chosen: impl Fn(&Lane) -> bool) -> Vec<String> {
    lanes.iter().filter(|lane| chosen(lane)).map(|lane| name(lang, lane).to_owned()).collect()
}

/// The lanes with the least and the most of `measure`. Of equal ones, the first.
fn extremes<'a>(lanes: &'a [Lane<'a>], measure: impl Fn(&Lane) -> u64) -> [&'a Lane<'a>; 2] {
    let least = lanes.iter().min_by_key(|lane| measure(lane));
    let most = lanes.iter().rev().max_by_key(|lane| measure(lane));
    [least, most].map(|lane| lane.unwrap_or(&lanes[0]))
}

fn race(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let made = voice.comparisons(dear.comparisons());
    let working = names(lang, lanes, |lane| !lane.is_done());
    if working.len() < lanes.len() {
        let winner = name(lang, cheap);
        let cost = grouped(cheap.comparisons());
        let are = if working.len() == 1 { "is" } else { "are" };
        let working = lang.list(&working);
        return tr!(
            lang,
            "{winner} was done after {cost}. After {made}, {working} {are} still at work.",
            "{winner} 比较 {cost} 次就结束了。经过 {made}，{working} 还在查找。"
        );
    }
    let from = lanes[0].run.machine().rules.from;
    let read = |lane: &Lane| (lane.moment.state.reached - from) as u64;
    let [behind, ahead] = extremes(lanes, read);
    let most = voice.symbols(read(ahead) as usize);
    if read(ahead) == read(behind) {
        return tr!(
            lang,
            "after {made}, every lane has read {most} of the text.",
            "各经过 {made}，都读了主串的 {most}。"
        );
    }
    let leader = name(lang, ahead);
    let trailer = name(lang, behind);
    let fewest = grouped(read(behind));
    tr!(
        lang,
        "after {made} each, {leader} has read {most} of the text, and {trailer} only {fewest}.",
        "各经过 {made}，{leader} 已读了主串的 {most}，{trailer} 只读了 {fewest} 个。"
    )
}

fn detour(lane: &Lane) -> u64 {
    lane.detour().unwrap_or(0)
}

fn same_place(voice: Voice, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let reached = lanes.iter().map(|lane| lane.moment.state.reached).max().unwrap_or(1);
    let t = voice.t(reached - 1);
    let [cheap, dear] = extremes(lanes, detour);
    if let Some(jump) = dear.moment.jump()
        && detour(dear) > detour(cheap)
    {
        let cause = match jump.cause {
            JumpCause::Mismatch => tr!(lang, "{t} fails.", "{t} 失配。"),
            JumpCause::Found => tr!(lang, "a match ends at {t}.", "在 {t} 处匹配成功。"),
        };
        let body = lang.join(&[&cause, &detours(voice, cheap, dear, jump)]);
        return Sentence::new(lang, Tone::Jump, ["They differ", "出现分歧"], body);
    }
    Sentence::new(lang, Tone::Neutral, ["Same place", "同一位置"], paid(voice, lanes, &t))
}

/// What `jump` costs the lane `dear`, and why `cheap` pays less.
fn detours(voice: Voice, cheap: &Lane, dear: &Lane, jump: Jump) -> String {
    let lang = voice.lang;
    let moves_back = jump.i < jump.from_i;
    let deed = if moves_back {
        let i = voice.pos(jump.i);
        tr!(lang, "moves i back to {i}", "把 i 回溯到 {i}")
    } else {
        let p = voice.p(jump.j);
        tr!(lang, "retries with {p}", "改用 {p} 再试")
    };
    let reason = if moves_back {
        gain_on_moving_back(lang, cheap.algorithm())
    } else {
        gain_on_retrying(lang, cheap.algorithm())
    };
    let slow = name(lang, dear);
    let fast = name(lang, cheap);
    let more = voice.comparisons(detour(dear));
    let fewer = grouped(detour(cheap));
    tr!(
        lang,
        "{slow} {deed}, and needs {more} more to get further. {fast} needs {fewer}: {reason}.",
        "{slow} {deed}，还需 {more}才能往下读；{fast} 还需 {fewer} 次，因为{reason}。"
    )
}

/// Why `cheap` pays less than a lane that moves i back. Naive never does pay less.
fn gain_on_moving_back(lang: Lang, cheap: Algorithm) -> &'static str {
    match cheap {
        Algorithm::Slide => {
            lang.pick("it skips alignments that must fail", "它跳过了必然失败的位置")
        }
        Algorithm::Naive
        | Algorithm::Kmp
        | Algorithm::Optimized
        | Algorithm::Dfa
        | Algorithm::Z => lang.pick("it does not read again what matched", "它不重读已匹配的字符"),
    }
}

/// Why `cheap` pays less than a lane that tries the same text symbol again.
fn gain_on_retrying(lang: Lang, cheap: Algorithm) -> &'static str {
    match cheap {
        Algorithm::Dfa => {
            lang.pick("its table knows where each symbol leads", "查表就知道每种字符的去向")
        }
        Algorithm::Naive
        | Algorithm::Kmp
        | Algorithm::Optimized
        | Algorithm::Z
        | Algorithm::Slide => {
            lang.pick("it skips retries that must fail", "它跳过了必然失败的重试")
        }
    }
}

/// What the lanes have paid to read as far as the symbol `t`.
fn paid(voice: Voice, lanes: &[Lane], t: &str) -> String {
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let slow = name(lang, dear);
    let fast = name(lang, cheap);
    let most = voice.comparisons(dear.comparisons());
    let fewest = grouped(cheap.comparisons());
    if lanes.iter().any(Lane::is_done) {
        let ended = lang.list(&names(lang, lanes, |lane| lane.is_done()));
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
    }
}

/// What finished lanes come to.
pub fn outcome(voice: Voice, lanes: &[Lane]) -> String {
    let near_miss = near_miss::remark(voice, lanes[0].run.machine());
    voice.lang.join(&[&costs(voice, lanes), &near_miss])
}

fn costs(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let fast = name(lang, cheap);
    let fewest = voice.comparisons(cheap.comparisons());
    let matches = voice.matches(cheap.moment.state.matches);
    if lanes.len() == 1 {
        let result =
            tr!(lang, "{fast} took {fewest} for {matches}.", "{fast} 用 {fewest}找到 {matches}。");
        return tidy(&result);
    }
    if cheap.comparisons() == dear.comparisons() {
        return tr!(
            lang,
            "on this input none gains anything: each makes the very same {fewest}, and finds {matches}.",
            "对这组输入，谁也不比谁省：都做了同样的 {fewest}，找到 {matches}。"
        );
    }
    let slow = name(lang, dear);
    let most = grouped(dear.comparisons());
    let saved = grouped(dear.comparisons() - cheap.comparisons());
    let result = tr!(
        lang,
        "each finds {matches}. {fast} takes {fewest}, {saved} fewer than the {most} of {slow}.",
        "各算法都找到 {matches}。{fast} 用了 {fewest}，比 {slow} 的 {most} 次少 {saved} 次。"
    );
    let idle = if optimized_ties_with_kmp(lanes) {
        lang.pick("Optimized next gains nothing over KMP here.", "这里 nextval 没有减少比较次数。")
    } else {
        ""
    };
    tidy(&lang.join(&[&result, idle]))
}

fn optimized_ties_with_kmp(lanes: &[Lane]) -> bool {
    let cost = |algorithm| {
        lanes.iter().find(|lane| lane.algorithm() == algorithm).map(|lane| lane.comparisons())
    };
    cost(Algorithm::Kmp).is_some() && cost(Algorithm::Kmp) == cost(Algorithm::Optimized)
}

/// A message with the spaces taken out that names have left between Chinese characters.
fn tidy(text: &str) -> String {
    // Chinese punctuation starts here, and the characters come later.
    let is_chinese = |c: char| c >= '\u{3000}';
    let mut tidied = String::new();
    for (at, c) in text.char_indices() {
        let is_needless =
            c == ' ' && text[..at].ends_with(is_chinese) && text[at + 1..].starts_with(is_chinese);
        if !is_needless {
            tidied.push(c);
        }
    }
    tidied
}
