//! A process and all that it starts, as a process group.

use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

use rustix::process::{Pid, Signal, kill_process_group};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::flag::{register_conditional_default, register_usize};
use signal_hook::low_level::emulate_default_handler;

use crate::judge::program::Ending;

/// All its members are killed when it is dropped.
pub struct Family(Pid);

impl Family {
    pub fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        let child = command.process_group(0).spawn()?;
        let family = Self(Pid::from_child(&child));
        Ok((child, family))
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        kill_process_group(self.0, Signal::KILL).ok();
    }
}

pub fn ending(status: ExitStatus) -> Ending {
    status.code().map_or(Ending::Signal(status.signal().unwrap_or_default()), Ending::Status)
}

/// Ctrl-C does not reach another process group, so kmpviz must outlive it to end the runs.
#[derive(Default)]
pub struct Interruption {
    signal: Arc<AtomicUsize>,
    is_released: Arc<AtomicBool>,
}

impl Interruption {
    pub fn watch() -> Self {
        let watcher = Self::default();
        for signal in [SIGINT, SIGTERM, SIGHUP, SIGQUIT] {
            register_conditional_default(signal, watcher.is_released.clone()).ok();
            register_usize(signal, watcher.signal.clone(), signal as usize).ok();
        }
        watcher
    }

    pub fn signal(&self) -> Option<i32> {
        Some(self.signal.load(SeqCst) as i32).filter(|&signal| signal != 0)
    }

    pub fn release(self) {
        self.is_released.store(true, SeqCst);
        if let Some(signal) = self.signal() {
            emulate_default_handler(signal).ok();
        }
    }
}
