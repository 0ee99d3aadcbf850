//! Questions about the window searches, and their pictures.

use super::question::{LONGEST_COUNTED, MOST_PREDICTIONS, MOST_STEPS};
use super::words::window as words;
use super::{Ask, Attempt, Exercise, Outcome, Question};
use crate::engine::{Event, Jump, JumpCause, Machine, Run, Search, ShiftTable, Step, Window};
use crate::explain::Voice;
use crate::figure::{Figure, Role, Room, RowKind, gutter};
use crate::scenes::alignment::{AlignmentFigure, Placement};
use crate::scenes::search::SearchStep;
use crate::scenes::{pattern_label, shifts, text_label};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WindowAsk {
    Slide(Step, Jump),
    Table(ShiftTable),
    /// The hash that this step makes. At step 0 it is the pattern's.
    Hash(Step),
    Comparisons,
}

/// A hash that is asked for.
pub(super) struct Hashed {
    pub hash: u64,
    /// Where its window starts. `None` for the pattern.
    pub at: Option<usize>,
}

/// The hashes of a round. Each is some arithmetic.
const MOST_HASHES: usize = 4;

impl Exercise {
    pub(super) fn window_questions(self, window: Window, search: &Search) -> Vec<Question> {
        let moments = || search.moments().take(MOST_STEPS);
        let slides = || {
            let jumps = moments().filter_map(|moment| Some((moment.step, moment.jump()?)));
            // The last slide of Sunday has nothing to go by.
            jumps.filter(|(_, jump)| {
                search.proposals(jump.old_offset(), jump.from_j).by_symbol.is_some()
            })
        };
        let hashes = || {
            let hashing =
                moments().filter(|moment| matches!(moment.event, Some(Event::Hash { .. })));
            hashing.map(|moment| WindowAsk::Hash(moment.step))
        };
        let slide = |(step, jump)| WindowAsk::Slide(step, jump);
        let mut asks: Vec<_> = match (self, window) {
            (Self::Invent, _) => Vec::new(),
            (Self::Predict, Window::RabinKarp) => hashes().skip(1).take(MOST_HASHES).collect(),
            (Self::Table, Window::RabinKarp) => {
                [WindowAsk::Hash(0)].into_iter().chain(hashes().take(1)).collect()
            }
            (Self::Exam, Window::RabinKarp) => hashes().skip(1).take(1).collect(),
            (Self::Predict, _) => slides().take(MOST_PREDICTIONS).map(slide).collect(),
            (Self::Table, _) => window.tables().iter().copied().map(WindowAsk::Table).collect(),
            (Self::Exam, _) => {
                // The first of those at which most has matched.
                let matched = |jump: &Jump| search.scan().before(jump.from_j).len();
                let telling = slides().min_by_key(|(_, jump)| std::cmp::Reverse(matched(jump)));
                telling.map(slide).into_iter().collect()
            }
        };
        // Nobody works out every hash of a text by hand.
        let is_countable = window != Window::RabinKarp && search.input.n() <= LONGEST_COUNTED;
        if self == Self::Exam && is_countable && search.input.n() >= search.input.m() {
            asks.push(WindowAsk::Comparisons);
        }
        asks.into_iter().map(|ask| Question::new(search, Ask::Window(ask))).collect()
    }
}

impl Question {
    pub(super) fn hashed(&self, step: Step) -> Hashed {
        match self.search.moments().nth(step as usize).and_then(|moment| moment.event) {
            Some(Event::Hash { at, hash, .. }) => Hashed { hash, at: Some(at) },
            _ => Hashed { hash: self.search.hasher.of_pattern, at: None },
        }
    }

    /// `None` if the strings alone are the picture.
    pub(super) fn window_figure(
        &self,
        voice: Voice,
        ask: WindowAsk,
        attempt: &Attempt,
        room: Room,
    ) -> Option<Figure> {
        match ask {
            WindowAsk::Slide(step, _) if attempt.marking.is_some() => {
                let mut run = Run::new(self.search.clone());
                let moment = &run.settle(|run| run.at(step));
                Some(SearchStep { voice, run: &run, moment }.picture(room))
            }
            WindowAsk::Slide(_, jump) => Some(self.before_slide(voice, jump, room)),
            WindowAsk::Table(table) => Some(self.shift_table(voice, table, attempt, room)),
            WindowAsk::Hash(step) => Some(self.values(voice, self.hashed(step).at, room)),
            WindowAsk::Comparisons => None,
        }
    }

    fn before_slide(&self, voice: Voice, jump: Jump, room: Room) -> Figure {
        let input = &self.search.input;
        let labels @ [text, pattern] = [text_label(voice.lang), pattern_label(voice.lang)];
        let placement = Placement::new(jump.old_offset(), jump.from_j, 0, jump.cause.into());
        let placement = Placement { scan: self.search.scan(), ..placement };
        let mut picture =
            AlignmentFigure::new(voice, (input.text(), input.pattern()), &labels, room, &placement);
        picture.add_indices();
        picture.add_text(text, |column| placement.role(column).unwrap_or(Role::Unread));
        picture.add_pattern(pattern, &placement, None);
        let marks = picture.marks(&placement, placement.offset + input.m());
        picture.figure.add_margin("", marks);
        picture.figure
    }

    /// The table to fill in. Once it is marked, the right entries stand under any wrong ones.
    fn shift_table(
        &self,
        voice: Voice,
        table: ShiftTable,
        attempt: &Attempt,
        room: Room,
    ) -> Figure {
        let pattern = self.search.input.pattern();
        let right = self.answer(voice.notation);
        let entry = |column: usize| match attempt.fields.get(column) {
            Some(typed) if attempt.marking.is_some() => {
                let is_right = typed.parse() == Ok(right[column]);
                (typed.clone(), if is_right { Role::Matched } else { Role::Unequal })
            }
            _ => attempt.cell(column),
        };
        let mut figure = shifts::figure(voice, pattern, table, room, attempt.cursor, entry);
        if attempt.marking.as_ref().is_some_and(|marked| marked.outcome == Outcome::Wrong) {
            let cell = |column: usize| Some((right[column].to_string(), Role::Strong));
            figure.add_cells(words::right_row(voice.lang), RowKind::Cells, 0..right.len(), cell);
        }
        // A table by symbol does not show the pattern.
        if matches!(table, ShiftTable::BySymbol(_)) && figure.spare_lines(room) > 1 {
            figure.add_caption(
                &words::pattern_is(voice, pattern, room.width),
                room.width,
                figure.height() + 1,
            );
        }
        figure
    }

    /// The symbols of the window at `at` and the one before it, or of the pattern, over their values.
    fn values(&self, voice: Voice, at: Option<usize>, room: Room) -> Figure {
        let input = &self.search.input;
        let (symbols, label) = match at {
            Some(_) => (&**input.text(), text_label(voice.lang)),
            None => (&**input.pattern(), pattern_label(voice.lang)),
        };
        let value =
            |index| if at.is_some() { input.text_value(index) } else { input.pattern_value(index) };
        let start = at.unwrap_or(0);
        let columns = start.saturating_sub(1)..start + input.m();
        let widest = columns.clone().map(|index| value(index).to_string().len()).max().unwrap_or(1);
        let values = words::value_row(voice.lang);
        let gutter = gutter(&[label, values]);
        let slot = room.cells.slot(widest.max(2));
        let end = columns.end.min(columns.start + room.capacity(gutter, slot));
        let mut figure = Figure::new(columns.start..end, slot, gutter, room.cells);
        let role = |index| if index < start { Role::Passed } else { Role::Pattern };
        figure.add_indices("", symbols.len(), voice.notation.base(), voice.glyphs().dot);
        figure.add_cells(label, RowKind::Strip, columns.clone(), |index| {
            Some((voice.cell(symbols, index), role(index)))
        });
        figure.add_cells(values, RowKind::Cells, columns, |index| {
            Some((value(index).to_string(), Role::Plain))
        });
        figure
    }

    /// What is wrong with a slide of `given`, in place of `jump`.
    pub(super) fn slide_objection(&self, voice: Voice, jump: Jump, given: i64) -> String {
        let skipped = self.search.skipped(jump);
        let Some(skipped) = skipped.iter().find(|skipped| skipped.shift as i64 == given) else {
            let is_too_far = given > jump.shift as i64 && jump.cause != JumpCause::Hash;
            return if is_too_far { words::too_far(voice.lang, jump.shift) } else { String::new() };
        };
        let column = jump.old_offset() + skipped.shift + skipped.fails_at;
        words::too_short(voice, &self.search.input, skipped.shift, column, skipped.fails_at)
    }
}
