//! A table at work: a supposed text on which the pattern fails, and where the pattern goes then.

use super::{BuildStep, UNKNOWN, at_border};
use crate::engine::Alignment;
use crate::explain::construction::Use;
use crate::explain::visible;
use crate::figure::{Figure, Item, Role, Room, RowKind, TEXT_MARGIN};
use crate::scenes::alignment::{Placement, Verdict};
use crate::scenes::words;

/// A search has matched `j` symbols, and goes on at `P[to]`, or else in the text.
#[derive(Clone, Copy)]
pub(super) struct Retry {
    pub j: usize,
    pub to: Option<usize>,
    /// A retry that is passed over, since it must fail.
    pub skipped: Option<usize>,
}

impl From<Use> for Retry {
    fn from(Use { matched, kept }: Use) -> Self {
        Self::new(matched, Some(kept))
    }
}

impl Retry {
    pub fn new(j: usize, to: Option<usize>) -> Self {
        Self { j, to, skipped: None }
    }

    /// The retry is drawn as one that is yet to be made.
    pub fn picture(self, build: BuildStep, room: Room) -> Figure {
        self.picture_with(build, Verdict::Upcoming, room)
    }

    pub fn picture_with(self, build: BuildStep, verdict: Verdict, room: Room) -> Figure {
        let voice = build.voice;
        let lang = voice.lang;
        let j = self.j;
        let outcome = if j == build.pattern().len() { Verdict::Found } else { Verdict::Unequal };
        let before = Placement::new(0, j, 0, outcome);
        let after = at_border(j, self.to, if self.to.is_some() { verdict } else { Verdict::Idle });

        let mut picture = build.mirror(room, &after);
        add_text(&mut picture.figure, build, j, room);
        let pattern = build.pattern();
        let is_futile = self.to.is_some_and(|k| pattern.get(j) == Some(&pattern[k]));
        if is_futile && verdict == Verdict::Upcoming {
            // Unless the picture says that the retry must fail, the note would seem to forbid it.
            picture.figure.rows[0].items.retain(|item| !matches!(item, Item::Note { .. }));
        }
        picture.add_copy(words::pattern(lang), RowKind::Strip, 0, |j| {
            match before.pattern_role(j) {
                Role::Found => Role::Matched,
                role => role,
            }
        });
        picture.add_pattern(words::slid(lang), &after, Some(after.offset));
        if self.skipped.is_none() || picture.figure.spare_lines(room) > 1 {
            let label = words::outlook(voice, self.to, verdict == Verdict::Unequal);
            super::add_marks(&mut picture, &after, label);
        }
        if let Some(k) = self.skipped {
            let futile = Alignment::failing_at_once(j - k, k);
            picture.add_earlier(&words::skipped(lang, j - k), &futile);
        }
        // The line for a skipped retry is kept free, so that the rows stay in place.
        let has_spare_line = room.height > 3 * room.cells.height() + 2;
        if has_spare_line {
            build.put_indices_on_top(&mut picture.figure);
        }
        picture.figure
    }
}

/// `P[0..j)`, and then a symbol that is not `P[j]`, or after a whole match is unread.
fn add_text(figure: &mut Figure, build: BuildStep, j: usize, room: Room) {
    let voice = build.voice;
    let pattern = build.pattern();
    let wanted = (j < pattern.len()).then(|| voice.symbol(pattern, j));
    let is_a_symbol = (0..pattern.len()).any(|at| voice.cell(pattern, at) == UNKNOWN);
    let unknown = if is_a_symbol { " " } else { UNKNOWN };
    let cell = |column| match column {
        _ if column < j => Some((voice.cell(pattern, column), Role::Matched)),
        _ if wanted.is_some() => Some((unknown.to_owned(), Role::Unequal)),
        _ => Some((unknown.to_owned(), Role::Unread)),
    };
    let text = words::unknown_symbol(voice.lang, wanted.as_deref());
    let text = format!("{} {text}", voice.glyphs().left);
    let role = if wanted.is_some() { Role::MismatchedInk } else { Role::Faint };
    let column = j + 1;
    let fits = column <= figure.columns.end
        && TEXT_MARGIN + visible::width(&text) <= super::width_from(figure, column, room);
    let row = figure.add_cells(words::supposed_text(voice.lang), RowKind::Strip, 0..j + 1, cell);
    if fits {
        row.items.push(Item::Note { column, text, role });
    }
}
