//! All algorithms at the same text symbol: what each does there, and what it has cost to come.

use super::saving::Reasons;
use super::slide::Time;
use super::{POSITIONS_WIDTH, Subject, extremes, name, overhang, saving, slide, verdict};
use crate::engine::{Comparison, Find, Jump, JumpCause, Lane};
use crate::explain::{Sentence, Voice, grouped, labels};

/// So many ways to slide are told even on the smallest screen.
const ESSENTIAL_SLIDES: usize = 2;

/// All of `lanes` have just made `comparison`, and any jump that it causes.
pub fn narrate(voice: Voice, lanes: &[Lane], comparison: Comparison) -> Sentence {
    let lang = voice.lang;
    let mut jumps: Vec<Jump> = Vec::new();
    for jump in lanes.iter().filter_map(|lane| lane.moment.jump()) {
        if !jumps.contains(&jump) {
            jumps.push(jump);
        }
    }
    let slides = jumps.iter().enumerate().map(|(told, &jump)| {
        vec![(usize::from(told >= ESSENTIAL_SLIDES), sliding(voice, lanes, jump))]
    });
    let (count, Reasons { fault, contrast, edge }) = paid(voice, lanes);
    let sticks_out = overhang(lang, lanes);
    let paragraphs: Vec<_> = match jumps.len() {
        0 => {
            let asides = vec![(8, sticks_out), (9, found_so_far(voice, &lanes[0]))];
            vec![vec![(5, detour_before(voice, lanes)), (0, count)], fault, contrast, edge, asides]
        }
        1 => {
            let slide = slides.flatten().chain([(1, sticks_out)]).collect();
            let found = vec![(3, found_before(voice, &lanes[0], comparison))];
            vec![slide, found, [vec![(1, count)], fault].concat(), contrast, edge]
        }
        _ => {
            let matches = vec![(2, all_matches(voice, &lanes[0], comparison))];
            let asides = vec![(3, sticks_out), (4, detours(voice, lanes))];
            [matches].into_iter().chain(slides).chain([asides]).collect()
        }
    };
    let paragraphs: Vec<_> = paragraphs.iter().map(Vec::as_slice).collect();
    verdict(voice, &lanes[0], comparison).with_paragraphs(lang, &paragraphs)
}

/// Why some of `lanes` have reread text in this step, if any has.
fn detour_before(voice: Voice, lanes: &[Lane]) -> String {
    let Some(places) = lanes.iter().find_map(Lane::last_detour) else { return String::new() };
    let t = voice.t(places.end - 1);
    tr!(
        voice.lang,
        "Before that, the try that reached {t} ended, so P slid and text was reread.",
        "此前比到 {t} 的那一趟已结束，P 右移后先重读了字符。"
    )
}

/// All matches so far, if `comparison` has completed one that is not the first.
fn all_matches(voice: Voice, lane: &Lane, comparison: Comparison) -> String {
    if comparison.ends_pass != Some(JumpCause::Found) || lane.moment.state.matches < 2 {
        return String::new();
    }
    let at = labels::positions_within(voice, lane.run, &lane.moment, POSITIONS_WIDTH);
    tr!(voice.lang, "Matches so far: at {at}.", "目前找到的位置：{at}。")
}

/// The matches before this step, which have slid the pattern as mismatches do.
fn found_so_far(voice: Voice, lane: &Lane) -> String {
    if lane.moment.state.matches == 0 || lane.run.machine().rules.find == Find::First {
        return String::new();
    }
    let at = labels::positions_within(voice, lane.run, &lane.moment, POSITIONS_WIDTH);
    tr!(
        voice.lang,
        "Found so far at {at}; the pattern slides after a match too.",
        "已在位置 {at} 找到匹配，每次找到后模式串也会右移。"
    )
}

/// The same at a slide, unless `comparison` has just found one.
fn found_before(voice: Voice, lane: &Lane, comparison: Comparison) -> String {
    if comparison.ends_pass == Some(JumpCause::Found) || lane.moment.state.matches == 0 {
        return String::new();
    }
    let at = labels::positions_within(voice, lane.run, &lane.moment, POSITIONS_WIDTH);
    tr!(voice.lang, "Found earlier at {at}.", "此前找到的位置：{at}。")
}

/// What those of `lanes` do that make `jump`.
fn sliding(voice: Voice, lanes: &[Lane], jump: Jump) -> String {
    let lang = voice.lang;
    let subject = Subject::of(lang, lanes, |lane| lane.moment.jump() == Some(jump));
    let who = &subject.names;
    let slides = subject.verb("slides", "slide");
    let shift = jump.shift;
    let search = lanes[0].run.machine();
    let how = slide::reason(voice, search, jump, Time::Coming);
    let makes_it = |lane: &&Lane| lane.moment.jump() == Some(jump);
    if lanes.iter().filter(makes_it).any(Lane::has_read_all) {
        let stops = subject.verb("stops", "stop");
        return tr!(
            lang,
            "{who}{stops}: no text is left to read.",
            "{who}到此结束：主串已经读完。"
        );
    }
    if lanes.iter().filter(makes_it).any(Lane::is_ending) {
        return tr!(
            lang,
            "{who}{slides} {how}. Then P no longer fits.",
            "{who}右移 {how}。这时主串已放不下 P。"
        );
    }
    if jump.i < jump.from_i {
        let goes = subject.verb("goes", "go");
        let t = voice.t(jump.i);
        return tr!(
            lang,
            "{who}{slides} {shift} and {goes} back to {t}.",
            "{who}右移 {shift} 位，退回 {t} 重新比较。"
        );
    }
    tr!(lang, "{who}{slides} {how}.", "{who}右移 {how}。")
}

/// What the jumps of this step will cost, if they differ in that.
fn detours(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let detour = |lane: &Lane| lane.detour().unwrap_or(0);
    let [cheap, dear] = extremes(lanes, detour);
    if detour(&cheap) == detour(&dear) {
        return String::new();
    }
    let slow = name(lang, &dear);
    let fast = name(lang, &cheap);
    let more = voice.comparisons(detour(&dear));
    if detour(&cheap) == 0 {
        return tr!(
            lang,
            "Before reading on, {slow}will spend {more} on old text, {fast}none.",
            "读新字符之前，{slow}要在读过的字符上再做 {more}，{fast}则不需要。"
        );
    }
    let fewer = grouped(detour(&cheap));
    tr!(
        lang,
        "Before reading on, {slow}will spend {more} on old text, {fast}{fewer}.",
        "读新字符之前，{slow}要在读过的字符上再做 {more}，{fast}要做 {fewer} 次。"
    )
}

/// What it has cost to come here, and the [`reasons`] why that differs.
fn paid(voice: Voice, lanes: &[Lane]) -> (String, Reasons) {
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let most = voice.comparisons(dear.comparisons());
    if cheap.comparisons() == dear.comparisons() {
        let who = Subject::all(lang, lanes).names;
        let count = tr!(lang, "{who}has made {most} so far.", "{who}已做了 {most}。");
        return (count, Default::default());
    }
    let slow = name(lang, &dear);
    let fast = name(lang, &cheap);
    let fewest = grouped(cheap.comparisons());
    let count = tr!(
        lang,
        "So far {slow}made {most}, {fast}{fewest}.",
        "读到这里，{slow}用了 {most}，{fast}只用了 {fewest} 次。"
    );
    (count, reasons(voice, lanes))
}

/// Why the cheapest of `lanes` has paid less than the dearest, and than the next cheapest.
pub fn reasons(voice: Voice, lanes: &[Lane]) -> Reasons {
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let dearer = lanes.iter().filter(|lane| lane.comparisons() > cheap.comparisons());
    let second = dearer.min_by_key(|lane| lane.comparisons());
    saving::reasons(voice, lanes, &cheap, second, &dear)
}
