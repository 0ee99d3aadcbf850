//! The ways of looking at one text and pattern.

use crate::engine::{Method, Named};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Search,
    Table,
    Compare,
    Practice,
}

impl Named for View {
    const ALL: &'static [Self] = &[Self::Search, Self::Table, Self::Compare, Self::Practice];

    fn name(self) -> &'static str {
        match self {
            Self::Search => "search",
            Self::Table => "table",
            Self::Compare => "compare",
            Self::Practice => "practice",
        }
    }
}

/// What the Table view shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableTopic {
    Build(Method),
    Conventions,
}

impl Named for TableTopic {
    const ALL: &'static [Self] = &[
        Self::Build(Method::SelfMatch),
        Self::Build(Method::Definition),
        Self::Build(Method::Optimized),
        Self::Build(Method::Dfa),
        Self::Build(Method::Z),
        Self::Conventions,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Build(method) => method.name(),
            Self::Conventions => "conventions",
        }
    }

    fn alias(self) -> Option<&'static str> {
        match self {
            Self::Build(method) => method.alias(),
            Self::Conventions => None,
        }
    }
}
