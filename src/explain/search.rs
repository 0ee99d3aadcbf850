//! A sentence for each step of a search. Jumps have a file of their own.

use super::{Lang, Sentence, Tone, Voice, grouped, jump, labels, near_miss};
use crate::engine::{
    Algorithm, Ending, Event, Input, Jump, JumpCause, Run, Search, SearchMoment, State,
};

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
    let lang = voice.lang;
    let from = search.rules.from;
    let i = voice.pos(from);
    let j = voice.pos(0);
    let t = voice.t(from);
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
    let lang = voice.lang;
    let m = search.input.m();
    let kept = moment.state.kept;
    let t = voice.t(i);
    let p = voice.p(j);
    let symbol = voice.symbol(search.input.text(), i);
    let count = j + 1;
    let equal = if is_spelt_alike(&search.input, i, j) {
        tr!(
            lang,
            "{t} and {p} are both {symbol}, so i and j move on.",
            "{t} 和 {p} 都是 {symbol}，i、j 同时后移。"
        )
    } else {
        let wanted = voice.symbol(search.input.pattern(), j);
        tr!(
            lang,
            "{t} is {symbol} and {p} is {wanted}. Case is ignored, so i and j move on.",
            "{t} 是 {symbol}，{p} 是 {wanted}，忽略大小写后相等，i、j 同时后移。"
        )
    };
    let progress = if kept > 0 {
        tr!(
            lang,
            "That makes {count} of {m}, with {kept} kept from the last jump.",
            "已匹配 {count}/{m} 个字符，其中 {kept} 个是上次跳转时保留的。"
        )
    } else {
        tr!(lang, "That makes {count} of {m}.", "已匹配 {count}/{m} 个字符。")
    };
    let body = lang.join(&[&equal, &progress, &reread(voice, search, moment, i)]);
    Sentence::new(lang, Tone::Good, ["Match", "相等"], body)
}

/// Equal symbols are spelt differently only where case is ignored.
fn is_spelt_alike(input: &Input, i: usize, j: usize) -> bool {
    input.text().spelling(i) == input.pattern().spelling(j)
}

fn mismatched(voice: Voice, run: &Run, moment: &SearchMoment, i: usize, j: usize) -> Sentence {
    let lang = voice.lang;
    let search = run.machine();
    let text = search.input.text();
    let pattern = search.input.pattern();
    let t = voice.t(i);
    let p = voice.p(j);
    let read = voice.symbol(text, i);
    let wanted = voice.symbol(pattern, j);
    let unequal =
        tr!(lang, "{t} is {read} but {p} is {wanted}.", "{t} 是 {read}，而 {p} 是 {wanted}。");

    let more = if let Some(jump) = needless_retry(run, moment, i, j) {
        let failed = voice.p(jump.from_j);
        tr!(
            lang,
            "This had to fail: {failed}, which just failed here, is {wanted} too. Optimized next spares this comparison.",
            "这次失配是必然的：刚在这里失配的 {failed} 也是 {wanted}。nextval 会省掉这次比较。"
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

/// The jump that has led to comparing `T[i]` with `P[j]`, if optimized next would have gone past.
fn needless_retry(run: &Run, moment: &SearchMoment, i: usize, j: usize) -> Option<Jump> {
    let search = run.machine();
    let uses_plain_next = match search.algorithm {
        Algorithm::Kmp => true,
        Algorithm::Naive
        | Algorithm::Optimized
        | Algorithm::Dfa
        | Algorithm::Z
        | Algorithm::Slide => false,
    };
    let pattern = search.input.pattern();
    let jump = run.at(moment.step - 1)?.jump()?;
    let retries = jump.cause == JumpCause::Mismatch && jump.from_i == i;
    (uses_plain_next && retries && pattern[jump.from_j] == pattern[j]).then_some(jump)
}

fn reread(voice: Voice, search: &Search, moment: &SearchMoment, i: usize) -> String {
    let t = voice.t(i);
    // The others compare a symbol again only as a retry, which their jump has explained.
    let moves_back = match search.algorithm {
        Algorithm::Naive | Algorithm::Slide => true,
        Algorithm::Kmp | Algorithm::Optimized | Algorithm::Dfa | Algorithm::Z => false,
    };
    if moves_back && moment.rereads() {
        tr!(voice.lang, "{t} had been read before.", "{t} 之前已经读过。")
    } else {
        String::new()
    }
}

fn found(voice: Voice, search: &Search, moment: &SearchMoment, at: usize) -> Sentence {
    let lang = voice.lang;
    let input = &search.input;
    let m = input.m();
    let written = if (0..m).all(|j| is_spelt_alike(input, at + j, j)) {
        String::new()
    } else {
        let there = voice.quote(input.text(), at..at + m);
        tr!(lang, ", as {there}", "，写作 {there}")
    };
    let at = voice.pos(at);
    let pattern = voice.quote(input.pattern(), 0..m);
    let number = grouped(moment.state.matches as u64);
    let body = tr!(
        lang,
        "the whole pattern matches, so {pattern} occurs at position {at}{written}. This is match number {number}.",
        "模式串全部匹配，{pattern} 出现在主串的位置 {at}{written}。这是第 {number} 处匹配。"
    );
    Sentence::new(lang, Tone::Found, ["Found", "匹配成功"], body)
}

fn done(voice: Voice, run: &Run, moment: &SearchMoment) -> Sentence {
    let lang = voice.lang;
    let search = run.machine();
    let reason = ending(lang, search, &moment.state);
    let result = result(voice, run, moment);
    let body = lang.join(&[&reason, &result, &near_miss::remark(voice, search)]);
    Sentence::new(lang, Tone::Neutral, ["Done", "结束"], body)
}

fn ending(lang: Lang, search: &Search, state: &State) -> String {
    let m = search.input.m();
    let left = search.input.n() - state.offset();
    match search.ending(state) {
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
    }
}

fn result(voice: Voice, run: &Run, moment: &SearchMoment) -> String {
    let lang = voice.lang;
    let state = moment.state;
    let cost = voice.comparisons(state.comparisons);
    if state.matches == 0 {
        return tr!(lang, "No match, after {cost}.", "经过 {cost}，没有找到匹配。");
    }
    let matches = voice.matches(state.matches);
    let places = labels::positions(voice, run, moment);
    // A longer list ends in an ellipsis.
    let full_stop = if state.matches <= labels::LISTED { lang.pick(".", "。") } else { "" };
    tr!(
        lang,
        "{cost} found {matches}, at {places}{full_stop}",
        "经过 {cost}，找到 {matches}，位置是 {places}{full_stop}"
    )
}
