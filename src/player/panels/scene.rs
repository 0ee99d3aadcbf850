//! Puts a scene into its panels: picture, narration, table, code and history.

use ratatui::layout::Rect;

use super::layout::{Chrome, Plan, room};
use super::{legend, narration, words};
use crate::explain::visible;
use crate::figure::{Figure, Role};
use crate::lesson::Panel;
use crate::player::widgets::{Chip, Screen, cells, centred};
use crate::player::words::Phrase;
use crate::scenes::{Rooms, Scene};

/// Listings start on one line, whatever their length up to this.
const USUAL_LISTING: usize = 7;
/// Up to this many rows, a history has room to say what it will hold.
const NEARLY_EMPTY: usize = 2;

pub struct Titles<'a> {
    pub picture: &'a str,
    /// Under the code: what its letters stand for.
    pub code_key: String,
    pub history: Phrase,
    /// What the history will hold, while it is nearly empty.
    pub promise: Phrase,
}

pub struct Panels<'a> {
    pub chrome: &'a Chrome,
    pub plan: Plan,
}

/// What the panels leave to the view.
pub struct Leftovers {
    /// The scene's first counter, if it has found no place.
    pub counter: Option<String>,
    /// The lines of the narration that its sentence does not need.
    pub lines: Rect,
}

impl Panels<'_> {
    pub fn rooms(&self) -> Rooms {
        let Self { chrome, plan } = self;
        let room = |area, cells| room(chrome.inside(area), cells);
        Rooms {
            picture: room(plan.picture, plan.cells),
            table: room(plan.table, plan.table_cells),
            history: (!plan.history.is_empty()).then(|| room(plan.history, plan.cells)),
            counts: chrome.hidden.counts(),
        }
    }

    pub fn draw(&self, screen: &mut Screen, titles: &Titles, scene: &Scene) -> Leftovers {
        let Self { chrome, plan } = self;
        let look = screen.look;
        let inside = chrome.open(screen, plan.picture, titles.picture);
        screen.figure(inside, &scene.picture);
        let counters = if chrome.hidden.has(Panel::Counters) { &[] } else { &scene.counters[..] };
        if chrome.has_frames() {
            let counters: Vec<_> = counters.iter().map(|text| Chip::counter(text)).collect();
            screen.caption(plan.picture, &counters);
        }
        let mut rest = chrome.open(screen, plan.table, &scene.table_title);
        for figure in &scene.table {
            rest = screen.figure(rest, figure);
        }
        if !plan.code.is_empty() {
            let inside = chrome.open(screen, plan.code, look.say(words::CODE));
            let listing = look.renderer().listing(&scene.code, inside.width.into());
            let height = cells(listing.height().max(USUAL_LISTING));
            screen.place(centred(inside, inside.width, height), &listing);
            screen.caption(plan.code, &[Chip::counter(&titles.code_key)]);
        }
        if !plan.legend.is_empty() {
            let inside = chrome.open(screen, plan.legend, look.say(words::LEGEND));
            screen.place(inside, &legend::canvas(look, inside.width.into()));
        }
        if let Some(history) = &scene.history {
            self.draw_history(screen, titles, history);
        }
        Leftovers {
            lines: narration::draw(screen, plan.narration, &scene.sentence),
            counter: counters.first().filter(|_| !chrome.has_frames()).cloned(),
        }
    }

    /// A table without a frame has its title on the last of `lines`, if there is one.
    pub fn name_bare_table(&self, screen: &mut Screen, lines: Rect, title: &str) {
        if let Some(line) = lines.rows().next_back()
            && !self.chrome.has_frames()
            && !self.plan.table.is_empty()
        {
            let glyphs = screen.look.glyphs();
            let rule = format!("{} {title} ", glyphs.line);
            let rest = usize::from(line.width).saturating_sub(visible::width(&rule));
            screen.text(line.as_position(), &(rule + &glyphs.line.repeat(rest)), Role::Faint);
        }
    }

    fn draw_history(&self, screen: &mut Screen, titles: &Titles, history: &Figure) {
        let look = screen.look;
        let inside = self.chrome.open(screen, self.plan.history, look.say(titles.history));
        let rest = screen.figure(inside, history);
        if history.rows.len() <= NEARLY_EMPTY {
            let promise =
                look.renderer().prose(look.say(titles.promise), Role::Faint, rest.width.into());
            let with_margins = cells(visible::width(look.say(titles.promise)) + 2);
            screen.place(centred(rest, with_margins, cells(promise.height())), &promise);
        }
    }
}
