//! A diagnosis, in words and figures.

use super::diagnosis::{Consequence, Diagnosis, matched_by};
use super::reason::reason;
use super::trial::Trial;
use crate::engine::{Machine, Named, TableName};
use crate::explain::{Lang, Notation, Sentence, Tone, Voice, labels, tr};
use crate::figure::{Element, Figure, Page, Role, Room, RowKind};
use crate::scenes::border;
use crate::scenes::table::TableFigure;

impl Diagnosis {
    /// A table of the next family says by itself where its indices start.
    pub fn voice(&self, voice: Voice) -> Voice {
        match self.table {
            TableName::Next1 | TableName::Nextval1 => Voice { notation: Notation::Next1, ..voice },
            TableName::Next | TableName::Nextval => Voice { notation: Notation::Next, ..voice },
            _ => voice,
        }
    }

    pub fn trial(&self) -> Option<Trial> {
        let Consequence::Fails(case) = &self.consequence else { return None };
        Some(Trial { case: case.clone(), table: self.table })
    }

    /// The whole report, with the table in bands that fit `width`.
    pub fn page(&self, voice: Voice, width: usize) -> Page {
        let (voice, room) = (self.voice(voice), Room::new(width, usize::MAX));
        let mut elements = vec![Element::Sentence(self.verdict(voice))];
        let bands = self.sheet(voice, room, 0).bands(room, self.values.len());
        elements.extend(bands.map(|band| Element::Figure(self.marked(band))));
        elements.extend(self.details(voice, width));
        Page::new("", elements)
    }

    pub fn verdict(&self, voice: Voice) -> Sentence {
        let (lang, name, pattern) = (
            voice.lang,
            described(voice.lang, self.table),
            voice.quote(&self.pattern, 0..self.pattern.len()),
        );
        let others = lang.list(
            &self
                .right_as
                .iter()
                .map(|table| described(lang, *table).to_owned())
                .collect::<Vec<_>>(),
        );
        if self.is_correct() {
            let also = if others.is_empty() || self.is_prescribed {
                String::new()
            } else {
                tr!(
                    lang,
                    "For this pattern it is also {others}.",
                    "对这个模式串，它同时也是 {others}。"
                )
            };
            let body = tr!(lang, "for {pattern}, this is {name}.", "这正是 {pattern} 的 {name}。");
            return Sentence::new(
                lang,
                Tone::Good,
                ["Correct", "正确"],
                lang.join(&[&body, &also]),
            );
        }
        let (count, total) = (self.wrong.len(), self.values.len());
        let are = if count == 1 { "is" } else { "are" };
        let body = match self.is_prescribed {
            true => tr!(
                lang,
                "as {name}, {count} of the {total} entries {are} wrong.",
                "作为 {name}，{total} 项中有 {count} 项不对。"
            ),
            false => tr!(
                lang,
                "it is right in no convention. The nearest is {name}, where {count} of the {total} entries {are} wrong.",
                "按哪种写法都不对。最接近的是 {name}，{total} 项中有 {count} 项不对。"
            ),
        };
        let other = if others.is_empty() {
            String::new()
        } else {
            tr!(lang, "It would be right as {others}.", "不过它是正确的 {others}。")
        };
        Sentence::new(lang, Tone::Bad, ["Wrong", "有误"], lang.join(&[&body, &other]))
    }

    fn sheet(&self, voice: Voice, room: Room, focus: usize) -> TableFigure<'_> {
        let labels =
            [labels::table(self.table), voice.lang.pick("yours", "你的"), border::labels(voice)[1]];
        TableFigure::new(voice, &self.pattern, &labels, room, (self.values.len(), focus))
    }

    /// The table with its wrong cells marked, and with the view on the first of them.
    pub fn figure(&self, voice: Voice, room: Room) -> Figure {
        self.marked(self.sheet(voice, room, self.wrong.first().copied().unwrap_or(0)))
    }

    fn marked(&self, mut sheet: TableFigure) -> Figure {
        let (lang, count, is_wrong) =
            (sheet.voice.lang, self.values.len(), |j| self.wrong.contains(&j));
        sheet.add_pattern(|_| Role::Strong);
        let role = |j| if is_wrong(j) { Role::Unequal } else { Role::Matched };
        sheet.add_entries(lang.pick("yours", "你的"), RowKind::Strip, count, |j| {
            Some((self.values[j], role(j)))
        });
        if !self.is_correct() {
            let role = |j| if is_wrong(j) { Role::Strong } else { Role::Faint };
            sheet.add_entries(lang.pick("right", "正确"), RowKind::Cells, count, |j| {
                Some((self.expected[j], role(j)))
            });
        }
        sheet.figure
    }

    /// The first wrong entry, the likely mistake, and what the table would do.
    pub fn details(&self, voice: Voice, width: usize) -> Vec<Element> {
        let (lang, room) = (voice.lang, Room::new(width, usize::MAX));
        let Some(&first) = self.wrong.first() else { return Vec::new() };
        let say = |tone, lead, body| Element::Sentence(Sentence::new(lang, tone, lead, body));
        let mut elements = vec![say(
            Tone::Jump,
            ["First wrong entry", "第一处错误"],
            format!(
                "{}{}",
                lang.pick("it should be ", "应为 "),
                reason(voice, &self.pattern, self.table, first)
            ),
        )];
        elements.extend(self.true_border(voice, room, first).map(Element::Figure));
        elements.extend(self.mistake.map(|mistake| {
            say(Tone::Found, ["Likely mistake", "可能的错因"], mistake.describe(lang).to_owned())
        }));

        let theirs = |j: usize| labels::entry(voice, self.table, j, self.values[j]);
        let effect = match (&self.consequence, self.trial()) {
            (_, Some(trial)) => lang.join(&[
                &trial.outcome(voice),
                lang.pick("No shorter text shows the fault.", "这是能暴露错误的最短主串。"),
            ]),
            (Consequence::OutOfRange(j), _) => {
                let entry = theirs(*j);
                tr!(
                    lang,
                    "{entry} leads outside the pattern, so KMP would index out of range. It was not run.",
                    "{entry} 指到了模式串之外，KMP 会下标越界，因此没有运行。"
                )
            }
            (Consequence::Loops(j), _) => {
                let entry = theirs(*j);
                tr!(
                    lang,
                    "from {entry} the fallbacks come back to the same j, so KMP could loop for ever. It was not run.",
                    "从 {entry} 出发，回退之后又回到同一个 j，KMP 可能陷入死循环，因此没有运行。"
                )
            }
            _ => tr!(
                lang,
                "it is not the table that was asked for, but KMP still finds every match with it, and no false one.",
                "它虽然不是所要求的表，但 KMP 用它仍能找到全部匹配，也不会误报。"
            ),
        };
        elements.push(say(Tone::Bad, ["With your table", "用你的表"], effect));
        elements.extend(self.trial().and_then(|trial| {
            Some(Element::Figure(trial.figure(voice, &trial.moments().last()?, room)))
        }));
        elements
    }

    fn true_border(&self, voice: Voice, room: Room, j: usize) -> Option<Figure> {
        let tables = self.pattern.tables();
        let (len, kept) = match (self.table, matched_by(self.table, j)) {
            (TableName::Z, _) => (j + tables.z[j], Some(tables.z[j]).filter(|&len| len > 0)?),
            (TableName::Nextval | TableName::Nextval1 | TableName::Sp, len) => {
                (len, tables.nextval[len].filter(|&k| k > 0).unwrap_or(tables.border(len)))
            }
            (_, len) => (len, tables.border(len)),
        };
        let mut figure = self.sheet(voice, room, 0).figure;
        border::add(&mut figure, voice, &self.pattern, "P", len, kept);
        (len > 0).then_some(figure)
    }
}

/// The name of a table, as a student would know it.
fn described(lang: Lang, table: TableName) -> &'static str {
    match table {
        TableName::Next1 => {
            lang.pick("next counted from 1 (next1)", "next 数组（下标从 1 起，next1）")
        }
        TableName::Nextval1 => {
            lang.pick("nextval counted from 1 (nextval1)", "nextval 数组（下标从 1 起，nextval1）")
        }
        TableName::Next => lang.pick("next", "next 数组（下标从 0 起）"),
        TableName::Nextval => lang.pick("nextval", "nextval 数组（下标从 0 起）"),
        TableName::Pi => lang.pick("pi", "部分匹配表（pi）"),
        other => other.name(),
    }
}
