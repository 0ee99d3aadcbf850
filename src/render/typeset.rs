//! Sets pages, sentences and listings in characters.

use super::{Canvas, Renderer};
use crate::explain::code::Listing;
use crate::explain::{Sentence, visible};
use crate::figure::{Content, Element, Grid, Page, Role, Span, TEXT_MARGIN, wrap};

/// Longer lines of running text are hard to read.
const PROSE_WIDTH: usize = 100;

/// The length of the line that an answer is written on.
const ANSWER_WIDTH: usize = 24;

/// Before each line of code, room for the arrow that points at the current one.
const CODE_INDENT: usize = 2;

/// A column of words is never narrowed to less than this.
const NARROWEST_COLUMN: usize = 16;

/// How far the entries of a record stand in from its name.
const RECORD_INDENT: usize = 2;

impl Renderer {
    pub fn page(self, page: &Page, width: usize) -> Canvas {
        let mut parts = Vec::new();
        if !page.title.is_empty() {
            parts.push(self.prose(&page.title, Role::Accent, width));
        }
        for (index, element) in page.elements.iter().enumerate() {
            if index > 0 {
                parts.push(Canvas::new(width, 1));
            }
            parts.push(self.element(element, width));
        }
        Canvas::stacked(width, &parts)
    }

    fn element(self, element: &Element, width: usize) -> Canvas {
        match element {
            Element::Sentence(sentence) => self.sentence(sentence, width.min(PROSE_WIDTH)),
            Element::Text(text) => self.prose(text, Role::Plain, width.min(PROSE_WIDTH)),
            Element::Figure(figure) => self.draw(figure, width),
            Element::Code(listing) => {
                self.listing(listing, width.min(CODE_INDENT + listing.width() + TEXT_MARGIN))
            }
            Element::AnswerSpace(label) => {
                self.prose(&format!("{label} {}", "_".repeat(ANSWER_WIDTH)), Role::Faint, width)
            }
            Element::Grid(grid) => self.grid(grid, width),
        }
    }

    /// Running text, with a margin on each side.
    pub fn prose(self, text: &str, role: Role, width: usize) -> Canvas {
        let lines = wrap(text, width.saturating_sub(2 * TEXT_MARGIN));
        let mut canvas = Canvas::new(width, lines.len());
        for (y, line) in lines.iter().enumerate() {
            canvas.put(TEXT_MARGIN, y, line, role);
        }
        canvas
    }

    pub fn sentence(self, sentence: &Sentence, width: usize) -> Canvas {
        let set = |paragraph: &String| self.prose(paragraph, Role::Plain, width);
        let paragraphs: Vec<_> = sentence.paragraphs().iter().map(set).collect();
        let mut canvas = Canvas::stacked(width, &paragraphs);
        let lead = sentence.lead.trim_end();
        if canvas.height() > 0 && canvas.text(0).trim().starts_with(lead) {
            canvas.put(TEXT_MARGIN, 0, lead, Role::from(sentence.tone));
        }
        canvas
    }

    pub fn listing(self, listing: &Listing, width: usize) -> Canvas {
        let mut canvas = Canvas::new(width, listing.lines.len());
        for (y, line) in listing.lines.iter().enumerate() {
            let role = if line.current { Role::Selected } else { Role::Plain };
            canvas.repeat(0, y, width, " ", role);
            if line.current {
                canvas.put(0, y, self.glyphs.right, role);
            }
            canvas.put(CODE_INDENT, y, &line.text, role);
        }
        canvas
    }

    pub fn grid(self, grid: &Grid, width: usize) -> Canvas {
        let Some(widths) = column_widths(grid, width) else { return self.records(grid, width) };
        let titles: Vec<_> =
            grid.columns.iter().map(|column| Span::new(&column.title, Role::Faint)).collect();
        let mut parts = Vec::new();
        if titles.iter().any(|title| !title.text.is_empty()) {
            parts.push(grid_row(grid, &titles, &widths, width));
        }
        for row in &grid.rows {
            parts.push(grid_row(grid, row, &widths, width));
        }
        Canvas::stacked(width, &parts)
    }

    /// A grid that is too wide, with each entry on a line of its own.
    fn records(self, grid: &Grid, width: usize) -> Canvas {
        let mut parts = Vec::new();
        for row in &grid.rows {
            for (at, (entry, column)) in row.iter().zip(&grid.columns).enumerate() {
                if at == 0 {
                    parts.push(self.prose(&entry.text, Role::Accent, width));
                } else {
                    parts.push(self.record_entry(&column.title, &entry.text, width));
                }
            }
        }
        Canvas::stacked(width, &parts)
    }

    fn record_entry(self, title: &str, text: &str, width: usize) -> Canvas {
        let lead = if title.is_empty() { String::new() } else { format!("{title}: ") };
        let inner_width = width.saturating_sub(RECORD_INDENT);
        let mut entry = self.prose(&format!("{lead}{text}"), Role::Plain, inner_width);
        entry.put(TEXT_MARGIN, 0, lead.trim_end(), Role::Faint);
        let mut indented = Canvas::new(width, entry.height());
        indented.paste(RECORD_INDENT, 0, &entry);
        indented
    }
}

/// One row of `grid`, or its titles, with each entry wrapped to its one of `widths`.
fn grid_row(grid: &Grid, row: &[Span], widths: &[usize], width: usize) -> Canvas {
    let entries: Vec<_> =
        row.iter().zip(widths).map(|(entry, &width)| wrap(&entry.text, width)).collect();
    let height = entries.iter().map(Vec::len).max().unwrap_or(0);
    let mut canvas = Canvas::new(width, height);
    let mut x = TEXT_MARGIN;
    for (at, lines) in entries.iter().enumerate() {
        let aligns_right = grid.columns[at].content == Content::Numbers;
        for (y, line) in lines.iter().enumerate() {
            let spare = widths[at].saturating_sub(visible::width(line));
            let indent = if aligns_right { spare } else { 0 };
            canvas.put(x + indent, y, line, row[at].role);
        }
        x += widths[at] + Grid::GAP;
    }
    canvas
}

/// Narrows the widest column of words until the grid fits, if it can be made to.
fn column_widths(grid: &Grid, width: usize) -> Option<Vec<usize>> {
    let natural = |at| grid.column_width(at).min(width);
    let mut widths: Vec<_> = (0..grid.columns.len()).map(natural).collect();
    while widths.iter().map(|width| width + Grid::GAP).sum::<usize>() > width {
        let can_shrink = |&at: &usize| {
            grid.columns[at].content == Content::Words && widths[at] > NARROWEST_COLUMN
        };
        let widest = (0..widths.len()).filter(can_shrink).max_by_key(|&at| widths[at])?;
        widths[widest] -= 1;
    }
    Some(widths)
}
