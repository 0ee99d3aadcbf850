//! What questions call their strings, and what is said about input that was copied from one.

use super::{Cleaned, Extra, Suggestion};
use crate::explain::{Glyphs, Lang, tr, visible};

/// In small letters. One of the usual letters may follow, as in `主串 S`.
#[rustfmt::skip]
pub const LABELS: &[&str] = &[
    "text", "txt", "string", "str", "haystack", "pattern", "pat", "needle",
    "主串", "目标串", "文本串", "文本", "字符串", "串", "模式串", "模式", "子串",
];

/// The most columns of a clean form that a remark repeats.
const SHOWN_WIDTH: usize = 40;

impl Suggestion {
    /// For each string that has extras: that they count, and what may be meant.
    pub fn remarks(&self, lang: Lang, glyphs: &Glyphs) -> Vec<String> {
        let remark = |(name, cleaned): (&str, &Cleaned)| {
            let extras = cleaned.extras_listed(lang);
            let clean = cleaned.shown(glyphs);
            let meant = lang.after_word(&clean);
            tr!(
                lang,
                "The {name} is taken as given, with {extras}. Did you mean {clean}?",
                "{name}按原样处理，其中含有{extras}。是不是想输入{meant}？"
            )
        };
        self.named(lang).map(remark).collect()
    }

    /// The same in short, where `key` applies the clean forms.
    pub fn offer(&self, lang: Lang, key: &str) -> String {
        let finding = |(name, cleaned): (&str, &Cleaned)| {
            let extras = cleaned.extras_listed(lang);
            tr!(lang, "The {name} has {extras}.", "{name}含有{extras}。")
        };
        let findings: Vec<_> = self.named(lang).map(finding).collect();
        let findings = findings.join(lang.pick(" ", ""));
        // The key goes first, since a small screen may lose the end.
        tr!(lang, "{key} cleans up. {findings}", "按 {key} 整理：{findings}")
    }

    fn named(&self, lang: Lang) -> impl Iterator<Item = (&'static str, &Cleaned)> {
        let text = self.text.iter().map(move |text| (lang.pick("text", "主串"), text));
        text.chain(
            self.pattern.iter().map(move |pattern| (lang.pick("pattern", "模式串"), pattern)),
        )
    }
}

impl Cleaned {
    fn extras_listed(&self, lang: Lang) -> String {
        let name = |extra: &Extra| match extra {
            Extra::Fasta => {
                tr!(lang, "a FASTA header and line ends", "序列标题行（FASTA）及换行符")
            }
            Extra::Label => tr!(lang, "a name in front", "开头的名称"),
            Extra::Quotes => tr!(lang, "quotation marks", "引号"),
            Extra::FullWidth => tr!(lang, "full-width characters", "全角字符"),
            Extra::Spaces => tr!(lang, "spaces between its letters", "字符间的空格"),
            Extra::Commas => tr!(lang, "commas between its letters", "字符间的逗号"),
        };
        lang.list(&self.extras.iter().map(name).collect::<Vec<_>>())
    }

    fn shown(&self, glyphs: &Glyphs) -> String {
        visible::truncated(&visible::prose(&self.clean, glyphs), SHOWN_WIDTH, glyphs)
    }
}
