//! The text with the pattern under it, and the passes so far.

use super::{Aid, SearchStep, words};
use crate::engine::JumpCause;
use crate::explain::visible;
use crate::figure::{Figure, Item, Role, Room, TEXT_MARGIN};
use crate::scenes::alignment::{AlignmentFigure, POINTER_WIDTH, Placement, Verdict};
use crate::scenes::words as shared;

/// Where a title can say what T and P are, those letters may be the labels.
pub(super) const TITLED_WIDTH: usize = 74;
/// The rows of the history beside its earlier passes: the text and the current pass.
const HISTORY_FIXED_ROWS: usize = 2;
/// The row of the pointer `i`, under the indices.
pub(super) const UPPER_POINTER_ROW: usize = 1;

impl<'a> SearchStep<'a> {
    pub fn picture(self, room: Room) -> Figure {
        if let Some(window) = self.run.machine().algorithm.window() {
            return self.window_picture(window, room);
        }
        let moment = self.moment;
        let placement = self.placement();
        let (mut picture, [text_label, pattern_label]) = self.empty_picture(room, &placement);
        let jump = moment.jump();
        let came_from = jump.map(|jump| jump.from_i).filter(|&from| from > placement.i());
        let background = self.text_roles(picture.figure.columns.clone());
        // A symbol that `i` has passed keeps its cross, since no other row may have room for that.
        let failed = jump.filter(|jump| jump.cause == JumpCause::Mismatch).map(|jump| jump.from_i);
        let text_role = |column| match background(column) {
            Role::Found => Role::Found,
            _ if failed == Some(column) && column < placement.offset => Role::Failed,
            other => placement.role(column).unwrap_or(other),
        };
        picture.add_indices();
        picture.add_upper_pointer("i", placement.i(), came_from);
        picture.add_text(text_label, text_role);
        picture.add_pattern(pattern_label, &placement, jump.map(|jump| jump.shift));
        if placement.offset < picture.text.len() || jump.is_some() {
            picture.add_marks("j", &placement);
        } else {
            // Past the end of the text, j says nothing.
            picture.figure.add_blank();
        }
        if placement.verdict == Verdict::Upcoming {
            picture.extend_upper_pointer(self.outlook(&placement), room);
        }

        let figure = &mut picture.figure;
        let pass = self.pass().filter(|pass| visible::width(pass) < figure.gutter);
        figure.rows[UPPER_POINTER_ROW].label = pass.unwrap_or_default();
        self.name_found_match(figure, &placement);
        self.name_looks(figure, &placement, room);
        hide_unnamed_rereads(figure);
        if figure.spare_lines(room) > 0 {
            self.add_last_row(&mut picture);
        }
        picture.figure
    }

    /// The labels are spelt out, unless the whole text fits only without that.
    fn empty_picture(
        self,
        room: Room,
        placement: &Placement,
    ) -> (AlignmentFigure<'a>, [&'static str; 2]) {
        let lang = self.voice.lang;
        let input = &self.run.machine().input;
        let with_labels = |labels: &[&str]| {
            AlignmentFigure::new(
                self.voice,
                (input.text(), input.pattern()),
                labels,
                room,
                placement,
            )
        };
        let shows_all = |picture: &AlignmentFigure| picture.figure.columns.len() > input.n();
        let long_labels = [shared::text(lang), shared::pattern(lang)];
        let long = with_labels(&long_labels);
        let last_label =
            if self.has_states() { words::states(lang) } else { shared::previous_pass(lang) };
        let short = with_labels(&[last_label]);
        if room.width >= TITLED_WIDTH && shows_all(&short) && !shows_all(&long) {
            (short, ["T:", "P:"])
        } else {
            (long, long_labels)
        }
    }

    fn has_states(self) -> bool {
        Aid::of(self.run.machine().algorithm, self.voice.notation) == Aid::Transitions
    }

    /// The states of the DFA, or else at a jump where the pattern was.
    fn add_last_row(self, picture: &mut AlignmentFigure) {
        let Self { voice, run, moment } = self;
        if self.has_states() {
            let tag = |(column, state)| {
                let is_current = column + 1 == moment.state.i && state == moment.state.j;
                let role = if is_current { Role::Accent } else { Role::Plain };
                Item::Tag { column, text: voice.pos(state).to_string(), role }
            };
            let states = run.states(moment, picture.figure.columns.clone());
            picture
                .figure
                .add_margin(words::states(voice.lang), states.into_iter().map(tag).collect());
        } else if let Some(alignment) = run.machine().left_alignment(moment) {
            picture.add_earlier(shared::previous_pass(voice.lang), &alignment);
        }
    }

    /// The matches that the pattern has left and that reach into the view: where the first of them
    /// starts, and their label.
    fn earlier_matches(self, figure: &Figure, placement: &Placement) -> Option<(usize, String)> {
        let m = self.run.machine().input.m();
        let in_view = (figure.columns.start + 1).saturating_sub(m)..placement.offset;
        let starts: Vec<_> = self.run.matches_in(self.moment, in_view).collect();
        Some((*starts.first()?, words::found(self.voice, &starts, m)))
    }

    /// Writes "found" over the earlier matches, if that is clear of `i`.
    pub(super) fn name_found_match(self, figure: &mut Figure, placement: &Placement) {
        let Some((at, text)) = self.earlier_matches(figure, placement) else { return };
        let needed = visible::width(&text) / figure.slot + 1;
        let has_pointer = !figure.rows[UPPER_POINTER_ROW].items.is_empty();
        let end = match placement.verdict {
            // Over the match of this step, the words would seem to name that.
            Verdict::Found => placement.offset,
            // At the right edge, the pointer's label stands on its left.
            _ if has_pointer && placement.i() + 1 >= figure.columns.end => {
                placement.i().saturating_sub(POINTER_WIDTH / figure.slot)
            }
            _ if has_pointer => placement.i(),
            _ => figure.columns.end,
        };
        let latest = end.checked_sub(needed).filter(|&start| start >= figure.columns.start);
        if let Some(latest) = latest {
            let column = at.clamp(figure.columns.start, latest);
            figure.rows[UPPER_POINTER_ROW].items.push(Item::Note {
                column,
                text,
                role: Role::FoundInk,
            });
        }
    }

    /// What is said after the pointer `i` of a pair that has yet to be compared.
    fn outlook(self, placement: &Placement) -> &'static str {
        let moves_back = self.run.machine().algorithm.moves_back();
        if moves_back && self.moment.state.reached > placement.i() {
            words::reread_next(self.voice.lang)
        } else {
            shared::compared_next(self.voice.lang)
        }
    }

    /// Says what the looks of this step mean, in the row of marks, on either side of them.
    fn name_looks(self, figure: &mut Figure, placement: &Placement, room: Room) {
        let lang = self.voice.lang;
        let mut looks = Vec::new();
        if placement.kept > 0 && placement.verdict != Verdict::Found {
            let mark = self.voice.glyphs().known;
            looks.push((
                Role::KnownInk,
                words::known(lang).map(|words| format!("({mark} {words})")).to_vec(),
            ));
        }
        let is_note = |item: &Item| matches!(item, Item::Note { .. });
        if !figure.rows[UPPER_POINTER_ROW].items.iter().any(is_note)
            && let Some((_, text)) = self.earlier_matches(figure, placement)
        {
            looks.push((Role::FoundInk, vec![format!("({text})")]));
        }
        let forgotten = placement.i() + 1..self.moment.state.reached;
        if !forgotten.is_empty() && placement.verdict != Verdict::Idle {
            // A symbol that is yet to be compared is the first of them.
            let first = forgotten.start - usize::from(placement.verdict == Verdict::Upcoming);
            looks.push((Role::Reread, words::forgotten(self.voice, first..forgotten.end).to_vec()));
        }
        let first = figure.columns.start;
        let after = placement.i() + (figure.slot / 2 + POINTER_WIDTH).div_ceil(figure.slot);
        let width = |columns: usize| columns.saturating_sub(first) * figure.slot;
        let right = if after <= figure.columns.end {
            room.width.saturating_sub(figure.gutter + width(after))
        } else {
            0
        };
        // A pointer at the right edge has its label on its left.
        let left = width(placement.offset)
            .min(width(placement.i()).saturating_sub(if right == 0 { POINTER_WIDTH } else { 0 }));
        let mut gaps = vec![(after, right), (first, left)];
        let Some(marks) = figure.rows.last_mut() else { return };
        for (role, versions) in looks {
            let places =
                versions.iter().flat_map(|text| (0..gaps.len()).map(move |gap| (text, gap)));
            let fits = |&(text, gap): &(&String, usize)| {
                visible::width(text) + 2 * TEXT_MARGIN <= gaps[gap].1
            };
            let Some((text, gap)) = places.into_iter().find(fits) else { continue };
            let (column, _) = gaps.remove(gap);
            marks.items.push(Item::Note { column, text: text.clone(), role });
        }
    }

    /// The latest passes in their order, down to the current one, under the columns of `like`.
    pub fn history(self, like: &Figure, room: Room) -> Figure {
        let Self { voice, run, moment } = self;
        let input = &run.machine().input;
        let count = room.height.saturating_sub(HISTORY_FIXED_ROWS);
        let earlier = run.earlier_alignments(moment, count);
        let mut picture = AlignmentFigure::under(like, voice, (input.text(), input.pattern()));
        picture.add_text(shared::text(voice.lang), |_| Role::Strong);
        picture.add_passes(&earlier, moment.state.jumps, &self.placement());
        picture.figure
    }
}

/// Without its name, the look of a forgotten symbol would be taken for a mismatch.
fn hide_unnamed_rereads(figure: &mut Figure) {
    let is_name = |item: &Item| matches!(item, Item::Note { role: Role::Reread, .. });
    if figure.rows.iter().flat_map(|row| &row.items).any(is_name) {
        return;
    }
    figure.replace_role(Role::Reread, Role::Unread);
}
