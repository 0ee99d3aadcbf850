//! What is open in the player: a lesson, one example of it, and the four views of that.

mod cued;
pub mod current;
pub mod draw;
mod paging;
mod thread;
mod update;

use std::time::Duration;

pub use thread::{Occasion, Opening};
pub use update::Reply;

use super::action::Move;
use super::lecture::Thread;
use super::playback::Playback;
use super::runs::Runs;
use super::stepper::Stepper;
use super::views::{CompareView, PracticeView, SearchView, TableView};
use crate::engine::{Algorithm, Clock, Input, Lineup, Method, Rules, Search, Step};
use crate::explain::{Notation, Voice};
use crate::lesson::{Example, Lesson, Setup, TableTopic, View};
use crate::practice::Generator;

/// So much work makes any classroom example known in full before its first frame.
const FIRST_SLICE: Step = 4096;
const FIRST_SLICES: usize = 8;

pub struct Workspace {
    pub voice: Voice,
    /// The notation that the user chose. An example may set another for itself.
    own_notation: Notation,
    /// What the user types is added to it, so that no input is lost by opening another.
    pub lesson: Lesson,
    pub current: usize,
    pub occasion: Occasion,
    thread: Thread,
    pub runs: Runs,
    pub view: View,
    /// The view that the user chose last.
    own_view: View,
    pub search: SearchView,
    pub table: TableView,
    pub compare: CompareView,
    pub practice: PracticeView,
    generator: Generator,
    pub playback: Playback,
    /// The run that is being explored between events.
    pub exploring: Option<Algorithm>,
}

impl Workspace {
    pub fn new(voice: Voice, opening: Opening, seed: u64) -> Self {
        let Opening { lesson, occasion, example, cue } = opening;
        let runs = Runs::new(&lesson.examples[example].input, Rules::default());
        let mut workspace = Self {
            voice,
            own_notation: voice.notation,
            lesson,
            current: example,
            occasion,
            thread: Thread::at(example, 0),
            view: View::default(),
            own_view: View::default(),
            search: SearchView::new(&runs, Algorithm::default()),
            table: TableView::new(runs.input().pattern(), TableTopic::Conventions),
            compare: CompareView::new(
                &runs,
                &Vec::from_iter(Lineup::default().iter()),
                Clock::default(),
            ),
            practice: PracticeView::default(),
            generator: Generator::new(seed),
            runs,
            playback: Playback::default(),
            exploring: None,
        };
        workspace.start_at(example, cue);
        workspace.catch_up();
        workspace
    }

    pub fn choose_notation(&mut self, notation: Notation) {
        self.voice.notation = notation;
        self.own_notation = notation;
    }

    pub fn example(&self) -> &Example {
        &self.lesson.examples[self.current]
    }

    /// Opens an example of the lesson as it is set up.
    pub fn open(&mut self, index: usize) {
        self.current = index;
        let setup = self.example().setup;
        self.voice.notation = setup.notation.unwrap_or(self.own_notation);
        if self.example().is_written() {
            self.thread = Thread::at(index, 0);
        }
        if self.example().cues.is_empty() || self.example().is_overridden() {
            self.set_up(setup);
        } else {
            self.show_cue(0);
        }
    }

    /// Shows the open example as `setup` says.
    fn set_up(&mut self, setup: Setup) {
        let input = self.example().input.clone();
        self.load(&Search::of(input, setup.algorithm.unwrap_or_default(), setup.rules()));
        if let Some(topic) = setup.method {
            self.table = TableView::new(self.runs.input().pattern(), topic);
        }
        let lanes = setup.lanes.map_or(self.compare.algorithms(), |lanes| lanes.iter().collect());
        let clock = setup.clock.unwrap_or(self.compare.clock);
        self.compare = CompareView::new(&self.runs, &lanes, clock);
        // A view that an example has set for itself does not spill over into the next.
        self.view = setup.view().unwrap_or(self.own_view);
        self.request(Move::To(setup.step.unwrap_or(0)));
    }

    /// Opens what the user has typed, with the algorithm, the rules and the case as they are.
    pub fn search_in(&mut self, input: Input) {
        let old = self.runs.input();
        // A page has no steps, so from there even the same input is opened.
        if input.is_same(old) && !self.shows_page() {
            return;
        }
        let input = input.with_case(old.case());
        let rules = self.runs.rules();
        let is_same_text = input.text().source() == old.text().source();
        let setup = Setup {
            algorithm: Some(self.search.algorithm),
            notation: Some(self.voice.notation).filter(|&notation| notation != self.own_notation),
            find: Some(rules.find),
            stop: Some(rules.stop),
            method: (self.view == View::Table).then(|| self.table.topic()),
            hashing: rules.hashing,
            from: is_same_text.then_some(rules.from),
            ..Setup::default()
        };
        self.own_view = self.view;
        self.add(Example { setup, ..Example::bare(input) });
    }

    /// Opens an example of the user's own.
    pub fn add(&mut self, example: Example) {
        // The parts of a lesson keep their numbers.
        let is_lesson = self.occasion.is_lesson();
        let index = if is_lesson { self.lesson.examples.len() } else { self.current + 1 };
        self.lesson.examples.insert(index, example);
        self.open(index);
    }

    /// Puts every view at the start of `search`.
    fn load(&mut self, Search { input, algorithm, rules, .. }: &Search) {
        self.runs = Runs::new(input, *rules);
        self.search = SearchView::new(&self.runs, *algorithm);
        self.table = TableView::new(input.pattern(), TableTopic::Build(Method::of(*algorithm)));
        self.compare = CompareView::new(&self.runs, &self.compare.algorithms(), self.compare.clock);
        self.practice.start(&self.runs, *algorithm);
        self.playback.pause();
    }

    /// Practice has no steps of its own, and leaves the Search view where it is.
    pub fn stepper(&self) -> &dyn Stepper {
        match self.view {
            View::Search | View::Practice => &self.search,
            View::Table => &self.table,
            View::Compare => &self.compare,
        }
    }

    fn stepper_mut(&mut self) -> (&mut dyn Stepper, &Runs) {
        let stepper: &mut dyn Stepper = match self.view {
            View::Search | View::Practice => &mut self.search,
            View::Table => &mut self.table,
            View::Compare => &mut self.compare,
        };
        (stepper, &self.runs)
    }

    pub fn request(&mut self, movement: Move) {
        let (stepper, runs) = self.stepper_mut();
        stepper.request(runs, movement);
    }

    /// The number of the open view's last step, once it is known.
    pub fn last_step(&self) -> Option<Step> {
        self.stepper().last_step(&self.runs)
    }

    /// Those that the open view shows.
    pub fn algorithms(&self) -> Vec<Algorithm> {
        match self.view {
            View::Compare => self.compare.algorithms(),
            View::Search | View::Table | View::Practice => vec![self.search.algorithm],
        }
    }

    /// Whether what is shown is what the example's title and note speak of.
    fn is_as_described(&self) -> bool {
        let example = self.example();
        let setup = example.described();
        setup.view().unwrap_or_default() == self.view
            && setup.step.unwrap_or(0) == self.stepper().step()
            && setup.method.is_none_or(|topic| topic == self.table.topic())
            && example.describes(self.search.algorithm, self.runs.rules())
            && example.input.case() == self.runs.input().case()
    }

    pub fn is_at_end(&self) -> bool {
        self.last_step() == Some(self.stepper().step())
    }

    /// While a move waits for a run: the percentage of the text that it has read.
    pub fn progress(&self) -> Option<usize> {
        let is_waiting = self.stepper().is_waiting() && !self.playback.is_playing();
        let run = &self.runs[self.exploring.filter(|_| is_waiting)?];
        Some(run.frontier().reached * 100 / self.runs.input().n().max(1))
    }

    /// Does what little work it takes to make a small input, or a short move, immediate.
    pub fn catch_up(&mut self) {
        self.settle();
        for _ in 0..FIRST_SLICES {
            self.work(FIRST_SLICE);
        }
    }

    /// Explores for at most `budget` steps.
    pub fn work(&mut self, budget: Step) {
        if let Some(algorithm) = self.exploring {
            self.runs[algorithm].explore(budget);
            self.settle();
        }
    }

    fn settle(&mut self) {
        // The algorithm can be switched from any view, and it is the Search view that holds it.
        let switching =
            if self.search.is_waiting() { self.search.settle(&self.runs) } else { None };
        let (stepper, runs) = self.stepper_mut();
        self.exploring = stepper.settle(runs).or(switching);
        if self.is_at_end() {
            self.playback.pause();
        }
    }

    /// Lets time pass. Gives the number of steps that were played.
    pub fn tick(&mut self, elapsed: Duration) -> i64 {
        let steps = self.playback.advance(elapsed);
        if steps == 0 || self.stepper().is_waiting() {
            return 0;
        }
        self.request(Move::By(steps));
        self.catch_up();
        steps
    }
}
