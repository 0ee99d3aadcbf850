//! Breaks running text into lines, by the Unicode rules that Chinese needs.

use unicode_segmentation::UnicodeSegmentation;

use crate::explain::visible;

/// The lines of `text`, none wider than `width`.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0);
    for word in words(text) {
        let whole = visible::width(word.trim_end()) <= width;
        let pieces = if whole { vec![word] } else { word.graphemes(true).collect() };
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
    lines.extend((!line.trim().is_empty()).then(|| line.trim_end().to_owned()));
    lines
}

/// The stretches between the places where a line may end. A formula such as `j = 2` is one, and so
/// is a short quotation.
fn words(text: &str) -> Vec<&str> {
    let (mut words, mut start) = (Vec::new(), 0);
    let mut breaks: Vec<_> = unicode_linebreak::linebreaks(text).map(|(end, _)| end).collect();
    // Unicode allows no break before a straight quotation mark, as it may be a closing one.
    let before_quote = |&end: &usize| text[end..].starts_with('"');
    let stops = text.match_indices(['。', '，', '：']).map(|(at, stop)| at + stop.len());
    breaks.extend(stops.filter(before_quote));
    breaks.sort_unstable();
    breaks.dedup();
    for end in breaks {
        let (before, after) = (&text[start..end], &text[end..]);
        let in_formula = ["= ", "+ ", "- "].iter().any(|sign| {
            after.starts_with(sign)
                || text[..end].strip_suffix(sign).is_some_and(|s| s.ends_with(' '))
        });
        let in_quotation = before.matches('"').count() % 2 == 1 && before.len() < 24;
        if after.is_empty()
            || !(in_formula || in_quotation || after.starts_with('[') && !before.ends_with(' '))
        {
            words.push(before);
            start = end;
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_stay_on_one_line() {
        assert_eq!(wrap("so it slides 6 - 2 = 4 now", 16), ["so it slides", "6 - 2 = 4 now"]);
    }

    #[test]
    fn chinese_never_overflows_and_no_line_starts_with_a_full_stop() {
        let text =
            "跳转：j = next[6] = 2。\"ABCDAB\" 的最长相等前后缀是 \"AB\"，所以模式串右移 4 位。";
        for width in 2..60 {
            let lines = wrap(text, width);
            assert!(lines.iter().all(|line| visible::width(line) <= width));
            assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
            assert!(width < 20 || lines.iter().all(|line| !line.starts_with(['。', '，'])));
        }
    }
}
