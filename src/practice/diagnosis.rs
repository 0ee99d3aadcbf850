//! Judges a table: which convention it is in, where it is wrong, and what would come of that.

use super::counterexample::{self, Counterexample};
use super::mistake::Mistake;
use crate::engine::{Named, Pattern, TableName};

#[derive(Clone, Debug)]
pub struct Diagnosis {
    pub pattern: Pattern,
    pub values: Vec<i64>,
    /// What it is judged as, and the right values for that.
    pub table: TableName,
    pub expected: Vec<i64>,
    /// Whether the convention was prescribed rather than recognized.
    pub is_prescribed: bool,
    /// The other conventions in which the values are right.
    pub right_as: Vec<TableName>,
    pub wrong: Vec<usize>,
    pub mistake: Option<Mistake>,
    pub consequence: Consequence,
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

/// The right table with `count` entries: `m`, or in the next family one more for after a match.
pub fn right_values(pattern: &Pattern, table: TableName, count: usize) -> Vec<i64> {
    (0..count).map(|j| pattern.tables().value(table, j)).collect()
}

/// What a convention adds to the length of a border.
pub fn offset(table: TableName) -> i64 {
    match table {
        TableName::Next1 | TableName::Nextval1 => 1,
        TableName::PiMinus1 => -1,
        _ => 0,
    }
}

/// How many matched symbols entry `j` is about.
pub fn matched_by(table: TableName, j: usize) -> usize {
    if table.has_after_match() { j } else { j + 1 }
}

impl Diagnosis {
    /// `values` must have `m` entries, or `m + 1` for the next family. Without a `prescribed`
    /// convention the nearest is taken, and of several equally near the `preferred` one.
    pub fn new(
        pattern: &Pattern,
        values: Vec<i64>,
        prescribed: Option<TableName>,
        preferred: &[TableName],
    ) -> Self {
        let wrong_in = |table| {
            let right = right_values(pattern, table, values.len());
            (0..values.len()).filter(|&j| values[j] != right[j]).collect::<Vec<_>>()
        };
        let fits = |table: &TableName| values.len() == pattern.len() || table.has_after_match();
        let candidates = preferred.iter().chain(TableName::ALL).copied().filter(fits);
        let nearest = candidates.min_by_key(|&table| wrong_in(table).len());
        let table = prescribed.or(nearest).unwrap_or(TableName::Next);
        let is_also_right = |other: &TableName| *other != table && wrong_in(*other).is_empty();
        let right_as = TableName::ALL.iter().copied().filter(fits).filter(is_also_right).collect();
        let mut diagnosis = Self {
            pattern: pattern.clone(),
            table,
            expected: right_values(pattern, table, values.len()),
            is_prescribed: prescribed.is_some(),
            right_as,
            wrong: wrong_in(table),
            mistake: None,
            consequence: Consequence::FindsEveryMatch,
            values,
        };
        if !diagnosis.is_correct() {
            diagnosis.mistake = Mistake::fitting(&diagnosis);
            diagnosis.consequence = diagnosis.try_out();
        }
        diagnosis
    }

    pub fn is_correct(&self) -> bool {
        self.wrong.is_empty()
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
        let table = self.table;
        let entries =
            if table == TableName::Z { sp_from(&self.values)? } else { self.values.clone() };
        let least = if table.has_after_match() { -1 } else { 0 };
        // A table of the pi family has its entry for after a match among its m.
        let mut fallbacks = vec![None; m + 1];
        fallbacks[m] = Some(self.pattern.tables().after_match());
        for (j, value) in entries.iter().map(|value| value - offset(table)).enumerate() {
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
