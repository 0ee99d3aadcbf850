//! What the Practice view says around its questions.

use super::{RoundSource, Score};
use crate::explain::{Lang, Sentence, Tone, Voice, tr};
use crate::player::action::Task;
use crate::player::words::Phrase;
use crate::practice::{Ask, Outcome, WindowAsk};

pub const NUMBER_FIRST: Phrase = Phrase("Type a number here first.", "请先在这里填一个数。");
pub const ANSWER: Phrase = Phrase("Answer: ", "答案：");
pub const QUESTION: Phrase = Phrase("question", "题目");
pub const YOUR_ANSWER: Phrase = Phrase("your answer", "你的答案");
pub const RIGHT_ANSWER: Phrase = Phrase("right answer", "正确答案");
pub const THIS_ROUND: Phrase = Phrase("this round", "本轮");

pub const FIRST_COUNTS: Phrase = Phrase("Only a first try is scored.", "只有第一次作答计分。");
pub const ENTER_TO_TYPE: Phrase =
    Phrase("Press Enter to type your answer.", "按 Enter 开始输入答案。");

pub fn invitation(lang: Lang) -> Sentence {
    let body = lang.pick(
        "press Enter, and type. The picture follows each key.",
        "按 Enter 后开始输入，上图会随之变化。",
    );
    Sentence::new(lang, Tone::Jump, ["Your turn", "试一试"], body.to_owned())
}

pub fn task_title(lang: Lang, number: usize, count: usize) -> String {
    tr!(lang, "Task {number} of {count}", "第 {number}/{count} 题")
}

pub fn out_of_bounds(lang: Lang, least: i64, most: i64) -> String {
    tr!(
        lang,
        "j must go back: to one of {least} to {most}.",
        "j 只能回退，取值范围是 {least} 到 {most}。"
    )
}

/// For a j that is out of bounds only because it was counted from the other start.
pub fn misnumbered(voice: Voice, least: i64, most: i64) -> String {
    let base = voice.notation.base();
    tr!(
        voice.lang,
        "Here j counts from {base}: give one of {least} to {most}.",
        "本题下标从 {base} 起，j 的取值范围是 {least} 到 {most}。"
    )
}

/// Why `task` has nothing to do.
pub fn refusal(task: Task, is_answering: bool) -> Phrase {
    match task {
        Task::Retry => Phrase("No question has been missed.", "目前没有错题。"),
        Task::Hint => Phrase("A hint is for an open question.", "作答时才有提示。"),
        _ if is_answering => Phrase("Answer first.", "请先作答。"),
        _ => Phrase("There is nothing to replay.", "没有可回放的内容。"),
    }
}

pub(super) fn score(lang: Lang, Score { right, asked }: Score) -> String {
    tr!(lang, "score {right}/{asked}", "得分 {right}/{asked}")
}

pub(super) fn title(lang: Lang, source: RoundSource, number: usize, count: usize) -> String {
    match source {
        RoundSource::Input => tr!(lang, "Question {number} of {count}", "第 {number}/{count} 题"),
        RoundSource::Missed => {
            tr!(lang, "Missed question {number} of {count}", "错题 {number}/{count}")
        }
        RoundSource::Cue => tr!(lang, "Your turn", "试一试"),
    }
}

pub fn instructions(ask: Ask) -> Phrase {
    match ask {
        Ask::Predict(..) => Phrase(
            "Type j or use the arrow keys, then Enter.",
            "输入 j 或用方向键滑动，然后按 Enter。",
        ),
        Ask::Table => Phrase(
            "Type the entries in order, then Enter. The arrow keys change cell.",
            "依次输入各项，填完按 Enter；左右方向键可换格。",
        ),
        Ask::Pointers(..) => Phrase("Type i, Space, j.", "输入 i、空格、j"),
        Ask::Window(WindowAsk::Table(_)) => Phrase(
            "Type the entries with Space between them, then Enter.",
            "依次输入各项，用空格隔开，填完按 Enter。",
        ),
        Ask::Shift(..) | Ask::Comparisons | Ask::Saving | Ask::Window(_) => {
            Phrase("Type a number, then Enter.", "输入一个数，然后按 Enter。")
        }
    }
}

/// `results` are those of the round, and `missed` counts the questions that can be retried.
pub(super) fn round_end(lang: Lang, results: &[Outcome], missed: usize) -> Sentence {
    let with = |outcome| results.iter().filter(|&&result| result == outcome).count();
    let right = with(Outcome::Right);
    let count = right + with(Outcome::Wrong);
    let mut sentence = if results.is_empty() {
        let reason = tr!(
            lang,
            "near its start, this search never goes on after a partial match has failed.",
            "这组输入的开头部分没有“部分匹配后失配、再继续比较”的情况。"
        );
        Sentence::new(lang, Tone::Found, ["Nothing to ask", "无题可出"], reason)
    } else {
        let result = match count {
            0 => tr!(lang, "all its answers have been shown.", "各题的答案都已公布。"),
            _ => tr!(lang, "{right} of {count} right.", "{count} 题答对 {right} 题。"),
        };
        Sentence::new(lang, Tone::Found, ["Round over", "本轮结束"], result)
    };
    if missed > 0 {
        sentence = sentence.and(lang, lang.pick("r retries what you missed.", "按 r 重做错题。"));
    }
    let next = lang.pick(
        "Enter makes a fresh input, and m changes the exercise.",
        "按 Enter 换一组新的输入，按 m 换一种练习。",
    );
    sentence.and(lang, next)
}
