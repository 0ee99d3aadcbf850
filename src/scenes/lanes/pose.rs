//! How one lane is drawn at one tick.

use crate::engine::{Clock, Comparison, Jump, JumpCause, Lane, Lookup};
use crate::explain::Voice;
use crate::figure::Role;
use crate::scenes::alignment::{Placement, Verdict};
use crate::scenes::search::SearchStep;

#[derive(Clone, Copy)]
pub struct Pose<'a> {
    pub lane: Lane<'a>,
    pub placement: Placement,
    /// What it has just compared, if the pattern is drawn where that happened.
    pub compared: Option<Comparison>,
    pub arrow: Option<Arrow>,
}

/// The slide that is spoken of.
#[derive(Clone, Copy)]
pub enum Arrow {
    /// It has brought the pattern to where it is drawn.
    Arriving(usize),
    /// It takes the pattern away from there.
    Leaving(usize),
}

impl<'a> Pose<'a> {
    pub fn of_each(voice: Voice, clock: Clock, lanes: &[Lane<'a>]) -> Vec<Self> {
        // Such lanes fail in different places, so no common row can show where they lay.
        let go_own_ways = lanes.iter().any(Lane::is_window);
        let pose = |lane: &Lane<'a>| {
            let placement = SearchStep { voice, run: lane.run, moment: &lane.moment }.placement();
            let still = Self { lane: *lane, placement, compared: None, arrow: None };
            let arriving = |jump: Jump| Arrow::Arriving(jump.shift);
            match (clock, lane.moment.jump()) {
                (Clock::Race, _) => {
                    // Only where the sentence tells of each lane can an older slide be told too.
                    let arrival = if go_own_ways { lane.arrival() } else { lane.jump_before() };
                    let arrow = arrival.map(arriving);
                    Self { compared: lane.comparison(), arrow, ..still }
                }
                (Clock::SamePlace, jump) if lane.has_rested(lanes) => Self {
                    placement: Placement { verdict: Verdict::Idle, ..placement },
                    arrow: jump.map(arriving),
                    ..still
                },
                (Clock::SamePlace, None) => {
                    let arrow = lane.arrival().filter(|_| go_own_ways).map(arriving);
                    Self { compared: lane.comparison(), arrow, ..still }
                }
                (Clock::SamePlace, Some(jump)) if go_own_ways || lane.has_read_all() => {
                    Self::leaving(*lane, jump)
                }
                (Clock::SamePlace, Some(jump)) => Self { arrow: Some(arriving(jump)), ..still },
            }
        };
        lanes.iter().map(pose).collect()
    }

    fn leaving(lane: Lane<'a>, jump: Jump) -> Self {
        let placement =
            Placement::new(jump.old_offset(), jump.from_j, lane.kept(), jump.cause.into());
        Self {
            lane,
            placement: Placement { scan: lane.run.machine().scan(), ..placement },
            compared: lane.comparison(),
            arrow: (!lane.is_ending()).then_some(Arrow::Leaving(jump.shift)),
        }
    }

    /// This without an earlier slide that the sentence of a small screen has no room to explain.
    pub fn in_brief(self, lanes: &[Lane]) -> Self {
        let is_told = match self.arrow {
            Some(Arrow::Arriving(_)) if self.lane.is_window() => {
                let is_fresh = self.lane.moment.jump().or(self.lane.jump_before()).is_some();
                is_fresh && self.lane.moment.state.hashes == 0
            }
            Some(Arrow::Arriving(shift)) => shift == 1 && !lanes.iter().any(Lane::is_window),
            _ => true,
        };
        Self { arrow: self.arrow.filter(|_| is_told), ..self }
    }

    /// The text symbol that decides the slide that is drawn.
    pub fn decider(&self) -> Option<Lookup> {
        self.arrow?;
        let jump = self.lane.moment.jump().or_else(|| self.lane.arrival())?;
        self.lane.run.machine().decider(jump)
    }

    /// Whether the last hash is that of the text over the pattern, as it is drawn.
    pub fn has_hashed_here(&self) -> bool {
        let state = self.lane.moment.state;
        state.hashes > 0
            && self.placement.offset + self.lane.run.machine().input.m() == state.reached
    }

    /// Whether the text symbol in `column` has matched earlier in this pass.
    pub fn has_matched(&self, column: usize) -> bool {
        matches!(self.placement.role(column), Some(Role::Matched | Role::Known))
    }

    /// Whether it has just found the text symbol in `column` equal, if it has compared that.
    pub fn is_equal_at(&self, column: usize) -> Option<bool> {
        let pair = self.compared.filter(|pair| pair.i == column)?;
        Some(matches!(pair.ends_pass, None | Some(JumpCause::Found)))
    }
}

/// Where the pattern lay at `comparison` of a search from the left. It does not tell what was kept
/// from what was compared.
pub fn placement_at(comparison: Comparison) -> Placement {
    let verdict = comparison.ends_pass.map_or(Verdict::Equal, Verdict::from);
    let j = comparison.j + usize::from(verdict == Verdict::Found);
    Placement::new(comparison.offset(), j, 0, verdict)
}
