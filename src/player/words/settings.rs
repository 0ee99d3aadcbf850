//! What the header says of the settings, and of what is going on.

use super::Phrase;
use crate::engine::{Case, Find, Method, Pattern, Stop};
use crate::explain::{Lang, Notation, Voice, labels, tr};
use crate::lesson::TableTopic;

/// One thing in two lengths.
#[derive(Clone)]
pub struct Wording {
    pub full: String,
    pub brief: String,
}

impl Wording {
    fn of(lang: Lang, full: Phrase, brief: Phrase) -> Self {
        Self { full: full.of(lang).to_owned(), brief: brief.of(lang).to_owned() }
    }
}

pub const ANY_CASE: Phrase = Phrase("any case", "忽略大小写");
pub const MORE_ALGORITHMS: Phrase = Phrase("more", "更多");

pub fn find(lang: Lang, find: Find) -> Wording {
    let (full, brief) = match find {
        Find::All => (Phrase("find every match", "找全部匹配"), Phrase("all matches", "全部匹配")),
        Find::First => {
            (Phrase("first match only", "只找首个匹配"), Phrase("first match", "首个匹配"))
        }
        Find::Disjoint => {
            (Phrase("matches may not overlap", "匹配不能重叠"), Phrase("no overlaps", "不重叠"))
        }
    };
    Wording::of(lang, full, brief)
}

pub fn stop(lang: Lang, stop: Stop) -> Wording {
    let (full, brief) = match stop {
        Stop::TextEnd => {
            (Phrase("search to the end", "查到主串末尾"), Phrase("to the end", "查到末尾"))
        }
        Stop::NoRoom => (
            Phrase("stop when P sticks out", "模式串放不下就停"),
            Phrase("while it fits", "放不下就停"),
        ),
    };
    Wording::of(lang, full, brief)
}

pub fn start(voice: Voice, from: usize) -> String {
    let from = voice.pos(from);
    tr!(voice.lang, "start at {from}", "从位置 {from} 找起")
}

pub fn notation(voice: Voice) -> Wording {
    let lang = voice.lang;
    let name = labels::table(voice.notation.table());
    let base = voice.notation.base();
    let brief = match voice.notation {
        Notation::Next | Notation::Next1 => tr!(lang, "count from {base}", "下标从 {base} 起"),
        Notation::Pi => tr!(lang, "{name} table", "{name} 表"),
        Notation::Pi1 => tr!(lang, "{name} from {base}", "{name}，从 {base} 起"),
    };
    let full = tr!(lang, "{name} table, counting from {base}", "{name} 表，下标从 {base} 起");
    Wording { full, brief }
}

// What is going on, where no frame has a title to say it.

pub fn goal(voice: Voice, pattern: &Pattern, find: Find) -> Wording {
    let lang = voice.lang;
    let pattern = voice.quote(pattern, 0..pattern.len());
    let brief = match find {
        Find::All => tr!(lang, "Find every {pattern}", "找出所有 {pattern}"),
        Find::First => tr!(lang, "Find the first {pattern}", "找出首个 {pattern}"),
        Find::Disjoint => tr!(lang, "Find disjoint {pattern}", "找出不重叠的 {pattern}"),
    };
    Wording { full: tr!(lang, "{brief} in the text", "在主串中{brief}"), brief }
}

pub fn topic(voice: Voice, topic: TableTopic) -> Wording {
    let lang = voice.lang;
    let table = match topic {
        TableTopic::Build(Method::SelfMatch) => voice.notation.table(),
        TableTopic::Build(Method::Optimized) => voice.notation.optimized_table(),
        TableTopic::Build(Method::Definition | Method::Dfa | Method::Z | Method::Shifts(_)) => {
            let full = Phrase("Building a table for the search", "为查找建表");
            return Wording::of(lang, full, Phrase("Building a table", "建表"));
        }
        TableTopic::Build(Method::Period) => {
            return Wording::of(
                lang,
                Phrase("Finding the period", "求最小周期"),
                Phrase("Its period", "求周期"),
            );
        }
        TableTopic::Conventions => {
            let full = Phrase("How books write the table", "同一张表在各教材中的写法");
            return Wording::of(lang, full, Phrase("How books differ", "教材对照"));
        }
    };
    let name = labels::table(table);
    Wording {
        full: tr!(lang, "Building the {name} table", "求模式串的 {name} 表"),
        brief: tr!(lang, "Building {name}", "求 {name} 表"),
    }
}

// What a key has just changed.

pub fn case_changed(lang: Lang, case: Case) -> String {
    match case {
        Case::Counts => tr!(lang, "Case counts: a and A differ.", "区分大小写：a 与 A 不相等。"),
        Case::Ignored => tr!(lang, "Case is ignored: a equals A.", "忽略大小写：a 与 A 相等。"),
    }
}

pub fn find_changed(find: Find) -> Phrase {
    match find {
        Find::All => Phrase("The search goes on after a match.", "找到一处匹配后继续查找。"),
        Find::First => Phrase("The search ends at the first match.", "找到首个匹配就结束查找。"),
        Find::Disjoint => Phrase(
            "The search goes on past the end of a match.",
            "找到一处匹配后，从它的后面继续查找。",
        ),
    }
}

pub fn stop_changed(stop: Stop) -> Phrase {
    match stop {
        Stop::TextEnd => {
            Phrase("The search may go on to the end of the text.", "查找可以一直进行到主串末尾。")
        }
        Stop::NoRoom => Phrase(
            "The search ends once the pattern sticks out.",
            "模式串一超出主串末尾就结束查找。",
        ),
    }
}
