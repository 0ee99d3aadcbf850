//! Common mistakes. One is named only if it gives exactly the values that were typed.

use super::Diagnosis;
use super::convention::{matched_by, offset};
use crate::engine::TableName;

/// A shorter table looks shifted by chance too often.
const SHORTEST_SHIFTED: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    TooLarge,
    TooSmall,
    ShiftedRight,
    ShiftedLeft,
    /// An entry of next is for the pattern up to its own symbol, as one of pi is.
    CountsOwnSymbol,
    /// Entries of next among those of nextval, or the other way round.
    MixedUp,
    RestartsFromZero,
    GivesUpAtOnce,
    FallsBackOnce,
    IfForWhile,
    /// `if` for `while` in the loop that counts the symbol in whatever comes of it.
    GrowsUnchecked,
    FallsBackByOne,
    TakesOverOnce,
    WholeString,
    NotLongest,
}

impl Mistake {
    const LIKELIEST_FIRST: [Self; 15] = [
        Self::TooLarge,
        Self::TooSmall,
        Self::ShiftedRight,
        Self::ShiftedLeft,
        Self::CountsOwnSymbol,
        Self::RestartsFromZero,
        Self::GivesUpAtOnce,
        Self::FallsBackOnce,
        Self::IfForWhile,
        Self::FallsBackByOne,
        Self::TakesOverOnce,
        Self::WholeString,
        Self::MixedUp,
        Self::NotLongest,
        Self::GrowsUnchecked,
    ];

    /// Those that are a wrong loop for next.
    pub const IN_THE_LOOP: [Self; 6] = [
        Self::RestartsFromZero,
        Self::GivesUpAtOnce,
        Self::FallsBackOnce,
        Self::IfForWhile,
        Self::GrowsUnchecked,
        Self::FallsBackByOne,
    ];

    pub(super) fn fitting(diagnosis: &Diagnosis) -> Option<Self> {
        // A table that is wholly the other one is mixed up, whatever else would give it too.
        if diagnosis.is_its_twin() {
            Some(Self::MixedUp)
        } else {
            Self::LIKELIEST_FIRST.into_iter().find(|mistake| mistake.fits(diagnosis))
        }
    }

    /// The one that explains all the `tables` of one program, of which some are wrong. A wrong loop
    /// must also give those that are right.
    pub fn common(tables: &[Diagnosis]) -> Option<Self> {
        let is_loop =
            |mistake: &Self| Self::IN_THE_LOOP.contains(mistake) || *mistake == Self::TakesOverOnce;
        let explains = |mistake: &Self| {
            let mut telling = tables.iter().filter(|table| is_loop(mistake) || !table.is_correct());
            telling.all(|table| mistake.fits(table) || table.mistake == Some(*mistake))
        };
        // A loop says why, where the others only describe.
        let (loops, others): (Vec<_>, Vec<_>) =
            Self::LIKELIEST_FIRST.into_iter().partition(is_loop);
        loops.into_iter().chain(others).find(explains)
    }

    fn fits(self, diagnosis: &Diagnosis) -> bool {
        let Diagnosis { pattern, values, convention, expected, wrong, .. } = diagnosis;
        let count = values.len();
        let table = convention.table();
        let is_off_by = |by| {
            wrong.len() > 1
                && (1..count).all(|j| values[j] == expected[j] + by)
                && [0, by].contains(&(values[0] - expected[0]))
        };
        let could_be_shifted = wrong.len() > 1 && count >= SHORTEST_SHIFTED;
        let border = |j: usize| values[j] - offset(table);
        let is_optimized = matches!(table, TableName::Nextval | TableName::Nextval1);
        match self {
            Self::TooLarge => is_off_by(1),
            Self::TooSmall => is_off_by(-1),
            Self::ShiftedRight => could_be_shifted && values[1..] == expected[..count - 1],
            Self::ShiftedLeft => could_be_shifted && values[..count - 1] == expected[1..],
            Self::CountsOwnSymbol => {
                let is_own = |j: usize| {
                    j < pattern.len() && border(j) == pattern.tables().border(j + 1) as i64
                };
                matches!(table, TableName::Next | TableName::Next1)
                    && could_be_shifted
                    && values[0] == expected[0]
                    && (1..count).all(is_own)
            }
            Self::MixedUp => convention.twin().is_some_and(|twin| {
                let other = twin.values(pattern, count);
                // One cell agrees by chance too often, and so do empty borders.
                let is_telling = wrong.len() > 1 && wrong.iter().any(|&j| border(j) != 0);
                is_telling && wrong.iter().all(|&j| values[j] == other[j])
            }),
            _ if matches!(table, TableName::Z | TableName::Sp) => false,
            Self::WholeString => {
                wrong.iter().all(|&j| border(j) > 0 && border(j) == matched_by(table, j) as i64)
            }
            Self::NotLongest => wrong.iter().all(|&j| {
                let mut borders = pattern.tables().borders(matched_by(table, j));
                values[j] < expected[j] && borders.any(|k| k > 0 && k as i64 == border(j))
            }),
            Self::TakesOverOnce if !is_optimized => false,
            Self::RestartsFromZero
            | Self::GivesUpAtOnce
            | Self::FallsBackOnce
            | Self::IfForWhile
            | Self::GrowsUnchecked
            | Self::FallsBackByOne
            | Self::TakesOverOnce => {
                let next = self.next(pattern);
                let made = if is_optimized { self.nextval(pattern, &next) } else { next };
                values[0] == expected[0]
                    && (1..count).all(|j| border(j) == made[matched_by(table, j)])
            }
        }
    }

    /// next, as the loop makes it when it has this mistake.
    pub fn next<T: PartialEq>(self, p: &[T]) -> Vec<i64> {
        let mut next = vec![-1, 0];
        for j in 1..p.len() {
            let mut k = next[j];
            let mut has_fallen_back = false;
            while k >= 0 && p[k as usize] != p[j] {
                k = match self {
                    Self::GivesUpAtOnce => -1,
                    Self::RestartsFromZero | Self::FallsBackOnce if has_fallen_back => -1,
                    Self::RestartsFromZero => 0,
                    // The length stays as it is, so this takes off the 1 that is added below.
                    Self::IfForWhile if has_fallen_back => {
                        k -= 1;
                        break;
                    }
                    Self::GrowsUnchecked if has_fallen_back => break,
                    Self::FallsBackByOne => k - 1,
                    _ => next[k as usize],
                };
                has_fallen_back = true;
            }
            next.push(k + 1);
        }
        next
    }

    /// nextval, as the loop makes it from `next` when it has this mistake.
    fn nextval<T: PartialEq>(self, p: &[T], next: &[i64]) -> Vec<i64> {
        let mut nextval = next.to_vec();
        for j in 1..p.len() {
            let k = next[j] as usize;
            if p[j] == p[k] {
                nextval[j] = if self == Self::TakesOverOnce { next[k] } else { nextval[k] };
            }
        }
        nextval
    }
}
