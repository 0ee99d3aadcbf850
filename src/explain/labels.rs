//! Names for algorithms, rules and tables, and the counters of a search.

use super::jump::JumpRule;
use super::{Lang, Notation, Voice, grouped, visible, window};
use crate::engine::{
    Algorithm, Case, Event, Find, Hasher, Machine, Named, Pattern, Rules, Run, SearchMoment,
    ShiftTable, Stop, SymbolTable, TableName,
};

pub fn algorithm(lang: Lang, algorithm: Algorithm) -> &'static str {
    match algorithm {
        Algorithm::Naive => lang.pick("Naive", "朴素"),
        Algorithm::Kmp => "KMP",
        Algorithm::Optimized => lang.pick("Optimized", "优化 KMP"),
        Algorithm::Dfa => "DFA",
        Algorithm::Z => "Z",
        Algorithm::Slide => lang.pick("Slide", "只滑动"),
        Algorithm::BoyerMoore => "Boyer-Moore",
        Algorithm::BadCharacter => lang.pick("Bad char", "坏字符"),
        Algorithm::Horspool => "Horspool",
        Algorithm::Sunday => "Sunday",
        Algorithm::RabinKarp => "Rabin-Karp",
    }
}

/// An algorithm as a sentence names it.
pub fn subject(lang: Lang, named: Algorithm) -> &'static str {
    let label = algorithm(lang, named);
    match named {
        Algorithm::Naive => lang.pick(label, "朴素算法"),
        Algorithm::Z => lang.pick(label, "Z 算法"),
        Algorithm::Slide => lang.pick(label, "只滑动算法"),
        Algorithm::BadCharacter => lang.pick(label, "坏字符算法"),
        _ => label,
    }
}

/// The rules of a search, each as a short phrase. A window search has no choice of when to stop.
pub fn rules(voice: Voice, rules: Rules, algorithm: Option<Algorithm>) -> Vec<String> {
    let lang = voice.lang;
    let from = voice.pos(rules.from);
    let find = match rules.find {
        Find::All => lang.pick("all matches", "全部匹配"),
        Find::First => lang.pick("first match", "首个匹配"),
        Find::Disjoint => lang.pick("no overlaps", "匹配不重叠"),
    };
    let stop = match rules.stop {
        Stop::TextEnd => lang.pick("to text end", "到主串末尾"),
        Stop::NoRoom => lang.pick("until no room", "放不下即停"),
    };
    let mut phrases = vec![find.to_owned()];
    if algorithm.and_then(Algorithm::window).is_none() {
        phrases.push(stop.to_owned());
    }
    if rules.from > 0 {
        phrases.push(tr!(lang, "from {from}", "从 {from} 起"));
    }
    phrases
}

/// Nothing is said while case counts.
pub fn case(lang: Lang, case: Case) -> Option<String> {
    (case == Case::Ignored).then(|| tr!(lang, "case ignored", "忽略大小写"))
}

pub fn notation(voice: Voice) -> String {
    let name = table(voice.notation.table());
    let base = voice.notation.base();
    tr!(voice.lang, "{name}, from {base}", "{name}，下标从 {base} 起")
}

/// The notation, and the books that use it.
pub fn notation_users(voice: Voice) -> String {
    let users = match voice.notation {
        Notation::Next => voice.lang.pick("as in most tutorials", "多数教程的写法"),
        Notation::Next1 => voice.lang.pick("as in Yan Weimin and Wangdao", "严蔚敏、王道的写法"),
        Notation::Pi => voice.lang.pick("the LPS or failure function", "即部分匹配表、失效函数"),
        Notation::Pi1 => voice.lang.pick("as in CLRS", "《算法导论》的前缀函数"),
    };
    let notation = notation(voice);
    tr!(voice.lang, "{notation}: {users}", "{notation}：{users}")
}

/// What a table is called in a book that uses it. Books that count from 1 just say "next".
pub fn table(table: TableName) -> &'static str {
    match table {
        TableName::Next1 => "next",
        TableName::Nextval1 => "nextval",
        other => other.name(),
    }
}

/// "next[5] = 3", for `value` as entry `j`.
pub fn entry(voice: Voice, of: TableName, j: usize, value: i64) -> String {
    format!("{}[{}] = {value}", table(of), voice.pos(j))
}

/// What the code calls a table of a window search.
pub fn shift_table(table: ShiftTable) -> &'static str {
    match table {
        ShiftTable::BySymbol(SymbolTable::Last) => "last",
        ShiftTable::BySymbol(SymbolTable::Horspool | SymbolTable::Sunday) => "shift",
        ShiftTable::GoodSuffix => "good",
    }
}

/// The entry of a symbol whose last place is `index`. A position follows the notation.
pub fn symbol_value(notation: Notation, of: SymbolTable, m: usize, index: Option<usize>) -> i64 {
    let base = if of == SymbolTable::Last { notation.base() } else { 0 };
    of.entry(m, index) + base as i64
}

/// `shift["a"] = 3`, for a `symbol` that is already in quotation marks.
pub fn symbol_entry(
    voice: Voice,
    of: SymbolTable,
    m: usize,
    symbol: &str,
    index: Option<usize>,
) -> String {
    let value = symbol_value(voice.notation, of, m, index);
    format!("{}[{symbol}] = {value}", shift_table(ShiftTable::BySymbol(of)))
}

/// What the entries of a table of a window search mean.
pub fn shift_meaning(voice: Voice, table: ShiftTable) -> String {
    let lang = voice.lang;
    let none = voice.notation.sentinel();
    match table {
        ShiftTable::BySymbol(SymbolTable::Last) => tr!(
            lang,
            "last: where each symbol last occurs in P; {none} if it is not in P.",
            "last：各字符在 P 中最后出现的位置；P 中没有的记作 {none}。"
        ),
        ShiftTable::BySymbol(SymbolTable::Horspool) => tr!(
            lang,
            "shift: how far back from P's end the nearest earlier copy of the symbol is; P's length if there is none.",
            "shift：从 P 的末尾往前数几位才遇到这个字符（末位本身不算）；遇不到就取 P 的长度。"
        ),
        ShiftTable::BySymbol(SymbolTable::Sunday) => tr!(
            lang,
            "shift: the slide that puts P's last copy of the symbol under the text just past P; length + 1 if P has none.",
            "shift：看紧跟在 P 后面的主串字符，至少右移几位才能让 P 中的相同字符对准它，或越过它。"
        ),
        ShiftTable::GoodSuffix => tr!(
            lang,
            "good[j]: if P[j] fails, the least slide that fits the matched end of P and does not retry the symbol that failed.",
            "good[j]：P[j] 失配时，至少右移几位才能对上已匹配的后缀，且来到失配处的字符与 P[j] 不同。"
        ),
    }
}

/// The base and the modulus of the hash.
pub fn hashing(lang: Lang, Hasher { base, modulus, .. }: Hasher) -> String {
    tr!(lang, "base {base}, mod {modulus}", "基数 {base}，模 {modulus}")
}

/// The new j from entry `j`: "next[6] = 2". A length is one less than a position from 1.
pub fn new_j(voice: Voice, pattern: &Pattern, of: TableName, j: usize) -> String {
    let value = pattern.tables().value(of, j);
    if of.has_after_match() || voice.notation.base() == 0 {
        return entry(voice, of, j, value);
    }
    format!("{}[{}] + 1 = {}", table(of), voice.pos(j), value + 1)
}

/// The one-row table that an algorithm consults, if it has one.
pub fn table_of(algorithm: Algorithm, notation: Notation) -> Option<TableName> {
    match JumpRule::of(algorithm, notation) {
        JumpRule::StartOver | JumpRule::Automaton | JumpRule::Window(_) => None,
        JumpRule::FallBack(table) | JumpRule::Slide(table) => Some(table),
    }
}

/// What the entries of a table mean.
pub fn meaning(lang: Lang, table: TableName) -> &'static str {
    match table {
        TableName::Next => lang.pick(
            "next[j]: length of the longest later copy of P's start that ends just before P[j]. next[0] is -1.",
            "next[j]：P[j] 之前那一段中，首尾相同的部分最长有多长（整段不算）；规定 next[0] = -1。",
        ),
        TableName::Next1 => lang.pick(
            "next[j]: 1 + length of the longest later copy of P's start that ends just before P[j]. next[1] is 0.",
            "next[j]：P[j] 之前那一段中，首尾相同的部分的最大长度（整段不算）加 1；规定 next[1] = 0。",
        ),
        TableName::Nextval | TableName::Nextval1 => lang.pick(
            "nextval[j]: the index in P to retry if P[j] fails. It skips every symbol equal to P[j], which must fail too.",
            "nextval[j]：P[j] 失配后改比 P 的哪一位；与 P[j] 相同的字符必然再次失配，一律跳过。",
        ),
        TableName::Pi => lang.pick(
            "pi[j]: length of the longest later copy of P's start that ends at P[j].",
            "pi[j]：从开头到 P[j] 这一段中，首尾相同的部分最长有多长（整段不算）。",
        ),
        TableName::PiMinus1 => lang.pick(
            "pi[j] - 1: the index at which the longest border of P up to and including P[j] ends, as a prefix.",
            "pi[j] - 1：到 P[j]（含）为止的最长相等前后缀中，前缀最后一个字符的下标。",
        ),
        TableName::Z => lang.pick(
            "z[j]: how many symbols from P[j] on repeat the start of P. The first entry is 0 by convention.",
            "z[j]：从 P[j] 起有多少个字符与 P 的开头相同；约定首项为 0。",
        ),
        TableName::Sp => lang.pick(
            "sp[j]: length of the longest repeat of P's start that stops at P[j].",
            "sp[j]：与 P 的开头相同、且恰在 P[j] 处结束的一段最长有多长。",
        ),
    }
}

/// The counters at a step, most important first. `naive` is naive's count at the same comparison,
/// once that is known.
pub fn counters(voice: Voice, run: &Run, moment: &SearchMoment, naive: Option<u64>) -> Vec<String> {
    let lang = voice.lang;
    let state = moment.state;
    let count = grouped(state.comparisons);
    // Hashes are compared too, and counted apart.
    let mut counters = vec![match run.machine().algorithm {
        Algorithm::RabinKarp => tr!(lang, "symbol comparisons {count}", "字符比较 {count} 次"),
        _ => tr!(lang, "comparisons {count}", "比较 {count} 次"),
    }];
    if moment.step == 0 {
        return counters;
    }
    let algorithm = run.machine().algorithm;
    if algorithm.window().is_some() {
        counters.extend(window::counters(voice, run, moment));
    }
    // In the middle of a pass, naive's count of the whole pass would flatter a window search.
    let is_mid_pass =
        matches!(moment.event, Some(Event::Match { .. } | Event::Hash { equal: true, .. }));
    if algorithm != Algorithm::Naive && !(is_mid_pass && algorithm.window().is_some()) {
        let naive = naive.map_or(voice.glyphs().ellipsis.to_owned(), grouped);
        counters.push(if algorithm.window().is_some() {
            tr!(lang, "naive would have compared {naive}", "朴素算法到这里要比 {naive} 次")
        } else if moment.event == Some(Event::Done) {
            tr!(lang, "naive search in all {naive}", "朴素算法共 {naive} 次")
        } else {
            tr!(lang, "naive search so far {naive}", "朴素算法到此已比 {naive} 次")
        });
    }
    if state.retreats > 0 && algorithm.window().is_none() {
        let times = voice.counted(state.retreats, ["time", "times"], "次");
        counters.push(tr!(lang, "i moved back {times}", "i 回溯 {times}"));
    }
    let coming = || run.machine().replay(*moment).next().and_then(|next| next.event);
    let total = grouped(state.matches as u64);
    if state.matches > 0 && matches!(coming(), Some(Event::Found { .. })) {
        // The sentence speaks of a match that is counted only in the next step.
        counters.push(tr!(lang, "earlier matches {total}", "此前找到 {total} 处"));
    } else if state.matches > MOST_NAMED {
        counters.push(tr!(lang, "{total} matches", "找到 {total} 处"));
    } else if state.matches > 0 {
        let places = positions(voice, run, moment);
        counters.push(tr!(lang, "found at {places}", "匹配在位置 {places}"));
    }
    counters
}

/// A counter names this many match positions, and counts them if there are more.
const MOST_NAMED: usize = 4;
/// The columns that a sentence spends on match positions.
const POSITIONS_WIDTH: usize = 44;

/// The positions of the matches found by `moment`, as many as fit a sentence.
pub fn positions(voice: Voice, run: &Run, moment: &SearchMoment) -> String {
    positions_within(voice, run, moment, POSITIONS_WIDTH)
}

/// The same in about `width` columns. A list that is cut ends in an ellipsis.
pub fn positions_within(voice: Voice, run: &Run, moment: &SearchMoment, width: usize) -> String {
    let separator = voice.lang.pick(", ", "、");
    let mut places = Vec::new();
    let mut used = 0;
    for at in run.matches_in(moment, 0..run.machine().input.n()) {
        let place = voice.pos(at).to_string();
        if used + place.len() > width {
            places.push(voice.glyphs().ellipsis.to_owned());
            break;
        }
        used += place.len() + visible::width(separator);
        places.push(place);
    }
    places.join(separator)
}
