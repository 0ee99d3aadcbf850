//! Draws the Compare view.

use ratatui::layout::Rect;

use super::layout::Plan;
use super::{CompareView, chart, words};
use crate::engine::{Clock, Lane, Rules};
use crate::explain::{Sentence, race};
use crate::figure::{Figure, Role};
use crate::lesson::Panel;
use crate::player::action::Action;
use crate::player::panels::header::{self, Header, Setting};
use crate::player::panels::layout::{Chrome, room};
use crate::player::panels::{narration, overview};
use crate::player::runs::Runs;
use crate::player::widgets::{Chip, Look, Screen, cells, centred, split_top};
use crate::render::Canvas;
use crate::scenes::{bound, lanes};

/// The indices, and in a race the marks.
const LINES_ABOVE_TEXT: usize = 2;

pub fn header(look: Look, view: &CompareView, rules: Rules) -> Header {
    let clock = race::clock_of(look.lang(), view.clock, &view.algorithms());
    Header {
        choices: header::algorithm_tabs(look, &view.algorithms()),
        chosen: header::keyed_tab(look, Action::Clock, clock, true),
        settings: Setting::rules(look, rules),
        more: Some(Setting::Switch(clock.to_owned(), Action::Clock)),
    }
}

pub fn body(screen: &mut Screen, chrome: &Chrome, view: &CompareView, runs: &Runs) {
    let voice = screen.look.voice;
    let lanes = view.lanes(runs);
    let bounded = view.bounded_lane(runs);
    let shapes = lanes::Shape::choices(view.clock, &lanes);
    let mut plan = Plan::new(chrome, lanes.len(), &shapes, bounded.is_some());
    if plan.counts.is_empty()
        && !chrome.hidden.has(Panel::Counters)
        && lanes.iter().all(Lane::is_done)
    {
        // In the end the counts say more than the key.
        plan.counts = std::mem::take(&mut plan.key);
    }

    let figure = draw_picture(screen, chrome, &plan, view.clock, &lanes);
    let counts = lanes::counts(voice, &lanes, plan.counts.width.into());
    screen.figure(plan.counts, &lanes::line(counts));
    let free = narration::draw(screen, plan.narration, &sentence(screen.look, view, &lanes));
    let leader = lanes.iter().max_by_key(|lane| lane.moment.state.reached).unwrap_or(&lanes[0]);
    overview::draw(screen, overview::place(chrome, plan.picture, free), leader, &figure);

    if !plan.scores.is_empty() {
        draw_scores(screen, plan.scores, view.clock, &lanes);
    }
    if let Some(lane) = bounded.filter(|_| !plan.bound.is_empty()) {
        draw_bound(screen, plan.bound, &lane);
    }
    if !plan.chart.is_empty() {
        chart::draw(screen, plan.chart, &lanes);
    }
}

/// The lanes, and the key to their looks.
fn draw_picture(
    screen: &mut Screen,
    chrome: &Chrome,
    plan: &Plan,
    clock: Clock,
    lanes: &[Lane],
) -> Figure {
    let voice = screen.look.voice;
    let inside = chrome.open(screen, plan.picture, &lanes::title(voice, lanes));
    let figure = lanes::figure(voice, clock, lanes, room(inside, plan.cells));
    screen.figure(inside, &figure);
    let [text, _] = split_top(inside, cells(LINES_ABOVE_TEXT + plan.cells.height()));
    overview::add_text_targets(screen, text, &figure, lanes[0].run.machine().input.n());

    let key =
        lanes::key(voice, &figure, lanes[0].run.machine().input.pattern(), inside.width.into());
    if !chrome.has_frames() {
        screen.figure(plan.key, &lanes::line(key));
    } else if !key.is_empty() {
        screen.caption(plan.picture, &[Chip { spans: key, action: None }]);
    }
    figure
}

fn draw_scores(screen: &mut Screen, area: Rect, clock: Clock, lanes: &[Lane]) {
    let look = screen.look;
    let has_hashes = lanes.iter().any(Lane::uses_hashes);
    let title = if has_hashes { words::WORK_SCORES } else { words::SCORES };
    let inside = screen.frame(area, look.say(title), Role::Faint);
    let width = inside.width.into();
    let scores = look.renderer().grid(&lanes::scores(look.voice, clock, lanes, width), width);
    place_in_middle(screen, inside, &scores);
}

fn draw_bound(screen: &mut Screen, area: Rect, lane: &Lane) {
    let voice = screen.look.voice;
    let renderer = screen.look.renderer();
    let inside = screen.frame(area, &bound::title(voice, lane), Role::Faint);
    let width = inside.width.into();
    let mut parts = vec![renderer.grid(&bound::bars(voice, lane, width), width)];
    let argument = renderer.prose(&bound::in_brief(voice, lane), Role::Plain, width);
    if parts[0].height() + argument.height() <= inside.height.into() {
        parts.push(argument);
    }
    place_in_middle(screen, inside, &Canvas::stacked(width, &parts));
}

fn place_in_middle(screen: &mut Screen, area: Rect, canvas: &Canvas) {
    screen.place(centred(area, area.width, cells(canvas.height())), canvas);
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
