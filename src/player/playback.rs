//! Turns the time that passes into steps.

use std::time::Duration;

/// In steps per second.
const SPEEDS: [f64; 14] =
    [0.5, 1.0, 2.0, 4.0, 8.0, 15.0, 30.0, 100.0, 300.0, 1e3, 1e4, 1e5, 1e6, 1e7];
const SHORTEST_FRAME: Duration = Duration::from_millis(30);

pub struct Playback {
    speed: usize,
    /// While playing: the part of a step that has been earned but not made.
    earned: Option<f64>,
}

impl Default for Playback {
    fn default() -> Self {
        Self { speed: 1, earned: None }
    }
}

impl Playback {
    pub fn is_playing(&self) -> bool {
        self.earned.is_some()
    }

    pub fn play(&mut self) {
        self.earned = Some(0.0);
    }

    pub fn pause(&mut self) {
        self.earned = None;
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
    }

    /// How many steps are due after `elapsed`.
    pub fn advance(&mut self, elapsed: Duration) -> i64 {
        let Some(earned) = &mut self.earned else { return 0 };
        let total = *earned + elapsed.as_secs_f64() * SPEEDS[self.speed];
        *earned = total.fract();
        total as i64
    }

    /// How long until the next frame is due; `None` while paused.
    pub fn wait(&self) -> Option<Duration> {
        Some(Duration::from_secs_f64((1.0 - self.earned?) / SPEEDS[self.speed]).max(SHORTEST_FRAME))
    }

    /// How long each step stays on the screen.
    pub fn step_time(&self) -> Duration {
        Duration::from_secs_f64(self.speed().recip())
    }

    /// In steps per second.
    pub fn speed(&self) -> f64 {
        SPEEDS[self.speed]
    }
}
