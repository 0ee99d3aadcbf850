//! Every alignment that a jump passes over, under the text that rules it out.

use super::alignment::{Pose, Stage, Verdict};
use crate::engine::{Jump, JumpCause, Search};
use crate::explain::{Voice, safety};
use crate::figure::{Block, Page, Role, Room, RowKind};

pub fn page(voice: Voice, search: &Search, jump: Jump, width: usize) -> Page {
    let (input, old) = (&search.input, jump.old_offset());
    let verdict = if jump.cause == JumpCause::Mismatch { Verdict::Unequal } else { Verdict::Found };
    let before = Pose { offset: old, j: jump.from_j, kept: 0, verdict };
    let (was, widest) = (voice.lang.pick("was", "原位"), format!("+{}", jump.shift));
    let open = |column: usize| {
        let pose = Pose { j: column - old, ..before };
        let mut stage = Stage::new(
            voice,
            (input.text(), input.pattern()),
            &[was, &widest],
            Room::new(width, 0),
            &pose,
        );
        // There is more to see on the right, where the later alignments lie.
        let count = stage.figure.columns.len();
        let start = if column < old + count { old } else { stage.figure.columns.start };
        stage.figure.columns = start..start + count;
        stage.add_indices();
        stage.add_text("T", |column| before.role(column).unwrap_or(Role::Faint));
        stage
    };
    let mut stages = vec![open(old)];
    stages[0].add_copy(was, RowKind::Cells, old, |j| before.role(old + j).unwrap_or(Role::Pattern));

    let failures =
        jump.skipped(input.pattern()).map(|skipped| (skipped.shift, Some(skipped.fails_at)));
    for (shift, fails_at) in failures.chain([(jump.shift, None)]) {
        // A long pattern gets a new figure whenever the telling cell leaves the view.
        let telling = old + shift + fails_at.unwrap_or(0);
        if stages.last().is_none_or(|stage| !stage.figure.columns.contains(&telling)) {
            stages.push(open(telling));
        }
        let role = |j| match fails_at {
            Some(failed) if j < failed => Role::MatchedInk,
            Some(failed) if j == failed => Role::Failed,
            Some(_) => Role::Faint,
            None if j < jump.j => Role::Known,
            None => Role::Pattern,
        };
        if let Some(stage) = stages.last_mut() {
            stage.add_copy(&format!("+{shift}"), RowKind::Cells, old + shift, role);
        }
    }
    let [claim, conclusion] = safety::reasons(voice, search, jump).map(Block::Text);
    let figures = stages.into_iter().map(|stage| Block::Figure(stage.figure));
    Page::new("", [claim].into_iter().chain(figures).chain([conclusion]).collect())
}
