//! A whole run in one figure, with each pass under the text, as a textbook draws it.

use super::alignment::{AlignmentFigure, Placement, Verdict, pass};
use super::search::SearchStep;
use crate::engine::{Alignment, JumpCause, Machine, Place, Run, Search};
use crate::explain::{self, Voice, tr};
use crate::figure::{Element, Page, Role, Room, RowKind};

/// The longest text, and the most passes, that still make one readable figure.
pub const MOST: usize = 120;

/// `None` if the run is too large for that.
pub fn page(voice: Voice, search: Search) -> Option<Page> {
    let (lang, input) = (voice.lang, search.input.clone());
    let run = Run::complete(Some(search).filter(|_| input.n().max(input.m()) <= MOST)?);
    let end = run.locate(Place::End)?;
    let step = SearchStep { voice, run: &run, moment: &end };
    let placement = |alignment: Alignment| {
        let verdict =
            if alignment.outcome == JumpCause::Found { Verdict::Found } else { Verdict::Unequal };
        Placement {
            offset: alignment.offset,
            j: alignment.matched.end,
            kept: alignment.matched.start,
            verdict,
        }
    };
    let mut placements: Vec<_> = run
        .machine()
        .moments()
        .filter_map(|moment| moment.left_alignment())
        .map(placement)
        .collect();
    placements.extend(Some(step.placement()).filter(|last| last.j > last.kept));

    let (label, widest) = (lang.pick("text T", "主串 T"), pass(lang, placements.len() as u64));
    let mut picture = AlignmentFigure::new(
        voice,
        (input.text(), input.pattern()),
        &[label, &widest],
        Room::new(usize::MAX, 0),
        &step.placement(),
    );
    let roles = step.text_roles(0..input.n());
    picture.add_indices();
    picture.add_text(
        label,
        |column| if roles(column) == Role::Found { Role::Found } else { Role::Unread },
    );
    for (number, placement) in (1..).zip(&placements) {
        let role = |j| {
            if j < placement.kept {
                Role::Known
            } else {
                placement.role(placement.offset + j).unwrap_or(Role::Faint)
            }
        };
        picture.add_copy(&pass(lang, number), RowKind::Cells, placement.offset, role);
    }
    let key = tr!(
        lang,
        "A dark cell is a mismatch, and a shaded one was compared and equal. A dashed cell was known without comparing.",
        "深色格是失配；浅色格是比较后相等；虚线格是不必比较就已知相等。"
    );
    Some(Page::new(
        "",
        vec![
            Element::Figure(picture.figure),
            Element::Text(key),
            Element::Sentence(explain::search::narrate(voice, &run, &end)),
        ],
    ))
}
