//! The lists of prefixes and suffixes, and the shift from pi to next.

use super::retry::Retry;
use super::{Access, BuildStep};
use crate::engine::TableName;
use crate::engine::construction::definition::Event;
use crate::explain::construction::Use;
use crate::explain::labels;
use crate::figure::{Figure, Item, Role, Room};
use crate::scenes::alignment::{Placement, Verdict};
use crate::scenes::lists::{self, Marking};
use crate::scenes::words;

/// The indices, the pattern and next.
const ROWS_WITHOUT_PI: usize = 3;

fn example(build: BuildStep) -> Use {
    Use::example(build.pattern(), TableName::Pi)
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let (len, marking) = match event {
        Event::List { len } => (len, Marking::None),
        Event::Mark { len } => (len, Marking::Common),
        Event::Fill { len, .. } => (len, Marking::Longest),
        Event::Start | Event::Shift | Event::Done => {
            return Retry::from(example(build)).picture(build, room);
        }
    };
    let voice = build.voice;
    let pattern = build.pattern();
    let last_symbol = Placement::new(0, len - 1, 0, Verdict::Idle);
    let mut picture = build.mirror(room, &last_symbol);
    if room.height > room.cells.height() + lists::ROWS {
        build.put_indices_on_top(&mut picture.figure);
    }
    let role = |j| if j < len { Role::Matched } else { Role::Pattern };
    picture.add_text(words::pattern(voice.lang), role);
    let mut figure = picture.figure;
    if figure.spare_lines(room) > lists::ROWS {
        let label = words::supposed_match(voice.lang).to_owned();
        figure.add_margin("", vec![Item::Brace { columns: 0..len, label, role: Role::MatchedInk }]);
    }
    lists::add(&mut figure, voice, pattern, len, marking, room);
    figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let m = build.pattern().len();
    let next = voice.notation.next_table();
    let Use { matched, .. } = example(build);
    let (focus, in_pi, in_next) = match event {
        Event::Start => (0, Access::default(), None),
        Event::List { len } | Event::Mark { len } => (len - 1, Access::default(), None),
        Event::Fill { len, .. } => (len - 1, Access::writing(len - 1), None),
        Event::Shift => (matched, Access::reading(matched - 1), Some(Access::writing(matched))),
        Event::Done => (matched, Access::default(), Some(Access::reading(matched))),
    };
    let count = m + usize::from(in_next.is_some());
    let mut table = build.empty_table(room, &[], count, focus);
    super::add_head(&mut table);
    // In the end only next is used, so pi gives way to the pattern.
    if event != Event::Done || room.height > ROWS_WITHOUT_PI {
        table.add_table("pi", (TableName::Pi, m), |j| in_pi.role(j, build.finished()));
    }
    if let Event::List { len } | Event::Mark { len } = event {
        table.mark_sought(len - 1);
    }
    if let Some(access) = in_next {
        table.add_table("next", (next, count), |j| access.role(j, count));
    }
    let last_row = if in_next.is_some() { next } else { TableName::Pi };
    table.figure.add_caption(labels::meaning(voice.lang, last_row), room.width, room.height);
    table.figure
}
