//! What an example says in its own words, set apart from what the program says.

use ratatui::layout::Rect;

use super::words;
use crate::explain::visible;
use crate::figure::{Role, wrap};
use crate::player::widgets::{Look, Screen, cells};
use crate::render::Canvas;

/// A margin, the bar and a gap before the words, and a margin after them.
const INDENT: usize = 3;
const MARGIN: usize = 1;

/// Either may be empty.
pub struct Aside {
    pub title: String,
    pub note: String,
}

impl Aside {
    fn lines(&self, look: Look, width: u16) -> Vec<String> {
        let text = words::titled(look.lang(), &self.title, &self.note);
        wrap(&text, usize::from(width).saturating_sub(INDENT + MARGIN))
    }

    pub fn height(&self, look: Look, width: u16) -> u16 {
        cells(self.lines(look, width).len())
    }

    /// What does not fit stands in the list of examples.
    pub fn draw(&self, screen: &mut Screen, area: Rect) {
        let look = screen.look;
        screen.say(words::titled(look.lang(), &self.title, &self.note));
        let mut lines = self.lines(look, area.width);
        if lines.len() > area.height.into() {
            lines.truncate(usize::from(area.height).saturating_sub(1));
            lines.push(look.say(words::NOTE_IS_CUT).to_owned());
        }
        let [_, bar] = look.glyphs().tile.sides;
        let mut canvas = Canvas::new(area.width.into(), lines.len());
        for (y, line) in lines.iter().enumerate() {
            canvas.put(MARGIN, y, bar, Role::Accent);
            canvas.put(INDENT, y, line, Role::Plain);
        }
        if let Some(first) = lines.first() {
            let is_whole = visible::width(&self.title) <= visible::width(first);
            canvas.put(INDENT, 0, if is_whole { &self.title } else { first }, Role::Accent);
        }
        screen.place(area, &canvas);
    }
}
