//! The key to the look of the text symbols that a window search has never read.

use std::ops::Range;

use super::picture::UPPER_POINTER_ROW;
use super::words;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Room, Span, TEXT_MARGIN};

/// Where the key has found room.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    AboveText,
    Elsewhere,
}

/// Adds the key. Without one the look would only puzzle, so then the symbols lose it.
pub fn name(figure: &mut Figure, voice: Voice, room: Room) -> Key {
    let items = figure.rows.iter().flat_map(|row| &row.items);
    let skipped = items.filter_map(|item| match *item {
        Item::Cell { column, role: Role::Skipped, .. } => Some(column),
        _ => None,
    });
    let skipped: Vec<_> = skipped.collect();
    if skipped.is_empty() {
        return Key::Elsewhere;
    }
    let names = words::never_read(voice.lang);
    if figure.spare_lines(room) > 0 {
        let sample = Span::new(" ".repeat(figure.slot), Role::Skipped);
        let name = Span::new(format!(" = {}", names[0]), Role::Plain);
        figure.add_margin("", vec![Item::Words(vec![sample, name])]);
        return Key::Elsewhere;
    }
    // Over such a symbol if there is room, and else anywhere.
    let places = [skipped, figure.columns.clone().collect()];
    let key = |columns: &Vec<usize>| {
        names.iter().find_map(|name| columns.iter().find_map(|&at| above(figure, name, at, room)))
    };
    if let Some(key) = places.iter().find_map(key) {
        figure.rows[UPPER_POINTER_ROW].items.extend(key);
        return Key::AboveText;
    }
    for item in figure.rows.iter_mut().flat_map(|row| &mut row.items) {
        if let Item::Cell { role: role @ Role::Skipped, .. } = item {
            *role = Role::Unread;
        }
    }
    Key::Elsewhere
}

/// A sample of the look over `column`, with `name` on a side where that is clear of the pointer.
/// The words are plain, as they reach over symbols that were read.
fn above(figure: &Figure, name: &str, column: usize, room: Room) -> Option<[Item; 2]> {
    let [after, before] = [format!("= {name}"), format!("{name} =")];
    let width = visible::width(&after) + TEXT_MARGIN;
    let is_free = |span: Range<usize>| {
        let mut others =
            figure.rows[UPPER_POINTER_ROW].items.iter().map(|it| taken(figure, it, room));
        span.end <= room.width && others.all(|it| it.end < span.start || span.end < it.start)
    };
    let place = left(figure, column)..left(figure, column + 1);
    let start = column.checked_sub(width.div_ceil(figure.slot));
    let words = if is_free(place.start..place.end + width) {
        Item::Note { column: column + 1, text: after, role: Role::Plain }
    } else {
        let start = start.filter(|&start| start >= figure.columns.start)?;
        let padding = " ".repeat((column - start) * figure.slot - width);
        let note = Item::Note { column: start, text: padding + &before, role: Role::Plain };
        is_free(left(figure, start)..place.end).then_some(note)?
    };
    Some([Item::Cell { column, text: String::new(), role: Role::Skipped }, words])
}

fn left(figure: &Figure, column: usize) -> usize {
    figure.gutter + column.saturating_sub(figure.columns.start) * figure.slot
}

/// The terminal columns that an item in the row of the pointer covers.
fn taken(figure: &Figure, item: &Item, room: Room) -> Range<usize> {
    match item {
        Item::Pointer { column, label, .. } => {
            let tip = left(figure, *column) + (figure.slot - 1) / 2;
            let reach = visible::width(label) + 2 * TEXT_MARGIN;
            // A label without room on the right is written on the left.
            if tip + reach <= room.width {
                tip..tip + reach
            } else {
                tip.saturating_sub(reach)..tip + 1
            }
        }
        Item::Note { column, text, .. } => {
            let start = left(figure, *column) + TEXT_MARGIN;
            start..start + visible::width(text)
        }
        _ => 0..room.width,
    }
}
