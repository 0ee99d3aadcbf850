//! The help: the settings and the keys of the current view, the legend, and the glossary.

use ratatui::layout::Rect;

use super::pager::Pager;
use super::{Outcome, words};
use crate::explain::visible;
use crate::figure::{Content, Grid, Role, TEXT_MARGIN};
use crate::player::action::{Action, PopupKind};
use crate::player::keymap::{self, Context, HelpLine};
use crate::player::panels::layout::FRAME;
use crate::player::panels::legend;
use crate::player::panels::setting::{Length, Setting};
use crate::player::widgets::{Look, Screen, Targets, cells};
use crate::player::words::Phrase;
use crate::render::Canvas;

const COLUMN: usize = 38;
const WIDEST_ONE_COLUMN: usize = 60;
const WIDEST_TWO_COLUMNS: usize = 80;
/// Between the keys and what they do.
const GAP: usize = 2;

/// A click on a line does what its key does, so that the mouse reaches what the header leaves out.
pub fn apply(pager: &mut Pager, targets: &Targets, action: Action) -> Outcome {
    match action {
        Action::Scroll(_) => pager.apply(targets, action),
        Action::Open(PopupKind::Help) => Outcome::Close,
        _ => Outcome::Do(action),
    }
}

/// The help for the view that has the keys of `context`, and `settings`.
pub fn draw(screen: &mut Screen, pager: &Pager, context: Context, settings: &[Setting]) {
    let look = Look { keys: context, ..screen.look };
    let mut sheet = Sheet::new(look, usize::from(screen.area().width - FRAME));
    sheet.add_heading(words::KEYS);
    sheet.add_lines(&keymap::help(look));
    sheet.add_prose(words::MOUSE);
    sheet.add_heading(words::SETTINGS);
    sheet.add_lines(&settings.iter().filter_map(|it| setting_line(look, it)).collect::<Vec<_>>());
    sheet.add_heading(words::LOOKS);
    sheet.parts.push(legend::canvas(look, sheet.width));
    sheet.add_heading(words::GLOSSARY);
    sheet.add_glossary();

    let page = pager.draw(screen, words::HELP, &Canvas::stacked(sheet.width, &sheet.parts));
    for (spot, action) in sheet.spots {
        let Some(line) = spot.y.checked_sub(cells(page.first_line)) else { continue };
        let on_screen = Rect { x: page.area.x + spot.x, y: page.area.y + line, ..spot };
        screen.targets.add(on_screen.intersection(page.area), action);
    }
}

fn setting_line(look: Look, setting: &Setting) -> Option<HelpLine> {
    let action = setting.action()?;
    let spans = setting.chip(look, Length::Full).spans;
    Some(HelpLine {
        keys: keymap::label(look, &[action])?,
        words: spans.into_iter().map(|span| span.text).collect(),
        action: Some(action),
    })
}

/// The help while it is put together, from the top.
struct Sheet {
    look: Look,
    width: usize,
    columns: usize,
    parts: Vec<Canvas>,
    /// Where it can be clicked, from its own top left corner.
    spots: Vec<(Rect, Action)>,
}

impl Sheet {
    fn new(look: Look, widest: usize) -> Self {
        let columns = (widest / COLUMN).clamp(1, 2);
        let width = widest.min(if columns == 1 { WIDEST_ONE_COLUMN } else { WIDEST_TWO_COLUMNS });
        Self { look, width, columns, parts: Vec::new(), spots: Vec::new() }
    }

    fn add_heading(&mut self, heading: Phrase) {
        if !self.parts.is_empty() {
            self.parts.push(Canvas::new(self.width, 1));
        }
        self.parts.push(self.look.renderer().prose(
            self.look.say(heading),
            Role::Strong,
            self.width,
        ));
    }

    fn add_prose(&mut self, words: Phrase) {
        self.parts.push(self.look.renderer().prose(self.look.say(words), Role::Faint, self.width));
    }

    fn add_glossary(&mut self) {
        let look = self.look;
        let mut grid = Grid::new([("", Content::Code), ("", Content::Words)]);
        for term in words::glossary::terms(look.voice) {
            grid.add([term.name, term.meaning].map(|words| look.say(words).to_owned()));
            if !term.example.is_empty() {
                grid.add([String::new(), term.example]);
            }
        }
        self.parts.push(look.renderer().grid(&grid, self.width));
    }

    fn add_lines(&mut self, lines: &[HelpLine]) {
        let top: usize = self.parts.iter().map(Canvas::height).sum();
        let height = lines.len().div_ceil(self.columns);
        let mut canvas = Canvas::new(self.width, height);
        for (column, lines) in lines.chunks(height.max(1)).enumerate() {
            let x = TEXT_MARGIN + column * self.width / self.columns;
            let widest_key = lines.iter().map(|line| visible::width(&line.keys)).max().unwrap_or(0);
            for (y, line) in lines.iter().enumerate() {
                canvas.put(x, y, &line.keys, Role::Accent);
                let end = canvas.put(x + widest_key + GAP, y, &line.words, Role::Plain);
                let spot = Rect::new(cells(x), cells(top + y), cells(end - x), 1);
                self.spots.extend(line.action.map(|action| (spot, action)));
            }
        }
        self.parts.push(canvas);
    }
}
