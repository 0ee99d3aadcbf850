//! A whole run in one figure, with each pass under the text, as a textbook draws it.

use super::alignment::{AlignmentFigure, Placement, pass_label};
use super::search::SearchStep;
use super::words;
use crate::engine::{Machine, Place, Run, Search};
use crate::explain::{self, Voice};
use crate::figure::{Element, Figure, Page, Role, Room, RowKind};

/// The longest text, and the most passes, that still make one readable figure.
pub const MOST: usize = 120;

/// `None` if the run is too large for that.
pub fn page(voice: Voice, search: Search) -> Option<Page> {
    if search.input.n().max(search.input.m()) > MOST {
        return None;
    }
    let run = Run::complete(search);
    let end = run.locate(Place::End)?;
    let elements = vec![
        Element::Figure(figure(SearchStep { voice, run: &run, moment: &end })),
        Element::Text(words::passes_key(voice.lang)),
        Element::Sentence(explain::search::narrate(voice, &run, &end)),
    ];
    Some(Page::new("", elements))
}

/// `end` is the last step of its run.
fn figure(end: SearchStep) -> Figure {
    let lang = end.voice.lang;
    let input = &end.run.machine().input;
    let passes = passes(end);
    let last_label = pass_label(lang, passes.len() as u64);
    let mut picture = AlignmentFigure::new(
        end.voice,
        (input.text(), input.pattern()),
        &[words::text(lang), &last_label],
        Room::new(usize::MAX, 0),
        &end.placement(),
    );
    let roles = end.text_roles(0..input.n());
    let text_role = |column| if roles(column) == Role::Found { Role::Found } else { Role::Unread };
    picture.add_indices();
    picture.add_text(words::text(lang), text_role);
    for (number, pass) in (1..).zip(&passes) {
        let role = |j| {
            if j < pass.kept {
                Role::Known
            } else {
                pass.role(pass.offset + j).unwrap_or(Role::Faint)
            }
        };
        picture.add_copy(&pass_label(lang, number), RowKind::Cells, pass.offset, role);
    }
    picture.figure
}

/// How each pass ended.
fn passes(end: SearchStep) -> Vec<Placement> {
    let mut passes = Vec::new();
    for alignment in end.run.machine().moments().filter_map(|moment| moment.left_alignment()) {
        passes.push(Placement {
            offset: alignment.offset,
            j: alignment.matched.end,
            kept: alignment.matched.start,
            verdict: alignment.outcome.into(),
        });
    }
    // The alignment that the run ends in is a pass only if something was compared there.
    let last = end.placement();
    if last.j > last.kept {
        passes.push(last);
    }
    passes
}
