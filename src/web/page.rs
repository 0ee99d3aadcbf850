//! The player's host in a browser: it turns messages into events, and effects into orders.

use std::path::Path;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::files::{self, Shelf};
use super::link::{self, Target, Wishes};
use super::messages::{Frame, Keyboard, LessonFile, Message, Order, Start};
use super::{cells, words};
use crate::engine::{Named, Step};
use crate::explain::{Lang, Localized, Notation, Problem, Voice};
use crate::files::{Decoded, Origin, Reading, TextFile};
use crate::lesson::{Example, Lesson};
use crate::player::{
    Animation, App, Effect, Host, InputEvent, Launch, Occasion, Offer, Opening, Response, Save,
    Saved, Typing,
};
use crate::render::Theme;

const STEPS_AT_ONCE: Step = 1 << 17;

pub struct Page {
    app: App,
    /// The browser's own, which a link need not name.
    usual_lang: Lang,
    usual_animation: Animation,
    /// Those of the latest link.
    wishes: Wishes,
    shelf: Shelf,
    area: Rect,
    shown: Buffer,
    orders: Vec<Order>,
}

fn animation(is_reduced: bool) -> Animation {
    if is_reduced { Animation::Off } else { Animation::On }
}

impl Page {
    pub fn new(start: Start) -> Self {
        let lang = Lang::of_locale(&start.locale);
        let app = App::new(Launch {
            voice: Voice { lang, ..Voice::default() },
            theme: Theme::default(),
            animation: animation(start.reduces_motion),
            host: Host::Browser,
            opening: Opening::welcome(),
            lesson_file: None,
            remarks: Localized::default(),
            seed: start.seed.into(),
        });
        let mut page = Self {
            app,
            usual_lang: lang,
            usual_animation: animation(start.reduces_motion),
            wishes: Wishes::default(),
            shelf: Shelf::default(),
            area: Rect::new(0, 0, start.columns, start.lines),
            shown: Buffer::default(),
            orders: Vec::new(),
        };
        if let Some(lesson) = start.lesson {
            page.shelf.open(lesson);
        }
        page.follow(&start.fragment);
        page
    }

    pub fn receive(&mut self, message: Message) {
        let event = match message {
            Message::Key { key } => InputEvent::Key(key.into()),
            Message::Text { text } => {
                return text.chars().for_each(|it| self.handle(&InputEvent::Text(it)));
            }
            Message::Paste { text } => InputEvent::Paste(text),
            Message::Click { x, y } => InputEvent::Click(Position::new(x, y)),
            Message::Drag { x, y } => InputEvent::Drag(Position::new(x, y)),
            Message::Wheel { direction } => InputEvent::Wheel(direction.into()),
            Message::Offer { index } => InputEvent::Offer(index),
            Message::Time { milliseconds } => {
                InputEvent::Time(Duration::from_millis(milliseconds.into()))
            }
            Message::Size { columns, lines } => {
                self.area = Rect::new(0, 0, columns, lines);
                // The script has a new, empty canvas.
                self.shown = Buffer::default();
                InputEvent::Size
            }
            Message::Copied { has_worked: true } => InputEvent::Saved(Ok(Saved::Link)),
            Message::Copied { has_worked: false } => {
                InputEvent::Saved(Err(words::not_copied(self.app.lang())))
            }
            Message::Fragment { fragment } => return self.follow(&fragment),
            Message::Motion { is_reduced } => {
                self.usual_animation = animation(is_reduced);
                return self.app.animate(self.wishes.animation.unwrap_or(self.usual_animation));
            }
            Message::NextTheme => return self.app.theme = self.app.theme.cycled(),
            Message::HandOut => return self.hand_out(),
        };
        self.handle(&event);
    }

    fn handle(&mut self, event: &InputEvent) {
        // The player asks a browser for no other effect.
        if let Response::Effect(Effect::Save(save)) = self.app.handle(event)
            && let Some(result) = self.save(save).transpose()
        {
            self.app.handle(&InputEvent::Saved(result));
        }
    }

    /// `None` if the script will answer.
    fn save(&mut self, save: Save) -> Result<Option<Saved>, Problem> {
        let lang = self.app.lang();
        match save {
            Save::Link => {
                let fragment = self.fragment().ok_or_else(|| words::too_long_for_a_link(lang))?;
                self.orders.push(Order::Copy { fragment });
                Ok(None)
            }
            Save::File { name, bytes, .. } => {
                let content = String::from_utf8_lossy(&bytes).into_owned();
                self.orders.push(Order::Download { name: name.clone(), content });
                Ok(Some(Saved::File { name }))
            }
            Save::InLesson { name, example } => {
                // The page tells a lesson by its extension.
                let is_named_so = Lesson::is_file_name(Path::new(&name));
                let name = if is_named_so { name } else { format!("{name}.toml") };
                let (file, number) = self.shelf.append(lang, &name, &example)?;
                self.orders.push(Order::Download { name: file.name, content: file.source });
                self.keep_lesson();
                Ok(Some(Saved::InLesson { name, number }))
            }
        }
    }

    fn keep_lesson(&mut self) {
        self.orders.extend(self.shelf.main().map(|it| Order::Keep { lesson: it.clone() }));
    }

    fn hand_out(&mut self) {
        if let Some(lesson) = self.shelf.main().cloned() {
            let name = format!("{}.html", files::stem(&lesson.name));
            self.orders.push(Order::HandOut { name, lesson });
        }
    }

    fn fragment(&self) -> Option<String> {
        let (occasion, address) = self.app.address();
        let lang =
            Some(self.app.lang()).filter(|&it| it != self.usual_lang || self.wishes.lang.is_some());
        let theme = Some(self.app.theme).filter(|&it| it != Theme::default());
        link::write(occasion, &address, Wishes { lang, theme, ..self.wishes })
    }

    /// Opens what a link leads to, or else the first screen with a message.
    fn follow(&mut self, fragment: &str) {
        let read = |lang| {
            let held = self.shelf.main().map(|file| file.parse(lang)).transpose()?;
            link::read(lang, fragment, held)
        };
        let (target, remarks) = match read(self.app.lang()) {
            Ok(target) => (target, Localized::default()),
            Err(_) => {
                let say = |lang| read(lang).err().map(|it| words::bad_link(lang, &it));
                let first = Target {
                    opening: Opening::welcome(),
                    notation: Notation::default(),
                    wishes: Wishes::default(),
                };
                (first, Localized::from_fn(|lang| say(lang).unwrap_or_default()))
            }
        };
        let Target { opening, notation, wishes } = target;
        let voice = Voice {
            lang: wishes.lang.unwrap_or(self.app.lang()),
            notation,
            charset: wishes.charset.unwrap_or_default(),
        };
        self.wishes = wishes;
        self.app.theme = wishes.theme.unwrap_or(self.app.theme);
        self.app.animate(wishes.animation.unwrap_or(self.usual_animation));
        self.app.reopen(voice, opening, self.shelf.main().map(|file| file.name.clone()));
        self.app.remark(remarks);
    }

    /// A `.toml` is a lesson, and anything else a text.
    pub fn open_file(&mut self, name: &str, bytes: Vec<u8>) {
        let origin = Origin::Given { name: name.into(), bytes };
        let opened = if Lesson::is_file_name(Path::new(name)) {
            self.open_lesson(name, &origin)
        } else {
            self.open_text(origin)
        };
        let lang = self.app.lang();
        self.app
            .remark(opened.unwrap_or_else(|problem| Localized::from_fn(|_| problem.text(lang))));
    }

    /// Gives what the reader must be told.
    fn open_lesson(&mut self, name: &str, origin: &Origin) -> Result<Localized, Problem> {
        let voice = self.app.voice();
        let decoded = Decoded::read(voice.lang, origin, None)?;
        let remark = decoded.remark().unwrap_or_default();
        let file = LessonFile { name: name.to_owned(), source: decoded.text };
        let opening = Opening::of(file.parse(voice.lang)?, Occasion::Lesson, 0);
        self.app.reopen(voice, opening, Some(name.to_owned()));
        self.shelf.open(file);
        self.keep_lesson();
        Ok(remark)
    }

    /// It is searched for the pattern that was open.
    fn open_text(&mut self, origin: Origin) -> Result<Localized, Problem> {
        let title = Localized::from_fn(|lang| origin.name(lang));
        let file = TextFile { origin, encoding: None, reading: Reading::Detect };
        let (input, mut remarks) = file.load(self.app.lang(), self.app.pattern())?;
        self.app.add(Example { title, ..Example::bare(input) });
        remarks.push(Localized::from_fn(words::change_the_pattern));
        Ok(Localized::joined(&remarks))
    }

    /// Says whether that has completed a move, or all the work.
    pub fn work(&mut self) -> bool {
        let was_waiting = self.app.is_waiting();
        self.app.work(STEPS_AT_ONCE);
        !self.app.is_busy() || self.app.is_waiting() != was_waiting
    }

    pub fn frame(&mut self) -> Frame {
        let mut buffer = Buffer::empty(self.area);
        let cursor = self.app.render(&mut buffer);
        let changed = cells::changed(&self.shown, &buffer);
        self.shown = buffer;
        let offers = self.app.offers();
        Frame {
            columns: self.area.width,
            lines: self.area.height,
            changed,
            cursor: cursor.map(|at| [at.x, at.y]),
            said: self.app.said(),
            fragment: self.fragment().unwrap_or_default(),
            offers: offers.iter().map(|offer| offer.label.clone()).collect(),
            main_offer: offers.iter().position(Offer::leads_on),
            keyboard: match self.app.typing() {
                Typing::Nothing => Keyboard::None,
                Typing::Text => Keyboard::Text,
                Typing::Numbers => Keyboard::Numeric,
            },
            scrolls: self.app.scrolls(),
            wait: self.app.wait().map(|wait| wait.as_millis() as u32),
            is_busy: self.app.is_busy(),
            labels: words::labels(self.app.lang(), self.app.theme, self.shelf.main().is_some()),
            orders: std::mem::take(&mut self.orders),
        }
    }
}
