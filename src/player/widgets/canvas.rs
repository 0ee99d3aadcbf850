//! Widgets over the renderer that the text exports share.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::cells;
use super::look::{Layer, Palette};
use crate::figure::Figure;
use crate::render::{Canvas, Glide, Ink, Renderer};

pub struct FigureWidget<'a> {
    pub figure: &'a Figure,
    pub glides: &'a [Glide<'a>],
    pub renderer: Renderer,
    pub palette: Palette,
}

impl Widget for FigureWidget<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let canvas = self.renderer.draw_gliding(self.figure, area.width.into(), self.glides);
        CanvasWidget { canvas: &canvas, first_line: 0, palette: self.palette }.render(area, buffer);
    }
}

/// What the renderer has drawn, from `first_line` on.
pub struct CanvasWidget<'a> {
    pub canvas: &'a Canvas,
    pub first_line: usize,
    pub palette: Palette,
}

impl Widget for CanvasWidget<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.intersection(buffer.area);
        for (row, line) in area.rows().zip(self.first_line..self.canvas.height()) {
            self.render_line(line, row, buffer);
        }
    }
}

impl CanvasWidget<'_> {
    fn render_line(&self, line: usize, row: Rect, buffer: &mut Buffer) {
        // Neighbours mostly share their ink.
        let mut last = None;
        for (column, symbol, width, ink) in self.canvas.symbols(line) {
            if column + width > row.width.into() {
                break;
            }
            let style = match last {
                Some((same, style)) if same == ink => style,
                _ => self.palette.style(ink),
            };
            last = Some((ink, style));
            // A rim is only the edge of a colour, and goes when the colour does.
            let is_gone = self.palette.layer == Layer::Behind && matches!(ink, Ink::Rim(_));
            let x = row.x + cells(column);
            buffer[(x, row.y)].set_symbol(if is_gone { " " } else { symbol }).set_style(style);
            for covered in x + 1..x + cells(width) {
                buffer[(covered, row.y)].reset();
            }
        }
    }
}
