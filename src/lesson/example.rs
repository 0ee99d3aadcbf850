//! An example: a text and a pattern, what is said about them, and how they are opened.

use super::Setup;
use crate::engine::{Algorithm, Input, Rules, Search};
use crate::explain::Localized;

#[derive(Clone, Debug)]
pub struct Example {
    /// What `--example` calls it. Like the title and the note, it may be empty.
    pub name: String,
    pub title: Localized,
    pub note: Localized,
    pub input: Input,
    /// If the text came from a file: the flags that read it again.
    pub file_flags: Vec<String>,
    pub setup: Setup,
    /// The setup that a lesson gave it, and that its title and its note speak of.
    pub written: Option<Setup>,
}

impl Example {
    /// An input that the user gave.
    pub fn bare(input: Input) -> Self {
        Self {
            name: String::new(),
            title: Localized::default(),
            note: Localized::default(),
            input,
            file_flags: Vec::new(),
            setup: Setup::default(),
            written: None,
        }
    }

    /// The setup at which the title and the note are true. Flags may have opened it at another.
    pub fn described(&self) -> Setup {
        self.written.unwrap_or(self.setup)
    }

    /// Whether the title and the note speak of a search by `algorithm` under `rules`.
    pub fn describes(&self, algorithm: Algorithm, rules: Rules) -> bool {
        let setup = self.described();
        setup.algorithm.unwrap_or_default() == algorithm && setup.rules() == rules
    }

    pub fn search(&self) -> Search {
        let algorithm = self.setup.algorithm.unwrap_or_default();
        Search::of(self.input.clone(), algorithm, self.setup.rules())
    }
}
