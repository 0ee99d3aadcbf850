//! Waits for keys and for time, and paints a frame when something has changed.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use super::Saver;
use super::keyboard::Keyboard;
use super::tty::Tty;
use crate::engine::Step;
use crate::player::{App, Effect, InputEvent, Response};

/// How long the loop may explore before it looks up, and how many steps between looks at the clock.
const SLICE: Duration = Duration::from_millis(15);
const STEPS_AT_ONCE: Step = 1 << 18;
/// How often progress is painted, and how long waiting keys may hold up a frame.
const PROGRESS: Duration = Duration::from_millis(100);
const SLEEP: Duration = Duration::from_secs(3600);

pub fn play(app: App, saver: Saver) -> io::Result<()> {
    let keyboard = Keyboard::new();
    #[cfg(unix)]
    super::signals::watch(keyboard.sender())?;
    let tty = Tty::open()?;
    keyboard.listen()?;
    let mut host = Host { app, saver, keyboard, tty };
    loop {
        let frame_start = Instant::now();
        host.tty.paint(&mut host.app)?;
        if let Next::Quit { commands } = host.await_change(frame_start)? {
            drop(host);
            return commands.iter().try_for_each(|command| writeln!(io::stdout(), "{command}"));
        }
    }
}

struct Host {
    app: App,
    saver: Saver,
    keyboard: Keyboard,
    tty: Tty,
}

/// What the loop is to do next.
enum Next {
    Wait,
    Paint,
    Quit { commands: Vec<String> },
}

impl Host {
    /// Returns once another frame is due. While the player is paused and idle, it sleeps. Time
    /// counts from `frame_start`, so that a slow terminal does not stretch a glide.
    fn await_change(&mut self, frame_start: Instant) -> io::Result<Next> {
        let painted = Instant::now();
        loop {
            let wanted = self.app.wait();
            let due = wanted.into_iter().chain(self.app.is_busy().then_some(PROGRESS)).min();
            let timeout = match due {
                _ if self.app.is_busy() => Duration::ZERO,
                Some(due) => due.saturating_sub(painted.elapsed()),
                None => SLEEP,
            };
            let mut next = self.read_events(timeout)?;
            if matches!(next, Next::Wait) {
                let has_arrived = self.explore();
                if !has_arrived && due.is_none_or(|due| painted.elapsed() < due) {
                    continue;
                }
                next = Next::Paint;
            }
            if wanted.is_some() {
                self.app.handle(&InputEvent::Time(frame_start.elapsed()));
            }
            return Ok(next);
        }
    }

    /// Waits for an event, and then handles all that are waiting, so that a held key cannot make
    /// the screen lag.
    fn read_events(&mut self, timeout: Duration) -> io::Result<Next> {
        let mut waiting = self.keyboard.next(timeout, self.app.is_typing())?;
        let start = Instant::now();
        let mut next = Next::Wait;
        while let Some(event) = waiting {
            match self.handle(&event)? {
                Next::Wait => {}
                Next::Paint => next = Next::Paint,
                quit @ Next::Quit { .. } => return Ok(quit),
            }
            if start.elapsed() > PROGRESS {
                break;
            }
            waiting = self.keyboard.next(Duration::ZERO, self.app.is_typing())?;
        }
        Ok(next)
    }

    fn handle(&mut self, event: &InputEvent) -> io::Result<Next> {
        if *event == InputEvent::Size {
            self.tty.forget()?;
        }
        match self.app.handle(event) {
            Response::Ignored => return Ok(Next::Wait),
            Response::Redraw => {}
            Response::Effect(Effect::Save(save)) => {
                let saved = self.saver.save(self.app.lang(), save);
                return self.handle(&InputEvent::Saved(saved));
            }
            Response::Effect(Effect::Repaint) => self.tty.forget()?,
            Response::Effect(Effect::Suspend) => {
                #[cfg(unix)]
                super::signals::suspend();
            }
            Response::Effect(Effect::Quit { commands }) => return Ok(Next::Quit { commands }),
        }
        Ok(Next::Paint)
    }

    /// Explores for one slice of time. Says whether that completed a move, or all the work.
    fn explore(&mut self) -> bool {
        let progress = |app: &App| (app.is_busy(), app.is_waiting());
        let start = Instant::now();
        let before = progress(&self.app);
        while self.app.is_busy() && progress(&self.app) == before && start.elapsed() < SLICE {
            self.app.work(STEPS_AT_ONCE);
        }
        progress(&self.app) != before
    }
}
