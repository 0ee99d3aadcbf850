//! The headings of a worksheet, and the lines of its key.

use crate::engine::Named;
use crate::explain::{Lang, Sentence, Tone, Voice, labels, tr};
use crate::practice::Question;
use crate::practice::worksheet::{Part, Worksheet};

pub fn title(lang: Lang, part: Part) -> &'static str {
    match part {
        Part::Questions => lang.pick("KMP worksheet", "KMP 练习"),
        Part::Key => lang.pick("Answer key", "参考答案"),
    }
}

/// What it takes to make the same worksheet again. Only the key has the seed, since whoever knows
/// that can print the key.
pub fn facts(voice: Voice, worksheet: &Worksheet, part: Part) -> String {
    let seed = worksheet.seed;
    let level = worksheet.level.name();
    let mut facts = vec![tr!(voice.lang, "level {level}", "难度 {level}"), labels::notation(voice)];
    if part == Part::Key {
        facts.insert(0, tr!(voice.lang, "seed {seed}", "种子 {seed}"));
    }
    voice.dotted(&facts)
}

pub fn name_label(lang: Lang) -> String {
    tr!(lang, "Name:", "姓名：")
}

pub fn heading(lang: Lang, number: usize) -> String {
    tr!(lang, "Question {number}", "第 {number} 题")
}

pub fn answer_label(lang: Lang) -> String {
    tr!(lang, "Answer:", "答：")
}

pub fn solution(voice: Voice, question: &Question) -> Sentence {
    let lang = voice.lang;
    let answer = question.written_answer(voice);
    let body = tr!(lang, "{answer}.", "{answer}。");
    Sentence::new(lang, Tone::Good, ["Answer", "答案"], body).and(lang, &question.working(voice))
}
