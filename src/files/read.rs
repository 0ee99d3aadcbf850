//! Reads a file or standard input, in bounded memory.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::words;
use crate::explain::{Charset, Lang, Problem, visible};

/// Room for the longest text even if every symbol is an emoji with a skin tone.
const MAX_MEBIBYTES: u64 = 48;
const MAX_BYTES: u64 = MAX_MEBIBYTES << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Stdin,
    File(PathBuf),
    /// A file that a browser has read.
    Given {
        name: PathBuf,
        bytes: Vec<u8>,
    },
}

/// Whether a message may send its reader to a flag of the command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flags {
    Usable,
    Absent,
}

impl From<PathBuf> for Origin {
    fn from(path: PathBuf) -> Self {
        if path.as_os_str() == "-" { Self::Stdin } else { Self::File(path) }
    }
}

/// A path as it is written in a message.
pub fn file_name(path: &Path) -> String {
    visible::prose(&path.to_string_lossy(), Charset::Ascii.glyphs())
}

impl Origin {
    pub fn flags(&self) -> Flags {
        match self {
            Self::Stdin | Self::File(_) => Flags::Usable,
            Self::Given { .. } => Flags::Absent,
        }
    }

    pub fn read(&self, lang: Lang) -> Result<Vec<u8>, Problem> {
        let name = self.name(lang);
        match self.read_at_most(MAX_BYTES + 1) {
            Ok(bytes) if bytes.len() as u64 <= MAX_BYTES => Ok(bytes),
            Ok(_) => Err(words::too_large(lang, &name, MAX_MEBIBYTES)),
            Err(error) => Err(words::unreadable(lang, &name, &error)),
        }
    }

    fn read_at_most(&self, limit: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        match self {
            Self::Stdin => io::stdin().lock().take(limit).read_to_end(&mut bytes)?,
            Self::Given { bytes: given, .. } => {
                given.as_slice().take(limit).read_to_end(&mut bytes)?
            }
            Self::File(path) if path.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Self::File(path) => File::open(path)?.take(limit).read_to_end(&mut bytes)?,
        };
        Ok(bytes)
    }
}
