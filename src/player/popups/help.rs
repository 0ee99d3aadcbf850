//! The help: the keys of the current view, and the legend of cell looks.

use crate::explain::visible;
use crate::figure::Role;
use crate::player::app::App;
use crate::player::keymap;
use crate::player::panels::legend;
use crate::render::Canvas;

const COLUMN: usize = 38;

pub fn content(app: &App, width: usize) -> Canvas {
    let (lang, renderer) = (app.voice.lang, app.renderer());
    let columns = (width / COLUMN).clamp(1, 2);
    let width = if columns == 1 { width.min(60) } else { width.min(2 * COLUMN + 4) };

    let bindings = keymap::help(app.voice, app.view_context());
    let lines = bindings.len().div_ceil(columns);
    let mut keys = Canvas::new(width, lines);
    for (column, bindings) in bindings.chunks(lines).enumerate() {
        let x = 1 + column * width / columns;
        let indent = bindings.iter().map(|(key, _)| visible::width(key)).max().unwrap_or(0) + 2;
        for (y, (key, words)) in bindings.iter().enumerate() {
            keys.put(x, y, key, Role::Accent);
            keys.put(x + indent, y, words, Role::Plain);
        }
    }
    let mouse = lang.pick(
        "Click a tab, an algorithm, a text cell or the timeline. The wheel steps.",
        "可以点击标签、算法、主串中的字符或时间轴；滚轮可前进、后退。",
    );
    let gap = Canvas::new(width, 1);
    let parts = [
        keys,
        gap.clone(),
        legend::draw(app, width),
        gap,
        renderer.prose(mouse, Role::Faint, width),
    ];
    Canvas::stacked(width, &parts)
}
