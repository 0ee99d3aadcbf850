//! Markdown with pipe tables. Diagrams are code blocks, drawn as the screen draws them.

use std::io::{self, Write};

use super::Paper;
use crate::figure::{Content, Element, Figure, Grid, Item, Page, Rank, Role};
use crate::render::{Canvas, Renderer, Theme};

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let renderer = Renderer { glyphs: paper.voice.glyphs(), theme: Theme::Mono };
    for page in pages {
        if !page.title.is_empty() {
            writeln!(
                out,
                "{} {}\n",
                if page.rank == Rank::Cover { "#" } else { "##" },
                escaped(&page.title)
            )?;
        }
        for element in &page.elements {
            match element {
                Element::Sentence(sentence) => writeln!(
                    out,
                    "**{}** {}",
                    escaped(sentence.lead.trim_end()),
                    escaped(&sentence.body)
                )?,
                Element::Text(text) => writeln!(out, "{}", escaped(text))?,
                Element::AnswerSpace(label) => {
                    writeln!(out, "{} {}", escaped(label), r"\_".repeat(24))?
                }
                Element::Figure(figure) => match as_grid(figure) {
                    Some(grid) => table(out, &grid)?,
                    None => fenced(out, &renderer.draw(figure, paper.width))?,
                },
                Element::Code(listing) => {
                    fenced(out, &renderer.listing(listing, listing.width() + 2))?
                }
                Element::Grid(grid) => table(out, grid)?,
            }
            writeln!(out)?;
        }
    }
    Ok(())
}

/// Escapes what CommonMark, its table and link extensions, mathematics or a blog's templates read.
fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for (at, c) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + c.len_utf8()..]);
        let starts_list = before.bytes().all(|byte| byte.is_ascii_digit())
            && "+-=.)".contains(c)
            && !after.starts_with(|c: char| c.is_ascii_digit());
        let starts_link = c == ':' && after.starts_with(|c: char| c.is_ascii_graphic())
            || c == '.' && before.ends_with("www");
        if starts_list || starts_link || "\\`*_[]<>&|#$~{}^@".contains(c) {
            safe.push('\\');
        }
        safe.push(c);
    }
    safe
}

fn fenced(out: &mut dyn Write, canvas: &Canvas) -> io::Result<()> {
    let lines: String = (0..canvas.height()).map(|y| canvas.text(y) + "\n").collect();
    let fence = "`".repeat(lines.split(|c| c != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    writeln!(out, "{fence}text\n{lines}{fence}")
}

/// A figure that is nothing but a table, with no cell that a step points at.
fn as_grid(figure: &Figure) -> Option<Grid> {
    let mut rows = Vec::new();
    for row in &figure.rows {
        let mut entries = vec![String::new(); figure.columns.len()];
        for item in &row.items {
            match item {
                Item::Cell { role: Role::Blank, .. } => {}
                Item::Cell { column, text, role } | Item::Tag { column, text, role }
                    if !role.is_focus() =>
                {
                    entries.get_mut(column - figure.columns.start)?.clone_from(text);
                }
                _ => return None,
            }
        }
        entries.insert(0, Some(row.label.trim().to_owned()).filter(|label| !label.is_empty())?);
        rows.push(entries);
    }
    let (titles, rows) = rows.split_first()?;
    let content = |at| if at == 0 { Content::Words } else { Content::Numbers };
    let mut grid =
        Grid::new(titles.iter().enumerate().map(|(at, title)| (title.as_str(), content(at))));
    rows.iter().for_each(|row| grid.add(row.iter().cloned()));
    Some(grid)
}

fn table(out: &mut dyn Write, grid: &Grid) -> io::Result<()> {
    let mut line = |entries: Vec<String>| writeln!(out, "| {} |", entries.join(" | "));
    line(grid.columns.iter().map(|column| escaped(&column.title)).collect())?;
    line(
        grid.columns
            .iter()
            .map(|column| if column.content == Content::Numbers { "--:" } else { "---" }.to_owned())
            .collect(),
    )?;
    grid.rows.iter().try_for_each(|row| line(row.iter().map(|span| escaped(&span.text)).collect()))
}
