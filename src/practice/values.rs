//! Reads the values of a table as people type or paste them.

use super::words::values as words;
use crate::explain::{Lang, Problem, visible};

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",、;|&[](){}。".contains(c)
}

/// The items of `typed`, without brackets and without a name in front, as in `next = [-1, 0]`.
fn items(typed: &str) -> Vec<String> {
    let plain = |c| if "−–—‐".contains(c) { '-' } else { visible::narrow(c) };
    let typed: String = typed.chars().map(plain).collect();
    let list = match typed.split_once(['=', ':']) {
        Some((name, list)) if name.trim_start().starts_with(char::is_alphabetic) => list,
        _ => &typed,
    };
    list.split(is_separator).filter(|item| !item.is_empty()).map(str::to_owned).collect()
}

/// Only 32 bits are accepted, so that no sum of such numbers overflows.
fn number(item: &str) -> Option<i64> {
    item.parse::<i32>().ok().map(i64::from)
}

/// The numbers in `typed`, if it has nothing else.
pub fn numbers(typed: &str) -> Option<Vec<i64>> {
    items(typed).iter().map(|item| number(item)).collect()
}

/// A table for a pattern of `m` symbols: `m` values, or one more for after a match.
pub fn table(lang: Lang, typed: &str, m: usize) -> Result<Vec<i64>, Problem> {
    let items = items(typed);
    if let [item] = &items[..]
        && let Some(digits) = run_together(item)
        && digits.len() > 1
    {
        let count = digits.len();
        let is_clear = count == m || count == m + 1 && !could_join(&digits);
        return if is_clear { Ok(digits) } else { Err(words::unclear_digits(lang, count, m)) };
    }
    let mut values = Vec::new();
    for item in &items {
        values.push(number(item).ok_or_else(|| words::not_a_number(lang, item, m))?);
    }
    if !(m..=m + 1).contains(&values.len()) {
        return Err(words::wrong_count(lang, values.len(), m));
    }
    Ok(values)
}

/// One value for each digit, as exam answers write them.
fn run_together(item: &str) -> Option<Vec<i64>> {
    let mut values = Vec::new();
    let mut characters = item.chars();
    while let Some(first) = characters.next() {
        let is_negative = first == '-';
        let digit = if is_negative { characters.next()? } else { first };
        let size = i64::from(digit.to_digit(10)?);
        values.push(if is_negative { -size } else { size });
    }
    Some(values)
}

/// Whether two of `digits` might be one value, because an entry there can be that large.
fn could_join(digits: &[i64]) -> bool {
    digits.windows(2).enumerate().any(|(j, pair)| {
        let joined = 10 * pair[0] + pair[1];
        let largest = j as i64 + 1;
        pair[1] >= 0 && (10..=largest).contains(&joined)
    })
}
