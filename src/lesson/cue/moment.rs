//! The moment of a cue: how it is written, and which step that is.

use crate::engine::construction::{self_match, z};
use crate::engine::{
    Algorithm, BuildEvent, Clock, Construction, Difference, Event, Input, Machine, Method, Named,
    Place, Run, Search, SearchMoment, Step, Tally, next_difference,
};
use crate::explain::conventions;
use crate::lesson::{Setup, TableTopic, View};

const ORDINALS: [&str; 10] =
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
/// The steps that all the cues of a lesson may take to find, so that reading one never hangs.
pub const MOST_STEPS: Step = 20_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum At {
    Step(Step),
    End,
    /// The one with this number from 1.
    Nth(Landmark, usize),
    Last(Landmark),
    /// Where another algorithm's search stood.
    Place(Place),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landmark {
    Comparison,
    Mismatch,
    Jump,
    Match,
    Entry,
    Difference,
}

impl Named for Landmark {
    const ALL: &'static [Self] =
        &[Self::Comparison, Self::Mismatch, Self::Jump, Self::Match, Self::Entry, Self::Difference];

    fn name(self) -> &'static str {
        match self {
            Self::Comparison => "comparison",
            Self::Mismatch => "mismatch",
            Self::Jump => "jump",
            Self::Match => "match",
            Self::Entry => "entry",
            Self::Difference => "difference",
        }
    }
}

impl At {
    /// Reads `start`, `end`, `step 5`, `mismatch 2`, `the second mismatch`, `2nd jump`, `last match`.
    pub fn parse(written: &str) -> Option<Self> {
        let written = written.to_lowercase();
        let words: Vec<_> = written.split_whitespace().skip_while(|&word| word == "the").collect();
        Some(match words[..] {
            ["start"] => Self::Step(0),
            ["end"] => Self::End,
            [digits] | ["step", digits] if let Ok(step) = digits.parse() => Self::Step(step),
            [landmark] => Self::Nth(Landmark::named(landmark)?, 1),
            ["last", landmark] => Self::Last(Landmark::named(landmark)?),
            [first, second] => match Landmark::named(first) {
                Some(landmark) => Self::Nth(landmark, number(second)?),
                None => Self::Nth(Landmark::named(second)?, number(first)?),
            },
            _ => return None,
        })
    }
}

fn number(word: &str) -> Option<usize> {
    let spelt = ORDINALS.iter().position(|&ordinal| ordinal == word).map(|index| index + 1);
    let digits = ["st", "nd", "rd", "th"].iter().find_map(|ending| word.strip_suffix(ending));
    spelt.or(digits.unwrap_or(word).parse().ok()).filter(|&number| number > 0)
}

/// Why a moment was not found.
#[derive(Clone, Copy, Debug)]
pub enum Missing {
    Step {
        last: Step,
    },
    Landmark {
        landmark: Landmark,
        count: usize,
    },
    /// The lesson has used up its steps.
    TooFar,
}

/// The steps that are left for finding moments.
pub struct Budget(Step);

impl Default for Budget {
    fn default() -> Self {
        Self(MOST_STEPS)
    }
}

impl Budget {
    /// The whole run of `algorithm`, under the rules of `setup`.
    pub(super) fn run(
        &mut self,
        input: &Input,
        setup: Setup,
        algorithm: Algorithm,
    ) -> Result<Run, Missing> {
        let mut run = Run::new(Search::of(input.clone(), algorithm, setup.rules()));
        run.explore(self.0);
        self.0 -= run.last_step().ok_or(Missing::TooFar)?;
        Ok(run)
    }

    /// The step that `at` stands for in the view of `setup`.
    pub(super) fn find(&mut self, input: &Input, setup: Setup, at: At) -> Result<Step, Missing> {
        if at == At::Step(0) {
            return Ok(0);
        }
        let algorithm = setup.algorithm.unwrap_or_default();
        match setup.view.unwrap_or_default() {
            View::Search => in_search(&self.run(input, setup, algorithm)?, at),
            View::Table => self.in_table(
                input,
                setup.method.unwrap_or(TableTopic::Build(Method::of(algorithm))),
                at,
            ),
            View::Compare => {
                let runs =
                    setup.lanes.unwrap_or_default().iter().map(|lane| self.run(input, setup, lane));
                in_race(&runs.collect::<Result<Vec<_>, _>>()?, setup.clock.unwrap_or_default(), at)
            }
            View::Practice => choose(at, 0, |_| Vec::new()),
        }
    }

    fn in_table(&mut self, input: &Input, topic: TableTopic, at: At) -> Result<Step, Missing> {
        let TableTopic::Build(method) = topic else {
            return choose(at, conventions::COUNT as Step, |_| Vec::new());
        };
        let construction = Construction { pattern: input.pattern().clone(), method };
        let events: Vec<_> = construction.moments().filter_map(|moment| moment.event).collect();
        self.0 = self.0.checked_sub(events.len() as Step).ok_or(Missing::TooFar)?;
        choose(at, events.len() as Step, |landmark| {
            let numbered = (1..).zip(&events);
            numbered
                .filter(|(_, event)| marks_construction(landmark, **event))
                .map(|(step, _)| step)
                .collect()
        })
    }
}

/// `steps` gives all the steps that are a certain landmark.
fn choose(at: At, last: Step, steps: impl Fn(Landmark) -> Vec<Step>) -> Result<Step, Missing> {
    let (landmark, number) = match at {
        At::Step(step) if step > last => return Err(Missing::Step { last }),
        At::Step(step) => return Ok(step),
        At::End => return Ok(last),
        At::Place(_) => return Ok(0),
        At::Nth(landmark, number) => (landmark, Some(number)),
        At::Last(landmark) => (landmark, None),
    };
    let steps = steps(landmark);
    let step = number.map_or(steps.last(), |number| steps.get(number - 1));
    step.copied().ok_or(Missing::Landmark { landmark, count: steps.len() })
}

fn landmarks(run: &Run, landmark: Landmark) -> impl Iterator<Item = SearchMoment> {
    run.machine().moments().filter(move |moment| match landmark {
        Landmark::Comparison => moment.compared().is_some(),
        Landmark::Mismatch => matches!(moment.event, Some(Event::Mismatch { .. })),
        Landmark::Jump => moment.jump().is_some(),
        Landmark::Match => matches!(moment.event, Some(Event::Found { .. })),
        Landmark::Entry | Landmark::Difference => false,
    })
}

fn in_search(run: &Run, at: At) -> Result<Step, Missing> {
    if let At::Place(place) = at {
        return Ok(run.locate(place).map_or(0, |moment| moment.step));
    }
    let last = run.last_step().unwrap_or(0);
    choose(at, last, |landmark| landmarks(run, landmark).map(|moment| moment.step).collect())
}

/// Landmarks are those of the first lane.
fn in_race(runs: &[Run], clock: Clock, at: At) -> Result<Step, Missing> {
    let from = runs[0].machine().rules.from;
    let last = runs.iter().filter_map(|run| run.last_tick(clock)).max().unwrap_or(0);
    choose(at, last, |landmark| {
        if landmark == Landmark::Difference {
            return differences(runs)
                .into_iter()
                .map(|i| difference_tick(&runs[0], clock, i))
                .collect();
        }
        landmarks(&runs[0], landmark).map(|moment| clock.reading(&moment.state, from)).collect()
    })
}

/// The text symbols after which the lanes part.
fn differences(runs: &[Run]) -> Vec<usize> {
    let all: Vec<_> = runs.iter().collect();
    let mut places = Vec::new();
    let mut start = runs[0].machine().rules.from;
    loop {
        match next_difference(&all, start) {
            Difference::At(i) => start = *places.push_mut(i) + 1,
            Difference::NotBefore(i) => start = i,
            Difference::Never | Difference::Unknown(_) => return places,
        }
    }
}

/// The tick at which `first`, the first lane, comes to `T[i]`.
fn difference_tick(first: &Run, clock: Clock, i: usize) -> Step {
    match clock {
        Clock::SamePlace => (i + 1 - first.machine().rules.from) as Step,
        Clock::Race => first.locate(Place::Comparison(i)).map_or(0, |moment| moment.state.work()),
    }
}

fn marks_construction(landmark: Landmark, event: BuildEvent) -> bool {
    match landmark {
        Landmark::Comparison => event.tally() == Tally::Compares,
        Landmark::Entry => event.tally() == Tally::Finishes,
        Landmark::Mismatch => matches!(
            event,
            BuildEvent::SelfMatch(self_match::Event::Mismatch { .. })
                | BuildEvent::Z(z::Event::Mismatch(_))
        ),
        Landmark::Jump => {
            matches!(event, BuildEvent::SelfMatch(self_match::Event::FallBack { .. }))
        }
        Landmark::Match | Landmark::Difference => false,
    }
}
