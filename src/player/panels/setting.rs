//! One setting, as the header and the help show it.

use crate::engine::{Find, Rules, Stop};
use crate::explain::Notation;
use crate::figure::{Role, Span};
use crate::player::action::Action;
use crate::player::keymap;
use crate::player::widgets::{Chip, Look};
use crate::player::words::settings::{self as words, Wording};

#[derive(Clone)]
pub enum Setting {
    /// Its words, and the action that changes it.
    Switch(String, Action),
    /// One that the header leaves out while it has its default and nothing depends on it.
    Optional {
        wording: Wording,
        action: Action,
        is_default: bool,
    },
    Fixed(Chip),
}

/// How much is said of a setting.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Length {
    WithKey,
    Full,
    Brief,
}

impl Setting {
    pub fn notation(look: Look) -> Self {
        Self::Optional {
            wording: words::notation(look.voice),
            action: Action::Notation,
            is_default: look.voice.notation == Notation::default(),
        }
    }

    pub fn rules(look: Look, rules: Rules) -> Vec<Self> {
        let find = Self::Optional {
            wording: words::find(look.lang(), rules.find),
            action: Action::Find,
            is_default: rules.find == Find::default(),
        };
        let stop = Self::Optional {
            wording: words::stop(look.lang(), rules.stop),
            action: Action::Stop,
            is_default: rules.stop == Stop::default(),
        };
        let mut settings = vec![find, stop];
        if rules.from > 0 {
            settings
                .push(Self::Fixed(Chip::new(words::start(look.voice, rules.from), Role::Plain)));
        }
        settings
    }

    /// That case is ignored. A view without the key for it only says so.
    pub fn any_case(look: Look) -> Self {
        let words = look.say(words::ANY_CASE);
        match keymap::label(look, &[Action::Case]) {
            Some(_) => Self::Switch(words.to_owned(), Action::Case),
            None => Self::Fixed(Chip::new(words, Role::Plain)),
        }
    }

    pub fn action(&self) -> Option<Action> {
        match self {
            Self::Switch(_, action) | Self::Optional { action, .. } => Some(*action),
            Self::Fixed(_) => None,
        }
    }

    pub fn is_default(&self) -> bool {
        matches!(self, Self::Optional { is_default: true, .. })
    }

    /// The key comes last and in brackets, so that it is not read as a word of the phrase.
    pub fn chip(&self, look: Look, length: Length) -> Chip {
        let (words, action) = match self {
            Self::Fixed(chip) => return chip.clone(),
            Self::Switch(words, action) => (words, *action),
            Self::Optional { wording, action, .. } if length == Length::Brief => {
                (&wording.brief, *action)
            }
            Self::Optional { wording, action, .. } => (&wording.full, *action),
        };
        let role = if self.is_default() { Role::Faint } else { Role::Plain };
        let mut spans = vec![Span::new(words, role)];
        if length == Length::WithKey
            && let Some(key) = keymap::label(look, &[action])
        {
            spans.push(Span::new(format!(" ({key})"), Role::Accent));
        }
        Chip::of(spans).clicking(action)
    }
}
