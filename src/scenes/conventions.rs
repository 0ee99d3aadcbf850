//! The table of a pattern in every convention, in one figure.

use super::table::TableFigure;
use super::words;
use crate::engine::{Named, Pattern, TableName};
use crate::explain::{Notation, Voice, conventions, labels};
use crate::figure::{Content, Element, Figure, Grid, Page, Role, Room, RowKind};

/// From this many lines on, the tables may have large cells like the pattern.
const ROOMY_HEIGHT: usize = 31;

/// The two rows of indices, and the pattern.
const HEAD_ROWS: usize = 3;

/// The column of [`notes`] that says how to get a table.
pub const DERIVATION_COLUMN: usize = 2;

/// The six tables under the pattern, with the view on column `focus` and with `row` lit.
pub fn figure(
    voice: Voice,
    pattern: &Pattern,
    room: Room,
    focus: usize,
    row: Option<usize>,
) -> Figure {
    let mut table = empty_table(from_zero(voice), pattern, room, pattern.len(), focus);
    let kind = if room.height >= ROOMY_HEIGHT { RowKind::Strip } else { RowKind::Cells };
    add_conventions(&mut table, kind, voice.notation, row);
    let mut figure = table.figure;
    // Where rows must go, the lit one stays.
    let above_lit = row.unwrap_or(0);
    let excess = figure.height().saturating_sub(room.height);
    let below_lit = conventions::COUNT - 1 - above_lit;
    figure.rows.drain(HEAD_ROWS..HEAD_ROWS + excess.saturating_sub(below_lit).min(above_lit));
    figure
}

/// The first row of indices counts from 0 in any notation, since a second one counts from 1.
fn from_zero(voice: Voice) -> Voice {
    Voice { notation: Notation::Next, ..voice }
}

/// The indices of `count` columns, with a gutter for the longest name of a table.
fn empty_table(
    voice: Voice,
    pattern: &Pattern,
    room: Room,
    count: usize,
    focus: usize,
) -> TableFigure<'_> {
    TableFigure::new(voice, pattern, &[TableName::PiMinus1.name()], room, (count, focus))
}

/// Row `lit` stands out, with the one that it follows from; without it, the table of `own` does.
fn add_conventions(table: &mut TableFigure, kind: RowKind, own: Notation, lit: Option<usize>) {
    let voice = table.voice;
    let m = table.pattern.len();
    let tables = table.pattern.tables();
    table.figure.rows[0].label = words::j_from(voice.lang, 0);
    table.figure.add_indices(&words::j_from(voice.lang, 1), m, 1, voice.glyphs().dot);
    table.add_pattern(|_| Role::Pattern);
    let all = conventions::all(voice.lang);
    for (row, convention) in all.iter().enumerate() {
        let name = convention.table;
        let role = match lit {
            Some(lit) if row == lit => Role::Known,
            Some(lit) if all[lit].source == Some(name) => Role::KnownInk,
            None if name == own.table() => Role::Accent,
            _ => Role::Plain,
        };
        table.add_entries(name.name(), kind, m, |j| Some((tables.value(name, j), role)));
    }
}

/// Who uses each table, how to get it, and its line of code. Row `lit` stands out.
pub fn notes(voice: Voice, lit: Option<usize>) -> Grid {
    let lang = voice.lang;
    let mut grid = Grid::new([
        (words::table(lang), Content::Code),
        (words::used_by(lang), Content::Words),
        (words::derivation(lang), Content::Words),
        (words::fallback(lang), Content::Code),
    ]);
    for convention in conventions::all(lang) {
        let entries = [
            convention.table.name(),
            convention.used_by,
            convention.derivation,
            convention.fallback,
        ];
        grid.add(entries.map(str::to_owned));
    }
    if let Some(lit) = lit {
        for entry in &mut grid.rows[lit] {
            entry.role = Role::KnownInk;
        }
    }
    grid
}

/// A table of `count` columns, in bands that fit `width`. `fill` adds the rows to each band.
pub(super) fn bands(
    voice: Voice,
    pattern: &Pattern,
    width: usize,
    count: usize,
    fill: impl Fn(&mut TableFigure),
) -> Vec<Element> {
    let room = Room::new(width, usize::MAX);
    let mut elements = Vec::new();
    for mut band in empty_table(voice, pattern, room, count, 0).bands() {
        fill(&mut band);
        elements.push(Element::Figure(band.figure));
    }
    elements
}

/// A page with the six tables in full, and their notes.
pub fn sheet(voice: Voice, pattern: &Pattern, width: usize) -> Page {
    let m = pattern.len();
    let mut elements = bands(from_zero(voice), pattern, width, m, |band| {
        add_conventions(band, RowKind::Cells, voice.notation, None);
    });
    elements.push(Element::Text(words::after_match(voice.lang, pattern.tables().after_match())));
    elements.push(Element::Grid(notes(voice, None)));
    let mut title = vec![words::conventions_title(voice.lang, &voice.quote(pattern, 0..m))];
    title.extend(labels::case(voice.lang, pattern.case()));
    Page::cover(voice.dotted(&title), elements)
}
