//! The pattern sliding under itself, and the borders of a border.

use std::cmp::Ordering;

use super::{Access, BuildStep, at_border};
use crate::engine::construction::self_match::Event;
use crate::engine::{Alignment, JumpCause};
use crate::explain::{Notation, jump, labels};
use crate::figure::{Figure, Item, Role, Room, RowKind, Side, Span};
use crate::scenes::alignment::Verdict;
use crate::scenes::{border, table, words};

/// The most candidates in the chain, and how many of them may have failed at earlier steps.
const MAX_CANDIDATES: usize = 12;
const MAX_FAILED_CANDIDATES: usize = 2;

/// The loop's `j` and `k` after an event.
fn variables(build: BuildStep, event: Event) -> (usize, Option<usize>) {
    match event {
        Event::Start => (0, None),
        Event::Match { j, k } | Event::Mismatch { j, k } => (j, Some(k)),
        Event::Fill { j, k } | Event::FallBack { j, to: k, .. } => (j, k),
        Event::Done => (build.pattern().len(), Some(build.pattern().tables().after_match())),
    }
}

/// Where the pointer `j` stands, and where the copy lies.
struct LoopPosition {
    pointer: usize,
    /// The copy has its border `k` under what lies before `P[end]`.
    end: usize,
    k: Option<usize>,
}

fn position(build: BuildStep, event: Event) -> LoopPosition {
    let (j, k) = variables(build, event);
    if build.voice.notation != Notation::Pi {
        return LoopPosition { pointer: j, end: j, k };
    }
    // The loop for pi has no -1: its k stops at 0, and its j moves on only after the entry.
    match event {
        Event::Start | Event::Fill { j: 0, .. } => LoopPosition { pointer: 0, end: 1, k: Some(0) },
        Event::Fill { .. } | Event::Done => LoopPosition { pointer: j - 1, end: j, k },
        Event::Match { .. } | Event::Mismatch { .. } | Event::FallBack { .. } => {
            LoopPosition { pointer: j, end: j, k: k.or(Some(0)) }
        }
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let LoopPosition { pointer, end, k } = position(build, event);
    let verdict = match event {
        Event::Match { .. } => Verdict::Equal,
        Event::Mismatch { .. } => Verdict::Unequal,
        Event::FallBack { to: Some(_), .. } => Verdict::Upcoming,
        _ => Verdict::Idle,
    };
    let placement = at_border(end, k, verdict);
    let abandoned = match event {
        Event::FallBack { j, from, .. } => {
            Some(Alignment { offset: j - from, matched: from..from, outcome: JumpCause::Mismatch })
        }
        _ => None,
    };
    let shift = abandoned.as_ref().map(|old| placement.offset - old.offset);

    let mut picture = build.candidate(room, pointer, &placement, shift.filter(|&shift| shift > 0));
    if k.is_some() {
        picture.add_marks("k", &placement);
    } else {
        let before_copy = Item::Pointer {
            column: end,
            side: Side::Below,
            label: format!("k={}", voice.pos(0) as i64 - 1),
            role: Role::Accent,
            came_from: None,
        };
        picture.figure.add_margin("", vec![before_copy]);
    }
    if let Some(abandoned) = abandoned
        && picture.figure.spare_lines(room) > 0
    {
        picture.add_earlier(words::previous_pass(voice.lang), &abandoned);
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
        _ => Access::default(),
    };
    let count = table::entries(name, build.pattern());
    let last_filled = build.finished().checked_sub(1).and_then(entry_for);
    let filled = last_filled.map_or(0, |last| last + 1);
    let (j, _) = variables(build, event);
    let focus = access.reads.or(access.writes).unwrap_or(j);

    let mut table = build.table_head(room, &[label, words::matched(voice.lang)], count, focus);
    table.add_table(label, (name, count), |j| access.role(j, filled));
    add_reason(&mut table.figure, build, event, room);
    table.figure
}

/// Adds the borders that this step is about, or else what the entries of the table mean.
fn add_reason(figure: &mut Figure, build: BuildStep, event: Event, room: Room) {
    let voice = build.voice;
    let spare = figure.spare_lines(room);
    let has_border = !matches!(event, Event::Start | Event::Done | Event::Fill { j: 0, .. });
    if !has_border || spare < border::ROWS {
        let meaning = labels::meaning(voice.lang, voice.notation.table());
        figure.add_caption(meaning, room.width, room.height);
        return;
    }
    if spare > border::ROWS {
        figure.add_blank();
    }
    let nested = match event {
        Event::Match { j, k } => NestedBorders { len: j + 1, outer: k + 1, inner: k + 1 },
        Event::Mismatch { j, k } => NestedBorders { len: j, outer: k, inner: k },
        Event::FallBack { j, from, to } => {
            NestedBorders { len: j, outer: from, inner: to.unwrap_or(0) }
        }
        Event::Fill { j, k } => {
            let label = words::substring(voice.lang);
            border::add(figure, voice, build.pattern(), label, j, k.unwrap_or(0));
            return;
        }
        Event::Start | Event::Done => return,
    };
    nested.add(figure, build);
    figure.add_margin(words::candidates(voice.lang), vec![candidates(build, event)]);
}

/// The border `outer` of `P[0..len)`, with its own border `inner`.
struct NestedBorders {
    len: usize,
    outer: usize,
    inner: usize,
}

impl NestedBorders {
    /// Adds the outer border as a prefix and as a suffix, with the inner one lit.
    fn add(self, figure: &mut Figure, build: BuildStep) {
        let Self { len, outer, inner } = self;
        let voice = build.voice;
        let pattern = build.pattern();
        let rows = [
            (words::prefix(voice.lang), 0..outer, 0..inner),
            (words::suffix(voice.lang), len - outer..len, len - inner..len),
        ];
        let column = figure.columns.start;
        let note = |text| vec![Item::Note { column, text, role: Role::Faint }];
        for (label, part, lit) in rows {
            if outer == 0 {
                figure.add_margin(label, note(words::empty_border(voice.lang).to_owned()));
            } else if border::shows_prefix(figure, len) {
                let role = |j| if lit.contains(&j) { Role::Known } else { Role::Matched };
                let cell = |j| Some((voice.cell(pattern, j), role(j)));
                figure.add_cells(label, RowKind::Cells, part, cell);
            } else {
                figure.add_margin(label, note(voice.quote(pattern, part)));
            }
        }
    }
}

/// The chain of borders that `P[j]` may extend, longest first, with the verdicts so far.
fn candidates(build: BuildStep, event: Event) -> Item {
    let glyphs = build.voice.glyphs();
    let (j, current) = variables(build, event);
    let borders = || build.pattern().tables().borders(j);
    let failed = borders().take_while(|&k| Some(k) > current).count();
    let hidden = failed.saturating_sub(MAX_FAILED_CANDIDATES);

    let mut spans = Vec::new();
    for k in borders().skip(hidden).take(MAX_CANDIDATES) {
        let link = if !spans.is_empty() {
            format!(" {} ", glyphs.right)
        } else if hidden > 0 {
            glyphs.ellipsis.to_owned()
        } else {
            " ".to_owned()
        };
        let (mark, role) = match (Some(k).cmp(&current), event) {
            (Ordering::Greater, _) | (Ordering::Equal, Event::Mismatch { .. }) => {
                (glyphs.mismatched, Role::MismatchedInk)
            }
            (Ordering::Equal, Event::Match { .. }) => (glyphs.matched, Role::MatchedInk),
            (Ordering::Equal, _) => ("", Role::KnownInk),
            (Ordering::Less, _) => ("", Role::Faint),
        };
        spans.push(Span::new(link, Role::Faint));
        spans.push(Span::new(format!("{}{mark}", build.voice.pos(k)), role));
    }
    Item::Words(spans)
}
