//! The lessons that a page holds. A browser cannot add to a file, so each is downloaded anew.

use std::path::Path;

use super::messages::LessonFile;
use crate::explain::{Lang, Problem};
use crate::files::file_name;
use crate::lesson::{Example, Lesson};

#[derive(Default)]
pub struct Shelf {
    files: Vec<LessonFile>,
    /// The index of the one that links lead into, and that is handed out.
    main: Option<usize>,
}

/// The name without its extension.
pub fn stem(name: &str) -> String {
    Path::new(name).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

impl LessonFile {
    pub fn parse(&self, lang: Lang) -> Result<Lesson, Problem> {
        Lesson::parse(lang, &file_name(Path::new(&self.name)), &self.source)
    }
}

impl Shelf {
    pub fn main(&self) -> Option<&LessonFile> {
        self.files.get(self.main?)
    }

    pub fn open(&mut self, file: LessonFile) {
        self.main = Some(self.put(file));
    }

    fn put(&mut self, file: LessonFile) -> usize {
        let at = self.files.iter().position(|it| it.name == file.name).unwrap_or(self.files.len());
        self.files.splice(at..self.files.len().min(at + 1), [file]);
        at
    }

    /// Adds `example` to the lesson called `name`, which is made if it is new. Gives that, and the
    /// example's number in it.
    pub fn append(
        &mut self,
        lang: Lang,
        name: &str,
        example: &Example,
    ) -> Result<(LessonFile, usize), Problem> {
        let old = self.files.iter().find(|it| it.name == name).map_or("", |it| &it.source);
        let new = example.appended(lang, &file_name(Path::new(name)), old, &stem(name))?;
        let file = LessonFile { name: name.to_owned(), source: new.source };
        let at = self.put(file.clone());
        self.main.get_or_insert(at);
        Ok((file, new.number))
    }
}
