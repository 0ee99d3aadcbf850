//! A popup that is only read, and scrolled if it is long.

use super::{Outcome, help, popup};
use crate::engine::Jump;
use crate::player::action::Action;
use crate::player::app::App;
use crate::player::keymap::PAGE;
use crate::player::screen::Screen;
use crate::scenes::safety;

#[derive(Clone, Copy)]
pub enum Topic {
    Help,
    Why(Jump),
}

pub struct Reading {
    topic: Topic,
    scroll: usize,
}

impl Reading {
    pub fn new(topic: Topic) -> Self {
        Self { topic, scroll: 0 }
    }

    pub fn apply(&mut self, app: &App, action: Action) -> Outcome {
        if let Action::Scroll(by) = action {
            let limit = app.targets.scroll_limit;
            // A clicker has only the page keys, so paging past either end closes the popup.
            if by == PAGE && self.scroll >= limit || by == -PAGE && self.scroll == 0 {
                return Outcome::Close;
            }
            self.scroll = app.targets.scrolled(self.scroll, by);
        }
        Outcome::Stay
    }

    pub fn draw(&self, app: &App, screen: &mut Screen) {
        let room = screen.area().inner();
        let (title, content) = match self.topic {
            Topic::Help => (app.voice.lang.pick("Help", "帮助"), help::content(app, room.width)),
            Topic::Why(jump) => {
                let width = room.width.min(100);
                let page =
                    safety::page(app.voice, app.runs[app.search.algorithm].machine(), jump, width);
                (
                    app.voice.lang.pick("Why is this jump safe?", "为什么可以这样跳？"),
                    screen.renderer.page(&page, width),
                )
            }
        };
        let limit = content.height().saturating_sub(room.height);
        screen.targets.scroll_limit = limit;
        let inside = popup(app, screen, title, (content.width(), content.height()));
        let first = self.scroll.min(limit);
        screen.place(inside, &content.lines(first, inside.height));
        screen.scroll_marks(inside, first, limit);
    }
}
