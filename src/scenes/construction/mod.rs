//! The scene for one step of a construction. Each method has a file.

mod automaton;
mod definition;
mod optimized;
mod self_match;
mod z;

use super::alignment::{AlignmentFigure, Placement, Verdict};
use super::table::TableFigure;
use super::{Rooms, Scene, words};
use crate::engine::{BuildEvent, BuildMoment, Construction, Method, Pattern, Tally, Timeline};
use crate::explain::{Voice, construction, labels, visible};
use crate::figure::{Figure, Item, Role, Room, TEXT_MARGIN};

/// In a table, the pattern comes after the indices.
const PATTERN_ROW: usize = 1;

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
        };
        // The picture shows the pattern too, so the table can do without it.
        if table.height() > rooms.table.height {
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
            Method::SelfMatch => labels::table(self.voice.notation.table()),
            Method::Definition => words::partial_match_title(self.voice.lang),
            Method::Optimized => "nextval",
            Method::Dfa => words::transitions_title(self.voice.lang),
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

    /// The labels of the pattern and of its copy.
    fn mirror_labels(self) -> [&'static str; 2] {
        ["P", words::pattern_copy(self.voice.lang)]
    }

    /// A picture for the pattern under itself, with only its indices so far.
    fn mirror(self, room: Room, placement: &Placement) -> AlignmentFigure<'a> {
        let pattern = self.pattern();
        let labels = self.mirror_labels();
        let mut picture =
            AlignmentFigure::new(self.voice, (pattern, pattern), &labels, room, placement);
        picture.add_indices();
        picture
    }

    /// The pattern with the pointer `j`, over a copy at `placement` that has slid by `shift`.
    fn candidate(
        self,
        room: Room,
        j: usize,
        placement: &Placement,
        shift: Option<usize>,
    ) -> AlignmentFigure<'a> {
        let [upper, lower] = self.mirror_labels();
        let mut picture = self.mirror(room, placement);
        let background = |column| if column > j { Role::Passed } else { Role::Unread };
        picture.add_upper_pointer("j", j, None);
        picture.add_text(upper, |column| placement.role(column).unwrap_or(background(column)));
        picture.add_pattern(lower, placement, shift);
        picture
    }

    /// The indices of `count` columns and the pattern, with the view on column `focus`.
    fn table_head(
        self,
        room: Room,
        labels: &[&str],
        count: usize,
        focus: usize,
    ) -> TableFigure<'a> {
        let mut table = TableFigure::new(self.voice, self.pattern(), labels, room, (count, focus));
        table.add_pattern(|_| Role::Strong);
        table
    }

    /// What was said of the latest finished entries, like the working of a sum on paper.
    fn working(self, room: Room) -> Figure {
        let latest = self.moment.state.finished;
        let first = latest.saturating_sub(room.height as u64) + 1;
        let is_new = self.moment.event.is_some_and(|event| event.tally() == Tally::Finishes);
        let width = room.width.saturating_sub(2 * TEXT_MARGIN);
        let mut figure = Figure::default();
        for number in first..=latest {
            let Some(moment) = self.timeline.find(|_, progress| progress.finished >= number) else {
                break;
            };
            let said = construction::narrate(self.voice, self.pattern(), &moment).body;
            let text = visible::truncated(&said, width, self.voice.glyphs());
            let role = if is_new && number == latest { Role::Strong } else { Role::Plain };
            figure.add_margin("", vec![Item::Caption { text, role }]);
        }
        figure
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
        Some(k) => Placement { offset: j - k, j: k, kept: k, verdict },
        None => Placement { offset: j + 1, j: 0, kept: 0, verdict },
    }
}
