//! What the page says around the player, and about links.

use super::messages::Labels;
use crate::engine::Named;
use crate::explain::{Lang, Problem, tr, visible};
use crate::render::Theme;

pub fn labels(lang: Lang, theme: Theme, has_lesson: bool) -> Labels {
    Labels {
        lang: lang.pick("en", "zh-Hans"),
        player: lang.pick("The KMP player. Press ? for its keys.", "KMP 演示。按 ? 查看按键。"),
        leave: lang.pick("Esc, then Tab leaves the player", "先按 Esc 再按 Tab 可移出焦点"),
        open: lang.pick("Open a text or a lesson", "打开文本或课程"),
        save: lang.pick("Link or save (S)", "链接、保存（S）"),
        theme: match theme {
            Theme::Default => lang.pick("Colours: usual", "配色：常规"),
            Theme::Contrast => lang.pick("Colours: contrast", "配色：高对比"),
            Theme::Mono => lang.pick("Colours: none", "配色：单色"),
        },
        full_screen: lang.pick("Full screen", "全屏"),
        hand_out: has_lesson
            .then(|| lang.pick("Download a page with this lesson", "下载含本课程的网页")),
    }
}

pub fn bad_link(lang: Lang, problem: &Problem) -> String {
    lang.join(&[
        lang.pick("This link cannot be opened.", "无法打开这个链接。"),
        &problem.text(lang),
    ])
}

pub fn unknown_name(lang: Lang, name: &str, known: &[&str]) -> Problem {
    let shown = visible::brief(name);
    Problem::new(
        tr!(lang, "It has \"{shown}\", which means nothing here.", "不认识其中的 \"{shown}\"。"),
        Problem::choose_from(lang, name, known),
    )
}

pub fn not_a_choice<T: Named>(lang: Lang, name: &str, value: &str) -> Problem {
    let shown = visible::brief(value);
    Problem::new(
        tr!(lang, "Its {name} cannot be \"{shown}\".", "其中的 {name} 不能是 \"{shown}\"。"),
        Problem::choose::<T>(lang, value),
    )
}

pub fn not_a_number(lang: Lang, name: &str, value: &str) -> Problem {
    let shown = visible::brief(value);
    Problem::new(
        tr!(lang, "Its {name} is \"{shown}\".", "其中的 {name} 是 \"{shown}\"。"),
        tr!(lang, "Give a whole number, as in {name}=1.", "请写一个整数，例如 {name}=1。"),
    )
}

pub fn no_such_cue(lang: Lang, cue: usize, count: usize) -> Problem {
    Problem::new(
        tr!(
            lang,
            "It names cue {cue}, and the example has {count}.",
            "它指向第 {cue} 个讲解点，而这个示例只有 {count} 个。"
        ),
        tr!(lang, "Leave out cue={cue}.", "请去掉 cue={cue}。"),
    )
}

pub fn no_lesson(lang: Lang) -> Problem {
    Problem::new(
        tr!(
            lang,
            "It leads into a lesson, and this page has none.",
            "它指向某个课程，而本页没有课程。"
        ),
        tr!(
            lang,
            "Open the lesson's file, or the copy of the page that has it inside.",
            "请打开该课程文件，或含有该课程的那份网页。"
        ),
    )
}

pub fn too_long_for_a_link(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "This text is too long for a link.", "这个主串太长，无法放进链接。"),
        tr!(lang, "Save it in a lesson instead.", "请把它存入课程。"),
    )
}

pub fn not_copied(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "The browser has not allowed copying.", "浏览器不允许自动复制。"),
        tr!(lang, "Copy the link from the address bar.", "请从地址栏复制链接。"),
    )
}

pub fn change_the_pattern(lang: Lang) -> String {
    tr!(lang, "For another pattern, press e and then Enter.", "要换模式串，请按 e，再按 Enter。")
}
