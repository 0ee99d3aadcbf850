//! Every character that the program draws with, and its pure ASCII twin.
//!
//! Arrows and box drawing take two columns in some Chinese terminals, which is what the twins are
//! for.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    Ascii,
}

impl Charset {
    pub fn glyphs(self) -> &'static Glyphs {
        match self {
            Self::Unicode => &UNICODE,
            Self::Ascii => &ASCII,
        }
    }
}

/// The pieces of a rectangle's outline.
pub struct BoxGlyphs {
    pub top: [&'static str; 3],
    pub sides: [&'static str; 2],
    pub bottom: [&'static str; 3],
}

pub struct Glyphs {
    pub frame: BoxGlyphs,
    /// The rim of a large cell that is filled with colour.
    pub tile: BoxGlyphs,
    pub line: &'static str,
    pub upright: &'static str,
    pub left_tee: &'static str,
    pub right_tee: &'static str,
    pub up: &'static str,
    pub down: &'static str,
    pub left: &'static str,
    pub right: &'static str,
    pub more_left: &'static str,
    pub more_right: &'static str,
    pub matched: &'static str,
    pub mismatched: &'static str,
    pub known: &'static str,
    pub found: &'static str,
    pub times: &'static str,
    pub dot: &'static str,
    pub ellipsis: &'static str,
    pub bar: &'static str,
    pub bar_tip: &'static str,
    pub block: &'static str,
    pub half_block: &'static str,
    pub key_left: &'static str,
    pub key_right: &'static str,
    pub key_up: &'static str,
    pub key_down: &'static str,
    pub space: &'static str,
    pub tab: &'static str,
    pub line_end: &'static str,
    /// Carries a combining mark that has no letter of its own.
    pub carrier: &'static str,
    /// Follows a symbol that has an invisible part.
    pub hidden: &'static str,
}

const UNICODE: Glyphs = Glyphs {
    frame: BoxGlyphs {
        top: ["╭", "─", "╮"], sides: ["│", "│"], bottom: ["╰", "─", "╯"]
    },
    tile: BoxGlyphs {
        top: ["▗", "▄", "▖"], sides: ["▐", "▌"], bottom: ["▝", "▀", "▘"]
    },
    line: "─",
    upright: "│",
    left_tee: "├",
    right_tee: "┤",
    up: "▴",
    down: "▾",
    left: "◂",
    right: "▸",
    more_left: "‹",
    more_right: "›",
    matched: "✓",
    mismatched: "✗",
    known: "=",
    found: "✱",
    times: "×",
    dot: "·",
    ellipsis: "…",
    bar: "━",
    bar_tip: "●",
    block: "▇",
    half_block: "▌",
    key_left: "←",
    key_right: "→",
    key_up: "↑",
    key_down: "↓",
    space: "␣",
    tab: "⇥",
    line_end: "↵",
    carrier: "◌",
    hidden: "°",
};

const ASCII_FRAME: BoxGlyphs =
    BoxGlyphs { top: ["+", "-", "+"], sides: ["|", "|"], bottom: ["+", "-", "+"] };

const ASCII: Glyphs = Glyphs {
    frame: ASCII_FRAME,
    tile: ASCII_FRAME,
    line: "-",
    upright: "|",
    left_tee: "+",
    right_tee: "+",
    up: "^",
    down: "v",
    left: "<",
    right: ">",
    more_left: "<",
    more_right: ">",
    matched: "+",
    mismatched: "x",
    known: "=",
    found: "*",
    times: "*",
    dot: ".",
    ellipsis: "...",
    bar: "=",
    bar_tip: "O",
    block: "#",
    half_block: "|",
    key_left: "Left",
    key_right: "Right",
    key_up: "Up",
    key_down: "Down",
    space: "\\s",
    tab: "\\t",
    line_end: "\\n",
    carrier: "_",
    hidden: "?",
};
