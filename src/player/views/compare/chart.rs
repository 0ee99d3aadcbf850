//! The comparisons so far against the symbols read, as a line for each lane.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::symbols::{Marker, line};
use ratatui::widgets::{Axis, Chart, Dataset, Widget};

use super::words;
use crate::engine::{Lane, Named, Run};
use crate::explain::{Charset, Glyphs, grouped};
use crate::figure::Role;
use crate::player::widgets::{Chip, Look, Screen};
use crate::render::Theme;
use crate::scenes::lanes;

/// From this length on, a checkpoint is nearer to the truth than a character is wide.
const ROUGH_FROM: usize = 100_000;
/// The axis of the text is at first this long, and doubles whenever a lane comes to its end.
const FIRST_SPAN: usize = 6;
/// So many dots for each column leave no gap in a steep line.
const DOTS_PER_COLUMN: usize = 12;
/// The columns that a lane has to itself, where lines run together.
const DASH: usize = 2;
/// The axis and its labels, under the lines and (about) beside them.
const AXIS_HEIGHT: u16 = 2;
const AXIS_WIDTH: u16 = 3;

type Point = (f64, f64);

/// Draws the chart, with its frame and its key. Its lines are of blocks, since many fonts lack Braille.
pub fn draw(screen: &mut Screen, area: Rect, lanes: &[Lane]) {
    let look = screen.look;
    let inside = screen.frame(area, look.say(words::CHART), Role::Faint).inner(Margin::new(1, 0));
    let scale = Scale::new(lanes, inside);
    let curves: Vec<_> = lanes.iter().map(|lane| curve(lane, &scale)).collect();
    let dots: Vec<_> = (0..lanes.len()).map(|own| dots(&curves, own, &scale)).collect();
    let dataset = |(lane, dots)| {
        let marker = letter(look, lane).map_or(Marker::Quadrant, Marker::Custom);
        let style = screen.style(lanes::colour(lane.algorithm()));
        Dataset::default().marker(marker).style(style).data(dots)
    };
    let axis = |title, end: u64| {
        Axis::default()
            .title(screen.span(look.say(title), Role::Plain))
            .style(screen.style(Role::Faint))
            .bounds([0.0, end as f64])
            .labels([0, end].map(|count| screen.span(grouped(count), Role::Plain)))
    };
    let datasets = lanes.iter().zip(dots.iter().map(Vec::as_slice)).map(dataset);
    let chart = Chart::new(datasets.collect())
        .style(screen.style(Role::Plain))
        .x_axis(axis(words::SYMBOLS_READ, scale.symbols as u64))
        .y_axis(axis(words::COMPARISONS, scale.comparisons));
    screen.render(InGlyphs { chart, glyphs: look.glyphs() }, inside);

    let key = |lane: &Lane| {
        let name = lanes::name(look.voice, lane);
        let sample = letter(look, lane).map_or(look.glyphs().bar.to_owned(), String::from);
        let count = grouped(lane.comparisons());
        Chip::new(format!("{sample} {} {count}", name.text), name.role)
    };
    screen.caption(area, &lanes.iter().map(key).collect::<Vec<_>>());
}

/// Without colours or without blocks, a line is drawn in the first letter of its algorithm.
fn letter(look: Look, lane: &Lane) -> Option<char> {
    let is_plain = look.theme == Theme::Mono || look.voice.charset == Charset::Ascii;
    lane.algorithm().name().chars().next().filter(|_| is_plain)
}

/// Where the axes end, and how many characters they are long.
struct Scale {
    symbols: usize,
    comparisons: u64,
    columns: usize,
    lines: usize,
}

impl Scale {
    fn new(lanes: &[Lane], area: Rect) -> Self {
        let search = lanes[0].run.machine();
        let furthest = lanes.iter().map(symbols_read).max().unwrap_or(0);
        let span = FIRST_SPAN * furthest.div_ceil(FIRST_SPAN).next_power_of_two();
        let symbols = span.min(search.input.n() - search.rules.from).max(1);
        Self {
            symbols,
            comparisons: lanes.iter().map(Lane::comparisons).fold(symbols as u64, u64::max),
            columns: area.width.saturating_sub(AXIS_WIDTH).max(1).into(),
            lines: area.height.saturating_sub(AXIS_HEIGHT).max(1).into(),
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
    Some(run.checkpoint_before(|_, state| state.reached > i).1.comparisons)
}

/// The corners of a lane's line, at most one for each column, up to where it stands now.
fn curve(lane: &Lane, scale: &Scale) -> Vec<Point> {
    let from = lane.run.machine().rules.from;
    let read = symbols_read(lane);
    let earlier = (0..read).step_by(scale.symbols.div_ceil(scale.columns));
    let corner = |symbols| Some((symbols as f64, cost(lane.run, from + symbols)? as f64));
    earlier.filter_map(corner).chain([(read as f64, lane.comparisons() as f64)]).collect()
}

/// The height of `curve` at `x`, if it has come so far.
fn height_at(curve: &[Point], x: f64) -> Option<f64> {
    let after = curve.partition_point(|&(corner, _)| corner < x).max(1);
    let (&(left, low), &(right, high)) = (curve.get(after - 1)?, curve.get(after)?);
    Some(low + (high - low) * (x - left) / (right - left))
}

/// The dots of the curve `own`. A character has one colour, so curves that are too close to be
/// told apart take turns, and none hides another.
fn dots(curves: &[Vec<Point>], own: usize, scale: &Scale) -> Vec<Point> {
    let count = scale.columns * DOTS_PER_COLUMN;
    let too_close = scale.comparisons as f64 / scale.lines as f64 / 2.0;
    let dot = |index: usize| {
        let x = (index * scale.symbols) as f64 / count as f64;
        let y = height_at(&curves[own], x)?;
        let is_close = |&other: &usize| {
            height_at(&curves[other], x).is_some_and(|height| (height - y).abs() < too_close)
        };
        let close: Vec<_> = (0..curves.len()).filter(is_close).collect();
        let turn = index / (DOTS_PER_COLUMN * DASH) % close.len();
        (close[turn] == own).then_some((x, y))
    };
    (0..=count).filter_map(dot).collect()
}

/// A chart whose axes are drawn in the characters that are allowed.
struct InGlyphs<'a> {
    chart: Chart<'a>,
    glyphs: &'static Glyphs,
}

impl Widget for InGlyphs<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        self.chart.render(area, buffer);
        for position in area.positions() {
            let cell = &mut buffer[position];
            let glyph = match cell.symbol() {
                line::HORIZONTAL => self.glyphs.line,
                line::VERTICAL => self.glyphs.upright,
                line::BOTTOM_LEFT => self.glyphs.frame.bottom[0],
                _ => continue,
            };
            cell.set_symbol(glyph);
        }
    }
}
