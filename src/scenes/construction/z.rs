//! The repeats of the pattern's start, and the tables z and sp.

use std::ops::Range;

use super::retry::Retry;
use super::{Access, BuildStep};
use crate::engine::TableName;
use crate::engine::construction::z::{Event, Scan};
use crate::explain::construction::{Use, is_about_z, longest_repeat};
use crate::figure::{Figure, Item, Role, Room, RowKind};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};
use crate::scenes::words;

/// The indices, the pattern, z, and two lines of words.
const LEAST_CAPTIONED_HEIGHT: usize = 5;

fn example(build: BuildStep) -> Use {
    Use::example(build.pattern(), TableName::Sp)
}

/// The repeat that a step is about. One that is about none has the longest, as an example.
fn scan(build: BuildStep, event: Event) -> Scan {
    let z = &build.pattern().tables().z;
    let whole = |k: usize| Scan { k, len: z[k], reused: z[k], ..Scan::default() };
    match event {
        Event::Reuse(scan) | Event::Match(scan) | Event::Mismatch(scan) | Event::Fill(scan) => scan,
        Event::Place { k } => whole(k),
        Event::Start | Event::Clear | Event::Done => whole(longest_repeat(build.pattern())),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let lang = build.voice.lang;
    let scan = scan(build, event);
    let Scan { k, len, reused, .. } = scan;
    let verdict = match event {
        Event::Done => return Retry::from(example(build)).picture(build, room),
        Event::Reuse(_) => return reuse(build, scan, room),
        Event::Fill(_) if is_copied(scan) => return reuse(build, scan, room),
        Event::Match(_) => Verdict::Equal,
        Event::Mismatch(_) => Verdict::Unequal,
        Event::Fill(_) if k > 0 && len == 0 => Verdict::Unequal,
        _ => Verdict::Idle,
    };
    let kept = if verdict == Verdict::Idle { len } else { reused };
    let placement = Placement::new(k, len, kept, verdict);
    let mut picture =
        build.pattern_over_copy(room, &placement, ("k", k), |column| placement.role(column));
    picture.add_pattern(words::pattern_copy(lang), &placement, None);
    if verdict != Verdict::Idle {
        super::add_marks(&mut picture, &placement, build.voice.p(len));
        super::name_known(&mut picture, &placement, room);
    } else if len > 0 {
        add_brace(&mut picture, k..k + len, words::repeat(lang), Role::KnownInk);
    } else {
        let text = match event {
            Event::Fill(_) => words::start_itself(lang),
            _ => words::never_repeats(lang),
        };
        let note = Item::Note { column: 0, text: text.to_owned(), role: Role::Faint };
        picture.figure.add_margin("", vec![note]);
    }
    picture.figure
}

fn is_copied(scan: Scan) -> bool {
    scan.k > 0 && scan.ends_in_box()
}

/// A value is reused from the prefix that the box repeats, so the copy lies under the box.
fn reuse(build: BuildStep, Scan { k, len, left, right, .. }: Scan, room: Room) -> Figure {
    let lang = build.voice.lang;
    let placement = Placement::new(left, k - left, 0, Verdict::Idle);
    let role = |column| match column {
        _ if (k..k + len).contains(&column) => Some(Role::Known),
        _ => (left..right).contains(&column).then_some(Role::Matched),
    };
    let mut picture = build.pattern_over_copy(room, &placement, ("k", k), role);
    let copy_role = |j| role(left + j).unwrap_or(Role::Pattern);
    picture.add_copy(words::pattern_copy(lang), RowKind::Strip, left, copy_role);
    add_brace(&mut picture, left..right, words::known_repeat(lang), Role::MatchedInk);
    if picture.figure.spare_lines(room) > 0 {
        let twin = Placement { offset: k, j: 0, ..placement };
        super::add_marks(&mut picture, &twin, build.voice.p(k - left));
    }
    picture.figure
}

fn add_brace(picture: &mut AlignmentFigure, columns: Range<usize>, label: &str, role: Role) {
    picture.figure.add_margin("", vec![Item::Brace { columns, label: label.to_owned(), role }]);
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let m = build.pattern().len();
    let Scan { k, len, left, .. } = scan(build, event);
    let (in_z, in_sp) = match event {
        Event::Reuse(_) => (Access::reading(k - left), Access::default()),
        Event::Clear if len > 0 => (Access::reading(k), Access::default()),
        Event::Fill(scan) if is_copied(scan) => {
            (Access { writes: Some(k), reads: Some(k - left) }, Access::default())
        }
        Event::Fill(_) => (Access::writing(k), Access::default()),
        Event::Place { .. } => (Access::reading(k), Access::writing(k + len - 1)),
        Event::Done => (Access::default(), Access::reading(example(build).matched - 1)),
        _ => (Access::default(), Access::default()),
    };
    let mut table = build.empty_table(room, &[], m, in_sp.writes.or(in_sp.reads).unwrap_or(k));
    super::add_head(&mut table);
    table.rename_head(["k", "P[k]"]);
    // In the end only sp is used.
    if event != Event::Done {
        // The first entry is 0 only by convention, which needs the caption or its own step.
        let has_caption = room.height > LEAST_CAPTIONED_HEIGHT;
        let is_shown = |j| j > 0 || has_caption || in_z.writes == Some(0);
        table.add_table("z", (TableName::Z, m), |j| {
            in_z.role(j, build.finished()).filter(|_| is_shown(j))
        });
    }
    if matches!(event, Event::Reuse(_) | Event::Match(_) | Event::Mismatch(_)) {
        table.mark_sought(k);
    }
    if !is_about_z(event) {
        let sp = sp_so_far(build, event);
        // A zero that a later step may replace would contradict the sentence about it.
        let is_shown = |j: usize| sp[j] > 0 || event == Event::Done;
        let entry = |j: usize| Some((sp[j] as i64, in_sp.role(j, m).filter(|_| is_shown(j))?));
        table.add_entries("sp", RowKind::Strip, m, entry);
        if event == Event::Clear && len > 0 {
            table.mark_sought(k + len - 1);
        }
    }
    let key = match event {
        Event::Done => words::sp_key,
        _ if is_about_z(event) => words::z_key,
        _ => words::z_to_sp_key,
    };
    table.figure.add_caption(key(build.voice.lang), room.width, room.height);
    table.figure
}

fn sp_so_far(build: BuildStep, event: Event) -> Vec<usize> {
    let tables = build.pattern().tables();
    match event {
        Event::Place { k } => tables.sp_down_to(k),
        Event::Done => tables.sp.clone(),
        _ => vec![0; build.pattern().len()],
    }
}
