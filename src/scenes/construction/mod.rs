//! The scene for one step of a construction. Each method has a file.

mod automaton;
mod definition;
mod good_suffix;
mod optimized;
mod period;
mod retry;
mod self_match;
mod symbol_table;
mod z;

use std::iter;

pub(super) use period::add_blocks;

use super::alignment::{AlignmentFigure, Placement, Verdict};
use super::table::TableFigure;
use super::{Rooms, Scene, words};
use crate::engine::construction::z::Event as ZEvent;
use crate::engine::{BuildEvent, BuildMoment, Construction, Method, Pattern, Tally, Timeline};
use crate::explain::{Voice, construction, labels, visible};
use crate::figure::{Figure, Item, Role, Room, Side, TEXT_MARGIN, wrap};

/// A text symbol of which only what it is not is known.
const UNKNOWN: &str = "?";

/// In a table, the pattern comes after the indices.
const PATTERN_ROW: usize = 1;

/// The terminal columns from the tip of a pointer to the end of its label, such as `P[12]`.
const POINTER_WIDTH: usize = 7;

/// The pointer into the pattern, and the marks under its copy.
const MIRROR_MARGINS: usize = 2;

/// One step of one construction, as the reader is to see it.
#[derive(Clone, Copy)]
pub struct BuildStep<'a> {
    pub voice: Voice,
    pub timeline: &'a Timeline<Construction>,
    pub moment: &'a BuildMoment,
}

impl<'a> BuildStep<'a> {
    pub fn scene(self, rooms: Rooms) -> Scene {
        let Self { voice, moment, .. } = self;
        let pattern = self.pattern();
        let (picture, mut table) = match moment.state.last {
            BuildEvent::SelfMatch(event) => (
                self_match::picture(self, event, rooms.picture),
                self_match::table(self, event, rooms.table),
            ),
            BuildEvent::Definition(event) => (
                definition::picture(self, event, rooms.picture),
                definition::table(self, event, rooms.table),
            ),
            BuildEvent::Optimized(event) => (
                optimized::picture(self, event, rooms.picture),
                optimized::table(self, event, rooms.table),
            ),
            BuildEvent::Dfa(event) => (
                automaton::picture(self, event, rooms.picture),
                automaton::table(self, event, rooms.table),
            ),
            BuildEvent::Z(event) => {
                (z::picture(self, event, rooms.picture), z::table(self, event, rooms.table))
            }
            BuildEvent::Period(event) => (
                period::picture(self, event, rooms.picture),
                period::table(self, event, rooms.table),
            ),
            BuildEvent::BySymbol(of, event) => (
                symbol_table::picture(self, of, event, rooms.picture),
                symbol_table::table(self, of, event, rooms.table),
            ),
            BuildEvent::GoodSuffix(event) => (
                good_suffix::picture(self, event, rooms.picture),
                good_suffix::table(self, event, rooms.table),
            ),
        };
        // The picture shows the pattern too, so the table can do without it.
        if table.height() > rooms.table.height && table.rows.len() > PATTERN_ROW + 1 {
            table.rows.remove(PATTERN_ROW);
        }
        Scene {
            picture,
            sentence: construction::narrate(voice, pattern, moment),
            table_title: self.table_title().to_owned(),
            table: vec![table],
            history: rooms.history.map(|room| self.working(room)),
            code: construction::code(voice, pattern, moment),
            counters: construction::counters(voice, pattern, moment),
        }
    }

    fn table_title(self) -> &'static str {
        match self.timeline.machine().method {
            Method::Shifts(table) => labels::shift_table(table),
            Method::SelfMatch | Method::Period => labels::table(self.voice.notation.table()),
            Method::Definition => words::partial_match_title(self.voice.lang),
            Method::Optimized => "next, nextval",
            Method::Dfa => words::transitions_title(self.voice.lang),
            Method::Z if matches!(self.moment.state.last, BuildEvent::Z(event) if construction::is_about_z(event)) => {
                "z"
            }
            Method::Z if self.moment.state.last == BuildEvent::Z(ZEvent::Done) => "sp",
            Method::Z => "z, sp",
        }
    }

    fn pattern(self) -> &'a Pattern {
        &self.timeline.machine().pattern
    }

    /// How many entries are finished.
    fn finished(self) -> usize {
        self.moment.state.finished as usize
    }

    /// An empty picture in the columns of the pattern, whose view follows `placement`.
    fn mirror(self, room: Room, placement: &Placement) -> AlignmentFigure<'a> {
        let pattern = self.pattern();
        let labels = [words::pattern(self.voice.lang)];
        AlignmentFigure::new(self.voice, (pattern, pattern), &labels, room, placement)
    }

    /// The pattern under the pointer `name` at `column`, with its indices if there is room for them
    /// as well as for a copy. `role` gives the look of each column that has one.
    fn pattern_over_copy(
        self,
        room: Room,
        placement: &Placement,
        (name, column): (&str, usize),
        role: impl Fn(usize) -> Option<Role>,
    ) -> AlignmentFigure<'a> {
        let mut picture = self.mirror(room, placement);
        if room.height > 2 * room.cells.height() + MIRROR_MARGINS {
            self.put_indices_on_top(&mut picture.figure);
        }
        picture.add_upper_pointer(name, column, None);
        let label = words::pattern(self.voice.lang);
        picture.add_text(label, |column| role(column).unwrap_or(Role::Unread));
        picture
    }

    fn put_indices_on_top(self, figure: &mut Figure) {
        let Voice { lang, notation, .. } = self.voice;
        let dot = self.voice.glyphs().dot;
        figure.add_indices(words::index(lang), self.pattern().len(), notation.base(), dot);
        figure.rows.rotate_right(1);
    }

    /// The indices of `count` columns, with the view on column `focus`.
    fn empty_table(
        self,
        room: Room,
        labels: &[&str],
        count: usize,
        focus: usize,
    ) -> TableFigure<'a> {
        TableFigure::new(self.voice, self.pattern(), labels, room, (count, focus))
    }

    /// What was said of the latest finished entries, like the working of a sum on paper.
    fn working(self, room: Room) -> Figure {
        let latest = self.moment.state.finished;
        let first = latest.saturating_sub(room.height as u64) + 1;
        let is_new = self.moment.event.is_some_and(|event| event.tally() == Tally::Finishes);
        let width = room.width.saturating_sub(2 * TEXT_MARGIN);
        let mut figure = Figure::default();
        for number in (first..=latest).rev() {
            let Some(moment) = self.timeline.find(|_, progress| progress.finished >= number) else {
                break;
            };
            let sentence = construction::narrate(self.voice, self.pattern(), &moment);
            let versions = iter::successors(Some(sentence), |longer| longer.clone().shorter());
            let essential = versions.last().map(|sentence| sentence.body).unwrap_or_default();
            let lines = wrap(&essential, width);
            if lines.len() > figure.spare_lines(room) {
                break;
            }
            let role = if is_new && number == latest { Role::Strong } else { Role::Plain };
            for text in lines.into_iter().rev() {
                figure.add_margin("", vec![Item::Caption { text, role }]);
            }
        }
        figure.rows.reverse();
        figure
    }
}

/// Adds the pattern to a table that has only its indices.
fn add_head(table: &mut TableFigure) {
    table.add_pattern(|_| Role::Strong);
    table.name_end();
}

/// Adds the marks of `placement`, and a pointer with `label` under the symbol that it has come to.
fn add_marks(picture: &mut AlignmentFigure, placement: &Placement, label: String) {
    let column = placement.i();
    let role = placement.role(column).unwrap_or(Role::Accent);
    let mut items = picture.marks(placement, column);
    items.push(Item::Pointer { column, side: Side::Below, label, role, came_from: None });
    picture.figure.add_margin("", items);
}

/// The terminal columns of `room` from the left edge of `column` on.
fn width_from(figure: &Figure, column: usize, room: Room) -> usize {
    let before = column.saturating_sub(figure.columns.start) * figure.slot;
    room.width.saturating_sub(figure.gutter + before)
}

/// Says in the last row what the mark of a known symbol means, after the pointer if that fits.
fn name_known(picture: &mut AlignmentFigure, placement: &Placement, room: Room) {
    if placement.kept > 0 {
        let versions = words::known_equal(picture.voice);
        note_after_pointer(&mut picture.figure, placement.i(), versions, Role::KnownInk, room);
    }
}

/// Adds to the last row the first of `versions` that fits after its pointer at `pointer`.
fn note_after_pointer(
    figure: &mut Figure,
    pointer: usize,
    versions: impl IntoIterator<Item = String>,
    role: Role,
    room: Room,
) {
    let column = pointer + (figure.slot / 2 + POINTER_WIDTH).div_ceil(figure.slot);
    let width = width_from(figure, column, room);
    let fits = |text: &String| visible::width(text) + TEXT_MARGIN <= width;
    if column <= figure.columns.end
        && let Some(text) = versions.into_iter().find(fits)
        && let Some(row) = figure.rows.last_mut()
    {
        row.items.push(Item::Note { column, text, role });
    }
}

/// The entries of one row of a table that a step touches.
#[derive(Clone, Copy, Default)]
struct Access {
    writes: Option<usize>,
    reads: Option<usize>,
}

impl Access {
    fn writing(entry: impl Into<Option<usize>>) -> Self {
        Self { writes: entry.into(), reads: None }
    }

    fn reading(entry: impl Into<Option<usize>>) -> Self {
        Self { writes: None, reads: entry.into() }
    }

    /// The role of entry `j`, in a row of which the first `filled` entries exist.
    fn role(self, j: usize, filled: usize) -> Option<Role> {
        if self.writes == Some(j) {
            Some(Role::Written)
        } else if self.reads == Some(j) {
            Some(Role::Consulted)
        } else if j < filled {
            Some(Role::Plain)
        } else {
            None
        }
    }
}

/// The copy with its border `k` under what lies before `P[j]`; without one, just past `P[j]`.
fn at_border(j: usize, k: Option<usize>, verdict: Verdict) -> Placement {
    match k {
        Some(k) => Placement::new(j - k, k, k, verdict),
        None => Placement::new(j + 1, 0, 0, verdict),
    }
}
