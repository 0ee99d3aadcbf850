//! Reads a file or standard input, in bounded memory.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::explain::{Charset, Lang, Problem, tr, visible};

/// Room for the longest text even if every symbol is an emoji with a skin tone.
const MAX_MEBIBYTES: u64 = 48;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Stdin,
    File(PathBuf),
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
    pub fn name(&self, lang: Lang) -> String {
        match self {
            Self::Stdin => tr!(lang, "standard input", "标准输入"),
            Self::File(path) => file_name(path),
        }
    }

    pub fn read(&self, lang: Lang) -> Result<Vec<u8>, Problem> {
        let (name, limit) = (self.name(lang), MAX_MEBIBYTES << 20);
        let mut bytes = Vec::new();
        let read = match self {
            Self::Stdin => io::stdin().lock().take(limit + 1).read_to_end(&mut bytes),
            Self::File(path) if path.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            Self::File(path) => {
                File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
            }
        };
        match read {
            Ok(length) if length as u64 <= limit => Ok(bytes),
            Ok(_) => Err(Problem::new(
                tr!(
                    lang,
                    "There is more than {MAX_MEBIBYTES} MiB in {name}, or it never ends.",
                    "{name} 的内容超过了 {MAX_MEBIBYTES} MiB，或者没有尽头。"
                ),
                tr!(
                    lang,
                    "Give a part of it, of at most 5,000,000 symbols.",
                    "请只取其中一段，最多 5,000,000 个字符。"
                ),
            )),
            Err(error) => Err(unreadable(lang, &name, &error)),
        }
    }
}

fn unreadable(lang: Lang, name: &str, error: &io::Error) -> Problem {
    match error.kind() {
        io::ErrorKind::NotFound => Problem::new(
            tr!(lang, "There is no file {name}.", "找不到文件 {name}。"),
            tr!(
                lang,
                "Check its spelling, and the folder that you are in.",
                "请检查文件名的拼写和当前所在的文件夹。"
            ),
        ),
        io::ErrorKind::IsADirectory => Problem::new(
            tr!(lang, "{name} is a folder.", "{name} 是一个文件夹。"),
            tr!(lang, "Name a file in it.", "请指定其中的一个文件。"),
        ),
        _ => Problem::new(
            tr!(lang, "Cannot read {name}: {error}.", "无法读取 {name}：{error}。"),
            tr!(
                lang,
                "Check that it is a file that you may read.",
                "请确认它是一个你有权读取的文件。"
            ),
        ),
    }
}
