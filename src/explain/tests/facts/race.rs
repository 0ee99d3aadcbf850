//! The facts in what is said of two algorithms side by side.

use std::collections::BTreeSet;

use super::{Checker, Claim, Truths, claim, claim_if, slides};
use crate::engine::Algorithm::{Dfa, Kmp, Naive, Optimized, Slide, Z};
use crate::engine::tests::oracle::{self, chars};
use crate::engine::{Clock, Event, Find, Lane, Named};
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::tests::statement::quote_algorithms;
use crate::explain::tests::{Case, cases, lanes_at, last_tick};
use crate::explain::{Notation, race};

const SENTENCES: &[Claim] = &[
    claim_if("equal", "T[{i}] is <read>, as in", "T[{i}] 是 <read>，与"),
    claim_if("unequal", "T[{i}] is <read>, not <wanted>", "T[{i}] 是 <read>，不是 <wanted>"),
    claim_if("found", "T[{i}] completes a match at {offset}", "T[{i}]，在位置 {offset} 匹配成功"),
    claim_if(
        "failed before",
        "T[{last i}] failed against <last wanted>, so the pattern slid {slid}",
        "T[{last i}] 与 <last wanted> 失配，所以模式串右移了 {slid}",
    ),
    claim_if("found before", "a match, the pattern slid {slid}", "成功后，模式串右移了 {slid}"),
    claim_if("paid alike", "has made {most} comparisons so far", "都已做了 {most} 次"),
    claim_if("did alike", "None leads yet", "不分先后"),
    claim("<fast> finished after {least}", "<fast> 用 {least} 次比较就结束"),
    claim(
        "After {most}, <slow> is still at T[{slow i}]",
        "比了 {most} 次，<slow> 还在比 T[{slow i}]",
    ),
    claim_if("paid alike", "after {most} comparisons each", "各做 {most} 次比较后"),
    claim("<fast> is at T[{fast i}]", "<fast> 已比到 T[{fast i}]"),
    claim("<slow> only at T[{slow i}]", "，<slow> 还在比 T[{slow i}]"),
    claim_if("equal", "] ✓", "] ✓"),
    claim_if("unequal", "] ✗", "] ✗"),
    claim(
        "<fast> has slid P to {fast offset}, <slow> only to {slow offset}",
        "<fast> 已把模式串移到位置 {fast offset}，<slow> 才移到位置 {slow offset}",
    ),
    claim_if(
        "skips positions",
        "<slow> tries every position. <fast> skips",
        "<slow> 逐个位置尝试。<fast> 跳过",
    ),
    claim_if("rereads", "<slow> rereads T, going back", "<slow> 每次右移后都从"),
    claim("It has made {rereads} reread", "一共重读了 {rereads} 次"),
    claim("in all, <fast> {fast rereads}", "<fast> 重读了 {fast rereads} 次"),
    claim("the try that reached T[{reread}]", "比到 T[{reread}] 的那一趟"),
    claim("<slow> had gone back from T[{back from}]", "<slow> 先前比到 T[{back from}] 又退"),
    claim_if("rereads", "<fast> never goes back", "<fast> 从不回退。"),
    claim_if("only retries", "<fast> rereads only a text symbol", "<fast> 从不回退，只重比刚失配"),
    claim("<fast> kept <carried>", "<fast> 保留了右移前已匹配的 <carried>"),
    claim_if("ends next", "no text is left to read", "主串已经读完"),
    claim("just found P at {found at}", "刚在位置 {found at} 找到"),
    claim_if("sticks out", "though P sticks out", "P 已伸出"),
    claim_if(
        "reads once",
        "<slow> has tried a failed text symbol again. <fast> reads",
        "<slow> 曾在失配后重比同一个主串字符。<fast>",
    ),
    claim_if(
        "retries in vain",
        "retried a failed <vain> on T[{vain retry}]",
        "拿已失配的 <vain> 再比 T[{vain retry}]",
    ),
    claim(
        "<slow> just retried a failed <wanted> on T[{slow i}]",
        "<slow> 刚拿已失配的 <wanted> 再比 T[{slow i}]",
    ),
    claim("saves {saved there} comparison", "在那里就省下 {saved there} 次"),
    claim("{saved there} times; <fast> skips", "{saved there} 次，<fast> 则跳过"),
    claim("has saved {vain retries} comparison", "共省下 {vain retries} 次"),
    claim(
        "<returning> slides {returning shift} and goes back to T[{return}]",
        "<returning> 右移 {returning shift} 位，退回 T[{return}]",
    ),
    claim("<delayed> will spend {long detour}", "<delayed> 要在读过的字符上再做 {long detour}"),
    claim("old text, <prompt> {short detour}", "<prompt> 要做 {short detour} 次"),
    claim_if("no detour", "old text, <prompt> none", "<prompt> 则不需要"),
    claim("So far <slow> made {most}", "这里，<slow> 用了 {most}"),
    claim("comparisons, <fast> {least}", "<fast> 只用了 {least}"),
    claim("to search, <fast> {least}", "<fast> 查找时用了 {least}"),
    claim_if(
        "table costs the gain",
        "<fast> {table cost}), which",
        "<fast> {table cost} 次），合起来",
    ),
    claim("<slow> took {most}", "。<slow> 用了 {most}"),
    claim_if("did alike", "the very same {most}", "同样的 {most}"),
    claim("{matches} matches, at {first match}", "{matches} 处匹配，位置是 {first match}"),
    claim_if(
        "retries in vain",
        "<slow> has repeated a failed comparison. <fast> skips",
        "<slow> 曾把已失配的比较再做一次。<fast>",
    ),
    claim_if("overhangs", "starts up to {slow last start}", "试到起点 {slow last start}"),
    claim("Found earlier at {first match}", "此前找到的位置：{first match}"),
    claim_if("first only", "first match, at {first match}", "首个匹配在位置 {first match}"),
    claim_if("no match", "no match was found", "没有找到匹配"),
];

const STATUSES: &[Claim] = &[
    claim_if("equal", "✓ T[{i}] is <read>", "✓ T[{i}] 是 <read>"),
    claim_if("unequal", "T[{i}] is <read>, not <wanted>", "T[{i}] 是 <read>，不是 <wanted>"),
    claim_if("found", "found at {offset}", "在位置 {offset} 匹配成功"),
    claim_if(
        "failed before",
        "T[{last i}] failed, slid {slid}",
        "T[{last i}] 失配后右移 {slid} 位",
    ),
    claim_if("found before", "found, slid {slid}", "找到后右移 {slid} 位"),
    claim_if("equal", "T[{i}] equal", "T[{i}] 相等"),
    claim_if("unequal", "✗ T[{i}] fails", "✗ T[{i}] 失配"),
    claim("T[{reread}], then", "T[{reread}]，然后"),
    claim("T[{first reread}..{reread}], then", "T[{first reread}..{reread}]，然后"),
    claim("goes back to T[{return}]", "退回 T[{return}]"),
    claim("keeps {kept length} symbol", "保留 {kept length} 个字符"),
];

/// A lane, as the oracle has it.
struct Trace {
    name: &'static str,
    /// The `(i, j)` of all its comparisons, and how many of them it has made.
    pairs: Vec<(usize, usize)>,
    made: usize,
    table_cost: usize,
    event: Option<Event>,
}

impl Trace {
    fn of(case: &Case, lane: &Lane) -> Self {
        let events =
            oracle::events(&chars(&case.text), &chars(&case.pattern), lane.algorithm(), case.rules);
        let pair = |event: &Event| match *event {
            Event::Match { i, j } | Event::Mismatch { i, j } => Some((i, j)),
            _ => None,
        };
        let past = &events[..lane.moment.step as usize];
        Self {
            name: lane.algorithm().name(),
            pairs: events.iter().filter_map(pair).collect(),
            made: past.iter().filter_map(pair).count(),
            table_cost: lane.table_comparisons() as usize,
            event: past.last().copied(),
        }
    }

    fn past(&self) -> &[(usize, usize)] {
        &self.pairs[..self.made]
    }

    fn is_done(&self) -> bool {
        self.event == Some(Event::Done)
    }

    /// The comparisons that it goes on to make before it reads a new symbol.
    fn detour(&self) -> usize {
        let furthest = self.past().iter().map(|&(i, _)| i).max();
        self.pairs[self.made..].iter().take_while(|&&(i, _)| Some(i) <= furthest).count()
    }
}

fn goes_back(pairs: &[(usize, usize)]) -> bool {
    pairs.windows(2).any(|two| two[1].0 < two[0].0)
}

/// What holds of the last comparison of one lane, and of the jump that follows it.
fn add_lane(truths: &mut Truths, case: &Case, trace: &Trace) {
    let (text, pattern) = (chars(&case.text), chars(&case.pattern));
    truths.string("pattern", &pattern);
    let [earlier @ .., (i, j)] = trace.past() else { return };
    let (i, j) = (*i, *j);
    let is_equal = text[i] == pattern[j];
    truths.position("i", i);
    truths.position("offset", i - j);
    truths.string("read", &text[i..=i]);
    truths.string("wanted", &pattern[j..=j]);
    truths.condition("equal", is_equal);
    truths.condition("unequal", !is_equal);
    truths.condition("found", text[i - j..=i] == pattern);
    truths.condition("sticks out", i - j + pattern.len() > text.len());
    if text[i - j..=i] == pattern {
        truths.position("found at", i - j);
    }
    if let Some(&(last_i, last_j)) = earlier.last() {
        truths.position("last i", last_i);
        truths.string("last wanted", &pattern[last_j..=last_j]);
        truths.value("slid", (i - j) - (last_i - last_j));
        truths.condition("failed before", text[last_i] != pattern[last_j]);
        truths.condition("found before", text[last_i - last_j..=last_i] == pattern);
        let detour = earlier.iter().skip_while(|pair| pair.0 + 1 < i).skip(1).map(|pair| pair.0);
        if let (Some(first), Some(last)) = (detour.clone().min(), detour.max()) {
            truths.position("first reread", first);
            truths.position("reread", last);
        }
    }

    let Some(Event::Jump { i: to_i, j: to_j, shift }) = trace.event else { return };
    truths.condition("ends next", trace.made == trace.pairs.len());
    truths.condition("sticks out", to_i - to_j + pattern.len() > text.len());
    if to_i < i + usize::from(is_equal) {
        truths.value("returning", trace.name);
        truths.value("returning shift", shift);
        truths.position("return", to_i);
    } else if text[..to_i].ends_with(&pattern[..to_j]) {
        truths.value("kept length", to_j);
    }
}

/// `fast` is the algorithm that never makes more comparisons than `slow`.
fn truths(notation: Notation, case: &Case, [slow, fast]: &[Trace; 2]) -> Truths {
    let (text, pattern) = (chars(&case.text), chars(&case.pattern));
    let mut truths = Truths::new(notation);
    for (trace, [name, at_i, at_offset]) in
        [(slow, ["slow", "slow i", "slow offset"]), (fast, ["fast", "fast i", "fast offset"])]
    {
        add_lane(&mut truths, case, trace);
        truths.value(name, trace.name);
        if let Some(&(i, j)) = trace.past().last().filter(|_| !trace.is_done()) {
            truths.position(at_i, i);
            truths.position(at_offset, i - j);
        }
    }
    if let Some(&(i, j)) = fast.past().last() {
        let compared = fast.past().iter().filter(|pair| pair.0 - pair.1 == i - j).count();
        truths.string("carried", &text[i - j..=i][..j + 1 - compared]);
    }
    truths.value("least", fast.made);
    truths.value("most", slow.made);
    truths.value("table cost", fast.table_cost);
    truths.condition(
        "table costs the gain",
        fast.made + fast.table_cost >= slow.made + slow.table_cost,
    );
    truths.condition("paid alike", fast.made == slow.made);
    truths.condition("did alike", fast.past() == slow.past());

    // A reason must show in what has been compared so far.
    let tried: BTreeSet<_> = fast.pairs.iter().map(|&(i, j)| i - j).collect();
    let retries = || {
        slow.past()
            .windows(2)
            .filter(|two| two[0].0 == two[1].0 && text[two[0].0] != pattern[two[0].1])
    };
    let is_vain = |two: &[(usize, usize)]| {
        pattern[two[0].1] == pattern[two[1].1] && !fast.pairs.contains(&two[1])
    };
    let has_retreated = goes_back(slow.past())
        || slow
            .past()
            .windows(2)
            .any(|two| two[0].0 == two[1].0 && text[two[0].0] == pattern[two[0].1]);
    truths
        .condition("skips positions", slow.past().iter().any(|&(i, j)| !tried.contains(&(i - j))));
    truths.condition("rereads", has_retreated && !goes_back(&fast.pairs));
    truths.condition(
        "reads once",
        retries().count() > 0 && fast.pairs.is_sorted_by(|a, b| a.0 < b.0),
    );
    let is_retry =
        |two: &[(usize, usize)]| two[0].0 == two[1].0 && text[two[0].0] != pattern[two[0].1];
    let only_retries = fast.pairs.windows(2).all(|two| two[0].0 < two[1].0 || is_retry(two));
    truths.condition("only retries", only_retries);
    let retreats = || slow.past().windows(2).filter(|two| two[1].0 <= two[0].0 && !is_retry(two));
    for (name, trace) in [("rereads", slow), ("fast rereads", fast)] {
        let read: BTreeSet<_> = trace.past().iter().map(|&(i, _)| i).collect();
        truths.value(name, trace.made - read.len());
    }
    if let Some(two) = retreats().next_back() {
        truths.position("back from", two[0].0);
    }
    truths.condition("retries in vain", retries().any(is_vain));
    for two in retries().filter(|two| is_vain(two)) {
        truths.position("vain retry", two[0].0);
        truths.value("vain", pattern[two[0].1]);
        let is_saved = |pair: &&(usize, usize)| pair.0 == two[0].0 && !fast.pairs.contains(pair);
        truths.value("saved there", slow.past().iter().filter(is_saved).count());
    }
    truths.value(
        "vain retries",
        slow.past().iter().filter(|pair| !fast.pairs.contains(pair)).count(),
    );

    truths.value("delayed", slow.name);
    truths.value("prompt", fast.name);
    truths.value("long detour", slow.detour());
    truths.value("short detour", fast.detour());
    truths.condition("no detour", fast.detour() == 0);

    let matches = oracle::matches(&text, &pattern, case.rules);
    truths.value("matches", matches.len());
    let overhangs = |&(i, j): &(usize, usize)| i - j + pattern.len() > text.len();
    truths.position("slow last start", slow.past().last().map_or(0, |&(i, j)| i - j));
    truths.condition("overhangs", slow.past().iter().any(overhangs));
    truths.condition("first only", case.rules.find == Find::First);
    truths.condition("no match", matches.is_empty());
    if let Some(&at) = matches.first() {
        truths.position("first match", at);
    }
    truths
}

#[test]
fn what_is_said_of_two_lanes_is_true() {
    let pairs =
        [[Naive, Kmp], [Naive, Slide], [Kmp, Dfa], [Slide, Optimized], [Kmp, Z], [Z, Optimized]];
    let mut sentences = Checker::new(&[SENTENCES, slides::CLAIMS, slides::FROM_THE_LEFT].concat());
    let mut statuses = Checker::new(STATUSES);
    let mut notations = Notation::ALL.iter().cycle();
    let memory = Memory::default();
    for case in cases(3) {
        for (pair, &notation) in pairs.iter().zip(&mut notations) {
            let runs = pair.map(|algorithm| case.run(algorithm));
            for &clock in Clock::ALL {
                for tick in 0..=last_tick(&runs, clock) {
                    let lanes = lanes_at(&runs, clock, tick);
                    let traces = [0, 1].map(|index| Trace::of(&case, &lanes[index]));
                    let mut truths = truths(notation, &case, &traces);
                    lanes.iter().for_each(|lane| slides::add(&mut truths, &case, lane, &[]));
                    sentences.check(&truths, &memory, |voice| {
                        quote_algorithms(voice.lang, &race::narrate(voice, clock, &lanes).text())
                    });
                    let mut own = Truths::new(notation);
                    add_lane(&mut own, &case, &traces[0]);
                    statuses.check(&own, &memory, |voice| {
                        race::status(voice, clock, &lanes[0], &lanes).1
                    });
                }
            }
        }
    }
    // Far into a text, needless retries are no longer counted.
    let long = Case::new(&format!("{}abac", "x".repeat(200)), "abab");
    let runs = [Kmp, Optimized].map(|algorithm| long.run(algorithm));
    let lanes = lanes_at(&runs, Clock::Race, last_tick(&runs, Clock::Race));
    let traces = [0, 1].map(|index| Trace::of(&long, &lanes[index]));
    sentences.check(&truths(Notation::Next, &long, &traces), &memory, |voice| {
        quote_algorithms(voice.lang, &race::narrate(voice, Clock::Race, &lanes).text())
    });
    sentences.assert_every_claim_was_made();
    statuses.assert_every_claim_was_made();
}
