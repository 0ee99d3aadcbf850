//! Boyer-Moore's jump after a mismatch: what each of its two rules proposes.

use super::jump::{JUMP, Narrator};
use crate::engine::{Jump, Lookup, Search};
use crate::explain::{Sentence, Tone, Voice};

impl Narrator<'_> {
    pub(super) fn both_rules(self, lookup: Lookup, good: usize) -> Sentence {
        let lang = self.voice.lang;
        let symbol = self.text_symbol(lookup.column);
        let bad = lookup.shift;
        let by_symbol = match lookup.index {
            None => tr!(
                lang,
                "Bad-character rule: slide {bad}, as P has no {symbol}.",
                "坏字符规则：移 {bad} 位，因为 P 中没有 {symbol}。"
            ),
            Some(_) if bad < 1 => tr!(
                lang,
                "Bad-character rule: no use, as P's last {symbol} is right of it.",
                "坏字符规则：P 中最后的 {symbol} 已在它右边，用不上。"
            ),
            Some(_) => tr!(
                lang,
                "Bad-character rule: slide {bad}, to put P's last {symbol} there.",
                "坏字符规则：移 {bad} 位，让 P 中最后的 {symbol} 对准它。"
            ),
        };
        let shift = self.jump.shift;
        let verdict = if bad == good as i64 || bad < 1 {
            tr!(lang, "P slides {shift}.", "于是右移 {shift} 位。")
        } else {
            tr!(lang, "P takes the longer.", "取较大者。")
        };
        let body = lang.join(&[&self.cause(), &by_symbol, &self.by_suffix(good)]);
        let rules = [self.by_symbol_in_full(lookup), self.by_suffix_in_full(good)];
        let fuller = lang.join(&[&self.cause(), &rules[0], &rules[1], &verdict]);
        Sentence::new(lang, Tone::Jump, JUMP, body).remarking(lang, &verdict).or_fuller(fuller)
    }

    fn by_symbol_in_full(self, Lookup { column, index, shift, .. }: Lookup) -> String {
        let lang = self.voice.lang;
        let symbol = self.text_symbol(column);
        let t = self.voice.t(column);
        match index {
            None => tr!(
                lang,
                "Bad-character rule: slide {shift}, past {t}, as P has no {symbol}.",
                "坏字符规则：移 {shift} 位，越过 {t}，因为 P 中没有 {symbol}。"
            ),
            Some(_) if shift < 1 => tr!(
                lang,
                "Bad-character rule: no use, as putting P's last {symbol} under {t} slides P back.",
                "坏字符规则：要让 P 中最后的 {symbol} 对准 {t}，就得左移，所以用不上。"
            ),
            Some(_) => tr!(
                lang,
                "Bad-character rule: slide {shift}, to put P's last {symbol} under {t}.",
                "坏字符规则：移 {shift} 位，让 P 中最后的 {symbol} 对准 {t}。"
            ),
        }
    }

    fn by_suffix_in_full(self, good: usize) -> String {
        let Self { voice, search, jump } = self;
        if good == 1 || jump.from_j + 1 == search.input.m() {
            return self.by_suffix(good);
        }
        let reason = why_not_shorter(voice, search, Jump { shift: good, ..jump });
        tr!(
            voice.lang,
            "Good-suffix rule: slide {good}, {reason}.",
            "好后缀规则：移 {good} 位，{reason}。"
        )
    }

    fn by_suffix(self, good: usize) -> String {
        let Self { voice, search, jump } = self;
        let lang = voice.lang;
        let pattern = search.input.pattern();
        let matched = jump.from_j + 1..pattern.len();
        let suffix = voice.quote(pattern, matched.clone());
        let wanted = self.failed_symbol();
        let breaks_suffix = |shift| pattern.tables().shifts.breaks_suffix(jump.from_j, shift);
        let reason = if matched.is_empty() && good == 1 {
            tr!(lang, "as nothing has matched at P's end", "因为从右端比起，还没有匹配的字符")
        } else if good == 1 {
            tr!(lang, "as the matched {suffix} still fits", "已匹配的 {suffix} 仍对得上")
        } else if matched.is_empty() {
            tr!(lang, "as less retries {wanted}", "少移还是拿 {wanted} 来比")
        } else if (1..good).all(breaks_suffix) {
            tr!(lang, "as less misfits the matched {suffix}", "少移就有字符对不上已匹配的 {suffix}")
        } else {
            tr!(
                lang,
                "as less misfits {suffix} or retries {wanted}",
                "少移对不上 {suffix}，或又比 {wanted}"
            )
        };
        tr!(
            lang,
            "Good-suffix rule: slide {good}, {reason}.",
            "好后缀规则：移 {good} 位，{reason}。"
        )
    }
}

/// Why the good-suffix rule slides no less than `jump`, as a clause.
pub fn why_not_shorter(voice: Voice, search: &Search, jump: Jump) -> String {
    let pattern = search.input.pattern();
    let end = voice.quote(pattern, jump.from_j + 1..pattern.len());
    let there = voice.stretch(jump.from_i + 1..jump.old_offset() + pattern.len());
    let breaks = |shift| pattern.tables().shifts.breaks_suffix(jump.from_j, shift);
    if (1..jump.shift).all(breaks) {
        return tr!(
            voice.lang,
            "as any shorter slide puts a wrong symbol under the {end} at {there}",
            "因为少移就有字符对不上已匹配的 {end}（{there}）"
        );
    }
    let wanted = voice.symbol(pattern, jump.from_j);
    let t = voice.t(jump.from_i);
    tr!(
        voice.lang,
        "as a shorter slide would clash with the matched {end} or try another {wanted} at {t}",
        "少移要么对不上已匹配的 {end}，要么又拿 {wanted} 去比 {t}"
    )
}
