//! A sentence for each kind of jump: what caused it, how far the pattern slides, and why.
//!
//! Each goes from plain words to the formula, and keeps the terms for its remarks.

use std::cmp::Ordering;

use super::{Notation, Sentence, Tone, Voice, labels, window};
use crate::engine::{Algorithm, Case, Jump, JumpCause, Pattern, Search, TableName, Window};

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
    /// It has words and code of its own.
    Window(Window),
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
            Algorithm::BoyerMoore => Self::Window(Window::BoyerMoore),
            Algorithm::BadCharacter => Self::Window(Window::BadCharacter),
            Algorithm::Horspool => Self::Window(Window::Horspool),
            Algorithm::Sunday => Self::Window(Window::Sunday),
            Algorithm::RabinKarp => Self::Window(Window::RabinKarp),
        }
    }
}

pub fn narrate(voice: Voice, search: &Search, jump: Jump) -> Sentence {
    let narrator = JumpNarrator { voice, search, pattern: search.input.pattern(), jump };
    let sentence = match JumpRule::of(search.algorithm, voice.notation) {
        _ if search.clears_match(jump) => narrator.past_match(),
        JumpRule::Window(kind) => return window::narrate_jump(voice, kind, search, jump),
        JumpRule::StartOver => narrator.start_over(),
        JumpRule::Automaton => narrator.automaton(),
        JumpRule::FallBack(table) | JumpRule::Slide(table) if jump.from_j == 0 => {
            narrator.move_on(table)
        }
        JumpRule::FallBack(table) => narrator.fall_back(table),
        JumpRule::Slide(table) => narrator.slide(table),
    };
    let is_last = search.algorithm.window().is_none() && jump.i >= search.input.n();
    let end = voice.lang.pick("No text is left.", "主串已经读完。");
    sentence.remarking(voice.lang, if is_last { end } else { "" })
}

/// What the algorithm is about to do, said at the mismatch that causes `jump`.
pub fn announce(voice: Voice, search: &Search, jump: Jump) -> String {
    let lang = voice.lang;
    let name = lang.before_word(labels::subject(lang, search.algorithm));
    let shift = jump.shift;
    if jump.i < jump.from_i {
        let i = voice.pos(jump.i);
        tr!(
            lang,
            "{name}will slide it {shift} and move i back to {i}.",
            "{name}将把模式串右移 {shift} 位，i 回溯到 {i}。"
        )
    } else if jump.j > 0 {
        let kept = voice.quote(search.input.pattern(), 0..jump.j);
        let there = voice.stretch(jump.i - jump.j..jump.i);
        tr!(
            lang,
            "{name}will slide it {shift}, to lay the longest start that can fit, {kept}, under {there}.",
            "{name}将把模式串右移 {shift} 位，让能对上的最长开头 {kept} 对准刚读过的 {there}。"
        )
    } else if jump.i > jump.from_i {
        tr!(
            lang,
            "{name}will slide it {shift}, past this symbol.",
            "{name}将把模式串右移 {shift} 位，越过这个字符。"
        )
    } else {
        tr!(
            lang,
            "{name}will slide it {shift} and see if it starts at this symbol.",
            "{name}将把模式串右移 {shift} 位，看能否从这个字符开始匹配。"
        )
    }
}

/// The entry that `jump` will go by, if it does not stand under the symbol that has failed.
pub fn entry_aside(voice: Voice, search: &Search, jump: Jump) -> String {
    let JumpRule::FallBack(table) = JumpRule::of(search.algorithm, voice.notation) else {
        return String::new();
    };
    let Some(index) = consulted(table, jump.from_j).filter(|&index| index != jump.from_j) else {
        return String::new();
    };
    let entry =
        labels::entry(voice, table, index, search.input.pattern().tables().value(table, index));
    tr!(voice.lang, "See {entry}.", "见 {entry}。")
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
    fn say(&self, parts: &[&str]) -> Sentence {
        let lead = match self.jump.cause {
            JumpCause::Mismatch | JumpCause::Hash => ["Jump", "跳转"],
            JumpCause::Found => ["Search on", "继续查找"],
        };
        Sentence::new(self.voice.lang, Tone::Jump, lead, self.voice.lang.join(parts))
    }

    /// "next[6] = 2"
    fn entry(&self, table: TableName) -> String {
        let index = consulted(table, self.jump.from_j).unwrap_or(0);
        labels::new_j(self.voice, self.pattern, table, index)
    }

    fn prefix(&self, len: usize) -> String {
        self.voice.quote(self.pattern, 0..len)
    }

    fn text_symbol(&self) -> String {
        self.voice.symbol(self.search.input.text(), self.jump.from_i)
    }

    /// What has just happened.
    fn cause(&self) -> String {
        let lang = self.voice.lang;
        let matched = self.prefix(self.jump.from_j);
        if self.jump.cause == JumpCause::Found {
            let at = self.voice.pos(self.jump.old_offset());
            return tr!(lang, "{matched} was found at {at}.", "{matched} 已在位置 {at} 匹配成功。");
        }
        let failed = self.voice.symbol(self.pattern, self.jump.from_j);
        if self.jump.from_j == 0 {
            let t = self.voice.t(self.jump.from_i);
            return tr!(
                lang,
                "the pattern's first symbol {failed} failed at {t}.",
                "模式串的首字符 {failed} 在 {t} 处失配。"
            );
        }
        let t = self.voice.t(self.jump.from_i);
        // The picture no longer shows where that was, or lights only what is kept of it.
        if self.search.algorithm == Algorithm::Naive || self.jump.j > 0 {
            let from = self.voice.t(self.jump.old_offset());
            return tr!(
                lang,
                "{matched} matched from {from}, but {t} is not {failed}.",
                "{matched} 从 {from} 起已匹配，但 {t} 不是 {failed}。"
            );
        }
        tr!(
            lang,
            "{matched} matched, but {t} is not {failed}.",
            "{matched} 已匹配，但 {t} 不是 {failed}。"
        )
    }

    fn pointer(&self) -> String {
        let lang = self.voice.lang;
        let from = self.voice.pos(self.jump.from_i);
        let to = self.voice.pos(self.jump.i);
        match self.jump.i.cmp(&self.jump.from_i) {
            Ordering::Less => {
                tr!(lang, "i moves back from {from} to {to}.", "i 从 {from} 回溯到 {to}。")
            }
            Ordering::Equal => tr!(lang, "i stays at {to}.", "i 不动，仍是 {to}。"),
            Ordering::Greater => tr!(lang, "i moves on to {to}.", "i 前进到 {to}。"),
        }
    }

    fn past_match(&self) -> Sentence {
        let shift = self.jump.shift;
        let slides = tr!(
            self.voice.lang,
            "Matches may not overlap, so the pattern slides its whole length, {shift}, and starts over.",
            "各处匹配不能重叠，所以模式串整个移过去，即右移 {shift} 位，从头再比。"
        );
        self.say(&[&self.cause(), &slides])
    }

    fn start_over(&self) -> Sentence {
        let lang = self.voice.lang;
        let jump = self.jump;
        let t = self.voice.t(jump.i);
        let slides = tr!(
            lang,
            "Naive always slides the pattern 1 and starts over, this time at {t}.",
            "朴素算法总是把模式串右移 1 位，从头再比，这次从 {t} 比起。"
        );
        let sentence = self.say(&[&self.cause(), &slides]);
        if jump.i >= jump.from_i {
            return sentence;
        }
        let sentence = sentence.and(lang, &self.pointer());
        // A mismatch leaves i on the last symbol that was read, a match one past it.
        let end = jump.from_i + usize::from(jump.cause == JumpCause::Mismatch);
        let read = self.voice.quote(self.search.input.text(), jump.i..end);
        let forgets = tr!(
            lang,
            "It forgets that it has already read {read}.",
            "已经读过的 {read} 都白读了。"
        );
        sentence.remarking(lang, &forgets)
    }

    /// The first symbol of the pattern has failed.
    fn move_on(&self, table: TableName) -> Sentence {
        let lang = self.voice.lang;
        let lookup = if table.has_after_match() {
            let entry = self.entry(table);
            tr!(lang, "That is what {entry} means.", "这就是 {entry} 的含义。")
        } else {
            tr!(lang, "That needs no table.", "这不用查表。")
        };
        self.say(&[&self.cause(), &self.slides_one(), &self.pointer(), &lookup])
    }

    fn slides_one(&self) -> String {
        tr!(
            self.voice.lang,
            "That try matched nothing, so P slides 1 and",
            "上一趟没有匹配的字符，所以模式串右移 1 位，"
        )
    }

    /// Why the pattern slides as far as the longest border allows. It ends without a full stop.
    fn border(&self) -> String {
        let lang = self.voice.lang;
        let shift = self.jump.shift;
        let border = self.prefix(self.jump.overlap());
        match (self.jump.from_j, self.jump.overlap()) {
            (1, _) => {
                let matched = self.prefix(1);
                let first = self.voice.p(0);
                tr!(
                    lang,
                    "A lone {matched} leaves nothing to keep, so P slides {shift} and will try {first} instead",
                    "单独一个 {matched} 右移后留不下，所以模式串右移 {shift} 位，下一步改用 {first} 来比"
                )
            }
            (matched, 0) if !self.pattern[1..matched].contains(&self.pattern[0]) => {
                let first = self.prefix(1);
                tr!(
                    lang,
                    "P cannot start inside that part, which has no second {first}, so it slides {shift}",
                    "这一段里没有第二个 {first}，匹配不可能从中开始，所以模式串右移 {shift} 位"
                )
            }
            (_, 0) => tr!(
                lang,
                "No shorter slide lines P up with what matched, so it slides {shift}, past all of that",
                "少移的话，P 的开头与已匹配部分的结尾都对不上，所以模式串右移 {shift} 位，移过这一段"
            ),
            _ => tr!(
                lang,
                "What matched starts and ends with {border}, the longest such part, so P slides {shift}",
                "已匹配的部分首尾都是 {border}，这是最长的一段，所以模式串右移 {shift} 位"
            ),
        }
    }

    /// A jump to the longest border. `lookup` is where the new j comes from.
    fn keeps(&self, lookup: &str) -> Sentence {
        let lang = self.voice.lang;
        let reason = self.border();
        if self.jump.overlap() == 0 {
            let slides = tr!(lang, "{reason}: j = {lookup}.", "{reason}：j = {lookup}。");
            return self.say(&[&self.cause(), &slides]).remarking(lang, &self.pointer());
        }
        let border = self.prefix(self.jump.overlap());
        let slides = tr!(
            lang,
            "{reason} and keeps that: j = {lookup}.",
            "{reason}，保留这一段：j = {lookup}。"
        );
        let term = match self.search.algorithm {
            Algorithm::Z => tr!(
                lang,
                "sp keeps such a part only if it does not retry a failed symbol.",
                "若保留后再比的还是刚失配的字符，sp 就不保留。"
            ),
            _ => {
                tr!(lang, "{border} is called its longest border.", "{border} 叫作最长相等前后缀。")
            }
        };
        let Jump { from_j: matched, shift, .. } = self.jump;
        let kept = self.jump.overlap();
        let subtraction = tr!(
            lang,
            "The slide is matched minus kept: {matched} - {kept} = {shift}.",
            "右移位数是已匹配的长度减去保留的长度：{matched} - {kept} = {shift}。"
        );
        self.say(&[&self.cause(), &slides])
            .remarking(lang, &self.pointer())
            .remarking(lang, &term)
            .remarking(lang, &subtraction)
    }

    fn fall_back(&self, table: TableName) -> Sentence {
        let jump = self.jump;
        let gives_up = jump.i > jump.from_i;
        let passed_over = |&k: &usize| gives_up || k > jump.j;
        let borders = self.pattern.tables().borders(jump.from_j);
        let spared: Vec<_> = borders.take_while(passed_over).collect();
        if spared.is_empty() {
            return self.keeps(&self.entry(table));
        }
        let lang = self.voice.lang;
        let shift = jump.shift;
        let entry = self.entry(table);
        let first = self.voice.p(0);
        let kept = self.prefix(jump.j);
        let slides = match spared[..] {
            [0] => tr!(
                lang,
                "So P slides {shift}, past it: {entry}.",
                "所以右移 {shift} 位，越过这个字符：{entry}。"
            ),
            [.., 0] => tr!(
                lang,
                "{first} is the same, so P slides {shift}, past it: {entry}.",
                "从 {first} 比起也一样，所以右移 {shift} 位，越过这个字符：{entry}。"
            ),
            _ if jump.j == 0 => tr!(
                lang,
                "So P keeps nothing and slides {shift}: j = {entry}.",
                "所以不保留字符，右移 {shift} 位：j = {entry}。"
            ),
            _ => tr!(
                lang,
                "So P keeps just {kept} and slides {shift}: j = {entry}.",
                "所以只保留 {kept}，右移 {shift} 位：j = {entry}。"
            ),
        };
        self.say(&[&self.cause(), &self.needless_retries(&spared), &slides])
            .remarking(lang, &self.pointer())
    }

    /// The retries that plain KMP would make, and that this jump passes over.
    fn needless_retries(&self, spared: &[usize]) -> String {
        let voice = self.voice;
        let lang = voice.lang;
        let t = voice.t(self.jump.from_i);
        let failed = voice.symbol(self.pattern, self.jump.from_j);
        let first = voice.p(0);
        let end = self.prefix(spared[0]);
        match spared {
            [0] => tr!(
                lang,
                "No end of that repeats its start, and {first} would put another {failed} under {t}.",
                "这一段的首尾没有相同的部分，而从 {first} 比起，又是拿 {failed} 比 {t}，必然失配。"
            ),
            [_] | [_, 0] if self.jump.j == 0 => tr!(
                lang,
                "Only its end {end} also starts P, but keeping that puts another {failed} under {t}.",
                "只有结尾的 {end} 也是 P 的开头，但保留它又是拿 {failed} 比 {t}，必然失配。"
            ),
            _ if self.jump.j == 0 => tr!(
                lang,
                "Keeping any end that also starts P puts another {failed} under {t}.",
                "与开头相同的结尾，不论保留哪一段，都又是拿 {failed} 比 {t}，必然失配。"
            ),
            _ => tr!(
                lang,
                "Its end {end} also starts P, but keeping that puts another {failed} under {t}.",
                "结尾的 {end} 也是 P 的开头，但保留它又是拿 {failed} 比 {t}，必然失配。"
            ),
        }
    }

    fn slide(&self, table: TableName) -> Sentence {
        let lang = self.voice.lang;
        let reason = self.border();
        let matched = self.jump.from_j;
        let j = if table.has_after_match() { self.voice.pos(matched) } else { matched };
        let index = self.voice.pos(consulted(table, self.jump.from_j).unwrap_or(0));
        let name = labels::table(table);
        let slides = tr!(
            lang,
            "{reason} (slide: {j} - {name}[{index}]).",
            "{reason}（位移即 {j} - {name}[{index}]）。"
        );
        let sentence = self.say(&[&self.cause(), &slides]);
        if self.jump.overlap() == 0 {
            return sentence.remarking(lang, &self.pointer());
        }
        let again = lang.pick("Unlike KMP, it starts over.", "但与 KMP 不同，要从头再比。");
        sentence.and(lang, again).remarking(lang, &self.pointer())
    }

    fn automaton(&self) -> Sentence {
        let Self { voice, jump, .. } = *self;
        let lang = voice.lang;
        let input = &self.search.input;
        let from = voice.pos(jump.from_j);
        let to = voice.pos(jump.j);
        if jump.cause == JumpCause::Found {
            let name = lang.pick("In the code, that is restart.", "代码中把这个 j 叫作 restart。");
            return self.keeps(&to.to_string()).remarking(lang, name);
        }
        let shift = jump.shift;
        let symbol = self.text_symbol();
        let read = voice.quote(input.text(), jump.old_offset()..jump.i);
        let prefix = self.prefix(jump.j);
        let t = voice.t(jump.from_i);
        let wanted = voice.symbol(self.pattern, jump.from_j);
        let p = voice.p(jump.from_j);
        let reason = if input.symbol_row(jump.from_i).is_none() {
            tr!(
                lang,
                "the text's {symbol} is not in the pattern at all, so the pattern slides {shift}, past it",
                "主串的 {symbol} 根本不在模式串中，所以模式串右移 {shift} 位，越过这个字符"
            )
        } else if jump.from_j == 0 {
            tr!(
                lang,
                "{t} is {symbol}, but P starts with {wanted}, so P slides {shift}, past it",
                "{t} 是 {symbol}，而模式串以 {wanted} 开头，所以右移 {shift} 位，越过这个字符"
            )
        } else if jump.j == 0 {
            tr!(
                lang,
                "{t} failed against {p}, {wanted}. No end of the last text read, {read}, starts P, so P slides {shift}, past it",
                "{t} 与 {p} 的 {wanted} 失配。刚读过的 {read}，其结尾与模式串的开头对不上，所以模式串右移 {shift} 位，越过这一段"
            )
        } else {
            tr!(
                lang,
                "{t} failed against {p}, {wanted}. But the last text read, {read}, ends with P's start {prefix}, so P slides {shift} and keeps that",
                "{t} 与 {p} 的 {wanted} 失配。刚读过的 {read}，其结尾与模式串的开头最多有 {prefix} 相同，所以模式串右移 {shift} 位，保留这一段"
            )
        };
        // A row is named as the pattern spells its symbol, which the text may have in another case.
        let spelt = |row| voice.symbol(self.pattern, self.pattern.tables().dfa.row_symbols()[row]);
        let row = input.symbol_row(jump.from_i).map_or(symbol, spelt);
        let lookup = format!("j = dfa[{row}][{from}] = {to}");
        let case = match input.case() {
            Case::Ignored => lang.pick("Case is ignored.", "这里忽略大小写。"),
            _ => "",
        };
        let state = lang.pick(
            "A DFA calls j its state, and never compares a text symbol twice.",
            "DFA 把 j 叫作状态，主串的每个字符只比较一次。",
        );
        self.say(&[&tr!(lang, "{reason}: {lookup}.", "{reason}：{lookup}。"), case])
            .remarking(lang, &self.pointer())
            .remarking(lang, state)
    }
}
