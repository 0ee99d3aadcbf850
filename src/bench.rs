//! What the benchmarks measure. It is built only with the feature `bench`, and is not supported.

use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;
use ratatui::{Terminal, TerminalOptions, Viewport};

use crate::engine::{Run, Search, Step, Symbol, TableName};
use crate::lesson::{Example, Lesson, Setup};
use crate::player::{Animation, App, Host, InputEvent, Key, Launch, Occasion, Opening};

/// What a bare KMP loop needs: the symbols of the text and of the pattern, and next up to `m`.
pub fn bare_parts(search: &Search) -> (&[Symbol], &[Symbol], Vec<i64>) {
    let input = &search.input;
    let tables = input.pattern().tables();
    let next = (0..=input.m()).map(|j| tables.value(TableName::Next, j)).collect();
    (input.text(), input.pattern(), next)
}

/// A search that has been run to its end, with the index that the player seeks in.
pub struct Indexed(Run);

impl Indexed {
    pub fn new(search: Search) -> Self {
        Self(Run::complete(search))
    }

    pub fn matches(&self) -> usize {
        self.0.frontier().matches
    }

    pub fn last_step(&self) -> Step {
        self.0.last_step().unwrap_or(0)
    }

    /// The comparisons that have been made by `step`.
    pub fn seek(&self, step: Step) -> Option<u64> {
        self.0.at(step).map(|moment| moment.state.comparisons)
    }
}

/// Each call takes one key and paints its frame at 80x24, down to the bytes for the terminal. The
/// player stands in the middle of a run that is fully indexed.
pub fn player(search: Search) -> impl FnMut() {
    let middle = Indexed::new(search.clone()).last_step() / 2;
    let setup = Setup { step: Some(middle), algorithm: Some(search.algorithm), ..Setup::default() };
    let mut lesson = Lesson::bundled();
    lesson.examples[0] = Example { setup, ..Example::bare(search.input) };
    let mut app = App::new(Launch {
        voice: Default::default(),
        theme: Default::default(),
        animation: Animation::On,
        host: Host::Terminal,
        opening: Opening::of(lesson, Occasion::Examples, 0),
        lesson_file: None,
        remarks: Default::default(),
        seed: 0,
    });
    while app.is_busy() {
        app.work(1 << 20);
    }
    let backend = CrosstermBackend::new(std::io::sink());
    let options = TerminalOptions { viewport: Viewport::Fixed(Rect::new(0, 0, 80, 24)) };
    let mut terminal = Terminal::with_options(backend, options).expect("a sink takes everything");
    let mut keys = [[Key::Right; 30], [Key::Left; 30]].concat().into_iter().cycle();
    move || {
        let key = keys.next().expect("a cycle never ends");
        app.handle(&InputEvent::Key(key));
        terminal.draw(|frame| app.draw(frame)).expect("a sink takes everything");
    }
}
