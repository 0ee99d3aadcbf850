//! Which columns are in view. It depends on the step alone, so a step always looks the same.

use std::ops::Range;

use crate::engine::Symbols;
use crate::explain::{Voice, visible};

/// The most columns that are kept in view beside the one that matters.
pub const MAX_CONTEXT: usize = 3;

/// How many symbols decide the width of a column.
const SAMPLED_SYMBOLS: usize = 48;

/// Turns the page only when `needed` would leave the view on the right, and then by as much as
/// keeps `needed` in view with some of what lies before it.
pub fn paged(capacity: usize, total: usize, needed: Range<usize>) -> Range<usize> {
    let spare = capacity.saturating_sub(needed.len());
    let stride = spare.saturating_sub(needed.len()).max(spare / 2).max(1);
    let overflow = needed.end.min(total).saturating_sub(capacity);
    let last_start = total.saturating_sub(capacity);
    let start = overflow.next_multiple_of(stride).min(last_start);
    start..start + capacity
}

/// Keeps `focus` in view, with a few columns on each side.
pub fn around(capacity: usize, total: usize, focus: usize) -> Range<usize> {
    let margin = (capacity.saturating_sub(1) / 4).min(MAX_CONTEXT);
    let needed = focus.saturating_sub(margin)..focus + margin + 1;
    let window = paged(capacity, total, needed);
    window.start..window.end.min(total)
}

/// The width of the widest symbol near the start. A wider one further on still fits its column,
/// only without a margin, so a long text need not be searched for it.
pub fn symbol_width(voice: Voice, symbols: &Symbols) -> usize {
    let sample = 0..symbols.len().min(SAMPLED_SYMBOLS);
    sample.map(|at| visible::width(&voice.cell(symbols, at))).max().unwrap_or(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_needed_is_always_in_view() {
        for capacity in 1..30 {
            for len in 1..=capacity {
                for start in 0..=60 - len {
                    let window = paged(capacity, 60, start..start + len);
                    assert_eq!(window.len(), capacity);
                    assert!(window.start <= start);
                    assert!(start + len <= window.end);
                }
            }
            for focus in 0..60 {
                assert!(around(capacity, 60, focus).contains(&focus));
            }
        }
    }

    #[test]
    fn a_text_that_fits_never_scrolls() {
        for start in 0..24 {
            assert_eq!(paged(24, 24, start..start + 7), 0..24);
        }
    }
}
