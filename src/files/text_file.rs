//! The text to search, from a file.

use encoding_rs::Encoding;

use super::decode::with_line_feeds;
use super::{Decoded, Origin, fasta};
use crate::engine::{Input, Pattern, Text};
use crate::explain::{Charset, Lang, Localized, Problem, tr, visible};

/// What the lines of a file are taken for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Reading {
    /// FASTA if it looks like that, and then its first record.
    #[default]
    Detect,
    Plain,
    /// The FASTA record with this name, or else with this number from 1.
    Record(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextFile {
    pub origin: Origin,
    pub encoding: Option<&'static Encoding>,
    pub reading: Reading,
}

impl TextFile {
    /// The input, and what the reader must be told about how the file was taken.
    pub fn load(&self, lang: Lang, pattern: &str) -> Result<(Input, Vec<Localized>), Problem> {
        let refused = |error| Problem::input(lang, error);
        let pattern = Pattern::new(with_line_feeds(pattern.to_owned())).map_err(refused)?;
        let decoded = Decoded::read(lang, &self.origin, self.encoding)?;
        let mut remarks: Vec<_> = decoded.remark().into_iter().collect();
        let mut text = decoded.text;

        let is_named_so = matches!(&self.origin, Origin::File(path) if fasta::has_extension(path));
        if self.reading != Reading::Plain && (is_named_so || fasta::looks_like(&text)) {
            let (sequence, remark) = self.record(lang, &text)?;
            text = sequence;
            remarks.push(remark);
        } else if matches!(self.reading, Reading::Record(_)) {
            let name = self.origin.name(lang);
            return Err(Problem::new(
                tr!(
                    lang,
                    "The content of {name} is not FASTA, so it has no records.",
                    "{name} 不是 FASTA 文件，其中没有记录。"
                ),
                tr!(lang, "Leave out --record.", "请去掉 --record。"),
            ));
        } else if text.ends_with('\n') {
            text.pop();
        }
        Ok((Input::new(Text::new(text).map_err(refused)?, pattern), remarks))
    }

    /// The flags that read this file again; none for standard input.
    pub fn flags(&self) -> Vec<String> {
        let Origin::File(path) = &self.origin else { return Vec::new() };
        let reading = match &self.reading {
            Reading::Detect => None,
            Reading::Plain => Some("--plain".to_owned()),
            Reading::Record(name) => Some(format!("--record={name}")),
        };
        let encoding = self.encoding.map(|encoding| format!("--encoding={}", encoding.name()));
        [format!("--file={}", path.display())].into_iter().chain(reading).chain(encoding).collect()
    }

    fn record(&self, lang: Lang, text: &str) -> Result<(String, Localized), Problem> {
        let glyphs = Charset::Ascii.glyphs();
        let shown = |name: &str| visible::truncated(&visible::prose(name, glyphs), 20, glyphs);
        let count = fasta::records(text).count();
        let index = match &self.reading {
            Reading::Record(wanted) => {
                let numbered =
                    || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < count);
                fasta::records(text)
                    .position(|record| record.name == wanted)
                    .or_else(numbered)
                    .ok_or_else(|| {
                        let (file, wanted) = (self.origin.name(lang), shown(wanted));
                        let names: Vec<_> =
                            fasta::records(text).take(5).map(|record| shown(record.name)).collect();
                        let names = names.join(lang.pick(", ", "、"));
                        Problem::new(
                            tr!(
                                lang,
                                "There is no record {wanted} in {file}.",
                                "{file} 中没有记录 {wanted}。"
                            ),
                            tr!(
                                lang,
                                "Give a number from 1 to {count}, or a name such as {names}.",
                                "请给出 1 到 {count} 之间的序号，或记录名，如 {names}。"
                            ),
                        )
                    })?
            }
            _ => 0,
        };
        let record = fasta::records(text).nth(index);
        let (name, number) =
            (record.as_ref().map_or(String::new(), |record| shown(record.name)), index + 1);
        let remark = Localized::from_fn(|lang| {
            let joined = tr!(
                lang,
                "FASTA: header and line breaks are left out (--plain keeps them).",
                "FASTA：已去掉标题行和换行（--plain 可保留）。"
            );
            let which = tr!(
                lang,
                "This is record {number} of {count}, {name}; --record picks another.",
                "这是 {count} 条记录中的第 {number} 条：{name}；可用 --record 另选。"
            );
            lang.join(&[&joined, if count > 1 { &which } else { "" }])
        });
        Ok((record.map(|record| record.sequence()).unwrap_or_default(), remark))
    }
}
