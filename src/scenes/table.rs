//! Tables, drawn under the pattern that they belong to.

use std::ops::Range;

use super::words;
use crate::engine::{Pattern, TableName};
use crate::explain::Voice;
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind, gutter, window};

const PATTERN_LABEL: &str = "P[j]";
/// In place of the entry that is being worked out.
pub const SOUGHT: &str = "?";

/// Below this many lines, only the entries of a table are tall, and not its pattern too.
const TALL_PATTERN_FROM: usize = 11;

/// Builds a table figure: indices, the pattern, and then any rows of entries.
pub struct TableFigure<'a> {
    pub figure: Figure,
    pub voice: Voice,
    pub pattern: &'a Pattern,
    room: Room,
    count: usize,
    focus: usize,
}

impl<'a> TableFigure<'a> {
    /// A table of `count` columns whose view follows `focus`. `labels` are the row labels it must
    /// have room for.
    pub fn new(
        voice: Voice,
        pattern: &'a Pattern,
        labels: &[&str],
        room: Room,
        (count, focus): (usize, usize),
    ) -> Self {
        let digits = (pattern.len() + 1).to_string().len();
        // A first digit or a sign may use the margin of a small cell.
        let entry_width = if room.cells.is_tall() { digits } else { digits - 1 };
        let slot = room.cells.slot(window::symbol_width(voice, pattern).max(entry_width));
        let overhang = usize::from(!room.cells.is_tall());
        let gutter = gutter(labels).max(gutter(&[PATTERN_LABEL])) + overhang;
        let figure = Figure { overhang, ..Figure::new(0..0, slot, gutter, room.cells) };
        let mut table = Self { figure, voice, pattern, room, count, focus: focus.min(count - 1) };
        table.follow_focus();
        table
    }

    fn follow_focus(&mut self) {
        let capacity = self.room.capacity(self.figure.gutter, self.figure.slot);
        self.start_over(window::around(capacity, self.count, self.focus));
    }

    /// Leaves only the indices, of `columns`.
    fn start_over(&mut self, columns: Range<usize>) {
        self.figure.columns = columns;
        self.figure.rows.clear();
        self.figure.add_indices(
            "j",
            self.count,
            self.voice.notation.base(),
            self.voice.glyphs().dot,
        );
    }

    /// This table, still empty, once for each band of its columns that fits its room.
    pub fn bands(self) -> impl Iterator<Item = Self> {
        let capacity = self.room.capacity(self.figure.gutter, self.figure.slot);
        (0..self.count).step_by(capacity).map(move |start| {
            let mut band = Self { figure: self.figure.clone(), ..self };
            band.start_over(start..self.count.min(start + capacity));
            band
        })
    }

    /// Widens the columns of a table that is still empty, so that each of `entries` can be lit without
    /// touching its neighbour. The first may hang over into the gutter.
    pub fn make_room_for(&mut self, entries: &[i64]) {
        let width = |(j, entry): (usize, &i64)| entry.to_string().len() - usize::from(j == 0);
        let widest = entries.iter().enumerate().map(width).max().unwrap_or(0);
        self.figure.slot = self.figure.slot.max(CellSize::Small.slot(widest));
        self.follow_focus();
    }

    pub fn add_pattern(&mut self, role: impl Fn(usize) -> Role) {
        let kind =
            if self.room.height < TALL_PATTERN_FROM { RowKind::Cells } else { RowKind::Strip };
        self.add_pattern_as(kind, role);
    }

    /// The pattern in one line, whatever the room.
    pub fn add_small_pattern(&mut self, role: impl Fn(usize) -> Role) {
        self.add_pattern_as(RowKind::Cells, role);
    }

    fn add_pattern_as(&mut self, kind: RowKind, role: impl Fn(usize) -> Role) {
        let cell = |j| Some((self.voice.cell(self.pattern, j), role(j)));
        self.figure.add_cells(PATTERN_LABEL, kind, 0..self.pattern.len(), cell);
    }

    /// Gives the indices and the pattern other labels.
    pub fn rename_head(&mut self, labels: [&str; 2]) {
        for (row, label) in self.figure.rows.iter_mut().zip(labels) {
            row.label = label.to_owned();
        }
    }

    /// Says, in the row of the pattern, what the entry after its last symbol is for.
    pub fn name_end(&mut self) {
        let column = self.pattern.len();
        if self.figure.columns.contains(&column)
            && let Some(row) = self.figure.rows.last_mut()
        {
            let text = words::pattern_end(self.voice.lang).to_owned();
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
        let cell = |j| match entry(j) {
            Some((value, role)) => Some((value.to_string(), role)),
            None => Some((self.voice.glyphs().dot.to_owned(), Role::Faint)),
        };
        self.figure.add_cells(label, kind, 0..count, cell);
    }

    /// Shows that entry `j` of the last row, which is still empty, is the one being worked out.
    pub fn mark_sought(&mut self, j: usize) {
        for item in self.figure.rows.last_mut().into_iter().flat_map(|row| &mut row.items) {
            if let Item::Cell { column, text, role } = item
                && *column == j
            {
                (*text, *role) = (SOUGHT.to_owned(), Role::FoundInk);
            }
        }
    }

    /// Puts a mark under each entry for which `holds`.
    pub fn add_flags(&mut self, label: &str, holds: impl Fn(usize) -> bool) {
        let text = self.voice.glyphs().up;
        let flag = |column| Item::Tag { column, text: text.to_owned(), role: Role::Accent };
        let flagged = self.figure.columns.clone().filter(|&j| j < self.pattern.len() && holds(j));
        self.figure.add_margin(label, flagged.map(flag).collect());
    }

    /// At most `height` rows of the DFA, among them `active`. The last row is for any other symbol.
    /// `entry` gets a row, a state and its true target, and gives what to show there, if anything.
    pub fn add_dfa(
        &mut self,
        height: usize,
        active: Option<usize>,
        entry: impl Fn(Option<usize>, usize, usize) -> Option<(usize, Role)>,
    ) {
        self.add_labelled_dfa(height, active, str::to_owned, entry);
    }

    /// The same, where `label` makes the label of a row from its symbol.
    pub fn add_labelled_dfa(
        &mut self,
        height: usize,
        active: Option<usize>,
        label: impl Fn(&str) -> String,
        entry: impl Fn(Option<usize>, usize, usize) -> Option<(usize, Role)>,
    ) {
        let voice = self.voice;
        let dfa = &self.pattern.tables().dfa;
        let other = dfa.rows();
        let shown = window::around(height.max(1), other + 1, active.unwrap_or(other));
        for index in shown.clone() {
            let row = (index < other).then_some(index);
            let label = match row {
                Some(row) => self.dfa_label(row, &shown, &label),
                None if index == shown.start => {
                    format!(
                        "{}{}",
                        voice.glyphs().ellipsis,
                        label(words::other_symbols(voice.lang))
                    )
                }
                None => label(words::other_symbols(voice.lang)),
            };
            self.add_entries(&label, RowKind::Cells, self.pattern.len() + 1, |state| {
                let (target, role) = entry(row, state, dfa.target(row, state))?;
                Some((voice.pos(target) as i64, role))
            });
        }
    }

    /// The symbol of a row of the DFA, after an ellipsis if the rows of other symbols are hidden.
    fn dfa_label(
        &self,
        row: usize,
        shown: &Range<usize>,
        label: impl Fn(&str) -> String,
    ) -> String {
        let glyphs = self.voice.glyphs();
        let dfa = &self.pattern.tables().dfa;
        let hides_above = row == shown.start && row > 0;
        let hides_below = row + 1 == shown.end && row + 1 < dfa.rows();
        let more = if hides_above || hides_below { glyphs.ellipsis } else { "" };
        let symbol = self.voice.beside_numbers(self.pattern, dfa.row_symbols()[row]);
        format!("{more} {}", label(&symbol))
    }
}

/// How many entries of `table` are shown: with the one for after a match, if it has one.
pub fn entries(table: TableName, pattern: &Pattern) -> usize {
    pattern.len() + usize::from(table.has_after_match())
}

/// How often each text symbol from `first` on was compared. A count with so many digits that they
/// would touch the next column becomes plus signs.
pub fn heat(voice: Voice, figure: &Figure, first: usize, counts: &[u32]) -> Vec<Item> {
    let tag = |(column, &count): (usize, &u32)| {
        let digits = count.to_string();
        let text = if count == 0 {
            voice.glyphs().dot.to_owned()
        } else if digits.len() < figure.slot {
            digits
        } else {
            "+".repeat(figure.slot - 1)
        };
        let role = match count {
            0 => Role::Faint,
            1 => Role::Plain,
            2 => Role::FoundInk,
            _ => Role::MismatchedInk,
        };
        Item::Tag { column, text, role }
    };
    (first..).zip(counts).map(tag).collect()
}
