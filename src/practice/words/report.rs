//! What is said of a table: whether it is right, where it is not, and what it would do.

use super::WITH_YOUR_TABLE;
use super::reason::reason;
use super::trial::outcome;
use crate::engine::{Named, TableName};
use crate::explain::{Lang, Sentence, Tone, Voice, labels, tr};
use crate::practice::mistake::Mistake;
use crate::practice::{Consequence, Diagnosis};

impl Diagnosis {
    pub fn verdict(&self, voice: Voice) -> Sentence {
        if self.is_correct() { correct(voice, self) } else { wrong(voice.lang, self) }
    }
}

fn correct(voice: Voice, diagnosis: &Diagnosis) -> Sentence {
    let lang = voice.lang;
    let name = described(lang, diagnosis.table);
    let pattern = voice.quote(&diagnosis.pattern, 0..diagnosis.pattern.len());
    let body = tr!(lang, "for {pattern}, this is {name}.", "这正是 {pattern} 的 {name}。");
    let sentence = Sentence::new(lang, Tone::Good, ["Correct", "正确"], body);
    if diagnosis.right_as.is_empty() || diagnosis.is_prescribed {
        return sentence;
    }
    let others = listed(lang, &diagnosis.right_as);
    let also =
        tr!(lang, "For this pattern it is also {others}.", "对这个模式串，它同时也是 {others}。");
    sentence.and(lang, &also)
}

fn wrong(lang: Lang, diagnosis: &Diagnosis) -> Sentence {
    let name = described(lang, diagnosis.table);
    let count = diagnosis.wrong.len();
    let total = diagnosis.values.len();
    let are = if count == 1 { "is" } else { "are" };
    let body = if diagnosis.is_prescribed {
        tr!(
            lang,
            "as {name}, {count} of the {total} entries {are} wrong.",
            "作为 {name}，{total} 项中有 {count} 项不对。"
        )
    } else {
        tr!(
            lang,
            "it is right in no convention. The nearest is {name}, where {count} of the {total} entries {are} wrong.",
            "按哪种写法都不对。最接近的是 {name}，{total} 项中有 {count} 项不对。"
        )
    };
    let sentence = Sentence::new(lang, Tone::Bad, ["Wrong", "有误"], body);
    if diagnosis.right_as.is_empty() {
        return sentence;
    }
    let others = listed(lang, &diagnosis.right_as);
    sentence.and(lang, &tr!(lang, "It would be right as {others}.", "不过它是正确的 {others}。"))
}

pub fn first_wrong(voice: Voice, diagnosis: &Diagnosis, j: usize) -> Sentence {
    let reason = reason(voice, &diagnosis.pattern, diagnosis.table, j);
    let body = tr!(voice.lang, "it should be {reason}", "应为 {reason}");
    Sentence::new(voice.lang, Tone::Jump, ["First wrong entry", "第一处错误"], body)
}

pub fn likely_mistake(lang: Lang, mistake: Mistake) -> Sentence {
    let body = mistake.describe(lang).to_owned();
    Sentence::new(lang, Tone::Found, ["Likely mistake", "可能的错因"], body)
}

pub fn consequence(voice: Voice, diagnosis: &Diagnosis) -> Sentence {
    let lang = voice.lang;
    let typed_entry = |j: usize| labels::entry(voice, diagnosis.table, j, diagnosis.values[j]);
    let body = match &diagnosis.consequence {
        Consequence::Fails(case) => {
            let shortest =
                lang.pick("No shorter text shows the fault.", "这是能暴露错误的最短主串。");
            lang.join(&[&outcome(voice, case), shortest])
        }
        Consequence::OutOfRange(j) => {
            let entry = typed_entry(*j);
            tr!(
                lang,
                "{entry} leads outside the pattern, so KMP would index out of range. It was not run.",
                "{entry} 指到了模式串之外，KMP 会下标越界，因此没有运行。"
            )
        }
        Consequence::Loops(j) => {
            let entry = typed_entry(*j);
            tr!(
                lang,
                "from {entry} the fallbacks come back to the same j, so KMP could loop for ever. It was not run.",
                "从 {entry} 出发，回退之后又回到同一个 j，KMP 可能陷入死循环，因此没有运行。"
            )
        }
        Consequence::FindsEveryMatch => tr!(
            lang,
            "it is not the table that was asked for, but KMP still finds every match with it, and no false one.",
            "它虽然不是所要求的表，但 KMP 用它仍能找到全部匹配，也不会误报。"
        ),
    };
    Sentence::new(lang, Tone::Bad, WITH_YOUR_TABLE, body)
}

fn listed(lang: Lang, tables: &[TableName]) -> String {
    let names: Vec<_> = tables.iter().map(|&table| described(lang, table).to_owned()).collect();
    lang.list(&names)
}

/// The name of a table, as a student would know it.
fn described(lang: Lang, table: TableName) -> &'static str {
    match table {
        TableName::Next1 => {
            lang.pick("next counted from 1 (next1)", "next 数组（下标从 1 起，next1）")
        }
        TableName::Nextval1 => {
            lang.pick("nextval counted from 1 (nextval1)", "nextval 数组（下标从 1 起，nextval1）")
        }
        TableName::Next => lang.pick("next", "next 数组（下标从 0 起）"),
        TableName::Nextval => lang.pick("nextval", "nextval 数组（下标从 0 起）"),
        TableName::Pi => lang.pick("pi", "部分匹配表（pi）"),
        other => other.name(),
    }
}
