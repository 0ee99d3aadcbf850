//! The ways of looking at one text and pattern.

use crate::engine::Named;
use crate::explain::Lang;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Search,
}

impl View {
    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Search => lang.pick("Search", "查找"),
        }
    }
}

impl Named for View {
    const ALL: &'static [Self] = &[Self::Search];

    fn name(self) -> &'static str {
        match self {
            Self::Search => "search",
        }
    }
}
