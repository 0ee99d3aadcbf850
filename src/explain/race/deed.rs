//! What one lane has done in a tick, and why, where the lanes go their own ways.

use super::slide::Time;
use super::{name, slide};
use crate::engine::{
    Algorithm, Clock, Comparison, Event, Hasher, Jump, JumpCause, Lane, Scan, Search,
};
use crate::explain::{Tone, Voice};

/// In this base, a string of digits is the number that it spells.
const DECIMAL: u64 = 10;

/// What is said of one lane.
#[derive(Default)]
pub struct Deed {
    /// What it has compared, or hashed, or waits for.
    pub act: String,
    /// What it has kept from its last slide.
    pub kept: String,
    /// What has ended its last pass, if the slide after that is told.
    pub cause: String,
    /// The slide that this causes, or that has led to it.
    pub slide: String,
    /// Whether that slide is one of 1 that keeps nothing, as any search from the left and
    /// Rabin-Karp make.
    pub is_routine: bool,
}

/// `lane` is one of `lanes`, and still at work.
pub fn of(voice: Voice, clock: Clock, lane: &Lane, lanes: &[Lane]) -> Deed {
    let lang = voice.lang;
    let search = lane.run.machine();
    let earlier = |jump: Jump| {
        let from = voice.pos(jump.old_offset());
        let how = slide::reason(voice, search, jump, Time::Past);
        let last = tr!(
            lang,
            "Earlier, from position {from}, it slid {how}.",
            "它上次从位置 {from} 右移了 {how}。"
        );
        lang.join(&[&last, &retries(voice, lane, jump)])
    };
    let is_waiting = clock == Clock::SamePlace && lane.has_rested(lanes);
    let past = if is_waiting {
        lane.moment.jump()
    } else {
        lane.arrival().filter(|_| lane.moment.jump().is_none())
    };
    let cause = past.map_or(String::new(), |jump| {
        let cause = slide::cause(voice, search, jump);
        tr!(lang, "One try ago it {cause}.", "它上一趟{cause}。")
    });
    if is_waiting {
        let slide = past.map_or(String::new(), earlier);
        return Deed { act: wait(voice, lane), cause, slide, ..Deed::default() };
    }
    let slide = match lane
        .moment
        .jump()
        .map(|jump| slide::reason(voice, search, jump, Time::Coming))
    {
        Some(_) if lane.is_ending() => {
            tr!(lang, "That was its last try.", "这是它的最后一趟。")
        }
        Some(how) if lane.algorithm() == Algorithm::Sunday => {
            tr!(lang, "It peeks ahead and will slide {how}.", "它提前多看一个字符，将右移 {how}。")
        }
        Some(how) => tr!(lang, "It will slide {how}.", "它将右移 {how}。"),
        None => past.map_or(String::new(), earlier),
    };
    let jump = lane.moment.jump().or_else(|| lane.arrival());
    let is_routine = (!lane.is_window() || lane.uses_hashes())
        && jump.is_some_and(|it| it.shift == 1 && it.j == 0);
    Deed { act: act(voice, clock, lane), kept: kept(voice, lane), cause, slide, is_routine }
}

/// How often `lane` has failed at the text symbol that `jump` leaves behind, if not just once.
fn retries(voice: Voice, lane: &Lane, jump: Jump) -> String {
    let i = jump.from_i;
    let is_left = jump.cause == JumpCause::Mismatch && jump.i > i;
    if !is_left || !lane.is_steady() {
        return String::new();
    }
    let times = lane.run.heat(&lane.moment, i..i + 1)[0];
    let t = voice.t(i);
    match times {
        0 | 1 => String::new(),
        _ => tr!(
            voice.lang,
            "In all it tried {t} {times} times, and slid after each.",
            "它在 {t} 先后失配了 {times} 次，每次都右移再试。"
        ),
    }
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
            "{who}compares P's end first, so this view holds it back until {t}.",
            "{who}先比 P 的末尾，所以本视图让它等到 {t}。"
        ),
        Scan::FromLeft if lane.uses_hashes() => tr!(
            lang,
            "{who}turns all the text over P into one number, so this view holds it back until {t}.",
            "{who}要把 P 对着的整段主串算成一个数，所以本视图让它等到 {t}。"
        ),
        Scan::FromLeft => {
            let start = lane.moment.state.offset();
            let there = voice.stretch(start..start + lane.run.machine().input.m());
            tr!(
                lang,
                "{who}tries {there} next, so this view holds it back until {t}.",
                "{who}下一趟要试 {there}，所以本视图让它等到 {t}。"
            )
        }
    }
}

fn act(voice: Voice, clock: Clock, lane: &Lane) -> String {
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
                "{who}matched P's end {end}, from the right. Now {pair}.",
                "{who}从右往左比，已匹配 P 结尾的 {end}，现在 {pair}。"
            )
        }
        Scan::FromLeft if clock == Clock::SamePlace && lane.is_window() => {
            let end = lane.moment.state.reached;
            let there = voice.stretch(end - lane.run.machine().input.m()..end);
            tr!(lang, "{who}now tries {there}: {pair}.", "{who}这时才能试 {there}：{pair}。")
        }
        Scan::FromLeft => {
            tr!(lang, "{who}reads from the left: {pair}.", "{who}从左往右比：{pair}。")
        }
        Scan::FromRight { .. } => {
            tr!(lang, "{who}reads from P's right end: {pair}.", "{who}从 P 的右端往左比：{pair}。")
        }
    }
}

fn kept(voice: Voice, lane: &Lane) -> String {
    if lane.is_window() || lane.kept() == 0 {
        return String::new();
    }
    let start = voice.quote(lane.run.machine().input.pattern(), 0..lane.kept());
    tr!(
        voice.lang,
        "It had kept {start} from its last slide.",
        "它上次右移时保留了 {start}，不必重比。"
    )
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

/// Whether the hash of a window is the remainder of the number that it spells.
pub fn is_decimal(search: &Search) -> bool {
    search.input.is_decimal() && search.hasher.base == DECIMAL
}

/// Rabin-Karp's last hash, and the `pair` that it has compared since.
fn hashed(voice: Voice, lane: &Lane, pair: Option<String>) -> String {
    let lang = voice.lang;
    let search = lane.run.machine();
    let who = name(lang, lane);
    let end = lane.moment.state.reached;
    let window = voice.stretch(end - search.input.m()..end);
    let hash = u64::from(lane.moment.state.hash);
    let wanted = search.hasher.of_pattern;
    let Hasher { base, modulus, .. } = search.hasher;
    let is_decimal = is_decimal(search);
    if let Some(pair) = pair.filter(|_| hash == wanted) {
        let how = match is_decimal {
            true => tr!(lang, ", remainders by {modulus}", "，即除以 {modulus} 的余数"),
            false => String::new(),
        };
        return tr!(
            lang,
            "{who}had made {window} and P into numbers (hashes{how}): both {hash}. That can be chance, so it checks: {pair}.",
            "{who}已由 {window} 和 P 各算出一个数（哈希值{how}），都是 {hash}。这可能是巧合，所以要核对：{pair}。"
        );
    }
    let digits = voice.quote(search.input.text(), end - search.input.m()..end);
    let made = match is_decimal {
        true => tr!(
            lang,
            "{who}hashes {window}: {digits} divided by {modulus} leaves {hash}.",
            "{who}算 {window} 的哈希值：{digits} 除以 {modulus}，余 {hash}。"
        ),
        false => tr!(
            lang,
            "{who}hashes {window}: its symbols' codes form a number in base {base}, which divided by {modulus} leaves {hash}.",
            "{who}算 {window} 的哈希值：把各字符的编码按 {base} 进制拼成一个数，除以 {modulus}，余 {hash}。"
        ),
    };
    let verdict = match hash == wanted {
        true => tr!(
            lang,
            "So does P, perhaps by chance, so next it compares the symbols.",
            "P 的余数也一样，但可能是巧合，接着要逐字核对。"
        ),
        false => tr!(
            lang,
            "P leaves {wanted}, so it is not here.",
            "P 的余数是 {wanted}，所以这里不匹配。"
        ),
    };
    lang.join(&[&made, &verdict])
}

/// What a lane has just done in a few words, where that is more than a comparison.
pub fn status(voice: Voice, clock: Clock, lane: &Lane, lanes: &[Lane]) -> Option<(Tone, String)> {
    let lang = voice.lang;
    let glyphs = voice.glyphs();
    if lane.is_done() || !lanes.iter().any(Lane::is_window) {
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
            JumpCause::Hash => tr!(lang, "hashes differ", "哈希值不同"),
            JumpCause::Found => tr!(lang, "a match", "匹配成功"),
        };
        let words = match lane.is_ending() {
            true => outcome,
            false => tr!(lang, "{outcome}; will slide {shift}", "{outcome}；将右移 {shift} 位"),
        };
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
