//! Puts a scene into its panels: picture, narration, table, code and history.

use super::layout::{Chrome, Plan};
use super::{legend, timeline};
use crate::explain::{Sentence, Tone, visible};
use crate::figure::{Role, Room};
use crate::player::app::App;
use crate::player::screen::{Area, Chip, Screen};
use crate::scenes::{Rooms, Scene};

pub struct Titles {
    pub picture: String,
    pub history: &'static str,
    /// What the history will hold, while it is nearly empty.
    pub promise: &'static str,
}

pub struct Panels<'a> {
    pub chrome: &'a Chrome,
    pub plan: Plan,
}

impl Panels<'_> {
    pub fn inside(&self, area: Area) -> Area {
        if self.chrome.has_frames() { area.inner() } else { area }
    }

    pub fn rooms(&self) -> Rooms {
        let room = |area| {
            let Area { width, height, .. } = self.inside(area);
            Room { width, height, cells: self.plan.cells }
        };
        let history = (self.plan.history.height >= 4).then(|| room(self.plan.history));
        Rooms { picture: room(self.plan.picture), table: room(self.plan.table), history }
    }

    fn open(&self, screen: &mut Screen, area: Area, title: &str) -> Area {
        if self.chrome.has_frames() { screen.frame(area, title, Role::Faint) } else { area }
    }

    pub fn draw(&self, app: &App, screen: &mut Screen, titles: &Titles, scene: &Scene) {
        let (plan, lang) = (self.plan, app.voice.lang);
        let picture = self.open(screen, plan.picture, &titles.picture);
        screen.figure(picture, &scene.picture);
        let table = self.open(screen, plan.table, &scene.table_title);
        scene.table.iter().fold(table, |rest, figure| screen.figure(rest, figure));
        if self.chrome.has_frames() {
            screen.caption(
                plan.picture,
                &scene.counters.iter().map(|counter| Chip::counter(counter)).collect::<Vec<_>>(),
            );
            let code = self.open(screen, plan.code, lang.pick("Code", "代码"));
            let listing = screen.renderer.listing(&scene.code, code.width);
            screen.place(code.centred(code.width, listing.height().max(7)), &listing);
        }
        if plan.legend.width > 0 {
            let inside = self.open(screen, plan.legend, lang.pick("Legend", "图例"));
            screen.place(inside, &legend::draw(app, inside.width));
        }
        if let Some(history) = &scene.history {
            let inside = self.open(screen, plan.history, titles.history);
            let rest = screen.figure(inside, history);
            if history.rows.len() <= 2 {
                screen.prose(
                    rest.centred(visible::width(titles.promise) + 2, 1),
                    titles.promise,
                    Role::Faint,
                );
            }
        }
        narrate(screen, plan.narration, &scene.sentence);
        timeline::draw(
            app,
            screen,
            self.chrome,
            if self.chrome.has_frames() { &[] } else { &scene.counters },
        );
    }
}

/// A sentence is never cut off. One that is too long for its panel covers the top of the next.
pub fn narrate(screen: &mut Screen, area: Area, sentence: &Sentence) {
    screen.canvas.paste(area.x, area.y, &screen.renderer.sentence(sentence, area.width));
}

/// `sentence` with `more` after it, if both fit `area`.
pub fn extended(app: &App, area: Area, sentence: Sentence, more: &str) -> Sentence {
    let longer = sentence.clone().and(app.voice.lang, more);
    if app.renderer().sentence(&longer, area.width).height() <= area.height {
        longer
    } else {
        sentence
    }
}

/// Adds the example's note, at the step that it opens on. Where both do not fit, the note may
/// take the place of the sentence for the start, but of no other. What is cut from a note stands
/// in the list of examples.
pub fn with_note(app: &App, area: Area, sentence: Sentence) -> Sentence {
    let (lang, note) = (app.voice.lang, app.voice.prose(app.example().note.get(app.voice.lang)));
    if note.is_empty() || !app.is_at_opening() {
        return sentence;
    }
    let alone = |note| Sentence::new(lang, Tone::Neutral, ["Note", "提示"], note);
    let after = |note| sentence.clone().and(lang, &alone(note).text());
    let fallback = |note| if app.track().step() == 0 { alone(note) } else { after(note) };
    let cut = |width| {
        visible::truncated(&note, width, app.voice.glyphs())
            + lang.pick(" (x shows all)", "（按 x 看全文）")
    };
    let cuts = (1..area.width * area.height).rev().step_by(4).map(cut);
    let mut versions =
        [after(note.clone()), fallback(note.clone())].into_iter().chain(cuts.map(fallback));
    versions
        .find(|version| app.renderer().sentence(version, area.width).height() <= area.height)
        .unwrap_or(sentence.clone())
}
