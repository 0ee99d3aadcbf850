//! Words for the period of the pattern.

use super::{Narrator, START};
use crate::engine::Pattern;
use crate::engine::construction::period::Event;
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone, Voice};

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let m = pattern.len();
    let whole = narrator.prefix(m);
    let length = pattern.tables().after_match();
    let border = narrator.prefix(length);
    let period = pattern.tables().period();
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "is {whole} one shorter block, written several times? KMP's table tells: its last entry says how much of the pattern both starts and ends it.",
                "{whole} 是不是由更短的一段（循环节）重复而成？看 KMP 表的最后一项就知道，它记着首尾相同的部分有多长。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Border => {
            let body = match length {
                0 => tr!(
                    lang,
                    "no shorter start of {whole} is also its end, so its longest border has length {length}.",
                    "{whole} 的首尾没有相同的一段，最长相等前后缀的长度是 {length}。"
                ),
                _ => tr!(
                    lang,
                    "{whole} starts and ends with {border} and nothing longer but itself, so its longest border has length {length}.",
                    "{whole} 的首尾都是 {border}，除整段外没有更长的，最长相等前后缀的长度是 {length}。"
                ),
            };
            narrator.say(Tone::Good, ["Border", "相等前后缀"], body)
        }
        Event::Slide => {
            let body = match length {
                0 => tr!(
                    lang,
                    "with no start that is also its end, a copy clashes with the pattern at every slide under {period}. So that is its period.",
                    "首尾没有相同的一段，副本右移不到 {period} 位就必有字符对不上，所以最小周期就是它的全长。"
                ),
                _ => tr!(
                    lang,
                    "a copy that slides {m} - {length} = {period} lays its start {border} under that end, so all that overlaps is equal. This least such slide is the period.",
                    "副本右移 {m} - {length} = {period} 位，开头的 {border} 正好对准结尾，重叠部分完全相同。这个最小的位移就是最小周期。"
                ),
            };
            narrator.say(Tone::Jump, ["Slide", "右移"], body)
        }
        Event::Done => narrator.say(Tone::Found, ["Result", "结论"], summary(voice, pattern)),
    }
}

/// The period, and whether the pattern is a repetition. It follows a colon.
pub fn summary(voice: Voice, pattern: &Pattern) -> String {
    let lang = voice.lang;
    let m = pattern.len();
    let length = pattern.tables().after_match();
    let period = pattern.tables().period();
    let block = voice.quote(pattern, 0..period);
    let times = m / period;
    let found = tr!(
        lang,
        "the period is the length minus the longest border, {m} - {length} = {period}.",
        "最小周期等于串长减去最长相等前后缀的长度，{m} - {length} = {period}。"
    );
    let verdict = if times == 1 && period == m {
        tr!(
            lang,
            "That is all of P, so P is no repetition.",
            "这就是 P 的全长，所以 P 没有更短的循环节。"
        )
    } else if m.is_multiple_of(period) {
        tr!(
            lang,
            "It divides {m}, so P is {block} written {times} times.",
            "它能整除 {m}，所以 P 由循环节 {block} 重复 {times} 次而成。"
        )
    } else {
        tr!(
            lang,
            "It does not divide {m}: the last {block} is cut short, so P is no repetition.",
            "它不能整除 {m}，最后一段 {block} 不完整，所以 P 不是由循环节重复而成。"
        )
    };
    lang.join(&[&found, &verdict])
}

pub(super) fn code(notation: Notation, event: Event) -> Listing {
    let border = match notation {
        Notation::Next => "next[m]",
        Notation::Next1 => "next[m+1] - 1",
        Notation::Pi => "pi[m-1]",
        Notation::Pi1 => "pi[m]",
    };
    Listing::of([
        (format!("border = {border}"), event == Event::Border),
        ("period = m - border".to_owned(), event == Event::Slide),
        ("if m mod period == 0:".to_owned(), event == Event::Done),
        ("  blocks = m / period".to_owned(), false),
        ("else: blocks = 1".to_owned(), false),
    ])
}
