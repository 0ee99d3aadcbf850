//! An answer, over what it comes to and what is wanted.

use super::{CHAIN, Challenge, Goal, LONGEST, Standing};
use crate::engine::{Symbols, TableName};
use crate::explain::{Voice, labels};
use crate::figure::{Figure, Role, Room, RowKind, gutter, window};
use crate::practice::words::invention as words;
use crate::scenes::{pattern_label, text_label};

/// The entry of each column that has one.
type Cells = Vec<(String, Role)>;

impl Challenge {
    /// It has as many rows whatever is `typed`, so that nothing moves while one types.
    pub fn figure(&self, voice: Voice, typed: &str, room: Room) -> Figure {
        let lang = voice.lang;
        let input = self.input(typed);
        let counts = match self.standing(typed, voice.notation) {
            Standing::Measured { counts, .. } => counts,
            Standing::Empty | Standing::TooLong => Vec::new(),
        };
        let symbols = |symbols: &Symbols, role| -> Cells {
            (0..symbols.len()).map(|at| (voice.cell(symbols, at), role)).collect()
        };
        let values = |table: TableName, role: &dyn Fn(usize) -> Role| -> Cells {
            let values = input.iter().flat_map(|input| input.pattern().tables().values(table));
            values.enumerate().map(|(j, value)| (value.to_string(), role(j))).collect()
        };
        let is_counted = |j: usize| counts.get(j).is_some_and(|&count| count > 0);
        let (next, nextval) = (voice.notation.next_table(), voice.notation.optimized_table());

        let mut own =
            input.as_ref().map_or(Vec::new(), |input| symbols(input.text(), Role::Unread));
        let typed_length = own.len();
        let slots = if self.goal == Goal::Table { self.pattern.len() } else { LONGEST };
        own.resize(slots.max(typed_length), (voice.glyphs().dot.to_owned(), Role::Faint));
        let count = own.len();
        let rows = match self.goal {
            Goal::Table => {
                let table = voice.notation.table();
                let wanted = self.pattern.tables().values(table);
                let wanted = wanted.iter().map(|value| (value.to_string(), Role::Strong)).collect();
                let role = |j| if is_counted(j) { Role::Matched } else { Role::Failed };
                [
                    (pattern_label(lang), own),
                    (words::own_table(lang), values(table, &role)),
                    (words::wanted(lang), wanted),
                ]
            }
            Goal::Differences(_) => {
                let role = |j| if is_counted(j) { Role::Found } else { Role::Plain };
                let [plain, optimized] =
                    [next, nextval].map(|table| (labels::table(table), values(table, &role)));
                [(pattern_label(lang), own), plain, optimized]
            }
            Goal::NaiveCost(_) | Goal::Fallbacks => {
                let is_chain = |count: usize| self.goal == Goal::Fallbacks && count >= CHAIN;
                let cell = |&count| {
                    (format!("{count}"), if is_chain(count) { Role::Found } else { Role::Plain })
                };
                let counted = (words::counted(lang, self.goal), counts.iter().map(cell).collect());
                [
                    (text_label(lang), own),
                    counted,
                    (pattern_label(lang), symbols(&self.pattern, Role::Pattern)),
                ]
            }
        };

        let gutter = gutter(&rows.each_ref().map(|(label, _)| *label));
        let widest = input.map_or(1, |input| window::symbol_width(voice, input.text()));
        let cells = room.cells_for(gutter, widest, count);
        let slot = cells.slot(widest);
        let columns =
            window::around(room.capacity(gutter, slot), count, typed_length.saturating_sub(1));
        let mut figure = Figure::new(columns, slot, gutter, cells);
        figure.add_indices("", count, voice.notation.base(), voice.glyphs().dot);
        for (label, cells) in rows {
            figure.add_cells(label, RowKind::Strip, 0..cells.len(), |at| cells.get(at).cloned());
        }
        figure
    }
}
