//! The facts in the steps of each construction.

use super::construction_claims::claims;
use super::{Checker, Truths};
use crate::engine::construction::{automaton, definition, optimized, self_match, z};
use crate::engine::tests::{oracle, strings};
use crate::engine::{BuildEvent, Method, Named, Pattern, TableName};
use crate::explain::construction::{Transition, Use};
use crate::explain::tests::construct;
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::{Notation, construction};

/// What is true at one step of a construction.
struct BuildFacts<'a> {
    p: &'a [char],
    pattern: &'a Pattern,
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
        truths.value("grown length", k + 1);
        truths.condition("equal", p[j] == p[k]);
        truths.condition("unequal", p[j] != p[k]);
    }

    /// The entry that holds the longest border of `P[0..len)`.
    fn entry_for(&mut self, len: usize) {
        self.truths.position("next index", len);
        self.truths.position("matched", len);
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
        truths.value("in common", borders.len() - 1);
        truths.condition("no border", longest == 0);
        truths.position("first try", longest);
        if let Some(&second) = borders.get(1) {
            truths.position("later try", second);
        }
    }

    /// The example of `table` at work. Which entry it takes is free, but not what it says of that.
    fn example(&mut self, table: TableName) {
        let p = self.p;
        let len = Use::example(self.pattern, table).matched;
        let kept = oracle::table(p, table)[len - 1] as usize;
        self.prefix(len);
        self.entry_for(len);
        self.truths.position("end", len - 1);
        self.truths.string("kept", &p[len - kept..len]);
        self.truths.position("resumed", kept);
        self.truths.condition("no border", kept == 0);
        if let Some(&failing) = p.get(len).filter(|&&symbol| symbol != p[kept]) {
            self.truths.value("after kept", p[kept]);
            self.truths.value("failing", failing);
        }
        if p.get(len) == Some(&p[oracle::next(p, len) as usize]) {
            self.truths.value("follows", p[len]);
        }
        self.truths.value("slide", len - kept);
        self.truths.string("first symbol", &p[..1]);
        self.truths.condition("first is unique", !p[1..len].contains(&p[0]));
    }

    /// `P[j]` against the symbol after the border `k` of what lies before it.
    fn candidate(&mut self, j: usize, k: usize) {
        let p = self.p;
        self.prefix(j);
        self.comparison(j, k);
        self.truths.string("candidate", &p[..k]);
        self.truths.string("read", &p[..=j]);
        self.truths.condition("read has no border", oracle::next(p, j + 1) == 0);
        self.truths.condition("none longer", oracle::next(p, j + 1) <= k as i64 + 1);
        self.truths.condition("longer failed", oracle::next(p, j) > k as i64);
    }

    fn self_match(&mut self, event: self_match::Event) {
        use self_match::Event::*;
        let p = self.p;
        match event {
            Match { j, k } | Mismatch { j, k } => {
                self.candidate(j, k);
                self.entry_for(j + 1);
                self.truths.string("border of read", &p[..oracle::next(p, j + 1) as usize]);
            }
            FallBack { j, from, .. } => {
                let shorter = oracle::next(p, from);
                self.candidate(j, from);
                self.entry_for(from);
                self.entry_for(j + 1);
                self.truths.string("shorter", &p[..shorter.max(0) as usize]);
                self.truths.value("slide", from as i64 - shorter);
                self.truths.condition("no shorter", shorter == 0);
                self.memory.set("k", &[], shorter + self.memory.base);
            }
            Fill { j, .. } => {
                self.prefix(j);
                self.entry_for(j);
                let resumed = oracle::next(p, j).max(0) as usize;
                self.truths.position("resumed", resumed);
                if p.get(j) == Some(&p[resumed]) {
                    self.truths.value("retried", p[j]);
                }
            }
            Done => self.example(TableName::Pi),
            Start => {}
        }
    }

    fn definition(&mut self, event: definition::Event) {
        use definition::Event::*;
        self.truths.value("none", self.memory.base - 1);
        let (List { len } | Mark { len } | Fill { len, .. }) = event else {
            return self.example(TableName::Pi);
        };
        self.prefix(len);
        self.entry_for(len);
        for border in oracle::borders(&self.p[..len]) {
            self.truths.string("common", &self.p[..border]);
        }
    }

    fn optimized(&mut self, event: optimized::Event) {
        use optimized::Event::*;
        let p = self.p;
        let j = match event {
            Same { j, .. } | Different { j, .. } | TakeOver { j, .. } | Keep { j } => j,
            Start | Done => construction::telling_entry(self.pattern),
        };
        if (1..p.len()).contains(&j) {
            self.comparison(j, oracle::next(p, j) as usize);
            let twins = oracle::borders(&p[..j]).into_iter().take_while(|&k| p[k] == p[j]).count();
            self.truths.condition("fails twice", twins > 1);
            if let Some(&second) = oracle::borders(&p[..j]).get(1) {
                self.truths.position("second twin", second);
            }
        }
        let differs = |&j: &usize| oracle::next(p, j) != oracle::nextval(p, j);
        let changed = (0..p.len()).filter(differs).count();
        let instead = oracle::nextval(p, j);
        self.truths.position("j", j);
        self.truths.value("instead", instead + self.memory.base);
        self.truths.condition("moves on", instead < 0);
        self.truths.condition("whole pattern", j == p.len());
        self.truths.value("period", oracle::period(p));
        if j == p.len() {
            self.prefix(j);
        }
        self.truths.value("changed", changed);
        self.truths.condition("first is unique", !p[1..].contains(&p[0]));
        self.truths.condition("unchanged", changed == 0);
    }

    /// `symbol` is read in `state`.
    fn transition(&mut self, state: usize, symbol: char) {
        let to = oracle::dfa(self.p, symbol, state);
        self.truths.position("j", state);
        self.truths.string("P[j]", &[symbol]);
        self.truths.string("read", &self.p[..to]);
        self.truths.position("to", to);
        self.truths.string("joined", &[&self.p[..state], &[symbol]].concat());
    }

    fn automaton(&mut self, event: automaton::Event) {
        use automaton::Event::*;
        let p = self.p;
        let restart = |j| oracle::next(p, j) as usize;
        self.truths.position("first", 0);
        self.truths.position("last", p.len());
        match event {
            Clear => self.transition(0, p[0]),
            Copy { j, .. } => {
                self.prefix(j);
                self.transition(j, p[restart(j)]);
                self.truths.position("restart", restart(j));
                self.truths.string("right", &p[j..p.len().min(j + 1)]);
            }
            Set { j, .. } => {
                self.prefix(j);
                self.transition(j, p[j]);
            }
            Advance { j, .. } => {
                self.prefix(j + 1);
                self.transition(restart(j), p[j]);
                self.truths.position("restart", restart(j + 1));
                self.truths.string("rest", &p[1..j]);
                self.truths.string("right", &p[j + 1..p.len().min(j + 2)]);
                self.truths.position("coming", j + 1);
                self.truths.position("j", j + 1);
            }
            Done => {
                let Transition { row, from, .. } = Transition::example(self.pattern);
                self.prefix(from);
                self.transition(from, p[self.pattern.tables().dfa.row_symbols()[row]]);
            }
            Start => {}
        }
    }

    /// The repeat of the pattern's start from `P[k]` on.
    fn repeat(&mut self, k: usize) {
        let len = oracle::z(self.p, k) as usize;
        self.truths.position("start", k);
        self.truths.string("repeat", &self.p[k..k + len]);
        self.truths.value("repeat length", len);
        self.truths.condition("no repeat", len == 0);
    }

    fn z(&mut self, event: z::Event) {
        use z::Event::*;
        let p = self.p;
        let end = |k: usize| k + oracle::z(p, k) as usize;
        match event {
            Match(scan) | Mismatch(scan) => {
                self.comparison(scan.k + scan.len, scan.len);
                self.repeat(scan.k);
            }
            Reuse(scan) | Fill(scan) => {
                let k = scan.k;
                let box_end = (1..k).map(end).max().unwrap_or(0);
                self.repeat(k);
                self.truths.position("twin", k - scan.left);
                self.truths.string("box", &p[scan.left..end(scan.left)]);
                self.truths.condition("ends in the box", end(k) < box_end);
                self.truths.condition("fills the box", box_end <= end(k));
                if k < box_end {
                    self.truths.value("known length", box_end - k);
                    self.truths.string("rest of box", &p[k..box_end]);
                }
            }
            Place { k } => {
                let last = end(k) - 1;
                let ends_there = |other| end(other) == end(k);
                self.repeat(k);
                self.truths.position("end", last);
                self.truths.condition("replaces", (k + 1..end(k)).any(ends_there));
                let replaced = (k + 1..end(k)).find(|&other| ends_there(other));
                self.truths.value("replaced", replaced.map_or(0, |other| end(k) - other));
                self.truths.condition("is replaced", (1..k).any(ends_there));
                // A longer repeat may yet replace this one.
                self.memory.set("sp", &[last as i64 + self.memory.base], oracle::z(p, k));
            }
            Done => {
                let sp = oracle::table(p, TableName::Sp);
                let pi = oracle::table(p, TableName::Pi);
                self.example(TableName::Sp);
                if let Some(j) = (0..p.len()).find(|&j| sp[j] != pi[j]) {
                    self.truths.position("difference", j);
                    self.truths.string("up to difference", &p[..=j]);
                    self.truths.value("lesser", sp[j] as usize);
                    if p.get(j + 1) == Some(&p[pi[j] as usize]) {
                        self.truths.position("after difference", j + 1);
                        self.truths.value("after difference", p[j + 1]);
                        self.truths.string("growing", &p[..pi[j] as usize]);
                    }
                }
            }
            Clear => {
                let k = construction::longest_repeat(self.pattern);
                self.repeat(k);
                self.truths.position("end", end(k).saturating_sub(1));
                self.truths.condition("first is unique", !p[1..].contains(&p[0]));
            }
            Start => {}
        }
    }
}

#[test]
fn what_is_said_of_a_construction_is_true() {
    let mut patterns = strings("ab", 1..=3);
    patterns.retain(|pattern| pattern.starts_with('a'));
    patterns.extend(["ababac", "aaaaaab", "aabaaab", "abacabab", "aabaabaaa"].map(String::from));
    for &method in &Method::ALL[..5] {
        let mut checker = Checker::new(&claims(method));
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
        let mut step = BuildFacts {
            p,
            pattern: &pattern,
            truths: Truths::new(notation),
            memory: tables.clone(),
        };
        step.truths.condition("from 1", tables.base == 1);
        match moment.state.last {
            BuildEvent::SelfMatch(event) => step.self_match(event),
            BuildEvent::Definition(event) => step.definition(event),
            BuildEvent::Optimized(event) => step.optimized(event),
            BuildEvent::Dfa(event) => step.automaton(event),
            BuildEvent::Z(event) => step.z(event),
            _ => unreachable!("`shifts` checks the other methods"),
        }
        checker.check(&step.truths, &step.memory, |voice| {
            construction::narrate(voice, &pattern, &moment).in_all_its_words()
        });
    }
}
