//! Fits a question's companion into the room under its words.

use ratatui::layout::{Margin, Rect};

use crate::explain::visible;
use crate::figure::{CellSize, Role, Room};
use crate::player::panels::layout::room;
use crate::player::panels::{legend, words};
use crate::player::widgets::{Look, Screen, cells, centred, split_right};
use crate::practice::Companion;
use crate::render::Canvas;

/// The columns of the text beside a figure.
const NARROWEST_TEXT: usize = 34;
const WIDEST_TEXT: usize = 56;
const TEXT_GAP: usize = 2;

/// From this size on, the legend stands beside the companion.
const WIDTH_WITH_LEGEND: u16 = 140;
const LEGEND_HEIGHT: u16 = 14;
const LEGEND_WIDTH: u16 = 30;

/// A companion that fits its place.
pub struct Panel {
    pub area: Rect,
    title: &'static str,
    content: Canvas,
    frame: Rect,
    legend: Rect,
}

impl Panel {
    /// The companion that `make` gives for a room, with `cell_size`, if it fits `area`.
    pub fn fit(
        look: Look,
        area: Rect,
        cell_size: CellSize,
        make: impl Fn(Room) -> Option<Companion>,
    ) -> Option<Self> {
        let has_legend = area.width >= WIDTH_WITH_LEGEND && area.height >= LEGEND_HEIGHT;
        let [frame, legend] = split_right(area, if has_legend { LEGEND_WIDTH } else { 0 });
        let whole = room(frame.inner(Margin::new(1, 1)), cell_size);
        let width = whole.width.checked_sub(NARROWEST_TEXT)?;
        let companion = make(Room { width, ..whole })?;
        let content = side_by_side(look, &companion, width, whole.width);
        let title = companion.title;
        (content.height() <= whole.height).then_some(Self { area, title, content, frame, legend })
    }

    pub fn draw(&self, screen: &mut Screen) {
        let look = screen.look;
        let inside = screen.frame(self.frame, self.title, Role::Faint);
        let middle = centred(inside, cells(self.content.width()), cells(self.content.height()));
        screen.place(middle, &self.content);
        if !self.legend.is_empty() {
            let inside = screen.frame(self.legend, look.say(words::LEGEND), Role::Faint);
            let entries = legend::canvas(look, inside.width.into());
            screen.place(centred(inside, inside.width, cells(entries.height())), &entries);
        }
    }
}

/// The figures, which were made for `figure_width`, and the text after what they use of that.
fn side_by_side(look: Look, companion: &Companion, figure_width: usize, width: usize) -> Canvas {
    let renderer = look.renderer();
    let draw = |figure| renderer.draw(figure, figure_width);
    let figures =
        Canvas::stacked(figure_width, &companion.figures.iter().map(draw).collect::<Vec<_>>());
    let line_widths = (0..figures.height()).map(|y| visible::width(&figures.text(y)));
    let used = (line_widths.max().unwrap_or(0) + TEXT_GAP).min(figure_width);
    let text = renderer.prose(&companion.text, Role::Plain, (width - used).min(WIDEST_TEXT));

    let height = figures.height().max(text.height());
    let mut canvas = Canvas::new(used + text.width(), height);
    canvas.paste(0, (height - figures.height()) / 2, &figures);
    canvas.paste(used, (height - text.height()) / 2, &text);
    canvas
}
