//! What is said of a table: whether it is right, where it is not, and what it would do.

use super::WITH_YOUR_TABLE;
use super::reason::reason;
use super::trial::outcome;
use crate::engine::{Named, TableName};
use crate::explain::{Lang, Sentence, Tone, Voice, labels, tr};
use crate::practice::convention::offset;
use crate::practice::diagnosis::Basis;
use crate::practice::mistake::Mistake;
use crate::practice::values::Unused;
use crate::practice::{Consequence, Convention, Diagnosis};

impl Diagnosis {
    pub fn verdict(&self, voice: Voice) -> Sentence {
        let lang = voice.lang;
        let verdict = if self.is_correct() { correct(voice, self) } else { wrong(lang, self) };
        verdict.and(lang, &left_out(lang, self.unused))
    }
}

fn correct(voice: Voice, diagnosis: &Diagnosis) -> Sentence {
    let lang = voice.lang;
    let name = lang.after_word(described(lang, diagnosis.convention));
    let pattern = voice.quote(&diagnosis.pattern, 0..diagnosis.pattern.len());
    let body = tr!(lang, "for {pattern}, this is{name}.", "这正是 {pattern} 的{name}。");
    let sentence = Sentence::new(lang, Tone::Good, ["Correct", "正确"], body);
    if diagnosis.basis == Basis::DespiteLabel {
        let doubt = lang.pick(
            "Its label suggests another table, though. If that was meant, name it with --as.",
            "不过，所写的名称通常指另一种表；若要按那种表判定，请用 --as 指明。",
        );
        return sentence.and(lang, doubt);
    }
    if diagnosis.right_as.is_empty() || diagnosis.basis == Basis::Prescribed {
        return sentence;
    }
    let others = listed(lang, &diagnosis.right_as);
    let also =
        tr!(lang, "For this pattern it is also{others}.", "对这个模式串，这张表同时也是{others}。");
    sentence.and(lang, &also)
}

fn wrong(lang: Lang, diagnosis: &Diagnosis) -> Sentence {
    let name = lang.after_word(described(lang, diagnosis.convention));
    let count = diagnosis.wrong.len();
    let total = diagnosis.values.len();
    let are = if count == 1 { "is" } else { "are" };
    let count =
        tr!(lang, "{count} of the {total} entries {are} wrong", "{total} 项中有 {count} 项不对");
    let body = match diagnosis.basis {
        Basis::Prescribed => tr!(lang, "{count}.", "{count}。"),
        Basis::Label => tr!(
            lang,
            "of the tables that its label can mean, it fits{name} best, where {count}.",
            "与所写名称相符的几种表中，最接近的是{name}，{count}。"
        ),
        Basis::Values | Basis::DespiteLabel => tr!(
            lang,
            "it is right in no convention. The nearest is{name}, where {count}.",
            "按哪种写法都不对。最接近的是{name}，{count}。"
        ),
    };
    Sentence::new(lang, Tone::Bad, ["Wrong", "有误"], body)
        .and(lang, &alternatives(lang, diagnosis))
}

/// What else a wrong table may be meant as.
fn alternatives(lang: Lang, diagnosis: &Diagnosis) -> String {
    let Diagnosis { convention, right_as, as_near, .. } = diagnosis;
    if let Some(other) = convention.renumbered().filter(|other| right_as.contains(other)) {
        let base = offset(other.table());
        tr!(
            lang,
            "It would be right in the other numbering, counting from {base}.",
            "不过，若下标从 {base} 起，这张表就是对的。"
        )
    } else if diagnosis.basis == Basis::Prescribed && right_as[..] == [Convention::Next0] {
        // Its name is too near to that of the table that was asked for.
        String::new()
    } else if !right_as.is_empty() {
        let others = listed(lang, right_as);
        tr!(lang, "It would be right as{others}.", "不过，若看作{others}，这张表是对的。")
    } else if !as_near.is_empty() {
        let others = listed(lang, as_near);
        tr!(
            lang,
            "It is just as near to{others}; --as says which is meant.",
            "同样接近的还有{others}，可用 --as 指明是哪一种。"
        )
    } else {
        String::new()
    }
}

/// The cells that were not judged.
fn left_out(lang: Lang, Unused { first, padding }: Unused) -> String {
    let front = lang
        .pick("The first value was taken as the unused cell 0.", "第一个值视为不用的 0 号单元。");
    let back = match padding {
        0 => String::new(),
        1 => tr!(lang, "The last 0 was taken as padding.", "末尾的一个 0 视为数组的空位。"),
        _ => tr!(
            lang,
            "The last {padding} zeros were taken as padding.",
            "末尾的 {padding} 个 0 视为数组的空位。"
        ),
    };
    lang.join(&[if first { front } else { "" }, &back])
}

pub fn first_wrong(voice: Voice, diagnosis: &Diagnosis, j: usize) -> Sentence {
    let reason = reason(voice, &diagnosis.pattern, diagnosis.convention, j);
    let body = tr!(voice.lang, "it should be {reason}", "应为 {reason}");
    Sentence::new(voice.lang, Tone::Jump, ["First wrong entry", "第一处错误"], body)
}

pub fn likely_mistake(lang: Lang, mistake: Mistake) -> Sentence {
    let body = mistake.describe(lang).to_owned();
    Sentence::new(lang, Tone::Found, ["Likely mistake", "可能的错因"], body)
}

pub fn consequence(voice: Voice, diagnosis: &Diagnosis) -> Sentence {
    let lang = voice.lang;
    let typed_entry = |j: usize| labels::entry(voice, diagnosis.table(), j, diagnosis.values[j]);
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
                "{entry} 超出了模式串的范围，KMP 会下标越界，因此没有运行。"
            )
        }
        Consequence::Loops(j) => {
            let entry = typed_entry(*j);
            tr!(
                lang,
                "from {entry} the jumps come back to the same j, so KMP could loop for ever. It was not run.",
                "从 {entry} 出发，跳转之后又回到同一个 j，KMP 可能陷入死循环，因此没有运行。"
            )
        }
        Consequence::FindsEveryMatch => tr!(
            lang,
            "it is not the table that was asked for, but KMP still finds every match with it, and no false one.",
            "这张表虽然不合题意，但 KMP 仍能找到全部匹配，也不会误报。"
        ),
    };
    Sentence::new(lang, Tone::Bad, WITH_YOUR_TABLE, body)
}

/// With the space that parts it from the word before.
fn listed(lang: Lang, conventions: &[Convention]) -> String {
    let names: Vec<_> = conventions.iter().map(|&one| described(lang, one).to_owned()).collect();
    lang.after_word(&lang.list(&names))
}

/// The name of a table, as a student would know it.
fn described(lang: Lang, convention: Convention) -> &'static str {
    let table = match convention {
        Convention::Plain(table) => table,
        Convention::Next0 => {
            return lang
                .pick("next with 0 as its first entry (next0)", "next 数组（首项为 0，next0）");
        }
        Convention::ZWithLength => {
            return lang.pick("z with the pattern's length first", "z 数组（首项为模式串长度）");
        }
    };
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
