//! All algorithms at the same text symbol: what each does there, and what it has cost to come.

use super::{POSITIONS_WIDTH, Subject, extremes, lead, name, verdict};
use crate::engine::{Comparison, Find, Jump, Lane};
use crate::explain::{Sentence, Voice, grouped, labels};

/// So many ways to slide are told even on the smallest screen.
const ESSENTIAL_SLIDES: usize = 2;

/// All of `lanes` have just made `comparison`, and any jump that it causes.
pub fn narrate(voice: Voice, lanes: &[Lane], comparison: Comparison) -> Sentence {
    let lang = voice.lang;
    let mut sentence = verdict(voice, &lanes[0], comparison);
    let mut jumps: Vec<Jump> = Vec::new();
    for jump in lanes.iter().filter_map(|lane| lane.moment.jump()) {
        if !jumps.contains(&jump) {
            jumps.push(jump);
        }
    }
    for (told, &jump) in jumps.iter().enumerate() {
        let words = slide(voice, lanes, jump);
        sentence = if told < ESSENTIAL_SLIDES {
            sentence.and(lang, &words)
        } else {
            sentence.remarking(lang, &words)
        };
    }
    let [count, reason, second_reason] = paid(voice, lanes);
    match jumps.len() {
        0 => (sentence.and(lang, &count).and(lang, &reason))
            .remarking(lang, &found_so_far(voice, &lanes[0]))
            .remarking(lang, &second_reason),
        1 => sentence.remarking(lang, &lang.join(&[&count, &reason])),
        _ => sentence.remarking(lang, &detours(voice, lanes)),
    }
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

/// What those of `lanes` do that make `jump`.
fn slide(voice: Voice, lanes: &[Lane], jump: Jump) -> String {
    let lang = voice.lang;
    let subject = Subject::of(lang, lanes, |lane| lane.moment.jump() == Some(jump));
    let who = &subject.names;
    let slides = subject.verb("slides", "slide");
    let shift = jump.shift;
    if lanes[0].run.machine().clears_match(jump) {
        tr!(
            lang,
            "{who}{slides} {shift}, as matches may not overlap.",
            "{who}右移 {shift} 位，因为匹配不能重叠。"
        )
    } else if jump.i < jump.from_i {
        let goes = subject.verb("goes", "go");
        let t = voice.t(jump.i);
        tr!(
            lang,
            "{who}{slides} {shift} and {goes} back to {t}.",
            "{who}右移 {shift} 位，退回 {t} 重新比较。"
        )
    } else if jump.j > 0 {
        let kept = voice.quote(lanes[0].run.machine().input.pattern(), 0..jump.j);
        tr!(
            lang,
            "{who}{slides} {shift}, laying P's start {kept} under the last {kept} read.",
            "{who}右移 {shift} 位，让开头的 {kept} 对准刚读过的 {kept}。"
        )
    } else if let Some(failed) = spared_symbol(voice, &lanes[0], jump) {
        tr!(
            lang,
            "{who}{slides} {shift}, rather than try another {failed} there.",
            "{who}右移 {shift} 位，免得再拿 {failed} 来比。"
        )
    } else if shift > 1 {
        tr!(
            lang,
            "{who}{slides} {shift}, as a shorter slide must fail.",
            "{who}右移 {shift} 位，因为少移必然失配。"
        )
    } else {
        tr!(lang, "{who}{slides} the pattern on by {shift}.", "{who}把模式串右移 {shift} 位。")
    }
}

/// The pattern's symbol that has failed, if a shorter slide than `jump` fits what has matched but
/// would only bring that symbol again.
fn spared_symbol(voice: Voice, lane: &Lane, jump: Jump) -> Option<String> {
    let pattern = lane.run.machine().input.pattern();
    let is_inside = (1..pattern.len()).contains(&jump.from_j);
    let border = is_inside.then(|| pattern.tables().border(jump.from_j))?;
    let is_spared = jump.shift > jump.from_j - border && pattern[border] == pattern[jump.from_j];
    is_spared.then(|| voice.symbol(pattern, jump.from_j))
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
            "{slow}will now spend {more} on text it has already read, {fast}none.",
            "接下来，{slow}要在读过的字符上再做 {more}，{fast}则不需要。"
        );
    }
    let fewer = grouped(detour(&cheap));
    tr!(
        lang,
        "{slow}will now spend {more} on text it has already read, {fast}{fewer}.",
        "接下来，{slow}要在读过的字符上再做 {more}，{fast}要做 {fewer} 次。"
    )
}

/// What it has cost to come here, and up to two reasons why that differs.
fn paid(voice: Voice, lanes: &[Lane]) -> [String; 3] {
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let most = voice.comparisons(dear.comparisons());
    if cheap.comparisons() == dear.comparisons() {
        let who = Subject::all(lang, lanes).names;
        let count = tr!(lang, "{who}has made {most} so far.", "{who}已做了 {most}。");
        return [count, String::new(), String::new()];
    }
    let slow = name(lang, &dear);
    let fast = name(lang, &cheap);
    let fewest = grouped(cheap.comparisons());
    let count = tr!(
        lang,
        "To get here {slow}made {most}, {fast}only {fewest}.",
        "读到这里，{slow}用了 {most}，{fast}只用了 {fewest} 次。"
    );
    let [reason, second_reason] = reasons(voice, lanes);
    [count, reason, second_reason]
}

/// Why the cheapest of `lanes` has paid less than the dearest, and than the next cheapest.
pub fn reasons(voice: Voice, lanes: &[Lane]) -> [String; 2] {
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let dearer = lanes.iter().filter(|lane| lane.comparisons() > cheap.comparisons());
    let second = dearer.min_by_key(|lane| lane.comparisons());
    [lead::advantage(voice, lanes, &cheap, &dear), lead::edge(voice, lanes, &cheap, second, &dear)]
}
