//! A sentence for each step of a search. Jumps have a file of their own.

use std::ops::RangeInclusive;

use super::{Lang, Sentence, Tone, Voice, grouped, jump, labels, near_miss, window};
use crate::engine::{
    Algorithm, Ending, Event, Find, Input, Jump, JumpCause, Machine, Run, Search, SearchMoment,
    State,
};

pub fn narrate(voice: Voice, run: &Run, moment: &SearchMoment) -> Sentence {
    let search = run.machine();
    if let Some(kind) = search.algorithm.window() {
        return window::narrate(voice, kind, run, moment);
    }
    if let Some(jump) = moment.jump() {
        return jump::narrate(voice, search, jump);
    }
    match moment.event {
        None => start(voice, search),
        Some(Event::Match { i, j }) => matched(voice, search, moment, i, j),
        Some(Event::Mismatch { i, j }) => mismatched(voice, run, moment, i, j),
        Some(Event::Found { at }) => found(voice, search, moment, at),
        Some(Event::Jump { .. } | Event::Hash { .. } | Event::Done) => done(voice, run, moment),
    }
}

fn start(voice: Voice, search: &Search) -> Sentence {
    let lang = voice.lang;
    let from = search.rules.from;
    let lead = ["Start", "开始"];
    let pattern = voice.quote(search.input.pattern(), 0..search.input.m());
    if from >= search.input.n() {
        let body = tr!(
            lang,
            "there is no text to read, so {pattern} cannot be found.",
            "主串中没有可读的字符，所以找不到 {pattern}。"
        );
        return Sentence::new(lang, Tone::Neutral, lead, body);
    }
    let t = voice.t(from);
    let p = voice.p(0);
    let body = tr!(
        lang,
        "where does the pattern {pattern} occur in the text? It lies under the text, and they are compared a pair at a time, first {t} with {p}.",
        "模式串 {pattern} 出现在主串的什么位置？把它放在主串下面，逐个字符比较，先比 {t} 和 {p}。"
    );
    let pointers =
        lang.pick("i points into the text, and j into the pattern.", "i 指向主串，j 指向模式串。");
    Sentence::new(lang, Tone::Neutral, lead, body).remarking(lang, pointers)
}

fn matched(voice: Voice, search: &Search, moment: &SearchMoment, i: usize, j: usize) -> Sentence {
    let lang = voice.lang;
    let m = search.input.m();
    let kept = moment.state.kept;
    let count = j + 1;
    let equal = equal_pair(voice, search, i, j);
    let progress = if count == m {
        lang.pick(
            "That was the pattern's last symbol, so all of it fits here.",
            "这是模式串的最后一个字符，整个模式串在这里都对上了。",
        )
        .to_owned()
    } else if i + 1 == search.input.n() {
        tr!(
            lang,
            "That makes {count} of the pattern's {m}, but the text ends here.",
            "已匹配 {count}/{m} 个字符，但主串到此为止。"
        )
    } else {
        tr!(
            lang,
            "That makes {count} of the pattern's {m}, so i and j move on to the next pair.",
            "已匹配 {count}/{m} 个字符，i、j 各前进一位，比较下一对。"
        )
    };
    let mut sentence =
        Sentence::new(lang, Tone::Good, ["Match", "相等"], lang.join(&[&equal, &progress]));
    if search.algorithm == Algorithm::Dfa {
        let from = voice.pos(j);
        let to = voice.pos(j + 1);
        let row = voice.symbol(search.input.pattern(), j);
        let lookup = format!("dfa[{row}][{from}] = {to}");
        sentence = sentence.remarking(
            lang,
            &tr!(
                lang,
                "The table, too, gives the new j: {lookup}.",
                "新的 j 也可以查表得到：{lookup}。"
            ),
        );
    }
    if kept > 0 {
        let border = voice.quote(search.input.pattern(), 0..kept);
        sentence = sentence.remarking(
            lang,
            &tr!(lang, "The last slide kept {border} matched.", "{border} 是上次右移时保留的。"),
        );
    }
    sentence.remarking(lang, &reread(voice, search, moment, i))
}

pub(super) fn equal_pair(voice: Voice, search: &Search, i: usize, j: usize) -> String {
    let lang = voice.lang;
    let t = voice.t(i);
    let p = voice.p(j);
    let symbol = voice.symbol(search.input.text(), i);
    if is_spelt_alike(&search.input, i, j) {
        return tr!(lang, "{t} and {p} are both {symbol}.", "{t} 和 {p} 都是 {symbol}。");
    }
    let wanted = voice.symbol(search.input.pattern(), j);
    tr!(
        lang,
        "{t} is {symbol} and {p} is {wanted}, and case is ignored.",
        "{t} 是 {symbol}，{p} 是 {wanted}，忽略大小写后相等。"
    )
}

pub(super) fn unequal_pair(voice: Voice, search: &Search, i: usize, j: usize) -> String {
    let t = voice.t(i);
    let p = voice.p(j);
    let read = voice.symbol(search.input.text(), i);
    let wanted = voice.symbol(search.input.pattern(), j);
    tr!(
        voice.lang,
        "{t} is {read} but {p} is {wanted}, so the pattern fails here.",
        "{t} 是 {read}，而 {p} 是 {wanted}，这一趟匹配失败。"
    )
}

/// Equal symbols are spelt differently only where case is ignored.
fn is_spelt_alike(input: &Input, i: usize, j: usize) -> bool {
    input.text().spelling(i) == input.pattern().spelling(j)
}

fn mismatched(voice: Voice, run: &Run, moment: &SearchMoment, i: usize, j: usize) -> Sentence {
    let lang = voice.lang;
    let search = run.machine();
    let p = voice.p(j);
    let wanted = voice.symbol(search.input.pattern(), j);
    let unequal = unequal_pair(voice, search, i, j);
    let jump = search.replay(*moment).next().and_then(|next| next.jump());
    let plan = jump.map_or(String::new(), |jump| jump::announce(voice, search, jump));
    let sentence =
        Sentence::new(lang, Tone::Bad, ["Mismatch", "失配"], lang.join(&[&unequal, &plan]))
            .remarking(lang, &jump.map_or(String::new(), |it| jump::entry_aside(voice, search, it)))
            .remarking(lang, overhang(lang, search, i - j));
    let Some(earlier) = needless_retry(run, moment, i, j) else {
        let skipping = jump.filter(|jump| jump.shift > 1 && jump.j == 0);
        let reason = skipping.map_or(String::new(), |jump| why_so_far(voice, search, jump));
        let sentence = sentence.remarking(lang, &reason);
        return sentence.remarking(lang, &reread(voice, search, moment, i));
    };
    let failed = voice.p(earlier.from_j);
    let doomed = tr!(
        lang,
        "{p} was bound to fail: {failed}, which failed here before it, is {wanted} too.",
        "{p} 失配是必然的：先前在这里失配的 {failed} 也是 {wanted}。"
    );
    let cure = lang.pick("Optimized KMP skips such a retry.", "优化 KMP 会跳过这样的比较。");
    sentence.remarking(lang, &doomed).remarking(lang, cure)
}

/// Why `jump`, which keeps nothing, is no shorter.
fn why_so_far(voice: Voice, search: &Search, jump: Jump) -> String {
    let lang = voice.lang;
    let pattern = search.input.pattern();
    let matched = voice.quote(pattern, 0..jump.from_j);
    let wanted = voice.symbol(pattern, jump.from_j);
    let found = voice.symbol(search.input.text(), jump.from_i);
    let read = voice.quote(search.input.text(), jump.old_offset()..jump.from_i + 1);
    match search.algorithm {
        Algorithm::Dfa if search.input.symbol_row(jump.from_i).is_none() => {
            tr!(
                lang,
                "P has no {found}, so no match can cover it.",
                "P 中没有 {found}，任何匹配都不可能包含它。"
            )
        }
        Algorithm::Dfa => tr!(
            lang,
            "No end of {read} is a start of P.",
            "刚读过的 {read}，哪一段结尾都不是 P 的开头。"
        ),
        _ if jump.shift + pattern.tables().border(jump.from_j) == jump.from_j => tr!(
            lang,
            "Any shorter slide clashes with the matched {matched}.",
            "少移都对不上已匹配的 {matched}。"
        ),
        _ if pattern.tables().border(jump.from_j) + 1 == jump.from_j => tr!(
            lang,
            "Any shorter slide only tries another {wanted} here.",
            "少移都只是又拿 {wanted} 来比。"
        ),
        _ => tr!(
            lang,
            "A shorter slide clashes with {matched}, or tries another {wanted} here.",
            "少移不是对不上 {matched}，就是又拿 {wanted} 来比。"
        ),
    }
}

/// Why the pattern is tried at `offset`, if it has no room there.
fn overhang(lang: Lang, search: &Search, offset: usize) -> &'static str {
    if offset + search.input.m() <= search.input.n() {
        return "";
    }
    lang.pick(
        "P sticks out of T, but this search stops only at T's end.",
        "P 已伸出主串，但这里要读完主串才停。",
    )
}

/// The jump that has led to comparing `T[i]` with `P[j]`, if optimized next would have gone past.
fn needless_retry(run: &Run, moment: &SearchMoment, i: usize, j: usize) -> Option<Jump> {
    let search = run.machine();
    let uses_plain_next = search.algorithm == Algorithm::Kmp;
    let pattern = search.input.pattern();
    let jump = run.at(moment.step - 1)?.jump()?;
    let retries = jump.cause == JumpCause::Mismatch && jump.from_i == i;
    (uses_plain_next && retries && pattern[jump.from_j] == pattern[j]).then_some(jump)
}

fn reread(voice: Voice, search: &Search, moment: &SearchMoment, i: usize) -> String {
    let t = voice.t(i);
    // The others compare a symbol again only as a retry, which their jump has explained.
    let moves_back = search.algorithm.moves_back();
    if moves_back && moment.rereads() {
        tr!(voice.lang, "{t} was read in an earlier pass.", "{t} 在前面某一趟已经读过。")
    } else {
        String::new()
    }
}

pub(super) fn found(voice: Voice, search: &Search, moment: &SearchMoment, at: usize) -> Sentence {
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
    let sentence = Sentence::new(lang, Tone::Found, ["Found", "匹配成功"], body);
    if search.algorithm != Algorithm::Dfa || search.rules.find != Find::All {
        return sentence;
    }
    let restart = voice.pos(input.pattern().tables().after_match());
    let term = tr!(
        lang,
        "Next, j will be {restart}, which the code calls restart: it keeps any end of the match that also starts P.",
        "接着 j 将取 {restart}，即代码中的 restart：这处匹配的结尾若也是 P 的开头，就保留下来。"
    );
    sentence.remarking(lang, &term)
}

pub(super) fn done(voice: Voice, run: &Run, moment: &SearchMoment) -> Sentence {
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
        Some(Ending::NoRoom) if left == 0 => {
            tr!(
                lang,
                "the pattern has slid past the end of the text.",
                "模式串已经移过了主串末尾。"
            )
        }
        Some(Ending::NoRoom) => tr!(
            lang,
            "the pattern no longer fits: it has length {m}, with only {left} of the text left.",
            "模式串长 {m}，而主串从这里起只剩 {left} 个字符，已经放不下。"
        ),
        Some(Ending::TextEnd) if state.j > 0 => {
            tr!(
                lang,
                "the text has run out in the middle of the pattern.",
                "模式串只匹配了一部分，主串就读完了。"
            )
        }
        Some(Ending::TextEnd) | None => {
            tr!(lang, "i and P are past the end of the text.", "i 和模式串都已越过主串末尾。")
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
    let full_stop =
        if !places.ends_with(voice.glyphs().ellipsis) { lang.pick(".", "。") } else { "" };
    tr!(
        lang,
        "{cost} found {matches}, at {places}{full_stop}",
        "经过 {cost}，找到 {matches}，位置是 {places}{full_stop}"
    )
}

/// Several passes at once, in each of which the pattern's first symbol failed, at `positions`.
pub fn failures(voice: Voice, search: &Search, positions: RangeInclusive<usize>) -> Sentence {
    let first = voice.symbol(search.input.pattern(), 0);
    let from = voice.t(*positions.start());
    let to = voice.t(*positions.end());
    let count = positions.count();
    let body = tr!(
        voice.lang,
        "the pattern starts with {first}, and no symbol from {from} to {to} is that. So {count} passes fail at once, and each time it slides 1.",
        "模式串以 {first} 开头，而 {from} 到 {to} 都不是它。所以这 {count} 趟都在首字符失配，每次右移 1 位。"
    );
    Sentence::new(voice.lang, Tone::Jump, ["Move on", "连续右移"], body)
}
