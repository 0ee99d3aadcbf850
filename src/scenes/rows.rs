//! Rows of a pattern's tables, as a lesson picks them.

use super::table::TableFigure;
use super::words;
use crate::engine::{Named, Pattern, TableName};
use crate::explain::{Notation, Voice, labels};
use crate::figure::{Figure, Role, Room, RowKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableRow {
    /// How many symbols stay matched if `P[j]` fails. It is the same in every notation.
    Kept,
    /// The table of the reader's notation.
    Table,
    /// The position that KMP tries if `P[j]` fails. In all notations but pi that is the table.
    Retry,
    Nextval,
}

impl Named for TableRow {
    const ALL: &'static [Self] = &[Self::Kept, Self::Table, Self::Retry, Self::Nextval];

    fn name(self) -> &'static str {
        match self {
            Self::Kept => "kept",
            Self::Table => "table",
            Self::Retry => "k",
            Self::Nextval => "nextval",
        }
    }
}

impl TableRow {
    pub fn label(self, voice: Voice) -> &'static str {
        match (self, voice.notation) {
            (Self::Kept, _) => words::kept_row(voice.lang),
            (Self::Table, notation) => labels::table(notation.table()),
            (Self::Retry, Notation::Next | Notation::Next1) => "k = next[j]",
            (Self::Retry, Notation::Pi) => "k = pi[j-1]",
            (Self::Retry, Notation::Pi1) => "k = pi[j-1]+1",
            (Self::Nextval, notation) => labels::table(notation.optimized_table()),
        }
    }

    fn entry(self, notation: Notation, pattern: &Pattern, j: usize) -> Option<i64> {
        let value = |table| pattern.tables().value(table, j);
        match self {
            Self::Kept => (j > 0).then(|| value(TableName::Next)),
            Self::Table => Some(value(notation.table())),
            Self::Retry if notation.table() == TableName::Pi && j == 0 => None,
            Self::Retry => Some(value(TableName::Next) + notation.base() as i64),
            Self::Nextval => Some(value(notation.optimized_table())),
        }
    }

    pub fn add_to(self, table: &mut TableFigure, role: Role) {
        let TableFigure { voice, pattern, .. } = *table;
        let entry = |j| Some((self.entry(voice.notation, pattern, j)?, role));
        table.add_entries(self.label(voice), RowKind::Cells, pattern.len(), entry);
    }
}

/// The pattern with `rows` under it, of which the last stands out. The view follows `focus`.
pub fn figure(
    voice: Voice,
    pattern: &Pattern,
    rows: &[TableRow],
    room: Room,
    focus: usize,
) -> Figure {
    let labels: Vec<_> = rows.iter().map(|row| row.label(voice)).collect();
    let mut table = TableFigure::new(voice, pattern, &labels, room, (pattern.len(), focus));
    table.add_pattern(|_| Role::Pattern);
    for (index, row) in rows.iter().enumerate() {
        row.add_to(&mut table, if index + 1 == rows.len() { Role::Accent } else { Role::Plain });
    }
    table.figure
}
