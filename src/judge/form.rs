//! What a program reads and prints.

use super::cases::TestCase;
use crate::engine::{Find, Named};
use crate::practice::Convention;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub order: Order,
    pub prints: Prints,
    /// The first position of the text: 0 or 1.
    pub base: usize,
    pub table: Option<PrintedTable>,
    /// All or disjoint.
    pub find: Find,
}

/// Which line of the input comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    TextFirst,
    PatternFirst,
}

impl Named for Order {
    const ALL: &'static [Self] = &[Self::TextFirst, Self::PatternFirst];

    fn name(self) -> &'static str {
        match self {
            Self::TextFirst => "text-first",
            Self::PatternFirst => "pattern-first",
        }
    }
}

impl Order {
    pub fn lines(self, case: &TestCase) -> [&str; 2] {
        match self {
            Self::TextFirst => [&case.text, &case.pattern],
            Self::PatternFirst => [&case.pattern, &case.text],
        }
    }

    pub fn input(self, case: &TestCase) -> String {
        self.lines(case).join("\n") + "\n"
    }
}

/// What is printed of the matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prints {
    All,
    First,
    Count,
    CountThenAll,
    AllThenCount,
    TableAlone,
}

impl Named for Prints {
    const ALL: &'static [Self] = &[
        Self::All,
        Self::First,
        Self::Count,
        Self::CountThenAll,
        Self::AllThenCount,
        Self::TableAlone,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::First => "first",
            Self::Count => "count",
            Self::CountThenAll => "count-then-all",
            Self::AllThenCount => "all-then-count",
            Self::TableAlone => "table",
        }
    }
}

impl Prints {
    pub fn has_positions(self) -> bool {
        !matches!(self, Self::Count | Self::TableAlone)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrintedTable {
    pub convention: Convention,
    /// 1 if it has the entry for after a match besides its `m`, else 0.
    pub extra: usize,
    pub place: Place,
}

/// Where a table stands beside the matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    After,
    Before,
}

impl PrintedTable {
    fn all() -> impl Iterator<Item = Self> {
        let lengths = Convention::known().flat_map(|convention| [(convention, 0), (convention, 1)]);
        let lengths = lengths.filter(|&(convention, extra)| convention.has_length(extra, 0));
        lengths.flat_map(|(convention, extra)| {
            [Place::After, Place::Before].map(|place| Self { convention, extra, place })
        })
    }

    pub fn values(self, case: &TestCase) -> Vec<i64> {
        self.convention.values(&case.parsed_pattern(), case.pattern.len() + self.extra)
    }
}

/// The value of `--table`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TableChoice(pub Option<Convention>);

/// What options have fixed of a form.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wishes {
    pub order: Option<Order>,
    pub prints: Option<Prints>,
    pub base: Option<usize>,
    pub table: Option<TableChoice>,
    pub find: Find,
}

impl Wishes {
    /// The forms that are left with `order`, the plainest first.
    pub fn forms(self, order: Order) -> Vec<Form> {
        let find = if self.find == Find::Disjoint { Find::Disjoint } else { Find::All };
        let mut forms = Vec::new();
        for table in [None].into_iter().chain(PrintedTable::all().map(Some)) {
            for &prints in Prints::ALL {
                forms.extend([0, 1].map(|base| Form { order, prints, base, table, find }));
            }
        }
        forms.retain(|form| self.allow(form));
        forms
    }

    /// Whether they leave nothing to guess of an answer that `prints` so.
    pub fn fix(self, prints: Prints) -> bool {
        self.prints.is_some() && (self.base.is_some() || !prints.has_positions())
    }

    fn allow(self, form: &Form) -> bool {
        let name = |convention: Option<Convention>| convention.map(Convention::name);
        let convention = form.table.map(|table| table.convention);
        let has_base = match form.prints.has_positions() {
            true => self.base.is_none_or(|base| base == form.base),
            false => form.base == 0,
        };
        has_base
            && (form.prints != Prints::TableAlone || form.table.is_some())
            && self.order.is_none_or(|order| order == form.order)
            && self.prints.is_none_or(|prints| prints == form.prints)
            && (self.find != Find::First || form.prints == Prints::First)
            && self.table.is_none_or(|TableChoice(wanted)| name(wanted) == name(convention))
    }
}

/// The numbers of one reply, parted.
pub struct Parts<'a> {
    pub answer: &'a [i64],
    /// `None` if the form has none, or if there are too few numbers for it.
    pub table: Option<&'a [i64]>,
}

impl Form {
    /// What it prints for matches at `positions`, which count from 0.
    pub fn answer(&self, positions: &[i64]) -> Vec<i64> {
        let all: Vec<_> = positions.iter().map(|at| at + self.base as i64).collect();
        let count = vec![all.len() as i64];
        match self.prints {
            Prints::All => all,
            Prints::First => vec![all.first().copied().unwrap_or(-1)],
            Prints::Count => count,
            Prints::CountThenAll => [count, all].concat(),
            Prints::AllThenCount => [all, count].concat(),
            Prints::TableAlone => Vec::new(),
        }
    }

    /// Whether `answer` says that the matches are at `positions`. Programs differ in how they say
    /// that there is none.
    pub fn says(&self, answer: &[i64], positions: &[i64]) -> bool {
        let zero_is_no_position = self.base == 1;
        let says_none = match self.prints {
            Prints::All | Prints::First => {
                matches!(answer, [] | [-1]) || answer == [0] && zero_is_no_position
            }
            Prints::Count => answer.is_empty(),
            Prints::CountThenAll | Prints::AllThenCount => {
                matches!(answer, [] | [-1] | [0, -1] | [-1, 0])
            }
            Prints::TableAlone => false,
        };
        answer == self.answer(positions) || positions.is_empty() && says_none
    }

    /// The positions in `answer`, counted from 0.
    pub fn positions(&self, answer: &[i64]) -> Vec<i64> {
        let listed = match self.prints {
            _ if self.says(answer, &[]) => &[],
            Prints::All | Prints::First => answer,
            Prints::CountThenAll => &answer[1..],
            Prints::AllThenCount => &answer[..answer.len() - 1],
            Prints::Count | Prints::TableAlone => &[],
        };
        listed.iter().map(|at| at - self.base as i64).collect()
    }

    /// The matches in `case` that it must report, counted from 0.
    pub fn matches(&self, case: &TestCase) -> Vec<i64> {
        case.matches(self.rule())
    }

    /// The rule under which the player finds just those.
    pub fn rule(&self) -> Find {
        if self.prints == Prints::First { Find::First } else { self.find }
    }

    /// All that a right program prints.
    pub fn expected(&self, case: &TestCase) -> Vec<i64> {
        let answer = self.answer(&self.matches(case));
        match self.table {
            None => answer,
            Some(table) if table.place == Place::After => [answer, table.values(case)].concat(),
            Some(table) => [table.values(case), answer].concat(),
        }
    }

    /// For a pattern of `m` symbols.
    pub fn part<'a>(&self, numbers: &'a [i64], m: usize) -> Parts<'a> {
        let whole = Parts { answer: numbers, table: None };
        let Some(PrintedTable { extra, place, .. }) = self.table else { return whole };
        let Some(rest) = numbers.len().checked_sub(m + extra) else { return whole };
        match place {
            Place::After => Parts { answer: &numbers[..rest], table: Some(&numbers[rest..]) },
            Place::Before => {
                Parts { answer: &numbers[m + extra..], table: Some(&numbers[..m + extra]) }
            }
        }
    }
}
