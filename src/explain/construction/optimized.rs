//! Words for the making of nextval from next.

use super::{DONE, FILL, Narrator, START};
use crate::engine::construction::optimized::Event;
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone};

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let lang = narrator.voice.lang;
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "when P[j] fails, KMP retries the same text symbol with P[next[j]]. nextval drops each retry that is bound to fail.",
                "P[j] 失配后，KMP 会拿 P[next[j]] 再和同一个主串字符比较。nextval 去掉其中必然失败的重试。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Same { j, k } => narrator.say(Tone::Bad, ["Same", "相同"], same(narrator, j, k)),
        Event::Different { j, k } => {
            narrator.say(Tone::Good, ["Different", "不同"], different(narrator, j, k))
        }
        Event::TakeOver { j, k } => {
            narrator.say(Tone::Jump, ["Take over", "沿用"], take_over(narrator, j, k))
        }
        Event::Keep { j } => narrator.say(Tone::Found, FILL, keep(narrator, j)),
        Event::Done => narrator.say(Tone::Neutral, DONE, changes(narrator)),
    }
}

fn same(narrator: Narrator, j: usize, k: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let entry = narrator.entry(voice.notation.next_table(), j);
    let same = narrator.comparison(j, k);
    let failed = voice.p(j);
    let again = voice.p(k);
    tr!(
        lang,
        "{entry}, and {same}. A text symbol that has failed against {failed} must fail against {again} too.",
        "{entry}，而 {same}。与 {failed} 失配的主串字符，必然也与 {again} 失配。"
    )
}

fn different(narrator: Narrator, j: usize, k: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let entry = narrator.entry(voice.notation.next_table(), j);
    let different = narrator.comparison(j, k);
    let failed = voice.p(j);
    let again = voice.p(k);
    tr!(
        lang,
        "{entry}. {different}, so a text symbol that has failed against {failed} may still match {again}.",
        "{entry}。{different}，与 {failed} 失配的主串字符仍可能与 {again} 相等。"
    )
}

fn take_over(narrator: Narrator, j: usize, k: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let here = voice.pos(j);
    let entry = narrator.entry(voice.notation.optimized_table(), k);
    let again = voice.p(k);
    tr!(
        lang,
        "nextval[{here}] = {entry}. Skip the retry with {again}, and go straight to where its failure would lead.",
        "nextval[{here}] = {entry}。跳过与 {again} 的比较，直接去它失配后要去的地方。"
    )
}

fn keep(narrator: Narrator, j: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let here = voice.pos(j);
    let entry = narrator.entry(voice.notation.next_table(), j);
    let reason = match j {
        0 => lang.pick("There is no retry here to skip.", "这里本来就没有重试。"),
        _ if j == narrator.pattern.len() => lang.pick(
            "After a whole match nothing has failed, so nothing is ruled out.",
            "完整匹配之后没有发生失配，所以不需要修正。",
        ),
        _ => lang.pick("The retry is worth making.", "这次重试有可能成功，予以保留。"),
    };
    tr!(lang, "nextval[{here}] = {entry}. {reason}", "nextval[{here}] = {entry}。{reason}")
}

fn changes(narrator: Narrator) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let tables = narrator.pattern.tables();
    let count = tables.next.iter().zip(&tables.nextval).filter(|(old, new)| old != new).count();
    let changed = voice.counted(count as u64, ["entry has", "entries have"], "项");
    match count {
        0 => tr!(
            lang,
            "no entry has changed, so for this pattern optimized next gains nothing.",
            "没有任何一项改变，对这个模式串，nextval 省不了比较。"
        ),
        _ => tr!(
            lang,
            "{changed} changed. Wherever the search fails at such a place, it skips at least one retry.",
            "共有 {changed}改变。每当查找在这些位置失配，都至少跳过一次重试。"
        ),
    }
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
