//! The scene for one step of a construction. Each method has a file.

mod automaton;
mod definition;
mod optimized;
mod self_match;
mod z;

use super::alignment::{AlignmentFigure, Placement, Verdict};
use super::table::TableFigure;
use super::{Rooms, Scene};
use crate::engine::{BuildEvent, BuildMoment, Construction, Method, Pattern, Tally, Timeline};
use crate::explain::{Voice, construction, labels, tr, visible};
use crate::figure::{Figure, Item, Role, Room};

/// One step of one construction, as the reader is to see it.
#[derive(Clone, Copy)]
pub struct BuildStep<'a> {
    pub voice: Voice,
    pub timeline: &'a Timeline<Construction>,
    pub moment: &'a BuildMoment,
}

impl<'a> BuildStep<'a> {
    pub fn scene(self, rooms: Rooms) -> Scene {
        let (voice, pattern, moment) = (self.voice, self.pattern(), self.moment);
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
            table.rows.remove(1);
        }
        let table_title = match self.timeline.machine().method {
            Method::SelfMatch => labels::table(voice.notation.table()).to_owned(),
            Method::Definition => tr!(voice.lang, "Partial match table", "部分匹配表"),
            Method::Optimized => "nextval".to_owned(),
            Method::Dfa => tr!(voice.lang, "Transitions", "状态转移表"),
            Method::Z => "z, sp".to_owned(),
        };
        Scene {
            picture,
            sentence: construction::narrate(voice, pattern, moment),
            table_title,
            table: vec![table],
            history: rooms.history.map(|room| self.working(room)),
            code: construction::code(voice, pattern, moment),
            counters: construction::counters(voice, pattern, moment),
        }
    }

    fn pattern(self) -> &'a Pattern {
        &self.timeline.machine().pattern
    }

    /// How many entries are finished.
    fn finished(self) -> usize {
        self.moment.state.finished as usize
    }

    /// A picture for the pattern under itself, with its indices and with the labels of the two rows.
    fn mirror(self, room: Room, placement: &Placement) -> (AlignmentFigure<'a>, [&'static str; 2]) {
        let labels = self.voice.lang.pick(["P", "copy"], ["P", "副本"]);
        let mut picture = AlignmentFigure::new(
            self.voice,
            (self.pattern(), self.pattern()),
            &labels,
            room,
            placement,
        );
        picture.add_indices();
        (picture, labels)
    }

    /// The pattern with the pointer `j`, over a copy of itself at `placement` that has slid by `shift`.
    fn candidate(
        self,
        room: Room,
        j: usize,
        placement: &Placement,
        shift: Option<usize>,
    ) -> AlignmentFigure<'a> {
        let (mut picture, [upper, lower]) = self.mirror(room, placement);
        let rest = |column| if column > j { Role::Passed } else { Role::Unread };
        picture.add_upper_pointer("j", j, None);
        picture.add_text(upper, |column| placement.role(column).unwrap_or(rest(column)));
        picture.add_pattern(lower, placement, shift);
        picture
    }

    /// A table with its indices and the pattern, whose view follows `focus`.
    fn sheet(self, room: Room, labels: &[&str], (count, focus): (usize, usize)) -> TableFigure<'a> {
        let mut sheet = TableFigure::new(self.voice, self.pattern(), labels, room, (count, focus));
        sheet.add_pattern(|_| Role::Strong);
        sheet
    }

    /// What was said of the latest finished entries, like the working on a sheet of paper.
    fn working(self, room: Room) -> Figure {
        let (finished, mut figure) = (self.moment.state.finished, Figure::default());
        let is_new = self.moment.event.is_some_and(|event| event.tally() == Tally::Finishes);
        for number in finished.saturating_sub(room.height as u64) + 1..=finished {
            let Some(moment) = self.timeline.find(|_, progress| progress.finished >= number) else {
                break;
            };
            let said = construction::narrate(self.voice, self.pattern(), &moment).body;
            let text = visible::truncated(&said, room.width.saturating_sub(2), self.voice.glyphs());
            let role = if is_new && number == finished { Role::Strong } else { Role::Plain };
            figure.add_margin("", vec![Item::Caption { text, role }]);
        }
        figure
    }
}

/// The look of entry `j` in a row whose first `count` entries exist, while this step `writes` one
/// and `reads` another.
fn entry_role(j: usize, count: usize, writes: Option<usize>, reads: Option<usize>) -> Option<Role> {
    match j {
        _ if writes == Some(j) => Some(Role::Written),
        _ if reads == Some(j) => Some(Role::Consulted),
        _ => (j < count).then_some(Role::Plain),
    }
}

/// The copy with its border `k` under what lies before `P[j]`; without one, just past `P[j]`.
fn at_border(j: usize, k: Option<usize>, verdict: Verdict) -> Placement {
    let kept = k.unwrap_or(0);
    Placement { offset: k.map_or(j + 1, |k| j - k), j: kept, kept, verdict }
}
