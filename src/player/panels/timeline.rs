//! The step number and the bar. Without a footer, it also carries a counter and the way to help.

use ratatui::layout::{Margin, Position, Rect};
use ratatui::widgets::LineGauge;

use super::footer::{self, Footer};
use super::layout::{Chrome, Mode};
use super::words;
use crate::engine::Step;
use crate::explain::{grouped, visible};
use crate::figure::Role;
use crate::player::action::{Action, Direction, Move, PopupKind, STEP_BACK, STEP_ON};
use crate::player::widgets::{Chip, Hint, Look, Screen, cells, row_width};
use crate::player::words::keys::hint;

const SHORTEST_BAR: u16 = 4;
const GAP: u16 = 2;

pub struct Progress<'a> {
    pub step: Step,
    /// Once it is known.
    pub last_step: Option<Step>,
    /// While playing.
    pub speed: Option<String>,
    /// What is being shown, for focus mode, which has no header to say it.
    pub subject: &'a str,
    /// A counter that has no place elsewhere.
    pub counter: Option<String>,
    /// The key that leads back to a cue, if one is waiting.
    pub way_back: Option<Hint>,
}

/// Draws the timeline and the footer. Where there is one line for both, a message takes it.
pub fn draw(screen: &mut Screen, chrome: &Chrome, progress: &Progress, footer: &Footer) {
    footer::draw(screen, chrome.footer, footer);
    if chrome.footer.is_empty() && !matches!(footer, Footer::Hints(_)) {
        footer::draw(screen, chrome.timeline, footer);
        return;
    }
    if chrome.timeline.is_empty() {
        return;
    }
    let look = screen.look;
    let line = chrome.timeline.inner(Margin::new(1, 0));
    let total = progress.last_step.map_or(look.glyphs().ellipsis.to_owned(), grouped);
    let now = format!("{:>width$}", grouped(progress.step), width = visible::width(&total));
    let label = words::step_of(look.lang(), &now, &total);
    let bar_start = line.x + cells(visible::width(&label)) + 1;

    // The extras stand at the right end, and the most important is outermost.
    let room = line.right().saturating_sub(bar_start + SHORTEST_BAR + 1);
    let mut extras: Vec<Chip> = Vec::new();
    for chip in offered_extras(look, chrome, progress) {
        if row_width(&extras, GAP) + GAP + chip.width() <= room {
            extras.insert(0, chip);
        }
    }
    let extras_start = line.right() - row_width(&extras, GAP);
    screen.chips(Position::new(extras_start, line.y), &extras, GAP);

    let bar_end = extras_start - u16::from(!extras.is_empty());
    let bar = Rect { x: bar_start, width: bar_end.saturating_sub(bar_start), ..line };
    draw_gauge(screen, line, bar, &label, progress);
}

/// The most important comes first.
fn offered_extras(look: Look, chrome: &Chrome, progress: &Progress) -> Vec<Chip> {
    let has_footer = !chrome.footer.is_empty();
    let key = |action, words| Hint::new(action, words).chip(look);
    let mut chips = Vec::new();
    if !has_footer {
        chips.extend(progress.way_back.as_ref().and_then(|hint| hint.chip(look)));
        chips.extend(key(Action::Open(PopupKind::Help), hint::HELP));
    }
    chips.extend(progress.speed.as_ref().map(|speed| Chip::new(speed, Role::Accent)));
    if chrome.mode == Mode::Focus {
        chips.extend(key(Action::Focus, hint::LEAVE_FOCUS));
        chips.push(Chip::new(progress.subject, Role::Strong));
    } else if progress.step == 0 && !has_footer {
        chips.extend(key(Action::TurnView(Direction::Forward), hint::VIEW));
        chips.extend(Hint::several([STEP_BACK, STEP_ON], hint::STEP).chip(look));
    } else {
        chips.extend(progress.counter.as_deref().map(Chip::counter));
    }
    chips
}

/// The label at the start of `line`, and the `bar` after it.
fn draw_gauge(screen: &mut Screen, line: Rect, bar: Rect, label: &str, progress: &Progress) {
    let glyphs = screen.look.glyphs();
    let span = Step::from(bar.width.saturating_sub(1));
    let last = progress.last_step.filter(|&last| last > 0 && span > 0);
    let tip = last.map(|last| ((progress.step * span + last / 2) / last).min(span) as u16);
    // The gauge rounds down, so aim at the middle of the tip's column.
    let ratio = tip.map_or(0.0, |tip| (f64::from(tip) + 0.5) / f64::from(bar.width));
    let gauge = LineGauge::default()
        .label(screen.span(label, Role::Strong))
        .ratio(ratio)
        .filled_symbol(glyphs.bar)
        .filled_style(screen.style(Role::Accent))
        .unfilled_symbol(glyphs.line)
        .unfilled_style(screen.style(Role::Faint));
    screen.render(gauge, Rect { width: bar.right() - line.x, ..line });
    let Some((last, tip)) = last.zip(tip) else { return };
    screen.text(Position::new(bar.x + tip, bar.y), glyphs.bar_tip, Role::Accent);
    for (column, spot) in (0..).zip(bar.columns()) {
        screen.targets.add(spot, Action::Move(Move::To((column * last + span / 2) / span)));
    }
}
