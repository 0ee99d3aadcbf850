//! Takes over the real terminal, paints frames on it, and gives it back whatever happens.

use std::io::{self, BufWriter, Stdout, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;

use crate::player::App;

/// The panic hook and the signal thread must know this too, so it cannot live in [`Tty`].
static TAKEN_OVER: AtomicBool = AtomicBool::new(false);

pub(super) fn take_over(out: &mut impl Write) -> io::Result<()> {
    if TAKEN_OVER.swap(true, Ordering::SeqCst) {
        return Ok(());
    }
    enable_raw_mode()?;
    // Some terminals have no alternate screen, so the screen is cleared both ways.
    execute!(out, EnterAlternateScreen, Clear(ClearType::All), EnableMouseCapture)?;
    // Older Windows consoles have no paste mode. There a paste arrives as keys.
    execute!(out, EnableBracketedPaste).ok();
    Ok(())
}

/// Each part is tried on its own, since the terminal may be half gone.
pub(super) fn give_back(out: &mut impl Write) {
    if TAKEN_OVER.swap(false, Ordering::SeqCst) {
        execute!(out, DisableBracketedPaste).ok();
        execute!(out, DisableMouseCapture).ok();
        execute!(out, Clear(ClearType::All), cursor::MoveTo(0, 0)).ok();
        execute!(out, LeaveAlternateScreen, cursor::Show).ok();
        disable_raw_mode().ok();
    }
}

pub struct Tty(ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>);

impl Tty {
    pub fn open() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back(&mut io::stdout());
            report(panic);
        }));
        // The theme has settled whether there is colour. Under NO_COLOR, crossterm would drop that
        // of a theme that was asked for, and bold with it.
        crossterm::style::force_color_output(true);
        // A frame goes out in one write, so a signal cannot restore the terminal in its middle.
        let out = BufWriter::with_capacity(1 << 20, io::stdout());
        let terminal = Self(ratatui::Terminal::new(CrosstermBackend::new(out))?);
        take_over(&mut io::stdout())?;
        Ok(terminal)
    }

    pub fn paint(&mut self, app: &mut App) -> io::Result<()> {
        self.0.draw(|frame| app.draw(frame)).map(drop)
    }

    /// Makes the next frame repaint everything. `clear` would ask the terminal for its cursor,
    /// and wait for an answer that some never give.
    pub fn forget(&mut self) -> io::Result<()> {
        let size = self.0.size()?;
        self.0.resize(Rect::new(0, 0, size.width, size.height))
    }
}

impl Drop for Tty {
    fn drop(&mut self) {
        give_back(&mut io::stdout());
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    /// The test runs itself again, in a pseudo-terminal, and panics there.
    #[test]
    fn a_panic_is_reported_on_a_restored_terminal() {
        if std::env::var_os("KMPVIZ_TEST_PANIC").is_some() {
            let _terminal = super::Tty::open().unwrap();
            panic!("on purpose");
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_is_reported_on_a_restored_terminal", "--nocapture"]);
        command.env("KMPVIZ_TEST_PANIC", "1");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut bytes = Vec::new();
        pair.master.try_clone_reader().unwrap().read_to_end(&mut bytes).ok();
        assert!(!child.wait().unwrap().success());

        let output = String::from_utf8_lossy(&bytes);
        let (before, _) = output.split_once("on purpose\r\n").unwrap();
        let (_, restoring) = before.split_once("\x1b[?2004h").unwrap();
        for code in ["\x1b[?2004l", "\x1b[?1000l", "\x1b[?1049l", "\x1b[?25h"] {
            assert!(restoring.contains(code), "{code:?}");
        }
    }
}
