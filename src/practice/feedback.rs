//! What is shown of a question while it is answered, and once it is marked.

use super::diagnosis::matched_by;
use super::predict::Prediction;
use super::{Ask, Diagnosis, Question};
use crate::explain::{Sentence, Tone, Voice, tr};
use crate::figure::{CellSize, Element, Figure, Role, Room, RowKind, window};
use crate::scenes::lists::{self, Marking};
use crate::scenes::table::TableFigure;

/// An answer, as far as it has come.
#[derive(Clone, Debug, Default)]
pub struct Attempt {
    /// One for each number that is asked for.
    pub fields: Vec<String>,
    pub cursor: usize,
    /// The column of a long text that is kept in view.
    pub column: usize,
    pub wants_hint: bool,
    pub marking: Option<Marked>,
}

#[derive(Clone, Debug)]
pub struct Marked {
    pub is_right: bool,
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
}

impl Question {
    fn prediction(&self, voice: Voice) -> Option<Prediction<'_>> {
        let (Ask::Predict(_, jump) | Ask::Pointers(_, jump) | Ask::Shift(_, jump)) = self.ask
        else {
            return None;
        };
        Some(Prediction { voice, search: &self.search, jump })
    }

    /// The least and the most that can be meant as an answer, where there are such bounds.
    pub fn bounds(&self, voice: Voice) -> Option<[i64; 2]> {
        let Ask::Predict(_, jump) = self.ask else { return None };
        Some([0, jump.from_j].map(|j| voice.pos(j) as i64 - 1))
    }

    /// The slide that an answer amounts to, if it is one that can be drawn.
    fn slide(&self, voice: Voice, values: &[i64]) -> Option<usize> {
        let (shift, jump) = match (self.ask, values) {
            (Ask::Predict(_, jump), [j]) => (voice.pos(jump.from_j) as i64 - j, jump),
            (Ask::Pointers(_, jump), [i, j]) => (i - j - jump.old_offset() as i64, jump),
            (Ask::Shift(_, jump), &[shift]) => (shift, jump),
            _ => return None,
        };
        usize::try_from(shift).ok().filter(|shift| (1..=jump.from_j + 1).contains(shift))
    }

    /// What the question is about, with as much of the answer as there is.
    pub fn figure(&self, voice: Voice, attempt: &Attempt, room: Room) -> Figure {
        let is_marked = attempt.marking.is_some();
        // An exam is answered in the head: there the pattern slides only afterwards.
        let is_drawn = is_marked || matches!(self.ask, Ask::Predict(..));
        let shift =
            attempt.values().filter(|_| is_drawn).and_then(|values| self.slide(voice, &values));
        match self.prediction(voice) {
            Some(prediction) => prediction.figure(shift, is_marked, room),
            None if self.ask == Ask::Table => self.blank_table(voice, attempt, room),
            None => self.strings(voice, attempt.column, room),
        }
    }

    pub fn mark(&self, voice: Voice, values: Vec<i64>) -> Marked {
        let is_right = values == self.answer(voice.notation);
        let diagnose = || {
            Diagnosis::new(
                self.search.input.pattern(),
                values,
                Some(self.table(voice.notation)),
                &[],
            )
        };
        Marked { is_right, diagnosis: (self.ask == Ask::Table).then(diagnose) }
    }

    /// `room` is for the figure, and `width` for the details.
    pub fn card(&self, voice: Voice, attempt: &Attempt, room: Room, width: usize) -> Card {
        let (lang, prediction) = (voice.lang, self.prediction(voice));
        if let Some(diagnosis) =
            attempt.marking.as_ref().and_then(|marked| marked.diagnosis.as_ref())
        {
            let details = diagnosis.details(voice, width);
            return Card {
                figure: diagnosis.figure(voice, room),
                sentence: diagnosis.verdict(voice),
                details,
            };
        }
        let (figure, values) =
            (self.figure(voice, attempt, room), attempt.values().unwrap_or_default());
        let Some(marked) = &attempt.marking else {
            let sentence =
                Sentence::new(lang, Tone::Jump, ["Question", "问题"], self.prompt(voice));
            return Card {
                figure,
                sentence,
                details: self.hint(voice, attempt, width).into_iter().collect(),
            };
        };
        let (answer, working) = (self.written_answer(voice), self.working(voice));
        let is = tr!(lang, "The answer is {answer}.", "答案是 {answer}。");
        let objection = prediction
            .zip(self.slide(voice, &values))
            .and_then(|(prediction, shift)| prediction.objection(shift));
        let sentence = match objection {
            Some(objection) => objection.and(lang, &is),
            None if marked.is_right => Sentence::new(
                lang,
                Tone::Good,
                ["Right", "答对了"],
                tr!(lang, "{answer}.", "{answer}。"),
            ),
            None => Sentence::new(
                lang,
                Tone::Bad,
                ["Not right", "不对"],
                tr!(lang, "the answer is {answer}.", "答案是 {answer}。"),
            ),
        };
        let asks_j =
            matches!(self.ask, Ask::Predict(..) | Ask::Pointers(..)) && voice.notation.base() == 1;
        let is_one_short =
            values.last().map(|j| j + 1) == self.answer(voice.notation).last().copied();
        let reminder = lang.pick(
            "Counting from 1, j is the length that is kept plus 1.",
            "注意下标从 1 起，j 是保留的长度加 1。",
        );
        let why = Sentence::new(lang, Tone::Jump, ["Why", "解析"], working)
            .and(lang, if asks_j && is_one_short { reminder } else { "" });
        Card { figure, sentence, details: vec![Element::Sentence(why)] }
    }

    /// The prefixes and suffixes that the entry at the cursor, or the jump, depends on.
    fn hint(&self, voice: Voice, attempt: &Attempt, width: usize) -> Option<Element> {
        let len = match self.ask {
            _ if !attempt.wants_hint => return None,
            Ask::Table => matched_by(self.table(voice.notation), attempt.cursor),
            Ask::Predict(_, jump) | Ask::Pointers(_, jump) | Ask::Shift(_, jump) => jump.from_j,
            Ask::Comparisons | Ask::Saving => {
                let advice = "Make the table first. Then count pass by pass: a border that a jump keeps is not compared again.";
                return Some(Element::Text(
                    voice
                        .lang
                        .pick(advice, "先求出表，再一趟一趟地数；跳转时保留的前后缀不用再比较。")
                        .to_owned(),
                ));
            }
        };
        if len == 0 {
            return Some(Element::Text(tr!(
                voice.lang,
                "The first entry is fixed by the convention.",
                "第一项由约定给出。"
            )));
        }
        let mut figure =
            Figure { gutter: crate::figure::gutter(&lists::labels(voice)), ..Figure::default() };
        lists::add(
            &mut figure,
            voice,
            self.search.input.pattern(),
            len,
            Marking::None,
            Room::new(width, 3),
        );
        Some(Element::Figure(figure))
    }

    /// The table to fill in. On paper the attempt is empty.
    fn blank_table(&self, voice: Voice, attempt: &Attempt, room: Room) -> Figure {
        let (pattern, name) = (
            self.search.input.pattern(),
            crate::explain::labels::table(self.table(voice.notation)),
        );
        let mut sheet = TableFigure::new(
            voice,
            pattern,
            &[name, "prefix"],
            room,
            (pattern.len(), attempt.cursor),
        );
        sheet.add_pattern(|_| Role::Strong);
        sheet.figure.add_cells(name, RowKind::Strip, 0..pattern.len(), |j| {
            match attempt.fields.get(j) {
                Some(typed) => Some((
                    if typed.is_empty() { "_" } else { typed }.to_owned(),
                    if j == attempt.cursor { Role::Upcoming } else { Role::Pattern },
                )),
                None => Some(("_".to_owned(), Role::Blank)),
            }
        });
        sheet.figure
    }

    /// The text and the pattern, both from their start, with the view on `column`.
    fn strings(&self, voice: Voice, column: usize, room: Room) -> Figure {
        let (text, pattern) = (self.search.input.text(), self.search.input.pattern());
        let (total, widest) = (
            text.len().max(pattern.len()),
            window::symbol_width(voice, text).max(window::symbol_width(voice, pattern)),
        );
        // Counting needs the whole text in view, even if the cells must shrink for it.
        let sizes = [
            (room.cells, room.cells.slot(widest)),
            (CellSize::Small, widest + 2),
            (CellSize::Small, widest + 1),
        ];
        let (cells, slot) = sizes
            .into_iter()
            .find(|&(_, slot)| room.capacity(3, slot) >= total)
            .unwrap_or(sizes[1]);
        let mut figure = Figure {
            columns: window::around(room.capacity(3, slot), total, column),
            slot,
            gutter: 3,
            cells,
            rows: Vec::new(),
        };
        figure.add_indices("", total, voice.notation.base(), voice.glyphs().dot);
        figure.add_cells("T", RowKind::Strip, 0..text.len(), |i| {
            Some((voice.cell(text, i), Role::Unread))
        });
        figure.add_cells("P", RowKind::Strip, 0..pattern.len(), |j| {
            Some((voice.cell(pattern, j), Role::Pattern))
        });
        figure
    }
}
