//! Hands the panels of a lesson what they draw.

use super::Workspace;
use crate::lesson::{Cue, Example, Hidden, Panel, Shows, View};
use crate::player::action::{Action, Direction, PopupKind, STEP_BACK, STEP_ON};
use crate::player::lecture::Nearness;
use crate::player::lecture::draw::{Spoken, Whereabouts};
use crate::player::panels::layout::{Chrome, Plan};
use crate::player::views::practice;
use crate::player::widgets::{Hint, Screen, Targets, cells};
use crate::player::words::keys::hint;

/// The lines that a question has a use for, with tall cells and with its feedback.
const QUESTION_HEIGHT: u16 = 26;
const LEAST_STAGE: u16 = 96;
/// The frame and the labels of a picture, and a tall cell with a wide symbol.
const STAGE_MARGINS: usize = 20;
const WIDEST_COLUMN: usize = 6;

/// `None` outside the parts of a lesson.
pub fn whereabouts(workspace: &Workspace) -> Option<Whereabouts> {
    let example = workspace.example();
    let parts = |examples: &[Example]| examples.iter().filter(|it| it.is_written()).count();
    let examples = &workspace.lesson.examples;
    (workspace.occasion.is_lesson() && example.is_written()).then(|| Whereabouts {
        example: parts(&examples[..=workspace.current]),
        examples: parts(examples),
        title: example.heading(workspace.voice),
        cue: workspace.thread.cue + 1,
        cues: example.cues.len(),
    })
}

pub fn hidden(workspace: &Workspace, cue: &Cue) -> Hidden {
    if workspace.nearness() == Nearness::Beside {
        // The cue is silent there, and something must say what happens.
        cue.hidden.without(Panel::Sentence)
    } else if cue.is_page() || matches!(cue.shows, Shows::Question(_)) {
        cue.hidden.with(Panel::Counters)
    } else {
        cue.concealed()
    }
}

/// Draws the header and the body of a screen that is at `cue`, or beside it.
pub fn draw(screen: &mut Screen, chrome: &Chrome, workspace: &Workspace, cue: &Cue) {
    let look = screen.look;
    if let Some(whereabouts) = whereabouts(workspace).filter(|_| !chrome.header.is_empty()) {
        whereabouts.draw(screen, chrome.header);
    }
    let spoken = Spoken { cue, thread: workspace.thread };
    if workspace.shows_page() {
        let input = &workspace.example().input;
        let illustration = |room| cue.illustration(look.voice, input, room);
        return spoken.draw_as_page(screen, chrome, illustration);
    }
    let chrome = &chrome.narrowed(stage_width(workspace, cue));
    if let Shows::Question(_) = cue.shows {
        let chrome = chrome.drawn_up(QUESTION_HEIGHT);
        if workspace.practice.is_answering() {
            screen.say(cue.say.line(look.voice));
        }
        let lead = spoken.lead(look, chrome.body.width - 1);
        return practice::draw::body(screen, &chrome, &workspace.practice, lead);
    }
    let speaks = workspace.nearness() == Nearness::At;
    let lines = if speaks { spoken.height(look, chrome.body.width) } else { 0 };
    let mut chrome = chrome.with_aside(lines);
    match workspace.view {
        View::Search | View::Table => chrome = chrome.drawn_up(Plan::wanted_height(&chrome)),
        View::Compare | View::Practice => {}
    }
    super::draw::body(screen, &chrome, workspace);
    if speaks {
        spoken.draw_under_view(screen, chrome.aside);
    }
}

/// A cue that shows little would be lost on a wide screen.
fn stage_width(workspace: &Workspace, cue: &Cue) -> u16 {
    let input = &workspace.example().input;
    let has_one_column = matches!(cue.shows, Shows::Question(_))
        || cue.hidden.has(Panel::Code) && workspace.view != View::Compare;
    let needed = cells(STAGE_MARGINS + WIDEST_COLUMN * input.n().max(2 * input.m()));
    if has_one_column { needed.max(LEAST_STAGE) } else { u16::MAX }
}

/// The key that leads back to a cue that the screen has left.
pub fn way_back(workspace: &Workspace) -> Option<Hint> {
    let is_practice = workspace.view == View::Practice;
    let action = if is_practice { Action::Page(Direction::Forward) } else { Action::Proceed };
    let has_left = workspace.cue().is_some() && workspace.nearness() != Nearness::At;
    has_left.then(|| Hint::new(action, hint::TO_LESSON))
}

/// The most useful keys first.
pub fn hints(workspace: &Workspace, cue: &Cue, targets: &Targets) -> Vec<Hint> {
    let scrolls = targets.scroll_limit > 0;
    let next = match workspace.is_at_last_cue() {
        true if workspace.leads_beyond() => Hint::new(Action::Proceed, hint::BEYOND),
        true => Hint::new(Action::Open(PopupKind::Editor), hint::EDIT),
        false => Hint::new(Action::Proceed, hint::NEXT),
    };
    let back = Hint::new(Action::Page(Direction::Back), hint::BACK);
    let step = Hint::several([STEP_BACK, STEP_ON], hint::STEP);
    let mut hints = if let Some(way_back) = way_back(workspace) {
        vec![way_back, step]
    } else if targets.cue_rest.is_some() {
        vec![Hint::new(Action::Page(Direction::Forward), hint::MORE), back]
    } else if workspace.thread.is_asking(cue) {
        let reveal = Hint::new(Action::Page(Direction::Forward), hint::REVEAL);
        vec![Hint::choices(cue.choices.len(), hint::ANSWER), reveal, back]
    } else if workspace.shows_page() {
        vec![next, back]
    } else if workspace.view == View::Practice {
        let mut hints = practice::draw::hints(&workspace.practice, scrolls);
        if workspace.practice.is_answering() {
            hints.push(back);
        } else {
            let after_scrolling = 1 + usize::from(scrolls);
            hints
                .insert(after_scrolling, Hint::new(Action::Page(Direction::Back), hint::TRY_AGAIN));
        }
        hints
    } else {
        vec![next, back, step]
    };
    hints.extend([
        Hint::new(Action::Open(PopupKind::Examples), hint::CONTENTS),
        Hint::new(Action::Language, hint::OTHER_LANGUAGE),
        Hint::new(Action::Quit, hint::QUIT),
    ]);
    hints
}
