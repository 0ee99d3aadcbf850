//! Draws the Practice view.

use ratatui::layout::{Position, Rect};

use super::{PracticeView, card, invent, words};
use crate::engine::Named;
use crate::explain::{Glyphs, Voice};
use crate::figure::{Content, Element, Grid, Page, Role, Span};
use crate::player::action::{Action, Direction, Task};
use crate::player::panels::footer::{self, Footer};
use crate::player::panels::header::{self, Header, Setting};
use crate::player::panels::layout::{Chrome, STANDARD_WIDTH};
use crate::player::widgets::{Chip, Hint, Look, Screen, cells, centred};
use crate::player::words::Phrase;
use crate::player::words::keys::hint;
use crate::practice::{Exercise, Outcome};
use crate::render::Canvas;

/// The tasks that the footer names while they are offered.
pub(super) const TASK_HINTS: [(Task, Phrase); 4] = [
    (Task::Hint, hint::HINT),
    (Task::Show, hint::SEE_IT),
    (Task::Fresh, hint::NEW_INPUT),
    (Task::Retry, hint::RETRY),
];

pub fn header(look: Look, view: &PracticeView) -> Header {
    let lang = look.lang();
    let next = Action::Practice(Task::NextExercise);
    let describe =
        |exercise: Exercise| (exercise.title(lang), Action::Practice(Task::Exercise(exercise)));
    Header {
        choices: header::cycling_tabs(look, Exercise::ALL, view.exercise, next, describe),
        chosen: header::keyed_tab(look, next, view.exercise.title(lang), true),
        settings: vec![Setting::Fixed(Chip::counter(&words::score(lang, view.score)))],
        more: Some(Setting::notation(look)),
    }
}

/// The keys of this view alone that have something to do.
pub fn hints(view: &PracticeView, scrolls: bool) -> Vec<Hint> {
    if let Some(invent) = view.inventing() {
        return invent::draw::hints(invent);
    }
    let accept = if view.is_answering() { hint::CHECK } else { hint::NEXT };
    let mut hints = vec![Hint::new(Action::Practice(Task::Accept), accept)];
    if scrolls {
        hints.push(Hint::several([-1, 1].map(Task::Scroll).map(Action::Practice), hint::MORE));
    }
    for (task, words) in TASK_HINTS {
        let leaves_lesson = view.is_cued() && matches!(task, Task::Fresh | Task::Retry);
        if view.offers(task) && !leaves_lesson {
            hints.push(Hint::new(Action::Practice(task), words));
        }
    }
    if view.is_answering() {
        hints.push(Hint::new(Action::Page(Direction::Forward), hint::REVEAL));
    }
    hints
}

/// `lead` is what a cue says before its question.
pub fn body(screen: &mut Screen, chrome: &Chrome, view: &PracticeView, lead: Option<Canvas>) {
    if let Some(invent) = view.inventing() {
        return invent::draw::body(screen, chrome, invent);
    }
    if let Some(question) = view.question() {
        return card::draw(screen, chrome, view, question, lead);
    }
    round_end(screen, chrome.body, view);
}

/// The keys matter more here than anywhere, so where there is one line, they take it.
pub fn bottom(screen: &mut Screen, chrome: &Chrome, view: &PracticeView, footer: &Footer) {
    if chrome.footer.is_empty() {
        footer::draw(screen, chrome.timeline, footer);
        return;
    }
    if !view.is_cued() && view.inventing().is_none() && !chrome.timeline.is_empty() {
        progress(screen, chrome.timeline, view);
    }
    footer::draw(screen, chrome.footer, footer);
}

/// The score of the round, and each answer beside the right one.
fn round_end(screen: &mut Screen, body: Rect, view: &PracticeView) {
    let look = screen.look;
    let outcomes: Vec<_> = view.results.iter().map(|reply| reply.outcome).collect();
    let sentence = words::round_end(look.lang(), &outcomes, view.missed.len());
    let mut elements = vec![Element::Sentence(sentence)];
    if !view.results.is_empty() {
        elements.push(Element::Grid(answers(look, view)));
    }
    let width = STANDARD_WIDTH.min(body.width - 1);
    let canvas = look.renderer().page(&Page::new("", elements), width.into());
    let area = centred(body, width, cells(canvas.height()));
    let first_line = screen.scrolled(area, &canvas, view.scroll);
    screen.scrollbar(area, first_line, screen.targets.scroll_limit);
}

fn answers(look: Look, view: &PracticeView) -> Grid {
    let mut grid = Grid::new([
        ("", Content::Numbers),
        (look.say(words::QUESTION), Content::Words),
        (look.say(words::YOUR_ANSWER), Content::Words),
        (look.say(words::RIGHT_ANSWER), Content::Words),
    ]);
    for (number, (question, reply)) in (1..).zip(view.round.iter().zip(&view.results)) {
        let voice = Voice { notation: reply.notation, ..look.voice };
        let (mark, role) = result_mark(look.glyphs(), Some(reply.outcome), false);
        grid.rows.push(vec![
            Span::new(format!("{number}"), Role::Faint),
            Span::new(question.subject(voice), Role::Plain),
            Span::new(format!("{mark} {}", reply.written), role),
            Span::new(question.written_answer(voice), Role::Plain),
        ]);
    }
    grid
}

pub(super) fn result_mark(
    glyphs: &Glyphs,
    outcome: Option<Outcome>,
    is_current: bool,
) -> (&'static str, Role) {
    match outcome {
        Some(Outcome::Right) => (glyphs.matched, Role::MatchedInk),
        Some(Outcome::Wrong) => (glyphs.mismatched, Role::MismatchedInk),
        Some(Outcome::Revealed) => (glyphs.line, Role::Faint),
        None if is_current => (glyphs.bar_tip, Role::Accent),
        None => (glyphs.dot, Role::Faint),
    }
}

/// A mark for each question of the round.
fn progress(screen: &mut Screen, area: Rect, view: &PracticeView) {
    let glyphs = screen.look.glyphs();
    let mark = |index: usize| {
        let outcome = view.results.get(index).map(|reply| reply.outcome);
        let (mark, role) = result_mark(glyphs, outcome, index == view.index);
        Span::new(format!("{mark} "), role)
    };
    let label = Chip::new(screen.look.say(words::THIS_ROUND), Role::Faint);
    let marks = Chip::of((0..view.round.len()).map(mark).collect());
    screen.chips(Position::new(area.x + 1, area.y), &[label, marks], 2);
}
