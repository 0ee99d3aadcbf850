//! What keys and pastes do to an answer.

use crate::explain::{Voice, visible};
use crate::player::input::{InputEvent, Key};
use crate::practice::{Ask, Attempt, Question, values};

const LONGEST_NUMBER: usize = 8;
/// How many columns of a long text one key scrolls.
const STRIDE: isize = 4;

pub fn type_in(attempt: &mut Attempt, voice: Voice, question: &Question, event: &InputEvent) {
    match event {
        InputEvent::Paste(pasted) => paste(attempt, voice, pasted),
        InputEvent::Text(typed) => character(attempt, question, visible::narrow(*typed)),
        InputEvent::Key(Key::Backspace | Key::AltBackspace) => {
            if attempt.fields[attempt.cursor].is_empty() {
                attempt.cursor = attempt.cursor.saturating_sub(1);
            }
            attempt.fields[attempt.cursor].pop();
        }
        InputEvent::Key(Key::Delete | Key::CtrlDelete) => attempt.fields[attempt.cursor].clear(),
        _ => {}
    }
}

fn character(attempt: &mut Attempt, question: &Question, typed: char) {
    // Where no entry can have two digits, one digit finishes a cell.
    let is_short = question.ask == Ask::Table && question.search.input.m() < 10;
    let next = (attempt.cursor + 1).min(attempt.fields.len() - 1);
    let field = &mut attempt.fields[attempt.cursor];
    match typed {
        '-' | '−' => *field = "-".to_owned(),
        ' ' | ',' | '、' if !field.is_empty() => attempt.cursor = next,
        '0'..='9' if is_short => {
            if field != "-" {
                field.clear();
            }
            field.push(typed);
            attempt.cursor = next;
        }
        '0'..='9' if field.len() < LONGEST_NUMBER => field.push(typed),
        _ => {}
    }
}

/// A whole answer fills all the fields, and a part of one those from the cursor on.
fn paste(attempt: &mut Attempt, voice: Voice, pasted: &str) {
    let count = attempt.fields.len();
    let as_table = values::table(voice.lang, pasted, count).ok().filter(|_| count > 2);
    let numbers = as_table.or_else(|| values::numbers(pasted)).unwrap_or_default();
    let first = if numbers.len() >= count { 0 } else { attempt.cursor };
    for (field, number) in attempt.fields[first..].iter_mut().zip(numbers) {
        *field = number.to_string();
    }
}

/// Slides the pattern of a prediction `by` places, which lowers j as much. Where the pattern has
/// not moved, the field is empty.
pub fn slide(attempt: &mut Attempt, [least, most]: [i64; 2], by: isize) {
    let guess = attempt.fields[0].parse().unwrap_or(most + 1) - by as i64;
    attempt.fields[0] = if guess > most { String::new() } else { guess.max(least).to_string() };
}

pub fn move_cursor(attempt: &mut Attempt, question: &Question, by: isize) {
    let n = question.search.input.n();
    attempt.cursor = attempt.cursor.saturating_add_signed(by).min(attempt.fields.len() - 1);
    attempt.column = attempt.column.saturating_add_signed(STRIDE * by).min(n);
}
