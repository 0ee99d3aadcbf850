//! The scene for one step of a search.

mod aid;
mod hash;
mod picture;
mod unread;
mod window;
mod words;

use std::ops::Range;

pub(super) use aid::Aid;

use super::alignment::{Placement, Verdict};
use super::{Rooms, Scene};
use crate::engine::{Algorithm, Ending, Event, Run, SearchMoment};
use crate::explain::{self, Voice, code, labels};
use crate::figure::{Figure, Role};

/// A narrower screen has no code, under which it is said what n and m are.
const FORMULA_FROM_WIDTH: usize = 74;

/// One step of one run, as the reader is to see it.
#[derive(Clone, Copy)]
pub struct SearchStep<'a> {
    pub voice: Voice,
    pub run: &'a Run,
    pub moment: &'a SearchMoment,
}

impl SearchStep<'_> {
    /// `naive` is naive's count of comparisons at the same point, once that is known.
    pub fn scene(self, rooms: Rooms, naive: Option<u64>) -> Scene {
        let Self { voice, run, moment } = self;
        let (table_title, table) = self.aid(rooms.table, rooms.counts);
        let mut sentence = explain::search::narrate(voice, run, moment);
        if let (Some(Event::Done), Some(naive)) = (moment.event, naive)
            && run.machine().algorithm.window().is_none()
            && run.machine().near_miss().is_none()
            && rooms.picture.width >= FORMULA_FROM_WIDTH
        {
            sentence = sentence.remarking(
                voice.lang,
                &explain::naive_bound::naive_total(voice, run.machine(), naive),
            );
        }
        let picture = self.picture(rooms.picture);
        Scene {
            history: rooms.history.map(|room| self.history(&picture, room)),
            picture,
            sentence,
            table_title,
            table,
            code: code::search(voice.notation, run.machine(), moment),
            counters: labels::counters(voice, run, moment, naive),
        }
    }

    /// What is being looked for, and in which pass unless `picture` says that.
    pub fn title(self, picture: &Figure) -> String {
        let goal = words::goal(self.voice, self.run.machine().input.pattern());
        let is_unsaid = |pass: &String| picture.rows.iter().all(|row| row.label != *pass);
        match self.pass().filter(is_unsaid) {
            Some(pass) => self.voice.dotted(&[goal, pass]),
            None => goal,
        }
    }

    /// The pass that the pattern lies at, unless the search ends before it begins.
    fn pass(self) -> Option<String> {
        let state = self.moment.state;
        let is_void = self.placement().verdict == Verdict::Idle && state.passes() == state.jumps;
        (!is_void).then(|| super::alignment::pass_label(self.voice.lang, state.jumps + 1))
    }

    pub fn placement(self) -> Placement {
        let state = self.moment.state;
        let (j, verdict) = match self.moment.event {
            Some(Event::Match { j, .. }) => (j, Verdict::Equal),
            Some(Event::Mismatch { j, .. }) => (j, Verdict::Unequal),
            Some(Event::Found { .. }) => (state.j, Verdict::Found),
            Some(Event::Hash { equal: true, .. }) => (0, Verdict::Upcoming),
            Some(Event::Hash { equal: false, .. }) => (0, Verdict::NoEqualHash),
            Some(Event::Jump { .. } | Event::Done) | None => (state.j, self.resting_verdict()),
        };
        let search = self.run.machine();
        if verdict == Verdict::Idle && search.algorithm.window().is_some() {
            return Placement::new(state.offset(), 0, 0, verdict);
        }
        Placement { offset: state.offset(), j, kept: state.kept, verdict, scan: search.scan() }
    }

    /// The verdict at a step that neither compares nor finds.
    fn resting_verdict(self) -> Verdict {
        match self.run.machine().ending(&self.moment.state) {
            // A hash comes first.
            None if self.run.machine().algorithm == Algorithm::RabinKarp => Verdict::NoEqualHash,
            None => Verdict::Upcoming,
            Some(Ending::FirstMatch) => Verdict::Found,
            Some(Ending::TextEnd | Ending::NoRoom) => Verdict::Idle,
        }
    }

    /// The role of each text symbol in `columns`, apart from the current alignment. While the
    /// pattern still covers a match, none is marked, since only a part of them would show.
    pub fn text_roles(self, columns: Range<usize>) -> impl Fn(usize) -> Role {
        let m = self.run.machine().input.m();
        let reached = self.moment.state.reached;
        let i = self.placement().i();
        // Of the matches that start before the view, the last reaches furthest into it.
        let last_before = self.run.matches_in(self.moment, 0..columns.start).next_back();
        let in_view = self.run.matches_in(self.moment, columns);
        let is_over = self.moment.event == Some(Event::Done);
        let is_clear = |at: &usize| is_over || at + m <= self.placement().offset;
        let mut found: Vec<_> = last_before.into_iter().chain(in_view).collect();
        if !found.iter().all(is_clear) {
            found.clear();
        }
        move |column| {
            if column >= reached {
                Role::Unread
            } else if found.iter().any(|&at| (at..at + m).contains(&column)) {
                Role::Found
            } else if column > i {
                Role::Reread
            } else {
                Role::Passed
            }
        }
    }
}
