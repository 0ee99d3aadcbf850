//! The name of the look of the text symbols that a window search has skipped.

use std::ops::Range;

use super::words;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Room, Row, RowKind, Side, TEXT_MARGIN};

/// Names the look at one of the symbols, or else in a key. Without a name it would only puzzle, so
/// then the symbols lose it.
pub fn name(figure: &mut Figure, voice: Voice, room: Room) {
    let has_skipped = |row: &Row| skipped_columns(row).next().is_some();
    let Some(text) = figure.rows.iter().position(has_skipped) else { return };
    let names = words::never_read(voice.lang);
    if let Some((row, pointer)) = pointer(figure, text, names, room) {
        return figure.rows[row].items.push(pointer);
    }
    if figure.spare_lines(room) > 0 {
        figure.add_margin("", Vec::new());
    }
    let row = figure.rows.len() - 1;
    let place = |name: &str| {
        let text = format!("= {name}");
        let width = figure.slot + visible::width(&text);
        // Next to the label of the row, the key would read as part of that.
        let column = figure.columns.clone().rfind(|&at| is_free(figure, row, at, width, room))?;
        Some((column, text))
    };
    match names.into_iter().find_map(place) {
        Some((column, text)) => figure.rows[row].items.extend([
            Item::Cell { column, text: String::new(), role: Role::Skipped },
            Item::Note { column: column + 1, text, role: Role::Plain },
        ]),
        None => figure.replace_role(Role::Skipped, Role::Unread),
    }
}

fn skipped_columns(row: &Row) -> impl Iterator<Item = usize> {
    row.items.iter().filter_map(|item| match item {
        Item::Cell { column, role: Role::Skipped, .. } => Some(*column),
        _ => None,
    })
}

fn has_lit_cell(row: &Row, columns: Range<usize>) -> bool {
    let is_lit = |role| !matches!(role, Role::Skipped | Role::Passed | Role::Unread);
    row.items.iter().any(|item| {
        matches!(*item, Item::Cell { column, role, .. } if columns.contains(&column) && is_lit(role))
    })
}

/// A pointer at a skipped symbol in the row `text`, and its row: the one above, or else the last.
fn pointer(figure: &Figure, text: usize, names: [&str; 2], room: Room) -> Option<(usize, Item)> {
    let sides = [(text.saturating_sub(1), Side::Above), (figure.rows.len() - 1, Side::Below)];
    let mut choices = sides.into_iter().flat_map(|side| names.map(|name| (side, name)));
    choices.find_map(|((row, side), name)| {
        let width = figure.slot.div_ceil(2) + visible::width(name);
        let suits = |&at: &usize| {
            // Over a lit symbol, the name would seem to be about that.
            let covered = at..at + 1 + width / figure.slot;
            is_free(figure, row, at, width, room) && !has_lit_cell(&figure.rows[text], covered)
        };
        let column = skipped_columns(&figure.rows[text]).find(suits)?;
        let label = name.to_owned();
        Some((row, Item::Pointer { column, side, label, role: Role::Accent, came_from: None }))
    })
}

/// Whether `row` has room for something of `width` from `column` on, apart from all else.
fn is_free(figure: &Figure, row: usize, column: usize, width: usize, room: Room) -> bool {
    let start = left(figure, column);
    let end = start + TEXT_MARGIN + width;
    let Row { kind, items, .. } = &figure.rows[row];
    let mut others = items.iter().map(|item| taken(figure, item, room));
    *kind != RowKind::Strip
        && end + TEXT_MARGIN <= room.width
        && others.all(|other| other.end < start || end < other.start)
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
