//! Every alignment that a jump passes over, under the text that rules it out.

use super::alignment::{AlignmentFigure, Placement, Verdict};
use crate::engine::{Jump, JumpCause, Search};
use crate::explain::{Voice, safety};
use crate::figure::{Element, Page, Role, Room, RowKind};

pub fn page(voice: Voice, search: &Search, jump: Jump, width: usize) -> Page {
    let (input, old) = (&search.input, jump.old_offset());
    let verdict = if jump.cause == JumpCause::Mismatch { Verdict::Unequal } else { Verdict::Found };
    let before = Placement { offset: old, j: jump.from_j, kept: 0, verdict };
    let (was, widest) = (voice.lang.pick("was", "原位"), format!("+{}", jump.shift));
    let open = |column: usize| {
        let placement = Placement { j: column - old, ..before };
        let mut picture = AlignmentFigure::new(
            voice,
            (input.text(), input.pattern()),
            &[was, &widest],
            Room::new(width, 0),
            &placement,
        );
        // There is more to see on the right, where the later alignments lie.
        let count = picture.figure.columns.len();
        let start = if column < old + count { old } else { picture.figure.columns.start };
        picture.figure.columns = start..start + count;
        picture.add_indices();
        picture.add_text("T", |column| before.role(column).unwrap_or(Role::Faint));
        picture
    };
    let mut pictures = vec![open(old)];
    pictures[0]
        .add_copy(was, RowKind::Cells, old, |j| before.role(old + j).unwrap_or(Role::Pattern));

    let failures =
        jump.skipped(input.pattern()).map(|skipped| (skipped.shift, Some(skipped.fails_at)));
    for (shift, fails_at) in failures.chain([(jump.shift, None)]) {
        // A long pattern gets a new figure whenever the telling cell leaves the view.
        let telling = old + shift + fails_at.unwrap_or(0);
        if pictures.last().is_none_or(|picture| !picture.figure.columns.contains(&telling)) {
            pictures.push(open(telling));
        }
        let role = |j| match fails_at {
            Some(failed) if j < failed => Role::MatchedInk,
            Some(failed) if j == failed => Role::Failed,
            Some(_) => Role::Faint,
            None if j < jump.j => Role::Known,
            None => Role::Pattern,
        };
        if let Some(picture) = pictures.last_mut() {
            picture.add_copy(&format!("+{shift}"), RowKind::Cells, old + shift, role);
        }
    }
    let [claim, conclusion] = safety::reasons(voice, search, jump).map(Element::Text);
    let figures = pictures.into_iter().map(|picture| Element::Figure(picture.figure));
    Page::new("", [claim].into_iter().chain(figures).chain([conclusion]).collect())
}
