//! A diagnosis, laid out as sentences and figures.

use super::convention::matched_by;
use super::diagnosis::{Consequence, Diagnosis};
use super::trial::Trial;
use super::words;
use crate::engine::{Machine, TableName};
use crate::explain::{Notation, Voice, labels};
use crate::figure::{Element, Figure, Page, Role, Room, RowKind};
use crate::scenes::border;
use crate::scenes::table::TableFigure;

impl Diagnosis {
    /// A table of the next family says by itself where its indices start.
    pub fn voice(&self, voice: Voice) -> Voice {
        match self.table() {
            TableName::Next1 | TableName::Nextval1 => Voice { notation: Notation::Next1, ..voice },
            TableName::Next | TableName::Nextval => Voice { notation: Notation::Next, ..voice },
            _ => voice,
        }
    }

    pub fn trial(&self) -> Option<Trial> {
        let Consequence::Fails(case) = &self.consequence else { return None };
        Some(Trial { case: case.clone(), convention: self.convention })
    }

    /// The whole report, with the table in bands that fit `width`.
    pub fn page(&self, voice: Voice, width: usize) -> Page {
        let voice = self.voice(voice);
        let room = Room::new(width, usize::MAX);
        let mut elements = vec![Element::Sentence(self.verdict(voice))];
        let bands = self.empty_figure(voice, room, 0).bands();
        elements.extend(bands.map(|band| Element::Figure(self.marked(band))));
        elements.extend(self.details(voice, width));
        Page::new("", elements)
    }

    /// Only the indices, with a gutter that suits every figure of the report.
    fn empty_figure(&self, voice: Voice, room: Room, focus: usize) -> TableFigure<'_> {
        let [_, prefix, _] = border::labels(voice);
        let labels = [labels::table(self.table()), words::yours(voice.lang), prefix];
        let mut table =
            TableFigure::new(voice, &self.pattern, &labels, room, (self.values.len(), focus));
        table.make_room_for(&self.values);
        table
    }

    /// The table with its wrong cells marked, and with the view on the first of them.
    pub fn figure(&self, voice: Voice, room: Room) -> Figure {
        self.marked(self.empty_figure(voice, room, self.wrong.first().copied().unwrap_or(0)))
    }

    fn marked(&self, mut picture: TableFigure) -> Figure {
        let lang = picture.voice.lang;
        let count = self.values.len();
        let is_wrong = |j| self.wrong.contains(&j);
        picture.add_pattern(|_| Role::Strong);
        picture.add_entries(words::yours(lang), RowKind::Strip, count, |j| {
            let role = if is_wrong(j) { Role::Unequal } else { Role::Matched };
            Some((self.values[j], role))
        });
        if !self.is_correct() {
            picture.add_entries(words::right(lang), RowKind::Cells, count, |j| {
                let role = if is_wrong(j) { Role::Strong } else { Role::Faint };
                Some((self.expected[j], role))
            });
        }
        picture.figure
    }

    /// The likely mistake, the first wrong entry, and what the table would do.
    pub fn details(&self, voice: Voice, width: usize) -> Vec<Element> {
        let Some(&first) = self.wrong.first() else { return Vec::new() };
        let room = Room::new(width, usize::MAX);
        let mistake = self.mistake.map(|it| words::report::likely_mistake(voice.lang, it));
        let mut elements = Vec::from_iter(mistake.map(Element::Sentence));
        elements.push(Element::Sentence(words::report::first_wrong(voice, self, first)));
        if let Some(figure) = self.true_border(voice, room, first) {
            elements.push(Element::Figure(figure));
        }
        elements.push(Element::Sentence(words::report::consequence(voice, self)));
        if let Some(trial) = self.trial()
            && let Some(end) = trial.moments().last()
        {
            elements.push(Element::Figure(trial.figure(voice, &end, room)));
        }
        elements
    }

    /// The prefix that entry `j` is about, with the border that gives the entry its value.
    fn true_border(&self, voice: Voice, room: Room, j: usize) -> Option<Figure> {
        let tables = self.pattern.tables();
        let len = match self.table() {
            TableName::Z if tables.z[j] == 0 => return None,
            TableName::Z => j + tables.z[j],
            table => matched_by(table, j),
        };
        if len == 0 {
            return None;
        }
        let longest = tables.border(len);
        let kept = match self.table() {
            TableName::Z => tables.z[j],
            TableName::Nextval | TableName::Nextval1 | TableName::Sp => {
                tables.nextval[len].filter(|&k| k > 0).unwrap_or(longest)
            }
            TableName::Next | TableName::Next1 | TableName::Pi | TableName::PiMinus1 => longest,
        };
        let mut figure = self.empty_figure(voice, room, 0).figure;
        border::add(&mut figure, voice, &self.pattern, "P", len, kept);
        Some(figure)
    }
}
