//! `kmpviz export`.

use std::iter;

use super::args::WholeLessonArgs;
use super::output::Output;
use super::{Failure, formats, html, words};
use crate::explain::{Lang, Problem};
use crate::export::html::Series;
use crate::export::lesson::{self, Reading};
use crate::export::{self, Format, Paper};
use crate::figure::{Page, Rank};
use crate::lesson::{Lesson, TableTopic};

/// An example without cues is searched whole, by several algorithms.
const LONGEST_TEXT: usize = 10_000;

pub fn run(lang: Lang, args: &WholeLessonArgs) -> Result<(), Failure> {
    args.output.spare(lang, [&args.lesson.lesson])?;
    let (mut lesson, suitable) = if args.lesson.lesson.is_some() {
        let source = args.lesson.load(lang, None)?;
        source.tell_remarks(lang);
        (source.lesson, formats::LESSON)
    } else {
        (args.course.course().lesson(), formats::COURSE)
    };
    if args.look.notation.is_some() {
        lesson.leave_notation_to_reader();
    }
    let output = Output::new(&args.output, &args.look, args.look.voice(lang)?, suitable)?;
    if output.format == Format::Toml {
        return output.write(|out| out.write_all(args.course.course().source().as_bytes()));
    }
    let Paper { voice, width, .. } = output.paper;
    admit_examples(lang, &lesson, output.format)?;
    let pages = |width| lesson::pages(voice, &lesson, Reading::of(output.format), width);
    if output.admit(pages(width)).is_err() {
        return Err(words::output::too_many_pages(lang, output.format).into());
    }
    let cover = lesson::cover(voice, &lesson);
    if output.format != Format::Html {
        return output.pages(iter::once(cover).chain(pages(width)));
    }
    // A web page has no fixed places for the parts of a step.
    let titled = |width| pages(width).map(|page| Page { rank: Rank::Free, ..page });
    let mut frames = html::in_both_widths(&output, titled);
    if frames.is_empty() {
        frames = html::in_both_widths(&output, |_| iter::once(cover.clone()));
    }
    let series = [Series { algorithm: None, frames }];
    output.write(|out| export::html::write(out, output.paper, &cover, &series, [0, 0]))
}

fn admit_examples(lang: Lang, lesson: &Lesson, format: Format) -> Result<(), Problem> {
    for (number, example) in (1..).zip(&lesson.examples) {
        if example.cues.is_empty() && example.input.n() > LONGEST_TEXT {
            return Err(words::output::too_long_to_tell(lang, number, LONGEST_TEXT));
        }
        let mut setups = example.cues.iter().map(|cue| cue.setup).chain([example.setup]);
        let has_sheet = setups.any(|setup| setup.method == Some(TableTopic::Conventions));
        if has_sheet && example.input.m() > format.longest_pattern() {
            return Err(words::output::pattern_too_long(lang, format));
        }
    }
    Ok(())
}
