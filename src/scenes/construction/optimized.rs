//! The retry that next would make, and nextval under next.

use super::{BuildStep, at_border, entry_role};
use crate::engine::construction::optimized::Event;
use crate::figure::{Figure, Room};
use crate::scenes::alignment::Verdict;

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
    let (j, tables) = (column(build, event), build.pattern().tables());
    let (k, verdict) = match event {
        Event::Same { k, .. } => (Some(k), Verdict::Equal),
        Event::Different { k, .. } => (Some(k), Verdict::Unequal),
        _ => (tables.nextval[j], Verdict::Idle),
    };
    let placement = at_border(j, k, verdict);
    let shift =
        if let Event::TakeOver { k, .. } = event { Some(placement.offset - (j - k)) } else { None };
    let mut picture = build.candidate(room, j, &placement, shift);
    if verdict != Verdict::Idle {
        picture.add_marks("k", &placement);
    }
    picture.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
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
