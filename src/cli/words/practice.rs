//! What `worksheet` says beside its sheet.

use crate::engine::{Named, Pattern};
use crate::explain::{Lang, Problem, Voice, tr};
use crate::export::shell::Shell;
use crate::practice::Kind;
use crate::practice::worksheet::{Choice, Worksheet};

/// The seed of a sheet that does not show it, and the command that prints its key.
pub fn how_to_get_the_key(voice: Voice, worksheet: &Worksheet) -> String {
    let seed = worksheet.seed;
    let count = worksheet.questions.len();
    let level = worksheet.level.name();
    let notation = voice.notation.name();
    let lang = voice.lang.name();
    let Choice { kinds, patterns } = &worksheet.choice;
    let mut chosen = String::new();
    if !kinds.is_empty() {
        chosen +=
            &format!(" --kinds {}", Vec::from_iter(kinds.iter().map(|it| it.name())).join(","));
    }
    for pattern in patterns {
        let quoted = Shell::NATIVE.quoted(pattern.source());
        chosen += &format!(" --pattern={}", quoted.as_deref().unwrap_or(voice.glyphs().ellipsis));
    }
    let command = format!(
        "kmpviz worksheet --seed {seed} --count {count} --level {level}{chosen} --notation {notation} --lang {lang} --key-only"
    );
    tr!(
        voice.lang,
        "This sheet has seed {seed}. To print its key:\n{command}",
        "这份练习的种子是 {seed}。要输出参考答案，请运行：\n{command}"
    )
}

pub fn pattern_too_long(lang: Lang, most: usize) -> Problem {
    Problem::new(
        tr!(
            lang,
            "A pattern on a worksheet has at most {most} symbols.",
            "练习中的模式串最多 {most} 个字符。"
        ),
        tr!(lang, "Give --pattern a shorter one.", "请给 --pattern 一个短一些的模式串。"),
    )
}

pub fn no_such_question(voice: Voice, kind: Kind, pattern: &Pattern) -> Problem {
    let lang = voice.lang;
    let kind = kind.name();
    let pattern = voice.quote(pattern, 0..pattern.len());
    Problem::new(
        tr!(
            lang,
            "No question of the kind {kind} can be made for {pattern}.",
            "对 {pattern} 出不了 {kind} 类的题。"
        ),
        tr!(
            lang,
            "Give a longer pattern, or other --kinds.",
            "请换一个长一些的模式串，或用 --kinds 选别的题型。"
        ),
    )
}
