//! Writes a file so that it is either wholly new or wholly as it was.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::file_name;
use crate::explain::{Lang, Problem, tr};

pub fn atomically(
    lang: Lang,
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Problem> {
    replace(path, content).map_err(|error| {
        let name = file_name(path);
        let reason = match error.kind() {
            io::ErrorKind::NotFound => tr!(lang, "its folder does not exist", "所在的文件夹不存在"),
            io::ErrorKind::IsADirectory => tr!(lang, "it is a folder", "它是一个文件夹"),
            io::ErrorKind::PermissionDenied => {
                tr!(lang, "it is read-only, or its folder is", "文件或所在文件夹是只读的")
            }
            other => other.to_string(),
        };
        Problem::new(
            tr!(lang, "Cannot write {name}: {reason}.", "无法写入 {name}：{reason}。"),
            tr!(lang, "Choose another name or folder.", "请换一个文件名或文件夹。"),
        )
    })
}

fn fill(file: &File, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    content(&mut out).and_then(|()| out.flush())
}

fn replace(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    match &old {
        // A device or a pipe is written to, not replaced.
        Some(old) if !old.is_file() => {
            return fill(&File::options().write(true).open(path)?, content);
        }
        Some(old) if old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    // A link stays a link.
    let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().ok_or(io::ErrorKind::IsADirectory)?;
    let new = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    fill(new.as_file(), content)?;
    new.as_file().sync_all()?;
    new.persist(target).map(drop).map_err(|failure| failure.error)
}
