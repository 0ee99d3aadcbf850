//! Writes a file so that it is either wholly new or wholly as it was.

mod destination;
mod draft;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use self::destination::Destination;
use self::draft::Draft;
use super::{file_name, words};
use crate::explain::{Lang, Problem};

pub fn atomically(
    lang: Lang,
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Problem> {
    write(path, content).map_err(|error| words::unwritable(lang, &file_name(path), &error))
}

fn write(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    match Destination::of(path)? {
        Destination::Stdout => fill(io::stdout(), content),
        Destination::Stderr => fill(io::stderr(), content),
        Destination::Stream => fill(File::options().append(true).open(path)?, content),
        Destination::File(target) => {
            let draft = Draft::of(&target)?;
            fill(draft.file(), content)?;
            draft.put_in_place()
        }
    }
}

fn fill(out: impl Write, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    content(&mut out)?;
    out.flush()
}
