//! The lists of prefixes and suffixes, and the shift from pi to next.

use super::{BuildStep, entry_role};
use crate::engine::TableName;
use crate::engine::construction::definition::Event;
use crate::explain::{Notation, labels};
use crate::figure::{Figure, Role, Room, RowKind};
use crate::scenes::lists::{self, Marking};
use crate::scenes::table::TableFigure;

/// The length of the prefix that is being worked on.
fn length(event: Event) -> Option<usize> {
    match event {
        Event::List { len } | Event::Mark { len } | Event::Fill { len, .. } => Some(len),
        Event::Start | Event::Shift | Event::Done => None,
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let (voice, pattern, len) = (build.voice, build.pattern(), length(event).unwrap_or(0));
    let (m, labels) = (pattern.len(), lists::labels(voice));
    let mut sheet = TableFigure::new(voice, pattern, &labels, room, (m + 1, len.saturating_sub(1)));
    sheet.add_pattern(|j| if j < len { Role::Matched } else { Role::Pattern });
    let marking = match event {
        Event::Start => return sheet.figure,
        Event::Shift | Event::Done => return shift(sheet),
        Event::List { .. } => Marking::None,
        Event::Mark { .. } => Marking::Common,
        Event::Fill { .. } => Marking::Longest,
    };
    let mut figure = sheet.figure;
    lists::add(&mut figure, voice, pattern, len, marking, room);
    figure
}

fn shift(mut sheet: TableFigure) -> Figure {
    let (voice, m, tables) = (sheet.voice, sheet.pattern.len(), sheet.pattern.tables());
    sheet.add_entries("pi", RowKind::Cells, m, |j| {
        Some((tables.value(TableName::Pi, j), Role::Known))
    });
    let moved = |j| {
        Some((tables.value(TableName::Next, j), if j == 0 { Role::Accent } else { Role::Known }))
    };
    sheet.add_entries(voice.lang.pick("shifted", "右移"), RowKind::Cells, m + 1, moved);
    if voice.notation == Notation::Next1 {
        sheet.add_entries("+ 1", RowKind::Cells, m + 1, |j| {
            Some((tables.value(TableName::Next1, j), Role::Accent))
        });
    }
    sheet.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let (voice, m, next) = (build.voice, build.pattern().len(), build.voice.notation.next_table());
    let writes = matches!(event, Event::Fill { .. }).then(|| build.finished() - 1);
    let mut sheet = build.sheet(room, &[], (m + 1, length(event).map_or(0, |len| len - 1)));
    sheet.add_table("pi", (TableName::Pi, m), |j| entry_role(j, build.finished(), writes, None));
    let is_shifted = matches!(event, Event::Shift | Event::Done);
    if is_shifted {
        sheet.add_table("next", (next, m + 1), |_| Some(Role::Accent));
    }
    sheet.figure.add_caption(
        labels::meaning(voice.lang, if is_shifted { next } else { TableName::Pi }),
        room.width,
        room.height,
    );
    sheet.figure
}
