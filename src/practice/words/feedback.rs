//! Hints, and what is said of an answer once it is marked.

use crate::engine::{Input, Jump};
use crate::explain::{Lang, Sentence, Tone, Voice, tr};

pub fn question(lang: Lang, prompt: String) -> Sentence {
    Sentence::new(lang, Tone::Jump, ["Question", "问题"], prompt)
}

pub fn counting_hint(lang: Lang) -> String {
    tr!(
        lang,
        "Make the table first. Then count pass by pass: a border that a jump keeps is not compared again.",
        "先求出表，再一趟一趟地数；跳转时保留的前后缀不用再比较。"
    )
}

pub fn first_entry_hint(lang: Lang) -> String {
    tr!(lang, "The first entry is fixed by the convention.", "首项的值是约定的。")
}

pub fn right(lang: Lang, answer: &str) -> Sentence {
    Sentence::new(lang, Tone::Good, ["Right", "答对了"], tr!(lang, "{answer}.", "{answer}。"))
}

pub fn not_right(lang: Lang, answer: &str) -> Sentence {
    let body = tr!(lang, "the answer is {answer}.", "答案是 {answer}。");
    Sentence::new(lang, Tone::Bad, ["Not right", "不对"], body)
}

/// It follows an objection.
pub fn answer_is(lang: Lang, answer: &str) -> String {
    tr!(lang, "The answer is {answer}.", "答案是 {answer}。")
}

pub fn why(lang: Lang, working: String) -> Sentence {
    Sentence::new(lang, Tone::Jump, ["Why", "解析"], working)
}

/// `given` is right where positions count from `other_base`.
pub fn other_numbering(voice: Voice, given: &str, other_base: usize) -> String {
    let base = voice.notation.base();
    tr!(
        voice.lang,
        "{given} would be right counting from {other_base}, but this question counts from {base}.",
        "若下标从 {other_base} 起，{given} 是对的，但本题下标从 {base} 起。"
    )
}

pub fn misnumbered(lang: Lang, remark: String) -> Sentence {
    Sentence::new(lang, Tone::Bad, ["Other numbering", "下标起点不对"], remark)
}

pub fn counting_from_one(lang: Lang) -> &'static str {
    lang.pick(
        "Counting from 1, j is the length that is kept plus 1.",
        "注意下标从 1 起，j 是保留的长度加 1。",
    )
}

/// After a slide of `shift` instead of `jump`, `P[fails_at]` is known to fail.
pub fn too_short(
    voice: Voice,
    input: &Input,
    jump: Jump,
    shift: usize,
    fails_at: usize,
) -> Sentence {
    let lang = voice.lang;
    let column = jump.old_offset() + shift + fails_at;
    let t = voice.t(column);
    let p = voice.p(fails_at);
    let symbol = voice.symbol(input.pattern(), fails_at);
    let body = if column == jump.from_i {
        tr!(
            lang,
            "a slide of {shift} puts {p}, another {symbol}, under {t}, which has just failed against {symbol}.",
            "右移 {shift} 位后，{t} 对着的 {p} 又是 {symbol}，而这里刚与 {symbol} 失配过。"
        )
    } else {
        let known = voice.symbol(input.text(), column);
        tr!(
            lang,
            "a slide of {shift} puts {p}, {symbol}, under {t}, which is already known to be {known}.",
            "右移 {shift} 位后，{p} 是 {symbol}，而与之对齐的 {t} 已知是 {known}。"
        )
    };
    Sentence::new(lang, Tone::Bad, ["Too short", "移得太少"], body)
}

/// A slide of `shift` goes further than `jump`.
pub fn too_far(lang: Lang, jump: Jump, shift: usize) -> Sentence {
    let right = jump.shift;
    let body = tr!(
        lang,
        "a slide of {shift} skips the alignment at +{right} unchecked, although this table does not rule it out.",
        "右移 {shift} 位，就漏查了右移 {right} 位处，而查表并不能排除那里的匹配。"
    );
    Sentence::new(lang, Tone::Bad, ["Too far", "移得太多"], body)
}
