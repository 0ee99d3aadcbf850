//! The titles and texts of worked examples, and of the working that is drawn.

use crate::engine::{Jump, Search};
use crate::explain::{self, Lang, Voice, tr};
use crate::practice::{Ask, Question, WindowAsk};
use crate::scenes::passes;

pub fn example(lang: Lang) -> &'static str {
    lang.pick("Worked example, on another input", "例题（另一组输入）")
}

pub fn each_slide(lang: Lang) -> &'static str {
    lang.pick("Each slide in turn", "逐位右移")
}

pub fn one_entry(lang: Lang) -> &'static str {
    lang.pick("One entry, worked out", "以其中一项为例")
}

pub fn each_pass(lang: Lang, ask: Ask) -> &'static str {
    if matches!(ask, Ask::Window(_)) {
        return lang.pick("Each pass", "各趟");
    }
    lang.pick("Each pass of plain KMP", "普通 KMP 的各趟")
}

pub fn safety(voice: Voice, search: &Search, jump: Jump) -> String {
    let [claim, conclusion] = explain::safety::reasons(voice, search, jump);
    voice.lang.join(&[&claim, &conclusion])
}

/// How to read the passes of plain KMP, and which of them nextval saves if that was asked.
pub fn passes(voice: Voice, ask: Ask) -> String {
    let lang = voice.lang;
    let saved = lang.pick(
        "nextval leaves out each pass that only retries the symbol that has just failed.",
        "若某一趟只是再用刚失配的字符比较一次，nextval 就省去这一趟。",
    );
    lang.join(&[&passes::key_to_marks(voice), if ask == Ask::Saving { saved } else { "" }])
}

/// The text of a worked `example`.
pub fn solution(voice: Voice, example: &Question, working: &str) -> String {
    let lang = voice.lang;
    let answer = example.written_answer(voice);
    let answer = tr!(lang, "Here the answer is {answer}.", "本例的答案是 {answer}。");
    match example.ask {
        Ask::Table | Ask::Window(WindowAsk::Table(_)) => working.to_owned(),
        Ask::Comparisons | Ask::Saving | Ask::Window(WindowAsk::Comparisons) => {
            lang.join(&[&passes(voice, example.ask), working, &answer])
        }
        Ask::Predict(..) | Ask::Pointers(..) | Ask::Shift(..) | Ask::Window(_) => {
            lang.join(&[working, &answer])
        }
    }
}
