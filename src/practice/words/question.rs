//! Questions as they are put, their answers, and the working.

use super::reason::reason;
use super::slide;
use crate::engine::{Algorithm, Jump};
use crate::explain::{Lang, Voice, jump, labels, tr};
use crate::practice::{Ask, Convention, Exercise, Question};

impl Exercise {
    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Predict => lang.pick("Predict", "预测跳转"),
            Self::Table => lang.pick("Fill the table", "填表"),
            Self::Exam => lang.pick("Exam questions", "考试题"),
            Self::Invent => lang.pick("Invent an input", "构造输入"),
        }
    }
}

impl Question {
    /// The question, with its convention and its rules.
    pub fn prompt(&self, voice: Voice) -> String {
        let lang = voice.lang;
        match self.ask {
            Ask::Table => self.table_prompt(voice),
            Ask::Window(ask) => self.window_prompt(voice, ask),
            Ask::Predict(_, jump) => slide::prompt(voice, &self.search, jump),
            Ask::Pointers(_, jump) => {
                let question = lang.pick(
                    "At the next comparison, what are the positions i in the text and j in the pattern?",
                    "下一次比较时，主串下标 i 和模式串下标 j 各是多少？",
                );
                self.jump_prompt(voice, jump, question)
            }
            Ask::Shift(_, jump) => {
                let question = lang.pick(
                    "How far does the pattern slide before the next comparison?",
                    "下一次比较之前，模式串右移几位？",
                );
                self.jump_prompt(voice, jump, question)
            }
            Ask::Comparisons => {
                let until = self.until(lang);
                let question = tr!(
                    lang,
                    "How many times does KMP compare a text symbol with a pattern symbol, {until}?",
                    "{until}，主串与模式串的字符共比较多少次？"
                );
                lang.join(&[&self.convention(voice), &question])
            }
            Ask::Saving => {
                let until = self.until(lang);
                let plain = labels::table(voice.notation.table());
                tr!(
                    lang,
                    "KMP searches {until}. How many fewer comparisons does it make with the table nextval than with {plain}?",
                    "用 KMP 查找，{until}，把 {plain} 换成 nextval，字符比较次数减少多少？"
                )
            }
        }
    }

    fn table_prompt(&self, voice: Voice) -> String {
        let table = self.table(voice.notation);
        let name = labels::table(table);
        let base = voice.notation.base();
        let first_value = self.search.input.pattern().tables().value(table, 0);
        let first = labels::entry(voice, table, 0, first_value);
        tr!(
            voice.lang,
            "Fill in {name}, counting from {base}, with {first}.",
            "求 {name} 数组。下标从 {base} 起，{first}。"
        )
    }

    fn jump_prompt(&self, voice: Voice, jump: Jump, question: &str) -> String {
        let t = voice.t(jump.from_i);
        let p = voice.p(jump.from_j);
        let mismatch = tr!(voice.lang, "{p} has just failed at {t}.", "{t} 与 {p} 失配。");
        voice.lang.join(&[&self.convention(voice), &mismatch, question])
    }

    fn convention(&self, voice: Voice) -> String {
        let name = labels::table(self.table(voice.notation));
        let base = voice.notation.base();
        tr!(
            voice.lang,
            "KMP uses the table {name}, and positions count from {base}.",
            "KMP 使用 {name} 数组，下标从 {base} 起。"
        )
    }

    /// How far comparisons are counted.
    pub(super) fn until(&self, lang: Lang) -> &'static str {
        if self.has_match() {
            lang.pick("up to the end of the first match", "到首次匹配成功为止")
        } else {
            lang.pick("up to the end of the text", "到主串末尾为止")
        }
    }

    pub fn written_answer(&self, voice: Voice) -> String {
        self.written(&self.answer(voice.notation))
    }

    /// `values`, as an answer to this question is written.
    pub fn written(&self, values: &[i64]) -> String {
        match (self.ask, values) {
            (Ask::Predict(..), [j]) => format!("j = {j}"),
            (Ask::Pointers(..), [i, j]) => format!("i = {i}, j = {j}"),
            (_, values) => values.iter().map(i64::to_string).collect::<Vec<_>>().join(" "),
        }
    }

    /// For a table: why the entry that makes the best example has its value.
    pub(in crate::practice) fn telling_reason(&self, voice: Voice) -> String {
        let table = self.table(voice.notation);
        let j = jump::consulted(table, self.telling_prefix(voice.notation)).unwrap_or(0);
        reason(voice, self.search.input.pattern(), Convention::Plain(table), j)
    }

    /// What the question is about, in a few words.
    pub fn subject(&self, voice: Voice) -> String {
        let lang = voice.lang;
        let name = labels::table(self.table(voice.notation));
        match self.ask {
            Ask::Table => name.to_owned(),
            Ask::Window(ask) => self.window_subject(voice, ask),
            Ask::Predict(_, jump) | Ask::Pointers(_, jump) => {
                let p = voice.p(jump.from_j);
                let t = voice.t(jump.from_i);
                tr!(lang, "{p} fails at {t}", "{t} 与 {p} 失配")
            }
            Ask::Shift(..) => tr!(lang, "slide with {name}", "按 {name} 右移的位数"),
            Ask::Comparisons => tr!(lang, "comparisons", "比较次数"),
            Ask::Saving => tr!(lang, "saved by nextval", "nextval 省去的次数"),
        }
    }

    /// How to get the answer, in short.
    pub fn working(&self, voice: Voice) -> String {
        let lang = voice.lang;
        match self.ask {
            Ask::Window(ask) => self.window_working(voice, ask, &[]),
            Ask::Predict(_, jump) => slide::reason(voice, &self.search.input, jump),
            Ask::Pointers(_, jump) | Ask::Shift(_, jump) => {
                let table = self.table(voice.notation);
                let j = jump::consulted(table, jump.from_j).unwrap_or(0);
                let value = self.search.input.pattern().tables().value(table, j);
                let entry = labels::entry(voice, table, j, value);
                let lookup = tr!(lang, "The table notes this as {entry}.", "查表即 {entry}。");
                lang.join(&[&slide::reason(voice, &self.search.input, jump), &lookup])
            }
            Ask::Table => {
                let reason = self.telling_reason(voice);
                tr!(lang, "For example, {reason}", "例如 {reason}")
            }
            Ask::Comparisons => {
                let passes = sum(&self.passes(self.search.algorithm));
                tr!(lang, "Pass by pass: {passes}.", "各趟的比较次数：{passes}。")
            }
            Ask::Saving => {
                let name = labels::table(voice.notation.table());
                let plain = sum(&self.passes(Algorithm::Kmp));
                let optimized = sum(&self.passes(Algorithm::Optimized));
                tr!(
                    lang,
                    "Pass by pass, with {name}: {plain}. With nextval: {optimized}.",
                    "各趟的比较次数，用 {name}：{plain}；用 nextval：{optimized}。"
                )
            }
        }
    }
}

/// "6 + 4 = 10"
pub(super) fn sum(terms: &[u64]) -> String {
    let total: u64 = terms.iter().sum();
    if terms.len() < 2 {
        return total.to_string();
    }
    let terms: Vec<_> = terms.iter().map(u64::to_string).collect();
    format!("{} = {total}", terms.join(" + "))
}
