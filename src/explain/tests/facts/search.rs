//! The facts in the steps of a search, its counters, its jumps and the reasons why they are safe.

use super::{Checker, Claim, Truths, claim, claim_if};
use crate::engine::tests::oracle;
use crate::engine::{
    Algorithm, Clock, Event, Find, Jump, JumpCause, Lane, Machine, Named, Rules, Run, SearchMoment,
    Stop,
};
use crate::explain::tests::cases;
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::{Notation, labels, race, safety, search};

const STEPS: &[Claim] = &[
    claim_if("less only retries", "only tries another <P[j]>", "都只是又拿 <P[j]>"),
    claim_if("foreign", "P has no <T[i]>", "P 中没有 <T[i]>"),
    claim_if("no start ends here", "No end of <read> is", "<read>，哪一段结尾都不是"),
    claim_if("less clashes", "clashes with the matched <matched>", "都对不上已匹配的 <matched>"),
    claim_if(
        "less is futile",
        "with <matched>, or tries another <P[j]>",
        "对不上 <matched>，就是又拿 <P[j]>",
    ),
    claim("j will be {restart}", "j 将取 {restart}"),
    claim("T[{i}]", "T[{i}]"),
    claim_if("no text", "no text to read", "没有可读的字符"),
    claim_if("equal", "T[{i}] and P[{j}] are both <T[i]>", "T[{i}] 和 P[{j}] 都是 <T[i]>"),
    claim_if("unequal", "is <T[i]> but P[{j}] is <P[j]>", "是 <T[i]>，而 P[{j}] 是 <P[j]>"),
    claim("makes {count} of the pattern's {m}", "已匹配 {count}/{m}"),
    claim_if("no next pair", "the text ends here", "主串到此为止"),
    claim_if("next pair", "to the next pair", "比较下一对"),
    claim_if("last symbol", "last symbol", "最后一个字符"),
    claim("pattern <P> occur", "模式串 <P> 出现"),
    claim("will slide it {shift}", "将把模式串右移 {shift} 位"),
    claim("move i back to {new i}", "i 回溯到 {new i}"),
    claim(
        "can fit, <to keep>, under T[{last kept}]",
        "最长开头 <to keep> 对准刚读过的 T[{last kept}]",
    ),
    claim(
        "can fit, <to keep>, under T[{first kept}..{last kept}]",
        "最长开头 <to keep> 对准刚读过的 T[{first kept}..{last kept}]",
    ),
    claim_if("will pass", "past this symbol", "越过这个字符"),
    claim_if("will retry", "if it starts at this symbol", "能否从这个字符开始"),
    claim("slide kept <kept>", "<kept> 是上次右移"),
    claim(
        "P[{j}] was bound to fail: P[{twin}], which failed here before it, is <P[j]>",
        "P[{j}] 失配是必然的：先前在这里失配的 P[{twin}] 也是 <P[j]>",
    ),
    claim_if("read before", "was read in an earlier pass", "前面某一趟已经读过"),
    claim("<P> occurs at position {at}", "<P> 出现在主串的位置 {at}"),
    claim("match number {matches}", "第 {matches} 处匹配"),
    claim_if("first match", "only the first match", "只需要找首个匹配"),
    claim_if("text end", "end of the text", "主串末尾"),
    claim_if("cut short", "text has run out", "主串就读完了"),
    claim_if("no room", "has length {m}", "模式串长 {m}"),
    claim("only {left} of the text", "只剩 {left} 个"),
    claim("{comparisons} comparison", "{comparisons} 次比较"),
    claim("found {matches} match", "找到 {matches} 处"),
    claim(", at {first match}", "位置是 {first match}"),
    claim_if("none found", "No match", "没有找到匹配"),
];

const COUNTERS: &[Claim] = &[
    claim("comparisons {comparisons}", "比较 {comparisons} 次"),
    claim("moved back {retreats}", "回溯 {retreats} 次"),
    claim("found at {first match}", "匹配在位置 {first match}"),
    claim(", {later match}", "、{later match}"),
    claim("{matches} matches", "找到 {matches} 处"),
    claim("earlier matches {matches}", "此前找到 {matches} 处"),
];

const JUMPS: &[Claim] = &[
    claim("T[{old i}]", "T[{old i}]"),
    claim("this time at T[{i}]", "这次从 T[{i}]"),
    claim("slides {shift}", "右移 {shift} 位"),
    claim("its whole length, {length}", "即右移 {length} 位"),
    claim_if("i moves back", "back from {old i} to {i}", "从 {old i} 回溯到 {i}"),
    claim_if("i stays", "stays at {i}", "仍是 {i}"),
    claim_if("i moves on", "moves on to {i}", "前进到 {i}"),
    claim("{length} - {border length} = {shift}", "{length} - {border length} = {shift}"),
    claim("already read <forgotten>", "已经读过的 <forgotten>"),
    claim_if("found", "<matched> was found at {start}", "<matched> 已在位置 {start} 匹配成功"),
    claim(
        "<matched> matched, but T[{old i}] is not <P[j]>",
        "<matched> 已匹配，但 T[{old i}] 不是 <P[j]>",
    ),
    claim(
        "<matched> matched from T[{start}], but T[{old i}] is not <P[j]>",
        "<matched> 从 T[{start}] 起已匹配，但 T[{old i}] 不是 <P[j]>",
    ),
    claim_if("at P[0]", "symbol <P[j]> failed at T[{old i}]", "首字符 <P[j]> 在 T[{old i}] 处失配"),
    claim_if("one matched", "A lone <matched>", "单独一个 <matched>"),
    claim_if("no border", "No shorter slide lines P up", "的结尾都对不上"),
    claim("has no second <unique first>", "没有第二个 <unique first>"),
    claim(": {old j} - next[{old j}]", "即 {old j} - next[{old j}]"),
    claim(": {length} - pi[{last matched}]", "即 {length} - pi[{last matched}]"),
    claim("starts and ends with <border>", "首尾都是 <border>"),
    claim("<border> is called", "<border> 叫作"),
    claim_if("read to the end", "No text is left", "主串已经读完"),
    claim_if("no border to spare", "No end of that repeats", "这一段的首尾没有相同的部分"),
    claim_if("one border to spare", "Only its end <spared>", "只有结尾的 <spared> 也是"),
    claim("Its end <spared> also starts P, but", "。结尾的 <spared> 也是 P 的开头，但"),
    claim_if("first is a twin", "] is the same", "比起也一样"),
    claim("keeps just <fit to keep>", "只保留 <fit to keep>"),
    claim_if("meets its twin", "another <P[j]> under", "又是拿 <P[j]>"),
    claim_if("i moves on", "past it", "越过这"),
    claim("dfa[<T[i]>][{old j}]", "dfa[<T[i]>][{old j}]"),
    claim("T[{old i}] failed against P[{old j}], <P[j]>", "T[{old i}] 与 P[{old j}] 的 <P[j]>"),
    claim_if("foreign", "<T[i]> is not in the pattern", "<T[i]> 根本不在"),
    claim_if(
        "no prefix",
        "No end of the last text read, <read>",
        "<read>，其结尾与模式串的开头对不上",
    ),
    claim(
        "T[{old i}] is <T[i]>, but P starts with <P[j]>",
        "T[{old i}] 是 <T[i]>，而模式串以 <P[j]> 开头",
    ),
    claim("<read>, ends with P's start <prefix>", "<read>，其结尾与模式串的开头最多有 <prefix>"),
];

const SAFETY: &[Claim] = &[
    claim("T[{old i}]", "T[{old i}]"),
    claim("slides {shift}", "模式串右移 {shift} 位"),
    claim("slides by only {shift}", "只右移 {shift} 位"),
    claim("slide of {fitting shift} would fit", "若右移 {fitting shift} 位"),
    claim("slide of {shift} is the first", "最小位移是 {shift} 位"),
    claim("] is <T[i]>", "] 是 <T[i]>"),
    claim_if("meets its twin", "would meet <P[j]>", "刚刚失配的 <P[j]>"),
];

/// A search, at one of its steps.
struct SearchFacts<'a> {
    notation: Notation,
    t: &'a [char],
    p: &'a [char],
    run: &'a Run,
    /// This step, after all those before it.
    history: &'a [SearchMoment],
    memory: &'a Memory,
}

/// Every algorithm meets every case in one notation, and the notations take turns.
fn for_each_step(mut visit: impl FnMut(&SearchFacts)) {
    for (number, case) in cases(16).iter().enumerate() {
        let t = &oracle::chars(&case.text);
        let p = &oracle::chars(&case.pattern);
        let notations = Notation::ALL.iter().cycle().skip(number);
        for (&algorithm, &notation) in Algorithm::PREFIX.iter().zip(notations) {
            let run = &case.run(algorithm);
            let moments: Vec<_> = run.machine().moments().collect();
            let mut memory = Memory::with_tables(notation, t, p);
            for (step, moment) in moments.iter().enumerate() {
                memory.set_position("i", moment.state.i);
                memory.set_position("j", moment.state.j);
                visit(&SearchFacts {
                    notation,
                    t,
                    p,
                    run,
                    history: &moments[..=step],
                    memory: &memory,
                });
            }
        }
    }
}

impl SearchFacts<'_> {
    fn moment(&self) -> &SearchMoment {
        self.history.last().unwrap()
    }

    fn jumps(&self) -> impl DoubleEndedIterator<Item = Jump> {
        self.history.iter().filter_map(SearchMoment::jump)
    }

    fn counts(&self) -> Truths {
        let mut truths = Truths::new(self.notation);
        let state = self.moment().state;
        truths.value("comparisons", state.comparisons);
        truths.value("retreats", state.retreats);
        truths.value("matches", state.matches);
        truths.condition("none found", state.matches == 0);
        let matches = oracle::matches(self.t, self.p, self.run.machine().rules);
        for (number, &at) in matches[..state.matches].iter().enumerate() {
            truths.position(if number == 0 { "first match" } else { "later match" }, at);
        }
        truths
    }

    /// For any step but a jump.
    fn truths(&self) -> Truths {
        let Self { t, p, .. } = *self;
        let Rules { find, stop, from, .. } = self.run.machine().rules;
        let state = self.moment().state;
        let mut truths = self.counts();
        truths.value("m", p.len());
        truths.string("P", p);
        truths.position("restart", oracle::next(p, p.len()) as usize);
        match self.moment().event {
            None => {
                truths.position("i", from);
                truths.condition("no text", from == t.len());
            }
            Some(Event::Match { i, j } | Event::Mismatch { i, j }) => {
                self.add_comparison(&mut truths, i, j);
            }
            Some(Event::Found { at }) => truths.position("at", at),
            Some(Event::Jump { .. } | Event::Hash { .. } | Event::Done) => {
                let left = t.len() - (state.i - state.j);
                truths.value("left", left);
                truths.condition("first match", find == Find::First && state.matches == 1);
                truths.condition("text end", state.i == t.len());
                let is_begun = (1..p.len()).contains(&state.j) && t.ends_with(&p[..state.j]);
                truths.condition("cut short", state.i == t.len() && is_begun);
                truths.condition("no room", stop == Stop::NoRoom && left < p.len());
            }
        }
        truths
    }

    fn add_comparison(&self, truths: &mut Truths, i: usize, j: usize) {
        let Self { t, p, .. } = *self;
        truths.position("i", i);
        truths.position("j", j);
        truths.string("T[i]", &[t[i]]);
        truths.string("P[j]", &[p[j]]);
        truths.string("matched", &t[i - j..i]);
        truths.string("read", &t[i - j..=i]);
        truths.value("count", j + 1);
        truths.string("kept", &p[..self.jumps().next_back().map_or(0, |jump| jump.j)]);
        truths.condition("last symbol", j + 1 == p.len());
        truths.condition(if i + 1 < self.t.len() { "next pair" } else { "no next pair" }, true);
        let events = oracle::events(t, p, self.run.machine().algorithm, self.run.machine().rules);
        if let Some(&Event::Jump { i: new_i, j: new_j, shift }) =
            events.get(self.moment().step as usize)
        {
            truths.value("shift", shift);
            truths.position("new i", new_i);
            truths.string("last read", &t[new_i - new_j..new_i]);
            truths.position("last kept", new_i.saturating_sub(1));
            truths.position("first kept", new_i - new_j);
            truths.string("to keep", &p[..new_j]);
            truths.condition("will pass", new_i - new_j > i);
            truths.condition("will retry", new_i == i);
            let fits = |less: usize| less > j || p.starts_with(&p[less..j]);
            let is_futile = |less: usize| !fits(less) || p[j - less.min(j)] == p[j];
            truths.condition(
                "less only retries",
                (1..shift).all(|less| fits(less) && is_futile(less)),
            );
            truths.condition("less clashes", !(1..shift).any(fits));
            truths.condition("less is futile", (1..shift).all(is_futile));
            truths.condition("foreign", !p.contains(&t[i]));
            truths.condition(
                "no start ends here",
                !(1..=p.len()).any(|len| t[..=i].ends_with(&p[..len])),
            );
        }
        truths.condition("equal", t[i] == p[j]);
        truths.condition("unequal", t[i] != p[j]);
        let earlier = || self.history.iter().rev().skip(1).filter_map(SearchMoment::compared);
        truths.condition("read before", earlier().any(|(read, _)| read == i));
        if let Some((last_i, last_j)) = earlier().next()
            && last_i == i
            && p[last_j] == p[j]
        {
            truths.position("twin", last_j);
        }
    }

    fn jump_truths(&self, jump: Jump) -> Truths {
        let mut truths = Truths::new(self.notation);
        let start = jump.from_i - jump.from_j;
        let matched = &self.t[start..jump.from_i];
        let borders = oracle::borders(matched);
        let shift = (jump.i - jump.j) - start;
        truths.position("old i", jump.from_i);
        truths.position("old j", jump.from_j);
        truths.position("i", jump.i);
        truths.value("shift", shift);
        truths.value("length", matched.len());
        truths.position("start", start);
        truths.condition("at P[0]", matched.is_empty());
        truths.condition("one matched", matched.len() == 1);
        truths.condition("i moves back", jump.i < jump.from_i);
        truths.condition("i stays", jump.i == jump.from_i);
        truths.condition("i moves on", jump.i > jump.from_i);
        truths.condition("read to the end", jump.i == self.t.len());
        if let Some(last) = jump.from_j.checked_sub(1) {
            truths.position("last matched", last);
            if !self.p[1..=last].contains(&self.p[0]) {
                truths.string("unique first", &self.p[..1]);
            }
        }
        truths.string("matched", matched);
        if let Some(&longest) = borders.first() {
            truths.string("border", &matched[..longest]);
            truths.value("border length", longest);
            truths.condition("no border", longest == 0);
        }
        let (last_read, _) = self.history.iter().rev().find_map(SearchMoment::compared).unwrap();
        truths.string("forgotten", &self.t[jump.i..last_read + 1]);
        truths.condition("found", jump.cause == JumpCause::Found);
        if jump.cause == JumpCause::Mismatch {
            let passed_over: Vec<_> =
                borders.into_iter().filter(|border| matched.len() - border < shift).collect();
            self.add_mismatch(&mut truths, jump, &passed_over);
        }
        truths
    }

    /// `passed_over` are the borders of what matched at which the jump does not stop.
    fn add_mismatch(&self, truths: &mut Truths, jump: Jump, passed_over: &[usize]) {
        let Self { t, p, .. } = *self;
        let symbol = t[jump.from_i];
        let failed = p[jump.from_j];
        let prefix = oracle::dfa(p, symbol, jump.from_j);
        truths.string("T[i]", &[symbol]);
        truths.string("P[j]", &[failed]);
        truths.string("read", &t[jump.from_i - jump.from_j..=jump.from_i]);
        truths.string("prefix", &p[..prefix]);
        truths.condition("no prefix", prefix == 0);
        truths.condition("foreign", !p.contains(&symbol));
        for &border in passed_over {
            truths.value("fitting shift", jump.from_j - border);
        }
        let are_twins = passed_over.iter().all(|&k| p[k] == failed);
        truths.condition("meets its twin", are_twins);
        let borders = oracle::borders(&p[..jump.from_j]);
        truths.condition("no border to spare", borders.len() == 1);
        truths.condition("one border to spare", borders.len() == 2);
        truths.condition("first is a twin", p[0] == failed);
        if let Some(&longest) = passed_over.first().filter(|_| are_twins) {
            truths.string("spared", &p[..longest]);
        }
        if let Some(&kept) = borders.iter().find(|&&k| p[k] != failed) {
            truths.string("fit to keep", &p[..kept]);
        }
    }
}

#[test]
fn what_is_said_of_a_step_is_true() {
    let mut sentences = Checker::new(STEPS);
    let mut counters = Checker::new(COUNTERS);
    for_each_step(|step| {
        let moment = step.moment();
        if moment.jump().is_some() || matches!(moment.event, Some(Event::Match { .. })) {
            counters.check(&step.counts(), step.memory, |voice| {
                voice.dotted(&labels::counters(voice, step.run, moment, None))
            });
        }
        if moment.jump().is_none() {
            sentences.check(&step.truths(), step.memory, |voice| {
                search::narrate(voice, step.run, moment).text()
            });
        }
    });
    sentences.assert_every_claim_was_made();
    counters.assert_every_claim_was_made();
}

#[test]
fn what_is_said_of_a_jump_is_true() {
    let mut sentences = Checker::new(JUMPS);
    let mut statuses = Checker::new(&[claim("slides {shift}", "右移 {shift} 位")]);
    let mut reasons = Checker::new(SAFETY);
    for_each_step(|step| {
        let Some(jump) = step.moment().jump() else { return };
        let truths = step.jump_truths(jump);
        sentences.check(&truths, step.memory, |voice| {
            search::narrate(voice, step.run, step.moment()).text()
        });
        statuses.check(&truths, step.memory, |voice| {
            let lane = Lane { run: step.run, moment: *step.moment() };
            race::status(voice, Clock::SamePlace, &lane, &[lane]).1
        });
        reasons.check(&truths, step.memory, |voice| {
            safety::reasons(voice, step.run.machine(), jump).join(" ")
        });
    });
    sentences.assert_every_claim_was_made();
    statuses.assert_every_claim_was_made();
    reasons.assert_every_claim_was_made();
}
