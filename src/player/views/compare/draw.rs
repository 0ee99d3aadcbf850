//! Draws the Compare view.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::{CompareView, chart, words};
use crate::engine::{Clock, Lane, Rules};
use crate::explain::{Sentence, race};
use crate::figure::{CellSize, Figure, Role};
use crate::player::action::Action;
use crate::player::panels::header::{self, Header, Setting};
use crate::player::panels::layout::{
    Chrome, FRAME, LARGE_WIDTH, Mode, STANDARD_WIDTH, ScreenSize, room,
};
use crate::player::panels::{narration, overview};
use crate::player::runs::Runs;
use crate::player::widgets::{Look, Screen, cells, centred, split_right, split_top};
use crate::scenes::{self, lanes};

/// The lines under the narration from which the totals and the chart get frames.
const PANELS_FROM: u16 = 11;
const LEAST_CHART: u16 = 7;
/// By how much the totals are narrower than half the screen, where the chart is beside them.
const CHART_SURPLUS: u16 = 8;
const NOTE_LINES: u16 = 3;

pub fn header(look: Look, view: &CompareView, rules: Rules) -> Header {
    let clock = race::clock(look.lang(), view.clock);
    Header {
        choices: header::algorithm_tabs(look, &view.algorithms()),
        chosen: header::keyed_tab(look, Action::Clock, clock, true),
        settings: Setting::rules(look, rules),
        more: Some(Setting::Switch(clock.to_owned(), Action::Clock)),
    }
}

pub fn body(screen: &mut Screen, chrome: &Chrome, view: &CompareView, runs: &Runs) {
    let lanes = view.lanes(runs);
    let frame = if chrome.has_frames() { FRAME } else { 0 };
    let narration_lines = match chrome.body.width {
        LARGE_WIDTH.. => 2,
        STANDARD_WIDTH.. => 3,
        _ => 4,
    };
    let spare = chrome.body.height.saturating_sub(narration_lines + frame);
    let height = |size| cells(lanes::height(lanes.len(), size));
    let is_large =
        chrome.size == ScreenSize::Large && height(CellSize::Large) + PANELS_FROM <= spare;
    let cell_size = if is_large { CellSize::Large } else { CellSize::Small };
    let picture_lines = height(cell_size).min(spare) + frame;
    let [picture, told, rest] =
        Layout::vertical([Length(picture_lines), Length(narration_lines), Fill(1)])
            .areas(chrome.body);

    let goal = scenes::search::goal(screen.look.voice, runs.input().pattern());
    let inside = chrome.open(screen, picture, &goal);
    let totals_lines = cells(lanes.len() + 1);
    let has_totals = chrome.mode == Mode::Full && rest.height >= totals_lines;
    if lanes.iter().all(Lane::is_done) && !has_totals {
        totals(screen, centred(inside, inside.width, totals_lines), &lanes);
    } else {
        let figure = draw_lanes(screen, inside, view.clock, &lanes, cell_size);
        let leader = lanes.iter().max_by_key(|lane| lane.moment.state.reached).unwrap_or(&lanes[0]);
        overview::draw(screen, overview::place(chrome, picture, told), leader, &figure);
    }
    narration::draw(screen, told, &sentence(screen.look, view, &lanes));
    if has_totals && rest.height >= PANELS_FROM {
        totals_and_chart(screen, rest, &lanes);
    } else if has_totals {
        totals(screen, rest, &lanes);
    }
}

fn draw_lanes(
    screen: &mut Screen,
    area: Rect,
    clock: Clock,
    lanes: &[Lane],
    cell_size: CellSize,
) -> Figure {
    let figure = lanes::figure(screen.look.voice, clock, lanes, room(area, cell_size));
    screen.figure(area, &figure);
    let [text, _] = split_top(area, cells(1 + cell_size.height()));
    overview::add_text_targets(screen, text, &figure, lanes[0].run.machine().input.n());
    figure
}

fn totals_and_chart(screen: &mut Screen, area: Rect, lanes: &[Lane]) {
    let look = screen.look;
    let [chart_area, totals_area] = if area.width >= LARGE_WIDTH {
        split_right(area, area.width / 2 - CHART_SURPLUS)
    } else {
        let [above, below] = split_top(area, cells(lanes.len() + 1) + FRAME);
        [below, above]
    };
    let inside = screen.frame(totals_area, look.say(words::TOTALS), Role::Faint);
    let rest = totals(screen, inside, lanes);
    screen.prose(centred(rest, rest.width, NOTE_LINES), look.say(words::TOTALS_NOTE), Role::Faint);
    if chart_area.height >= LEAST_CHART {
        let inside = screen.frame(chart_area, look.say(words::CHART), Role::Faint);
        screen.place(inside, &chart::canvas(look.voice, lanes, inside.as_size()));
    }
}

/// Gives what is left under them.
fn totals(screen: &mut Screen, area: Rect, lanes: &[Lane]) -> Rect {
    let grid = lanes::summary(screen.look.voice, lanes, area.width.into());
    screen.place(area, &screen.look.renderer().grid(&grid, area.width.into()))
}

fn sentence(look: Look, view: &CompareView, lanes: &[Lane]) -> Sentence {
    if view.found_no_difference {
        return words::no_difference(look.voice, lanes);
    }
    let sentence = race::narrate(look.voice, view.clock, lanes);
    if view.tick > 0 {
        return sentence;
    }
    sentence.remarking(look.lang(), look.say(words::KEYS))
}
