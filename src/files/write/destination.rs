//! What a path leads to, once its links are followed.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// More links in a row than this are a loop. Linux draws the line here too.
const MOST_LINKS: usize = 40;

pub enum Destination {
    Stdout,
    Stderr,
    /// A device, a pipe, or a file that the shell has opened. It is added to, never replaced.
    Stream,
    /// The path is absolute and no link. The file need not exist.
    File(PathBuf),
}

impl Destination {
    /// Links are followed one at a time. `canonicalize` fails on a link to a file that is not made
    /// yet, and goes past `/dev/stdout` to the file behind it.
    pub fn of(path: &Path) -> io::Result<Self> {
        let mut path = std::path::absolute(path)?;
        for _ in 0..=MOST_LINKS {
            if let Some(descriptor) = Self::descriptor(&path) {
                return Ok(descriptor);
            }
            let Ok(target) = fs::read_link(&path) else { return Self::at_the_end(path) };
            // A relative link starts from its own folder.
            path.pop();
            path.push(target);
        }
        Err(fs::metadata(path).err().unwrap_or_else(|| io::ErrorKind::InvalidInput.into()))
    }

    fn at_the_end(path: PathBuf) -> io::Result<Self> {
        match fs::metadata(&path) {
            Ok(found) if found.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            Ok(found) if !found.is_file() => Ok(Self::Stream),
            _ => Ok(Self::File(path)),
        }
    }

    /// `Some` if `path` names one of this process's open files, as `/dev/fd/1` does.
    fn descriptor(path: &Path) -> Option<Self> {
        if !cfg!(unix) || path.parent()?.canonicalize().ok()? != fs::canonicalize("/dev/fd").ok()? {
            return None;
        }
        // Opening these two again would not move the shell's place in the file.
        Some(match path.file_name()?.to_str()? {
            "1" => Self::Stdout,
            "2" => Self::Stderr,
            _ => Self::Stream,
        })
    }
}
