//! Why one search from the left has made fewer comparisons than another: the place where it showed.

use std::collections::HashSet;
use std::mem::discriminant;

use super::{Subject, name};
use crate::engine::{Algorithm, Jump, JumpCause, Lane, Machine};
use crate::explain::{Voice, grouped};

/// Further on, finding the needless retries would slow a frame.
const SEARCHED_SYMBOLS: usize = 200;
/// Of the lanes that never go back, a small screen has room to name this many.
const MOST_NAMED: usize = 2;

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

/// Why `best` beats `worst`; why it beats `second`, if that is another reason; and what the lanes
/// that never go back reread all the same.
pub fn reasons(
    voice: Voice,
    lanes: &[Lane],
    best: &Lane,
    second: Option<&Lane>,
    worst: &Lane,
) -> [String; 3] {
    let saving = Saving::of(best, worst);
    let is_news = |second: &&Lane| discriminant(&Saving::of(best, second)) != discriminant(&saving);
    let edge = second.filter(is_news).map_or(String::new(), |it| reason(voice, lanes, best, it));
    let has_retried = |lane: &Lane| is_steady(lane) && has_reread(lane);
    let mut retries = String::new();
    if matches!(saving, Saving::Rereading(_)) && lanes.iter().any(has_retried) {
        let subject = Subject::of(voice.lang, lanes, has_retried);
        let tries = subject.verb("tries", "try");
        let who = subject.names;
        retries = tr!(
            voice.lang,
            "After a slide, {who}only {tries} the failed symbol again.",
            "{who}只会在右移后重比刚失配的字符。"
        );
    }
    [reason(voice, lanes, best, worst), edge, retries]
}

fn is_steady(lane: &Lane) -> bool {
    !lane.algorithm().moves_back()
}

fn reason(voice: Voice, lanes: &[Lane], fast: &Lane, slow: &Lane) -> String {
    let lang = voice.lang;
    let fast_name = name(lang, fast);
    let slow_name = name(lang, slow);
    match Saving::of(fast, slow) {
        Saving::HopelessPlaces => tr!(
            lang,
            "{fast_name}skips positions that cannot match; {slow_name}tries them all.",
            "{fast_name}跳过不可能匹配的位置，{slow_name}却逐个尝试。"
        ),
        Saving::Rereading(jump) => going_back(voice, lanes, slow, jump),
        Saving::AllRetries => tr!(
            lang,
            "{slow_name}has tried a failed text symbol again; {fast_name}reads each once.",
            "{slow_name}曾在失配后重比同一个主串字符，{fast_name}对每个字符只读一次。"
        ),
        Saving::HopelessRetries => hopeless_retries(voice, fast, slow),
    }
}

fn going_back(voice: Voice, lanes: &[Lane], slow: &Lane, jump: Jump) -> String {
    let lang = voice.lang;
    let who = name(lang, slow);
    let named: Vec<_> = lanes.iter().filter(|lane| is_steady(lane)).take(MOST_NAMED).collect();
    let is_named = |lane: &Lane| named.iter().any(|it| it.algorithm() == lane.algorithm());
    let steady = Subject::of(lang, lanes, is_named);
    let goes = steady.verb("goes", "go");
    let steady = steady.names;
    if slow.is_done() {
        let times = voice.counted(slow.retreats(), ["time", "times"], "次");
        return tr!(
            lang,
            "{who}went back {times} to reread text; {steady}never {goes} back.",
            "{who}回退了 {times}去重读主串，{steady}从不回退。"
        );
    }
    // After a match, `i` stands one past the last symbol that was read.
    let from = voice.t(jump.from_i - usize::from(jump.cause == JumpCause::Found));
    let to = voice.t(jump.i);
    if from == to {
        return tr!(
            lang,
            "{who}went back to reread {to} after its match; {steady}never {goes} back.",
            "{who}找到匹配后曾退回去重读 {to}，{steady}从不回退。"
        );
    }
    tr!(
        lang,
        "{who}went back from {from} to {to} to reread; {steady}never {goes} back.",
        "{who}曾从 {from} 退回 {to} 重读，{steady}从不回退。"
    )
}

fn hopeless_retries(voice: Voice, fast: &Lane, slow: &Lane) -> String {
    let lang = voice.lang;
    let spared = spared_retries(fast, slow);
    let pattern = slow.run.machine().input.pattern();
    let fast = name(lang, fast);
    let slow = name(lang, slow);
    let Some(&(i, j)) = spared.last() else {
        return tr!(
            lang,
            "{slow}has repeated a failed comparison; {fast}never does.",
            "{slow}曾把已失配的比较再做一次，{fast}从不这样。"
        );
    };
    let t = voice.t(i);
    let symbol = voice.symbol(pattern, j);
    let retry = tr!(
        lang,
        "At {t}, {symbol} failed and {slow}tried another {symbol};",
        "在 {t}，{symbol} 失配后 {slow}又拿 {symbol} 来比；"
    );
    let count = grouped(spared.len() as u64);
    let skips = match spared.len() {
        1 => tr!(lang, "{fast}skips that.", "{fast}跳过了这一次。"),
        _ => tr!(lang, "{fast}skipped {count} such tries.", "{fast}跳过了 {count} 次这种比较。"),
    };
    lang.join(&[&retry, &skips])
}

fn has_reread(lane: &Lane) -> bool {
    let read = lane.moment.state.reached - lane.run.machine().rules.from;
    lane.comparisons() > read as u64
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
