//! Draws the player. Each panel has a file.

pub mod footer;
pub mod header;
pub mod layout;
pub mod legend;
pub mod overview;
pub mod scene;
pub mod timeline;

pub use layout::Size;

use super::app::{App, Mode};
use super::screen::{Screen, Targets};
use crate::explain::tr;
use crate::figure::Role;
use crate::lesson::View;

const LEAST: (usize, usize) = (50, 14);

pub fn draw(app: &App, width: usize, height: usize) -> Screen {
    let mut screen = Screen::new(width, height, app.renderer());
    if width < LEAST.0 || height < LEAST.1 {
        too_small(app, &mut screen);
        return screen;
    }
    let chrome = layout::Chrome::new(
        screen.area(),
        if app.view == View::Practice { Mode::Full } else { app.mode },
    );
    header::draw(app, &mut screen, chrome.header);
    match app.view {
        View::Search => super::views::search::draw::draw(app, &mut screen, &chrome),
        View::Compare => super::views::compare::draw::draw(app, &mut screen, &chrome),
        View::Practice => super::views::practice::draw::draw(app, &mut screen, &chrome),
        View::Table => super::views::table::draw::draw(app, &mut screen, &chrome),
    }
    if let Some(overlay) = &app.overlay {
        screen.targets = Targets::default();
        overlay.draw(app, &mut screen);
    }
    screen
}

fn too_small(app: &App, screen: &mut Screen) {
    let (area, (columns, lines)) = (screen.area(), LEAST);
    let (width, height) = (area.width, area.height);
    let note = tr!(
        app.voice.lang,
        "kmpviz needs {columns}x{lines}, and this window is {width}x{height}. Enlarge it, or choose a smaller font. q quits.",
        "kmpviz 至少需要 {columns}x{lines}，当前窗口是 {width}x{height}。请放大窗口或调小字号。按 q 退出。"
    );
    let note = screen.renderer.prose(&note, Role::Plain, width);
    screen.place(area.centred(width, note.height()), &note);
}

#[cfg(test)]
pub fn narration_lines(width: usize, height: usize) -> usize {
    let chrome = layout::Chrome::new(super::screen::Area { x: 0, y: 0, width, height }, Mode::Full);
    layout::Plan::new(&chrome, layout::Wishes::default()).narration.height
}
