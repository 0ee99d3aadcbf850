//! The facts in what is said of two lanes, of which one at least is a window search.

use std::collections::BTreeSet;

use super::{Checker, Claim, Truths, claim, claim_if};
use crate::engine::tests::{WINDOWS, oracle};
use crate::engine::{Algorithm, Clock, Event, Lane, Machine, Named};
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::tests::statement::quote_algorithms;
use crate::explain::tests::{Case, cases, lanes_at, last_tick};
use crate::explain::{Notation, race};

const CLAIMS: &[Claim] = &[
    claim(
        "<further> has slid the pattern to position {far}, <nearer> only to {near}",
        "<further> 已把模式串移到位置 {far}，<nearer> 才移到位置 {near}",
    ),
    claim("<done> finished in {least work}", "<done> 用 {least work} 步就结束"),
    claim("<dearer> took {dearer's comparisons}", "。<dearer> 用了 {dearer's comparisons} 次比较"),
    claim("<cheaper> {cheaper's comparisons}", "，<cheaper> 用了 {cheaper's comparisons} 次"),
    claim("and {hashes} hash", "和 {hashes} 次哈希"),
    claim_if("tie", "Each algorithm took {least work}", "各算法都用了 {least work}"),
    claim(
        "<any> slid {shift}: it saw that T[{obstacle}] is <obstacle>",
        "<any> 右移了 {shift} 位：它看到 T[{obstacle}] 是 <obstacle>",
    ),
    claim(
        "slid {shift} after T[{failed}], <failed>, failed against <wanted>",
        "右移了 {shift} 位，因为 T[{failed}] 的 <failed> 与 <wanted>",
    ),
    claim(
        "the number {left hash}, its hash, and P {P's hash}",
        "是 {left hash}，而 P 的是 {P's hash}",
    ),
    claim("<idle> waits", "<idle> 还在等"),
    claim("ruled out {left}", "排除了位置 {left}"),
    claim("it needs {m}", "凑够 {m}"),
    claim("<skipper> has passed {most unread}", "<skipper> 至今共跳过 {most unread}"),
    claim("<rereader> keeps nothing", "<rereader> 右移后不保留"),
    claim("tried {fewest passes} positions, <any> {most passes}", "只试了 {fewest passes}"),
    claim("tried {fewest passes} position, <any> {most passes}", "试了 {most passes} 个。"),
];

/// The last window that `lane` has hashed, if that ruled it out.
fn add_hashes(truths: &mut Truths, case: &Case, lane: &Lane) {
    let t = oracle::chars(&case.text);
    let p = oracle::chars(&case.pattern);
    let past = lane.run.machine().events().take(lane.moment.step as usize);
    let last = past.filter(|event| matches!(event, Event::Hash { .. })).last();
    if let Some(Event::Hash { at, equal: false, .. }) = last {
        let hash = |string| oracle::hash(&t, &p, string, case.rules.hashing);
        truths.position("left", at);
        truths.value("left hash", hash(&t[at..at + p.len()]));
        truths.value("P's hash", hash(&p));
    }
}

/// What has caused the last slide of `lane`, and the text symbols that rule out every shorter one.
fn add_obstacles(truths: &mut Truths, case: &Case, lane: &Lane) {
    let past = lane.run.machine().moments().take(lane.moment.step as usize + 1);
    let Some(jump) = past.filter_map(|moment| moment.jump()).last() else { return };
    let p = oracle::chars(&case.pattern);
    truths.value("shift", jump.shift);
    for (i, symbol) in case.text.chars().enumerate() {
        if i == jump.from_i && p.get(jump.from_j).is_some_and(|&own| own != symbol) {
            truths.position("failed", i);
            truths.value("failed", symbol);
            truths.value("wanted", p[jump.from_j]);
        }
        let under = |d: usize| p.get(i.checked_sub(jump.old_offset() + d)?);
        if (1..jump.shift).all(|d| under(d).is_some_and(|&own| own != symbol)) {
            truths.position("obstacle", i);
            truths.value("obstacle", symbol);
        }
    }
}

fn add_lane(truths: &mut Truths, lane: &Lane, other: &Lane) {
    let name = lane.algorithm().name();
    let offset = |lane: &Lane| lane.moment.state.offset();
    let unread = |lane: &Lane| lane.run.never_read(&lane.moment);
    let past: Vec<_> = lane.run.machine().events().take(lane.moment.step as usize).collect();
    let comparisons = oracle::comparisons(&past);
    let position = |event: &Event| match *event {
        Event::Match { i, .. } | Event::Mismatch { i, .. } => Some(i),
        _ => None,
    };
    let compared: BTreeSet<_> = past.iter().filter_map(position).collect();
    truths.value("any", name);
    truths.value("m", lane.run.machine().input.m());
    truths.value("hashes", past.iter().filter(|event| matches!(event, Event::Hash { .. })).count());
    let mut name_if = |role, holds| {
        if holds {
            truths.value(role, name);
        }
    };
    name_if("further", offset(lane) > offset(other));
    name_if("nearer", offset(lane) < offset(other));
    name_if("done", lane.is_done());
    name_if("dearer", lane.work() > other.work());
    name_if("cheaper", lane.work() < other.work());
    name_if("idle", lane.work() == 0);
    name_if("skipper", unread(lane) > unread(other));
    name_if("rereader", (compared.len() as u64) < comparisons);
    truths.position(if offset(lane) > offset(other) { "far" } else { "near" }, offset(lane));
    let is_dearer = lane.work() > other.work();
    let role = if is_dearer { "dearer's comparisons" } else { "cheaper's comparisons" };
    truths.value(role, comparisons);
    truths.value("least work", lane.work().min(other.work()));
    truths.value("most unread", unread(lane).max(unread(other)));
    truths.value("fewest passes", lane.moment.state.passes().min(other.moment.state.passes()));
    truths.value("most passes", lane.moment.state.passes().max(other.moment.state.passes()));
    truths.condition("tie", lane.work() == other.work());
}

#[test]
fn what_is_said_of_a_window_search_beside_another_is_true() {
    let mut checker = Checker::new(CLAIMS);
    let mut others = [Algorithm::Naive, Algorithm::Kmp, Algorithm::Horspool].into_iter().cycle();
    for (case, &notation) in cases(12).iter().zip(Notation::ALL.iter().cycle()) {
        for (&window, other) in WINDOWS.iter().zip(&mut others).filter(|(a, b)| *a != b) {
            let runs = [case.run(other), case.run(window)];
            for &clock in Clock::ALL {
                for tick in 1..=last_tick(&runs, clock) {
                    let lanes = lanes_at(&runs, clock, tick);
                    let mut truths = Truths::new(notation);
                    for symbol in case.text.chars().chain(case.pattern.chars()) {
                        truths.value("any", symbol);
                    }
                    truths.value("any", &case.pattern);
                    for lane in &lanes {
                        add_obstacles(&mut truths, case, lane);
                        add_hashes(&mut truths, case, lane);
                    }
                    add_lane(&mut truths, &lanes[0], &lanes[1]);
                    add_lane(&mut truths, &lanes[1], &lanes[0]);
                    checker.check(&truths, &Memory::default(), |voice| {
                        quote_algorithms(voice.lang, &race::narrate(voice, clock, &lanes).text())
                    });
                }
            }
        }
    }
    checker.assert_every_claim_was_made();
}
