//! Words for the pattern's search in itself.

use std::ops::RangeInclusive;

use super::{DONE, FILL, MATCH, MISMATCH, Narrator, START};
use crate::engine::construction::self_match::Event;
use crate::explain::code::Listing;
use crate::explain::jump::consulted;
use crate::explain::{Lang, Notation, Sentence, Tone, Voice, labels};

/// How long a chain of candidates is listed. One alone is no chain.
const LISTED_CANDIDATES: RangeInclusive<usize> = 2..=4;

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let name = labels::table(voice.notation.table());
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "a border is a proper prefix that is also a suffix. To find the longest of each prefix, the pattern slides under a copy of itself, just as in the search.",
                "要求出每个前缀的最长相等前后缀，就让模式串在它自己下面滑动，做法与查找完全一样。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Match { j, k } => narrator.say(Tone::Good, MATCH, matched(narrator, j, k)),
        Event::Mismatch { j, k } => narrator.say(Tone::Bad, MISMATCH, mismatched(narrator, j, k)),
        Event::FallBack { j, from, to } => {
            narrator.say(Tone::Jump, ["Fall back", "回退"], fall_back(narrator, j, from, to))
        }
        Event::Fill { j, k } => narrator.say(Tone::Found, FILL, fill(narrator, j, k)),
        Event::Done => {
            let body = tr!(
                lang,
                "the loop is the recursive definition: each entry extends the border before it, or else a border of that border, and {name} itself lists those.",
                "这个循环就是 {name} 的递推定义：每一项都由前一项的相等前后缀延长而来；延长不了，就查 {name}，改试它自己的相等前后缀。"
            );
            narrator.say(Tone::Neutral, DONE, body)
        }
    }
}

fn matched(narrator: Narrator, j: usize, k: usize) -> String {
    let lang = narrator.voice.lang;
    let equal = narrator.comparison(j, k);
    let grown = narrator.prefix(k + 1);
    tr!(
        lang,
        "{equal}, so the border grows by one symbol, to {grown}.",
        "{equal}，所以相等前后缀延长一位，成为 {grown}。"
    )
}

fn mismatched(narrator: Narrator, j: usize, k: usize) -> String {
    let lang = narrator.voice.lang;
    let unequal = narrator.comparison(j, k);
    let border = narrator.prefix(k);
    match k {
        0 => tr!(
            lang,
            "{unequal}, so not even a border of one symbol ends here.",
            "{unequal}，连长度为 1 的相等前后缀也没有。"
        ),
        _ => tr!(
            lang,
            "{unequal}, so the border {border} cannot grow. A shorter one still may.",
            "{unequal}，相等前后缀 {border} 无法延长，只能试更短的。"
        ),
    }
}

fn fall_back(narrator: Narrator, j: usize, from: usize, to: Option<usize>) -> String {
    let lang = narrator.voice.lang;
    let table = narrator.voice.notation.table();
    let Some(index) = consulted(table, from) else {
        return tr!(
            lang,
            "k is already 0, so no shorter border is left to try.",
            "k 已经是 0，没有更短的相等前后缀可试了。"
        );
    };
    let entry = narrator.entry(table, index);
    let failed = narrator.prefix(from);
    let whole = narrator.prefix(j);
    let reason = match to {
        None => tr!(lang, "No shorter border is left to try.", "没有更短的相等前后缀可试了。"),
        Some(0) => tr!(
            lang,
            "A shorter border of {whole} would be a border of {failed}, which has none. So try the empty one.",
            "{whole} 更短的相等前后缀只能到 {failed} 里去找，而 {failed} 没有相等的前后缀，所以从头比较。"
        ),
        Some(to) => {
            let shorter = narrator.prefix(to);
            tr!(
                lang,
                "{whole} starts and ends with {failed}, and that with {shorter}. A border of a border is the next to try.",
                "{whole} 的首尾都是 {failed}，而 {failed} 的首尾都是 {shorter}：下一个要试的就是前后缀的前后缀。"
            )
        }
    };
    let lookup = tr!(lang, "k = {entry}.", "k = {entry}。");
    lang.join(&[&lookup, &reason, &candidates(narrator, j, to)])
}

/// The values of k for `P[j]` so far, down to `to`. All of them if that is `None`.
fn candidates(narrator: Narrator, j: usize, to: Option<usize>) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let borders = narrator.pattern.tables().borders(j);
    let reached = borders.take_while(|&k| to.is_none_or(|to| k >= to));
    let chain: Vec<_> = reached.map(|k| voice.pos(k).to_string()).collect();
    if !LISTED_CANDIDATES.contains(&chain.len()) {
        return String::new();
    }
    let chain = chain.join(lang.pick(", ", "、"));
    match to {
        None => tr!(lang, "Tried: {chain}.", "已试过 k = {chain}。"),
        Some(_) => tr!(lang, "Candidates: {chain}.", "k 依次取 {chain}。"),
    }
}

fn fill(narrator: Narrator, j: usize, k: Option<usize>) -> String {
    let lang = narrator.voice.lang;
    let table = narrator.voice.notation.table();
    let Some(index) = consulted(table, j) else {
        return tr!(
            lang,
            "the empty prefix has no border at all. Books that use next write -1 for it; pi has no entry for it.",
            "空前缀没有任何相等前后缀。next 表把它记作 -1，pi 表则不为它设项。"
        );
    };
    let entry = narrator.entry(table, index);
    let whole = narrator.prefix(j);
    let reason = match k {
        None => tr!(
            lang,
            "Nothing lies before the first symbol, so this entry only says that no border is left.",
            "第一个字符之前没有内容，这一项只表示已无处可退。"
        ),
        Some(0) if j == 1 => tr!(
            lang,
            "{whole} is a single symbol, so its only border is the empty one.",
            "{whole} 只有一个字符，最长相等前后缀的长度为 0。"
        ),
        Some(0) => tr!(
            lang,
            "No border could grow, so {whole} has only the empty one.",
            "各个候选都无法延长，所以 {whole} 的最长相等前后缀长度为 0。"
        ),
        Some(k) => {
            let border = narrator.prefix(k);
            tr!(
                lang,
                "The longest border of {whole} is {border}, of length {k}.",
                "{whole} 的最长相等前后缀是 {border}，长度为 {k}。"
            )
        }
    };
    let note = if j == narrator.pattern.len() && table.has_after_match() {
        lang.pick(
            "This entry serves after a whole match; many books leave it out.",
            "这一项用于完整匹配之后，很多教材不写。",
        )
    } else if k.is_some() && narrator.voice.notation == Notation::Next1 {
        lang.pick("The entry is the length plus 1.", "表项是长度加 1。")
    } else {
        ""
    };
    lang.join(&[&tr!(lang, "{entry}.", "{entry}。"), &reason, note])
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
