//! A race, in which all have made equally many comparisons: who leads, and why.

use std::collections::HashSet;

use super::{Subject, extremes, name, verdict};
use crate::engine::{Algorithm, Comparison, Jump, JumpCause, Lane, Machine};
use crate::explain::{Sentence, Tone, Voice, grouped};

/// Further on, finding the needless retries would slow a frame.
const SEARCHED_SYMBOLS: usize = 200;
const LISTED_PLACES: usize = 2;
const RACE: [&str; 2] = ["Race", "竞速"];

/// All of `lanes` have just made `comparison`.
pub fn level(voice: Voice, lanes: &[Lane], comparison: Comparison) -> Sentence {
    let lang = voice.lang;
    let slid = lanes[0].jump_before().map_or(
        String::new(),
        |Jump { cause, shift, from_i, from_j, .. }| match cause {
            JumpCause::Mismatch | JumpCause::Hash => {
                let t = voice.t(from_i);
                let wanted = voice.symbol(lanes[0].run.machine().input.pattern(), from_j);
                tr!(
                    lang,
                    "Just before, {t} failed against {wanted}, so the pattern slid {shift}.",
                    "此前 {t} 与 {wanted} 失配，所以模式串右移了 {shift} 位。"
                )
            }
            JumpCause::Found => {
                tr!(
                    lang,
                    "Just before, after a match, the pattern slid {shift}.",
                    "此前匹配成功后，模式串右移了 {shift} 位。"
                )
            }
        },
    );
    let who = Subject::all(lang, lanes).names;
    let made = voice.comparisons(lanes[0].comparisons());
    let count = tr!(lang, "{who}has made {made} so far.", "{who}已做了 {made}。");
    let outlook = match lanes {
        [_] => "",
        _ => lang.pick(
            "None leads yet: so far they have done just the same.",
            "目前不分先后：到这里为止，各算法的做法完全相同。",
        ),
    };
    verdict(voice, &lanes[0], comparison)
        .and(lang, &slid)
        .and(lang, &count)
        .remarking(lang, outlook)
}

/// Some of `lanes` are still at work, and not all are at the same comparison.
pub fn narrate(voice: Voice, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let [behind, ahead] = extremes(lanes, standing);
    let Some(last) = behind.comparison() else { unreachable!("a lane is still at work") };
    let leaders = Subject::of(lang, lanes, |lane| standing(lane) == standing(&ahead));
    let fast = &leaders.names;
    let slow = name(lang, &behind);
    let made = voice.comparisons(behind.comparisons());
    let slow_t = voice.t(last.i);
    let body = match ahead.comparison() {
        None => {
            let cost = voice.comparisons(ahead.comparisons());
            let made = grouped(behind.comparisons());
            tr!(
                lang,
                "{fast}finished after {cost}. {slow}has made {made} and is still at {slow_t}.",
                "{fast}用 {cost}就结束了。{slow}已比较 {made} 次，还在比 {slow_t}。"
            )
        }
        Some(first) if first.i > last.i => {
            let are = leaders.verb("is", "are");
            let [fast_t, slow_t] = [first, last].map(|pair| marked(voice, pair));
            tr!(
                lang,
                "after {made} each, {fast}{are} at {fast_t}, {slow}only at {slow_t}.",
                "各做 {made}后，{fast}已比到 {fast_t}，{slow}还在比 {slow_t}。"
            )
        }
        Some(first) => {
            let have = leaders.verb("has", "have");
            let far = voice.pos(first.offset());
            let near = voice.pos(last.offset());
            tr!(
                lang,
                "after {made} each, {fast}{have} slid the pattern to position {far}, {slow}only to {near}.",
                "各做 {made}后，{fast}已把模式串移到位置 {far}，{slow}才移到位置 {near}。"
            )
        }
    };
    let between =
        |lane: &&Lane| standing(&behind) < standing(lane) && standing(lane) < standing(&ahead);
    let second = lanes.iter().filter(between).max_by_key(|lane| standing(lane));
    let [reason, contrast] = two_sides(voice, lanes, &ahead, &behind);
    let slide = long_slide(voice, lanes);
    let edge = edge(voice, lanes, &ahead, second, &behind);
    // A slide of one matters less than why the lane in the middle trails.
    let is_long = lanes.iter().filter_map(Lane::jump_before).any(|jump| jump.shift > 1);
    let remarks = if is_long { [slide, edge, contrast] } else { [edge, contrast, slide] };
    let sentence = Sentence::new(lang, Tone::Neutral, RACE, lang.join(&[&body, &reason]));
    remarks.iter().fold(sentence, |sentence, remark| sentence.remarking(lang, remark))
}

/// The text symbol of `comparison`, with the mark that it has in the picture.
fn marked(voice: Voice, comparison: Comparison) -> String {
    let glyphs = voice.glyphs();
    let has_failed = comparison.ends_pass == Some(JumpCause::Mismatch);
    let mark = if has_failed { glyphs.mismatched } else { glyphs.matched };
    format!("{} {mark}", voice.t(comparison.i))
}

/// Who has just slid furthest, and why if that is more than 1.
fn long_slide(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let slid = |lane: &Lane| lane.comparison().and(lane.jump_before());
    let longest = lanes.iter().filter_map(slid).max_by_key(|jump| jump.shift);
    let Some(jump) = longest else { return String::new() };
    let who = Subject::of(lang, lanes, |lane| slid(lane) == Some(jump)).names;
    let shift = jump.shift;
    let t = voice.t(jump.from_i);
    let at = voice.pos(jump.old_offset());
    let end = voice.pos(jump.old_offset() + lanes[0].run.machine().input.m() - 1);
    let slid = match jump.cause {
        JumpCause::Mismatch | JumpCause::Hash => tr!(
            lang,
            "A step ago {who}failed at {t} and slid {shift}",
            "上一步，{who}在 {t} 失配，右移了 {shift} 位"
        ),
        JumpCause::Found => tr!(
            lang,
            "A step ago {who}found a match from {at} to {end} and slid {shift}",
            "上一步，{who}在位置 {at} 至 {end} 找到匹配，右移了 {shift} 位"
        ),
    };
    if shift == 1 || lanes[0].run.machine().clears_match(jump) {
        return tr!(lang, "{slid}.", "{slid}。");
    }
    if jump.j > 0 {
        let kept = voice.quote(lanes[0].run.machine().input.pattern(), 0..jump.j);
        return tr!(
            lang,
            "{slid}, to lay P's start {kept} under the one that had matched.",
            "{slid}，让开头的 {kept} 对准已匹配的同一段。"
        );
    }
    tr!(lang, "{slid}: less cannot fit.", "{slid}：少移必然失配。")
}

/// How well a lane is doing. Later variants, and greater values, are better.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    At((usize, usize)),
    DoneAfter(std::cmp::Reverse<u64>),
}

fn standing(lane: &Lane) -> Standing {
    match lane.comparison() {
        Some(comparison) => Standing::At(comparison.progress()),
        None => Standing::DoneAfter(std::cmp::Reverse(lane.comparisons())),
    }
}

/// What one lane leaves out of the comparisons that another has made.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Saving {
    HopelessPlaces,
    Rereading,
    AllRetries,
    HopelessRetries,
}

impl Saving {
    fn of(fast: &Lane, slow: &Lane) -> Self {
        // A jump back costs nothing until a comparison follows it.
        let is_pending = slow.moment.jump().is_some_and(|jump| jump.i < jump.from_i);
        let has_gone_back = slow.moment.state.retreats > u64::from(is_pending);
        match fast.algorithm() {
            Algorithm::Slide => Self::HopelessPlaces,
            _ if has_gone_back => Self::Rereading,
            Algorithm::Dfa => Self::AllRetries,
            _ => Self::HopelessRetries,
        }
    }
}

/// Why `fast` has come further than `slow`, or as far with fewer comparisons.
pub fn advantage(voice: Voice, lanes: &[Lane], fast: &Lane, slow: &Lane) -> String {
    let [reason, contrast] = two_sides(voice, lanes, fast, slow);
    voice.lang.join(&[&reason, &contrast])
}

/// The same, as a reason that can stand alone, and perhaps what the others do instead.
fn two_sides(voice: Voice, lanes: &[Lane], fast: &Lane, slow: &Lane) -> [String; 2] {
    let lang = voice.lang;
    let spared = || spared_retries(fast, slow);
    let saving = Saving::of(fast, slow);
    let fast = name(lang, fast);
    let slow = name(lang, slow);
    let reason = match saving {
        Saving::HopelessPlaces => tr!(
            lang,
            "{fast}skips positions that cannot match; {slow}tries them all.",
            "{fast}跳过不可能匹配的位置，{slow}却逐个尝试。"
        ),
        Saving::Rereading => {
            let is_steady = |lane: &Lane| !lane.algorithm().moves_back();
            let steady = Subject::of(lang, lanes, is_steady);
            let goes = steady.verb("goes", "go");
            let steady = steady.names;
            let reason = tr!(lang, "{slow}went back to reread text.", "{slow}曾回退重读主串。");
            let contrast = if lanes.iter().any(|lane| is_steady(lane) && has_reread(lane)) {
                tr!(
                    lang,
                    "{steady}never {goes} back; a mismatch is retried.",
                    "{steady}不回退，至多在失配处原地再比。"
                )
            } else {
                tr!(lang, "{steady}read each symbol once.", "{steady}每个字符只读了一次。")
            };
            return [reason, contrast];
        }
        Saving::AllRetries => tr!(
            lang,
            "{slow}has tried a failed text symbol again; {fast}reads each once.",
            "{slow}曾在失配后重比同一个主串字符，{fast}对每个字符只读一次。"
        ),
        Saving::HopelessRetries => match spared() {
            Some(Retries { count, places }) => {
                let retries = voice.counted(count, ["retry", "retries"], "次重试");
                let listed: Vec<_> =
                    places.iter().take(LISTED_PLACES).map(|&i| voice.t(i)).collect();
                let at = match places.len() {
                    ..=LISTED_PLACES => lang.list(&listed),
                    _ => listed.join(lang.pick(", ", "、")) + voice.glyphs().ellipsis,
                };
                let them = if count == 1 { "it" } else { "them" };
                tr!(
                    lang,
                    "{slow}made {retries} with P's symbol that had just failed, at {at}; {fast}skips {them}.",
                    "{slow}有 {retries}用的模式串字符与刚失配的相同（在 {at} 处），{fast}跳过了这种重试。"
                )
            }
            None => tr!(
                lang,
                "{slow}has repeated a failed comparison; {fast}never does.",
                "{slow}曾把已失配的比较再做一次，{fast}从不这样。"
            ),
        },
    };
    [reason, String::new()]
}

fn has_reread(lane: &Lane) -> bool {
    let read = lane.moment.state.reached - lane.run.machine().rules.from;
    lane.comparisons() > read as u64
}

/// The comparisons that one lane has made and a lane ahead of it has not.
struct Retries {
    count: u64,
    /// The text symbols that they were made at.
    places: Vec<usize>,
}

/// `None` if there are none, or if `slow` is too far into the text to find them all.
fn spared_retries(fast: &Lane, slow: &Lane) -> Option<Retries> {
    let reached = slow.moment.state.reached;
    if reached > SEARCHED_SYMBOLS {
        return None;
    }
    let made: HashSet<_> = pairs(fast).take_while(|&(i, _)| i < reached).collect();
    let spared = pairs(slow).filter(|pair| !made.contains(pair));
    let mut places: Vec<_> = spared.map(|(i, _)| i).collect();
    let count = places.len() as u64;
    places.dedup();
    (count > 0).then_some(Retries { count, places })
}

/// The `(i, j)` of each comparison that `lane` has made.
fn pairs(lane: &Lane) -> impl Iterator<Item = (usize, usize)> {
    let search = lane.run.machine();
    let moments = lane.run.at(0).into_iter().flat_map(|start| search.replay(start));
    moments.take(lane.moment.step as usize).filter_map(|moment| moment.compared())
}

/// Why `best` also beats `second`, unless that is just why it beats `worst`.
pub fn edge(
    voice: Voice,
    lanes: &[Lane],
    best: &Lane,
    second: Option<&Lane>,
    worst: &Lane,
) -> String {
    let is_news = |second: &&Lane| Saving::of(best, second) != Saving::of(best, worst);
    second.filter(is_news).map_or(String::new(), |second| advantage(voice, lanes, best, second))
}
