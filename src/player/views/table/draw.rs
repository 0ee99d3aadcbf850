//! Draws the Table view.

use ratatui::layout::Rect;

use super::{TableView, words};
use crate::engine::{Construction, Method, Pattern};
use crate::explain::{self, construction, visible};
use crate::figure::Role;
use crate::lesson::{Panel, TableTopic};
use crate::player::action::Action;
use crate::player::panels::header::{self, Header, Setting};
use crate::player::panels::layout::{Chrome, FRAME, Plan, ScreenSize, Wishes, room};
use crate::player::panels::narration;
use crate::player::panels::scene::{Panels, Titles};
use crate::player::runs::Runs;
use crate::player::widgets::{Look, Screen, cells, split_top};
use crate::scenes::construction::BuildStep;
use crate::scenes::conventions;

/// The lines for the sentence under the conventions.
const NARRATION: u16 = 3;

pub fn header(look: Look, view: &TableView) -> Header {
    let describe = |topic: TableTopic| (topic.title(look.lang()), Action::Topic(topic));
    Header {
        choices: header::cycling_tabs(
            look,
            &view.topic().group(),
            view.topic(),
            Action::NextTopic,
            describe,
        ),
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
    let code_key = words::code_key(voice.lang, *method, pattern.len());
    let listing = construction::code(voice, pattern, moment);
    // Where nextval skips no retry, the picture can spare the line that would show one.
    let tables = pattern.tables();
    let has_tall_table =
        *method == Method::Dfa || (*method == Method::Optimized && tables.next == tables.nextval);
    let wishes = Wishes {
        table_columns: pattern.len() + 1,
        code_width: listing.width().max(visible::width(&code_key)),
        legend_width: 0,
        lent_lines: u16::from(has_tall_table),
    };
    let goal = &construction::present_goal(voice, pattern, *method, moment);
    let mut plan = Plan::new(chrome, wishes);
    if !chrome.has_frames() {
        // No frame carries the goal as its title, so it takes the picture's first line.
        let [line, picture] = split_top(plan.picture, 1);
        screen.prose(line, goal, Role::Accent);
        plan.picture = picture;
    }
    let panels = Panels { chrome, plan };
    let titles = Titles {
        picture: goal,
        code_key,
        history: words::HISTORY,
        promise: words::HISTORY_PROMISE,
    };
    let scene = step.scene(panels.rooms());
    panels.draw(screen, &titles, &scene).counter
}

fn all_conventions(
    screen: &mut Screen,
    chrome: &Chrome,
    pattern: &Pattern,
    row: Option<usize>,
    column: usize,
) {
    let look = screen.look;
    let has_frame = chrome.size == ScreenSize::Large && chrome.has_frames();
    let others = NARRATION + if has_frame { FRAME } else { 0 };
    let height = chrome.body.height.saturating_sub(others);
    let inside = Rect { width: chrome.body.width - FRAME, height, ..chrome.body };
    let room = room(inside, chrome.size.cells());
    let figure = conventions::figure(look.voice, pattern, room, column, row);
    let used = cells(figure.height()).min(height);
    let [top, rest] = split_top(chrome.body, used + others - NARRATION);
    let inside =
        if has_frame { screen.frame(top, look.say(words::CONVENTIONS), Role::Faint) } else { top };
    screen.figure(inside, &figure);
    let gap = u16::from(rest.height > NARRATION + 1);
    let [_, rest] = split_top(rest, gap);
    let [sentence, rest] = split_top(rest, NARRATION);
    if !chrome.hidden.has(Panel::Sentence) {
        narration::draw(screen, sentence, &explain::conventions::narrate(look.voice, row));
    }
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
