//! Reads the values of a table as people type or paste them.

use super::Convention;
use super::convention::offset;
use super::label::Label;
use super::words::values as words;
use crate::engine::Pattern;
use crate::explain::{Lang, Problem, visible};

const OPENING_BRACKETS: [char; 3] = ['[', '(', '{'];

/// Typed values, apart from what stands around them.
pub struct Written {
    pub(super) label: Option<Label>,
    list: String,
}

/// One way to take typed values as a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// `m` values, or one more for after a match.
    pub values: Vec<i64>,
    pub unused: Unused,
}

/// The cells of an array that are no part of its table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Unused {
    /// Cell 0, where positions count from 1.
    pub first: bool,
    /// How many zeros at the end.
    pub padding: usize,
}

impl Written {
    pub fn new(typed: &str) -> Self {
        let plain = |c| if "−–—‐".contains(c) { '-' } else { visible::narrow(c) };
        let typed: String = typed.chars().map(plain).collect();
        // NumPy prints `array([0, 1], dtype=int32)`, and a list as `[np.int64(0), np.int64(1)]`.
        let typed = typed.split_once("dtype=").map_or(&*typed, |(array, _)| array);
        let typed = typed.replace("np.int64(", "(").replace("np.int32(", "(");
        let (name, list) = split_name(typed.trim_start());
        let (type_name, list) = split_type(list.trim_start());
        Self { label: Label::find(name).or(Label::find(type_name)), list: list.to_owned() }
    }

    fn items(&self) -> impl Iterator<Item = &str> {
        self.list.split(is_separator).filter(|item| !item.is_empty())
    }

    /// The numbers, if there is nothing else.
    pub fn numbers(&self) -> Option<Vec<i64>> {
        self.items().map(number).collect()
    }

    /// The digits, if they are all that there is and are run together.
    pub fn digits(&self) -> Option<&str> {
        let mut items = self.items();
        let only = items.next().filter(|_| items.next().is_none())?;
        run_together(only).is_some_and(|digits| digits.len() > 1).then_some(only)
    }

    /// The tables for `pattern` that this may be, the most literal first. There is at least one.
    pub fn readings(&self, lang: Lang, pattern: &Pattern) -> Result<Vec<Reading>, Problem> {
        let m = pattern.len();
        if let Some(digits) = self.digits() {
            return Ok(vec![Reading::whole(split_digits(lang, digits, pattern)?)]);
        }
        let parse = |item| number(item).ok_or_else(|| words::not_a_number(lang, item, m));
        let cells = self.items().map(parse).collect::<Result<Vec<_>, _>>()?;

        let mut readings = Vec::new();
        if (m..=m + 1).contains(&cells.len()) {
            readings.push(Reading::whole(cells.clone()));
        }
        if cells.len() > m {
            readings.extend(Reading::padded(&cells, m, false));
            if self.is_array(cells.len(), m) && cells[0] <= 0 {
                readings.extend(Reading::padded(&cells[1..], m, true));
            }
        }
        if readings.is_empty() {
            return Err(words::wrong_count(lang, cells.len(), m));
        }
        Ok(readings)
    }

    /// Whether `count` cells are those of an array, which may be longer than its table.
    fn is_array(&self, count: usize, m: usize) -> bool {
        count > m + 1 || self.list.contains('{')
    }

    /// Whether `reading` may be a table in `convention`.
    pub(super) fn allows(&self, reading: &Reading, convention: Convention, m: usize) -> bool {
        let Unused { first, padding } = reading.unused;
        let count = reading.values.len();
        let table = convention.table();
        // A single 0 too many is the entry for after a match, where there is such an entry.
        let hides_entry =
            padding > 0 && table.has_after_match() && !self.is_array(count + padding, m);
        convention.has_length(count, m) && if first { offset(table) == 1 } else { !hides_entry }
    }
}

impl Reading {
    pub(super) fn whole(values: Vec<i64>) -> Self {
        Self { values, unused: Unused::default() }
    }

    /// The table in at least `m` `cells`, if there are only zeros after it.
    fn padded(cells: &[i64], m: usize, first: bool) -> Option<Self> {
        let used = cells.iter().rposition(|&cell| cell != 0).map_or(0, |last| last + 1);
        let count = used.max(m);
        let unused = Unused { first, padding: cells.len() - count };
        (count <= m + 1).then(|| Self { values: cells[..count].to_vec(), unused })
    }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",、;|&[](){}。".contains(c)
}

/// Parts `next = -1 0` or `lps 0 0` into the name and the rest. Without a sign after it only a known
/// label is a name, so that a mistyped first value is not passed over.
fn split_name(typed: &str) -> (&str, &str) {
    if !typed.starts_with(|c: char| c.is_alphabetic() || c == '$') {
        return ("", typed);
    }
    let is_label =
        |(word, _): &(&str, &str)| !word.contains(OPENING_BRACKETS) && Label::find(word).is_some();
    let first_word = || typed.split_once(char::is_whitespace).filter(is_label);
    typed.split_once('=').or(typed.split_once(':')).or_else(first_word).unwrap_or(("", typed))
}

/// Parts `array([0, 1])` or `new int[]{0, 1}` before the first bracket.
fn split_type(typed: &str) -> (&str, &str) {
    let is_type = |&end: &usize| {
        let mut words = typed[..end].split_whitespace();
        words.all(|word| word.starts_with(char::is_alphabetic))
    };
    typed.split_at(typed.find(OPENING_BRACKETS).filter(is_type).unwrap_or(0))
}

/// Only 32 bits are accepted, so that no sum of such numbers overflows. `2.` and `2.0` are 2.
fn number(item: &str) -> Option<i64> {
    let whole = match item.split_once('.') {
        Some((whole, fraction)) if fraction.chars().all(|digit| digit == '0') => whole,
        _ => item,
    };
    whole.parse::<i32>().ok().map(i64::from)
}

/// The right table that `digits` spell, or else one value for each if nothing else can be meant.
fn split_digits(lang: Lang, digits: &str, pattern: &Pattern) -> Result<Vec<i64>, Problem> {
    let m = pattern.len();
    for count in [m, m + 1] {
        for convention in Convention::known().filter(|known| known.has_length(count, m)) {
            let right = convention.values(pattern, count);
            if right.iter().map(i64::to_string).collect::<String>() == digits {
                return Ok(right);
            }
        }
    }
    let values = run_together(digits).unwrap_or_default();
    let count = values.len();
    let is_clear = count == m || count == m + 1 && !could_join(&values);
    if is_clear { Ok(values) } else { Err(words::unclear_digits(lang, count, m)) }
}

/// One value for each digit, as exam answers write them.
pub fn run_together(item: &str) -> Option<Vec<i64>> {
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
