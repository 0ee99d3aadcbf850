//! The Z-box and its copy of a prefix, and sp beside pi.

use super::{BuildStep, entry_role};
use crate::engine::TableName;
use crate::engine::construction::z::{Event, Scan};
use crate::explain::labels;
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind};
use crate::scenes::alignment::{Placement, Verdict};

fn scan(build: BuildStep, event: Event) -> Scan {
    match event {
        Event::Reuse(scan) | Event::Match(scan) | Event::Mismatch(scan) | Event::Fill(scan) => scan,
        Event::Place { k } => Scan { k, len: build.pattern().tables().z[k], ..Scan::default() },
        Event::Clear => Scan { k: build.pattern().len() - 1, ..Scan::default() },
        Event::Start | Event::Done => Scan::default(),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let verdict = match event {
        Event::Done => return beside_pi(build, room),
        Event::Match(_) => Verdict::Equal,
        Event::Mismatch(_) => Verdict::Unequal,
        _ => Verdict::Idle,
    };
    let Scan { k, len, reused, left, right } = scan(build, event);
    // A value is reused from the prefix that the box repeats, so then the copy lies under the box.
    let reuses = matches!(event, Event::Reuse(_));
    let placement = Placement {
        offset: k,
        j: len,
        kept: reused,
        verdict: if reuses && len == 0 { Verdict::Upcoming } else { verdict },
    };
    let (mut picture, [upper, lower]) = build.mirror(room, &placement);
    picture.add_upper_pointer("k", k, None);
    let in_box = |column| (left..right).contains(&column);
    picture.add_text(upper, |column| {
        placement.role(column).unwrap_or(if in_box(column) { Role::Found } else { Role::Unread })
    });
    if reuses {
        let role = |j| {
            placement.role(left + j).unwrap_or(if in_box(left + j) {
                Role::Found
            } else {
                Role::Pattern
            })
        };
        picture.add_copy(lower, RowKind::Strip, left, role);
    } else {
        picture.add_pattern(lower, &placement, None);
    }
    if room.height > picture.figure.height() + 1 {
        let marks = picture.marks(&placement, placement.i() + 1);
        picture.figure.add_margin("", marks);
    }
    let label = format!("Z-box [L,R) = [{},{})", build.voice.pos(left), build.voice.pos(right));
    let brace =
        (left < right).then_some(Item::Brace { columns: left..right, label, role: Role::FoundInk });
    picture.figure.add_margin("", brace.into_iter().collect());
    picture.figure
}

fn beside_pi(build: BuildStep, room: Room) -> Figure {
    let (m, tables) = (build.pattern().len(), build.pattern().tables());
    let differs = |j| tables.value(TableName::Sp, j) != tables.value(TableName::Pi, j);
    let label = build.voice.lang.pick("differ", "不同");
    let mut sheet = build.sheet(room, &[label], (m, (0..m).find(|&j| differs(j)).unwrap_or(0)));
    for table in [TableName::Sp, TableName::Pi] {
        let kind = if room.cells == CellSize::Large { RowKind::Cells } else { RowKind::Strip };
        sheet.add_entries(labels::table(table), kind, m, |j| {
            Some((tables.value(table, j), Role::Plain))
        });
    }
    sheet.add_flags(label, differs);
    sheet.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let (m, tables, Scan { k, len, left, .. }) =
        (build.pattern().len(), build.pattern().tables(), scan(build, event));
    let (writes, reads, sp) = match event {
        Event::Reuse(_) => (None, Some(k - left), None),
        Event::Fill(_) => (Some(k), None, None),
        Event::Clear => (None, None, Some(vec![0; m])),
        Event::Place { .. } => (None, Some(k), Some(tables.sp_down_to(k))),
        Event::Done => (None, None, Some(tables.sp.clone())),
        _ => (None, None, None),
    };
    let placed = matches!(event, Event::Place { .. }).then(|| k + len - 1);
    let mut sheet = build.sheet(room, &[], (m, placed.unwrap_or(k)));
    sheet.add_table("z", (TableName::Z, m), |j| entry_role(j, build.finished(), writes, reads));
    if let Some(sp) = &sp {
        sheet.add_entries("sp", RowKind::Strip, m, |j| {
            Some((sp[j] as i64, entry_role(j, m, placed, None)?))
        });
    }
    let meaning =
        labels::meaning(build.voice.lang, if sp.is_some() { TableName::Sp } else { TableName::Z });
    sheet.figure.add_caption(meaning, room.width, room.height);
    sheet.figure
}
