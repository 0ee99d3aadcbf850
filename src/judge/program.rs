//! What is being judged, and what comes back from it.

use std::io;
use std::time::Duration;

use super::numbers;

pub trait Program: Sync {
    /// Runs it once, with `input` as its standard input.
    fn run(&self, input: &str, limit: Duration) -> Result<Reply, Halt>;
}

/// Why there can be no verdict.
#[derive(Debug)]
pub enum Halt {
    CannotStart(io::Error),
    /// The files for its input and output cannot be made or read.
    NoScratchFile(io::Error),
    /// A signal has asked kmpviz to end.
    Interrupted,
}

#[derive(Clone, Debug)]
pub struct Reply {
    pub ending: Ending,
    pub output: String,
    pub errors: String,
    pub time: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Status(i32),
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(i32),
    TooSlow,
    TooMuchOutput,
}

/// Above this, a shell reports a signal. Windows reports a crash with a negative status.
const HIGHEST_OWN_STATUS: i32 = 127;

impl Reply {
    /// The numbers that it has printed, if it has ended by itself and without complaint. A status
    /// alone is no complaint: `void main` leaves any, and some programs say "not found" with it.
    pub fn numbers(&self) -> Option<Vec<i64>> {
        let has_ended_well = match self.ending {
            Ending::Status(0) => true,
            Ending::Status(1..=HIGHEST_OWN_STATUS) => self.errors.trim().is_empty(),
            _ => false,
        };
        has_ended_well.then(|| numbers::read(&self.output))
    }

    /// Whether it had to be stopped. Such a run is dear.
    pub fn was_stopped(&self) -> bool {
        matches!(self.ending, Ending::TooSlow | Ending::TooMuchOutput)
    }
}
