//! One line of text that is being typed.

use ratatui::layout::{Position, Rect};
use ratatui::widgets::Block;
use tui_input::{Input as LineEditor, InputRequest};
use unicode_segmentation::UnicodeSegmentation;

use crate::explain::{Glyphs, visible};
use crate::figure::Role;
use crate::files::with_line_feeds;
use crate::player::input::{InputEvent, Key};
use crate::player::widgets::{Screen, cells};

/// A sign at each end that there is more, and a column for the cursor.
const MARGINS: u16 = 3;

#[derive(Default)]
pub struct Field {
    line: LineEditor,
    /// Whether all of it is selected, so that typing replaces it.
    is_selected: bool,
    spaces: Spaces,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Spaces {
    /// Each is a symbol, and is shown as one.
    #[default]
    Marked,
    Blank,
}

impl Field {
    pub fn new(value: &str) -> Self {
        Self { line: LineEditor::new(value.to_owned()), ..Self::default() }
    }

    pub fn selected(value: &str) -> Self {
        Self { is_selected: !value.is_empty(), ..Self::new(value) }
    }

    /// For running text.
    pub fn of_words(value: &str) -> Self {
        Self { spaces: Spaces::Blank, ..Self::selected(value) }
    }

    pub fn clear(&mut self) {
        *self = Self { spaces: self.spaces, ..Self::default() };
    }

    pub fn value(&self) -> &str {
        self.line.value()
    }

    pub fn is_selected(&self) -> bool {
        self.is_selected
    }

    pub fn deselect(&mut self) {
        self.is_selected = false;
    }

    /// Takes a key or a paste, and says whether the value has changed.
    pub fn type_in(&mut self, event: &InputEvent) -> bool {
        let request = match event {
            InputEvent::Paste(pasted) => {
                self.delete_selection();
                self.paste(pasted);
                return true;
            }
            InputEvent::Text(character) => Some(InputRequest::InsertChar(*character)),
            InputEvent::Key(key) => request(*key),
            _ => None,
        };
        let Some(request) = request else { return false };
        if self.is_selected
            && let Some(to_end) = end_towards(request)
        {
            self.deselect();
            self.line.handle(to_end);
            return false;
        }
        let has_deleted = self.delete_selection();
        self.line.handle(request).is_some_and(|changed| changed.value) || has_deleted
    }

    /// Says whether there was one.
    fn delete_selection(&mut self) -> bool {
        let was_selected = self.is_selected;
        if was_selected {
            self.clear();
        }
        was_selected
    }

    /// Inserting a character at a time would take quadratic time.
    fn paste(&mut self, pasted: &str) {
        let pasted = with_line_feeds(pasted.to_owned());
        let pasted = pasted.strip_suffix('\n').unwrap_or(&pasted);
        let (before, after) = self.halves();
        let cursor = self.line.cursor() + pasted.chars().count();
        self.line = LineEditor::new([before, pasted, after].concat()).with_cursor(cursor);
    }

    /// What lies before the cursor, and what after.
    fn halves(&self) -> (&str, &str) {
        let value = self.value();
        let mut after = value.chars();
        if let Some(last) = self.line.cursor().checked_sub(1) {
            after.nth(last);
        }
        value.split_at(value.len() - after.as_str().len())
    }

    /// Draws the part around the cursor on the first line of `area`, and gives the cursor's place.
    /// The selection shows only in a `role` that has the focus.
    pub fn draw(&self, screen: &mut Screen, area: Rect, role: Role) -> Position {
        let glyphs = screen.look.glyphs();
        let (before, after) = self.halves();
        let room = area.width.saturating_sub(MARGINS);
        let ahead = Excerpt::of(after.graphemes(true), room / 3, glyphs, self.spaces);
        let left =
            Excerpt::of(before.graphemes(true).rev(), room - ahead.width, glyphs, self.spaces);
        let right = Excerpt::of(after.graphemes(true), room - left.width, glyphs, self.spaces);

        let line = Rect { height: 1, ..area };
        screen.clear(line);
        screen.render(Block::new().style(screen.style(role)), line);
        if left.is_cut {
            screen.text(line.as_position(), glyphs.more_left, role);
        }
        if right.is_cut {
            screen.text(Position::new(line.right() - 1, line.y), glyphs.more_right, role);
        }
        let role = if self.is_selected && role.is_focus() { Role::Selected } else { role };
        // One at a time, so that no two symbols fuse into one.
        let mut at = Position::new(line.x + 1, line.y);
        for symbol in left.symbols.iter().rev().chain(&right.symbols) {
            at = screen.text(at, symbol, role);
        }
        Position::new(line.x + 1 + left.width, line.y)
    }
}

/// The first of some symbols, as they are drawn.
#[derive(Default)]
struct Excerpt {
    symbols: Vec<String>,
    width: u16,
    is_cut: bool,
}

impl Excerpt {
    fn of<'a>(
        symbols: impl Iterator<Item = &'a str>,
        room: u16,
        glyphs: &Glyphs,
        spaces: Spaces,
    ) -> Self {
        let mut excerpt = Self::default();
        for symbol in symbols {
            let shown = match (symbol, spaces) {
                (" ", Spaces::Blank) => symbol.to_owned(),
                _ => visible::cell(symbol, glyphs).into_owned(),
            };
            let width = excerpt.width + cells(visible::width(&shown));
            if width > room {
                return Self { is_cut: true, ..excerpt };
            }
            excerpt.width = width;
            excerpt.symbols.push(shown);
        }
        excerpt
    }
}

/// If `request` moves the cursor, the move to that end of the line.
fn end_towards(request: InputRequest) -> Option<InputRequest> {
    use InputRequest::{
        GoToEnd, GoToNextChar, GoToNextWord, GoToPrevChar, GoToPrevWord, GoToStart,
    };
    match request {
        GoToPrevChar | GoToPrevWord | GoToStart => Some(GoToStart),
        GoToNextChar | GoToNextWord | GoToEnd => Some(GoToEnd),
        _ => None,
    }
}

/// The editing keys, with those that shells have.
fn request(key: Key) -> Option<InputRequest> {
    Some(match key {
        Key::Backspace | Key::Ctrl('h') => InputRequest::DeletePrevChar,
        Key::Delete => InputRequest::DeleteNextChar,
        Key::Left | Key::Ctrl('b') => InputRequest::GoToPrevChar,
        Key::Right | Key::Ctrl('f') => InputRequest::GoToNextChar,
        Key::CtrlLeft => InputRequest::GoToPrevWord,
        Key::CtrlRight => InputRequest::GoToNextWord,
        Key::AltBackspace | Key::Ctrl('w') => InputRequest::DeletePrevWord,
        Key::CtrlDelete => InputRequest::DeleteNextWord,
        Key::Ctrl('k') => InputRequest::DeleteTillEnd,
        Key::Ctrl('y') => InputRequest::Yank,
        Key::Home | Key::Ctrl('a') => InputRequest::GoToStart,
        Key::End | Key::Ctrl('e') => InputRequest::GoToEnd,
        _ => return None,
    })
}
