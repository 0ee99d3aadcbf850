//! Which part of the text a picture of lanes shows.

use std::ops::Range;

use super::name;
use super::pose::{Pose, placement_at};
use crate::engine::{Lane, shared_comparison};
use crate::explain::Voice;
use crate::figure::{Room, window};
use crate::scenes::alignment::{AlignmentFigure, Placement};
use crate::scenes::words;

/// By how many terminal columns a small cell grows at most, where the text leaves room.
const MOST_WIDENING: usize = 2;

pub fn last_match(lane: &Lane) -> Option<usize> {
    lane.run.matches_in(&lane.moment, 0..lane.run.machine().input.n()).next_back()
}

pub fn empty_picture<'a>(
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
    let fits = |slot| room.capacity(figure.gutter, slot) >= input.n();
    let is_over = lanes.iter().all(Lane::is_done);
    if is_over && !figure.cells.is_tall() && !fits(figure.slot) && fits(figure.slot - 1) {
        // No cell has brackets any more, and only the whole text adds up to the totals.
        figure.slot -= 1;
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
