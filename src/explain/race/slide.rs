//! How far a lane slides and why, in words that may follow "slides", "slid" or "will slide".

use crate::engine::{Algorithm, Jump, JumpCause, Lookup, Search, SymbolTable};
use crate::explain::{Voice, window};

/// Whether the pattern is drawn after the slide that is spoken of, or before it.
#[derive(Clone, Copy)]
pub enum Time {
    Past,
    Coming,
}

/// What has ended the pass that `jump` leaves, as something that a lane did.
pub fn cause(voice: Voice, search: &Search, jump: Jump) -> String {
    let lang = voice.lang;
    let t = voice.t(jump.from_i);
    let at = voice.pos(jump.old_offset());
    match jump.cause {
        JumpCause::Mismatch if search.algorithm == Algorithm::RabinKarp => {
            tr!(
                lang,
                "compared symbols, as the hashes were equal, and failed at {t}",
                "因哈希值相同而核对，在 {t} 失配"
            )
        }
        JumpCause::Mismatch => {
            let wanted = voice.symbol(search.input.pattern(), jump.from_j);
            let read = voice.symbol(search.input.text(), jump.from_i);
            tr!(
                lang,
                "failed at {t} ({read}, not {wanted})",
                "在 {t} 失配（是 {read}，不是 {wanted}）"
            )
        }
        JumpCause::Hash => tr!(
            lang,
            "ruled out position {at}, whose hash was not P's",
            "因哈希值与 P 的不同，排除了位置 {at}"
        ),
        JumpCause::Found => tr!(lang, "found a match at {at}", "在位置 {at} 找到匹配"),
    }
}

pub fn reason(voice: Voice, search: &Search, jump: Jump, time: Time) -> String {
    let lang = voice.lang;
    let shift = jump.shift;
    let why = if search.clears_match(jump) {
        tr!(lang, "as matches may not overlap", "因为匹配不能重叠")
    } else if search.algorithm.window().is_some() {
        of_window(voice, search, jump, time)
    } else if jump.i < jump.from_i {
        let t = voice.t(jump.i);
        tr!(lang, "to start again at {t}", "退回 {t} 重新比较")
    } else if let Some(failed) = spared_symbol(voice, search, jump).filter(|_| jump.j == 0) {
        let t = voice.t(jump.from_i);
        tr!(lang, "rather than try another {failed} at {t}", "免得再拿 {failed} 去比 {t}")
    } else {
        keeping(voice, search, jump, jump.j)
    };
    tr!(lang, "{shift}, {why}", "{shift} 位，{why}")
}

/// A slide over text that has been read, after which `kept` symbols of P still fit.
fn keeping(voice: Voice, search: &Search, jump: Jump, kept: usize) -> String {
    let lang = voice.lang;
    let offset = jump.old_offset() + jump.shift;
    if kept > 0 {
        let start = voice.quote(search.input.pattern(), 0..kept);
        let there = voice.stretch(offset..offset + kept);
        tr!(
            lang,
            "to lay P's start {start} under the {start} at {there}",
            "让开头的 {start} 对准刚读过的 {start}（{there}）"
        )
    } else if jump.shift > 1 {
        let read = voice.quote(search.input.text(), jump.old_offset()..offset);
        tr!(
            lang,
            "as any shorter slide clashes with the {read} just read",
            "因为少移都对不上读过的 {read}"
        )
    } else {
        next_position(voice)
    }
}

fn next_position(voice: Voice) -> String {
    tr!(voice.lang, "to the next position", "去试下一个位置")
}

/// The pattern's symbol that has failed, if a shorter slide than `jump` fits what has matched but
/// would only bring that symbol again.
fn spared_symbol(voice: Voice, search: &Search, jump: Jump) -> Option<String> {
    let pattern = search.input.pattern();
    let is_inside = (1..pattern.len()).contains(&jump.from_j);
    let border = is_inside.then(|| pattern.tables().border(jump.from_j))?;
    let is_spared = jump.shift > jump.from_j - border && pattern[border] == pattern[jump.from_j];
    is_spared.then(|| voice.symbol(pattern, jump.from_j))
}

fn of_window(voice: Voice, search: &Search, jump: Jump, time: Time) -> String {
    if let Some(lookup) = search.decider(jump) {
        return by_symbol(voice, search, lookup, time);
    }
    let proposals = search.proposals(jump.old_offset(), jump.from_j);
    match (proposals.by_symbol, proposals.by_suffix) {
        (Some(_), Some(_)) => window::why_not_shorter(voice, search, jump),
        (None, Some(period)) if period < search.input.m() => {
            let laid = keeping(voice, search, jump, search.input.m() - period);
            tr!(voice.lang, "{laid}, but it compares that anew", "{laid}，但这一段仍要重比")
        }
        (None, Some(_)) => keeping(voice, search, jump, 0),
        (Some(lookup), None) => {
            let symbol = voice.symbol(search.input.text(), lookup.column);
            let t = voice.t(lookup.column);
            tr!(
                voice.lang,
                "as P's last {symbol} is already past the {symbol} at {t}",
                "因为 P 中最后的 {symbol} 已在主串的 {symbol}（{t}）右边"
            )
        }
        (None, None) => next_position(voice),
    }
}

fn by_symbol(voice: Voice, search: &Search, lookup: Lookup, time: Time) -> String {
    let lang = voice.lang;
    let t = voice.t(lookup.column);
    let symbol = voice.symbol(search.input.text(), lookup.column);
    let end = match time {
        Time::Past => lang.pick("P's old end", "P 原来的末尾"),
        Time::Coming => lang.pick("P's end", "P 的末尾"),
    };
    let place = match lookup.table {
        SymbolTable::Last if lookup.index.is_some() => {
            return tr!(
                lang,
                "to bring P's last {symbol} under the {symbol} at {t}",
                "让 P 中最后的 {symbol} 对准主串的 {symbol}（{t}）"
            );
        }
        SymbolTable::Last => {
            return tr!(lang, "past {t}, as P has no {symbol}", "越过 {t}，因为 P 中没有 {symbol}");
        }
        SymbolTable::Horspool => tr!(lang, "over {end}", "{end}对着的"),
        SymbolTable::Sunday => tr!(lang, "after {end}", "{end}后面的"),
    };
    let place = lang.after_word(&place);
    match (lookup.index.map(|index| voice.p(index)), lookup.table) {
        (Some(_), SymbolTable::Horspool) => tr!(
            lang,
            "to bring its nearest earlier {symbol} under {t}, the {symbol}{place}",
            "让 P 中往前最近的 {symbol} 对准 {t}，即{place} {symbol}"
        ),
        (Some(p), _) => tr!(
            lang,
            "to put {p}, its last {symbol}, under {t}, the {symbol}{place}",
            "让 {p}（P 中最后的 {symbol}）对准 {t}，即{place} {symbol}"
        ),
        (None, SymbolTable::Horspool) if search.input.symbol_row(lookup.column).is_some() => tr!(
            lang,
            "past {t}, the symbol{place}, as P has {symbol} only at its end",
            "越过{place} {t}，因为 {symbol} 只在 P 的末尾出现"
        ),
        (None, _) => tr!(
            lang,
            "past {t}, the symbol{place}, as P has no {symbol}",
            "越过{place} {t}，因为 P 中没有 {symbol}"
        ),
    }
}
