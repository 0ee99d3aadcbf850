//! A few words that may be clicked: tabs, settings, counters and the hints for keys.

use super::{Look, cells};
use crate::explain::visible;
use crate::figure::{Role, Span};
use crate::player::action::Action;
use crate::player::host::{Deed, Offer};
use crate::player::keymap::{self, Context};
use crate::player::words::Phrase;

#[derive(Clone, Debug)]
pub struct Chip {
    pub spans: Vec<Span>,
    pub action: Option<Action>,
}

impl Chip {
    pub fn new(text: impl Into<String>, role: Role) -> Self {
        Self::of(vec![Span::new(text, role)])
    }

    pub fn of(spans: Vec<Span>) -> Self {
        Self { spans, action: None }
    }

    /// A key, and what it does.
    pub fn key(key: &str, words: &str) -> Self {
        Self::of(vec![Span::new(key, Role::Accent), Span::new(format!(" {words}"), Role::Plain)])
    }

    /// A counter: its numbers stand out from its words.
    pub fn counter(text: &str) -> Self {
        let role = |c: char| if c.is_ascii_digit() { Role::Strong } else { Role::Faint };
        Self::of(text.chars().map(|c| Span::new(c, role(c))).collect())
    }

    /// One of several choices. The chosen one stands in brackets where no colour can fill it.
    pub fn tab(look: Look, key: &str, name: &str, is_chosen: bool) -> Self {
        let key = if key.is_empty() { String::new() } else { format!("{key} ") };
        if !is_chosen {
            let key = Span::new(format!(" {key}"), Role::Accent);
            Self::of(vec![key, Span::new(format!("{name} "), Role::Plain)])
        } else if look.theme.fills(Role::Selected) {
            Self::new(format!(" {key}{name} "), Role::Selected)
        } else {
            Self::new(format!("[{key}{name}]"), Role::Selected)
        }
    }

    pub fn clicking(self, action: Action) -> Self {
        Self { action: Some(action), ..self }
    }

    pub fn width(&self) -> u16 {
        cells(self.spans.iter().map(|span| visible::width(&span.text)).sum())
    }
}

/// The width of `chips` in a row, with `gap` columns between them.
pub fn row_width(chips: &[Chip], gap: u16) -> u16 {
    let with_gaps = chips.iter().map(|chip| chip.width().saturating_add(gap));
    with_gaps.fold(0, u16::saturating_add).saturating_sub(gap)
}

/// What some keys do. The keys themselves come from the keymap.
#[derive(Clone, Debug)]
pub struct Hint {
    actions: Vec<Action>,
    words: Phrase,
}

impl Hint {
    pub fn new(action: Action, words: Phrase) -> Self {
        Self::several([action], words)
    }

    pub fn several(actions: impl IntoIterator<Item = Action>, words: Phrase) -> Self {
        Self { actions: actions.into_iter().collect(), words }
    }

    /// The keys that answer a question with `count` choices.
    pub fn choices(count: usize, words: Phrase) -> Self {
        Self::several((0..count).map(Action::Choose), words)
    }

    /// `None` if there is no such key just now. A click on a pair does what its second key does.
    pub fn chip(&self, look: Look) -> Option<Chip> {
        let is_choice = matches!(self.actions[..], [Action::Choose(_), ..]);
        let context = if is_choice { Context::Choices } else { look.keys };
        let key = keymap::label(Look { keys: context, ..look }, &self.actions)?;
        let chip = Chip::key(&key, look.say(self.words));
        Some(match self.actions[..] {
            [action] | [_, action] if !is_choice => chip.clicking(action),
            _ => chip,
        })
    }

    /// A button for each of its keys. One alone has the words, and several have their keys.
    pub fn offers(&self, look: Look) -> Vec<Offer> {
        let offer = |&action: &Action| {
            let context =
                if matches!(action, Action::Choose(_)) { Context::Choices } else { look.keys };
            let key = keymap::label(Look { keys: context, ..look }, &[action])?;
            let label = if self.actions.len() == 1 { look.say(self.words).to_owned() } else { key };
            Some(Offer { label, deed: Deed::Do(action) })
        };
        self.actions.iter().filter_map(offer).collect()
    }

    /// The chips that fit `width`. The last one is always kept, and the others go from the right.
    pub fn fitting(hints: &[Self], look: Look, width: u16, gap: u16) -> Vec<Chip> {
        let mut chips: Vec<_> = hints.iter().filter_map(|hint| hint.chip(look)).collect();
        while chips.len() > 1 && row_width(&chips, gap) > width {
            chips.remove(chips.len() - 2);
        }
        chips
    }
}
