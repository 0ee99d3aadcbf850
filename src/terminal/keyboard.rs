//! Reads the terminal's input, and notes which keys came together.
//!
//! Reading has a thread of its own. After an escape sequence that crossterm does not know, its
//! `poll` blocks until the next key, whatever the timeout.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;
use std::{io, thread};

use crossterm::event::Event;

use super::burst::Burst;
#[cfg(windows)]
use super::console::Reader;
use super::input;
use crate::player::{InputEvent, Key};

/// No hand presses two keys this soon after one another.
const GAP: Duration = Duration::from_millis(10);
/// A single key is held back only this long. With `use-dev-tty`, no time at all never sees a key.
const GLANCE: Duration = Duration::from_millis(1);
/// A reader that has told of no pause by then is blocked.
const PATIENCE: Duration = Duration::from_millis(250);

pub enum Arrival {
    Input(InputEvent),
    /// Nothing was waiting behind the input so far.
    Pause,
    Failure(io::Error),
}

pub struct Keyboard {
    sender: Sender<Arrival>,
    arrivals: Receiver<Arrival>,
    burst: Burst,
    /// What ended the burst, and comes after it.
    held: Option<Arrival>,
}

impl Keyboard {
    pub fn new() -> Self {
        let (sender, arrivals) = channel();
        Self { sender, arrivals, burst: Burst::default(), held: None }
    }

    /// For input from elsewhere than the terminal.
    pub fn sender(&self) -> Sender<Arrival> {
        self.sender.clone()
    }

    /// Starts reading. The terminal must be in raw mode by now.
    pub fn listen(&self) -> io::Result<()> {
        let sender = self.sender();
        let read = move || {
            if let Err(error) = forward(&sender) {
                sender.send(Arrival::Failure(error)).ok();
            }
        };
        thread::Builder::new().spawn(read).map(drop)
    }

    /// The next input, or `None` if there is none within `timeout`.
    pub fn next(&mut self, timeout: Duration, is_typing: bool) -> io::Result<Option<InputEvent>> {
        loop {
            if let Some(event) = self.burst.next(is_typing) {
                return Ok(Some(event));
            }
            match self.held.take().or_else(|| self.arrivals.recv_timeout(timeout).ok()) {
                Some(Arrival::Input(event)) if Burst::admits(&event) => self.gather(event),
                Some(Arrival::Input(event)) => return Ok(Some(event)),
                Some(Arrival::Pause) => {}
                Some(Arrival::Failure(error)) => return Err(error),
                None => return Ok(None),
            }
        }
    }

    fn gather(&mut self, first: InputEvent) {
        let mut keys = vec![first];
        self.held = loop {
            match self.arrivals.recv_timeout(PATIENCE) {
                Ok(Arrival::Input(event)) if Burst::admits(&event) => keys.push(event),
                other => break other.ok(),
            }
        };
        let behind = match &self.held {
            Some(Arrival::Input(event)) => Some(event),
            _ => None,
        };
        self.burst = Burst::new(&keys, behind);
    }
}

/// Passes input on until nobody listens. It sleeps while there is none.
fn forward(sender: &Sender<Arrival>) -> io::Result<()> {
    let mut reader = Reader::open()?;
    // How long to wait for more, once some input has come.
    let mut wait = None;
    loop {
        let arrival = match wait {
            Some(time) if !reader.poll(time)? => Arrival::Pause,
            _ => {
                let event = reader.read()?;
                let is_mouse = matches!(event, Event::Mouse(_));
                match input::translate(event) {
                    Some(input) => Arrival::Input(input),
                    // A mouse that keeps moving must not hold a key back.
                    None if is_mouse && wait.is_some() => Arrival::Pause,
                    None => continue,
                }
            }
        };
        wait = match arrival {
            Arrival::Pause | Arrival::Failure(_) => None,
            Arrival::Input(InputEvent::Key(Key::Enter)) => Some(GAP),
            Arrival::Input(_) if wait.is_some() => Some(GAP),
            Arrival::Input(_) => Some(GLANCE),
        };
        if sender.send(arrival).is_err() {
            return Ok(());
        }
    }
}

#[cfg(not(windows))]
struct Reader;

#[cfg(not(windows))]
impl Reader {
    fn open() -> io::Result<Self> {
        Ok(Self)
    }

    fn poll(&mut self, time: Duration) -> io::Result<bool> {
        crossterm::event::poll(time)
    }

    fn read(&mut self) -> io::Result<Event> {
        crossterm::event::read()
    }
}
