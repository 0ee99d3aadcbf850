//! The pattern sliding under itself, and the borders of a border.

use super::{BuildStep, at_border, entry_role};
use crate::engine::construction::self_match::Event;
use crate::engine::{Alignment, JumpCause};
use crate::explain::{Notation, jump, labels};
use crate::figure::{Figure, Item, Role, Room, Row, RowKind, Side, Span};
use crate::scenes::alignment::Verdict;
use crate::scenes::{border, table};

/// The loop's `j` and `k` after an event.
fn variables(build: BuildStep, event: Event) -> (usize, Option<usize>) {
    match event {
        Event::Start => (0, None),
        Event::Match { j, k } | Event::Mismatch { j, k } => (j, Some(k)),
        Event::Fill { j, k } | Event::FallBack { j, to: k, .. } => (j, k),
        Event::Done => (build.pattern().len(), Some(build.pattern().tables().after_match())),
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let (voice, (j, k)) = (build.voice, variables(build, event));
    let is_pi = voice.notation == Notation::Pi;
    // The loop for pi has no -1: its k stops at 0, and its j moves on only after the entry.
    let (pointer, j, k) = match event {
        Event::Start | Event::Fill { j: 0, .. } if is_pi => (0, 1, Some(0)),
        Event::Fill { .. } | Event::Done if is_pi => (j - 1, j, k),
        _ => (j, j, k.or(is_pi.then_some(0))),
    };
    let verdict = match event {
        Event::Match { .. } => Verdict::Equal,
        Event::Mismatch { .. } => Verdict::Unequal,
        Event::FallBack { to: Some(_), .. } => Verdict::Upcoming,
        _ => Verdict::Idle,
    };
    let placement = at_border(j, k, verdict);
    let left = if let Event::FallBack { from, .. } = event { Some(j - from) } else { None };

    let shift = left.map(|left| placement.offset - left).filter(|&shift| shift > 0);
    let mut picture = build.candidate(room, pointer, &placement, shift);
    if k.is_some() {
        picture.add_marks("k", &placement);
    } else {
        let label = format!("k={}", voice.pos(0) as i64 - 1);
        picture.figure.add_margin(
            "",
            vec![Item::Pointer {
                column: j,
                side: Side::Below,
                label,
                role: Role::Accent,
                came_from: None,
            }],
        );
    }
    if let Some(offset) = left.filter(|_| room.height > picture.figure.height()) {
        let matched = j - offset..j - offset;
        picture.add_earlier(
            voice.lang.pick("was", "上趟"),
            &Alignment { offset, matched, outcome: JumpCause::Mismatch },
        );
    }
    picture.figure
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let (voice, pattern, (j, _)) = (build.voice, build.pattern(), variables(build, event));
    let name = voice.notation.table();
    let index = |len| jump::consulted(name, len);
    let (writes, reads) = match event {
        Event::Fill { j, .. } => (index(j), None),
        Event::FallBack { from, .. } => (None, index(from)),
        _ => (None, None),
    };
    let (count, known) = (
        table::entries(name, pattern),
        build.finished().checked_sub(1).and_then(index).map_or(0, |last| last + 1),
    );
    let mut sheet = build.sheet(
        room,
        &[labels::table(name), border::labels(voice)[0]],
        (count, reads.or(writes).unwrap_or(j)),
    );
    sheet.add_table(labels::table(name), (name, count), |j| entry_role(j, known, writes, reads));

    let mut figure = sheet.figure;
    let spare = room.height.saturating_sub(figure.height());
    let explains =
        spare >= 3 && !matches!(event, Event::Start | Event::Done | Event::Fill { j: 0, .. });
    figure.rows.extend((explains && spare > 3).then(Row::default));
    match event {
        Event::Fill { j, k: Some(k) } if explains => {
            border::add(&mut figure, voice, pattern, voice.lang.pick("string", "子串"), j, k)
        }
        Event::Match { k, .. } if explains => {
            nested(build, &mut figure, event, j + 1, k + 1, k + 1)
        }
        Event::Mismatch { k, .. } if explains => nested(build, &mut figure, event, j, k, k),
        Event::FallBack { from, to, .. } if explains => {
            nested(build, &mut figure, event, j, from, to.unwrap_or(0))
        }
        _ => figure.add_caption(labels::meaning(voice.lang, name), room.width, room.height),
    }
    figure
}

/// The border `outer` of `P[0..j)` at both ends, with its own border `inner` lit, and under them
/// the chain of candidates.
fn nested(
    build: BuildStep,
    figure: &mut Figure,
    event: Event,
    j: usize,
    outer: usize,
    inner: usize,
) {
    let (voice, pattern, glyphs) = (build.voice, build.pattern(), build.voice.glyphs());
    let [_, prefix, suffix] = border::labels(voice);
    for (label, part, lit) in [(prefix, 0..outer, 0..inner), (suffix, j - outer..j, j - inner..j)] {
        if outer > 0 && figure.columns.start == 0 && j <= figure.columns.end {
            let role = |at| if lit.contains(&at) { Role::Known } else { Role::Matched };
            figure.add_cells(label, RowKind::Cells, part, |at| {
                Some((voice.cell(pattern, at), role(at)))
            });
        } else {
            let text = if outer == 0 {
                voice.lang.pick("(empty)", "（空）").to_owned()
            } else {
                voice.quote(pattern, part)
            };
            figure.add_margin(
                label,
                vec![Item::Note { column: figure.columns.start, text, role: Role::Faint }],
            );
        }
    }
    let (j, current) = variables(build, event);
    let candidate = |k: usize| {
        let (mark, role) = match event {
            _ if Some(k) > current => (glyphs.mismatched, Role::MismatchedInk),
            Event::Match { .. } if Some(k) == current => (glyphs.matched, Role::MatchedInk),
            Event::Mismatch { .. } if Some(k) == current => {
                (glyphs.mismatched, Role::MismatchedInk)
            }
            _ => ("", if Some(k) == current { Role::KnownInk } else { Role::Faint }),
        };
        [
            Span::new(format!(" {} ", glyphs.right), Role::Faint),
            Span::new(format!("{}{mark}", voice.pos(k)), role),
        ]
    };
    let passed =
        pattern.tables().borders(j).take_while(|&k| Some(k) > current).count().saturating_sub(2);
    let mut spans: Vec<_> =
        pattern.tables().borders(j).skip(passed).take(12).flat_map(candidate).collect();
    spans[0] = Span::new(if passed > 0 { glyphs.ellipsis } else { " " }, Role::Faint);
    figure.add_margin(voice.lang.pick("try k", "候选 k"), vec![Item::Words(spans)]);
}
