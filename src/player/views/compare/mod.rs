//! The Compare view: some algorithms at one tick of a clock.

mod chart;
pub mod draw;
mod layout;
mod words;

use crate::engine::{
    Algorithm, Clock, Difference, Event, Lane, Machine, Named, Place, SearchMoment, State, Step,
    next_difference,
};
use crate::explain::Voice;
use crate::figure::Element;
use crate::player::action::{Direction, Move};
use crate::player::runs::Runs;
use crate::player::stepper::{Landmark, Stepper};
use crate::player::words::Phrase;
use crate::scenes::{bound, lanes};

pub struct CompareView {
    pub clock: Clock,
    tick: Step,
    /// Never empty, and in the order of the keys.
    lanes: Vec<(Algorithm, SearchMoment)>,
    goal: Option<(Clock, Goal)>,
    /// Set when a search for a difference has come up empty, until the next move.
    found_no_difference: bool,
}

#[derive(Clone, Copy)]
enum Goal {
    Tick(Step),
    /// Landmarks are those of the first lane.
    Landmark(Landmark),
    /// The first difference from this text position on.
    Difference(usize),
}

impl CompareView {
    pub fn new(runs: &Runs, algorithms: &[Algorithm], clock: Clock) -> Self {
        let lanes = algorithms
            .iter()
            .map(|&algorithm| (algorithm, runs[algorithm].machine().opening()))
            .collect();
        Self { clock, tick: 0, lanes, goal: None, found_no_difference: false }
    }

    pub fn algorithms(&self) -> Vec<Algorithm> {
        self.lanes.iter().map(|&(algorithm, _)| algorithm).collect()
    }

    pub fn lanes<'a>(&self, runs: &'a Runs) -> Vec<Lane<'a>> {
        self.lanes
            .iter()
            .map(|&(algorithm, moment)| Lane { run: &runs[algorithm], moment })
            .collect()
    }

    /// The first lane that makes at most 2n comparisons on any input.
    pub fn bounded_lane<'a>(&self, runs: &'a Runs) -> Option<Lane<'a>> {
        self.lanes(runs).into_iter().find(|lane| bound::holds_for(lane.algorithm()))
    }

    /// This tick, for a page to export.
    pub fn elements(&self, voice: Voice, runs: &Runs, width: usize) -> Vec<Element> {
        let mut elements = lanes::elements(voice, self.clock, &self.lanes(runs), width);
        if let Some(lane) = self.bounded_lane(runs) {
            let page = bound::page(voice, &lane, width);
            elements.push(Element::Text(page.title));
            elements.extend(page.elements);
        }
        elements
    }

    fn is_over(&self) -> bool {
        self.lanes.iter().all(|(_, moment)| moment.event == Some(Event::Done))
    }

    /// Finds its tick again, with these lanes and in runs that may be new.
    pub fn resume(&mut self, runs: &Runs, algorithms: &[Algorithm]) {
        let tick = if self.is_over() { Step::MAX } else { self.tick };
        let goal = self.goal.or(Some((self.clock, Goal::Tick(tick))));
        *self = Self { goal, ..Self::new(runs, algorithms, self.clock) };
    }

    /// Adds or removes a lane. The only one is not removed, and the error says so.
    pub fn toggle(&mut self, runs: &Runs, toggled: Algorithm) -> Result<(), Phrase> {
        let shown = self.algorithms();
        let wanted: Vec<_> = Algorithm::ALL
            .iter()
            .copied()
            .filter(|a| shown.contains(a) != (*a == toggled))
            .collect();
        if wanted.is_empty() {
            return Err(words::LAST_LANE);
        }
        self.resume(runs, &wanted);
        Ok(())
    }

    /// Changes the clock. The first lane stays at its place in the text.
    pub fn change_clock(&mut self, runs: &Runs) {
        let clock = self.clock.cycled();
        let (_, first) = self.lanes[0];
        let tick =
            if self.is_over() { Step::MAX } else { clock.reading(&first.state, runs.rules().from) };
        self.goal = Some((clock, Goal::Tick(tick)));
    }

    pub fn seek_difference(&mut self, runs: &Runs) {
        let from = runs.rules().from;
        let start = match self.clock {
            _ if self.is_over() => from,
            Clock::SamePlace => from + self.tick as usize,
            Clock::Race => self.lanes[0].1.state.reached,
        };
        self.goal = Some((Clock::SamePlace, Goal::Difference(start)));
        self.found_no_difference = false;
    }

    /// The tick that `goal` stands for, or else the run to explore for it.
    fn locate(
        &mut self,
        runs: &Runs,
        clock: Clock,
        goal: Goal,
    ) -> Result<(Clock, Step), Algorithm> {
        let (first, _) = self.lanes[0];
        let from = runs.rules().from;
        match goal {
            Goal::Tick(tick) => Ok((clock, tick)),
            Goal::Landmark(landmark) => match landmark.find(&runs[first]).ok_or(first)? {
                SearchMoment { event: Some(Event::Done), .. } => Ok((clock, Step::MAX)),
                moment => Ok((clock, clock.reading(&moment.state, from))),
            },
            Goal::Difference(start) => {
                let shown: Vec<_> = self.lanes(runs).iter().map(|lane| lane.run).collect();
                match next_difference(&shown, start) {
                    Difference::At(i) => Ok((clock, (i + 1 - from) as Step)),
                    Difference::Unknown(algorithm) => Err(algorithm),
                    Difference::NotBefore(i) => {
                        self.goal = Some((clock, Goal::Difference(i)));
                        Err(first)
                    }
                    Difference::Never => {
                        self.found_no_difference = true;
                        Ok((self.clock, self.tick))
                    }
                }
            }
        }
    }

    fn arrive(&mut self, runs: &Runs) -> Result<(), Algorithm> {
        let Some((clock, goal)) = self.goal else { return Ok(()) };
        let (clock, tick) = self.locate(runs, clock, goal)?;
        let place = |&(algorithm, _): &(Algorithm, _)| {
            let lane = Lane {
                run: &runs[algorithm],
                moment: runs[algorithm].at_tick(clock, tick).ok_or(algorithm)?,
            };
            // The narration needs to know what each lane pays next.
            lane.detour().map(|_| (algorithm, lane.moment)).ok_or(algorithm)
        };
        self.lanes = self.lanes.iter().map(place).collect::<Result<_, Algorithm>>()?;
        self.clock = clock;
        self.goal = None;
        self.tick = tick.min(self.last_step(runs).unwrap_or(tick));
        Ok(())
    }

    /// The number of the next or the previous landmark of the first lane, which `count` counts.
    fn landmark(&self, runs: &Runs, direction: Direction, count: fn(&State) -> u64) -> u64 {
        let run = &runs[self.lanes[0].0];
        let from = runs.rules().from;
        // One tick may hold several steps, so count up to where the tick ends, or where it begins.
        let edge = if direction == Direction::Forward { self.tick + 1 } else { self.tick };
        let there = run.find(|_, state| self.clock.reading(state, from) >= edge);
        count(&there.map_or(self.lanes[0].1.state, |there| there.state))
            + u64::from(direction == Direction::Forward)
    }
}

impl Stepper for CompareView {
    fn step(&self) -> Step {
        self.tick
    }

    fn last_step(&self, runs: &Runs) -> Option<Step> {
        self.lanes.iter().try_fold(0, |last, &(algorithm, _)| {
            Some(last.max(runs[algorithm].last_tick(self.clock)?))
        })
    }

    fn request(&mut self, runs: &Runs, movement: Move) {
        let goal = match movement {
            Move::By(ticks) => Goal::Tick(self.tick.saturating_add_signed(ticks)),
            Move::To(tick) => Goal::Tick(tick),
            Move::End => Goal::Tick(Step::MAX),
            Move::Jump(direction) => {
                Goal::Landmark(Landmark::Jump(self.landmark(runs, direction, |state| state.jumps)))
            }
            Move::Match(direction) => {
                Goal::Landmark(Landmark::Match(
                    self.landmark(runs, direction, |state| state.matches as u64),
                ))
            }
            Move::Position(i) => {
                Goal::Landmark(Landmark::Place(Place::Comparison(i.max(runs.rules().from))))
            }
        };
        self.goal = Some((self.clock, goal));
        self.found_no_difference = false;
    }

    fn settle(&mut self, runs: &Runs) -> Option<Algorithm> {
        let unfinished =
            self.algorithms().into_iter().rfind(|&algorithm| !runs[algorithm].is_complete());
        self.arrive(runs).err().or(unfinished)
    }

    fn is_waiting(&self) -> bool {
        self.goal.is_some()
    }

    fn cancel(&mut self) {
        self.goal = None;
    }
}
