//! Words for the table as it is made on paper.

use super::{DONE, FILL, Narrator, START};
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
                "for each prefix of the pattern, list as on paper its proper prefixes and suffixes, and take the longest that is in both lists.",
                "像在纸上那样：对模式串的每个前缀，列出它的真前缀和真后缀，取两边都有的最长一个。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::List { len } => narrator.say(Tone::Neutral, ["List", "列举"], list(narrator, len)),
        Event::Mark { len } => mark(narrator, len),
        Event::Fill { len, longest } => {
            narrator.say(Tone::Found, FILL, fill(narrator, len, longest))
        }
        Event::Shift => {
            let shift = lang.pick(
                "a mismatch at P[j] needs the border of what is before P[j]. So move pi right, and put -1 in front.",
                "P[j] 失配时要看它之前那一段，所以把部分匹配表 pi 整体右移一格，开头补 -1。",
            );
            let add =
                lang.pick("Then add 1, since j counts from 1.", "下标从 1 起，所以每项再加 1。");
            narrator.say(
                Tone::Jump,
                ["Shift", "右移"],
                lang.join(&[shift, voice.notation.by_base("", add)]),
            )
        }
        Event::Done => {
            let body = tr!(
                lang,
                "pi, the partial match table, and next hold the same borders. Self-matching finds them in at most 2m comparisons, without any list.",
                "部分匹配表 pi 和 next 记录的是同样的前后缀。改用自我匹配，不必列举，至多 2m 次比较就能求出。"
            );
            narrator.say(Tone::Neutral, DONE, body)
        }
    }
}

fn list(narrator: Narrator, len: usize) -> String {
    let lang = narrator.voice.lang;
    let whole = narrator.prefix(len);
    let count = len - 1;
    match len {
        1 => tr!(
            lang,
            "{whole} is a single symbol, and a string does not count as its own proper prefix or suffix.",
            "{whole} 只有一个字符，而字符串本身不算它的真前缀或真后缀。"
        ),
        _ => tr!(
            lang,
            "the proper prefixes of {whole} leave out its last symbol, and the proper suffixes its first. Each list has {count}.",
            "{whole} 的真前缀不含最后一个字符，真后缀不含第一个字符，各有 {count} 个。"
        ),
    }
}

fn mark(narrator: Narrator, len: usize) -> Sentence {
    let lang = narrator.voice.lang;
    let lengths: Vec<_> = common(narrator.pattern, len).collect();
    let count = lengths.len();
    let body = match count {
        0 => tr!(lang, "the two lists have nothing in common.", "两边没有相同的。"),
        1..=LISTED_STRINGS => {
            let shortest_first: Vec<_> =
                lengths.iter().rev().map(|&k| narrator.prefix(k)).collect();
            let names = lang.list(&shortest_first);
            tr!(lang, "both lists have {names}.", "两边都有 {names}。")
        }
        _ => tr!(lang, "{count} strings are in both lists.", "两边相同的共有 {count} 个。"),
    };
    let tone = if count == 0 { Tone::Bad } else { Tone::Good };
    narrator.say(tone, ["Compare", "对照"], body)
}

fn fill(narrator: Narrator, len: usize, longest: usize) -> String {
    let lang = narrator.voice.lang;
    let entry = narrator.entry(TableName::Pi, len - 1);
    let whole = narrator.prefix(len);
    let border = narrator.prefix(longest);
    match longest {
        0 => tr!(
            lang,
            "{entry}, since no proper prefix of {whole} is also its suffix.",
            "{entry}，因为 {whole} 没有相等的前后缀。"
        ),
        _ => tr!(
            lang,
            "{entry}, the length of {border}: the longest border of {whole}.",
            "{entry}，即 {whole} 的最长相等前后缀 {border} 的长度。"
        ),
    }
}

pub(super) fn code(voice: Voice, event: Event) -> Listing {
    let line = |en: &str, zh: &str, current| (voice.lang.pick(en, zh).to_owned(), current);
    let lists = matches!(event, Event::List { .. });
    let shifts = event == Event::Shift;
    let mut lines = vec![
        line("for each prefix S, ending at P[j]:", "对以 P[j] 结尾的每个前缀 S：", false),
        line("  list the proper prefixes of S", "  列出 S 的真前缀", lists),
        line("  list the proper suffixes of S", "  列出 S 的真后缀", lists),
        line("  mark those in both lists", "  标出两边都有的", matches!(event, Event::Mark { .. })),
        line(
            "  pi[j] = longest length, or 0",
            "  pi[j] = 最长者的长度，没有则为 0",
            matches!(event, Event::Fill { .. }),
        ),
        line("next = -1, followed by pi", "next = pi 右移一格，开头补 -1", shifts),
    ];
    if voice.notation.base() == 1 {
        lines.push(line("add 1 to every entry of next", "next 的每一项加 1", shifts));
    }
    Listing::of(lines)
}
