//! A grid of characters with roles, on which the screen and the text exports are drawn.
//!
//! Drawing outside it is harmless, a wide character is never left half covered, and no control
//! character can get onto it.

use compact_str::CompactString;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::figure::{Role, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text(Role),
    /// Drawn in the colour that fills a cell of this role.
    Rim(Role),
}

impl From<Role> for Ink {
    fn from(role: Role) -> Self {
        Self::Text(role)
    }
}

/// One column of one line. The second column of a wide character has no text.
#[derive(Clone, Debug)]
struct Spot {
    text: CompactString,
    ink: Ink,
}

const BLANK: Spot = Spot { text: CompactString::const_new(" "), ink: Ink::Text(Role::Plain) };

#[derive(Clone, Debug)]
pub struct Canvas {
    width: usize,
    height: usize,
    spots: Vec<Spot>,
}

impl Canvas {
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, spots: vec![BLANK; width * height] }
    }

    /// `parts`, one under the other.
    pub fn stacked(width: usize, parts: &[Self]) -> Self {
        let mut canvas = Self::new(width, parts.iter().map(Self::height).sum());
        let mut y = 0;
        for part in parts {
            canvas.paste(0, y, part);
            y += part.height;
        }
        canvas
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    /// Writes `text` from `(x, y)`, as far as it fits, and gives the column after it.
    pub fn put(&mut self, mut x: usize, y: usize, text: &str, ink: impl Into<Ink>) -> usize {
        let ink = ink.into();
        for symbol in text.graphemes(true).filter(|symbol| !symbol.contains(char::is_control)) {
            self.set(x, y, symbol, symbol.width(), ink);
            x += symbol.width();
        }
        x
    }

    /// Writes a character that is one column wide `count` times.
    pub fn repeat(&mut self, x: usize, y: usize, count: usize, symbol: &str, ink: impl Into<Ink>) {
        let ink = ink.into();
        for x in x..(x + count).min(self.width) {
            self.set(x, y, symbol, 1, ink);
        }
    }

    pub fn put_spans(&mut self, x: usize, y: usize, spans: &[Span]) -> usize {
        spans.iter().fold(x, |x, span| self.put(x, y, &span.text, span.role))
    }

    /// Lays `other` over this canvas, with its top left corner at `(x, y)`.
    pub fn paste(&mut self, x: usize, y: usize, other: &Self) {
        for line in 0..other.height {
            for (column, symbol, width, ink) in other.symbols(line) {
                self.set(x + column, y + line, symbol, width, ink);
            }
        }
    }

    fn set(&mut self, x: usize, y: usize, symbol: &str, width: usize, ink: Ink) {
        if width == 0 || x + width > self.width || y >= self.height {
            return;
        }
        let line = &mut self.spots[y * self.width..][..self.width];
        // Whatever is left of a wide character that this one covers in part is blanked.
        let starts_character = |&at: &usize| !line[at].text.is_empty();
        let start = (0..=x).rfind(starts_character).unwrap_or(x);
        let end = (x + width..line.len()).find(starts_character).unwrap_or(line.len());
        for at in (start..x).chain(x + width..end) {
            line[at].text = BLANK.text;
        }
        line[x] = Spot { text: symbol.into(), ink };
        line[x + 1..x + width].fill(Spot { text: CompactString::default(), ink });
    }

    /// The characters of line `y`, each with its column, its width and its ink.
    pub fn symbols(&self, y: usize) -> impl Iterator<Item = (usize, &str, usize, Ink)> {
        let line = &self.spots[y * self.width..][..self.width];
        line.iter().enumerate().filter(|(_, spot)| !spot.text.is_empty()).map(|(x, spot)| {
            let width = 1 + line[x + 1..].iter().take_while(|next| next.text.is_empty()).count();
            (x, spot.text.as_str(), width, spot.ink)
        })
    }

    /// Line `y` as stretches of one ink each, without the blank at its end.
    pub fn stretches(&self, y: usize) -> Vec<(String, Ink)> {
        let mut stretches: Vec<(String, Ink)> = Vec::new();
        for (_, symbol, _, ink) in self.symbols(y) {
            match stretches.last_mut() {
                Some((text, same)) if *same == ink => text.push_str(symbol),
                _ => stretches.push((symbol.to_owned(), ink)),
            }
        }
        if let Some((text, ink)) = stretches.last_mut()
            && *ink == BLANK.ink
        {
            text.truncate(text.trim_end().len());
        }
        stretches
    }

    /// Line `y` as plain text.
    pub fn text(&self, y: usize) -> String {
        let line: String = self.symbols(y).map(|(_, symbol, ..)| symbol).collect();
        line.trim_end().to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_a_wide_character_is_blanked() {
        let mut canvas = Canvas::new(7, 1);
        canvas.put(0, 0, "主串模式", Role::Plain);
        canvas.put(1, 0, "|", Role::Plain);
        canvas.put(4, 0, "|", Role::Plain);
        assert_eq!(canvas.text(0), " |串|");
    }

    #[test]
    fn controls_and_what_lies_outside_are_dropped() {
        let mut canvas = Canvas::new(4, 1);
        canvas.put(0, 0, "\x1b[2Jabc", Role::Plain);
        canvas.put(9, 9, "x", Role::Plain);
        assert_eq!(canvas.text(0), "[2Ja");
    }
}
