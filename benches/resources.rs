//! Peak memory and idle work of the real player at 5,000,000 symbols. It reads /proc, so it needs
//! Linux.

use std::io::{Read, Write};
use std::sync::mpsc::channel;
use std::time::{Duration, Instant};

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

fn measure(name: &str, text: &str, pattern: &str, keys: &str) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_kmpviz"));
    command.args(["--lang", "en", "-f", file.path().to_str().unwrap(), pattern]);
    let start = Instant::now();
    let mut child = pair.slave.spawn_command(command).unwrap();
    let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
    std::thread::spawn(move || {
        let mut chunk = [0; 1 << 16];
        while let Ok(length @ 1..) = reader.read(&mut chunk) {
            sender.send(String::from_utf8_lossy(&chunk[..length]).into_owned()).ok();
        }
    });
    let await_word = |word: &str| {
        output.iter().find(|chunk| chunk.contains(word)).map(|_| Instant::now()).unwrap()
    };
    let (first_frame, mut keyboard) = (await_word("help"), pair.master.take_writer().unwrap());
    write!(keyboard, "{keys}\x1b[F").unwrap();
    let end = await_word("Done");
    while output.recv_timeout(Duration::from_secs(1)).is_ok() {}

    let proc = |entry| {
        std::fs::read_to_string(format!("/proc/{}/{entry}", child.process_id().unwrap())).unwrap()
    };
    let ticks = || {
        proc("stat")
            .split(' ')
            .skip(13)
            .take(2)
            .map(|ticks| ticks.parse::<u64>().unwrap())
            .sum::<u64>()
    };
    let before = ticks();
    let drawn = output.recv_timeout(Duration::from_secs(3)).map_or(0, |chunk| chunk.len());
    let peak: u64 = proc("status")
        .split("VmHWM:")
        .nth(1)
        .unwrap()
        .split_whitespace()
        .next()
        .unwrap()
        .parse()
        .unwrap();
    println!(
        "{name}: first frame {:.0?}, End {:.0?}, peak {} MB, idle for 3 s: {drawn} bytes drawn, {} clock ticks",
        first_frame - start,
        end - first_frame,
        peak * 1024 / 1_000_000,
        ticks() - before,
    );
    child.kill().unwrap();
}

fn main() {
    let (all_six, worst) = ("\t\t456", "a".repeat(49) + "b");
    let dna: String = (0..5_000_000_u64)
        .map(|i| ['A', 'C', 'G', 'T'][(i.wrapping_mul(i ^ 0x9e37_79b9_7f4a_7c15) >> 62) as usize])
        .collect();
    measure("naive, 50 million comparisons", &("a".repeat(999_999) + "b"), &worst, "1");
    measure("DNA, six lanes", &dna, "GATTACA", all_six);
    measure("Chinese, six lanes", &"主串模式串".repeat(1_000_000), "模式串", all_six);
    measure("a match everywhere, six lanes", &"a".repeat(5_000_000), "a", all_six);
    measure("worst case, six lanes", &("a".repeat(4_999_999) + "b"), &worst, all_six);
}
