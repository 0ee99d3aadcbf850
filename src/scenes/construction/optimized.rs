//! The retry that next would make, and nextval under next.

use super::{Build, at_border, entry_role};
use crate::engine::construction::optimized::Event;
use crate::figure::{Figure, Room};
use crate::scenes::alignment::Verdict;

fn column(build: Build, event: Event) -> usize {
    match event {
        Event::Start => 0,
        Event::Same { j, .. }
        | Event::Different { j, .. }
        | Event::TakeOver { j, .. }
        | Event::Keep { j } => j,
        Event::Done => build.pattern().len(),
    }
}

pub(super) fn stage(build: Build, event: Event, room: Room) -> Figure {
    let (j, tables) = (column(build, event), build.pattern().tables());
    let (k, verdict) = match event {
        Event::Same { k, .. } => (Some(k), Verdict::Equal),
        Event::Different { k, .. } => (Some(k), Verdict::Unequal),
        _ => (tables.nextval[j], Verdict::Idle),
    };
    let pose = at_border(j, k, verdict);
    let shift =
        if let Event::TakeOver { k, .. } = event { Some(pose.offset - (j - k)) } else { None };
    let mut stage = build.candidate(room, j, &pose, shift);
    if verdict != Verdict::Idle {
        stage.add_marks("k", &pose);
    }
    stage.figure
}

pub(super) fn table(build: Build, event: Event, room: Room) -> Figure {
    let (voice, tables, j) = (build.voice, build.pattern().tables(), column(build, event));
    let count = build.pattern().len() + 1;
    let (reads_next, writes, reads) = match event {
        Event::Same { .. } | Event::Different { .. } => (Some(j), None, None),
        Event::TakeOver { k, .. } => (None, Some(j), Some(k)),
        Event::Keep { .. } => (Some(j), Some(j), None),
        Event::Start | Event::Done => (None, None, None),
    };
    let mut sheet = build.sheet(room, &["nextval"], (count, j));
    sheet.loosen(room, count);
    sheet.add_table("next", (voice.notation.next_table(), count), |j| {
        entry_role(j, count, None, reads_next)
    });
    sheet.add_table("nextval", (voice.notation.optimized_table(), count), |j| {
        entry_role(j, build.finished(), writes, reads)
    });
    if sheet.figure.height() < room.height {
        sheet.add_flags(voice.lang.pick("changed", "改变"), |j| {
            j < build.finished() && tables.next[j] != tables.nextval[j]
        });
    } else {
        sheet.recolour_last(|j| j < build.finished() && tables.next[j] != tables.nextval[j]);
    }
    sheet.figure
}
