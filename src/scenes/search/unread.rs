//! The key to the look of the text symbols that a window search has skipped.

use std::ops::Range;

use super::words;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Room, RowKind, Span, TEXT_MARGIN};

/// Adds the key, in that look, in a line of its own or else in the last row. Without one the look would only
/// puzzle, so then the symbols lose it.
pub fn name(figure: &mut Figure, voice: Voice, room: Room) {
    let mut items = figure.rows.iter().flat_map(|row| &row.items);
    if !items.any(|item| matches!(item, Item::Cell { role: Role::Skipped, .. })) {
        return;
    }
    let [long, short] = words::never_read(voice.lang);
    if figure.spare_lines(room) > 0 {
        let sample = Span::new(format!(" {long} "), Role::Skipped);
        figure.add_margin("", vec![Item::Words(vec![sample])]);
        return;
    }
    let names = [long, short].map(|name| format!(" {name} "));
    let row = figure.rows.len() - 1;
    let place = |name: String| {
        // Next to the label of the row, the key would read as part of that.
        let column = figure.columns.clone().rfind(|&at| is_free(figure, row, at, &name, room))?;
        Some((column, name))
    };
    if figure.rows[row].kind != RowKind::Strip
        && let Some((column, text)) = names.into_iter().find_map(place)
    {
        figure.rows[row].items.push(Item::Note { column, text, role: Role::Skipped });
        return;
    }
    figure.replace_role(Role::Skipped, Role::Unread);
}

/// Whether `row` has room for `name` from `column` on, apart from all else.
fn is_free(figure: &Figure, row: usize, column: usize, name: &str, room: Room) -> bool {
    let start = left(figure, column);
    let end = start + 2 * TEXT_MARGIN + visible::width(name);
    let mut others = figure.rows[row].items.iter().map(|item| taken(figure, item, room));
    end + TEXT_MARGIN <= room.width && others.all(|other| other.end < start || end < other.start)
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
