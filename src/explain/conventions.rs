//! The six ways in which books write the table, each derived from an earlier one.

use super::{Lang, Sentence, Tone, Voice};
use crate::engine::{Named, TableName};

pub const COUNT: usize = 6;

pub struct Convention {
    pub table: TableName,
    pub used_by: &'static str,
    /// The table that it follows from, and how.
    pub source: Option<TableName>,
    pub derivation: &'static str,
    pub fallback: &'static str,
}

pub fn all(lang: Lang) -> [Convention; COUNT] {
    [
        Convention {
            table: TableName::Pi,
            used_by: lang.pick(
                "CLRS; as LPS or failure function, many",
                "算法导论；又名部分匹配表、失效函数",
            ),
            source: None,
            derivation: lang.pick(
                "the most symbols ending at P[j] that repeat P's start",
                "到 P[j] 为止的最长相等前后缀长度",
            ),
            fallback: "j = pi[j-1]",
        },
        Convention {
            table: TableName::PiMinus1,
            used_by: lang.pick("some tutorials, as failure function", "部分教程，也叫失效函数"),
            source: Some(TableName::Pi),
            derivation: lang.pick("pi minus 1", "pi 的每项减 1"),
            fallback: "j = table[j-1] + 1",
        },
        Convention {
            table: TableName::Next,
            used_by: lang.pick("most tutorials", "多数教程"),
            source: Some(TableName::Pi),
            derivation: lang.pick("pi moved right, with -1 in front", "pi 右移一格，开头补 -1"),
            fallback: "j = next[j]",
        },
        Convention {
            table: TableName::Next1,
            used_by: lang
                .pick("Yan Weimin, Wangdao, the 1977 paper (f)", "严蔚敏、王道、1977 年论文的 f"),
            source: Some(TableName::Next),
            derivation: lang.pick("next plus 1; j counts from 1", "next 的每项加 1，j 从 1 起"),
            fallback: "j = next[j]",
        },
        Convention {
            table: TableName::Nextval,
            used_by: lang.pick("most tutorials", "多数教程（优化的 next）"),
            source: Some(TableName::Next),
            derivation: lang.pick(
                "k = next[j], but nextval[k] if P[k] = P[j]",
                "取 k = next[j]；若 P[k] = P[j]，改取 nextval[k]",
            ),
            fallback: "j = nextval[j]",
        },
        Convention {
            table: TableName::Nextval1,
            used_by: lang.pick(
                "Yan Weimin, Wangdao, the 1977 paper (next)",
                "严蔚敏、王道、1977 年论文的 next",
            ),
            source: Some(TableName::Nextval),
            derivation: lang
                .pick("nextval plus 1; j counts from 1", "nextval 的每项加 1，j 从 1 起"),
            fallback: "j = nextval[j]",
        },
    ]
}

/// What is said of one convention, or else of them all.
pub fn narrate(voice: Voice, row: Option<usize>) -> Sentence {
    let lang = voice.lang;
    let Some(row) = row else {
        let body = tr!(
            lang,
            "a table tells a search where to go on in pattern P after a mismatch. Books write it in six ways; step on to see each.",
            "查找失配后从模式串 P 的哪一位接着比，要查表才知道。这张表在各本教材中有六种写法，下面逐一来看。"
        );
        return Sentence::new(lang, Tone::Neutral, ["Conventions", "各种写法"], body);
    };
    let Convention { table, used_by, derivation, fallback, .. } = all(lang)[row];
    let body = match table {
        TableName::Pi => tr!(
            lang,
            "{derivation}. A search keeps them matched if the next symbol fails.",
            "{derivation}，即首尾相同的部分有多长。下一个字符失配时，就保留这么多个字符。"
        ),
        TableName::PiMinus1 => tr!(
            lang,
            "{derivation}. Not how many symbols a search keeps if the next one fails, but the index of the last that it keeps.",
            "{derivation}。记的不是下一个字符失配时保留几个字符，而是所保留的最后一个字符的下标。"
        ),
        TableName::Next | TableName::Next1 => {
            let none = if table == TableName::Next { -1 } else { 0 };
            tr!(
                lang,
                "{derivation}. If P[j] fails in a search, the entry is the index in P to retry; {none} means move on in the text.",
                "{derivation}。查找时 P[j] 失配，表项就是要改比的那一位；{none} 表示改看主串的下一个字符。"
            )
        }
        TableName::Nextval => tr!(
            lang,
            "like next, the index in P to retry if P[j] fails in a search. But it skips a symbol equal to P[j], which must fail too.",
            "与 next 一样，给出 P[j] 失配后改比哪一位，但跳过与 P[j] 相同的字符，因为必然再次失配。"
        ),
        _ => tr!(
            lang,
            "{derivation}. If P[j] fails, it is the index of the first retry that may match; 0 means move on in the text.",
            "{derivation}。P[j] 失配后，直接改比有可能相等的那一位；0 表示改看主串的下一个字符。"
        ),
    };
    Sentence::new(lang, Tone::Jump, [table.name(); 2], body)
        .remarking(lang, &tr!(lang, "In code: {fallback}.", "代码写作 {fallback}。"))
        .remarking(lang, &tr!(lang, "Used by {used_by}.", "见于{used_by}。"))
}
