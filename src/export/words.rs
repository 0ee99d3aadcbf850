//! The few sentences and labels that the formats add to their pages, in English and Chinese.

use crate::engine::Pattern;
use crate::explain::{Lang, Sentence, Tone, Voice, tr};

pub fn dfa_caption(voice: Voice, pattern: &Pattern) -> String {
    let name = voice.quote(pattern, 0..pattern.len());
    let first = voice.pos(0);
    tr!(
        voice.lang,
        "The DFA of {name}. Every edge that is not drawn leads to state {first}.",
        "{name} 的 DFA。未画出的边都指向状态 {first}。"
    )
}

pub fn failure_links_caption(voice: Voice, pattern: &Pattern, table: &str) -> String {
    let name = voice.quote(pattern, 0..pattern.len());
    tr!(
        voice.lang,
        "The failure links of {name}, by {table}. Where there is none, i moves on.",
        "{name} 的失配指针（按 {table}）。没有失配指针的状态，失配时 i 前进一位。"
    )
}

pub fn how_to_compile(lang: Lang) -> &'static str {
    lang.pick("Compile with XeLaTeX: xelatex FILE.tex", "请用 XeLaTeX 编译：xelatex 文件名.tex")
}

/// It goes before the list of stand-ins.
pub fn stand_ins(lang: Lang) -> &'static str {
    lang.pick("Stand-ins for symbols that these fonts lack:", "字体中缺少的字符以编号代替：")
}

/// For the `lang` attribute of a web page.
pub fn language_tag(lang: Lang) -> &'static str {
    lang.pick("en", "zh-Hans")
}

pub fn needs_javascript(lang: Lang) -> &'static str {
    lang.pick("Turn on JavaScript to step through this page.", "启用 JavaScript 后才能逐步查看。")
}

/// The names of the controls of a web page.
pub struct ControlNames {
    pub first: &'static str,
    pub previous: &'static str,
    pub play: &'static str,
    pub pause: &'static str,
    pub next: &'static str,
    pub last: &'static str,
    pub slider: &'static str,
}

pub fn control_names(lang: Lang) -> ControlNames {
    ControlNames {
        first: lang.pick("First step", "第一步"),
        previous: lang.pick("One step back", "后退一步"),
        play: lang.pick("Play", "播放"),
        pause: lang.pick("Pause", "暂停"),
        next: lang.pick("One step on", "前进一步"),
        last: lang.pick("Last step", "最后一步"),
        slider: lang.pick("Step", "步数"),
    }
}

/// One of the answers that a question offers. `number` counts from 1.
pub fn choice(lang: Lang, number: usize, answer: &str) -> String {
    tr!(lang, "({number}) {answer}", "（{number}）{answer}")
}

/// The same with its reply.
pub fn judged(lang: Lang, choice: &str, is_right: bool, reply: &str) -> Sentence {
    let body = lang.join(&[&tr!(lang, "{choice}.", "{choice}。"), reply]);
    if is_right {
        Sentence::new(lang, Tone::Good, ["Answer", "答案"], body)
    } else {
        Sentence::new(lang, Tone::Bad, ["Not", "不选"], body)
    }
}

pub fn untitled_lesson(lang: Lang) -> &'static str {
    lang.pick("A lesson on KMP", "KMP 课程")
}
