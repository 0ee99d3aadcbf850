//! A guess at where j goes, drawn and explained.

use std::cmp::Ordering;

use crate::engine::{Jump, Search};
use crate::explain::{Sentence, Tone, Voice, tr};
use crate::figure::{Figure, Role, Room, RowKind};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};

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
        let (Self { voice, jump, .. }, input) = (self, &self.search.input);
        let placement = Placement {
            offset: jump.old_offset(),
            j: jump.from_j,
            kept: 0,
            verdict: Verdict::Unequal,
        };
        let [yours, right] = voice.lang.pick(["yours", "right"], ["你的", "正确"]);
        let mut picture = AlignmentFigure::new(
            *voice,
            (input.text(), input.pattern()),
            &[yours],
            room,
            &placement,
        );
        let count = picture.figure.columns.len();
        if jump.from_j + 3 < count
            && placement.offset > picture.figure.columns.start
            && picture.figure.columns.end < input.n()
        {
            picture.figure.columns = placement.offset..placement.offset + count;
        }
        picture.add_indices();
        picture.add_text("T", |column| placement.role(column).unwrap_or(Role::Passed));
        picture.add_pattern("P", &placement, None);
        let Some(shift) = shift else {
            picture.add_marks("j", &placement);
            return picture.figure;
        };
        let (failure, kept) =
            (self.failure(shift), |j| if j < jump.overlap() { Role::Known } else { Role::Pattern });
        let role = |j| match failure {
            Some(failed) if is_marked && j == failed => Role::Unequal,
            _ if is_marked && shift == jump.shift => kept(j),
            _ if placement.offset + shift + j == jump.from_i && !is_marked => Role::Upcoming,
            _ => Role::Pattern,
        };
        picture.add_copy(yours, RowKind::Strip, placement.offset + shift, role);
        picture.add_slide(placement.offset, shift);
        if is_marked && shift != jump.shift {
            picture.add_copy(right, RowKind::Cells, placement.offset + jump.shift, kept);
        }
        picture.figure
    }

    /// What is wrong with a slide of `shift`, if anything.
    pub fn objection(&self, shift: usize) -> Option<Sentence> {
        let (Self { voice, jump, .. }, pattern) = (self, self.search.input.pattern());
        let (lang, right) = (voice.lang, jump.shift);
        let (lead, body) = match shift.cmp(&right) {
            Ordering::Equal => return None,
            Ordering::Less => {
                let failed = self.failure(shift)?;
                let column = jump.old_offset() + shift + failed;
                let (p, symbol, t) =
                    (voice.p(failed), voice.symbol(pattern, failed), voice.t(column));
                let known = voice.symbol(self.search.input.text(), column);
                (
                    ["Too short", "移得太少"],
                    match column == jump.from_i {
                        true => tr!(
                            lang,
                            "a slide of {shift} puts {p}, another {symbol}, under {t}, which has just failed against {symbol}.",
                            "右移 {shift} 位后，{t} 对着的 {p} 又是 {symbol}，而它刚刚才与 {symbol} 失配。"
                        ),
                        false => tr!(
                            lang,
                            "a slide of {shift} puts {p}, {symbol}, under {t}, which is already known to be {known}.",
                            "右移 {shift} 位后，{p} 是 {symbol}，而它对着的 {t} 已知是 {known}。"
                        ),
                    },
                )
            }
            Ordering::Greater => (
                ["Too far", "移得太多"],
                tr!(
                    lang,
                    "a slide of {shift} skips the alignment at +{right} unchecked, although this table does not rule it out.",
                    "右移 {shift} 位，就漏查了右移 {right} 位处，而查表并不能排除那里的匹配。"
                ),
            ),
        };
        Some(Sentence::new(lang, Tone::Bad, lead, body))
    }
}
