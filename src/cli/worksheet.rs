//! `kmpviz worksheet`.

use super::args::WorksheetArgs;
use super::formats;
use super::output::Output;
use super::{Failure, source, tell, words};
use crate::explain::Lang;
use crate::export::{Format, json};
use crate::practice::Generator;
use crate::practice::worksheet::{Choice, Part, Worksheet};

const USUAL_COUNT: usize = 6;
/// Its table fits a line of paper.
const LONGEST_PATTERN: usize = 16;

pub fn run(lang: Lang, args: &WorksheetArgs) -> Result<(), Failure> {
    let voice = args.look.voice(lang)?;
    let output = Output::new(&args.output, &args.look, voice, formats::WORKSHEET)?;
    let count = args.count.unwrap_or(USUAL_COUNT);
    if !(1..=Generator::MOST).contains(&count) {
        return Err(words::input::bad_question_count(lang, count, Generator::MOST).into());
    }
    let seed = args.seed.unwrap_or_else(Generator::fresh_seed);
    let mut patterns = Vec::new();
    for given in &args.own_patterns {
        let pattern = source::typed(lang, "", given)?.pattern().clone();
        if pattern.len() > LONGEST_PATTERN {
            return Err(words::practice::pattern_too_long(lang, LONGEST_PATTERN).into());
        }
        patterns.push(pattern);
    }
    let choice = Choice { kinds: args.kinds.clone(), patterns };
    let worksheet = Worksheet::new(seed, count, args.level.unwrap_or_default(), choice)
        .map_err(|(kind, pattern)| words::practice::no_such_question(voice, kind, &pattern))?;
    let parts: &[Part] = if args.questions_only {
        &[Part::Questions]
    } else if args.key_only {
        &[Part::Key]
    } else {
        &[Part::Questions, Part::Key]
    };
    let written = match output.format {
        Format::Json => output.json(&json::worksheet(voice, &worksheet, parts)),
        _ => output.pages(worksheet.pages(voice, parts, output.paper.width)),
    };
    let is_out = written.as_ref().err().is_none_or(Failure::is_closed_pipe);
    if args.questions_only && is_out {
        tell(&words::practice::how_to_get_the_key(voice, &worksheet));
    }
    written
}
