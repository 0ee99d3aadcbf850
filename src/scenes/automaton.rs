//! The DFA as states in a row, with the match edges forward and one state's other edges back.

use super::table;
use crate::engine::Pattern;
use crate::explain::Voice;
use crate::figure::{Figure, Item, Role, Room, RowKind, window};

/// What there is to see of an automaton, which may still be under construction.
pub struct Diagram {
    /// How many match edges exist.
    pub edges: usize,
    /// The state whose other edges are drawn, and the column of the DFA that they are read from.
    pub state: usize,
    pub column: Option<usize>,
    /// Another state to light.
    pub marked: Option<usize>,
    /// The state that the edge in use leads to.
    pub taken: Option<usize>,
}

impl Diagram {
    /// A state takes an even column, and the edge after it an odd one.
    pub fn figure(&self, voice: Voice, pattern: &Pattern, room: Room) -> Figure {
        let (m, dfa) = (pattern.len(), &pattern.tables().dfa);
        let slot = room
            .cells
            .slot(voice.pos(m).to_string().len().max(window::symbol_width(voice, pattern)));
        let columns = window::around(room.capacity(2, slot), 2 * m + 1, 2 * self.state);
        let mut figure = Figure {
            columns: columns.clone(),
            slot,
            gutter: 2,
            cells: room.cells,
            rows: Vec::new(),
        };
        let ink = |to| if self.taken == Some(to) { Role::KnownInk } else { Role::Faint };

        let state = |column: usize| {
            let role = match column / 2 {
                state if state == self.state => Role::Upcoming,
                state if self.marked == Some(state) => Role::Known,
                _ => Role::Pattern,
            };
            column.is_multiple_of(2).then(|| (voice.pos(column / 2).to_string(), role))
        };
        let forward =
            columns.filter(|column| column % 2 == 1 && column / 2 < self.edges).map(|column| {
                let role = if self.taken == Some(self.state + 1) && column / 2 == self.state {
                    Role::KnownInk
                } else {
                    Role::MatchedInk
                };
                Item::Arrow {
                    columns: column..column + 1,
                    label: voice.cell(pattern, column / 2),
                    role,
                }
            });
        figure.add_cells("", RowKind::Strip, 0..2 * m + 1, state).items.extend(forward);

        let Some(column) = self.column else { return figure };
        let edge =
            |(row, &j): (usize, &usize)| (dfa.target(Some(row), column), voice.cell(pattern, j));
        let mut back: Vec<_> = dfa
            .row_symbols()
            .iter()
            .enumerate()
            .map(edge)
            .filter(|&(to, _)| (1..=self.state).contains(&to))
            .collect();
        back.sort_by_key(|&(to, _)| std::cmp::Reverse(to));
        back.push((0, table::other_symbols(voice).to_owned()));
        back.truncate(room.height.saturating_sub(figure.height()));
        let count = back.len();
        for (index, (to, label)) in back.into_iter().enumerate() {
            let edge = Item::BackEdge {
                from: 2 * self.state,
                to: 2 * to,
                label,
                role: ink(to),
                is_last: index + 1 == count,
            };
            figure.add_margin("", vec![edge]);
        }
        figure
    }
}
