//! A guess at where j goes, drawn and explained.

use std::cmp::Ordering;

use crate::engine::{Jump, Search};
use crate::explain::{Sentence, Tone, Voice, tr};
use crate::figure::{Figure, Role, Room, RowKind};
use crate::scenes::alignment::{Pose, Stage, Verdict};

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
        let pose =
            Pose { offset: jump.old_offset(), j: jump.from_j, kept: 0, verdict: Verdict::Unequal };
        let [yours, right] = voice.lang.pick(["yours", "right"], ["你的", "正确"]);
        let mut stage = Stage::new(*voice, (input.text(), input.pattern()), &[yours], room, &pose);
        let count = stage.figure.columns.len();
        if jump.from_j + 3 < count
            && pose.offset > stage.figure.columns.start
            && stage.figure.columns.end < input.n()
        {
            stage.figure.columns = pose.offset..pose.offset + count;
        }
        stage.add_indices();
        stage.add_text("T", |column| pose.role(column).unwrap_or(Role::Passed));
        stage.add_pattern("P", &pose, None);
        let Some(shift) = shift else {
            stage.add_marks("j", &pose);
            return stage.figure;
        };
        let (failure, kept) =
            (self.failure(shift), |j| if j < jump.overlap() { Role::Known } else { Role::Pattern });
        let role = |j| match failure {
            Some(failed) if is_marked && j == failed => Role::Unequal,
            _ if is_marked && shift == jump.shift => kept(j),
            _ if pose.offset + shift + j == jump.from_i && !is_marked => Role::Upcoming,
            _ => Role::Pattern,
        };
        stage.add_copy(yours, RowKind::Strip, pose.offset + shift, role);
        stage.add_slide(pose.offset, shift);
        if is_marked && shift != jump.shift {
            stage.add_copy(right, RowKind::Cells, pose.offset + jump.shift, kept);
        }
        stage.figure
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
