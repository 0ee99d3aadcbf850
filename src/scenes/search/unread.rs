//! The key to the look of the text symbols that a window search has skipped.

use std::ops::Range;

use super::picture::UPPER_POINTER_ROW;
use super::words;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Room, RowKind, Span, TEXT_MARGIN};

/// Adds the key: in a line of its own, else in the last row, else beside the pointer. Without one
/// the look would only puzzle, so then the symbols lose it.
pub fn name(figure: &mut Figure, voice: Voice, room: Room) {
    let items = figure.rows.iter().flat_map(|row| &row.items);
    let skipped = items.filter_map(|item| match *item {
        Item::Cell { column, role: Role::Skipped, .. } => Some(column),
        _ => None,
    });
    let skipped: Vec<_> = skipped.collect();
    if skipped.is_empty() {
        return;
    }
    let names = words::never_read(voice.lang).map(|name| format!("= {name}"));
    if figure.spare_lines(room) > 0 {
        let sample = Span::new(" ".repeat(figure.slot), Role::Skipped);
        let name = Span::new(format!(" {}", names[0]), Role::Plain);
        figure.add_margin("", vec![Item::Words(vec![sample, name])]);
        return;
    }
    let last = figure.rows.len() - 1;
    let below = Some(last).filter(|&row| figure.rows[row].kind != RowKind::Strip);
    for row in below.into_iter().chain([UPPER_POINTER_ROW]) {
        // Right above such a symbol, the sample would melt into it.
        let is_apart = |column: &usize| row != UPPER_POINTER_ROW || !skipped.contains(column);
        let place = |name| {
            let mut columns = figure.columns.clone().filter(is_apart);
            columns.find(|&column| is_free(figure, row, column, name, room)).map(|at| (at, name))
        };
        if let Some((column, name)) = names.iter().map(String::as_str).find_map(place) {
            figure.rows[row].items.extend([
                Item::Cell { column, text: String::new(), role: Role::Skipped },
                Item::Note { column: column + 1, text: name.to_owned(), role: Role::Plain },
            ]);
            return;
        }
    }
    for item in figure.rows.iter_mut().flat_map(|row| &mut row.items) {
        if let Item::Cell { role: role @ Role::Skipped, .. } = item {
            *role = Role::Unread;
        }
    }
}

/// Whether `row` has room for a sample in `column`, and for `name` after it.
fn is_free(figure: &Figure, row: usize, column: usize, name: &str, room: Room) -> bool {
    let start = left(figure, column);
    let end = start + figure.slot + TEXT_MARGIN + visible::width(name);
    let mut others = figure.rows[row].items.iter().map(|item| taken(figure, item, room));
    end <= room.width && others.all(|other| other.end < start || end < other.start)
}

fn left(figure: &Figure, column: usize) -> usize {
    figure.gutter + column.saturating_sub(figure.columns.start) * figure.slot
}

/// The terminal columns that an item covers.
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
        Item::Tag { column, .. } | Item::Cell { column, .. } => {
            left(figure, *column)..left(figure, column + 1)
        }
        _ => 0..room.width,
    }
}
