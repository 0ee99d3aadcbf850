//! What the chart measures, and how far its axes go.

use ratatui::layout::Rect;

use super::Point;
use crate::engine::{Lane, Run};
use crate::explain::grouped;

/// From this length on, a checkpoint is nearer to the truth than a character is wide.
const ROUGH_FROM: usize = 100_000;
/// The axis of the text is at first this long, and doubles whenever a lane comes to its end.
const FIRST_SPAN: usize = 32;
/// The axis and its labels, under the lines.
const AXIS_HEIGHT: u16 = 2;

/// Where the axes end, and how many dots they are long.
pub struct Scale {
    pub symbols: usize,
    pub measure: Measure,
    pub most: u64,
    pub columns: usize,
    pub lines: usize,
    pub dots_per_line: usize,
}

impl Scale {
    pub fn new(lanes: &[Lane], area: Rect, dots_per_line: usize) -> Self {
        let search = lanes[0].run.machine();
        let measure = Measure::of(lanes);
        let furthest = lanes.iter().map(|lane| measure.progress(lane, lanes)).max().unwrap_or(0);
        let span = FIRST_SPAN * furthest.div_ceil(FIRST_SPAN).next_power_of_two();
        let symbols = span.min(search.input.n() - search.rules.from).max(1);
        let lines = usize::from(area.height.saturating_sub(AXIS_HEIGHT)).max(2) * dots_per_line;
        // While they are few, each count has a line of its own.
        let most = lanes
            .iter()
            .map(|lane| measure.so_far(lane))
            .fold((lines / dots_per_line) as u64 - 1, u64::max);
        let axis_width = grouped(most).len() + 1;
        let columns = usize::from(area.width).saturating_sub(axis_width).max(2);
        Self { symbols, measure, most, columns, lines, dots_per_line }
    }

    /// The line of dots for a count. The lowest characters are labelled 0, and hold nothing else.
    pub fn line(&self, count: f64) -> usize {
        let zero = self.dots_per_line - 1;
        let share = count.floor() / self.most as f64;
        let rise = (share * (self.lines - 1 - zero) as f64).round() as usize;
        zero + rise.max(usize::from(count >= 1.0))
    }
}

/// What the height of a line is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Rereadings,
    Work,
}

impl Measure {
    pub fn of(lanes: &[Lane]) -> Self {
        if lanes.iter().any(Lane::is_window) { Self::Work } else { Self::Rereadings }
    }

    /// How far `lane`, which is one of `lanes`, is drawn along the text.
    fn progress(self, lane: &Lane, lanes: &[Lane]) -> usize {
        let search = lane.run.machine();
        match self {
            Self::Rereadings => symbols_read(lane),
            Self::Work => {
                let leaving = match lane.is_done() {
                    true => lane.run.at(lane.moment.step - 1).and_then(|last| last.jump()),
                    false => lane.moment.jump().filter(|_| !lane.has_rested(lanes)),
                };
                let tried = leaving.map_or(lane.moment.state.offset(), |it| it.old_offset());
                tried.min(search.input.n()) - search.rules.from
            }
        }
    }

    /// The height of the line of `run` when it has come `symbols` far, if that is known.
    fn height(self, run: &Run, symbols: usize) -> Option<u64> {
        let i = run.machine().rules.from + symbols;
        match self {
            Self::Rereadings => Some(cost(run, i)?.saturating_sub(symbols as u64)),
            Self::Work if run.machine().input.n() >= ROUGH_FROM => {
                Some(run.checkpoint_before(|_, state| state.offset() > i).1.work())
            }
            Self::Work => Some(run.find(|_, state| state.offset() > i)?.state.work()),
        }
    }

    pub fn so_far(self, lane: &Lane) -> u64 {
        match self {
            Self::Rereadings => lane.rereads(),
            Self::Work => lane.work(),
        }
    }
}

fn symbols_read(lane: &Lane) -> usize {
    lane.moment.state.reached - lane.run.machine().rules.from
}

/// The comparisons that `run` makes before it first reads `T[i]`, if that is known.
fn cost(run: &Run, i: usize) -> Option<u64> {
    if run.machine().input.n() < ROUGH_FROM || i >= run.frontier().reached {
        return run.cost_before(i);
    }
    let (_, state) = run.checkpoint_before(|_, state| state.reached > i);
    // What the checkpoint has yet to read is taken to be read once.
    Some(state.work() + i.saturating_sub(state.reached) as u64)
}

/// The corners of a lane's line, at most one for each column, up to where it stands now.
pub fn curve(lane: &Lane, lanes: &[Lane], scale: &Scale) -> Vec<Point> {
    let read = scale.measure.progress(lane, lanes);
    let earlier = (0..read).step_by(scale.symbols.div_ceil(scale.columns));
    let corner = |symbols| {
        let height = scale.measure.height(lane.run, symbols)?;
        Some((symbols as f64, height as f64))
    };
    earlier.filter_map(corner).chain([(read as f64, scale.measure.so_far(lane) as f64)]).collect()
}

/// The height of `curve` at `x`, if it has come so far.
fn height_at(curve: &[Point], x: f64) -> Option<f64> {
    let after = curve.partition_point(|&(corner, _)| corner < x).max(1);
    let (&(left, low), &(right, high)) = (curve.get(after - 1)?, curve.get(after)?);
    Some(low + (high - low) * (x - left) / (right - left))
}

/// The height of `curve` in each column that it reaches.
pub fn heights(curve: &[Point], scale: &Scale) -> Vec<f64> {
    let symbols_per_column = scale.symbols as f64 / (scale.columns - 1) as f64;
    let Some(&(end, last_height)) = curve.last() else { return Vec::new() };
    let height = |column: usize| {
        let x = column as f64 * symbols_per_column;
        // All the work of a pass is done in one place.
        height_at(curve, if scale.measure == Measure::Work { x.floor() } else { x })
    };
    let earlier = 0..(end / symbols_per_column).round() as usize;
    earlier.map(|column| height(column).unwrap_or(last_height)).chain([last_height]).collect()
}
