//! The rows that each lane has to itself.

use super::pose::{Arrow, Pose};
use super::view::last_match;
use super::{colour, name};
use crate::engine::Lane;
use crate::explain::visible;
use crate::figure::{Item, Role, RowKind, Span, TEXT_MARGIN};
use crate::scenes::alignment::{AlignmentFigure, Placement};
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

/// How often `lane` has read each symbol. What it has read more than once is in its colour.
pub fn readings(picture: &AlignmentFigure, lane: &Lane) -> Vec<Item> {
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
