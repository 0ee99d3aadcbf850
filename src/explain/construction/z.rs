//! Words for the Z algorithm, and for the pass from z to sp.

use super::{FILL, MATCH, MISMATCH, Narrator, START, Use, entry};
use crate::engine::construction::z::{Event, Scan};
use crate::engine::{Pattern, TableName};
use crate::explain::code::Listing;
use crate::explain::{Notation, Sentence, Tone};

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let lang = narrator.voice.lang;
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "where the pattern repeats its own start, a search can keep that repeat at a mismatch. z[k] will say how long the repeat from P[k] on is.",
                "模式串中与开头相同的一段叫重复段，查找失配时可以保留。z[k] 记录从 P[k] 起的重复段有多长。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Reuse(scan) => reuse(narrator, scan),
        Event::Match(scan) => narrator.say(Tone::Good, MATCH, matched(narrator, scan)),
        Event::Mismatch(scan) => narrator.say(Tone::Bad, MISMATCH, mismatched(narrator, scan)),
        Event::Fill(scan) => fill(narrator, scan),
        Event::Clear => on_to_sp(narrator),
        Event::Place { k } => place(narrator, k),
        Event::Done => entry::done(narrator, TableName::Sp).remarking(lang, &difference(narrator)),
    }
}

/// Whether sp is still to come.
pub fn is_about_z(event: Event) -> bool {
    !matches!(event, Event::Clear | Event::Place { .. } | Event::Done)
}

/// Where the first of the longest repeats begins. It is 0 if there is none.
pub fn longest_repeat(pattern: &Pattern) -> usize {
    let z = &pattern.tables().z;
    (0..z.len()).rev().max_by_key(|&k| z[k]).unwrap_or(0)
}

fn on_to_sp(narrator: Narrator) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let say = |body| narrator.say(Tone::Neutral, ["z done", "z 已求完"], body);
    let k = longest_repeat(pattern);
    let len = pattern.tables().z[k];
    if len == 0 {
        return say(tr!(
            voice.lang,
            "it is all zeros, since P's first symbol never comes again. A search can keep nothing as P slides, so its table, sp, will be zeros too.",
            "P 的首字符没有再出现，所以 z 全为零。查找时右移后无可保留，查找用的 sp 表也将全为零。"
        ));
    }
    let entry = narrator.entry(TableName::Z, k);
    let repeat = narrator.prefix(len);
    let last = voice.p(k + len - 1);
    let brief = tr!(
        voice.lang,
        "{entry} notes {repeat}, a repeat of P's start, where it begins. A search can keep it once it has matched up to {last}. So table sp will note its length at its end.",
        "{entry} 把与开头相同的 {repeat} 记在起点。查找匹配到 {last} 再右移，这一段就不必重比，所以另建 sp 表，把长度改记在终点。"
    );
    say(brief).or_fuller(tr!(
        voice.lang,
        "{entry} notes {repeat}, a repeat of P's start, where it begins. Say a search has matched up to {last} and P must slide: its start can go under that end and be kept. So table sp will note the length where the repeat ends.",
        "{entry} 把与开头相同的 {repeat} 记在起点。假设查找时已匹配到 {last}，接着要右移：让开头对准结尾的这一段，就不必重比。所以另建 sp 表，把长度改记在终点。"
    ))
}

fn reuse(narrator: Narrator, scan: Scan) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let k = voice.pos(scan.k);
    let entry = narrator.entry(TableName::Z, scan.k - scan.left);
    let (rest, len) = (narrator.prefix(scan.len), scan.len);
    let result = if scan.ends_in_box() {
        let alike = ends_alike(narrator, scan);
        tr!(lang, "{alike}: z[{k}] will be {entry}.", "{alike}：z[{k}] 将照抄 {entry}。")
    } else {
        tr!(
            lang,
            "The repeat there has length {entry}; here {rest} of it is known. So z[{k}] is at least {len}.",
            "从那里起的重复段长 {entry}，这里已知其中的 {rest}，所以 z[{k}] 至少是 {len}。"
        )
    };
    let gain = lang.pick("That needs no comparing.", "这不必比较。");
    let term = lang.pick(
        "The code's L and R are the bounds of the known repeat.",
        "代码中的 L、R 是已知重复段的两端。",
    );
    narrator
        .say(Tone::Jump, ["Reuse", "复用"], lang.join(&[&twin(narrator, scan), &result]))
        .remarking(lang, gain)
        .remarking(lang, term)
}

/// The rest of the box, from `P[k]` on, stands near the start too.
fn twin(narrator: Narrator, Scan { k, left, right, .. }: Scan) -> String {
    let voice = narrator.voice;
    let repeat = narrator.prefix(right - left);
    let rest = voice.quote(narrator.pattern, k..right);
    let here = voice.p(k);
    let there = voice.p(k - left);
    tr!(
        voice.lang,
        "{repeat} is known to repeat P's start, so its {rest} at {here} is also at {there}.",
        "已知 {repeat} 与 P 的开头相同，所以其中的 {rest} 既在 {here} 处，也在 {there} 处。"
    )
}

/// Why an entry can be copied from its twin. It ends without a full stop.
fn ends_alike(narrator: Narrator, scan: Scan) -> String {
    let lang = narrator.voice.lang;
    let repeat = narrator.prefix(scan.len);
    match scan.len {
        0 => tr!(
            lang,
            "No repeat of the start begins there, so none does here",
            "那里的字符不是 P 的首字符，这里也就不是"
        ),
        _ => tr!(
            lang,
            "There just {repeat} of it repeats the start, so here too",
            "在那里，这一段中只有 {repeat} 与开头相同，这里也一样"
        ),
    }
}

/// What a comparison for `z[k]` is to find out.
fn question(narrator: Narrator, k: usize) -> String {
    let from = narrator.voice.p(k);
    tr!(
        narrator.voice.lang,
        "how much of P's start repeats from {from} on?",
        "从 {from} 起，有多长一段与 P 的开头相同？"
    )
}

fn matched(narrator: Narrator, Scan { k, len, .. }: Scan) -> String {
    let lang = narrator.voice.lang;
    let equal = narrator.comparison(k + len, len);
    let grown = narrator.prefix(len + 1);
    let count = narrator.voice.symbols(len + 1);
    let answer = tr!(
        lang,
        "{equal}, so at least {count}, {grown}.",
        "{equal}，所以至少有 {count}，即 {grown}。"
    );
    lang.join(&[&question(narrator, k), &answer])
}

fn mismatched(narrator: Narrator, Scan { k, len, .. }: Scan) -> String {
    let lang = narrator.voice.lang;
    let unequal = narrator.comparison(k + len, len);
    let repeat = narrator.prefix(len);
    let count = narrator.voice.symbols(len);
    let answer = match len {
        0 => tr!(lang, "{unequal}, so none of it does.", "{unequal}，所以一个字符也没有。"),
        _ => tr!(
            lang,
            "{unequal}, so only {count}, {repeat}.",
            "{unequal}，所以只有 {count}，即 {repeat}。"
        ),
    };
    lang.join(&[&question(narrator, k), &answer])
}

fn fill(narrator: Narrator, scan: Scan) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let from = voice.p(scan.k);
    let entry = narrator.entry(TableName::Z, scan.k);
    let repeat = narrator.prefix(scan.len);
    let body = match scan {
        Scan { k: 0, .. } => tr!(
            lang,
            "z[k] is the length of the repeat of P's start that begins at P[k]. At {from} stands the start itself, which is no repeat, so by convention {entry}.",
            "z[k] 是从 P[k] 起与 P 的开头相同的字符数。从 {from} 起就是开头本身，不算重复，所以约定 {entry}。"
        ),
        _ if scan.ends_in_box() => {
            let at = voice.pos(scan.k);
            let source = narrator.entry(TableName::Z, scan.k - scan.left);
            let alike = ends_alike(narrator, scan);
            let copied = tr!(lang, "{alike}: z[{at}] = {source}.", "{alike}：z[{at}] = {source}。");
            lang.join(&[&twin(narrator, scan), &copied])
        }
        Scan { len: 0, .. } => tr!(
            lang,
            "{from} is not P's first symbol, so no repeat of the start begins here. The entry is that length: {entry}. A search that has matched it need not try P from here.",
            "{from} 与 P 的首字符不同，从这里起没有与开头相同的一段，记下其长度：{entry}。查找时匹配过了这里，就不必让 P 从这里起再试。"
        ),
        _ => tr!(
            lang,
            "from {from} on, P repeats its start {repeat} and no more. Its length is the entry: {entry}. A search can slide the start onto this repeat.",
            "从 {from} 起，与 P 的开头相同的恰好是 {repeat}，记下其长度：{entry}。查找时把开头移到这一段，就不必重新比较。"
        ),
    };
    narrator.say(Tone::Found, FILL, body)
}

fn place(narrator: Narrator, k: usize) -> Sentence {
    let voice = narrator.voice;
    let lang = voice.lang;
    let tables = narrator.pattern.tables();
    let len = tables.z[k];
    let end = k + len - 1;
    let entry = narrator.entry(TableName::Z, k);
    let repeat = narrator.prefix(len);
    let first = voice.p(k);
    let last = voice.p(end);
    let at = voice.pos(end);
    let body = tr!(
        lang,
        "{entry} says that P's start {repeat} repeats from {first} on. That repeat ends at {last}, so sp[{at}] = {len}: a search that has matched up to there can keep it.",
        "{entry} 表示开头的 {repeat} 从 {first} 起又出现一次。这一段止于 {last}，所以 sp[{at}] = {len}：查找时若匹配到那里，就可以保留这一段。"
    );
    let old = tables.sp_down_to(k + 1)[end];
    let replaces = tr!(
        lang,
        "It replaces {old}, the length of a shorter repeat that ends there too.",
        "原先记的 {old} 是同在此处结束的较短一段的长度，现被覆盖。"
    );
    let is_replaced = lang.pick("A longer repeat will replace it.", "稍后还会被更长的一段覆盖。");
    narrator
        .say(Tone::Found, FILL, body)
        .remarking(lang, if old > 0 { &replaces } else { "" })
        .remarking(lang, if tables.sp[end] > len { is_replaced } else { "" })
}

/// The first entry that is less than the longest border, unless the example is such a one.
fn difference(narrator: Narrator) -> String {
    let lang = narrator.voice.lang;
    let tables = narrator.pattern.tables();
    let differs = |&j: &usize| tables.sp[j] != tables.border(j + 1);
    let is_shown = differs(&(Use::example(narrator.pattern, TableName::Sp).matched - 1));
    let first = (0..narrator.pattern.len()).find(differs);
    let Some(j) = first.filter(|_| !is_shown) else { return String::new() };
    let matched = narrator.prefix(j + 1);
    let after = narrator.voice.p(j + 1);
    let sp = narrator.entry(TableName::Sp, j);
    let border = narrator.prefix(tables.border(j + 1));
    let failed = narrator.voice.symbol(narrator.pattern, j + 1);
    tr!(
        lang,
        "But if {matched} matches and {after} fails, keeping {border} would try {failed} again, in vain. So its entry is {sp}.",
        "而若 {matched} 已匹配、{after} 失配，保留 {border} 后再比的还是 {failed}，必然又失配，所以它的表项是 {sp}。"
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
        (
            "z = zeros; sp = zeros; L = R = 0".to_owned(),
            matches!(event, Event::Fill(Scan { k: 0, .. })),
        ),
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
