//! The work of each lane in numbers: as a line, as a score board, and as a full table.

use super::{colour, name};
use crate::engine::{Algorithm, Clock, Find, Lane};
use crate::explain::{Voice, grouped, race, visible};
use crate::figure::{Content, Grid, Role, Span, TEXT_MARGIN};
use crate::scenes::words;

/// On the score board the bars follow the counts. In the summary they come first, so that the
/// count to the first match stands beside the total.
const SCORE_BAR_COLUMN: usize = 2;
const SUMMARY_BAR_COLUMN: usize = 1;
const MIN_BAR_WIDTH: usize = 6;
const MAX_BAR_WIDTH: usize = 48;
/// What the score board keeps for a status and for a count, so that its bars keep their scale.
const STATUS_WIDTH: usize = 40;
const COUNT_WIDTH: usize = 3;

/// A column of the summary.
#[derive(Clone, Copy)]
pub enum Measure {
    Comparisons,
    Hashes,
    NeverRead,
    ComparisonsToFirstMatch,
    Passes,
    PassOfFirstMatch,
    TableComparisons,
    Retreats,
}

impl Measure {
    const FROM_THE_LEFT: &[Self] = &[
        Self::Comparisons,
        Self::ComparisonsToFirstMatch,
        Self::Passes,
        Self::PassOfFirstMatch,
        Self::TableComparisons,
        Self::Retreats,
    ];
    const WITH_WINDOWS: &[Self] = &[
        Self::Comparisons,
        Self::Hashes,
        Self::ComparisonsToFirstMatch,
        Self::Passes,
        Self::NeverRead,
        Self::TableComparisons,
    ];

    /// `None` without a first match, or where that ends the search and the totals say it all.
    fn of(self, lane: &Lane) -> Option<u64> {
        let goes_on = lane.run.machine().rules.find != Find::First;
        let first_match = || lane.at_first_match().filter(|_| goes_on);
        match self {
            Self::Comparisons => Some(lane.comparisons()),
            Self::ComparisonsToFirstMatch => first_match().map(|state| state.comparisons),
            Self::Hashes => (lane.algorithm() == Algorithm::RabinKarp)
                .then_some(lane.moment.state.hashes.into()),
            Self::NeverRead => Some(lane.run.never_read(&lane.moment) as u64),
            Self::Passes => Some(lane.moment.state.passes()),
            Self::PassOfFirstMatch => first_match().map(|state| state.passes()),
            Self::TableComparisons => Some(lane.table_comparisons()),
            Self::Retreats => Some(lane.moment.state.retreats),
        }
    }
}

/// The comparisons of as many lanes as fit one line of `width`.
pub fn counts(voice: Voice, lanes: &[Lane], width: usize) -> Vec<Span> {
    let ellipsis = format!(" {}", voice.glyphs().ellipsis);
    let mut spans = vec![Span::new(words::comparisons_lead(voice.lang), Role::Plain)];
    for (index, lane) in lanes.iter().enumerate() {
        let name = name(voice, lane);
        let gap = if index == 0 { "" } else { "  " };
        let text = format!("{gap}{} {}", name.text, words::work(voice.lang, lane));
        let used: usize = spans.iter().map(|span| visible::width(&span.text)).sum();
        let kept = if index + 1 < lanes.len() { visible::width(&ellipsis) } else { 0 };
        if TEXT_MARGIN + used + visible::width(&text) + kept > width {
            spans.push(Span::new(ellipsis, Role::Faint));
            break;
        }
        spans.push(Span { text, ..name });
    }
    spans
}

/// The comparisons of each lane and what it has just done, with bars if `width` leaves room.
pub fn scores(voice: Voice, clock: Clock, lanes: &[Lane], width: usize) -> Grid {
    let contents = [Content::Code, Content::Numbers, Content::Code];
    let mut grid = Grid::new(contents.map(|content| ("", content)));
    for lane in lanes {
        let count = Span::new(words::work_in_all(lane), Role::Strong);
        grid.rows.push(vec![name(voice, lane), count, Span::new("", Role::Plain)]);
    }
    let steadying = COUNT_WIDTH.saturating_sub(grid.column_width(1));
    insert_bars(
        &mut grid,
        SCORE_BAR_COLUMN,
        voice,
        lanes,
        width.saturating_sub(STATUS_WIDTH + steadying),
    );
    let room = width.saturating_sub(grid.width());
    for (row, lane) in grid.rows.iter_mut().zip(lanes) {
        let (tone, status) = race::status(voice, clock, lane, lanes);
        let fits = visible::width(&status) <= room;
        let status = if fits { status } else { race::brief_status(voice, clock, lane, lanes) };
        row.pop();
        row.push(Span::new(visible::truncated(&status, room, voice.glyphs()), tone.into()));
    }
    grid
}

/// All that each lane has done so far, with bars if `width` leaves room for them.
pub fn summary(voice: Voice, lanes: &[Lane], width: usize) -> Grid {
    let is_known = |measure: &Measure| lanes.iter().any(|lane| measure.of(lane).is_some());
    let all = if lanes.iter().any(Lane::is_window) {
        Measure::WITH_WINDOWS
    } else {
        Measure::FROM_THE_LEFT
    };
    let measures: Vec<_> = all.iter().copied().filter(is_known).collect();
    let titled = |version: usize| {
        let column = |&measure| (words::measure(voice.lang, measure)[version], Content::Numbers);
        let mut grid =
            Grid::new([("", Content::Code)].into_iter().chain(measures.iter().map(column)));
        for lane in lanes {
            let entry = |&measure: &Measure| {
                let is_main = matches!(measure, Measure::Comparisons);
                let count = measure.of(lane).map_or(String::new(), grouped);
                Span::new(count, if is_main { Role::Strong } else { Role::Plain })
            };
            grid.rows
                .push([name(voice, lane)].into_iter().chain(measures.iter().map(entry)).collect());
        }
        grid
    };
    let (long, short) = (titled(0), titled(1));
    let mut grid = if long.width() > width && short.width() <= width { short } else { long };
    insert_bars(&mut grid, SUMMARY_BAR_COLUMN, voice, lanes, width);
    grid
}

/// The bars take what `grid` leaves of `width`. They are scaled to the final counts where those
/// are known, so that they only grow.
fn insert_bars(grid: &mut Grid, column: usize, voice: Voice, lanes: &[Lane], width: usize) {
    let width = width.saturating_sub(grid.width() + Grid::GAP).min(MAX_BAR_WIDTH);
    if width < MIN_BAR_WIDTH {
        return;
    }
    let total = |lane: &Lane| {
        if lane.run.is_complete() { lane.run.frontier().work() } else { lane.work() }
    };
    let most = lanes.iter().map(total).max().unwrap_or(0).max(1);
    let bar = |lane: &Lane| {
        let length = (lane.work() * width as u64).div_ceil(most) as usize;
        Span::new(voice.glyphs().block.repeat(length), colour(lane.algorithm()))
    };
    grid.insert(column, Content::Bar { width }, lanes.iter().map(bar));
}
