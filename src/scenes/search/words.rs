//! The labels, titles and captions of the scene of a search.

use std::ops::Range;

use crate::engine::{Algorithm, Hasher, Pattern, ShiftTable, SymbolTable, TableName};
use crate::explain::{Lang, Notation, Voice, grouped, labels, tr};
use crate::figure::Role;

const LISTED_MATCHES: usize = 4;
const LONG_TITLE_WIDTH: usize = 48;

pub fn goal(voice: Voice, pattern: &Pattern) -> String {
    let pattern = voice.quote(pattern, 0..pattern.len());
    tr!(voice.lang, "Find pattern P, {pattern}, in text T", "在主串 T 中找模式串 P：{pattern}")
}

// What a look means, beside the picture.

pub fn reread_next(lang: Lang) -> &'static str {
    lang.pick(", to be reread", "，即将重读")
}

pub fn known(lang: Lang) -> [&'static str; 3] {
    lang.pick(
        ["known to match, not compared again", "known to match", "known"],
        ["已知相等，不必再比", "已知相等", "已知"],
    )
}

/// For the text symbols at `places`. It is written in the look that it names.
pub fn forgotten(voice: Voice, places: Range<usize>) -> [String; 2] {
    let lang = voice.lang;
    let at = voice.stretch(places);
    [
        tr!(lang, "({at}: read before, to be read again)", "（{at} 读过，之后还要重读）"),
        tr!(lang, "({at}: read before)", "（{at} 已读过）"),
    ]
}

/// For earlier matches of length `m`. One alone is given with its end, which may be hidden.
pub fn found(voice: Voice, starts: &[usize], m: usize) -> String {
    let lang = voice.lang;
    let positions = |starts: &[usize]| {
        let numbers: Vec<_> = starts.iter().map(|&at| voice.pos(at).to_string()).collect();
        numbers.join(lang.pick(", ", "、"))
    };
    let at = match *starts {
        [at] if m > 1 => format!("{}-{}", voice.pos(at), voice.pos(at + m - 1)),
        _ if starts.len() <= LISTED_MATCHES => positions(starts),
        _ => positions(&starts[..LISTED_MATCHES]) + voice.glyphs().ellipsis,
    };
    tr!(lang, "found before: {at}", "此前找到：{at}")
}

/// The row with the state of the DFA after each text symbol.
pub fn states(lang: Lang) -> &'static str {
    lang.pick("j after", "读后的 j")
}

// The aids.

/// It explains the entry that is no position, if `width` allows.
pub fn table_title(voice: Voice, algorithm: Algorithm, table: TableName, width: usize) -> String {
    let lang = voice.lang;
    let name = labels::table(table);
    if algorithm == Algorithm::Slide {
        let index = if table.has_after_match() { "j" } else { "j-1" };
        let j = if voice.notation == Notation::Pi1 { "j-1" } else { "j" };
        return tr!(
            lang,
            "A slide is {j} - {name}[{index}] long",
            "右移位数是 {j} - {name}[{index}]"
        );
    }
    if !table.has_after_match() {
        return tr!(lang, "If P[j] fails, keep {name}[j-1]", "P[j] 失配时，保留 {name}[j-1] 个");
    }
    if width < LONG_TITLE_WIDTH {
        return tr!(lang, "{name}: new j after a mismatch", "{name}：失配后 j 取多少");
    }
    let none = voice.notation.sentinel();
    tr!(
        lang,
        "{name}: new j at a mismatch ({none}: move i on)",
        "{name}：失配后 j 取多少（{none}：i 前进）"
    )
}

/// In place of the title, while the entry for after a match is in use.
pub fn after_match_title(lang: Lang, table: TableName) -> String {
    let name = labels::table(table);
    match table.has_after_match() {
        true => tr!(lang, "{name}: new j, here after a match", "{name}：匹配成功后 j 取末项"),
        false => tr!(lang, "{name}: symbols kept after a match", "{name}：匹配成功后按末项保留"),
    }
}

/// What the search does with an entry.
pub fn table_use(voice: Voice, algorithm: Algorithm, table: TableName) -> String {
    let lang = voice.lang;
    let name = labels::table(table);
    let none = voice.notation.sentinel();
    if algorithm == Algorithm::Slide {
        tr!(
            lang,
            "When P[j] fails, the formula above gives the least slide that fits what has matched. P is then compared from its start.",
            "P[j] 失配时，按上面的公式算出与已匹配部分不矛盾的最小位移；之后要从头再比。"
        )
    } else if table.has_after_match() {
        tr!(
            lang,
            "When P[j] fails, P[{name}[j]] is tried on the same text symbol. {none} means: none is left, move i on.",
            "P[j] 失配时，改用 P[{name}[j]] 与同一个主串字符比较。{none} 表示无字符可试，i 前进。"
        )
    } else {
        tr!(
            lang,
            "If P[j] fails after others have matched, {name}[j-1] of those still match once P has slid.",
            "若前面已有字符匹配而 P[j] 失配，右移后其中仍有 {name}[j-1] 个对得上。"
        )
    }
}

pub fn transitions_title(lang: Lang) -> String {
    tr!(lang, "dfa: new j for each text symbol", "dfa：读入各字符后 j 取多少")
}

pub fn readings_title(lang: Lang) -> String {
    tr!(lang, "How often each symbol was read", "主串各字符读了几次")
}

pub fn naive_rereads(lang: Lang, rereads: u64, comparisons: u64) -> String {
    let again = grouped(rereads);
    let all = grouped(comparisons);
    tr!(
        lang,
        "So far {again} of naive's {all} comparisons have read a symbol that it had read before.",
        "朴素算法到目前为止的 {all} 次比较中，有 {again} 次是在重读读过的字符。"
    )
}

// The window searches.

/// Boyer-Moore's two, and both at once.
pub fn rules(lang: Lang) -> [&'static str; 3] {
    lang.pick(["bad char", "good suffix", "rules agree"], ["坏字符", "好后缀", "两规则一致"])
}

/// Over the text symbol that Boyer-Moore looks up.
pub fn bad_character(lang: Lang) -> &'static str {
    lang.pick("bad character", "坏字符")
}

/// After the pattern that `rule` has moved.
pub fn wins(lang: Lang, rule: &str) -> String {
    tr!(lang, "by {rule}", "按{rule}规则")
}

/// After the pattern where the other rule would put it.
pub fn loses(lang: Lang) -> &'static str {
    lang.pick("(not taken)", "（未采用）")
}

pub fn would_slide_back(lang: Lang) -> &'static str {
    lang.pick("(would slide back)", "（要后退，不可用）")
}

/// The longest version first.
pub fn never_read(lang: Lang) -> [&'static str; 2] {
    lang.pick(["skipped unread", "unread"], ["没读就跳过", "未读"])
}

/// What is said over the window and under the pattern, and its look.
pub fn hashes(voice: Voice, hash: u64, wanted: u64, is_equal: bool) -> (Role, [String; 2]) {
    let lang = voice.lang;
    let glyphs = voice.glyphs();
    let (role, mark, verdict) = match is_equal {
        true => (Role::MatchedInk, glyphs.matched, lang.pick("the same", "相同")),
        false => (Role::MismatchedInk, glyphs.mismatched, lang.pick("different", "不同")),
    };
    let below = tr!(lang, "hash {wanted} {mark} {verdict}", "哈希值 {wanted} {mark} {verdict}");
    (role, [tr!(lang, "hash {hash}", "哈希值 {hash}"), below])
}

pub fn shifts_title(lang: Lang, tables: &[ShiftTable]) -> String {
    match tables {
        [ShiftTable::BySymbol(SymbolTable::Last)] => {
            tr!(lang, "last: each symbol's last place in P", "last：各字符在 P 中最后的位置")
        }
        [ShiftTable::BySymbol(_)] => {
            tr!(lang, "shift: the slide for each symbol", "shift：各字符对应的位移")
        }
        [ShiftTable::GoodSuffix] => {
            tr!(lang, "good: the slide if P[j] fails", "good：P[j] 失配时的位移")
        }
        _ => tr!(lang, "Tables of the two rules", "两条规则所用的表"),
    }
}

/// What a table says, in one short line.
pub fn shifts_key(voice: Voice, table: ShiftTable) -> String {
    let lang = voice.lang;
    let none = voice.notation.sentinel();
    match table {
        ShiftTable::BySymbol(SymbolTable::Last) => {
            tr!(lang, "its last index in P; {none}: none", "在 P 中最后的下标；{none}：没有")
        }
        ShiftTable::BySymbol(SymbolTable::Horspool) => {
            tr!(
                lang,
                "look up the text symbol above P's end",
                "按 P 的末尾对着的主串字符，查右移几位"
            )
        }
        ShiftTable::BySymbol(SymbolTable::Sunday) => {
            tr!(
                lang,
                "look up the text symbol after P's end",
                "按紧跟在 P 后面的主串字符，查右移几位"
            )
        }
        ShiftTable::GoodSuffix => {
            tr!(lang, "a safe slide if P[j] fails", "P[j] 失配时可以右移几位")
        }
    }
}

/// For a `window` of the text, or else for the pattern.
pub fn hash_title(voice: Voice, window: Option<Range<usize>>) -> String {
    match window.map(|window| [window.start, window.end - 1].map(|i| voice.pos(i))) {
        Some([first, last]) => {
            tr!(voice.lang, "Hash of T[{first}..{last}]", "T[{first}..{last}] 的哈希")
        }
        None => tr!(voice.lang, "Hash of P", "P 的哈希"),
    }
}

pub fn hash_rows(lang: Lang) -> [&'static str; 3] {
    lang.pick(["symbol", "value", "hash"], ["字符", "数值", "哈希值"])
}

/// Under the symbol that leaves the window, and under the one that enters.
pub fn out_and_in(lang: Lang) -> [&'static str; 2] {
    lang.pick(["out", "in"], ["出", "入"])
}

pub fn running_key(voice: Voice, Hasher { base, modulus, .. }: Hasher, is_decimal: bool) -> String {
    let lang = voice.lang;
    let x = voice.glyphs().times;
    let value = match is_decimal {
        true => lang.pick("digit", "数字"),
        false => lang.pick("symbol's Unicode number", "字符的 Unicode 编码"),
    };
    tr!(
        lang,
        "At each symbol: the hash so far {x} {base}, plus the {value}, mod {modulus}.",
        "每读一个字符：原哈希值 {x} {base}，加上{value}，再模 {modulus}。"
    )
}

/// The same in one short line.
pub fn running_rule(
    voice: Voice,
    Hasher { base, modulus, .. }: Hasher,
    is_decimal: bool,
) -> String {
    let lang = voice.lang;
    let x = voice.glyphs().times;
    let value = if is_decimal {
        lang.pick("digit", "数字")
    } else {
        lang.pick("Unicode", "字符编码")
    };
    tr!(
        lang,
        "each: (last hash {x} {base} + {value}) mod {modulus}",
        "每项：(前一项 {x} {base} + {value}) mod {modulus}"
    )
}

pub fn rolling_key(voice: Voice, Hasher { base, modulus, top, .. }: Hasher, m: usize) -> String {
    let power = m - 1;
    let x = voice.glyphs().times;
    tr!(
        voice.lang,
        "(last hash - out{x}weight){x}base + in. Weight: {base}^{power} mod {modulus} = {top}.",
        "(上个哈希值 - 出{x}权重){x}基数 + 入。权重：{base}^{power} mod {modulus} = {top}。"
    )
}
