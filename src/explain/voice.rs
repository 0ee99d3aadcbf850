//! How things are said: the language, the textbook's notation, and the characters allowed.

use std::ops::Range;

use super::{Charset, Glyphs, Problem, visible};
use crate::engine::{Named, Symbols, TableName};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    #[default]
    En,
    Zh,
}

impl Lang {
    /// The language for a locale such as `zh-Hans-CN` or `zh_TW.UTF-8`.
    pub fn of_locale(locale: &str) -> Self {
        let subtag = locale.split(['-', '_', '.', '@']).next();
        subtag.and_then(Self::named).unwrap_or_default()
    }

    pub fn pick<T>(self, en: T, zh: T) -> T {
        match self {
            Self::En => en,
            Self::Zh => zh,
        }
    }

    /// Puts sentences one after another. Chinese has no space between them.
    pub fn join(self, sentences: &[&str]) -> String {
        let said: Vec<_> = sentences.iter().copied().filter(|s| !s.is_empty()).collect();
        said.join(self.pick(" ", ""))
    }

    /// `words` with the space that parts them from the next. Between Chinese characters there is none.
    pub fn before_word(self, words: &str) -> String {
        let space =
            if self == Self::Zh && !words.ends_with(|c: char| c.is_ascii()) { "" } else { " " };
        format!("{words}{space}")
    }

    /// The same for the space that parts `words` from the one before.
    pub fn after_word(self, words: &str) -> String {
        let is_chinese = self == Self::Zh && !words.starts_with(|c: char| c.is_ascii());
        format!("{}{words}", if is_chinese { "" } else { " " })
    }

    /// A list such as "a, b and c".
    pub fn list(self, items: &[String]) -> String {
        match items {
            [] => String::new(),
            [only] => only.clone(),
            [most @ .., last] => match self {
                Self::En => format!("{} and {last}", most.join(", ")),
                Self::Zh => items.join("、"),
            },
        }
    }
}

impl Named for Lang {
    const ALL: &'static [Self] = &[Self::En, Self::Zh];

    fn name(self) -> &'static str {
        self.pick("en", "zh")
    }
}

/// Words that are kept in both languages, since the reader may switch.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Localized {
    pub en: String,
    pub zh: String,
}

impl Localized {
    pub fn from_fn(say: impl Fn(Lang) -> String) -> Self {
        Self { en: say(Lang::En), zh: say(Lang::Zh) }
    }

    /// One sentence after the other.
    pub fn joined(all: &[Self]) -> Self {
        Self::from_fn(|lang| lang.join(&all.iter().map(|it| it.get(lang)).collect::<Vec<_>>()))
    }

    pub fn get(&self, lang: Lang) -> &str {
        lang.pick(&self.en, &self.zh)
    }
}

/// Which textbook the screen agrees with. It changes what is written, and never the events.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    /// Indices from 0, and `j = next[j]`, where -1 means "move on".
    #[default]
    Next,
    /// Indices from 1, and `j = next[j]`, where 0 means "move on".
    Next1,
    /// Indices from 0, and `j = pi[j-1]`.
    Pi,
    /// Indices from 1, and `j = pi[j-1] + 1`.
    Pi1,
}

impl Notation {
    /// The index of the first symbol.
    pub fn base(self) -> usize {
        self.by_base(0, 1)
    }

    /// Chooses by where indices start.
    pub(super) fn by_base<T>(self, from_zero: T, from_one: T) -> T {
        match self {
            Self::Next | Self::Pi => from_zero,
            Self::Next1 | Self::Pi1 => from_one,
        }
    }

    /// The index before the first, with which the next family says "move on".
    pub fn sentinel(self) -> i64 {
        self.by_base(-1, 0)
    }

    /// The last index of the pattern, as code writes it.
    pub(super) fn last_index(self) -> &'static str {
        self.by_base("m-1", "m")
    }

    /// The index after that.
    pub(super) fn past_last_index(self) -> &'static str {
        self.by_base("m", "m+1")
    }

    /// Where a search starts in a text of `n` symbols, given a position in this notation.
    pub fn start(self, lang: Lang, position: usize, n: usize) -> Result<usize, Problem> {
        let from = position.checked_sub(self.base()).filter(|&from| from <= n);
        from.ok_or_else(|| Problem::start_outside(lang, position, self.base(), n))
    }

    /// The table that KMP consults.
    pub fn table(self) -> TableName {
        match self {
            Self::Next => TableName::Next,
            Self::Next1 => TableName::Next1,
            Self::Pi | Self::Pi1 => TableName::Pi,
        }
    }

    /// The table of the next family that goes with these indices.
    pub fn next_table(self) -> TableName {
        self.by_base(TableName::Next, TableName::Next1)
    }

    /// The table that optimized KMP consults.
    pub fn optimized_table(self) -> TableName {
        self.by_base(TableName::Nextval, TableName::Nextval1)
    }
}

impl Named for Notation {
    const ALL: &'static [Self] = &[Self::Next, Self::Next1, Self::Pi, Self::Pi1];

    fn name(self) -> &'static str {
        match self {
            Self::Next | Self::Next1 | Self::Pi => self.table().name(),
            Self::Pi1 => "pi1",
        }
    }

    fn alias(self) -> Option<&'static str> {
        match self {
            Self::Next | Self::Next1 | Self::Pi => self.table().alias(),
            Self::Pi1 => Some("clrs"),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Voice {
    pub lang: Lang,
    pub notation: Notation,
    pub charset: Charset,
}

/// The most columns that a quotation in a sentence takes, so that sentences fit small screens.
const QUOTE_WIDTH: usize = 12;

impl Voice {
    pub fn glyphs(self) -> &'static Glyphs {
        self.charset.glyphs()
    }

    /// A 0-based index as the reader counts it.
    pub fn pos(self, index: usize) -> usize {
        index + self.notation.base()
    }

    pub fn t(self, i: usize) -> String {
        format!("T[{}]", self.pos(i))
    }

    /// `T[3..5]`, with both ends. `places` must not be empty.
    pub fn stretch(self, places: Range<usize>) -> String {
        match places.len() {
            1 => self.t(places.start),
            _ => format!("T[{}..{}]", self.pos(places.start), self.pos(places.end - 1)),
        }
    }

    pub fn p(self, j: usize) -> String {
        format!("P[{}]", self.pos(j))
    }

    /// One symbol, for a cell.
    pub fn cell(self, symbols: &Symbols, index: usize) -> String {
        visible::cell(&symbols.spelling(index), self.glyphs()).into_owned()
    }

    /// One symbol in quotation marks.
    pub fn symbol(self, symbols: &Symbols, index: usize) -> String {
        self.quote(symbols, index..index + 1)
    }

    /// A symbol as a cell has it, or in quotation marks if it could be taken for a number.
    pub fn beside_numbers(self, symbols: &Symbols, index: usize) -> String {
        let cell = self.cell(symbols, index);
        if cell.parse::<u8>().is_ok() { self.symbol(symbols, index) } else { cell }
    }

    /// Some symbols in quotation marks.
    pub fn quote(self, symbols: &Symbols, range: Range<usize>) -> String {
        format!("\"{}\"", self.excerpt(symbols, range, QUOTE_WIDTH))
    }

    /// Some symbols in about `limit` columns. If they are more, the middle is left out.
    pub fn excerpt(self, symbols: &Symbols, range: Range<usize>, limit: usize) -> String {
        let glyphs = self.glyphs();
        let show = |index| visible::inline(&symbols.spelling(index), glyphs).into_owned();
        if range.len() <= limit.max(1) {
            let whole: String = range.clone().map(show).collect();
            if visible::width(&whole) <= limit {
                return whole;
            }
        }
        if range.len() == 1 {
            return self.cell(symbols, range.start);
        }
        let half = limit.saturating_sub(visible::width(glyphs.ellipsis)) / 2;
        let head = visible::fitting(range.clone().map(show), half);
        let mut tail = visible::fitting(range.rev().map(show), half);
        tail.reverse();
        format!("{}{}{}", head.concat(), glyphs.ellipsis, tail.concat())
    }

    /// A title, a note or a file name from the user.
    pub fn prose(self, text: &str) -> String {
        visible::prose(text, self.glyphs())
    }

    /// Short phrases on one line, with a dot between them.
    pub fn dotted(self, phrases: &[impl AsRef<str>]) -> String {
        let separator = if self.charset == Charset::Ascii { " | " } else { " · " };
        phrases.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(separator)
    }

    /// "1 symbol", "2 symbols", "2 个字符".
    pub fn symbols(self, count: usize) -> String {
        self.counted(count as u64, ["symbol", "symbols"], "个字符")
    }

    pub fn comparisons(self, count: u64) -> String {
        self.counted(count, ["comparison", "comparisons"], "次比较")
    }

    pub fn hashes(self, count: u32) -> String {
        self.counted(count.into(), ["hash", "hashes"], "次哈希计算")
    }

    pub fn matches(self, count: usize) -> String {
        self.counted(count as u64, ["match", "matches"], "处匹配")
    }

    pub fn counted(self, count: u64, [one, many]: [&str; 2], zh: &str) -> String {
        let en = if count == 1 { one } else { many };
        format!("{} {}", grouped(count), self.lang.pick(en, zh))
    }
}

/// A count with its digits in threes, once it has five or more.
pub fn grouped(count: u64) -> String {
    let mut digits = count.to_string();
    if count >= 10_000 {
        let mut ungrouped = digits.len();
        while ungrouped > 3 {
            ungrouped -= 3;
            digits.insert(ungrouped, ',');
        }
    }
    digits
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Text;

    #[test]
    fn the_language_subtag_decides() {
        let langs =
            ["zh-Hans-CN", "zh_TW.UTF-8", "ZH", "en-US", "zha", "C", ""].map(Lang::of_locale);
        assert_eq!(langs.map(Lang::name), ["zh", "zh", "zh", "en", "en", "en", "en"]);
    }

    #[test]
    fn long_quotations_lose_their_middle() {
        let text = Text::new("abcdefghijklmnop一二三四五六七").unwrap();
        assert_eq!(Voice::default().quote(&text, 0..12), "\"abcdefghijkl\"");
        assert_eq!(Voice::default().quote(&text, 0..23), "\"abcde…六七\"");
    }

    #[test]
    fn large_counts_are_grouped() {
        assert_eq!(
            [9999, 10_000, 123_456, 5_000_000].map(grouped),
            ["9999", "10,000", "123,456", "5,000,000"]
        );
    }
}
