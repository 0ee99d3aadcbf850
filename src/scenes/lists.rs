//! The proper prefixes and suffixes of a string, side by side by their length, as on paper.

use super::words;
use crate::engine::Pattern;
use crate::engine::construction::definition::common;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Room, Span};

/// The most columns that a prefix or a suffix takes. A longer one loses its middle.
const ENTRY_WIDTH: usize = 13;

/// The space on both sides of an entry together.
const ENTRY_PADDING: usize = 2;

/// The lengths, the prefixes and the suffixes.
pub const ROWS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    None,
    Common,
    /// The common ones, and the longest of them most of all.
    Longest,
}

pub fn labels(voice: Voice) -> [&'static str; ROWS] {
    let lang = voice.lang;
    [words::length(lang), words::proper_prefixes(lang), words::proper_suffixes(lang)]
}

/// Adds the lists for `P[0..len)`. Where they are too long for `room`, they fold around the longest
/// common entry.
pub fn add(
    figure: &mut Figure,
    voice: Voice,
    pattern: &Pattern,
    len: usize,
    marking: Marking,
    room: Room,
) {
    let lists = Lists { voice, pattern, len, marking, common: common(pattern, len).collect() };
    let fold = Span::new(format!(" {}", voice.glyphs().ellipsis), Role::Faint);
    // There may be a fold on each side of the longest common entry.
    let width = room.width.saturating_sub(figure.gutter + 2 * visible::width(&fold.text));

    let mut columns = Vec::new();
    let mut previous = 0;
    for k in lists.lengths_that_fit(width) {
        if k > previous + 1 {
            columns.push(std::array::from_fn(|_| fold.clone()));
        }
        columns.push(lists.column(k));
        previous = k;
    }
    if len > previous + 1 {
        columns.push(std::array::from_fn(|_| fold.clone()));
    }

    if figure.spare_lines(room) > ROWS {
        figure.add_blank();
    }
    for (row, label) in labels(voice).into_iter().enumerate() {
        let is_list = row > 0;
        if !is_list && len == 1 {
            figure.add_blank();
            continue;
        }
        let spans = if len == 1 {
            vec![Span::new(words::empty_list(voice, pattern), Role::Faint)]
        } else {
            columns.iter().map(|column| column[row].clone()).collect()
        };
        figure.add_margin(label, vec![Item::Words(spans)]);
    }
}

/// The lists for `P[0..len)`. They have a column for each length `k` from 1 to `len - 1`.
struct Lists<'a> {
    voice: Voice,
    pattern: &'a Pattern,
    len: usize,
    marking: Marking,
    /// The lengths at which prefix and suffix are equal, longest first.
    common: Vec<usize>,
}

impl Lists<'_> {
    fn longest_common(&self) -> Option<usize> {
        self.common.first().copied()
    }

    /// The longest common length and then the shortest ones, as many as fit `width`, in order.
    fn lengths_that_fit(&self, width: usize) -> Vec<usize> {
        let longest = self.longest_common();
        let others = (1..self.len).filter(|&k| Some(k) != longest);
        let mut lengths = Vec::new();
        let mut used = 0;
        for k in longest.into_iter().chain(others) {
            used += self.column_width(k);
            if used > width {
                break;
            }
            lengths.push(k);
        }
        lengths.sort_unstable();
        lengths
    }

    fn entries(&self, k: usize) -> [String; ROWS] {
        let prefix = self.voice.excerpt(self.pattern, 0..k, ENTRY_WIDTH);
        let suffix = self.voice.excerpt(self.pattern, self.len - k..self.len, ENTRY_WIDTH);
        // Digits could be taken for lengths.
        let has_digits = self.pattern.source().contains(|c: char| c.is_ascii_digit());
        let quoted = |entry| if has_digits { format!("\"{entry}\"") } else { entry };
        [k.to_string(), quoted(prefix), quoted(suffix)]
    }

    fn column_width(&self, k: usize) -> usize {
        let widest = self.entries(k).iter().map(|entry| visible::width(entry)).max().unwrap_or(0);
        widest + ENTRY_PADDING
    }

    fn role(&self, k: usize) -> Role {
        match self.marking {
            Marking::None => Role::Plain,
            Marking::Longest if self.longest_common() == Some(k) => Role::Known,
            Marking::Longest | Marking::Common if self.common.contains(&k) => Role::Matched,
            Marking::Longest | Marking::Common => Role::Faint,
        }
    }

    fn column(&self, k: usize) -> [Span; ROWS] {
        let [length, prefix, suffix] = self.entries(k);
        let role = self.role(k);
        let width = self.column_width(k);
        let padded = |text: &str, role| {
            let rest = width.saturating_sub(1 + visible::width(text));
            Span::new(format!(" {text}{}", " ".repeat(rest)), role)
        };
        let heading = if matches!(role, Role::Known | Role::Matched) {
            padded(&format!("{length}{}", self.voice.glyphs().matched), role.ink())
        } else {
            padded(&length, Role::Faint)
        };
        [heading, padded(&prefix, role), padded(&suffix, role)]
    }
}
