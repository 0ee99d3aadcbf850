//! The six ways in which books write the table, each derived from the one before.

use super::{Lang, Sentence, Tone, Voice};
use crate::engine::{Named, TableName};

pub const COUNT: usize = 6;

pub struct Convention {
    pub table: TableName,
    pub used_by: &'static str,
    /// How to get it from the convention before it.
    pub derivation: &'static str,
    pub fallback: &'static str,
}

pub fn all(lang: Lang) -> [Convention; COUNT] {
    let add_one = lang.pick("add 1; j counts from 1", "加 1；j 从 1 起");
    [
        Convention {
            table: TableName::Pi,
            used_by: lang.pick("CLRS, LeetCode (LPS)", "算法导论（部分匹配表）"),
            derivation: lang.pick(
                "longest border up to and including P[j]",
                "到 P[j] 为止的最长相等前后缀长度",
            ),
            fallback: "j = pi[j-1]",
        },
        Convention {
            table: TableName::PiMinus1,
            used_by: lang.pick("some tutorials", "部分教程（前缀表减一）"),
            derivation: lang.pick("subtract 1", "减 1"),
            fallback: "j = table[j-1] + 1",
        },
        Convention {
            table: TableName::Next,
            used_by: lang.pick("most tutorials", "多数教程"),
            derivation: lang
                .pick("add 1, shift right, put -1 in front", "加 1，整体右移一格，开头补 -1"),
            fallback: "j = next[j]",
        },
        Convention {
            table: TableName::Next1,
            used_by: lang
                .pick("Yan Weimin, Wangdao, the 1977 paper (f)", "严蔚敏、王道、1977 年论文的 f"),
            derivation: add_one,
            fallback: "j = next[j]",
        },
        Convention {
            table: TableName::Nextval,
            used_by: lang.pick("most tutorials", "多数教程（优化的 next）"),
            derivation: lang.pick(
                "subtract 1 to get k; if P[k] = P[j], use nextval[k]",
                "减 1 得到 k；若 P[k] = P[j]，改取 nextval[k]",
            ),
            fallback: "j = nextval[j]",
        },
        Convention {
            table: TableName::Nextval1,
            used_by: lang.pick(
                "Yan Weimin, Wangdao, the 1977 paper (next)",
                "严蔚敏、王道、1977 年论文的 next",
            ),
            derivation: add_one,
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
            "books write the same borders in six ways. Step on to see how each row follows from the one above.",
            "同样的前后缀，各本教材有六种写法。逐步前进，看每一行怎样由上一行得到。"
        );
        return Sentence::new(lang, Tone::Neutral, ["Conventions", "各种写法"], body);
    };
    let Convention { table, used_by, derivation, fallback } = &all(lang)[row];
    let from = if row > 0 { lang.pick("from the row above, ", "由上一行") } else { "" };
    let body = tr!(
        lang,
        "{from}{derivation}. Code: {fallback}. In {used_by}.",
        "{from}{derivation}。失配时 {fallback}。见于：{used_by}。"
    );
    Sentence::new(lang, Tone::Jump, [table.name(); 2], body)
}
