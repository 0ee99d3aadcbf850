//! Turns what crossterm reports into the player's input.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::Position;

use crate::player::{Direction, InputEvent, Key};

/// `None` for what is of no concern to the player.
pub fn translate(event: Event) -> Option<InputEvent> {
    match event {
        // Windows also reports that a key is released.
        Event::Key(key) if key.kind == KeyEventKind::Release => None,
        Event::Key(key) => Some(pressed(key)),
        Event::Mouse(mouse) => pointed(mouse),
        Event::Paste(text) => Some(InputEvent::Paste(text)),
        Event::Resize(..) => Some(InputEvent::Size),
        Event::FocusGained | Event::FocusLost => None,
    }
}

fn pressed(event: KeyEvent) -> InputEvent {
    let ctrl = event.modifiers.contains(KeyModifiers::CONTROL);
    let alt = event.modifiers.contains(KeyModifiers::ALT);
    InputEvent::Key(match event.code {
        KeyCode::Char(character) if !ctrl && !alt => return InputEvent::Text(character),
        // AltGr arrives as Ctrl and Alt together, and types no plain letter or digit.
        KeyCode::Char(character) if ctrl && alt && !character.is_ascii_alphanumeric() => {
            return InputEvent::Text(character);
        }
        // Some terminals send Backspace as 0x08, which is Ctrl-H.
        KeyCode::Char('h') if ctrl && alt => Key::AltBackspace,
        KeyCode::Char('h') if ctrl => Key::Backspace,
        KeyCode::Backspace if alt => Key::AltBackspace,
        _ if alt => Key::Other,
        KeyCode::Char(character) => Key::Ctrl(character.to_ascii_lowercase()),
        KeyCode::Left if ctrl => Key::CtrlLeft,
        KeyCode::Right if ctrl => Key::CtrlRight,
        KeyCode::Delete if ctrl => Key::CtrlDelete,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Esc,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        _ => Key::Other,
    })
}

fn pointed(mouse: MouseEvent) -> Option<InputEvent> {
    let position = Position::new(mouse.column, mouse.row);
    match mouse.kind {
        MouseEventKind::Down(MouseButton::Left) => Some(InputEvent::Click(position)),
        MouseEventKind::Drag(MouseButton::Left) => Some(InputEvent::Drag(position)),
        MouseEventKind::ScrollDown => Some(InputEvent::Wheel(Direction::Forward)),
        MouseEventKind::ScrollUp => Some(InputEvent::Wheel(Direction::Back)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn key_releases_and_mouse_moves_do_not_reach_the_player() {
        let modifiers = KeyModifiers::NONE;
        let release = KeyEvent::new_with_kind(KeyCode::Right, modifiers, KeyEventKind::Release);
        let moved = MouseEvent { kind: MouseEventKind::Moved, column: 3, row: 3, modifiers };
        assert_eq!([Event::Key(release), Event::Mouse(moved)].map(translate), [None, None]);
    }

    #[test]
    fn altgr_types_signs_and_caps_lock_leaves_ctrl_alone() {
        let press = |character, held| pressed(KeyEvent::new(KeyCode::Char(character), held));
        let both = KeyModifiers::CONTROL | KeyModifiers::ALT;
        for character in ['[', ']', '@', 'ł'] {
            assert_eq!(press(character, both), InputEvent::Text(character));
        }
        assert_eq!(press('q', both), InputEvent::Key(Key::Other));
        assert_eq!(press('h', both), InputEvent::Key(Key::AltBackspace));
        assert_eq!(press('C', KeyModifiers::CONTROL), InputEvent::Key(Key::Ctrl('c')));
    }
}
