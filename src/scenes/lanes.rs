//! Several algorithms under one text, and the sum of their work.

use super::alignment::AlignmentFigure;
use super::search::SearchStep;
use super::{table, words};
use crate::engine::{Algorithm, Clock, Lane};
use crate::explain::{Voice, grouped, labels, race, visible};
use crate::figure::{CellSize, Content, Figure, Grid, Item, Role, Room, Span, TEXT_MARGIN, window};

/// The indices and the text, in small cells.
const COMPACT_HEADER_HEIGHT: usize = 2;

/// The pattern and its heat, in small cells.
const COMPACT_LANE_HEIGHT: usize = 2;

/// From this width on, the columns of the summary have their long titles.
const WIDE_SUMMARY: usize = 76;

/// The bars come after the names and the comparisons.
const BAR_COLUMN: usize = 2;
const MIN_BAR_WIDTH: usize = 6;
const MAX_BAR_WIDTH: usize = 48;

/// The look that stands for an algorithm in bars and charts.
pub fn colour(algorithm: Algorithm) -> Role {
    match algorithm {
        Algorithm::Naive => Role::MismatchedInk,
        Algorithm::Kmp => Role::Accent,
        Algorithm::Optimized => Role::MatchedInk,
        Algorithm::Dfa => Role::KnownInk,
        Algorithm::Z => Role::FoundInk,
        Algorithm::Slide => Role::Strong,
    }
}

/// The lines that `count` lanes take in full: each has its last event, its pattern and its heat.
pub fn height(count: usize, cells: CellSize) -> usize {
    let header = 1 + cells.height();
    let lane = 1 + cells.height() + 1;
    header + count * lane
}

/// `lanes` must not be empty. On little room they lose their line of words, and then the last
/// lanes give way to a note.
pub fn figure(voice: Voice, clock: Clock, lanes: &[Lane], room: Room) -> Figure {
    let mut picture = empty_picture(voice, lanes, room);
    picture.add_indices();
    add_text(&mut picture, clock, lanes);
    if height(lanes.len(), room.cells) <= room.height {
        for lane in lanes {
            add_full_lane(&mut picture, lane);
        }
        return picture.figure;
    }
    let (shown, hidden) = lanes.split_at(compact_lanes_that_fit(lanes.len(), room));
    for lane in shown {
        add_compact_lane(&mut picture, lane);
    }
    if !hidden.is_empty() {
        picture.figure.add_margin("", vec![hidden_note(voice, hidden, room.width)]);
    }
    picture.figure
}

fn step<'a>(voice: Voice, lane: &'a Lane) -> SearchStep<'a> {
    SearchStep { voice, run: lane.run, moment: &lane.moment }
}

fn name(voice: Voice, lane: &Lane) -> &'static str {
    labels::algorithm(voice.lang, lane.algorithm())
}

/// The view follows the lane that is furthest behind, and takes in the others if it can.
fn empty_picture<'a>(voice: Voice, lanes: &[Lane<'a>], room: Room) -> AlignmentFigure<'a> {
    let input = &lanes[0].run.machine().input;
    let totals: Vec<_> =
        lanes.iter().map(|lane| words::total(voice.lang, lane.comparisons())).collect();
    let names = lanes.iter().map(|lane| name(voice, lane));
    let labels: Vec<_> = names.chain(totals.iter().map(String::as_str)).collect();

    let placements: Vec<_> = lanes.iter().map(|lane| step(voice, lane).placement()).collect();
    let slowest = placements.iter().min_by_key(|lane| lane.offset).unwrap_or(&placements[0]);
    let mut picture =
        AlignmentFigure::new(voice, (input.text(), input.pattern()), &labels, room, slowest);

    let furthest = placements.iter().map(|lane| lane.i()).max().unwrap_or(0);
    // Up to the furthest pointer, and one column after it.
    let all = slowest.offset..furthest + 2;
    let capacity = picture.figure.columns.len();
    if all.len() <= capacity && all.end > picture.figure.columns.end {
        picture.figure.columns = window::paged(capacity, input.n() + 1, all);
    }
    picture
}

/// The text, with the matches of the lane that has read most of it.
fn add_text(picture: &mut AlignmentFigure, clock: Clock, lanes: &[Lane]) {
    let leader = lanes.iter().max_by_key(|lane| lane.moment.state.reached).unwrap_or(&lanes[0]);
    let roles = step(picture.voice, leader).text_roles(picture.figure.columns.clone());
    let is_running = leader.moment.step > 0 && !lanes.iter().all(Lane::is_done);
    let shows_place = clock == Clock::SamePlace && is_running;
    picture.add_text("T", |column| {
        if shows_place && column + 1 == leader.moment.state.reached {
            Role::Selected
        } else if roles(column) == Role::Found {
            Role::Found
        } else {
            Role::Unread
        }
    });
}

/// How many of `count` lanes are shown without their words. If not all, a note takes a line.
fn compact_lanes_that_fit(count: usize, room: Room) -> usize {
    let lines = room.height.saturating_sub(COMPACT_HEADER_HEIGHT);
    if count * COMPACT_LANE_HEIGHT <= lines {
        count
    } else {
        lines.saturating_sub(1) / COMPACT_LANE_HEIGHT
    }
}

fn add_full_lane(picture: &mut AlignmentFigure, lane: &Lane) {
    let voice = picture.voice;
    let count = format!(" {}   ", voice.comparisons(lane.comparisons()));
    let (tone, status) = race::status(voice, lane);
    let spans = vec![Span::new(count, Role::Strong), Span::new(status, tone.into())];
    let row = picture.figure.add_margin(name(voice, lane), vec![Item::Words(spans)]);
    row.label_role = Some(colour(lane.algorithm()));
    add_pattern(picture, "", lane);
    picture.figure.add_margin(words::reads(voice.lang), heat(picture, lane));
}

/// A lane whose name and count stand in the gutter.
fn add_compact_lane(picture: &mut AlignmentFigure, lane: &Lane) {
    add_pattern(picture, name(picture.voice, lane), lane);
    let total = words::total(picture.voice.lang, lane.comparisons());
    let row = picture.figure.add_margin(&total, heat(picture, lane));
    row.label_role = Some(Role::Strong);
}

fn add_pattern(picture: &mut AlignmentFigure, label: &str, lane: &Lane) {
    let placement = step(picture.voice, lane).placement();
    let shift = lane.moment.jump().map(|jump| jump.shift);
    picture.add_pattern(label, &placement, shift);
    if let Some(row) = picture.figure.rows.last_mut() {
        row.label_role = Some(colour(lane.algorithm()));
    }
}

fn heat(picture: &AlignmentFigure, lane: &Lane) -> Vec<Item> {
    let columns = picture.figure.visible(0..picture.text.len());
    let counts = lane.run.heat(&lane.moment, columns.clone());
    table::heat(picture.voice, &picture.figure, columns.start, &counts)
}

/// The names and counts of the lanes that there is no room for.
fn hidden_note(voice: Voice, hidden: &[Lane], width: usize) -> Item {
    let count = |lane: &Lane| format!("{} {}", name(voice, lane), grouped(lane.comparisons()));
    let counts: Vec<_> = hidden.iter().map(count).collect();
    let note = words::not_shown(voice.lang, &voice.dotted(&counts));
    let text = visible::truncated(&note, width.saturating_sub(TEXT_MARGIN), voice.glyphs());
    Item::Caption { text, role: Role::Faint }
}

/// What each lane has done so far, with bars if `width` leaves room for them.
pub fn summary(voice: Voice, lanes: &[Lane], width: usize) -> Grid {
    let titles = if width >= WIDE_SUMMARY {
        words::summary_titles(voice.lang)
    } else {
        words::short_summary_titles(voice.lang)
    };
    let numbers = titles.map(|title| (title, Content::Numbers));
    let mut grid = Grid::new([("", Content::Code)].into_iter().chain(numbers));
    for lane in lanes {
        let state = lane.moment.state;
        grid.rows.push(vec![
            Span::new(name(voice, lane), colour(lane.algorithm())),
            Span::new(grouped(state.comparisons), Role::Strong),
            Span::new(grouped(lane.table_comparisons()), Role::Plain),
            Span::new(grouped(state.jumps), Role::Plain),
            Span::new(grouped(state.retreats), Role::Plain),
            Span::new(grouped(state.matches as u64), Role::Plain),
        ]);
    }
    let bar_width = width.saturating_sub(grid.width() + Grid::GAP).min(MAX_BAR_WIDTH);
    if bar_width >= MIN_BAR_WIDTH {
        insert_bars(&mut grid, voice, lanes, bar_width);
    }
    grid
}

/// The bars are scaled to the final counts where those are known, so that they only grow.
fn insert_bars(grid: &mut Grid, voice: Voice, lanes: &[Lane], width: usize) {
    let total = |lane: &Lane| {
        if lane.run.is_complete() { lane.run.frontier().comparisons } else { lane.comparisons() }
    };
    let most = lanes.iter().map(total).max().unwrap_or(0).max(1);
    let bar = |lane: &Lane| {
        let length = (lane.comparisons() * width as u64).div_ceil(most) as usize;
        Span::new(voice.glyphs().block.repeat(length), colour(lane.algorithm()))
    };
    grid.insert(BAR_COLUMN, Content::Bar { width }, lanes.iter().map(bar));
}
