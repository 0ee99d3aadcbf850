//! Turns what the terminal reports into actions.

use crossterm::event::{Event, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};

use super::action::{Action, Move, Task};
use super::app::{App, Flow};
use super::keymap;
use crate::lesson::View;

impl App {
    /// `None` if the event changed nothing, so that no frame is due.
    pub fn handle(&mut self, event: &Event) -> Option<Flow> {
        let action = match event {
            // Windows also reports that a key is released.
            Event::Key(key) if key.kind == KeyEventKind::Release => return None,
            Event::Key(key) => keymap::action(self.context(), *key),
            Event::Mouse(mouse) => Some(self.pointed_at(mouse)?),
            Event::Paste(_) => None,
            Event::Resize(..) => return Some(Flow::Continue),
            Event::FocusGained | Event::FocusLost => return None,
        };
        match action {
            Some(action) => Some(self.apply(action)),
            None => {
                self.notice = None;
                match self.overlay {
                    Some(_) => self.with_overlay(|overlay, app| overlay.type_in(app, event)),
                    None if self.view == View::Practice => self.practice.type_in(self.voice, event),
                    None => {}
                }
                Some(Flow::Continue)
            }
        }
    }

    fn pointed_at(&self, mouse: &MouseEvent) -> Option<Action> {
        let target = || self.targets.at(mouse.column.into(), mouse.row.into());
        let wheel = |by: isize| match self.view {
            _ if self.overlay.is_some() => Action::Scroll(by),
            View::Practice => Action::Practise(Task::Scroll(by)),
            _ => Action::Move(Move::By(by as i64)),
        };
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => target(),
            MouseEventKind::Drag(MouseButton::Left) => {
                target().filter(|action| matches!(action, Action::Move(Move::To(_))))
            }
            MouseEventKind::ScrollDown => Some(wheel(1)),
            MouseEventKind::ScrollUp => Some(wheel(-1)),
            _ => None,
        }
    }
}
