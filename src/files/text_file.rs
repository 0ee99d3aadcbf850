//! The text to search, from a file.

use encoding_rs::Encoding;

use super::decode::with_line_feeds;
use super::foreign::SequenceFormat;
use super::{Decoded, Origin, fasta, words};
use crate::engine::{Input, Pattern, Text};
use crate::explain::{Lang, Localized, Problem};

/// What the lines of a file are taken for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Reading {
    /// FASTA if it looks like that, and then its first record.
    #[default]
    Detect,
    Plain,
    /// The FASTA record with this name, or else with this number from 1.
    Record(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextFile {
    pub origin: Origin,
    pub encoding: Option<&'static Encoding>,
    pub reading: Reading,
}

impl TextFile {
    /// The input, and what the reader must be told about how the file was taken.
    pub fn load(&self, lang: Lang, pattern: &str) -> Result<(Input, Vec<Localized>), Problem> {
        let refused = |error| Problem::input(lang, error);
        let pattern = Pattern::new(with_line_feeds(pattern.to_owned())).map_err(refused)?;
        let decoded = Decoded::read(lang, &self.origin, self.encoding)?;
        let mut remarks: Vec<_> = decoded.remark().into_iter().collect();
        let mut text = decoded.text;

        if self.reading != Reading::Plain
            && let Some(format) = SequenceFormat::of(&text)
        {
            let say =
                |lang| words::sequence_format(lang, &self.origin.name(lang), format).text(lang);
            remarks.push(Localized::from_fn(say));
        }
        if self.is_fasta(&text) {
            let has_title = fasta::has_title(&text);
            let (sequence, remark) = self.record(lang, &text)?;
            text = sequence;
            remarks.push(remark);
            remarks.extend(has_title.then(words::title_left_out));
        } else if matches!(self.reading, Reading::Record(_)) {
            return Err(words::not_fasta(lang, &self.origin.name(lang)));
        } else if text.ends_with('\n') {
            text.pop();
        }
        let text = Text::new(text).map_err(refused)?;
        Ok((Input::new(text, pattern), remarks))
    }

    /// The flags that read this file again; none for standard input.
    pub fn flags(&self) -> Vec<String> {
        let Origin::File(path) = &self.origin else { return Vec::new() };
        let mut flags = vec![format!("--file={}", path.display())];
        match &self.reading {
            Reading::Detect => {}
            Reading::Plain => flags.push("--plain".to_owned()),
            Reading::Record(name) => flags.push(format!("--record={name}")),
        }
        if let Some(encoding) = self.encoding {
            flags.push(format!("--encoding={}", encoding.name()));
        }
        flags
    }

    fn is_fasta(&self, text: &str) -> bool {
        let is_named_so = matches!(&self.origin, Origin::File(path) | Origin::Given { name: path, .. } if fasta::has_extension(path));
        match self.reading {
            Reading::Detect => is_named_so || fasta::looks_like(text),
            Reading::Plain => false,
            Reading::Record(_) => is_named_so || fasta::has_header(text),
        }
    }

    /// The sequence of the record that is asked for, and a remark that says which it is.
    fn record(&self, lang: Lang, text: &str) -> Result<(String, Localized), Problem> {
        let count = fasta::records(text).count();
        let index = match &self.reading {
            Reading::Record(wanted) => self.find_record(lang, text, wanted, count)?,
            Reading::Detect | Reading::Plain => 0,
        };
        // An empty file has no record, and gives an empty text.
        let record = fasta::records(text).nth(index).unwrap_or_default();
        Ok((
            record.sequence(),
            words::read_as_fasta(record.name, index, count, self.origin.flags()),
        ))
    }

    fn find_record(
        &self,
        lang: Lang,
        text: &str,
        wanted: &str,
        count: usize,
    ) -> Result<usize, Problem> {
        let names = || fasta::records(text).map(|record| record.name);
        if let Some(index) = names().position(|name| name == wanted) {
            return Ok(index);
        }
        match wanted.parse::<usize>() {
            Ok(number) if (1..=count).contains(&number) => Ok(number - 1),
            _ => Err(words::no_such_record(lang, &self.origin.name(lang), wanted, count, names())),
        }
    }
}
