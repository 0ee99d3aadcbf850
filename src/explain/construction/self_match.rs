//! Words for the pattern's search in itself.

use std::ops::RangeInclusive;

use super::{FILL, MATCH, MISMATCH, Narrator, START, entry};
use crate::engine::construction::self_match::Event;
use crate::explain::code::Listing;
use crate::explain::jump::consulted;
use crate::explain::{Lang, Notation, Sentence, Tone, Voice, labels};

/// How long a chain of candidates is listed. One alone is no chain.
const LISTED_CANDIDATES: RangeInclusive<usize> = 2..=4;

const FALL_BACK: [&str; 2] = ["Fall back", "回退"];

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let lang = narrator.voice.lang;
    let table = narrator.voice.notation.table();
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "if what a search has matched ends as the pattern starts, that end can be kept at a mismatch. To find such ends, a copy of P slides along under P.",
                "已匹配部分的结尾若与模式串的开头相同，失配时就能保留。为了找出这样的结尾，让 P 的副本在 P 下面滑动。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Match { j, k } => matched(narrator, j, k),
        Event::Mismatch { j, k } => narrator.say(Tone::Bad, MISMATCH, mismatched(narrator, j, k)),
        Event::FallBack { j, from, to: Some(to) } => fall_back(narrator, j, from, to),
        Event::FallBack { j, to: None, .. } => give_up(narrator, j),
        Event::Fill { j: 0, .. } => narrator.say(Tone::Found, FILL, first_entry(narrator)),
        Event::Fill { j, .. } => entry::fill(narrator, table, j),
        Event::Done => entry::done(narrator, table),
    }
}

/// What the comparisons of `P[j]` are to find out.
fn aim(narrator: Narrator, j: usize) -> String {
    let voice = narrator.voice;
    let table = voice.notation.table();
    let name = labels::table(table);
    let index = voice.pos(consulted(table, j + 1).unwrap_or(0));
    let whole = narrator.prefix(j + 1);
    tr!(
        voice.lang,
        "{name}[{index}] needs the longest end of {whole}, short of all, that repeats its start.",
        "求 {name}[{index}]，要找 {whole} 的结尾与开头相同的最长一段（整段不算）。"
    )
}

fn matched(narrator: Narrator, j: usize, k: usize) -> Sentence {
    let lang = narrator.voice.lang;
    let equal = narrator.comparison(j, k);
    let grown = narrator.prefix(k + 1);
    let answer = tr!(
        lang,
        "{equal}, so it is {grown}. A search can keep it as P slides.",
        "{equal}，所以就是 {grown}。查找时模式串右移，这一段可以保留。"
    );
    let term = tr!(lang, "Such a part is called a border.", "这样的一段叫作相等前后缀。");
    narrator.say(Tone::Good, MATCH, lang.join(&[&aim(narrator, j), &answer])).remarking(lang, &term)
}

fn mismatched(narrator: Narrator, j: usize, k: usize) -> String {
    let lang = narrator.voice.lang;
    let unequal = narrator.comparison(j, k);
    let tried = narrator.prefix(k + 1);
    let answer = match k {
        0 => tr!(
            lang,
            "Only its last symbol is left to try. {unequal}, so there is no such end.",
            "只剩末尾一个字符可试，但 {unequal}，所以没有这样的一段。"
        ),
        _ => tr!(
            lang,
            "It is not {tried}: {unequal}. A shorter one may still fit.",
            "不是 {tried}，因为 {unequal}。接下来改试更短的。"
        ),
    };
    lang.join(&[&aim(narrator, j), &answer])
}

fn fall_back(narrator: Narrator, j: usize, from: usize, to: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let entry = narrator.entry_after(voice.notation.table(), from);
    let blocked = voice.p(j);
    let matched = narrator.prefix(from);
    let shorter = narrator.prefix(to);
    let shift = from - to;
    let body = match to {
        0 => tr!(
            lang,
            "the copy matched {matched}, then failed at {blocked}. No shorter end of that repeats its start, so the copy slides {shift} and starts over: k = {entry}.",
            "副本匹配了 {matched}，在 {blocked} 处失配。其中没有首尾相同的更短一段，所以副本右移 {shift} 位，从头再试：k = {entry}。"
        ),
        _ => tr!(
            lang,
            "the copy matched {matched}, then failed at {blocked}. That part starts and ends with {shorter}, so the copy slides {shift} and keeps it: k = {entry}.",
            "副本匹配了 {matched}，在 {blocked} 处失配。其首尾都是 {shorter}，所以副本右移 {shift} 位，保留这一段再试：k = {entry}。"
        ),
    };
    let reuse = lang
        .pick("An earlier entry gave the slide at once.", "右移几位，查前面已填好的表项就能知道。");
    narrator
        .say(Tone::Jump, FALL_BACK, body)
        .remarking(lang, &aim(narrator, j))
        .remarking(lang, reuse)
        .remarking(lang, &candidates(narrator, j, to))
}

/// Not even the first symbol equals `P[j]`.
fn give_up(narrator: Narrator, j: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let table = voice.notation.table();
    let first = voice.symbol(narrator.pattern, 0);
    let blocked = voice.p(j);
    let reason = tr!(
        lang,
        "even the first symbol {first} failed against {blocked}, so no start of P ends there.",
        "连首字符 {first} 也与 {blocked} 不同，可见没有与开头相同的一段在此结束。"
    );
    let result = if table.has_after_match() {
        let entry = narrator.entry(table, 0);
        tr!(
            lang,
            "The copy slides past it: k = {entry}, which means that nothing is left to try.",
            "副本越过这个字符：k = {entry}，表示已无可再试。"
        )
    } else {
        tr!(lang, "Nothing is left to try, and k stays 0.", "已无可再试，k 仍是 0。")
    };
    narrator
        .say(Tone::Jump, FALL_BACK, lang.join(&[&reason, &result]))
        .remarking(lang, &candidates(narrator, j, 0))
}

/// The values of k for `P[j]` so far, down to `to`.
fn candidates(narrator: Narrator, j: usize, to: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let reached = narrator.pattern.tables().borders(j).take_while(|&k| k >= to);
    let chain: Vec<_> = reached.map(|k| voice.pos(k).to_string()).collect();
    if !LISTED_CANDIDATES.contains(&chain.len()) {
        return String::new();
    }
    let chain = chain.join(lang.pick(", ", "、"));
    tr!(lang, "For this j, k has been {chain}.", "对这个 j，k 依次取过 {chain}。")
}

fn first_entry(narrator: Narrator) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let table = voice.notation.table();
    let first = voice.p(0);
    let reason = tr!(
        lang,
        "if {first} fails in a search, nothing has matched and no earlier symbol of P is left to try. The search moves on in the text.",
        "查找时若 {first} 失配，前面既没有已匹配的字符，也没有别的字符可试，只能改看主串的下一个字符。"
    );
    let entry = narrator.entry(table, 0);
    let written = if table.has_after_match() {
        tr!(lang, "{entry} stands for that.", "{entry} 就表示这种情况。")
    } else {
        tr!(lang, "That needs no entry in pi.", "这种情况不必查 pi。")
    };
    lang.join(&[&reason, &written])
}

pub(super) fn code(voice: Voice, event: Event) -> Listing {
    match voice.notation {
        Notation::Next | Notation::Next1 => next_code(voice.lang, voice.notation, event),
        Notation::Pi => pi_code(event),
    }
}

fn next_code(lang: Lang, notation: Notation, event: Event) -> Listing {
    let base = notation.base();
    let none = notation.sentinel();
    let last = notation.last_index();
    let condition = notation.by_base("j < m", "j <= m");
    let books = lang.pick("many books: ", "教材多作 ");
    let compares = matches!(event, Event::Match { .. } | Event::Mismatch { .. });
    let fills = matches!(event, Event::Fill { j: 1.., .. });
    Listing::of([
        (format!("j = {base}; k = {none}; next[j] = k"), matches!(event, Event::Fill { j: 0, .. })),
        (format!("while {condition}:  # {books}j < {last}"), event == Event::Done),
        (format!("  if k == {none} or P[j] == P[k]:"), compares),
        ("    j += 1; k += 1".to_owned(), fills),
        ("    next[j] = k".to_owned(), fills),
        ("  else:".to_owned(), false),
        ("    k = next[k]".to_owned(), matches!(event, Event::FallBack { .. })),
    ])
}

fn pi_code(event: Event) -> Listing {
    let in_loop = matches!(event, Event::Mismatch { k: 1.., .. });
    let after_loop = matches!(
        event,
        Event::Match { .. } | Event::Mismatch { k: 0, .. } | Event::FallBack { to: None, .. }
    );
    Listing::of([
        ("pi[0] = 0; k = 0".to_owned(), matches!(event, Event::Fill { j: 0 | 1, .. })),
        ("for j from 1 to m-1:".to_owned(), event == Event::Done),
        ("  while k > 0 and P[j] != P[k]:".to_owned(), in_loop),
        ("    k = pi[k-1]".to_owned(), matches!(event, Event::FallBack { to: Some(_), .. })),
        ("  if P[j] == P[k]: k += 1".to_owned(), after_loop),
        ("  pi[j] = k".to_owned(), matches!(event, Event::Fill { j: 2.., .. })),
    ])
}
