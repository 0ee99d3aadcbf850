//! Draws the Table view.

use ratatui::layout::Rect;

use super::{TableView, words};
use crate::engine::{Construction, Method, Pattern};
use crate::explain::{self, construction};
use crate::figure::{Role, Room};
use crate::lesson::TableTopic;
use crate::player::action::Action;
use crate::player::panels::header::{self, Header, Setting};
use crate::player::panels::layout::{Chrome, FRAME, Plan, ScreenSize, Wishes, room};
use crate::player::panels::narration;
use crate::player::panels::scene::{Panels, Titles};
use crate::player::runs::Runs;
use crate::player::widgets::{Look, Screen, cells, split_top};
use crate::scenes::construction::BuildStep;
use crate::scenes::{conventions, steps};

/// The lines for the sentence under the conventions.
const NARRATION: u16 = 3;

pub fn header(look: Look, view: &TableView) -> Header {
    let describe = |topic: TableTopic| (topic.title(look.lang()), Action::Topic(topic));
    Header {
        choices: header::cycling_tabs(look, view.topic(), Action::NextTopic, describe),
        chosen: header::keyed_tab(look, Action::NextTopic, view.topic().title(look.lang()), true),
        settings: vec![Setting::notation(look)],
        more: None,
    }
}

/// Gives a counter that has found no place.
pub fn body(screen: &mut Screen, chrome: &Chrome, view: &TableView, runs: &Runs) -> Option<String> {
    match view {
        TableView::Build { timeline, moment } => {
            let step = BuildStep { voice: screen.look.voice, timeline, moment };
            build(screen, chrome, step)
        }
        TableView::Conventions { step, column } => {
            let row = (*step as usize).checked_sub(1);
            all_conventions(screen, chrome, runs.input().pattern(), row, *column);
            None
        }
    }
}

fn build(screen: &mut Screen, chrome: &Chrome, step: BuildStep) -> Option<String> {
    let BuildStep { voice, timeline, moment } = step;
    let Construction { pattern, method } = timeline.machine();
    let wishes = Wishes {
        table_columns: pattern.len() + 1,
        code_width: construction::code(voice, pattern, moment).width(),
        lent_lines: u16::from(*method == Method::Dfa),
    };
    let panels = Panels { chrome, plan: Plan::new(chrome, wishes) };
    let titles = Titles {
        picture: &steps::construction_cover(voice, timeline.machine()).title,
        code_key: words::length(voice.lang, pattern.len()),
        history: words::HISTORY,
        promise: words::HISTORY_PROMISE,
    };
    let scene = step.scene(panels.rooms());
    let leftovers = panels.draw(screen, &titles, &scene);
    panels.name_bare_table(screen, leftovers.lines, &scene.table_title);
    leftovers.counter
}

fn all_conventions(
    screen: &mut Screen,
    chrome: &Chrome,
    pattern: &Pattern,
    row: Option<usize>,
    column: usize,
) {
    let look = screen.look;
    let width = usize::from(chrome.body.width - FRAME);
    let room = Room { width, ..room(chrome.body, chrome.size.cells()) };
    let figure = conventions::figure(look.voice, pattern, room, column, row);
    let rest = if chrome.size == ScreenSize::Large && chrome.has_frames() {
        let [top, rest] = split_top(chrome.body, cells(figure.height()) + FRAME);
        let inside = screen.frame(top, look.say(words::CONVENTIONS), Role::Faint);
        screen.figure(inside, &figure);
        rest
    } else {
        screen.figure(chrome.body, &figure)
    };
    let gap = u16::from(rest.height > NARRATION + 1);
    let [_, rest] = split_top(rest, gap);
    let [sentence, rest] = split_top(rest, NARRATION);
    narration::draw(screen, sentence, &explain::conventions::narrate(look.voice, row));
    notes(screen, rest, row);
}

/// In full if they fit, else in brief if that fits.
fn notes(screen: &mut Screen, area: Rect, row: Option<usize>) {
    let full = conventions::notes(screen.look.voice, row);
    let mut brief = full.clone();
    brief.remove(conventions::DERIVATION_COLUMN);
    let renderer = screen.look.renderer();
    let mut versions =
        [full, brief].into_iter().map(|grid| renderer.grid(&grid, area.width.into()));
    if let Some(notes) = versions.find(|notes| notes.height() <= area.height.into()) {
        screen.place(area, &notes);
    }
}
