//! Markdown with pipe tables. Diagrams are code blocks, drawn as the screen draws them.

use std::io::{self, Write};

use super::Paper;
use crate::figure::{Content, Element, Figure, Grid, Item, Page, Rank, Role};
use crate::render::{Canvas, Renderer, Theme};

/// In underscores.
const ANSWER_LINE: usize = 24;
/// The columns of the mark before the current line of a listing.
const LISTING_MARGIN: usize = 2;
/// In backticks.
const SHORTEST_FENCE: usize = 3;

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let renderer = Renderer { glyphs: paper.voice.glyphs(), theme: Theme::Mono };
    for page in pages {
        if !page.title.is_empty() {
            let marks = if page.rank == Rank::Cover { "#" } else { "##" };
            writeln!(out, "{marks} {}\n", escaped(&page.title))?;
        }
        for element in &page.elements {
            match element {
                Element::Sentence(sentence) => {
                    let lead = escaped(sentence.lead.trim_end());
                    writeln!(out, "**{lead}** {}", escaped(&sentence.body))?;
                }
                Element::Text(text) => writeln!(out, "{}", escaped(text))?,
                Element::AnswerSpace(label) => {
                    writeln!(out, "{} {}", escaped(label), r"\_".repeat(ANSWER_LINE))?
                }
                Element::Figure(figure) => match as_grid(figure) {
                    Some(grid) => table(out, &grid)?,
                    None => fenced(out, &renderer.draw(figure, paper.width))?,
                },
                Element::Code(listing) => {
                    fenced(out, &renderer.listing(listing, listing.width() + LISTING_MARGIN))?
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
        let before = &text[..at];
        let after = &text[at + c.len_utf8()..];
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
    let longest_run = lines.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(SHORTEST_FENCE.max(longest_run + 1));
    writeln!(out, "{fence}text\n{lines}{fence}")
}

/// A figure that is nothing but a table, with no cell that a step points at.
fn as_grid(figure: &Figure) -> Option<Grid> {
    let mut rows = Vec::new();
    for row in &figure.rows {
        let label = row.label.trim();
        if label.is_empty() {
            return None;
        }
        let mut entries = vec![String::new(); figure.columns.len()];
        for item in &row.items {
            match item {
                Item::Cell { role: Role::Blank, .. } => {}
                Item::Cell { column, text, role } | Item::Tag { column, text, role }
                    if !role.is_focus() =>
                {
                    entries.get_mut(column - figure.columns.start)?.clone_from(text);
                }
                // A brace that only counts its columns needs no drawing.
                Item::Brace { columns, label, .. } if *label == columns.len().to_string() => {
                    let at = columns.start.checked_sub(figure.columns.start)?;
                    entries.get_mut(at)?.clone_from(label);
                }
                _ => return None,
            }
        }
        entries.insert(0, label.to_owned());
        rows.push(entries);
    }
    let (titles, rows) = rows.split_first()?;
    let content = |at| if at == 0 { Content::Words } else { Content::Numbers };
    let mut grid =
        Grid::new(titles.iter().enumerate().map(|(at, title)| (title.as_str(), content(at))));
    for row in rows {
        grid.add(row.iter().cloned());
    }
    Some(grid)
}

fn table(out: &mut dyn Write, grid: &Grid) -> io::Result<()> {
    let rule = |content| if content == Content::Numbers { "--:" } else { "---" };
    table_row(out, grid.columns.iter().map(|column| escaped(&column.title)))?;
    table_row(out, grid.columns.iter().map(|column| rule(column.content).to_owned()))?;
    for row in &grid.rows {
        table_row(out, row.iter().map(|span| escaped(&span.text)))?;
    }
    Ok(())
}

fn table_row(out: &mut dyn Write, entries: impl Iterator<Item = String>) -> io::Result<()> {
    writeln!(out, "| {} |", entries.collect::<Vec<_>>().join(" | "))
}
