//! Why one search from the left has made fewer comparisons than another: the place where it showed.

use std::collections::HashSet;
use std::mem::discriminant;

use super::{Subject, name};
use crate::engine::{Algorithm, Jump, JumpCause, Lane, Machine};
use crate::explain::{Voice, grouped};

/// Further on, finding the needless retries would slow a frame.
const SEARCHED_SYMBOLS: usize = 200;

/// What one lane leaves out of the comparisons that another has made.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Saving {
    HopelessPlaces,
    /// With the last jump by which the other has gone back.
    Rereading(Jump),
    AllRetries,
    HopelessRetries,
}

impl Saving {
    fn of(fast: &Lane, slow: &Lane) -> Self {
        match (fast.algorithm(), slow.last_retreat()) {
            (Algorithm::Slide, _) => Self::HopelessPlaces,
            (_, Some(jump)) => Self::Rereading(jump),
            (Algorithm::Dfa, None) => Self::AllRetries,
            (_, None) => Self::HopelessRetries,
        }
    }
}

/// What the slower of two lanes does in vain, and what the faster does instead.
#[derive(Default)]
pub struct Reason {
    pub fault: String,
    pub contrast: String,
}

#[derive(Default)]
pub struct Reasons {
    /// Why the best lane beats the worst.
    pub main: Reason,
    /// Why it beats the second best, if that is another reason.
    pub edge: Reason,
    /// What may follow the contrast of `main`.
    pub moral: String,
}

pub fn reasons(
    voice: Voice,
    lanes: &[Lane],
    best: &Lane,
    second: Option<&Lane>,
    worst: &Lane,
) -> Reasons {
    let saving = Saving::of(best, worst);
    let is_news = |second: &&Lane| discriminant(&Saving::of(best, second)) != discriminant(&saving);
    let edge = second.filter(is_news).map(|it| reason(voice, lanes, best, it));
    let is_rereading = matches!(saving, Saving::Rereading(_));
    let mut main = reason(voice, lanes, best, worst);
    if is_rereading && edge.is_some() {
        // A small screen has room for two reasons only if this one is short.
        let who = name(voice.lang, worst);
        main.fault = tr!(voice.lang, "{who}went back to reread.", "{who}曾回退重读。");
    }
    let mut moral = String::new();
    if is_rereading && lanes.iter().any(has_retried) {
        // Beside a count of 2, "never goes back" alone would seem false.
        [main.contrast, moral] = only_retries(voice, lanes);
    }
    Reasons { main, edge: edge.unwrap_or_default(), moral }
}

fn is_steady(lane: &Lane) -> bool {
    !lane.algorithm().moves_back()
}

fn reason(voice: Voice, lanes: &[Lane], fast: &Lane, slow: &Lane) -> Reason {
    let lang = voice.lang;
    let fast_name = name(lang, fast);
    let slow_name = name(lang, slow);
    match Saving::of(fast, slow) {
        Saving::HopelessPlaces => Reason {
            fault: tr!(lang, "{slow_name}tries every position.", "{slow_name}逐个位置尝试。"),
            contrast: tr!(
                lang,
                "{fast_name}skips those that cannot match.",
                "{fast_name}跳过不可能匹配的位置。"
            ),
        },
        Saving::Rereading(jump) => {
            Reason { fault: going_back(voice, slow, jump), contrast: never_back(voice, lanes) }
        }
        Saving::AllRetries => Reason {
            fault: tr!(
                lang,
                "{slow_name}has tried a failed text symbol again.",
                "{slow_name}曾在失配后重比同一个主串字符。"
            ),
            contrast: tr!(lang, "{fast_name}reads each once.", "{fast_name}对每个字符只读一次。"),
        },
        Saving::HopelessRetries => hopeless_retries(voice, fast, slow),
    }
}

fn never_back(voice: Voice, lanes: &[Lane]) -> String {
    let steady = Subject::of(voice.lang, lanes, is_steady);
    let goes = steady.verb("goes", "go");
    let steady = steady.names;
    tr!(voice.lang, "{steady}never {goes} back.", "{steady}从不回退。")
}

fn going_back(voice: Voice, slow: &Lane, jump: Jump) -> String {
    let lang = voice.lang;
    let who = name(lang, slow);
    let retreats = slow.retreats();
    let times = grouped(retreats);
    // After a match, `i` stands one past the last symbol that was read.
    let from = voice.t(jump.from_i - usize::from(jump.cause == JumpCause::Found));
    let to = voice.t(jump.i);
    if retreats > 1 && slow.is_done() {
        return tr!(
            lang,
            "{who}went back {times} times to reread text.",
            "{who}回退了 {times} 次去重读主串。"
        );
    }
    if retreats > 1 {
        return tr!(
            lang,
            "{who}went back {times} times to reread, last to {to}.",
            "{who}回退了 {times} 次去重读，最近一次退到 {to}。"
        );
    }
    if from == to {
        return tr!(
            lang,
            "{who}went back to reread {to} after its match.",
            "{who}找到匹配后曾退回去重读 {to}。"
        );
    }
    tr!(lang, "{who}went back from {from} to {to} to reread.", "{who}曾从 {from} 退回 {to} 重读。")
}

fn hopeless_retries(voice: Voice, fast: &Lane, slow: &Lane) -> Reason {
    let lang = voice.lang;
    let spared = spared_retries(fast, slow);
    let pattern = slow.run.machine().input.pattern();
    let fast = name(lang, fast);
    let slow = name(lang, slow);
    let fault = match spared.last().map(|&(i, j)| (voice.t(i), voice.symbol(pattern, j))) {
        Some((t, symbol)) => {
            let tries = voice.counted(spared.len() as u64, ["try", "tries"], "次");
            let like = if spared.len() > 1 { lang.pick("e.g. ", "例如") } else { "" };
            tr!(
                lang,
                "{slow}wasted {tries}; {like}on {t}, P's {symbol} failed and it tried another.",
                "{slow}共白比了 {tries}；{like}在 {t}，P 的 {symbol} 失配后，它又拿同样的字符去比。"
            )
        }
        None => {
            tr!(lang, "{slow}has repeated a failed comparison.", "{slow}曾把已失配的比较再做一次。")
        }
    };
    let contrast = tr!(lang, "{fast}skips such retries.", "{fast}不做这种重试。");
    Reason { fault, contrast }
}

/// Whether `lane` never goes back, and has read a symbol twice all the same.
fn has_retried(lane: &Lane) -> bool {
    let read = lane.moment.state.reached - lane.run.machine().rules.from;
    is_steady(lane) && lane.comparisons() > read as u64
}

/// What the lanes that never go back reread, and that this is no going back.
fn only_retries(voice: Voice, lanes: &[Lane]) -> [String; 2] {
    let lang = voice.lang;
    let steady = Subject::of(lang, lanes, is_steady);
    let retries = steady.verb("retries", "retry");
    let moral = match steady.is_plural {
        true => tr!(lang, "They never go back.", "它们从不回退。"),
        false => tr!(lang, "It never goes back.", "它从不回退。"),
    };
    let who = steady.names;
    [tr!(lang, "{who}only {retries} a failed symbol.", "{who}只重比刚失配的字符。"), moral]
}

/// The `(i, j)` that `slow` has compared and `fast`, which is ahead of it, has not. None are given
/// if `slow` is too far into the text to find them all.
fn spared_retries(fast: &Lane, slow: &Lane) -> Vec<(usize, usize)> {
    let reached = slow.moment.state.reached;
    if reached > SEARCHED_SYMBOLS {
        return Vec::new();
    }
    let made: HashSet<_> = pairs(fast).take_while(|&(i, _)| i < reached).collect();
    pairs(slow).filter(|pair| !made.contains(pair)).collect()
}

/// The `(i, j)` of each comparison that `lane` has made.
fn pairs(lane: &Lane) -> impl Iterator<Item = (usize, usize)> {
    let search = lane.run.machine();
    let moments = lane.run.at(0).into_iter().flat_map(|start| search.replay(start));
    moments.take(lane.moment.step as usize).filter_map(|moment| moment.compared())
}
