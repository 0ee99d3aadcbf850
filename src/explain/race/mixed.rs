//! Lanes among which is a window search. They share no comparisons, so they are measured by how far
//! the pattern has come, and by their work: comparisons and hashes.

use std::cmp::Reverse;

use super::advantage::{advantage, example};
use super::deed::{self, Deed};
use super::{extremes, name, overhang};
use crate::engine::{Clock, Lane};
use crate::explain::{Sentence, Tone, Voice, grouped};

/// A lead of fewer positions or comparisons than these comes and goes with each slide.
const TELLING_LEAD: usize = 3;

/// Some of `lanes` are at work. A window search and one other are told of.
pub fn narrate(voice: Voice, clock: Clock, lanes: &[Lane]) -> Sentence {
    let lang = voice.lang;
    let mut told: Vec<_> = lanes.iter().filter(|lane| !lane.is_done()).collect();
    told.sort_by_key(|lane| !lane.is_window());
    let others = &told[1..];
    let other = others.iter().find(|lane| lane.is_window() != told[0].is_window());
    let other = other.or(others.first());
    let deed = |lane: &&Lane| deed::of(voice, clock, lane, lanes);
    let first = deed(&told[0]);
    let second = other.map_or(Deed::default(), deed);
    let standing = match clock {
        // Hashes and comparisons are weighed against each other only at the end.
        _ if lanes.iter().any(Lane::uses_hashes) => String::new(),
        Clock::Race => race(voice, lanes),
        Clock::SamePlace => same_place(voice, lanes),
    };
    let lead = match clock {
        Clock::Race => ["This step", "本步"].map(str::to_owned),
        Clock::SamePlace => arriving(voice, lanes),
    };
    // A lead needs a slide to show for it, even if the last one is no longer news.
    let finished = lanes.iter().find(|lane| lane.is_done());
    let untold = match (finished, other) {
        (Some(lane), _) => example(voice, lane, told[0]),
        (None, Some(other)) if first.slide.is_empty() => example(voice, told[0], other),
        (None, _) => String::new(),
    };
    let sticks_out = overhang(lang, lanes);
    let ranked = |deed: Deed, [act, slide]: [usize; 2]| {
        let slide = if deed.is_routine { 6 } else { slide };
        vec![(act, deed.act), (3, deed.kept), (slide.max(4), deed.cause), (slide, deed.slide)]
    };
    let verdict = vec![(if finished.is_some() { 3 } else { 5 }, standing), (4, untold)];
    let mut deeds = [ranked(first, [0, 2]), ranked(second, [1, 4])];
    if clock == Clock::SamePlace && told[0].has_rested(lanes) {
        // What has happened comes before who waits.
        deeds.reverse();
    }
    let paragraphs: [&[_]; 4] = [&deeds[0], &deeds[1], &verdict, &[(7, sticks_out)]];
    Sentence::new(lang, Tone::Neutral, [&lead[0], &lead[1]], String::new())
        .with_paragraphs(lang, &paragraphs)
}

/// The text symbol that this tick brings, in both languages.
fn arriving(voice: Voice, lanes: &[Lane]) -> [String; 2] {
    let reached = lanes.iter().map(|lane| lane.moment.state.reached).max().unwrap_or(0);
    let t = voice.t(reached.saturating_sub(1));
    [format!("Up to {t}"), format!("同步走到 {t}")]
}

/// Who leads, and why.
fn race(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let standing = |lane: &Lane| match lane.is_done() {
        true => (Some(Reverse(lane.work())), 0),
        false => (None, lane.moment.state.offset()),
    };
    let [behind, ahead] = extremes(lanes, standing);
    let gap = ahead.moment.state.offset().saturating_sub(behind.moment.state.offset());
    if standing(&behind) == standing(&ahead) || (!ahead.is_done() && gap < TELLING_LEAD) {
        return String::new();
    }
    let fast = name(lang, &ahead);
    let reason = advantage(voice, &ahead, &behind);
    if ahead.is_done() {
        return tr!(lang, "{fast}has finished first: {reason}", "{fast}已率先结束：{reason}");
    }
    tr!(lang, "So far {fast}has slid further: {reason}", "到目前为止，{fast}移得更远：{reason}")
}

/// Who has worked least to come here, and why.
fn same_place(voice: Voice, lanes: &[Lane]) -> String {
    let [cheap, dear] = extremes(lanes, |lane| lane.work());
    // A lane that waits has yet to pay for the text that the other has read.
    let waits = !cheap.is_done() && cheap.has_rested(lanes);
    if waits || dear.work() < cheap.work() + TELLING_LEAD as u64 || cheap.work() == 0 {
        return String::new();
    }
    let fast = name(voice.lang, &cheap);
    let reason = advantage(voice, &cheap, &dear);
    tr!(
        voice.lang,
        "So far {fast}has compared less: {reason}",
        "到目前为止，{fast}比得更少：{reason}"
    )
}

/// "3 comparisons and 15 hashes"
fn work(voice: Voice, lane: &Lane) -> String {
    let comparisons = voice.comparisons(lane.comparisons());
    if lane.moment.state.hashes == 0 {
        return comparisons;
    }
    let hashes = voice.hashes(lane.moment.state.hashes);
    tr!(voice.lang, "{comparisons} and {hashes}", "{comparisons}和 {hashes}")
}

/// What the dearest and the cheapest of `lanes` have paid, why that differs, and what may be added.
pub fn costs(voice: Voice, lanes: &[Lane]) -> [String; 3] {
    let alone = |costs| [costs, String::new(), String::new()];
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.work());
    let slow = name(lang, &dear);
    let most = work(voice, &dear);
    if lanes.len() == 1 {
        return alone(tr!(lang, "{slow}took {most}.", "{slow}用了 {most}。"));
    }
    if cheap.work() == dear.work() {
        let steps = voice.counted(dear.work(), ["step", "steps"], "步");
        let tie = tr!(lang, "Each algorithm took {steps}.", "各算法都用了 {steps}。");
        return [tie, hashing(voice, lanes), String::new()];
    }
    let fast = name(lang, &cheap);
    let fewest = match (cheap.moment.state.hashes, dear.moment.state.hashes) {
        (0, 0) => grouped(cheap.comparisons()) + lang.pick("", " 次"),
        _ => work(voice, &cheap),
    };
    let costs =
        tr!(lang, "{slow}took {most}, {fast}{fewest}.", "{slow}用了 {most}，{fast}用了 {fewest}。");
    if [cheap, dear].iter().any(|lane| lane.moment.state.hashes > 0) {
        let [least, most] = [cheap, dear].map(|lane| grouped(lane.work()));
        let verdict = tr!(
            lang,
            "If a hash counts as a comparison, {fast}wins the search, {least} to {most}.",
            "若把算一次哈希当作一次比较，{fast}的查找更省：{least} 比 {most}。"
        );
        return [costs, hashing(voice, lanes), lang.join(&[&spurious(voice, lanes), &verdict])];
    }
    let reason = advantage(voice, &cheap, &dear);
    let example = example(voice, &cheap, &dear);
    [costs, tr!(lang, "{fast}wins the search: {reason}", "{fast}的查找更省：{reason}"), example]
}

/// What Rabin-Karp has done, if it is one of `lanes` and has hashed anything.
fn hashing(voice: Voice, lanes: &[Lane]) -> String {
    let Some(lane) = lanes.iter().find(|lane| lane.moment.state.hashes > 0) else {
        return String::new();
    };
    let state = lane.moment.state;
    let search = lane.run.machine();
    let wanted = search.hasher.of_pattern;
    let piece = voice.symbols(search.input.m());
    let hits = grouped(u64::from(state.spurious) + state.matches as u64);
    let all = voice.counted(state.hashes.into(), ["piece", "pieces"], "段");
    let lang = voice.lang;
    let modulus = search.hasher.modulus;
    let number = match deed::is_decimal(search) {
        true => tr!(lang, "its remainder by {modulus}", "除以 {modulus} 的余数"),
        false => tr!(lang, "a number", "一个数"),
    };
    tr!(
        lang,
        "Rabin-Karp turned each {piece} into {number}, its hash. It compared {hits} of the {all}: those with P's hash, {wanted}.",
        "Rabin-Karp 把主串中每段 {piece}算成{number}（哈希值）。有 {hits} 段（共 {all}）的哈希值与 P 同为 {wanted}，要逐字核对。"
    )
}

/// The first piece that Rabin-Karp has compared and that was no match, if there is one.
fn spurious(voice: Voice, lanes: &[Lane]) -> String {
    let Some(lane) = lanes.iter().find(|lane| lane.moment.state.spurious > 0) else {
        return String::new();
    };
    let Some(first) = lane.run.find(|_, state| state.spurious > 0) else { return String::new() };
    let input = &lane.run.machine().input;
    let offset = first.before.offset();
    let piece = voice.quote(input.text(), offset..offset + input.m());
    let at = voice.pos(offset);
    tr!(
        voice.lang,
        "{piece}, at {at}, had it only by chance, and failed.",
        "如 {piece}（位置 {at}）只是巧合，核对时失配。"
    )
}
