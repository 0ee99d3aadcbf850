//! The player, driven by keys and read from its screen.

mod compare;
mod practice;
mod robustness;
mod save;
mod search;
mod table;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use super::app::{App, Launch};
use super::panels;
use super::screen::Screen;
use crate::engine::Input;
use crate::explain::{Lang, Voice, visible};
use crate::figure::Role;
use crate::lesson::{Example, Lesson};
use crate::render::{Ink, Theme};

struct Player {
    app: App,
    size: (usize, usize),
}

impl Player {
    fn launch(lesson: Lesson, example: usize) -> Self {
        let launch = Launch {
            voice: Voice::default(),
            theme: Theme::Default,
            lesson,
            example,
            lesson_file: None,
            lesson_encoding: None,
            seed: 1977,
        };
        Self { app: App::new(launch), size: (80, 24) }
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

    fn sized(mut self, width: usize, height: usize) -> Self {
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
                self.send(&Event::Key(key));
            }
        }
        self
    }

    fn send(&mut self, event: &Event) -> &mut Self {
        self.app.handle(event);
        self
    }

    fn mouse(&mut self, kind: MouseEventKind, (x, y): (usize, usize)) -> &mut Self {
        self.screen();
        self.send(&Event::Mouse(MouseEvent {
            kind,
            column: x as u16,
            row: y as u16,
            modifiers: KeyModifiers::NONE,
        }))
    }

    /// Clicks where `text` first stands on the screen.
    fn click(&mut self, text: &str) -> &mut Self {
        let place = |(y, line): (usize, &str)| Some((visible::width(&line[..line.find(text)?]), y));
        let place = self.text().lines().enumerate().find_map(place).unwrap();
        self.mouse(MouseEventKind::Down(MouseButton::Left), place)
    }

    fn finish_work(&mut self) -> &mut Self {
        while self.app.is_busy() {
            self.app.work(1 << 16);
        }
        self
    }

    fn screen(&mut self) -> Screen {
        self.app.frame(self.size.0, self.size.1)
    }

    fn text(&mut self) -> String {
        let canvas = self.screen().canvas;
        (0..canvas.height()).map(|y| canvas.text(y) + "\n").collect()
    }

    /// The symbols that are drawn in `role`, line by line.
    fn in_role(&mut self, role: Role) -> Vec<String> {
        let canvas = self.screen().canvas;
        let line = |y| {
            let symbols = canvas.symbols(y).filter(|&(.., ink)| ink == Ink::Text(role));
            symbols.map(|(_, symbol, ..)| symbol.trim()).collect::<String>()
        };
        (0..canvas.height()).map(line).filter(|line| !line.is_empty()).collect()
    }

    /// Whether the screen has `words`, wherever its lines break.
    fn shows(&mut self, words: &str) -> bool {
        let squeezed = |text: &str| text.replace([' ', '\n', '│'], "");
        squeezed(&self.text()).contains(&squeezed(words))
    }

    #[track_caller]
    fn expect(&mut self, words: &str) -> &mut Self {
        assert!(self.shows(words), "no {words:?} in\n{}", self.text());
        self
    }
}

fn key_events(name: &str) -> Vec<KeyEvent> {
    use KeyCode::*;
    let named = [
        Left, Right, Up, Down, Home, End, PageUp, PageDown, Tab, BackTab, Enter, Esc, Backspace,
        Delete,
    ];
    match named.into_iter().find(|code| format!("{code:?}") == name) {
        Some(code) => vec![code.into()],
        None if name == "Space" => vec![Char(' ').into()],
        None if name == "C-u" => vec![KeyEvent::new(Char('u'), KeyModifiers::CONTROL)],
        None => name.chars().map(|c| Char(c).into()).collect(),
    }
}
