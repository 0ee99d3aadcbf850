//! A copy of the pattern under the suffix that has matched.

use std::cmp::Ordering;

use super::{BuildStep, UNKNOWN};
use crate::engine::ShiftTable;
use crate::engine::construction::good_suffix::Event;
use crate::explain::construction::suffix_example;
use crate::explain::{labels, visible};
use crate::figure::{Figure, Item, Role, Room, RowKind, TEXT_MARGIN};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};
use crate::scenes::table::SOUGHT;
use crate::scenes::{shifts, words};

/// The `j` that has failed and the slide of the copy. The first and last step show an example.
fn trial(build: BuildStep, event: Event) -> (usize, Option<usize>) {
    let pattern = build.pattern();
    let example = suffix_example(pattern.len());
    match event {
        Event::Start => (example, None),
        Event::Done => (example, Some(pattern.tables().shifts.good_suffix[example])),
        Event::Clash { j, d, .. } | Event::Repeat { j, d } | Event::Fill { j, d } => (j, Some(d)),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let lang = build.voice.lang;
    let m = build.pattern().len();
    let (j, slide) = trial(build, event);
    let failing = match event {
        Event::Clash { at, .. } => Some(at),
        Event::Repeat { .. } => Some(j),
        Event::Start | Event::Fill { .. } | Event::Done => None,
    };
    let mut picture =
        build.mirror(room, &Placement::new(0, failing.unwrap_or(j), 0, Verdict::Idle));
    build.put_indices_on_top(&mut picture.figure);
    // Only the pair that rules the slide out has the look of a mismatch.
    let text = words::unknown_is_not(lang, UNKNOWN, &build.voice.symbol(build.pattern(), j));
    let has_room = m <= picture.figure.columns.end
        && TEXT_MARGIN + visible::width(&text) <= super::width_from(&picture.figure, m, room);
    let note = has_room.then_some(Item::Note { column: m, text, role: Role::MismatchedInk });
    let row =
        picture.figure.add_cells(words::supposed_text(lang), RowKind::Strip, 0..m, |column| {
            let (text, role) = match column.cmp(&j) {
                Ordering::Less => (build.voice.glyphs().dot.to_owned(), Role::Faint),
                Ordering::Equal => (UNKNOWN.to_owned(), Role::MismatchedInk),
                Ordering::Greater => (build.voice.cell(build.pattern(), column), Role::Matched),
            };
            Some((text, if failing == Some(column) { Role::Unequal } else { role }))
        });
    row.items.extend(note);
    picture.add_copy(words::pattern(lang), RowKind::Cells, 0, |column| match column.cmp(&j) {
        Ordering::Less => Role::Plain,
        Ordering::Equal => Role::Failed,
        Ordering::Greater => Role::MatchedInk,
    });
    if let (Some(d), None) = (slide, failing)
        && picture.figure.spare_lines(room) >= d - 1 + picture.figure.cells.height()
    {
        (1..d).for_each(|shorter| add_failure(&mut picture, build, j, shorter));
    }
    if let Some(d) = slide {
        picture.add_copy(words::pattern_copy(lang), RowKind::Strip, d, |position| {
            let column = d + position;
            match failing {
                Some(at) if column == at => Role::Unequal,
                _ if (failing.unwrap_or(j) + 1..m).contains(&column) => Role::Matched,
                _ => Role::Pattern,
            }
        });
        picture.add_slide(0, d);
    }
    if let Some(column) = failing.filter(|_| picture.figure.spare_lines(room) > 0) {
        let text = words::rules_out(build.voice);
        picture.figure.add_margin("", vec![Item::Note { column, text, role: Role::MismatchedInk }]);
    }
    picture.figure
}

/// A slide of `d` that has been ruled out for a mismatch at `j`, with a cross where it fails.
fn add_failure(picture: &mut AlignmentFigure, build: BuildStep, j: usize, d: usize) {
    let column = build.pattern().tables().shifts.clash(d).filter(|&at| at > j).unwrap_or(j);
    let role = |position| if d + position == column { Role::Failed } else { Role::Faint };
    picture.add_copy(&format!("+{d}"), RowKind::Cells, d, role);
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let pattern = build.pattern();
    let (current, _) = trial(build, event);
    let entry = |j: usize| {
        let role = match event {
            Event::Clash { .. } | Event::Repeat { .. } if j == current => {
                return (SOUGHT.to_owned(), Role::FoundInk);
            }
            _ if j + build.finished() < pattern.len() => {
                return (voice.glyphs().dot.to_owned(), Role::Faint);
            }
            Event::Fill { .. } if j == current => Role::Written,
            Event::Done if j == current => Role::Consulted,
            _ => Role::Plain,
        };
        (pattern.tables().shifts.good_suffix[j].to_string(), role)
    };
    let table = ShiftTable::GoodSuffix;
    let mut figure = shifts::figure(voice, pattern, table, room, current, entry);
    figure.add_caption(&labels::shift_meaning(voice, table), room.width, room.height);
    figure
}
