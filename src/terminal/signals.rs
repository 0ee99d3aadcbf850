//! Signals and hang-ups, on Unix.
//!
//! They are handled on threads of their own. After a hang-up the wait for a key can spin for ever,
//! so the event loop would never see a flag.

use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, thread};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;
use signal_hook::low_level::{emulate_default_handler, raise};

use super::keyboard::Arrival;
use super::tty::{give_back, take_over};
use crate::player::InputEvent;

/// A signal that the player outlives reaches it as a change of size, which repaints everything.
/// crossterm reports SIGWINCH too, but not while it is blocked.
pub fn watch(player: Sender<Arrival>) -> io::Result<()> {
    let mut signals = Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH])?;
    thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            if ![SIGCONT, SIGWINCH].contains(&signal) {
                yield_to(signal);
            }
            player.send(Arrival::Input(InputEvent::Size)).ok();
        }
    })?;
    thread::Builder::new().spawn(await_hang_up)?;
    Ok(())
}

/// Ctrl-Z. It does nothing where there is no shell that could bring the player back.
pub fn suspend() {
    if getsid(None).is_ok_and(|session| session != getpgrp()) {
        kill_current_process_group(Signal::TSTP).ok();
    }
}

/// Lets `signal` end or stop the process, with the terminal given back.
fn yield_to(signal: i32) {
    if signal != SIGTSTP {
        // A terminal that no longer reads would block its own restoring.
        thread::spawn(move || {
            thread::sleep(Duration::from_secs(1));
            emulate_default_handler(signal)
        });
    }
    // While this lock is held, the event loop cannot paint.
    let mut out = io::stdout().lock();
    give_back(&mut out);
    emulate_default_handler(signal).ok();
    take_over(&mut out).ok();
}

/// Only the leader of a session is sure to get SIGHUP when its terminal closes.
fn await_hang_up() {
    let out = io::stdout();
    let mut watched = [PollFd::new(&out, PollFlags::empty())];
    while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
    if watched[0].revents().contains(PollFlags::HUP) {
        raise(SIGHUP).ok();
    }
}
