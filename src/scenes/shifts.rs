//! The tables of the window searches. One that goes by symbol has a last column for all others.

use super::table::TableFigure;
use super::words;
use crate::engine::{Pattern, ShiftTable};
use crate::explain::{Notation, Voice, labels};
use crate::figure::{Figure, Item, Role, Room, RowKind, gutter, window};

/// The word over the last column reaches this far past the place of the sign that there is more.
const OTHER_OVERHANG: usize = 1;

/// The entries of `table`, one for each of its columns.
pub fn values(notation: Notation, pattern: &Pattern, table: ShiftTable) -> Vec<i64> {
    let tables = pattern.tables();
    match table {
        ShiftTable::GoodSuffix => tables.shifts.good_suffix.iter().map(|&d| d as i64).collect(),
        ShiftTable::BySymbol(of) => {
            let rows = (0..tables.dfa.rows()).map(Some).chain([None]);
            let index = |row| tables.shifts.index(of, row);
            rows.map(|row| labels::symbol_value(notation, of, pattern.len(), index(row))).collect()
        }
    }
}

/// The whole table, with the column `lit` in view.
pub fn finished(
    voice: Voice,
    pattern: &Pattern,
    table: ShiftTable,
    room: Room,
    lit: Option<usize>,
) -> Figure {
    let values = values(voice.notation, pattern, table);
    figure(voice, pattern, table, room, lit.unwrap_or(0), |column| {
        let role = if lit == Some(column) { Role::Consulted } else { Role::Plain };
        (values[column].to_string(), role)
    })
}

/// The head of the table, and under it what `entry` gives for each column.
pub fn figure(
    voice: Voice,
    pattern: &Pattern,
    table: ShiftTable,
    room: Room,
    focus: usize,
    entry: impl Fn(usize) -> (String, Role),
) -> Figure {
    let values = values(voice.notation, pattern, table);
    let count = values.len();
    let name = labels::shift_table(table);
    let labels = [name, words::symbol(voice.lang)];
    let mut figure = match table {
        ShiftTable::GoodSuffix => {
            let mut head = TableFigure::new(voice, pattern, &labels, room, (count, focus));
            head.make_room_for(&values);
            head.add_small_pattern(|_| Role::Strong);
            head.figure
        }
        ShiftTable::BySymbol(_) => symbols(voice, pattern, gutter(&labels) + 1, room, focus),
    };
    figure.add_cells(name, RowKind::Strip, 0..count, |column| Some(entry(column)));
    figure
}

/// The distinct symbols of the pattern, and the word for the others.
fn symbols(voice: Voice, pattern: &Pattern, gutter: usize, room: Room, focus: usize) -> Figure {
    let firsts = pattern.tables().dfa.row_symbols();
    // An entry may be -1, or m + 1.
    let digits = (pattern.len() + 1).to_string().len().max(2);
    let slot = room.cells.slot(window::symbol_width(voice, pattern).max(digits));
    let capacity = room.capacity(gutter + OTHER_OVERHANG, slot);
    let columns = window::around(capacity, firsts.len() + 1, focus);
    let mut figure = Figure { overhang: 1, ..Figure::new(columns, slot, gutter, room.cells) };
    let shows_other = figure.columns.contains(&firsts.len());
    let cell = |column| Some((voice.beside_numbers(pattern, firsts[column]), Role::Strong));
    let row = figure.add_cells(words::symbol(voice.lang), RowKind::Cells, 0..firsts.len(), cell);
    if shows_other {
        let text = words::other_symbols(voice.lang).to_owned();
        row.items.push(Item::Note { column: firsts.len(), text, role: Role::Faint });
    }
    figure
}

/// The whole table for a page, in as many figures as `width` needs.
pub fn bands(
    voice: Voice,
    pattern: &Pattern,
    table: ShiftTable,
    width: usize,
    entry: impl Fn(usize) -> (String, Role),
) -> Vec<Figure> {
    let count = values(voice.notation, pattern, table).len();
    let room = Room::new(width, usize::MAX);
    let mut figures = Vec::new();
    let mut next = 0;
    while next < count {
        let band = figure(voice, pattern, table, room, next, &entry);
        next = band.columns.end;
        figures.push(band);
    }
    figures
}
