//! A verdict, laid out as sentences and figures.

use super::verdict::{Basis, Failure, Fault, Outcome, Verdict};
use super::{picture, words};
use crate::explain::code::Listing;
use crate::explain::{Notation, Voice, visible};
use crate::export::shell::Shell;
use crate::figure::{Content, Element, Grid, Page};

/// How many lines are shown of the start of the output, and of the end of the error output.
const OUTPUT_LINES: usize = 5;
const ERROR_LINES: usize = 8;
/// The columns that a listing takes besides its lines.
pub const LISTING_MARGIN: usize = 4;

impl Verdict {
    /// Positions are counted as the program counts them.
    pub(super) fn voice(&self, voice: Voice) -> Voice {
        let notation = match self.form.base {
            _ if !self.form.prints.has_positions() => voice.notation,
            base if base == voice.notation.base() => voice.notation,
            0 => Notation::Next,
            _ => Notation::Next1,
        };
        Voice { notation, ..voice }
    }

    /// The command that opens the player where the program goes astray.
    pub fn command(&self, voice: Voice) -> Option<String> {
        let (example, _) = self.failure()?.astray(&self.form, self.voice(voice).notation)?;
        Shell::NATIVE.command(&example)
    }

    pub fn page(&self, voice: Voice, width: usize) -> Page {
        let voice = self.voice(voice);
        let mut elements = Vec::new();
        if self.basis != Basis::Unknown {
            elements.push(Element::Sentence(words::form(voice.lang, &self.form, self.basis)));
        }
        match &self.outcome {
            Outcome::Passes(timing) => elements.extend([
                Element::Sentence(words::passes(voice.lang, self.cases)),
                Element::Sentence(words::timing(voice.lang, *timing, self.limit)),
            ]),
            Outcome::Fails(failure) => {
                elements.extend(self.failure_elements(voice, failure, width))
            }
        }
        Page::new("", elements)
    }

    fn failure_elements(&self, voice: Voice, failure: &Failure, width: usize) -> Vec<Element> {
        let lang = voice.lang;
        let mut elements = vec![
            Element::Sentence(words::fault(voice, self, failure)),
            Element::Grid(self.exchange(voice, failure, width)),
        ];
        let errors: Vec<_> = failure.reply.errors.trim_end().lines().collect();
        if !errors.is_empty() && failure.reply.numbers().is_none() {
            let last = &errors[errors.len().saturating_sub(ERROR_LINES)..];
            let line = |line: &&str| (shown(voice, line, width - LISTING_MARGIN), false);
            elements.push(Element::Text(words::error_output(lang).to_owned()));
            elements.push(Element::Code(Listing::of(last.iter().map(line))));
        }
        if let Some(diagnosis) = &failure.diagnosis {
            // Its first sentence would say again that the table is wrong.
            elements.extend(diagnosis.page(voice, width).elements.into_iter().skip(1));
        } else if failure.fault == Fault::WrongAnswer {
            elements
                .extend(picture::figure(voice, &self.form, failure, width).map(Element::Figure));
            elements.push(Element::Sentence(words::mistake(lang, &failure.bugs, self.cases)));
        }
        elements.extend(words::advice(lang, failure.fault, self.basis).map(Element::Sentence));
        if let Some((_, sight)) = failure.astray(&self.form, voice.notation)
            && let Some(command) = self.command(voice)
        {
            elements.push(Element::Text(words::invitation(lang, sight).to_owned()));
            elements.push(Element::Code(Listing::of([(command, false)])));
        }
        elements
    }

    /// What was sent, what came back, and what was expected.
    fn exchange(&self, voice: Voice, failure: &Failure, width: usize) -> Grid {
        let lang = voice.lang;
        let [sent, printed, read, expected] = words::exchange(lang);
        let mut grid = Grid::new([("", Content::Code), ("", Content::Words)]);
        let mut add = |label: &str, lines: Vec<String>| {
            let lines =
                if lines.is_empty() { vec![words::nothing(lang).to_owned()] } else { lines };
            for (index, line) in lines.into_iter().enumerate() {
                grid.add([if index == 0 { label } else { "" }.to_owned(), line]);
            }
        };
        add(sent, self.form.order.lines(&failure.case).map(str::to_owned).into());

        let mut lines = failure.reply.output.lines().filter(|line| !line.trim().is_empty());
        let first = lines.by_ref().take(OUTPUT_LINES).map(|line| shown(voice, line, width));
        let mut output: Vec<_> = first.collect();
        output.extend(lines.next().map(|_| voice.glyphs().ellipsis.to_owned()));
        add(printed, output);

        let line = |numbers: Vec<i64>| {
            let numbers: Vec<_> = numbers.iter().map(i64::to_string).collect();
            Vec::from_iter(
                (!numbers.is_empty()).then(|| shown(voice, &numbers.join(" "), 2 * width)),
            )
        };
        let numbers = failure.reply.numbers();
        if self.basis != Basis::Unknown || numbers.is_some() {
            // Where the form is in doubt, a stray number may be the cause.
            if let Some(numbers) = numbers.filter(|it| self.basis != Basis::Exact && it.len() > 1) {
                add(read, line(numbers));
            }
            add(expected, line(self.form.expected(&failure.case)));
        }
        grid
    }
}

/// A line of the program's, with its indent, as text that no terminal acts on.
fn shown(voice: Voice, line: &str, width: usize) -> String {
    let indent = line.len() - line.trim_start_matches(' ').len();
    let text = line[..indent].to_owned() + &voice.prose(line);
    visible::truncated(&text, width, voice.glyphs())
}
