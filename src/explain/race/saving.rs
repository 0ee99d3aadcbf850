//! Why one search from the left has made fewer comparisons than another: the place where it showed.

use std::collections::HashSet;
use std::mem::discriminant;

use super::{Subject, name};
use crate::engine::{Algorithm, Jump, JumpCause, Lane, Machine};
use crate::explain::{Ranked, Voice, grouped};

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

#[derive(Default)]
struct Reason {
    /// What the slower of two lanes does in vain.
    fault: String,
    /// Where that has shown, or what it has cost.
    evidence: String,
    /// What the faster does instead.
    contrast: String,
}

/// Paragraphs, of ranks from 1 to 7. Rank 3 is left to the caller.
#[derive(Default)]
pub struct Reasons {
    /// What the worst lane does in vain, and what the best does instead.
    pub fault: Vec<Ranked>,
    pub contrast: Vec<Ranked>,
    /// Why the best beats the second best, if that is another reason.
    pub edge: Vec<Ranked>,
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
    let mut main = reason(voice, lanes, best, worst);
    if matches!(saving, Saving::Rereading(_)) && edge.is_some() {
        // A small screen has room for two reasons only if this one is short.
        let who = name(voice.lang, worst);
        main.fault = tr!(voice.lang, "{who}lost time rereading.", "{who}慢在回退重读。");
    }
    let edge = edge.unwrap_or_default();
    Reasons {
        fault: vec![(1, main.fault), (6, main.evidence)],
        contrast: vec![(4, main.contrast)],
        edge: vec![(2, edge.fault), (5, edge.contrast), (7, edge.evidence)],
    }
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
            ..Reason::default()
        },
        Saving::Rereading(jump) => Reason {
            fault: going_back(voice, slow, jump),
            evidence: rereadings(voice, fast, slow),
            contrast: staying(voice, lanes),
        },
        Saving::AllRetries => Reason {
            fault: tr!(
                lang,
                "{slow_name}has tried a failed text symbol again.",
                "{slow_name}曾在失配后重比同一个主串字符。"
            ),
            contrast: tr!(lang, "{fast_name}reads each once.", "{fast_name}对每个字符只读一次。"),
            ..Reason::default()
        },
        Saving::HopelessRetries => hopeless_retries(voice, fast, slow),
    }
}

/// What the lanes do that never go back. Beside a count of 2, to say only that would seem false.
fn staying(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let steady = Subject::of(lang, lanes, |lane| lane.is_steady());
    let is_rest = steady.is_plural && lanes.iter().filter(|lane| !lane.is_steady()).count() == 1;
    let who = if is_rest { lang.pick("The others ", "其余算法") } else { &steady.names };
    if let Some(len) = kept_by_all(lanes) {
        let kept = voice.quote(lanes[0].run.machine().input.pattern(), 0..len);
        return tr!(
            lang,
            "{who}kept {kept}, matched before sliding.",
            "{who}保留了右移前已匹配的 {kept}，不再重比。"
        );
    }
    if lanes.iter().any(has_retried) {
        let rereads = steady.verb("rereads", "reread");
        return tr!(
            lang,
            "{who}{rereads} only a text symbol that just failed.",
            "{who}从不回退，只重比刚失配的主串字符。"
        );
    }
    let goes = steady.verb("goes", "go");
    tr!(lang, "{who}never {goes} back.", "{who}从不回退。")
}

/// How many symbols the lanes that never go back are drawn to have kept, if they agree on some.
fn kept_by_all(lanes: &[Lane]) -> Option<usize> {
    let is_comparing = |lane: &Lane| !lane.is_done() && lane.moment.jump().is_none();
    let kept = |lane: &Lane| if is_comparing(lane) { lane.kept() } else { 0 };
    let mut lengths = lanes.iter().filter(|lane| lane.is_steady()).map(kept);
    let first = lengths.next().filter(|&len| len > 0)?;
    lengths.all(|len| len == first).then_some(first)
}

/// Why `slow` rereads: by `jump`, while it is still making up for that, or else in general.
fn going_back(voice: Voice, slow: &Lane, jump: Jump) -> String {
    let lang = voice.lang;
    let who = name(lang, slow);
    // After a match, `i` stands one past the last symbol that was read.
    let from = jump.from_i - usize::from(jump.cause == JumpCause::Found);
    if slow.comparison().is_some_and(|pair| pair.i < from) {
        let t = voice.t(from);
        return tr!(
            lang,
            "{who}had gone back from {t} to restart P.",
            "{who}先前比到 {t} 又退了回去，从 P 的开头重比。"
        );
    }
    tr!(
        lang,
        "{who}rereads T, going back to restart P.",
        "{who}每次右移后都从 P 的开头比起，所以要在主串中回退重读。"
    )
}

fn rereadings(voice: Voice, fast: &Lane, slow: &Lane) -> String {
    let count = voice.counted(slow.rereads(), ["reread", "rereads"], "次");
    let (who, few) = (name(voice.lang, fast), grouped(fast.rereads()));
    tr!(
        voice.lang,
        "It has made {count} in all, {who}{few}.",
        "它一共重读了 {count}，{who}重读了 {few} 次。"
    )
}

fn hopeless_retries(voice: Voice, fast: &Lane, slow: &Lane) -> Reason {
    let lang = voice.lang;
    let spared = spared_retries(fast, slow);
    let pattern = slow.run.machine().input.pattern();
    let [fast_name, slow_name] = [fast, slow].map(|lane| name(lang, lane));
    let Some(&(i, j)) = spared.last() else {
        let fault = tr!(
            lang,
            "{slow_name}has repeated a failed comparison. {fast_name}skips that.",
            "{slow_name}曾把已失配的比较再做一次。{fast_name}不这样做。"
        );
        return Reason { fault, ..Reason::default() };
    };
    let (t, symbol) = (voice.t(i), voice.symbol(pattern, j));
    let here = spared.iter().filter(|&&(at, _)| at == i).count();
    let again = match here {
        1 => String::new(),
        _ => tr!(lang, " {here} times", " {here} 次"),
    };
    let here = voice.comparisons(here as u64);
    let when = match slow.comparison().map(|pair| (pair.i, pair.j) == (i, j)) {
        Some(true) => lang.pick("just ", "刚"),
        Some(false) => lang.pick("earlier ", "先前"),
        None => lang.pick("", "曾"),
    };
    let saved = voice.comparisons(spared.len() as u64);
    Reason {
        fault: tr!(
            lang,
            "{slow_name}{when}retried a failed {symbol} on {t}{again}; {fast_name}skips it.",
            "{slow_name}{when}拿已失配的 {symbol} 再比 {t}{again}，{fast_name}则跳过。"
        ),
        contrast: tr!(
            lang,
            "It must fail again, so that saves {here} there.",
            "这必然再失配，所以跳过它，在那里就省下 {here}。"
        ),
        evidence: tr!(lang, "In all, that has saved {saved}.", "各处合计，共省下 {saved}。"),
    }
}

/// Whether `lane` never goes back, and has read a symbol twice all the same.
fn has_retried(lane: &Lane) -> bool {
    lane.is_steady() && lane.rereads() > 0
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
