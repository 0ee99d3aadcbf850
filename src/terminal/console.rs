//! Reads a Windows console, in place of crossterm's `poll` and `read`.
//!
//! A console reports an emoji as two keys, each pressed and released. crossterm pairs each press
//! with its own release, and so loses the emoji.

use std::time::{Duration, Instant};
use std::{io, thread};

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use crossterm_winapi::{Console, EventFlags, Handle, InputRecord, KeyEventRecord, ScreenBuffer};

const ALT_KEY: u16 = 0x12;
const NUMBER_PAD_DIGITS: std::ops::RangeInclusive<u16> = 0x60..=0x69;
const NAMED_KEYS: [(u16, KeyCode); 13] = [
    (0x08, KeyCode::Backspace),
    (0x09, KeyCode::Tab),
    (0x0D, KeyCode::Enter),
    (0x1B, KeyCode::Esc),
    (0x21, KeyCode::PageUp),
    (0x22, KeyCode::PageDown),
    (0x23, KeyCode::End),
    (0x24, KeyCode::Home),
    (0x25, KeyCode::Left),
    (0x26, KeyCode::Up),
    (0x27, KeyCode::Right),
    (0x28, KeyCode::Down),
    (0x2E, KeyCode::Delete),
];
/// Alt and Ctrl have a bit for each side of the keyboard.
const MODIFIERS: [(u32, KeyModifiers); 3] =
    [(0b11, KeyModifiers::ALT), (0b1100, KeyModifiers::CONTROL), (0b1_0000, KeyModifiers::SHIFT)];
const BETWEEN_LOOKS: Duration = Duration::from_millis(1);

pub struct Reader {
    console: Console,
    /// The first half of a character that takes two UTF-16 units.
    half: Option<u16>,
    ready: Option<Event>,
}

impl Reader {
    pub fn open() -> io::Result<Self> {
        Ok(Self { console: Handle::current_in_handle()?.into(), half: None, ready: None })
    }

    /// Whether an event comes within `time`.
    pub fn poll(&mut self, time: Duration) -> io::Result<bool> {
        let end = Instant::now() + time;
        while self.ready.is_none() {
            if self.console.number_of_console_input_events()? > 0 {
                self.ready = self.take_record()?;
            } else if Instant::now() < end {
                thread::sleep(BETWEEN_LOOKS);
            } else {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn read(&mut self) -> io::Result<Event> {
        loop {
            match self.ready.take() {
                Some(event) => return Ok(event),
                None => self.ready = self.take_record()?,
            }
        }
    }

    fn take_record(&mut self) -> io::Result<Option<Event>> {
        Ok(match self.console.read_single_input_event()? {
            InputRecord::KeyEvent(record) => self.key(&record).map(Event::Key),
            InputRecord::MouseEvent(record) => Some(Event::Mouse(mouse(record)?)),
            // The size is asked for again when the next frame is drawn.
            InputRecord::WindowBufferSizeEvent(_) => Some(Event::Resize(0, 0)),
            InputRecord::FocusEvent(_) | InputRecord::MenuEvent(_) => None,
        })
    }

    fn key(&mut self, record: &KeyEventRecord) -> Option<KeyEvent> {
        let key = record.virtual_key_code;
        let held = MODIFIERS.iter().filter(|(bits, _)| record.control_key_state.has_state(*bits));
        let held: KeyModifiers = held.map(|&(_, modifier)| modifier).collect();
        // What no key has may be typed or pasted as Alt with digits. It comes when Alt is released.
        if key == ALT_KEY && !record.key_down {
            return self.character(record.u_char).map(|it| KeyCode::Char(it).into());
        }
        if !record.key_down || (held == KeyModifiers::ALT && NUMBER_PAD_DIGITS.contains(&key)) {
            return None;
        }
        let code = match NAMED_KEYS.iter().find(|(it, _)| *it == key) {
            Some((_, KeyCode::Tab)) if held.contains(KeyModifiers::SHIFT) => KeyCode::BackTab,
            Some(&(_, code)) => code,
            None => KeyCode::Char(self.character(record.u_char)?),
        };
        Some(match code {
            // Ctrl-A is the character 1.
            KeyCode::Char(control @ '\x01'..='\x1a') => {
                let letter = char::from(b'a' + control as u8 - 1);
                KeyEvent::new(KeyCode::Char(letter), held | KeyModifiers::CONTROL)
            }
            _ => KeyEvent::new(code, held),
        })
    }

    /// `None` for a key that types nothing, and for the first half of a character.
    fn character(&mut self, unit: u16) -> Option<char> {
        match unit {
            0 => None,
            0xD800..=0xDBFF => {
                self.half = Some(unit);
                None
            }
            0xDC00..=0xDFFF => char::decode_utf16([self.half.take()?, unit]).next()?.ok(),
            _ => char::from_u32(unit.into()),
        }
    }
}

fn mouse(record: crossterm_winapi::MouseEvent) -> io::Result<MouseEvent> {
    let buttons = record.button_state;
    let kind = match record.event_flags {
        EventFlags::PressOrRelease | EventFlags::DoubleClick if buttons.left_button() => {
            MouseEventKind::Down(MouseButton::Left)
        }
        EventFlags::MouseMoved if buttons.left_button() => MouseEventKind::Drag(MouseButton::Left),
        EventFlags::MouseWheeled if buttons.scroll_down() => MouseEventKind::ScrollDown,
        EventFlags::MouseWheeled if buttons.scroll_up() => MouseEventKind::ScrollUp,
        _ => MouseEventKind::Moved,
    };
    // The console counts lines from the top of its buffer.
    let top = ScreenBuffer::current()?.info()?.terminal_window().top;
    Ok(MouseEvent {
        kind,
        column: record.mouse_position.x.max(0).cast_unsigned(),
        row: (record.mouse_position.y - top).max(0).cast_unsigned(),
        modifiers: KeyModifiers::NONE,
    })
}
