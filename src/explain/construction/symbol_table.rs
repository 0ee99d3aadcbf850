//! Words for the tables that go by symbol.

use super::{DONE, FILL, Narrator, START};
use crate::engine::construction::symbol_table::Event;
use crate::engine::{Pattern, SymbolTable};
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone, labels};

pub(super) fn narrate(narrator: Narrator, table: SymbolTable, event: Event) -> Sentence {
    match event {
        Event::Start => narrator.say(Tone::Neutral, START, start(narrator, table)),
        Event::Write { j } => write(narrator, table, j),
        Event::LeaveOut => {
            let Narrator { voice, pattern } = narrator;
            let last = voice.p(pattern.len() - 1);
            let body = tr!(
                voice.lang,
                "the loop stops before the last symbol, {last}. A slide goes by the text over P's end, and {last} is under that already: it would slide 0, and a search would never move.",
                "循环不处理最后一个字符 {last}。位移取决于 P 的末尾对着的主串字符，而 {last} 本来就对着它，只能右移 0 位，查找就无法前进了。"
            );
            narrator.say(Tone::Neutral, ["Left out", "不计"], body)
        }
        Event::Done => done(narrator, table),
    }
}

fn start(narrator: Narrator, table: SymbolTable) -> String {
    let Narrator { voice, pattern } = narrator;
    let other = labels::symbol_value(voice.notation, table, pattern.len(), None);
    match table {
        SymbolTable::Last => tr!(
            voice.lang,
            "when a text symbol fails, a search can slide P's last copy of it under it. So note each symbol's last place. All start at {other}: not in P.",
            "主串的某个字符失配时，可以让 P 中最后一个相同的字符对准它，所以要记下各字符最后出现的位置。先都记作 {other}，表示没有出现。"
        ),
        SymbolTable::Horspool => tr!(
            voice.lang,
            "Horspool slides by the text symbol over P's end. If P has no other like it, P slides its whole length, past it. So every entry starts at {other}.",
            "Horspool 按 P 的末尾对着的主串字符决定位移。若 P 的前面没有这个字符，就整个移过去，所以各项先都记作 {other}。"
        ),
        SymbolTable::Sunday => tr!(
            voice.lang,
            "Sunday slides by the text symbol just past P. If P lacks it, P slides past it, one more than its length. So every entry starts at {other}.",
            "Sunday 按紧跟在 P 后面的主串字符决定位移。若 P 中没有这个字符，就越过它，比串长多移一位，所以各项先都记作 {other}。"
        ),
    }
}

fn write(narrator: Narrator, table: SymbolTable, j: usize) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let m = pattern.len();
    let p = voice.p(j);
    let symbol = voice.symbol(pattern, j);
    let entry = labels::symbol_entry(voice, table, m, &symbol, Some(j));
    let shift = table.entry(m, Some(j));
    let reason = match table {
        SymbolTable::Last => tr!(
            lang,
            "going from left to right, {p} is the last {symbol} so far: {entry}.",
            "从左往右看，{p} 是目前最靠右的 {symbol}：{entry}。"
        ),
        SymbolTable::Horspool => tr!(
            lang,
            "if the text has {symbol} over P's end, a slide of {shift} puts {p} under it: {entry}.",
            "若 P 的末尾对着主串的 {symbol}，右移 {shift} 位就能让 {p} 对准它：{entry}。"
        ),
        SymbolTable::Sunday => tr!(
            lang,
            "if the text has {symbol} just past P, a slide of {shift} puts {p} under it: {entry}.",
            "若紧跟在 P 后面的是主串的 {symbol}，右移 {shift} 位就能让 {p} 对准它：{entry}。"
        ),
    };
    let sentence = narrator.say(Tone::Found, FILL, reason);
    let later = (j + 1..table.reach(m)).find(|&k| pattern[k] == pattern[j]).map(|k| voice.p(k));
    let purpose = &match later {
        Some(later) => tr!(
            lang,
            "That is for now: {later} is {symbol} too, and further right, so the entry will change.",
            "这只是暂记：{later} 也是 {symbol}，而且更靠右，这一项还会改。"
        ),
        None if table != SymbolTable::Last || j + 1 == m => String::new(),
        None => tr!(
            lang,
            "If a search fails on some {symbol} in the text, right of {p}, P slides until {p} is under it.",
            "查找时若在主串的 {symbol} 处失配，且它在 {p} 右边，就让 {p} 去对准它。"
        ),
    };
    let Some(earlier) = (0..j).rfind(|&k| pattern[k] == pattern[j]) else {
        return sentence.and(lang, purpose);
    };
    let old = labels::symbol_value(voice.notation, table, m, Some(earlier));
    if table == SymbolTable::Last {
        let replaces = tr!(
            lang,
            "This replaces {old}, an earlier one's place.",
            "原来的 {old} 是前一个的位置，现被替换。"
        );
        return sentence.and(lang, &replaces).remarking(lang, purpose);
    }
    let replaces = tr!(
        lang,
        "This replaces {old}, which could slide past a match.",
        "原来的 {old} 移得太远，可能漏掉匹配。"
    );
    sentence.and(lang, &replaces).remarking(lang, purpose)
}

/// The place in the pattern whose entry shows the finished table at work, if any does.
pub fn example(pattern: &Pattern, table: SymbolTable) -> Option<usize> {
    let m = pattern.len();
    let places = 0..table.reach(m);
    // The example for `last` is a mismatch at the last symbol.
    let may_decide = |&j: &usize| table != SymbolTable::Last || pattern[j] != pattern[m - 1];
    let first = places.clone().find(may_decide)?;
    places.rev().find(|&j| pattern[j] == pattern[first])
}

fn done(narrator: Narrator, table: SymbolTable) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let m = pattern.len();
    let other = labels::symbol_value(voice.notation, table, m, None);
    let listed = example(pattern, table).map_or(String::new(), |j| at_work(narrator, table, j));
    let others = match table {
        SymbolTable::Last => tr!(
            lang,
            "Any symbol that P lacks has {other}: P slides past it.",
            "P 中没有的字符记作 {other}，P 直接越过它。"
        ),
        SymbolTable::Horspool => tr!(
            lang,
            "Any symbol that P lacks before its end gives {other}: P slides past it.",
            "P 的末尾之前没有的字符，都右移 {other} 位，直接越过。"
        ),
        SymbolTable::Sunday => tr!(
            lang,
            "Any symbol that P lacks gives {other}: P slides past it.",
            "P 中没有的字符，都右移 {other} 位，直接越过。"
        ),
    };
    let books = match table {
        SymbolTable::Last => lang.pick(
            "Some courses call this rule alone the Boyer-Moore algorithm.",
            "有些课程把只用这条规则的算法叫作 Boyer-Moore。",
        ),
        SymbolTable::Horspool | SymbolTable::Sunday => "",
    };
    narrator.say(Tone::Neutral, DONE, lang.join(&[&listed, &others])).remarking(lang, books)
}

/// What a search does with the entry of `P[j]`, which is the last of its kind.
fn at_work(narrator: Narrator, table: SymbolTable, j: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let m = pattern.len();
    let p = voice.p(j);
    let symbol = voice.symbol(pattern, j);
    let entry = labels::symbol_entry(voice, table, m, &symbol, Some(j));
    let end = voice.p(m - 1);
    let slide = format!("{} - {} = {}", voice.pos(m - 1), voice.pos(j), m - 1 - j);
    match table {
        SymbolTable::Last => tr!(
            lang,
            "say {end} fails at a text's {symbol}. {entry} says where P has it last, so P slides {slide} to put {p} under it.",
            "例如 {end} 与主串的 {symbol} 失配。{entry} 是它在 P 中最后的位置，所以右移 {slide} 位，让 {p} 对准它。"
        ),
        SymbolTable::Horspool => tr!(
            lang,
            "if the text has {symbol} over P's end, P slides {entry}, to put its nearest {symbol}, {p}, under it.",
            "例如试完一个位置时，P 的末尾对着主串的 {symbol}，就右移 {entry} 位，让最近的 {symbol}，即 {p} 对准它。"
        ),
        SymbolTable::Sunday => tr!(
            lang,
            "if the text has {symbol} just past P, P slides {entry}, to put its last {symbol}, {p}, under it.",
            "例如试完一个位置时，紧跟在 P 后面的是主串的 {symbol}，就右移 {entry} 位，让最后的 {symbol}，即 {p} 对准它。"
        ),
    }
}

pub(super) fn code(notation: Notation, table: SymbolTable, event: Event) -> Listing {
    let base = notation.base();
    let last = notation.last_index();
    let (name, other, end, entry) = match table {
        SymbolTable::Last => ("last", notation.by_base("-1", "0"), last, "j".to_owned()),
        SymbolTable::Horspool => {
            ("shift", "m", notation.by_base("m-2", "m-1"), format!("{last} - j"))
        }
        SymbolTable::Sunday => {
            ("shift", "m + 1", last, format!("{} - j", notation.past_last_index()))
        }
    };
    Listing::of([
        (format!("{name}[*] = {other}"), event == Event::Start),
        (format!("for j from {base} to {end}:"), event == Event::LeaveOut),
        (format!("  {name}[P[j]] = {entry}"), matches!(event, Event::Write { .. })),
    ])
}
