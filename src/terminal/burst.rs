//! Tells a paste from typing, where the terminal sends both as keys. Windows always does.

use std::collections::{HashSet, VecDeque};

use crate::player::{InputEvent, Key};

const ENTER: char = '\r';
const LINE_FEED: char = '\n';
const TAB: char = '\t';

/// So many different letters and signs at once are text. A held key repeats one, and a slow line
/// bunches up a few.
const VARIETY_OF_TEXT: usize = 5;

/// Keys that came without a pause between them, each of which could be part of a text.
#[derive(Default)]
pub struct Burst {
    characters: VecDeque<char>,
    /// Whether it is a paste even outside a field, where its letters would be commands.
    is_text: bool,
    /// Whether a control character follows at once, as a form feed may in a pasted text.
    goes_on: bool,
}

impl Burst {
    pub fn admits(event: &InputEvent) -> bool {
        character(event).is_some()
    }

    /// `behind` is the input that was waiting behind the last of the `keys`.
    pub fn new(keys: &[InputEvent], behind: Option<&InputEvent>) -> Self {
        let text: String = keys.iter().filter_map(character).collect();
        let is_telling = |c: &char| !c.is_control() && !c.is_ascii_digit();
        let variety = text.chars().filter(is_telling).collect::<HashSet<_>>().len();
        Self {
            // Some terminals send both for one Enter.
            characters: text.replace("\r\n", "\r").chars().collect(),
            is_text: variety >= VARIETY_OF_TEXT,
            goes_on: matches!(behind, Some(InputEvent::Key(Key::Ctrl(_) | Key::Other))),
        }
    }

    /// The next key or paste. `is_typing` says whether it will go into a field.
    pub fn next(&mut self, is_typing: bool) -> Option<InputEvent> {
        let pasted = if is_typing {
            self.pasted_into_field()
        } else if self.is_text {
            self.characters.len()
        } else {
            0
        };
        // What a field leaves over is a key.
        self.is_text = false;
        if pasted == 0 {
            return self.characters.pop_front().map(key);
        }
        Some(InputEvent::Paste(self.characters.drain(..pasted).collect()))
    }

    /// How many of the characters are a paste. An Enter or a Tab with more behind it makes all of
    /// them one, up to the last Enter. At the end of a single line it is a key.
    fn pasted_into_field(&self) -> usize {
        let length = self.characters.len();
        let line = match self.characters.iter().position(|c| [ENTER, LINE_FEED, TAB].contains(c)) {
            Some(at) if at + 1 < length => return length,
            Some(at) if self.goes_on && self.characters[at] != TAB => return length,
            Some(at) => at,
            None => length,
        };
        if line > 1 { line } else { 0 }
    }
}

fn character(event: &InputEvent) -> Option<char> {
    match *event {
        InputEvent::Text(character) => Some(character),
        InputEvent::Key(Key::Enter) => Some(ENTER),
        InputEvent::Key(Key::Ctrl('j')) => Some(LINE_FEED),
        InputEvent::Key(Key::Tab) => Some(TAB),
        _ => None,
    }
}

fn key(character: char) -> InputEvent {
    match character {
        ENTER => InputEvent::Key(Key::Enter),
        LINE_FEED => InputEvent::Key(Key::Ctrl('j')),
        TAB => InputEvent::Key(Key::Tab),
        _ => InputEvent::Text(character),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn events(typed: &str, behind: Option<Key>, is_typing: bool) -> Vec<InputEvent> {
        let keys: Vec<_> = typed.chars().map(key).collect();
        let mut burst = Burst::new(&keys, behind.map(InputEvent::Key).as_ref());
        std::iter::from_fn(|| burst.next(is_typing)).collect()
    }

    fn paste(text: &str) -> InputEvent {
        InputEvent::Paste(text.to_owned())
    }

    #[test]
    fn in_a_field_a_break_with_more_behind_it_is_pasted() {
        for text in ["ab\rcd\r", "ab\ncd", "a\tb\r", "\r\r"] {
            assert_eq!(events(text, None, true), [paste(text)]);
        }
        assert_eq!(events("a\r\nb\r\n", None, true), [paste("a\rb\r")]);
        assert_eq!(events("ab\r", Some(Key::Ctrl('l')), true), [paste("ab\r")]);
    }

    #[test]
    fn in_a_field_a_break_at_the_end_of_one_line_is_a_key() {
        assert_eq!(events("\r\n", None, true), [key(ENTER)]);
        assert_eq!(events("y\r", None, true), [key('y'), key(ENTER)]);
        assert_eq!(events("ab\r", Some(Key::End), true), [paste("ab"), key(ENTER)]);
        assert_eq!(events("ab\t", Some(Key::Ctrl('u')), true), [paste("ab"), key(TAB)]);
    }

    #[test]
    fn outside_a_field_only_varied_text_is_pasted() {
        assert_eq!(events("GASTV\r", None, false), [paste("GASTV\r")]);
        for keys in ["llllllhhn", "0112345\r"] {
            assert_eq!(events(keys, None, false), keys.chars().map(key).collect::<Vec<_>>());
        }
    }
}
