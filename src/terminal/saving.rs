//! Writes the files that the player asks for.

use std::path::PathBuf;

use encoding_rs::Encoding;

use crate::explain::{Lang, Problem};
use crate::files::write;
use crate::player::{IfExists, Save, Saved};

#[derive(Default)]
pub struct Saver {
    /// The lesson that was opened, and the encoding that was given for it.
    pub lesson_file: Option<PathBuf>,
    pub lesson_encoding: Option<&'static Encoding>,
}

impl Saver {
    pub fn save(&self, lang: Lang, save: Save) -> Result<Saved, Problem> {
        match save {
            Save::File { name, bytes, if_exists } => {
                let path = expanded(&name);
                if if_exists == IfExists::Keep && path.is_file() {
                    return Ok(Saved::Exists);
                }
                write::atomically(lang, &path, |out| out.write_all(&bytes))?;
                Ok(Saved::File { name: path.display().to_string() })
            }
            Save::InLesson { name, example } => {
                let path = expanded(&name);
                let is_the_open_one = self.lesson_file.as_ref() == Some(&path);
                let encoding = self.lesson_encoding.filter(|_| is_the_open_one);
                let number = example.append_to(lang, &path, encoding)?;
                Ok(Saved::InLesson { name: path.display().to_string(), number })
            }
            Save::Link => unreachable!("only a browser is asked for a link"),
        }
    }
}

/// No shell has seen the name, so `~/` is still to be spelt out.
fn expanded(name: &str) -> PathBuf {
    match (name.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => name.into(),
    }
}
