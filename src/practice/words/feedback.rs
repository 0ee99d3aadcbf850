//! Hints, and what is said of an answer once it is marked.

use crate::engine::TableName;
use crate::explain::{Lang, Sentence, Tone, Voice, jump, labels, tr};

pub fn question(lang: Lang, prompt: String) -> Sentence {
    Sentence::new(lang, Tone::Jump, ["Question", "问题"], prompt)
}

/// What goes into a table that is asked for.
pub fn entries(lang: Lang, table: TableName) -> &'static str {
    match table {
        TableName::Next => lang.pick(
            "Take the symbols before P[j]. How many of them at most, but not all, are both their start and their end? That goes under P[j].",
            "看 P[j] 之前的一段，首尾相同的部分（不含整段）最长有几个字符，就在 P[j] 下面填几。",
        ),
        TableName::Next1 => lang.pick(
            "Take the symbols before P[j]. How many of them at most, but not all, are both their start and their end? That plus 1 goes under P[j].",
            "看 P[j] 之前的一段，求首尾相同的部分（不含整段）最长有几个字符，加 1 后填在 P[j] 下面。",
        ),
        TableName::Pi => lang.pick(
            "Take the symbols up to and with P[j]. How many of them at most, but not all, are both their start and their end? That goes under P[j].",
            "看从开头到 P[j] 的一段，首尾相同的部分（不含整段）最长有几个字符，就在 P[j] 下面填几。",
        ),
        TableName::Nextval | TableName::Nextval1 => lang.pick(
            "Under P[j] goes the position to try after P[j] has failed, passing over those that hold the same symbol as P[j].",
            "在 P[j] 下面填失配后接着比较的下标；与 P[j] 相同的字符必然再次失配，应当跳过。",
        ),
        TableName::PiMinus1 | TableName::Z | TableName::Sp => "",
    }
}

pub fn counting_hint(lang: Lang) -> String {
    tr!(
        lang,
        "Count at each position of the pattern in turn. What a slide keeps as matched is not compared again.",
        "一趟一趟地数；右移时保留下来的已匹配部分不必再比较。"
    )
}

pub fn first_entry_hint(lang: Lang, first: i64) -> String {
    tr!(lang, "The first entry is always {first}.", "第一项规定为 {first}。")
}

/// After `P[j]` has failed, plain KMP tries `P[k]`.
pub fn retry_hint(voice: Voice, j: usize, k: usize) -> String {
    let failed = voice.p(j);
    let tried = voice.p(k);
    tr!(
        voice.lang,
        "After {failed}, plain KMP tries {tried}. Is that the same symbol?",
        "{failed} 失配后，普通 KMP 改比 {tried}。两者是同一个字符吗？"
    )
}

pub fn lookup_hint(voice: Voice, table: TableName, j: usize) -> String {
    let name = labels::table(table);
    let index = voice.pos(jump::consulted(table, j).unwrap_or(0));
    tr!(
        voice.lang,
        "j goes to {name}[{index}], and the pattern slides as far as j goes back.",
        "j 改为 {name}[{index}]；j 减小多少，模式串就右移多少。"
    )
}

pub fn i_stays(lang: Lang) -> &'static str {
    lang.pick(
        "i stays where it is: the same text symbol is compared again.",
        "i 不动：接着比的还是同一个主串字符。",
    )
}

pub fn count_for_saving(lang: Lang) -> &'static str {
    lang.pick(
        "Yours is the right count with nextval, but the difference was asked for.",
        "你答的是用 nextval 时的比较次数，而题目问的是少了几次。",
    )
}

pub fn right(lang: Lang, answer: &str) -> Sentence {
    Sentence::new(lang, Tone::Good, ["Right", "答对了"], tr!(lang, "{answer}.", "{answer}。"))
}

pub fn revealed(lang: Lang, answer: &str) -> Sentence {
    Sentence::new(lang, Tone::Found, ["Answer", "答案"], tr!(lang, "{answer}.", "{answer}。"))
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

/// It stands where the pattern will be drawn, once the student slides it.
pub fn slide_it(lang: Lang) -> &'static str {
    lang.pick("(the arrow keys slide the pattern)", "（按左右方向键滑动模式串）")
}

/// The same where the answer must come first.
pub fn answer_first(lang: Lang) -> &'static str {
    lang.pick("(drawn once you have answered)", "（作答后画出）")
}
