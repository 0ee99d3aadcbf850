//! The automaton and its table, as far as they are built.

use super::BuildStep;
use crate::engine::construction::automaton::Event;
use crate::figure::{CellSize, Figure, Item, Role, Room};
use crate::scenes::automaton::Diagram;
use crate::scenes::table;

/// The column that is being built, the column that it holds so far, and the restart state.
fn columns(build: BuildStep, event: Event) -> (usize, Option<usize>, Option<usize>) {
    let m = build.pattern().len();
    match event {
        Event::Start => (0, None, None),
        Event::Clear | Event::Set { j: 0, .. } => (0, Some(0), None),
        Event::Copy { j, restart } => (j, Some(restart), Some(restart)),
        Event::Set { j, restart } | Event::Advance { j, restart, .. } => {
            (j, Some(j), Some(restart))
        }
        Event::Done => (m, Some(m), None),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let (voice, (state, column, restart)) = (build.voice, columns(build, event));
    let taken = matches!(event, Event::Set { .. }).then_some(state + 1);
    let diagram = Diagram { edges: build.finished(), state, column, marked: restart, taken };
    let is_roomy = room.height > room.cells.height() + 3;
    let mut figure = diagram.figure(
        voice,
        build.pattern(),
        Room { height: room.height - usize::from(is_roomy), ..room },
    );
    if is_roomy {
        let tag = |restart: usize| Item::Tag {
            column: 2 * restart,
            text: "restart".to_owned(),
            role: Role::KnownInk,
        };
        let tags = restart.filter(|restart| figure.columns.contains(&(2 * restart))).map(tag);
        figure.add_margin("", tags.into_iter().collect());
        figure.rows.rotate_right(1);
    }
    figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let (pattern, (j, holds, restart)) = (build.pattern(), columns(build, event));
    let dfa = &pattern.tables().dfa;
    let own_row = Some(dfa.row_of(j.min(pattern.len() - 1)));
    let small = Room { cells: CellSize::Small, ..room };
    let mut sheet =
        build.sheet(small, &[table::other_symbols(build.voice)], (pattern.len() + 1, j));
    let lines = room.height.saturating_sub(if room.height > dfa.rows() + 1 { 2 } else { 1 });
    sheet.add_dfa(lines, own_row, |row, state, target| match event {
        _ if state > j || holds.is_none() => None,
        Event::Clear => Some((0, Role::Known)),
        Event::Copy { restart, .. } if state == j || state == restart => {
            Some((dfa.target(row, restart), Role::Known))
        }
        Event::Set { .. } if (row, state) == (own_row, j) => Some((target, Role::Written)),
        Event::Advance { from, .. } if (row, state) == (own_row, from) => {
            Some((target, Role::Consulted))
        }
        _ if target > state => Some((target, Role::MatchedInk)),
        _ => Some((target, if Some(state) == restart { Role::KnownInk } else { Role::Plain })),
    });
    sheet.figure
}
