//! Strings at rest: one with a prefix and a suffix under it, or a text with its pattern.

use super::words;
use crate::engine::{Input, Symbols};
use crate::explain::Voice;
use crate::figure::{Figure, Item, Role, Room, RowKind, gutter, window};

/// `length` is that of the prefix and the suffix. With 0, it says that there is no border.
pub fn figure(voice: Voice, string: &Symbols, length: Option<usize>, room: Room) -> Figure {
    let lang = voice.lang;
    let total = string.len();
    let labels @ [whole, prefix, suffix] =
        [words::string(lang), words::prefix(lang), words::suffix(lang)];
    let gutter = gutter(&labels);
    let widest = window::symbol_width(voice, string);
    let cells = room.cells_for(gutter, widest, total);
    let slot = cells.slot(widest);
    let mut figure = Figure::new(0..total.min(room.capacity(gutter, slot)), slot, gutter, cells);
    let cell = |role| move |at| Some((voice.cell(string, at), role));
    figure.add_cells(whole, RowKind::Strip, 0..total, cell(Role::Unread));
    match length {
        None => {}
        Some(0) => {
            let text = words::no_border(lang).to_owned();
            figure.add_margin("", vec![Item::Note { column: 0, text, role: Role::Faint }]);
        }
        Some(length) => {
            let is_border = string[..length] == string[total - length..];
            let role = if is_border { Role::Known } else { Role::Pattern };
            figure.add_cells(prefix, RowKind::Strip, 0..length, cell(role));
            figure.add_cells(suffix, RowKind::Strip, total - length..total, cell(role));
        }
    }
    figure
}

/// The text and the pattern, before any search.
pub fn pair(voice: Voice, input: &Input, room: Room) -> Figure {
    let labels @ [upper, lower] = [words::text(voice.lang), words::pattern(voice.lang)];
    let strings: [(_, &Symbols, _); 2] =
        [(upper, input.text(), Role::Unread), (lower, input.pattern(), Role::Pattern)];
    let gutter = gutter(&labels);
    let total = input.n().max(input.m());
    let widest =
        window::symbol_width(voice, input.text()).max(window::symbol_width(voice, input.pattern()));
    let cells = room.cells_for(gutter, widest, total);
    let slot = cells.slot(widest);
    let mut figure = Figure::new(0..total.min(room.capacity(gutter, slot)), slot, gutter, cells);
    for (label, string, role) in strings {
        figure.add_cells(label, RowKind::Strip, 0..string.len(), |at| {
            Some((voice.cell(string, at), role))
        });
    }
    figure
}
