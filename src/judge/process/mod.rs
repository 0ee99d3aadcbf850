//! Runs a command once, within limits, and ends whatever it has started.
//!
//! Its input and output are files, as at an online judge. Unlike a pipe, a file cannot block
//! kmpviz, whoever keeps it open.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::process::{Child, Command};
use std::thread;
use std::time::{Duration, Instant};

use crate::judge::program::{Ending, Halt, Program, Reply};
use family::{Family, Interruption};

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod family;

/// The bytes that a run may write to either stream, besides those for the length of its input.
const OUTPUT_LIMIT: u64 = 1 << 20;
const OUTPUT_PER_INPUT_BYTE: u64 = 32;
/// How much is kept of the end of the error output, and of the start of a flood.
const EXCERPT: u64 = 4096;
/// The pause between two looks at a run grows with its age, up to the longest.
const SHORTEST_PAUSE: Duration = Duration::from_micros(200);
const LONGEST_PAUSE: Duration = Duration::from_millis(5);
const PAUSES_PER_AGE: u32 = 20;

pub struct Process {
    program: OsString,
    arguments: Vec<OsString>,
    interruption: Interruption,
}

impl Process {
    /// From now on, a signal to end only makes the runs end with [`Halt::Interrupted`].
    pub fn new(program: OsString, arguments: Vec<OsString>) -> Self {
        Self { program, arguments, interruption: Interruption::watch() }
    }

    /// Lets a signal that has come, or comes later, end kmpviz. No run may be going on.
    pub fn finish(self) {
        self.interruption.release();
    }

    fn wait(
        &self,
        child: &mut Child,
        files: [&File; 2],
        most: u64,
        limit: Duration,
    ) -> Result<Ending, Halt> {
        let start = Instant::now();
        loop {
            let status = child.try_wait().map_err(Halt::CannotStart)?;
            if self.interruption.signal().is_some() {
                return Err(Halt::Interrupted);
            }
            if files.iter().any(|file| file.metadata().is_ok_and(|file| file.len() > most)) {
                return Ok(Ending::TooMuchOutput);
            }
            if let Some(status) = status {
                return Ok(family::ending(status));
            }
            if start.elapsed() > limit {
                return Ok(Ending::TooSlow);
            }
            thread::sleep((start.elapsed() / PAUSES_PER_AGE).clamp(SHORTEST_PAUSE, LONGEST_PAUSE));
        }
    }
}

impl Program for Process {
    fn run(&self, input: &str, limit: Duration) -> Result<Reply, Halt> {
        let mut command = Command::new(&self.program);
        let [output, errors] =
            redirect(command.args(&self.arguments), input).map_err(Halt::NoScratchFile)?;
        let most = OUTPUT_LIMIT + OUTPUT_PER_INPUT_BYTE * input.len() as u64;

        let start = Instant::now();
        let (mut child, family) = Family::spawn(&mut command).map_err(Halt::CannotStart)?;
        let ending = self.wait(&mut child, [&output, &errors], most, limit);
        let time = start.elapsed();
        drop(family);
        child.kill().ok();
        child.wait().ok();

        let ending = ending?;
        let kept = if ending == Ending::TooMuchOutput { EXCERPT } else { most };
        let end = errors.metadata().map_err(Halt::NoScratchFile)?.len();
        let output = read(output, 0, kept).map_err(Halt::NoScratchFile)?;
        let errors =
            read(errors, end.saturating_sub(EXCERPT), EXCERPT).map_err(Halt::NoScratchFile)?;
        Ok(Reply { ending, output, errors, time })
    }
}

/// Gives the files of the output and of the error output. They vanish when they are closed.
fn redirect(command: &mut Command, input: &str) -> io::Result<[File; 2]> {
    let mut stdin = tempfile::tempfile()?;
    stdin.write_all(input.as_bytes())?;
    stdin.rewind()?;
    let (output, errors) = (tempfile::tempfile()?, tempfile::tempfile()?);
    command.stdin(stdin).stdout(output.try_clone()?).stderr(errors.try_clone()?);
    Ok([output, errors])
}

fn read(mut file: File, from: u64, most: u64) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(from))?;
    file.take(most).read_to_end(&mut bytes)?;
    Ok(decoded(&bytes))
}

/// On a Chinese Windows, programs write GBK, whose second bytes may look like letters.
fn decoded(bytes: &[u8]) -> String {
    let gbk = || encoding_rs::GBK.decode_without_bom_handling_and_without_replacement(bytes);
    let whole = str::from_utf8(bytes).ok().map(Into::into).or_else(gbk);
    whole.unwrap_or_else(|| String::from_utf8_lossy(bytes)).into_owned()
}
