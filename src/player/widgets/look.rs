//! How things look in one frame.

use anstyle::Effects;
use ratatui::style::{Color, Modifier, Style};

use crate::explain::{Glyphs, Lang, Voice};
use crate::player::host::Host;
use crate::player::keymap::Context;
use crate::player::words::Phrase;
use crate::render::{Ink, Renderer, Theme};

#[derive(Clone, Copy)]
pub struct Look {
    pub voice: Voice,
    pub theme: Theme,
    pub host: Host,
    /// Whose keys are named.
    pub keys: Context,
}

impl Look {
    pub fn lang(self) -> Lang {
        self.voice.lang
    }

    pub fn glyphs(self) -> &'static Glyphs {
        self.voice.glyphs()
    }

    pub fn renderer(self) -> Renderer {
        Renderer { glyphs: self.glyphs(), theme: self.theme }
    }

    pub fn say(self, phrase: Phrase) -> &'static str {
        phrase.of(self.lang())
    }
}

const EFFECTS: [(Effects, Modifier); 5] = [
    (Effects::BOLD, Modifier::BOLD),
    (Effects::DIMMED, Modifier::DIM),
    (Effects::ITALIC, Modifier::ITALIC),
    (Effects::UNDERLINE, Modifier::UNDERLINED),
    (Effects::INVERT, Modifier::REVERSED),
];

/// Turns inks into ratatui's styles.
#[derive(Clone, Copy)]
pub struct Palette {
    pub theme: Theme,
    pub layer: Layer,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layer {
    Front,
    /// Behind a dialog, where everything is faint.
    Behind,
}

impl Palette {
    /// The style sets every attribute, so that nothing shows through from what it is drawn over.
    pub fn style(self, ink: impl Into<Ink>) -> Style {
        let look = match self.layer {
            Layer::Front => self.theme.style(ink.into()),
            Layer::Behind => self.theme.style(crate::figure::Role::Faint.into()),
        };
        let used = EFFECTS.into_iter().filter(|&(effect, _)| look.get_effects().contains(effect));
        let modifier: Modifier = used.map(|(_, modifier)| modifier).collect();
        Style::new()
            .fg(colour(look.get_fg_color()))
            .bg(colour(look.get_bg_color()))
            .remove_modifier(Modifier::all())
            .add_modifier(modifier)
    }
}

/// Themes use indexed colours only.
fn colour(colour: Option<anstyle::Color>) -> Color {
    match colour {
        Some(anstyle::Color::Ansi256(index)) => Color::Indexed(index.0),
        _ => Color::Reset,
    }
}
