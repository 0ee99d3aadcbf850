//! The lines of ratatui's buffer, as the script paints them.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use serde::Serialize;

use crate::explain::visible;

#[derive(Serialize)]
pub struct Line {
    pub y: usize,
    pub runs: Vec<Run>,
}

/// Cells side by side that look alike.
#[derive(Serialize)]
pub struct Run {
    #[serde(flatten)]
    pub look: Look,
    /// One for each cell. The second cell of a wide symbol has the empty string.
    pub symbols: Vec<String>,
}

/// A colour is an index into the 256 of a terminal, or else the page's own.
#[derive(PartialEq, Eq, Serialize)]
pub struct Look {
    ink: Option<u8>,
    fill: Option<u8>,
    effects: Vec<Effect>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Effect {
    Bold,
    Dim,
    Italic,
    Underline,
    Reverse,
}

const EFFECTS: [(Modifier, Effect); 5] = [
    (Modifier::BOLD, Effect::Bold),
    (Modifier::DIM, Effect::Dim),
    (Modifier::ITALIC, Effect::Italic),
    (Modifier::UNDERLINED, Effect::Underline),
    (Modifier::REVERSED, Effect::Reverse),
];

impl Look {
    fn of(cell: &Cell) -> Self {
        let index = |colour| if let Color::Indexed(index) = colour { Some(index) } else { None };
        let used = EFFECTS.iter().filter(|(modifier, _)| cell.modifier.contains(*modifier));
        Self {
            ink: index(cell.fg),
            fill: index(cell.bg),
            effects: used.map(|&(_, effect)| effect).collect(),
        }
    }
}

/// The lines in which `new` differs from `old`. That is all of them if the size has changed.
pub fn changed(old: &Buffer, new: &Buffer) -> Vec<Line> {
    let width = usize::from(new.area.width).max(1);
    let is_same = |y: usize, cells: &[Cell]| {
        old.area == new.area && old.content[y * width..][..width] == *cells
    };
    let lines = new.content.chunks(width).enumerate().filter(|(y, cells)| !is_same(*y, cells));
    lines.map(|(y, cells)| Line { y, runs: runs(cells) }).collect()
}

fn runs(cells: &[Cell]) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    let mut x = 0;
    while let Some(cell) = cells.get(x) {
        let width = visible::width(cell.symbol()).clamp(1, cells.len() - x);
        let mut symbols = vec![String::new(); width];
        symbols[0] = cell.symbol().to_owned();
        let look = Look::of(cell);
        match runs.last_mut() {
            Some(run) if run.look == look => run.symbols.extend(symbols),
            _ => runs.push(Run { look, symbols }),
        }
        x += width;
    }
    runs
}
