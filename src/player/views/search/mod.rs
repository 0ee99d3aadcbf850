//! The Search view: one step of one algorithm.

pub mod draw;
mod words;

use crate::engine::{
    Algorithm, Case, Event, Input, Jump, Machine, Place, Rules, SearchMoment, Step,
};
use crate::explain::Voice;
use crate::figure::Page;
use crate::player::action::Move;
use crate::player::runs::Runs;
use crate::player::stepper::{Landmark, Stepper};
use crate::scenes::search::SearchStep;
use crate::scenes::steps::{self, Detail};

pub struct SearchView {
    pub algorithm: Algorithm,
    pub moment: SearchMoment,
    goal: Option<(Algorithm, Landmark)>,
    bookmark: Option<Bookmark>,
}

/// Where the user stood before switching algorithm, rules or case. It holds until the next move,
/// so that no series of switches can drift, and switching back returns to the very step.
#[derive(Clone, Copy)]
struct Bookmark {
    algorithm: Algorithm,
    rules: Rules,
    case: Case,
    step: Step,
    /// As a search from left to right has it, and as a window search does.
    place: Place,
    alignment: Place,
}

impl SearchView {
    pub fn new(runs: &Runs, algorithm: Algorithm) -> Self {
        Self { algorithm, moment: runs[algorithm].machine().opening(), goal: None, bookmark: None }
    }

    /// Goes to the same place in the run of `algorithm` under `rules`. If those are new, the runs
    /// are replaced.
    pub fn switch(&mut self, runs: &mut Runs, algorithm: Algorithm, rules: Rules) {
        let bookmark = self.bookmark(runs);
        if rules != runs.rules() {
            *runs = Runs::new(runs.input(), rules);
            self.moment = runs[self.algorithm].machine().opening();
        }
        self.return_to(bookmark, runs, algorithm);
    }

    /// Replaces the runs by those of `input`, which differs only in whether case counts, and goes
    /// to the same place in the text.
    pub fn switch_input(&mut self, runs: &mut Runs, input: &Input) {
        let bookmark = self.bookmark(runs);
        *runs = Runs::new(input, runs.rules());
        self.moment = runs[self.algorithm].machine().opening();
        self.return_to(bookmark, runs, self.algorithm);
    }

    fn bookmark(&mut self, runs: &Runs) -> Bookmark {
        *self.bookmark.get_or_insert(Bookmark {
            algorithm: self.algorithm,
            rules: runs.rules(),
            case: runs.input().case(),
            step: self.moment.step,
            place: runs[self.algorithm].place_of(&self.moment, Algorithm::Kmp),
            alignment: runs[self.algorithm].place_of(&self.moment, Algorithm::BoyerMoore),
        })
    }

    fn return_to(&mut self, bookmark: Bookmark, runs: &Runs, algorithm: Algorithm) {
        let keeps_step = bookmark.algorithm == algorithm
            && bookmark.case == runs.input().case()
            && bookmark.rules.lead_the_same_way(runs.rules())
            && (bookmark.rules == runs.rules() || bookmark.place != Place::End);
        let goal = if keeps_step {
            Landmark::Step(bookmark.step)
        } else if algorithm.window().is_some() {
            Landmark::Place(bookmark.alignment)
        } else {
            Landmark::Place(bookmark.place)
        };
        self.goal = Some((algorithm, goal));
    }

    /// The jump that this step makes, or that the next will.
    pub fn jump(&self, runs: &Runs) -> Option<Jump> {
        self.moment
            .jump()
            .or_else(|| runs[self.algorithm].machine().replay(self.moment).next()?.jump())
    }

    /// This step, as a page to export.
    pub fn page(&self, voice: Voice, runs: &Runs, width: usize) -> Page {
        let step = SearchStep { voice, run: &runs[self.algorithm], moment: &self.moment };
        let scene = step.scene(steps::rooms(width), self.naive_count(runs));
        scene.page(voice, self.moment.step, Detail::Full, true)
    }

    /// Naive's count of comparisons at this point of the text, once it is known.
    pub fn naive_count(&self, runs: &Runs) -> Option<u64> {
        runs[Algorithm::Naive].comparisons_beside(self.algorithm, &self.moment)
    }
}

impl Stepper for SearchView {
    fn step(&self) -> Step {
        self.moment.step
    }

    fn last_step(&self, runs: &Runs) -> Option<Step> {
        runs[self.algorithm].last_step()
    }

    fn request(&mut self, runs: &Runs, movement: Move) {
        let state = self.moment.state;
        let is_at_match = matches!(self.moment.event, Some(Event::Found { .. }));
        let goal = match movement {
            Move::By(steps) => Landmark::Step(self.moment.step.saturating_add_signed(steps)),
            Move::To(step) => Landmark::Step(step),
            Move::End => Landmark::Place(Place::End),
            Move::Jump(direction) => {
                Landmark::Jump(direction.landmark(state.jumps, self.moment.jump().is_some()))
            }
            Move::Match(direction) => {
                Landmark::Match(direction.landmark(state.matches as u64, is_at_match))
            }
            Move::Position(i) => Landmark::Place(Place::Comparison(i.max(runs.rules().from))),
        };
        self.goal = Some((self.algorithm, goal));
        self.bookmark = None;
    }

    fn settle(&mut self, runs: &Runs) -> Option<Algorithm> {
        if let Some((algorithm, goal)) = self.goal {
            let Some(moment) = goal.find(&runs[algorithm]) else { return Some(algorithm) };
            self.algorithm = algorithm;
            self.moment = moment;
            self.goal = None;
        }
        let unfinished = (!runs[self.algorithm].is_complete()).then_some(self.algorithm);
        let lacks_count = !runs[Algorithm::Naive].is_complete() && self.naive_count(runs).is_none();
        unfinished.or(lacks_count.then_some(Algorithm::Naive))
    }

    fn is_waiting(&self) -> bool {
        self.goal.is_some()
    }

    fn cancel(&mut self) {
        self.goal = None;
    }
}
