//! Where the output of a command goes, and in what form.

use std::io::{self, BufWriter, IsTerminal, Write};

use super::Failure;
use super::args::{LookArgs, OutputArgs};
use crate::explain::{Problem, Voice};
use crate::export::{self, Format, Paper};
use crate::figure::Page;

/// For output that no terminal sets a width for.
const PAPER_WIDTH: usize = 120;

pub struct Output {
    pub format: Format,
    pub paper: Paper,
}

impl Output {
    pub fn new(args: &OutputArgs, look: &LookArgs, voice: Voice) -> Result<Self, Problem> {
        let (theme, is_terminal) = (look.theme(voice.lang)?, io::stdout().is_terminal());
        let columns = is_terminal
            .then(crossterm::terminal::size)
            .and_then(Result::ok)
            .filter(|size| size.0 > 0);
        let width = columns.map_or(PAPER_WIDTH, |(columns, _)| usize::from(columns).max(50));
        let paper = Paper { voice, width, theme: is_terminal.then_some(theme) };
        Ok(Self { format: args.format.unwrap_or_default(), paper })
    }

    pub fn write(
        &self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let mut out = BufWriter::new(io::stdout().lock());
        content(&mut out)?;
        Ok(out.flush()?)
    }

    pub fn pages(&self, pages: impl IntoIterator<Item = Page>) -> Result<(), Failure> {
        self.write(|out| export::write(out, self.paper, pages.into_iter()))
    }

    pub fn json(&self, value: &impl serde::Serialize) -> Result<(), Failure> {
        self.write(|out| export::json::line(out, value))
    }
}
