//! The DFA as states in a row, with the match edges forward and one state's other edges back.

use std::cmp::Reverse;

use super::words;
use crate::engine::Pattern;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Room, RowKind, gutter, window};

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

/// A state takes an even column of the figure, and the match edge after it an odd one.
pub fn state_column(state: usize) -> usize {
    2 * state
}

fn state_at(column: usize) -> Option<usize> {
    column.is_multiple_of(2).then_some(column / 2)
}

impl Diagram {
    pub fn figure(&self, voice: Voice, pattern: &Pattern, room: Room) -> Figure {
        let m = pattern.len();
        let digits = voice.pos(m).to_string().len();
        let slot = room.cells.slot(digits.max(window::symbol_width(voice, pattern)));
        let gutter = gutter(&[]);
        let total = state_column(m) + 1;
        let columns = window::around(room.capacity(gutter, slot), total, state_column(self.state));
        let mut figure = Figure::new(columns.clone(), slot, gutter, room.cells);

        let states = figure.add_cells("", RowKind::Strip, 0..total, |column| {
            let state = state_at(column)?;
            Some((voice.pos(state).to_string(), self.state_role(state)))
        });
        for column in columns {
            if let Some(from) = column.checked_sub(1).and_then(state_at)
                && from < self.edges
            {
                states.items.push(self.match_edge(voice, pattern, from, slot));
            }
        }
        if let Some(column) = self.column {
            self.add_back_edges(&mut figure, voice, pattern, column, room);
        }
        figure
    }

    fn state_role(&self, state: usize) -> Role {
        if state == self.state {
            Role::Upcoming
        } else if self.marked == Some(state) {
            Role::Known
        } else {
            Role::Pattern
        }
    }

    fn match_edge(&self, voice: Voice, pattern: &Pattern, from: usize, slot: usize) -> Item {
        // Among the numbers of the states, a digit needs its quotes.
        let quoted =
            Some(voice.beside_numbers(pattern, from)).filter(|it| visible::width(it) < slot);
        let is_taken = from == self.state && self.taken == Some(from + 1);
        Item::Arrow {
            columns: state_column(from) + 1..state_column(from + 1),
            label: quoted.unwrap_or_else(|| voice.cell(pattern, from)),
            role: if is_taken { Role::KnownInk } else { Role::MatchedInk },
        }
    }

    /// The edges in `column` of the DFA that do not lead forward, shortest first, as far as they
    /// fit `room`. Those to state 0 are drawn as one.
    fn add_back_edges(
        &self,
        figure: &mut Figure,
        voice: Voice,
        pattern: &Pattern,
        column: usize,
        room: Room,
    ) {
        let dfa = &pattern.tables().dfa;
        let mut edges = Vec::new();
        for (row, &j) in dfa.row_symbols().iter().enumerate() {
            let to = dfa.target(Some(row), column);
            if (1..=self.state).contains(&to) {
                edges.push((to, voice.beside_numbers(pattern, j)));
            }
        }
        edges.sort_by_key(|&(to, _)| Reverse(to));
        let unbuilt = (self.edges..pattern.len()).contains(&self.state);
        let exception = unbuilt.then(|| voice.beside_numbers(pattern, self.state));
        edges.push((0, words::remaining_symbols(voice.lang, exception)));
        edges.truncate(figure.spare_lines(room));

        let count = edges.len();
        for (index, (to, label)) in edges.into_iter().enumerate() {
            let edge = Item::BackEdge {
                from: state_column(self.state),
                to: state_column(to),
                label: words::edge(voice, &label, self.state, to),
                role: if self.taken == Some(to) { Role::KnownInk } else { Role::Faint },
                is_last: index + 1 == count,
            };
            figure.add_margin("", vec![edge]);
        }
    }
}
