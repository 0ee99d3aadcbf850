//! Words for the Z algorithm, and for the pass from z to sp.

use super::{DONE, FILL, MATCH, MISMATCH, Narrator, START};
use crate::engine::TableName;
use crate::engine::construction::z::{Event, Scan};
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone};

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let lang = narrator.voice.lang;
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "z[k] says how many symbols from P[k] on repeat the start of the pattern. The Z-box is the repeat that reaches furthest so far.",
                "z[k] 表示从 P[k] 起有多少个字符与模式串的开头相同。其中目前伸得最远的一段叫 Z-box。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Reuse(scan) => narrator.say(Tone::Jump, ["Reuse", "复用"], reuse(narrator, scan)),
        Event::Match(scan) => narrator.say(Tone::Good, MATCH, matched(narrator, scan)),
        Event::Mismatch(scan) => narrator.say(Tone::Bad, MISMATCH, mismatched(narrator, scan)),
        Event::Fill(scan) => narrator.say(Tone::Found, FILL, fill(narrator, scan)),
        Event::Clear => {
            let body = tr!(
                lang,
                "z tells where each repeat starts, but the search needs to know where it ends. sp starts as zeros, and is filled from right to left.",
                "z 按起点记录重复段，查找时却要按终点来查。先把 sp 全部置 0，再从右往左填。"
            );
            narrator.say(Tone::Neutral, ["From z to sp", "由 z 求 sp"], body)
        }
        Event::Place { k } => narrator.say(Tone::Found, FILL, place(narrator, k)),
        Event::Done => narrator.say(Tone::Neutral, DONE, difference(narrator)),
    }
}

fn reuse(narrator: Narrator, scan: Scan) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let len = scan.len;
    let here = voice.p(scan.k);
    let twin = voice.p(scan.k - scan.left);
    let entry = narrator.entry(TableName::Z, scan.k - scan.left);
    let inside = tr!(
        lang,
        "{here} lies in the box, where it repeats {twin}, and {entry}.",
        "{here} 在 Z-box 内，对应开头的 {twin}，而 {entry}。"
    );
    let known = voice.counted(len as u64, ["symbol is", "symbols are"], "个字符");
    let result = if scan.ends_in_box() {
        tr!(
            lang,
            "That ends before the box does, so it holds here too.",
            "它没有到达 Z-box 的右端，可以直接照搬。"
        )
    } else {
        tr!(
            lang,
            "That reaches the end of the box: {known} known, and nothing beyond.",
            "它到达了 Z-box 的右端：{known}已知相同，再往后还不知道。"
        )
    };
    lang.join(&[&inside, &result])
}

fn matched(narrator: Narrator, Scan { k, len, .. }: Scan) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let equal = narrator.comparison(k + len, len);
    let from = voice.p(k);
    let grown = narrator.prefix(len + 1);
    tr!(
        lang,
        "{equal}, so the repeat from {from} grows to {grown}.",
        "{equal}，从 {from} 起的重复段延长为 {grown}。"
    )
}

fn mismatched(narrator: Narrator, Scan { k, len, .. }: Scan) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let unequal = narrator.comparison(k + len, len);
    let from = voice.p(k);
    match len {
        0 => tr!(lang, "{unequal}, so no repeat starts here.", "{unequal}，这里没有重复段。"),
        _ => tr!(
            lang,
            "{unequal}, so the repeat from {from} ends here.",
            "{unequal}，从 {from} 起的重复段到此为止。"
        ),
    }
}

fn fill(narrator: Narrator, scan: Scan) -> String {
    let lang = narrator.voice.lang;
    let entry = narrator.entry(TableName::Z, scan.k);
    let repeat = narrator.prefix(scan.len);
    match scan {
        Scan { k: 0, .. } => tr!(
            lang,
            "{entry}, by convention: the pattern does not count as its own repeat.",
            "{entry}，这是约定：模式串本身不算重复段。"
        ),
        _ if scan.ends_in_box() => tr!(
            lang,
            "{entry}, without a comparison. The box stays.",
            "{entry}，没有做任何比较。Z-box 不变。"
        ),
        Scan { len: 0, .. } => tr!(
            lang,
            "{entry}. No repeat reaches past this place, so the box is empty.",
            "{entry}。没有重复段越过这里，Z-box 为空。"
        ),
        _ => tr!(
            lang,
            "{entry}. No repeat reaches further than this {repeat}, so it is now the box.",
            "{entry}。没有比这段 {repeat} 伸得更远的，它成为新的 Z-box。"
        ),
    }
}

fn place(narrator: Narrator, k: usize) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let tables = narrator.pattern.tables();
    let len = tables.z[k];
    let end = k + len - 1;
    let entry = narrator.entry(TableName::Z, k);
    let last = voice.p(end);
    let at = voice.pos(end);
    let placed = tr!(
        lang,
        "{entry}, so that repeat ends at {last}, and sp[{at}] = {len}.",
        "{entry}，这个重复段止于 {last}，所以 sp[{at}] = {len}。"
    );
    let old_entry = tables.sp_down_to(k + 1)[end];
    if old_entry == 0 {
        return placed;
    }
    let replaces = lang.pick(
        "It replaces a shorter repeat that ends there too.",
        "它覆盖了同在此处结束的较短重复段。",
    );
    lang.join(&[&placed, replaces])
}

fn difference(narrator: Narrator) -> String {
    let lang = narrator.voice.lang;
    let tables = narrator.pattern.tables();
    let differs = |&j: &usize| tables.value(TableName::Sp, j) != tables.value(TableName::Pi, j);
    let Some(j) = (0..narrator.pattern.len()).find(differs) else {
        return tr!(
            lang,
            "for this pattern sp equals pi. They differ wherever the next symbol extends a longest border that is not empty.",
            "对这个模式串，sp 恰好等于 pi。只要最长相等前后缀非空、且还能被下一个字符延长，两者就不同。"
        );
    };
    let sp = narrator.entry(TableName::Sp, j);
    let pi = narrator.entry(TableName::Pi, j);
    let border = narrator.prefix(tables.border(j + 1));
    tr!(
        lang,
        "sp is not pi. They first differ at {sp}, {pi}: the next symbol extends the border {border}, and sp keeps only borders that stop.",
        "sp 不是 pi。第一处不同是 {sp}，{pi}：相等前后缀 {border} 还能被下一个字符延长，而 sp 只记不能延长的。"
    )
}

pub(super) fn code(notation: Notation, event: Event) -> Listing {
    let second = notation.base() + 1;
    let last = notation.last_index();
    let twin = notation.by_base("k-L", "k-L+1");
    let compares = matches!(event, Event::Match(_) | Event::Mismatch(_));
    let fills =
        |in_box| matches!(event, Event::Fill(scan) if scan.k > 0 && scan.ends_in_box() == in_box);
    Listing::of([
        ("z = zeros; L = R = 0".to_owned(), matches!(event, Event::Fill(Scan { k: 0, .. }))),
        (format!("for k from {second} to {last}:"), false),
        (
            format!("  if k < R: z[k] = min(z[{twin}], R-k)"),
            matches!(event, Event::Reuse(_)) || fills(true),
        ),
        ("  if k + z[k] >= R:".to_owned(), false),
        ("    extend z[k]; L = k; R = k+z[k]".to_owned(), compares || fills(false)),
        (format!("for k from {last} down to {second}:"), event == Event::Clear),
        ("  if z[k] > 0: sp[k+z[k]-1] = z[k]".to_owned(), matches!(event, Event::Place { .. })),
    ])
}
