//! What one lane has done in a tick, and why, where the lanes go their own ways.

use super::name;
use crate::engine::{Clock, Comparison, Event, Jump, JumpCause, Lane, Lookup, Scan, SymbolTable};
use crate::explain::{Tone, Voice};

/// What is said of one lane.
#[derive(Default)]
pub struct Deed {
    /// What it has compared, or hashed, or waits for.
    pub act: String,
    /// The slide that this causes, or that has led to it.
    pub slide: String,
}

/// `lane` is one of `lanes`, and still at work.
pub fn of(voice: Voice, clock: Clock, lane: &Lane, lanes: &[Lane]) -> Deed {
    let lang = voice.lang;
    let earlier = |jump| {
        let how = slide(voice, lane, jump);
        tr!(lang, "Before that it slid {how}.", "它此前右移了 {how}。")
    };
    if clock == Clock::SamePlace && lane.has_rested(lanes) {
        let slide = lane.moment.jump().map_or(String::new(), earlier);
        return Deed { act: wait(voice, lane), slide };
    }
    let slide = match (clock, lane.moment.jump()) {
        (_, Some(jump)) => {
            let how = slide(voice, lane, jump);
            tr!(lang, "It will slide {how}.", "它将右移 {how}。")
        }
        (Clock::Race, None) => lane.jump_before().map_or(String::new(), earlier),
        (Clock::SamePlace, None) => String::new(),
    };
    Deed { act: act(voice, lane), slide }
}

/// The last symbol of the window that `lane` tries next.
fn awaited(voice: Voice, lane: &Lane) -> String {
    voice.t(lane.moment.state.offset() + lane.run.machine().input.m() - 1)
}

fn wait(voice: Voice, lane: &Lane) -> String {
    let lang = voice.lang;
    let who = name(lang, lane);
    let t = awaited(voice, lane);
    match lane.run.machine().scan() {
        Scan::FromRight { .. } => tr!(
            lang,
            "The text arrives a symbol a step. {who}waits for {t}, as it starts at P's right end.",
            "主串每步只送来一个字符，{who}从 P 的右端比起，所以要等读到 {t}。"
        ),
        Scan::FromLeft => tr!(
            lang,
            "The text arrives a symbol a step. {who}waits for {t}, to have text over all of P.",
            "主串每步只送来一个字符，{who}要等 P 对着的字符到齐，即读到 {t}。"
        ),
    }
}

fn act(voice: Voice, lane: &Lane) -> String {
    let lang = voice.lang;
    let who = name(lang, lane);
    let pair = lane.comparison().map(|comparison| pair(voice, lane, comparison));
    if lane.moment.state.hashes > 0 {
        return hashed(voice, lane, pair);
    }
    let pair = pair.unwrap_or_default();
    let scan = lane.run.machine().scan();
    let matched = lane.comparison().map_or(0..0, |comparison| scan.before(comparison.j));
    match scan {
        Scan::FromRight { .. } if !matched.is_empty() => {
            let end = voice.quote(lane.run.machine().input.pattern(), matched);
            tr!(
                lang,
                "{who}matched P's end {end} first. Now {pair}.",
                "{who}从右往左比，已匹配 P 结尾的 {end}，现在 {pair}。"
            )
        }
        Scan::FromLeft => {
            tr!(lang, "{who}reads from the left: {pair}.", "{who}从左往右比：{pair}。")
        }
        Scan::FromRight { .. } => {
            tr!(lang, "{who}reads from P's right end: {pair}.", "{who}从 P 的右端往左比：{pair}。")
        }
    }
}

fn pair(voice: Voice, lane: &Lane, comparison: Comparison) -> String {
    let lang = voice.lang;
    let input = &lane.run.machine().input;
    let t = voice.t(comparison.i);
    let p = voice.p(comparison.j);
    let read = voice.symbol(input.text(), comparison.i);
    let wanted = voice.symbol(input.pattern(), comparison.j);
    let at = voice.pos(comparison.offset());
    match comparison.ends_pass {
        None => tr!(lang, "{t} is {read}, like {p}", "{t} 是 {read}，与 {p} 相同"),
        Some(JumpCause::Mismatch | JumpCause::Hash) => {
            tr!(lang, "{t} is {read}, not {wanted}", "{t} 是 {read}，不是 {wanted}")
        }
        Some(JumpCause::Found) => {
            tr!(lang, "{t} completes a match at {at}", "{t} 也相等，在位置 {at} 匹配成功")
        }
    }
}

/// Rabin-Karp's last hash, and the `pair` that it has compared since.
fn hashed(voice: Voice, lane: &Lane, pair: Option<String>) -> String {
    let lang = voice.lang;
    let search = lane.run.machine();
    let who = name(lang, lane);
    let end = lane.moment.state.reached;
    let window = voice.quote(search.input.text(), end - search.input.m()..end);
    let hash = u64::from(lane.moment.state.hash);
    let wanted = search.hasher.of_pattern;
    let made = tr!(
        lang,
        "{who}turns {window} into a number, its hash: {hash}.",
        "{who}把 {window} 算成一个数（哈希值）：{hash}。"
    );
    let verdict = match pair {
        _ if hash != wanted => {
            tr!(lang, "P's is {wanted}, so they differ.", "P 的是 {wanted}，可见两者不同。")
        }
        Some(pair) => {
            tr!(lang, "P's is the same, so it checks: {pair}.", "P 的也是，所以核对：{pair}。")
        }
        None => tr!(lang, "P's is the same, so it will check.", "P 的也是，所以接着要核对。"),
    };
    lang.join(&[&made, &verdict])
}

/// How far `jump` slides, and why.
fn slide(voice: Voice, lane: &Lane, jump: Jump) -> String {
    let lang = voice.lang;
    let search = lane.run.machine();
    let shift = jump.shift;
    if let Some(lookup) = search.decider(jump) {
        return by_symbol(voice, lane, jump, lookup);
    }
    let proposals = search.proposals(jump.old_offset(), jump.from_j);
    if let Some(lookup) = proposals.by_symbol.filter(|lookup| shift == 1 && lookup.shift < 1) {
        let symbol = voice.symbol(search.input.text(), lookup.column);
        let t = voice.t(lookup.column);
        tr!(
            lang,
            "{shift}: {t} failed, and P's last {symbol} is already to the right of that one",
            "{shift} 位：{t} 失配，而 P 中最后的 {symbol} 已在它的右边"
        )
    } else if search.clears_match(jump) {
        tr!(lang, "{shift}, past its match", "{shift} 位，越过这处匹配")
    } else if !lane.is_window() && jump.j > 0 {
        let kept = voice.quote(search.input.pattern(), 0..jump.j);
        let end = voice.t(jump.i - 1);
        tr!(
            lang,
            "{shift}, to lay P's start {kept} under the matched one that ends at {end}",
            "{shift} 位，让开头的 {kept} 对准已匹配的同一段（止于 {end}）"
        )
    } else if shift > 1 {
        tr!(lang, "{shift}, as less cannot match", "{shift} 位，因为少移必然失配")
    } else {
        tr!(lang, "{shift}, to the next position", "{shift} 位，去试下一个位置")
    }
}

fn by_symbol(voice: Voice, lane: &Lane, jump: Jump, lookup: Lookup) -> String {
    let Lookup { table, column, index, shift } = lookup;
    let lang = voice.lang;
    let t = voice.t(column);
    let symbol = voice.symbol(lane.run.machine().input.text(), column);
    let place = match table {
        SymbolTable::Last => {
            let wanted = voice.symbol(lane.run.machine().input.pattern(), jump.from_j);
            tr!(lang, "{t}, which failed against {wanted},", "{t}（与 {wanted} 失配）")
        }
        SymbolTable::Horspool => {
            tr!(lang, "{t}, over P's end before the slide,", "右移前 P 的末尾对着的 {t} ")
        }
        SymbolTable::Sunday => {
            tr!(lang, "{t}, just past P before the slide,", "右移前紧跟在 P 后面的 {t} ")
        }
    };
    match index.map(|index| voice.p(index)) {
        Some(p) => tr!(
            lang,
            "{shift}: {place} is {symbol}, and {p} is the nearest to bring under it",
            "{shift} 位：{place}是 {symbol}，能移过来与它对齐的，最近的是 {p}"
        ),
        None => tr!(
            lang,
            "{shift}: {place} is {symbol}, and P has none to bring under it",
            "{shift} 位：{place}是 {symbol}，而 P 中没有这个字符可以移过来对齐"
        ),
    }
}

/// What a lane has just done in a few words, where that is more than a comparison.
pub fn status(voice: Voice, clock: Clock, lane: &Lane, lanes: &[Lane]) -> Option<(Tone, String)> {
    let lang = voice.lang;
    let glyphs = voice.glyphs();
    if lane.is_done() {
        // The cost of a table is told of all lanes or of none.
        let is_early = !lanes.iter().all(Lane::is_done);
        return is_early.then(|| (Tone::Neutral, tr!(lang, "finished", "已结束")));
    }
    if !lanes.iter().any(Lane::is_window) {
        return None;
    }
    if clock == Clock::SamePlace && lane.has_rested(lanes) {
        let t = awaited(voice, lane);
        return Some((Tone::Neutral, tr!(lang, "waits for {t}", "等待 {t}")));
    }
    if let Some(Jump { cause, shift, from_i, .. }) = lane.moment.jump() {
        let t = voice.t(from_i);
        let outcome = match cause {
            JumpCause::Mismatch => tr!(lang, "{t} fails", "{t} 失配"),
            JumpCause::Hash => tr!(lang, "the hashes differ", "哈希值不同"),
            JumpCause::Found => tr!(lang, "a match", "匹配成功"),
        };
        let words = tr!(lang, "{outcome}; will slide {shift}", "{outcome}；将右移 {shift} 位");
        return Some((Tone::Neutral, words));
    }
    let Some(Event::Hash { hash, equal, .. }) = lane.moment.event else { return None };
    let wanted = lane.run.machine().hasher.of_pattern;
    let (tone, mark, words) = if equal {
        (Tone::Good, glyphs.matched, tr!(lang, "hash {hash}, as P has", "哈希值 {hash}，与 P 相同"))
    } else {
        let words = tr!(lang, "hash {hash}, not {wanted}", "哈希值 {hash}，不是 {wanted}");
        (Tone::Bad, glyphs.mismatched, words)
    };
    Some((tone, format!("{mark} {words}")))
}
