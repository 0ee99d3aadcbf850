//! What is shown of a question while it is answered, and once it is marked.

use super::convention::matched_by;
use super::predict::{Guess, Prediction};
use super::words::feedback as words;
use super::{Ask, Diagnosis, Question, WindowAsk};
use crate::engine::Algorithm;
use crate::explain::{Notation, Sentence, Voice, labels};
use crate::figure::{CellSize, Element, Figure, Role, Room, RowKind, gutter, window};
use crate::scenes::lists::{self, Marking};
use crate::scenes::table::TableFigure;
use crate::scenes::{pattern_label, rows, text_label};

/// The lengths, the prefixes and the suffixes.
const HINT_ROWS: usize = 3;
/// Never shown: the gutter of a blank table is at least as wide as this.
const WIDEST_LABEL: &str = "prefix";
/// What stands in a field that is still to be filled.
const BLANK: &str = "_";

/// An answer, as far as it has come.
#[derive(Clone, Debug, Default)]
pub struct Attempt {
    /// One for each number that is asked for.
    pub fields: Vec<String>,
    pub cursor: usize,
    pub typing: Typing,
    /// The column of a long text that is kept in view.
    pub column: usize,
    pub wants_hint: bool,
    pub marking: Option<Marked>,
}

/// How the cursor stands in a cell of a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Typing {
    /// It was put there. A digit replaces the entry.
    #[default]
    Placed,
    /// It moved on by itself, so a separator has nothing left to do.
    MovedOn,
    /// A digit may go on with the entry.
    Begun,
}

/// What has come of a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Right,
    Wrong,
    /// The answer was shown, and none was given.
    Revealed,
}

#[derive(Clone, Debug)]
pub struct Marked {
    pub outcome: Outcome,
    pub diagnosis: Option<Diagnosis>,
}

pub struct Card {
    pub figure: Figure,
    pub sentence: Sentence,
    pub details: Vec<Element>,
}

impl Attempt {
    pub fn values(&self) -> Option<Vec<i64>> {
        self.fields.iter().map(|field| field.parse().ok()).collect()
    }

    /// The field `index` as a cell of a table. On paper there are no fields.
    pub(super) fn cell(&self, index: usize) -> (String, Role) {
        let Some(typed) = self.fields.get(index) else { return (BLANK.to_owned(), Role::Blank) };
        let shown = if typed.is_empty() { BLANK } else { typed };
        let has_cursor = index == self.cursor && self.marking.is_none();
        (shown.to_owned(), if has_cursor { Role::Upcoming } else { Role::Pattern })
    }
}

impl Question {
    pub(super) fn prediction(&self, voice: Voice) -> Option<Prediction<'_>> {
        let names_i = matches!(self.ask, Ask::Pointers(..));
        Some(Prediction { voice, search: &self.search, jump: self.ask.jump()?, names_i })
    }

    /// The least and the most that can be meant as an answer, where there are such bounds.
    pub fn bounds(&self, voice: Voice) -> Option<[i64; 2]> {
        let Ask::Predict(_, jump) = self.ask else { return None };
        let least = voice.pos(0) as i64 - 1;
        let most = voice.pos(jump.from_j) as i64 - 1;
        Some([least, most])
    }

    /// What to say of positions that would be right if they were counted from the other start.
    pub fn other_numbering(&self, voice: Voice, values: &[i64]) -> Option<String> {
        let other = if voice.notation.base() == 0 { Notation::Next1 } else { Notation::Next };
        let asks_positions = matches!(self.ask, Ask::Predict(..) | Ask::Pointers(..));
        (asks_positions && values == self.answer(other)).then(|| {
            let given = self.written_answer(Voice { notation: other, ..voice });
            words::other_numbering(voice, &given, other.base())
        })
    }

    /// The slide that an answer amounts to, if it is one that can be drawn.
    fn slide(&self, voice: Voice, values: &[i64]) -> Option<usize> {
        let jump = self.ask.jump()?;
        let shift = match (self.ask, values) {
            (Ask::Predict(..), [j]) => voice.pos(jump.from_j) as i64 - j,
            (Ask::Pointers(..), [i, j]) => i - j - jump.old_offset() as i64,
            (Ask::Shift(..), &[shift]) => shift,
            _ => return None,
        };
        usize::try_from(shift).ok().filter(|shift| (1..=jump.from_j + 1).contains(shift))
    }

    fn guess(&self, voice: Voice, attempt: &Attempt) -> Guess {
        let shift = attempt.values().and_then(|values| self.slide(voice, &values));
        if let Some(marked) = &attempt.marking {
            // A wrong i and a wrong j may add up to the right slide, which is then not the student's.
            let right_shift = self.ask.jump().map(|jump| jump.shift);
            let is_own = marked.outcome == Outcome::Right || shift != right_shift;
            return Guess::Marked(shift.filter(|_| is_own));
        }
        match (self.ask, shift) {
            _ if attempt.fields.is_empty() => Guess::Absent,
            (Ask::Predict(..), Some(shift)) => Guess::Open(shift),
            (Ask::Predict(..), None) => Guess::Awaited(words::slide_it(voice.lang)),
            // An exam is answered in the head: there the pattern slides only afterwards.
            _ => Guess::Awaited(words::answer_first(voice.lang)),
        }
    }

    /// What the question is about, with as much of the answer as there is.
    pub fn figure(&self, voice: Voice, attempt: &Attempt, room: Room) -> Figure {
        if let Ask::Window(ask) = self.ask
            && let Some(figure) = self.window_figure(voice, ask, attempt, room)
        {
            return figure;
        }
        match self.prediction(voice) {
            Some(prediction) => prediction.figure(self.guess(voice, attempt), room),
            None if self.ask == Ask::Table => self.blank_table(voice, attempt, room),
            None => self.strings(voice, attempt.column, room),
        }
    }

    pub fn mark(&self, voice: Voice, values: Vec<i64>) -> Marked {
        let is_right = values == self.answer(voice.notation);
        let outcome = if is_right { Outcome::Right } else { Outcome::Wrong };
        let table = self.table(voice.notation);
        let diagnose = || Diagnosis::new(self.search.input.pattern(), values, table);
        Marked { outcome, diagnosis: (self.ask == Ask::Table).then(diagnose) }
    }

    /// The right answer, in the place of a student's.
    pub fn revealed(&self, voice: Voice) -> Attempt {
        Attempt {
            fields: self.answer(voice.notation).iter().map(i64::to_string).collect(),
            marking: Some(Marked { outcome: Outcome::Revealed, diagnosis: None }),
            ..Attempt::default()
        }
    }

    /// The rows that are given, unless they stand in the table that is asked for.
    pub fn aid(&self, voice: Voice, width: usize) -> Option<Figure> {
        let focus = self.ask.jump().map_or(0, |jump| jump.from_j);
        let room = Room::new(width, 0);
        (self.ask != Ask::Table && !self.given.is_empty())
            .then(|| rows::figure(voice, self.search.input.pattern(), &self.given, room, focus))
    }

    /// `room` is for the figure, and `width` for the details.
    pub fn card(&self, voice: Voice, attempt: &Attempt, room: Room, width: usize) -> Card {
        match &attempt.marking {
            None => Card {
                figure: self.figure(voice, attempt, room),
                sentence: self.posed(voice),
                details: if attempt.wants_hint {
                    vec![self.hint(voice, attempt.cursor, width)]
                } else {
                    Vec::new()
                },
            },
            Some(Marked { diagnosis: Some(diagnosis), .. }) => Card {
                figure: diagnosis.figure(voice, room),
                sentence: diagnosis.verdict(voice),
                details: diagnosis.details(voice, width),
            },
            Some(Marked { diagnosis: None, outcome }) => {
                let values = attempt.values().unwrap_or_default();
                Card {
                    figure: self.figure(voice, attempt, room),
                    sentence: self.verdict(voice, &values, *outcome),
                    details: vec![Element::Sentence(self.explanation(voice, &values))],
                }
            }
        }
    }

    /// The question, and for a table what its entries mean.
    fn posed(&self, voice: Voice) -> Sentence {
        let lang = voice.lang;
        let question = words::question(lang, self.prompt(voice));
        match self.ask {
            Ask::Table => question.and(lang, words::entries(lang, self.table(voice.notation))),
            _ => question,
        }
    }

    fn verdict(&self, voice: Voice, values: &[i64], outcome: Outcome) -> Sentence {
        let lang = voice.lang;
        let answer = self.written_answer(voice);
        let renumbered = self.other_numbering(voice, values);
        if let Some(slip) =
            self.slip(voice, values).filter(|_| outcome == Outcome::Wrong && renumbered.is_none())
        {
            words::not_right(lang, &answer).and(lang, slip)
        } else if let Some(prediction) = self.prediction(voice)
            && let Some(shift) = self.slide(voice, values)
            && let Some(objection) = prediction.objection(shift)
        {
            // A j that is off by one is as likely a wrong border, so the objection stands.
            let verdict = objection.and(lang, &words::answer_is(lang, &answer));
            verdict.and(lang, &renumbered.unwrap_or_default())
        } else if let (Ask::Window(WindowAsk::Slide(_, jump)), Outcome::Wrong, &[given]) =
            (self.ask, outcome, values)
        {
            words::not_right(lang, &answer).and(lang, &self.slide_objection(voice, jump, given))
        } else if let Some(remark) = renumbered {
            words::misnumbered(lang, remark).and(lang, &words::answer_is(lang, &answer))
        } else {
            match outcome {
                Outcome::Right => words::right(lang, &answer),
                Outcome::Wrong => words::not_right(lang, &answer),
                Outcome::Revealed => words::revealed(lang, &answer),
            }
        }
    }

    /// What a wrong answer shows to be misunderstood, where the number alone tells that.
    fn slip(&self, voice: Voice, values: &[i64]) -> Option<&'static str> {
        match (self.ask, values) {
            (Ask::Pointers(_, jump), &[i, _])
                if jump.i == jump.from_i && i != voice.pos(jump.i) as i64 =>
            {
                Some(words::i_stays(voice.lang))
            }
            (Ask::Saving, &[count])
                if count == self.passes(Algorithm::Optimized).iter().sum::<u64>() as i64 =>
            {
                Some(words::count_for_saving(voice.lang))
            }
            _ => None,
        }
    }

    /// The working, and a reminder for one who seems to have counted j from 0.
    fn explanation(&self, voice: Voice, values: &[i64]) -> Sentence {
        let lang = voice.lang;
        if let Ask::Window(ask) = self.ask {
            return words::why(lang, self.window_working(voice, ask, values));
        }
        let why = words::why(lang, self.working(voice));
        let asks_j = matches!(self.ask, Ask::Predict(..) | Ask::Pointers(..));
        let right_j = self.answer(voice.notation).last().copied();
        let is_one_short = values.last().map(|j| j + 1) == right_j;
        if asks_j && is_one_short && voice.notation.base() == 1 {
            why.and(lang, words::counting_from_one(lang))
        } else {
            why
        }
    }

    /// The prefixes and suffixes that the entry at `cursor`, or the jump, depends on.
    fn hint(&self, voice: Voice, cursor: usize, width: usize) -> Element {
        let len = match self.ask {
            Ask::Table => matched_by(self.table(voice.notation), cursor),
            Ask::Predict(_, jump) | Ask::Pointers(_, jump) | Ask::Shift(_, jump) => jump.from_j,
            Ask::Window(ask) => return Element::Text(self.window_hint(voice, ask)),
            Ask::Comparisons | Ask::Saving => {
                return Element::Text(words::counting_hint(voice.lang));
            }
        };
        let pattern = self.search.input.pattern();
        if len == 0 {
            let first = pattern.tables().value(self.table(voice.notation), 0);
            return Element::Text(words::first_entry_hint(voice.lang, first));
        }
        let is_optimized = self.search.algorithm == Algorithm::Optimized;
        if self.ask == Ask::Table && is_optimized {
            return Element::Text(words::retry_hint(voice, len, pattern.tables().border(len)));
        }
        if self.ask != Ask::Table && (is_optimized || !self.given.is_empty()) {
            return Element::Text(words::lookup_hint(voice, self.table(voice.notation), len));
        }
        let mut figure = Figure { gutter: gutter(&lists::labels(voice)), ..Figure::default() };
        lists::add(&mut figure, voice, pattern, len, Marking::None, Room::new(width, HINT_ROWS));
        Element::Figure(figure)
    }

    /// The table to fill in. On paper the attempt is empty.
    fn blank_table(&self, voice: Voice, attempt: &Attempt, room: Room) -> Figure {
        let pattern = self.search.input.pattern();
        let m = pattern.len();
        let name = labels::table(self.table(voice.notation));
        let mut labels = vec![name, WIDEST_LABEL];
        labels.extend(self.given.iter().map(|row| row.label(voice)));
        let mut picture = TableFigure::new(voice, pattern, &labels, room, (m, attempt.cursor));
        picture.add_pattern(|_| Role::Strong);
        for row in &self.given {
            row.add_to(&mut picture, Role::Plain);
        }
        let is_on_paper = attempt.fields.is_empty();
        if is_on_paper && self.given.is_empty() && self.search.algorithm == Algorithm::Optimized {
            // nextval is worked out from next.
            let next = labels::table(voice.notation.next_table());
            picture.figure.add_cells(next, RowKind::Strip, 0..m, |j| Some(attempt.cell(j)));
        }
        picture.figure.add_cells(name, RowKind::Strip, 0..m, |j| Some(attempt.cell(j)));
        picture.figure
    }

    /// The text and the pattern, both from their start, with the view on `column`.
    fn strings(&self, voice: Voice, column: usize, room: Room) -> Figure {
        let text = self.search.input.text();
        let pattern = self.search.input.pattern();
        let total = text.len().max(pattern.len());
        let widest = window::symbol_width(voice, text).max(window::symbol_width(voice, pattern));

        // Counting needs the whole text in view, even if labels and cells must shrink for it.
        let small = (CellSize::Small, widest + 2);
        let tight = (CellSize::Small, widest + 1);
        let spelt_out = [text_label(voice.lang), pattern_label(voice.lang)];
        let has_room = room.capacity(gutter(&spelt_out), CellSize::Small.slot(widest)) >= total;
        let labels @ [upper, lower] = if has_room { spelt_out } else { ["T", "P"] };
        let gutter = gutter(&labels);
        let widest_cells = room.cells_for(gutter, widest, total);
        let usual = (widest_cells, widest_cells.slot(widest));
        let shows_all = |&(_, slot): &(CellSize, usize)| room.capacity(gutter, slot) >= total;
        let (cells, slot) = [usual, small, tight].into_iter().find(shows_all).unwrap_or(small);

        let columns = window::around(room.capacity(gutter, slot), total, column);
        let mut figure = Figure::new(columns, slot, gutter, cells);
        figure.add_indices("", total, voice.notation.base(), voice.glyphs().dot);
        figure.add_cells(upper, RowKind::Strip, 0..text.len(), |i| {
            Some((voice.cell(text, i), Role::Unread))
        });
        figure.add_cells(lower, RowKind::Strip, 0..pattern.len(), |j| {
            Some((voice.cell(pattern, j), Role::Pattern))
        });
        figure
    }
}
