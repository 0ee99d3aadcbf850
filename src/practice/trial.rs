//! KMP with the student's own table, on the text that shows it wrong.

use super::counterexample::{Counterexample, Fault};
use super::diagnosis::offset;
use crate::engine::{Machine, Moment, TableName};
use crate::explain::{Sentence, Tone, Voice, jump, tr, visible};
use crate::figure::{Figure, Role, Room, RowKind, window};

#[derive(Clone, Debug)]
pub struct Trial {
    pub case: Counterexample,
    pub table: TableName,
}

/// A wrong table may claim more matched symbols than were read, so `j` may exceed `i`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    i: usize,
    j: usize,
    last: Option<Event>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Match,
    Mismatch,
    Report,
    FallBack,
    Done,
}

impl Machine for Trial {
    type State = State;
    type Event = Event;
    type Record = ();

    fn start(&self) -> State {
        State { i: 0, j: 0, last: None }
    }

    fn step(&self, state: &mut State) -> Option<Event> {
        let (Counterexample { pattern, fallbacks, text, .. }, State { i, j, last }) =
            (&self.case, *state);
        let (event, i, j) = match last {
            Some(Event::Done) => return None,
            Some(Event::Match) if j == pattern.len() => (Event::Report, i, j),
            _ if i >= text.len() => (Event::Done, i, j),
            Some(Event::Mismatch | Event::Report) => {
                fallbacks[j].map_or((Event::FallBack, i + 1, 0), |k| (Event::FallBack, i, k))
            }
            _ if text[i] == Some(pattern.tables().dfa.row_of(j)) => (Event::Match, i + 1, j + 1),
            _ => (Event::Mismatch, i, j),
        };
        *state = State { i, j, last: Some(event) };
        state.last
    }
}

impl Trial {
    /// The text with the pattern at one step. At the end, the pattern lies where the fault is.
    pub fn figure(&self, voice: Voice, moment: &Moment<State, Event>, room: Room) -> Figure {
        let (pattern, spellings) = (&self.case.pattern, self.case.spellings());
        let (n, m, dfa) = (spellings.len(), pattern.len(), &pattern.tables().dfa);
        let (i, j) = match moment.event {
            Some(Event::Done) => (n, m),
            Some(Event::Match) => (moment.before.i, moment.before.j),
            _ => (moment.state.i, moment.state.j),
        };
        let agrees =
            |column: usize| self.case.text.get(column) == Some(&Some(dfa.row_of(column + j - i)));
        let role = |column: usize| match moment.event {
            _ if column + j < i || column > i || column + j - i >= m => None,
            Some(Event::Match) if column == i => Some(Role::Equal),
            _ if column == i && moment.event != Some(Event::Mismatch) => Some(Role::Upcoming),
            _ if !agrees(column) => Some(Role::Unequal),
            _ => Some(if j == m { Role::Found } else { Role::Matched }),
        };
        let (slot, gutter) = (room.cells.slot(window::symbol_width(voice, pattern)), 3);
        let astray = (i.saturating_sub(j)..i).find(|&column| !agrees(column)).filter(|_| j == m);
        let columns =
            window::around(room.capacity(gutter, slot), n + m, astray.unwrap_or(i.min(n)));
        let mut figure = Figure { columns, slot, gutter, cells: room.cells, rows: Vec::new() };
        figure.add_indices("", n, voice.notation.base(), voice.glyphs().dot);
        let symbol = |column: usize| visible::cell(&spellings[column], voice.glyphs()).into_owned();
        figure.add_cells("T", RowKind::Strip, 0..n, |column| {
            Some((symbol(column), role(column).unwrap_or(Role::Unread)))
        });
        let under = |column| {
            Some((voice.cell(pattern, column + j - i), role(column).unwrap_or(Role::Pattern)))
        };
        figure.add_cells("P", RowKind::Strip, i.saturating_sub(j)..i + m - j, under);
        figure
    }

    pub fn narrate(&self, voice: Voice, moment: &Moment<State, Event>) -> Sentence {
        let (lang, State { i, j, .. }) = (voice.lang, moment.before);
        let (t, p) = (voice.t(i), voice.p(j));
        let (tone, body) = match moment.event {
            None => (
                Tone::Neutral,
                tr!(
                    lang,
                    "KMP starts, and will follow your table instead of the right one.",
                    "KMP 开始查找，这次查的是你的表，而不是正确的表。"
                ),
            ),
            Some(Event::Match) => (Tone::Good, tr!(lang, "{t} equals {p}.", "{t} 与 {p} 相等。")),
            Some(Event::Mismatch) => {
                (Tone::Bad, tr!(lang, "{t} differs from {p}.", "{t} 与 {p} 失配。"))
            }
            Some(Event::Report) => (
                Tone::Found,
                tr!(
                    lang,
                    "j has passed the end of the pattern, so a match is reported.",
                    "j 已越过模式串末尾，于是报告一处匹配。"
                ),
            ),
            Some(Event::FallBack) => self.fall_back(voice, j),
            Some(Event::Done) => (Tone::Bad, self.outcome(voice)),
        };
        Sentence::new(lang, tone, ["With your table", "用你的表"], body)
    }

    fn fall_back(&self, voice: Voice, j: usize) -> (Tone, String) {
        let (lang, tables) = (voice.lang, self.case.pattern.tables());
        let shown = |k: Option<usize>| k.map_or(-1, |k| k as i64) + voice.notation.base() as i64;
        let right = match jump::consulted(self.table, j) {
            None => {
                return (
                    Tone::Jump,
                    tr!(
                        lang,
                        "nothing has matched, so i moves on.",
                        "还没有匹配任何字符，i 前进一位。"
                    ),
                );
            }
            Some(index) if self.table == TableName::Z => Some(tables.sp[index]),
            Some(index) => {
                usize::try_from(tables.value(self.table, index) - offset(self.table)).ok()
            }
        };
        let (from, to, should) = (voice.pos(j), shown(self.case.fallbacks[j]), shown(right));
        match to == should {
            true => (
                Tone::Jump,
                tr!(
                    lang,
                    "j goes from {from} to {to}, as it should.",
                    "j 从 {from} 变为 {to}，这一步是对的。"
                ),
            ),
            false => (
                Tone::Bad,
                tr!(
                    lang,
                    "j goes from {from} to {to}. The right table sends it to {should}.",
                    "j 从 {from} 变为 {to}，而正确的表给出的是 {should}。"
                ),
            ),
        }
    }

    /// What goes wrong at the end of the text.
    pub fn outcome(&self, voice: Voice) -> String {
        let (lang, glyphs) = (voice.lang, voice.glyphs());
        let start = self.case.text.len() as i64 - self.case.pattern.len() as i64
            + voice.notation.base() as i64;
        let text: String = self
            .case
            .spellings()
            .iter()
            .map(|symbol| visible::inline(symbol, glyphs).into_owned())
            .collect();
        match self.case.fault {
            Fault::MissedMatch => tr!(
                lang,
                "KMP misses the match at position {start} of \"{text}\".",
                "KMP 漏掉了 \"{text}\" 中位置 {start} 的匹配。"
            ),
            Fault::FalseMatch => tr!(
                lang,
                "KMP reports a match at position {start} of \"{text}\", where there is none.",
                "KMP 在 \"{text}\" 的位置 {start} 报告了一处并不存在的匹配。"
            ),
        }
    }
}
