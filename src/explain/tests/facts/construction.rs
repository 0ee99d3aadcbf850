//! The facts in the steps of each construction.

use super::{Checker, Claim, Truths, claim, claim_if};
use crate::engine::construction::{automaton, definition, optimized, self_match, z};
use crate::engine::tests::{oracle, strings};
use crate::engine::{BuildEvent, Method, Named, Pattern, TableName};
use crate::explain::tests::construct;
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::{Notation, construction};

const EQUAL: Claim =
    claim_if("equal", "P[{j}] and P[{k}] are both <P[j]>", "P[{j}] 和 P[{k}] 都是 <P[j]>");
const UNEQUAL: Claim = claim_if(
    "unequal",
    "P[{j}] is <P[j]> but P[{k}] is <P[k]>",
    "P[{j}] 是 <P[j]>，而 P[{k}] 是 <P[k]>",
);

const SELF_MATCH: &[Claim] = &[
    EQUAL,
    UNEQUAL,
    claim("next[{next index}]", "next[{next index}]"),
    claim("pi[{pi index}]", "pi[{pi index}]"),
    claim("symbol, to <grown>", "成为 <grown>"),
    claim("<candidate> cannot grow", "<candidate> 无法延长"),
    claim("shorter border of <whole>", "<whole> 更短的"),
    claim_if("no shorter", "<candidate>, which has none", "<candidate> 没有相等的"),
    claim("<whole> starts and ends with <candidate>", "<whole> 的首尾都是 <candidate>，"),
    claim("and that with <shorter>", "而 <candidate> 的首尾都是 <shorter>"),
    claim("Candidates: {first try}, {later try}", "依次取 {first try}、{later try}"),
    claim("Tried: {first try}, {later try}", "已试过 k = {first try}、{later try}"),
    claim_if("single", "<whole> is a single", "<whole> 只有一个字符"),
    claim_if("no border", "<whole> has only the empty", "所以 <whole> 的最长相等前后缀长度为"),
    claim("longest border of <whole> is <border>", "<whole> 的最长相等前后缀是 <border>"),
    claim("of length {length}", "，长度为 {length}"),
    claim_if("whole pattern", "after a whole match", "完整匹配之后"),
    claim_if("from 1", "the length plus", "长度加"),
];

const DEFINITION: &[Claim] = &[
    claim("pi[{pi index}]", "pi[{pi index}]"),
    claim_if("single", "<whole> is a single", "<whole> 只有一个字符"),
    claim("prefixes of <whole>", "<whole> 的真前缀"),
    claim("Each list has {proper}", "各有 {proper} 个"),
    claim_if("no border", "nothing in common", "没有相同的"),
    claim("both lists have <common>", "两边都有 <common>"),
    claim("{in common} strings", "共有 {in common} 个"),
    claim_if("no border", "no proper prefix of <whole>", "<whole> 没有相等的"),
    claim("<border>: the longest border of <whole>", "<whole> 的最长相等前后缀 <border>"),
    claim_if("from 1", "Then add", "每项再加"),
];

const OPTIMIZED: &[Claim] = &[
    EQUAL,
    UNEQUAL,
    claim("next[{j}]", "next[{j}]"),
    claim(": nextval[{j}]", "：nextval[{j}]"),
    claim("= nextval[{k}]", "= nextval[{k}]"),
    claim("failed against P[{j}]", "与 P[{j}] 失配的"),
    claim_if("equal", "must fail against P[{k}]", "必然也与 P[{k}]"),
    claim_if("unequal", "may still match P[{k}]", "仍可能与 P[{k}]"),
    claim_if("equal", "Skip the retry with P[{k}]", "跳过与 P[{k}]"),
    claim_if("unequal", "worth making", "有可能成功"),
    claim_if("whole pattern", "After a whole match", "完整匹配之后"),
    claim_if("unchanged", "no entry has changed", "没有任何一项改变"),
    claim("{changed} entr", "共有 {changed} 项"),
];

const DFA: &[Claim] = &[
    claim("in state {first}", "初始化：状态 {first}"),
    claim("leads to {first}", "留在 {first}"),
    claim("column {j} starts as a copy of column {restart}", "第 {restart} 列复制到第 {j} 列"),
    claim("<read> is left", "是 <read>"),
    claim("restart state {restart}", "重启状态 {restart}"),
    claim(": dfa[<P[j]>][{j}]", "：dfa[<P[j]>][{j}]"),
    claim("state {j} the pattern goes on with <P[j]>", "状态 {j} 等待的正是 <P[j]>"),
    claim("= dfa[<P[j]>][{old restart}]", "= dfa[<P[j]>][{old restart}]"),
    claim("now read <read>", "已读完 <read>"),
    claim("reaching state {last}", "到达状态 {last}"),
];

const Z: &[Claim] = &[
    EQUAL,
    UNEQUAL,
    claim("z[{start}]", "z[{start}]"),
    claim("from P[{start}]", "从 P[{start}] 起"),
    claim("grows to <grown>", "延长为 <grown>"),
    claim_if("no repeat", "no repeat starts", "这里没有重复段"),
    claim("P[{start}] lies in the box", "P[{start}] 在 Z-box 内"),
    claim("repeats P[{twin}], and z[{twin}]", "开头的 P[{twin}]，而 z[{twin}]"),
    claim_if("ends in the box", "ends before the box", "没有到达 Z-box"),
    claim("end of the box: {known}", "右端：{known}"),
    claim_if("ends in the box", "The box stays", "Z-box 不变"),
    claim("further than this <repeat>", "这段 <repeat>"),
    claim("ends at P[{end}], and sp[{end}]", "止于 P[{end}]，所以 sp[{end}]"),
    claim_if("replaces", "replaces a shorter", "覆盖了"),
    claim_if("sp is pi", "sp equals pi", "sp 恰好等于 pi"),
    claim("differ at sp[{difference}]", "不同是 sp[{difference}]"),
    claim("pi[{difference}]", "pi[{difference}]"),
    claim("extends the border <border>", "前后缀 <border> 还能"),
];

/// What is true at one step of a construction.
struct BuildFacts<'a> {
    p: &'a [char],
    truths: Truths,
    memory: Memory,
}

impl BuildFacts<'_> {
    fn comparison(&mut self, j: usize, k: usize) {
        let Self { p, truths, .. } = self;
        truths.position("j", j);
        truths.position("k", k);
        truths.string("P[j]", &[p[j]]);
        truths.string("P[k]", &[p[k]]);
        truths.string("grown", &p[..=k]);
        truths.condition("equal", p[j] == p[k]);
        truths.condition("unequal", p[j] != p[k]);
    }

    /// The entry that holds the longest border of `P[0..len)`.
    fn entry_for(&mut self, len: usize) {
        self.truths.position("next index", len);
        if len > 0 {
            self.truths.position("pi index", len - 1);
        }
    }

    /// `P[0..len)` and its borders.
    fn prefix(&mut self, len: usize) {
        let Self { p, truths, .. } = self;
        let borders = oracle::borders(&p[..len]);
        truths.string("whole", &p[..len]);
        truths.condition("single", len == 1);
        truths.condition("whole pattern", len == p.len());
        let Some(&longest) = borders.first() else { return };
        truths.string("border", &p[..longest]);
        truths.value("length", longest);
        truths.value("proper", len - 1);
        truths.value("in common", borders.len() - 1);
        truths.condition("no border", longest == 0);
        truths.position("first try", longest);
        if let Some(&second) = borders.get(1) {
            truths.position("later try", second);
        }
    }

    fn self_match(&mut self, event: self_match::Event) {
        use self_match::Event::*;
        let p = self.p;
        match event {
            Match { j, k } | Mismatch { j, k } => {
                self.comparison(j, k);
                self.truths.string("candidate", &p[..k]);
            }
            FallBack { j, from, .. } => {
                let shorter = oracle::next(p, from);
                self.prefix(j);
                self.entry_for(from);
                self.truths.string("candidate", &p[..from]);
                self.truths.string("shorter", &p[..shorter.max(0) as usize]);
                self.truths.condition("no shorter", shorter == 0);
                self.memory.set("k", &[], shorter + self.memory.base);
            }
            Fill { j, .. } => {
                self.prefix(j);
                self.entry_for(j);
            }
            Start | Done => {}
        }
    }

    fn definition(&mut self, event: definition::Event) {
        use definition::Event::*;
        let (List { len } | Mark { len } | Fill { len, .. }) = event else { return };
        self.prefix(len);
        self.entry_for(len);
        for border in oracle::borders(&self.p[..len]) {
            self.truths.string("common", &self.p[..border]);
        }
    }

    fn optimized(&mut self, event: optimized::Event) {
        use optimized::Event::*;
        let p = self.p;
        match event {
            Keep { j } if j == 0 || j == p.len() => {
                self.truths.position("j", j);
                self.truths.condition("whole pattern", j == p.len());
            }
            Same { j, .. } | Different { j, .. } | TakeOver { j, .. } | Keep { j } => {
                self.comparison(j, oracle::next(p, j) as usize);
            }
            Start | Done => {
                let differs = |&j: &usize| oracle::next(p, j) != oracle::nextval(p, j);
                let changed = (0..p.len()).filter(differs).count();
                self.truths.value("changed", changed);
                self.truths.condition("unchanged", changed == 0);
            }
        }
    }

    fn automaton(&mut self, event: automaton::Event) {
        use automaton::Event::*;
        let Self { p, truths, memory } = self;
        let restart = |j| oracle::next(p, j) as usize;
        truths.position("first", 0);
        truths.position("last", p.len());
        match event {
            Copy { j, .. } => {
                truths.position("j", j);
                truths.position("restart", restart(j));
                truths.string("read", &p[1..j]);
            }
            Set { j, .. } => {
                truths.position("j", j);
                truths.string("P[j]", &[p[j]]);
            }
            Advance { j, .. } => {
                truths.position("old restart", restart(j));
                truths.string("P[j]", &[p[j]]);
                truths.string("read", &p[1..=j]);
                memory.set_position("restart", restart(j + 1));
            }
            Start | Clear | Done => {}
        }
    }

    fn z(&mut self, event: z::Event) {
        use z::Event::*;
        let p = self.p;
        let end = |k: usize| k + oracle::z(p, k) as usize;
        match event {
            Match(scan) | Mismatch(scan) => {
                self.comparison(scan.k + scan.len, scan.len);
                self.truths.position("start", scan.k);
                self.truths.condition("no repeat", end(scan.k) == scan.k);
            }
            Reuse(scan) | Fill(scan) => {
                let k = scan.k;
                let box_end = (1..k).map(end).max().unwrap_or(0);
                self.truths.position("start", k);
                self.truths.position("twin", k - scan.left);
                self.truths.string("repeat", &p[k..end(k)]);
                self.truths.condition("ends in the box", end(k) < box_end);
                if k < box_end && box_end <= end(k) {
                    self.truths.value("known", box_end - k);
                }
            }
            Place { k } => {
                let last = end(k) - 1;
                self.truths.position("start", k);
                self.truths.position("end", last);
                self.truths
                    .condition("replaces", (k + 1..end(k)).any(|later| end(later) == end(k)));
                // A longer repeat may yet replace this one.
                self.memory.set("sp", &[last as i64 + self.memory.base], oracle::z(p, k));
            }
            Done => {
                let sp = oracle::table(p, TableName::Sp);
                let pi = oracle::table(p, TableName::Pi);
                self.truths.condition("sp is pi", sp == pi);
                if let Some(j) = (0..p.len()).find(|&j| sp[j] != pi[j]) {
                    self.truths.position("difference", j);
                    self.prefix(j + 1);
                }
            }
            Start | Clear => {}
        }
    }
}

fn claims(method: Method) -> &'static [Claim] {
    match method {
        Method::SelfMatch => SELF_MATCH,
        Method::Definition => DEFINITION,
        Method::Optimized => OPTIMIZED,
        Method::Dfa => DFA,
        Method::Z => Z,
    }
}

#[test]
fn what_is_said_of_a_construction_is_true() {
    let mut patterns = strings("ab", 1..=3);
    patterns.retain(|pattern| pattern.starts_with('a'));
    patterns.extend(["ababac", "aaaaaab", "aabaaab", "abacabab", "aabaabaaa"].map(String::from));
    for &method in Method::ALL {
        let mut checker = Checker::new(claims(method));
        for source in &patterns {
            for &notation in Notation::ALL {
                check_construction(&mut checker, source, method, notation);
            }
        }
        checker.assert_every_claim_was_made();
    }
}

fn check_construction(checker: &mut Checker, source: &str, method: Method, notation: Notation) {
    let p = &oracle::chars(source);
    let pattern = Pattern::new(source).unwrap();
    let tables = Memory::with_tables(notation, &[], p);
    for moment in construct(&pattern, method) {
        let mut step = BuildFacts { p, truths: Truths::new(notation), memory: tables.clone() };
        step.truths.condition("from 1", tables.base == 1);
        match moment.state.last {
            BuildEvent::SelfMatch(event) => step.self_match(event),
            BuildEvent::Definition(event) => step.definition(event),
            BuildEvent::Optimized(event) => step.optimized(event),
            BuildEvent::Dfa(event) => step.automaton(event),
            BuildEvent::Z(event) => step.z(event),
        }
        checker.check(&step.truths, &step.memory, |voice| {
            construction::narrate(voice, &pattern, &moment).text()
        });
    }
}
