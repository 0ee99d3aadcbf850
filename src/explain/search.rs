//! A sentence for each step of a search. Jumps have a file of their own.

use super::{Sentence, Tone, Voice, grouped, jump, labels};
use crate::engine::{Algorithm, Ending, Event, JumpCause, NearMiss, Run, Search, SearchMoment};

pub fn narrate(voice: Voice, run: &Run, moment: &SearchMoment) -> Sentence {
    let search = run.machine();
    if let Some(jump) = moment.jump() {
        return jump::narrate(voice, search, jump);
    }
    match moment.event {
        None => start(voice, search),
        Some(Event::Match { i, j }) => matched(voice, search, moment, i, j),
        Some(Event::Mismatch { i, j }) => mismatched(voice, run, moment, i, j),
        Some(Event::Found { at }) => found(voice, search, moment, at),
        Some(Event::Jump { .. } | Event::Done) => done(voice, run, moment),
    }
}

fn start(voice: Voice, search: &Search) -> Sentence {
    let (lang, from) = (voice.lang, search.rules.from);
    let (i, j, t) = (voice.pos(from), voice.pos(0), voice.t(from));
    let body = if from < search.input.n() {
        tr!(
            lang,
            "the pattern lies under {t}; i = {i}, j = {j}.",
            "模式串与 {t} 对齐，i = {i}，j = {j}。"
        )
    } else {
        tr!(
            lang,
            "i = {i}, j = {j}, and there is no text to read.",
            "i = {i}，j = {j}，主串中没有可读的字符。"
        )
    };
    Sentence::new(lang, Tone::Neutral, ["Start", "开始"], body)
}

fn matched(voice: Voice, search: &Search, moment: &SearchMoment, i: usize, j: usize) -> Sentence {
    let (lang, m, kept) = (voice.lang, search.input.m(), moment.state.kept);
    let (t, p, symbol) = (voice.t(i), voice.p(j), voice.symbol(search.input.text(), i));
    let count = j + 1;
    let equal = tr!(
        lang,
        "{t} and {p} are both {symbol}, so i and j move on.",
        "{t} 和 {p} 都是 {symbol}，i、j 同时后移。"
    );
    let tally = if kept > 0 {
        tr!(
            lang,
            "That makes {count} of {m}, with {kept} kept from the last jump.",
            "已匹配 {count}/{m} 个字符，其中 {kept} 个是上次跳转时保留的。"
        )
    } else {
        tr!(lang, "That makes {count} of {m}.", "已匹配 {count}/{m} 个字符。")
    };
    let body = lang.join(&[&equal, &tally, &reread(voice, search, moment, i)]);
    Sentence::new(lang, Tone::Good, ["Match", "相等"], body)
}

fn mismatched(voice: Voice, run: &Run, moment: &SearchMoment, i: usize, j: usize) -> Sentence {
    let (lang, search) = (voice.lang, run.machine());
    let (text, pattern) = (search.input.text(), search.input.pattern());
    let (t, p, a, b) = (voice.t(i), voice.p(j), voice.symbol(text, i), voice.symbol(pattern, j));
    let unequal = tr!(lang, "{t} is {a} but {p} is {b}.", "{t} 是 {a}，而 {p} 是 {b}。");

    let last_jump = run.at(moment.step - 1).and_then(|previous| previous.jump());
    let repeat = last_jump.filter(|jump| {
        let retries = jump.cause == JumpCause::Mismatch && jump.from_i == i;
        search.algorithm == Algorithm::Kmp && retries && pattern[jump.from_j] == pattern[j]
    });
    let more = if let Some(jump) = repeat {
        let failed = voice.p(jump.from_j);
        tr!(
            lang,
            "This had to fail: {failed}, which just failed here, is {b} too. Optimized next spares this comparison.",
            "这次失配是必然的：刚在这里失配的 {failed} 也是 {b}。nextval 会省掉这次比较。"
        )
    } else if j == 0 {
        tr!(lang, "Nothing has matched at this position.", "这一趟还没有匹配任何字符。")
    } else {
        let so_far = voice.quote(pattern, 0..j);
        tr!(lang, "Before it, {so_far} matches.", "在它之前，{so_far} 已经匹配。")
    };
    let body = lang.join(&[&unequal, &more, &reread(voice, search, moment, i)]);
    Sentence::new(lang, Tone::Bad, ["Mismatch", "失配"], body)
}

fn reread(voice: Voice, search: &Search, moment: &SearchMoment, i: usize) -> String {
    let t = voice.t(i);
    if matches!(search.algorithm, Algorithm::Naive | Algorithm::Slide) && moment.rereads() {
        tr!(voice.lang, "{t} had been read before.", "{t} 之前已经读过。")
    } else {
        String::new()
    }
}

fn found(voice: Voice, search: &Search, moment: &SearchMoment, at: usize) -> Sentence {
    let (lang, input) = (voice.lang, &search.input);
    let (at, pattern) = (voice.pos(at), voice.quote(input.pattern(), 0..input.m()));
    let number = grouped(moment.state.matches as u64);
    let body = tr!(
        lang,
        "the whole pattern matches, so {pattern} occurs at position {at}. This is match number {number}.",
        "模式串全部匹配，{pattern} 出现在主串的位置 {at}。这是第 {number} 处匹配。"
    );
    Sentence::new(lang, Tone::Found, ["Found", "匹配成功"], body)
}

fn done(voice: Voice, run: &Run, moment: &SearchMoment) -> Sentence {
    let (lang, search, state) = (voice.lang, run.machine(), moment.state);
    let (m, left) = (search.input.m(), search.input.n() - state.offset());
    let reason = match search.ending(&state) {
        Some(Ending::FirstMatch) => {
            tr!(lang, "only the first match was wanted.", "只需要找首个匹配。")
        }
        Some(Ending::NoRoom) => tr!(
            lang,
            "the pattern no longer fits: it has length {m}, and the text from there only {left}.",
            "模式串长 {m}，而主串从这里起只剩 {left} 个字符，已经放不下。"
        ),
        Some(Ending::TextEnd) | None => {
            tr!(lang, "i has reached the end of the text.", "i 已越过主串末尾。")
        }
    };
    let (cost, matches) = (voice.comparisons(state.comparisons), voice.matches(state.matches));
    let places = labels::positions(voice, run, moment);
    let result = match state.matches {
        0 => tr!(lang, "No match, after {cost}.", "经过 {cost}，没有找到匹配。"),
        _ => tr!(
            lang,
            "{cost} found {matches}, at {places}",
            "经过 {cost}，找到 {matches}，位置是 {places}"
        ),
    };
    let full_stop =
        if (1..=labels::LISTED).contains(&state.matches) { lang.pick(".", "。") } else { "" };
    let nearly = match (state.matches == 0).then(|| search.near_miss()).flatten() {
        Some(NearMiss::Case) => {
            lang.pick("It would match if case were ignored.", "如果忽略大小写，就能匹配。")
        }
        Some(NearMiss::OuterSpaces) => lang.pick(
            "It would match without the spaces around it.",
            "如果去掉模式串两端的空白，就能匹配。",
        ),
        Some(NearMiss::Both) => lang.pick(
            "It would match but for case and the spaces around it.",
            "如果忽略大小写和两端的空白，就能匹配。",
        ),
        None => "",
    };
    let body = lang.join(&[&reason, &format!("{result}{full_stop}"), nearly]);
    Sentence::new(lang, Tone::Neutral, ["Done", "结束"], body)
}
