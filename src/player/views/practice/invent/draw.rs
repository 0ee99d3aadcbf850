//! Draws a challenge: its picture, its words, and the round that it belongs to.

use ratatui::layout::{Rect, Size};

use super::Inventing;
use crate::explain::{Sentence, Voice};
use crate::figure::{Content, Element, Grid, Page, Role, Room, Span};
use crate::player::action::{Action, Direction, PopupKind, Task};
use crate::player::panels::layout::{Chrome, FRAME, room};
use crate::player::views::practice::draw::{TASK_HINTS, result_mark};
use crate::player::views::practice::words;
use crate::player::widgets::{Hint, Screen, cells, centred, split_bottom, split_top};
use crate::player::words::keys::hint;
use crate::practice::{Challenge, Outcome};

/// A challenge has no use for more room, and stands in the middle of it.
const CARD: Size = Size::new(100, 26);

/// The keys of this exercise alone that have something to do.
pub fn hints(invent: &Inventing) -> Vec<Hint> {
    let accept = if invent.is_open() { hint::ANSWER } else { hint::NEXT };
    let mut hints = vec![Hint::new(Action::Practice(Task::Accept), accept)];
    if invent.outcome == Some(Outcome::Wrong) {
        hints.push(Hint::new(Action::Open(PopupKind::Editor), hint::TRY_AGAIN));
    }
    let offered = TASK_HINTS.into_iter().filter(|&(task, _)| invent.offers(task));
    hints.extend(offered.map(|(task, words)| Hint::new(Action::Practice(task), words)));
    if invent.is_open() {
        hints.push(Hint::new(Action::Page(Direction::Forward), hint::REVEAL));
    }
    hints
}

pub fn body(screen: &mut Screen, chrome: &Chrome, invent: &Inventing) {
    let look = screen.look;
    let body = centred(chrome.body, CARD.width, CARD.height);
    let Some(challenge) = invent.challenge() else {
        let end = words::round_end(look.lang(), &invent.results, invent.missed.len());
        let elements = vec![Element::Sentence(end), Element::Grid(round(screen, invent))];
        let canvas = look.renderer().page(&Page::new("", elements), body.width.into());
        screen.place(centred(body, body.width, cells(canvas.height())), &canvas);
        return;
    };
    let frame = if chrome.has_frames() { FRAME } else { 0 };
    let inside = Rect { width: body.width - frame, ..body };
    let figure = challenge.figure(look.voice, &invent.typed, room(inside, chrome.size.cells()));
    let [picture, mut rest] = split_top(body, cells(figure.height()) + frame);
    let title = words::task_title(look.lang(), invent.index + 1, invent.round.len());
    let picture = chrome.open(screen, picture, &title);
    screen.figure(picture, &figure);

    let sentences = sentences(look.voice, invent, challenge);
    screen.say(sentences.iter().map(Sentence::text).collect::<Vec<_>>().join(" "));
    let list = cells(invent.round.len()) + FRAME;
    for sentence in &sentences {
        let [_, under] = split_top(rest, chrome.size.gap());
        rest = screen.place(under, &look.renderer().sentence(sentence, body.width.into()));
    }
    if chrome.has_frames() && rest.height >= list {
        let [_, area] = split_bottom(rest, list);
        let inside = screen.frame(area, look.say(words::THIS_ROUND), Role::Faint);
        screen.place(inside, &look.renderer().grid(&round(screen, invent), inside.width.into()));
    }
}

fn sentences(voice: Voice, invent: &Inventing, challenge: &Challenge) -> Vec<Sentence> {
    let task = challenge.task(voice);
    let nearness = challenge.nearness(voice, &invent.typed);
    match invent.outcome {
        None if invent.wants_hint => vec![task, challenge.hint(voice)],
        None => vec![task, words::invitation(voice.lang)],
        Some(Outcome::Right) if invent.results[invent.index] != Outcome::Right => {
            vec![task, nearness.and(voice.lang, words::FIRST_COUNTS.of(voice.lang))]
        }
        Some(Outcome::Right) => vec![task, nearness],
        Some(Outcome::Wrong) => vec![task, nearness, challenge.hint(voice)],
        Some(Outcome::Revealed) => vec![task, challenge.one_solution(voice.lang)],
    }
}

/// Each challenge, with what has come of it.
fn round(screen: &Screen, invent: &Inventing) -> Grid {
    let look = screen.look;
    let mut grid = Grid::new([("", Content::Code), ("", Content::Code)]);
    for (index, challenge) in invent.round.iter().enumerate() {
        let (mark, role) =
            result_mark(look.glyphs(), invent.results.get(index).copied(), index == invent.index);
        let look_of_name = if index == invent.index { Role::Strong } else { Role::Plain };
        grid.rows.push(vec![
            Span::new(mark, role),
            Span::new(challenge.subject(look.lang()), look_of_name),
        ]);
    }
    grid
}

/// The open challenge, or else the last, to export.
pub fn elements(voice: Voice, invent: &Inventing, width: usize) -> Vec<Element> {
    let Some(challenge) = invent.challenge().or(invent.round.last()) else { return Vec::new() };
    let figure = challenge.figure(voice, &invent.typed, Room::new(width, usize::MAX));
    let mut elements = vec![Element::Figure(figure), Element::Sentence(challenge.task(voice))];
    elements.extend(
        invent.outcome.map(|_| Element::Sentence(challenge.nearness(voice, &invent.typed))),
    );
    elements
}
