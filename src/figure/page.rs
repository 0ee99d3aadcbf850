//! A page: figures with the words that go with them. Exports and popups are made of pages.

use super::{Figure, Role, Span};
use crate::explain::code::Listing;
use crate::explain::{Sentence, visible};

#[derive(Clone, Debug, Default)]
pub struct Page {
    /// May be empty.
    pub title: String,
    pub rank: Rank,
    pub elements: Vec<Element>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rank {
    /// It opens a document, or a part of one that starts on new paper.
    Cover,
    #[default]
    Ordinary,
    /// Its elements are not those of a step, so a slide has no fixed places for them.
    Free,
}

#[derive(Clone, Debug)]
pub enum Element {
    Sentence(Sentence),
    Text(String),
    Figure(Figure),
    Code(Listing),
    Grid(Grid),
    /// Room to write, after this label.
    AnswerSpace(String),
}

/// Words and numbers in columns.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Span>>,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub title: String,
    pub content: Content,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// Names and code, which stay on one line.
    Code,
    /// Running text, which may wrap.
    Words,
    Numbers,
    /// A bar, with one character for each unit of its length.
    Bar {
        width: usize,
    },
}

impl Page {
    pub fn new(title: impl Into<String>, elements: Vec<Element>) -> Self {
        Self { title: title.into(), rank: Rank::Ordinary, elements }
    }

    pub fn cover(title: impl Into<String>, elements: Vec<Element>) -> Self {
        Self { rank: Rank::Cover, ..Self::new(title, elements) }
    }
}

impl Grid {
    pub const GAP: usize = 2;

    pub fn new<'a>(columns: impl IntoIterator<Item = (&'a str, Content)>) -> Self {
        let column = |(title, content): (&str, _)| Column { title: title.to_owned(), content };
        Self { columns: columns.into_iter().map(column).collect(), rows: Vec::new() }
    }

    /// The width of a column if nothing in it wraps.
    pub fn column_width(&self, at: usize) -> usize {
        let column = &self.columns[at];
        if let Content::Bar { width } = column.content {
            return width;
        }
        let entries = self.rows.iter().map(|row| visible::width(&row[at].text));
        entries.fold(visible::width(&column.title), usize::max)
    }

    pub fn width(&self) -> usize {
        (0..self.columns.len()).map(|at| self.column_width(at) + Self::GAP).sum()
    }

    /// Inserts a column without a title.
    pub fn insert(&mut self, at: usize, content: Content, entries: impl Iterator<Item = Span>) {
        self.columns.insert(at, Column { title: String::new(), content });
        for (row, entry) in self.rows.iter_mut().zip(entries) {
            row.insert(at, entry);
        }
    }

    pub fn remove(&mut self, column: usize) {
        self.columns.remove(column);
        for row in &mut self.rows {
            row.remove(column);
        }
    }

    /// Adds a row whose first entry names it.
    pub fn add(&mut self, entries: impl IntoIterator<Item = String>) {
        let span = |(at, text)| Span::new(text, if at == 0 { Role::Accent } else { Role::Plain });
        self.rows.push(entries.into_iter().enumerate().map(span).collect());
    }
}
