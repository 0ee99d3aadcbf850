//! Words for the tables that go by symbol.

use super::{DONE, FILL, Narrator, START};
use crate::engine::SymbolTable;
use crate::engine::construction::symbol_table::Event;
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
                "the last symbol, {last}, changes no entry. It already lies under the text symbol that decides, so its slide would be 0, and the search would never move.",
                "最后一个字符 {last} 不改动表项。它本来就对着起决定作用的主串字符，按它算只能右移 0 位，查找就无法前进了。"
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
    let purpose = if pattern[j + 1..table.reach(m)].contains(&pattern[j]) {
        lang.pick("A later one will change it.", "这只是暂记：后面还有相同的字符，这一项还会改。")
    } else if table != SymbolTable::Last {
        ""
    } else {
        lang.pick(
            "If a text symbol like it fails, a search can slide this one under it.",
            "查找时若主串中这样的字符失配，就让它去对准。",
        )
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
        return sentence.and(lang, &replaces).and(lang, purpose);
    }
    let replaces = tr!(
        lang,
        "This replaces {old}, which could slide past a match.",
        "原来的 {old} 移得太远，可能漏掉匹配。"
    );
    sentence.and(lang, &replaces).and(lang, purpose)
}

fn done(narrator: Narrator, table: SymbolTable) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let m = pattern.len();
    let other = labels::symbol_value(voice.notation, table, m, None);
    let end = voice.p(m - 1);
    let index = voice.pos(m - 1);
    let subtracted = if other < 0 { format!("({other})") } else { other.to_string() };
    let body = match table {
        SymbolTable::Last => tr!(
            lang,
            "when a text symbol fails, the table says where P has it last. One that P lacks has {other}: if {end} fails against it, P slides {index} - {subtracted} = {m}, past it.",
            "主串的某个字符失配时，查表可知它在 P 中最后出现的位置。P 中没有的字符记作 {other}：若 {end} 与它失配，就右移 {index} - {subtracted} = {m} 位，直接越过。"
        ),
        SymbolTable::Horspool => tr!(
            lang,
            "after each try, a search looks up the text symbol over P's end and slides by its entry. One that is not listed makes P slide {other}, past it.",
            "每试完一个位置，就按 P 的末尾对着的主串字符查表右移。遇到表中没有列出的字符则右移 {other} 位，直接越过。"
        ),
        SymbolTable::Sunday => tr!(
            lang,
            "after each try, a search looks up the text symbol just past P and slides by its entry. One that is not listed makes P slide {other}, past it.",
            "每试完一个位置，就按紧跟在 P 后面的主串字符查表右移。遇到表中没有列出的字符则右移 {other} 位，直接越过。"
        ),
    };
    let books = match table {
        SymbolTable::Last => lang.pick(
            "Some courses mean this rule alone when they say Boyer-Moore.",
            "有些课程所说的 Boyer-Moore 只用这一条规则。",
        ),
        SymbolTable::Horspool | SymbolTable::Sunday => "",
    };
    narrator.say(Tone::Neutral, DONE, body).remarking(lang, books)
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
