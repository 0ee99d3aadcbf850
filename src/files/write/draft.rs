//! The new content of a file. It has no name until it is complete, so the system removes it
//! however the process ends.

use std::fs::{self, File, Permissions};
use std::io::{self, Seek};
use std::path::Path;

use tempfile::{Builder, TempPath};

pub struct Draft<'a> {
    file: File,
    target: &'a Path,
    folder: &'a Path,
    /// Those of the file that is replaced.
    permissions: Option<Permissions>,
}

impl<'a> Draft<'a> {
    pub fn of(target: &'a Path) -> io::Result<Self> {
        let permissions = fs::metadata(target).ok().map(|old| old.permissions());
        if permissions.as_ref().is_some_and(Permissions::readonly) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let folder = target.parent().ok_or(io::ErrorKind::IsADirectory)?;
        Ok(Self { file: tempfile::tempfile_in(folder)?, target, folder, permissions })
    }

    pub fn file(&self) -> &File {
        &self.file
    }

    /// Only a rename replaces a file in one step, so the draft has a hidden name for a moment.
    pub fn put_in_place(self) -> io::Result<()> {
        let named = match self.linked()? {
            Some(named) => named,
            None => self.copied()?,
        };
        Ok(named.persist(self.target)?)
    }

    /// `None` where the file system cannot name an open file.
    #[cfg(target_os = "linux")]
    fn linked(&self) -> io::Result<Option<TempPath>> {
        use std::os::fd::AsRawFd;

        use rustix::fs::{AtFlags, CWD, linkat};

        self.give_permissions(&self.file)?;
        self.file.sync_all()?;
        let open = format!("/proc/self/fd/{}", self.file.as_raw_fd());
        let link = |name: &Path| Ok(linkat(CWD, &open, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
        Ok(Builder::new().make_in(self.folder, link).ok().map(|named| named.into_temp_path()))
    }

    #[cfg(not(target_os = "linux"))]
    fn linked(&self) -> io::Result<Option<TempPath>> {
        Ok(None)
    }

    fn copied(&self) -> io::Result<TempPath> {
        let mut copy = Builder::new().make_in(self.folder, |name| File::create_new(name))?;
        self.give_permissions(copy.as_file())?;
        self.file().rewind()?;
        io::copy(&mut self.file(), copy.as_file_mut())?;
        copy.as_file().sync_all()?;
        Ok(copy.into_temp_path())
    }

    fn give_permissions(&self, file: &File) -> io::Result<()> {
        self.permissions.clone().map_or(Ok(()), |permissions| file.set_permissions(permissions))
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_draft_that_cannot_be_linked_is_copied_whole() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("notes.txt");
        let draft = Draft::of(&target).unwrap();
        draft.file().write_all(b"new").unwrap();
        assert_eq!(fs::read(draft.copied().unwrap()).unwrap(), b"new");
    }
}
