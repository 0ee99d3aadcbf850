//! Words for the making of the DFA.

use super::{Narrator, START};
use crate::engine::Pattern;
use crate::engine::construction::automaton::Event;
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone};

/// The columns for what has matched, where one more symbol is quoted with it.
const JOINED_WIDTH: usize = 11;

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
        "P starts with {symbol}, so reading any other symbol leaves a search in state {first}. The entry for {symbol} comes next.",
        "P 以 {symbol} 开头，所以读到别的字符都停在状态 {first}。{symbol} 这一项下一步再填。"
    );
    lang.join(&[&meaning(narrator, 0), &stays])
}

/// Which symbols make a search in `state` slide, as a sentence. After a whole match, all do.
fn leaving(narrator: Narrator, state: usize) -> String {
    let lang = narrator.voice.lang;
    if state == narrator.pattern.len() {
        return tr!(lang, "Any next symbol slides P.", "这已是整个 P，再读到什么都要右移。");
    }
    let right = narrator.voice.symbol(narrator.pattern, state);
    tr!(lang, "Any symbol but {right} makes P slide.", "再读到的若不是 {right}，P 就要右移。")
}

/// Why that slide leads to the state `restart`, as a clause.
fn keeping(narrator: Narrator, state: usize, restart: usize) -> String {
    let lang = narrator.voice.lang;
    let [matched, kept] = [state, restart].map(|len| narrator.prefix(len));
    match restart {
        _ if state == 1 => {
            tr!(lang, "That leaves the old {matched} behind", "先前匹配的 {matched} 就用不上了")
        }
        0 => tr!(lang, "No end of {matched} repeats its start", "{matched} 的首尾没有相同的一段"),
        _ => tr!(lang, "The end {kept} also starts P", "结尾的 {kept} 也是 P 的开头"),
    }
}

/// Why the entry of the symbol that matches in `state` is left open, if there is one.
fn pending(narrator: Narrator, state: usize) -> String {
    if state == narrator.pattern.len() {
        return String::new();
    }
    let right = narrator.voice.symbol(narrator.pattern, state);
    tr!(
        narrator.voice.lang,
        "{right} matches, and gets its own entry later.",
        "{right} 能匹配，它的一项稍后另填。"
    )
}

/// What the copied entry that leads furthest means, unless it is about to be replaced.
fn copied_example(narrator: Narrator, j: usize, restart: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    if pattern.get(j) == Some(&pattern[restart]) {
        return String::new();
    }
    let symbol = voice.symbol(pattern, restart);
    let to = voice.pos(restart + 1);
    tr!(voice.lang, "So {symbol} leads to state {to}.", "如读到 {symbol} 就转到状态 {to}。")
}

fn copy(narrator: Narrator, j: usize, restart: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let state = voice.pos(j);
    let source = voice.pos(restart);
    let reason = keeping(narrator, j, restart);
    let copied = tr!(
        lang,
        "{reason}, so such a symbol acts as in state {source}: column {state} copies column {source}.",
        "{reason}，所以新字符要像在状态 {source} 那样读入：第 {state} 列照抄第 {source} 列。"
    );
    let term = lang.pick(
        "The state copied is called the restart state.",
        "被复制的状态叫作重启状态（restart）。",
    );
    let body = lang.join(&[&meaning(narrator, j), &leaving(narrator, j), &copied]);
    narrator
        .say(Tone::Jump, ["Copy", "复制"], body)
        .remarking(lang, &copied_example(narrator, j, restart))
        .remarking(lang, &pending(narrator, j))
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
        "The entries for wrong symbols were filled in the step before.",
        "这一列的其余各项对应失配，上一步已经填好。",
    );
    narrator
        .say(Tone::Good, ["Forward", "前进"], lang.join(&[&meaning(narrator, j), &grows]))
        .remarking(lang, others)
}

fn advance(narrator: Narrator, j: usize, from: usize, restart: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let entry = entry(narrator, j, from, restart);
    let coming = voice.pos(j + 1);
    let state = voice.pos(restart);
    let reason = keeping(narrator, j + 1, restart);
    let copy = tr!(
        lang,
        "{reason}, so such a symbol acts as in state {state}: column {coming} will copy column {state}.",
        "{reason}，所以新字符要像在状态 {state} 那样读入：第 {coming} 列将照抄第 {state} 列。"
    );
    let rest = voice.quote(narrator.pattern, 1..j);
    let before = voice.pos(from);
    let method = match j {
        1 => tr!(
            lang,
            "The table agrees: drop the first symbol, and the next gives {entry}.",
            "查表也是如此：去掉首字符，再读下一个，即 {entry}。"
        ),
        _ => tr!(
            lang,
            "The table agrees: without the first symbol, {rest} leads to state {before}, then {entry}.",
            "查表也是如此：去掉首字符，读完 {rest} 到状态 {before}，再查得 {entry}。"
        ),
    };
    let body = lang.join(&[&meaning(narrator, j + 1), &leaving(narrator, j + 1), &copy]);
    narrator
        .say(Tone::Jump, ["Look ahead", "准备下一列"], body)
        .remarking(lang, &pending(narrator, j + 1))
        .remarking(lang, &method)
}

fn done(narrator: Narrator) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let Transition { row, from, to } = Transition::example(pattern);
    let j = pattern.tables().dfa.row_symbols()[row];
    let symbol = voice.symbol(pattern, j);
    let kept = narrator.prefix(to);
    let entry = entry(narrator, j, from, to);
    let matched = narrator.prefix(from);
    let before = voice.excerpt(pattern, 0..from, JOINED_WIDTH);
    let joined = format!("\"{before}{}\"", voice.cell(pattern, j));
    let example = tr!(
        lang,
        "{matched} has matched and {symbol} is read. The longest start of P that {joined} ends with is {kept}, so {entry}.",
        "已匹配 {matched}，又读到 {symbol}。{joined} 的结尾最多有 {kept} 与 P 的开头相同，所以 {entry}。"
    );
    let last = voice.pos(pattern.len());
    let rule =
        tr!(lang, "Reaching state {last} is a whole match.", "到达状态 {last} 就是完整匹配。");
    let usage = lang.pick(
        "A search looks up each symbol that it reads, once.",
        "查找时每读一个主串字符，只查一次表。",
    );
    narrator.finished(example).remarking(lang, usage).remarking(lang, &rule)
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
