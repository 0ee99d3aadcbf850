//! A guess at how far the pattern slides, drawn and explained.

use std::cmp::Ordering;

use super::words;
use crate::engine::{Jump, Search};
use crate::explain::{Sentence, Voice, visible};
use crate::figure::{Figure, Item, Role, Room, Row, RowKind, Side};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};
use crate::scenes::{pattern_label, text_label};

/// The columns that a view needs beyond what matched, before it is worth moving to the pattern.
const SPARE_COLUMNS: usize = 3;
/// The text, the pattern, and the pattern after the student's slide.
const STRIPS: usize = 3;

// How many lines beyond the indices and the strips it takes to have each of the other rows.
const FOR_OUTCOME: usize = 1;
const FOR_MARKS: usize = 2;
const FOR_POINTER: usize = 3;

pub struct Prediction<'a> {
    pub voice: Voice,
    pub search: &'a Search,
    pub jump: Jump,
    /// Whether the question speaks of i, so that the picture must say what that is.
    pub names_i: bool,
}

/// How far an answer has come.
#[derive(Clone, Copy)]
pub enum Guess {
    /// On paper there is none to draw.
    Absent,
    /// These words keep its row free.
    Awaited(&'static str),
    /// A slide. Nothing may show yet whether it is right.
    Open(usize),
    /// A slide, if the answer amounts to one.
    Marked(Option<usize>),
}

impl Prediction<'_> {
    /// The pattern position that is known to fail after too short a slide.
    fn failure(&self, shift: usize) -> Option<usize> {
        self.jump
            .skipped(self.search.input.pattern())
            .find(|skipped| skipped.shift == shift)
            .map(|skipped| skipped.fails_at)
    }

    /// The mismatch, and under it the pattern after the student's slide.
    pub fn figure(&self, guess: Guess, room: Room) -> Figure {
        let lang = self.voice.lang;
        let spare = room.height.saturating_sub(1 + STRIPS * room.cells.height());
        let mut picture = self.mismatch(guess, room, spare);
        match guess {
            Guess::Absent => {}
            Guess::Awaited(promise) => {
                let column = picture.figure.columns.start;
                let note = Item::Note { column, text: promise.to_owned(), role: Role::Faint };
                let label = words::yours(lang).to_owned();
                let items = vec![note];
                picture.figure.add(Row { label, kind: RowKind::Strip, items, ..Row::default() });
                if spare >= FOR_MARKS {
                    picture.figure.add_blank();
                }
            }
            Guess::Open(shift) => {
                let next = self.jump.from_j.checked_sub(shift);
                let role = |j| if Some(j) == next { Role::Upcoming } else { Role::Pattern };
                self.add_slide(&mut picture, words::yours(lang), RowKind::Strip, shift, role);
                if spare >= FOR_OUTCOME {
                    self.add_landing(&mut picture, shift, 0);
                }
            }
            Guess::Marked(Some(shift)) if shift != self.jump.shift => {
                let failure = self.failure(shift);
                let role = |j| if Some(j) == failure { Role::Unequal } else { Role::Pattern };
                self.add_slide(&mut picture, words::yours(lang), RowKind::Strip, shift, role);
                if spare >= FOR_OUTCOME {
                    self.add_right_slide(&mut picture, words::right(lang), RowKind::Cells);
                    self.name_kept(&mut picture.figure);
                }
            }
            Guess::Marked(shift) => {
                let label = if shift.is_some() { words::yours(lang) } else { words::right(lang) };
                self.add_right_slide(&mut picture, label, RowKind::Strip);
                self.name_kept(&mut picture.figure);
                if spare >= FOR_OUTCOME {
                    self.add_landing(&mut picture, self.jump.shift, self.jump.overlap());
                }
            }
        }
        picture.figure
    }

    /// The mismatch and the right slide, for a worked example.
    pub fn solved(&self, room: Room) -> Figure {
        let mut picture = self.mismatch(Guess::Marked(None), room, 0);
        self.add_right_slide(&mut picture, words::slid(self.voice.lang), RowKind::Strip);
        self.add_landing(&mut picture, self.jump.shift, self.jump.overlap());
        picture.figure
    }

    fn mismatch(&self, guess: Guess, room: Room, spare: usize) -> AlignmentFigure<'_> {
        let Self { voice, jump, .. } = *self;
        let lang = voice.lang;
        let input = &self.search.input;
        let offset = jump.old_offset();
        let placement = Placement::new(offset, jump.from_j, 0, Verdict::Unequal);
        let labels = [pattern_label(lang)];
        let mut picture =
            AlignmentFigure::new(voice, (input.text(), input.pattern()), &labels, room, &placement);
        // The pattern will slide to the right, so the view starts where it lies now.
        let view = picture.figure.columns.clone();
        let has_room = jump.from_j + SPARE_COLUMNS < view.len();
        if has_room && view.start < offset && view.end < input.n() {
            picture.figure.columns = offset..offset + view.len();
        }

        let is_marked = matches!(guess, Guess::Marked(_));
        let kept = offset + jump.shift..jump.from_i;
        let text_role = |column| match placement.role(column) {
            Some(_) if is_marked && kept.contains(&column) => Role::Known,
            Some(role) => role,
            None => Role::Passed,
        };
        picture.add_indices();
        if self.names_i && spare >= FOR_POINTER {
            picture.add_upper_pointer("i", jump.from_i, None);
        }
        picture.add_text(text_label(lang), text_role);
        picture.add_pattern(pattern_label(lang), &placement, None);
        if spare >= FOR_MARKS || matches!(guess, Guess::Absent | Guess::Awaited(_)) {
            picture.add_marks("j", &placement);
        }
        picture
    }

    fn add_slide(
        &self,
        picture: &mut AlignmentFigure,
        label: &str,
        kind: RowKind,
        shift: usize,
        role: impl Fn(usize) -> Role,
    ) {
        let offset = self.jump.old_offset();
        picture.add_copy(label, kind, offset + shift, role);
        picture.add_slide(offset, shift);
    }

    fn add_right_slide(&self, picture: &mut AlignmentFigure, label: &str, kind: RowKind) {
        let role = |j| if j < self.jump.overlap() { Role::Known } else { Role::Pattern };
        self.add_slide(picture, label, kind, self.jump.shift, role);
    }

    /// Says after the last row what the right slide keeps, if there is room in view.
    fn name_kept(&self, figure: &mut Figure) {
        let Self { voice, search, jump, .. } = *self;
        let text = words::slide::kept(voice, &search.input, jump);
        let column = jump.old_offset() + jump.shift + search.input.m();
        let room = figure.columns.end.saturating_sub(column) * figure.slot;
        if let Some(row) = figure.rows.last_mut()
            && jump.overlap() > 0
            && visible::width(&text) < room
        {
            row.items.push(Item::Note { column, text, role: Role::KnownInk });
        }
    }

    /// Where a slide of `shift` leaves j, after the marks of the symbols that are `kept`.
    fn add_landing(&self, picture: &mut AlignmentFigure, shift: usize, kept: usize) {
        let jump = self.jump;
        let offset = jump.old_offset() + shift;
        let (column, j) = match jump.from_j.checked_sub(shift) {
            Some(j) => (jump.from_i, self.voice.pos(j) as i64),
            // Once i has moved on too, j is at the start again.
            None if self.names_i => (offset, self.voice.pos(0) as i64),
            None => (jump.from_i, self.voice.pos(0) as i64 - 1),
        };
        let known = Placement::new(offset, kept, kept, Verdict::Idle);
        let mut items = picture.marks(&known, offset + kept);
        let label = format!("j={j}");
        let role = Role::Accent;
        items.push(Item::Pointer { column, side: Side::Below, label, role, came_from: None });
        picture.figure.add_margin("", items);
    }

    /// Why the right slide is right.
    pub fn reason(&self) -> String {
        words::slide::reason(self.voice, &self.search.input, self.jump)
    }

    /// What is wrong with a slide of `shift`, if anything.
    pub fn objection(&self, shift: usize) -> Option<Sentence> {
        let Self { voice, search, jump, .. } = *self;
        match shift.cmp(&jump.shift) {
            Ordering::Equal => None,
            Ordering::Less => {
                let fails_at = self.failure(shift)?;
                Some(words::slide::too_short(voice, &search.input, jump, shift, fails_at))
            }
            Ordering::Greater => {
                Some(words::slide::too_far(voice, &search.input, jump, shift, self.prospect()))
            }
        }
    }

    /// What will come of the right slide. It must leave a symbol of the pattern under `T[i]`.
    fn prospect(&self) -> Prospect {
        let Jump { i, j, from_j, .. } = self.jump;
        let input = &self.search.input;
        let pattern = input.pattern();
        let matches = |ahead| i + ahead < input.n() && input.equal(i + ahead, j + ahead);
        if (0..input.m() - j).all(matches) {
            Prospect::Match
        } else if matches(0) {
            Prospect::GoesOn
        } else if pattern[j] == pattern[from_j] {
            Prospect::FailsAgain
        } else {
            Prospect::Fails
        }
    }
}

/// What the student can see of the next comparisons, and KMP cannot.
#[derive(Clone, Copy)]
pub enum Prospect {
    /// The whole pattern matches.
    Match,
    /// The next pair is equal, but a later one is not.
    GoesOn,
    Fails,
    /// It fails, with the same symbol as has just failed.
    FailsAgain,
}
