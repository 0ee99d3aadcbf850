//! A lesson: examples in the order in which they are taught.

use super::{Example, parse, words};
use crate::explain::{Lang, Localized, Problem};

#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: Localized,
    /// Never empty.
    pub examples: Vec<Example>,
}

impl Lesson {
    /// Whether a file that comes without a word is taken for a lesson.
    pub fn is_file_name(path: &std::path::Path) -> bool {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
    }

    pub fn bundled() -> Self {
        let source = include_str!("../../assets/examples.toml");
        parse::parse(Lang::En, "examples.toml", source).expect("the bundled lesson is valid")
    }

    /// `file` is what errors call the `source`.
    pub fn parse(lang: Lang, file: &str, source: &str) -> Result<Self, Problem> {
        parse::parse(lang, file, source)
    }

    /// Drops the notations that its examples set for themselves.
    pub fn leave_notation_to_reader(&mut self) {
        for example in &mut self.examples {
            example.setup.notation = None;
        }
    }

    /// The index of the example with this name, or else with this number from 1.
    pub fn find(&self, lang: Lang, wanted: &str) -> Result<usize, Problem> {
        let name = wanted.to_lowercase();
        let is_named = |example: &Example| !name.is_empty() && example.name.to_lowercase() == name;
        if let Some(index) = self.examples.iter().position(is_named) {
            return Ok(index);
        }
        match wanted.parse::<usize>() {
            Ok(number) if (1..=self.examples.len()).contains(&number) => Ok(number - 1),
            _ => Err(words::no_such_example(lang, wanted, &self.examples)),
        }
    }
}
