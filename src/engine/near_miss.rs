//! Whether a pattern that does not occur would, if the search were less strict.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::{Input, Pattern};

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
        let pattern = self.pattern().source();
        let trimmed = pattern.trim();
        let has_outer_spaces = trimmed != pattern && !trimmed.is_empty();
        let has_case = pattern.to_lowercase() != pattern.to_uppercase();
        if has_case && self.occurs(pattern, from, str::to_lowercase) {
            Some(NearMiss::Case)
        } else if has_outer_spaces && self.occurs(trimmed, from, str::to_owned) {
            Some(NearMiss::OuterSpaces)
        } else if has_case && has_outer_spaces && self.occurs(trimmed, from, str::to_lowercase) {
            Some(NearMiss::Both)
        } else {
            None
        }
    }

    /// Whether `pattern` occurs in the text from `from` on, once `fold` has changed every symbol of
    /// both. This is KMP, with the table of the folded pattern.
    fn occurs(&self, pattern: &str, from: usize, fold: fn(&str) -> String) -> bool {
        let fold_symbol = |symbol: &str| fold(&symbol.nfc().collect::<String>());
        let wanted: Vec<_> = pattern.graphemes(true).map(fold_symbol).collect();
        let Ok(folded) = Pattern::new(wanted.concat()) else { return false };
        // If folding joins or splits symbols, the table is not the table of `wanted`.
        if folded.len() != wanted.len() {
            return false;
        }
        let next = &folded.tables().next;
        let text = self.text();
        // A long text has few distinct symbols, so each is folded only once.
        let mut folds = HashMap::new();
        let mut j = 0;
        for i in from..text.len() {
            let symbol = folds.entry(text[i]).or_insert_with(|| fold(&text.spelling(i)));
            let mut candidates = std::iter::successors(Some(j), |&k| next[k]);
            j = candidates.find(|&k| wanted[k] == *symbol).map_or(0, |k| k + 1);
            if j == wanted.len() {
                return true;
            }
        }
        false
    }
}
