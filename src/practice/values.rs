//! Reads the values of a table as people type or paste them.

use crate::explain::{Lang, Problem, tr, visible};

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",、;|&[](){}。".contains(c)
}

/// The words of `typed`, without brackets and without a name in front, as in `next = [-1, 0]`.
fn words(typed: &str) -> Vec<String> {
    let plain = |c| if "−–—‐".contains(c) { '-' } else { visible::narrow(c) };
    let typed: String = typed.chars().map(plain).collect();
    let named = typed
        .split_once(['=', ':'])
        .filter(|(name, _)| name.trim_start().starts_with(char::is_alphabetic));
    named
        .map_or(&*typed, |(_, values)| values)
        .split(is_separator)
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// The numbers in `typed`, if it has nothing else.
pub fn numbers(typed: &str) -> Option<Vec<i64>> {
    words(typed).iter().map(|word| word.parse::<i32>().ok().map(i64::from)).collect()
}

/// A table for a pattern of `m` symbols: `m` values, or one more for after a match.
pub fn table(lang: Lang, typed: &str, m: usize) -> Result<Vec<i64>, Problem> {
    let (words, more) = (words(typed), m + 1);
    let expected = tr!(
        lang,
        "Give {m} whole numbers, one for each symbol of the pattern, or {more} with the entry for after a match. Put spaces or commas between them.",
        "请给出 {m} 个整数，模式串的每个字符对应一个；连同匹配成功后用的那一项则是 {more} 个。数与数之间用空格或逗号隔开。"
    );
    if let [word] = &words[..]
        && let Some(values) = run_together(word).filter(|values| values.len() > 1)
    {
        // With one digit to spare, two digits might be one value, if an entry there can be that large.
        let could_join = |(j, pair): (usize, &[i64])| {
            pair[1] >= 0 && (10..=j as i64 + 1).contains(&(10 * pair[0] + pair[1]))
        };
        return match values.len() {
            count
                if count == m
                    || count == more && !values.windows(2).enumerate().any(could_join) =>
            {
                Ok(values)
            }
            count => Err(Problem::new(
                tr!(
                    lang,
                    "These {count} digits do not split into the table in one clear way.",
                    "这 {count} 个数字无法唯一地拆成一张表。"
                ),
                expected,
            )),
        };
    }
    let number = |word: &String| {
        let shown = visible::brief(word);
        let cause = tr!(
            lang,
            "\"{shown}\" is not a whole number of a sensible size.",
            "\"{shown}\" 不是大小合理的整数。"
        );
        word.parse::<i32>().map(i64::from).map_err(|_| Problem::new(cause, expected.clone()))
    };
    let values = words.iter().map(number).collect::<Result<Vec<_>, _>>()?;
    match values.len() {
        count if count == m || count == more => Ok(values),
        count => Err(Problem::new(
            tr!(
                lang,
                "The pattern has length {m}, but the number of values is {count}.",
                "模式串长度为 {m}，给出的却是 {count} 个值。"
            ),
            expected,
        )),
    }
}

/// One value for each digit, as exam answers write them.
fn run_together(word: &str) -> Option<Vec<i64>> {
    let (mut values, mut characters) = (Vec::new(), word.chars());
    while let Some(first) = characters.next() {
        let (sign, digit) = if first == '-' { (-1, characters.next()?) } else { (1, first) };
        values.push(sign * i64::from(digit.to_digit(10)?));
    }
    Some(values)
}
