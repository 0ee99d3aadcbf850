//! Draws the Search view.

use super::{SearchView, words};
use crate::engine::{Algorithm, Event, Lane, Obstacle, Rules};
use crate::explain::{code, labels};
use crate::player::action::{Action, PopupKind};
use crate::player::panels::header::{self, Header, Setting};
use crate::player::panels::layout::{Chrome, LEGEND_WIDTH, Plan, Wishes};
use crate::player::panels::scene::{Panels, Titles};
use crate::player::panels::{narration, overview};
use crate::player::runs::Runs;
use crate::player::widgets::{Chip, Look, Screen, cells, split_bottom, split_top};
use crate::scenes::search::SearchStep;

/// The indices and the pointer `i`.
const LINES_ABOVE_TEXT: usize = 2;

pub fn header(look: Look, view: &SearchView, rules: Rules) -> Header {
    let chosen = Chip::tab(look, "", labels::algorithm(look.lang(), view.algorithm), true);
    Header {
        choices: header::algorithm_tabs(look, &[view.algorithm]),
        chosen: chosen.clicking(Action::Open(PopupKind::Algorithms)),
        settings: Setting::rules(look, rules),
        more: Some(Setting::notation(look)),
    }
}

/// Gives a counter that has found no place.
pub fn body(
    screen: &mut Screen,
    chrome: &Chrome,
    view: &SearchView,
    runs: &Runs,
) -> Option<String> {
    let look = screen.look;
    let moment = &view.moment;
    let run = &runs[view.algorithm];
    let input = runs.input();
    let wishes = Wishes {
        table_columns: input.m() + 1,
        code_width: code::search(look.voice.notation, run.machine(), moment).width(),
        legend_width: if view.algorithm.window().is_none() { LEGEND_WIDTH } else { 0 },
        lent_lines: 0,
    };
    let plan = Plan::new(chrome, wishes);
    let panels = Panels { chrome, plan };

    let step = SearchStep { voice: look.voice, run, moment };
    let mut scene = step.scene(panels.rooms(), view.naive_count(runs));
    if view.jump(runs).is_some_and(|jump| jump.shift > 1 && jump.i < input.n()) {
        let why = if moment.jump().is_some() { words::WHY_AT_JUMP } else { words::WHY_BEFORE_JUMP };
        scene.sentence = scene.sentence.remarking(look.lang(), look.say(why));
    }
    if moment.event == Some(Event::Done)
        && run.machine().near_miss().is_some_and(|miss| miss.obstacles.contains(&Obstacle::Case))
    {
        let offer = look.say(words::IGNORE_CASE);
        scene.sentence = scene.sentence.remarking(look.lang(), offer);
    }
    // A table without a frame needs a line for its title, unless the sentence speaks of it and
    // it is the familiar one.
    let has_bare_table = !chrome.has_frames() && !plan.table.is_empty();
    let is_spoken_of = !matches!(moment.event, Some(Event::Match { .. } | Event::Mismatch { .. }));
    if has_bare_table && !(is_spoken_of && Algorithm::MAIN.contains(&view.algorithm)) {
        let [above_title, _] = split_bottom(plan.narration, 1);
        scene.sentence = narration::fitted(look, above_title, &scene.sentence);
    }
    let titles = Titles {
        picture: &step.title(&scene.picture),
        code_key: words::code_key(look.lang(), view.algorithm, input.n(), input.m()),
        history: words::HISTORY,
        promise: words::HISTORY_PROMISE,
    };
    let leftovers = panels.draw(screen, &titles, &scene);

    panels.name_bare_table(screen, leftovers.lines, &scene.table_title);
    let [free, _] = split_bottom(leftovers.lines, has_bare_table.into());
    let strip = overview::place(chrome, plan.picture, free);
    overview::draw(screen, strip, &Lane { run, moment: *moment }, &scene.picture);
    let text_lines = cells(LINES_ABOVE_TEXT + plan.cells.height());
    let [text, _] = split_top(chrome.inside(plan.picture), text_lines);
    overview::add_text_targets(screen, text, &scene.picture, input.n());
    leftovers.counter
}
