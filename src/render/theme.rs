//! The look of each role on a terminal.
//!
//! Colours are indexed, because some terminals garble RGB. Plain text keeps the terminal's own
//! colour and a highlight sets both of its colours, so dark and light backgrounds both work.

use anstyle::{Ansi256Color, Color, Style};

use super::Ink;
use crate::engine::Named;
use crate::figure::{Hue, Role};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    /// Teal against orange rather than green against red, for red-green colour blindness.
    #[default]
    Default,
    /// Black on white with strong fills, for projectors.
    Contrast,
    /// No colour at all. Under NO_COLOR, a colour would also cancel bold and reverse.
    Mono,
}

impl Named for Theme {
    const ALL: &'static [Self] = &[Self::Default, Self::Contrast, Self::Mono];

    fn name(self) -> &'static str {
        match self {
            Self::Default => "default",
            Self::Contrast => "contrast",
            Self::Mono => "mono",
        }
    }

    fn alias(self) -> Option<&'static str> {
        match self {
            Self::Default => None,
            Self::Contrast => Some("high-contrast"),
            Self::Mono => Some("monochrome"),
        }
    }
}

const BLACK: u8 = 16;
const WHITE: u8 = 231;

fn colour(index: u8) -> Option<Color> {
    Some(Ansi256Color(index).into())
}

fn coloured(index: u8) -> Style {
    Style::new().fg_color(colour(index))
}

fn fill(foreground: u8, background: u8) -> Style {
    coloured(foreground).bg_color(colour(background))
}

impl Theme {
    pub fn style(self, ink: Ink) -> Style {
        match ink {
            Ink::Text(role) => self.look(role),
            Ink::Rim(role) => self.look(Role::Plain).fg_color(self.look(role).get_bg_color()),
        }
    }

    /// Whether a cell of this role is filled with a colour of its own.
    pub fn fills(self, role: Role) -> bool {
        self.look(role).get_bg_color() != self.look(Role::Plain).get_bg_color()
    }

    fn look(self, role: Role) -> Style {
        match self {
            Self::Default => default(role),
            Self::Contrast => contrast(role),
            Self::Mono => mono(role),
        }
    }
}

fn default(role: Role) -> Style {
    match role {
        Role::Plain => Style::new(),
        Role::Strong | Role::Unread => Style::new().bold(),
        Role::Faint | Role::Passed | Role::Blank => coloured(244),
        Role::Accent => coloured(32).bold(),
        Role::Selected => fill(WHITE, 25).bold(),
        Role::Reread => coloured(166).bold().underline(),
        Role::Skipped => fill(110, 17).italic(),
        Role::Pattern => fill(WHITE, 240),
        Role::Upcoming => fill(BLACK, 252).bold(),
        Role::Equal => fill(BLACK, 80).bold(),
        Role::Unequal => fill(BLACK, 208).bold(),
        Role::Matched => fill(WHITE, 30).bold(),
        Role::Known => fill(BLACK, 183).bold(),
        Role::Found => fill(BLACK, 227).bold().underline(),
        Role::Written => fill(BLACK, 227).bold(),
        Role::Consulted => fill(WHITE, 92).bold(),
        Role::MatchedInk => coloured(30).bold(),
        Role::MismatchedInk | Role::Failed => coloured(166).bold(),
        Role::KnownInk => coloured(134).bold(),
        Role::FoundInk => coloured(136).bold(),
        Role::Series(Hue::Pink) => coloured(205).bold(),
        Role::Series(Hue::Green) => coloured(70).bold(),
        Role::Series(Hue::Indigo) => coloured(105).bold(),
        Role::Series(Hue::Brown) => coloured(138).bold(),
        Role::Series(Hue::Slate) => coloured(67).bold(),
        Role::Series(Hue::Red) => coloured(160).bold(),
        Role::Series(Hue::Sky) => coloured(39).bold(),
        Role::Series(Hue::Gold) => coloured(178).bold(),
        Role::Series(Hue::Violet) => coloured(171).bold(),
        Role::Series(Hue::Mint) => coloured(73).bold(),
        Role::Series(Hue::Coral) => coloured(209).bold(),
    }
}

fn contrast(role: Role) -> Style {
    let on_white = |index| fill(index, WHITE);
    match role {
        Role::Plain => on_white(BLACK),
        Role::Strong | Role::Unread => on_white(BLACK).bold(),
        Role::Faint | Role::Passed | Role::Blank => on_white(239),
        Role::Accent => on_white(19).bold(),
        Role::Selected => fill(WHITE, BLACK).bold(),
        Role::Reread => on_white(124).bold().underline(),
        Role::Skipped => fill(BLACK, 153).italic(),
        Role::Pattern => fill(BLACK, 252).bold(),
        Role::Upcoming => fill(WHITE, BLACK).bold(),
        Role::Equal => fill(BLACK, 51).bold(),
        Role::Unequal => fill(WHITE, 124).bold(),
        Role::Matched => fill(WHITE, 19).bold(),
        Role::Known => fill(BLACK, 219).bold(),
        Role::Found => fill(BLACK, 226).bold().underline(),
        Role::Written => fill(BLACK, 226).bold(),
        Role::Consulted => fill(WHITE, 90).bold(),
        Role::MatchedInk => on_white(19).bold(),
        Role::MismatchedInk | Role::Failed => on_white(124).bold(),
        Role::KnownInk => on_white(90).bold(),
        Role::FoundInk => on_white(58).bold(),
        Role::Series(Hue::Pink) => on_white(162).bold(),
        Role::Series(Hue::Green) => on_white(22).bold(),
        Role::Series(Hue::Indigo) => on_white(57).bold(),
        Role::Series(Hue::Brown) => on_white(94).bold(),
        Role::Series(Hue::Slate) => on_white(24).bold(),
        Role::Series(Hue::Red) => on_white(52).bold(),
        Role::Series(Hue::Sky) => on_white(26).bold(),
        Role::Series(Hue::Gold) => on_white(100).bold(),
        Role::Series(Hue::Violet) => on_white(127).bold(),
        Role::Series(Hue::Mint) => on_white(29).bold(),
        Role::Series(Hue::Coral) => on_white(166).bold(),
    }
}

fn mono(role: Role) -> Style {
    let plain = Style::new();
    match role {
        Role::Plain | Role::Unread => plain,
        Role::Faint | Role::Passed | Role::Blank => plain.dimmed(),
        Role::Strong | Role::Accent | Role::Pattern | Role::Upcoming => plain.bold(),
        Role::MatchedInk | Role::MismatchedInk | Role::KnownInk | Role::FoundInk => plain.bold(),
        Role::Series(_) => plain.bold(),
        Role::Selected | Role::Matched | Role::Equal => plain.invert(),
        Role::Reread => plain.underline(),
        Role::Skipped => plain.dimmed().italic(),
        Role::Written => plain.invert().bold(),
        Role::Unequal | Role::Failed => plain.bold().underline(),
        Role::Known => plain.bold().italic().underline(),
        Role::Found | Role::Consulted => plain.invert().bold().underline(),
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_cell_look_can_be_told_apart_in_every_theme() {
        for &theme in Theme::ALL {
            let looks: HashSet<_> =
                Role::LEGEND.map(|role| (theme.look(role), role.is_focus())).into();
            assert_eq!(looks.len(), Role::LEGEND.len(), "{theme:?}");
        }
    }

    #[test]
    fn monochrome_sets_no_colour() {
        for role in Role::LEGEND.into_iter().flat_map(|role| [role, role.ink()]) {
            let look = Theme::Mono.look(role);
            assert_eq!(look.get_fg_color(), None);
            assert_eq!(look.get_bg_color(), None);
        }
    }
}
