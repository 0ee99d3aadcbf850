//! One text, what has just been compared in it, and under that the pattern of each lane.

use std::ops::Range;

use super::pose::{Arrow, Pose, placement_at};
use super::{colour, name};
use crate::engine::{Clock, Lane, shared_comparison};
use crate::explain::{Voice, race, visible};
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind, Span, TEXT_MARGIN, window};
use crate::scenes::alignment::{AlignmentFigure, Placement};
use crate::scenes::{table, words};

/// The indices, and the row for what was compared.
const MARGIN_ROWS: usize = 2;
/// By how many terminal columns a small cell grows at most, where the text leaves room.
const MOST_WIDENING: usize = 2;

/// The columns that a note in a lane has, however short the text is.
const LEAST_NOTE: usize = 35;

/// What is shown of each lane.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Pattern,
    /// Also how often it has read each symbol.
    Readings,
}

/// The lines that `count` lanes take.
pub fn height(count: usize, cells: CellSize, detail: Detail) -> usize {
    let lane = cells.height() + usize::from(detail == Detail::Readings);
    MARGIN_ROWS + cells.height() + count * lane
}

/// `lanes` must not be empty. On little room they lose their readings, then the indices go, and
/// then the last lanes give way to a note.
pub fn figure(voice: Voice, clock: Clock, lanes: &[Lane], room: Room) -> Figure {
    let needed = |detail| height(lanes.len(), room.cells, detail);
    let has_readings = needed(Detail::Readings) <= room.height;
    let lacking = needed(Detail::Pattern).saturating_sub(room.height);
    let hidden = if lacking > 1 { lacking.min(lanes.len() - 1) } else { 0 };
    let (shown, hidden) = lanes.split_at(lanes.len() - hidden);
    let is_over = lanes.iter().all(Lane::is_done);
    let poses = &Pose::of_each(voice, clock, lanes)[..shown.len()];

    let mut picture = empty_picture(voice, shown, poses, room);
    if lacking == 0 {
        picture.add_indices();
        label_last_row(&mut picture, Span::new(words::position(voice.lang), Role::Faint));
    }
    let is_fed = clock == Clock::SamePlace && lanes.iter().any(Lane::is_window) && !is_over;
    let arrived = lanes.iter().map(|lane| lane.moment.state.reached).max().filter(|_| is_fed);
    add_text(&mut picture, shown, poses, arrived.unwrap_or(usize::MAX));
    if is_over && !has_readings {
        add_final_readings(&mut picture, shown);
    } else {
        add_compared(&mut picture, shown, poses);
        if clock == Clock::Race || lanes.iter().any(Lane::is_window) {
            // Under the text, a mark would seem to belong to the first lane.
            let rows = &mut picture.figure.rows;
            let last = rows.len() - 1;
            rows.swap(last - 1, last);
        }
        for pose in poses {
            let status = || race::brief_status(voice, clock, &pose.lane, lanes);
            add_pattern(&mut picture, pose, status, is_over);
            if has_readings {
                let readings = readings(&picture, &pose.lane);
                picture.figure.add_margin(words::heat(voice.lang, shown), readings);
            }
        }
    }
    if !hidden.is_empty() {
        picture.figure.add_margin("", vec![hidden_note(voice, hidden, room.width)]);
    }
    picture.figure
}

fn label_last_row(picture: &mut AlignmentFigure, label: Span) {
    if let Some(row) = picture.figure.rows.last_mut() {
        row.label = label.text;
        row.label_role = Some(label.role);
    }
}

fn last_match(lane: &Lane) -> Option<usize> {
    lane.run.matches_in(&lane.moment, 0..lane.run.machine().input.n()).next_back()
}

fn empty_picture<'a>(
    voice: Voice,
    lanes: &[Lane<'a>],
    poses: &[Pose],
    room: Room,
) -> AlignmentFigure<'a> {
    let lang = voice.lang;
    let input = &lanes[0].run.machine().input;
    let names: Vec<_> = lanes.iter().map(|lane| name(voice, lane).text).collect();
    let mut labels = vec![words::pattern_was(lang), words::heat(lang, lanes)];
    labels.extend(names.iter().map(String::as_str));
    let placement = poses[0].placement;
    let mut picture =
        AlignmentFigure::new(voice, (input.text(), input.pattern()), &labels, room, &placement);

    let figure = &mut picture.figure;
    let total = input.n() + 1;
    if !figure.cells.is_tall() {
        let widest = room.width.saturating_sub(figure.gutter + 1) / total;
        figure.slot = widest.clamp(figure.slot, figure.slot + MOST_WIDENING);
    }
    let capacity = room.capacity(figure.gutter, figure.slot);
    let columns = window::paged(capacity, total, needed_columns(lanes, poses, capacity));
    figure.columns = columns.start..columns.end.min(total + input.m());
    picture
}

/// As much as fits of what the lanes at work are about, or else the one that is furthest behind.
fn needed_columns(lanes: &[Lane], poses: &[Pose], capacity: usize) -> Range<usize> {
    let input = &lanes[0].run.machine().input;
    let working = poses.iter().filter(|pose| !pose.lane.is_done());
    let now = working.map(|pose| pose.placement);
    let compared = shared_comparison(lanes).map(placement_at);
    let placements: Vec<_> = now.chain(compared).collect();
    let (Some(start), Some(first), Some(last)) = (
        placements.iter().map(|placement| placement.offset).min(),
        placements.iter().map(Placement::i).min(),
        placements.iter().map(|it| it.i().max(it.compared().end.saturating_sub(1))).max(),
    ) else {
        let at = last_match(&lanes[0]).unwrap_or(0);
        return at..at + input.m().min(capacity);
    };
    let end =
        placements.iter().map(|placement| placement.offset + input.m()).fold(last + 1, usize::max);
    // Whoever goes back may be lost from view, but never the comparison that all have made.
    let anchor = shared_comparison(lanes).map_or(first, |comparison| comparison.i);
    let around = anchor.saturating_sub(capacity / 2)..anchor + 1 + capacity / 4;
    let choices = [start..end, start..last + 1, first..last + 1, around];
    choices.into_iter().find(|columns| columns.len() <= capacity).unwrap_or(anchor..anchor + 1)
}

/// What the lanes have just made of the text symbol in `column`, without repeats.
fn outcomes(poses: &[Pose], column: usize) -> Vec<Role> {
    let is_met = |equal| poses.iter().any(|pose| pose.is_equal_at(column) == Some(equal));
    let roles = [(true, Role::Equal), (false, Role::Unequal)];
    roles.into_iter().filter(|&(equal, _)| is_met(equal)).map(|(_, role)| role).collect()
}

/// The text, with what has just been compared, and the matches that every lane has found. They are
/// marked only if all can be seen whole. From `arrived` on, it is yet to come.
fn add_text(picture: &mut AlignmentFigure, lanes: &[Lane], poses: &[Pose], arrived: usize) {
    let shared = shared_comparison(lanes).map(placement_at);
    let compared = |column| match outcomes(poses, column)[..] {
        _ if shared.is_some() => shared?.role(column),
        // Lit, it would contradict a lane that has matched it before.
        [Role::Unequal] if poses.iter().any(|pose| pose.has_matched(column)) => None,
        [role] => Some(role),
        _ => None,
    };
    let slowest = lanes.iter().min_by_key(|lane| lane.moment.state.matches).unwrap_or(&lanes[0]);
    let m = slowest.run.machine().input.m();
    let columns = picture.figure.columns.clone();
    let is_clear = |column| columns.contains(&column) && compared(column).is_none();
    let found = slowest.run.matches_in(&slowest.moment, columns.clone()).map(|at| at..at + m);
    let mut whole: Vec<_> = found.collect();
    if !whole.iter().flat_map(Range::clone).all(is_clear) {
        whole.clear();
    }
    let deciders: Vec<_> = poses.iter().filter_map(Pose::decider).map(|it| it.column).collect();
    picture.add_text(words::text(picture.voice.lang), |column| {
        let is_found = whole.iter().any(|span| span.contains(&column));
        let rest = match column {
            _ if deciders.contains(&column) => Role::Consulted,
            _ if column < arrived => Role::Unread,
            _ => Role::Faint,
        };
        compared(column).unwrap_or(if is_found { Role::Found } else { rest })
    });
}

/// A mark under each symbol that has just been compared. If the lanes have slid since, the pattern
/// as it lay then.
fn add_compared(picture: &mut AlignmentFigure, lanes: &[Lane], poses: &[Pose]) {
    let voice = picture.voice;
    if let (Some(comparison), Some(_)) = (shared_comparison(lanes), lanes[0].moment.jump()) {
        let placement = placement_at(comparison);
        let label = words::pattern_was(voice.lang);
        picture.add_copy(label, RowKind::Cells, placement.offset, |j| placement.pattern_role(j));
        return;
    }
    let mark = |column| {
        let roles = outcomes(poses, column);
        let text: String = roles.iter().filter_map(|role| role.mark(voice.glyphs())).collect();
        let role = if let [role] = roles[..] { role.ink() } else { Role::Strong };
        (!text.is_empty()).then_some(Item::Tag { column, text, role })
    };
    let marks: Vec<_> = picture.figure.columns.clone().filter_map(mark).collect();
    let label = if marks.is_empty() { "" } else { words::compared(voice.lang) };
    picture.figure.add_margin(label, marks);
}

fn add_pattern(
    picture: &mut AlignmentFigure,
    pose: &Pose,
    status: impl Fn() -> String,
    is_over: bool,
) {
    let voice = picture.voice;
    let Pose { lane, placement, .. } = pose;
    let columns = picture.figure.columns.clone();
    let add_words = |picture: &mut AlignmentFigure, text: String| {
        let width = columns.len() * picture.figure.slot - TEXT_MARGIN;
        let text = visible::truncated(&text, width.max(LEAST_NOTE), voice.glyphs());
        // An empty row of cells keeps the lanes below in their places.
        let row = picture.figure.add_cells("", RowKind::Strip, 0..0, |_| None);
        row.items.push(Item::Note { column: columns.start, text, role: Role::Plain });
    };
    if let Some(at) = last_match(lane).filter(|_| is_over) {
        picture.add_copy("", RowKind::Strip, at, |_| Role::Found);
    } else if lane.is_done() {
        add_words(picture, words::finished(voice, lane));
    } else if placement.offset >= columns.end && (pose.compared.is_some() || pose.arrow.is_none()) {
        match far_pattern(picture, placement) {
            Some(spans) => {
                let row = picture.figure.add_cells("", RowKind::Strip, 0..0, |_| None);
                row.items.push(Item::Words(spans));
            }
            None => add_words(picture, words::further_on(voice, &status())),
        }
    } else {
        let partner = pose.decider().and_then(|lookup| lookup.index);
        picture.add_copy("", RowKind::Strip, placement.offset, |j| {
            match placement.pattern_role(j) {
                Role::Pattern if partner == Some(j) => Role::Consulted,
                role => role,
            }
        });
        match pose.arrow {
            Some(Arrow::Arriving(shift)) => picture.add_slide(placement.offset - shift, shift),
            Some(Arrow::Leaving(shift)) => {
                picture.add_slide(placement.offset + picture.pattern.len(), shift);
            }
            None => {}
        }
    }
    label_last_row(picture, name(voice, lane));
}

/// A pattern that lies right of the view, with its position, if that fits in a line.
fn far_pattern(picture: &AlignmentFigure, placement: &Placement) -> Option<Vec<Span>> {
    let AlignmentFigure { figure, voice, pattern, .. } = picture;
    let cell = |j| {
        let (symbol, role) = (voice.cell(pattern, j), placement.pattern_role(j));
        Span::new(if role.is_focus() { format!("[{symbol}]") } else { format!(" {symbol} ") }, role)
    };
    let lead = Span::new(words::far_right(*voice, placement.offset), Role::Plain);
    let spans: Vec<_> = [lead].into_iter().chain((0..pattern.len()).map(cell)).collect();
    let width: usize = spans.iter().map(|span| visible::width(&span.text)).sum();
    (width <= figure.columns.len() * figure.slot).then_some(spans)
}

/// Once all is over, the readings say more than the patterns.
fn add_final_readings(picture: &mut AlignmentFigure, lanes: &[Lane]) {
    let text = words::readings_heading(picture.voice.lang, lanes).to_owned();
    picture.figure.add_margin("", vec![Item::Caption { text, role: Role::Plain }]);
    for lane in lanes {
        let readings = readings(picture, lane);
        picture.figure.add_margin("", readings);
        label_last_row(picture, name(picture.voice, lane));
    }
}

/// How often `lane` has read each symbol. What it has read more than once is in its colour.
fn readings(picture: &AlignmentFigure, lane: &Lane) -> Vec<Item> {
    let columns = picture.figure.visible(0..picture.text.len());
    let counts = lane.run.heat(&lane.moment, columns.clone());
    let mut items = table::heat(picture.voice, &picture.figure, columns.start, &counts);
    for (item, count) in items.iter_mut().zip(counts) {
        if let Item::Tag { role, .. } = item {
            *role = if count > 1 { colour(lane.algorithm()) } else { Role::Faint };
        }
    }
    items
}

/// The names of the lanes that there is no room for.
fn hidden_note(voice: Voice, hidden: &[Lane], width: usize) -> Item {
    let names: Vec<_> = hidden.iter().map(|lane| name(voice, lane).text).collect();
    let note = words::not_shown(voice.lang, &voice.dotted(&names));
    let text = visible::truncated(&note, width.saturating_sub(TEXT_MARGIN), voice.glyphs());
    Item::Caption { text, role: Role::Faint }
}
