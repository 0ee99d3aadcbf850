//! Draws the Practice view.

use ratatui::layout::{Margin, Position, Rect};
use ratatui::text::Line;
use ratatui::widgets::List;

use super::{PracticeView, words};
use crate::explain::{Glyphs, Sentence, visible};
use crate::figure::{Element, Page, Role, Room, Span};
use crate::player::action::{Action, Task};
use crate::player::panels::footer::{self, Footer};
use crate::player::panels::header::{self, Header, Setting};
use crate::player::panels::layout::{Chrome, FRAME, STANDARD_WIDTH, ScreenSize, room};
use crate::player::panels::{self, legend};
use crate::player::widgets::{
    Chip, Hint, Look, Screen, cells, centred, split_bottom, split_right, split_top,
};
use crate::player::words::keys::hint;
use crate::practice::{Ask, Exercise, Question};
use crate::render::Canvas;

const SIDE_WIDTH: u16 = 56;
const ROUND_END_LINES: u16 = 5;
/// A question's figure has its indices, three rows of cells, and the right answer.
const FIGURE_ROWS: usize = 3;
const FIGURE_MARGINS: usize = 2;
const FIELD_WIDTH: usize = 5;
const FIELD_GAP: u16 = 3;
/// The columns of a listed answer's number and mark.
const ANSWER_INDENT: usize = 6;

pub fn header(look: Look, view: &PracticeView) -> Header {
    let lang = look.lang();
    let next = Action::Practice(Task::NextExercise);
    let describe =
        |exercise: Exercise| (exercise.title(lang), Action::Practice(Task::Exercise(exercise)));
    Header {
        choices: header::cycling_tabs(look, view.exercise, next, describe),
        chosen: header::keyed_tab(look, next, view.exercise.title(lang), true),
        settings: vec![Setting::Fixed(Chip::counter(&words::score(lang, view.score)))],
        more: Some(Setting::notation(look)),
    }
}

/// The keys of this view alone that have something to do.
pub fn hints(view: &PracticeView, scrolls: bool) -> Vec<Hint> {
    let accept = if view.is_answering() { hint::CHECK } else { hint::NEXT };
    let mut hints = vec![Hint::new(Action::Practice(Task::Accept), accept)];
    if scrolls {
        hints.push(Hint::several([-1, 1].map(Task::Scroll).map(Action::Practice), hint::MORE));
    }
    let tasks = [
        (Task::Hint, hint::HINT),
        (Task::Show, hint::SEE_IT),
        (Task::Fresh, hint::NEW_INPUT),
        (Task::Retry, hint::RETRY),
    ];
    for (task, words) in tasks {
        if view.offers(task) {
            hints.push(Hint::new(Action::Practice(task), words));
        }
    }
    hints
}

pub fn body(screen: &mut Screen, chrome: &Chrome, view: &PracticeView) {
    if let Some(question) = view.question() {
        return card(screen, chrome, view, question);
    }
    let area = centred(chrome.body, STANDARD_WIDTH, ROUND_END_LINES);
    let sentence = words::round_end(screen.look.lang(), &view.results, view.missed.len());
    screen.place(area, &screen.look.renderer().sentence(&sentence, area.width.into()));
}

/// The keys matter more here than anywhere, so where there is one line, they take it.
pub fn bottom(screen: &mut Screen, chrome: &Chrome, view: &PracticeView, footer: &Footer) {
    if chrome.footer.is_empty() {
        footer::draw(screen, chrome.timeline, footer);
    } else {
        progress(screen, chrome.timeline, view);
        footer::draw(screen, chrome.footer, footer);
    }
}

fn card(screen: &mut Screen, chrome: &Chrome, view: &PracticeView, question: &Question) {
    let look = screen.look;
    let cell_size = chrome.size.cells();
    let side_width = if chrome.size == ScreenSize::Large { SIDE_WIDTH } else { 0 };
    let width = usize::from(chrome.inside(chrome.body).width);
    let room = Room { width, ..room(chrome.body, cell_size) };
    let card = question.card(look.voice, &view.attempt, room, width - usize::from(side_width));

    let (area, beside_scrollbar) = if chrome.has_frames() {
        let lines = cells(FIGURE_MARGINS + FIGURE_ROWS * cell_size.height()) + FRAME;
        let [picture, rest] = split_top(chrome.body, lines);
        let title = words::title(look.lang(), view.source, view.index + 1, view.round.len());
        let inside = screen.frame(picture, &title, Role::Faint);
        screen.figure(inside, &card.figure);
        let [main, side] = split_right(rest, side_width);
        if !side.is_empty() {
            side_panels(screen, side, view);
        }
        let inside = screen.frame(main, "", Role::Faint);
        (inside, inside)
    } else {
        let rest = screen.figure(chrome.body, &card.figure);
        (rest, split_right(rest, 1)[0])
    };

    let text = CardText { view, question, sentence: card.sentence, details: card.details };
    let (canvas, fields_line) = text.set(look, area.width.into(), chrome.size.gap().into());
    let first_line = screen.scrolled(area, &canvas, view.scroll);
    screen.scrollbar(beside_scrollbar, first_line, screen.targets.scroll_limit);
    let shown = fields_line.and_then(|line| area.rows().nth(line.checked_sub(first_line)?));
    if let Some(row) = shown {
        fields(screen, Position::new(row.x + 1, row.y), view, question);
    }
}

/// All of a card but its figure.
struct CardText<'a> {
    view: &'a PracticeView,
    question: &'a Question,
    sentence: Sentence,
    details: Vec<Element>,
}

impl CardText<'_> {
    /// Also gives the line that is left free for the fields, if there are any.
    fn set(self, look: Look, width: usize, gap: usize) -> (Canvas, Option<usize>) {
        let renderer = look.renderer();
        let sentence = renderer.sentence(&self.sentence, width);
        let has_fields = self.view.is_answering() && self.question.ask != Ask::Table;
        let fields_line = has_fields.then_some(sentence.height() + gap);
        let space = Canvas::new(width, if has_fields { gap + 1 + gap } else { gap });
        let rest = if self.view.is_answering() && self.details.is_empty() {
            renderer.prose(look.say(words::instructions(self.question.ask)), Role::Faint, width)
        } else {
            renderer.page(&Page::new("", self.details), width)
        };
        (Canvas::stacked(width, &[sentence, space, rest]), fields_line)
    }
}

fn fields(screen: &mut Screen, mut at: Position, view: &PracticeView, question: &Question) {
    let labels: &[&str] = match question.ask {
        Ask::Predict(..) => &["j = "],
        Ask::Pointers(..) => &["i = ", "j = "],
        _ => &[screen.look.say(words::ANSWER)],
    };
    for (index, (label, typed)) in labels.iter().zip(&view.attempt.fields).enumerate() {
        at = screen.text(at, label, Role::Strong);
        let mut role = Role::Pattern;
        if index == view.attempt.cursor {
            role = Role::Upcoming;
            screen.cursor = Some(Position { x: at.x + 1 + cells(typed.len()), ..at });
        }
        at = screen.text(at, &format!(" {typed:FIELD_WIDTH$}"), role);
        at.x += FIELD_GAP;
    }
}

fn side_panels(screen: &mut Screen, area: Rect, view: &PracticeView) {
    let look = screen.look;
    let legend = legend::canvas(look, (area.width - FRAME).into());
    let [upper, lower] = split_bottom(area, cells(legend.height()) + FRAME);
    let inside = screen.frame(lower, look.say(panels::words::LEGEND), Role::Faint);
    screen.place(inside, &legend);
    let inside = screen.frame(upper, look.say(words::ANSWERS), Role::Faint);
    answers(screen, inside, view);
}

/// The questions of the round that lie behind. Those ahead could give answers away.
fn answers(screen: &mut Screen, area: Rect, view: &PracticeView) {
    let look = screen.look;
    let behind = view.index + usize::from(!view.is_answering());
    let count = behind.min(view.results.len());
    if count == 0 {
        screen.prose(area, look.say(words::ANSWERS_PROMISE), Role::Faint);
        return;
    }
    let area = area.inner(Margin::new(1, 0));
    let line = |index: usize| {
        let (mark, role) = result_mark(look.glyphs(), view.results[index]);
        let answer = view.round[index].written_answer(look.voice);
        let room = usize::from(area.width) - ANSWER_INDENT;
        Line::from(vec![
            screen.span(format!("{:2} {mark}  ", index + 1), role),
            screen.span(visible::truncated(&answer, room, look.glyphs()), Role::Plain),
        ])
    };
    let latest = count.saturating_sub(area.height.into())..count;
    screen.render(List::new(latest.map(line)), area);
}

fn result_mark(glyphs: &Glyphs, is_right: bool) -> (&'static str, Role) {
    if is_right {
        (glyphs.matched, Role::MatchedInk)
    } else {
        (glyphs.mismatched, Role::MismatchedInk)
    }
}

/// A mark for each question of the round.
fn progress(screen: &mut Screen, area: Rect, view: &PracticeView) {
    let glyphs = screen.look.glyphs();
    let mark = |index: usize| {
        let (mark, role) = match view.results.get(index) {
            Some(&is_right) => result_mark(glyphs, is_right),
            None if index == view.index => (glyphs.bar_tip, Role::Accent),
            None => (glyphs.dot, Role::Faint),
        };
        Span::new(format!("{mark} "), role)
    };
    let label = Chip::new(screen.look.say(words::THIS_ROUND), Role::Faint);
    let marks = Chip::of((0..view.round.len()).map(mark).collect());
    screen.chips(Position::new(area.x + 1, area.y), &[label, marks], 2);
}
