//! Cues: the stops on the way through an example, each with what is shown and said there.

mod illustration;
mod moment;
mod read;
mod speech;
mod words;

pub(super) use moment::Budget;
pub use speech::Speech;

use super::Setup;
use crate::engine::{Algorithm, Jump, Named, Pattern, Step, Window};
use crate::scenes::Counts;
use crate::scenes::rows::TableRow;

#[derive(Clone, Debug, Default)]
pub struct Cue {
    /// The example's setup, as this cue and those before it have changed it. It names its view
    /// and its step, and that step exists.
    pub setup: Setup,
    pub hidden: Hidden,
    pub shows: Shows,
    /// Of the tables of the example's pattern. Only a page or a question has any.
    pub rows: Vec<TableRow>,
    pub say: Speech,
    /// Empty, or at least two of which one or more are right.
    pub choices: Vec<Choice>,
}

#[derive(Clone, Debug, Default)]
pub enum Shows {
    /// The view, at the step.
    #[default]
    View,
    /// What `w` shows in Search: why this jump is safe.
    Why(Jump),
    /// What `w` shows in Compare: why this lane makes at most 2n comparisons.
    Bound(Algorithm),
    /// Words, and perhaps a string.
    Page(Option<Specimen>),
    /// One of Practice's questions.
    Question(QuestionKind),
}

/// A string to look at.
#[derive(Clone, Debug)]
pub struct Specimen {
    pub string: Pattern,
    /// The length of the prefix and the suffix that are drawn under it. They need not be equal.
    pub border: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuestionKind {
    /// These three are about the mismatch at the cue's step: where j goes, i and j at the next
    /// comparison, and how far the pattern slides.
    Jump,
    Pointers,
    Slide,
    Table,
    Comparisons,
    /// How many comparisons nextval saves.
    Saving,
}

impl QuestionKind {
    /// Whether it can be asked of `window`, at a step that makes `jump` or comes just before it.
    fn suits(self, window: Window, jump: Option<Jump>) -> bool {
        match self {
            Self::Slide => jump.is_some() && !window.tables().is_empty(),
            Self::Table => !window.tables().is_empty(),
            Self::Comparisons => true,
            Self::Jump | Self::Pointers | Self::Saving => false,
        }
    }
}

impl Named for QuestionKind {
    const ALL: &'static [Self] =
        &[Self::Jump, Self::Pointers, Self::Slide, Self::Table, Self::Comparisons, Self::Saving];

    fn name(self) -> &'static str {
        match self {
            Self::Jump => "jump",
            Self::Pointers => "pointers",
            Self::Slide => "slide",
            Self::Table => "table",
            Self::Comparisons => "comparisons",
            Self::Saving => "saving",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Choice {
    pub answer: Speech,
    pub reply: Speech,
    pub is_right: bool,
}

/// A part of a view that a cue can hide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Table,
    Code,
    Counters,
    Sentence,
}

impl Named for Panel {
    const ALL: &'static [Self] = &[Self::Table, Self::Code, Self::Counters, Self::Sentence];

    fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Code => "code",
            Self::Counters => "counters",
            Self::Sentence => "sentence",
        }
    }
}

/// Some of the panels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hidden([bool; Panel::ALL.len()]);

impl Hidden {
    pub fn has(self, panel: Panel) -> bool {
        self.0[panel.index()]
    }

    pub fn counts(self) -> Counts {
        if self.has(Panel::Counters) { Counts::Hidden } else { Counts::Shown }
    }

    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    pub fn with(mut self, panel: Panel) -> Self {
        self.0[panel.index()] = true;
        self
    }

    pub fn without(mut self, panel: Panel) -> Self {
        self.0[panel.index()] = false;
        self
    }
}

impl Cue {
    pub fn step(&self) -> Step {
        self.setup.step.unwrap_or(0)
    }

    /// What it hides. Beside choices that includes the sentence, which could give the answer away.
    pub fn concealed(&self) -> Hidden {
        if self.choices.is_empty() { self.hidden } else { self.hidden.with(Panel::Sentence) }
    }

    /// Whether it takes the place of the view, and so has no steps.
    pub fn is_page(&self) -> bool {
        match self.shows {
            Shows::Page(_) | Shows::Why(_) | Shows::Bound(_) => true,
            Shows::View | Shows::Question(_) => false,
        }
    }

    /// The index of the first right choice, if it has choices.
    pub fn right_choice(&self) -> Option<usize> {
        self.choices.iter().position(|choice| choice.is_right)
    }
}

#[cfg(test)]
mod tests;
