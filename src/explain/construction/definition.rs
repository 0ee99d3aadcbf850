//! Words for the table as it is made on paper.

use super::{Narrator, START, Use, entry};
use crate::engine::TableName;
use crate::engine::construction::definition::{Event, common};
use crate::explain::code::Listing;
use crate::explain::{Sentence, Tone, Voice};

/// At most this many of the strings that are in both lists are quoted.
const LISTED_STRINGS: usize = 4;

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "if what a search has matched ends as it starts, that end can be kept at a mismatch. So for each part that may match, list its starts and ends as on paper.",
                "已匹配的部分若首尾有相同的一段，失配时就能保留。下面像在纸上那样，逐段列出所有的开头和结尾。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::List { len } => narrator.say(Tone::Neutral, ["List", "列举"], list(narrator, len)),
        Event::Mark { len } => mark(narrator, len),
        Event::Fill { len, .. } => entry::fill(narrator, TableName::Pi, len),
        Event::Shift => shift(narrator),
        Event::Done => entry::done(narrator, voice.notation.next_table()),
    }
}

fn list(narrator: Narrator, len: usize) -> String {
    let lang = narrator.voice.lang;
    let whole = narrator.prefix(len);
    match len {
        1 => tr!(
            lang,
            "say a search has matched just {whole}. A slide could keep a shorter start (prefix) that is also an end (suffix), but one symbol has none to list.",
            "假设查找时只有 {whole} 已匹配。若有更短的开头（真前缀）与结尾（真后缀）相同，右移时就能保留；但它只有一个字符，列不出来。"
        ),
        _ => tr!(
            lang,
            "say a search has matched {whole}. If an end equals a start, P can slide that start under that end. So list the shorter starts (prefixes) and ends (suffixes).",
            "假设查找时 {whole} 已匹配。若某个结尾与开头相同，就能把开头直接移到那个结尾处。所以列出各个更短的开头（真前缀）和结尾（真后缀）。"
        ),
    }
}

fn mark(narrator: Narrator, len: usize) -> Sentence {
    let lang = narrator.voice.lang;
    let whole = narrator.prefix(len);
    let lengths: Vec<_> = common(narrator.pattern, len).collect();
    let count = lengths.len();
    let found = match count {
        0 if len == 1 => tr!(
            lang,
            "a slide keeps only an end (suffix) that equals a shorter start (prefix). {whole} is one symbol, and has neither.",
            "右移时，只有与开头（真前缀）相同的结尾（真后缀）才能保留。{whole} 只有一个字符，两样都没有。"
        ),
        0 => tr!(
            lang,
            "no shorter start (prefix) of {whole} equals the end (suffix) of the same length.",
            "{whole} 的每个开头（真前缀）都与等长的结尾（真后缀）不同。"
        ),
        1..=LISTED_STRINGS => {
            let shortest_first: Vec<_> =
                lengths.iter().rev().map(|&k| narrator.prefix(k)).collect();
            let names = lang.list(&shortest_first);
            tr!(
                lang,
                "{whole} has {names} both as a start (prefix) and as an end (suffix).",
                "在 {whole} 中，{names} 既是开头（真前缀），又是结尾（真后缀）。"
            )
        }
        _ => tr!(
            lang,
            "{whole} has {count} starts (prefixes) that are also ends (suffixes).",
            "{whole} 有 {count} 个开头（真前缀）同时也是结尾（真后缀）。"
        ),
    };
    let (tone, result) = match count {
        0 => (
            Tone::Bad,
            tr!(
                lang,
                "So if a search has matched {whole}, a slide keeps none of it.",
                "所以查找时若已匹配 {whole}，右移后没有可保留的部分。"
            ),
        ),
        _ => (
            Tone::Good,
            tr!(
                lang,
                "A search that has matched {whole} can slide such a start under that end, and keep it.",
                "查找时若已匹配 {whole}，把这样的开头移到结尾处，就不必重新比较。"
            ),
        ),
    };
    narrator.say(tone, ["Compare", "对照"], lang.join(&[&found, &result]))
}

fn shift(narrator: Narrator) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let Use { matched, kept } = Use::example(narrator.pattern, TableName::Pi);
    let plus = voice.notation.by_base("", " + 1");
    let moved = format!("next[{}] = pi[{}]{plus}", voice.pos(matched), voice.pos(matched - 1));
    let j = voice.pos(matched);
    let front = voice.notation.sentinel();
    let whole = narrator.prefix(matched);
    let (last, end) = (voice.p(matched - 1), narrator.prefix(kept));
    let keeps = match kept {
        0 => tr!(lang, "keeps nothing", "不保留字符"),
        _ => tr!(lang, "keeps its end {end}", "保留结尾的 {end}"),
    };
    let body = tr!(
        lang,
        "once {whole} has matched, up to {last}, a slide {keeps}. By then j is {j}, so next has it there: {moved}. So all of pi moves right.",
        "{whole} 匹配到 {last} 之后，右移时{keeps}。这时 j 已是 {j}，next 就把它记在这一位：{moved}。所以整行 pi 都向右错开一格。"
    );
    let first = tr!(
        lang,
        "The first entry, {front}, means: go to the next text symbol.",
        "开头补 {front}，表示改看主串的下一个字符。"
    );
    let add =
        lang.pick("Each entry gains 1, since j counts from 1.", "每项加 1，因为下标从 1 起。");
    narrator
        .say(Tone::Jump, ["Table next", "得到 next 表"], body)
        .remarking(lang, voice.notation.by_base("", add))
        .remarking(lang, &first)
}

pub(super) fn code(voice: Voice, event: Event) -> Listing {
    let line = |en: &str, zh: &str, current| (voice.lang.pick(en, zh).to_owned(), current);
    let lists = matches!(event, Event::List { .. });
    let shifts = event == Event::Shift;
    let mut lines = vec![
        line("for each j, take P up to P[j]:", "对每个 j，取开头到 P[j] 这一段：", false),
        line("  list its shorter prefixes", "  列出它的真前缀", lists),
        line("  list its shorter suffixes", "  列出它的真后缀", lists),
        line("  mark those in both lists", "  标出两边都有的", matches!(event, Event::Mark { .. })),
        line(
            "  pi[j] = longest length, or 0",
            "  pi[j] = 最长者的长度，没有则为 0",
            matches!(event, Event::Fill { .. }),
        ),
        line("next = -1, followed by pi", "next = pi 向右错一格，开头补 -1", shifts),
    ];
    if voice.notation.base() == 1 {
        lines.push(line("add 1 to every entry of next", "next 的每一项加 1", shifts));
    }
    Listing::of(lines)
}
