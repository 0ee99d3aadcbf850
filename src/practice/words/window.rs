//! The questions about the window searches, their hints and their working.

use super::question::sum;
use crate::engine::construction::{good_suffix, symbol_table};
use crate::engine::{
    BuildEvent, Construction, Hasher, Input, JumpCause, Machine, Method, Pattern, ShiftTable,
    SymbolTable, Window,
};
use crate::explain::{Lang, Voice, construction, jump, labels, tr, window};
use crate::practice::{Question, WindowAsk};

/// The columns of a line that are not for the pattern itself.
const PATTERN_MARGIN: usize = 16;

pub fn right_row(lang: Lang) -> &'static str {
    lang.pick("right", "答案")
}

pub fn value_row(lang: Lang) -> &'static str {
    lang.pick("value", "数值")
}

pub fn pattern_is(voice: Voice, pattern: &Pattern, width: usize) -> String {
    let shown = voice.excerpt(pattern, 0..pattern.len(), width.saturating_sub(PATTERN_MARGIN));
    let m = pattern.len();
    tr!(voice.lang, "P = {shown}, m = {m}", "P = {shown}，m = {m}")
}

pub fn too_far(lang: Lang, shift: usize) -> String {
    tr!(
        lang,
        "Yours passes over a slide of {shift}, which the rule leaves open.",
        "按规则，右移 {shift} 位的位置还不能排除，你的答案越过了它。"
    )
}

/// A slide of `shift` would put `P[j]` under `T[i]`.
pub fn too_short(voice: Voice, input: &Input, shift: usize, i: usize, j: usize) -> String {
    let t = voice.t(i);
    let read = voice.symbol(input.text(), i);
    let brought = voice.symbol(input.pattern(), j);
    tr!(
        voice.lang,
        "A slide of {shift} puts {brought} under {t}, which is {read}.",
        "右移 {shift} 位会让 {brought} 对着 {t}，而那里是 {read}。"
    )
}

impl Question {
    fn searcher(&self, lang: Lang) -> String {
        lang.before_word(labels::subject(lang, self.search.algorithm))
    }

    pub(super) fn window_prompt(&self, voice: Voice, ask: WindowAsk) -> String {
        let lang = voice.lang;
        let name = self.searcher(lang);
        let base = voice.notation.base();
        match ask {
            WindowAsk::Slide(_, jump) if jump.cause == JumpCause::Found => {
                let at = voice.pos(jump.old_offset());
                tr!(
                    lang,
                    "{name}has found a match at {at}. How far does it slide the pattern now?",
                    "{name}在位置 {at} 匹配成功。接下来模式串右移几位？"
                )
            }
            WindowAsk::Slide(_, jump) => {
                let t = voice.t(jump.from_i);
                let p = voice.p(jump.from_j);
                tr!(
                    lang,
                    "{p} has just failed at {t}. How far does {name}slide the pattern?",
                    "{t} 与 {p} 失配。{name}把模式串右移几位？"
                )
            }
            WindowAsk::Table(table) => {
                let ask = tr!(
                    lang,
                    "{name}uses this table. Fill it in, counting from {base}.",
                    "{name}要用到这张表，请填写，下标从 {base} 起。"
                );
                lang.join(&[&ask, &labels::shift_meaning(voice, table)])
            }
            WindowAsk::Hash(step) => self.hash_prompt(voice, self.hashed(step).at),
            WindowAsk::Comparisons => {
                let until = self.until(lang);
                tr!(
                    lang,
                    "How many times does {name}compare a text symbol with a pattern symbol, {until}?",
                    "{until}，{name}共比较多少次字符？"
                )
            }
        }
    }

    fn hash_prompt(&self, voice: Voice, at: Option<usize>) -> String {
        let lang = voice.lang;
        let Hasher { base, modulus, top, .. } = self.search.hasher;
        let input = &self.search.input;
        let m = input.m();
        let rule = tr!(
            lang,
            "A hash reads the values as a number in base {base}, mod {modulus}.",
            "把各字符的数值看作一个 {base} 进制数，再模 {modulus}，就是哈希值。"
        );
        let string = match at {
            Some(at) => voice.quote(input.text(), at..at + m),
            None => voice.quote(input.pattern(), 0..m),
        };
        let known = at.filter(|&at| at > 0).map_or(String::new(), |at| {
            let before = voice.quote(input.text(), at - 1..at + m - 1);
            let old = self.search.hasher.of_window(input, at - 1);
            tr!(
                lang,
                "That of {before} is {old}, and its first value counts {top} times in that: its weight.",
                "{before} 的哈希值是 {old}，其中首字符的数值乘了 {top}，这叫权重。"
            )
        });
        lang.join(&[
            &rule,
            &known,
            &tr!(lang, "What is that of {string}?", "{string} 的哈希值是多少？"),
        ])
    }

    pub(super) fn window_subject(&self, voice: Voice, ask: WindowAsk) -> String {
        let lang = voice.lang;
        match ask {
            WindowAsk::Slide(_, jump) => {
                let at = voice.pos(jump.old_offset());
                tr!(lang, "slide from {at}", "从位置 {at} 右移的位数")
            }
            WindowAsk::Table(table) => labels::shift_table(table).to_owned(),
            WindowAsk::Hash(step) => match self.hashed(step).at.map(|at| voice.pos(at)) {
                Some(at) => tr!(lang, "hash at {at}", "位置 {at} 的哈希值"),
                None => tr!(lang, "hash of P", "P 的哈希值"),
            },
            WindowAsk::Comparisons => tr!(lang, "comparisons", "比较次数"),
        }
    }

    /// For a table, it is about the first of `given` that is wrong, or else about the first entry.
    pub(in crate::practice) fn window_working(
        &self,
        voice: Voice,
        ask: WindowAsk,
        given: &[i64],
    ) -> String {
        let lang = voice.lang;
        match ask {
            WindowAsk::Slide(_, jump) => {
                capitalized(&jump::narrate(voice, &self.search, jump).body)
            }
            WindowAsk::Table(table) => {
                let right = self.answer(voice.notation);
                let wrong = given.iter().zip(right).position(|(&given, right)| given != right);
                self.entry_working(voice, table, wrong.unwrap_or(0))
            }
            WindowAsk::Hash(step) => match self.hashed(step).at {
                Some(at @ 1..) => {
                    let arithmetic = window::rolling(voice, &self.search, at);
                    tr!(
                        lang,
                        "From the hash before, take the leaving symbol times its weight; multiply by the base, and add the new symbol: {arithmetic}. Below 0, keep adding the modulus.",
                        "上一个哈希值减去移出的字符乘以权重，再乘以基数，加上新字符：{arithmetic}。结果为负时，加上模数直到不小于 0。"
                    )
                }
                at => self.running_hashes(lang, at),
            },
            WindowAsk::Comparisons => {
                let passes = sum(&self.passes(self.search.algorithm));
                tr!(lang, "Pass by pass: {passes}.", "各趟的比较次数：{passes}。")
            }
        }
    }

    fn running_hashes(&self, lang: Lang, at: Option<usize>) -> String {
        let input = &self.search.input;
        let value = |j| at.map_or(input.pattern_value(j), |at| input.text_value(at + j));
        let hashes = (0..input.m()).scan(0, |hash, j| {
            *hash = self.search.hasher.extended(*hash, value(j));
            Some(hash.to_string())
        });
        let hashes = hashes.collect::<Vec<_>>().join(lang.pick(", ", "、"));
        tr!(lang, "Symbol by symbol, the hash is {hashes}.", "逐个字符算，哈希值依次是 {hashes}。")
    }

    /// What the construction says as it writes the entry in `column` for the last time.
    fn entry_working(&self, voice: Voice, table: ShiftTable, column: usize) -> String {
        let pattern = self.search.input.pattern();
        let construction = Construction { pattern: pattern.clone(), method: Method::Shifts(table) };
        let writes = |event: BuildEvent| match event {
            BuildEvent::GoodSuffix(good_suffix::Event::Fill { j, .. }) => j == column,
            BuildEvent::BySymbol(_, symbol_table::Event::Write { j }) => {
                pattern.tables().dfa.row_of(j) == column
            }
            _ => false,
        };
        let moment =
            construction.moments().filter(|moment| moment.event.is_some_and(writes)).last();
        capitalized(
            &construction::narrate(voice, pattern, &moment.unwrap_or(construction.opening())).body,
        )
    }

    pub(in crate::practice) fn window_hint(&self, voice: Voice, ask: WindowAsk) -> String {
        let lang = voice.lang;
        let by_symbol = |table| {
            match table {
            SymbolTable::Last => lang.pick(
                "Find the pattern's last copy of the text symbol that failed.",
                "找到失配的主串字符在模式串中最后出现的位置。",
            ),
            SymbolTable::Horspool => lang.pick(
                "Take the text symbol over the pattern's end. How far from that end is its last copy before the end?",
                "看模式串末尾对着的主串字符：它在末尾之前最后一次出现，离末尾有多远？",
            ),
            SymbolTable::Sunday => lang.pick(
                "Take the text symbol just past the pattern. How far must the pattern's last copy of it go to get there?",
                "看紧跟在模式串后面的主串字符：模式串中最后一个相同的字符，要移几位才能对准它？",
            ),
        }
        };
        let by_suffix = lang.pick(
            "Slide a copy until it fits the matched end, with another symbol where the mismatch was.",
            "让副本右移，直到对得上已匹配的后缀，且失配处换成了别的字符。",
        );
        let for_table = |&table: &ShiftTable| match table {
            ShiftTable::BySymbol(table) => by_symbol(table),
            ShiftTable::GoodSuffix => by_suffix,
        };
        match ask {
            WindowAsk::Table(table) => for_table(&table).to_owned(),
            WindowAsk::Hash(step) if self.hashed(step).at.is_some_and(|at| at > 0) => tr!(
                lang,
                "Take off the old first symbol times its weight, multiply by the base, and add the new symbol.",
                "先减去旧的首字符乘以权重，再乘以基数，最后加上新字符。"
            ),
            WindowAsk::Hash(_) => tr!(
                lang,
                "From the left: multiply by the base, add the next value, and take the remainder.",
                "从左往右：乘以基数，加上下一个数值，再取余。"
            ),
            WindowAsk::Slide(..) | WindowAsk::Comparisons => {
                let tables = self.search.algorithm.window().map_or(&[][..], Window::tables);
                let mut rules: Vec<_> = tables.iter().map(for_table).collect();
                if rules.len() > 1 {
                    rules.push(lang.pick("Take the longer slide.", "取两种位移中的较大者。"));
                }
                lang.join(&rules)
            }
        }
    }
}

/// The body of a sentence, which follows its lead in small letters.
fn capitalized(body: &str) -> String {
    let mut characters = body.chars();
    characters
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(characters)
        .collect()
}
