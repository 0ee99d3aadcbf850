//! The Table view.

use crate::engine::{BuildMoment, Construction, Method, Timeline};
use crate::explain::{self, construction};
use crate::figure::{Role, Room};
use crate::player::app::App;
use crate::player::panels::layout::{Chrome, Plan, Size, Wishes};
use crate::player::panels::scene::{self, Panels, Titles};
use crate::player::panels::timeline;
use crate::player::screen::Screen;
use crate::player::views::TableView;
use crate::scenes::construction::BuildStep;
use crate::scenes::{conventions, steps};

pub fn draw(app: &App, screen: &mut Screen, chrome: &Chrome) {
    match &app.table {
        TableView::Build { timeline, moment } => build(app, screen, chrome, timeline, moment),
        TableView::Conventions { step, column } => {
            sheet(app, screen, chrome, (*step as usize).checked_sub(1), *column)
        }
    }
}

fn build(
    app: &App,
    screen: &mut Screen,
    chrome: &Chrome,
    timeline: &Timeline<Construction>,
    moment: &BuildMoment,
) {
    let (voice, lang, Construction { pattern, method }) =
        (app.voice, app.voice.lang, timeline.machine());
    let code_width = construction::code(voice, pattern, moment).width();
    let wishes = Wishes {
        table_columns: pattern.len() + 1,
        code_width,
        lent_lines: usize::from(*method == Method::Dfa),
    };
    let panels = Panels { chrome, plan: Plan::new(chrome, wishes) };
    let titles = Titles {
        picture: steps::construction_cover(voice, timeline.machine()).title,
        history: lang.pick("Working", "演算过程"),
        promise: lang.pick(
            "Each finished entry is noted here, with its reason.",
            "每填好一项，它和它的理由就记在这里。",
        ),
    };
    let mut scene = BuildStep { voice, timeline, moment }.scene(panels.rooms());
    scene.sentence = scene::with_note(app, panels.plan.narration, scene.sentence);
    panels.draw(app, screen, &titles, &scene);
}

fn sheet(app: &App, screen: &mut Screen, chrome: &Chrome, row: Option<usize>, column: usize) {
    let (voice, pattern, mut body) = (app.voice, app.runs.input().pattern(), chrome.body);
    let is_large = chrome.size == Size::Large && chrome.has_frames();
    let room = Room { width: body.width - 2, height: body.height, cells: chrome.size.cells() };
    let figure = conventions::figure(voice, pattern, room, column, row);
    let mut top = body.cut_top(figure.height() + if is_large { 2 } else { 0 });
    if is_large {
        top = screen.frame(
            top,
            voice.lang.pick("One table, six ways to write it", "同一张表的六种写法"),
            Role::Faint,
        );
    }
    screen.figure(top, &figure);
    body.cut_top(usize::from(body.height > 4));
    scene::narrate(screen, body.cut_top(3), &explain::conventions::narrate(voice, row));

    let mut brief = conventions::notes(voice, row);
    brief.remove(conventions::DERIVATION_COLUMN);
    let set = |grid| screen.renderer.grid(&grid, body.width);
    if let Some(notes) = [conventions::notes(voice, row), brief]
        .map(set)
        .iter()
        .find(|notes| notes.height() <= body.height)
    {
        screen.place(body, notes);
    }
    timeline::draw(app, screen, chrome, &[]);
}
