//! The picture of several lanes, and the text that they share if they have none of their own.

use super::name;
use super::own::{self, Dim};
use super::pose::{Pose, placement_at};
use super::rows::{add_pattern, add_readings, found_in_view, label_last_row};
use super::shape::{Detail, Shape, Texts};
use super::view::empty_picture;
use crate::engine::{Clock, Lane, shared_comparison};
use crate::explain::{Voice, race, visible};
use crate::figure::{Figure, Item, Role, Room, RowKind, Span, TEXT_MARGIN};
use crate::scenes::alignment::AlignmentFigure;
use crate::scenes::words;

/// `lanes` must not be empty. They take the best shape that fits `room`. Where none does, the
/// indices go, and then the last lanes give way to a note.
pub fn figure(voice: Voice, clock: Clock, lanes: &[Lane], room: Room) -> Figure {
    let needed = |shape: &Shape| shape.height(lanes.len(), room.cells);
    let fitting = Shape::choices(clock, lanes).into_iter().find(|it| needed(it) <= room.height);
    let shape = fitting.unwrap_or(Shape::LEAST);
    let has_readings = shape.detail == Detail::Readings;
    let lacking = needed(&shape).saturating_sub(room.height);
    let hidden = if lacking > 1 { lacking.min(lanes.len() - 1) } else { 0 };
    let (shown, hidden) = lanes.split_at(lanes.len() - hidden);
    let is_over = lanes.iter().all(Lane::is_done);
    let poses = &Pose::of_each(voice, clock, lanes)[..shown.len()];

    let mut picture = empty_picture(voice, shown, poses, room);
    if lacking == 0 {
        picture.add_indices();
        label_last_row(&mut picture, Span::new(words::position(voice.lang), Role::Faint));
    }
    let status = |pose: &Pose| race::brief_status(voice, clock, &pose.lane, lanes);
    if shape.texts == Texts::Own && !is_over {
        let has_gaps = needed(&shape) + shape.gaps(lanes.len()) <= room.height;
        let dim = if lanes.iter().any(Lane::is_window) { Dim::Uncompared } else { Dim::None };
        for (index, pose) in poses.iter().enumerate() {
            if has_gaps && index > 0 {
                picture.figure.add_blank();
            }
            let pose = &if has_readings { *pose } else { pose.in_brief(lanes) };
            own::add_lane(&mut picture, pose, dim, || status(pose));
            if has_readings {
                own::add_readings(&mut picture, pose, words::heat(voice.lang, lanes));
            }
        }
        return picture.figure;
    }
    add_text(&mut picture, shown, poses);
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
            add_pattern(&mut picture, pose, || status(pose), is_over);
            if has_readings {
                add_readings(&mut picture, &pose.lane, words::heat(voice.lang, shown));
            }
        }
    }
    if !hidden.is_empty() {
        picture.figure.add_margin("", vec![hidden_note(voice, hidden, room.width)]);
    }
    picture.figure
}

/// What the lanes have just made of the text symbol in `column`, without repeats.
fn outcomes(poses: &[Pose], column: usize) -> Vec<Role> {
    let is_met = |equal| poses.iter().any(|pose| pose.is_equal_at(column) == Some(equal));
    let roles = [(true, Role::Equal), (false, Role::Unequal)];
    roles.into_iter().filter(|&(equal, _)| is_met(equal)).map(|(_, role)| role).collect()
}

/// The text, with what has just been compared, and the matches that every lane has found.
fn add_text(picture: &mut AlignmentFigure, lanes: &[Lane], poses: &[Pose]) {
    let shared = shared_comparison(lanes).map(placement_at);
    let compared = |column| match outcomes(poses, column)[..] {
        _ if shared.is_some() => shared?.role(column),
        // Lit, it would contradict a lane that has matched it before.
        [Role::Unequal] if poses.iter().any(|pose| pose.has_matched(column)) => None,
        [role] => Some(role),
        _ => None,
    };
    let slowest = lanes.iter().min_by_key(|lane| lane.moment.state.matches).unwrap_or(&lanes[0]);
    let whole = found_in_view(picture, slowest, |column| compared(column).is_none());
    let deciders: Vec<_> = poses.iter().filter_map(Pose::decider).map(|it| it.column).collect();
    picture.add_text(words::text(picture.voice.lang), |column| {
        let is_found = whole.iter().any(|span| span.contains(&column));
        let rest = if deciders.contains(&column) { Role::Consulted } else { Role::Unread };
        compared(column).unwrap_or(if is_found { Role::Found } else { rest })
    });
}

/// A mark under each symbol that has just been compared. If the lanes have slid since, the pattern
/// as it lay then.
fn add_compared(picture: &mut AlignmentFigure, lanes: &[Lane], poses: &[Pose]) {
    let voice = picture.voice;
    let has_slid = |pose: &Pose| pose.lane.moment.jump().is_some() && pose.arrow.is_some();
    if let Some(comparison) = shared_comparison(lanes).filter(|_| poses.iter().any(has_slid)) {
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

/// Once all is over, the readings say more than the patterns.
fn add_final_readings(picture: &mut AlignmentFigure, lanes: &[Lane]) {
    let text = words::readings_heading(picture.voice.lang, lanes).to_owned();
    picture.figure.add_margin("", vec![Item::Caption { text, role: Role::Plain }]);
    for lane in lanes {
        add_readings(picture, lane, "");
        label_last_row(picture, name(picture.voice, lane));
    }
}

/// The names of the lanes that there is no room for.
fn hidden_note(voice: Voice, hidden: &[Lane], width: usize) -> Item {
    let names: Vec<_> = hidden.iter().map(|lane| name(voice, lane).text).collect();
    let note = words::not_shown(voice.lang, &voice.dotted(&names));
    let text = visible::truncated(&note, width.saturating_sub(TEXT_MARGIN), voice.glyphs());
    Item::Caption { text, role: Role::Faint }
}
