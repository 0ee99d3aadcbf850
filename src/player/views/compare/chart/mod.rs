//! The rereadings so far against the symbols read, as a line for each lane.
//!
//! Every lane reads each symbol once, so lines of all comparisons would lie on one another. That is
//! not so with a window search among them, and then all the work is drawn, against how far the
//! pattern has slid.

mod curve;
mod dots;

use std::collections::BTreeSet;

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::symbols::{Marker, half_block, line};
use ratatui::widgets::{Axis, Chart, Dataset, Widget};

use self::curve::{Measure, Scale, curve, heights};
use self::dots::{Dots, Spot};
use super::words;
use crate::engine::{Algorithm, Lane, Named};
use crate::explain::{Charset, Glyphs, grouped};
use crate::figure::Role;
use crate::player::widgets::{Chip, Look, Screen};
use crate::render::Theme;
use crate::scenes::lanes;

type Point = (f64, f64);

/// Draws the chart, with its frame and its key.
pub fn draw(screen: &mut Screen, area: Rect, lanes: &[Lane]) {
    let look = screen.look;
    let has_hashes = lanes.iter().any(Lane::uses_hashes);
    let (title, along) = match Measure::of(lanes) {
        Measure::Rereadings => (words::CHART, words::SYMBOLS_READ),
        Measure::Work if has_hashes => (words::WORK_CHART, words::SLID),
        Measure::Work => (words::COMPARISON_CHART, words::SLID),
    };
    let inside = screen.frame(area, look.say(title), Role::Faint).inner(Margin::new(1, 0));
    let scale = Scale::new(lanes, inside, if is_plain(look) { 1 } else { 2 });
    let series = series(lanes, &scale);
    let heights: Vec<_> = series.iter().map(|series| heights(&series.curve, &scale)).collect();
    let Dots { own: own_dots, shared: shared_dots } = Dots::of(&heights, &scale);
    let pen = |series: &Series| match series.lanes.len() {
        count if count > 1 && count == lanes.len() => Pen::shared(look),
        _ => Pen::of(look, &series.lanes[0]),
    };
    let pens: Vec<_> = series.iter().map(pen).collect();
    let shared_pen = Pen::shared(look);
    let strokes: Vec<_> = pens.iter().zip(&own_dots).chain([(&shared_pen, &shared_dots)]).collect();
    let layers = layers(&strokes, scale.dots_per_line);
    let datasets = layers.iter().map(|(pen, dots)| {
        Dataset::default().marker(pen.marker()).style(screen.style(pen.role)).data(dots)
    });
    let axis = |characters: usize, labels: &[String]| {
        Axis::default()
            .style(screen.style(Role::Faint))
            .bounds([0.0, (characters - 1) as f64])
            .labels(labels.iter().map(|label| screen.span(label.clone(), Role::Plain)))
    };
    let along = look.say(along).to_owned();
    let chart = Chart::new(datasets.collect())
        .style(screen.style(Role::Plain))
        .x_axis(axis(scale.columns, &[grouped(0), along, grouped(scale.symbols as u64)]))
        .y_axis(axis(scale.lines, &[grouped(0), grouped(scale.most)]));
    screen.render(InGlyphs { chart, glyphs: look.glyphs() }, inside);

    let mut key = Vec::new();
    for (series, pen) in series.iter().zip(&pens) {
        let names: Vec<_> =
            series.lanes.iter().map(|lane| lanes::name(look.voice, lane).text).collect();
        let count = grouped(scale.measure.so_far(&series.lanes[0]));
        key.push(pen.key(&words::series(look.lang(), &names, &count)));
    }
    if !shared_dots.is_empty() {
        key.push(shared_pen.key(look.say(words::OVERLAP)));
    }
    screen.caption(area, &key);
}

/// What a line is drawn with. Without colours or without blocks, that is a character.
struct Pen {
    role: Role,
    character: Option<char>,
}

impl Pen {
    fn of(look: Look, lane: &Lane) -> Self {
        let initial = match lane.algorithm() {
            // Their first letters are taken.
            Algorithm::BadCharacter => Some('c'),
            Algorithm::Sunday => Some('u'),
            other => other.name().chars().next(),
        };
        Self {
            role: lanes::colour(lane.algorithm()),
            character: initial.filter(|_| is_plain(look)),
        }
    }

    fn shared(look: Look) -> Self {
        Self { role: Role::Faint, character: is_plain(look).then_some('*') }
    }

    fn marker(&self) -> Marker {
        self.character.map_or(Marker::HalfBlock, Marker::Custom)
    }

    fn key(&self, name: &str) -> Chip {
        let sample = self.character.map_or(half_block::LOWER.to_string(), String::from);
        Chip::new(format!("{sample} {name}"), self.role)
    }
}

fn is_plain(look: Look) -> bool {
    look.theme == Theme::Mono || look.voice.charset == Charset::Ascii
}

/// One line, and the lanes that it stands for.
struct Series<'a> {
    lanes: Vec<Lane<'a>>,
    curve: Vec<Point>,
}

/// Lanes whose lines are the same share one.
fn series<'a>(lanes: &[Lane<'a>], scale: &Scale) -> Vec<Series<'a>> {
    let mut all: Vec<Series> = Vec::new();
    for lane in lanes {
        let curve = if lane.work() == 0 { Vec::new() } else { curve(lane, lanes, scale) };
        match all.iter_mut().find(|series| series.curve == curve) {
            Some(series) => series.lanes.push(*lane),
            None => all.push(Series { lanes: vec![*lane], curve }),
        }
    }
    all
}

/// What to paint, in order. A dataset covers whole characters, so where a character holds two dots,
/// the lower fills it first and the upper is painted on that.
fn layers<'a>(
    strokes: &[(&'a Pen, &Vec<Spot>)],
    dots_per_line: usize,
) -> Vec<(&'a Pen, Vec<Point>)> {
    let is_upper = |&(_, line): &Spot| line % dots_per_line == 1;
    let uppers: BTreeSet<Spot> =
        strokes.iter().flat_map(|(_, spots)| spots.iter().copied().filter(is_upper)).collect();
    let point = |(column, line): Spot| (column as f64, line as f64);
    let mut layers = [Vec::new(), Vec::new()];
    for &(pen, spots) in strokes {
        let (upper, mut lower): (Vec<Spot>, Vec<Spot>) = spots.iter().partition(|it| is_upper(it));
        let above = lower.iter().map(|&(column, line)| (column, line + 1));
        lower.extend(above.filter(|spot| uppers.contains(spot)).collect::<Vec<_>>());
        layers[0].push((pen, lower.into_iter().map(point).collect()));
        layers[1].push((pen, upper.into_iter().map(point).collect()));
    }
    layers.into_iter().flatten().collect()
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
