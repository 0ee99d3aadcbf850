//! Every alignment that a jump passes over, under the text that rules it out.

use super::alignment::{AlignmentFigure, Placement};
use super::words;
use crate::engine::{Input, Jump, Search};
use crate::explain::{Voice, safety};
use crate::figure::{Element, Figure, Page, Role, Room, RowKind};

pub fn page(voice: Voice, search: &Search, jump: Jump, width: usize) -> Page {
    page_in(voice, search, jump, Room::new(width, 0))
}

pub fn page_in(voice: Voice, search: &Search, jump: Jump, room: Room) -> Page {
    let [claim, conclusion] = safety::reasons(voice, search, jump);
    let figures = figures(voice, search, jump, room);
    let mut elements = vec![Element::Text(claim)];
    elements.extend(figures.into_iter().map(Element::Figure));
    elements.push(Element::Text(conclusion));
    Page::new("", elements)
}

/// The figures of that page alone.
pub fn figures(voice: Voice, search: &Search, jump: Jump, room: Room) -> Vec<Figure> {
    JumpFigures { voice, search, input: &search.input, jump, room }.figures()
}

/// Builds the figures that take a jump one place at a time.
struct JumpFigures<'a> {
    voice: Voice,
    search: &'a Search,
    input: &'a Input,
    jump: Jump,
    room: Room,
}

impl<'a> JumpFigures<'a> {
    fn figures(&self) -> Vec<Figure> {
        let jump = self.jump;
        let before = self.before();
        let is_from_left = self.search.algorithm.window().is_none();
        let mut figures = Vec::new();
        let mut picture = self.text_around(before.offset + before.scan.first());
        let label = words::before_jump(self.voice.lang);
        picture.add_copy(label, RowKind::Strip, before.offset, |j| before.pattern_role(j));

        let skipped = self.search.skipped(jump).into_iter();
        let failures = skipped.map(|skipped| (skipped.shift, Some(skipped.fails_at)));
        for (shift, fails_at) in failures.chain([(jump.shift, None)]) {
            let offset = before.offset + shift;
            // A long pattern gets a new figure whenever the telling cell leaves the view.
            let telling = offset + fails_at.unwrap_or(0);
            if !picture.figure.columns.contains(&telling) {
                figures.push(picture.figure);
                picture = self.text_around(telling);
            }
            let role = |j| match fails_at {
                Some(failed) if j < failed && is_from_left => Role::MatchedInk,
                Some(failed) if j == failed => Role::Failed,
                Some(_) => Role::Faint,
                None if j < jump.j && is_from_left => Role::Known,
                None => Role::Pattern,
            };
            let kind = if fails_at.is_some() { RowKind::Cells } else { RowKind::Strip };
            picture.add_copy(&words::slide(self.voice.lang, shift), kind, offset, role);
        }
        figures.push(picture.figure);
        figures
    }

    /// The pattern before the jump.
    fn before(&self) -> Placement {
        let jump = self.jump;
        let placement = Placement::new(jump.old_offset(), jump.from_j, 0, jump.cause.into());
        Placement { scan: self.search.scan(), ..placement }
    }

    /// A picture of the text alone, with `column` in view.
    fn text_around(&self, column: usize) -> AlignmentFigure<'a> {
        let before = self.before();
        let lang = self.voice.lang;
        let longest_slide = words::slide(lang, self.jump.shift);
        let mut picture = AlignmentFigure::new(
            self.voice,
            (self.input.text(), self.input.pattern()),
            &[words::text(lang), &longest_slide],
            self.room,
            &Placement { j: column - before.offset, ..before },
        );
        // There is more to see on the right, where the later alignments lie.
        let from_pattern = before.offset..before.offset + picture.figure.columns.len();
        let is_cut = picture.figure.columns.len() < self.input.n();
        if is_cut && from_pattern.contains(&column) {
            picture.figure.columns = from_pattern;
        }
        picture.add_indices();
        let lookup = self.search.proposals(before.offset, before.j).by_symbol;
        let is_looked_up = |column| lookup.is_some_and(|lookup| lookup.column == column);
        let otherwise = |column| if is_looked_up(column) { Role::Consulted } else { Role::Faint };
        picture
            .add_text(words::text(lang), |column| before.role(column).unwrap_or(otherwise(column)));
        picture
    }
}
