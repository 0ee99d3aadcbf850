//! Draws a cue: where in the lesson it is, what it says, and a page of its own if it has one.

use ratatui::layout::{Position, Rect};

use super::Thread;
use super::speech::{SetSpeech, Speaker};
use crate::explain::visible;
use crate::figure::{CellSize, Element, Page, Role, Room, Span};
use crate::lesson::Cue;
use crate::player::action::{Action, PopupKind};
use crate::player::panels::layout::{Chrome, FRAME, STANDARD_WIDTH};
use crate::player::widgets::{Chip, Look, Screen, cells, centred, split_right};
use crate::render::Canvas;

/// An example with more cues than this counts them, in place of a dot for each.
const MOST_DOTS: usize = 12;
/// The empty lines that a framed page has above and below its content.
const PAGE_PADDING: u16 = 1;

/// Where in the lesson the screen is.
pub struct Whereabouts {
    /// Both from 1.
    pub example: usize,
    pub examples: usize,
    pub title: String,
    pub cue: usize,
    pub cues: usize,
}

impl Whereabouts {
    pub fn number(&self) -> String {
        format!("{}/{}", self.example, self.examples)
    }

    /// It takes the place of the header.
    pub fn draw(&self, screen: &mut Screen, area: Rect) {
        let glyphs = screen.look.glyphs();
        let dot = |number: usize| {
            if number <= self.cue {
                Span::new(glyphs.bar_tip, Role::Accent)
            } else {
                Span::new(glyphs.dot, Role::Faint)
            }
        };
        let progress = if self.cues <= MOST_DOTS {
            Chip::of((1..=self.cues).map(dot).collect())
        } else {
            Chip::counter(&format!("{}/{}", self.cue, self.cues))
        };
        let number = Chip::new(format!(" {} ", self.number()), Role::Selected);
        let [left, right] = split_right(area, progress.width() + 1);
        let room = left.width.saturating_sub(number.width() + 3);
        let title = Chip::new(visible::truncated(&self.title, room.into(), glyphs), Role::Strong);
        let chips = [number, title].map(|chip| chip.clicking(Action::Open(PopupKind::Examples)));
        screen.chips(Position::new(area.x + 1, area.y), &chips, 1);
        screen.chips(right.as_position(), &[progress], 0);
    }
}

/// A cue, as far as it has been answered.
pub struct Spoken<'a> {
    pub cue: &'a Cue,
    pub thread: Thread,
}

impl Spoken<'_> {
    fn speaker(&self, look: Look, width: u16) -> Speaker<'_> {
        Speaker { look, cue: self.cue, width: width.into() }
    }

    /// The lines that its words need.
    pub fn height(&self, look: Look, width: u16) -> u16 {
        cells(self.speaker(look, width).least_height())
    }

    /// Its words alone, to stand before one of Practice's questions.
    pub fn lead(&self, look: Look, width: u16) -> Option<Canvas> {
        let speaker = self.speaker(look, width);
        let height = speaker.least_height();
        (height > 0).then(|| speaker.set(None, height).canvas)
    }

    /// Draws its words under a view, with an empty line between if there is room.
    pub fn draw_under_view(&self, screen: &mut Screen, mut area: Rect) {
        let speaker = self.speaker(screen.look, area.width);
        if cells(speaker.airy_height()) < area.height {
            area.y += 1;
            area.height -= 1;
        }
        self.show(screen, area, None, speaker.set(self.thread.chosen, area.height.into()));
    }

    /// Draws `page` with its words under it, in place of a view.
    pub fn draw_as_page(
        &self,
        screen: &mut Screen,
        chrome: &Chrome,
        page: impl Fn(Room) -> Vec<Element>,
    ) {
        let look = screen.look;
        let frame = if chrome.has_frames() { FRAME } else { 0 };
        let width = chrome.body.width.min(STANDARD_WIDTH + frame) - frame;
        let room = usize::from(chrome.body.height - frame);
        let speaker = self.speaker(look, width);
        let set = |cells| {
            let elements = page(Room { width: width.into(), height: usize::MAX, cells });
            look.renderer().page(&Page::new("", elements), width.into())
        };
        let fits = |canvas: &Canvas| canvas.height() + speaker.least_height() < room;
        let mut above =
            Some(set(chrome.page_cells())).filter(fits).unwrap_or_else(|| set(CellSize::Small));
        if above.height() > 0 && above.height() + speaker.least_height() < room {
            above = Canvas::stacked(width.into(), &[above, Canvas::new(width.into(), 1)]);
        }
        let left = room.saturating_sub(above.height());
        let wanted = if speaker.airy_height() <= left {
            speaker.airy_height()
        } else {
            speaker.least_height()
        };
        let height = cells((above.height() + wanted).min(room));
        if chrome.has_frames() {
            let outside = centred(chrome.body, width + FRAME, height + FRAME + 2 * PAGE_PADDING);
            screen.frame(outside, "", Role::Faint);
        }
        let set = speaker.set(self.thread.chosen, left);
        self.show(screen, centred(chrome.body, width, height), Some(above), set);
    }

    /// What does not fit is scrolled, but a reply is always in view.
    fn show(&self, screen: &mut Screen, area: Rect, above: Option<Canvas>, set: SetSpeech) {
        screen.say(self.speaker(screen.look, area.width).aloud(self.thread.chosen));
        let offset = above.as_ref().map_or(0, Canvas::height);
        let parts: Vec<_> = above.into_iter().chain([set.canvas]).collect();
        let canvas = Canvas::stacked(area.width.into(), &parts);
        let to_reply = set.reply_line.map_or(0, |line| offset + line);
        let limit = canvas.height().saturating_sub(area.height.into());
        let first_line = self.thread.scroll.max(to_reply).min(limit);
        screen.place_from(area, &canvas, first_line);
        screen.targets.cue_rest =
            (first_line < limit).then_some(first_line + usize::from(area.height));
        screen.scrollbar(split_right(area, 1)[0], first_line, limit);
        for (line, columns, choice) in set.spots {
            let row = (offset + line).checked_sub(first_line).and_then(|y| area.rows().nth(y));
            if let Some(row) = row {
                let spot =
                    Rect { x: row.x + cells(columns.start), width: cells(columns.len()), ..row };
                screen.targets.add(spot, Action::Choose(choice));
            }
        }
    }
}
