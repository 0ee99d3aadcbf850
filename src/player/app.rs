//! The state of the player.

use std::path::PathBuf;
use std::time::Duration;

use encoding_rs::Encoding;

use super::action::Move;
use super::keymap::Context;
use super::panels;
use super::playback::Playback;
use super::popups::Overlay;
use super::runs::Runs;
use super::screen::{Screen, Targets};
use super::views::{CompareView, PracticeView, SearchView, TableView, Track};
use crate::engine::{Algorithm, Clock, Method, Search, Step};
use crate::explain::{Notation, Voice};
use crate::lesson::{Example, Lesson, TableTopic, View};
use crate::practice::Generator;
use crate::render::{Renderer, Theme};

/// What the player opens with.
pub struct Launch {
    pub voice: Voice,
    pub theme: Theme,
    pub lesson: Lesson,
    /// An index into the lesson.
    pub example: usize,
    /// Where the lesson came from, and the encoding that was given for it.
    pub lesson_file: Option<PathBuf>,
    pub lesson_encoding: Option<&'static Encoding>,
    /// For the inputs that Practice makes.
    pub seed: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Full,
    /// Only the alignment, the table and the narration.
    Focus,
}

/// What the event loop is to do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Continue,
    Suspend,
    Quit,
}

pub struct App {
    pub voice: Voice,
    /// The notation that the user chose. An example may set another for itself.
    pub own_notation: Notation,
    pub theme: Theme,
    pub mode: Mode,
    /// What the user types is added to it, so that no input is lost by opening another.
    pub lesson: Lesson,
    pub current: usize,
    /// The file that `S` offers to add to.
    pub lesson_file: Option<PathBuf>,
    pub lesson_encoding: Option<&'static Encoding>,
    /// Printed once the terminal is given back.
    pub commands: Vec<String>,
    pub runs: Runs,
    pub view: View,
    /// The view that the user chose last.
    pub own_view: View,
    pub search: SearchView,
    pub table: TableView,
    pub compare: CompareView,
    pub practice: PracticeView,
    pub generator: Generator,
    pub playback: Playback,
    pub overlay: Option<Overlay>,
    /// Shown until the next key.
    pub notice: Option<String>,
    /// The run that is being explored in the background.
    pub exploring: Option<Algorithm>,
    /// Of the frame that the user is looking at.
    pub targets: Targets,
}

/// Enough for any classroom example to be known in full before its first frame.
const FIRST_SLICE: Step = 4096;

impl App {
    pub fn new(
        Launch { voice, theme, lesson, example, lesson_file, lesson_encoding, seed }: Launch,
    ) -> Self {
        let runs = Runs::new(&lesson.examples[example].input, Default::default());
        let mut app = Self {
            voice,
            own_notation: voice.notation,
            theme,
            mode: Mode::Full,
            lesson,
            current: example,
            lesson_file,
            lesson_encoding,
            commands: Vec::new(),
            view: View::default(),
            own_view: View::default(),
            search: SearchView::new(&runs, Algorithm::default()),
            table: TableView::new(runs.input().pattern(), TableTopic::Conventions),
            compare: CompareView::new(&runs, &CompareView::FIRST_LANES, Clock::default()),
            practice: PracticeView::default(),
            generator: Generator::new(seed),
            runs,
            playback: Playback::default(),
            overlay: None,
            notice: None,
            exploring: None,
            targets: Targets::default(),
        };
        app.open(example);
        app.catch_up();
        app
    }

    pub fn example(&self) -> &Example {
        &self.lesson.examples[self.current]
    }

    /// Opens an example of the lesson as it is set up.
    pub fn open(&mut self, index: usize) {
        self.current = index;
        let (setup, search) = (self.example().setup, self.example().search());
        self.voice.notation = setup.notation.unwrap_or(self.own_notation);
        self.load(&search);
        if let Some(topic) = setup.method {
            self.table = TableView::new(search.input.pattern(), topic);
        }
        let lanes =
            setup.lanes.map_or_else(|| self.compare.algorithms(), |lanes| lanes.iter().collect());
        self.compare =
            CompareView::new(&self.runs, &lanes, setup.clock.unwrap_or(self.compare.clock));
        // A view that an example has set for itself does not spill over into the next.
        self.view = setup.view().unwrap_or(self.own_view);
        self.request(Move::To(setup.step.unwrap_or(0)));
    }

    /// Puts every view at the start of `search`.
    pub fn load(&mut self, Search { input, algorithm, rules, .. }: &Search) {
        self.runs = Runs::new(input, *rules);
        self.search = SearchView::new(&self.runs, *algorithm);
        self.table = TableView::new(input.pattern(), TableTopic::Build(Method::of(*algorithm)));
        self.compare = CompareView::new(&self.runs, &self.compare.algorithms(), self.compare.clock);
        self.practice.start(input, *algorithm);
        self.playback.pause();
    }

    pub fn renderer(&self) -> Renderer {
        Renderer { glyphs: self.voice.glyphs(), theme: self.theme }
    }

    pub fn view_context(&self) -> Context {
        match self.view {
            View::Search => Context::Search,
            View::Table => Context::Table,
            View::Compare => Context::Compare,
            View::Practice => Context::Practice,
        }
    }

    pub fn context(&self) -> Context {
        self.overlay.as_ref().map_or(self.view_context(), Overlay::context)
    }

    /// Practice has no steps of its own, and leaves the Search view where it is.
    pub fn track(&self) -> &dyn Track {
        match self.view {
            View::Search | View::Practice => &self.search,
            View::Table => &self.table,
            View::Compare => &self.compare,
        }
    }

    pub fn track_mut(&mut self) -> (&mut dyn Track, &Runs) {
        let track: &mut dyn Track = match self.view {
            View::Search | View::Practice => &mut self.search,
            View::Table => &mut self.table,
            View::Compare => &mut self.compare,
        };
        (track, &self.runs)
    }

    pub fn request(&mut self, movement: Move) {
        let (track, runs) = self.track_mut();
        track.request(runs, movement);
    }

    /// Whether this is the view and the step that the example opens on.
    pub fn is_at_opening(&self) -> bool {
        let setup = self.example().setup;
        setup.view().unwrap_or_default() == self.view
            && setup.step.unwrap_or(0) == self.track().step()
    }

    pub fn is_at_end(&self) -> bool {
        self.track().last_step(&self.runs) == Some(self.track().step())
    }

    /// Does what little work it takes to make a small input, or a short move, immediate.
    pub fn catch_up(&mut self) {
        self.settle();
        for _ in 0..8 {
            self.work(FIRST_SLICE);
        }
    }

    /// Draws a frame, and remembers where it can be clicked.
    pub fn frame(&mut self, width: usize, height: usize) -> Screen {
        // The editor's preview is made once for a frame, not once for each of the keys before it.
        if let Some(Overlay::Editor(editor)) = &mut self.overlay {
            editor.refresh();
        }
        let mut screen = panels::draw(self, width, height);
        self.targets = std::mem::take(&mut screen.targets);
        screen
    }

    pub fn is_busy(&self) -> bool {
        self.exploring.is_some()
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
        let (track, runs) = self.track_mut();
        self.exploring = track.settle(runs).or(switching);
        if self.is_at_end() {
            self.playback.pause();
        }
    }

    /// Lets time pass.
    pub fn tick(&mut self, elapsed: Duration) {
        let steps = self.playback.advance(elapsed);
        if steps > 0 && !self.track().is_waiting() {
            self.request(Move::By(steps));
            self.catch_up();
        }
    }
}
