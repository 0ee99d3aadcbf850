//! The program's own lessons.

use super::{Lesson, parse};
use crate::explain::Lang;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Course {
    Kmp,
    /// The other algorithms of the chapter.
    Beyond,
}

impl Course {
    /// The lesson file, for a teacher to adapt.
    pub fn source(self) -> &'static str {
        match self {
            Self::Kmp => include_str!("../../assets/course.toml"),
            Self::Beyond => include_str!("../../assets/beyond.toml"),
        }
    }

    pub fn lesson(self) -> Lesson {
        parse::parse(Lang::En, "course.toml", self.source()).expect("the course is valid")
    }
}
