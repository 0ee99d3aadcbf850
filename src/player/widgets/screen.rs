//! One frame while it is drawn: ratatui's buffer, where it can be clicked, and the cursor.

use std::num::NonZero;

use ratatui::buffer::{Buffer, CellDiffOption};
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::symbols::border;
use ratatui::text::{self, Line};
use ratatui::widgets::{
    Block, Clear, Scrollbar, ScrollbarOrientation, ScrollbarState, StatefulWidget, Widget,
};

use super::canvas::{CanvasWidget, FigureWidget};
use super::look::{Layer, Palette};
use super::{Chip, Look, cells, row_width, split_top};
use crate::explain::visible;
use crate::figure::{Figure, Role};
use crate::player::action::Action;
use crate::player::motion::Motion;
use crate::render::Canvas;

/// The columns of a frame's top edge that its title leaves free.
const TITLE_MARGIN: u16 = 6;
/// The same for a caption in its bottom edge.
const CAPTION_MARGIN: u16 = 4;
const CAPTION_GAP: u16 = 3;

/// What input needs to know about a frame.
#[derive(Clone, Debug, Default)]
pub struct Targets {
    /// Later ones lie on top.
    spots: Vec<(Rect, Action)>,
    /// How far the open popup, or else the view, can scroll.
    pub scroll_limit: usize,
    /// The lines of it that are in view.
    pub scroll_page: usize,
    /// Where the words of a cue go on, if they do not all fit.
    pub cue_rest: Option<usize>,
    /// What a screen reader is to say of the frame.
    pub said: Vec<String>,
}

impl Targets {
    pub fn at(&self, position: Position) -> Option<Action> {
        self.spots.iter().rfind(|(area, _)| area.contains(position)).map(|&(_, action)| action)
    }

    /// Where `scroll` comes to after moving `by` lines. It may date from a larger frame.
    pub fn scrolled(&self, scroll: usize, by: isize) -> usize {
        scroll.min(self.scroll_limit).saturating_add_signed(by).min(self.scroll_limit)
    }

    pub fn add(&mut self, area: Rect, action: Action) {
        self.spots.push((area, action));
    }
}

pub struct Screen<'a> {
    buffer: &'a mut Buffer,
    motion: &'a mut Motion,
    palette: Palette,
    pub look: Look,
    pub targets: Targets,
    /// An input method opens its window here.
    pub cursor: Option<Position>,
}

impl<'a> Screen<'a> {
    pub fn new(buffer: &'a mut Buffer, look: Look, motion: &'a mut Motion) -> Self {
        motion.start_frame();
        let palette = Palette { theme: look.theme, layer: Layer::Front };
        buffer.set_style(buffer.area, palette.style(Role::Plain));
        Self { buffer, motion, palette, look, targets: Targets::default(), cursor: None }
    }

    /// Makes what is drawn next faint, since a dialog will lie over it.
    pub fn fade(&mut self) {
        self.palette.layer = Layer::Behind;
        self.buffer.set_style(self.area(), self.style(Role::Plain));
    }

    /// What is drawn next lies on top, and takes all the clicks and the cursor.
    pub fn start_layer(&mut self) {
        self.palette.layer = Layer::Front;
        self.targets = Targets::default();
        self.cursor = None;
    }

    pub fn finish(self) -> (Targets, Option<Position>) {
        // Left to itself, ratatui also writes the second column of an emoji that has a variation
        // selector, which shifts the rest of the line.
        let has_selector = |symbol: &str| symbol.len() > 3 && symbol.contains('\u{fe0f}');
        for cell in self.buffer.content.iter_mut().filter(|cell| has_selector(cell.symbol())) {
            if let Some(width) = NonZero::new(cells(visible::width(cell.symbol()))) {
                cell.set_diff_option(CellDiffOption::ForcedWidth(width));
            }
        }
        (self.targets, self.cursor)
    }

    pub fn say(&mut self, words: impl Into<String>) {
        self.targets.said.push(words.into());
    }

    pub fn area(&self) -> Rect {
        self.buffer.area
    }

    pub fn style(&self, role: Role) -> Style {
        self.palette.style(role)
    }

    pub fn span<'t>(
        &self,
        text: impl Into<std::borrow::Cow<'t, str>>,
        role: Role,
    ) -> text::Span<'t> {
        text::Span::styled(text, self.style(role))
    }

    pub fn render(&mut self, widget: impl Widget, area: Rect) {
        let area = self.make_room(area);
        widget.render(area, self.buffer);
    }

    pub fn render_stateful<W: StatefulWidget>(&mut self, widget: W, area: Rect, mut state: W::State)
    where
        W::State: Sized,
    {
        let area = self.make_room(area);
        widget.render(area, self.buffer, &mut state);
    }

    /// Blanks the wide characters that straddle the sides of `area`, since no terminal can show
    /// half of one. Gives the part of `area` that is on the screen.
    fn make_room(&mut self, area: Rect) -> Rect {
        let area = area.intersection(self.area());
        if area.is_empty() {
            return area;
        }
        let edges = [area.left(), area.right()];
        let inner_edges = edges.into_iter().filter(|x| (1..self.area().right()).contains(x));
        for x in inner_edges.collect::<Vec<_>>() {
            for y in area.top()..area.bottom() {
                let before = &mut self.buffer[(x - 1, y)];
                if visible::width(before.symbol()) > 1 {
                    let blank = before.set_symbol(" ").clone();
                    self.buffer[(x, y)] = blank;
                }
            }
        }
        area
    }

    pub fn clear(&mut self, area: Rect) {
        self.render(Clear, area);
        self.buffer.set_style(area, self.style(Role::Plain));
    }

    /// Writes `text` from `start`, as far as the screen goes, and gives the place after it.
    pub fn text(&mut self, start: Position, text: &str, role: Role) -> Position {
        let width = cells(visible::width(text));
        self.render(self.span(text, role), Rect::new(start.x, start.y, width, 1));
        Position { x: start.x.saturating_add(width), ..start }
    }

    /// Lays `canvas` on the top of `area`, and gives what is left under it.
    pub fn place(&mut self, area: Rect, canvas: &Canvas) -> Rect {
        let [used, rest] = split_top(area, cells(canvas.height()));
        self.render(CanvasWidget { canvas, first_line: 0, palette: self.palette }, used);
        rest
    }

    /// The same for a figure.
    pub fn figure(&mut self, area: Rect, figure: &Figure) -> Rect {
        let [used, rest] = split_top(area, cells(figure.height()));
        let renderer = self.look.renderer();
        let visible = self.make_room(used);
        let glides = &self.motion.glides(used.as_position(), figure);
        FigureWidget { figure, glides, renderer, palette: self.palette }
            .render(visible, self.buffer);
        rest
    }

    /// The same for running text.
    pub fn prose(&mut self, area: Rect, text: &str, role: Role) -> Rect {
        self.place(area, &self.look.renderer().prose(text, role, area.width.into()))
    }

    /// Shows `canvas` in `area`, moved up by `scroll` lines as far as it can be. Gives how far.
    pub fn scrolled(&mut self, area: Rect, canvas: &Canvas, scroll: usize) -> usize {
        let limit = canvas.height().saturating_sub(area.height.into());
        let first_line = scroll.min(limit);
        self.targets.scroll_limit = limit;
        self.targets.scroll_page = area.height.max(1).into();
        self.place_from(area, canvas, first_line);
        first_line
    }

    pub fn place_from(&mut self, area: Rect, canvas: &Canvas, first_line: usize) {
        self.render(CanvasWidget { canvas, first_line, palette: self.palette }, area);
    }

    /// If there is more than `beside` shows, a scroll bar in the column after it.
    pub fn scrollbar(&mut self, beside: Rect, first_line: usize, limit: usize) {
        if limit == 0 {
            return;
        }
        let glyphs = self.look.glyphs();
        let tip_style = |is_more| self.style(if is_more { Role::Selected } else { Role::Faint });
        let bar = Scrollbar::new(ScrollbarOrientation::VerticalRight)
            .begin_symbol(Some(glyphs.up))
            .begin_style(tip_style(first_line > 0))
            .end_symbol(Some(glyphs.down))
            .end_style(tip_style(first_line < limit))
            .track_symbol(Some(glyphs.upright))
            .track_style(self.style(Role::Faint))
            .thumb_symbol(" ")
            .thumb_style(self.style(Role::Selected));
        let column = Rect { x: beside.right(), width: 1, ..beside };
        self.render_stateful(bar, column, ScrollbarState::new(limit + 1).position(first_line));
    }

    /// A block without a title, whose edges are drawn in `role`.
    pub fn block(&self, role: Role) -> Block<'static> {
        let glyphs = &self.look.glyphs().frame;
        let [top_left, horizontal_top, top_right] = glyphs.top;
        let [vertical_left, vertical_right] = glyphs.sides;
        let [bottom_left, horizontal_bottom, bottom_right] = glyphs.bottom;
        let set = border::Set {
            top_left,
            top_right,
            bottom_left,
            bottom_right,
            vertical_left,
            vertical_right,
            horizontal_top,
            horizontal_bottom,
        };
        Block::bordered().border_set(set).border_style(self.style(role))
    }

    /// Clears `area`, draws a frame with a title around it, and gives its inside.
    pub fn frame(&mut self, area: Rect, title: &str, role: Role) -> Rect {
        let mut block = self.block(role);
        if !title.is_empty() {
            let room = area.width.saturating_sub(TITLE_MARGIN).into();
            let title = visible::truncated(title, room, self.look.glyphs());
            block = block.title(self.span(format!(" {title} "), Role::Strong));
        }
        let inside = block.inner(area);
        self.clear(area);
        self.render(block, area);
        inside
    }

    /// Draws `chips` in a row from `start`, and gives the place after the last.
    pub fn chips(&mut self, start: Position, chips: &[Chip], gap: u16) -> Position {
        let mut line = Line::default();
        let mut x = start.x;
        for (index, chip) in chips.iter().enumerate() {
            if index > 0 {
                line.push_span(self.span(" ".repeat(gap.into()), Role::Plain));
                x = x.saturating_add(gap);
            }
            line.extend(chip.spans.iter().map(|span| self.span(&span.text, span.role)));
            if let Some(action) = chip.action {
                self.targets.add(Rect::new(x, start.y, chip.width(), 1), action);
            }
            x = x.saturating_add(chip.width());
        }
        self.render(line, Rect::new(start.x, start.y, x - start.x, 1));
        Position { x, ..start }
    }

    /// The columns that a caption of the frame around `area` may take, and the gap in it.
    pub fn caption_room(area: Rect) -> (u16, u16) {
        (area.width.saturating_sub(CAPTION_MARGIN), CAPTION_GAP)
    }

    /// Writes as many of `chips` as fit into the bottom edge of the frame around `area`.
    pub fn caption(&mut self, area: Rect, chips: &[Chip]) {
        let (room, gap) = Self::caption_room(area);
        let fits = |&count: &usize| row_width(&chips[..count], gap) <= room;
        let Some(count) = (1..=chips.len()).rfind(fits) else { return };
        let Some(edge) = area.inner(Margin::new(1, 0)).rows().next_back() else { return };
        let start = self.text(edge.as_position(), " ", Role::Plain);
        let end = self.chips(start, &chips[..count], gap);
        self.text(end, " ", Role::Plain);
    }
}
