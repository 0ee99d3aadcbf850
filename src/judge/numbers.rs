//! Finds the numbers among a program's prompts and words.

use anstream::adapter::strip_str;

/// The numbers in `output`, without those that are part of a name, as in `str2` or `next[3] =`,
/// that number a match, or that lie in an escape sequence.
pub fn read(output: &str) -> Vec<i64> {
    let text = strip_str(output).to_string();
    let mut numbers = Vec::new();
    let mut end = 0;
    while let Some(found) = text[end..].find(|c: char| c.is_ascii_digit()) {
        let start = end + found;
        let digits = text[start..].bytes().take_while(u8::is_ascii_digit).count();
        end = start + digits;
        let before = &text[..start];
        let after = &text[end..];
        if is_in_a_name(before, after) || is_ordinal(before, after) {
            continue;
        }
        // No position is larger, and sums of these cannot overflow.
        let size = i64::from(text[start..end].parse().unwrap_or(i32::MAX));
        let is_negative = before.strip_suffix('-').is_some_and(|rest| !ends_in_a_word(rest));
        numbers.push(if is_negative { -size } else { size });
    }
    numbers
}

fn is_in_a_name(before: &str, after: &str) -> bool {
    let is_assigned_to = || {
        let rest = after.strip_prefix(']').unwrap_or_default();
        rest.trim_start_matches(' ').starts_with(['=', ':', '：'])
    };
    ends_in_a_word(before)
        || before.strip_suffix('[').is_some_and(ends_in_a_word) && is_assigned_to()
}

/// As in `Match 2: 7`, `#2` or `第2次`. In `第2个字符` the number is a position.
fn is_ordinal(before: &str, after: &str) -> bool {
    let before = before.trim_end_matches(' ');
    let after = after.trim_start_matches(' ');
    let word = before.rsplit(char::is_whitespace).next().unwrap_or_default();
    let names_a_match = ["match", "occurrence"].iter().any(|name| word.eq_ignore_ascii_case(name));
    let counts_matches = ["次", "处", "个匹配"].iter().any(|measure| after.starts_with(measure));
    before.ends_with('#')
        || names_a_match && after.starts_with(':')
        || before.ends_with('第') && counts_matches
}

/// Chinese has no space before a number, so only ASCII counts.
fn ends_in_a_word(text: &str) -> bool {
    text.ends_with(|c: char| c.is_ascii_alphanumeric() || c == '_')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prompts_names_and_colours_are_passed_over() {
        let cases: [(&str, &[i64]); 11] = [
            ("Match 1: position 4, match #2 at 9", &[4, 9]),
            ("第1次匹配：第 5 个字符", &[5]),
            ("Enter str1: Enter str2: Found at index 4\r\n", &[4]),
            ("[0, 12]", &[0, 12]),
            ("next[0] = -1\nnext[1]: 0", &[-1, 0]),
            ("matches[3]", &[3]),
            ("匹配位置为3，下标:-1", &[3, -1]),
            ("\x1b[1;32m7\x1b[0m \x1b]0;title 9\x07", &[7]),
            ("3-5", &[3, 5]),
            ("99999999999999999999999", &[i32::MAX as i64]),
            ("None", &[]),
        ];
        for (output, numbers) in cases {
            assert_eq!(read(output), numbers, "{output:?}");
        }
    }
}
