//! The Z-box and its copy of a prefix, and sp beside pi.

use super::{Access, BuildStep};
use crate::engine::TableName;
use crate::engine::construction::z::{Event, Scan};
use crate::explain::labels;
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind};
use crate::scenes::alignment::{Placement, Verdict};
use crate::scenes::words;

fn scan(build: BuildStep, event: Event) -> Scan {
    match event {
        Event::Reuse(scan) | Event::Match(scan) | Event::Mismatch(scan) | Event::Fill(scan) => scan,
        Event::Place { k } => Scan { k, len: build.pattern().tables().z[k], ..Scan::default() },
        Event::Clear => Scan { k: build.pattern().len() - 1, ..Scan::default() },
        Event::Start | Event::Done => Scan::default(),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let Scan { k, len, reused, left, right } = scan(build, event);
    let verdict = match event {
        Event::Done => return beside_pi(build, room),
        Event::Match(_) => Verdict::Equal,
        Event::Mismatch(_) => Verdict::Unequal,
        Event::Reuse(_) if len == 0 => Verdict::Upcoming,
        _ => Verdict::Idle,
    };
    let placement = Placement { offset: k, j: len, kept: reused, verdict };
    let z_box = left..right;
    let role = |column, outside_box| {
        let background = if z_box.contains(&column) { Role::Found } else { outside_box };
        placement.role(column).unwrap_or(background)
    };

    let [upper, lower] = build.mirror_labels();
    let mut picture = build.mirror(room, &placement);
    picture.add_upper_pointer("k", k, None);
    picture.add_text(upper, |column| role(column, Role::Unread));
    if matches!(event, Event::Reuse(_)) {
        // A value is reused from the prefix that the box repeats, so the copy lies under the box.
        picture.add_copy(lower, RowKind::Strip, left, |j| role(left + j, Role::Pattern));
    } else {
        picture.add_pattern(lower, &placement, None);
    }
    // The last line is kept for the box.
    if picture.figure.spare_lines(room) > 1 {
        let marks = picture.marks(&placement, placement.i() + 1);
        picture.figure.add_margin("", marks);
    }
    if z_box.is_empty() {
        picture.figure.add_blank();
    } else {
        let label = words::z_box(build.voice, left, right);
        let brace = Item::Brace { columns: z_box, label, role: Role::FoundInk };
        picture.figure.add_margin("", vec![brace]);
    }
    picture.figure
}

/// sp over pi, with the view on the first place where they differ.
fn beside_pi(build: BuildStep, room: Room) -> Figure {
    let m = build.pattern().len();
    let tables = build.pattern().tables();
    let differs = |j| tables.value(TableName::Sp, j) != tables.value(TableName::Pi, j);
    let focus = (0..m).find(|&j| differs(j)).unwrap_or(0);
    let label = words::differ(build.voice.lang);
    let kind = match room.cells {
        CellSize::Small => RowKind::Strip,
        CellSize::Narrow | CellSize::Medium | CellSize::Large => RowKind::Cells,
    };
    let mut table = build.table_head(room, &[label], m, focus);
    for name in [TableName::Sp, TableName::Pi] {
        let entry = |j| Some((tables.value(name, j), Role::Plain));
        table.add_entries(labels::table(name), kind, m, entry);
    }
    table.add_flags(label, differs);
    table.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let m = build.pattern().len();
    let Scan { k, len, left, .. } = scan(build, event);
    let z_access = match event {
        Event::Reuse(_) => Access::reading(k - left),
        Event::Fill(_) => Access::writing(k),
        Event::Place { .. } => Access::reading(k),
        _ => Access::default(),
    };
    let sp_access = match event {
        Event::Place { .. } => Access::writing(k + len - 1),
        _ => Access::default(),
    };
    let mut table = build.table_head(room, &[], m, sp_access.writes.unwrap_or(k));
    table.add_table("z", (TableName::Z, m), |j| z_access.role(j, build.finished()));
    let sp = sp_so_far(build, event);
    if let Some(sp) = &sp {
        let entry = |j: usize| Some((sp[j] as i64, sp_access.role(j, m)?));
        table.add_entries("sp", RowKind::Strip, m, entry);
    }
    let last_row = if sp.is_some() { TableName::Sp } else { TableName::Z };
    table.figure.add_caption(labels::meaning(build.voice.lang, last_row), room.width, room.height);
    table.figure
}

/// `None` while z is still being built.
fn sp_so_far(build: BuildStep, event: Event) -> Option<Vec<usize>> {
    let tables = build.pattern().tables();
    match event {
        Event::Start | Event::Reuse(_) | Event::Match(_) | Event::Mismatch(_) | Event::Fill(_) => {
            None
        }
        Event::Clear => Some(vec![0; build.pattern().len()]),
        Event::Place { k } => Some(tables.sp_down_to(k)),
        Event::Done => Some(tables.sp.clone()),
    }
}
