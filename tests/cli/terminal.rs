//! The player in a pseudo-terminal.

use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

use super::BINARY;

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

const COLUMNS: u16 = 80;
const ROWS: u16 = 24;

pub struct Session {
    pub child: Box<dyn Child + Send + Sync>,
    pub master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    pub emulator: vt100::Parser,
    has_alternate_screen: bool,
}

pub fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { cols, rows, ..PtySize::default() }
}

fn shell(script: &str) -> CommandBuilder {
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", script, BINARY]);
    command.env("KMPVIZ_LANG", "en");
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    for name in ["KMPVIZ_NOTATION", "KMPVIZ_THEME", "NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE"] {
        command.env_remove(name);
    }
    command
}

impl Session {
    /// Runs a shell script in which `$0` is the program.
    pub fn start(script: &str) -> Self {
        let pair = native_pty_system().openpty(size(COLUMNS, ROWS)).unwrap();
        let child = pair.slave.spawn_command(shell(script)).unwrap();
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = channel();
        std::thread::spawn(move || {
            let mut chunk = [0; 4096];
            while let Ok(length @ 1..) = reader.read(&mut chunk) {
                sender.send(chunk[..length].to_vec()).ok();
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        Self {
            child,
            master: pair.master,
            keyboard,
            output,
            emulator: vt100::Parser::new(ROWS.try_into().unwrap(), COLUMNS.try_into().unwrap(), 0),
            has_alternate_screen: true,
        }
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn without_alternate_screen(self) -> Self {
        Self { has_alternate_screen: false, ..self }
    }

    #[track_caller]
    pub fn expect(&mut self, words: &str) -> &mut Self {
        self.await_screen(words, |screen| screen.contains(words))
    }

    #[track_caller]
    pub fn expect_gone(&mut self, words: &str) -> &mut Self {
        self.await_screen(words, |screen| !screen.contains(words))
    }

    #[track_caller]
    fn await_screen(&mut self, words: &str, is_right: impl Fn(&str) -> bool) -> &mut Self {
        while !is_right(&self.emulator.screen().contents()) {
            let Ok(chunk) = self.output.recv_timeout(PATIENCE) else {
                panic!("waited for {words:?} in\n{}", self.emulator.screen().contents())
            };
            self.show(&chunk);
        }
        self
    }

    fn show(&mut self, chunk: &[u8]) {
        if self.has_alternate_screen {
            self.emulator.process(chunk);
        } else {
            let shown = String::from_utf8_lossy(chunk).replace("[?1049", "[?9999");
            self.emulator.process(shown.as_bytes());
        }
    }

    /// Waits for the process to end, and gives its status.
    pub fn end(&mut self) -> portable_pty::ExitStatus {
        while let Ok(chunk) = self.output.recv_timeout(PATIENCE) {
            self.show(&chunk);
        }
        self.child.try_wait().unwrap().unwrap_or_else(|| self.child.wait().unwrap())
    }

    #[track_caller]
    fn assert_restored(&self) {
        let screen = self.emulator.screen();
        assert!(!screen.alternate_screen());
        assert!(!screen.hide_cursor());
        assert!(!screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    }
}

#[test]
fn the_player_steps_edits_resizes_and_gives_the_terminal_back() {
    let mut session =
        Session::start(r#"before=$(stty -g); "$0" -a kmp && [ "$before" = "$(stty -g)" ]"#);
    session.expect("step  0/32").press("\x1b[C\x1b[6~ll").expect("Mismatch: T[3]");
    session
        .press("e\x15\x1b[200~你好你好\x1b[201~\t\x15你好\r")
        .expect("Start:")
        .press("\x1b[F")
        .expect("found at 0, 2");
    session.master.resize(size(40, 10)).unwrap();
    session.expect("needs 50x14").press("q");
    assert!(session.end().success());
    session.assert_restored();
}

#[test]
fn keys_work_when_the_text_comes_through_a_pipe() {
    let mut session = Session::start(r#"printf 'xxab\n' | "$0" -f - ab"#);
    session.expect("standard input").press("n").expect("occurs at position 2").press("\x03");
    assert!(session.end().success());
}

#[test]
fn a_signal_ends_the_player_and_restores_the_terminal() {
    for signal in [Signal::TERM, Signal::HUP, Signal::INT] {
        let mut session = Session::start(r#"exec "$0""#);
        session.expect("? help");
        let pid = session.child.process_id().unwrap();
        kill_process(Pid::from_raw(pid as i32).unwrap(), signal).unwrap();
        assert!(!session.end().success());
        session.assert_restored();
    }
}

#[test]
fn the_first_screen_leads_into_the_course_and_so_does_learn() {
    let mut session = Session::start(r#""$0" && "$0" learn --example 4"#);
    session.expect(r#"Where does "ONIONS" occur in"#).press("\r").expect("The problem").press("q");
    session.expect("What is the least slide").press("3").expect("Right.").press("\x1b[6~");
    session.expect("This is KMP's jump");
}

#[test]
fn a_text_that_is_the_name_of_a_later_command_is_still_searched() {
    for words in ["learn ear", "-a naive export port", "learn -- -x"] {
        Session::start(&format!(r#""$0" {words}"#)).expect("Start: where does the pattern");
    }
}

#[test]
fn ctrl_z_gives_the_terminal_to_the_shell_and_fg_takes_it_again() {
    let mut session =
        Session::start(r#"set -m; "$0" --step 0; echo "in the shell"; read line; fg"#);
    session.expect("step  0/32").press("l\x1a").expect("in the shell");
    session.assert_restored();
    session.press("\n").expect("step  1/32").press("l").expect("step  2/32").press("q");
    assert!(session.end().success());
}

#[test]
fn a_closed_terminal_ends_the_player() {
    let pair = native_pty_system().openpty(size(COLUMNS, ROWS)).unwrap();
    let mut child = pair.slave.spawn_command(shell(r#"trap '' HUP; "$0"; true"#)).unwrap();
    let mut reader = pair.master.try_clone_reader().unwrap();
    let mut seen = Vec::new();
    while !seen.ends_with(b"help") {
        let mut byte = [0];
        reader.read_exact(&mut byte).unwrap();
        seen.extend(byte);
    }
    drop(reader);
    drop(pair);
    // The shell ignores the hang-up and passes nothing on. It ends only once the player has.
    let (sender, ended) = channel();
    std::thread::spawn(move || sender.send(child.wait().unwrap()));
    let status = ended.recv_timeout(PATIENCE).expect("the player outlived its terminal");
    assert!(status.success());
}

#[test]
fn no_color_sets_no_colour_but_keeps_the_attributes() {
    let mut session = Session::start(r#"NO_COLOR=1 "$0" --step 4"#);
    session.expect("? help");
    let screen = session.emulator.screen();
    let places = (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |column| (row, column)));
    let cells: Vec<_> = places.map(|(row, column)| screen.cell(row, column).unwrap()).collect();
    for cell in &cells {
        assert_eq!(cell.fgcolor(), vt100::Color::Default);
        assert_eq!(cell.bgcolor(), vt100::Color::Default);
    }
    assert!(cells.iter().any(|cell| cell.inverse()));
    session.press("q").end();
}

#[test]
fn a_held_key_and_a_huge_paste_are_taken_in_whole() {
    let mut session = Session::start(r#""$0" --example dna"#);
    session.expect("? help").press(&"\x1b[C".repeat(500)).expect("step 500/");
    session.press(&format!("e\x15\x1b[200~{}\x1b[201~", "CATAG".repeat(20_000)));
    session.expect("20,000 matches").press("\x03");
    assert!(session.end().success());
}

#[test]
fn a_file_is_replaced_only_after_a_yes() {
    let folder = tempfile::tempdir().unwrap();
    let path = super::file(&folder, "a.md", "old");
    let answer = |keys| {
        let mut session = Session::start(&format!(r#""$0" table ab -o {path}"#));
        session.expect("Replace it?").press(keys).end()
    };
    let content = || std::fs::read_to_string(folder.path().join("a.md")).unwrap();
    assert_eq!(answer("\n").exit_code(), 2);
    assert_eq!(content(), "old");
    assert!(answer("y\n").success());
    assert!(content().starts_with("# "));
}

#[test]
fn a_far_step_shows_progress() {
    let folder = tempfile::tempdir().unwrap();
    let text = super::file(&folder, "a.txt", "a".repeat(1_000_000));
    let pattern = "a".repeat(999) + "b";
    let script = format!(r#"exec "$0" trace -f {text} {pattern} -a naive --step 900000000"#);
    let mut session = Session::start(&script);
    session.expect("Seeking step 900,000,000: ").press("\x03").end();
}
