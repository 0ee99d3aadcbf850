//! Whether a pattern that does not occur would, if the search were less strict.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::Input;

/// What stands in the way of a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NearMiss {
    Case,
    OuterSpaces,
    Both,
}

impl Input {
    /// The least that must be ignored for the pattern to occur in the text from `from` on.
    pub(super) fn find_near_miss(&self, from: usize) -> Option<NearMiss> {
        let (text, pattern) = (self.text(), self.pattern().source());
        let is_trimmed = pattern.trim() != pattern && !pattern.trim().is_empty();
        let has_case = pattern.to_lowercase() != pattern.to_uppercase();
        let occurs = |pattern: &str, fold: fn(&str) -> String| {
            // Symbols are compared whole, by a table that is the pattern's own once it is folded.
            let wanted: Vec<_> = pattern
                .graphemes(true)
                .map(|symbol| fold(&symbol.nfc().collect::<String>()))
                .collect();
            let Ok(folded) = super::Pattern::new(wanted.concat()) else { return false };
            let (next, mut seen) = (&folded.tables().next, std::collections::HashMap::new());
            let mut j = 0;
            folded.len() == wanted.len()
                && (from..text.len()).any(|i| {
                    let symbol = seen.entry(text[i]).or_insert_with(|| fold(&text.spelling(i)));
                    j = std::iter::successors(Some(j), |&k| next[k])
                        .find(|&k| wanted[k] == *symbol)
                        .map_or(0, |k| k + 1);
                    j == wanted.len()
                })
        };
        match () {
            _ if has_case && occurs(pattern, str::to_lowercase) => Some(NearMiss::Case),
            _ if is_trimmed && occurs(pattern.trim(), str::to_owned) => Some(NearMiss::OuterSpaces),
            _ => (has_case && is_trimmed && occurs(pattern.trim(), str::to_lowercase))
                .then_some(NearMiss::Both),
        }
    }
}
