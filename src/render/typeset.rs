//! Sets pages, sentences and listings in characters.

use super::{Canvas, Renderer};
use crate::explain::code::Listing;
use crate::explain::{Sentence, visible};
use crate::figure::{Content, Element, Grid, Page, Role, Span, wrap};

/// Longer lines of running text are hard to read.
const PROSE_WIDTH: usize = 100;

impl Renderer {
    pub fn page(self, page: &Page, width: usize) -> Canvas {
        let mut parts = Vec::new();
        if !page.title.is_empty() {
            parts.push(self.prose(&page.title, Role::Accent, width));
        }
        for (index, element) in page.elements.iter().enumerate() {
            parts.extend((index > 0).then(|| Canvas::new(width, 1)));
            parts.push(self.element(element, width));
        }
        Canvas::stacked(width, &parts)
    }

    fn element(self, element: &Element, width: usize) -> Canvas {
        match element {
            Element::Sentence(sentence) => self.sentence(sentence, width.min(PROSE_WIDTH)),
            Element::Text(text) => self.prose(text, Role::Plain, width.min(PROSE_WIDTH)),
            Element::Figure(figure) => self.draw(figure, width),
            Element::Code(listing) => self.listing(listing, width.min(listing.width() + 3)),
            Element::AnswerSpace(label) => {
                self.prose(&format!("{label} {}", "_".repeat(24)), Role::Faint, width)
            }
            Element::Grid(grid) => self.grid(grid, width),
        }
    }

    /// Running text, with a margin of one column on each side.
    pub fn prose(self, text: &str, role: Role, width: usize) -> Canvas {
        let lines = wrap(text, width.saturating_sub(2));
        let mut canvas = Canvas::new(width, lines.len());
        for (y, line) in lines.iter().enumerate() {
            canvas.put(1, y, line, role);
        }
        canvas
    }

    pub fn sentence(self, sentence: &Sentence, width: usize) -> Canvas {
        let mut canvas = self.prose(&sentence.text(), Role::Plain, width);
        if canvas.height() > 0 && canvas.text(0).trim().starts_with(sentence.lead.trim_end()) {
            canvas.put(1, 0, sentence.lead.trim_end(), Role::from(sentence.tone));
        }
        canvas
    }

    pub fn listing(self, listing: &Listing, width: usize) -> Canvas {
        let mut canvas = Canvas::new(width, listing.lines.len());
        for (y, line) in listing.lines.iter().enumerate() {
            let role = if line.current { Role::Selected } else { Role::Plain };
            canvas.repeat(0, y, width, " ", role);
            canvas.put(0, y, if line.current { self.glyphs.right } else { "" }, role);
            canvas.put(2, y, &line.text, role);
        }
        canvas
    }

    pub fn grid(self, grid: &Grid, width: usize) -> Canvas {
        let Some(widths) = column_widths(grid, width) else { return self.records(grid, width) };
        let titles: Vec<_> =
            grid.columns.iter().map(|c| Span::new(&c.title, Role::Faint)).collect();
        let has_titles = titles.iter().any(|title| !title.text.is_empty());
        let draw_row = |row: &Vec<Span>| {
            let entries: Vec<_> =
                row.iter().zip(&widths).map(|(span, &w)| wrap(&span.text, w)).collect();
            let mut canvas = Canvas::new(width, entries.iter().map(Vec::len).max().unwrap_or(0));
            let mut x = 1;
            for (at, lines) in entries.iter().enumerate() {
                for (y, line) in lines.iter().enumerate() {
                    let spare = widths[at].saturating_sub(visible::width(line));
                    let indent =
                        if grid.columns[at].content == Content::Numbers { spare } else { 0 };
                    canvas.put(x + indent, y, line, row[at].role);
                }
                x += widths[at] + Grid::GAP;
            }
            canvas
        };
        let rows = has_titles.then_some(&titles).into_iter().chain(&grid.rows);
        Canvas::stacked(width, &rows.map(draw_row).collect::<Vec<_>>())
    }

    /// A grid that is too wide, with each entry on a line of its own.
    fn records(self, grid: &Grid, width: usize) -> Canvas {
        let mut parts = Vec::new();
        for row in &grid.rows {
            for (at, (span, column)) in row.iter().zip(&grid.columns).enumerate() {
                let (indent, role) = if at == 0 { (0, Role::Accent) } else { (2, Role::Plain) };
                let title = if at == 0 || column.title.is_empty() {
                    String::new()
                } else {
                    format!("{}: ", column.title)
                };
                let mut entry = self.prose(
                    &format!("{title}{}", span.text),
                    role,
                    width.saturating_sub(indent),
                );
                entry.put(1, 0, title.trim_end(), Role::Faint);
                let mut line = Canvas::new(width, entry.height());
                line.paste(indent, 0, &entry);
                parts.push(line);
            }
        }
        Canvas::stacked(width, &parts)
    }
}

/// Narrows the widest column of words until the grid fits, if it can be made to.
fn column_widths(grid: &Grid, width: usize) -> Option<Vec<usize>> {
    const NARROWEST: usize = 16;
    let natural = |at| grid.column_width(at).min(width);
    let mut widths: Vec<_> = (0..grid.columns.len()).map(natural).collect();
    while widths.iter().map(|w| w + Grid::GAP).sum::<usize>() > width {
        let can_shrink =
            |&at: &usize| grid.columns[at].content == Content::Words && widths[at] > NARROWEST;
        let widest = (0..widths.len()).filter(can_shrink).max_by_key(|&at| widths[at])?;
        widths[widest] -= 1;
    }
    Some(widths)
}
