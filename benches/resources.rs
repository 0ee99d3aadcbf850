//! Peak memory and idle work of the real player at 5,000,000 symbols. It reads /proc, so it needs
//! Linux.

use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};
use std::{fs, thread};

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

/// Keys that choose the naive search.
const NAIVE: &str = "1";
/// Keys that open the Compare view and add the other three algorithms.
const SIX_LANES: &str = "\t\t456";
/// Keys that then add the five window searches from the list.
const ELEVEN_LANES: &str = "\t\t456a\x1b[F\r\x1b[A\r\x1b[A\r\x1b[A\r\x1b[A\ra";
const END_KEY: &str = "\x1b[F";

/// After this long without output, the player has finished drawing.
const QUIET: Duration = Duration::from_secs(1);
/// How long the idle player is watched.
const IDLE: Duration = Duration::from_secs(3);

/// The indices, among the fields of /proc/PID/stat, of the time in user and in kernel mode.
const USER_TICKS: usize = 13;
const KERNEL_TICKS: usize = 14;

/// What the player draws, in the chunks in which it arrives.
fn watch(mut terminal: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, output) = channel();
    thread::spawn(move || {
        let mut chunk = [0; 1 << 16];
        while let Ok(length @ 1..) = terminal.read(&mut chunk) {
            sender.send(String::from_utf8_lossy(&chunk[..length]).into_owned()).ok();
        }
    });
    output
}

/// Waits until `word` is drawn, and gives the time.
fn await_word(output: &Receiver<String>, word: &str) -> Instant {
    output.iter().find(|chunk| chunk.contains(word)).unwrap();
    Instant::now()
}

/// The processor time that a process has used.
fn clock_ticks(pid: u32) -> u64 {
    let stat = fs::read_to_string(format!("/proc/{pid}/stat")).unwrap();
    let fields: Vec<_> = stat.split(' ').collect();
    let ticks = |index: usize| fields[index].parse::<u64>().unwrap();
    ticks(USER_TICKS) + ticks(KERNEL_TICKS)
}

fn peak_megabytes(pid: u32) -> u64 {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    let kibibytes: u64 = peak.trim_end_matches("kB").trim().parse().unwrap();
    kibibytes * 1024 / 1_000_000
}

fn measure(name: &str, text: &str, pattern: &str, keys: &str) {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_kmpviz"));
    command.args(["--lang", "en", "-f", file.path().to_str().unwrap(), pattern]);

    let start = Instant::now();
    let mut child = pair.slave.spawn_command(command).unwrap();
    let output = watch(pair.master.try_clone_reader().unwrap());
    let first_frame = await_word(&output, "help");
    let mut keyboard = pair.master.take_writer().unwrap();
    write!(keyboard, "{keys}{END_KEY}").unwrap();
    let end = await_word(&output, "Done");
    while output.recv_timeout(QUIET).is_ok() {}

    let pid = child.process_id().unwrap();
    let ticks_before = clock_ticks(pid);
    let drawn = output.recv_timeout(IDLE).map_or(0, |chunk| chunk.len());
    let ticks = clock_ticks(pid) - ticks_before;
    println!(
        "{name}: first frame {:.0?}, End {:.0?}, peak {} MB, \
         idle for {} s: {drawn} bytes drawn, {ticks} clock ticks",
        first_frame - start,
        end - first_frame,
        peak_megabytes(pid),
        IDLE.as_secs(),
    );
    child.kill().unwrap();
}

/// Bases that look random, and are the same in every run.
fn dna(length: u64) -> String {
    let base = |index: u64| {
        let hash = index.wrapping_mul(index ^ 0x9e37_79b9_7f4a_7c15);
        let top_two_bits = hash >> (u64::BITS - 2);
        ['A', 'C', 'G', 'T'][top_two_bits as usize]
    };
    (0..length).map(base).collect()
}

/// `aa...ab`. As both text and pattern, it is the worst case of the naive search.
fn ending_in_b(length: usize) -> String {
    "a".repeat(length - 1) + "b"
}

fn main() {
    measure("naive, 50 million comparisons", &ending_in_b(1_000_000), &ending_in_b(50), NAIVE);
    measure("DNA, six lanes", &dna(5_000_000), "GATTACA", SIX_LANES);
    measure("DNA, eleven lanes", &dna(5_000_000), "GATTACA", ELEVEN_LANES);
    measure("Chinese, six lanes", &"主串模式串".repeat(1_000_000), "模式串", SIX_LANES);
    measure("a match everywhere, six lanes", &"a".repeat(5_000_000), "a", SIX_LANES);
    measure("worst case, six lanes", &ending_in_b(5_000_000), &ending_in_b(50), SIX_LANES);
}
