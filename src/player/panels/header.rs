//! The top of the screen: the views, and what there is to choose and to set in the open one.

use ratatui::layout::{Position, Rect};

use super::setting::Length;
pub use super::setting::Setting;
use crate::engine::{Algorithm, Named};
use crate::explain::labels;
use crate::figure::Role;
use crate::lesson::View;
use crate::player::action::{Action, Direction, PopupKind};
use crate::player::keymap;
use crate::player::widgets::{Chip, Look, Screen, row_width, split_top};
use crate::player::words::settings::{self as words, Wording};

const SETTING_GAP: u16 = 2;
/// A column at each edge, and one between the halves of a line.
const MARGINS: u16 = 2;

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

/// What is going on, for a screen on which the header is the only title.
pub struct Subject {
    pub wording: Wording,
    /// What changes the setting that its words already state.
    pub action: Option<Action>,
}

/// One way to fill a line.
struct Line {
    left: Vec<Chip>,
    right: Vec<Chip>,
}

/// A header with all that it needs to be laid out.
pub struct Heading {
    /// It names the keys of the view, also while a popup has the keyboard.
    pub look: Look,
    pub view: View,
    pub header: Header,
    pub subject: Option<Subject>,
}

impl Heading {
    pub fn draw(&self, screen: &mut Screen, area: Rect) {
        if area.height == 1 {
            draw_first_fitting(screen, area, self.single_lines());
        } else if area.height > 1 {
            let [upper, lower] = split_top(area, 1);
            let left_over = self.draw_upper(screen, upper);
            draw_first_fitting(screen, lower, self.lower_lines(left_over));
        }
    }

    fn chips(&self, settings: &[Setting], length: Length) -> Vec<Chip> {
        settings.iter().map(|setting| setting.chip(self.look, length)).collect()
    }

    /// The ways to say it all in one line, the fullest first.
    fn single_lines(&self) -> Vec<Line> {
        let Header { chosen, settings, more, .. } = &self.header;
        let title = format!("{} ", self.view.title(self.look.lang()));
        let view = Chip::new(title, Role::Accent).clicking(Action::TurnView(Direction::Forward));
        // What is chosen may be the very setting that stands beside the choices.
        let is_repeated = |setting: &&Setting| setting.action() == chosen.action;
        let all: Vec<_> =
            settings.iter().chain(more.iter().filter(|it| !is_repeated(it))).cloned().collect();
        let both = vec![view.clone(), chosen.clone()];
        // Compare can do without the name of its clock, but no other view without what is chosen.
        let least = vec![if self.view == View::Compare { view } else { chosen.clone() }];

        let mut lines = Vec::new();
        if let Some(Subject { wording, action }) = &self.subject {
            let mut rest = all.clone();
            rest.retain(|setting| action.is_none() || setting.action() != *action);
            let ways = [
                (&both, &wording.full, Length::WithKey),
                (&both, &wording.full, Length::Brief),
                (&both, &wording.brief, Length::Brief),
                (&least, &wording.full, Length::Brief),
                (&least, &wording.brief, Length::Brief),
            ];
            for (start, words, length) in ways {
                let subject =
                    Chip { action: *action, ..Chip::new(format!(" {words}"), Role::Strong) };
                let left = start.iter().cloned().chain([subject]).collect();
                lines.push(Line { left, right: self.chips(&rest, length) });
            }
        }
        for length in [Length::WithKey, Length::Full, Length::Brief] {
            lines.push(Line { left: both.clone(), right: self.chips(&all, length) });
        }
        lines.push(Line { left: least, right: self.chips(&all, Length::Brief) });
        lines
    }

    /// The views, and as many settings as fit beside them. Gives the others.
    fn draw_upper(&self, screen: &mut Screen, area: Rect) -> &[Setting] {
        let mut views = vec![Chip::new("kmpviz ", Role::Accent)];
        for &view in View::ALL {
            let tab = Chip::tab(self.look, "", view.title(self.look.lang()), view == self.view);
            views.push(tab.clicking(Action::View(view)));
        }
        let settings = &self.header.settings;
        for count in (0..=settings.len()).rev() {
            let (shown, left_over) = settings.split_at(count);
            for length in [Length::WithKey, Length::Full] {
                let line = Line { left: views.clone(), right: self.chips(shown, length) };
                if line.fits(area) {
                    line.draw(screen, area);
                    return left_over;
                }
            }
        }
        settings
    }

    /// The ways to show the choices, with the settings that are `left_over` from the line above.
    fn lower_lines(&self, left_over: &[Setting]) -> Vec<Line> {
        let Header { choices, chosen, more, .. } = &self.header;
        let all: Vec<_> = left_over.iter().chain(more).cloned().collect();
        let mut lines = Vec::new();
        if let Some(Subject { wording, .. }) = &self.subject {
            for words in [&wording.full, &wording.brief] {
                let mut right = vec![Chip::new(words, Role::Strong)];
                right.extend(self.chips(&all, Length::WithKey));
                lines.push(Line { left: choices.clone(), right });
            }
        }
        for length in [Length::WithKey, Length::Full, Length::Brief] {
            lines.push(Line { left: choices.clone(), right: self.chips(&all, length) });
        }
        for left in [choices.clone(), vec![chosen.clone()]] {
            lines.push(Line { left, right: self.chips(left_over, Length::Brief) });
        }
        lines
    }
}

impl Line {
    fn fits(&self, area: Rect) -> bool {
        let gap = u16::from(!self.right.is_empty());
        row_width(&self.left, 0) + gap + row_width(&self.right, SETTING_GAP) + MARGINS <= area.width
    }

    /// One that is too long loses its margin, and then its end.
    fn draw(&self, screen: &mut Screen, area: Rect) {
        let margin = u16::from(self.fits(area));
        let end = screen.chips(Position::new(area.x + margin, area.y), &self.left, 0);
        let x = area.right().saturating_sub(row_width(&self.right, SETTING_GAP) + 1).max(end.x);
        screen.chips(Position::new(x, area.y), &self.right, SETTING_GAP);
    }
}

/// If none fits, the last is drawn.
fn draw_first_fitting(screen: &mut Screen, area: Rect, lines: Vec<Line>) {
    if let Some(line) = lines.iter().find(|line| line.fits(area)).or(lines.last()) {
        line.draw(screen, area);
    }
}

fn key(look: Look, action: Action) -> String {
    keymap::label(look, &[action]).unwrap_or_default()
}

/// A tab that names the key for `action`, and does that when clicked.
pub fn keyed_tab(look: Look, action: Action, name: &str, is_chosen: bool) -> Chip {
    Chip::tab(look, &key(look, action), name, is_chosen).clicking(action)
}

/// The main algorithms, any other that is `chosen`, and the way to the list of all.
pub fn algorithm_tabs(look: Look, chosen: &[Algorithm]) -> Vec<Chip> {
    let mut tabs = Vec::new();
    for &algorithm in Algorithm::ALL {
        let is_chosen = chosen.contains(&algorithm);
        if is_chosen || Algorithm::MAIN.contains(&algorithm) {
            let name = labels::algorithm(look.lang(), algorithm);
            tabs.push(keyed_tab(look, Action::Algorithm(algorithm), name, is_chosen));
        }
    }
    let more = format!("{}{}", look.say(words::MORE_ALGORITHMS), look.glyphs().ellipsis);
    tabs.push(keyed_tab(look, Action::Open(PopupKind::Algorithms), &more, false));
    tabs
}

/// Tabs that one key, for `next`, goes through in turn. `describe` gives a name and an action.
pub fn cycling_tabs<T: Named>(
    look: Look,
    all: &[T],
    current: T,
    next: Action,
    describe: impl Fn(T) -> (&'static str, Action),
) -> Vec<Chip> {
    let mut chips = vec![Chip::new(format!(" {} ", key(look, next)), Role::Accent)];
    for &value in all {
        let (name, action) = describe(value);
        chips.push(Chip::tab(look, "", name, value == current).clicking(action));
    }
    chips
}
