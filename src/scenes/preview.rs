//! What the editor shows of an input that is still being typed.

use super::alignment::{AlignmentFigure, Placement, Verdict};
use super::table::TableFigure;
use crate::engine::{Pattern, Place, Run};
use crate::explain::{Voice, labels, tr};
use crate::figure::{Figure, Role, Room};

/// The text around its first match, with every match lit. `run` must be complete.
pub fn matches(voice: Voice, run: &Run, room: Room) -> Figure {
    let (input, end) = (&run.machine().input, run.locate(Place::End));
    let offset = run.record().min().map_or(0, |first| first as usize);
    let placement = Placement { offset, j: 0, kept: 0, verdict: Verdict::Idle };
    let label = voice.lang.pick("matches", "匹配位置");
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
    let (lang, input, count) = (voice.lang, &run.machine().input, run.frontier().matches);
    let (n, m, matches) = (input.n(), input.m(), voice.matches(count));
    let places =
        run.locate(Place::End).map_or(String::new(), |end| labels::positions(voice, run, &end));
    match count {
        0 => tr!(lang, "n = {n}, m = {m}: no match", "n = {n}，m = {m}：没有匹配"),
        _ => tr!(
            lang,
            "n = {n}, m = {m}: {matches}, at {places}",
            "n = {n}，m = {m}：{matches}，位置是 {places}"
        ),
    }
}

/// The plain and the optimized table, with the view on their end, where typing happens.
pub fn tables(voice: Voice, pattern: &Pattern, room: Room) -> Figure {
    let (m, tables) = (pattern.len(), [voice.notation.table(), voice.notation.optimized_table()]);
    let mut sheet =
        TableFigure::new(voice, pattern, &[voice.lang.pick("matches", "匹配位置")], room, (m, m));
    sheet.add_pattern(|_| Role::Pattern);
    for table in tables {
        sheet.add_table(labels::table(table), (table, m), |_| Some(Role::Plain));
    }
    sheet.figure.add_caption(labels::meaning(voice.lang, tables[0]), room.width, room.height);
    sheet.figure
}
