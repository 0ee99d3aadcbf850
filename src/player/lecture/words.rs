//! What the player says around the cues of a lesson.

use crate::engine::Input;
use crate::explain::{Glyphs, Voice, tr, visible};
use crate::figure::Role;
use crate::player::widgets::Look;
use crate::player::words::Phrase;
use crate::practice::Outcome;

/// A wider answer is named by its number.
const REPEATED_ANSWER: usize = 12;

pub const MOTTO: Phrase = Phrase("string search with KMP", "KMP 字符串匹配");
pub const LEARN: Phrase =
    Phrase("learn KMP from nothing, in 15 minutes", "用 15 分钟，从零学会 KMP");
pub const WATCH: Phrase = Phrase("watch KMP find it, step by step", "看 KMP 怎样一步一步找到它");
pub const OWN_INPUT: Phrase = Phrase("type a text and a pattern", "输入自己的主串和模式串");
pub const CHOOSE_FIRST: Phrase = Phrase(
    "Answer with a digit. Enter again reveals it.",
    "请按数字键作答；再按 Enter 则显示答案。",
);
pub const TYPE_FIRST: Phrase =
    Phrase("Type your answer. Enter again reveals it.", "请输入答案；再按 Enter 则显示答案。");
pub const THE_END: Phrase =
    Phrase("The lesson ends here. x lists its parts.", "课程到此结束。按 x 查看目录。");
pub const THE_START: Phrase = Phrase("The lesson starts here.", "这里就是课程的开头。");

pub fn goal(voice: Voice, input: &Input) -> String {
    let pattern = voice.quote(input.pattern(), 0..input.m());
    let text = voice.quote(input.text(), 0..input.n());
    tr!(voice.lang, "Where does {pattern} occur in {text}?", "{pattern} 出现在 {text} 的什么位置？")
}

/// The key of a choice. It stands in brackets where no colour can fill it.
pub fn choice_key(look: Look, index: usize) -> String {
    let digit = index + 1;
    if look.theme.fills(Role::Selected) { format!(" {digit} ") } else { format!("[{digit}]") }
}

/// What goes before the reply to the choice with `index`.
pub fn verdict(look: Look, outcome: Outcome, answer: &str, index: usize) -> String {
    let Glyphs { matched, mismatched, .. } = look.glyphs();
    let digit = index + 1;
    match outcome {
        Outcome::Right => tr!(look.lang(), "{matched} Right.", "{matched} 答对了。"),
        Outcome::Wrong => tr!(look.lang(), "{mismatched} Not so.", "{mismatched} 不对。"),
        Outcome::Revealed if visible::width(answer) <= REPEATED_ANSWER => {
            tr!(look.lang(), "{matched} Answer: {answer}.", "{matched} 答案：{answer}。")
        }
        Outcome::Revealed => {
            tr!(look.lang(), "{matched} Choice {digit}.", "{matched} 选 {digit}。")
        }
    }
}
