//! Lets a pattern glide to its new place.
//!
//! No view knows of this. After a single step, each strip of cells that the frame draws is looked
//! up in the frame before, and one that has moved is drawn on its way. Only the picture lags: the
//! player is at the new step at once, and whatever happens next ends the glide.

use std::time::Duration;

use ratatui::layout::Position;

use crate::figure::{Figure, Row, RowKind};
use crate::render::Glide;

pub const GLIDE: Duration = Duration::from_millis(200);
const FRAME: Duration = Duration::from_millis(16);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Animation {
    On,
    /// Every frame shows the settled picture.
    Off,
}

/// What an event has done to the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// One step, in which a pattern slides at most once.
    Step,
    Other,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    AtRest,
    /// Since the last frame.
    Changed(Change),
    /// For so long.
    Gliding(Duration),
}

/// What makes a strip the same in two frames.
#[derive(Clone, Copy, PartialEq, Eq)]
struct StripId {
    /// Of its figure, on the screen.
    corner: Position,
    /// Among the strips of that figure.
    number: usize,
    length: usize,
}

pub struct Motion {
    animation: Animation,
    phase: Phase,
    /// The strips of the latest frame, in the places where they come to rest.
    strips: Vec<(StripId, Row)>,
    /// Those of the frame before the step.
    origins: Vec<(StripId, Row)>,
    /// Whether the latest frame has a strip that is on its way.
    is_moving: bool,
}

impl Motion {
    pub fn new(animation: Animation) -> Self {
        Self {
            animation,
            phase: Phase::AtRest,
            strips: Vec::new(),
            origins: Vec::new(),
            is_moving: false,
        }
    }

    pub fn note(&mut self, change: Change) {
        self.phase = match self.phase {
            Phase::AtRest | Phase::Gliding(_) => Phase::Changed(change),
            // Two steps between two frames are not a single slide.
            Phase::Changed(_) => Phase::Changed(Change::Other),
        };
    }

    pub fn advance(&mut self, elapsed: Duration) {
        if let Phase::Gliding(so_far) = self.phase {
            let so_far = so_far.saturating_add(elapsed);
            self.phase = if so_far < GLIDE { Phase::Gliding(so_far) } else { Phase::AtRest };
        }
    }

    /// How long until the next frame is due; `None` unless something is on its way.
    pub fn wait(&self) -> Option<Duration> {
        (self.is_moving && matches!(self.phase, Phase::Gliding(_))).then_some(FRAME)
    }

    pub fn start_frame(&mut self) {
        let strips = std::mem::take(&mut self.strips);
        self.is_moving = false;
        match self.phase {
            Phase::Changed(Change::Step) => {
                self.origins = strips;
                self.phase = Phase::Gliding(Duration::ZERO);
            }
            Phase::Changed(Change::Other) => self.phase = Phase::AtRest,
            Phase::AtRest | Phase::Gliding(_) => {}
        }
    }

    /// Remembers the strips of a figure that is drawn at `corner`, and gives those on their way.
    pub fn glides(&mut self, corner: Position, figure: &Figure) -> Vec<Glide<'_>> {
        let mut glides = Vec::new();
        if self.animation == Animation::Off {
            return glides;
        }
        let strips = figure.rows.iter().enumerate().filter(|(_, row)| row.kind == RowKind::Strip);
        for (number, (index, row)) in strips.enumerate() {
            let id = StripId { corner, number, length: row.extent.len() };
            self.strips.push((id, row.clone()));
            if let Phase::Gliding(so_far) = self.phase
                && let Some((_, origin)) = self.origins.iter().find(|(other, _)| *other == id)
                && origin.extent != row.extent
            {
                // A slide out of the far distance shows only its last stretch.
                let farthest = figure.columns.len() as isize;
                let columns = origin.extent.start as isize - row.extent.start as isize;
                let distance = columns.clamp(-farthest, farthest) * figure.slot as isize;
                let lag = (distance as f64 * remaining(so_far)).round() as isize;
                glides.push(Glide { row: index, lag, origin });
                self.is_moving = true;
            }
        }
        glides
    }
}

/// The part of the way that is still to go. The pattern slows down as it comes to rest.
fn remaining(so_far: Duration) -> f64 {
    (1.0 - so_far.div_duration_f64(GLIDE)).powi(2)
}
