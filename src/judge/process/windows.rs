//! A process and all that it starts, as a job object.

use std::io;
use std::os::windows::io::AsRawHandle;
use std::process::{Child, Command, ExitStatus};

use win32job::{ExtendedLimitInfo, Job};

use crate::judge::program::Ending;

/// Windows kills all its members when it is dropped, or when kmpviz ends in any way.
pub struct Family {
    _job: Job,
}

impl Family {
    pub fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        let job = Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close())?;
        let child = command.spawn()?;
        // This fails if it has ended already.
        job.assign_process(child.as_raw_handle() as isize).ok();
        Ok((child, Self { _job: job }))
    }
}

pub fn ending(status: ExitStatus) -> Ending {
    Ending::Status(status.code().unwrap_or_default())
}

/// Ctrl-C may end kmpviz at once, since the jobs end with it.
pub struct Interruption;

impl Interruption {
    pub fn watch() -> Self {
        Self
    }

    pub fn signal(&self) -> Option<i32> {
        None
    }

    pub fn release(self) {}
}
