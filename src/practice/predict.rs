//! A guess at where j goes, drawn and explained.

use std::cmp::Ordering;

use super::words;
use crate::engine::{Jump, Search};
use crate::explain::{Sentence, Voice};
use crate::figure::{Figure, Role, Room, RowKind};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};

/// The columns that a view needs beyond what matched, before it is worth moving to the pattern.
const SPARE_COLUMNS: usize = 3;

pub struct Prediction<'a> {
    pub voice: Voice,
    pub search: &'a Search,
    pub jump: Jump,
}

impl Prediction<'_> {
    /// The pattern position that is known to fail after too short a slide.
    fn failure(&self, shift: usize) -> Option<usize> {
        self.jump
            .skipped(self.search.input.pattern())
            .find(|skipped| skipped.shift == shift)
            .map(|skipped| skipped.fails_at)
    }

    /// The mismatch, and under it the pattern after the student's `shift`. Only once that
    /// `is_marked` does anything show whether it is right.
    pub fn figure(&self, shift: Option<usize>, is_marked: bool, room: Room) -> Figure {
        let jump = self.jump;
        let placement = Placement {
            offset: jump.old_offset(),
            j: jump.from_j,
            kept: 0,
            verdict: Verdict::Unequal,
        };
        let mut picture = self.mismatch(&placement, room);
        match shift {
            Some(shift) => self.add_guess(&mut picture, shift, is_marked),
            None => picture.add_marks("j", &placement),
        }
        picture.figure
    }

    fn mismatch(&self, placement: &Placement, room: Room) -> AlignmentFigure<'_> {
        let input = &self.search.input;
        let labels = [words::yours(self.voice.lang)];
        let mut picture = AlignmentFigure::new(
            self.voice,
            (input.text(), input.pattern()),
            &labels,
            room,
            placement,
        );
        // The pattern will slide to the right, so the view starts where it lies now.
        let view = picture.figure.columns.clone();
        let has_room = self.jump.from_j + SPARE_COLUMNS < view.len();
        if has_room && view.start < placement.offset && view.end < input.n() {
            picture.figure.columns = placement.offset..placement.offset + view.len();
        }
        picture.add_indices();
        picture.add_text("T", |column| placement.role(column).unwrap_or(Role::Passed));
        picture.add_pattern("P", placement, None);
        picture
    }

    fn add_guess(&self, picture: &mut AlignmentFigure, shift: usize, is_marked: bool) {
        let lang = self.voice.lang;
        let jump = self.jump;
        let offset = jump.old_offset();
        let failure = self.failure(shift);
        let right_role = |j| if j < jump.overlap() { Role::Known } else { Role::Pattern };
        let guessed_role = |j| {
            if !is_marked && offset + shift + j == jump.from_i {
                Role::Upcoming
            } else if is_marked && failure == Some(j) {
                Role::Unequal
            } else if is_marked && shift == jump.shift {
                right_role(j)
            } else {
                Role::Pattern
            }
        };
        picture.add_copy(words::yours(lang), RowKind::Strip, offset + shift, guessed_role);
        picture.add_slide(offset, shift);
        if is_marked && shift != jump.shift {
            picture.add_copy(words::right(lang), RowKind::Cells, offset + jump.shift, right_role);
        }
    }

    /// What is wrong with a slide of `shift`, if anything.
    pub fn objection(&self, shift: usize) -> Option<Sentence> {
        let Self { voice, search, jump } = *self;
        match shift.cmp(&jump.shift) {
            Ordering::Equal => None,
            Ordering::Less => {
                let fails_at = self.failure(shift)?;
                Some(words::feedback::too_short(voice, &search.input, jump, shift, fails_at))
            }
            Ordering::Greater => Some(words::feedback::too_far(voice.lang, jump, shift)),
        }
    }
}
