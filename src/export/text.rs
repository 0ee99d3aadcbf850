//! Aligned text, drawn as the screen draws it.

use std::io::{self, Write};

use super::Paper;
use crate::figure::Page;
use crate::render::{Canvas, Renderer, Theme};

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let renderer =
        Renderer { glyphs: paper.voice.glyphs(), theme: paper.theme.unwrap_or(Theme::Mono) };
    for (index, page) in pages.enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        canvas(out, &renderer.page(&page, paper.width), paper.theme)?;
    }
    Ok(())
}

fn canvas(out: &mut dyn Write, canvas: &Canvas, theme: Option<Theme>) -> io::Result<()> {
    for y in 0..canvas.height() {
        let Some(theme) = theme else {
            writeln!(out, "{}", canvas.text(y))?;
            continue;
        };
        for (text, ink) in canvas.stretches(y) {
            let style = theme.style(ink);
            write!(out, "{style}{text}{style:#}")?;
        }
        writeln!(out)?;
    }
    Ok(())
}
