//! The ways of looking at one text and pattern.

use crate::engine::{Method, Named, ShiftTable};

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

impl TableTopic {
    /// The topics that are offered beside it: those of KMP, or those of the window searches.
    pub fn group(self) -> Vec<Self> {
        let is_window = |topic: &Self| matches!(topic, Self::Build(Method::Shifts(_)));
        Self::ALL.iter().copied().filter(|topic| is_window(topic) == is_window(&self)).collect()
    }

    pub fn next_in_group(self) -> Self {
        let group = self.group();
        let at = group.iter().position(|&topic| topic == self).unwrap_or(0);
        group[(at + 1) % group.len()]
    }
}

impl Named for TableTopic {
    const ALL: &'static [Self] = &[
        Self::Build(Method::SelfMatch),
        Self::Build(Method::Definition),
        Self::Build(Method::Optimized),
        Self::Build(Method::Dfa),
        Self::Build(Method::Z),
        Self::Conventions,
        Self::Build(Method::Period),
        Self::Build(Method::Shifts(ShiftTable::ALL[0])),
        Self::Build(Method::Shifts(ShiftTable::ALL[1])),
        Self::Build(Method::Shifts(ShiftTable::ALL[2])),
        Self::Build(Method::Shifts(ShiftTable::ALL[3])),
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
