//! What the editor shows of an input that is still being typed.

use super::alignment::{AlignmentFigure, Placement, Verdict};
use super::table::TableFigure;
use super::words;
use crate::engine::{Pattern, Place, Run};
use crate::explain::{Voice, labels};
use crate::figure::{Figure, Role, Room};

/// The text around its first match, with every match lit. `run` must be complete.
pub fn matches(voice: Voice, run: &Run, room: Room) -> Figure {
    let input = &run.machine().input;
    let end = run.locate(Place::End);
    let offset = run.record().matches.min().map_or(0, |first| first as usize);
    let placement = Placement::new(offset, 0, 0, Verdict::Idle);
    let label = words::matches(voice.lang);
    let mut picture =
        AlignmentFigure::new(voice, (input.text(), input.pattern()), &[label], room, &placement);
    let is_found = |column: usize| {
        let starts = (column + 1).saturating_sub(input.m())..column + 1;
        end.is_some_and(|end| run.matches_in(&end, starts).next().is_some())
    };
    picture.add_indices();
    picture.add_text(label, |column| if is_found(column) { Role::Found } else { Role::Unread });
    picture.figure
}

/// The lengths of the strings, and where they match. `run` must be complete.
pub fn summary(voice: Voice, run: &Run) -> String {
    let input = &run.machine().input;
    let count = run.frontier().matches;
    if count == 0 {
        return words::preview_without_match(voice.lang, input.n(), input.m());
    }
    let end = run.locate(Place::End);
    let places = end.map(|end| labels::positions(voice, run, &end)).unwrap_or_default();
    words::preview_with_matches(voice, input.n(), input.m(), count, &places)
}

/// The plain and the optimized table, with the view on their end, where typing happens.
pub fn tables(voice: Voice, pattern: &Pattern, room: Room) -> Figure {
    let m = pattern.len();
    let plain = voice.notation.table();
    // The gutter is that of the text above, so that their columns line up.
    let mut table = TableFigure::new(voice, pattern, &[words::matches(voice.lang)], room, (m, m));
    table.add_pattern(|_| Role::Pattern);
    for name in [plain, voice.notation.optimized_table()] {
        table.add_table(labels::table(name), (name, m), |_| Some(Role::Plain));
    }
    table.figure.add_caption(labels::meaning(voice.lang, plain), room.width, room.height);
    table.figure
}
