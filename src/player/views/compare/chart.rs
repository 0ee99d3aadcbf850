//! Comparisons against the position in the text, with KMP's bound drawn in.

use ratatui::layout::Size;

use super::words;
use crate::engine::{Lane, Run};
use crate::explain::{Voice, grouped, labels, visible};
use crate::figure::Role;
use crate::render::Canvas;
use crate::scenes::lanes;

/// From this length on, a checkpoint is nearer to the truth than a character is wide.
const ROUGH_FROM: usize = 100_000;
/// The columns for the names at the ends of the lines.
const NAMES_WIDTH: usize = 20;
/// A margin, a gap and the axis, beside the largest number.
const AXIS_WIDTH: usize = 3;

/// The comparisons that `run` makes before it first reads `T[i]`, if that is known.
fn cost(run: &Run, i: usize) -> Option<u64> {
    if run.machine().input.n() < ROUGH_FROM || i >= run.frontier().reached {
        return run.cost_before(i);
    }
    Some(run.checkpoint_before(|_, state| state.reached > i).1.comparisons)
}

/// What the lanes have yet to do is drawn faintly.
pub fn canvas(voice: Voice, lanes: &[Lane], size: Size) -> Canvas {
    let search = lanes[0].run.machine();
    let text = search.rules.from..search.input.n();
    let bound = 2 * text.len() as u64;
    let totals = lanes.iter().map(|lane| lane.run.frontier().comparisons);
    let top = totals.fold(bound.max(1), u64::max);
    let left = visible::width(&grouped(top)) + AXIS_WIDTH;
    let mut chart = Chart {
        canvas: Canvas::new(size.width.into(), size.height.into()),
        voice,
        columns: usize::from(size.width).saturating_sub(left + NAMES_WIDTH).max(2),
        floor: usize::from(size.height).saturating_sub(2),
        text,
        top,
        left,
    };
    chart.draw_axes();
    let mut names = vec![chart.draw_bound(bound)];
    for lane in lanes {
        names.push(chart.draw_lane(lane));
    }
    chart.draw_names(names);
    chart.canvas
}

struct Chart {
    canvas: Canvas,
    voice: Voice,
    /// The positions along the bottom, and the largest count.
    text: std::ops::Range<usize>,
    top: u64,
    /// The first column of the lines, how many they have, and the line for a count of 0.
    left: usize,
    columns: usize,
    floor: usize,
}

/// What stands at the end of a line, which ends at `count`.
struct Name {
    count: u64,
    text: String,
    role: Role,
}

impl Chart {
    fn position(&self, column: usize) -> usize {
        self.text.start + self.text.len() * column / (self.columns - 1)
    }

    fn line(&self, count: u64) -> usize {
        self.floor - ((count.min(self.top) * self.floor as u64 + self.top / 2) / self.top) as usize
    }

    fn draw_axes(&mut self) {
        for y in 0..=self.floor {
            self.canvas.put(self.left - 1, y, self.voice.glyphs().upright, Role::Faint);
        }
        self.canvas.put(1, 0, &grouped(self.top), Role::Faint);
        self.canvas.put(self.left - AXIS_WIDTH, self.floor, "0", Role::Faint);
        let title = words::CHART_AXIS.of(self.voice.lang);
        let end = format!("n = {}", grouped(self.text.end as u64));
        let middle = self.left + self.columns.saturating_sub(visible::width(title)) / 2;
        let right = (self.left + self.columns).saturating_sub(end.len());
        for (x, text) in
            [(self.left, &*self.text.start.to_string()), (middle, title), (right, &end)]
        {
            self.canvas.put(x, self.floor + 1, text, Role::Faint);
        }
    }

    fn draw_bound(&mut self, bound: u64) -> Name {
        for column in 0..self.columns {
            let y = self.line(bound * column as u64 / (self.columns as u64 - 1));
            self.canvas.put(self.left + column, y, self.voice.glyphs().dot, Role::Plain);
        }
        let text = match self.text.start {
            0 => format!("2n = {}", grouped(bound)),
            _ => "2 (n - from)".to_owned(),
        };
        Name { count: bound, text, role: Role::Plain }
    }

    fn draw_lane(&mut self, lane: &Lane) -> Name {
        let glyphs = self.voice.glyphs();
        let colour = lanes::colour(lane.algorithm());
        let mut previous = self.floor;
        for column in 0..self.columns {
            let position = self.position(column);
            let Some(count) = cost(lane.run, position) else { break };
            let is_read = lane.is_done() || position <= lane.moment.state.reached;
            let role = if is_read && count <= lane.comparisons() { colour } else { Role::Faint };
            let x = self.left + column;
            let y = self.line(count);
            if y < previous {
                self.canvas.put(x, y, glyphs.frame.top[0], role);
                for between in y + 1..previous {
                    self.canvas.put(x, between, glyphs.upright, role);
                }
                self.canvas.put(x, previous, glyphs.frame.bottom[2], role);
            } else {
                self.canvas.put(x, y, glyphs.line, role);
            }
            previous = y;
        }
        let text = labels::algorithm(self.voice.lang, lane.algorithm()).to_owned();
        Name { count: lane.run.frontier().comparisons, text, role: colour }
    }

    /// Each stands at the end of its line, or as near to it as the others allow.
    fn draw_names(&mut self, mut names: Vec<Name>) {
        names.sort_by_key(|name| std::cmp::Reverse(name.count));
        let mut free = 0;
        for (index, name) in names.iter().enumerate() {
            let lowest = self.canvas.height().saturating_sub(names.len() - index);
            let y = self.line(name.count).min(lowest).max(free);
            self.canvas.put(self.left + self.columns + 1, y, &name.text, name.role);
            free = y + 1;
        }
    }
}
