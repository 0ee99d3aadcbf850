//! The jumps of the window searches: which symbol decides, how far the pattern slides, and why.

use crate::engine::{Jump, JumpCause, Lookup, Proposals, Search, SymbolTable, Window, Witness};
use crate::explain::{Sentence, Tone, Voice, jump, labels};

pub(super) const JUMP: [&str; 2] = ["Jump", "跳转"];

#[derive(Clone, Copy)]
pub(super) struct Narrator<'a> {
    pub voice: Voice,
    pub search: &'a Search,
    pub jump: Jump,
}

pub fn narrate(voice: Voice, window: Window, search: &Search, jump: Jump) -> Sentence {
    if search.clears_match(jump) {
        return jump::narrate(voice, search, jump);
    }
    let lang = voice.lang;
    let narrator = Narrator { voice, search, jump };
    let Proposals { by_symbol, by_suffix } = search.proposals(jump.old_offset(), jump.from_j);
    let reason = match (by_symbol, by_suffix) {
        (Some(lookup), Some(good)) => return narrator.both_rules(lookup, good),
        (Some(lookup), None) => narrator.by_symbol(lookup),
        (None, Some(period)) => narrator.by_period(period),
        (None, None) => narrator.by_one(window),
    };
    let is_over = jump.old_offset() + jump.shift + search.input.m() > search.input.n();
    let lead = match jump.cause {
        JumpCause::Mismatch | JumpCause::Hash => JUMP,
        JumpCause::Found if is_over => JUMP,
        JumpCause::Found => ["Search on", "继续查找"],
    };
    // Rabin-Karp's reason has said so.
    let end = match is_over && window != Window::RabinKarp {
        true => lang
            .pick("Now P no longer fits, so the search ends.", "这下主串放不下 P 了，查找结束。"),
        false => "",
    };
    let after_match = |good| {
        let entry = format!("good[{}] = {good}", voice.pos(0));
        tr!(lang, "After a match too, the slide is {entry}.", "完整匹配后也按 {entry} 右移。")
    };
    let entry = by_symbol.map(|lookup| narrator.entry(lookup)).or(by_suffix.map(after_match));
    Sentence::new(lang, Tone::Jump, lead, lang.join(&[&narrator.cause(), &reason]))
        .remarking(lang, &entry.unwrap_or_default())
        .remarking(lang, end)
}

impl Narrator<'_> {
    pub(super) fn text_symbol(self, i: usize) -> String {
        self.voice.symbol(self.search.input.text(), i)
    }

    pub(super) fn failed_symbol(self) -> String {
        self.voice.symbol(self.search.input.pattern(), self.jump.from_j)
    }

    pub(super) fn cause(self) -> String {
        let Self { voice, search, jump } = self;
        let lang = voice.lang;
        let at = voice.pos(jump.old_offset());
        match jump.cause {
            JumpCause::Found => {
                let pattern = voice.quote(search.input.pattern(), 0..jump.from_j);
                tr!(lang, "{pattern} was found at {at}.", "{pattern} 已在位置 {at} 匹配成功。")
            }
            JumpCause::Mismatch => {
                let t = voice.t(jump.from_i);
                let read = self.text_symbol(jump.from_i);
                let wanted = self.failed_symbol();
                if search.algorithm.window() == Some(Window::RabinKarp) {
                    let there =
                        voice.stretch(jump.old_offset()..jump.old_offset() + search.input.m());
                    let hash = search.hasher.of_pattern;
                    return tr!(
                        lang,
                        "{there} and P both gave the number {hash}, their hash, but by chance: {t} is {read}, not {wanted}.",
                        "由 {there} 和 P 算出的数（哈希值）都是 {hash}，但只是巧合：{t} 是 {read}，不是 {wanted}。"
                    );
                }
                let matched = search.scan().before(jump.from_j);
                if search.algorithm.window() != Some(Window::BoyerMoore) || matched.is_empty() {
                    return tr!(
                        lang,
                        "{t} is {read}, not {wanted}.",
                        "{t} 是 {read}，不是 {wanted}。"
                    );
                }
                let end = voice.quote(search.input.pattern(), matched);
                tr!(
                    lang,
                    "P's end {end} matched; {t} is {read}, not {wanted}.",
                    "结尾的 {end} 已匹配，但 {t} 是 {read}，不是 {wanted}。"
                )
            }
            JumpCause::Hash => {
                let window = jump.old_offset()..jump.old_offset() + search.input.m();
                let string = voice.quote(search.input.text(), window);
                let hash = search.hasher.of_window(&search.input, jump.old_offset());
                let wanted = search.hasher.of_pattern;
                tr!(
                    lang,
                    "the text's {string} gave the number {hash}, its hash. P gave {wanted}, so they differ.",
                    "由主串的 {string} 算出的数（哈希值）是 {hash}，而模式串的是 {wanted}，可见两者不同。"
                )
            }
        }
    }

    fn by_one(self, window: Window) -> String {
        let lang = self.voice.lang;
        let coming = self.jump.i..self.jump.i + self.search.input.m();
        let is_last = coming.end > self.search.input.n();
        let there = self.voice.stretch(coming);
        match window {
            Window::RabinKarp if is_last => tr!(
                lang,
                "Rabin-Karp always slides 1, and now P no longer fits.",
                "Rabin-Karp 总是右移 1 位，这下主串放不下 P 了。"
            ),
            Window::RabinKarp => tr!(
                lang,
                "Rabin-Karp always slides 1, and will hash {there} next.",
                "Rabin-Karp 总是右移 1 位，下一步再算 {there} 的哈希值。"
            ),
            Window::Sunday => tr!(
                lang,
                "No symbol is left past the pattern to go by, so it slides 1.",
                "模式串后面已没有字符可看，所以右移 1 位。"
            ),
            Window::BoyerMoore | Window::BadCharacter | Window::Horspool => tr!(
                lang,
                "There is no failed symbol to go by, so the pattern slides 1.",
                "没有失配的字符可作依据，所以模式串右移 1 位。"
            ),
        }
    }

    fn by_period(self, period: usize) -> String {
        let Self { voice, search, .. } = self;
        let pattern = search.input.pattern();
        let border = voice.quote(pattern, 0..pattern.len() - period);
        if period == pattern.len() {
            return tr!(
                voice.lang,
                "No shorter start of it is also its end, so it slides {period}, past the match.",
                "它的首尾没有相同的一段，所以右移 {period} 位，移过这处匹配。"
            );
        }
        tr!(
            voice.lang,
            "It starts and ends with {border}, so it slides {period}, to lay that start under that end.",
            "它的首尾都是 {border}，所以右移 {period} 位，让开头对准刚才的结尾。"
        )
    }

    fn by_symbol(self, Lookup { table, column, index, shift }: Lookup) -> String {
        let voice = self.voice;
        let lang = voice.lang;
        let t = voice.t(column);
        let symbol = self.text_symbol(column);
        let which = match table {
            SymbolTable::Last => String::new(),
            SymbolTable::Horspool => tr!(
                lang,
                "{t}, the {symbol} above P's old end, decides the slide.",
                "位移看 P 的末尾原来对着的 {t}，即 {symbol}。"
            ),
            SymbolTable::Sunday => {
                tr!(
                    lang,
                    "{t}, the {symbol} after P's old end, decides the slide.",
                    "位移看 P 原位置右边紧邻的 {t}，即 {symbol}。"
                )
            }
        };
        let place = index.map_or(String::new(), |index| voice.p(index));
        let slides = match (table, index) {
            (SymbolTable::Horspool, None) => tr!(
                lang,
                "P has no {symbol} before its end, so it slides {shift}, past it.",
                "模式串末尾之前没有 {symbol}，所以右移 {shift} 位，越过这个字符。"
            ),
            (SymbolTable::Horspool, Some(_)) => tr!(
                lang,
                "The nearest {symbol} left of P's end is {place}, so P slides {shift} to line them up.",
                "P 中除末位外最靠右的 {symbol} 是 {place}，所以右移 {shift} 位，让两者对齐。"
            ),
            (_, None) => tr!(
                lang,
                "P has no {symbol}, so it slides {shift}, past it.",
                "模式串中没有 {symbol}，所以右移 {shift} 位，越过这个字符。"
            ),
            (_, Some(_)) if shift < 1 => tr!(
                lang,
                "P's last {symbol} is {place}, further right. Lining it up with {t} would move P left, so P slides just 1.",
                "模式串中最靠右的 {symbol} 是 {place}，已在失配处右边，要对准 {t} 就得左移，所以只右移 1 位。"
            ),
            (_, Some(_)) => tr!(
                lang,
                "P's last {symbol} is {place}, so P slides {shift} to line them up.",
                "模式串中最靠右的 {symbol} 是 {place}，所以右移 {shift} 位，让两者对齐。"
            ),
        };
        lang.join(&[&which, &slides])
    }

    fn entry(self, lookup: Lookup) -> String {
        let Self { voice, search, .. } = self;
        let symbol = self.text_symbol(lookup.column);
        let entry =
            labels::symbol_entry(voice, lookup.table, search.input.m(), &symbol, lookup.index);
        tr!(voice.lang, "In the table: {entry}.", "查表即 {entry}。")
    }
}

/// What is said under the list of the alignments that `jump` passes over.
pub fn reasons(voice: Voice, search: &Search, jump: Jump) -> String {
    let lang = voice.lang;
    let narrator = Narrator { voice, search, jump };
    let skipped = search.skipped(jump);
    let reason = match skipped.first() {
        None => String::new(),
        Some(first) if first.witness == Witness::LookedUp => {
            let column = jump.old_offset() + first.shift + first.fails_at;
            let t = voice.t(column);
            let symbol = narrator.text_symbol(column);
            tr!(
                lang,
                "Each puts another symbol than {symbol} under {t}.",
                "这些位置都没有把 {symbol} 放到 {t} 下面。"
            )
        }
        Some(_) => tr!(
            lang,
            "Each clashes with what has just been compared.",
            "这些位置都与刚才比较的结果矛盾。"
        ),
    };
    let shift = jump.shift;
    let survivor = tr!(
        lang,
        "A slide of {shift} is the first that this rule leaves open.",
        "按这条规则，未被排除的最小位移是 {shift} 位。"
    );
    lang.join(&[&reason, &survivor])
}
