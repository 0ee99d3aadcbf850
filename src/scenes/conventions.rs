//! One sheet with the table of a pattern in every convention.

use super::table::TableFigure;
use crate::engine::{Named, Pattern, TableName};
use crate::explain::{Notation, Voice, conventions, tr};
use crate::figure::{Content, Element, Figure, Grid, Page, Role, Room, RowKind};

/// The six tables under the pattern, with the view on column `focus` and with `row` lit.
pub fn figure(
    voice: Voice,
    pattern: &Pattern,
    room: Room,
    focus: usize,
    row: Option<usize>,
) -> Figure {
    let mut sheet = empty(voice, pattern, room, focus);
    fill(&mut sheet, voice.notation, row);
    if room.height >= 36 {
        sheet
            .figure
            .rows
            .iter_mut()
            .filter(|row| row.kind == RowKind::Cells)
            .for_each(|row| row.kind = RowKind::Strip);
    }
    sheet.figure
}

/// Indices from both 0 and 1, since the sheet has tables of both kinds.
fn empty(voice: Voice, pattern: &Pattern, room: Room, focus: usize) -> TableFigure<'_> {
    let from_zero = Voice { notation: Notation::Next, ..voice };
    TableFigure::new(
        from_zero,
        pattern,
        &[TableName::PiMinus1.name()],
        room,
        (pattern.len(), focus),
    )
}

fn fill(sheet: &mut TableFigure, own: Notation, lit: Option<usize>) {
    let (voice, m, tables) = (sheet.voice, sheet.pattern.len(), sheet.pattern.tables());
    sheet.figure.rows[0].label = tr!(voice.lang, "j from 0", "j 从 0 起");
    sheet.figure.add_indices(&tr!(voice.lang, "j from 1", "j 从 1 起"), m, 1, voice.glyphs().dot);
    sheet.add_pattern(|_| Role::Pattern);
    for (row, table) in
        conventions::all(voice.lang).map(|convention| convention.table).into_iter().enumerate()
    {
        let role = match lit {
            Some(lit) if row == lit => Role::Known,
            Some(lit) if row + 1 == lit => Role::KnownInk,
            None if table == own.table() => Role::Accent,
            _ => Role::Plain,
        };
        sheet
            .add_entries(table.name(), RowKind::Cells, m, |j| Some((tables.value(table, j), role)));
    }
}

pub const DERIVATION_COLUMN: usize = 2;

/// Who uses each table, how to get it, and its line of code. Row `lit` stands out.
pub fn notes(voice: Voice, lit: Option<usize>) -> Grid {
    let lang = voice.lang;
    let mut grid = Grid::new([
        (lang.pick("table", "表"), Content::Code),
        (lang.pick("used by", "谁在用"), Content::Words),
        (lang.pick("from the row above", "怎样由上一行得到"), Content::Words),
        (lang.pick("fallback", "失配时"), Content::Code),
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
    lit.into_iter()
        .for_each(|lit| grid.rows[lit].iter_mut().for_each(|span| span.role = Role::KnownInk));
    grid
}

/// `sheet`, filled, in bands of as many of its `count` columns as fit `room`.
fn bands(
    sheet: TableFigure,
    room: Room,
    count: usize,
    fill: impl Fn(&mut TableFigure),
) -> Vec<Element> {
    let filled = |mut band: TableFigure| {
        fill(&mut band);
        Element::Figure(band.figure)
    };
    sheet.bands(room, count).map(filled).collect()
}

/// The six tables in full, with their notes.
pub fn sheet(voice: Voice, pattern: &Pattern, width: usize) -> Page {
    let (lang, m, room) = (voice.lang, pattern.len(), Room::new(width, usize::MAX));
    let mut elements =
        bands(empty(voice, pattern, room, 0), room, m, |band| fill(band, voice.notation, None));
    let (name, after) = (voice.quote(pattern, 0..m), pattern.tables().after_match());
    let after_from_one = after + 1;
    elements.push(Element::Text(tr!(
        lang,
        "After a whole match, j goes to {after} (counting from 1: to {after_from_one}). The code for pi counts from 0; from 1 it is j = pi[j-1] + 1.",
        "完整匹配一次之后，j 回到 {after}（从 1 起算则是 {after_from_one}）。pi 的代码按下标从 0 起写；从 1 起则是 j = pi[j-1] + 1。"
    )));
    elements.push(Element::Grid(notes(voice, None)));
    Page::cover(
        tr!(lang, "The table of {name}, in six conventions", "{name} 的 next 表的六种写法"),
        elements,
    )
}

/// Every table of the pattern.
pub fn pages(voice: Voice, pattern: &Pattern, width: usize) -> Vec<Page> {
    let (lang, m, room) = (voice.lang, pattern.len(), Room::new(width, usize::MAX));
    let plain =
        |count| TableFigure::new(voice, pattern, &[TableName::PiMinus1.name()], room, (count, 0));
    let z = bands(plain(m), room, m, |band| {
        band.add_pattern(|_| Role::Pattern);
        for table in [TableName::Z, TableName::Sp] {
            band.add_entries(table.name(), RowKind::Cells, m, |j| {
                Some((pattern.tables().value(table, j), Role::Plain))
            });
        }
    });
    let dfa = bands(plain(m + 1), room, m + 1, |band| {
        band.add_pattern(|_| Role::Pattern);
        band.add_dfa(m + 1, None, |_, state, to| {
            Some((to, if to > state { Role::MatchedInk } else { Role::Plain }))
        });
    });
    vec![
        sheet(voice, pattern, width),
        Page::new(tr!(lang, "Tables of the Z algorithm", "Z 算法的表"), z),
        Page::new(tr!(lang, "Transitions of the DFA", "DFA 的状态转移表"), dfa),
    ]
}
