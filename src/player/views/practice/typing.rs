//! What keys and pastes do to an answer.

use crate::engine::TableName;
use crate::explain::{Voice, visible};
use crate::player::input::{InputEvent, Key};
use crate::practice::values::{self, Written};
use crate::practice::{Ask, Attempt, Question, Typing, largest_entry};

const LONGEST_NUMBER: usize = 8;
/// How many columns of a long text one key scrolls.
const STRIDE: isize = 4;

pub fn type_in(attempt: &mut Attempt, voice: Voice, question: &Question, event: &InputEvent) {
    let table = (question.ask == Ask::Table).then(|| question.table(voice.notation));
    match (event, table) {
        (InputEvent::Paste(pasted), _) => paste(attempt, table, &Written::new(pasted)),
        (InputEvent::Text(typed), Some(table)) => in_cell(attempt, table, plain(*typed)),
        (InputEvent::Text(typed), None) => in_field(attempt, plain(*typed)),
        (InputEvent::Key(Key::Backspace | Key::AltBackspace), _) => {
            if attempt.fields[attempt.cursor].is_empty() {
                attempt.cursor = attempt.cursor.saturating_sub(1);
            }
            attempt.fields[attempt.cursor].pop();
            attempt.typing = Typing::Begun;
        }
        (InputEvent::Key(Key::Delete | Key::CtrlDelete), _) => {
            attempt.fields[attempt.cursor].clear();
        }
        _ => {}
    }
}

/// Every minus as `-`, and every separator as a space.
fn plain(typed: char) -> char {
    match visible::narrow(typed) {
        '−' => '-',
        ',' | '、' => ' ',
        other => other,
    }
}

fn in_field(attempt: &mut Attempt, typed: char) {
    let field = &mut attempt.fields[attempt.cursor];
    match typed {
        '-' => *field = "-".to_owned(),
        ' ' if !field.is_empty() => place_cursor(attempt, attempt.cursor + 1),
        '0'..='9' if field.len() < LONGEST_NUMBER => field.push(typed),
        _ => {}
    }
}

/// A table needs no separators, except where the next digit could belong to the same entry.
fn in_cell(attempt: &mut Attempt, table: TableName, typed: char) {
    let entry = &attempt.fields[attempt.cursor];
    match typed {
        ' ' if attempt.typing == Typing::MovedOn => attempt.typing = Typing::Placed,
        ' ' if !entry.is_empty() => place_cursor(attempt, attempt.cursor + 1),
        '-' | '0'..='9' => {
            let is_begun = attempt.typing == Typing::Begun;
            let goes_on = is_begun && can_take(entry, typed, largest_entry(table, attempt.cursor));
            if !goes_on {
                if is_begun && entry != "-" {
                    place_cursor(attempt, attempt.cursor + 1);
                }
                attempt.fields[attempt.cursor].clear();
            }
            let entry = &mut attempt.fields[attempt.cursor];
            entry.push(typed);
            attempt.typing = Typing::Begun;
            if !can_take(entry, '0', largest_entry(table, attempt.cursor)) {
                place_cursor(attempt, attempt.cursor + 1);
                attempt.typing = Typing::MovedOn;
            }
        }
        _ => {}
    }
}

/// Whether `typed` could belong to `entry`. Any one digit may be written, right or wrong, but more
/// only up to `largest`. That depends on the place alone, and so gives no answer away.
fn can_take(entry: &str, typed: char, largest: i64) -> bool {
    match entry {
        "" => true,
        "-" => typed.is_ascii_digit(),
        "0" => false,
        _ => format!("{entry}{typed}").parse().is_ok_and(|value| (0..=largest).contains(&value)),
    }
}

/// A whole answer fills all the fields, and a part of one those from the cursor on.
fn paste(attempt: &mut Attempt, table: Option<TableName>, pasted: &Written) {
    let count = attempt.fields.len();
    let numbers = match (table, pasted.digits()) {
        (Some(table), Some(digits)) => split(table, digits, attempt.cursor, count),
        _ => pasted.numbers().unwrap_or_default(),
    };
    let first = if numbers.len() >= count { 0 } else { attempt.cursor };
    // A longer number would run over its neighbours.
    let most_digits = if table.is_some() { count.to_string().len() } else { LONGEST_NUMBER };
    for (field, number) in attempt.fields[first..].iter_mut().zip(numbers) {
        let fits = number.abs().to_string().len() <= most_digits;
        *field = if fits { number.to_string() } else { String::new() };
    }
    attempt.typing = Typing::Placed;
}

/// The entries in `digits` that are run together: one for each if that fills the `count` cells, and
/// else those that typing them would give.
fn split(table: TableName, digits: &str, cursor: usize, count: usize) -> Vec<i64> {
    let singly = values::run_together(digits).unwrap_or_default();
    if singly.len() == count {
        return singly;
    }
    let first = if singly.len() > count { 0 } else { cursor };
    // A spare cell takes whatever is too much.
    let fields = vec![String::new(); count + 1];
    let mut draft = Attempt { fields, cursor: first, ..Attempt::default() };
    for digit in digits.chars() {
        in_cell(&mut draft, table, digit);
    }
    draft.fields[first..count].iter().map_while(|entry| entry.parse().ok()).collect()
}

/// Puts the cursor in a field, or else in the last.
pub fn place_cursor(attempt: &mut Attempt, field: usize) {
    attempt.cursor = field.min(attempt.fields.len() - 1);
    attempt.typing = Typing::Placed;
}

/// Slides the pattern of a prediction `by` places, which lowers j as much. Where the pattern has
/// not moved, the field is empty.
pub fn slide(attempt: &mut Attempt, [least, most]: [i64; 2], by: isize) {
    let guess = attempt.fields[0].parse().unwrap_or(most + 1) - by as i64;
    attempt.fields[0] = if guess > most { String::new() } else { guess.max(least).to_string() };
}

pub fn move_cursor(attempt: &mut Attempt, question: &Question, by: isize) {
    let n = question.search.input.n();
    place_cursor(attempt, attempt.cursor.saturating_add_signed(by));
    attempt.column = attempt.column.saturating_add_signed(STRIDE * by).min(n);
}
