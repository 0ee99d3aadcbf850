//! The parts of a figure.

use std::ops::Range;

use super::Role;
use crate::explain::visible;

/// The blank column on each side of running text.
pub const TEXT_MARGIN: usize = 1;

/// Short lines keep an exported figure about as wide as its cells.
const CAPTION_WIDTH: usize = 48;

/// Where indices would run together, only the multiples of this are written.
const INDEX_INTERVAL: usize = 5;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CellSize {
    /// One line high.
    #[default]
    Small,
    /// Three lines high, in a box that has no room for more than a symbol.
    Narrow,
    /// The same, with a gap before the next.
    Medium,
    /// Three lines high, in a wide box.
    Large,
}

impl CellSize {
    pub fn is_tall(self) -> bool {
        self != Self::Small
    }

    pub fn height(self) -> usize {
        if self.is_tall() { 3 } else { 1 }
    }

    /// The width of a column whose widest content takes `content` terminal columns.
    pub fn slot(self, content: usize) -> usize {
        match self {
            Self::Small | Self::Narrow => content + 2,
            Self::Medium => content + 3,
            Self::Large => content + 4,
        }
    }
}

/// The space that a figure may take, in terminal columns and lines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Room {
    pub width: usize,
    pub height: usize,
    pub cells: CellSize,
}

impl Room {
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, cells: CellSize::Small }
    }

    /// The widest cells, of this room's height, of which `count` fit beside `gutter`.
    pub fn cells_for(self, gutter: usize, content: usize, count: usize) -> CellSize {
        if !self.cells.is_tall() {
            return CellSize::Small;
        }
        let fits = |cells: &CellSize| self.capacity(gutter, cells.slot(content)) >= count;
        let widest_first = [CellSize::Large, CellSize::Medium, CellSize::Narrow];
        widest_first.into_iter().find(fits).unwrap_or(CellSize::Medium)
    }

    /// How many columns of `slot` fit beside `gutter` and the sign that there is more.
    pub fn capacity(self, gutter: usize, slot: usize) -> usize {
        (self.width.saturating_sub(gutter + 1) / slot).max(1)
    }
}

/// A stretch of words in one role.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    pub role: Role,
}

impl Span {
    pub fn new(text: impl Into<String>, role: Role) -> Self {
        Self { text: text.into(), role }
    }
}

/// Rows that share their columns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Figure {
    /// The columns in view.
    pub columns: Range<usize>,
    /// The width of each.
    pub slot: usize,
    /// The width of the row labels, with the gap after them.
    pub gutter: usize,
    /// The columns of the gutter, beside that gap, that are kept free for a sign and a bracket.
    pub overhang: usize,
    pub cells: CellSize,
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RowKind {
    /// Indices, marks, pointers and remarks.
    #[default]
    Margin,
    /// Cells that are always one line high.
    Cells,
    /// Cells that are drawn large where there is room.
    Strip,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    pub label: String,
    /// Faint if there is none.
    pub label_role: Option<Role>,
    pub kind: RowKind,
    pub items: Vec<Item>,
    /// The columns that the whole row covers, in view or not.
    pub extent: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Above,
    Below,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    /// A symbol or a table entry.
    Cell { column: usize, text: String, role: Role },
    /// An index or a mark, centred on its column.
    Tag { column: usize, text: String, role: Role },
    /// Words that start at a column and run on to the right.
    Note { column: usize, text: String, role: Role },
    /// Words that start at the figure's left edge.
    Caption { text: String, role: Role },
    /// An index such as `i`. If it has just moved back, `came_from` says from where. If `role`
    /// has a mark, that stands in place of the tip.
    Pointer { column: usize, side: Side, label: String, role: Role, came_from: Option<usize> },
    /// Words in several looks, from the first column in view on.
    Words(Vec<Span>),
    /// A bracket under these columns.
    Brace { columns: Range<usize>, label: String, role: Role },
    /// An edge of an automaton, from a state to itself or to one on its left. The edges of one
    /// state share a stem, which ends at the last.
    BackEdge { from: usize, to: usize, label: String, role: Role, is_last: bool },
    /// An arrow over these columns, pointing right.
    Arrow { columns: Range<usize>, label: String, role: Role },
}

impl Figure {
    /// A figure without rows.
    pub fn new(columns: Range<usize>, slot: usize, gutter: usize, cells: CellSize) -> Self {
        Self { columns, slot, gutter, cells, ..Self::default() }
    }

    pub fn height(&self) -> usize {
        self.rows.iter().map(|row| self.row_height(row)).sum()
    }

    pub fn row_height(&self, row: &Row) -> usize {
        match row.kind {
            RowKind::Margin | RowKind::Cells => 1,
            RowKind::Strip => self.cells.height(),
        }
    }

    /// How many lines of `room` the figure leaves free.
    pub fn spare_lines(&self, room: Room) -> usize {
        room.height.saturating_sub(self.height())
    }

    /// The part of `extent` that is in view.
    pub fn visible(&self, extent: Range<usize>) -> Range<usize> {
        extent.start.max(self.columns.start)..extent.end.min(self.columns.end)
    }

    /// Adds a row with a cell for each column of `extent` that is in view and that `cell` fills.
    pub fn add_cells(
        &mut self,
        label: &str,
        kind: RowKind,
        extent: Range<usize>,
        cell: impl Fn(usize) -> Option<(String, Role)>,
    ) -> &mut Row {
        let item = |column| cell(column).map(|(text, role)| Item::Cell { column, text, role });
        let items = self.visible(extent.clone()).filter_map(item).collect();
        self.add(Row { label: label.to_owned(), label_role: None, kind, items, extent })
    }

    pub fn add_margin(&mut self, label: &str, items: Vec<Item>) -> &mut Row {
        self.add(Row { label: label.to_owned(), items, ..Row::default() })
    }

    /// Adds the numbers of the first `count` columns, counting from `base`. Where they would run
    /// together, only every fifth is written.
    pub fn add_indices(&mut self, label: &str, count: usize, base: usize, dot: &str) -> &mut Row {
        let shown = self.visible(0..count);
        let highest = shown.end.saturating_sub(1) + base;
        let digits = highest.to_string().len();
        let interval = if digits < self.slot { 1 } else { INDEX_INTERVAL };
        // A long number spills into its neighbours, so dots keep this many columns away from it.
        let clearance = (digits / 2 + 1) / self.slot + 1;
        let fits_at_edge = digits <= self.slot + 1;

        let mut tags = Vec::new();
        for column in shown.clone() {
            let number = column + base;
            let past_multiple = number % interval;
            let distance = past_multiple.min(interval - past_multiple);
            let is_at_edge = column == shown.start || column + 1 == shown.end;
            let text = if distance == 0 && (fits_at_edge || !is_at_edge) {
                number.to_string()
            } else if distance >= clearance || digits <= self.slot {
                dot.to_owned()
            } else {
                continue;
            };
            tags.push(Item::Tag { column, text, role: Role::Faint });
        }
        self.add_margin(label, tags)
    }

    /// Adds `text`, wrapped to `width`, if that keeps the figure within `height` lines.
    pub fn add_caption(&mut self, text: &str, width: usize, height: usize) {
        let wrapped = |width: usize| super::wrap(text, width.saturating_sub(2 * TEXT_MARGIN));
        let narrow = wrapped(width.min(CAPTION_WIDTH));
        let lines = if self.height() + narrow.len() < height { narrow } else { wrapped(width) };
        let Some(spare) = height.checked_sub(self.height() + lines.len()) else { return };
        if spare > 0 {
            self.add_blank();
        }
        for text in lines {
            self.add_margin("", vec![Item::Caption { text, role: Role::Faint }]);
        }
    }

    /// Gives the cells that have the role `old` the role `new`.
    pub fn replace_role(&mut self, old: Role, new: Role) {
        for item in self.rows.iter_mut().flat_map(|row| &mut row.items) {
            if let Item::Cell { role, .. } = item
                && *role == old
            {
                *role = new;
            }
        }
    }

    pub fn add_blank(&mut self) {
        self.add(Row::default());
    }

    pub fn add(&mut self, row: Row) -> &mut Row {
        self.rows.push_mut(row)
    }
}

/// The width of a gutter that holds `labels`, with a margin before and a gap after them.
pub fn gutter(labels: &[&str]) -> usize {
    let widest = labels.iter().map(|label| visible::width(label)).max().unwrap_or(0);
    widest + 2 * TEXT_MARGIN
}
