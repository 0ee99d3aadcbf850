//! Waits for keys and for time, and paints a frame when something has changed.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event};

use super::tty::Terminal;
use crate::player::app::{App, Flow};

/// How long the loop may explore, or read waiting keys, before it looks up.
const SLICE: Duration = Duration::from_millis(15);
/// How often progress is painted.
const PROGRESS: Duration = Duration::from_millis(100);
/// With `use-dev-tty`, a wait of no time at all never sees a key.
const GLANCE: Duration = Duration::from_millis(1);

pub fn play(mut app: App) -> io::Result<()> {
    let mut terminal = Terminal::open()?;
    loop {
        terminal.paint(&mut app)?;
        match await_change(&mut app, &mut terminal)? {
            Flow::Continue => {}
            #[cfg(unix)]
            Flow::Suspend => super::signals::suspend(),
            #[cfg(not(unix))]
            Flow::Suspend => {}
            Flow::Quit => {
                drop(terminal);
                return app
                    .commands
                    .iter()
                    .try_for_each(|command| writeln!(io::stdout(), "{command}"));
            }
        }
    }
}

/// Returns once another frame is due. While the player is paused and idle, it sleeps.
fn await_change(app: &mut App, terminal: &mut Terminal) -> io::Result<Flow> {
    let painted = Instant::now();
    loop {
        let due = app.playback.wait().into_iter().chain(app.is_busy().then_some(PROGRESS)).min();
        let wait = match due {
            _ if app.is_busy() => GLANCE,
            Some(due) => due.saturating_sub(painted.elapsed()).max(GLANCE),
            None => Duration::from_secs(3600),
        };
        let was_playing = app.playback.is_playing();
        let flow = if event::poll(wait)? { read_events(app, terminal)? } else { None };
        let has_arrived = flow.is_none() && explore(app);
        if flow.is_some() || has_arrived || due.is_some_and(|due| painted.elapsed() >= due) {
            app.tick(if was_playing { painted.elapsed() } else { Duration::ZERO });
            return Ok(flow.unwrap_or(Flow::Continue));
        }
    }
}

/// Handles all the events that are waiting, so that a held key cannot make the screen lag behind.
fn read_events(app: &mut App, terminal: &mut Terminal) -> io::Result<Option<Flow>> {
    let (start, mut flow) = (Instant::now(), None);
    loop {
        let event = event::read()?;
        if matches!(event, Event::Resize(..)) {
            terminal.forget()?;
        }
        flow = app.handle(&event).or(flow);
        let goes_on = flow.is_none_or(|flow| flow == Flow::Continue);
        if !goes_on || start.elapsed() > PROGRESS || !event::poll(GLANCE)? {
            return Ok(flow);
        }
    }
}

/// Explores for one slice of time. Says whether that completed a move, or all the work.
fn explore(app: &mut App) -> bool {
    let progress = |app: &App| (app.is_busy(), app.track().is_waiting());
    let (start, before) = (Instant::now(), progress(app));
    while app.is_busy() && progress(app) == before && start.elapsed() < SLICE {
        app.work(1 << 18);
    }
    progress(app) != before
}
