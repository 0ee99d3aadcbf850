//! `kmpviz examples`.

use super::args::WholeLessonArgs;
use super::output::Output;
use super::{Failure, formats, words};
use crate::explain::{Lang, Voice};
use crate::export::{Format, json};
use crate::figure::{Element, Grid, Page};
use crate::lesson::Lesson;

/// The list cuts a pattern to this many columns.
const PATTERN_WIDTH: usize = 12;

pub fn run(lang: Lang, args: &WholeLessonArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.lesson.lesson])?;
    let source = args.lesson.load(lang, None)?;
    let voice = args.look.voice(lang)?;
    let output = Output::new(&args.output, &args.look, voice, formats::EXAMPLES)?;
    source.tell_remarks(lang);
    match output.format {
        Format::Json => output.json(&json::examples(lang, &source.lesson)),
        _ => output.pages([list(voice, &source.lesson)]),
    }
}

fn list(voice: Voice, lesson: &Lesson) -> Page {
    let lang = voice.lang;
    let mut grid = Grid::new(words::reports::example_columns(lang));
    for (index, example) in lesson.examples.iter().enumerate() {
        let name = if example.name.is_empty() {
            (index + 1).to_string()
        } else {
            voice.prose(&example.name)
        };
        let pattern = voice.excerpt(example.input.pattern(), 0..example.input.m(), PATTERN_WIDTH);
        let note = example.summary(voice);
        grid.add([name, pattern, example.heading(voice), note]);
    }
    let title = voice.prose(lesson.title.get(lang));
    let how = words::reports::how_to_open_an_example(lang);
    Page::cover(title, vec![Element::Grid(grid), Element::Text(how)])
}
