//! The facts in the steps of a window search, its jumps, and the reasons why those are safe.

use super::{Checker, Claim, Truths, claim, claim_if};
use crate::engine::Algorithm::{self, Horspool, RabinKarp, Sunday};
use crate::engine::tests::{WINDOWS, oracle};
use crate::engine::{Event, Jump, Machine, Named, Run, SearchMoment};
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::tests::{Case, FIRST_MATCH, cases};
use crate::explain::{Notation, labels, safety, search, window};

const STEPS: &[Claim] = &[
    claim_if("too short", "shorter than <P>", "比 <P> 还短"),
    claim("first T[{i}] with P[{j}]", "先比 T[{i}] 和 P[{j}]"),
    claim("its hash: {wanted}", "这里是 {wanted}"),
    claim_if("equal hashes", "<window> has the hash {hash}, as", "<window>，哈希值是 {hash}，与"),
    claim_if(
        "unequal hashes",
        "<window> has the hash {hash}, and the pattern {wanted}",
        "<window>，哈希值是 {hash}，而模式串的是 {wanted}",
    ),
    claim("<leaving> leaves, <entering> enters", "去掉 <leaving>，加入 <entering>"),
    claim_if("equal", "T[{i}] and P[{j}] are both <T[i]>", "T[{i}] 和 P[{j}] 都是 <T[i]>"),
    claim_if("unequal", "is <T[i]> but P[{j}] is <P[j]>", "是 <T[i]>，而 P[{j}] 是 <P[j]>"),
    claim("makes {count} of the pattern's {m}", "已匹配 {count}/{m}"),
    claim_if("found", "all of the pattern fits", "整个模式串在这里都对上了"),
    claim_if("from the right", "compares from the right", "从右往左比"),
    claim("end, T[{decider}], will", "末尾对着的 T[{decider}]"),
    claim("at T[{decider}], to decide", "后面的 T[{decider}]"),
    claim_if("equal hashes", "both gave the number {hash}", "（哈希值）都是 {hash}"),
    claim("T[{s}..{window's end}] and P", "由 T[{s}..{window's end}] 和 P"),
    claim_if("at the end", "No text is left", "已没有主串字符"),
    claim_if("found", "<P> occurs at position {s}", "<P> 出现在主串的位置 {s}"),
    claim("only {left} of the text", "只剩 {left} 个"),
    claim_if("past the end", "slid past the end", "移过了主串末尾"),
    claim("{comparisons} comparison", "{comparisons} 次比较"),
    claim("also took {hashes}", "另有 {hashes}"),
    claim("never read {unread in all} symbol", "有 {unread in all} 个字符从未"),
    claim("the way it skipped {unread}", "途中跳过了 {unread}"),
    claim("skipped {unread}", "跳过 {unread} 个"),
    claim("hashes {hashes}", "哈希 {hashes} 次"),
    claim("spurious hits {spurious}", "伪命中 {spurious} 次"),
];

const JUMPS: &[Claim] = &[
    claim_if("found", "<P> was found at {s}", "<P> 已在位置 {s} 匹配成功"),
    claim_if("unequal", "T[{i}] is <T[i]>, not <P[j]>", "T[{i}] 是 <T[i]>，不是 <P[j]>"),
    claim_if(
        "unequal hashes",
        "<window> gave the number {hash}, its hash. P gave {wanted}",
        "<window> 算出的数（哈希值）是 {hash}，而模式串的是 {wanted}",
    ),
    claim("slides {shift}", "右移 {shift} 位"),
    claim("will hash T[{new start}", "再算 T[{new start}"),
    claim_if("slides out", "P no longer fits", "放不下 P 了"),
    claim("P's end <suffix> matched", "结尾的 <suffix> 已匹配"),
    claim("slides just {shift}", "只右移 {shift} 位"),
    claim_if("at the end", "No symbol is left past", "已没有字符可看"),
    claim_if("no border", "No shorter start of it", "首尾没有相同的一段"),
    claim("starts and ends with <border>", "首尾都是 <border>"),
    claim("T[{decider}], the <c> above P's old end", "末尾原来对着的 T[{decider}]，即 <c>"),
    claim("T[{decider}], the <c> after P's old end", "右边紧邻的 T[{decider}]，即 <c>"),
    claim_if("lacks c", "P has no <c>", "没有 <c>"),
    claim("P's last <c> is P[{last c}]", "最靠右的 <c> 是 P[{last c}]"),
    claim("nearest <c> left of P's end is P[{last c}]", "除末位外最靠右的 <c> 是 P[{last c}]"),
    claim_if("c is behind", "further right", "失配处右边"),
    claim_if("c is behind", "last <c> is right of it", "<c> 已在它右边"),
    claim("character rule: slide {bad}", "坏字符规则：移 {bad} 位"),
    claim("suffix rule: slide {good}", "好后缀规则：移 {good} 位"),
    claim_if("none matched", "nothing has matched", "还没有匹配的字符"),
    claim("matched <suffix> still fits", "<suffix> 仍对得上"),
    claim_if("none matched", "less retries <P[j]>", "少移还是拿 <P[j]>"),
    claim_if(
        "less breaks the suffix",
        "misfits the matched <suffix>",
        "字符对不上已匹配的 <suffix>。",
    ),
    claim_if(
        "less breaks the suffix",
        "wrong symbol under the <suffix>",
        "字符对不上已匹配的 <suffix>（",
    ),
    claim(
        "matched <suffix> or try another <P[j]> at T[{i}]",
        "<suffix>，要么又拿 <P[j]> 去比 T[{i}]",
    ),
    claim_if("c is behind", "P's last <c> under T[{i}] slides P back", "<c> 对准 T[{i}]，就得左移"),
    claim("P's last <c> under T[{i}]", "让 P 中最后的 <c> 对准 T[{i}]。"),
    claim_if("lacks c", "past T[{i}], as P has no <c>", "越过 T[{i}]，因为 P 中没有 <c>"),
    claim("misfits <suffix> or retries <P[j]>", "对不上 <suffix>，或又比 <P[j]>"),
    claim_if(
        "less misses c",
        "another symbol than <c> under T[{decider}]",
        "<c> 放到 T[{decider}]",
    ),
    claim("slide of {shift} is the first", "最小位移是 {shift} 位"),
];

struct WindowFacts<'a> {
    t: &'a [char],
    p: &'a [char],
    run: &'a Run,
    /// The events up to this step, by brute force.
    past: &'a [Event],
    truths: Truths,
}

impl WindowFacts<'_> {
    fn algorithm(&self) -> Algorithm {
        self.run.machine().algorithm
    }

    fn add_step(&mut self, moment: &SearchMoment) {
        let Self { t, p, run, past, truths } = self;
        let count = |is_it: fn(&Event) -> bool| past.iter().filter(|event| is_it(event)).count();
        let s = moment.before.offset();
        truths.string("P", p);
        truths.value("m", p.len());
        truths.position("s", s);
        truths.value("left", t.len().saturating_sub(s));
        truths.value("comparisons", oracle::comparisons(past));
        truths.value("hashes", count(|event| matches!(event, Event::Hash { .. })));
        truths.value("spurious", count(|event| matches!(event, Event::Mismatch { .. })));
        truths.value("unread", run.never_read(moment));
        let searched = run.machine().rules.from.min(t.len())..t.len();
        let read = run.read(moment, searched);
        truths.value("unread in all", read.iter().filter(|is_read| !**is_read).count());
        truths.condition("past the end", s >= t.len());
        truths.condition("too short", s + p.len() > t.len());
        truths.condition("at the end", s + p.len() == t.len());
        if s + p.len() <= t.len() {
            self.add_window(s);
            self.add_pair(s, moment.before.j);
        }
    }

    fn add_window(&mut self, s: usize) {
        let Self { t, p, run, truths, .. } = self;
        let window = &t[s..s + p.len()];
        let hash = |string| oracle::hash(t, p, string, run.machine().rules.hashing);
        truths.string("window", window);
        truths.position("window's end", s + p.len() - 1);
        truths.value("hash", hash(window));
        truths.value("wanted", hash(p));
        truths.condition("equal hashes", hash(window) == hash(p));
        truths.condition("unequal hashes", hash(window) != hash(p));
        truths.condition("found", window == *p);
        truths.string("leaving", &t[s.saturating_sub(1)..s]);
        truths.string("entering", &window[p.len() - 1..]);
        let border = oracle::borders(p)[0];
        truths.string("border", &p[..border]);
        truths.condition("no border", border == 0);
    }

    /// After a match, `j` is `m`.
    fn add_pair(&mut self, s: usize, j: usize) {
        let algorithm = self.algorithm();
        let Self { t, p, truths, .. } = self;
        let m = p.len();
        let decider = match algorithm {
            Horspool => s + m - 1,
            Sunday => s + m,
            _ => s + j,
        };
        truths.position("decider", decider);
        if let Some(&c) = t.get(decider) {
            let last = oracle::last(&p[..if algorithm == Horspool { m - 1 } else { m }], c);
            truths.string("c", &[c]);
            truths.value("bad", j as i64 - last);
            truths.condition("lacks c", last < 0);
            truths.condition("c is behind", last > j as i64);
            if last >= 0 {
                truths.position("last c", last as usize);
            }
        }
        if j == m {
            return;
        }
        let is_from_right = !matches!(algorithm, Sunday | RabinKarp);
        truths.condition("from the right", is_from_right);
        truths.value("count", if is_from_right { m - j } else { j + 1 });
        truths.position("i", s + j);
        truths.position("j", j);
        truths.string("T[i]", &[t[s + j]]);
        truths.string("P[j]", &[p[j]]);
        truths.condition("equal", t[s + j] == p[j]);
        truths.condition("unequal", t[s + j] != p[j]);
        let good = oracle::good_suffix(p, j);
        let breaks = |d: usize| (j + 1..m).any(|k| k >= d && p[k - d] != p[k]);
        truths.value("good", good);
        truths.string("suffix", &p[j + 1..]);
        truths.condition("none matched", j + 1 == m);
        truths.condition("less breaks the suffix", (1..good).all(breaks));
    }

    fn add_jump(&mut self, jump: Jump) {
        let position = match self.algorithm() {
            Horspool => self.p.len() - 1,
            Sunday => self.p.len(),
            _ => jump.from_j,
        };
        let Self { t, p, truths, .. } = self;
        let c = t.get(jump.old_offset() + position);
        let misses = |d: usize| d <= position && Some(&p[position - d]) != c;
        truths.value("shift", jump.shift);
        truths.position("new start", jump.old_offset() + jump.shift);
        truths.condition("less misses c", (1..jump.shift).all(misses));
        truths.condition("slides out", jump.old_offset() + jump.shift + p.len() > t.len());
    }
}

#[test]
fn what_is_said_of_a_window_search_is_true() {
    let mut steps = Checker::new(STEPS);
    let mut jumps = Checker::new(JUMPS);
    let mut cases = cases(16);
    cases.push(Case::new("xxaababbabaabab", "abab"));
    cases.push(Case::new("xxxxababxx", "abab").under(FIRST_MATCH));
    for (case, &notation) in cases.iter().zip(Notation::ALL.iter().cycle()) {
        let t = &oracle::chars(&case.text);
        let p = &oracle::chars(&case.pattern);
        for &algorithm in WINDOWS {
            let run = &case.run(algorithm);
            let events = oracle::events(t, p, algorithm, case.rules);
            let mut memory = Memory::of_strings(notation, t, p);
            memory.add_shifts(algorithm, p);
            for moment in run.machine().moments() {
                let past = &events[..moment.step as usize];
                let mut facts = WindowFacts { t, p, run, past, truths: Truths::new(notation) };
                facts.add_step(&moment);
                let narrate = |voice| search::narrate(voice, run, &moment).in_all_its_words();
                if let Some(jump) = moment.jump() {
                    facts.add_jump(jump);
                    jumps.check(&facts.truths, &memory, narrate);
                    jumps.check(&facts.truths, &memory, |voice| {
                        safety::reasons(voice, run.machine(), jump).join(" ")
                    });
                    continue;
                }
                steps.check(&facts.truths, &memory, narrate);
                steps.check(&facts.truths, &memory, |voice| {
                    voice.dotted(&labels::counters(voice, run, &moment, None))
                });
                if let Some(Event::Hash { at: at @ 1.., .. }) = moment.event {
                    steps.check(&facts.truths, &memory, |voice| {
                        window::rolling(voice, run.machine(), at)
                    });
                }
            }
        }
    }
    steps.assert_every_claim_was_made();
    jumps.assert_every_claim_was_made();
}
