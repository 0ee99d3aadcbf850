//! Which steps of a run are wanted.

use std::ops::RangeInclusive;

use crate::engine::construction::self_match;
use crate::engine::{
    Algorithm, BuildEvent, BuildMoment, Construction, Event, Machine, Moment, Search, SearchMoment,
    Step, Tally,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection {
    /// In order and apart, and never empty.
    ranges: Vec<RangeInclusive<Step>>,
    pub moments: Moments,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moments {
    All,
    /// All but the equal comparisons of a search; the finished entries of a construction.
    Key,
    /// What teaches. Of a row of failures at the pattern's first symbol, that is only the last jump.
    Highlights,
}

/// A machine whose steps differ in how much they teach.
pub trait Notable: Machine {
    fn is_among(&self, moments: Moments, moment: &Moment<Self::State, Self::Event>) -> bool;
}

impl Notable for Search {
    fn is_among(&self, moments: Moments, moment: &SearchMoment) -> bool {
        let fails_at_once =
            |moment: &SearchMoment| matches!(moment.event, Some(Event::Mismatch { j: 0, .. }));
        match (moments, moment.event) {
            (Moments::All, _) => true,
            (_, Some(Event::Match { .. })) => false,
            (Moments::Key, _) => true,
            // The picture of a jump also shows what has failed, and that of a hash where it has led.
            (Moments::Highlights, Some(Event::Jump { .. }))
                if self.algorithm == Algorithm::RabinKarp =>
            {
                false
            }
            (Moments::Highlights, Some(Event::Mismatch { .. }))
                if self.algorithm.window().is_some() =>
            {
                self.algorithm == Algorithm::RabinKarp
            }
            (Moments::Highlights, _) if self.algorithm.window().is_some() => true,
            (Moments::Highlights, _) if moment.jump().is_some_and(|jump| jump.from_j == 0) => {
                !self.replay(*moment).next().is_some_and(|next| fails_at_once(&next))
            }
            (Moments::Highlights, _) => !fails_at_once(moment),
        }
    }
}

impl Notable for Construction {
    fn is_among(&self, moments: Moments, moment: &BuildMoment) -> bool {
        let Some(event) = moment.event else { return true };
        let finishes = event.tally() == Tally::Finishes;
        let falls_back =
            matches!(event, BuildEvent::SelfMatch(self_match::Event::FallBack { to: Some(_), .. }));
        match moments {
            Moments::All => true,
            Moments::Key => finishes,
            Moments::Highlights => finishes || falls_back || self.replay(*moment).next().is_none(),
        }
    }
}

impl Selection {
    pub fn one(step: Step) -> Self {
        Self::new([step..=step], Moments::All)
    }

    pub fn whole(moments: Moments) -> Self {
        Self::new([0..=Step::MAX], moments)
    }

    /// There must be at least one of the `ranges`. They may overlap, and come in any order.
    pub fn new(ranges: impl IntoIterator<Item = RangeInclusive<Step>>, moments: Moments) -> Self {
        let mut given = Vec::from_iter(ranges);
        given.sort_by_key(|range| *range.start());
        let mut ranges: Vec<RangeInclusive<Step>> = Vec::new();
        for range in given {
            match ranges.last_mut() {
                Some(last) if range.start() <= last.end() => {
                    *last = *last.start()..=*last.end().max(range.end());
                }
                _ => ranges.push(range),
            }
        }
        Self { ranges, moments }
    }

    pub fn ranges(&self) -> &[RangeInclusive<Step>] {
        &self.ranges
    }

    pub fn first(&self) -> Step {
        *self.ranges[0].start()
    }

    pub fn last(&self) -> Step {
        *self.ranges[self.ranges.len() - 1].end()
    }

    pub fn has<M: Notable>(&self, machine: &M, moment: &Moment<M::State, M::Event>) -> bool {
        self.ranges.iter().any(|range| range.contains(&moment.step))
            && machine.is_among(self.moments, moment)
    }

    /// The wanted ones among the moments of a whole run.
    pub fn of<M: Notable>(&self, machine: &M) -> impl Iterator<Item = Moment<M::State, M::Event>> {
        let within = machine.moments().take_while(|moment| moment.step <= self.last());
        within.filter(|moment| self.has(machine, moment))
    }
}
