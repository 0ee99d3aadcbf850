//! A symbol of the pattern, the slide that it allows, and the table that goes by symbol.

use super::{BuildStep, UNKNOWN};
use crate::engine::construction::symbol_table::Event;
use crate::engine::{ShiftTable, SymbolTable};
use crate::explain::construction::symbol_example;
use crate::explain::labels;
use crate::figure::{Figure, Item, Role, Room, RowKind};
use crate::scenes::alignment::{Placement, Verdict};
use crate::scenes::{shifts, words};

pub(super) fn picture(build: BuildStep, of: SymbolTable, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let lang = voice.lang;
    let pattern = build.pattern();
    let m = pattern.len();
    let j = match event {
        Event::Write { j } => Some(j),
        Event::LeaveOut => Some(m - 1),
        Event::Done => symbol_example(pattern, of),
        Event::Start => None,
    };
    let is_noting = of == SymbolTable::Last && event != Event::Done;
    let role = |position| if j == Some(position) { Role::Consulted } else { Role::Pattern };
    if let Some(j) = j.filter(|_| is_noting) {
        let mut picture = build.mirror(room, &Placement::new(0, j, 0, Verdict::Idle));
        build.put_indices_on_top(&mut picture.figure);
        picture.add_upper_pointer("j", j, None);
        picture.add_copy(words::pattern(lang), RowKind::Strip, 0, role);
        return picture.figure;
    }

    // The example for `last` is a mismatch at the last symbol.
    let deciding = if of == SymbolTable::Sunday { m } else { m - 1 };
    let shift = j.map_or(deciding + 1, |j| deciding - j);
    let mut picture = build.mirror(room, &Placement::new(0, deciding, 0, Verdict::Idle));
    build.put_indices_on_top(&mut picture.figure);
    let text = picture.figure.add_cells(
        words::supposed_text(lang),
        RowKind::Strip,
        0..deciding + 1,
        |column| {
            Some(match j {
                _ if column < deciding => (voice.glyphs().dot.to_owned(), Role::Faint),
                Some(j) => (voice.cell(pattern, j), Role::Consulted),
                None => (UNKNOWN.to_owned(), Role::Consulted),
            })
        },
    );
    let note = if j.is_some() { words::decides(lang) } else { words::not_in_pattern(lang) };
    text.items.push(Item::Note { column: deciding + 1, text: note.to_owned(), role: Role::Faint });
    picture.add_copy(words::pattern(lang), RowKind::Strip, 0, role);
    if shift == 0 {
        let text = words::no_slide(lang).to_owned();
        let note = Item::Note { column: 0, text, role: Role::MismatchedInk };
        picture.figure.add_margin("", vec![note]);
        return picture.figure;
    }
    picture.add_copy(words::slid(lang), RowKind::Strip, shift, role);
    picture.add_slide(0, shift);
    picture.figure
}

pub(super) fn table(build: BuildStep, of: SymbolTable, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let pattern = build.pattern();
    let dfa = &pattern.tables().dfa;
    let written = match event {
        Event::Write { j } => Some(dfa.row_of(j)),
        Event::Done => Some(symbol_example(pattern, of).map_or(dfa.rows(), |j| dfa.row_of(j))),
        Event::Start => Some(dfa.rows()),
        Event::LeaveOut => None,
    };
    let entry = |column| {
        let index = (0..build.finished()).rfind(|&j| dfa.row_of(j) == column);
        let role = match event {
            Event::Write { .. } if written == Some(column) => Role::Written,
            _ if written == Some(column) => Role::Consulted,
            _ if index.is_none() && event != Event::Done => Role::Faint,
            _ => Role::Plain,
        };
        (labels::symbol_value(voice.notation, of, pattern.len(), index).to_string(), role)
    };
    let table = ShiftTable::BySymbol(of);
    let mut figure = shifts::figure(voice, pattern, table, room, written.unwrap_or(0), entry);
    let keys = match event {
        Event::Start | Event::Write { .. } => {
            words::unfinished_keys(voice.lang, of).map(String::from)
        }
        Event::LeaveOut | Event::Done => [labels::shift_meaning(voice, table), String::new()],
    };
    let rows = figure.rows.len();
    for key in keys.iter().filter(|key| !key.is_empty()) {
        if figure.rows.len() == rows {
            figure.add_caption(key, room.width, room.height);
        }
    }
    figure
}
