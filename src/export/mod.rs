//! Pages and results, written out. Each format has a file.

pub mod json;
mod text;

use std::io::{self, Write};

use crate::engine::Named;
use crate::explain::Voice;
use crate::figure::{Page, Theme};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Json,
}

impl Named for Format {
    const ALL: &'static [Self] = &[Self::Text, Self::Json];

    fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
        }
    }
}

/// What pages are written on.
#[derive(Clone, Copy, Debug)]
pub struct Paper {
    pub voice: Voice,
    /// In terminal columns.
    pub width: usize,
    /// `None` for text without escape sequences.
    pub theme: Option<Theme>,
}

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    text::write(out, paper, pages)
}
