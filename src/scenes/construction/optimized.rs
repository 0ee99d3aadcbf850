//! The retry that next would make, and nextval under next.

use super::retry::Retry;
use super::{Access, BuildStep};
use crate::engine::construction::optimized::Event;
use crate::explain::construction::telling_entry;
use crate::figure::{Figure, Room};
use crate::scenes::alignment::Verdict;
use crate::scenes::words;

fn column(build: BuildStep, event: Event) -> usize {
    match event {
        Event::Same { j, .. }
        | Event::Different { j, .. }
        | Event::TakeOver { j, .. }
        | Event::Keep { j } => j,
        Event::Start | Event::Done => telling_entry(build.pattern()),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let j = column(build, event);
    let tables = build.pattern().tables();
    let is_futile = tables.next[j] != tables.nextval[j];
    match event {
        Event::Start | Event::Same { .. } | Event::Different { .. } => {
            let verdict = if is_futile { Verdict::Unequal } else { Verdict::Upcoming };
            Retry::new(j, tables.next[j]).picture_with(build, verdict, room)
        }
        Event::TakeOver { .. } | Event::Keep { .. } | Event::Done => {
            let skipped = tables.next[j].filter(|_| is_futile);
            Retry { j, to: tables.nextval[j], skipped }.picture(build, room)
        }
    }
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let tables = build.pattern().tables();
    let count = build.pattern().len() + 1;
    let j = column(build, event);
    let (next, nextval) = match event {
        Event::Start | Event::Same { .. } | Event::Different { .. } => {
            (Access::reading(j), Access::default())
        }
        Event::Keep { .. } => (Access::reading(j), Access::writing(j)),
        Event::TakeOver { k, .. } => {
            (Access::default(), Access { writes: Some(j), reads: Some(k) })
        }
        Event::Done => (Access::default(), Access::reading(j)),
    };
    let optimized = voice.notation.optimized_table();
    let mut table = build.empty_table(room, &["nextval"], count, j);
    table.make_room_for(&tables.values(optimized));
    super::add_head(&mut table);
    table.add_table("next", (voice.notation.next_table(), count), |j| next.role(j, count));
    table.add_table("nextval", (optimized, count), |j| nextval.role(j, build.finished()));
    if matches!(event, Event::Same { .. } | Event::Different { .. }) {
        table.mark_sought(j);
    }
    let is_changed = |j| j < build.finished() && tables.next[j] != tables.nextval[j];
    if table.figure.spare_lines(room) > 0 && (0..count).any(is_changed) {
        table.add_flags(words::changed(voice.lang), is_changed);
    }
    table.figure.add_caption(&words::retry_key(voice), room.width, room.height);
    table.figure
}
