//! Judges a table in one convention: where it is wrong, and what would come of that.

use super::convention::{Convention, matched_by, offset};
use super::counterexample::{self, Counterexample};
use super::mistake::Mistake;
use super::values::{Reading, Unused};
use crate::engine::{Pattern, TableName};

#[derive(Clone, Debug)]
pub struct Diagnosis {
    pub pattern: Pattern,
    pub values: Vec<i64>,
    pub unused: Unused,
    /// What it is judged as, why, and the right values for that.
    pub convention: Convention,
    pub basis: Basis,
    pub expected: Vec<i64>,
    /// The other conventions in which the values are right.
    pub right_as: Vec<Convention>,
    /// The other conventions in which as many entries are wrong.
    pub as_near: Vec<Convention>,
    pub wrong: Vec<usize>,
    pub mistake: Option<Mistake>,
    pub consequence: Consequence,
}

/// What decided the convention.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Prescribed,
    Label,
    Values,
    /// The values are right, though in no convention that their label suggests.
    DespiteLabel,
}

/// What KMP would do with a table.
#[derive(Clone, Debug)]
pub enum Consequence {
    FindsEveryMatch,
    Fails(Counterexample),
    /// This entry leads outside the pattern.
    OutOfRange(usize),
    /// From this entry, the fallbacks go round for ever.
    Loops(usize),
}

impl Diagnosis {
    /// Judges the `m` `values` that were asked for as `table`.
    pub fn new(pattern: &Pattern, values: Vec<i64>, table: TableName) -> Self {
        Self::untried(pattern, values, Convention::Plain(table)).tried_out()
    }

    /// Judges `values` in `convention`. The consequence is left to [`Self::tried_out`].
    pub fn untried(pattern: &Pattern, values: Vec<i64>, convention: Convention) -> Self {
        Self::compare(pattern, &Reading::whole(values), convention)
    }

    /// All but the consequence, which is too dear to find for every convention.
    pub(super) fn compare(pattern: &Pattern, reading: &Reading, convention: Convention) -> Self {
        let Reading { values, unused } = reading.clone();
        let count = values.len();
        let expected = convention.values(pattern, count);
        let is_also_right = |&other: &Convention| {
            other != convention
                && other.has_length(count, pattern.len())
                && other.values(pattern, count) == values
        };
        let mut diagnosis = Self {
            pattern: pattern.clone(),
            unused,
            convention,
            basis: Basis::Prescribed,
            right_as: Convention::known().filter(is_also_right).collect(),
            as_near: Vec::new(),
            wrong: (0..count).filter(|&j| values[j] != expected[j]).collect(),
            mistake: None,
            consequence: Consequence::FindsEveryMatch,
            expected,
            values,
        };
        if !diagnosis.is_correct() {
            diagnosis.mistake = Mistake::fitting(&diagnosis);
        }
        diagnosis
    }

    pub fn tried_out(mut self) -> Self {
        if !self.is_correct() {
            self.consequence = self.try_out();
        }
        self
    }

    pub fn is_correct(&self) -> bool {
        self.wrong.is_empty()
    }

    pub(super) fn table(&self) -> TableName {
        self.convention.table()
    }

    /// Whether it is wholly next where it should be nextval, or the other way round.
    pub(super) fn is_its_twin(&self) -> bool {
        self.convention.twin().is_some_and(|twin| self.right_as.contains(&twin))
    }

    fn try_out(&self) -> Consequence {
        let fallbacks = match self.fallbacks() {
            Ok(fallbacks) => fallbacks,
            Err(harm) => return harm,
        };
        match counterexample::shortest(&self.pattern, fallbacks) {
            Some(case) => Consequence::Fails(case),
            None => Consequence::FindsEveryMatch,
        }
    }

    /// For `j` in `0..=m`, where the table sends `j`; `None` means "move on". An error if it is not
    /// safe to run.
    fn fallbacks(&self) -> Result<Vec<Option<usize>>, Consequence> {
        let m = self.pattern.len();
        let table = self.table();
        let entries =
            if table == TableName::Z { sp_from(&self.values)? } else { self.values.clone() };
        let least = if self.convention.has_sentinel() { -1 } else { 0 };
        // A table of the pi family has its entry for after a match among its m.
        let mut fallbacks = vec![None; m + 1];
        fallbacks[m] = Some(self.pattern.tables().after_match());
        let unread = usize::from(self.convention == Convention::Next0);
        for (j, value) in entries.iter().map(|value| value - offset(table)).enumerate().skip(unread)
        {
            if !(least..m as i64).contains(&value) {
                return Err(Consequence::OutOfRange(j));
            }
            fallbacks[matched_by(table, j)] = usize::try_from(value).ok();
        }
        let returns = |&j: &usize| {
            std::iter::successors(fallbacks[j], |&k| fallbacks[k]).take(m).any(|k| k == j)
        };
        // A loop has to go forward somewhere, or stand still.
        match (0..m).filter(|&j| fallbacks[j] >= Some(j)).find(returns) {
            Some(j) if table.has_after_match() => Err(Consequence::Loops(j)),
            Some(j) => Err(Consequence::Loops(j - 1)),
            None => Ok(fallbacks),
        }
    }
}

/// The sp table that is made from `z`, right or wrong.
fn sp_from(z: &[i64]) -> Result<Vec<i64>, Consequence> {
    let m = z.len();
    if let Some(k) = (1..m).find(|&k| !(0..=(m - k) as i64).contains(&z[k])) {
        return Err(Consequence::OutOfRange(k));
    }
    let mut sp = vec![0; m];
    for k in (1..m).rev().filter(|&k| z[k] > 0) {
        sp[k + z[k] as usize - 1] = z[k];
    }
    Ok(sp)
}
