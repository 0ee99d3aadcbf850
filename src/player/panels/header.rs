//! The top of the screen: the views, and what there is to choose and to set in the open one.

use ratatui::layout::{Position, Rect};

use crate::engine::{Algorithm, Named, Rules};
use crate::explain::labels;
use crate::figure::Role;
use crate::lesson::View;
use crate::player::action::{Action, Direction};
use crate::player::widgets::{Chip, Look, Screen, row_width, split_top};
use crate::player::{keymap, words};

const SETTING_GAP: u16 = 2;
/// A column at each edge, and one between the halves of a line.
const MARGINS: u16 = 3;

/// What a view puts into the header.
pub struct Header {
    pub choices: Vec<Chip>,
    /// For a small screen: only what is chosen.
    pub chosen: Chip,
    /// Beside the views.
    pub settings: Vec<Setting>,
    /// Beside the choices, if there is room.
    pub more: Option<Setting>,
}

pub enum Setting {
    /// Its words, and the action that changes it.
    Switch(String, Action),
    Fixed(Chip),
}

impl Setting {
    pub fn notation(look: Look) -> Self {
        Self::Switch(labels::notation(look.voice), Action::Notation)
    }

    pub fn rules(look: Look, rules: Rules) -> Vec<Self> {
        let mut actions = [Action::Find, Action::Stop].into_iter();
        let mut settings = Vec::new();
        for words in labels::rules(look.voice, rules) {
            settings.push(match actions.next() {
                Some(action) => Self::Switch(words, action),
                None => Self::Fixed(Chip::new(words, Role::Plain)),
            });
        }
        settings
    }

    /// That case is ignored. A view without the key for it only says so.
    pub fn any_case(look: Look) -> Self {
        let words = look.say(words::ANY_CASE);
        if key(look, Action::Case).is_empty() {
            Self::Fixed(Chip::new(words, Role::Plain))
        } else {
            Self::Switch(words.to_owned(), Action::Case)
        }
    }

    fn with_key(&self, look: Look) -> Chip {
        match self {
            Self::Switch(words, action) => Chip::key(&key(look, *action), words).clicking(*action),
            Self::Fixed(chip) => chip.clone(),
        }
    }

    fn without_key(&self) -> Chip {
        match self {
            Self::Switch(words, action) => Chip::new(words, Role::Faint).clicking(*action),
            Self::Fixed(chip) => chip.clone(),
        }
    }
}

/// `look` names the keys of the view, also while a popup has the keyboard.
pub fn draw(screen: &mut Screen, area: Rect, look: Look, view: View, header: &Header) {
    let keyed: Vec<_> = header.settings.iter().map(|setting| setting.with_key(look)).collect();
    let plain: Vec<_> = header.settings.iter().map(Setting::without_key).collect();
    let chosen = std::slice::from_ref(&header.chosen);
    if area.height == 1 {
        let here = Chip::new(format!("{} ", view.title(look.lang())), Role::Accent);
        let both = [here.clicking(Action::TurnView(Direction::Forward)), header.chosen.clone()];
        line(screen, area, &[(&both, &keyed), (&both, &plain), (chosen, &plain)]);
    } else if area.height > 1 {
        let [upper, lower] = split_top(area, 1);
        let mut named = vec![Chip::new("kmpviz ", Role::Accent)];
        for &other in View::ALL {
            let tab = Chip::tab(look, "", other.title(look.lang()), other == view);
            named.push(tab.clicking(Action::View(other)));
        }
        let views = &named[1..];
        line(
            screen,
            upper,
            &[(&named, &keyed), (views, &keyed), (views, &plain), (chosen, &plain)],
        );
        let more: Vec<_> = header.more.iter().map(|setting| setting.with_key(look)).collect();
        line(screen, lower, &[(&header.choices, &more), (&header.choices, &[]), (chosen, &[])]);
    }
}

/// Draws the first pair that fits, or else the last: one half on the left, the other on the right.
fn line(screen: &mut Screen, area: Rect, pairs: &[(&[Chip], &[Chip])]) {
    let fits = |(left, right): &&(&[Chip], &[Chip])| {
        row_width(left, 0) + row_width(right, SETTING_GAP) + MARGINS <= area.width
    };
    let fitting = pairs.iter().find(fits);
    let Some((left, right)) = fitting.or(pairs.last()) else { return };
    let margin = u16::from(fitting.is_some());
    let end = screen.chips(Position::new(area.x + margin, area.y), left, 0);
    let x = area.right().saturating_sub(row_width(right, SETTING_GAP) + 1).max(end.x);
    screen.chips(Position::new(x, area.y), right, SETTING_GAP);
}

fn key(look: Look, action: Action) -> String {
    keymap::label(look.voice, look.keys, &[action]).unwrap_or_default()
}

/// A tab that names the key for `action`, and does that when clicked.
pub fn keyed_tab(look: Look, action: Action, name: &str, is_chosen: bool) -> Chip {
    Chip::tab(look, &key(look, action), name, is_chosen).clicking(action)
}

pub fn algorithm_tab(look: Look, algorithm: Algorithm, is_chosen: bool) -> Chip {
    let name = labels::algorithm(look.lang(), algorithm);
    keyed_tab(look, Action::Algorithm(algorithm), name, is_chosen)
}

pub fn algorithm_tabs(look: Look, chosen: &[Algorithm]) -> Vec<Chip> {
    let tab = |algorithm: &Algorithm| algorithm_tab(look, *algorithm, chosen.contains(algorithm));
    Algorithm::ALL.iter().map(tab).collect()
}

/// Tabs that one key, for `next`, goes through in turn. `describe` gives a name and an action.
pub fn cycling_tabs<T: Named>(
    look: Look,
    current: T,
    next: Action,
    describe: impl Fn(T) -> (&'static str, Action),
) -> Vec<Chip> {
    let mut chips = vec![Chip::new(format!(" {} ", key(look, next)), Role::Accent)];
    for &value in T::ALL {
        let (name, action) = describe(value);
        chips.push(Chip::tab(look, "", name, value == current).clicking(action));
    }
    chips
}
