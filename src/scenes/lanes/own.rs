//! A lane that has a copy of the text to itself.

use std::ops::Range;

use super::name;
use super::pose::Pose;
use super::rows::{self, add_in_place_of_cells, found_in_view, in_a_line, label_last_row};
use crate::explain::visible;
use crate::figure::{Item, Role, Span};
use crate::scenes::alignment::{AlignmentFigure, Verdict};
use crate::scenes::words;

/// Which text symbols are drawn dim.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dim {
    None,
    /// Those that the lane has not compared.
    Uncompared,
}

impl Dim {
    /// The look of a symbol that is not lit, and has been compared `count` times.
    fn role(self, count: u32) -> Role {
        if self == Self::Uncompared && count == 0 { Role::Faint } else { Role::Plain }
    }
}

/// The text and the pattern.
pub fn add_lane(picture: &mut AlignmentFigure, pose: &Pose, dim: Dim, status: impl Fn() -> String) {
    let label = Span::new(words::text(picture.voice.lang), Role::Faint);
    if let Some([text, pattern]) = far_rows(picture, pose, dim) {
        add_in_place_of_cells(picture, Item::Words(text));
        label_last_row(picture, label);
        add_in_place_of_cells(picture, Item::Words(pattern));
        return label_last_row(picture, name(picture.voice, &pose.lane));
    }
    let deciding = pose.decider().map(|lookup| lookup.column);
    let lit = |column| match pose.lane.is_done() {
        true => None,
        false => {
            pose.placement.role(column).or((deciding == Some(column)).then_some(Role::Consulted))
        }
    };
    // Over the pattern, an earlier match would seem to be this one.
    let covered = pose.placement.offset..pose.placement.offset + picture.pattern.len();
    let is_free =
        |column| pose.lane.is_done() || (lit(column).is_none() && !covered.contains(&column));
    let found = found_in_view(picture, &pose.lane, is_free);
    let columns = picture.figure.visible(0..picture.text.len());
    let counts = pose.lane.run.heat(&pose.lane.moment, columns.clone());
    picture.add_text(&label.text, |column| match lit(column) {
        Some(role) => role,
        None if found.iter().any(|span| span.contains(&column)) => Role::Found,
        None => dim.role(counts[column - columns.start]),
    });
    rows::add_pattern(picture, pose, status, false);
    if pose.lane.moment.state.matches > 0 && !pose.lane.is_done() {
        let text = words::found_so_far(picture.voice, &pose.lane);
        rows::add_beside_pattern(picture, text, Role::FoundInk);
    }
}

/// As much as fits of the pattern and the text over it, if the lane is at work right of the view.
fn far_rows(picture: &AlignmentFigure, pose: &Pose, dim: Dim) -> Option<[Vec<Span>; 2]> {
    let AlignmentFigure { voice, text, pattern, .. } = *picture;
    let placement = pose.placement;
    let is_busy = pose.compared.is_some() || placement.verdict == Verdict::NoEqualHash;
    let last = pose.compared.map_or(placement.offset, |pair| pair.i);
    if !is_busy || last < picture.figure.columns.end {
        return None;
    }
    let whole = placement.offset..text.len().min(placement.offset + pattern.len());
    let around =
        |reach: usize| whole.start.max(last.saturating_sub(reach))..whole.end.min(last + reach + 1);
    let rows = |window: Range<usize>| {
        let lead = words::far_stretch(voice, window.clone());
        let indent = " ".repeat(visible::width(&lead));
        let counts = pose.lane.run.heat(&pose.lane.moment, window.clone());
        let first = window.start;
        let above =
            |i| (voice.cell(text, i), placement.role(i).unwrap_or(dim.role(counts[i - first])));
        let below =
            |i| (voice.cell(pattern, i - whole.start), placement.pattern_role(i - whole.start));
        Some([
            in_a_line(picture, lead, window.clone().map(above))?,
            in_a_line(picture, indent, window.map(below))?,
        ])
    };
    (0..=pattern.len().min(picture.figure.columns.len())).rev().map(around).find_map(rows)
}

/// The readings, with the mark of the last comparison after that symbol's count.
pub fn add_readings(picture: &mut AlignmentFigure, pose: &Pose, label: &str) {
    rows::add_readings(picture, &pose.lane, label);
    let glyphs = picture.voice.glyphs();
    let items = picture.figure.rows.last_mut().into_iter().flat_map(|row| &mut row.items);
    for item in items {
        if let Item::Tag { column, text, role } = item
            && let Some(is_equal) = pose.is_equal_at(*column)
        {
            let outcome = if is_equal { Role::Equal } else { Role::Unequal };
            *text = format!(" {text}{}", outcome.mark(glyphs).unwrap_or_default());
            *role = outcome.ink();
        }
    }
}
