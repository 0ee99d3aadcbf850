//! Takes over the real terminal, paints frames on it, and gives it back whatever happens.

use std::io::{self, BufWriter, Stdout, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use anstyle::Effects;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};
use ratatui::Frame;
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::{Buffer, CellDiffOption};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};

use crate::player::app::App;
use crate::player::screen::Screen;

/// The panic hook and the signal thread must know this too, so it cannot live in [`Terminal`].
static TAKEN_OVER: AtomicBool = AtomicBool::new(false);

pub(super) fn take_over(out: &mut impl Write) -> io::Result<()> {
    if TAKEN_OVER.swap(true, Ordering::SeqCst) {
        return Ok(());
    }
    enable_raw_mode()?;
    execute!(out, EnterAlternateScreen, EnableMouseCapture)?;
    // Older Windows consoles have no paste mode. There a paste arrives as keys.
    execute!(out, EnableBracketedPaste).ok();
    Ok(())
}

/// Each part is tried on its own, since the terminal may be half gone.
pub(super) fn give_back(out: &mut impl Write) {
    if TAKEN_OVER.swap(false, Ordering::SeqCst) {
        execute!(out, DisableBracketedPaste).ok();
        execute!(out, DisableMouseCapture).ok();
        execute!(out, LeaveAlternateScreen, cursor::Show).ok();
        disable_raw_mode().ok();
    }
}

pub struct Terminal(ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>);

impl Terminal {
    pub fn open() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back(&mut io::stdout());
            report(panic);
        }));
        #[cfg(unix)]
        super::signals::watch()?;
        // A frame goes out in one write, so a signal cannot restore the terminal in its middle.
        let out = BufWriter::with_capacity(1 << 20, io::stdout());
        let terminal = Self(ratatui::Terminal::new(CrosstermBackend::new(out))?);
        take_over(&mut io::stdout())?;
        Ok(terminal)
    }

    pub fn paint(&mut self, app: &mut App) -> io::Result<()> {
        self.0.draw(|frame| app.paint(frame)).map(drop)
    }

    /// Makes the next frame repaint everything. `clear` would ask the terminal for its cursor,
    /// and wait for an answer that some never give.
    pub fn forget(&mut self) -> io::Result<()> {
        let size = self.0.size()?;
        self.0.resize(Rect::new(0, 0, size.width, size.height))
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        give_back(&mut io::stdout());
    }
}

impl App {
    pub fn paint(&mut self, frame: &mut Frame) {
        let screen = self.frame(frame.area().width.into(), frame.area().height.into());
        blit(&screen, frame.buffer_mut());
        if let Some((x, y)) = screen.cursor {
            frame.set_cursor_position((x as u16, y as u16));
        }
    }
}

pub fn blit(screen: &Screen, buffer: &mut Buffer) {
    for y in 0..screen.canvas.height() {
        let mut last = None;
        for (x, symbol, width, ink) in screen.canvas.symbols(y) {
            let Some(cell) = buffer.cell_mut((x as u16, y as u16)) else { continue };
            let style = match last {
                Some((same, style)) if same == ink => style,
                _ => last.insert((ink, style(screen.renderer.theme.style(ink)))).1,
            };
            cell.set_symbol(symbol).set_style(style);
            // Left to itself, ratatui also writes the second column of such an emoji, which
            // shifts the rest of the line.
            if let (true, Some(width)) =
                (symbol.contains('\u{fe0f}'), std::num::NonZero::new(width as u16))
            {
                cell.set_diff_option(CellDiffOption::ForcedWidth(width));
            }
        }
    }
}

fn style(look: anstyle::Style) -> Style {
    const EFFECTS: [(Effects, Modifier); 5] = [
        (Effects::BOLD, Modifier::BOLD),
        (Effects::DIMMED, Modifier::DIM),
        (Effects::ITALIC, Modifier::ITALIC),
        (Effects::UNDERLINE, Modifier::UNDERLINED),
        (Effects::INVERT, Modifier::REVERSED),
    ];
    let colour = |colour| match colour {
        Some(anstyle::Color::Ansi256(index)) => Color::Indexed(index.0),
        _ => Color::Reset,
    };
    let used = EFFECTS.into_iter().filter(|&(effect, _)| look.get_effects().contains(effect));
    let modifier = used.map(|(_, modifier)| modifier).collect();
    Style::new()
        .fg(colour(look.get_fg_color()))
        .bg(colour(look.get_bg_color()))
        .add_modifier(modifier)
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    /// The test runs itself again, in a pseudo-terminal, and panics there.
    #[test]
    fn a_panic_is_reported_on_a_restored_terminal() {
        if std::env::var_os("KMPVIZ_TEST_PANIC").is_some() {
            let _terminal = super::Terminal::open().unwrap();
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
