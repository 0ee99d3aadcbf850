//! `kmpviz examples`.

use super::Failure;
use super::args::ExamplesArgs;
use super::output::Output;
use crate::explain::{Lang, Voice, tr};
use crate::export::{Format, json};
use crate::figure::{Content, Element, Grid, Page};
use crate::lesson::Lesson;

const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown];

pub fn run(lang: Lang, args: &ExamplesArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.lesson.lesson])?;
    let (source, voice) = (args.lesson.load(lang, None)?, args.look.voice(lang)?);
    let output = Output::new(&args.output, &args.look, voice, FORMATS)?;
    source.tell_remarks(lang);
    match output.format {
        Format::Json => output.json(&json::examples(lang, &source.lesson)),
        _ => output.pages([list(voice, &source.lesson)]),
    }
}

fn list(voice: Voice, lesson: &Lesson) -> Page {
    let lang = voice.lang;
    let mut grid = Grid::new([
        (lang.pick("name", "名称"), Content::Code),
        (lang.pick("pattern", "模式串"), Content::Code),
        (lang.pick("title", "标题"), Content::Words),
        (lang.pick("what to watch for", "看点"), Content::Words),
    ]);
    for (index, example) in lesson.examples.iter().enumerate() {
        let name = if example.name.is_empty() {
            (index + 1).to_string()
        } else {
            voice.prose(&example.name)
        };
        let pattern = voice.excerpt(example.input.pattern(), 0..example.input.m(), 12);
        grid.add([name, pattern, example.heading(voice), voice.prose(example.note.get(lang))]);
    }
    let how = tr!(lang, "Open one with --example NAME.", "用 --example 名称 打开其中一个。");
    Page::cover(voice.prose(lesson.title.get(lang)), vec![Element::Grid(grid), Element::Text(how)])
}
