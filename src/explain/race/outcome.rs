//! What finished searches come to.

use super::saving::Reasons;
use super::{Subject, extremes, mixed, name, place};
use crate::engine::{Algorithm, Find, Lane};
use crate::explain::{Sentence, Tone, Voice, grouped, labels, near_miss};

/// The positions of the matches take about `width` columns at most.
pub fn outcome(voice: Voice, lead: [&str; 2], lanes: &[Lane], width: usize) -> Sentence {
    let lang = voice.lang;
    let matches = matches(voice, &lanes[0], width);
    let near_miss = near_miss::remark(voice, lanes[0].run.machine());
    if lanes.iter().any(Lane::is_window) {
        let [costs, reason, more] = mixed::costs(voice, lanes);
        let body = lang.join(&[&matches, &costs, &near_miss]);
        let sentence = Sentence::new(lang, Tone::Neutral, lead, body);
        return sentence.remarking(lang, &reason).remarking(lang, &more);
    }
    let body = lang.join(&[&matches, &costs(voice, lanes), &near_miss]);
    let sentence = Sentence::new(lang, Tone::Neutral, lead, body);
    if lanes.iter().all(|lane| lane.comparisons() == lanes[0].comparisons()) {
        return sentence;
    }
    let Reasons { mut fault, contrast, mut edge } = place::reasons(voice, lanes);
    fault.push((5, overhang(voice, lanes)));
    edge.push((9, idle_optimization(voice, lanes)));
    sentence
        .with_paragraphs(lang, &[&[], &fault, &contrast, &edge, &[(8, table_cost(voice, lanes))]])
}

fn matches(voice: Voice, lane: &Lane, width: usize) -> String {
    if lane.moment.state.matches == 0 {
        return tr!(voice.lang, "no match was found.", "没有找到匹配。");
    }
    let matches = voice.matches(lane.moment.state.matches);
    let at = labels::positions_within(voice, lane.run, &lane.moment, width);
    if lane.run.machine().rules.find == Find::First {
        return tr!(
            voice.lang,
            "stopped at the first match, at {at}.",
            "首个匹配在位置 {at}，找到即停。"
        );
    }
    tr!(voice.lang, "{matches}, at {at}.", "共 {matches}，位置是 {at}。")
}

fn costs(voice: Voice, lanes: &[Lane]) -> String {
    let lang = voice.lang;
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let most = voice.comparisons(dear.comparisons());
    let slow = name(lang, &dear);
    if lanes.len() == 1 {
        return tr!(lang, "{slow}took {most}.", "{slow}用了 {most}。");
    }
    if cheap.comparisons() == dear.comparisons() {
        let who = Subject::all(lang, lanes).names;
        return tr!(
            lang,
            "{who}made the very same {most}: this input gives none of them anything more to skip.",
            "{who}做了同样的 {most}：对这组输入，各算法的效率相同。"
        );
    }
    let fast = name(lang, &cheap);
    let fewest = grouped(cheap.comparisons());
    tr!(
        lang,
        "{slow}took {most} to search, {fast}{fewest}.",
        "{slow}用了 {most}，{fast}查找时用了 {fewest} 次。"
    )
}

/// What the winner's table has cost, if that is all its gain or more.
fn table_cost(voice: Voice, lanes: &[Lane]) -> String {
    let [cheap, dear] = extremes(lanes, |lane| lane.comparisons());
    let in_all = |lane: &Lane| lane.comparisons() + lane.table_comparisons();
    if in_all(&cheap) < in_all(&dear) {
        return String::new();
    }
    let lang = voice.lang;
    let cost = |lane: &Lane| {
        let (name, count) =
            (labels::subject(lang, lane.algorithm()), grouped(lane.table_comparisons()));
        tr!(lang, "{name} {count}", "{name} {count} 次")
    };
    let costs: Vec<_> =
        lanes.iter().filter(|lane| lane.table_comparisons() > 0).map(cost).collect();
    let costs = costs.join(lang.pick(", ", "，"));
    tr!(
        lang,
        "Working out the slides beforehand cost extra comparisons ({costs}), which here eat up the gain.",
        "不过事先算出各种位移还要另作比较（{costs}），合起来并不省。"
    )
}

/// Why the naive search reads the end of the text so often, if it has gone on there.
fn overhang(voice: Voice, lanes: &[Lane]) -> String {
    let last_readings = |lane: &Lane| {
        let n = lane.run.machine().input.n();
        lane.run.heat(&lane.moment, n.saturating_sub(1)..n).first().copied()
    };
    let others = lanes.iter().filter(|lane| lane.algorithm() != Algorithm::Naive);
    let most = others.map(last_readings).max().flatten();
    let has_overhung = |lane: &Lane| {
        let search = lane.run.machine();
        let first_overhang = (search.input.n() + 1).saturating_sub(search.input.m());
        let last_pass = search.rules.from as u64 + lane.moment.state.passes();
        lane.algorithm() == Algorithm::Naive
            && last_pass > first_overhang.max(search.rules.from) as u64
    };
    let is_telling = |lane: &&Lane| has_overhung(lane) && last_readings(lane) > most;
    let Some(naive) = lanes.iter().find(is_telling) else { return String::new() };
    let from = naive.run.machine().rules.from;
    let last = voice.pos(from + naive.moment.state.passes() as usize - 1);
    tr!(
        voice.lang,
        "Naive even tried starts up to {last}, where P cannot fit.",
        "主串放不下 P 时，朴素算法还一直试到起点 {last}。"
    )
}

fn idle_optimization(voice: Voice, lanes: &[Lane]) -> String {
    let cost = |algorithm| {
        lanes.iter().find(|lane| lane.algorithm() == algorithm).map(|lane| lane.comparisons())
    };
    if cost(Algorithm::Kmp).is_none() || cost(Algorithm::Kmp) != cost(Algorithm::Optimized) {
        return String::new();
    }
    tr!(
        voice.lang,
        "KMP and Optimized made the very same comparisons here.",
        "本例中，KMP 与优化 KMP 做的比较完全相同。"
    )
}
