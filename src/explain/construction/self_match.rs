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
        Event::Mismatch { j, k } => mismatched(narrator, j, k),
        Event::FallBack { j, from, to: Some(to) } => fall_back(narrator, j, from, to),
        Event::FallBack { j, to: None, .. } => give_up(narrator, j),
        Event::Fill { j: 0, .. } => narrator.say(Tone::Found, FILL, first_entry(narrator)),
        Event::Fill { j, .. } => entry::fill(narrator, table, j),
        Event::Done => entry::done(narrator, table),
    }
}

/// What the comparison of `P[j]` with `P[k]` is to find out, and for which entry.
fn question(narrator: Narrator, j: usize, k: usize) -> String {
    let sought = sought(narrator, j);
    let whole = narrator.prefix(j + 1);
    let tried = narrator.prefix(k + 1);
    tr!(
        narrator.voice.lang,
        "{sought} needs the longest end of {whole} that repeats its start. Is it {tried}?",
        "求 {sought}，就是找 {whole} 首尾相同的最长一段。是 {tried} 吗？"
    )
}

/// The entry that the comparisons of `P[j]` are for.
fn sought(narrator: Narrator, j: usize) -> String {
    let voice = narrator.voice;
    let table = voice.notation.table();
    format!("{}[{}]", labels::table(table), voice.pos(consulted(table, j + 1).unwrap_or(0)))
}

fn matched(narrator: Narrator, j: usize, k: usize) -> Sentence {
    let lang = narrator.voice.lang;
    let equal = narrator.comparison(j, k);
    let grown = narrator.prefix(k + 1);
    let answer = match k {
        0 => tr!(lang, "Yes: {equal}.", "是：{equal}。"),
        _ => tr!(lang, "Yes: {equal}, the rest was known.", "是：{equal}，前面的已知相同。"),
    };
    let coming = narrator.entry_after(narrator.voice.notation.table(), j + 1);
    let gain = tr!(
        lang,
        "A search can keep {grown} as P slides, so {coming} follows.",
        "查找时匹配到这里再右移，{grown} 仍然对得上，所以将填 {coming}。"
    );
    let term = tr!(lang, "Such an end is called a border.", "这样的一段叫作相等前后缀。");
    // It matters most where a longer one has just been tried.
    let has_fallen_back = narrator.pattern.tables().border(j) > k;
    let longer = (if has_fallen_back { 1 } else { 3 }, longer_ones(narrator, j, k));
    let parts = [(0, question(narrator, j, k)), (0, answer), longer, (2, gain), (4, term)];
    Sentence::ranked(lang, Tone::Good, MATCH, &parts)
}

/// Why no more than `P[0..=k]` is tried for `P[0..=j]`, if a longer end could be thought of.
fn longer_ones(narrator: Narrator, j: usize, k: usize) -> String {
    if k + 1 == j {
        return String::new();
    }
    tr!(narrator.voice.lang, "Longer ones are ruled out.", "更长的都已排除。")
}

fn mismatched(narrator: Narrator, j: usize, k: usize) -> Sentence {
    let lang = narrator.voice.lang;
    let unequal = narrator.comparison(j, k);
    let answer = tr!(lang, "No: {unequal}.", "不是：{unequal}。");
    let outlook = if k > 0 {
        tr!(lang, "The copy will slide to try a shorter one.", "副本将右移，再试更短的一段。")
    } else if j == 1 {
        String::new()
    } else if narrator.pattern.tables().border(j) > 0 {
        tr!(lang, "Longer ones failed too, so there is none.", "更长的刚才也已排除，所以没有。")
    } else {
        tr!(lang, "Earlier steps ruled out longer ones.", "更长的在前几步已排除，所以没有。")
    };
    let result = if k == 0 { nothing_kept(narrator, j) } else { String::new() };
    let longer = if k > 0 { longer_ones(narrator, j, k) } else { String::new() };
    let parts =
        [(0, question(narrator, j, k)), (0, answer), (1, longer), (0, outlook), (1, result)];
    Sentence::ranked(lang, Tone::Bad, MISMATCH, &parts)
}

fn fall_back(narrator: Narrator, j: usize, from: usize, to: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let table = voice.notation.table();
    let entry = labels::new_j(voice, narrator.pattern, table, consulted(table, from).unwrap_or(0));
    let offered = voice.symbol(narrator.pattern, from);
    let blocked = voice.p(j);
    let matched = narrator.prefix(from);
    let shorter = narrator.prefix(to);
    let shift = from - to;
    let failure = tr!(
        lang,
        "the copy matched {matched}, but its {offered} failed at {blocked}.",
        "副本匹配了 {matched}，但它的 {offered} 在 {blocked} 失配。"
    );
    let slide = match to {
        0 => tr!(
            lang,
            "No slide keeps any of that match, so it slides {shift} and starts over: k = {entry}.",
            "怎么右移都留不下已匹配的字符，所以副本右移 {shift} 位，从头再试：k = {entry}。"
        ),
        _ => tr!(
            lang,
            "That match starts and ends with {shorter}, so it slides {shift} and keeps that: k = {entry}.",
            "已匹配部分的首尾都是 {shorter}，所以副本右移 {shift} 位，保留这一段再试：k = {entry}。"
        ),
    };
    let body = lang.join(&[&failure, &slide]);
    let whole = narrator.prefix(j + 1);
    let sought = sought(narrator, j);
    let purpose = tr!(
        lang,
        "For {sought}, it seeks an end of {whole} that starts P.",
        "这是为求 {sought}，找 {whole} 首尾相同的一段。"
    );
    let reuse =
        lang.pick("An earlier entry said what to keep.", "能保留多少，查前面已填好的表项就知道。");
    narrator
        .say(Tone::Jump, FALL_BACK, body)
        .remarking(lang, &purpose)
        .remarking(lang, reuse)
        .remarking(lang, &candidates(narrator, j, to))
}

/// Not even the first symbol equals `P[j]`.
fn give_up(narrator: Narrator, j: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let table = voice.notation.table();
    let first = voice.symbol(narrator.pattern, 0);
    let last = voice.symbol(narrator.pattern, j);
    let whole = narrator.prefix(j + 1);
    let reason = tr!(
        lang,
        "no end of {whole} repeats its start: even {last} is not {first}.",
        "{whole} 的首尾没有相同的一段（整段不算）：末字符 {last} 也不是 {first}。"
    );
    let coming = narrator.entry_after(table, j + 1);
    let outcome = tr!(
        lang,
        "So a search restarts P: {coming} will follow.",
        "查找时这一段无可保留，将填 {coming}。"
    );
    let result = if table.has_after_match() {
        let entry = narrator.entry(table, 0);
        tr!(
            lang,
            "Out of tries, the copy moves on: k = {entry}.",
            "副本已无字符可试，继续右移，其下标退到 k = {entry}。"
        )
    } else {
        let k = voice.pos(0);
        tr!(lang, "Nothing is left to try, and k stays {k}.", "已无可再试，k 仍是 {k}。")
    };
    narrator
        .say(Tone::Jump, FALL_BACK, lang.join(&[&reason, &outcome, &result]))
        .remarking(lang, &candidates(narrator, j, 0))
}

fn nothing_kept(narrator: Narrator, j: usize) -> String {
    let whole = narrator.prefix(j + 1);
    tr!(
        narrator.voice.lang,
        "No slide keeps any of a matched {whole}.",
        "可见查找时 {whole} 已匹配而又须右移，就只能从 P 的开头比起。"
    )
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
        Notation::Pi | Notation::Pi1 => pi_code(voice.notation, event),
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

fn pi_code(notation: Notation, event: Event) -> Listing {
    let base = notation.base();
    let second = base + 1;
    let last = notation.last_index();
    // k is a position in the copy, and an entry is a length.
    let [plus, minus] = notation.by_base(["", ""], [" + 1", " - 1"]);
    let in_loop = matches!(event, Event::Mismatch { k: 1.., .. });
    let after_loop = matches!(
        event,
        Event::Match { .. } | Event::Mismatch { k: 0, .. } | Event::FallBack { to: None, .. }
    );
    Listing::of([
        (format!("pi[{base}] = 0; k = {base}"), matches!(event, Event::Fill { j: 0 | 1, .. })),
        (format!("for j from {second} to {last}:"), event == Event::Done),
        (format!("  while k > {base} and P[j] != P[k]:"), in_loop),
        (format!("    k = pi[k-1]{plus}"), matches!(event, Event::FallBack { to: Some(_), .. })),
        ("  if P[j] == P[k]: k += 1".to_owned(), after_loop),
        (format!("  pi[j] = k{minus}"), matches!(event, Event::Fill { j: 2.., .. })),
    ])
}
