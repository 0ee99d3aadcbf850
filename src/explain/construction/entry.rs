//! What an entry of a table means to a search: said as it is written, and by example at the end.

use super::{DONE, FILL, Narrator};
use crate::engine::{Pattern, TableName};
use crate::explain::jump::consulted;
use crate::explain::{Sentence, Tone, labels};

/// A search has matched `matched` symbols, and keeps `kept` of them as it slides.
#[derive(Clone, Copy)]
pub struct Use {
    pub matched: usize,
    pub kept: usize,
}

impl Use {
    /// What shows `table` best: of the mismatches whose retry may succeed, the one that keeps most,
    /// or else a whole match that keeps anything. If nothing is ever kept, the last mismatch. For sp,
    /// a mismatch that keeps less than the longest border comes before all these.
    pub fn example(pattern: &Pattern, table: TableName) -> Self {
        let m = pattern.len();
        let tables = pattern.tables();
        let after = |matched: usize| {
            let is_sp = table == TableName::Sp;
            let kept = if is_sp { tables.sp[matched - 1] } else { tables.border(matched) };
            Self { matched, kept }
        };
        let may_succeed = |example: &Self| pattern[example.kept] != pattern[example.matched];
        let mismatches = (1..m).map(after).filter(may_succeed);
        if let Some(example) = mismatches.clone().rfind(|it| it.kept < tables.border(it.matched)) {
            return example;
        }
        match mismatches.max_by_key(|example| example.kept) {
            Some(example) if example.kept > 0 || tables.after_match() == 0 => example,
            _ => after(m),
        }
    }
}

/// The entry of `table` for `len` matched symbols, at least one, has been written.
pub(super) fn fill(narrator: Narrator, table: TableName, len: usize) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let kept = pattern.tables().border(len);
    let whole = narrator.prefix(len);
    let border = narrator.prefix(kept);
    let reason = match (len, kept) {
        (1, _) => tr!(
            lang,
            "if only the first symbol, {whole}, has matched, any slide leaves it behind.",
            "若只匹配了首字符 {whole}，一右移就越过了它。"
        ),
        (_, 0) => tr!(
            lang,
            "no end of {whole} repeats its start.",
            "{whole} 的开头与结尾没有相同的一段。"
        ),
        _ => tr!(
            lang,
            "the longest end of {whole} that repeats its start is {border}.",
            "{whole} 首尾相同的最长一段是 {border}。"
        ),
    };
    let effect = effect(narrator, table, Use { matched: len, kept });
    let mut sentence = narrator.say(Tone::Found, FILL, lang.join(&[&reason, &effect]));
    if table == TableName::Next1 {
        let plus_one =
            lang.pick("From 1, the entry is the length plus 1.", "下标从 1 起，表项是长度加 1。");
        sentence = sentence.remarking(lang, plus_one);
    }
    if table.has_after_match() && len < pattern.len() && pattern[kept] == pattern[len] {
        let symbol = voice.symbol(pattern, kept);
        let futile = tr!(
            lang,
            "That is another {symbol}, so it will fail too; next goes only by what matched.",
            "那还是 {symbol}，必然又失配；next 只看已匹配的部分，不管这一点。"
        );
        sentence = sentence.remarking(lang, &futile);
    }
    if kept > 0 {
        let term =
            tr!(lang, "{border} is called its longest border.", "{border} 叫作最长相等前后缀。");
        sentence = sentence.remarking(lang, &term);
    }
    if len == pattern.len() && table.has_after_match() {
        let optional = lang.pick("Many books leave this entry out.", "很多教材不写最后这一项。");
        sentence = sentence.remarking(lang, optional);
    }
    sentence
}

/// What a search does, and the entry that says so.
fn effect(narrator: Narrator, table: TableName, Use { matched, kept }: Use) -> String {
    let voice = narrator.voice;
    let lang = voice.lang;
    let failed = voice.p(matched);
    let when = if matched == narrator.pattern.len() {
        tr!(lang, "After a whole match of it", "它完整匹配之后")
    } else if !table.has_after_match() {
        let last = voice.p(matched - 1);
        tr!(lang, "If the symbol after {last} fails", "若匹配到 {last} 之后失配")
    } else {
        tr!(lang, "If {failed} fails after it", "若它已匹配而 {failed} 失配")
    };
    let symbols = voice.symbols(kept);
    let keeps = match kept {
        0 => tr!(lang, "a search keeps nothing", "查找时不保留字符"),
        _ => tr!(lang, "a search keeps {symbols} matched", "查找时保留 {symbols}"),
    };
    let entry = match table {
        TableName::Next1 => {
            format!("{}[{}] = {kept} + 1 = {}", labels::table(table), matched + 1, kept + 1)
        }
        _ => narrator.entry_after(table, matched),
    };
    if !table.has_after_match() {
        return tr!(lang, "{when}, {keeps}: {entry}.", "{when}，{keeps}：{entry}。");
    }
    let resumed = voice.p(kept);
    tr!(
        lang,
        "{when}, {keeps} and goes on at {resumed}: {entry}.",
        "{when}，{keeps}，从 {resumed} 接着比：{entry}。"
    )
}

/// The finished `table` at work, on [`Use::example`].
pub(super) fn done(narrator: Narrator, table: TableName) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let Use { matched, kept } = Use::example(pattern, table);
    let whole = narrator.prefix(matched);
    let failed = voice.p(matched);
    let supposed = if matched == pattern.len() {
        tr!(lang, "a search finds all of {whole}.", "查找时 {whole} 已完整匹配。")
    } else if !table.has_after_match() {
        // The entry to use is that of the last symbol that has matched.
        let last = voice.p(matched - 1);
        tr!(
            lang,
            "{whole} matches up to {last}; {failed} fails.",
            "查找时 {whole} 匹配到 {last}，随后 {failed} 失配。"
        )
    } else {
        tr!(
            lang,
            "a search matches {whole}, then {failed} fails.",
            "查找时 {whole} 已匹配，接着 {failed} 失配。"
        )
    };
    let entry = narrator.entry_after(table, matched);
    let shift = matched - kept;
    let border = narrator.prefix(kept);
    let resumed = voice.p(kept);
    let first = voice.symbol(pattern, 0);
    let reason = match (matched, kept) {
        (1, _) => tr!(
            lang,
            "Any slide leaves the one matched symbol behind.",
            "只匹配了一个字符，右移后就留不下了。"
        ),
        _ if kept < pattern.tables().border(matched) => passed_over(narrator, matched),
        (_, 0) => tr!(
            lang,
            "With no second {first}, P cannot start inside that.",
            "其中没有第二个 {first}，P 不可能从中间开始。"
        ),
        _ if table == TableName::Sp && matched < pattern.len() => {
            let [follows, wrong] = [kept, matched].map(|j| voice.symbol(pattern, j));
            tr!(
                lang,
                "The end {border} also starts P, where {follows} follows, not {wrong}.",
                "结尾的 {border} 也是 P 的开头，且后面是 {follows}，不是失配的 {wrong}。"
            )
        }
        _ => tr!(lang, "The end {border} also starts P.", "结尾的 {border} 也是 P 的开头。"),
    };
    let keep = match kept {
        0 => tr!(lang, "keep nothing", "不保留字符"),
        _ if kept < pattern.tables().border(matched) => {
            tr!(lang, "keep just {border}", "只保留 {border}")
        }
        _ => tr!(lang, "keep that end", "保留这一段"),
    };
    let answer = tr!(
        lang,
        "{entry}: {keep}, slide {shift}, go on at {resumed}.",
        "查表得 {entry}：{keep}，右移 {shift} 位，从 {resumed} 接着比。"
    );
    narrator.say(
        Tone::Neutral,
        DONE,
        lang.join(&[lang.pick("say", "例如，"), &supposed, &reason, &answer]),
    )
}

/// Why sp does not keep the longest border of the `matched` symbols.
fn passed_over(narrator: Narrator, matched: usize) -> String {
    let border = narrator.prefix(narrator.pattern.tables().border(matched));
    let failed = narrator.voice.symbol(narrator.pattern, matched);
    tr!(
        narrator.voice.lang,
        "Its end {border} also starts P, but then {failed} would fail again.",
        "其结尾 {border} 也是开头，但接着比的还是 {failed}，又会失配。"
    )
}

impl Narrator<'_> {
    /// The entry of `table` that a search consults with `matched` symbols, at least one.
    pub(super) fn entry_after(self, table: TableName, matched: usize) -> String {
        self.entry(table, consulted(table, matched).unwrap_or(0))
    }
}
