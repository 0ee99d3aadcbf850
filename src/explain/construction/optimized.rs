//! Words for the making of nextval from next.

use super::{DONE, FILL, Narrator, START};
use crate::engine::Pattern;
use crate::engine::construction::optimized::Event;
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone};

/// Of the retries that must fail, this many are named.
const NAMED_RETRIES: usize = 2;

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let lang = narrator.voice.lang;
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "when P[j] fails in a search, table next says which symbol of P to retry. If that is the same symbol, it must fail too. nextval skips such retries.",
                "查找时 P[j] 失配，next 表指出改用 P 的哪个字符再比。若还是同样的字符，就必然再次失配；nextval 表跳过这样的比较。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Same { j, k } => narrator.say(Tone::Bad, ["Same", "相同"], retry(narrator, j, k)),
        Event::Different { j, k } => {
            narrator.say(Tone::Good, ["Different", "不同"], retry(narrator, j, k))
        }
        Event::TakeOver { j, k } => take_over(narrator, j, k),
        Event::Keep { j } => narrator.say(Tone::Found, FILL, keep(narrator, j)),
        Event::Done => done(narrator),
    }
}

/// The entry that shows the finished table best: the last that has changed, or else the last.
pub fn telling_entry(pattern: &Pattern) -> usize {
    changed(pattern).last().unwrap_or(pattern.len() - 1)
}

fn changed(pattern: &Pattern) -> impl Iterator<Item = usize> {
    let tables = pattern.tables();
    (0..pattern.len()).filter(|&j| tables.next[j] != tables.nextval[j])
}

fn retry(narrator: Narrator, j: usize, k: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let entry = narrator.entry(voice.notation.next_table(), j);
    let failed = voice.p(j);
    let wanted = voice.symbol(pattern, j);
    let again = voice.p(k);
    let offered = voice.symbol(pattern, k);
    let supposed = tr!(
        lang,
        "say {failed}, {wanted}, fails in a search. The plain table, {entry}, says to retry with {again}.",
        "假设查找时 {failed} 的 {wanted} 失配。按原来的表，{entry}，要改用 {again} 再比。"
    );
    let outlook = if pattern[j] == pattern[k] {
        tr!(
            lang,
            "That is {offered} too and must fail, so nextval will skip it.",
            "可那还是 {offered}，必然失配，所以 nextval 要跳过这次比较。"
        )
    } else {
        tr!(
            lang,
            "That is {offered}, not {wanted}, so it may match the text: nextval will keep it.",
            "那是 {offered}，不是 {wanted}，可能与主串字符相等，所以 nextval 要保留这次比较。"
        )
    };
    lang.join(&[&supposed, &outlook])
}

/// Why the retry with `P[k]` is of no use after `P[j]`.
fn futile(narrator: Narrator, j: usize, k: usize) -> String {
    let voice = narrator.voice;
    let failed = voice.p(j);
    let again = voice.p(k);
    let symbol = voice.symbol(narrator.pattern, j);
    let tables = narrator.pattern.tables();
    let plain = narrator.entry(voice.notation.next_table(), j);
    let is_twin = |&k: &usize| narrator.pattern[k] == narrator.pattern[j];
    let twins: Vec<_> = tables.borders(j).take_while(is_twin).take(NAMED_RETRIES + 1).collect();
    if twins.len() > 1 {
        let second = voice.p(twins[1]);
        let more =
            if twins.len() > NAMED_RETRIES { voice.lang.pick(" and on", " 等") } else { "" };
        return tr!(
            voice.lang,
            "if {failed}, {symbol}, fails, {plain} would try {again}, then {second}{more}: each {symbol} again, in vain.",
            "若 {failed} 的 {symbol} 失配，按 {plain} 要先后改比 {again}、{second}{more}，都还是 {symbol}，必然失配。"
        );
    }
    tr!(
        voice.lang,
        "if {failed} fails, {plain} would try {again}. Both are {symbol}, so that fails too.",
        "查找时若 {failed} 失配，按 {plain} 改比 {again} 也必然失配：两者都是 {symbol}。"
    )
}

/// What `nextval[j]` tells a search to do.
fn advice(narrator: Narrator, j: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    match narrator.pattern.tables().nextval[j].map(|k| voice.p(k)) {
        Some(instead) => tr!(lang, "retry with {instead}", "改比 {instead}"),
        None => tr!(lang, "move on in the text", "改看主串的下一个字符"),
    }
}

fn take_over(narrator: Narrator, j: usize, k: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let here = voice.pos(j);
    let entry = narrator.entry(voice.notation.optimized_table(), k);
    let advice = advice(narrator, j);
    let taken = tr!(
        lang,
        "So nextval[{here}] = {entry}: {advice}.",
        "所以nextval[{here}] = {entry}，即{advice}。"
    );
    let again = voice.p(k);
    let source = tr!(
        lang,
        "That is the entry of {again}, which says what to do when that fails.",
        "这是沿用 {again} 的表项，它说的正是那里失配后该怎么办。"
    );
    let body = lang.join(&[&futile(narrator, j, k), &taken]);
    narrator.say(Tone::Jump, ["Skip", "跳过"], body).remarking(lang, &source)
}

fn keep(narrator: Narrator, j: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let entry = narrator.entry(voice.notation.next_table(), j);
    let kept = format!("nextval[{}] = {entry}", voice.pos(j));
    let failed = voice.p(j);
    let k = pattern.tables().border(j);
    let again = voice.p(k);
    if j == 0 {
        return tr!(
            lang,
            "row next says which symbol of P to retry when P[j] fails. If {failed} fails, none is left, so there is none to skip. {kept} means: move on in the text.",
            "next 一行是 P[j] 失配后改比哪一位。若 {failed} 失配，前面没有别的字符可试，也就无须跳过。{kept}，表示改看主串的下一个字符。"
        );
    }
    if j == pattern.len() {
        let shift = j - k;
        let end = narrator.prefix(k);
        let reason = match k {
            0 => tr!(lang, "No end of P repeats its start", "P 的首尾没有相同的一段"),
            _ => tr!(lang, "The end {end} also starts P", "结尾的 {end} 也是 P 的开头"),
        };
        return tr!(
            lang,
            "this is for after a whole match. {reason}, so P slides {shift} and goes on at {again}. Nothing failed, so no retry is skipped: {kept}.",
            "这一项用于完整匹配之后。{reason}，所以右移 {shift} 位，从 {again} 接着比。没有字符失配，也就没有要跳过的重试：{kept}。"
        );
    }
    let wanted = voice.symbol(pattern, j);
    let offered = voice.symbol(pattern, k);
    tr!(
        lang,
        "if {failed}, {wanted}, fails in a search, the plain table, next, says to retry with {again}, {offered}. The text may have that, so {kept}.",
        "查找时若 {failed} 的 {wanted} 失配，按原来的 next 表改比 {again} 的 {offered}。主串字符仍可能是它，所以这次比较不能跳过：{kept}。"
    )
}

fn done(narrator: Narrator) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let j = telling_entry(pattern);
    let entry = narrator.entry(voice.notation.optimized_table(), j);
    let advice = advice(narrator, j);
    let count = changed(pattern).count();
    if j == 0 {
        return narrator.say(Tone::Neutral, DONE, keep(narrator, j));
    }
    if count == 0 {
        // The first repeat of the first symbol would have changed its entry.
        let first = voice.symbol(pattern, 0);
        let wanted = voice.symbol(pattern, j);
        let brief = tr!(
            lang,
            "next says where P retries: if its {wanted} fails, try {first}. nextval skips it only if it is {wanted} again. But every retry here is {first}, which P has just once: nextval equals next.",
            "next 给出失配后改比哪一位：P 的 {wanted} 失配，就改比 {first}。若改比的还是 {wanted}，nextval 才跳过。但这里改比的总是 {first}，而它在 P 中只出现一次，所以两表相同。"
        );
        return narrator.say(Tone::Neutral, DONE, brief).or_fuller(tr!(
            lang,
            "next says where P retries: if its {wanted} fails, P slides past the match to try {first}. nextval would skip that retry only if it were {wanted} again. But every retry here is {first}, which P has just once: nextval equals next.",
            "next 给出失配后改比哪一位：P 的 {wanted} 失配，就越过已匹配的部分，改比 {first}。若改比的还是 {wanted}，就必然再失配，nextval 会跳过。但这里改比的总是 {first}，而它在 P 中只出现一次，所以两表相同。"
        ));
    }
    let futile = futile(narrator, j, pattern.tables().border(j));
    let instead =
        tr!(lang, "{entry} skips that: {advice}.", "而 {entry} 不做这种比较，即{advice}。");
    let skips = lang.join(&[&futile, &instead]);
    let entries = voice.counted(count as u64, ["entry has", "entries have"], "项");
    let total = tr!(lang, "In all, {entries} changed.", "全表共有 {entries}改变。");
    narrator.say(Tone::Neutral, DONE, skips).remarking(lang, &total)
}

pub(super) fn code(notation: Notation, m: usize, event: Event) -> Listing {
    let base = notation.base();
    let second = base + 1;
    let last = notation.last_index();
    let after = notation.past_last_index();
    let compares = matches!(event, Event::Same { .. } | Event::Different { .. });
    Listing::of([
        (format!("nextval[{base}] = next[{base}]"), event == Event::Keep { j: 0 }),
        (format!("for j from {second} to {last}:"), false),
        ("  k = next[j]".to_owned(), compares),
        ("  if P[j] == P[k]:".to_owned(), compares),
        ("    nextval[j] = nextval[k]".to_owned(), matches!(event, Event::TakeOver { .. })),
        (
            "  else: nextval[j] = k".to_owned(),
            matches!(event, Event::Keep { j } if (1..m).contains(&j)),
        ),
        (format!("nextval[{after}] = next[{after}]"), event == Event::Keep { j: m }),
    ])
}
