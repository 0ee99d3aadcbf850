//! An example: a text and a pattern, what is said about them, and how they are opened.

use super::{Cue, Setup};
use crate::engine::{Algorithm, Case, Input, Rules, Search};
use crate::explain::{Localized, Voice};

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
    pub cues: Vec<Cue>,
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
            cues: Vec::new(),
        }
    }

    /// The setup at which the title and the note are true. Flags may have opened it at another.
    pub fn described(&self) -> Setup {
        self.written.unwrap_or(self.setup)
    }

    /// Whether it is a part of its lesson, and not an input that the user has added.
    pub fn is_written(&self) -> bool {
        self.written.is_some()
    }

    /// Whether flags have set it up in another way than its lesson does. The notation is the
    /// reader's own.
    pub fn is_overridden(&self) -> bool {
        let own = Setup {
            notation: self.setup.notation,
            view: self.described().view(),
            ..self.described()
        };
        own != Setup { view: self.setup.view(), ..self.setup }
    }

    /// Whether the title and the note speak of a search by `algorithm` under `rules`.
    pub fn describes(&self, algorithm: Algorithm, rules: Rules) -> bool {
        let setup = self.described();
        setup.algorithm.unwrap_or_default() == algorithm && setup.rules() == rules
    }

    /// Lets `wanted` win over its own setup.
    pub fn reopen_at(&mut self, wanted: Setup) {
        let view = Setup { step: None, ..wanted }.view();
        // Its own step belongs to its own view.
        if view.is_some_and(|view| view != self.setup.view().unwrap_or_default()) {
            self.setup.step = None;
        }
        self.setup = Setup { view, ..wanted }.or(self.setup);
    }

    /// Its cues are about the steps of another search, and are dropped.
    pub fn ignore_case(&mut self) {
        if self.input.case() == Case::Counts {
            self.cues.clear();
            self.input = self.input.clone().with_case(Case::Ignored);
        }
    }

    /// Its note, or else the first that its cues say.
    pub fn summary(&self, voice: Voice) -> String {
        let note = voice.prose(self.note.get(voice.lang));
        let said = self.cues.iter().flat_map(|cue| cue.say.paragraphs(voice));
        [note].into_iter().chain(said).find(|words| !words.is_empty()).unwrap_or_default()
    }

    pub fn search(&self) -> Search {
        let algorithm = self.setup.algorithm.unwrap_or_default();
        Search::of(self.input.clone(), algorithm, self.setup.rules())
    }
}
