//! Random access to the steps of a machine, by checkpoints and replay.
//!
//! A timeline runs its machine once, a slice at a time, and keeps the state of every so many
//! steps. Any step is then a short replay from the checkpoint before it. When there are too many
//! checkpoints, every second one is dropped, so memory is bounded however long the run.

/// Step 0 is the picture before any event, step k the picture after the k-th.
pub type Step = u64;

const FIRST_INTERVAL: Step = 32;
const MAX_CHECKPOINTS: usize = 1 << 15;

/// Something that runs one event at a time, with all its progress in a small state.
pub trait Machine {
    type State: Copy;
    type Event: Copy;
    /// What is worth keeping of a whole run, beside checkpoints.
    type Record: Default;

    fn start(&self) -> Self::State;

    /// Advances `state` by one event. Gives `None`, and changes nothing, once the run is over.
    fn step(&self, state: &mut Self::State) -> Option<Self::Event>;

    /// Sees each event of a run once, in order.
    fn record(_record: &mut Self::Record, _event: Self::Event) {}

    /// Makes up to `most` steps and records them. Gives how many it made.
    fn run(&self, state: &mut Self::State, record: &mut Self::Record, most: Step) -> Step {
        (0..most).map_while(|_| self.step(state)).map(|event| Self::record(record, event)).count()
            as Step
    }

    /// Step 0.
    fn opening(&self) -> Moment<Self::State, Self::Event> {
        Moment::resting(0, self.start())
    }

    /// The steps that follow `moment`.
    fn replay(
        &self,
        moment: Moment<Self::State, Self::Event>,
    ) -> impl Iterator<Item = Moment<Self::State, Self::Event>> {
        let Moment { mut step, mut state, .. } = moment;
        std::iter::from_fn(move || {
            let before = state;
            let event = Some(self.step(&mut state)?);
            step += 1;
            Some(Moment { step, before, event, state })
        })
    }

    /// Every step, from step 0.
    fn moments(&self) -> impl Iterator<Item = Moment<Self::State, Self::Event>> {
        std::iter::once(self.opening()).chain(self.replay(self.opening()))
    }
}

/// One step: an event, with the states before and after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment<S, E> {
    pub step: Step,
    pub before: S,
    /// `None` at step 0.
    pub event: Option<E>,
    pub state: S,
}

impl<S: Copy, E> Moment<S, E> {
    fn resting(step: Step, state: S) -> Self {
        Self { step, before: state, event: None, state }
    }
}

type MomentOf<M> = Moment<<M as Machine>::State, <M as Machine>::Event>;

/// A machine, with an index of as much of its run as has been explored.
pub struct Timeline<M: Machine> {
    machine: M,
    /// Entry k is the state at step `k * interval`.
    checkpoints: Vec<M::State>,
    interval: Step,
    explored: Step,
    frontier: M::State,
    complete: bool,
    record: M::Record,
}

impl<M: Machine> Timeline<M> {
    /// A timeline of which nothing is explored yet.
    pub fn new(machine: M) -> Self {
        let start = machine.start();
        Self {
            machine,
            checkpoints: vec![start],
            interval: FIRST_INTERVAL,
            explored: 0,
            frontier: start,
            complete: false,
            record: M::Record::default(),
        }
    }

    /// A timeline that is explored to its end.
    pub fn complete(machine: M) -> Self {
        let mut timeline = Self::new(machine);
        timeline.explore(Step::MAX);
        timeline
    }

    pub fn machine(&self) -> &M {
        &self.machine
    }

    pub fn record(&self) -> &M::Record {
        &self.record
    }

    /// The furthest state explored.
    pub fn frontier(&self) -> &M::State {
        &self.frontier
    }

    /// The number of the last step, once it is known.
    pub fn last_step(&self) -> Option<Step> {
        self.complete.then_some(self.explored)
    }

    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// Runs the machine on for at most `budget` steps.
    pub fn explore(&mut self, budget: Step) {
        let goal = self.explored.saturating_add(budget);
        while !self.complete && self.explored < goal {
            let checkpoint = self.checkpoints.len() as Step * self.interval;
            self.run_to(checkpoint.min(goal));
            if self.explored == checkpoint {
                self.keep_checkpoint();
            }
        }
    }

    fn run_to(&mut self, goal: Step) {
        let mut state = self.frontier;
        self.explored += self.machine.run(&mut state, &mut self.record, goal - self.explored);
        self.frontier = state;
        self.complete = self.machine.step(&mut state).is_none();
    }

    fn keep_checkpoint(&mut self) {
        self.checkpoints.push(self.frontier);
        if self.checkpoints.len() == MAX_CHECKPOINTS {
            self.checkpoints = self.checkpoints.iter().copied().step_by(2).collect();
            self.interval *= 2;
        }
    }

    /// The first step at which `goal` holds, or the last step if it never does. `None` means that
    /// more must be explored first. Once `goal` holds, it must hold at every later step.
    pub fn find(&self, goal: impl Fn(Step, &M::State) -> bool) -> Option<MomentOf<M>> {
        if !self.complete && !goal(self.explored, &self.frontier) {
            return None;
        }
        let (mut step, mut state) = self.checkpoint_before(&goal);
        let mut before = state;
        let mut event = None;
        while !goal(step, &state) {
            let previous = state;
            let Some(next) = self.machine.step(&mut state) else { break };
            step += 1;
            before = previous;
            event = Some(next);
        }
        Some(Moment { step, before, event, state })
    }

    /// The latest checkpoint that lies before both `goal` and the frontier, or else step 0.
    pub fn checkpoint_before(&self, goal: impl Fn(Step, &M::State) -> bool) -> (Step, M::State) {
        let (mut low, mut high) = (0, self.checkpoints.len());
        while high - low > 1 {
            let middle = (low + high) / 2;
            let step = middle as Step * self.interval;
            if step >= self.explored || goal(step, &self.checkpoints[middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        (low as Step * self.interval, self.checkpoints[low])
    }

    /// Step `step`, or the last one if the run is shorter. `None` if it is not explored yet.
    pub fn at(&self, step: Step) -> Option<MomentOf<M>> {
        self.find(|at, _| at >= step)
    }

    /// Explores until `locate` has an answer, which it must have at the latest when all is known.
    pub fn settle<T>(&mut self, locate: impl Fn(&Self) -> Option<T>) -> T {
        loop {
            if let Some(answer) = locate(self) {
                return answer;
            }
            assert!(!self.complete, "a complete timeline answers every question");
            self.explore(1 << 14);
        }
    }

    #[cfg(test)]
    pub(super) fn checkpoint_count(&self) -> usize {
        self.checkpoints.len()
    }
}
