//! Tables, drawn under the pattern that they belong to.

use crate::engine::{Pattern, TableName};
use crate::explain::Voice;
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind, gutter, window};

/// Builds a table figure: indices, the pattern, and then any rows of entries.
pub struct TableFigure<'a> {
    pub figure: Figure,
    pub voice: Voice,
    pub pattern: &'a Pattern,
}

impl<'a> TableFigure<'a> {
    /// A sheet of `count` columns whose view follows `focus`. `labels` are the row labels it must
    /// have room for.
    pub fn new(
        voice: Voice,
        pattern: &'a Pattern,
        labels: &[&str],
        room: Room,
        (count, focus): (usize, usize),
    ) -> Self {
        // One digit and -1 both fit a column for one symbol, since a sign may use its margin.
        let digits = (pattern.len() + 1).to_string().len();
        let entries = if room.cells == CellSize::Large { digits } else { digits - 1 };
        let slot = room.cells.slot(window::symbol_width(voice, pattern).max(entries));
        let gutter = gutter(labels).max(gutter(&["P[j]"]));
        let columns = window::around(room.capacity(gutter, slot), count, focus.min(count - 1));
        let mut figure = Figure { columns, slot, gutter, cells: room.cells, rows: Vec::new() };
        figure.add_indices("j", count, voice.notation.base(), voice.glyphs().dot);
        Self { figure, voice, pattern }
    }

    /// This sheet, still empty, once for each band of the `count` columns that fits `room`.
    pub fn bands(self, room: Room, count: usize) -> impl Iterator<Item = Self> {
        let Self { figure, voice, pattern } = self;
        let capacity = room.capacity(figure.gutter, figure.slot);
        (0..count).step_by(capacity).map(move |start| {
            let columns = start..count.min(start + capacity);
            let mut figure = Figure { columns, rows: Vec::new(), ..figure };
            figure.add_indices("j", count, voice.notation.base(), voice.glyphs().dot);
            Self { figure, voice, pattern }
        })
    }

    /// Widens the columns if all `count` still fit `room`, so that entries of -1 stand apart.
    pub fn loosen(&mut self, room: Room, count: usize) {
        if self.figure.slot == 3 && room.capacity(self.figure.gutter, 4) >= count {
            self.figure.slot = 4;
        }
    }

    pub fn add_pattern(&mut self, role: impl Fn(usize) -> Role) {
        let cell = |j| Some((self.voice.cell(self.pattern, j), role(j)));
        self.figure.add_cells("P[j]", RowKind::Strip, 0..self.pattern.len(), cell);
    }

    /// Says, in the row of the pattern, what the entry after its last symbol is for.
    pub fn name_end(&mut self) {
        let (column, text) = (self.pattern.len(), self.voice.lang.pick("end", "末尾").to_owned());
        if let Some(row) =
            self.figure.rows.last_mut().filter(|_| self.figure.columns.contains(&column))
        {
            row.items.push(Item::Note { column, text, role: Role::Faint });
        }
    }

    /// A row of `table`, with `count` entries. One for which `role` gives nothing is still empty.
    pub fn add_table(
        &mut self,
        label: &str,
        (table, count): (TableName, usize),
        role: impl Fn(usize) -> Option<Role>,
    ) {
        let tables = self.pattern.tables();
        self.add_entries(label, RowKind::Strip, count, |j| {
            Some((tables.value(table, j), role(j)?))
        });
    }

    pub fn add_entries(
        &mut self,
        label: &str,
        kind: RowKind,
        count: usize,
        entry: impl Fn(usize) -> Option<(i64, Role)>,
    ) {
        let empty = || (self.voice.glyphs().dot.to_owned(), Role::Faint);
        let cell = |j| Some(entry(j).map_or_else(empty, |(value, role)| (value.to_string(), role)));
        self.figure.add_cells(label, kind, 0..count, cell);
    }

    /// Points out the entries for which `holds`, in the row above and by a mark under each.
    pub fn add_flags(&mut self, label: &str, holds: impl Fn(usize) -> bool) {
        self.recolour_last(&holds);
        let flag = |column| Item::Tag {
            column,
            text: self.voice.glyphs().up.to_owned(),
            role: Role::MismatchedInk,
        };
        let flagged = self.figure.columns.clone().filter(|&j| j < self.pattern.len() && holds(j));
        self.figure.add_margin(label, flagged.map(flag).collect());
    }

    /// Points out those plain entries of the last row for which `holds`.
    pub fn recolour_last(&mut self, holds: impl Fn(usize) -> bool) {
        for item in self.figure.rows.last_mut().into_iter().flat_map(|row| &mut row.items) {
            if let Item::Cell { column, role: role @ Role::Plain, .. } = item
                && holds(*column)
            {
                *role = Role::MismatchedInk;
            }
        }
    }

    /// At most `height` rows of the DFA, among them `active`. The last row is for any other symbol.
    /// `entry` gets a row, a state and its true target, and gives what to show there, if anything.
    pub fn add_dfa(
        &mut self,
        height: usize,
        active: Option<usize>,
        entry: impl Fn(Option<usize>, usize, usize) -> Option<(usize, Role)>,
    ) {
        let (voice, dfa) = (self.voice, &self.pattern.tables().dfa);
        let shown = window::around(height.max(1), dfa.rows() + 1, active.unwrap_or(dfa.rows()));
        for index in shown.clone() {
            let row = (index < dfa.rows()).then_some(index);
            let name = row.map_or(other_symbols(voice).to_owned(), |row| {
                voice.cell(self.pattern, dfa.row_symbols()[row])
            });
            let above = if index == shown.start && index > 0 { voice.glyphs().up } else { "" };
            let hides_rows = index + 1 == shown.end && index + 1 < dfa.rows();
            let below = if hides_rows { voice.glyphs().down } else { "" };
            let label = if row.is_some() { format!("{above}{below} {name}") } else { name };
            self.add_entries(&label, RowKind::Cells, self.pattern.len() + 1, |state| {
                let (target, role) = entry(row, state, dfa.target(row, state))?;
                Some((voice.pos(target) as i64, role))
            });
        }
    }
}

/// The label of the DFA's row for symbols that are not in the pattern.
pub fn other_symbols(voice: Voice) -> &'static str {
    voice.lang.pick("other", "其他")
}

/// How many entries of `table` are shown: with the one for after a match, if it has one.
pub fn entries(table: TableName, pattern: &Pattern) -> usize {
    pattern.len() + usize::from(table.has_after_match())
}

/// How often each text symbol from `first` on was compared. A count with so many digits that they
/// would touch the next column becomes plus signs.
pub fn heat(voice: Voice, figure: &Figure, first: usize, counts: &[u32]) -> Vec<Item> {
    let tag = |(column, &count): (usize, &u32)| {
        let digits = Some(count.to_string()).filter(|digits| digits.len() < figure.slot);
        let text = digits.unwrap_or_else(|| "+".repeat(figure.slot - 1));
        match count {
            0 => Item::Tag { column, text: voice.glyphs().dot.to_owned(), role: Role::Faint },
            1 => Item::Tag { column, text, role: Role::Plain },
            2 => Item::Tag { column, text, role: Role::FoundInk },
            _ => Item::Tag { column, text, role: Role::MismatchedInk },
        }
    };
    (first..).zip(counts).map(tag).collect()
}
