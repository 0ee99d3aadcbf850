//! Pages and results, written out. Each format has a file.

mod beamer;
mod cover;
pub mod dot;
mod drawing;
pub mod html;
pub mod json;
mod latex;
pub mod lesson;
mod markdown;
mod paint;
pub mod shell;
mod svg;
mod tex_text;
mod text;
mod tikz;
mod words;

use std::io::{self, Write};
use std::path::Path;

pub use cover::cover;
pub use paint::Inks;

use crate::engine::Named;
use crate::explain::Voice;
use crate::figure::Page;
use crate::render::Theme;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Json,
    Markdown,
    Svg,
    Html,
    Beamer,
    Latex,
    Dot,
    Toml,
}

impl Named for Format {
    const ALL: &'static [Self] = &[
        Self::Text,
        Self::Json,
        Self::Markdown,
        Self::Svg,
        Self::Html,
        Self::Beamer,
        Self::Latex,
        Self::Dot,
        Self::Toml,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Markdown => "markdown",
            Self::Svg => "svg",
            Self::Html => "html",
            Self::Beamer => "beamer",
            Self::Latex => "latex",
            Self::Dot => "dot",
            Self::Toml => "toml",
        }
    }

    fn alias(self) -> Option<&'static str> {
        self.extensions().first().copied().filter(|&extension| extension != self.name())
    }
}

impl Format {
    /// The usual one comes first.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt", "text", "log"],
            Self::Json => &["json", "jsonl", "ndjson"],
            Self::Markdown => &["md", "markdown"],
            Self::Svg => &["svg"],
            Self::Html => &["html", "htm"],
            Self::Beamer => &[],
            Self::Latex => &["tex"],
            Self::Dot => &["dot", "gv"],
            Self::Toml => &["toml"],
        }
    }

    pub fn of_file(path: &Path) -> Option<Self> {
        let Some(extension) = path.extension() else { return Some(Self::Text) };
        Self::ALL.iter().copied().find(|format| {
            format.extensions().iter().any(|known| extension.eq_ignore_ascii_case(known))
        })
    }

    /// Whether its figures are drawn with lines and fills, and not with characters.
    pub fn is_vector(self) -> bool {
        match self {
            Self::Svg | Self::Html | Self::Beamer | Self::Latex => true,
            Self::Text | Self::Json | Self::Markdown | Self::Dot | Self::Toml => false,
        }
    }

    /// The most steps that a file of this format may hold.
    pub fn most_steps(self) -> usize {
        match self {
            Self::Json => 20_000_000,
            Self::Text | Self::Toml => 100_000,
            Self::Markdown => 2000,
            Self::Html => 500,
            Self::Beamer | Self::Latex => 300,
            Self::Svg | Self::Dot => 60,
        }
    }

    /// The longest pattern whose tables it may hold in full.
    pub fn longest_pattern(self) -> usize {
        match self {
            Self::Text | Self::Json | Self::Toml => usize::MAX,
            Self::Markdown | Self::Dot => 200,
            Self::Svg | Self::Html | Self::Beamer | Self::Latex => 60,
        }
    }

    /// The width, in terminal columns, that figures are cut to where no terminal sets one.
    pub fn width(self) -> usize {
        match self {
            Self::Text | Self::Json | Self::Svg | Self::Dot | Self::Toml => 120,
            Self::Markdown | Self::Html | Self::Beamer | Self::Latex => 90,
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
    /// For the vector formats.
    pub inks: Inks,
}

/// Writes pages in one of the formats that are made of nothing else.
pub fn write(
    out: &mut dyn Write,
    format: Format,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    match format {
        Format::Text => text::write(out, paper, pages),
        Format::Markdown => markdown::write(out, paper, pages),
        Format::Svg => svg::write(out, paper, pages),
        Format::Beamer => beamer::write(out, paper, pages),
        Format::Latex => latex::write(out, paper, pages),
        Format::Json | Format::Html | Format::Dot | Format::Toml => {
            Err(io::ErrorKind::Unsupported.into())
        }
    }
}

#[cfg(test)]
mod tests;
