//! The automaton and its table, as far as they are built.

use super::BuildStep;
use crate::engine::construction::automaton::Event;
use crate::figure::{CellSize, Figure, Item, Role, Room, Row};
use crate::scenes::automaton::{Diagram, state_column};
use crate::scenes::words;

/// The lines that the diagram keeps for its edges back, before the restart state gets a label.
const EDGE_LINES: usize = 3;

/// The indices and the pattern.
const TABLE_HEAD_HEIGHT: usize = 2;

/// Where the construction stands after an event.
struct Variables {
    /// The state whose column is being built.
    j: usize,
    /// The column of the finished DFA that column `j` equals so far.
    holds: Option<usize>,
    restart: Option<usize>,
}

fn variables(build: BuildStep, event: Event) -> Variables {
    let m = build.pattern().len();
    match event {
        Event::Start => Variables { j: 0, holds: None, restart: None },
        Event::Clear | Event::Set { j: 0, .. } => Variables { j: 0, holds: Some(0), restart: None },
        Event::Copy { j, restart } => Variables { j, holds: Some(restart), restart: Some(restart) },
        Event::Set { j, restart } | Event::Advance { j, restart, .. } => {
            Variables { j, holds: Some(j), restart: Some(restart) }
        }
        Event::Done => Variables { j: m, holds: Some(m), restart: None },
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let Variables { j, holds, restart } = variables(build, event);
    let taken = matches!(event, Event::Set { .. }).then_some(j + 1);
    let diagram =
        Diagram { edges: build.finished(), state: j, column: holds, marked: restart, taken };
    if room.height <= room.cells.height() + EDGE_LINES {
        return diagram.figure(build.voice, build.pattern(), room);
    }

    let under_label = Room { height: room.height - 1, ..room };
    let mut figure = diagram.figure(build.voice, build.pattern(), under_label);
    let mut label = Row::default();
    if let Some(column) = restart.map(state_column)
        && figure.columns.contains(&column)
    {
        let text = words::RESTART.to_owned();
        label.items.push(Item::Tag { column, text, role: Role::KnownInk });
    }
    figure.rows.insert(0, label);
    figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let Variables { j, holds, restart } = variables(build, event);
    let m = build.pattern().len();
    let dfa = &build.pattern().tables().dfa;
    let own_row = Some(dfa.row_of(j.min(m - 1)));
    let room = Room { cells: CellSize::Small, ..room };
    // If the rows of the symbols do not fit under it, the pattern is taken out of the head.
    let keeps_pattern = room.height >= TABLE_HEAD_HEIGHT + dfa.rows();
    let head_height = if keeps_pattern { TABLE_HEAD_HEIGHT } else { TABLE_HEAD_HEIGHT - 1 };
    let lines = room.height.saturating_sub(head_height);

    let mut table = build.table_head(room, &[words::other_symbols(build.voice.lang)], m + 1, j);
    table.add_dfa(lines, own_row, |row, state, target| {
        if state > j || holds.is_none() {
            return None;
        }
        let entry = match event {
            Event::Clear => (0, Role::Known),
            Event::Copy { restart, .. } if state == j || state == restart => {
                (dfa.target(row, restart), Role::Known)
            }
            Event::Set { .. } if row == own_row && state == j => (target, Role::Written),
            Event::Advance { from, .. } if row == own_row && state == from => {
                (target, Role::Consulted)
            }
            _ if target > state => (target, Role::MatchedInk),
            _ if Some(state) == restart => (target, Role::KnownInk),
            _ => (target, Role::Plain),
        };
        Some(entry)
    });
    table.figure
}
