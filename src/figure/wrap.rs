//! Breaks running text into lines, by the Unicode rules that Chinese needs.

use unicode_segmentation::UnicodeSegmentation;

use crate::explain::visible;

/// A quotation stays on one line until it is this many bytes long.
const SHORT_QUOTATION: usize = 24;

/// Chinese puts one of these after a number, and `ORDINAL` before it.
const MEASURE_WORDS: [char; 17] = [
    '个', '位', '次', '处', '趟', '步', '项', '题', '道', '条', '行', '列', '格', '号', '种', '段',
    '倍',
];
const ORDINAL: char = '第';

/// A line never ends beside one of these. The last is the sign for times in ASCII.
const OPERATORS: [&str; 5] = ["= ", "+ ", "- ", "× ", "* "];

/// The lines of `text`, none wider than `width`.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0;
    for word in words(text) {
        let fits_a_line = visible::width(word.trim_end()) <= width;
        let pieces = if fits_a_line { vec![word] } else { word.graphemes(true).collect() };
        for piece in pieces {
            if used > 0 && used + visible::width(piece.trim_end()) > width {
                lines.push(line.trim_end().to_owned());
                line.clear();
                used = 0;
            }
            line.push_str(piece);
            used += visible::width(piece);
        }
    }
    if !line.trim().is_empty() {
        lines.push(line.trim_end().to_owned());
    }
    lines
}

/// The stretches between the places where a line may end. A formula such as `j = 2` is one, and so
/// are a short quotation, an option and a number with its measure word.
fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut start = 0;
    for end in break_points(text) {
        let word = &text[start..end];
        let (before, after) = text.split_at(end);
        let in_quotation = word.matches('"').count() % 2 == 1 && word.len() < SHORT_QUOTATION;
        let before_index = after.starts_with('[') && !word.ends_with(' ');
        let in_option = word.starts_with("--") && word.ends_with('-');
        let goes_on = in_quotation
            || before_index
            || in_option
            || in_formula(before, after)
            || in_count(before, after);
        if after.is_empty() || !goes_on {
            words.push(word);
            start = end;
        }
    }
    words
}

/// The byte offsets at which a line may end, in order.
fn break_points(text: &str) -> Vec<usize> {
    let mut points: Vec<_> = unicode_linebreak::linebreaks(text).map(|(end, _)| end).collect();
    // Unicode allows no break before a straight quotation mark, as it may be a closing one.
    for (at, stop) in text.match_indices(['。', '，', '：']) {
        let end = at + stop.len();
        if text[end..].starts_with('"') {
            points.push(end);
        }
    }
    points.sort_unstable();
    points.dedup();
    points
}

/// Whether an operator stands on either side of the place between `before` and `after`.
fn in_formula(before: &str, after: &str) -> bool {
    OPERATORS.iter().any(|operator| {
        let follows_operator = before.strip_suffix(operator).is_some_and(|s| s.ends_with(' '));
        follows_operator || after.starts_with(operator)
    })
}

/// Whether the place between `before` and `after` lies in a count such as `第 3 趟`.
fn in_count(before: &str, after: &str) -> bool {
    let Some(before) = before.strip_suffix(' ') else { return false };
    before.ends_with(ORDINAL) || after.starts_with(MEASURE_WORDS)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_stay_on_one_line() {
        assert_eq!(wrap("so it slides 6 - 2 = 4 now", 16), ["so it slides", "6 - 2 = 4 now"]);
    }

    #[test]
    fn counts_and_products_are_never_parted() {
        let text = "在第 12 趟失配，模式串右移 4 位，共比较 3 × 7 = 21 次，有 2 个字符相同。";
        for width in 16..60 {
            let lines = wrap(text, width);
            for whole in ["第 12 趟", "4 位", "3 × 7 = 21 次", "2 个"] {
                assert!(lines.iter().any(|line| line.contains(whole)), "{lines:?}");
            }
        }
    }

    #[test]
    fn chinese_never_overflows_and_no_line_starts_with_a_full_stop() {
        let text =
            "跳转：j = next[6] = 2。\"ABCDAB\" 的最长相等前后缀是 \"AB\"，所以模式串右移 4 位。";
        for width in 2..60 {
            let lines = wrap(text, width);
            assert!(lines.iter().all(|line| visible::width(line) <= width));
            assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
            // On narrower lines a formula is cut wherever it must be.
            if width >= 20 {
                assert!(lines.iter().all(|line| !line.starts_with(['。', '，'])));
            }
        }
    }
}
