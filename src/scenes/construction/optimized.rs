//! The retry that next would make, and nextval under next.

use super::{Access, BuildStep, at_border};
use crate::engine::construction::optimized::Event;
use crate::figure::{Figure, Room};
use crate::scenes::alignment::Verdict;
use crate::scenes::words;

fn column(build: BuildStep, event: Event) -> usize {
    match event {
        Event::Start => 0,
        Event::Same { j, .. }
        | Event::Different { j, .. }
        | Event::TakeOver { j, .. }
        | Event::Keep { j } => j,
        Event::Done => build.pattern().len(),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let j = column(build, event);
    let (k, verdict) = match event {
        Event::Same { k, .. } => (Some(k), Verdict::Equal),
        Event::Different { k, .. } => (Some(k), Verdict::Unequal),
        _ => (build.pattern().tables().nextval[j], Verdict::Idle),
    };
    let placement = at_border(j, k, verdict);
    let shift = match event {
        Event::TakeOver { k, .. } => Some(placement.offset - (j - k)),
        _ => None,
    };
    let mut picture = build.candidate(room, j, &placement, shift);
    if verdict != Verdict::Idle {
        picture.add_marks("k", &placement);
    }
    picture.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let tables = build.pattern().tables();
    let count = build.pattern().len() + 1;
    let next = match event {
        Event::Same { j, .. } | Event::Different { j, .. } | Event::Keep { j } => {
            Access::reading(j)
        }
        Event::Start | Event::TakeOver { .. } | Event::Done => Access::default(),
    };
    let nextval = match event {
        Event::TakeOver { j, k, .. } => Access { writes: Some(j), reads: Some(k) },
        Event::Keep { j } => Access::writing(j),
        Event::Start | Event::Same { .. } | Event::Different { .. } | Event::Done => {
            Access::default()
        }
    };
    let mut table = build.table_head(room, &["nextval"], count, column(build, event));
    table.make_room_for(&build.pattern().tables().values(voice.notation.optimized_table()));
    table.add_table("next", (voice.notation.next_table(), count), |j| next.role(j, count));
    table.add_table("nextval", (voice.notation.optimized_table(), count), |j| {
        nextval.role(j, build.finished())
    });
    let is_changed = |j| j < build.finished() && tables.next[j] != tables.nextval[j];
    if table.figure.spare_lines(room) > 0 {
        table.add_flags(words::changed(voice.lang), is_changed);
    } else {
        table.recolour_last(is_changed);
    }
    table.figure
}
