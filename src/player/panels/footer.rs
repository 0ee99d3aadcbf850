//! The last line: the most useful keys, or what takes their place for a while.

use ratatui::layout::{Margin, Rect};

use super::words;
use crate::figure::Role;
use crate::player::action::Action;
use crate::player::widgets::{Chip, Hint, Screen};
use crate::player::words::keys;

const GAP: u16 = 2;

pub enum Footer<'a> {
    Hints(Vec<Hint>),
    Notice(&'a str),
    /// Of a long move, through the text.
    Progress {
        percent: usize,
    },
}

impl Footer<'_> {
    pub fn notice(&self) -> Option<&str> {
        match self {
            Self::Notice(notice) => Some(notice),
            Self::Hints(_) | Self::Progress { .. } => None,
        }
    }
}

pub fn draw(screen: &mut Screen, area: Rect, footer: &Footer) {
    if area.is_empty() {
        return;
    }
    let look = screen.look;
    let line = area.inner(Margin::new(1, 0));
    let chips = match footer {
        Footer::Hints(hints) => Hint::fitting(hints, look, line.width, GAP),
        Footer::Notice(notice) => vec![Chip::new(*notice, Role::Strong)],
        Footer::Progress { percent } => {
            let progress = Chip::new(words::working(look.lang(), *percent), Role::Strong);
            let cancel = Hint::new(Action::Close, keys::hint::CANCEL).chip(look);
            [progress].into_iter().chain(cancel).collect()
        }
    };
    screen.chips(line.as_position(), &chips, GAP);
}
