//! A dialog that is only read, and scrolled if it is long.

use ratatui::layout::{Rect, Size};

use super::{Outcome, dialog};
use crate::player::action::Action;
use crate::player::keymap::PAGE;
use crate::player::panels::layout::FRAME;
use crate::player::widgets::{Hint, Screen, Targets, cells};
use crate::player::words::Phrase;
use crate::player::words::keys::hint;
use crate::render::Canvas;

#[derive(Default)]
pub struct Pager {
    scroll: usize,
}

/// The part of the content that is in view, and where.
pub struct Excerpt {
    pub area: Rect,
    pub first_line: usize,
}

pub fn hints(scrolls: bool) -> Vec<Hint> {
    let scroll = Hint::several([Action::Scroll(-1), Action::Scroll(1)], hint::SCROLL);
    let close = Hint::new(Action::Close, hint::CLOSE);
    if scrolls { vec![scroll, close] } else { vec![close] }
}

impl Pager {
    pub fn apply(&mut self, targets: &Targets, action: Action) -> Outcome {
        let Action::Scroll(by) = action else { return Outcome::Stay };
        // A clicker has only the page keys, so paging past either end closes the dialog.
        if by == PAGE && self.scroll >= targets.scroll_limit || by == -PAGE && self.scroll == 0 {
            return Outcome::Close;
        }
        self.scroll = targets.scrolled(self.scroll, by);
        Outcome::Stay
    }

    pub fn draw(&self, screen: &mut Screen, title: Phrase, content: &Canvas) -> Excerpt {
        let size = Size::new(cells(content.width()), cells(content.height()));
        let scrolls = size.height > screen.area().height - FRAME;
        let inside = dialog::open(screen, screen.look.say(title), size, &hints(scrolls));
        let first_line = screen.scrolled(inside, content, self.scroll);
        screen.scrollbar(inside, first_line, screen.targets.scroll_limit);
        Excerpt { area: inside, first_line }
    }
}
