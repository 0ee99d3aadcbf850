//! Where the output of a command goes, and in what form.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anstream::AutoStream;

use super::args::{LookArgs, OutputArgs};
use super::progress::Stopwatch;
use super::{Failure, words};
use crate::explain::{Lang, Problem, Voice};
use crate::export::{self, Format, Inks, Paper};
use crate::figure::Page;
use crate::files::write;
use crate::render::Theme;
use crate::scenes::steps::Detail;

/// Figures need this many columns, even if a narrower terminal then wraps their lines.
const MIN_WIDTH: usize = 50;

pub struct Output {
    pub format: Format,
    pub paper: Paper,
    /// Runs until the first output appears.
    pub stopwatch: Stopwatch,
    file: Option<PathBuf>,
}

impl Output {
    /// `suitable` are the formats of the command.
    pub fn new(
        args: &OutputArgs,
        look: &LookArgs,
        voice: Voice,
        suitable: &[Format],
    ) -> Result<Self, Problem> {
        let lang = voice.lang;
        let file = args.file().map(Path::to_owned);
        let Some(format) = args.format() else {
            return Err(words::output::unknown_extension(
                lang,
                &file.unwrap_or_default(),
                suitable,
            ));
        };
        if !suitable.contains(&format) {
            return Err(words::output::unsuitable_format(lang, format, suitable));
        }
        if let Some(path) = &file
            && path.is_file()
            && !args.force
        {
            confirm(lang, path)?;
        }
        let theme = look.printing_theme(lang)?.filter(|_| args.is_printed_text());
        let is_screen = args.is_printed_text() && io::stdout().is_terminal();
        let width = is_screen.then(screen_width).flatten().unwrap_or(format.width());
        let inks = if look.theme == Some(Theme::Mono) { Inks::Grey } else { Inks::Coloured };
        let paper = Paper { voice, width, theme, inks };
        Ok(Self { format, paper, file, stopwatch: Stopwatch::default() })
    }

    /// Refuses more `steps` than the format is good for. Text and JSON on standard output stream,
    /// and have no limit.
    pub fn admit(&self, mut steps: impl Iterator) -> Result<(), Problem> {
        let streams = self.file.is_none() && matches!(self.format, Format::Text | Format::Json);
        if streams || steps.nth(self.format.most_steps()).is_none() {
            return Ok(());
        }
        Err(words::output::too_many_steps(self.paper.voice.lang, self.format))
    }

    pub fn detail(&self) -> Detail {
        if self.format == Format::Beamer { Detail::Full } else { Detail::Brief }
    }

    pub fn write(
        &self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        if let Some(path) = &self.file {
            return Ok(write::atomically(self.paper.voice.lang, path, content)?);
        }
        let stdout: Box<dyn Write> = match self.paper.theme {
            // This switches escape sequences on in a Windows console, or else translates them.
            Some(_) => Box::new(AutoStream::always(io::stdout().lock())),
            None => Box::new(io::stdout().lock()),
        };
        let mut out = BufWriter::new(self.stopwatch.stopped_by(stdout));
        content(&mut out)?;
        Ok(out.flush()?)
    }

    pub fn pages(&self, pages: impl IntoIterator<Item = Page>) -> Result<(), Failure> {
        self.write(|out| export::write(out, self.format, self.paper, pages.into_iter()))
    }

    pub fn json(&self, value: &impl serde::Serialize) -> Result<(), Failure> {
        self.write(|out| export::json::line(out, value))
    }
}

/// `None` if the terminal does not know its size.
fn screen_width() -> Option<usize> {
    let (columns, _rows) = crossterm::terminal::size().ok()?;
    (columns > 0).then(|| usize::from(columns).max(MIN_WIDTH))
}

/// Asks before a file is replaced, if there is somebody to ask. A script is taken at its word.
fn confirm(lang: Lang, path: &Path) -> Result<(), Problem> {
    if !io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return Ok(());
    }
    write!(io::stderr(), "{}", words::output::ask_to_replace(lang, path)).ok();
    let mut answer = String::new();
    io::stdin().read_line(&mut answer).ok();
    if words::output::is_yes(&answer) {
        Ok(())
    } else {
        Err(words::output::not_replaced(lang, path))
    }
}

impl OutputArgs {
    /// `None` for standard output.
    pub fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }

    /// `None` if it is left to an extension that names none.
    pub fn format(&self) -> Option<Format> {
        self.format.or_else(|| self.file().map_or(Some(Format::Text), Format::of_file))
    }

    pub fn is_printed_text(&self) -> bool {
        self.file().is_none() && self.format() == Some(Format::Text)
    }

    /// Refuses to write over a file that is being read.
    pub fn spare<'a>(
        &self,
        lang: Lang,
        inputs: impl IntoIterator<Item = &'a Option<PathBuf>>,
    ) -> Result<(), Problem> {
        let Some(named) = &self.output else { return Ok(()) };
        let Some(output) = real_file(named) else { return Ok(()) };
        for input in inputs.into_iter().flatten() {
            if real_file(input).is_some_and(|input| input == output) {
                return Err(words::output::would_replace_input(lang, named));
            }
        }
        Ok(())
    }
}

/// The one true path of a regular file, whatever links `path` goes through.
fn real_file(path: &Path) -> Option<PathBuf> {
    path.canonicalize().ok().filter(|path| path.is_file())
}
