//! A race, in which all have made equally many comparisons: who leads, and why.

use super::saving::Reasons;
use super::slide::Time;
use super::{Subject, extremes, name, overhang, saving, slide, verdict};
use crate::engine::{Comparison, Jump, JumpCause, Lane};
use crate::explain::{Sentence, Tone, Voice, grouped};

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
    let slow_t = marked(voice, last);
    let between =
        |lane: &&Lane| standing(&behind) < standing(lane) && standing(lane) < standing(&ahead);
    let second = lanes.iter().filter(between).max_by_key(|lane| standing(lane));
    let middle = second.map_or(String::new(), |lane| in_the_middle(voice, lane));
    let body = match ahead.comparison() {
        None => {
            let cost = voice.comparisons(ahead.comparisons());
            let made = grouped(behind.comparisons());
            let runner_up = second.filter(|lane| lane.is_done()).map_or(String::new(), |lane| {
                let (who, cost) = (name(lang, lane), grouped(lane.comparisons()));
                tr!(lang, ", {who}after {cost}", "，{who}用了 {cost} 次")
            });
            tr!(
                lang,
                "{fast}finished after {cost}{runner_up}. After {made}, {slow}is still at {slow_t}{middle}.",
                "{fast}用 {cost}就结束了{runner_up}。比了 {made} 次，{slow}还在比 {slow_t}{middle}。"
            )
        }
        Some(first) if first.i > last.i => {
            let are = leaders.verb("is", "are");
            let fast_t = marked(voice, first);
            tr!(
                lang,
                "after {made} each, {fast}{are} at {fast_t}{middle}, {slow}only at {slow_t}.",
                "各做 {made}后，{fast}已比到 {fast_t}{middle}，{slow}还在比 {slow_t}。"
            )
        }
        Some(first) => {
            let have = leaders.verb("has", "have");
            let far = voice.pos(first.offset());
            let near = voice.pos(last.offset());
            tr!(
                lang,
                "after {made} each, {fast}{have} slid P to {far}, {slow}only to {near}.",
                "各做 {made}后，{fast}已把模式串移到位置 {far}，{slow}才移到位置 {near}。"
            )
        }
    };
    let Reasons { fault, contrast, edge } = saving::reasons(voice, lanes, &ahead, second, &behind);
    let has_slid_far = lanes.iter().filter_map(Lane::arrival).any(|jump| jump.shift > 1);
    let asides = [
        (if has_slid_far { 5 } else { 7 }, long_slide(voice, lanes)),
        (if ahead.is_done() { 3 } else { 6 }, overhang(lang, lanes)),
    ];
    let paragraphs: [&[_]; 5] =
        [&[(3, fresh_match(voice, lanes))], &fault, &contrast, &edge, &asides];
    Sentence::new(lang, Tone::Neutral, RACE, body).with_paragraphs(lang, &paragraphs)
}

/// Where a lane is that neither leads nor trails, as a clause with its comma.
fn in_the_middle(voice: Voice, lane: &Lane) -> String {
    let Some(comparison) = lane.comparison() else { return String::new() };
    let (who, t) = (name(voice.lang, lane), marked(voice, comparison));
    tr!(voice.lang, ", {who}at {t}", "，{who}在 {t}")
}

/// Who has completed a match with this comparison.
fn fresh_match(voice: Voice, lanes: &[Lane]) -> String {
    let found = |lane: &Lane| {
        let completing = lane.comparison().filter(|it| it.ends_pass == Some(JumpCause::Found));
        completing.map(Comparison::offset)
    };
    let Some(offset) = lanes.iter().filter_map(found).max() else { return String::new() };
    let who = Subject::of(voice.lang, lanes, |lane| found(lane) == Some(offset)).names;
    let at = voice.pos(offset);
    tr!(voice.lang, "{who}just found P at {at}.", "{who}刚在位置 {at} 找到 P。")
}

/// The text symbol of `comparison`, with the mark that it has in the picture.
fn marked(voice: Voice, comparison: Comparison) -> String {
    let glyphs = voice.glyphs();
    let has_failed = comparison.ends_pass == Some(JumpCause::Mismatch);
    let mark = if has_failed { glyphs.mismatched } else { glyphs.matched };
    format!("{} {mark}", voice.t(comparison.i))
}

/// Who has come to its present place by the longest slide, and why.
fn long_slide(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let telling =
        lanes.iter().filter_map(Lane::arrival).filter(|jump| jump.shift > 1 || jump.j > 0);
    let longest = telling.max_by_key(|jump| jump.shift);
    let Some(jump) = longest else { return String::new() };
    let who = Subject::of(lang, lanes, |lane| lane.arrival() == Some(jump)).names;
    let cause = slide::cause(voice, lanes[0].run.machine(), jump);
    let how = slide::reason(voice, lanes[0].run.machine(), jump, Time::Past);
    tr!(
        lang,
        "One try earlier, {who}{cause} and slid {how}.",
        "上一趟，{who}{cause}，右移了 {how}。"
    )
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
