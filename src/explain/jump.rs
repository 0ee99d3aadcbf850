//! A sentence for each kind of jump: where it leads, and why that is safe.

use std::cmp::Ordering;

use super::{Notation, Sentence, Tone, Voice, labels};
use crate::engine::{Algorithm, Case, Jump, JumpCause, Pattern, Search, TableName};

/// The most spared retries that are named one by one.
const LISTED_RETRIES: usize = 3;

/// How an algorithm finds where its jump leads. Sentences and pseudocode both follow from this.
#[derive(Clone, Copy)]
pub(super) enum JumpRule {
    /// The pattern slides by one, and all is compared again.
    StartOver,
    /// The text symbol and j together give the new j.
    Automaton,
    /// The table gives the new j, and i never moves back.
    FallBack(TableName),
    /// The table gives the slide, and the border is compared again.
    Slide(TableName),
}

impl JumpRule {
    pub(super) fn of(algorithm: Algorithm, notation: Notation) -> Self {
        match algorithm {
            Algorithm::Naive => Self::StartOver,
            Algorithm::Kmp => Self::FallBack(notation.table()),
            Algorithm::Optimized => Self::FallBack(notation.optimized_table()),
            Algorithm::Dfa => Self::Automaton,
            Algorithm::Z => Self::FallBack(TableName::Sp),
            Algorithm::Slide => Self::Slide(notation.table()),
        }
    }
}

pub fn narrate(voice: Voice, search: &Search, jump: Jump) -> Sentence {
    let narrator = JumpNarrator { voice, search, pattern: search.input.pattern(), jump };
    let body = match JumpRule::of(search.algorithm, voice.notation) {
        JumpRule::StartOver => narrator.start_over(),
        JumpRule::Automaton => narrator.automaton(),
        JumpRule::FallBack(table) | JumpRule::Slide(table) if jump.from_j == 0 => {
            narrator.move_on(table)
        }
        JumpRule::FallBack(table) => narrator.fall_back(table),
        JumpRule::Slide(table) => narrator.slide(table),
    };
    let lead = match jump.cause {
        JumpCause::Mismatch => ["Jump", "跳转"],
        JumpCause::Found => ["Search on", "继续查找"],
    };
    Sentence::new(voice.lang, Tone::Jump, lead, body)
}

/// The entry of `table` that is consulted when `j` symbols have matched, if there is one.
pub fn consulted(table: TableName, j: usize) -> Option<usize> {
    if table.has_after_match() { Some(j) } else { j.checked_sub(1) }
}

struct JumpNarrator<'a> {
    voice: Voice,
    search: &'a Search,
    pattern: &'a Pattern,
    jump: Jump,
}

impl JumpNarrator<'_> {
    /// "next[6] = 2"
    fn entry(&self, table: TableName) -> String {
        let index = consulted(table, self.jump.from_j).unwrap_or(0);
        let name = labels::table(table);
        let value = self.pattern.tables().value(table, index);
        let index = self.voice.pos(index);
        if table == TableName::Sp && self.voice.notation == Notation::Next1 {
            format!("{name}[{index}] + 1 = {}", value + 1)
        } else {
            format!("{name}[{index}] = {value}")
        }
    }

    /// What matched before the jump, as the subject of a sentence.
    fn matched(&self) -> String {
        self.voice.quote(self.pattern, 0..self.jump.from_j)
    }

    /// "6 - 2 = 4", in the values of j that the reader sees.
    fn subtraction(&self) -> String {
        let from = self.voice.pos(self.jump.from_j);
        let to = self.voice.pos(self.jump.overlap());
        format!("{from} - {to} = {}", self.jump.shift)
    }

    fn pointer(&self) -> String {
        let lang = self.voice.lang;
        let jump = self.jump;
        let from = self.voice.pos(jump.from_i);
        let to = self.voice.pos(jump.i);
        match jump.i.cmp(&jump.from_i) {
            Ordering::Less => {
                tr!(lang, "i moves back from {from} to {to}.", "i 从 {from} 回溯到 {to}。")
            }
            Ordering::Equal => tr!(lang, "i stays at {to}.", "i 不动，仍是 {to}。"),
            Ordering::Greater => tr!(lang, "i moves on to {to}.", "i 前进到 {to}。"),
        }
    }

    fn start_over(&self) -> String {
        let lang = self.voice.lang;
        let first = self.voice.pos(0);
        let slides = tr!(
            lang,
            "the pattern slides 1 and starts again at j = {first}.",
            "模式串右移 1 位，从 j = {first} 重新比较。"
        );
        let jump = self.jump;
        let forgets = if jump.i < jump.from_i {
            // A mismatch leaves i on the last symbol that was read, a match one past it.
            let end = match jump.cause {
                JumpCause::Mismatch => jump.from_i + 1,
                JumpCause::Found => jump.from_i,
            };
            let read = self.voice.quote(self.search.input.text(), jump.i..end);
            tr!(
                lang,
                "Naive forgets that it has already read {read}.",
                "朴素算法不记得自己已经读过 {read}。"
            )
        } else {
            String::new()
        };
        lang.join(&[&slides, &self.pointer(), &forgets])
    }

    /// The first symbol of the pattern has failed.
    fn move_on(&self, table: TableName) -> String {
        let lang = self.voice.lang;
        let name = labels::table(table);
        let t = self.voice.t(self.jump.from_i);
        let p = self.voice.p(0);
        let i = self.voice.pos(self.jump.i);
        let j = self.voice.pos(0);
        let reason = if table.has_after_match() {
            let entry = self.entry(table);
            tr!(
                lang,
                "{entry}, which means that no pattern symbol is left to try on {t}.",
                "{entry}，表示模式串中已没有字符可以和 {t} 比较。"
            )
        } else {
            tr!(
                lang,
                "even {p} failed, so there is nothing to fall back on and {name} is not consulted.",
                "连 {p} 都失配了，j 已无处可退，不用查 {name}。"
            )
        };
        let result = tr!(
            lang,
            "The pattern slides 1: i moves on to {i} with j = {j}, at no comparison.",
            "模式串右移 1 位：i 前进到 {i}，j = {j}，这一步不做比较。"
        );
        lang.join(&[&reason, &result])
    }

    /// Why the pattern may slide as far as its longest border allows.
    fn border(&self) -> String {
        let lang = self.voice.lang;
        let kept = self.jump.overlap();
        let matched = self.matched();
        let border = self.voice.quote(self.pattern, 0..kept);
        let slide = self.subtraction();
        if kept == 0 {
            tr!(
                lang,
                "No proper prefix of {matched} is also its suffix, so the pattern slides {slide}",
                "{matched} 没有相等的前后缀，所以模式串右移 {slide} 位"
            )
        } else {
            tr!(
                lang,
                "{matched} starts and ends with {border} and nothing longer, so the pattern slides {slide}",
                "{matched} 的最长相等前后缀是 {border}，所以模式串右移 {slide} 位"
            )
        }
    }

    /// The rest of the sentence that [`Self::border`] begins, where the border is kept.
    fn keeps(&self) -> String {
        let lang = self.voice.lang;
        let kept = self.jump.overlap();
        let border = self.border();
        let symbols = self.voice.symbols(kept);
        match (kept, self.jump.cause) {
            (0, _) => tr!(lang, "{border} and starts afresh.", "{border}，从头比较。"),
            (_, JumpCause::Mismatch) => tr!(
                lang,
                "{border} and keeps {symbols} matched.",
                "{border}，这 {symbols}不必再比。"
            ),
            (_, JumpCause::Found) => tr!(
                lang,
                "{border}: matches may overlap.",
                "{border}，下一处匹配可能与这一处重叠。"
            ),
        }
    }

    fn fall_back(&self, table: TableName) -> String {
        let lang = self.voice.lang;
        let jump = self.jump;
        let entry = self.entry(table);
        let lookup = tr!(lang, "j = {entry}.", "j = {entry}。");
        let gives_up = jump.i > jump.from_i;
        let passed_over = |&k: &usize| gives_up || k > jump.j;
        let spared: Vec<_> =
            self.pattern.tables().borders(jump.from_j).take_while(passed_over).collect();
        let reason = if spared.is_empty() { self.keeps() } else { self.spares(&spared) };
        lang.join(&[&lookup, &reason, &self.pointer()])
    }

    /// The retries that plain KMP would make, and that this jump passes over.
    fn spares(&self, spared: &[usize]) -> String {
        let voice = self.voice;
        let jump = self.jump;
        let lang = voice.lang;
        let shift = jump.shift;
        let t = voice.t(jump.from_i);
        let failed = voice.p(jump.from_j);
        let symbol = voice.symbol(self.pattern, jump.from_j);
        let count = spared.len();
        let retries = match spared {
            [first, .., last] if count > LISTED_RETRIES => {
                let first = voice.p(*first);
                let last = voice.p(*last);
                tr!(
                    lang,
                    "{count} symbols from {first} to {last}",
                    "{first} 到 {last} 中的 {count} 个字符"
                )
            }
            _ => lang.list(&spared.iter().map(|&k| voice.p(k)).collect::<Vec<_>>()),
        };
        let they_are = if count == 1 {
            lang.pick("that is", "它也是")
        } else {
            lang.pick("all are", "它们都是")
        };
        tr!(
            lang,
            "KMP would retry {t} with {retries}, in vain: {they_are} {symbol}, like the {failed} that just failed. The pattern slides {shift}.",
            "KMP 会再拿 {t} 和 {retries} 比较，但{they_are} {symbol}，与刚失配的 {failed} 相同，必然失配。模式串直接右移 {shift} 位。"
        )
    }

    fn slide(&self, table: TableName) -> String {
        let lang = self.voice.lang;
        let entry = self.entry(table);
        let border = self.border();
        let slides = if self.jump.overlap() == 0 {
            tr!(lang, "{entry}. {border}.", "{entry}。{border}。")
        } else {
            tr!(
                lang,
                "{entry}. {border}. But unlike in KMP, j starts again, and",
                "{entry}。{border}。但与 KMP 不同，j 要从头开始，"
            )
        };
        lang.join(&[&slides, &self.pointer()])
    }

    fn automaton(&self) -> String {
        let voice = self.voice;
        let jump = self.jump;
        let input = &self.search.input;
        let lang = voice.lang;
        let shift = jump.shift;
        let from = voice.pos(jump.from_j);
        let to = voice.pos(jump.j);
        if jump.cause == JumpCause::Found {
            let restart = tr!(lang, "j = {to}, the restart state.", "j = {to}，即重启状态。");
            return lang.join(&[&restart, &self.keeps(), &self.pointer()]);
        }
        let row = input.dfa_row(jump.from_i);
        // A row is named as the pattern spells its symbol, which the text may have in another case.
        let symbol = match row {
            Some(row) => voice.symbol(self.pattern, self.pattern.tables().dfa.row_symbols()[row]),
            None => voice.symbol(input.text(), jump.from_i),
        };
        let read = voice.quote(input.text(), jump.old_offset()..jump.i);
        let prefix = voice.quote(self.pattern, 0..jump.j);
        let reason = match (row, jump.j) {
            (None, _) => {
                tr!(lang, "{symbol} is not in the pattern at all.", "模式串中根本没有 {symbol}。")
            }
            (_, 0) => tr!(
                lang,
                "{read} does not end with any prefix of the pattern.",
                "{read} 的后缀都不是模式串的前缀。"
            ),
            _ if input.case() == Case::Ignored => tr!(
                lang,
                "Ignoring case, the longest prefix of the pattern that ends {read} is {prefix}.",
                "忽略大小写，{read} 的后缀中，同时是模式串前缀的最长一个是 {prefix}。"
            ),
            _ => tr!(
                lang,
                "The longest prefix of the pattern that ends {read} is {prefix}.",
                "{read} 的后缀中，同时是模式串前缀的最长一个是 {prefix}。"
            ),
        };
        let lookup =
            tr!(lang, "j = dfa[{symbol}][{from}] = {to}.", "j = dfa[{symbol}][{from}] = {to}。");
        let slides = tr!(lang, "The pattern slides {shift}, and", "模式串右移 {shift} 位，");
        lang.join(&[&lookup, &reason, &slides, &self.pointer()])
    }
}
