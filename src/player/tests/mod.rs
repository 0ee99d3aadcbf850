//! The player, driven by keys and read from its screen.

mod compare;
mod course;
mod header;
mod input;
mod lesson;
mod motion;
mod practice;
mod robustness;
mod save;
mod search;
mod table;
mod window;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect};

use super::motion::Motion;
use super::widgets::{Layer, Palette};
use super::{
    Animation, App, Direction, Effect, Host, InputEvent, Key, Launch, Occasion, Opening, Response,
};
use crate::engine::Input;
use crate::explain::{Lang, Voice, visible};
use crate::figure::Role;
use crate::lesson::{Example, Lesson};
use crate::render::Theme;
use crate::terminal::Saver;

struct Player {
    app: App,
    size: (u16, u16),
    /// Where files are really written, if anywhere.
    saver: Option<Saver>,
}

impl Player {
    fn launch(lesson: Lesson, example: usize) -> Self {
        Self::speaking(Voice::default(), lesson, example)
    }

    fn speaking(voice: Voice, lesson: Lesson, example: usize) -> Self {
        Self::on_occasion(Occasion::Examples, voice, lesson, example)
    }

    fn on_occasion(occasion: Occasion, voice: Voice, lesson: Lesson, example: usize) -> Self {
        let launch = Launch {
            voice,
            theme: Theme::Default,
            animation: Animation::Off,
            host: Host::Terminal,
            opening: Opening::of(lesson, occasion, example),
            lesson_file: None,
            remarks: Default::default(),
            seed: 1977,
        };
        Self { app: App::new(launch), size: (80, 24), saver: None }
    }

    fn teaching(voice: Voice, lesson: Lesson) -> Self {
        Self::on_occasion(Occasion::Lesson, voice, lesson, 0)
    }

    /// Presses PageDown, on a screen that has been drawn.
    fn page_on(&mut self) -> &mut Self {
        self.screen();
        self.press("PageDown")
    }

    fn example(name: &str) -> Self {
        let lesson = Lesson::bundled();
        let index = lesson.find(Lang::En, name).unwrap();
        Self::launch(lesson, index)
    }

    fn on(text: &str, pattern: &str) -> Self {
        let mut lesson = Lesson::bundled();
        lesson.examples.insert(0, Example::bare(Input::parse(text, pattern).unwrap()));
        Self::launch(lesson, 0)
    }

    fn animated(mut self) -> Self {
        self.app.motion = Motion::new(Animation::On);
        self
    }

    fn sized(mut self, width: u16, height: u16) -> Self {
        self.size = (width, height);
        self
    }

    /// Presses keys such as `Right*3 Enter C-u`. Any other word is typed as it stands.
    fn press(&mut self, keys: &str) -> &mut Self {
        for word in keys.split_whitespace() {
            let (name, times) = word
                .rsplit_once('*')
                .and_then(|(name, times)| Some((name, times.parse().ok()?)))
                .unwrap_or((word, 1));
            for key in std::iter::repeat_n(key_events(name), times).flatten() {
                self.send(&key);
            }
        }
        self
    }

    fn send(&mut self, event: &InputEvent) -> &mut Self {
        if let Response::Effect(Effect::Save(save)) = self.app.handle(event)
            && let Some(saver) = &self.saver
        {
            self.app.handle(&InputEvent::Saved(saver.save(self.app.lang(), save)));
        }
        self
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(&InputEvent::Paste(text.to_owned()))
    }

    fn click_at(&mut self, x: u16, y: u16) -> &mut Self {
        self.screen();
        self.send(&InputEvent::Click(Position::new(x, y)))
    }

    /// Clicks where `text` first stands on the screen.
    fn click(&mut self, text: &str) -> &mut Self {
        let place = |(y, line): (usize, &str)| Some((visible::width(&line[..line.find(text)?]), y));
        let (x, y) = self.text().lines().enumerate().find_map(place).unwrap();
        self.click_at(x as u16, y as u16)
    }

    fn finish_work(&mut self) -> &mut Self {
        while self.app.is_busy() {
            self.app.work(1 << 16);
        }
        self
    }

    fn screen(&mut self) -> Shown {
        let mut buffer = Buffer::empty(Rect::new(0, 0, self.size.0, self.size.1));
        let cursor = self.app.render(&mut buffer);
        Shown { buffer, cursor }
    }

    fn text(&mut self) -> String {
        let lines = self.screen().lines(|_| true);
        lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
    }

    /// The symbols that have the look of `role`, line by line.
    fn in_role(&mut self, role: Role) -> Vec<String> {
        let mut sample = Cell::default();
        sample.set_style(Palette { theme: Theme::Default, layer: Layer::Front }.style(role));
        let mut lines =
            self.screen().lines(|cell| cell.style() == sample.style() && cell.symbol() != " ");
        lines.retain(|line| !line.is_empty());
        lines
    }

    /// Whether the screen has `words`, wherever its lines break.
    fn shows(&mut self, words: &str) -> bool {
        let squeezed = |text: &str| text.replace([' ', '\n', '│', '▌'], "");
        squeezed(&self.text()).contains(&squeezed(words))
    }

    #[track_caller]
    fn expect(&mut self, words: &str) -> &mut Self {
        assert!(self.shows(words), "no {words:?} in\n{}", self.text());
        self
    }
}

/// One frame, as a host gets it.
struct Shown {
    buffer: Buffer,
    cursor: Option<Position>,
}

impl Shown {
    /// The symbols of the cells that are `wanted`, without those that a wide one covers.
    fn lines(&self, wanted: impl Fn(&Cell) -> bool) -> Vec<String> {
        let line = |cells: &[Cell]| {
            let mut line = String::new();
            let mut x = 0;
            while let Some(cell) = cells.get(x) {
                if wanted(cell) {
                    line.push_str(cell.symbol());
                }
                x += visible::width(cell.symbol()).max(1);
            }
            line
        };
        self.buffer.content.chunks(self.buffer.area.width.into()).map(line).collect()
    }
}

fn key_events(name: &str) -> Vec<InputEvent> {
    use Key::*;
    let named = [
        Left, Right, Up, Down, Home, End, PageUp, PageDown, Tab, BackTab, Enter, Esc, Backspace,
        Delete,
    ];
    match named.into_iter().find(|key| format!("{key:?}") == name) {
        Some(key) => vec![InputEvent::Key(key)],
        None if name == "Space" => vec![InputEvent::Text(' ')],
        None if let Some(letter) = name.strip_prefix("C-") => {
            letter.chars().map(Ctrl).map(InputEvent::Key).collect()
        }
        None => name.chars().map(InputEvent::Text).collect(),
    }
}
