//! Shows on standard error, if that is a terminal, that slow work is going on.

use std::cell::Cell;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::engine::Step;
use crate::explain::visible;

/// Steps between two looks at the clock.
pub const SLICE: Step = 1 << 20;

/// The time before the first report, and between two.
const INTERVAL: Duration = Duration::from_millis(200);

/// A line that each report overwrites. It is wiped out when dropped.
pub struct Progress {
    updated: Instant,
    /// The columns that have been written on.
    width: usize,
}

impl Progress {
    pub fn new() -> Self {
        Self { updated: Instant::now(), width: 0 }
    }

    pub fn report(&mut self, words: impl FnOnce() -> String) {
        if self.updated.elapsed() < INTERVAL || !io::stderr().is_terminal() {
            return;
        }
        let words = words();
        let width = visible::width(&words);
        let rest = self.width.saturating_sub(width);
        write!(io::stderr(), "\r{words}{:rest$}", "").ok();
        self.width = width + rest;
        self.updated = Instant::now();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.width > 0 {
            write!(io::stderr(), "\r{}\r", " ".repeat(self.width)).ok();
        }
    }
}

/// Counts the seconds of work that cannot say how far it has come, until stopped or dropped.
#[derive(Default)]
pub struct Stopwatch(Cell<Option<Ticking>>);

struct Ticking {
    /// Dropping it ends the thread.
    alive: Sender<()>,
    thread: JoinHandle<()>,
}

impl Stopwatch {
    /// `words` make the report for a number of seconds.
    pub fn start(words: impl Fn(u64) -> String + Send + 'static) -> Self {
        let (alive, ended) = channel();
        let start = Instant::now();
        let mut progress = Progress::new();
        let tick = move || {
            while ended.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                progress.report(|| words(start.elapsed().as_secs()));
            }
        };
        let thread = thread::Builder::new().spawn(tick).ok();
        Self(Cell::new(thread.map(|thread| Ticking { alive, thread })))
    }

    /// Returns once the report is wiped out.
    pub fn stop(&self) {
        if let Some(Ticking { alive, thread }) = self.0.take() {
            drop(alive);
            thread.join().ok();
        }
    }

    /// `out`, which stops this before it writes, since both may go to one screen.
    pub fn stopped_by<W: Write>(&self, out: W) -> impl Write {
        Stopping { stopwatch: self, out }
    }
}

impl Drop for Stopwatch {
    fn drop(&mut self) {
        self.stop();
    }
}

struct Stopping<'a, W> {
    stopwatch: &'a Stopwatch,
    out: W,
}

impl<W: Write> Write for Stopping<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stopwatch.stop();
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
