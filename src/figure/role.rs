//! What a piece of a picture means. A theme decides what that looks like.

use crate::explain::{Glyphs, Tone};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Role {
    #[default]
    Plain,
    Faint,
    Strong,
    /// Pointers, arrows, keys and titles.
    Accent,
    /// The chosen tab, list entry or line of code.
    Selected,

    /// A text symbol that has not been read.
    Unread,
    /// A text symbol that the search has left behind.
    Passed,
    /// A text symbol that was read, and that `i` has moved back over.
    Reread,
    /// A text symbol that the pattern has passed, and that was never read.
    Skipped,
    /// A pattern symbol that has not been compared in this alignment.
    Pattern,
    /// The pair that is compared next.
    Upcoming,
    /// The pair that is being compared, and is equal.
    Equal,
    /// The pair that is being compared, and is different.
    Unequal,
    /// Compared earlier in this alignment, and equal.
    Matched,
    /// Known to match without comparing: a border.
    Known,
    /// Part of a found match.
    Found,
    /// The table entry that this step reads.
    Consulted,
    /// The table entry that this step writes.
    Written,
    /// A cell that is left for the student to fill in on paper.
    Blank,

    // The quiet twins of the cell roles, for marks, words and earlier alignments.
    MatchedInk,
    MismatchedInk,
    KnownInk,
    FoundInk,
    /// The symbol at which an earlier alignment failed. It carries a cross.
    Failed,

    /// The name, the bar and the line of one of several things that are compared.
    Series(Hue),
}

/// The colours that tell series apart. None of them is that of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hue {
    Pink,
    Green,
    Indigo,
    Brown,
    Slate,
    Red,
    Sky,
    Gold,
    Violet,
    Mint,
    Coral,
}

impl Role {
    /// The cell looks, in the order of the legend.
    pub const LEGEND: [Self; 12] = [
        Self::Upcoming,
        Self::Equal,
        Self::Unequal,
        Self::Matched,
        Self::Known,
        Self::Found,
        Self::Consulted,
        Self::Written,
        Self::Reread,
        Self::Unread,
        Self::Passed,
        Self::Pattern,
    ];

    /// Whether the step is about this very cell. Such a cell stands in brackets.
    pub fn is_focus(self) -> bool {
        matches!(
            self,
            Self::Upcoming | Self::Equal | Self::Unequal | Self::Consulted | Self::Written
        )
    }

    /// The role for writing about a cell of this role.
    pub fn ink(self) -> Self {
        match self {
            Self::Equal | Self::Matched => Self::MatchedInk,
            Self::Unequal | Self::Failed => Self::MismatchedInk,
            Self::Known => Self::KnownInk,
            Self::Found | Self::Written => Self::FoundInk,
            Self::Upcoming | Self::Consulted => Self::Accent,
            Self::Pattern => Self::Faint,
            other => other,
        }
    }

    /// The mark that stands under a cell, so that its meaning does not rest on colour.
    pub fn mark(self, glyphs: &Glyphs) -> Option<&'static str> {
        match self {
            Self::Equal | Self::Matched => Some(glyphs.matched),
            Self::Unequal => Some(glyphs.mismatched),
            Self::Known => Some(glyphs.known),
            Self::Found => Some(glyphs.found),
            _ => None,
        }
    }
}

impl From<Tone> for Role {
    fn from(tone: Tone) -> Self {
        match tone {
            Tone::Neutral => Self::Strong,
            Tone::Good => Self::MatchedInk,
            Tone::Bad => Self::MismatchedInk,
            Tone::Jump => Self::KnownInk,
            Tone::Found => Self::FoundInk,
        }
    }
}
