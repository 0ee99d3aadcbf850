//! Questions about a run: where it stands, how it came there, and where another would stand.

use std::ops::Range;

use super::search::Phase;
use super::{Algorithm, Ending, Event, Find, Machine, Moment, Search, State, Timeline, window};

/// The timeline of a search.
pub type Run = Timeline<Search>;
/// One step of a search.
pub type SearchMoment = Moment<State, Event>;

/// A moment that several runs have in common.
///
/// All that go from left to right make their first comparison of any `T[i]` with the same `j`, so
/// that comparison, and what follows straight from it, can be found in each. A window search shares
/// only alignments with others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Start,
    /// The first comparison of `T[i]`.
    Comparison(usize),
    /// The match that this comparison completes.
    Found(usize),
    /// The jump straight after that comparison or match.
    Jump(usize),
    /// The arrival of the pattern at this offset, or else at the nearest before it.
    Alignment(usize),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JumpCause {
    Mismatch,
    Found,
    /// The window has not the hash of the pattern.
    Hash,
}

/// A jump, with where it came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Jump {
    pub cause: JumpCause,
    pub from_i: usize,
    pub from_j: usize,
    pub i: usize,
    pub j: usize,
    pub shift: usize,
}

impl Jump {
    /// Where in the text the pattern lay before the jump.
    pub fn old_offset(&self) -> usize {
        self.from_i - self.from_j
    }

    /// How many of the matched text symbols still lie over the pattern after the jump. They are a
    /// suffix of what matched; for every algorithm but naive they are known to match again.
    pub fn overlap(&self) -> usize {
        self.from_j.saturating_sub(self.shift)
    }
}

/// A position that the pattern has left, and what was learnt there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alignment {
    pub offset: usize,
    /// How many of its first symbols were known to match.
    pub kept: usize,
    /// The pattern positions that were compared and matched.
    pub matched: Range<usize>,
    /// Where it stopped: at the position that failed, or after a match at `m`.
    pub j: usize,
    pub outcome: JumpCause,
}

impl Alignment {
    /// `P[j]` has failed, and all before it was known.
    pub fn failing_at_once(offset: usize, j: usize) -> Self {
        Self { offset, kept: j, matched: j..j, j, outcome: JumpCause::Mismatch }
    }
}

impl SearchMoment {
    /// The jump that this step makes.
    pub fn jump(&self) -> Option<Jump> {
        let Some(Event::Jump { i, j, shift }) = self.event else { return None };
        let cause = match self.before.phase {
            Phase::Window(window::Phase::Jump(cause)) => cause,
            // A mismatch leaves i on a symbol that was just read; a match leaves it past one.
            _ if self.before.i < self.before.reached => JumpCause::Mismatch,
            _ => JumpCause::Found,
        };
        Some(Jump { cause, from_i: self.before.i, from_j: self.before.j, i, j, shift })
    }

    /// Whether this step compares a text symbol that was compared before.
    pub fn rereads(&self) -> bool {
        self.compared().is_some_and(|(i, _)| i < self.before.reached)
    }

    /// The `(i, j)` that this step compares.
    pub fn compared(&self) -> Option<(usize, usize)> {
        match self.event? {
            Event::Match { i, j } | Event::Mismatch { i, j } => Some((i, j)),
            _ => None,
        }
    }
}

impl Search {
    /// The alignment that the jump of `moment` leaves.
    pub(crate) fn left_alignment(&self, moment: &SearchMoment) -> Option<Alignment> {
        let Jump { cause, from_j: j, .. } = moment.jump()?;
        let kept = moment.before.kept;
        let matched = self.scan().before(j);
        let matched = matched.start.max(kept)..matched.end;
        Some(Alignment { offset: moment.before.offset(), kept, matched, j, outcome: cause })
    }

    /// The text before this position will never be looked at again after `moment`.
    pub(crate) fn left_behind(&self, moment: &SearchMoment) -> usize {
        let has_run_out = self.ending(&moment.state) == Some(Ending::NoRoom);
        if has_run_out && moment.event == Some(Event::Done) {
            self.input.n()
        } else {
            moment.state.offset()
        }
    }

    /// Whether `jump` goes past a match because matches may not overlap, and so needs no table.
    pub(crate) fn clears_match(&self, jump: Jump) -> bool {
        jump.cause == JumpCause::Found && self.rules.find == Find::Disjoint
    }
}

impl Run {
    /// The place that `moment` stands at, or the last that it passed, as a run of `other` has it.
    pub fn place_of(&self, moment: &SearchMoment, other: Algorithm) -> Place {
        let i = moment.state.reached.saturating_sub(1);
        let shares_reads = self.machine().algorithm.window().or(other.window()).is_none();
        let place = match moment.event {
            None => return Place::Start,
            Some(Event::Done) => return Place::End,
            Some(Event::Found { .. }) if shares_reads => Place::Found(i),
            Some(Event::Jump { .. }) if shares_reads => Place::Jump(i),
            Some(_) if shares_reads => Place::Comparison(i),
            Some(_) => return Place::Alignment(moment.state.offset()),
        };
        let is_here = self.locate(place).is_some_and(|there| there.step == moment.step);
        if is_here { place } else { Place::Comparison(i) }
    }

    /// The step at `place`; the last step if the run ends before it. `None` if not explored yet.
    pub fn locate(&self, place: Place) -> Option<SearchMoment> {
        let first_comparison = |i: usize| self.find(|_, state| state.reached > i);
        let following = |i: usize, wanted: fn(Event) -> bool| {
            let first = first_comparison(i)?;
            let after = self.machine().replay(first).take_while(|m| m.compared().is_none());
            let mut nearest = first;
            for moment in after {
                nearest = moment;
                if moment.event.is_some_and(wanted) {
                    break;
                }
            }
            self.at(nearest.step)
        };
        match place {
            Place::Start => self.at(0),
            Place::Comparison(i) => first_comparison(i),
            Place::Found(i) => following(i, |event| matches!(event, Event::Found { .. })),
            Place::Jump(i) => following(i, |event| matches!(event, Event::Jump { .. })),
            Place::Alignment(offset) => {
                let jumps = self.find(|_, state| state.offset() > offset)?.before.jumps;
                self.find(|_, state| state.jumps >= jumps)
            }
            Place::End => self.find(|_, _| false),
        }
    }

    /// Up to `count` alignments that the pattern has left by `moment`, latest first.
    pub fn earlier_alignments(&self, moment: &SearchMoment, count: usize) -> Vec<Alignment> {
        let skipped = moment.state.jumps.saturating_sub(count as u64);
        let Some(start) = self.find(|_, state| state.jumps >= skipped) else { return Vec::new() };
        let mut alignments: Vec<_> = (self.machine().replay(start))
            .take_while(|later| later.step <= moment.step)
            .filter_map(|later| self.machine().left_alignment(&later))
            .collect();
        alignments.reverse();
        alignments
    }

    /// How often each text symbol in `columns` has been compared by `moment`.
    pub fn heat(&self, moment: &SearchMoment, columns: Range<usize>) -> Vec<u32> {
        let mut heat = vec![0; columns.len()];
        let Some(first) = self.find(|_, state| state.reached > columns.start) else { return heat };
        let steps = std::iter::once(first).chain(self.machine().replay(first));
        let relevant =
            steps.take_while(|m| m.step <= moment.step && m.before.offset() < columns.end);
        for (i, _) in relevant.filter_map(|m| m.compared()).filter(|(i, _)| columns.contains(i)) {
            heat[i - columns.start] += 1;
        }
        heat
    }

    /// For a window search: whether each text symbol in `columns` has been looked at by `moment`.
    pub fn read(&self, moment: &SearchMoment, columns: Range<usize>) -> Vec<bool> {
        let mut read = vec![false; columns.len()];
        let Some(first) = self.find(|_, state| state.reached >= columns.start) else { return read };
        let steps = std::iter::once(first).chain(self.machine().replay(first));
        let relevant =
            steps.take_while(|m| m.step <= moment.step && m.before.offset() < columns.end);
        for i in relevant.flat_map(|m| self.machine().reads(&m)).filter(|i| columns.contains(i)) {
            read[i - columns.start] = true;
        }
        read
    }

    /// How many text symbols the search has left behind by `moment` without a look at them.
    pub fn never_read(&self, moment: &SearchMoment) -> usize {
        let search = self.machine();
        let read = &self.record().read;
        let behind = search.rules.from..search.left_behind(moment);
        if behind.is_empty() || read.is_empty() { 0 } else { read.count_zeroes(behind) }
    }

    /// For a run of the DFA: its state after each text symbol in `columns` that it has dealt with
    /// by `moment`.
    pub fn states(&self, moment: &SearchMoment, columns: Range<usize>) -> Vec<(usize, usize)> {
        let Some(first) = self.find(|_, state| state.reached > columns.start) else {
            return Vec::new();
        };
        let steps = std::iter::once(first).chain(self.machine().replay(first));
        steps
            .take_while(|later| later.step <= moment.step && later.before.i < columns.end)
            .filter(|later| later.state.i > later.before.i)
            .map(|later| (later.before.i, later.state.j))
            .collect()
    }

    /// The matches that have been reported by `moment` and that start in `starts`.
    pub fn matches_in(
        &self,
        moment: &SearchMoment,
        starts: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = usize> {
        let latest = moment.state.matches.checked_sub(1);
        let end =
            latest.and_then(|k| self.record().matches.select(k as u32)).map_or(0, |at| at + 1);
        let start = (starts.start as u32).min(end);
        let end = (starts.end as u32).clamp(start, end);
        self.record().matches.range(start..end).map(|at| at as usize)
    }

    /// For a run of naive: its comparisons up to the one that a run of `algorithm` made last at
    /// `other`. Naive makes every comparison that any search from left to right makes. Beside a
    /// window search, it is counted over the positions that this has begun to try, or has passed.
    pub fn comparisons_beside(&self, algorithm: Algorithm, other: &SearchMoment) -> Option<u64> {
        let window = algorithm.window();
        let state = match other.event {
            None => return Some(0),
            Some(_) if window.is_some() => {
                let input = &self.machine().input;
                let places = (input.n() + 1).saturating_sub(input.m());
                let end = other.state.offset() + usize::from(other.jump().is_none());
                return Some(
                    self.find(|_, own| own.offset() >= end.min(places))?.state.comparisons,
                );
            }
            Some(Event::Done) => return Some(self.locate(Place::End)?.state.comparisons),
            Some(Event::Jump { .. }) => other.before,
            Some(_) => other.state,
        };
        // A mismatch changes neither i nor j, so the phase tells "after it" from "before it".
        let progress = |s: &State| (s.offset(), s.j, s.phase != Phase::Compare);
        Some(self.find(|_, own| progress(own) >= progress(&state))?.state.comparisons)
    }
}
