//! One line of text that is being typed.

use crossterm::event::Event;
use tui_input::Input;
use tui_input::backend::crossterm::to_input_request;
use unicode_segmentation::UnicodeSegmentation;

use crate::explain::visible;
use crate::figure::Role;
use crate::files::with_line_feeds;
use crate::player::screen::{Area, Screen};

#[derive(Default)]
pub struct Field(Input);

impl Field {
    pub fn new(value: &str) -> Self {
        Self(Input::new(value.to_owned()))
    }

    pub fn value(&self) -> &str {
        self.0.value()
    }

    /// Takes a key or a paste, and says whether the value has changed.
    pub fn type_in(&mut self, event: &Event) -> bool {
        let Event::Paste(pasted) = event else {
            return to_input_request(event)
                .and_then(|request| self.0.handle(request))
                .is_some_and(|changed| changed.value);
        };
        // Inserting a character at a time would take quadratic time.
        let pasted = with_line_feeds(pasted.clone());
        let pasted = pasted.strip_suffix('\n').unwrap_or(&pasted);
        let (before, after) = self.halves();
        self.0 = Input::new([before, pasted, after].concat())
            .with_cursor(self.0.cursor() + pasted.chars().count());
        true
    }

    /// What lies before the cursor, and what after.
    fn halves(&self) -> (&str, &str) {
        let mut after = self.value().chars();
        self.0.cursor().checked_sub(1).and_then(|last| after.nth(last));
        self.value().split_at(self.value().len() - after.as_str().len())
    }

    /// Draws the part around the cursor on the first line of `area`, and gives the cursor's place.
    pub fn draw(&self, screen: &mut Screen, area: Area, role: Role) -> (usize, usize) {
        let glyphs = screen.glyphs();
        let fitting = |symbols: &mut dyn Iterator<Item = &str>, room: usize| {
            let (mut shown, mut used) = (Vec::new(), 0);
            for symbol in symbols.map(|symbol| visible::cell(symbol, glyphs).into_owned()) {
                if used + visible::width(&symbol) > room {
                    return (shown, used, true);
                }
                used += visible::width(&symbol);
                shown.push(symbol);
            }
            (shown, used, false)
        };
        let ((before, after), room) = (self.halves(), area.width.saturating_sub(3));
        let (_, ahead, _) = fitting(&mut after.graphemes(true), room / 3);
        let (left, used, more_left) = fitting(&mut before.graphemes(true).rev(), room - ahead);
        let (right, _, more_right) = fitting(&mut after.graphemes(true), room - used);

        let canvas = &mut screen.canvas;
        canvas.repeat(area.x, area.y, area.width, " ", role);
        canvas.put(area.x, area.y, if more_left { glyphs.more_left } else { "" }, role);
        canvas.put(
            area.right().saturating_sub(1),
            area.y,
            if more_right { glyphs.more_right } else { "" },
            role,
        );
        left.iter()
            .rev()
            .chain(&right)
            .fold(area.x + 1, |x, symbol| canvas.put(x, area.y, symbol, role));
        (area.x + 1 + used, area.y)
    }
}
