//! The pattern sliding under itself, and the borders of a border.

use super::retry::Retry;
use super::{Access, BuildStep, at_border};
use crate::engine::Alignment;
use crate::engine::construction::self_match::Event;
use crate::explain::construction::Use;
use crate::explain::{jump, labels};
use crate::figure::{Figure, Item, Role, Room, Side};
use crate::scenes::alignment::Verdict;
use crate::scenes::{border, table, words};

/// The loop's `j` and `k` after an event.
fn variables(event: Event) -> (usize, Option<usize>) {
    match event {
        Event::Start | Event::Done => (0, None),
        Event::Match { j, k } | Event::Mismatch { j, k } => (j, Some(k)),
        Event::Fill { j, k } | Event::FallBack { j, to: k, .. } => (j, k),
    }
}

fn example(build: BuildStep) -> Use {
    Use::example(build.pattern(), build.voice.notation.table())
}

/// The loop's `j`, and the border `k` of what lies before it, at a step that writes no entry.
fn position(build: BuildStep, event: Event) -> (usize, Option<usize>) {
    let (j, k) = variables(event);
    // The loop for pi has no -1: it starts at its second symbol, and its k stops at 0.
    match build.voice.notation.table().has_after_match() {
        true => (j, k),
        false => (j.max(1), k.or(Some(0))),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let (end, k) = position(build, event);
    let pointer = if event == Event::Start { 0 } else { end };
    let verdict = match event {
        Event::Fill { j, k } => return Retry::new(j, k).picture(build, room),
        Event::Done => return Retry::from(example(build)).picture(build, room),
        Event::Match { .. } => Verdict::Equal,
        Event::Mismatch { .. } => Verdict::Unequal,
        Event::FallBack { to: Some(_), .. } => Verdict::Upcoming,
        _ => Verdict::Idle,
    };
    let placement = at_border(end, k, verdict);
    let abandoned = match event {
        Event::FallBack { j, from, .. } => Some(Alignment::failing_at_once(j - from, from)),
        _ => None,
    };
    let shift = abandoned.as_ref().map(|old| placement.offset - old.offset);

    let role = |column| match event {
        Event::FallBack { j, to: None, .. } if column == j && placement.offset > j => {
            Some(Role::Failed)
        }
        _ => placement.role(column),
    };
    let mut picture = build.pattern_over_copy(room, &placement, ("j", pointer), role);
    if verdict == Verdict::Upcoming {
        picture.extend_upper_pointer(words::compared_next(voice.lang), room);
    }
    let label = words::pattern_copy(voice.lang);
    picture.add_pattern(label, &placement, shift.filter(|&shift| shift > 0));
    if k.is_some() {
        picture.add_marks("k", &placement);
        super::name_known(&mut picture, &placement, room);
    } else if event != Event::Start {
        let before_copy = Item::Pointer {
            column: end,
            side: Side::Below,
            label: format!("k={}", voice.pos(0) as i64 - 1),
            role: Role::Accent,
            came_from: None,
        };
        picture.figure.add_margin("", vec![before_copy]);
    }
    if event != Event::Start && placement.kept == 0 {
        let versions = [words::copy_index(voice.lang).to_owned()];
        super::note_after_pointer(&mut picture.figure, end, versions, Role::Faint, room);
    }
    if let Some(abandoned) = abandoned
        && picture.figure.spare_lines(room) > 0
    {
        picture.add_earlier(words::copy_before(voice.lang), &abandoned);
    }
    picture.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let name = voice.notation.table();
    let label = labels::table(name);
    let entry_for = |len| jump::consulted(name, len);
    let access = match event {
        Event::Fill { j, .. } => Access::writing(entry_for(j)),
        Event::FallBack { from, .. } => Access::reading(entry_for(from)),
        Event::Done => Access::reading(entry_for(example(build).matched)),
        _ => Access::default(),
    };
    let count = table::entries(name, build.pattern());
    let last_filled = build.finished().checked_sub(1).and_then(entry_for);
    let filled = last_filled.map_or(0, |last| last + 1);
    let (j, _) = variables(event);
    let focus = access.reads.or(access.writes).unwrap_or(j);

    let mut table = build.empty_table(room, &border::labels(voice), count, focus);
    super::add_head(&mut table);
    table.add_table(label, (name, count), |j| access.role(j, filled));
    if matches!(event, Event::Match { .. } | Event::Mismatch { .. } | Event::FallBack { .. }) {
        table.mark_sought(filled);
    }
    add_reason(&mut table.figure, build, event, room);
    table.figure
}

/// Adds the border that this step finds or reads, or else what the entries of the table mean.
fn add_reason(figure: &mut Figure, build: BuildStep, event: Event, room: Room) {
    let voice = build.voice;
    let pattern = build.pattern();
    let len = match event {
        Event::Match { j, .. } => j + 1,
        Event::Fill { j, .. } => j,
        Event::FallBack { from, to: Some(_), .. } => from,
        Event::Mismatch { j, k: 0 } | Event::FallBack { j, to: None, .. } => j + 1,
        Event::Start | Event::Mismatch { .. } | Event::Done => 0,
    };
    let longest = pattern.tables().border(len);
    let spare = figure.spare_lines(room);
    if len < 2 || spare < border::ROWS {
        let meaning = labels::meaning(voice.lang, voice.notation.table());
        figure.add_caption(meaning, room.width, room.height);
        return;
    }
    if spare > border::ROWS {
        figure.add_blank();
    }
    border::add(figure, voice, pattern, words::substring(voice.lang), len, longest);
}
