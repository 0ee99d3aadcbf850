//! The look of each role on paper. Looks differ in outline and in lightness, not only in hue, so
//! they survive being printed in grey.

use crate::figure::Role;

/// As `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Colour(pub u32);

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

/// The colour of words and marks.
pub fn ink(role: Role) -> Colour {
    match role.ink() {
        Role::Faint | Role::Passed | Role::Blank => GREY,
        Role::Accent | Role::Selected => BLUE,
        Role::MatchedInk => TEAL,
        Role::MismatchedInk | Role::Reread => ORANGE,
        Role::KnownInk => PURPLE,
        Role::FoundInk => GOLD,
        _ => INK,
    }
}

pub fn cell(role: Role) -> Paint {
    let filled = |fill, edge, outline| Paint { fill: Colour(fill), edge, outline, text: INK };
    let dark = |fill| Paint { fill, edge: INK, outline: Outline::Thick, text: WHITE };
    match role {
        Role::Pattern => filled(0xeef0f3, RULE, Outline::Thin),
        Role::Upcoming | Role::Selected => filled(0xffffff, INK, Outline::Thick),
        Role::Equal => filled(0x8fdccf, TEAL, Outline::Thick),
        Role::Matched => filled(0x8fdccf, TEAL, Outline::Thin),
        Role::Known => filled(0xeadcfb, PURPLE, Outline::Dashed),
        Role::Found | Role::Written => filled(0xffe680, GOLD, Outline::Thick),
        Role::Unequal => dark(ORANGE),
        Role::Consulted => dark(PURPLE),
        Role::Reread => Paint { text: ORANGE, ..filled(0xffffff, ORANGE, Outline::Dashed) },
        Role::Failed => Paint { text: ORANGE, ..filled(0xffffff, ORANGE, Outline::Thick) },
        Role::Blank => filled(0xffffff, INK, Outline::Thin),
        quiet => Paint { text: ink(quiet), ..filled(0xffffff, RULE, Outline::Thin) },
    }
}
