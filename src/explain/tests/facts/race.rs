//! The facts in what is said of two algorithms side by side.

use super::{Checker, Claim, Truths, claim, claim_if};
use crate::engine::Algorithm::{Dfa, Kmp, Naive, Optimized, Slide};
use crate::engine::{Clock, Event, JumpCause, Lane, Machine, Named};
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::tests::statement::quote_algorithms;
use crate::explain::tests::{cases, lanes_at, last_tick};
use crate::explain::{Notation, race};

const CLAIMS: &[Claim] = &[
    claim("T[{furthest}]", "T[{furthest}]"),
    claim("<done> was done after {least}", "<done> 比较 {least} 次就结束"),
    claim("fter {most} comparison", "经过 {most} 次比较"),
    claim("<working> is still", "<working> 还在"),
    claim_if("read alike", "every lane has read {most read}", "都读了主串的 {most read}"),
    claim("<leader> has read {most read}", "<leader> 已读了主串的 {most read}"),
    claim("text, and <trailer> only {least read}", "<trailer> 只读了 {least read}"),
    claim_if("failed", "] fails", "] 失配"),
    claim_if("found", "a match ends", "处匹配成功"),
    claim("<delayed> moves i back to {i}", "<delayed> 把 i 回溯到 {i}"),
    claim("<delayed> retries with P[{j}]", "<delayed> 改用 P[{j}]"),
    claim("and needs {long detour}", "，还需 {long detour}"),
    claim("<prompt> needs {short detour}", "<prompt> 还需 {short detour}"),
    claim_if("paid alike", "every lane has paid {most}", "都用了 {most}"),
    claim("<dear> has paid {most}", "]，<dear> 用了 {most}"),
    claim("<cheap> only {least}", "<cheap> 只用了 {least}"),
    claim_if("paid alike", "the very same {most}", "同样的 {most}"),
    claim("finds {matches}", "找到 {matches}"),
    claim("<cheap> takes {least}", "。<cheap> 用了 {least}"),
    claim("{saved} fewer than the {most} of <dear>", "比 <dear> 的 {most} 次少 {saved}"),
];

/// The comparisons that a lane goes on to make before it reads a new symbol.
fn detour(lane: &Lane) -> usize {
    let later = lane.run.machine().replay(lane.moment).filter_map(|moment| moment.compared());
    later.take_while(|&(i, _)| i < lane.moment.state.reached).count()
}

/// The lane with less of `measure`, and the one with more.
fn ranked<'a, T: Ord>(lanes: &[Lane<'a>], measure: impl Fn(&Lane) -> T) -> [Lane<'a>; 2] {
    let mut pair = [lanes[0], lanes[1]];
    pair.sort_by_key(measure);
    pair
}

fn truths(notation: Notation, lanes: &[Lane]) -> Truths {
    let mut truths = Truths::new(notation);
    for lane in lanes {
        let is_done = lane.moment.event == Some(Event::Done);
        truths.value(if is_done { "done" } else { "working" }, lane.algorithm().name());
    }

    let [cheap, dear] = ranked(lanes, |lane| lane.comparisons());
    truths.value("cheap", cheap.algorithm().name());
    truths.value("dear", dear.algorithm().name());
    truths.value("least", cheap.comparisons());
    truths.value("most", dear.comparisons());
    truths.value("saved", dear.comparisons() - cheap.comparisons());
    truths.value("matches", dear.moment.state.matches);
    truths.condition("paid alike", cheap.comparisons() == dear.comparisons());

    let read = |lane: &Lane| lane.moment.state.reached - lane.run.machine().rules.from;
    let [trailer, leader] = ranked(lanes, read);
    truths.value("trailer", trailer.algorithm().name());
    truths.value("leader", leader.algorithm().name());
    truths.value("least read", read(&trailer));
    truths.value("most read", read(&leader));
    truths.position("furthest", leader.moment.state.reached.saturating_sub(1));
    truths.condition("read alike", read(&trailer) == read(&leader));

    let [prompt, delayed] = ranked(lanes, detour);
    truths.value("prompt", prompt.algorithm().name());
    truths.value("delayed", delayed.algorithm().name());
    truths.value("short detour", detour(&prompt));
    truths.value("long detour", detour(&delayed));
    if let Some(jump) = delayed.moment.jump() {
        if jump.i < jump.from_i {
            truths.position("i", jump.i);
        } else {
            truths.position("j", jump.j);
        }
        truths.condition("failed", jump.cause == JumpCause::Mismatch);
        truths.condition("found", jump.cause == JumpCause::Found);
    }
    truths
}

#[test]
fn what_is_said_of_two_lanes_is_true() {
    let pairs = [[Naive, Kmp], [Naive, Slide], [Kmp, Dfa], [Optimized, Slide]];
    let mut checker = Checker::new(CLAIMS);
    let mut notations = Notation::ALL.iter().cycle();
    for case in cases(3) {
        for (pair, &notation) in pairs.iter().zip(&mut notations) {
            let runs = pair.map(|algorithm| case.run(algorithm));
            for &clock in Clock::ALL {
                for tick in 0..=last_tick(&runs, clock) {
                    let lanes = lanes_at(&runs, clock, tick);
                    checker.check(&truths(notation, &lanes), &Memory::default(), |voice| {
                        quote_algorithms(voice.lang, &race::narrate(voice, clock, &lanes).text())
                    });
                }
            }
        }
    }
    checker.assert_every_claim_was_made();
}
