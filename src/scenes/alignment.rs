//! The picture at the heart of the program: one string sliding under another.

use std::ops::Range;

use super::words;
use crate::engine::{Alignment, JumpCause, Scan, Symbols};
use crate::explain::{Lang, Voice, visible};
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind, Side, gutter, window};

/// The terminal columns from a pointer's tip to the end of its label, such as `j=12`, and a gap.
pub const POINTER_WIDTH: usize = 8;
/// The highest number of a pass that fits the gutter.
const LAST_LABELLED_PASS: u64 = 9_999;

/// Where a pattern lies, and what is known about its first symbols.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub offset: usize,
    /// The pattern position that the pointers stand at. All that are scanned before it match.
    pub j: usize,
    /// How many of those were never compared in this alignment.
    pub kept: usize,
    pub verdict: Verdict,
    pub scan: Scan,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Nothing is being compared, or about to be.
    Idle,
    Upcoming,
    Equal,
    Unequal,
    Found,
    /// Nothing is compared: the hashes differ, or have yet to be made.
    NoEqualHash,
}

impl From<JumpCause> for Verdict {
    /// The verdict on an alignment that the pattern leaves for this cause.
    fn from(cause: JumpCause) -> Self {
        match cause {
            JumpCause::Mismatch => Self::Unequal,
            JumpCause::Found => Self::Found,
            JumpCause::Hash => Self::NoEqualHash,
        }
    }
}

impl Placement {
    /// For a scan from the left.
    pub fn new(offset: usize, j: usize, kept: usize, verdict: Verdict) -> Self {
        Self { offset, j, kept, verdict, scan: Scan::FromLeft }
    }

    /// The columns that have been compared here.
    pub fn compared(&self) -> Range<usize> {
        let Range { start, end } = self.scan.before(self.j);
        let (start, end) = match self.verdict {
            Verdict::Equal | Verdict::Unequal => (start.min(self.j), end.max(self.j + 1)),
            _ => (start, end),
        };
        self.offset + start.max(self.kept)..self.offset + end
    }

    pub fn i(&self) -> usize {
        self.offset + self.j
    }

    /// The role that the two strings share in a column, if the alignment has come to it.
    pub fn role(&self, column: usize) -> Option<Role> {
        let position = column.checked_sub(self.offset)?;
        let has_matched = self.scan.before(self.j).contains(&position);
        match self.verdict {
            Verdict::Found if has_matched => Some(Role::Found),
            _ if position < self.kept => Some(Role::Known),
            _ if has_matched => Some(Role::Matched),
            _ if position != self.j => None,
            Verdict::Idle | Verdict::Found | Verdict::NoEqualHash => None,
            Verdict::Upcoming => Some(Role::Upcoming),
            Verdict::Equal => Some(Role::Equal),
            Verdict::Unequal => Some(Role::Unequal),
        }
    }

    /// The role of the pattern's symbol at `position`.
    pub fn pattern_role(&self, position: usize) -> Role {
        self.role(self.offset + position).unwrap_or(Role::Pattern)
    }

    /// The columns that a view of `capacity` must show: a whole pattern of `m` symbols if there is
    /// room for it, and else the surroundings of the pointers.
    fn needed_columns(&self, m: usize, capacity: usize) -> Range<usize> {
        // After a match, the pointers stand one column past the pattern.
        let whole = m + 1;
        if whole + 1 < capacity {
            return self.offset..self.offset + whole;
        }
        let behind = capacity / 3;
        let ahead = (capacity / 4).min(window::MAX_CONTEXT);
        self.i().saturating_sub(behind)..self.i() + 1 + ahead
    }
}

/// Builds the picture of a pattern under a text, a row at a time from the top.
pub struct AlignmentFigure<'a> {
    pub figure: Figure,
    pub voice: Voice,
    pub text: &'a Symbols,
    pub pattern: &'a Symbols,
}

impl<'a> AlignmentFigure<'a> {
    /// An empty picture whose view follows `placement`. `labels` are the row labels it must have
    /// room for.
    pub fn new(
        voice: Voice,
        (text, pattern): (&'a Symbols, &'a Symbols),
        labels: &[&str],
        room: Room,
        placement: &Placement,
    ) -> Self {
        let widest = window::symbol_width(voice, text).max(window::symbol_width(voice, pattern));
        let mut gutter = gutter(labels);
        let cells = room.cells_for(gutter, widest, text.len() + 1);
        let slot = cells.slot(widest);
        if cells.is_tall() {
            // A short text stands in the middle, with room for the pattern to stick out after it.
            let used = gutter + (text.len() + pattern.len()) * slot + 1;
            gutter += room.width.saturating_sub(used) / 2;
        }
        let capacity = room.capacity(gutter, slot);
        let needed = placement.needed_columns(pattern.len(), capacity);
        // A text that scrolls anyway leaves a column for the labels of the pointers at its end.
        let spare = usize::from(text.len() + 1 > capacity && needed.len() + 2 < capacity);
        let needed = needed.start..needed.end + spare;
        let mut columns = window::paged(capacity, text.len() + 1 + spare, needed);
        columns.end = columns.end.min(text.len() + pattern.len() + 1);
        let figure = Figure::new(columns, slot, gutter, cells);
        Self { figure, voice, text, pattern }
    }

    /// An empty picture of small cells, in the very columns of `like`.
    pub fn under(like: &Figure, voice: Voice, (text, pattern): (&'a Symbols, &'a Symbols)) -> Self {
        let figure = Figure::new(like.columns.clone(), like.slot, like.gutter, CellSize::Small);
        Self { figure, voice, text, pattern }
    }

    pub fn add_indices(&mut self) {
        let base = self.voice.notation.base();
        let dot = self.voice.glyphs().dot;
        self.figure.add_indices("", self.text.len(), base, dot);
    }

    /// The pointer into the upper string. `came_from` is where it has just moved back from.
    pub fn add_upper_pointer(&mut self, name: &str, column: usize, came_from: Option<usize>) {
        let to = self.voice.pos(column);
        let label = match came_from {
            Some(from) => words::moved_back(self.voice.lang, name, self.voice.pos(from), to),
            None => format!("{name}={to}"),
        };
        let role = if came_from.is_some() { Role::MismatchedInk } else { Role::Accent };
        let pointer = Item::Pointer { column, side: Side::Above, label, role, came_from };
        self.figure.add_margin("", vec![pointer]);
    }

    /// Adds `words` to the label of that pointer, if they fit and it has not just moved back.
    pub fn extend_upper_pointer(&mut self, words: &str, room: Room) {
        let Figure { columns, slot, gutter, rows, .. } = &mut self.figure;
        for item in rows.iter_mut().flat_map(|row| &mut row.items) {
            if let Item::Pointer { column, side: Side::Above, label, came_from: None, .. } = item {
                let x = *gutter + column.saturating_sub(columns.start) * *slot;
                if x + *slot / 2 + POINTER_WIDTH + visible::width(words) <= room.width {
                    *label += words;
                }
            }
        }
    }

    pub fn add_text(&mut self, label: &str, role: impl Fn(usize) -> Role) {
        let cell = |column| Some((self.voice.cell(self.text, column), role(column)));
        self.figure.add_cells(label, RowKind::Strip, 0..self.text.len(), cell);
    }

    /// The pattern, with an arrow before it if it has just slid by `shift`.
    pub fn add_pattern(&mut self, label: &str, placement: &Placement, shift: Option<usize>) {
        self.add_copy(label, RowKind::Strip, placement.offset, |j| placement.pattern_role(j));
        if let Some(shift) = shift {
            self.add_slide(placement.offset - shift, shift);
        }
    }

    /// An arrow in the last row, for a slide of `shift` from `offset`.
    pub fn add_slide(&mut self, offset: usize, shift: usize) {
        if let Some(row) = self.figure.rows.last_mut() {
            let columns = offset..offset + shift;
            let label = format!("+{shift}");
            row.items.push(Item::Arrow { columns, label, role: Role::Accent });
        }
    }

    /// The pattern at `offset`, with a role for each of its positions.
    pub fn add_copy(
        &mut self,
        label: &str,
        kind: RowKind,
        offset: usize,
        role: impl Fn(usize) -> Role,
    ) {
        let cell = |column| {
            let position = column - offset;
            Some((self.voice.cell(self.pattern, position), role(position)))
        };
        self.figure.add_cells(label, kind, offset..offset + self.pattern.len(), cell);
    }

    /// The marks of the compared symbols that lie before column `end`.
    pub fn marks(&self, placement: &Placement, end: usize) -> Vec<Item> {
        let glyphs = self.voice.glyphs();
        let mark = |column| {
            let role = placement.role(column)?;
            let text = role.mark(glyphs)?.to_owned();
            Some(Item::Tag { column, text, role: role.ink() })
        };
        self.figure.visible(placement.offset..end).filter_map(mark).collect()
    }

    /// A mark under each matched symbol, and the pointer into the pattern.
    pub fn add_marks(&mut self, name: &str, placement: &Placement) {
        let column = placement.i();
        let label = format!("{name}={}", self.voice.pos(placement.j));
        let role = placement.role(column).unwrap_or(Role::Accent);
        let mut items = self.marks(placement, column);
        items.push(Item::Pointer { column, side: Side::Below, label, role, came_from: None });
        self.figure.add_margin("", items);
    }

    /// The `earlier` passes in their order, and then the `current` one. `earlier` starts with the
    /// latest, whose number is `latest`.
    pub fn add_passes(&mut self, earlier: &[Alignment], latest: u64, current: &Placement) {
        let lang = self.voice.lang;
        for (age, alignment) in earlier.iter().enumerate().rev() {
            self.add_earlier(&pass_label(lang, latest - age as u64), alignment);
        }
        let label = words::current_pass(lang);
        self.add_copy(label, RowKind::Cells, current.offset, |j| current.pattern_role(j));
    }

    /// An alignment that the pattern has left, drawn quietly.
    pub fn add_earlier(&mut self, label: &str, alignment: &Alignment) {
        let role = |position: usize| match alignment.outcome {
            JumpCause::Found => Role::FoundInk,
            _ if position < alignment.kept => Role::KnownInk,
            _ if alignment.matched.contains(&position) => Role::MatchedInk,
            JumpCause::Mismatch if position == alignment.j => Role::Failed,
            JumpCause::Mismatch | JumpCause::Hash => Role::Faint,
        };
        self.add_copy(label, RowKind::Cells, alignment.offset, role);
    }
}

/// The label of a pass. A number too long for the gutter is left out.
pub fn pass_label(lang: Lang, number: u64) -> String {
    if number <= LAST_LABELLED_PASS { words::pass(lang, number) } else { String::new() }
}
