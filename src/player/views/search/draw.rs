//! The Search view.

use crate::engine::Lane;
use crate::explain::code;
use crate::figure::Figure;
use crate::player::action::{Action, Move};
use crate::player::app::App;
use crate::player::panels::layout::{Chrome, Plan, Wishes};
use crate::player::panels::overview;
use crate::player::panels::scene::{self, Panels, Titles};
use crate::player::screen::{Area, Screen};
use crate::scenes::search::SearchStep;

pub fn draw(app: &App, screen: &mut Screen, chrome: &Chrome) {
    let (voice, moment) = (app.voice, &app.search.moment);
    let (run, input) = (&app.runs[app.search.algorithm], app.runs.input());
    let code_width = code::search(voice.notation, run.machine(), moment).width();
    let panels = Panels {
        chrome,
        plan: Plan::new(chrome, Wishes { table_columns: input.m() + 1, code_width, lent_lines: 0 }),
    };

    let mut scene =
        SearchStep { voice, run, moment }.scene(panels.rooms(), app.search.naive_count(&app.runs));
    scene.sentence = scene::with_note(app, panels.plan.narration, scene.sentence);
    if app.search.jump(&app.runs).is_some_and(|jump| jump.shift > 1) {
        let why = match moment.jump() {
            Some(_) => voice.lang.pick("Press w to see why that is safe.", "按 w 看为什么不会漏。"),
            None => voice
                .lang
                .pick("Press w to see what the jump can skip.", "按 w 看哪些位置可以跳过。"),
        };
        scene.sentence = scene::extended(app, panels.plan.narration, scene.sentence, why);
    }
    let titles = Titles {
        picture: app.example().heading(voice),
        history: voice.lang.pick("Pass by pass", "各趟匹配"),
        promise: voice.lang.pick(
            "Each time the pattern slides, the pass that it leaves stays here, as in a textbook figure.",
            "模式串每右移一次，刚结束的那一趟就留在这里，像教材里的插图一样。",
        ),
    };
    let strip = overview::place(chrome, panels.plan.picture, panels.plan.narration);
    let is_free = screen.renderer.sentence(&scene.sentence, strip.width).height()
        < panels.plan.narration.height;
    panels.draw(app, screen, &titles, &scene);
    if chrome.has_frames() || is_free {
        overview::draw(screen, strip, voice, &Lane { run, moment: *moment }, &scene.picture);
    }
    let picture = panels.inside(panels.plan.picture);
    text_targets(
        screen,
        Area { height: 2 + panels.plan.cells.height(), ..picture },
        &scene.picture,
        input.n(),
    );
}

/// A click on a text cell, or on the index above it, goes to its first comparison.
pub fn text_targets(screen: &mut Screen, area: Area, figure: &Figure, n: usize) {
    for (slot, i) in figure.visible(0..n).enumerate() {
        let cell =
            Area { x: area.x + figure.gutter + slot * figure.slot, width: figure.slot, ..area };
        screen.targets.add(cell, Action::Move(Move::Position(i)));
    }
}
