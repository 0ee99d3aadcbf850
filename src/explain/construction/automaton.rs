//! Words for the making of the DFA.

use super::{DONE, Narrator, START};
use crate::engine::Pattern;
use crate::engine::construction::automaton::Event;
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone};

/// One entry of the DFA.
#[derive(Clone, Copy)]
pub struct Transition {
    pub row: usize,
    pub from: usize,
    pub to: usize,
}

impl Transition {
    /// What shows the finished table best: the wrong symbol that keeps most, before a whole match
    /// if there is one.
    pub fn example(pattern: &Pattern) -> Self {
        let dfa = &pattern.tables().dfa;
        let column = |from| {
            (0..dfa.rows()).map(move |row| Self { row, from, to: dfa.target(Some(row), from) })
        };
        let back = (1..=pattern.len()).flat_map(column).filter(|it| (1..=it.from).contains(&it.to));
        let best = back.max_by_key(|it| (it.from < pattern.len(), it.to));
        best.expect("the first symbol leads back from the last state")
    }
}

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let lang = narrator.voice.lang;
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "a state says how much of the pattern a search has matched. The table will have a column for each state, with the new state for each text symbol.",
                "状态表示查找时模式串已匹配到哪里。表中每个状态占一列，给出读入各种主串字符后的新状态。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Clear => narrator.say(Tone::Jump, ["First column", "首列"], clear(narrator)),
        Event::Copy { j, restart } => copy(narrator, j, restart),
        Event::Set { j, .. } => forward(narrator, j),
        Event::Advance { j, from, restart } => advance(narrator, j, from, restart),
        Event::Done => done(narrator),
    }
}

/// What `state` means, as a sentence.
fn meaning(narrator: Narrator, state: usize) -> String {
    let lang = narrator.voice.lang;
    let number = narrator.voice.pos(state);
    let matched = narrator.prefix(state);
    match state {
        0 => tr!(
            lang,
            "state {number} means that nothing has matched yet.",
            "状态 {number} 表示还没有匹配任何字符。"
        ),
        _ => tr!(
            lang,
            "state {number} means {matched} has matched.",
            "状态 {number} 表示已匹配 {matched}。"
        ),
    }
}

/// `dfa["a"][2] = 3`, for the symbol `P[j]`.
fn entry(narrator: Narrator, j: usize, from: usize, to: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    format!("dfa[{}][{}] = {}", voice.symbol(pattern, j), voice.pos(from), voice.pos(to))
}

fn clear(narrator: Narrator) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let first = voice.pos(0);
    let symbol = voice.symbol(narrator.pattern, 0);
    let stays = tr!(
        lang,
        "Any text symbol but {symbol} leaves it so. The column is filled with {first} first, and that one entry is set next.",
        "只要读到的不是 {symbol}，状态就不变。所以先把整列填成 {first}，下一步再改那一项。"
    );
    lang.join(&[&meaning(narrator, 0), &stays])
}

fn copy(narrator: Narrator, j: usize, restart: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let is_last = j == narrator.pattern.len();
    let when = if is_last {
        lang.pick("To search on", "继续查找时")
    } else {
        lang.pick("At a mismatch", "失配时")
    };
    let state = voice.pos(j);
    let source = voice.pos(restart);
    let kept = narrator.prefix(restart);
    let reason = match restart {
        0 => tr!(
            lang,
            "{when}, none of it can be kept, as no shorter end starts P.",
            "其中没有更短的结尾与 P 的开头相同，{when}只能从头再来。"
        ),
        _ => tr!(
            lang,
            "{when}, at most its end {kept} is kept, which also starts P.",
            "{when}最多保留结尾的 {kept}，因为这也是 P 的开头。"
        ),
    };
    let copied = tr!(
        lang,
        "That is state {source}, so column {state} copies its column.",
        "这相当于状态 {source}，所以把那一列复制到第 {state} 列。"
    );
    let term = lang.pick(
        "The state copied is called the restart state.",
        "被复制的状态叫作重启状态（restart）。",
    );
    let pending = lang.pick(
        "The entry for the symbol that does match is set next.",
        "能继续匹配的那个字符，下一步再改。",
    );
    narrator
        .say(Tone::Jump, ["Copy", "复制"], lang.join(&[&meaning(narrator, j), &reason, &copied]))
        .remarking(lang, if is_last { "" } else { pending })
        .remarking(lang, term)
}

fn forward(narrator: Narrator, j: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let symbol = voice.symbol(narrator.pattern, j);
    let grown = narrator.prefix(j + 1);
    let to = voice.pos(j + 1);
    let entry = entry(narrator, j, j, j + 1);
    let grows = tr!(
        lang,
        "If the text goes on with {symbol}, then {grown} has matched, which is state {to}: {entry}.",
        "主串的下一个字符若是 {symbol}，就匹配了 {grown}，进入状态 {to}：{entry}。"
    );
    let others = lang.pick(
        "Any other symbol is a mismatch, so the rest of the column stays.",
        "读到别的字符都是失配，所以这一列的其余各项不变。",
    );
    narrator
        .say(Tone::Good, ["Forward", "前进"], lang.join(&[&meaning(narrator, j), &grows]))
        .remarking(lang, others)
}

fn advance(narrator: Narrator, j: usize, from: usize, restart: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let whole = narrator.prefix(j + 1);
    let kept = narrator.prefix(restart);
    let state = voice.pos(restart);
    let restarts = match restart {
        0 => tr!(
            lang,
            "no shorter end of {whole} is also its start, so after a slide a search restarts from scratch, in state {state}.",
            "{whole} 的首尾没有相同的一段，右移后只能从头匹配，即从状态 {state} 重启。"
        ),
        _ => tr!(
            lang,
            "{whole} starts and ends with {kept}, so a slide keeps that and a search restarts in state {state}.",
            "{whole} 的首尾都是 {kept}，右移后可保留这一段，即从状态 {state} 重启。"
        ),
    };
    let old = voice.pos(from);
    let symbol = voice.symbol(narrator.pattern, j);
    let entry = entry(narrator, j, from, restart);
    let lookup = tr!(
        lang,
        "The old restart, {old}, leads there by {symbol}: {entry}.",
        "由上一个重启状态 {old} 读入 {symbol} 即得：{entry}。"
    );
    let purpose = lang.pick(
        "The next column will start as a copy of that state's.",
        "下一列就从这个状态的那一列复制。",
    );
    narrator
        .say(Tone::Jump, ["Next column", "准备下一列"], lang.join(&[&restarts, &lookup]))
        .remarking(lang, purpose)
}

fn done(narrator: Narrator) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let Transition { row, from, to } = Transition::example(pattern);
    let j = pattern.tables().dfa.row_symbols()[row];
    let symbol = voice.symbol(pattern, j);
    let kept = narrator.prefix(to);
    let entry = entry(narrator, j, from, to);
    let example = tr!(
        lang,
        "If a search then reads {symbol}, the text ends with {kept}, a start of P. One look-up says so: {entry}.",
        "查找时若接着读到 {symbol}，主串的结尾 {kept} 就是 P 的开头。查一次表便知：{entry}。"
    );
    let last = voice.pos(pattern.len());
    let rule = tr!(
        lang,
        "So each text symbol is read once, and reaching state {last} is a whole match.",
        "所以主串的每个字符只读一次，到达状态 {last} 就是完整匹配。"
    );
    narrator
        .say(Tone::Neutral, DONE, lang.join(&[&meaning(narrator, from), &example]))
        .remarking(lang, &rule)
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
