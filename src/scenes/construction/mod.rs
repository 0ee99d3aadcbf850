//! The scene for one step of a construction. Each method has a file.

mod automaton;
mod definition;
mod optimized;
mod self_match;
mod z;

use super::alignment::{Pose, Stage, Verdict};
use super::table::Sheet;
use super::{Rooms, Scene};
use crate::engine::{BuildMoment, Construction, Effect, Method, Pattern, Stroke, Timeline};
use crate::explain::{Voice, construction, labels, tr, visible};
use crate::figure::{Figure, Item, Role, Room};

/// One step of one construction, as the reader is to see it.
#[derive(Clone, Copy)]
pub struct Build<'a> {
    pub voice: Voice,
    pub timeline: &'a Timeline<Construction>,
    pub moment: &'a BuildMoment,
}

impl<'a> Build<'a> {
    pub fn scene(self, rooms: Rooms) -> Scene {
        let (voice, pattern, moment) = (self.voice, self.pattern(), self.moment);
        let (stage, mut table) = match moment.state.last {
            Stroke::SelfMatch(event) => (
                self_match::stage(self, event, rooms.stage),
                self_match::table(self, event, rooms.table),
            ),
            Stroke::Definition(event) => (
                definition::stage(self, event, rooms.stage),
                definition::table(self, event, rooms.table),
            ),
            Stroke::Optimized(event) => (
                optimized::stage(self, event, rooms.stage),
                optimized::table(self, event, rooms.table),
            ),
            Stroke::Dfa(event) => (
                automaton::stage(self, event, rooms.stage),
                automaton::table(self, event, rooms.table),
            ),
            Stroke::Z(event) => {
                (z::stage(self, event, rooms.stage), z::table(self, event, rooms.table))
            }
        };
        // The stage shows the pattern too, so the table can do without it.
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
            stage,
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

    /// A stage for the pattern under itself, with its indices and with the labels of the two rows.
    fn mirror(self, room: Room, pose: &Pose) -> (Stage<'a>, [&'static str; 2]) {
        let labels = self.voice.lang.pick(["P", "copy"], ["P", "副本"]);
        let mut stage =
            Stage::new(self.voice, (self.pattern(), self.pattern()), &labels, room, pose);
        stage.add_indices();
        (stage, labels)
    }

    /// The pattern with the pointer `j`, over a copy of itself at `pose` that has slid by `shift`.
    fn candidate(self, room: Room, j: usize, pose: &Pose, shift: Option<usize>) -> Stage<'a> {
        let (mut stage, [upper, lower]) = self.mirror(room, pose);
        let rest = |column| if column > j { Role::Passed } else { Role::Unread };
        stage.add_upper_pointer("j", j, None);
        stage.add_text(upper, |column| pose.role(column).unwrap_or(rest(column)));
        stage.add_pattern(lower, pose, shift);
        stage
    }

    /// A table with its indices and the pattern, whose view follows `focus`.
    fn sheet(self, room: Room, labels: &[&str], (count, focus): (usize, usize)) -> Sheet<'a> {
        let mut sheet = Sheet::new(self.voice, self.pattern(), labels, room, (count, focus));
        sheet.add_pattern(|_| Role::Strong);
        sheet
    }

    /// What was said of the latest finished entries, like the working on a sheet of paper.
    fn working(self, room: Room) -> Figure {
        let (finished, mut figure) = (self.moment.state.finished, Figure::default());
        let is_new = self.moment.event.is_some_and(|stroke| stroke.effect() == Effect::Finishes);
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
fn at_border(j: usize, k: Option<usize>, verdict: Verdict) -> Pose {
    let kept = k.unwrap_or(0);
    Pose { offset: k.map_or(j + 1, |k| j - k), j: kept, kept, verdict }
}
