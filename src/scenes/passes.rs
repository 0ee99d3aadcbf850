//! A whole run with each pass under the text, as a textbook draws it.

use super::alignment::{AlignmentFigure, Placement, Verdict, pass_label};
use super::search::SearchStep;
use super::words;
pub use super::words::passes::key_to_marks;
use crate::engine::{Alignment, Machine, Place, Run, Search};
use crate::explain::{self, Voice, visible};
use crate::figure::{Element, Figure, Item, Page, Role, Room, RowKind, TEXT_MARGIN, wrap};

/// What the passes are drawn in. That decides how a cell shows what became of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// Cells have shades and outlines, and the figure is as wide as it needs to be.
    Drawing,
    /// Each pass has a row of marks, and no line is longer than `width`.
    Characters { width: usize },
}

impl Medium {
    /// The longest text or pattern. A drawing is one figure, and characters may make several.
    pub fn most_symbols(self) -> usize {
        match self {
            Self::Drawing => 120,
            Self::Characters { .. } => 1000,
        }
    }

    fn run(self, search: Search) -> Option<Run> {
        let longest = search.input.n().max(search.input.m());
        (longest <= self.most_symbols()).then(|| Run::complete(search))
    }
}

/// `None` if the run is too large for that.
pub fn page(voice: Voice, search: Search, medium: Medium) -> Option<Page> {
    let run = medium.run(search)?;
    let end = SearchStep { voice, run: &run, moment: &run.locate(Place::End)? };
    let stack = Stack::new(end, medium);
    let first_match = stack.passes.iter().position(|pass| pass.verdict == Verdict::Found);
    let count = words::passes::count(voice, stack.passes.len(), first_match);
    let key = match medium {
        Medium::Drawing => words::passes::key_to_shades(voice.lang),
        Medium::Characters { .. } => key_to_marks(voice),
    };
    let mut elements: Vec<_> = stack.figures().into_iter().map(Element::Figure).collect();
    if !stack.passes.is_empty() {
        elements.push(Element::Text(key));
    }
    let ending = explain::search::narrate(voice, &run, end.moment);
    elements.push(Element::Sentence(ending.and(voice.lang, &count)));
    Some(Page::new("", elements))
}

/// The figures of that page alone, in characters.
pub fn figures(voice: Voice, search: Search, width: usize) -> Option<Vec<Figure>> {
    let medium = Medium::Characters { width };
    let run = medium.run(search)?;
    let end = SearchStep { voice, run: &run, moment: &run.locate(Place::End)? };
    Some(Stack::new(end, medium).figures())
}

struct Stack<'a> {
    /// The last step of the run.
    end: SearchStep<'a>,
    medium: Medium,
    /// How each pass ended.
    passes: Vec<Placement>,
}

impl<'a> Stack<'a> {
    fn new(end: SearchStep<'a>, medium: Medium) -> Self {
        let mut passes = Vec::new();
        let search = end.run.machine();
        for alignment in search.moments().filter_map(|moment| search.left_alignment(&moment)) {
            let Alignment { offset, j, kept, outcome, .. } = alignment;
            passes.push(Placement {
                offset,
                j,
                kept,
                verdict: outcome.into(),
                scan: search.scan(),
            });
        }
        // The alignment that the run ends in is a pass only if something was compared there.
        let last = end.placement();
        if last.j > last.kept {
            passes.push(last);
        }
        Self { end, medium, passes }
    }

    /// One figure, and a new one whenever the last comparison of a pass would be out of view.
    fn figures(&self) -> Vec<Figure> {
        let mut figures = Vec::new();
        let mut picture = self.text_for(self.passes.first());
        for (number, pass) in (1..).zip(&self.passes) {
            if !picture.figure.columns.contains(&last_compared(pass)) {
                figures.push(picture.figure);
                picture = self.text_for(Some(pass));
            }
            self.add_pass(&mut picture, number, pass);
        }
        figures.push(picture.figure);
        figures
    }

    /// A picture of the text alone, from its start if that shows `pass`, and else from that pass on.
    fn text_for(&self, pass: Option<&Placement>) -> AlignmentFigure<'a> {
        let SearchStep { voice, run, .. } = self.end;
        let input = &run.machine().input;
        let label = words::text(voice.lang);
        let last_label = pass_label(voice.lang, self.passes.len() as u64);
        let room = match self.medium {
            Medium::Drawing => Room::new(usize::MAX, 0),
            Medium::Characters { width } => Room::new(width, 0),
        };
        let strings = (&**input.text(), &**input.pattern());
        let mut picture = AlignmentFigure::new(
            voice,
            strings,
            &[label, &last_label],
            room,
            &self.end.placement(),
        );

        let capacity = room.capacity(picture.figure.gutter, picture.figure.slot);
        let start = match pass {
            Some(pass) if last_compared(pass) >= capacity => {
                pass.offset.max(last_compared(pass) + 1 - capacity)
            }
            _ => 0,
        };
        let pattern_end = self.passes.last().map_or(0, |last| last.offset + input.m());
        picture.figure.columns = start..(start + capacity).min(input.n().max(pattern_end));

        let roles = self.end.text_roles(0..input.n());
        picture.add_indices();
        picture
            .add_text(label, |i| if roles(i) == Role::Found { Role::Found } else { Role::Unread });
        picture
    }

    fn add_pass(&self, picture: &mut AlignmentFigure, number: u64, pass: &Placement) {
        let voice = self.end.voice;
        let role = |j| {
            if j < pass.kept {
                Role::Known
            } else {
                pass.role(pass.offset + j).unwrap_or(Role::Faint)
            }
        };
        picture.add_copy(&pass_label(voice.lang, number), RowKind::Cells, pass.offset, role);

        let comparisons = pass.compared().len();
        let outcome =
            words::passes::outcome(voice, self.end.run.machine(), pass, comparisons as u64);
        match self.medium {
            Medium::Drawing => {
                let note = note(pass.offset + picture.pattern.len(), outcome);
                if let Some(row) = picture.figure.rows.last_mut() {
                    row.items.push(note);
                }
            }
            Medium::Characters { width } => add_marks(picture, pass, outcome, width),
        }
    }
}

/// The furthest text position that `pass` has compared, or else its first.
fn last_compared(pass: &Placement) -> usize {
    pass.compared().end.saturating_sub(1).max(pass.offset)
}

/// The marks of `pass`, with its `outcome` after them, or else before them, or else under them.
fn add_marks(picture: &mut AlignmentFigure, pass: &Placement, outcome: String, width: usize) {
    // Even in a match the marks tell what was compared from what was known.
    let verdict = if pass.verdict == Verdict::Found { Verdict::Idle } else { pass.verdict };
    let end = last_compared(pass) + 1;
    let mut marks = picture.marks(&Placement { verdict, ..*pass }, end);

    let figure = &mut picture.figure;
    let first = figure.columns.start;
    let needed = visible::width(&outcome) + 2 * TEXT_MARGIN;
    let before = pass.offset.checked_sub(needed.div_ceil(figure.slot));
    let fits_after = figure.gutter + (end - first) * figure.slot + needed <= width;
    let place = if fits_after { Some(end) } else { before.filter(|&column| column >= first) };
    marks.extend(place.map(|column| note(column, outcome.clone())));
    figure.add_margin("", marks);
    if place.is_none() {
        for line in wrap(&outcome, width.saturating_sub(figure.gutter + 2 * TEXT_MARGIN)) {
            figure.add_margin("", vec![note(first, line)]);
        }
    }
}

fn note(column: usize, text: String) -> Item {
    Item::Note { column, text, role: Role::Plain }
}
