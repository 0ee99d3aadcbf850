//! The step number and the bar. Without a footer, it also carries the counter and the way to help.

use super::footer;
use super::layout::Chrome;
use crate::explain::{grouped, labels, tr, visible};
use crate::figure::Role;
use crate::lesson::View;
use crate::player::action::{Action, Direction, Move, Popup};
use crate::player::app::{App, Mode};
use crate::player::keymap::{STEP_BACK, STEP_ON};
use crate::player::screen::{Area, Chip, Screen, row_width};

const SHORTEST_BAR: usize = 4;

/// Draws the timeline and the footer. `counters` are those that have no place elsewhere.
pub fn draw(app: &App, screen: &mut Screen, chrome: &Chrome, counters: &[String]) {
    let (area, lang, has_footer) = (chrome.timeline, app.voice.lang, chrome.footer.height > 0);
    footer::draw(app, screen, chrome.footer);
    if let Some(message) = footer::message(app).filter(|_| !has_footer) {
        screen.chips(1, area.y, &message, 2);
        return;
    }
    let (step, last) = (app.track().step(), app.track().last_step(&app.runs));
    let total = last.map_or(screen.glyphs().ellipsis.to_owned(), grouped);
    let now = format!("{:>width$}", grouped(step), width = visible::width(&total));
    let x = screen.canvas.put(
        1,
        area.y,
        &tr!(lang, "step {now}/{total} ", "第 {now}/{total} 步 "),
        Role::Strong,
    );

    let mut extras = Vec::new();
    let mut offer = |chip: Option<Chip>| {
        let fits =
            |chip: &Chip| x + SHORTEST_BAR + row_width(&extras, 2) + chip.width() + 4 <= area.width;
        extras.extend(chip.filter(fits));
    };
    offer(
        footer::hint(app, &[Action::Open(Popup::Help)], ["help", "帮助"]).filter(|_| !has_footer),
    );
    offer(app.playback.is_playing().then(|| Chip::new(app.playback.speed(lang), Role::Accent)));
    if chrome.mode == Mode::Focus {
        offer(footer::hint(app, &[Action::Focus], ["leave focus", "退出专注"]));
        let name = match app.view {
            View::Search => labels::algorithm(lang, app.search.algorithm),
            View::Table => app.table.topic().title(lang),
            other => other.title(lang),
        };
        offer(Some(Chip::new(name, Role::Strong)));
    } else if step == 0 && !has_footer {
        offer(footer::hint(app, &[Action::TurnView(Direction::Forward)], ["view", "视图"]));
        offer(footer::hint(app, &[STEP_BACK, STEP_ON], ["step", "单步"]));
    } else {
        offer(counters.first().map(|counter| Chip::counter(counter)));
    }
    extras.reverse();
    let end = area.width - 1 - row_width(&extras, 2);
    screen.chips(end, area.y, &extras, 2);
    let width = end.saturating_sub(x + usize::from(!extras.is_empty()));
    bar(screen, Area { x, width, ..area }, step, last);
}

fn bar(screen: &mut Screen, area: Area, step: u64, last: Option<u64>) {
    let (glyphs, span) = (screen.glyphs(), area.width.saturating_sub(1) as u64);
    screen.canvas.repeat(area.x, area.y, area.width, glyphs.line, Role::Faint);
    let Some(last) = last.filter(|&last| last > 0 && span > 0) else { return };
    let tip = ((step * span + last / 2) / last) as usize;
    screen.canvas.repeat(area.x, area.y, tip, glyphs.bar, Role::Accent);
    screen.canvas.put(area.x + tip, area.y, glyphs.bar_tip, Role::Accent);
    for column in 0..=span {
        let spot = Area { x: area.x + column as usize, width: 1, ..area };
        screen.targets.add(spot, Action::Move(Move::To((column * last + span / 2) / span)));
    }
}
