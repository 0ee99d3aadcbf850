//! The sentence and the pseudocode for each step of a construction. Each method has a file.

mod automaton;
mod definition;
mod entry;
mod good_suffix;
mod optimized;
mod period;
mod self_match;
mod symbol_table;
mod z;

pub use automaton::Transition;
pub use entry::Use;
pub use good_suffix::example as suffix_example;
pub use optimized::telling_entry;
pub use period::summary as period_summary;
pub use symbol_table::example as symbol_example;
pub use z::{is_about_z, longest_repeat};

use super::code::Listing;
use super::{Lang, Sentence, Tone, Voice, labels};
use crate::engine::construction::definition::Event as Definition;
use crate::engine::construction::self_match::Event as SelfMatch;
use crate::engine::{BuildEvent, BuildMoment, Method, Pattern, ShiftTable, SymbolTable, TableName};

pub fn title(lang: Lang, method: Method) -> &'static str {
    match method {
        Method::SelfMatch => lang.pick("Self-matching", "自我匹配"),
        Method::Definition => lang.pick("By definition", "按定义求"),
        Method::Optimized => lang.pick("Optimized next", "求 nextval"),
        Method::Dfa => "DFA",
        Method::Z => lang.pick("Z", "Z 算法"),
        Method::Period => lang.pick("Period", "周期"),
        Method::Shifts(ShiftTable::BySymbol(SymbolTable::Last)) => {
            lang.pick("Bad character", "坏字符")
        }
        Method::Shifts(ShiftTable::BySymbol(SymbolTable::Horspool)) => "Horspool",
        Method::Shifts(ShiftTable::BySymbol(SymbolTable::Sunday)) => "Sunday",
        Method::Shifts(ShiftTable::GoodSuffix) => lang.pick("Good suffix", "好后缀"),
    }
}

/// What `method` builds and what for, in one line of the smallest screen.
pub fn goal(voice: Voice, pattern: &Pattern, method: Method) -> String {
    let lang = voice.lang;
    let fixed = match method {
        Method::SelfMatch if voice.notation.table().has_after_match() => lang.pick(
            "Table next: where a search goes on if P[j] fails",
            "next 表：查找时 P[j] 失配，从哪一位接着比",
        ),
        Method::SelfMatch | Method::Definition => lang.pick(
            "Table pi: how much a search keeps as P slides",
            "部分匹配表 pi：查找中右移后能保留几个字符",
        ),
        Method::Optimized => lang.pick(
            "Table nextval: skip the retries that must fail",
            "nextval 表：失配后跳过必然再失配的比较",
        ),
        Method::Dfa => {
            let pattern = voice.quote(pattern, 0..pattern.len());
            return tr!(
                lang,
                "State: how much of pattern P {pattern} matched",
                "状态：查找时匹配到了模式串 P {pattern} 的哪里"
            );
        }
        Method::Z => lang.pick(
            "Z: repeats of P's start, which a search can keep",
            "Z 算法：哪些段与开头相同，失配时可以保留",
        ),
        Method::Period => lang.pick(
            "Period: is the pattern one block, repeated?",
            "周期：模式串是不是由一段重复而成",
        ),
        Method::Shifts(ShiftTable::BySymbol(SymbolTable::Last)) => lang.pick(
            "Table last: where each symbol last occurs in P",
            "last 表：各字符在模式串 P 中最后出现的位置",
        ),
        Method::Shifts(ShiftTable::BySymbol(SymbolTable::Horspool | SymbolTable::Sunday)) => lang
            .pick(
                "Table shift: how far a text symbol slides P",
                "shift 表：看到某个主串字符，模式串右移几位",
            ),
        Method::Shifts(ShiftTable::GoodSuffix) => lang.pick(
            "Table good: how far P slides if P[j] fails",
            "good 表：P[j] 失配时，模式串可以右移几位",
        ),
    };
    fixed.to_owned()
}

/// The goal, or that of the second table of a method once it has come to that.
pub fn present_goal(
    voice: Voice,
    pattern: &Pattern,
    method: Method,
    moment: &BuildMoment,
) -> String {
    let table = voice.notation.table();
    let is_last_entry = |len| len == pattern.len() && table.has_after_match();
    let for_any_slide = || {
        tr!(
            voice.lang,
            "Table next: where a search goes on as P slides",
            "next 表：查找中模式串右移后，从哪一位接着比"
        )
    };
    match moment.state.last {
        BuildEvent::SelfMatch(SelfMatch::Fill { j, .. }) if is_last_entry(j) => for_any_slide(),
        BuildEvent::SelfMatch(
            SelfMatch::Match { j, .. }
            | SelfMatch::Mismatch { j, .. }
            | SelfMatch::FallBack { j, .. },
        ) if is_last_entry(j + 1) => for_any_slide(),
        BuildEvent::SelfMatch(SelfMatch::Done)
            if is_last_entry(Use::example(pattern, table).matched) =>
        {
            for_any_slide()
        }
        BuildEvent::Z(event) if !z::is_about_z(event) => tr!(
            voice.lang,
            "Table sp: how much a search keeps as P slides",
            "sp 表：查找中模式串 P 右移时，保留几个字符"
        ),
        BuildEvent::Definition(Definition::Shift | Definition::Done) => for_any_slide(),
        _ => goal(voice, pattern, method),
    }
}

pub fn narrate(voice: Voice, pattern: &Pattern, moment: &BuildMoment) -> Sentence {
    let narrator = Narrator { voice, pattern };
    match moment.state.last {
        BuildEvent::SelfMatch(event) => self_match::narrate(narrator, event),
        BuildEvent::Definition(event) => definition::narrate(narrator, event),
        BuildEvent::Optimized(event) => optimized::narrate(narrator, event),
        BuildEvent::Dfa(event) => automaton::narrate(narrator, event),
        BuildEvent::Z(event) => z::narrate(narrator, event),
        BuildEvent::Period(event) => period::narrate(narrator, event),
        BuildEvent::BySymbol(table, event) => symbol_table::narrate(narrator, table, event),
        BuildEvent::GoodSuffix(event) => good_suffix::narrate(narrator, event),
    }
}

pub fn code(voice: Voice, pattern: &Pattern, moment: &BuildMoment) -> Listing {
    let notation = voice.notation;
    let m = pattern.len();
    match moment.state.last {
        BuildEvent::SelfMatch(event) => self_match::code(voice, event),
        BuildEvent::Definition(event) => definition::code(voice, event),
        BuildEvent::Optimized(event) => optimized::code(notation, m, event),
        BuildEvent::Dfa(event) => automaton::code(notation, m, event),
        BuildEvent::Z(event) => z::code(notation, event),
        BuildEvent::Period(event) => period::code(notation, event),
        BuildEvent::BySymbol(table, event) => symbol_table::code(notation, table, event),
        BuildEvent::GoodSuffix(event) => good_suffix::code(voice.lang, event),
    }
}

/// Most important first.
pub fn counters(voice: Voice, pattern: &Pattern, moment: &BuildMoment) -> Vec<String> {
    let lang = voice.lang;
    let count = moment.state.comparisons;
    let bound = 2 * pattern.len();
    let made = tr!(lang, "table comparisons {count}", "建表比较 {count} 次");
    let apart = tr!(lang, "counted apart from the search", "不计入查找的比较次数");
    match moment.state.last {
        BuildEvent::SelfMatch(_) | BuildEvent::Z(_) => {
            let limit = tr!(
                lang,
                "at most {bound}, twice the length of P",
                "至多 {bound} 次，即 P 长的两倍"
            );
            vec![made, limit, apart]
        }
        BuildEvent::Optimized(_) => {
            vec![made, tr!(lang, "on top of those for next", "不含求 next 的比较")]
        }
        BuildEvent::Definition(_) | BuildEvent::Dfa(_) | BuildEvent::Period(_) => Vec::new(),
        BuildEvent::BySymbol(..) | BuildEvent::GoodSuffix(_) => Vec::new(),
    }
}

#[derive(Clone, Copy)]
struct Narrator<'a> {
    voice: Voice,
    pattern: &'a Pattern,
}

impl Narrator<'_> {
    fn say(self, tone: Tone, lead: [&str; 2], body: String) -> Sentence {
        Sentence::new(self.voice.lang, tone, lead, body)
    }

    /// The last step, which shows the table at work.
    fn finished(self, example: String) -> Sentence {
        let lang = self.voice.lang;
        let intro = lang.pick("for example,", "例如，");
        self.say(Tone::Neutral, DONE, lang.join(&[intro, &example]))
    }

    /// "next[6] = 2"
    fn entry(self, table: TableName, j: usize) -> String {
        labels::entry(self.voice, table, j, self.pattern.tables().value(table, j))
    }

    fn prefix(self, len: usize) -> String {
        self.voice.quote(self.pattern, 0..len)
    }

    /// "P[4] and P[2] are both "a"", or how they differ.
    fn comparison(self, first: usize, second: usize) -> String {
        let voice = self.voice;
        let lang = voice.lang;
        let x = voice.p(first);
        let y = voice.p(second);
        let a = voice.symbol(self.pattern, first);
        let b = voice.symbol(self.pattern, second);
        if self.pattern[first] == self.pattern[second] {
            tr!(lang, "{x} and {y} are both {a}", "{x} 和 {y} 都是 {a}")
        } else {
            tr!(lang, "{x} is {a} but {y} is {b}", "{x} 是 {a}，而 {y} 是 {b}")
        }
    }
}

const START: [&str; 2] = ["Start", "开始"];
const MATCH: [&str; 2] = ["Match", "相等"];
const MISMATCH: [&str; 2] = ["Mismatch", "失配"];
const FILL: [&str; 2] = ["Fill", "填表"];
const DONE: [&str; 2] = ["Table done", "建表完成"];
