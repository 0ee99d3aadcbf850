//! Sets what a cue says: its words, its choices, and the reply to one.

use std::ops::Range;

use super::{Chosen, words};
use crate::explain::visible;
use crate::figure::{Role, wrap};
use crate::lesson::Cue;
use crate::player::widgets::Look;
use crate::practice::Outcome;
use crate::render::Canvas;

/// A margin, the bar and a gap before the words, and a margin after them.
const INDENT: usize = 3;
const MARGIN: usize = 1;
const CHOICE_GAP: usize = 2;
/// Longer lines are hard to read.
const LONGEST_LINE: usize = 96;

/// A stretch of a line. A click on it may make a choice.
#[derive(Clone)]
struct Piece {
    text: String,
    role: Role,
    choice: Option<usize>,
}

type Line = Vec<Piece>;

pub struct SetSpeech {
    pub canvas: Canvas,
    /// For each piece of a choice: its line, its columns, and the choice.
    pub spots: Vec<(usize, Range<usize>, usize)>,
    /// The first line of the reply, if there is one.
    pub reply_line: Option<usize>,
}

pub struct Speaker<'a> {
    pub look: Look,
    pub cue: &'a Cue,
    pub width: usize,
}

impl Speaker<'_> {
    /// The lines that it takes with the longest reply, so that nothing moves when one appears.
    pub fn least_height(&self) -> usize {
        let outcomes = self.cue.choices.iter().enumerate().flat_map(|(index, choice)| {
            let outcomes: &[_] = if choice.is_right {
                &[Outcome::Right, Outcome::Revealed]
            } else {
                &[Outcome::Wrong]
            };
            outcomes.iter().map(move |&outcome| Chosen { index, outcome })
        });
        let replies = outcomes.map(|chosen| self.reply(chosen).len());
        self.question(0).len() + self.choices(None).len() + replies.max().unwrap_or(0)
    }

    /// The same with an empty line between its parts.
    pub fn airy_height(&self) -> usize {
        let gaps = if self.cue.choices.is_empty() { 0 } else { 2 };
        self.least_height() - self.question(0).len() + self.question(1).len() + gaps
    }

    /// It is as airy as `height` allows. A reply that does not fit takes the question's place.
    pub fn set(&self, chosen: Option<Chosen>, height: usize) -> SetSpeech {
        let gap = usize::from(self.airy_height() <= height);
        let reply = chosen.map(|chosen| self.reply(chosen)).unwrap_or_default();
        let choices = self.choices(chosen);
        let mut question = self.question(gap);
        if !reply.is_empty() && question.len() + choices.len() + reply.len() > height {
            question.clear();
        }
        let reply_height = reply.len();
        let lines = spaced([question, choices, reply], gap);
        let mut set = self.draw(&lines);
        set.reply_line = chosen.map(|_| lines.len() - reply_height);
        set
    }

    /// The reply if there is one, and else the words and the choices.
    pub fn aloud(&self, chosen: Option<Chosen>) -> String {
        let unbroken = Speaker { width: usize::MAX, ..*self };
        let lines = match chosen {
            Some(chosen) => unbroken.reply(chosen),
            None => [unbroken.question(0), unbroken.choices(None)].concat(),
        };
        let text = |line: Line| line.into_iter().map(|piece| piece.text).collect::<String>();
        lines.into_iter().map(text).collect::<Vec<_>>().join(" ")
    }

    fn room(&self) -> usize {
        self.width.saturating_sub(INDENT + MARGIN).min(LONGEST_LINE)
    }

    fn wrapped(&self, text: &str, role: Role) -> Vec<Line> {
        wrap(text, self.room())
            .into_iter()
            .map(|text| vec![Piece { text, role, choice: None }])
            .collect()
    }

    fn question(&self, gap: usize) -> Vec<Line> {
        let role = if self.cue.choices.is_empty() { Role::Plain } else { Role::Strong };
        let paragraphs = self.cue.say.paragraphs(self.look.voice);
        spaced(paragraphs.iter().map(|text| self.wrapped(text, role)), gap)
    }

    /// Side by side if they all fit one line, and else one under the other.
    fn choices(&self, chosen: Option<Chosen>) -> Vec<Line> {
        let mut lines = Vec::new();
        for (index, choice) in self.cue.choices.iter().enumerate() {
            let key_role =
                match (chosen.is_some_and(|chosen| chosen.index == index), choice.is_right) {
                    (false, _) => Role::Selected,
                    (true, true) => Role::Matched,
                    (true, false) => Role::Unequal,
                };
            let mut key = Some((words::choice_key(self.look, index), key_role));
            let indent = key.as_ref().map_or(0, |(key, _)| visible::width(key));
            let answer = choice.answer.line(self.look.voice);
            for text in wrap(&answer, self.room().saturating_sub(indent + 1)) {
                let (key, role) = key.take().unwrap_or((" ".repeat(indent), Role::Plain));
                let piece = |text, role| Piece { text, role, choice: Some(index) };
                lines.push(vec![piece(key, role), piece(format!(" {text}"), Role::Plain)]);
            }
        }
        let gap = Piece { text: " ".repeat(CHOICE_GAP), role: Role::Plain, choice: None };
        let in_a_row = lines.join(&gap);
        let width: usize = in_a_row.iter().map(|piece| visible::width(&piece.text)).sum();
        if width <= self.room() && !lines.is_empty() { vec![in_a_row] } else { lines }
    }

    fn reply(&self, Chosen { index, outcome }: Chosen) -> Vec<Line> {
        let choice = &self.cue.choices[index];
        let verdict =
            words::verdict(self.look, outcome, &choice.answer.line(self.look.voice), index);
        let text = self.look.lang().join(&[&verdict, &choice.reply.line(self.look.voice)]);
        let mut lines = self.wrapped(&text, Role::Plain);
        if let Some(rest) = lines[0][0].text.strip_prefix(&verdict) {
            let role = if choice.is_right { Role::MatchedInk } else { Role::MismatchedInk };
            let rest = Piece { text: rest.to_owned(), role: Role::Plain, choice: None };
            lines[0] = vec![Piece { text: verdict, role, choice: None }, rest];
        }
        lines
    }

    fn draw(&self, lines: &[Line]) -> SetSpeech {
        let [_, bar] = self.look.glyphs().tile.sides;
        let mut canvas = Canvas::new(self.width, lines.len());
        let mut spots = Vec::new();
        for (y, line) in lines.iter().enumerate() {
            canvas.put(MARGIN, y, bar, Role::Accent);
            let mut x = INDENT;
            for piece in line {
                let end = canvas.put(x, y, &piece.text, piece.role);
                spots.extend(piece.choice.map(|choice| (y, x..end, choice)));
                x = end;
            }
        }
        SetSpeech { canvas, spots, reply_line: None }
    }
}

/// `parts` one under the other, with `gap` empty lines between those that have any.
fn spaced(parts: impl IntoIterator<Item = Vec<Line>>, gap: usize) -> Vec<Line> {
    let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    parts.join(&vec![Line::new(); gap][..])
}
