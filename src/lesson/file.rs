//! Lessons on disk. Nothing else in this folder touches a file.

use std::path::Path;

use encoding_rs::Encoding;

use super::{Example, Lesson, parse, words};
use crate::explain::{Lang, Localized, Problem};
use crate::files::{Decoded, Flags, Origin, file_name, write};

impl Lesson {
    /// The lesson, and what the reader must be told about its encoding.
    pub fn load(
        lang: Lang,
        origin: &Origin,
        encoding: Option<&'static Encoding>,
    ) -> Result<(Self, Option<Localized>), Problem> {
        let decoded = Decoded::read(lang, origin, encoding)?;
        let lesson = parse::parse(lang, &origin.name(lang), &decoded.text)?;
        Ok((lesson, decoded.remark()))
    }
}

impl Example {
    /// Adds this example to the lesson at `path`, which is made if need be, and gives its number.
    /// The file keeps its comments, layout, encoding and line ends.
    pub fn append_to(
        &self,
        lang: Lang,
        path: &Path,
        encoding: Option<&'static Encoding>,
    ) -> Result<usize, Problem> {
        let name = file_name(path);
        let bytes = if path.is_file() { Origin::File(path.into()).read(lang)? } else { Vec::new() };
        let old = Decoded::of(lang, &name, bytes, encoding, Flags::Usable)?;
        let title = path.file_stem().unwrap_or_default().to_string_lossy();
        let new = self.appended(lang, &name, &old.text, &title)?;
        let Some(bytes) = old.spelt_alike(&new.source) else {
            return Err(words::encoding_too_small(lang, &name, old.encoding));
        };
        write::atomically(lang, path, |out| out.write_all(&bytes))?;
        Ok(new.number)
    }
}
