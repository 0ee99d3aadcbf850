//! The look of each role on paper. Looks differ in outline and in lightness, not only in hue, so
//! they survive being printed in grey.

use crate::figure::{Hue, Role};

/// As `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Colour(pub u32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Inks {
    #[default]
    Coloured,
    Grey,
}

impl Inks {
    /// `colour`, or a grey as light as it is, by the weights of ITU-R BT.601.
    pub fn of(self, colour: Colour) -> Colour {
        let [_, red, green, blue] = colour.0.to_be_bytes().map(u32::from);
        match self {
            Self::Coloured => colour,
            Self::Grey => Colour((299 * red + 587 * green + 114 * blue) / 1000 * 0x01_01_01),
        }
    }
}

pub const INK: Colour = Colour(0x1d2430);
pub const GREY: Colour = Colour(0x667080);
pub const WHITE: Colour = Colour(0xffffff);
pub const RULE: Colour = Colour(0xb9c0ca);
pub const BLUE: Colour = Colour(0x1559b7);
pub const PALE_BLUE: Colour = Colour(0xdbe8fb);
const TEAL: Colour = Colour(0x0b7468);
const ORANGE: Colour = Colour(0xb8440a);
const PURPLE: Colour = Colour(0x6d35b0);
const GOLD: Colour = Colour(0x856400);
const PALE_GREY: Colour = Colour(0xeef0f3);
const PALE_TEAL: Colour = Colour(0x8fdccf);
const PALE_PURPLE: Colour = Colour(0xeadcfb);
const PALE_GOLD: Colour = Colour(0xffe680);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outline {
    Thin,
    Thick,
    Dashed,
}

#[derive(Clone, Copy, Debug)]
pub struct Paint {
    pub fill: Colour,
    pub edge: Colour,
    pub outline: Outline,
    pub text: Colour,
}

impl Paint {
    /// One colour, with no outline to be seen.
    pub fn solid(fill: Colour) -> Self {
        Self { fill, edge: fill, outline: Outline::Thin, text: fill }
    }
}

/// The colour of words and marks.
pub fn ink(role: Role) -> Colour {
    match role.ink() {
        Role::Faint | Role::Passed | Role::Blank => GREY,
        Role::Accent | Role::Selected | Role::Skipped => BLUE,
        Role::MatchedInk => TEAL,
        Role::MismatchedInk | Role::Reread => ORANGE,
        Role::KnownInk => PURPLE,
        Role::FoundInk => GOLD,
        Role::Series(Hue::Pink) => Colour(0xc2257f),
        Role::Series(Hue::Green) => Colour(0x3f7d0a),
        Role::Series(Hue::Indigo) => Colour(0x4b4fd6),
        Role::Series(Hue::Brown) => Colour(0x7a5548),
        Role::Series(Hue::Slate) => Colour(0x46688a),
        Role::Series(Hue::Red) => Colour(0x8f1420),
        Role::Series(Hue::Sky) => Colour(0x0a78b8),
        Role::Series(Hue::Gold) => Colour(0x77730a),
        Role::Series(Hue::Violet) => Colour(0x9a2fb5),
        Role::Series(Hue::Mint) => Colour(0x0f7a58),
        Role::Series(Hue::Coral) => Colour(0xc0503a),
        _ => INK,
    }
}

pub fn cell(role: Role) -> Paint {
    let filled = |fill, edge, outline| Paint { fill, edge, outline, text: INK };
    let dark = |fill| Paint { fill, edge: INK, outline: Outline::Thick, text: WHITE };
    match role {
        Role::Pattern => filled(PALE_GREY, RULE, Outline::Thin),
        Role::Upcoming | Role::Selected => filled(WHITE, INK, Outline::Thick),
        Role::Equal => filled(PALE_TEAL, TEAL, Outline::Thick),
        Role::Matched => filled(PALE_TEAL, TEAL, Outline::Thin),
        Role::Known => filled(PALE_PURPLE, PURPLE, Outline::Dashed),
        Role::Found | Role::Written => filled(PALE_GOLD, GOLD, Outline::Thick),
        Role::Unequal => dark(ORANGE),
        Role::Consulted => dark(PURPLE),
        Role::Reread => Paint { text: ORANGE, ..filled(WHITE, ORANGE, Outline::Dashed) },
        Role::Failed => Paint { text: ORANGE, ..filled(WHITE, ORANGE, Outline::Thick) },
        Role::Skipped => Paint { text: BLUE, ..filled(Colour(0xdcecfa), BLUE, Outline::Dashed) },
        Role::Blank => filled(WHITE, INK, Outline::Thin),
        quiet => Paint { text: ink(quiet), ..filled(WHITE, RULE, Outline::Thin) },
    }
}
