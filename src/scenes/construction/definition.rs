//! The lists of prefixes and suffixes, and the shift from pi to next.

use super::{Access, BuildStep};
use crate::engine::TableName;
use crate::engine::construction::definition::Event;
use crate::explain::{Notation, labels};
use crate::figure::{Figure, Role, Room, RowKind};
use crate::scenes::lists::{self, Marking};
use crate::scenes::table::TableFigure;
use crate::scenes::words;

/// The length of the prefix that is being worked on.
fn length(event: Event) -> Option<usize> {
    match event {
        Event::List { len } | Event::Mark { len } | Event::Fill { len, .. } => Some(len),
        Event::Start | Event::Shift | Event::Done => None,
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let pattern = build.pattern();
    let len = length(event).unwrap_or(0);
    let count = pattern.len() + 1;
    let focus = len.saturating_sub(1);
    let mut table = TableFigure::new(voice, pattern, &lists::labels(voice), room, (count, focus));
    table.add_pattern(|j| if j < len { Role::Matched } else { Role::Pattern });
    let marking = match event {
        Event::Start => return table.figure,
        Event::Shift | Event::Done => return with_shift(table),
        Event::List { .. } => Marking::None,
        Event::Mark { .. } => Marking::Common,
        Event::Fill { .. } => Marking::Longest,
    };
    lists::add(&mut table.figure, voice, pattern, len, marking, room);
    table.figure
}

/// `table` with the rows that lead from pi to next.
fn with_shift(mut table: TableFigure) -> Figure {
    let voice = table.voice;
    let m = table.pattern.len();
    let tables = table.pattern.tables();
    let pi = |j| Some((tables.value(TableName::Pi, j), Role::Known));
    table.add_entries("pi", RowKind::Cells, m, pi);
    let shifted = |j| {
        let role = if j == 0 { Role::Accent } else { Role::Known };
        Some((tables.value(TableName::Next, j), role))
    };
    table.add_entries(words::shifted(voice.lang), RowKind::Cells, m + 1, shifted);
    if voice.notation == Notation::Next1 {
        let plus_one = |j| Some((tables.value(TableName::Next1, j), Role::Accent));
        table.add_entries("+ 1", RowKind::Cells, m + 1, plus_one);
    }
    table.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let m = build.pattern().len();
    let next = voice.notation.next_table();
    let access = match event {
        Event::Fill { .. } => Access::writing(build.finished() - 1),
        _ => Access::default(),
    };
    let focus = length(event).map_or(0, |len| len - 1);
    let mut table = build.table_head(room, &[], m + 1, focus);
    table.add_table("pi", (TableName::Pi, m), |j| access.role(j, build.finished()));
    let is_shifted = matches!(event, Event::Shift | Event::Done);
    if is_shifted {
        table.add_table("next", (next, m + 1), |_| Some(Role::Accent));
    }
    let last_row = if is_shifted { next } else { TableName::Pi };
    table.figure.add_caption(labels::meaning(voice.lang, last_row), room.width, room.height);
    table.figure
}
