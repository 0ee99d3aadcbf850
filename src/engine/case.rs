//! Whether a capital and its small letter are one symbol.

use unicase::UniCase;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    #[default]
    Counts,
    Ignored,
}

impl Case {
    pub fn toggled(self) -> Self {
        match self {
            Self::Counts => Self::Ignored,
            Self::Ignored => Self::Counts,
        }
    }
}

/// The spelling that a symbol shares with itself in every other case.
///
/// This is Unicode's simple case folding: one character stays one, so that positions keep their
/// meaning. Full folding would make "ss" of "ß".
pub(super) fn fold(symbol: &str) -> String {
    let fold_character = |character: char| {
        let own = character.to_string();
        let candidates = [UniCase::new(&own).to_folded_case(), own.to_lowercase()];
        candidates.into_iter().find(|folded| folded.chars().count() == 1).unwrap_or(own)
    };
    symbol.chars().map(fold_character).collect()
}
