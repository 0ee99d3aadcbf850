//! The picture of a window search: what it compares, what decides its slide, and what it never reads.

use std::ops::Range;

use super::picture::{TITLED_WIDTH, UPPER_POINTER_ROW};
use super::{SearchStep, unread, words};
use crate::engine::{Event, Jump, JumpCause, Lookup, Proposals, Scan, Window};
use crate::explain::visible;
use crate::figure::{Figure, Item, Role, Room, RowKind, Side, TEXT_MARGIN, window};
use crate::scenes::alignment::{AlignmentFigure, Verdict};
use crate::scenes::words as shared;

impl<'a> SearchStep<'a> {
    pub(super) fn window_picture(self, window: Window, room: Room) -> Figure {
        let mut picture = self.empty_window_picture(window, room);
        picture.add_indices();
        match self.moment.jump() {
            Some(jump) => self.add_slide(&mut picture, jump, room),
            None => self.add_try(&mut picture, room),
        }
        let figure = &mut picture.figure;
        let pass = self.pass().filter(|pass| visible::width(pass) < figure.gutter);
        figure.rows[UPPER_POINTER_ROW].label = pass.unwrap_or_default();
        figure
            .rows
            .truncate(figure.rows.len() - figure.height().saturating_sub(room.height).min(1));
        self.name_text_looks(figure, room);
        picture.figure
    }

    /// The view holds the pattern both before and after a jump, if it can.
    fn empty_window_picture(self, window: Window, room: Room) -> AlignmentFigure<'a> {
        let lang = self.voice.lang;
        let input = &self.run.machine().input;
        let mut labels = vec![shared::text(lang), shared::pattern(lang)];
        if window == Window::BoyerMoore {
            labels.extend(words::rules(lang));
        }
        let placement = self.placement();
        let strings = (&**input.text(), &**input.pattern());
        let mut picture = AlignmentFigure::new(self.voice, strings, &labels, room, &placement);

        let end = placement.offset + input.m();
        let start = self.moment.before.offset();
        let lookup = self.moment.jump().and_then(|jump| self.proposals(jump).by_symbol);
        let focus = lookup.map_or(placement.i(), |lookup| lookup.column);
        let capacity = room.capacity(picture.figure.gutter, picture.figure.slot);
        let around = focus.saturating_sub(capacity / 2)..focus + 1 + capacity / 4;
        let choices = [start..end + 1, start..end, start..focus + 1 + capacity / 4, around];
        // At the end, the whole text says more than a pattern that has left it.
        let whole = (self.moment.event == Some(Event::Done)).then_some(0..input.n().max(1));
        let needed = whole.into_iter().chain(choices).find(|columns| columns.len() <= capacity);
        let total = (input.n() + 1).max(end);
        let columns = window::paged(capacity, total, needed.unwrap_or(focus..focus + 1));
        picture.figure.columns = columns.start..columns.end.min(total + input.m());
        picture
    }

    fn proposals(self, jump: Jump) -> Proposals {
        self.run.machine().proposals(jump.old_offset(), jump.from_j)
    }

    /// The text, where `lit` gives the looks of this step.
    fn add_window_text(self, picture: &mut AlignmentFigure, lit: impl Fn(usize) -> Option<Role>) {
        let Self { voice, run, moment } = self;
        let columns = picture.figure.visible(0..picture.text.len());
        let read = run.read(moment, columns.clone());
        let behind = run.machine().rules.from..run.machine().left_behind(moment);
        let offset = self.placement().offset;
        let found = self.text_roles(columns.clone());
        picture.add_text(shared::text(voice.lang), |column| match lit(column) {
            Some(role) => role,
            None if found(column) == Role::Found => Role::Found,
            None if column < offset && read[column - columns.start] => Role::Passed,
            None if read[column - columns.start] => Role::Unread,
            None if behind.contains(&column) => Role::Skipped,
            None => Role::Unread,
        });
    }

    /// A step at which the pattern stays where it is.
    fn add_try(self, picture: &mut AlignmentFigure, room: Room) {
        let Self { voice, run, moment } = self;
        let placement = self.placement();
        let window = placement.offset..placement.offset + picture.pattern.len();
        let hashed = match moment.event {
            Some(Event::Hash { hash, equal, .. }) => Some((hash, equal)),
            _ => None,
        };
        let is_compared =
            matches!(placement.verdict, Verdict::Upcoming | Verdict::Equal | Verdict::Unequal);
        let label = shared::pattern(voice.lang);
        if let Some((hash, equal)) = hashed {
            let (role, words) = words::hashes(voice, hash, run.machine().hasher.of_pattern, equal);
            let [above, below] = words.map(|text| note(&picture.figure, &window, text, role, room));
            picture.figure.add_margin("", vec![above]);
            self.add_window_text(picture, |column| {
                window.contains(&column).then_some(Role::Pattern)
            });
            picture.add_copy(label, RowKind::Strip, window.start, |_| Role::Pattern);
            picture.figure.add_margin("", vec![below]);
            return;
        }
        if !is_compared {
            picture.figure.add_blank();
        } else if room.width < TITLED_WIDTH {
            // Without the code, nothing says what s is.
            let (column, label) = (placement.i(), voice.t(placement.i()));
            let role = Role::Accent;
            let pointer = Item::Pointer { column, side: Side::Above, label, role, came_from: None };
            picture.figure.add_margin("", vec![pointer]);
        } else {
            picture.add_upper_pointer("s+j", placement.i(), None);
            if placement.scan != Scan::FromLeft {
                // Under the pattern, the marks of what has matched take the place of this label.
                picture.extend_upper_pointer(&format!(", j={}", voice.pos(placement.j)), room);
            }
        }
        if placement.verdict == Verdict::Upcoming {
            picture.extend_upper_pointer(shared::compared_next(voice.lang), room);
        }
        self.add_window_text(picture, |column| placement.role(column));
        picture.add_pattern(label, &placement, None);
        match placement.scan {
            Scan::FromLeft if is_compared => picture.add_marks("j", &placement),
            _ => {
                let marks = picture.marks(&placement, window.end);
                picture.figure.add_margin("", marks);
            }
        }
    }

    fn add_slide(self, picture: &mut AlignmentFigure, jump: Jump, room: Room) {
        let Self { voice, run, moment } = self;
        let lang = voice.lang;
        let Proposals { by_symbol, by_suffix } = self.proposals(jump);
        let old = jump.old_offset();
        let suffix = by_suffix.map_or(0..0, |_| run.machine().scan().before(jump.from_j));
        let suffix = old + suffix.start..old + suffix.end;
        let pointer = by_symbol.map(|Lookup { column, .. }| {
            let label =
                by_suffix.map_or(shared::decides(lang), |_| words::bad_character(lang)).to_owned();
            Item::Pointer { column, side: Side::Above, label, role: Role::Accent, came_from: None }
        });
        picture.figure.add_margin("", Vec::from_iter(pointer));
        self.add_window_text(picture, |column| match by_symbol {
            Some(lookup) if lookup.column == column => Some(Role::Consulted),
            _ if jump.cause == JumpCause::Found => suffix.contains(&column).then_some(Role::Found),
            _ => suffix.contains(&column).then_some(Role::Matched),
        });

        let proposal = |shift: usize| Proposal {
            old,
            shift,
            partner: by_symbol.filter(|it| it.shift == shift as i64).and_then(|it| it.index),
            fits: if by_suffix == Some(shift) { suffix.clone() } else { 0..0 },
        };
        match (by_symbol, by_suffix) {
            (Some(lookup), Some(good)) if lookup.shift != good as i64 => {
                let [bad_rule, good_rule, _] = words::rules(lang);
                let has_bad_won = lookup.shift > good as i64;
                let [winner, loser] =
                    if has_bad_won { [bad_rule, good_rule] } else { [good_rule, bad_rule] };
                proposal(jump.shift).add_to(picture, shared::pattern(lang), RowKind::Strip);
                add_remark(picture, old + jump.shift, &words::wins(lang, winner), room);
                match usize::try_from(lookup.shift.min(good as i64)) {
                    // The last line is better spent on where the pattern was.
                    _ if picture.figure.spare_lines(room) < 2 => {}
                    Ok(shift @ 1..) => {
                        proposal(shift).add_to(picture, loser, RowKind::Cells);
                        add_remark(picture, old + shift, words::loses(lang), room);
                    }
                    _ => {
                        let text = words::would_slide_back(lang).to_owned();
                        let note = note(&picture.figure, &(old..old), text, Role::Faint, room);
                        picture.figure.add_margin(loser, vec![note]);
                    }
                }
            }
            (Some(_), Some(_)) => {
                let [.., both] = words::rules(lang);
                proposal(jump.shift).add_to(picture, shared::pattern(lang), RowKind::Strip);
                add_remark(picture, old + jump.shift, both, room);
            }
            _ => proposal(jump.shift).add_to(picture, shared::pattern(lang), RowKind::Strip),
        }
        if let Some(alignment) = run.machine().left_alignment(moment) {
            picture.add_earlier(shared::previous_pass(lang), &alignment);
        }
    }

    /// Names the looks of what was never read and of what was found, where there is room.
    fn name_text_looks(self, figure: &mut Figure, room: Room) {
        if self.moment.jump().is_none() && !matches!(self.moment.event, Some(Event::Hash { .. })) {
            self.name_found_match(figure, &self.placement());
        }
        unread::name(figure, self.voice, room);
    }
}

/// A slide that a rule proposes, from the offset `old`.
struct Proposal {
    old: usize,
    shift: usize,
    /// The pattern symbol that comes to lie under the one that was looked up.
    partner: Option<usize>,
    /// The columns of the text that have matched, and that the pattern fits again.
    fits: Range<usize>,
}

impl Proposal {
    fn add_to(&self, picture: &mut AlignmentFigure, label: &str, kind: RowKind) {
        let offset = self.old + self.shift;
        picture.add_copy(label, kind, offset, |j| {
            let role = match j {
                _ if self.partner == Some(j) => Role::Consulted,
                _ if self.fits.contains(&(offset + j)) => Role::Known,
                _ => Role::Pattern,
            };
            if kind == RowKind::Strip { role } else { role.ink() }
        });
        picture.add_slide(self.old, self.shift);
    }
}

/// Writes after the pattern at `offset` in the last row, if that fits.
fn add_remark(picture: &mut AlignmentFigure, offset: usize, text: &str, room: Room) {
    let text = text.to_owned();
    let column = offset + picture.pattern.len();
    let Figure { columns, slot, gutter, rows, .. } = &mut picture.figure;
    let end = *gutter + column.saturating_sub(columns.start) * *slot + visible::width(&text);
    if let Some(row) = rows.last_mut()
        && column <= columns.end
        && end + TEXT_MARGIN <= room.width
    {
        row.items.push(Item::Note { column, text, role: Role::Accent });
    }
}

/// Words that start over `columns`, or as far right as they still fit.
fn note(figure: &Figure, columns: &Range<usize>, text: String, role: Role, room: Room) -> Item {
    let spare = room.width.saturating_sub(figure.gutter + TEXT_MARGIN + visible::width(&text));
    let column = columns.start.min(figure.columns.start + spare / figure.slot);
    Item::Note { column, text, role }
}
