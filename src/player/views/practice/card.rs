//! Lays out a question: its picture, its words and fields, and its companion.

use ratatui::layout::{Position, Rect};

use super::companion::Panel;
use super::{PracticeView, words};
use crate::explain::{Sentence, visible};
use crate::figure::{CellSize, Element, Figure, Page, Role, Room};
use crate::lesson;
use crate::player::panels::layout::{Chrome, FRAME, room};
use crate::player::widgets::{Look, Screen, cells, split_bottom, split_top};
use crate::practice::{Ask, Companion, Outcome, Question, WindowAsk};
use crate::render::Canvas;

/// The picture leaves this many lines to the words, unless that would cost it a row of cells.
const WORDS_LINES: u16 = 7;
/// The indices, the text, the pattern and the student's slide.
const LEAST_PICTURE: u16 = 4;
/// Whatever becomes of the picture, a line of the question and the fields stay.
const LEAST_WORDS: u16 = 2;
/// From this height of the body on, cells are tall.
const TALL_FROM: u16 = 22;
/// From this many lines under the picture on, an empty one parts the words from it.
const AIRY_FROM: u16 = 16;
const FIELD_WIDTH: usize = 5;
const FIELD_GAP: u16 = 3;

pub fn draw(
    screen: &mut Screen,
    chrome: &Chrome,
    view: &PracticeView,
    question: &Question,
    lead: Option<Canvas>,
) {
    let look = screen.look;
    let body = chrome.body;
    let has_frames = chrome.has_frames() && body.height >= LEAST_PICTURE + FRAME + WORDS_LINES;
    let frame = if has_frames { FRAME } else { 0 };
    // A lesson has its own worked examples, but the slides of an answer are worth seeing.
    let is_alone = view.is_cued() && (view.is_answering() || question.ask.jump().is_none());
    let shows_passes = is_alone && !view.is_answering() && !question.ask.is_table();
    let cell_size = match body.height {
        // Without a companion, a picture that has no slide in it can be large sooner.
        _ if is_alone && !shows_passes && has_frames && question.ask.jump().is_none() => {
            chrome.page_cells()
        }
        TALL_FROM.. => chrome.size.cells(),
        _ => CellSize::Small,
    };
    let picture_room = Rect {
        width: body.width - frame,
        height: body.height.saturating_sub(frame + WORDS_LINES).max(LEAST_PICTURE),
        ..body
    };
    // The last column is the scroll bar's.
    let width = usize::from(body.width - 1);
    let mut card = question.card(look.voice, &view.attempt, room(picture_room, cell_size), width);

    if shows_passes {
        card.details.extend(question.counted_passes(look.voice, width));
    }

    // A table keeps a line free for the right entries.
    let is_wrong =
        view.attempt.marking.as_ref().is_some_and(|marked| marked.outcome == Outcome::Wrong);
    let reserved = u16::from(has_frames && question.ask.is_table() && !is_wrong);
    let lines = cells(card.figure.height()) + reserved + frame;
    let [mut picture, rest] = split_top(body, lines.min(body.height.saturating_sub(LEAST_WORDS)));
    if has_frames {
        let title = words::title(look.lang(), view.source, view.index + 1, view.round.len());
        picture = screen.frame(picture, &title, Role::Faint);
    }
    let is_slide =
        question.ask.jump().is_some() || matches!(question.ask, Ask::Window(WindowAsk::Slide(..)));
    if cell_size.is_tall() && !is_slide && !view.is_cued() {
        centre(&mut card.figure, picture.width.into());
    }
    screen.figure(picture, &card.figure);

    // A cue may put the question in its own words.
    let lead = lead.filter(|_| view.is_answering());
    let is_replaced = lead.is_some() && chrome.hidden.has(lesson::Panel::Sentence);
    let sentence = (!is_replaced).then_some(card.sentence);
    screen.say(sentence.as_ref().map(Sentence::text).unwrap_or_default());
    let text = CardText { view, question, lead, sentence, details: card.details };
    let needed = text.set(look, width, chrome.size.gap().into()).canvas.height();
    let make = |room: Room| question.companion(look.voice, &view.attempt, room);
    let has_companion = has_frames && !is_alone;
    let panel = has_companion.then(|| fit_companion(look, rest, cells(needed), cell_size, make));
    let mut area = Rect { width: body.width - 1, ..rest };
    if let Some(panel) = panel.flatten() {
        panel.draw(screen);
        area.height -= panel.area.height;
    }
    if rest.height >= AIRY_FROM && area.height > cells(needed) + 1 {
        [_, area] = split_top(area, 1);
    }
    text.draw(screen, area, chrome.size.gap().into());
}

fn centre(figure: &mut Figure, width: usize) {
    let used = figure.gutter + figure.columns.len() * figure.slot + 1;
    figure.gutter += width.saturating_sub(used) / 2;
}

/// The companion, in what `area` has left under words of `needed` lines. If it can, it leaves them
/// as many as the feedback will need, and so keeps its place.
fn fit_companion(
    look: Look,
    area: Rect,
    needed: u16,
    cell_size: CellSize,
    make: impl Fn(Room) -> Option<Companion> + Copy,
) -> Option<Panel> {
    let under = |lines| split_top(area, lines)[1];
    let roomy = under(needed.max(WORDS_LINES));
    [(roomy, cell_size), (roomy, CellSize::Small), (under(needed), CellSize::Small)]
        .into_iter()
        .find_map(|(area, cell_size)| Panel::fit(look, area, cell_size, make))
}

/// All of a card but its figure.
struct CardText<'a> {
    view: &'a PracticeView,
    question: &'a Question,
    lead: Option<Canvas>,
    sentence: Option<Sentence>,
    details: Vec<Element>,
}

struct SetText {
    canvas: Canvas,
    /// The line that is left free for the fields, if there are any.
    fields_line: Option<usize>,
}

impl CardText<'_> {
    fn set(&self, look: Look, width: usize, gap: usize) -> SetText {
        let renderer = look.renderer();
        let aid = self.question.aid(look.voice, width).filter(|_| self.view.is_answering());
        let mut parts = Vec::new();
        if let Some(aid) = aid {
            parts.extend([renderer.draw(&aid, width), Canvas::new(width, gap)]);
        }
        parts.extend(self.lead.clone());
        parts.extend(self.sentence.iter().map(|sentence| renderer.sentence(sentence, width)));
        let mut fields_line = None;
        if self.view.is_answering() {
            parts.push(Canvas::new(width, gap));
            if self.question.ask.is_table() {
                let instructions = look.say(words::instructions(self.question.ask));
                parts.push(renderer.prose(instructions, Role::Faint, width));
            } else {
                fields_line = Some(parts.iter().map(Canvas::height).sum());
                parts.push(Canvas::new(width, 1));
            }
        }
        if !self.details.is_empty() {
            parts.push(Canvas::new(width, gap));
            parts.push(renderer.page(&Page::new("", self.details.clone()), width));
        }
        SetText { canvas: Canvas::stacked(width, &parts), fields_line }
    }

    fn draw(&self, screen: &mut Screen, area: Rect, gap: usize) {
        let SetText { canvas, fields_line } = self.set(screen.look, area.width.into(), gap);
        // Fields that would be out of sight take the last line, and the question scrolls above it.
        let are_pinned = fields_line.is_some_and(|line| line >= area.height.into());
        let [area, last_line] = split_bottom(area, are_pinned.into());
        let first_line = screen.scrolled(area, &canvas, self.view.scroll);
        screen.scrollbar(area, first_line, screen.targets.scroll_limit);
        let in_place = || area.rows().nth(fields_line?.checked_sub(first_line)?);
        if let Some(row) = if are_pinned { Some(last_line) } else { in_place() } {
            self.draw_fields(screen, row);
        }
    }

    /// The fields, and how to fill them if there is room to say that.
    fn draw_fields(&self, screen: &mut Screen, row: Rect) {
        let attempt = &self.view.attempt;
        let labels: &[&str] = match self.question.ask {
            Ask::Predict(..) => &["j = "],
            Ask::Pointers(..) => &["i = ", "j = "],
            _ => &[screen.look.say(words::ANSWER)],
        };
        let mut at = Position::new(row.x + 1, row.y);
        for (index, (label, typed)) in labels.iter().zip(&attempt.fields).enumerate() {
            at = screen.text(at, label, Role::Strong);
            let mut role = Role::Pattern;
            if index == attempt.cursor {
                role = Role::Upcoming;
                screen.cursor = Some(Position { x: at.x + 1 + cells(typed.len()), ..at });
            }
            at = screen.text(at, &format!(" {typed:FIELD_WIDTH$}"), role);
            at.x += FIELD_GAP;
        }
        let instructions = screen.look.say(words::instructions(self.question.ask));
        if at.x + cells(visible::width(instructions)) <= row.right() {
            screen.text(at, instructions, Role::Faint);
        }
    }
}
