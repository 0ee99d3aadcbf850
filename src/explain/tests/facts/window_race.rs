//! The facts in what is said of two lanes, of which one at least is a window search.

use std::collections::BTreeSet;

use super::{Checker, Claim, Truths, claim, claim_if, slides};
use crate::engine::tests::{WINDOWS, oracle};
use crate::engine::{Algorithm, Clock, Event, Lane, Named};
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::tests::statement::quote_algorithms;
use crate::explain::tests::{Case, cases, lanes_at, last_tick};
use crate::explain::{Notation, race};

const CLAIMS: &[Claim] = &[
    claim("So far <further> has slid further", "到目前为止，<further> 移得更远"),
    claim("<done> has finished first", "<done> 已率先结束"),
    claim("So far <cheaper> has compared less", "到目前为止，<cheaper> 比得更少"),
    claim("<cheaper> wins", "。<cheaper> 的查找更省"),
    claim(
        "<cheaper> wins the search, {least work} to {most work}",
        "<cheaper> 的查找更省：{least work} 比 {most work}",
    ),
    claim("<dearer> took {dearer's comparisons}", "。<dearer> 用了 {dearer's comparisons} 次比较"),
    claim("<cheaper> {cheaper's comparisons}", "，<cheaper> 用了 {cheaper's comparisons} 次"),
    claim("and {hashes} hash", "和 {hashes} 次哈希"),
    claim_if("tie", "Each algorithm took {least work}", "各算法都用了 {least work}"),
    claim("P's end <end>", "P 结尾的 <end>"),
    claim("T[{failed}] is <failed>, not <wanted>", "T[{failed}] 是 <failed>，不是 <wanted>"),
    claim("T[{equal}] is <equal>, like P[{j}]", "T[{equal}] 是 <equal>，与 P[{j}]"),
    claim("completes a match at {found}", "在位置 {found} 匹配成功"),
    claim("hashes T[{hashed from}..{hashed to}]", "算 T[{hashed from}..{hashed to}]"),
    claim("divided by {modulus} leaves {hash}", "除以 {modulus}，余 {hash}"),
    claim("in base {base}", "按 {base} 进制"),
    claim("<hashed> divided", "<hashed> 除以"),
    claim("turned each {m} symbol", "每段 {m} 个"),
    claim("compared {hits} of the {hashes} piece", "有 {hits} 段（共 {hashes} 段"),
    claim("with P's hash, {P's hash}", "哈希值与 P 同为 {P's hash}"),
    claim("<spurious>, at {spurious at}, had it", "<spurious>（位置 {spurious at}）"),
    claim("its remainder by {modulus}", "成除以 {modulus} 的余数"),
    claim("made T[{hashed from}..{hashed to}]", "已由 T[{hashed from}..{hashed to}]"),
    claim("remainders by {modulus}", "即除以 {modulus} 的余数"),
    claim_if("same hash", "both {hash}. That can", "都是 {hash}。这可能"),
    claim_if("other hash", "P leaves {P's hash}", "P 的余数是 {P's hash}"),
    claim_if("same hash", "So does P", "可能是巧合"),
    claim("until T[{window's end}]", "等到 T[{window's end}]"),
    claim("now tries T[{tried from}..{newest}]", "才能试 T[{tried from}..{newest}]"),
    claim_if("sticks out", "though P sticks out", "P 已伸出"),
    claim_if("last try", "its last try", "最后一趟"),
    claim("Up to T[{newest}]", "同步走到 T[{newest}]"),
    claim_if("skips", "passes symbols without", "有些字符不必比较"),
    claim(
        "it spent {comparisons} comparisons on {passes}",
        "它用 {comparisons} 次比较试了 {passes}",
    ),
    claim("<any> spent {comparisons} on {passes}", "<any> 用 {comparisons} 次试了 {passes}"),
    claim("it tried T[{left at}] {failures} times", "在 T[{left at}] 先后失配了 {failures} 次"),
    claim("had kept <carried>", "保留了 <carried>"),
    claim_if("has kept", "it remembers what matched", "仍记得"),
    claim("<rereader> compares that again", "<rereader> 却要重比"),
    claim("<rereader> compares several", "<rereader> 每趟都从"),
    claim("slides: {comparisons} comparisons in {passes}", "已用 {comparisons} 次比较、{passes}"),
    claim("<rereader> forgets", "<rereader> 右移后不保留"),
    claim("{fewest passes} places; <any> tried {most passes}", "只试了 {fewest passes}"),
    claim("; <any> tried {most passes}", "趟，<any> 试了 {most passes} 趟"),
    claim_if("skips", "can slide far", "能一次移得很远"),
    claim(
        "with P at {old start}, <any> slid {shift}",
        "在位置 {old start} 时，<any> 右移了 {shift}",
    ),
];

/// The last comparison of `lane`, and its last match.
fn add_comparison(truths: &mut Truths, case: &Case, lane: &Lane) {
    let t = oracle::chars(&case.text);
    let p = oracle::chars(&case.pattern);
    let mut past: Vec<_> = lane.run.machine().events().take(lane.moment.step as usize).collect();
    while let Some(event) = past.pop() {
        match event {
            Event::Found { at } => truths.position("found", at),
            Event::Match { i, j } | Event::Mismatch { i, j } => {
                let name = if t[i] == p[j] { "equal" } else { "failed" };
                truths.position(name, i);
                truths.position("j", j);
                truths.condition("sticks out", i - j + p.len() > t.len());
                truths.position("tried from", i - j);
                let is_of_pass = |event: &&Event| !matches!(event, Event::Jump { .. });
                let compared = past.iter().rev().take_while(is_of_pass).count();
                truths.string("carried", &p[..j.saturating_sub(compared)]);
                if t.get(i + 1..i - j + p.len()) == Some(&p[j + 1..]) {
                    truths.string("end", &p[j + 1..]);
                }
                truths.value(name, t[i]);
                return truths.value("wanted", p[j]);
            }
            _ => {}
        }
    }
}

/// The last window that `lane` has hashed.
fn add_hashes(truths: &mut Truths, case: &Case, lane: &Lane) {
    let t = oracle::chars(&case.text);
    let p = oracle::chars(&case.pattern);
    let past = lane.run.machine().events().take(lane.moment.step as usize);
    let last = past.filter(|event| matches!(event, Event::Hash { .. })).last();
    if let Some(Event::Hash { at, .. }) = last {
        let window = &t[at..at + p.len()];
        let [own, wanted] = [window, &p].map(|it| oracle::hash(&t, &p, it, case.rules.hashing));
        truths.string("hashed", window);
        truths.value("m", p.len());
        let past = lane.run.machine().events().take(lane.moment.step as usize);
        truths
            .value("hits", past.filter(|it| matches!(it, Event::Hash { equal: true, .. })).count());
        let is_spurious = |&at: &usize| {
            let piece = &t[at..at + p.len()];
            *piece != p && oracle::hash(&t, &p, piece, case.rules.hashing) == wanted
        };
        for at in (0..=at).filter(is_spurious) {
            truths.string("spurious", &t[at..at + p.len()]);
            truths.position("spurious at", at);
        }
        truths.position("hashed from", at);
        truths.position("hashed to", at + p.len() - 1);
        truths.value("modulus", lane.run.machine().hasher.modulus);
        truths.value("base", lane.run.machine().hasher.base);
        truths.value("hash", own);
        truths.value("P's hash", wanted);
        truths.condition(if own == wanted { "same hash" } else { "other hash" }, true);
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
    let mut coming = lane.run.machine().events().skip(lane.moment.step as usize);
    truths.condition("last try", coming.next() == Some(Event::Done));
    let keeps = |event: &Event| matches!(event, Event::Jump { j: 1.., .. });
    truths.condition("has kept", !lane.is_window() && past.iter().any(keeps));
    truths.value("comparisons", comparisons);
    truths.value("passes", lane.moment.state.passes());
    let reached = lane.moment.state.reached.max(other.moment.state.reached);
    truths.position("newest", reached.saturating_sub(1));
    truths.position("window's end", offset(lane) + lane.run.machine().input.m() - 1);
    truths.value("hashes", past.iter().filter(|event| matches!(event, Event::Hash { .. })).count());
    let mut name_if = |role, holds| {
        if holds {
            truths.value(role, name);
        }
    };
    name_if("further", offset(lane) > offset(other));
    name_if("done", lane.is_done());
    name_if("dearer", lane.work() > other.work());
    name_if("cheaper", lane.work() < other.work());
    name_if("rereader", (compared.len() as u64) < comparisons);
    let is_dearer = lane.work() > other.work();
    let role = if is_dearer { "dearer's comparisons" } else { "cheaper's comparisons" };
    truths.value(role, comparisons);
    truths.value("most work", lane.work().max(other.work()));
    truths.value("least work", lane.work().min(other.work()));
    truths.condition("skips", unread(lane) > unread(other));
    truths.value("fewest passes", lane.moment.state.passes().min(other.moment.state.passes()));
    truths.value("most passes", lane.moment.state.passes().max(other.moment.state.passes()));
    truths.condition("tie", lane.work() == other.work());
}

#[test]
fn what_is_said_of_a_window_search_beside_another_is_true() {
    let mut checker = Checker::new(&[CLAIMS, slides::CLAIMS, slides::OF_WINDOWS].concat());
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
                        slides::add(&mut truths, case, lane, &lanes);
                        add_comparison(&mut truths, case, lane);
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
