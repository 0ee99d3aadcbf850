//! The rows that each lane has to itself.

use std::ops::Range;

use super::pose::{Arrow, Pose};
use super::view::last_match;
use super::{colour, name};
use crate::engine::Lane;
use crate::explain::visible;
use crate::figure::{Figure, Item, Role, RowKind, Span, TEXT_MARGIN};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};
use crate::scenes::{table, words};

/// The columns that a note in a lane has, however short the text is.
const LEAST_NOTE: usize = 35;

pub fn label_last_row(picture: &mut AlignmentFigure, label: Span) {
    if let Some(row) = picture.figure.rows.last_mut() {
        row.label = label.text;
        row.label_role = Some(label.role);
    }
}

pub fn add_pattern(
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
        let note = Item::Note { column: columns.start, text, role: Role::Plain };
        add_in_place_of_cells(picture, note);
    };
    if let Some(at) = last_match(lane).filter(|_| is_over) {
        picture.add_copy("", RowKind::Strip, at, |_| Role::Found);
    } else if lane.is_done() {
        add_words(picture, words::finished(voice, lane));
    } else if placement.offset >= columns.end && (pose.compared.is_some() || pose.arrow.is_none()) {
        match far_pattern(picture, placement) {
            Some(spans) => add_in_place_of_cells(picture, Item::Words(spans)),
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
        if let Some(Arrow::Arriving(shift)) = pose.arrow {
            picture.add_slide(placement.offset - shift, shift);
        }
        if placement.verdict == Verdict::NoEqualHash && pose.has_hashed_here() {
            let wanted = lane.run.machine().hasher.of_pattern;
            let window = placement.offset..placement.offset + picture.pattern.len();
            let text = words::other_hash(voice, window, lane.moment.state.hash.into(), wanted);
            add_beside_pattern(picture, text, Role::MismatchedInk);
        }
        if let Some(Arrow::Leaving(shift)) = pose.arrow {
            add_beside_pattern(picture, words::will_slide(voice, shift), Role::Accent);
        }
    }
    label_last_row(picture, name(voice, lane));
}

/// Writes `text` in the last row, right of all that it holds or else left of that, if it fits.
pub fn add_beside_pattern(picture: &mut AlignmentFigure, text: String, role: Role) {
    let Figure { columns, slot, rows, .. } = &mut picture.figure;
    let Some(row) = rows.last_mut() else { return };
    let width = |text: &str| (visible::width(text) + 2 * TEXT_MARGIN).div_ceil(*slot);
    let covered = |item: &Item| match item {
        Item::Cell { column, .. } => *column..column + 1,
        Item::Arrow { columns, .. } => columns.clone(),
        Item::Note { column, text, .. } => *column..column + width(text),
        _ => columns.clone(),
    };
    let spans = || row.items.iter().map(covered);
    let start = spans().map(|span| span.start).min().unwrap_or(columns.start);
    let end = spans().map(|span| span.end).max().unwrap_or(columns.start);
    let right = Some(end).filter(|end| end + width(&text) <= columns.end);
    // A number would run into the label of an arrow.
    let left = start.checked_sub(width(&text) + 1).filter(|&left| left >= columns.start);
    if let Some(column) = right.or(left) {
        row.items.push(Item::Note { column, text, role });
    }
}

/// A pattern that lies right of the view, with its position, if that fits in a line.
fn far_pattern(picture: &AlignmentFigure, placement: &Placement) -> Option<Vec<Span>> {
    let AlignmentFigure { voice, pattern, .. } = *picture;
    let lead = words::far_right(voice, placement.offset);
    let cell = |j| (voice.cell(pattern, j), placement.pattern_role(j));
    in_a_line(picture, lead, (0..pattern.len()).map(cell))
}

/// `lead` and then `cells`, as words that keep to no columns, if they fit.
pub fn in_a_line(
    picture: &AlignmentFigure,
    lead: String,
    cells: impl Iterator<Item = (String, Role)>,
) -> Option<Vec<Span>> {
    let Figure { columns, slot, .. } = &picture.figure;
    let cell = |(symbol, role): (String, Role)| {
        let text = if role.is_focus() { format!("[{symbol}]") } else { format!(" {symbol} ") };
        Span::new(text, role)
    };
    let cells = cells.take(columns.len() * slot).map(cell);
    let spans: Vec<_> = [Span::new(lead, Role::Plain)].into_iter().chain(cells).collect();
    let width: usize = spans.iter().map(|span| visible::width(&span.text)).sum();
    (width <= columns.len() * slot).then_some(spans)
}

/// A row as high as one of cells, which keeps the lanes below in their places.
pub fn add_in_place_of_cells(picture: &mut AlignmentFigure, item: Item) {
    picture.figure.add_cells("", RowKind::Strip, 0..0, |_| None).items.push(item);
}

/// The matches of `lane` that reach into the view. None are given unless all lie in columns
/// that are `free`.
pub fn found_in_view(
    picture: &AlignmentFigure,
    lane: &Lane,
    free: impl Fn(usize) -> bool,
) -> Vec<Range<usize>> {
    let columns = &picture.figure.columns;
    let first = columns.start.saturating_sub(picture.pattern.len() - 1);
    let starts = lane.run.matches_in(&lane.moment, first..columns.end);
    let found: Vec<_> = starts.map(|at| at..at + picture.pattern.len()).collect();
    if found.iter().flat_map(Range::clone).all(free) { found } else { Vec::new() }
}

/// How often `lane` has read each symbol. What it has read more than once is in its colour.
pub fn add_readings(picture: &mut AlignmentFigure, lane: &Lane, label: &str) {
    let columns = picture.figure.visible(0..picture.text.len());
    let counts = lane.run.heat(&lane.moment, columns.clone());
    let mut items = table::heat(picture.voice, &picture.figure, columns.start, &counts);
    for (item, count) in items.iter_mut().zip(counts) {
        if let Item::Tag { role, .. } = item {
            *role = if count > 1 { colour(lane.algorithm()) } else { Role::Faint };
        }
    }
    picture.figure.add_margin(label, items).extent = 0..lane.moment.state.reached;
}
