//! One text, what has just been compared in it, and under that the pattern of each lane.

use std::ops::Range;

use super::{colour, name};
use crate::engine::{Clock, Comparison, JumpCause, Lane, shared_comparison};
use crate::explain::{Voice, visible};
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind, Span, TEXT_MARGIN, window};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};
use crate::scenes::search::SearchStep;
use crate::scenes::{table, words};

/// The indices, and the row for what was compared.
const MARGIN_ROWS: usize = 2;
/// By how many terminal columns a small cell grows at most, where the text leaves room.
const MOST_WIDENING: usize = 2;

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

    let mut picture = empty_picture(voice, shown, room);
    if lacking == 0 {
        picture.add_indices();
        label_last_row(&mut picture, Span::new(words::position(voice.lang), Role::Faint));
    }
    add_text(&mut picture, shown);
    if is_over && !has_readings {
        add_final_readings(&mut picture, shown);
    } else {
        add_compared(&mut picture, shown);
        if clock == Clock::Race {
            // Under the text, a mark would seem to belong to the first lane.
            let rows = &mut picture.figure.rows;
            let last = rows.len() - 1;
            rows.swap(last - 1, last);
        }
        for lane in shown {
            add_pattern(&mut picture, lane, slide(clock, lane, lanes), is_over);
            if has_readings {
                let readings = readings(&picture, lane);
                picture.figure.add_margin(words::heat(voice.lang, shown), readings);
            }
        }
    }
    if !hidden.is_empty() {
        picture.figure.add_margin("", vec![hidden_note(voice, hidden, room.width)]);
    }
    picture.figure
}

fn step<'a>(voice: Voice, lane: &'a Lane) -> SearchStep<'a> {
    SearchStep { voice, run: lane.run, moment: &lane.moment }
}

fn label_last_row(picture: &mut AlignmentFigure, label: Span) {
    if let Some(row) = picture.figure.rows.last_mut() {
        row.label = label.text;
        row.label_role = Some(label.role);
    }
}

/// Where the pattern lay at `comparison`. It does not tell what was kept from what was compared.
fn placement_at(comparison: Comparison) -> Placement {
    let verdict = comparison.ends_pass.map_or(Verdict::Equal, Verdict::from);
    let j = comparison.j + usize::from(verdict == Verdict::Found);
    Placement::new(comparison.offset(), j, 0, verdict)
}

/// After a jump, the symbol under the text is no longer the one that was compared.
fn just_compared(lane: &Lane) -> Option<Comparison> {
    lane.comparison().filter(|_| lane.moment.jump().is_none())
}

fn last_match(lane: &Lane) -> Option<usize> {
    lane.run.matches_in(&lane.moment, 0..lane.run.machine().input.n()).next_back()
}

fn empty_picture<'a>(voice: Voice, lanes: &[Lane<'a>], room: Room) -> AlignmentFigure<'a> {
    let lang = voice.lang;
    let input = &lanes[0].run.machine().input;
    let names: Vec<_> = lanes.iter().map(|lane| name(voice, lane).text).collect();
    let mut labels = vec![words::pattern_was(lang), words::heat(lang, lanes)];
    labels.extend(names.iter().map(String::as_str));
    let placement = step(voice, &lanes[0]).placement();
    let mut picture =
        AlignmentFigure::new(voice, (input.text(), input.pattern()), &labels, room, &placement);

    let figure = &mut picture.figure;
    let total = input.n() + 1;
    if !figure.cells.is_tall() {
        let widest = room.width.saturating_sub(figure.gutter + 1) / total;
        figure.slot = widest.clamp(figure.slot, figure.slot + MOST_WIDENING);
    }
    let capacity = room.capacity(figure.gutter, figure.slot);
    let columns = window::paged(capacity, total, needed_columns(voice, lanes, capacity));
    figure.columns = columns.start..columns.end.min(total + input.m());
    picture
}

/// As much as fits of what the lanes at work are about, or else the one that is furthest behind.
fn needed_columns(voice: Voice, lanes: &[Lane], capacity: usize) -> Range<usize> {
    let input = &lanes[0].run.machine().input;
    let working = || lanes.iter().filter(|lane| !lane.is_done());
    let now = working().map(|lane| step(voice, lane).placement());
    let compared =
        working().filter(|lane| !lane.is_window()).filter_map(Lane::comparison).map(placement_at);
    let placements: Vec<_> = now.chain(compared).collect();
    let (Some(start), Some(first), Some(last)) = (
        placements.iter().map(|placement| placement.offset).min(),
        placements.iter().map(Placement::i).min(),
        placements.iter().map(Placement::i).max(),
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
fn outcomes(lanes: &[Lane], column: usize) -> Vec<Role> {
    let here = || lanes.iter().filter_map(just_compared).filter(|pair| pair.i == column);
    let role = |pair: Comparison| match pair.ends_pass {
        Some(JumpCause::Mismatch | JumpCause::Hash) => Role::Unequal,
        Some(JumpCause::Found) | None => Role::Equal,
    };
    let is_met = |wanted: &Role| here().any(|pair| role(pair) == *wanted);
    [Role::Equal, Role::Unequal].into_iter().filter(is_met).collect()
}

/// The text, with what has just been compared, and the matches that every lane has found. They are
/// marked only if all can be seen whole.
fn add_text(picture: &mut AlignmentFigure, lanes: &[Lane]) {
    let shared = shared_comparison(lanes).map(placement_at);
    let compared = |column| match outcomes(lanes, column)[..] {
        _ if shared.is_some() => shared?.role(column),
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
    picture.add_text(words::text(picture.voice.lang), |column| {
        let is_found = whole.iter().any(|span| span.contains(&column));
        compared(column).unwrap_or(if is_found { Role::Found } else { Role::Unread })
    });
}

/// A mark under each symbol that has just been compared. If the lanes have slid since, the pattern
/// as it lay then.
fn add_compared(picture: &mut AlignmentFigure, lanes: &[Lane]) {
    let voice = picture.voice;
    if let (Some(comparison), Some(_)) = (shared_comparison(lanes), lanes[0].moment.jump()) {
        let placement = placement_at(comparison);
        let label = words::pattern_was(voice.lang);
        picture.add_copy(label, RowKind::Cells, placement.offset, |j| placement.pattern_role(j));
        return;
    }
    let mut places = lanes.iter().filter_map(just_compared).map(|pair| pair.i);
    let is_scattered = places.next().is_some_and(|first| places.any(|other| other != first));
    let mark = |column| {
        let roles = outcomes(lanes, column);
        let text: String = roles.iter().filter_map(|role| role.mark(voice.glyphs())).collect();
        let is_here = |lane: &&Lane| just_compared(lane).is_some_and(|pair| pair.i == column);
        let role = match (lanes.iter().find(is_here), &roles[..]) {
            // Where lanes are at different symbols, a mark says whose it is.
            (Some(lane), [_]) if is_scattered => colour(lane.algorithm()),
            (_, [role]) => role.ink(),
            _ => Role::Strong,
        };
        (!text.is_empty()).then_some(Item::Tag { column, text, role })
    };
    let marks: Vec<_> = picture.figure.columns.clone().filter_map(mark).collect();
    let label = if marks.is_empty() { "" } else { words::compared(voice.lang) };
    picture.figure.add_margin(label, marks);
}

/// How far `lane` has slid in this tick. A window search may have rested since its last jump.
fn slide(clock: Clock, lane: &Lane, lanes: &[Lane]) -> Option<usize> {
    let jump = match clock {
        Clock::Race => lane.jump_before(),
        Clock::SamePlace => lane.moment.jump().filter(|_| !lane.has_rested(lanes)),
    };
    jump.map(|jump| jump.shift)
}

fn add_pattern(picture: &mut AlignmentFigure, lane: &Lane, slide: Option<usize>, is_over: bool) {
    let voice = picture.voice;
    let placement = step(voice, lane).placement();
    let columns = picture.figure.columns.clone();
    let add_words = |picture: &mut AlignmentFigure, text: String| {
        // An empty row of cells keeps the lanes below in their places.
        let row = picture.figure.add_cells("", RowKind::Strip, 0..0, |_| None);
        row.items.push(Item::Note { column: columns.start, text, role: Role::Plain });
    };
    if let Some(at) = last_match(lane).filter(|_| is_over) {
        picture.add_copy("", RowKind::Strip, at, |_| Role::Found);
    } else if lane.is_done() {
        add_words(picture, words::finished(voice, lane));
    } else if placement.offset >= columns.end && lane.moment.jump().is_none() {
        let i = lane.comparison().map_or(placement.i(), |comparison| comparison.i);
        add_words(picture, words::further_on(voice, i));
    } else {
        picture.add_pattern("", &placement, slide);
    }
    label_last_row(picture, name(voice, lane));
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
