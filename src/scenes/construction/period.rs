//! The pattern over its longest border, over a copy that has slid, and cut into blocks.

use super::BuildStep;
use crate::engine::Pattern;
use crate::engine::construction::period::Event;
use crate::explain::{jump, labels};
use crate::figure::{Figure, Item, Role, Room, RowKind};
use crate::scenes::alignment::{Placement, Verdict};
use crate::scenes::{border, table, words};

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let pattern = build.pattern();
    let m = pattern.len();
    let period = pattern.tables().period();
    let border = m - period;
    let mut picture = build.mirror(room, &Placement::new(0, 0, 0, Verdict::Idle));
    build.put_indices_on_top(&mut picture.figure);
    let is_lit = |column| event == Event::Slide && column >= period;
    picture.add_text(words::pattern(voice.lang), |column| {
        if is_lit(column) { Role::Known } else { Role::Unread }
    });
    match event {
        Event::Start => {}
        Event::Border => {
            border::add(&mut picture.figure, voice, pattern, "", m, border);
            // The pattern stands there already.
            picture.figure.rows.remove(picture.figure.rows.len() - border::ROWS);
        }
        Event::Slide => {
            let placement = Placement::new(period, border, border, Verdict::Idle);
            picture.add_pattern(words::pattern_copy(voice.lang), &placement, Some(period));
        }
        Event::Done => add_blocks(&mut picture.figure, words::period_row(voice.lang), pattern),
    }
    picture.figure
}

/// A bracket under each stretch of the pattern that is a period long, and under what is left.
pub fn add_blocks(figure: &mut Figure, label: &str, pattern: &Pattern) {
    let period = pattern.tables().period();
    let blocks =
        (0..pattern.len()).step_by(period).map(|start| start..pattern.len().min(start + period));
    let brace = |columns: std::ops::Range<usize>| {
        let role = if columns.len() == period { Role::KnownInk } else { Role::MismatchedInk };
        let length = columns.len().to_string();
        // A narrow bracket has no room for a number, and one would run into the next.
        if columns.len() * figure.slot < length.len() + BRACE_SURROUND {
            return Item::Tag { column: columns.start, text: length, role };
        }
        Item::Brace { columns, label: length, role }
    };
    let items = blocks.filter(|block| figure.columns.contains(&block.start)).map(brace).collect();
    figure.add_margin(label, items);
}

/// Two ends and two spaces.
const BRACE_SURROUND: usize = 4;

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let pattern = build.pattern();
    let name = voice.notation.table();
    let count = table::entries(name, pattern);
    let last = jump::consulted(name, pattern.len());
    let label = labels::table(name);
    let mut table = build.empty_table(room, &[label], count, count - 1);
    table.make_room_for(&pattern.tables().values(name));
    super::add_head(&mut table);
    table.add_entries(label, RowKind::Strip, count, |j| {
        let is_lit = event != Event::Done && Some(j) == last;
        Some((pattern.tables().value(name, j), if is_lit { Role::Consulted } else { Role::Plain }))
    });
    table.figure.add_caption(labels::meaning(voice.lang, name), room.width, room.height);
    table.figure
}
