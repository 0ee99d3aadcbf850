//! Words for the making of the DFA.

use super::{DONE, Narrator, START};
use crate::engine::construction::automaton::Event;
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone};

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let pattern = narrator.pattern;
    let first = voice.pos(0);
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "state j means that all before P[j] has matched. Its column says which state each symbol leads to.",
                "状态 j 表示 P[j] 之前的字符都已匹配。第 j 列给出读入每种字符后到达的状态。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Clear => {
            let body = tr!(
                lang,
                "in state {first} nothing has matched, so a wrong symbol leads to {first} again.",
                "状态 {first} 还没有匹配任何字符，读错字符就留在 {first}。"
            );
            narrator.say(Tone::Jump, ["Clear", "初始化"], body)
        }
        Event::Copy { j, restart } => {
            narrator.say(Tone::Jump, ["Copy", "复制"], copy(narrator, j, restart))
        }
        Event::Set { j, .. } => {
            narrator.say(Tone::Good, ["Match edge", "匹配边"], match_edge(narrator, j))
        }
        Event::Advance { j, from, restart } => narrator.say(
            Tone::Found,
            ["Restart state", "重启状态"],
            advance(narrator, j, from, restart),
        ),
        Event::Done => {
            let last = voice.pos(pattern.len());
            let body = tr!(
                lang,
                "reaching state {last} means a match. The table has an answer for every symbol, so the search reads each one once.",
                "到达状态 {last} 就是匹配成功。表对每种字符都有答案，所以查找时每个字符只读一次。"
            );
            narrator.say(Tone::Neutral, DONE, body)
        }
    }
}

fn copy(narrator: Narrator, j: usize, restart: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let pattern = narrator.pattern;
    let state = voice.pos(j);
    let restart = voice.pos(restart);
    let rest = voice.quote(pattern, 1..j);
    let left = match j {
        1 => tr!(lang, "nothing matched is left", "是空串，不读任何字符"),
        _ => tr!(lang, "{rest} is left", "是 {rest}，把它从头读一遍"),
    };
    tr!(
        lang,
        "column {state} starts as a copy of column {restart}. Once the pattern slides, {left}, and that leads to the restart state {restart}.",
        "把第 {restart} 列复制到第 {state} 列。已匹配的部分去掉首字符后{left}，就到达重启状态 {restart}。"
    )
}

fn match_edge(narrator: Narrator, j: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let pattern = narrator.pattern;
    let symbol = voice.symbol(pattern, j);
    let from = voice.pos(j);
    let to = voice.pos(j + 1);
    tr!(
        lang,
        "dfa[{symbol}][{from}] = {to}. In state {from} the pattern goes on with {symbol}, so that one symbol leads forward.",
        "dfa[{symbol}][{from}] = {to}。状态 {from} 等待的正是 {symbol}，只有它能让状态前进。"
    )
}

fn advance(narrator: Narrator, j: usize, from: usize, restart: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let pattern = narrator.pattern;
    let symbol = voice.symbol(pattern, j);
    let from = voice.pos(from);
    let to = voice.pos(restart);
    let rest = voice.quote(pattern, 1..j + 1);
    tr!(
        lang,
        "restart = dfa[{symbol}][{from}] = {to}. It reads the pattern without its first symbol, and has now read {rest}.",
        "restart = dfa[{symbol}][{from}] = {to}。它读的是去掉首字符的模式串，现在已读完 {rest}。"
    )
}

pub(super) fn code(notation: Notation, m: usize, event: Event) -> Listing {
    let base = notation.base();
    let second = base + 1;
    let last = notation.last_index();
    let after = notation.past_last_index();
    Listing::of([
        (format!("dfa[*][{base}] = {base}; restart = {base}"), event == Event::Clear),
        (format!("dfa[P[{base}]][{base}] = {second}"), matches!(event, Event::Set { j: 0, .. })),
        (format!("for j from {second} to {last}:"), false),
        (
            "  dfa[*][j] = dfa[*][restart]".to_owned(),
            matches!(event, Event::Copy { j, .. } if j < m),
        ),
        ("  dfa[P[j]][j] = j + 1".to_owned(), matches!(event, Event::Set { j: 1.., .. })),
        ("  restart = dfa[P[j]][restart]".to_owned(), matches!(event, Event::Advance { .. })),
        (
            format!("dfa[*][{after}] = dfa[*][restart]"),
            matches!(event, Event::Copy { j, .. } if j == m),
        ),
    ])
}
