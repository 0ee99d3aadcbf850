//! KMP with the student's own table, on the text that shows it wrong.

use super::convention::{Convention, offset};
use super::counterexample::Counterexample;
use crate::engine::{Machine, Moment, TableName};
use crate::explain::{Voice, jump, visible};
use crate::figure::{Figure, Role, Room, RowKind, gutter, window};
use crate::scenes::{pattern_label, text_label};

#[derive(Clone, Debug)]
pub struct Trial {
    pub case: Counterexample,
    pub convention: Convention,
}

/// A wrong table may claim more matched symbols than were read, so `j` may exceed `i`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TrialState {
    pub(super) i: usize,
    pub(super) j: usize,
    last: Option<TrialEvent>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrialEvent {
    Match,
    Mismatch,
    Report,
    FallBack,
    Done,
}

/// One step of a trial.
pub type TrialMoment = Moment<TrialState, TrialEvent>;

impl Machine for Trial {
    type State = TrialState;
    type Event = TrialEvent;
    type Record = ();

    fn start(&self) -> TrialState {
        TrialState { i: 0, j: 0, last: None }
    }

    fn step(&self, state: &mut TrialState) -> Option<TrialEvent> {
        let TrialState { i, j, last } = *state;
        let event = match last {
            Some(TrialEvent::Done) => return None,
            Some(TrialEvent::Match) if j == self.case.pattern.len() => TrialEvent::Report,
            _ if i >= self.case.text.len() => TrialEvent::Done,
            Some(TrialEvent::Mismatch | TrialEvent::Report) => TrialEvent::FallBack,
            _ if self.equal(i, j) => TrialEvent::Match,
            _ => TrialEvent::Mismatch,
        };
        (state.i, state.j) = match event {
            TrialEvent::Match => (i + 1, j + 1),
            TrialEvent::FallBack => self.case.fallbacks[j].map_or((i + 1, 0), |k| (i, k)),
            TrialEvent::Mismatch | TrialEvent::Report | TrialEvent::Done => (i, j),
        };
        state.last = Some(event);
        state.last
    }
}

impl Trial {
    /// Whether there is a `T[i]`, and it equals `P[j]`.
    fn equal(&self, i: usize, j: usize) -> bool {
        let row = self.case.pattern.tables().dfa.row_of(j);
        self.case.text.get(i) == Some(&Some(row))
    }

    /// Where the student's table sends `j`; -1 means "move on".
    pub(super) fn typed_fallback(&self, j: usize) -> i64 {
        self.case.fallbacks[j].map_or(-1, |k| k as i64)
    }

    /// Where the right table sends `j`. `None` if this convention has no entry for it.
    pub(super) fn right_fallback(&self, j: usize) -> Option<i64> {
        if j == 0 && !self.convention.has_sentinel() {
            return None;
        }
        let table = self.convention.table();
        let index = jump::consulted(table, j)?;
        // A search does not consult z itself, but the sp that is made from it.
        let table = if table == TableName::Z { TableName::Sp } else { table };
        Some(self.case.pattern.tables().value(table, index) - offset(table))
    }

    /// The text with the pattern at one step. At the end, the pattern lies where the fault is.
    pub fn figure(&self, voice: Voice, moment: &TrialMoment, room: Room) -> Figure {
        let pattern = &self.case.pattern;
        let spellings = self.case.spellings();
        let n = spellings.len();
        let m = pattern.len();
        let (i, j) = match moment.event {
            Some(TrialEvent::Done) => (n, m),
            Some(TrialEvent::Match) => (moment.before.i, moment.before.j),
            _ => (moment.state.i, moment.state.j),
        };
        // The pattern may stick out to the left of the text.
        let covered = i.saturating_sub(j)..i + m - j;
        let under = |column: usize| column + j - i;
        let agrees = |column: usize| self.equal(column, under(column));
        let role = |column: usize| match moment.event {
            _ if column > i || !covered.contains(&column) => None,
            Some(TrialEvent::Match) if column == i => Some(Role::Equal),
            event if column == i && event != Some(TrialEvent::Mismatch) => Some(Role::Upcoming),
            _ if !agrees(column) => Some(Role::Unequal),
            _ if j == m => Some(Role::Found),
            _ => Some(Role::Matched),
        };

        // A false match is shown where it is false.
        let first_false = (covered.start..i).find(|&column| !agrees(column));
        let focus = first_false.filter(|_| j == m).unwrap_or(i.min(n));
        let slot = room.cells.slot(window::symbol_width(voice, pattern));
        let gutter = gutter(&[pattern_label(voice.lang)]);
        let columns = window::around(room.capacity(gutter, slot), n + m, focus);

        let mut figure = Figure::new(columns, slot, gutter, room.cells);
        figure.add_indices("", n, voice.notation.base(), voice.glyphs().dot);
        figure.add_cells(text_label(voice.lang), RowKind::Strip, 0..n, |column| {
            let symbol = visible::cell(&spellings[column], voice.glyphs()).into_owned();
            Some((symbol, role(column).unwrap_or(Role::Unread)))
        });
        figure.add_cells(pattern_label(voice.lang), RowKind::Strip, covered.clone(), |column| {
            let symbol = voice.cell(pattern, under(column));
            Some((symbol, role(column).unwrap_or(Role::Pattern)))
        });
        figure
    }
}
