//! A whole lesson as pages: each cue, and the highlights of an example that has none.

mod cued;
mod highlights;

use super::{Format, words};
use crate::explain::{Notation, Voice, labels};
use crate::figure::{Element, Page, Rank};
use crate::lesson::{Example, Lesson};

/// How the pages are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// One at a time, so each has a title, and an answer repeats its question's picture.
    Slides,
    /// One under the other.
    Handout,
}

impl Reading {
    pub fn of(format: Format) -> Self {
        if matches!(format, Format::Beamer | Format::Html) { Self::Slides } else { Self::Handout }
    }
}

/// One example, as it is to be told.
#[derive(Clone, Copy)]
struct Part<'a> {
    voice: Voice,
    example: &'a Example,
    reading: Reading,
    /// In terminal columns.
    width: usize,
}

pub fn cover(voice: Voice, lesson: &Lesson) -> Page {
    let title = voice.prose(lesson.title.get(voice.lang));
    let title =
        if title.is_empty() { words::untitled_lesson(voice.lang).to_owned() } else { title };
    Page::cover(title, vec![Element::Text(labels::notation(voice))])
}

/// All but the cover. They are made as they are asked for.
pub fn pages(
    voice: Voice,
    lesson: &Lesson,
    reading: Reading,
    width: usize,
) -> impl Iterator<Item = Page> {
    lesson.examples.iter().flat_map(move |example| {
        let notation = example.setup.notation.unwrap_or(voice.notation);
        Part { voice: Voice { notation, ..voice }, example, reading, width }.pages(voice.notation)
    })
}

impl<'a> Part<'a> {
    /// `usual` is the notation that the cover names.
    fn pages(self, usual: Notation) -> impl Iterator<Item = Page> + use<'a> {
        let Self { voice, example, reading, .. } = self;
        let heading = example.heading(voice);
        let mut opening = Vec::new();
        let note = voice.prose(example.note.get(voice.lang));
        // A first cue says the note itself.
        if !note.is_empty() && example.cues.is_empty() {
            opening = self.opening_picture();
            opening.push(Element::Text(note));
        }
        if voice.notation != usual {
            opening.push(Element::Text(labels::notation(voice)));
        }
        let opening = (!opening.is_empty()).then(|| free(opening));

        let told: Box<dyn Iterator<Item = Page>> = if example.cues.is_empty() {
            self.highlights()
        } else {
            Box::new(example.cues.iter().flat_map(move |cue| self.cue(cue)))
        };
        opening.into_iter().chain(told).enumerate().map(move |(index, mut page)| {
            if reading == Reading::Slides || index == 0 {
                page.title = heading.clone();
            } else {
                page.title.clear();
            }
            if reading == Reading::Handout {
                page.rank = Rank::Free;
            }
            page
        })
    }
}

/// It gets its title later.
fn free(elements: Vec<Element>) -> Page {
    Page { title: String::new(), rank: Rank::Free, elements }
}
