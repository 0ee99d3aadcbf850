//! Puts a scene into its panels: picture, narration, table, code and history.

use super::layout::{Chrome, Plan, room};
use super::{legend, narration, words};
use crate::explain::visible;
use crate::figure::{Figure, Role};
use crate::player::widgets::{Chip, Screen, cells, centred};
use crate::player::words::Phrase;
use crate::scenes::{Rooms, Scene};

/// A history needs its frame, the text and one pass.
const LEAST_HISTORY: u16 = 4;
/// Listings start on one line, whatever their length up to this.
const USUAL_LISTING: usize = 7;
/// Up to this many rows, a history has room to say what it will hold.
const NEARLY_EMPTY: usize = 2;

pub struct Titles<'a> {
    pub picture: &'a str,
    pub history: Phrase,
    /// What the history will hold, while it is nearly empty.
    pub promise: Phrase,
}

pub struct Panels<'a> {
    pub chrome: &'a Chrome,
    pub plan: Plan,
}

impl Panels<'_> {
    pub fn rooms(&self) -> Rooms {
        let Self { chrome, plan } = self;
        let room = |area| room(chrome.inside(area), plan.cells);
        let history = (plan.history.height >= LEAST_HISTORY).then(|| room(plan.history));
        Rooms { picture: room(plan.picture), table: room(plan.table), history }
    }

    /// Gives the scene's first counter if it has found no place.
    pub fn draw(&self, screen: &mut Screen, titles: &Titles, scene: &Scene) -> Option<String> {
        let Self { chrome, plan } = self;
        let look = screen.look;
        let inside = chrome.open(screen, plan.picture, titles.picture);
        screen.figure(inside, &scene.picture);
        let mut rest = chrome.open(screen, plan.table, &scene.table_title);
        for figure in &scene.table {
            rest = screen.figure(rest, figure);
        }
        if chrome.has_frames() {
            let counters: Vec<_> = scene.counters.iter().map(|text| Chip::counter(text)).collect();
            screen.caption(plan.picture, &counters);
            let inside = chrome.open(screen, plan.code, look.say(words::CODE));
            let listing = look.renderer().listing(&scene.code, inside.width.into());
            let height = cells(listing.height().max(USUAL_LISTING));
            screen.place(centred(inside, inside.width, height), &listing);
        }
        if !plan.legend.is_empty() {
            let inside = chrome.open(screen, plan.legend, look.say(words::LEGEND));
            screen.place(inside, &legend::canvas(look, inside.width.into()));
        }
        if let Some(history) = &scene.history {
            self.draw_history(screen, titles, history);
        }
        narration::draw(screen, plan.narration, &scene.sentence);
        scene.counters.first().filter(|_| !chrome.has_frames()).cloned()
    }

    fn draw_history(&self, screen: &mut Screen, titles: &Titles, history: &Figure) {
        let look = screen.look;
        let inside = self.chrome.open(screen, self.plan.history, look.say(titles.history));
        let rest = screen.figure(inside, history);
        if history.rows.len() <= NEARLY_EMPTY {
            let promise = look.say(titles.promise);
            let with_margins = cells(visible::width(promise) + 2);
            screen.prose(centred(rest, with_margins, 1), promise, Role::Faint);
        }
    }
}
